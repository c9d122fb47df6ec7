# Chapter 3, Section 3: slow, blunt ships, assessed in head seas alone.
rules:
  - id: all_headings
    clause: Ch 3 302.1
    title: All headings are assessed
    value: not head_seas_only
    examples:
      - {given: {head_seas_only: yes}, value: no}
      - {given: {}, value: yes}

  - when: head_seas_only
    rules:
      - id: head_seas_are_comparative
        clause: Ch 3 301.1
        title: Head seas alone are assessed by the comparative method only
        force: validity
        require: method == 'comparative'
        message: The direct method would count the damage of head seas alone. Use the comparative method, or assess all headings.
        examples:
          - {given: {head_seas_only: yes, method: comparative}, status: pass}
          - {given: {head_seas_only: yes, method: direct}, status: fail}

      - id: run_is_in_head_seas
        clause: Ch 3 302.1
        title: The run is in head seas
        per: run
        force: validity
        require: given(run.heading) and sea_state.heading == 180 deg
        message: The run is not in head seas, though head_seas_only is set. Remove it, or check head_sea.
        examples:
          - {given: {head_seas_only: yes, run.heading: 0 deg, sea_state.heading: [180 deg, 150 deg]}, status: [pass, fail]}

      - id: head_seas_agreed
        clause: Ch 3 301.1
        title: KR agrees that head seas alone will do
        force: society
        unmet: review
        otherwise: All headings are assessed.
        readings: [K11]
        declare: The ship is slow and blunt, vertical bending governs the fatigue of these details, and KR agrees to head seas alone.
        examples:
          - {given: {head_seas_only: yes}, status: review}
          - {given: {head_seas_only: yes}, declared: yes, status: declared}
          - {given: {}, status: not_applicable}

      - id: ship_is_blunt
        clause: Ch 3 301.2
        title: The ship is of a slow, blunt type, whose lowest mode is vertical bending
        force: screen
        otherwise: All headings are assessed.
        require: >-
          ship.type in ['ore_carrier', 'bulk_carrier', 'oil_tanker', 'chemical_tanker']
          and all(vertical_mode == condition.natural_frequency)
        message: In a ship of this type, or with a mode below vertical bending, oblique seas may cause the most vibration.
        examples:
          - {given: {head_seas_only: yes, ship.type: ore_carrier, condition.natural_frequency: 0.5 Hz}, status: pass}
          - {given: {head_seas_only: yes, ship.type: container_ship, condition.natural_frequency: 0.5 Hz}, status: review}
          - given: {head_seas_only: yes, ship.type: bulk_carrier, condition.natural_frequency: 0.5 Hz, condition.bending_frequency: 0.6 Hz}
            status: review

  - when: stress_method == 'beam_model'
    otherwise: The stresses do not come from a beam model.
    rules:
      - id: beam_model_is_for_head_seas
        clause: Ch 3 303.1
        title: Nominal stresses from a beam model are used for head seas only
        force: society
        require: head_seas_only
        message: The guidance offers nominal stresses from a beam model only where head seas alone are assessed.
        examples:
          - {given: {stress_method: beam_model, head_seas_only: yes}, status: pass}
          - {given: {stress_method: beam_model}, status: review}
          - {given: {stress_method: load_conversion}, status: not_applicable}

      - id: beam_model_is_sound
        clause: Ch 3 303.2
        title: The beam model and the concentration factors are as prescribed
        group: structural_model
        declare: >-
          The beam model has the ship's distributions of stiffness and weight, and the stress concentration factors are those of
          Annex 3-3, 4.
        examples:
          - {given: {stress_method: beam_model}, status: missing}
          - {given: {stress_method: load_conversion}, status: not_applicable}

readings:
  - id: K11
    clause: Ch 3 302.2
    title: Head seas alone
    printed: Shares are taken of the damage in head seas, and the coefficient is the ratio of two rainflow damages.
    applied: >-
      Head sea is the dominant heading, and its moments are spread over whatever headings are submitted. Both damages are
      corrected by f_SC and f_AS, taken in head seas, before the conditions are added.
    why: The section applies the comparative method of Section 2, where the corrections weigh one condition against another.
