# C/2.4: the hot-spot stress range at a lower, welded hopper knuckle.
functions:
  - id: between_centroids
    clause: KC 509
    title: Stress on the straight line through the two centroids
    symbol: \mathrm{lin}
    parameters: {inner: MPa, outer: MPa, share: "-"}
    symbols: {inner: S_1, outer: S_2, share: u}
    value: inner + share * (outer - inner)
    examples:
      - {given: {inner: 300 MPa, outer: 200 MPa, share: 0.8}, value: 220 MPa}

rules:
  - id: has_knuckle_stress
    clause: C/2.4.1.1
    title: A welded knuckle in one of the rule's conditions
    per: detail, condition
    value: is_knuckle and is_rule_condition
    examples:
      - {given: {member: hopper_knuckle, condition.kind: [ballast, part_load]}, value: [yes, no]}
      - {given: {member: deck, condition.kind: ballast}, value: no}

  - id: from_elements
    clause: C/2.4.2.6
    title: Element stresses are submitted
    per: detail, condition
    value: >-
      given(either(first.external_range_1, first.external_range_2, first.internal_range, first.stress_range,
      second.external_range_1, second.external_range_2, second.internal_range, second.stress_range))
    examples:
      - {given: {first.stress_range: [100 MPa, missing, missing], second.internal_range: [missing, 5 MPa, missing]}, value: [yes, yes, no]}

  - id: from_hot_spot
    clause: C/2.4.2.6
    title: Hot-spot stresses are submitted
    per: detail, condition
    value: given(either(knuckle.external_range_1, knuckle.external_range_2, knuckle.internal_range, knuckle.stress_range))
    examples:
      - {given: {knuckle.stress_range: [100 MPa, missing]}, value: [yes, no]}

  - id: stresses_are_given_once
    clause: C/2.4.2.6
    title: A knuckle's stresses are given at the hot spot or at the elements
    per: detail, condition
    force: validity
    require: >-
      not (from_hot_spot and from_elements)
      and not (given(knuckle.static_stress) and given(either(first.static_stress, second.static_stress)))
    message: Stresses are given both at the hot spot and at the elements. Keep one of the two.
    examples:
      - {given: {from_hot_spot: [yes, yes, no], from_elements: [yes, no, yes]}, status: [fail, pass, pass]}
      - {given: {knuckle.static_stress: 10 MPa, first.static_stress: [10 MPa, missing]}, status: [fail, pass]}

  - id: centroids_ascend
    clause: KC 509
    title: The second element lies beyond the first
    per: detail
    force: validity
    require: second_centroid > first_centroid
    message: The second_centroid is not beyond the first_centroid. Measure both from the plate intersection.
    examples:
      - {given: {first_centroid: 12 mm, second_centroid: [36 mm, 12 mm]}, status: [pass, fail]}

  - id: readout_share
    clause: C/2.4.2.6
    title: Place of the hot spot, half a thickness from the toe, between the two centroids
    per: detail
    symbol: u
    secondary: yes
    readings: [KC 509]
    when: is_knuckle and any(from_elements or given(first.static_stress))
    value: (toe_distance + 0.5 * net_thickness - first_centroid) / (second_centroid - first_centroid)
    examples:
      - given: {member: hopper_knuckle, from_elements: yes, toe_distance: 18 mm, net_thickness: 24 mm, first_centroid: 12 mm, second_centroid: 36 mm}
        value: 0.75
      - {given: {member: hopper_knuckle, from_elements: no}, status: not_applicable}

  - id: readout_lies_between_centroids
    clause: KC 509
    title: The hot spot lies between the centroids of the first two elements
    per: detail
    force: screen
    when: given(readout_share)
    otherwise: No stress is interpolated here.
    require: 0 <= readout_share <= 1
    message: The hot spot lies outside the two centroids, so the line is extrapolated, which can understate the stress.
    evidence: The stress varies linearly as far as the hot spot.
    examples:
      - {given: {readout_share: [0, 1, -0.001, 1.001]}, status: [pass, pass, review, review]}

  - id: interpolation_is_linear
    clause: KC 509
    also: [C/2.4.2.4, C/2.4.2.5]
    title: Submitted hot-spot stresses were interpolated linearly
    per: detail
    group: knuckle_analysis
    readings: [KC 509]
    when: is_knuckle and any(from_hot_spot)
    otherwise: No hot-spot stress of a welded knuckle is submitted.
    rests_on: [fatigue_life]
    declare: >-
      The stresses are those half a thickness from the toe, on a straight line between the centroids of the first two elements
      from the intersection. No other scheme was used.
    examples:
      - {given: {member: hopper_knuckle, from_hot_spot: yes}, status: missing}
      - {given: {member: hopper_knuckle, from_hot_spot: yes}, declared: yes, status: declared}
      - {given: {member: hopper_knuckle, from_hot_spot: no}, status: not_applicable}

  - id: readout_is_transverse
    clause: KC 814
    title: The stress is read out in the transverse direction only
    per: detail
    group: knuckle_analysis
    readings: [KC 814]
    when: is_knuckle
    otherwise: The detail is not a welded knuckle.
    declare: The two elements lie in a transverse line, and no stress is extrapolated along the ship to the floor.
    examples:
      - {given: {member: [hopper_knuckle, deck]}, status: [missing, not_applicable]}
      - {given: {member: hopper_knuckle}, declared: yes, status: declared}

  - when: is_knuckle and condition.kind == 'full_load'
    per: detail, condition
    rules:
      - id: near_pressure_range
        clause: C/2.4.2.6
        title: Hot-spot range from wave pressure on this side
        symbol: S_{e1}
        cases:
          - {when: from_elements, value: "between_centroids(first.external_range_1, second.external_range_1, readout_share)", clause: KC 509}
          - {value: knuckle.external_range_1}
        examples:
          - given: {member: hopper_knuckle, condition.kind: full_load, readout_share: 0.75, knuckle.external_range_1: [missing, 90 MPa],
                    first.external_range_1: [200 MPa, missing], second.external_range_1: [120 MPa, missing]}
            value: [140 MPa, 90 MPa]
          - {given: {member: hopper_knuckle, condition.kind: ballast}, status: not_applicable}

      - id: far_pressure_range
        clause: C/2.4.2.6
        title: Hot-spot range from wave pressure on the far side
        symbol: S_{e2}
        cases:
          - {when: from_elements, value: "between_centroids(first.external_range_2, second.external_range_2, readout_share)", clause: KC 509}
          - {value: knuckle.external_range_2}
        examples:
          - given: {member: hopper_knuckle, condition.kind: full_load, readout_share: 0.75, knuckle.external_range_2: [missing, 90 MPa],
                    first.external_range_2: [200 MPa, missing], second.external_range_2: [120 MPa, missing]}
            value: [140 MPa, 90 MPa]
          - {given: {member: hopper_knuckle, condition.kind: ballast}, status: not_applicable}

      - id: tank_pressure_range
        clause: C/2.4.2.6
        title: Hot-spot range from tank pressure
        symbol: S_{i,kn}
        cases:
          - {when: from_elements, value: "between_centroids(first.internal_range, second.internal_range, readout_share)", clause: KC 509}
          - {value: knuckle.internal_range}
        examples:
          - given: {member: hopper_knuckle, condition.kind: full_load, readout_share: 0.75, knuckle.internal_range: [missing, 90 MPa],
                    first.internal_range: [200 MPa, missing], second.internal_range: [120 MPa, missing]}
            value: [140 MPa, 90 MPa]
          - {given: {member: hopper_knuckle, condition.kind: ballast}, status: not_applicable}

  - id: ballast_range
    clause: C/2.4.2.6
    title: Hot-spot range in ballast
    per: detail, condition
    symbol: S_{bal}
    when: is_knuckle and condition.kind == 'ballast'
    cases:
      - {when: from_elements, value: "between_centroids(first.stress_range, second.stress_range, readout_share)", clause: KC 509}
      - {value: knuckle.stress_range}
    examples:
      - given: {member: hopper_knuckle, condition.kind: ballast, readout_share: 0.75, knuckle.stress_range: [missing, 90 MPa],
                first.stress_range: [200 MPa, missing], second.stress_range: [120 MPa, missing]}
        value: [140 MPa, 90 MPa]
      - {given: {member: hopper_knuckle, condition.kind: full_load}, status: not_applicable}

  - id: model_factor
    clause: C/2.4.2.7
    title: Factor for the finite element model
    symbol: f_{model}
    secondary: yes
    cases:
      - {when: "knuckle_model == 'strength'", value: 0.95}
      - {value: 1}
    examples:
      - {given: {knuckle_model: strength}, value: 0.95}
      - {given: {knuckle_model: fatigue}, value: 1}
      - {given: {}, status: missing}

  - id: knuckle_range
    clause: C/2.4.2.7
    title: Combined stress range of the knuckle, without f_SN
    per: detail, condition
    symbol: S_K
    readings: [KC 642]
    when: has_knuckle_stress
    cases:
      - when: condition.kind == 'full_load'
        value: model_factor * abs(0.85 * (near_pressure_range + 0.25 * far_pressure_range) - 0.3 * tank_pressure_range)
        clause: KC 396
        readings: [KC 396]
      - {value: abs(ballast_range), readings: [O3]}
    examples:
      - given: {member: hopper_knuckle, condition.kind: full_load, knuckle_model: fatigue, knuckle.external_range_1: [200 MPa, 0 MPa],
                knuckle.external_range_2: [80 MPa, 0 MPa], knuckle.internal_range: 100 MPa}
        value: [157 MPa, 30 MPa]
        source: "0.85 × 220 − 30, where a longitudinal would take 1.06 times as much (KC 642)"
      - given: {member: hopper_knuckle, condition.kind: [full_load, ballast], knuckle_model: strength, near_pressure_range: 200 MPa,
                far_pressure_range: 80 MPa, tank_pressure_range: 100 MPa, ballast_range: 100 MPa}
        value: [149.15 MPa, 100 MPa]

  - when: is_knuckle
    otherwise: The detail is not a welded knuckle.
    per: detail
    rules:
      - id: mesh_has_fair_shape
        clause: C/2.4.2.2
        title: The aspect ratio of the elements at the hot spot is at most 3
        secondary: yes
        require: aspect_ratio <= 3
        examples:
          - {given: {member: hopper_knuckle, aspect_ratio: [3, 3.01]}, status: [pass, fail]}

      - id: mesh_is_fine
        clause: C/2.4.2.2
        title: The elements at the hot spot are about one net thickness in size
        force: screen
        require: within(element_size, net_thickness, 25 %)
        message: The rule asks for a size comparable to the net thickness of {net_thickness}, on which its method is calibrated.
        evidence: The mesh gives the hot-spot stress that one of the net thickness would.
        examples:
          - {given: {member: hopper_knuckle, net_thickness: 20 mm, element_size: [25 mm, 25.01 mm, 14.9 mm]}, status: [pass, review, review]}

  - id: centroids_suit_mesh
    clause: KC 509
    title: The centroids are those of the first two elements
    per: detail
    force: screen
    when: given(readout_share)
    otherwise: No stress is interpolated here.
    require: within(first_centroid, element_size / 2, 25 %) and within(second_centroid, 1.5 * element_size, 25 %)
    message: The first two elements of {element_size} have their centroids half a size and one and a half sizes from the intersection.
    evidence: These are the first two elements from the intersection.
    reviewer_only: yes
    examples:
      - given: {readout_share: [0.5, 0.5, 0.5, 0.5, missing], element_size: 24 mm, first_centroid: [15 mm, 15.01 mm, 12 mm, 9 mm, 12 mm],
                second_centroid: [45 mm, 36 mm, 45.01 mm, 27 mm, 36 mm]}
        status: [pass, review, review, pass, not_applicable]

  - id: wave_pressure_dominates
    clause: C/2.4.2.7
    also: [KC 396]
    title: Wave pressure stresses the knuckle more than tank pressure does
    per: detail, condition
    force: screen
    when: is_knuckle and condition.kind == 'full_load'
    otherwise: The detail is not a welded knuckle in full load.
    require: near_pressure_range > tank_pressure_range
    message: >-
      The formula subtracts the range from tank pressure, on the premise that wave pressure gives the larger one (KC 396). Here it
      does not, so the life may be overstated. Check that the columns are not exchanged.
    evidence: The components are correct, and the formula is safe for this knuckle.
    examples:
      - given: {member: hopper_knuckle, condition.kind: full_load, near_pressure_range: [101 MPa, 100 MPa], tank_pressure_range: 100 MPa}
        status: [pass, review]
      - {given: {member: hopper_knuckle, condition.kind: ballast}, status: not_applicable}

  - id: knuckle_model_follows_rule
    clause: C/2.4.2.2
    also: [C/2.4.2.1, C/2.4.2.3, KC 310]
    title: The finite element model follows the rule
    group: knuckle_analysis
    when: any(is_knuckle)
    otherwise: No welded knuckle is submitted.
    rests_on: [knuckle_model]
    declare: >-
      A very fine, even mesh of thin shells at mid-thickness models the joint with no misalignment, as Appendix B/4 describes.
      The stresses are those at the plate surface, across the weld. The ballast range is combined by C/2.4.2.7.
    examples:
      - {given: {member: [deck, hopper_knuckle]}, status: missing}
      - {given: {member: [deck]}, status: not_applicable}

  - id: knuckle_class_is_d
    clause: C/2.4.3.1
    title: The class stated for a hot-spot stress is D
    per: detail
    force: screen
    when: is_assessed and not is_classified and given(sn_curve)
    otherwise: No class is stated for a hot-spot stress.
    require: sn_curve == 'D'
    message: Class {sn_curve} is stated, but the rule prescribes D, which is used.
    examples:
      - {given: {member: hopper_knuckle, sn_curve: [D, C, missing]}, status: [pass, review, not_applicable]}
