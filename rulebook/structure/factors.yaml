# The stress per unit bending moment of a detail that names its stiffener, by beam theory at the top of the profile.
# Include after optional.yaml, with its clause and state, and with an expression that says whether the detail's submitted
# stress is at the hot spot (is_hot_spot). The reader of stress factors takes section_vertical_factor,
# section_horizontal_factor and section_x by these names.
inputs:
  assessment:
    positive_vertical_moment: {title: What a positive vertical moment is, remark: with a structure, choices: [hogging, sagging]}
    positive_horizontal_moment:
      {title: What a positive horizontal moment does, remark: with a structure, choices: [stretches_port, stretches_starboard]}
  detail:
    girder_concentration:
      title: Stress concentration in the factors for hull girder bending
      remark: with a stiffener; a hot-spot stress needs it before its factors can follow from the section
      min: 1
      max: 20
      symbol: K_g

include:
  - file: structure/typed-factor.yaml
    with: {clause: "${clause}", way: vertical, usual: hogging, opposite: sagging}
  - file: structure/typed-factor.yaml
    with: {clause: "${clause}", way: horizontal, usual: stretches_port, opposite: stretches_starboard}

rules:
  - clause: ${clause}
    per: detail
    when: given(stiffener)
    rules:
      - id: nominal_vertical_factor
        title: Nominal stress per unit hogging moment
        symbol: a_v
        unit: MPa/(MN*m)
        value: (flange_z at stiffener - ${state}_neutral_axis at stiffener) / ${state}_vertical_inertia at stiffener
        examples:
          - given: {stiffener.id: S, stiffener: S, flange_z: 18 m, "${state}_neutral_axis": 8 m, "${state}_vertical_inertia": 200 m4}
            value: 0.05 MPa/(MN*m)

      - id: nominal_horizontal_factor
        title: Nominal stress per unit moment that stretches the port side; a detail with a negative y lies to starboard
        symbol: a_h
        unit: MPa/(MN*m)
        cases:
          - {when: "given(y) and y < 0", value: "-abs(flange_y at stiffener) / ${state}_horizontal_inertia at stiffener"}
          - {value: "flange_y at stiffener / ${state}_horizontal_inertia at stiffener"}
        examples:
          - given: {stiffener.id: S, stiffener: S, flange_y: 20 m, y: [missing, 0 m, -20 m], "${state}_horizontal_inertia": 400 m4}
            value: [0.05 MPa/(MN*m), 0.05 MPa/(MN*m), -0.05 MPa/(MN*m)]

      - id: greatest_vertical_factor
        title: The section's stress per unit vertical moment, at the baseline
        symbol: a_{v,0}
        unit: MPa/(MN*m)
        value: ${state}_neutral_axis at stiffener / ${state}_vertical_inertia at stiffener
        examples:
          - {given: {stiffener.id: S, stiffener: S, "${state}_neutral_axis": 8 m, "${state}_vertical_inertia": 200 m4}, value: 0.04 MPa/(MN*m)}

      - id: greatest_horizontal_factor
        title: The section's stress per unit horizontal moment, at the side
        symbol: a_{h,0}
        unit: MPa/(MN*m)
        value: section_breadth at stiffener / 2 / ${state}_horizontal_inertia at stiffener
        examples:
          - {given: {stiffener.id: S, stiffener: S, section_breadth: 40 m, "${state}_horizontal_inertia": 400 m4}, value: 0.05 MPa/(MN*m)}

      - id: stress_is_at_hot_spot
        title: The submitted stress holds the stress concentration
        value: ${is_hot_spot}

      - id: concentration_in_factors
        title: Stress concentration in factors that follow from the section
        symbol: K
        value: girder_concentration if stress_is_at_hot_spot else either(girder_concentration, 1)
        examples:
          - {given: {stiffener: S, stress_is_at_hot_spot: [yes, no, no], girder_concentration: [1.3, 1.2, missing]}, value: [1.3, 1.2, 1]}
          - {given: {stiffener: S, stress_is_at_hot_spot: yes}, status: missing}
