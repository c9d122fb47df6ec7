# 7.3 and Appendix 2: the S-N curve of each detail.
tables:
  joint_classes:
    clause: Table A.2.2
    title: S-N class by joint, for nominal stress, with a short attachment clear of the edge
    keys: {joint: text}
    columns: {curve: text, worse_near_edge: flag}
    rows:
      - [rolled_or_machined_edge, B, no]
      - [ground_butt_weld_defect_free, B, no]
      - [flame_cut_edge, C, no]
      - [automatic_weld_without_stops, C, no]
      - [ground_butt_weld_no_significant_defects, C, no]
      - [automatic_weld_with_stops, D, no]
      - [manual_flat_weld, D, no]
      - [intermittent_fillet_weld, E, no]
      - [backing_strip_weld, F, no]
      - [attachment, F, yes]
      - [cruciform_full_penetration, F, no]
      - [web_stiffener_on_flange, F, yes]
      - [intermittent_fillet_at_cut_out, F, no]
      - [cruciform_partial_penetration, F2, no]
      - [transverse_load_carrying_fillet, F2, yes]
      - [parallel_load_carrying_fillet, G, no]

rules:
  - id: joint_class
    clause: Table A.2.2
    title: Class of the joint for nominal stress
    per: detail
    readings: [I10]
    cases:
      - {when: "joint_classes[joint].worse_near_edge and edge_distance < 10 mm", value: "'G'", title: Near an edge}
      - {when: "joint == 'attachment' and attachment_length > 150 mm", value: "'F2'", title: Long attachment}
      - {value: "joint_classes[joint].curve"}
    examples:
      - given: {joint: attachment, attachment_length: [150 mm, 150.1 mm, 100 mm, 300 mm], edge_distance: [10 mm, 10 mm, 9.99 mm, 0 mm]}
        value: [F, F2, G, G]
      - given:
          joint: [web_stiffener_on_flange, web_stiffener_on_flange, transverse_load_carrying_fillet, transverse_load_carrying_fillet]
          edge_distance: [10 mm, 9 mm, 10 mm, 9 mm]
        value: [F, G, F2, G]
      - given:
          joint: [rolled_or_machined_edge, ground_butt_weld_defect_free, flame_cut_edge, automatic_weld_without_stops,
                  ground_butt_weld_no_significant_defects, automatic_weld_with_stops, manual_flat_weld,
                  intermittent_fillet_weld, backing_strip_weld, cruciform_full_penetration, intermittent_fillet_at_cut_out,
                  cruciform_partial_penetration, parallel_load_carrying_fillet]
        value: [B, B, C, C, C, D, D, E, F, F, F, F2, G]
      - {given: {joint: attachment, edge_distance: 20 mm}, status: missing}

  - id: is_hot_spot
    clause: "A.2.4.7"
    title: The stress is known to be a hot-spot stress
    per: detail
    value: given(readouts) or (given(stress_type) and stress_type == 'hot_spot')
    examples:
      - {given: {stress_type: [nominal, hot_spot, missing]}, value: [no, yes, no]}
      - {given: {readouts: file}, value: yes}

  - id: class_allowed
    clause: "A.2.4.7"
    also: ["7.3.2", "2.6.1"]
    title: The best class that the stress type and the joint allow
    per: detail
    when: is_hot_spot or given(joint)
    readings: [I10]
    cases:
      - when: not given(readouts) and given(joint) and joint_classes[joint].curve in ['B', 'C']
        value: joint_class
        title: No weld toe across the stress
      - {when: is_hot_spot, value: "'D'", title: Hot-spot stress}
      - {value: joint_class, title: Nominal stress}
    examples:
      - given: {stress_type: hot_spot, joint: [missing, attachment, flame_cut_edge, rolled_or_machined_edge]}
        value: [D, D, C, B]
      - {given: {readouts: file, joint: rolled_or_machined_edge}, value: D}
      - {given: {stress_type: [nominal, missing], joint: backing_strip_weld}, value: F}
      - {given: {stress_type: nominal}, status: not_applicable}

  - id: curve
    clause: "7.3.2"
    title: S-N class used
    per: detail
    symbol: \mathrm{class}
    value: either(sn_curve, class_allowed)
    examples:
      - {given: {sn_curve: [F, missing], stress_type: hot_spot}, value: [F, D]}
      - {given: {}, status: missing}

  - id: best_curve
    clause: Table A.2.2
    title: Best class that advice may name
    per: detail
    guidance: yes
    cases:
      - {when: is_hot_spot, value: class_allowed, title: Hot-spot stress}
      - {when: given(joint), value: "joint_classes[joint].curve", title: "The joint, if short and clear of the edge"}
      - {value: "'D'", title: No joint is given}
    examples:
      - {given: {stress_type: [hot_spot, nominal, nominal], joint: [attachment, attachment, missing]}, value: [D, F, D]}

  - id: class_suits_joint
    clause: "7.3.2"
    also: ["A.2.4.7"]
    title: The class is no better than the stress type and the joint allow
    per: detail
    force: screen
    when: (is_hot_spot or given(joint)) and curve != 'other'
    otherwise: The class is declared, or is not an HSE one.
    require: hse_curves[curve].rank >= hse_curves[class_allowed].rank
    message: Class {curve} is used, where Table A.2.2 and the stress type give {class_allowed}.
    evidence: IRS agrees to the better class, as for an improved weld.
    examples:
      - {given: {stress_type: hot_spot, sn_curve: [D, F, C, other]}, status: [pass, pass, review, not_applicable]}
      - {given: {stress_type: nominal, joint: backing_strip_weld, sn_curve: [F, E]}, status: [pass, review]}
      - {given: {sn_curve: D}, status: not_applicable}

  - when: not (is_hot_spot or given(joint))
    otherwise: The class is checked against the stress type and the joint.
    per: detail
    rules:
      - id: class_is_declared
        clause: "7.3.2"
        title: The class suits the joint and the kind of stress
        group: stress_extraction
        rests_on: [sn_curve, stress_type]
        declare: The S-N class is the one that Table A.2.2 gives for nominal stress, or D for hot-spot stress.
        examples:
          - {given: {stress_type: [missing, hot_spot, nominal], joint: [missing, missing, attachment]}, status: [missing, not_applicable, not_applicable]}

      - id: best_classes_name_their_joint
        clause: "7.3.2"
        title: A class better than D comes with its joint
        force: screen
        require: curve not in ['B', 'C']
        message: Class {curve} is for plain material and the best welds, and no joint is given. Add the joint.
        evidence: Table A.2.2 gives this class to the joint.
        examples:
          - {given: {sn_curve: [B, C, D]}, status: [review, review, pass]}
          - {given: {sn_curve: C, stress_type: [hot_spot, nominal], joint: [missing, flame_cut_edge]}, status: not_applicable}

  - id: joint_dimensions_are_used
    clause: Table A.2.2
    title: A length or edge distance that could lower the class is not passed over
    per: detail
    force: screen
    when: >-
      not is_hot_spot and (
        (given(edge_distance) and edge_distance < 10 mm) or (given(attachment_length) and attachment_length > 150 mm))
    otherwise: The stress is a hot-spot stress, or no long attachment or near edge is stated.
    require: >-
      curve in ['G', 'W', 'other'] or (given(joint) and joint == 'attachment')
      or (curve == 'F2' and not (given(edge_distance) and edge_distance < 10 mm))
    message: >-
      A long attachment or a near edge is stated, but class {curve} does not reflect it. Correct the joint, or empty the cell.
    evidence: Table A.2.2 gives this class to the joint, whatever these dimensions are.
    reviewer_only: yes
    examples:
      - {given: {sn_curve: [G, W, other, F2, D], edge_distance: 9.99 mm}, status: [pass, pass, pass, review, review]}
      - {given: {sn_curve: [F2, F], attachment_length: 150.1 mm, edge_distance: 10 mm}, status: [pass, review]}
      - {given: {sn_curve: F, joint: [attachment, manual_flat_weld], attachment_length: 300 mm}, status: [pass, review]}
      - {given: {sn_curve: F, attachment_length: 150 mm, edge_distance: 10 mm}, status: not_applicable}
      - {given: {stress_type: hot_spot, edge_distance: 2 mm}, status: not_applicable}

  - id: details_are_as_described
    clause: "7.3.2"
    also: ["A.2.4.6"]
    title: The details are as the drawings show them
    group: stress_extraction
    rests_on: [joint, attachment_length, edge_distance, net_thickness, yield_strength, stress_type, exposure]
    declare: >-
      Each detail's joint, dimensions, steel and kind of stress are as stated, and no detail stated to be in air is exposed
      to sea water.

  - id: curve_is_hse
    clause: "A.2.3.1"
    also: ["A.2.4.1", "A.2.4.3"]
    title: The curve is one of the HSE design curves
    per: detail
    force: society
    rests_on: [sn_slope, sn_constant, sn_knee]
    require: curve != 'other'
    message: The curve is the designer's own. It is used as given, and IRS must review the data behind it.
    examples:
      - {given: {sn_curve: [W, other]}, status: [pass, review]}

  - id: own_curve_is_named
    clause: "A.2.3.1"
    title: A curve's own constants come with the class 'other'
    per: detail
    force: validity
    when: given(sn_slope) or given(sn_constant) or given(sn_knee)
    require: given(sn_curve) and sn_curve == 'other'
    message: The constants of an S-N curve are given, but would not be used. Set sn_curve to 'other', or remove them.
    examples:
      - {given: {sn_slope: 3, sn_curve: [other, D, missing]}, status: [pass, fail, fail]}
      - {given: {sn_constant: 1e12, sn_curve: D}, status: fail}
      - {given: {sn_knee: 50 MPa, sn_curve: D}, status: fail}
      - {given: {sn_curve: D}, status: not_applicable}

  - id: steel_suits_curves
    clause: "A.2.3.2"
    title: The yield strength is under 400 MPa
    per: detail
    force: society
    rests_on: [fatigue_life]
    require: yield_strength < 400 MPa
    message: The HSE curves do not cover this steel; its data must come from an approved test programme.
    examples:
      - {given: {yield_strength: [399.9 MPa, 400 MPa]}, status: [pass, review]}

  - id: slope
    clause: "A.2.4.2"
    title: Inverse slope of the curve
    per: detail
    symbol: m
    cases:
      - {when: "curve == 'other'", value: sn_slope, clause: "A.2.3.1"}
      - {value: "hse_curves[curve].m"}
    examples:
      - {given: {sn_curve: [C, other], sn_slope: [missing, 5]}, value: [3.5, 5]}

  - id: curve_constant
    clause: "A.2.4.2"
    title: Constant of the curve, for ranges in MPa
    per: detail
    symbol: K_2
    cases:
      - {when: "curve == 'other'", value: sn_constant, clause: "A.2.3.1"}
      - {value: "hse_curves[curve].K2"}
    examples:
      - {given: {sn_curve: [F2, other], sn_constant: [missing, 2e12]}, value: [0.43e12, 2e12]}

  - id: knee
    clause: "A.2.4.3"
    title: Stress range at the change of slope
    per: detail
    symbol: S_q
    cases:
      - {when: "curve == 'other'", value: sn_knee, clause: "A.2.3.1"}
      - {value: "hse_curves[curve].knee"}
    examples:
      - {given: {sn_curve: [D, other], sn_knee: [missing, 0 MPa]}, value: [53.4 MPa, 0 MPa]}
      - given: {sn_curve: [D, D, other], sn_knee: [missing, missing, 40 MPa], exposure: [unprotected, air, air]}
        alternative: I5
        value: [0 MPa, 53.4 MPa, 40 MPa]

  - id: corrosion_factor
    clause: "A.2.4.6"
    title: Factor on the damage for sea water
    per: detail
    symbol: f_{cor}
    readings: [I5]
    cases:
      - {when: "exposure == 'unprotected'", value: 2, title: Endurance is halved}
      - {value: 1}
    examples:
      - {given: {exposure: [unprotected, coated_ballast_tank, air]}, value: [2, 1, 1]}
      - {given: {}, status: missing}

  - id: coating_is_provided
    clause: "A.2.4.6"
    title: A joint in sea water is coated
    per: detail
    group: stress_extraction
    when: exposure == 'coated_ballast_tank'
    otherwise: No credit is taken for a coating.
    declare: The joint is protected from sea water by a suitable coating.
    examples:
      - {given: {exposure: [coated_ballast_tank, air, unprotected]}, status: [missing, not_applicable, not_applicable]}
