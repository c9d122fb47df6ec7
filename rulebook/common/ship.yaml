# What every edition knows of the ship, its loading conditions and its details.
inputs:
  ship:
    type:
      title: Ship type
      choices: [oil_tanker, chemical_tanker, gas_carrier, bulk_carrier, ore_carrier, container_ship, general_cargo_ship,
                ro_ro_ship, passenger_ship, other]
    contract_date: {title: Date of the contract for construction, type: date}
    csr: {title: Built to the Common Structural Rules, type: flag}
    length: {title: Rule length, unit: m, min: 10 m, max: 600 m, symbol: L}
    breadth: {title: Moulded breadth, unit: m, min: 1 m, max: 150 m, symbol: B}
    depth: {title: Moulded depth, unit: m, min: 1 m, max: 80 m, symbol: D}
    scantling_draught: {title: Scantling draught, unit: m, above: 0 m, max: 50 m, symbol: "T_{SC}"}
    block_coefficient: {title: Block coefficient at the scantling draught, min: 0.3, max: 1, symbol: C_B}
    design_speed: {title: Design speed, unit: kn, min: 0 kn, max: 80 kn, symbol: "V_{design}"}
    max_service_speed: {title: Maximum service speed, unit: kn, min: 0 kn, max: 80 kn, symbol: "V_{max}"}
    design_life: {title: Design fatigue life, unit: year, min: 1 year, max: 200 year, symbol: "T_{design}"}
    imo_number: {title: IMO number, type: text}
    builder: {title: Builder, type: text}
    yard_number: {title: Yard number, type: text}
    designer: {title: Designer or yard, type: text}
  condition:
    kind:
      title: Kind of loading condition
      choices: [full_load, ballast, heavy_ballast, part_load, other]
      added_choices: [alternate_load]
    fraction: {title: Share of the life spent in the condition, above: 0, max: 1, symbol: c}
    draught: {title: Draught, unit: m, above: 0 m, max: 50 m, symbol: "T_{LC}"}
    description: {title: Description, type: text}
  environment:
    scatter: {title: Wave scatter diagram, type: scatter}
  detail:
    location: {title: The critical location that the detail belongs to, type: text}
    description: {title: Description, type: text}
    x: {title: Distance from the aft end, unit: m, min: -100 m, max: 700 m, symbol: x}
    y: {title: Distance from the centreline, unit: m, min: -75 m, max: 75 m, symbol: y}
    z: {title: Height above the baseline, unit: m, min: -5 m, max: 100 m, symbol: z}
    thickness: {title: Thickness as built, unit: mm, min: 1 mm, max: 500 mm, symbol: t}
    net_thickness:
      {title: Thickness less half the corrosion addition, unit: mm, min: 1 mm, max: 500 mm, symbol: "t_{net50}"}
    yield_strength: {title: Specified minimum yield strength, unit: MPa, min: 100 MPa, max: 2000 MPa, symbol: "R_{eH}"}
    tensile_strength: {title: Tensile strength, unit: MPa, min: 100 MPa, max: 3000 MPa, symbol: R_m}
    exposure: {title: Corrosive exposure, choices: [air, coated_ballast_tank, unprotected]}

scatter_diagrams:
  iacs-rec34-rev1:
    title: North Atlantic (IACS Rec. 34, Rev. 1)
    clause: IACS Rec. 34
    file: common/scatter/iacs-rec34-rev1.csv
    region: NA
    total: 100000
    row_sums: [3050.4, 22575.4, 23810.4, 19127.7, 13289.4, 8328.1, 4806.3, 2586.2, 1308.5, 626.2, 284.8, 123.6, 51.1, 20.5,
               7.7, 2.8, 0.9]
    column_sums: [1.3, 165.4, 2091.2, 9279.9, 19921.8, 24878.8, 20869.9, 12898.4, 6244.6, 2479.0, 836.7, 247.3, 65.8, 15.8,
                  3.4, 0.7]
