# 5.9 and Appendix 3, where the stress is read from finite element results.
include:
  - file: finite-elements/hot-spots.yaml
    with: {clause: "A.3.6", mesh_clause: "A.3.6", cases_clause: "5.9.2.1", group: stress_extraction}
  - {file: finite-elements/screening.yaml, with: {clause: "1.1.3", group: stress_extraction}}

override:
  stress_response: {value: "either(from_model.response, hot_spot.response, transfer_functions)"}
  is_hot_spot: {value: "is_read_out or (given(stress_type) and stress_type == 'hot_spot')"}
  class_allowed:
    cases:
      - when: not is_read_out and given(joint) and joint_classes[joint].curve in ['B', 'C']
        value: joint_class
        title: No weld toe across the stress
      - {when: is_hot_spot, value: "'D'", title: Hot-spot stress}
      - {value: joint_class, title: Nominal stress}
  extrapolated_to_toe:
    when: not is_nominal and not is_from_model
    otherwise: The stress is nominal, or is extrapolated here from the finite element results.
  load_cases_are_complete:
    declare: >-
      The hydrostatic cases are solved. For any detail that is not read from the finite element results, so are the real and
      imaginary parts of each condition, heading and frequency.
  hot_spot_method: {rests_on: [stress_response]}
  principal_stress_used: {rests_on: [stress_response]}
  nonlinear_effects_corrected: {rests_on: [stress_response]}
  unit_wave_amplitude: {rests_on: [stress_response]}

rules:
  - id: model_is_not_read_out_twice
    clause: "6.1.1"
    title: Finite element results are not given with read-outs
    force: validity
    require: not (given(readouts) and has_model)
    message: Both readouts and finite_elements are given. Keep one, or make two assessments.
    examples:
      - {given: {has_model: yes}, status: pass}
      - {given: {readouts: file}, status: pass}
      - {given: {readouts: file, has_model: yes}, status: fail}

  - id: is_read_out
    clause: "A.3.6"
    title: The stress is read out ahead of a weld toe
    per: detail
    value: is_from_model or given(readouts)
    examples:
      - {given: {is_from_model: [yes, no]}, value: [yes, no]}
      - {given: {readouts: file}, value: yes}

  - when: is_from_model
    otherwise: The stress is not read from finite element results.
    per: detail
    rules:
      - id: model_stress_is_not_nominal
        clause: "A.2.4.7"
        title: Finite element results give a hot-spot stress
        force: validity
        require: not is_nominal
        message: >-
          The stress is called nominal, but the detail has a hot spot in finite_elements. Correct stress_type, or give the detail
          under transfer_functions.
        examples:
          - {given: {is_from_model: yes, stress_type: [hot_spot, nominal, missing]}, status: [pass, fail, pass]}

      - id: model_has_the_details_thickness
        clause: "A.3.6"
        title: The plate in the model has the detail's thickness, net or as built
        force: screen
        reviewer_only: yes
        unit: mm
        where:
          as_built: either(thickness, net_thickness + 4 mm)
        symbols: {as_built: "t_{built}"}
        require: (1 - thickness_tolerance) * net_thickness <= mesh.thickness <= (1 + thickness_tolerance) * as_built
        message: >-
          The plate in the model is {mesh.thickness} thick, and the detail's net thickness is {net_thickness}. The toe may be on
          another plate, or the unit of length may be wrong.
        evidence: The model's plate is that of the detail, and its thickness does not understate the damage.
        examples:
          - given: {is_from_model: yes, net_thickness: 16 mm, mesh.thickness: [15.84 mm, 15.839 mm, 20.2 mm, 20.201 mm]}
            status: [pass, review, pass, review]
          - given: {is_from_model: yes, net_thickness: 16 mm, thickness: 17 mm, mesh.thickness: [17 mm, 18 mm]}
            status: [pass, review]

  - id: on_surface
    clause: "7.5.2"
    title: Damage on each surface over all sea states and headings
    per: detail, condition, surface
    when: surface_is_assessed
    calculator: toe_damage
    with:
      {toe: toe.stresses, part: surface.id, scatter: environment.scatter, speed: speed, gravity: gravity,
       duration: ship.design_life, stress_factor: stress_factor, slope: slope, constant: curve_constant, knee: knee,
       slope_change: slope_change, spreading_exponent: spreading_exponent, wide_band: wirsching_light}

  - id: surface_damage
    clause: "7.6.1"
    title: Combined damage on the surface
    per: detail, surface
    symbol: "D_{surface}"
    result: surface_damage
    when: surface_is_assessed
    value: corrosion_factor * sum(condition.fraction * on_surface.damage)
    examples:
      - {given: {surface_is_assessed: yes, corrosion_factor: 2, condition.fraction: 0.4, on_surface.damage: 0.5}, value: 0.4}

  - when: has_model
    rules:
      - id: from_model
        clause: "A.3.6"
        also: ["A.3.4", "5.9.5.1"]
        title: Stress transfer functions from the finite element results
        readings: [I9]
        calculator: model_response
        with: {toe: toe.stresses, part: governing_surface, others: transfer_functions}

      - id: screening
        clause: "1.1.3"
        title: Damage of every element of the model
        calculator: model_screening
        with:
          model: finite_elements
          readouts: read_out.readouts
          scatter: environment.scatter
          speed: speed
          gravity: gravity
          spreading_exponent: spreading_exponent
          durations: condition.fraction * ship.design_life
          slope: hse_curves['D'].m
          constant: hse_curves['D'].K2
          knee: hse_curves['D'].knee
          slope_change: slope_change
          wide_band: wirsching_light
          reference_thickness: reference_thickness
          thickness_exponent: 0.25
          reach: toe_reach

  - id: assessed_damage
    clause: "7.6.1"
    title: Greatest damage of a submitted detail
    symbol: "D_{max}"
    value: greatest(damage)
    examples:
      - {given: {damage: [0.2, 0.7]}, value: 0.7}
