# Appendix 3 and 7.2: from the model's stresses to the fatigue stress range.
constants:
  near_point: {clause: "A.3.6", title: First read-out point in plate thicknesses from the toe, value: 0.5, symbol: x_1}
  middle_point: {clause: "A.3.6", title: Second read-out point, value: 1.5, symbol: x_2}
  far_point: {clause: "A.3.6", title: Third read-out point, value: 2.5, symbol: x_3}
  fit_far_point: {clause: "A.3.6", title: The line is fitted to the third point too, type: flag, value: no, readings: [I9]}
  principal_sector: {clause: "A.3.4", title: Sector about the normal to the toe, value: 60 deg, symbol: "\\varphi_{max}"}
  reference_thickness: {clause: "A.2.4.4", title: Reference thickness, value: 22 mm, symbol: "t_{ref}"}

rules:
  - id: one_source_of_stress
    clause: "6.1.1"
    title: The stress is given in one way
    force: validity
    require: not (given(readouts) and given(transfer_functions))
    message: Both readouts and transfer_functions are given. Keep one, or make two assessments.
    examples:
      - {given: {readouts: file}, status: pass}
      - {given: {transfer_functions: file}, status: pass}
      - {given: {readouts: file, transfer_functions: file}, status: fail}

  - when: given(readouts)
    rules:
      - id: readouts_are_not_nominal
        clause: "A.2.4.7"
        title: Read-outs give a hot-spot stress
        per: detail
        force: validity
        when: given(stress_type)
        require: stress_type == 'hot_spot'
        message: >-
          The stress is called nominal, but readouts give a hot-spot stress. Correct stress_type, or move the detail to an
          assessment with transfer_functions.
        examples:
          - {given: {readouts: file, stress_type: [hot_spot, nominal, missing]}, status: [pass, fail, not_applicable]}
          - {given: {stress_type: nominal}, status: not_applicable}

      - id: hot_spot
        clause: "A.3.6"
        also: ["A.3.4"]
        title: Hot-spot stress from the read-out points
        readings: [I9]
        calculator: hot_spot_response
        with:
          readouts: readouts
          near: near_point
          middle: middle_point
          far: far_point
          use_far: fit_far_point
          sector: principal_sector

      - id: trend
        clause: "A.3.6"
        title: How the stress changes towards the toe
        per: detail, condition
        calculator: readout_trend
        with: {readouts: readouts, near: near_point, middle: middle_point}

      - id: stress_rises_to_toe
        clause: "A.3.6"
        title: The stress does not fall towards the toe
        per: detail, condition
        force: screen
        otherwise: The stress is not given at read-out points.
        require: trend.rise >= 0.95
        message: The stress falls towards the toe, so extrapolation lowers it further. The points may be in reverse order.
        evidence: The distances are measured from the toe, and the stress does fall towards it.
        examples:
          - {given: {readouts: file, trend.rise: [0.95, 0.949]}, status: [pass, review]}
          - {given: {}, status: not_applicable}

  - id: stress_response
    clause: "6.1.1"
    title: The stress transfer functions used
    symbol: H_\sigma
    value: either(hot_spot.response, transfer_functions)

  - id: is_nominal
    clause: "A.2.4.7"
    title: The stress is stated to be nominal
    per: detail
    value: given(stress_type) and stress_type == 'nominal'
    examples:
      - {given: {stress_type: [nominal, hot_spot, missing]}, value: [yes, no, no]}

  - when: not is_nominal
    otherwise: The stress is nominal.
    per: detail
    rules:
      - id: hot_spot_method
        clause: "5.9.5.1"
        also: ["A.3.1", "A.3.2", "A.3.3", "A.3.5"]
        title: Hot-spot stress and mesh follow the IIW recommendation
        group: stress_extraction
        declare: >-
          The hot spot is treated as type a or b, with the stress and the element size of IIW-1823-07, and the weld is of a kind
          that the method covers.
        examples:
          - {given: {stress_type: [nominal, hot_spot]}, status: [not_applicable, missing]}

      - id: principal_stress_used
        clause: "A.3.4"
        title: The principal stress near the normal to the toe is used
        group: stress_extraction
        declare: >-
          Under biaxial stress the principal stress used is the one that lies at most 60° from the toe's normal, and the other
          one is assessed where it matters.
        examples:
          - {given: {stress_type: [nominal, hot_spot]}, status: [not_applicable, missing]}

      - id: extrapolated_to_toe
        clause: "A.3.6"
        title: Stress is extrapolated to the toe
        group: stress_extraction
        declare: >-
          In a t × t mesh, stresses are read at 0.5 t, 1.5 t and 2.5 t for linear extrapolation to the toe; another mesh follows
          IIW-1823-07.
        examples:
          - {given: {stress_type: [nominal, hot_spot]}, status: [not_applicable, missing]}

  - id: thickness_factor
    clause: "A.2.4.4"
    title: Thickness effect
    per: detail
    symbol: f_{thickness}
    readings: [I4]
    value: max(1, net_thickness / reference_thickness) ** 0.25
    examples:
      - {given: {net_thickness: [44 mm, 22 mm, 12 mm]}, value: [1.18921, 1, 1], source: The fourth root of 2}
      - {given: {thickness: 44 mm}, status: missing}

  - id: net_thickness_is_credible
    clause: "A.2.4.4"
    title: The net thickness is a little under the thickness as built
    per: detail
    force: screen
    when: given(thickness)
    otherwise: No thickness as built is given.
    require: 0 mm <= thickness - net_thickness <= 4 mm
    unit: mm
    message: The net thickness, {net_thickness}, is not {thickness} less half of a usual corrosion addition.
    evidence: The net thickness is right, for the corrosion addition of this member.
    examples:
      - {given: {thickness: 30 mm, net_thickness: [30 mm, 26 mm, 25.99 mm, 30.01 mm]}, status: [pass, pass, review, review]}
      - {given: {net_thickness: 20 mm}, status: not_applicable}

  - id: mean_stress_factor
    clause: "7.2.1"
    also: ["A.2.4.5"]
    title: Mean stress effect
    per: detail, condition
    symbol: f_{mean}
    value: either(stress_corrections.f_mean, f_mean)
    examples:
      - {given: {f_mean: 0.9, stress_corrections.f_mean: [0.8, missing]}, value: [0.8, 0.9]}
      - {given: {}, value: 1}

  - id: material_factor
    clause: "7.2.1"
    title: Material effect
    per: detail, condition
    symbol: f_{material}
    value: either(stress_corrections.f_material, f_material)
    examples:
      - {given: {f_material: 0.9, stress_corrections.f_material: [0.8, missing]}, value: [0.8, 0.9]}
      - {given: {}, value: 1}

  - id: stress_factor
    clause: "7.2.1"
    title: Factor on the stress range
    per: detail, condition
    symbol: f_\sigma
    readings: [I4]
    value: mean_stress_factor * thickness_factor * material_factor
    examples:
      - {given: {f_mean: 0.9, f_material: 1.1, thickness_factor: 1.2}, value: 1.188}

  - id: stress_is_not_reduced
    clause: "7.3.1"
    title: No factor lowers the stress range
    per: detail, condition
    force: screen
    require: min(mean_stress_factor, material_factor) >= 1
    message: A mean stress or material factor below 1 is typed in, and cuts the damage steeply.
    evidence: The factors are worked out to the IRS rules, and IRS agrees to them.
    examples:
      - {given: {f_mean: 1, f_material: 1}, status: pass}
      - {given: {f_mean: 0.999, f_material: 1.2}, status: review}
      - {given: {f_material: 0.9}, status: review}
      - {given: {f_mean: 0.9}, declared: yes, status: declared}

  - id: stress_factors_are_credible
    clause: "7.3.1"
    title: The factors leave at least a quarter of the stress range
    per: detail, condition
    force: screen
    require: mean_stress_factor * material_factor >= 0.25
    message: The mean stress and material factors leave almost no damage. Correct them, or have IRS rule on them.
    examples:
      - {given: {f_mean: 0.5, f_material: 0.5}, status: pass}
      - {given: {f_mean: 0.499, f_material: 0.5}, declared: yes, status: review}

  - id: adjustments_agreed
    clause: "7.3.1"
    also: ["A.2.4.5"]
    title: Adjustments are agreed with IRS
    force: society
    group: society_agreements
    rests_on: [f_mean, f_material, stress_corrections.f_mean, stress_corrections.f_material]
    declare: >-
      IRS agrees to how mean stress, thickness, corrosion protection and any weld improvement are taken into account.
