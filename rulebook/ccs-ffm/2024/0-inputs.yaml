inputs:
  environment:
    area_code: {title: "Code for the notation, if the scatter diagram is the designer's own", remark: "never NA", type: text, clause: "1.1.2"}
  detail:
    crack_site: {title: Where cracks start, choices: [weld_toe, free_edge, other], clause: "1.4.1"}
    elastic_modulus:
      {title: Modulus of elasticity, unit: GPa, min: 180 GPa, max: 230 GPa, default: 206 GPa, clause: "6.2.1", symbol: E}
  assessment:
    method: {title: Source of the stress spectrum, choices: [equivalent_design_wave, spectral], clause: "1.5.2"}
    stage: {title: "A new ship, or one in service", choices: [new, in_service], clause: "3.1.2"}
    growth_constant:
      {title: "Constant C, in m per cycle for K in MPa√m", min: 1e-14, max: 1e-8, default: 1.65e-11, clause: "1.3.9", symbol: C}
    growth_exponent: {title: Exponent m of the growth law, min: 1, max: 8, default: 3, clause: "1.3.10", symbol: m}
    threshold:
      title: Threshold range of the stress intensity factor
      unit: MPa*m^0.5
      min: 0 MPa*m^0.5
      max: 30 MPa*m^0.5
      default: 2 MPa*m^0.5
      clause: "1.3.8"
      symbol: "\\Delta K_{th0}"
    beta: {title: Exponent of the ratio factor for R ≥ 0, min: 0, max: 1, default: 0.3, clause: "2.3.1", symbol: \beta}
    beta1: {title: Exponent of the ratio factor for R < 0, min: 0, max: 1.5, default: 0.7, clause: "2.3.1", symbol: \beta_1}
    inspection_guidance:
      {title: Also work out the critical and tolerable sizes, type: flag, default: yes, clause: "2.5.5"}
    exceedance:
      {title: Probability at which the load cases' ranges are exceeded, min: 1e-12, max: 0.1, clause: "4.2.3", symbol: "P_{LC}"}
    total_cycles:
      {title: Wave cycles in the design life (design wave method), min: 1e4, max: 1e10, clause: "4.2.3", symbol: "N_{given}"}
    weibull_shape: {title: Weibull shape parameter, min: 0.4, max: 2.5, clause: "4.2.3", symbol: \xi}
    speed: {title: Speed of the hydrodynamic analysis, unit: kn, min: 0 kn, max: 80 kn, clause: "5.4.3", symbol: V}
    transfer_functions: {title: Transfer functions of the nominal membrane stress, type: transfer_functions, clause: "5.3.2"}

input_tables:
  cracks:
    title: The initial cracks, postulated or measured; a detail may have several
    clause: "3.1.1"
    keys: detail
    subject: crack
    fields:
      type: {title: Type of crack, choices: [through, edge, embedded, surface], clause: "3.3.1"}
      a:
        title: Half length (through), length (edge), half height (embedded) or depth (surface)
        remark: empty for Table 3.1.2
        unit: mm
        min: 0.001 mm
        max: 20 m
        symbol: "a_{given}"
      c:
        title: Half length of an embedded or surface crack
        remark: empty for Table 3.1.2
        unit: mm
        min: 0.001 mm
        max: 20 m
        symbol: "c_{given}"
      ligament:
        {title: Distance from an embedded crack to the plate's face, unit: mm, min: 0 mm, max: 500 mm, symbol: "p_{given}"}
      plate_width: {title: Width of the plate, unit: mm, min: 5 mm, max: 100 m, symbol: w}
      weld_length:
        {title: "Length L from toe to toe, along the stress", unit: mm, min: 1 mm, max: 100 m, symbol: "L_{given}"}
      bending_ratio: {title: Bending stress over membrane stress, min: -20, max: 20, symbol: \sigma_b/\sigma_m}
      toughness:
        title: Plane strain fracture toughness
        unit: MPa*m^0.5
        min: 10 MPa*m^0.5
        max: 600 MPa*m^0.5
        clause: "1.3.11"
        symbol: "K_{IC}"
      position:
        {title: Position of the centre along the crack's plane, unit: mm, min: -700 m, max: 700 m, clause: "3.2.1", symbol: "x_c"}
      plane: {title: "Name of the crack's plane, if the detail's flaws lie in several", type: text, clause: "3.2.1"}
      face:
        title: Face of the plate that a surface crack lies on, or that a ligament is measured from
        choices: [front, back]
        default: front
        clause: "3.2.1"
      detectable_a: {title: Size a from which inspection finds the crack, unit: mm, above: 0 mm, max: 20 m, symbol: "a_{det}"}
      detectable_c:
        {title: Half length from which inspection finds the crack, unit: mm, above: 0 mm, max: 20 m, symbol: "c_{det}"}
  load_cases:
    title: The pair of nominal membrane stresses of each load case (design wave method)
    clause: "4.3.2"
    keys: detail, condition
    subject: load_case
    id_column: load_case
    fields:
      stress_1: {title: "First stress, tension positive", unit: MPa, min: -3000 MPa, max: 3000 MPa, symbol: "\\sigma_{i1k}"}
      stress_2: {title: Second stress, unit: MPa, min: -3000 MPa, max: 3000 MPa, symbol: "\\sigma_{i2k}"}
  static_stresses:
    title: The nominal membrane stress in still water (spectral method)
    clause: "5.4.4"
    keys: detail, condition
    fields:
      static_stress: {title: "Static stress, tension positive", unit: MPa, min: -3000 MPa, max: 3000 MPa, symbol: \sigma_s}
