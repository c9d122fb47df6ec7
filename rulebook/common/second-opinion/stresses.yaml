# Each detail's stress beside what its place predicts and beside its peers, and the governing life beside the design life.
# Include after references.yaml, and with typed-section.yaml.
# The edition defines fatigue_life. All arguments but clause are expressions:
#   whole_range               the detail's stress range in a condition, before any correction
#   range                     the part of it from hull girder bending, where that is known; otherwise the same
#   moment_share              the vertical moment at the probability of that range, over the UR S11 moment
#   range_at_reference_loads  the range with each load at its reference; absent, or equal to range, without loads
#   range_in_submitted_sea    the range in the submitted scatter diagram; absent, or equal to range, in the North Atlantic
#   modulus_ratio             the usual deck modulus, over the UR S7 minimum for mild steel
#   least_without_section     the limit for the deck and bottom where that modulus is assumed
#   x, place                  the detail's distance from the aft end, and a text that names its location
#   has_life                  whether the detail is one whose life is calculated
#   life_by_stress            a life that follows the values which the header's `advice` names as `stress`
include:
  - file: common/second-opinion/places.yaml
    with: {clause: "${clause}", moment_share: "${moment_share}", modulus_ratio: "${modulus_ratio}", x: "${x}", place: "${place}"}

rules:
  - clause: ${clause}
    rules:
      - id: compared_range
        title: Stress range that is compared
        per: detail, condition
        symbol: S_{cmp}
        unit: MPa
        value: ${range}

      - id: place_ratio
        title: Stress range over the predicted one
        per: detail, condition
        symbol: r_S
        value: compared_range / predicted_range
        examples:
          - {given: {compared_range: 30 MPa, predicted_range: 60 MPa}, value: 0.5}

      - id: highest_place_ratio
        title: Stress range over the predicted one, in the detail's highest condition
        per: detail
        symbol: r_{S,max}
        when: any(given(place_ratio))
        value: greatest(place_ratio, given(place_ratio))
        examples:
          - {given: {place_ratio: [0.5, 0.7, missing]}, value: 0.7}

      - id: is_midship_flange
        title: The detail lies in the deck or the bottom, amidships
        per: detail
        value: >-
          given(vertical_lever) and vertical_lever >= 0.7
          and reference_midship_from <= either(length_position, 0.5) <= reference_midship_to
        equivalent: {"either(length_position, 0.495)": Still amidships., "either(length_position, 0.505)": Still amidships.}
        examples:
          - {given: {vertical_lever: [0.7, 0.699, missing]}, value: [yes, no, no]}
          - {given: {vertical_lever: 1, length_position: [0.399, 0.4, 0.65, 0.651]}, value: [no, yes, yes, no]}

      - id: is_deck_flange
        title: The detail lies in the deck, amidships
        per: detail
        value: is_midship_flange and either(place_z > girder_neutral_axis, named_as_deck.is_named)
        examples:
          - {given: {is_midship_flange: yes, girder_neutral_axis: 9 m, z: [20 m, 9 m, 1 m]}, value: [yes, no, no]}

      - id: is_girder_flange
        title: The detail shows the hull girder's stress best; the bottom carries sea pressure too, so the deck comes first
        per: detail
        value: is_deck_flange or (is_midship_flange and not has_deck_flange)
        examples:
          - {given: {is_midship_flange: yes, is_deck_flange: [yes, no]}, value: [yes, no]}
          - {given: {is_midship_flange: [yes, no], is_deck_flange: no}, value: [yes, no]}

      - id: has_deck_flange
        title: Some detail lies in the deck, amidships
        value: any(is_deck_flange)

      - id: least_place_ratio
        title: Least stress range of a detail, over the predicted one
        per: detail
        symbol: r_{S,min}
        value: place_certainty * (0.65 if has_girder_section and is_girder_flange else 0.25)
        examples:
          - {given: {place_certainty: 0.6, has_girder_section: yes, is_girder_flange: [yes, no]}, value: [0.39, 0.15]}
          - {given: {place_certainty: 1, has_girder_section: no, is_girder_flange: yes}, value: 0.25}

      - id: is_compared_flange
        title: The detail lies in the deck or the bottom amidships, and has a stress to compare
        per: detail, condition
        value: is_girder_flange and given(place_ratio)
        examples:
          - {given: {is_girder_flange: yes, place_ratio: [1, missing]}, value: [yes, no]}

      - id: flange_margin
        title: Stress range over the predicted one, allowing for the position along the ship
        per: detail, condition
        value: place_ratio / place_certainty
        examples:
          - {given: {place_ratio: 0.3, place_certainty: 0.6}, value: 0.5}

      - id: girder_ratio
        title: Stress range over the predicted one, at the deck or bottom detail amidships where it is highest
        per: condition
        symbol: r_{girder}
        when: any(is_compared_flange)
        value: place_ratio at greatest(flange_margin, is_compared_flange)

      - id: least_without_section
        title: Least ratio of the deck or bottom, where the modulus is assumed
        symbol: r_{0}
        value: ${least_without_section}

      - id: least_girder_ratio
        title: Least ratio of that detail
        per: condition
        symbol: r_{girder,min}
        when: any(is_compared_flange)
        value: (0.68 if has_girder_section else least_without_section) * (place_certainty at greatest(flange_margin, is_compared_flange))
        examples:
          - {given: {is_compared_flange: yes, place_ratio: 1, place_certainty: 0.6, has_girder_section: yes}, value: 0.408}
          - {given: {is_compared_flange: yes, place_ratio: 1, place_certainty: 1, has_girder_section: no, least_without_section: 0.4},
             value: 0.4}

      - id: whole_compared_range
        title: Stress range from all loads
        per: detail, condition
        unit: MPa
        value: ${whole_range}

      - id: highest_compared_range
        title: Stress range in the detail's highest condition
        per: detail
        symbol: S_{cmp,max}
        unit: MPa
        when: any(given(whole_compared_range))
        value: greatest(whole_compared_range, given(whole_compared_range))

      - id: smallest_peer_group
        title: Fewest details at one location that are compared among themselves
        symbol: n_{peers}
        value: 3
        examples:
          - {value: 3}

      - id: peers
        title: Stress of the other details at the same location, or of all others
        per: detail
        calculator: peer_stress
        with: {stress: highest_compared_range, group: "${place}", smallest_group: smallest_peer_group}

      - id: least_peer_ratio
        title: Least stress range of a detail, over that of its peers
        per: detail
        symbol: r_{peers,min}
        value: 0.2 * place_certainty
        examples:
          - {given: {place_certainty: 0.6}, value: 0.12}

      - id: submitted_sea_range
        title: Stress range in the submitted sea
        per: detail, condition
        unit: MPa
        value: ${range_in_submitted_sea}

      - id: sea_severity
        title: Stress in the submitted sea over that in the North Atlantic, where it is less
        per: detail
        symbol: f_{sea}
        value: clip(either(greatest(submitted_sea_range) / max(greatest(compared_range), 1 Pa), 1), 0.01, 1)
        equivalent:
          "either(greatest(submitted_sea_range) / max(greatest(compared_range), 1 Pa), 1.01)": The limit of 1 follows.
        examples:
          - {given: {submitted_sea_range: 0.5 Pa, compared_range: 0 MPa}, value: 0.5}
          - {given: {submitted_sea_range: 0 MPa, compared_range: 50 MPa}, value: 0.01}
          - {given: {submitted_sea_range: [30 MPa, 40 MPa], compared_range: [50 MPa, 45 MPa]}, value: 0.8}
          - {given: {submitted_sea_range: 60 MPa, compared_range: 50 MPa}, value: 1}
          - {given: {submitted_sea_range: missing, compared_range: 50 MPa}, value: 1}

      - id: has_compared_life
        title: A life is calculated for the detail
        per: detail
        value: ${has_life}

      - id: north_atlantic_life
        title: The shortest life, as it would be in the North Atlantic
        symbol: T_{NA}
        unit: year
        unbounded: yes
        # Lives near the design life fall with about the fourth power of the stress, on a curve with two slopes.
        value: least(fatigue_life * sea_severity ** 4, has_compared_life)
        examples:
          - {given: {fatigue_life: [800 year, 60 year], sea_severity: [0.5, 1], has_compared_life: yes}, value: 50 year}

      # For the report's life at the reference level. No finding rests on these three values.
      - id: reference_loads_range
        title: Stress range with each load at its reference
        per: detail, condition
        unit: MPa
        guidance: yes
        value: ${range_at_reference_loads}

      - id: reference_stress_scale
        title: Factor that brings the loads to their references, and the stress to at least the predicted one
        per: detail
        guidance: yes
        when: highest_compared_range > 0 MPa and (given(highest_place_ratio) or any(given(reference_loads_range)))
        value: >-
          max(either((sum(condition.fraction * (reference_loads_range in MPa) ** 3)
          / sum(condition.fraction * (compared_range in MPa) ** 3)) ** (1 / 3), 1),
          either(1 / max(highest_place_ratio, 1e-9), 0))
        examples:
          - {given: {condition.fraction: 0.5, compared_range: 20 MPa, highest_compared_range: 20 MPa,
                     reference_loads_range: 60 MPa, highest_place_ratio: 0.5}, value: 3}
          - {given: {condition.fraction: 0.5, compared_range: 20 MPa, highest_compared_range: 20 MPa,
                     reference_loads_range: missing, highest_place_ratio: 0.5}, value: 2}

      - id: life_by_stress
        title: A life that follows the stress
        per: detail
        unit: year
        unbounded: yes
        guidance: yes
        value: ${life_by_stress}

  - clause: ${clause}
    force: screen
    rules:
      - id: girder_stress_reaches_prediction
        title: Amidships, some detail of the deck, or else of the bottom, has the stress that hull girder bending predicts
        per: condition
        when: given(girder_ratio)
        otherwise: No detail is known to lie in the deck or the bottom amidships.
        require: girder_ratio >= least_girder_ratio
        reviewer_only: yes
        message: >-
          The stress ranges of the hull girder amidships are too low: at most {girder_ratio} of what the wave bending moment and the
          section modulus give. Check for amplitudes in place of ranges, and the units of loads and stress factors. If the hull
          girder is this strong, state the ship's vertical_inertia.
        examples:
          - {given: {girder_ratio: [0.4, 0.399, missing], least_girder_ratio: 0.4}, status: [pass, review, not_applicable]}

      - id: stress_reaches_prediction
        title: The stress is not far below what the detail's place predicts
        per: detail
        when: given(highest_place_ratio)
        otherwise: The detail's place is not known, or predicts little stress.
        require: highest_place_ratio >= least_place_ratio
        reviewer_only: yes
        message: >-
          The stress range is too low: {highest_place_ratio} of what hull girder bending gives at this place. Check the units
          of its stresses, loads and stress factors, and its position.
        examples:
          - {given: {highest_place_ratio: [0.25, 0.249, missing], least_place_ratio: 0.25}, status: [pass, review, not_applicable]}

      - id: stress_is_not_excessive
        title: The stress is not far above what the detail's place predicts
        per: detail
        unmet: advisory
        when: given(highest_place_ratio)
        otherwise: The detail's place is not known, or predicts little stress.
        require: highest_place_ratio <= 6 / place_certainty
        message: The stress range is {highest_place_ratio} times what hull girder bending gives at this place. Check the units.
        examples:
          - {given: {highest_place_ratio: [12, 12.01], place_certainty: 0.5}, status: [pass, advisory]}

      - id: stress_is_near_peers
        title: The stress is not far below that of the other details
        per: detail
        when: given(peers.median)
        otherwise: The detail has no peers, or no stress to compare.
        unit: MPa
        require: highest_compared_range >= least_peer_ratio * peers.median
        reviewer_only: yes
        message: >-
          The stress range of {highest_compared_range} is far below the {peers.median} of the detail's peers. Check the unit and
          the decimal point of its stresses or stress factors.
        examples:
          - given: {highest_compared_range: [10 MPa, 9.99 MPa], peers.median: 50 MPa, least_peer_ratio: 0.2}
            status: [pass, review]

      - id: governing_life_is_credible
        title: The shortest life is not many times the design life
        when: given(north_atlantic_life) and given(ship.design_life)
        otherwise: Not every life is known.
        unit: year
        require: north_atlantic_life <= 6 * max(ship.design_life, 25 year)
        reviewer_only: yes
        message: >-
          Even the worst detail would last {north_atlantic_life} in the North Atlantic, and ships are not built so far beyond
          their design life. The loads or the stresses are too low, or the critical details are not among those submitted.
        examples:
          - {given: {north_atlantic_life: 150 year, ship.design_life: 20 year}, status: pass}
          - {given: {north_atlantic_life: 150.1 year, ship.design_life: 20 year}, status: review}
          - {given: {north_atlantic_life: 240 year, ship.design_life: 40 year}, status: pass}
          - {given: {north_atlantic_life: missing, ship.design_life: 25 year}, status: not_applicable}
