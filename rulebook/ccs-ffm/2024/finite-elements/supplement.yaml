# 5.3, where the membrane and bending stresses of the spectral method are read from finite element results.
include:
  - {file: finite-elements/read-out-points.yaml, with: {clause: "5.1.2", source: the CCS guidelines for spectral fatigue assessment}}
  - file: finite-elements/hot-spots.yaml
    with: {clause: "5.3.2", mesh_clause: "5.3.1", cases_clause: "5.4.3", group: stress_analysis}
  - {file: finite-elements/screening.yaml, with: {clause: "2.2.1", group: stress_analysis}}
  - {file: common/hse-curves.yaml, with: {clause: "2.2.1", secondary: yes, readings: F4}}

constants:
  principal_sector:
    {clause: "5.3.2", title: "Sector of the first principal stress, which may act in any direction", value: 90 deg, symbol: "\\varphi_{max}"}

substitute: {transfer_functions: membrane_response, crack.bending_ratio: bending_ratio_used}

override:
  no_spectral_inputs:
    require: >-
      method != 'spectral'
      and not (has_model or given(transfer_functions) or given(speed) or any(given(static_stresses.static_stress)))
    message: >-
      The method is the equivalent design wave, so finite_elements, transfer_functions, speed and static_stresses would go unread.
      Remove them, or move them to a second assessment under this rule.

rules:
  - when: has_model
    rules:
      - id: from_model
        clause: "5.3.2"
        title: Membrane stress transfer functions from the finite element results
        readings: [F6]
        calculator: model_response
        with: {toe: toe.stresses, part: "'membrane'", others: transfer_functions}

      - id: screening
        clause: "2.2.1"
        title: Damage of every element of the model
        calculator: model_screening
        with:
          model: finite_elements
          readouts: read_out.readouts
          scatter: environment.scatter
          speed: moment_speed
          gravity: gravity
          spreading_exponent: 0
          durations: condition.fraction * ship.design_life
          slope: hse_curves['D'].m
          constant: hse_curves['D'].K2
          knee: hse_curves['D'].knee
          slope_change: slope_change
          reference_thickness: 22 mm
          thickness_exponent: 0.25
          reach: toe_reach

  - id: membrane_response
    clause: "5.3.2"
    title: The transfer functions of the membrane stress
    symbol: H_m
    value: either(from_model.response, transfer_functions)

  - id: on_surface
    clause: "5.3.2"
    title: Sum of the ranges on each surface, in MPa, to the power m
    per: detail, condition, surface
    when: surface_is_assessed
    calculator: toe_damage
    with:
      {toe: toe.stresses, part: surface.id, scatter: environment.scatter, speed: moment_speed, gravity: gravity,
       spreading_exponent: 0, duration: ship.design_life, stress_factor: 1, slope: growth_exponent, constant: 1, knee: 0 MPa,
       slope_change: 0}

  - id: in_membrane
    clause: "5.3.2"
    title: Sum of the membrane ranges, in MPa, to the power m
    per: detail, condition
    when: is_from_model
    calculator: toe_damage
    with:
      {toe: toe.stresses, part: "'membrane'", scatter: environment.scatter, speed: moment_speed, gravity: gravity,
       spreading_exponent: 0, duration: ship.design_life, stress_factor: 1, slope: growth_exponent, constant: 1, knee: 0 MPa,
       slope_change: 0}

  - id: surface_damage
    clause: "5.3.2"
    title: Sum of the ranges on the surface to the power m, over that of the membrane ranges
    per: detail, surface
    symbol: "S_{surface}/S_m"
    when: surface_is_assessed
    value: sum(condition.fraction * on_surface.damage) / sum(condition.fraction * in_membrane.damage)
    examples:
      - given: {is_from_model: yes, surface_is_assessed: yes, condition.fraction: 0.4, on_surface.damage: 6, in_membrane.damage: 4}
        value: 1.5

  - when: is_from_model
    otherwise: The stress is not read from finite element results.
    per: detail
    rules:
      - id: model_bending_ratio
        clause: "5.3.2"
        title: Bending stress over membrane stress, from the model
        symbol: "(\\sigma_b/\\sigma_m)_{FE}"
        result: bending_ratio
        readings: [F6]
        value: greatest(surface_damage, surface_is_assessed) ** (1 / growth_exponent) - 1
        examples:
          - {given: {is_from_model: yes, surface_is_assessed: yes, surface_damage: [0.512, 1.728]}, value: 0.2, source: "1.2³ = 1.728"}

      - id: model_has_the_details_thickness
        clause: "5.3.1"
        title: The plate in the model has the detail's thickness
        force: screen
        reviewer_only: yes
        unit: mm
        # The model may have net scantlings.
        require: thickness - 4 mm <= mesh.thickness <= (1 + thickness_tolerance) * thickness
        message: >-
          The plate in the model is {mesh.thickness} thick, and the detail's is {thickness}. The toe may be on another plate, or
          the unit of length may be wrong.
        evidence: The model's plate is that of the detail, and its thickness does not understate the stress.
        examples:
          - given: {is_from_model: yes, thickness: 20 mm, mesh.thickness: [16 mm, 15.999 mm, 20.2 mm, 20.201 mm]}
            status: [pass, review, pass, review]

  - id: bending_ratio_used
    clause: "5.3.2"
    title: Bending stress over membrane stress
    per: crack
    symbol: "(\\sigma_b/\\sigma_m)_{used}"
    readings: [F6]
    cases:
      - {when: not is_from_model, value: crack.bending_ratio, title: As stated}
      - when: given(crack.bending_ratio) and abs(crack.bending_ratio) > abs(model_bending_ratio)
        value: abs(crack.bending_ratio)
        title: "As stated, since that is more"
      - {value: model_bending_ratio, title: From the model}
    examples:
      - {given: {is_from_model: yes, model_bending_ratio: 0.2, crack.bending_ratio: [missing, 0.1, 0.3, -0.3]}, value: [0.2, 0.2, 0.3, 0.3]}
      - {given: {is_from_model: no, crack.bending_ratio: -0.1}, value: -0.1}

  - id: assessed_damage
    clause: "2.2.1"
    title: Greatest damage of an element near a submitted hot spot
    symbol: "D_{max}"
    value: screening.damage_near

readings:
  - id: F6
    clause: "5.3.2"
    title: Membrane and bending stress from shell elements
    printed: The crack solutions take a membrane and a bending stress, but the transfer function is that of one principal stress.
    applied: >-
      The transfer function is the first principal stress of the mean of the two surfaces, at the toe. The bending ratio is the
      one with which membrane plus bending gives the governing surface's sum of ranges to the power m. A stated ratio is used
      only if it is larger.
    why: >-
      The ratio differs from wave to wave, and crack growth weighs the ranges by that power. The stress at the toe is no less
      than the nominal one.
