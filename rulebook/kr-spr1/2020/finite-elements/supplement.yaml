# Chapter 1, 405.2 and 406, where the stress of the elastic ship is read from finite element results.
include:
  - {file: finite-elements/read-out-points.yaml, with: {clause: Ch 1 406.3, source: Annex 3-3}}
  - file: finite-elements/hot-spots.yaml
    with: {clause: Ch 1 406.3, mesh_clause: Ch 1 405.2, cases_clause: Ch 1 402.1, group: stress_calculation}
  - {file: finite-elements/screening.yaml, with: {clause: Ch 1 101.1, group: stress_calculation}}

constants:
  principal_sector:
    {clause: Ch 1 406.3, title: Sector about the normal to the toe, value: 60 deg, symbol: "\\varphi_{max}", readings: [F5]}

override:
  elastic_response: {value: "either(from_model.response, transformed.response, transfer_functions)"}

substitute: {hot_spot_mesh_ratio: mesh_ratio_used}

rules:
  - id: model_is_not_run_in_time
    clause: Ch 2 101.2
    title: Finite element results are not given with time series
    force: validity
    require: not (has_model and from_series)
    message: Both finite_elements and wave_runs are given. Keep one, or make two assessments.
    examples:
      - {given: {has_model: yes, from_series: no}, status: pass}
      - {given: {from_series: yes}, status: pass}
      - {given: {has_model: yes, from_series: yes}, status: fail}

  - id: model_mesh_ratio
    clause: Ch 1 405.2
    title: Largest ratio of element size to plate thickness at the model's hot spots
    symbol: "(l_{hs}/t)_{FE}"
    when: any(is_from_model)
    value: greatest(mesh.longest_side / mesh.thickness, is_from_model)
    examples:
      - {given: {is_from_model: yes, mesh.thickness: 20 mm, mesh.longest_side: [20 mm, 22 mm]}, value: 1.1}

  - id: mesh_ratio_used
    clause: Ch 1 405.2
    title: Largest ratio of element size to plate thickness at a hot spot
    symbol: "(l_{hs}/t)_{used}"
    cases:
      - {when: not any(is_from_model), value: hot_spot_mesh_ratio, title: As stated}
      - {when: all(is_from_model) and not given(hot_spot_mesh_ratio), value: model_mesh_ratio, title: From the model}
      - {value: "max(hot_spot_mesh_ratio, model_mesh_ratio)", title: The greater of the two}
    examples:
      - {given: {is_from_model: no, hot_spot_mesh_ratio: 0.9}, value: 0.9}
      - {given: {is_from_model: yes, model_mesh_ratio: 1.1}, value: 1.1}
      - {given: {is_from_model: yes, model_mesh_ratio: 1.1, hot_spot_mesh_ratio: 0.9}, value: 1.1}
      - {given: {is_from_model: yes, model_mesh_ratio: 0.8, hot_spot_mesh_ratio: 0.9}, value: 0.9}
      - {given: {is_from_model: [yes, no], model_mesh_ratio: 1.1}, status: missing}

  - when: is_from_model
    otherwise: The stress is not read from finite element results.
    per: detail
    clause: Ch 1 405.2
    rules:
      - id: model_has_the_details_thickness
        title: The plate in the model has the detail's thickness as built
        force: screen
        reviewer_only: yes
        unit: mm
        require: within(mesh.thickness, thickness, thickness_tolerance)
        message: >-
          The plate in the model is {mesh.thickness} thick, and the detail's is {thickness}. The toe may be on another plate, or
          the unit of length may be wrong.
        evidence: The model's plate is that of the detail, and its thickness does not understate the damage.
        examples:
          - {given: {is_from_model: yes, thickness: 20 mm, mesh.thickness: [20.2 mm, 20.201 mm, 19.7 mm]}, status: [pass, review, review]}

  - per: detail, condition, surface
    clause: Ch 2 204.2
    rules:
      - id: surface_air
        title: Damage with springing in air, on each surface
        when: surface_is_assessed
        calculator: toe_damage
        with:
          {toe: toe.stresses, part: surface.id, wide_band: benasciutti_tovo,
           constant: air_constant, knee: knee, slope: slope, slope_change: slope_change, stress_factor: stress_factor,
           scatter: environment.scatter, heading_probabilities: heading_probabilities, spreading_exponent: spreading_exponent,
           speed: speed, gravity: gravity, duration: ship.design_life}

      - id: surface_corrosive
        title: Damage with springing in a corrosive environment, on each surface
        when: surface_is_assessed
        calculator: toe_damage
        with:
          {toe: toe.stresses, part: surface.id, wide_band: benasciutti_tovo,
           constant: corrosive_constant, knee: 0 MPa, slope: slope, slope_change: 0, stress_factor: stress_factor,
           scatter: environment.scatter, heading_probabilities: heading_probabilities, spreading_exponent: spreading_exponent,
           speed: speed, gravity: gravity, duration: ship.design_life}

  - id: surface_damage
    clause: Ch 2 204.1
    title: Long-term damage with springing on the surface, at the assessment's own speed
    per: detail, surface
    symbol: "D_{surface}"
    result: surface_damage
    when: surface_is_assessed
    value: sum(condition.fraction * ((1 - corrosive_share) * surface_air.damage + corrosive_share * surface_corrosive.damage))
    examples:
      - given:
          {surface_is_assessed: yes, corrosive_share: 0.25, condition.fraction: 0.5, surface_air.damage: 0.4,
           surface_corrosive.damage: 1.2}
        value: 0.3

  - when: has_model
    rules:
      - id: from_model
        clause: Ch 1 406.3
        also: [Ch 1 406.1, Ch 1 406.2]
        title: Elastic stress transfer functions from the finite element results
        calculator: model_response
        with: {toe: toe.stresses, part: governing_surface, others: transfer_functions, name: "'transfer_functions'"}

      - id: screening
        clause: Ch 1 101.1
        title: Damage of every element of the model
        calculator: model_screening
        with:
          model: finite_elements
          readouts: read_out.readouts
          scatter: environment.scatter
          heading_probabilities: heading_probabilities
          speed: speed
          gravity: gravity
          spreading_exponent: spreading_exponent
          durations: condition.fraction * ship.design_life
          slope: kr_curves['D'].m
          constant: kr_curves['D'].K2
          knee: kr_curves['D'].knee
          slope_change: slope_change
          wide_band: benasciutti_tovo
          reference_thickness: reference_thickness
          thickness_exponent: joints['transverse_attachment'].as_welded
          reach: toe_reach

  - id: assessed_damage
    clause: Ch 2 204.1
    title: Greatest damage with springing of a submitted detail
    symbol: "D_{max}"
    value: greatest(elastic_damage)
    examples:
      - {given: {elastic_damage: [0.2, 0.7]}, value: 0.7}
