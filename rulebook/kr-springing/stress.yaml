# Chapter 1, 406, and Chapter 2, 103.1: from the submitted stress to the one that enters the S-N curve.
constants:
  reference_thickness: {clause: Ch 2 103.1, title: Reference thickness, value: 22 mm, symbol: "t_{ref}"}

tables:
  joints:
    clause: Ch 2 103.1
    also: [Ch 1 406.3]
    secondary: yes
    title: Thickness exponent (Pt 13, Ch 9, Sec 3, Table 1) and S-N curve (Annex 3-3) by joint
    keys: {joint: text}
    columns: {as_welded: "-", treated: "-", curve: text}
    rows:
      - [cruciform, 0.25, 0.2, D]
      - [transverse_attachment, 0.25, 0.2, D]
      - [transverse_butt, 0.2, 0.1, D]
      - [longitudinal_weld, 0.1, 0.1, D]
      - [attachment_to_plate_edge, 0.1, 0.1, D]
      - [attachment_on_flat_bar_or_bulb, 0, 0, D]
      - [longitudinal_attachment, 0.2, 0.1, D]
      - [supported_longitudinal_attachment, 0.1, 0, D]
      - [cut_edge, 0.1, 0.1, C]
      - [ground_edge, 0.1, 0.1, B]
      - [rolled_edge, 0, 0, C]
    sums: {as_welded: 1.4, treated: 1.0}

rules:
  - id: modes_are_verified
    clause: Ch 1 406.1
    title: The modes come from a vibration analysis, and are verified
    group: stress_calculation
    when: stress_method == 'modal_superposition'
    otherwise: The stresses do not come from modal superposition.
    declare: The modes were chosen from a vibration analysis of the hull, and verified to hold no spurious local deformation.
    examples:
      - {given: {stress_method: modal_superposition}, status: missing}
      - {given: {stress_method: load_conversion}, status: not_applicable}

  - id: hull_girder_loads_govern
    clause: Ch 1 406.2
    title: Load conversion suits the detail
    per: detail
    group: stress_calculation
    when: stress_method == 'load_conversion'
    otherwise: The stresses do not come from load conversion.
    declare: >-
      The stress factors come from unit hull girder loads at the detail's own section. Hull girder loads govern its stress, or
      wave pressure and inertia are allowed for.
    examples:
      - {given: {stress_method: load_conversion}, status: missing}
      - {given: {stress_method: modal_superposition}, status: not_applicable}

  - id: stresses_are_hot_spot
    clause: Ch 1 406.3
    title: The hot-spot stress follows Annex 3-3
    per: detail
    group: stress_calculation
    rests_on: [fatigue_life]
    declare: The submitted stress, times any concentration factor given, is the hot-spot or edge stress of Annex 3-3.

  - id: concentration
    clause: Ch 1 101.3
    title: Stress concentration factor applied
    per: detail
    symbol: K
    cases:
      - {when: is_nominal or given(stress_concentration), value: stress_concentration, title: Nominal stress}
      - {value: 1, title: Hot-spot stress}
    examples:
      - {given: {stress_concentration: [1.8, missing]}, value: [1.8, 1]}
      - {given: {stress_method: beam_model}, status: missing}

  - id: joint_exponent
    clause: Ch 2 103.1
    title: Thickness exponent of the joint
    per: detail
    symbol: "n_{joint}"
    secondary: yes
    when: given(joint_type)
    value: joints[joint_type].treated if weld_treated else joints[joint_type].as_welded
    examples:
      - {given: {joint_type: transverse_butt, weld_treated: [no, yes, missing]}, value: [0.2, 0.1, 0.2]}
      - given:
          joint_type: [cruciform, transverse_attachment, longitudinal_weld, attachment_to_plate_edge, attachment_on_flat_bar_or_bulb,
                       longitudinal_attachment, supported_longitudinal_attachment, cut_edge, ground_edge, rolled_edge]
        value: [0.25, 0.25, 0.1, 0.1, 0, 0.2, 0.1, 0.1, 0.1, 0]

  - id: thickness_factor
    clause: Ch 2 103.1
    title: Thickness effect
    per: detail
    symbol: "f_{thick}"
    cases:
      - when: thickness > reference_thickness
        value: (thickness / reference_thickness) ** either(thickness_exponent, joint_exponent)
        title: Above the reference thickness
      - {value: 1}
    examples:
      - {given: {thickness: [44 mm, 88 mm, 11 mm], thickness_exponent: [0.25, 0.1, 0.25]}, value: [1.189207, 1.148698, 1]}
      - {given: {thickness: 44 mm, joint_type: transverse_butt}, value: 1.148698, source: The fifth root of 2}
      - {given: {thickness: [22 mm, 22.1 mm]}, status: [pass, missing], source: No exponent is needed at 22 mm}

  - id: stress_factor
    clause: Ch 2 103.1
    title: Factor on the submitted stress
    per: detail
    symbol: "f_{\\sigma}"
    value: thickness_factor * concentration
    examples:
      - {given: {thickness_factor: 1.1, concentration: 1.5}, value: 1.65}

  - id: exponent_suits_joint
    clause: Ch 2 103.1
    title: The thickness exponent is no lower than the joint's
    per: detail
    force: screen
    when: given(thickness_exponent) and given(joint_type)
    otherwise: The exponent and the joint are not both given.
    require: thickness_exponent >= joint_exponent
    message: The exponent is {thickness_exponent}, where the joint gives {joint_exponent}.
    evidence: KR agrees to the lower exponent.
    examples:
      - {given: {joint_type: cruciform, thickness_exponent: [0.25, 0.249, missing]}, status: [pass, review, not_applicable]}

  - id: joint_is_declared
    clause: Ch 2 103.1
    also: [Ch 1 406.3]
    title: The S-N curve and the thickness exponent suit the joint
    per: detail
    group: stress_calculation
    when: not given(joint_type)
    otherwise: They are checked against the joint.
    rests_on: [sn_curve, joint_type, thickness_exponent]
    declare: >-
      The curve is D for a weld, C for a plate edge, or B for a ground edge. The exponent is that of Pt 13, Ch 9, Sec 3, Table 1.
    examples:
      - {given: {joint_type: [missing, cruciform]}, status: [missing, not_applicable]}

  - id: treatment_is_specified
    clause: Ch 2 103.1
    title: The treatment of the weld is specified
    per: detail
    group: stress_calculation
    when: weld_treated
    otherwise: The joint is taken as welded.
    declare: The drawings specify the treatment of the weld, and the joint is not the end connection of a longitudinal.
    examples:
      - {given: {weld_treated: [yes, no]}, status: [missing, not_applicable]}
