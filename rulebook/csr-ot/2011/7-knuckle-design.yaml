# C/2.5.1 and C/1.4.5.14: the design, building and grinding of hopper knuckles.
constants:
  tolerance_changed: {clause: KC 310, title: Date from which the corrected building tolerance holds, type: date, value: 2007-04-01}

tables:
  # longest: the rule length beyond which a screen doubts the size (the product's own judgement).
  grinding_extents:
    clause: KC 156
    title: Extent of dressing and grinding on each side of the floor
    keys: {size_class: text}
    columns: {extent: mm, longest: m}
    rows: [[vlcc, 250, 600], [suezmax, 200, 290], [aframax, 150, 255], [product, 100, 225]]
    sums: {extent: 700, longest: 1370}

rules:
  - id: welded_knuckle_is_standard
    clause: C/2.5.1.1
    also: [Fig C.2.2, Fig C.2.3]
    title: A welded knuckle follows design standard A or B
    per: detail
    secondary: yes
    when: is_knuckle
    otherwise: The detail is not a welded knuckle.
    require: knuckle_standard in ['A', 'B']
    message: Standard A or B is the least that a welded knuckle must have.
    examples:
      - {given: {member: hopper_knuckle, knuckle_standard: [A, B, C, other]}, status: [pass, pass, fail, fail]}

  - id: knuckle_is_built_to_standard
    clause: C/2.5.1.1
    also: [C/2.5.1.2, Fig C.2.4]
    title: The drawings follow the stated design standard
    per: detail
    group: knuckle_design
    when: member in ['hopper_knuckle', 'bent_hopper_knuckle']
    otherwise: The detail is not a lower knuckle.
    rests_on: [knuckle_standard]
    declare: >-
      Scallops, brackets, alignment, welding and any dressing of the weld are as the figure of the stated standard shows, and a
      ground surface is coated.
    examples:
      - {given: {member: [hopper_knuckle, bent_hopper_knuckle, deck]}, status: [missing, missing, not_applicable]}

  - when: is_knuckle
    per: detail
    rules:
      - id: hopper_angle_is_usual
        clause: Fig C.2.2
        title: The hopper angle is at most 50°
        force: society
        secondary: yes
        otherwise: The detail is not a welded knuckle.
        rests_on: [fatigue_life]
        require: hopper_angle <= 50 deg
        message: The society gives a steeper hopper further consideration.
        examples:
          - {given: {member: hopper_knuckle, hopper_angle: [50 deg, 50.1 deg]}, status: [pass, review]}

      - id: bracket_does_not_buckle
        clause: Fig C.2.3
        title: The bracket of standard B is stocky enough
        secondary: yes
        when: knuckle_standard == 'B'
        otherwise: The detail is not a welded knuckle to standard B.
        require: bracket_depth / bracket_thickness < 21 * sqrt(235 MPa / yield_strength)
        examples:
          - given: {member: hopper_knuckle, knuckle_standard: B, yield_strength: 235 MPa, bracket_thickness: 20 mm, bracket_depth: [419 mm, 420 mm]}
            status: [pass, fail]
          - given: {member: hopper_knuckle, knuckle_standard: B, yield_strength: 315 MPa, bracket_thickness: 20 mm, bracket_depth: [362 mm, 363 mm]}
            status: [pass, fail]
            source: 21 × 20 × √(235/315) = 362.8
          - {given: {member: hopper_knuckle, knuckle_standard: A}, status: not_applicable}

      - id: misalignment_limit
        clause: KC 310
        title: Building tolerance of the knuckle
        symbol: e_{max}
        readings: [KC 310, O10]
        cases:
          - {when: ship.contract_date >= tolerance_changed or rule_change_agreed, value: "min(thickness / 3, 5 mm)"}
          - {value: 0.15 * thickness, title: Before the correction}
        examples:
          - {given: {member: hopper_knuckle, ship.contract_date: 2007-04-01, thickness: [12 mm, 24 mm]}, value: [4 mm, 5 mm]}
          - {given: {member: hopper_knuckle, ship.contract_date: 2007-03-31, thickness: 24 mm}, value: 3.6 mm}
          - {given: {member: hopper_knuckle, ship.contract_date: 2007-03-31, rule_change_agreed: yes, thickness: 24 mm}, value: 5 mm}
          - {given: {member: hopper_knuckle, ship.contract_date: 2007-03-31, thickness: [12 mm, 24 mm]}, alternative: O10, value: [4 mm, 5 mm]}

  - id: rule_change_is_agreed
    clause: KC 310
    title: The corrected tolerance is agreed for an earlier contract
    group: knuckle_design
    when: rule_change_agreed and ship.contract_date < tolerance_changed
    otherwise: The contract date chooses the tolerance.
    declare: Builder and owner agreed to apply Rule Change Notice 1, in whole, to this ship.
    examples:
      - {given: {rule_change_agreed: yes, ship.contract_date: 2007-03-31}, status: missing}
      - {given: {rule_change_agreed: yes, ship.contract_date: 2007-04-01}, status: not_applicable}
      - {given: {ship.contract_date: 2007-03-31}, status: not_applicable}

  - id: knuckle_is_aligned
    clause: KC 310
    title: The misalignment is within the building tolerance
    per: detail
    when: is_knuckle
    otherwise: The detail is not a welded knuckle.
    require: misalignment <= misalignment_limit
    message: The hopper plate may lie at most {misalignment_limit} out of line with the girder.
    examples:
      - {given: {member: hopper_knuckle, misalignment_limit: 5 mm, misalignment: [5 mm, 5.1 mm]}, status: [pass, fail]}

  - id: is_ground_knuckle
    clause: C/1.4.5.14
    title: The detail is a welded knuckle with credit for grinding
    per: detail
    value: ground and is_knuckle
    examples:
      - {given: {member: [hopper_knuckle, hopper_knuckle, deck], ground: [yes, no, yes]}, value: [yes, no, no]}

  - id: grinding_is_at_knuckle
    clause: KC 155
    title: Grinding counts only at the weld between hopper and inner bottom
    per: detail
    force: recommended
    readings: [KC 155]
    when: ground
    otherwise: No credit is asked for grinding.
    require: is_knuckle
    message: The weld is marked as ground, but the rule gives no credit for that here, and none is taken.
    examples:
      - {given: {member: [hopper_knuckle, deck, deck], ground: [yes, yes, no]}, status: [pass, advisory, not_applicable]}

  - id: grinding_is_proper
    clause: KC 155
    also: [KC 156]
    title: The ground weld is properly finished, and coated
    per: detail
    group: knuckle_design
    when: is_ground_knuckle
    otherwise: No credit is taken for grinding.
    rests_on: [grinding_extent]
    declare: >-
      The weld is bead dressed and ground to a smooth concave profile with a small flank angle, as by the IIW recommendations,
      and a coating protects it.
    examples:
      - {given: {is_ground_knuckle: [yes, no]}, status: [missing, not_applicable]}
      - {given: {is_ground_knuckle: yes}, declared: yes, status: declared}

  - id: ground_weld_is_protected
    clause: C/1.4.5.14
    also: [Fig C.2.2]
    title: The ground weld is not left unprotected
    per: detail
    readings: [O2]
    when: is_ground_knuckle and given(exposure)
    otherwise: No credit is taken for grinding, or the coating is only declared.
    require: exposure != 'unprotected'
    message: A ground surface must be coated, since corrosion undoes the grinding.
    examples:
      - {given: {is_ground_knuckle: yes, exposure: [coated_ballast_tank, unprotected, missing]}, status: [pass, fail, not_applicable]}

  - id: standard_a_is_ground
    clause: Fig C.2.2
    also: [KC 156]
    title: A knuckle to standard A is dressed and ground, with or without credit for it
    per: detail
    secondary: yes
    unmet: missing
    readings: [O15]
    when: is_knuckle and not ground and knuckle_standard == 'A'
    otherwise: The detail is not a knuckle to standard A, or takes credit for grinding.
    require: given(grinding_extent)
    message: Standard A includes dressing and grinding. Give the grinding_extent.
    evidence: The knuckle is in a No. 1 tank with shortened floors, or at a transverse bulkhead or the floor next to one.
    examples:
      - given: {member: hopper_knuckle, knuckle_standard: [A, A, B, A], ground: [no, no, no, yes], grinding_extent: [150 mm, missing, missing, missing]}
        status: [pass, missing, not_applicable, not_applicable]
      - {given: {member: hopper_knuckle, knuckle_standard: A}, declared: yes, status: declared}

  - id: grinding_extends_far_enough
    clause: KC 156
    title: Dressing and grinding extend far enough on each side of the floor
    per: detail
    readings: [KC 156]
    when: is_knuckle and (ground or given(grinding_extent))
    otherwise: The detail is not a ground, welded knuckle.
    require: grinding_extent >= grinding_extents[ship.size_class].extent
    examples:
      - {given: {member: hopper_knuckle, ground: yes, ship.size_class: vlcc, grinding_extent: [250 mm, 249 mm, missing]}, status: [pass, fail, missing]}
      - {given: {member: hopper_knuckle, ship.size_class: suezmax, grinding_extent: [200 mm, 199 mm, missing]}, status: [pass, fail, not_applicable]}
      - {given: {member: hopper_knuckle, ship.size_class: aframax, grinding_extent: [150 mm, 149 mm]}, status: [pass, fail]}
      - {given: {member: hopper_knuckle, ship.size_class: product, grinding_extent: [100 mm, 99 mm]}, status: [pass, fail]}

  - id: size_suits_length
    clause: KC 156
    title: The stated size of tanker suits the ship's length
    force: screen
    when: given(ship.size_class) and any(is_knuckle and given(grinding_extent))
    otherwise: No extent of grinding depends on the size.
    require: ship.length <= grinding_extents[ship.size_class].longest
    message: The ship is long for the size_class {ship.size_class}, and a larger size needs more grinding.
    evidence: The ship's deadweight puts it in this size.
    examples:
      - {given: {member: hopper_knuckle, grinding_extent: 100 mm, ship.size_class: product, ship.length: 225 m}, status: pass}
      - {given: {member: hopper_knuckle, grinding_extent: 100 mm, ship.size_class: product, ship.length: 226 m}, status: review}
      - {given: {member: hopper_knuckle, ship.size_class: product}, status: not_applicable}

  - id: is_bent_knuckle
    clause: C/2.1.1.2
    title: The detail is a lower, bent knuckle
    per: detail
    value: given(member) and member == 'bent_hopper_knuckle'
    examples:
      - {given: {member: [bent_hopper_knuckle, hopper_knuckle, missing]}, value: [yes, no, no]}

  - id: bent_knuckle_is_standard
    clause: KC 158
    also: [C/2.1.1.2]
    title: A bent knuckle follows design standard C, and so needs no fatigue assessment
    per: detail
    force: society
    readings: [KC 158]
    when: is_bent_knuckle
    otherwise: The detail is not a bent knuckle.
    require: knuckle_standard == 'C'
    message: The design is an alternative to Fig C.2.4, so the society must review its finite element comparison.
    examples:
      - {given: {member: bent_hopper_knuckle, knuckle_standard: [C, other, missing]}, status: [pass, review, missing]}

  - id: bent_knuckle_is_aligned
    clause: Fig C.2.4
    title: The misalignment at a bent knuckle is within a third of the thickness
    per: detail
    force: society
    secondary: yes
    when: is_bent_knuckle and given(misalignment)
    otherwise: The detail is not a bent knuckle, or its alignment is only declared.
    require: misalignment <= thickness / 3
    message: The tolerance departs from standard C, on which the exemption from a fatigue assessment rests.
    examples:
      - {given: {member: bent_hopper_knuckle, thickness: 18 mm, misalignment: [6 mm, 6.01 mm, missing]}, status: [pass, review, not_applicable]}

  - id: bent_knuckle_is_equivalent
    clause: KC 158
    title: The hot-spot stress of another bent knuckle is no higher than that of Fig C.2.4
    per: detail
    when: is_bent_knuckle and knuckle_standard != 'C'
    otherwise: No alternative bent knuckle is proposed.
    require: comparison_stress <= benchmark_stress
    message: The knuckle is not equivalent to the standard one.
    examples:
      - given: {member: bent_hopper_knuckle, knuckle_standard: [other, other, other, C], benchmark_stress: 200 MPa,
                comparison_stress: [200 MPa, 201 MPa, missing, missing]}
        status: [pass, fail, missing, not_applicable]

  - id: upper_knuckle_is_reviewed
    clause: KC 1097
    title: An upper hopper knuckle is for the society's own requirements
    per: detail
    force: society
    readings: [KC 1097]
    when: given(member) and member == 'upper_hopper_knuckle'
    otherwise: The detail is not an upper knuckle.
    rests_on: [fatigue_life]
    require: "false"
    message: The common rules have no fatigue procedure for the upper knuckle, so no life is calculated.
    examples:
      - {given: {member: [upper_hopper_knuckle, hopper_knuckle]}, status: [review, not_applicable]}
