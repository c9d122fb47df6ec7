# Cargo density, high-density cargo and mixed panels.
constants:
  rule_density: {clause: KC 153, title: Least cargo density for fatigue, value: 0.9 t/m^3, symbol: \rho_0}
  heavy_cargo_procedure_start: {clause: CI-T 2, title: Date from which CI-T 2 holds, type: date, value: 2008-04-01}
  sea_water_density: {clause: CI-T 2, title: Density of sea water, value: 1.025 t/m^3, symbol: "\\rho_{sw}"}
  density_rounding:
    {clause: KC 153, title: Rounding allowed in a stated density (the product's own judgement), value: 0.0005 t/m^3, symbol: \delta_\rho}

rules:
  - id: full_load_density
    clause: CI-T 2
    title: Density of the homogeneous full load
    symbol: \rho_{full}
    readings: [CI-T 2, O3]
    value: homogeneous_density
    examples:
      - {given: {homogeneous_density: 0.85 t/m^3, scantling_density: 0.93 t/m^3}, value: 0.85 t/m^3}
      - {given: {homogeneous_density: 0.85 t/m^3, scantling_density: 0.93 t/m^3}, alternative: O3, value: 0.93 t/m^3}

  - id: required_density
    clause: KC 153
    also: [2/3.1.8.2]
    title: Cargo density required for the longitudinals
    symbol: \rho_{req}
    cases:
      - {when: given(specified_density), value: "max(rule_density, full_load_density, specified_density)", title: An owner's extra}
      - {value: "max(rule_density, full_load_density)"}
    examples:
      - {given: {homogeneous_density: 0.85 t/m^3}, value: 0.9 t/m^3}
      - {given: {homogeneous_density: 0.95 t/m^3}, value: 0.95 t/m^3}
      - {given: {homogeneous_density: 0.95 t/m^3, specified_density: 1.2 t/m^3}, value: 1.2 t/m^3}
      - {given: {}, status: missing}

  - when: any(is_longitudinal)
    otherwise: No longitudinal is submitted.
    rules:
      - id: cargo_is_dense_enough
        clause: KC 153
        title: The cargo density used for the longitudinals is not less than required
        readings: [KC 153]
        require: cargo_density >= required_density
        examples:
          - {given: {member: deck, homogeneous_density: 0.85 t/m^3, cargo_density: 0.9 t/m^3}, status: pass}
          - {given: {member: deck, homogeneous_density: 0.85 t/m^3, cargo_density: 0.899 t/m^3}, status: fail}
          - {given: {member: deck, homogeneous_density: 0.95 t/m^3, cargo_density: 0.9 t/m^3}, status: fail}

      - id: cargo_is_not_denser
        clause: KC 153
        title: The cargo density used for the longitudinals is not more than required
        force: screen
        require: cargo_density <= required_density + density_rounding
        message: >-
          More is not always safer: tank pressure can cancel hull girder stress, or add compression. If the design documents ask for
          this density, give it as specified_density.
        evidence: The higher density lengthens no life.
        examples:
          - {given: {member: deck, homogeneous_density: 0.85 t/m^3, cargo_density: 0.9005 t/m^3}, status: pass}
          - {given: {member: deck, homogeneous_density: 0.85 t/m^3, cargo_density: 0.901 t/m^3}, status: review}

  - id: knuckle_density_is_fixed
    clause: KC 396
    title: The cargo density used for the knuckle is exactly 0.9 t/m³
    readings: [KC 396, O3]
    when: any(is_knuckle)
    otherwise: No welded knuckle is submitted.
    require: knuckle_density == rule_density
    message: The knuckle's formula is calibrated for 0.9 t/m³, and a denser cargo would lengthen the calculated life.
    examples:
      - {given: {member: hopper_knuckle, knuckle_density: 900 kg/m^3}, status: pass}
      - {given: {member: hopper_knuckle, knuckle_density: 0.901 t/m^3}, status: fail}
      - {given: {member: hopper_knuckle, knuckle_density: 0.899 t/m^3}, status: fail}

  - id: heavy_cargo_count
    clause: CI-T 2
    title: High-density cargoes listed
    symbol: n_{HL}
    value: count(given(cargo.id))
    examples:
      - {given: {cargo.density: [1.2 t/m^3, 1.5 t/m^3]}, value: 2}

  - id: carries_heavy_cargo
    clause: KC 575
    title: High-density cargo is known to be carried
    value: heavy_cargo_count > 0 or (given(heavy_cargo) and heavy_cargo)
    examples:
      - {given: {heavy_cargo_count: 1}, value: yes}
      - {given: {heavy_cargo_count: 0, heavy_cargo: yes}, value: yes}
      - {given: {heavy_cargo_count: 0, heavy_cargo: no}, value: no}

  - id: heavy_cargoes_are_listed
    clause: KC 575
    title: Each high-density cargo is listed
    unmet: missing
    when: heavy_cargo
    otherwise: No tank is to be approved for high-density cargo.
    require: heavy_cargo_count > 0
    message: List the cargoes and their tanks in heavy_cargoes.
    examples:
      - {given: {heavy_cargo: yes, heavy_cargo_count: 1}, status: pass}
      - {given: {heavy_cargo: yes, heavy_cargo_count: 0}, status: missing}
      - {given: {heavy_cargo: no, heavy_cargo_count: 0}, status: not_applicable}
      - {given: {heavy_cargo_count: 0}, status: missing}

  - id: heavy_cargo_procedure_applies
    clause: KC 575
    title: The common procedure for high-density cargo was in force at the contract date
    force: society
    readings: [KC 575, O5]
    when: carries_heavy_cargo
    otherwise: No high-density cargo is listed.
    require: ship.contract_date >= heavy_cargo_procedure_start
    message: CI-T 2 took effect after this contract. It is applied all the same, and the society decides whether it governs.
    examples:
      - {given: {carries_heavy_cargo: yes, ship.contract_date: 2008-04-01}, status: pass}
      - {given: {carries_heavy_cargo: yes, ship.contract_date: 2008-03-31}, status: review}

  - id: filling_fits_tank
    clause: CI-T 2
    title: The filling height lies within the tank
    per: cargo
    force: validity
    require: cargo.filling_height <= cargo.tank_height
    message: The filling_height exceeds the tank_height. Measure both from the bottom of the tank.
    examples:
      - {given: {cargo.tank_height: 20 m, cargo.filling_height: [20 m, 20.1 m]}, status: [pass, fail]}

  - id: filling_limit
    clause: CI-T 2
    title: Greatest filling height allowed
    per: cargo
    symbol: h_{max}
    result: filling_limit
    value: cargo.tank_height * min(cargo.approved_density / cargo.density, 1)
    examples:
      - {given: {cargo.tank_height: 20 m, cargo.approved_density: 1.025 t/m^3, cargo.density: [1.64 t/m^3, 1 t/m^3]}, value: [12.5 m, 20 m]}

  - id: filling_is_limited
    clause: CI-T 2
    title: The filling height is within the limit for the cargo's density
    per: cargo
    readings: [CI-T 2, O5]
    require: cargo.filling_height <= filling_limit
    message: At {cargo.density}, the tank may be filled to {filling_limit} only.
    examples:
      - {given: {filling_limit: 12.5 m, cargo.filling_height: [12.5 m, 12.51 m]}, status: [pass, fail]}

  - id: equivalent_density
    clause: CI-T 2
    title: Density for the added finite element load cases, with the tank full
    per: cargo
    symbol: \rho_{FE}
    result: fe_density
    value: cargo.density * cargo.filling_height / cargo.tank_height
    examples:
      - {given: {cargo.density: 1.5 t/m^3, cargo.filling_height: 12 m, cargo.tank_height: 20 m}, value: 0.9 t/m^3}

  - id: fe_density_is_enough
    clause: CI-T 2
    title: The added load cases use at least that density
    per: cargo
    require: cargo.fe_density >= equivalent_density - density_rounding
    message: The added load cases need a density of {equivalent_density}.
    examples:
      - {given: {equivalent_density: 0.9 t/m^3, cargo.fe_density: [0.8995 t/m^3, 0.899498 t/m^3, missing]}, status: [pass, fail, missing]}

  - id: heavy_cargo_cases_analysed
    clause: CI-T 2
    title: Load cases are added for the reduced filling
    per: cargo
    group: heavy_cargo_approval
    rests_on: [cargo.density, cargo.fe_density, cargo.filling_height]
    declare: The finite element assessment of Appendix B has added load cases, based on the standard ones, at the stated density.

  - id: heavy_cargo_sloshing_assessed
    clause: CI-T 2
    title: Sloshing is assessed with the high-density cargo
    per: cargo
    group: heavy_cargo_approval
    rests_on: [cargo.density, cargo.filling_height]
    declare: Sloshing is assessed by Section 7/4 with this cargo's density, at its greatest filling height and below.

  - id: filling_is_in_manual
    clause: CI-T 2
    title: The loading manual states the filling height
    per: cargo
    group: heavy_cargo_approval
    rests_on: [cargo.filling_height]
    declare: The greatest filling height of this cargo is stated in the loading manual.

  - id: scantlings_suit_approved_density
    clause: CI-T 2
    title: A tank approved for more than sea water has the scantlings for it
    per: cargo
    group: heavy_cargo_approval
    when: cargo.approved_density > sea_water_density
    otherwise: The pressure at the bottom stays within that of sea water, as the procedure assumes.
    rests_on: [cargo.approved_density]
    declare: The scantlings of 8/2 are approved for a full tank at the stated approved_density.
    examples:
      - {given: {cargo.approved_density: [1.025 t/m^3, 1.026 t/m^3]}, status: [not_applicable, missing]}

  - id: no_further_scantling_check
    clause: CI-T 2
    title: High-density cargo needs no further prescriptive check
    when: carries_heavy_cargo
    note: Within its filling limit, high-density cargo needs no check of the scantlings of 8/2 beyond that at the approved density.

  - id: panel_thickness
    clause: KC 1038
    title: Mean net thickness of the panel
    per: panel
    symbol: t_{mean}
    readings: [KC 1038, O14]
    result: net_thickness
    unit: mm
    value: (panel.breadth_1 * panel.net_thickness_1 + panel.breadth_2 * panel.net_thickness_2) / (panel.breadth_1 + panel.breadth_2)
    examples:
      - {given: {panel.breadth_1: 600 mm, panel.breadth_2: 200 mm, panel.net_thickness_1: 14 mm, panel.net_thickness_2: 18 mm}, value: 15 mm}

  - id: panel_thickness_is_mean
    clause: KC 1038
    title: A mixed panel is evaluated with no more than its mean net thickness
    per: panel
    require: panel.thickness_used <= panel_thickness
    examples:
      - {given: {panel_thickness: 15 mm, panel.thickness_used: [15 mm, 15.1 mm]}, status: [pass, fail]}

  - id: panel_steel_is_weakest
    clause: KC 1038
    title: A mixed panel is evaluated with its weakest steel
    per: panel
    require: panel.yield_used <= min(panel.yield_strength_1, panel.yield_strength_2)
    examples:
      - {given: {panel.yield_strength_1: 315 MPa, panel.yield_strength_2: 235 MPa, panel.yield_used: [235 MPa, 236 MPa]}, status: [pass, fail]}
