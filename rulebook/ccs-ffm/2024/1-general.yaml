# Section 1, with 2.1 and 2.2: application, notation, materials and scope.
constants:
  in_force: {clause: Cover, title: First day of the guidelines, type: date, value: 2024-01-01}
  states_sea_area: {clause: "1.1.2", title: The notation names the sea area by either method, type: flag, value: yes}
  fraction_tolerance: {clause: "5.4.9", title: Tolerance on the sum of the fractions, value: 0.001, readings: [G6], symbol: \delta_c}
  intensity_unit: {clause: "1.3.4", title: Unit of K in the growth law, value: 1 MPa*m^0.5, symbol: K_1}

rules:
  - id: edition_is_in_force
    clause: Cover
    title: A new ship is contracted under this edition
    force: society
    when: stage == 'new'
    otherwise: The ship is in service, for which 3.1.3 provides whatever its age.
    require: ship.contract_date >= in_force
    message: The contract predates the guidelines, so CCS must agree to their use.
    examples:
      - {given: {ship.contract_date: 2024-01-01}, status: pass}
      - {given: {stage: new, ship.contract_date: 2023-12-31}, status: review}
      - {given: {stage: in_service, ship.contract_date: 2012-02-01}, status: not_applicable}

  - id: own_area
    clause: "1.1.2"
    title: The designer's code for the sea area
    when: given(environment.area_code)
    calculator: plain_code
    with: {text: environment.area_code}

  - id: sea_area
    clause: "1.1.2"
    title: Sea area in the notation
    readings: [C14]
    value: sea.region if sea.is_standard else own_area.code
    examples:
      - {given: {sea.is_standard: yes, sea.region: NA, own_area.code: WW}, value: NA}
      - {given: {sea.is_standard: no, sea.region: NA, environment.area_code: w-w}, value: WW}
      - {given: {environment.area_code: WW}, status: missing}

  - id: sea_area_is_stated
    clause: "1.1.2"
    title: The sea area has a code for the notation
    require: sea.is_standard or given(environment.area_code)
    unmet: missing
    message: The scatter diagram is the designer's own, so the notation needs environment.area_code.
    examples:
      - {given: {sea.is_standard: yes}, status: pass}
      - {given: {sea.is_standard: no, environment.area_code: WW}, status: pass}
      - {given: {sea.is_standard: no}, status: missing}

  - id: own_area_is_not_north_atlantic
    clause: "1.1.2"
    title: NA stands for the Rec. 34 diagram alone
    force: validity
    when: given(environment.area_code) and not sea.is_standard
    require: environment.area_code != '' and own_area.code not in ['', 'NA', 'NORTHATLANTIC']
    message: >-
      The code {environment.area_code} cannot stand for the designer's own scatter diagram. Use Latin letters or digits,
      and leave NA to the diagram of IACS Rec. 34.
    examples:
      - {given: {sea.is_standard: no, environment.area_code: NP}, status: pass}
      - {given: {sea.is_standard: no, environment.area_code: n.a.}, status: fail}
      - {given: {sea.is_standard: no, environment.area_code: North Atlantic}, status: fail}
      - {given: {sea.is_standard: yes, environment.area_code: NA}, status: not_applicable}

  - id: area_code_agrees_with_diagram
    clause: "1.1.2"
    title: The code does not name another sea than the standard diagram's
    force: validity
    when: given(environment.area_code) and sea.is_standard
    require: environment.area_code != '' and own_area.code == sea.region
    message: >-
      The scatter diagram is that of {sea.region}, which the notation would state in place of {environment.area_code}. Remove
      the code, or submit the diagram of the sea that the loads are for.
    examples:
      - {given: {sea.is_standard: yes, sea.region: NA, environment.area_code: na}, status: pass}
      - {given: {sea.is_standard: yes, sea.region: NA, environment.area_code: WW}, status: fail}
      - {given: {sea.is_standard: no, environment.area_code: WW}, status: not_applicable}

  - id: construction_meets_rules
    clause: "1.1.3"
    title: Design, building and quality meet the CCS rules
    group: design_basis
    declare: The structure's design, construction and quality meet the CCS rules, or other standards that CCS accepts.

  - id: constants_are_recommended
    clause: "1.3.8"
    also: ["1.3.9", "1.3.10"]
    title: The threshold, C and m are the recommended ones
    force: society
    require: threshold == 2 * intensity_unit and growth_constant == 1.65e-11 and growth_exponent == 3
    message: >-
      The lives use a threshold of {threshold}, C = {growth_constant} and m = {growth_exponent} as given, which CCS must approve.
    examples:
      - {given: {}, status: pass}
      - {given: {threshold: 2.1 MPa*m^0.5}, status: review}
      - {given: {growth_constant: 1.6e-11}, status: review}
      - {given: {growth_exponent: 3.1}, status: review}

  - id: ratio_exponents_are_prescribed
    clause: "2.3.1"
    title: β and β₁ are the prescribed ones
    force: society
    require: beta == 0.3 and beta1 == 0.7
    message: The lives use β = {beta} and β₁ = {beta1} as given, which CCS must approve.
    examples:
      - {given: {}, status: pass}
      - {given: {beta: 0.22}, status: review}
      - {given: {beta1: 0.84}, status: review}

  - id: steel_meets_rules
    clause: "1.3.11"
    also: ["1.3.17", "1.3.18"]
    title: Toughness and strengths follow the CCS rules
    group: materials
    rests_on: [crack.toughness, yield_strength, tensile_strength]
    declare: The fracture toughness, yield strength and tensile strength submitted follow the CCS rules for the steel used.

  - id: tensile_exceeds_yield
    clause: "1.3.18"
    title: The tensile strength exceeds the yield strength
    per: detail
    force: validity
    require: tensile_strength > yield_strength
    message: >-
      The tensile strength of {tensile_strength} is not above the yield strength of {yield_strength}. Check whether the two are swapped.
    examples:
      - {given: {tensile_strength: [356 MPa, 355 MPa], yield_strength: 355 MPa}, status: [pass, fail]}

  - id: site_is_in_scope
    clause: "1.4.1"
    also: ["2.2.1", "4.1.1"]
    title: The detail is a weld toe or a free edge
    per: detail
    force: society
    rests_on: [fatigue_life]
    require: crack_site != 'other'
    message: The guidelines cover weld toes and free edges, so CCS must agree to their use here.
    examples:
      - {given: {crack_site: [weld_toe, free_edge, other]}, status: [pass, pass, review]}

  - id: details_are_those_required
    clause: "2.2.1"
    also: ["1.5.2"]
    title: The details, and the method for each, follow the CCS rules
    group: design_basis
    rests_on: [critical_locations]
    declare: The critical locations are all that the CCS rules and fatigue guidelines name, each by the method that suits its position.

  - id: conditions_follow_rules
    clause: "1.6.1"
    also: ["1.6.2", "1.7.1", "1.7.2"]
    title: Conditions, fractions and load cases follow the CCS rules
    group: design_basis
    rests_on: [condition.kind, condition.fraction, condition.draught]
    declare: The loading conditions, their fractions of time and the load cases are those of the CCS rules and guidelines for the method used.

  - id: design_life_follows_rules
    clause: "2.1.3"
    title: The design life follows the CCS rules
    group: design_basis
    rests_on: [ship.design_life]
    declare: The design fatigue life is that of the CCS rules and fatigue guidelines for this ship.

  - id: stresses_are_nominal
    clause: "2.1.1"
    also: ["1.2.6"]
    title: The stresses are nominal
    group: stress_analysis
    rests_on: [load_case.stress_1, load_case.stress_2, static_stresses.static_stress, crack.bending_ratio, transfer_functions]
    declare: The stresses are nominal membrane stresses, tension positive, and each bending ratio comes from the same analysis.

  - id: is_spectral
    clause: "1.5.2"
    also: ["1.2.3", "1.2.4", "5.1.1"]
    title: The spectral method is used
    value: method == 'spectral'
    examples:
      - {given: {method: spectral}, value: yes}
      - {given: {method: equivalent_design_wave}, value: no}

  - id: has_load_cases
    clause: "1.7.1"
    title: Load cases are submitted
    value: any(given(load_case.stress_1))
    examples:
      - {given: {load_case.stress_1: 50 MPa}, value: yes}
      - {given: {}, value: no}

  - id: no_design_wave_inputs
    clause: "1.5.2"
    title: A spectral assessment has no inputs of the design wave method
    force: validity
    when: is_spectral
    require: method == 'spectral' and not (has_load_cases or given(exceedance) or given(total_cycles) or given(weibull_shape))
    message: >-
      The method is spectral, so load_cases, exceedance, total_cycles and weibull_shape would go unread. Remove them, or
      move them to a second assessment under this rule.
    examples:
      - {given: {method: spectral}, status: pass}
      - {given: {method: spectral, has_load_cases: yes}, status: fail}
      - {given: {method: spectral, total_cycles: 7e7}, status: fail}

  - id: no_spectral_inputs
    clause: "1.5.2"
    title: A design wave assessment has no inputs of the spectral method
    force: validity
    when: not is_spectral
    require: method != 'spectral' and not (given(transfer_functions) or given(speed) or any(given(static_stresses.static_stress)))
    message: >-
      The method is the equivalent design wave, so transfer_functions, speed and static_stresses would go unread. Remove them,
      or move them to a second assessment under this rule.
    examples:
      - {given: {method: equivalent_design_wave}, status: pass}
      - {given: {method: equivalent_design_wave, static_stresses.static_stress: 50 MPa}, status: fail}
      - {given: {method: equivalent_design_wave, transfer_functions: given}, status: fail}
      - {given: {method: equivalent_design_wave, speed: 12 kn}, status: fail}

  - id: fractions_fit_the_life
    clause: "1.6.1"
    also: ["5.4.9"]
    title: The fractions of time sum to no more than 1
    readings: [G6]
    require: sum(condition.fraction) <= 1 + fraction_tolerance
    examples:
      - {given: {condition.fraction: [0.6, 0.401]}, status: pass}
      - {given: {condition.fraction: [0.6, 0.401005]}, status: fail}

  - id: sea_water_is_kept_out
    clause: "2.3.1"
    title: The detail is not unprotected in sea water
    per: detail
    force: screen
    rests_on: [fatigue_life]
    require: exposure != 'unprotected'
    message: The growth law has no term for free corrosion, under which cracks grow faster and the threshold can vanish.
    examples:
      - {given: {exposure: [air, coated_ballast_tank, unprotected]}, status: [pass, pass, review]}
