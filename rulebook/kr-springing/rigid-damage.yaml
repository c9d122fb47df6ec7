# The spectral damage of the rigid ship by Annex 3-3, which the comparative methods start from.
include:
  - file: kr-springing/exposure.yaml
    with:
      name: rigid
      title: Spectral damage of the rigid ship, if its whole life were spent in the condition
      symbol: "D_{RGD,l}"
      per: detail, condition
      when: is_comparative
      clause: Annex 3-3 6

rules:
  - id: is_comparative
    clause: Ch 1 204.3
    title: The comparative method is used
    value: method == 'comparative'
    examples:
      - {given: {method: comparative}, value: yes}
      - {given: {method: direct}, value: no}

  # Naming the cut-off here makes an absent natural frequency a missing input, and never "no cut-off".
  - id: needs_rigid_air
    clause: Ch 2 204.2
    title: The rigid damage in air is needed
    per: detail, condition
    value: is_comparative and exposure != 'unprotected' and rigid_cut_off > 0 Hz
    examples:
      - {given: {method: comparative, exposure: air, rigid_cut_off: 0.4 Hz}, value: yes}
      - {given: {method: comparative, exposure: air, rigid_cut_off: 0 Hz}, value: no}
      - {given: {method: comparative, exposure: air, rigid_cut_off: missing}, status: missing}

  - id: needs_rigid_corrosive
    clause: Ch 2 204.2
    title: The rigid damage in a corrosive environment is needed
    per: detail, condition
    value: is_comparative and exposure != 'air' and rigid_cut_off > 0 Hz
    examples:
      - {given: {method: comparative, exposure: unprotected, rigid_cut_off: 0.4 Hz}, value: yes}
      - {given: {method: comparative, exposure: unprotected, rigid_cut_off: 0 Hz}, value: no}

  - id: rigid_air
    clause: Annex 3-3 6
    title: Spectral damage of the rigid ship in air
    per: detail, condition
    secondary: yes
    readings: [K3, G2, G3, G4, G5]
    when: needs_rigid_air
    calculator: spectral_damage
    with:
      {response: rigid_response, cut_off: rigid_cut_off, wide_band: wirsching_light,
       constant: air_constant, knee: knee, slope: slope, slope_change: slope_change, stress_factor: stress_factor,
       scatter: environment.scatter, heading_probabilities: heading_probabilities, spreading_exponent: spreading_exponent,
       speed: speed, speed_profile: speed_by_wave_height, gravity: gravity, duration: ship.design_life, drawn: "false"}

  - id: rigid_corrosive
    clause: Annex 3-3 6
    title: Spectral damage of the rigid ship in a corrosive environment
    per: detail, condition
    secondary: yes
    readings: [K3, G2, G3, G4]
    when: needs_rigid_corrosive
    calculator: spectral_damage
    with:
      {response: rigid_response, cut_off: rigid_cut_off, wide_band: wirsching_light,
       constant: corrosive_constant, knee: 0 MPa, slope: slope, slope_change: 0, stress_factor: stress_factor,
       scatter: environment.scatter, heading_probabilities: heading_probabilities, spreading_exponent: spreading_exponent,
       speed: speed, speed_profile: speed_by_wave_height, gravity: gravity, duration: ship.design_life, drawn: "false"}

  - when: is_comparative
    otherwise: The direct method is used.
    rules:
      - id: rigid_spectral_damage
        clause: Annex 3-3 6
        title: Long-term spectral damage of the rigid ship
        per: detail
        symbol: "D_{L-RGD}"
        readings: [K2]
        value: sum(condition.fraction * rigid_exposed)
        examples:
          - {given: {method: comparative, condition.fraction: [0.5, 0.35], rigid_exposed: [0.4, 1]}, value: 0.55}

      - id: rigid_damage_is_of_annex
        clause: Ch 1 204.3
        title: The rigid damage is that of the spectral analysis of Annex 3-3
        group: basis
        rests_on: [rigid_damage]
        declare: >-
          Each rigid_damage is the detail's long-term damage by the spectral analysis of Annex 3-3, 6, over the same design
          life. It does not come from the simplified analysis.

      - id: rigid_damage_is_credible
        clause: Ch 1 204.3
        title: The rigid damage stated is not far below what the submitted rigid response gives
        per: detail
        force: screen
        require: rigid_damage >= 0.8 * rigid_spectral_damage
        message: >-
          The stated rigid_damage decides the result, yet the submitted rigid response gives {rigid_spectral_damage}. If that
          response is for head seas alone it overstates the damage: submit it for all headings.
        evidence: The difference is explained, as by the mean stress correction or the other program of the Annex 3-3 assessment.
        reviewer_only: yes
        examples:
          - {given: {method: comparative, rigid_damage: [0.4, 0.3999], rigid_spectral_damage: 0.5}, status: [pass, review]}
          - {given: {method: direct}, status: not_applicable}

      - id: springing_adds_damage
        clause: Ch 1 204.3
        title: The springing coefficient is not below 1
        per: detail
        force: screen
        # Sampling and the filter's ends can move a coefficient of 1 by a little.
        require: springing_coefficient >= 0.98
        message: Vibration would lengthen the life. The elastic and rigid responses may be swapped, or come from unlike models.
        evidence: The elastic ship does have the lower damage at this detail.
        reviewer_only: yes
        examples:
          - {given: {method: comparative, springing_coefficient: [0.98, 0.9799]}, status: [pass, review]}

      - id: springing_along_length
        clause: Ch 1 204.3
        title: Springing coefficient along the ship's length
        guidance: yes
        when: any(given(x))
        calculator: coefficient_along_length
        with: {x: x, coefficient: springing_coefficient}
