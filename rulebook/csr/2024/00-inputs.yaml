# What a submission gives, besides its structure, and the short names that the formulas use.
inputs:
  ship:
    bilge_keel: {title: The ship has bilge keels, type: flag}
    bulk_class: {title: Additional service feature of a bulk carrier, choices: [bc_a, bc_b, bc_c]}
    freeboard_length:
      {title: Freeboard length, remark: needed only near the limits of 150 m and 500 m, unit: m, min: 10 m, max: 600 m, symbol: "L_{LL}"}
  assessment:
    cargo_density:
      title: Density of the cargo oil
      remark: 0.9 t/m3 is used if it is less, or left out
      unit: t/m^3
      min: 0.4 t/m^3
      max: 3 t/m^3
      clause: Ch 1 Sec 2 [3.7.2]
      symbol: \rho_{cargo}
    alternate_density:
      title: Density of the cargo in the alternate load condition
      remark: the greatest in the loading manual
      unit: t/m^3
      min: 0.5 t/m^3
      max: 8 t/m^3
      default: 3 t/m^3
      clause: Ch 4 Sec 6 [2.3.3]
      symbol: \rho_{alt}
  detail:
    support: {title: What the longitudinal is connected to, remark: a swash bulkhead or a stool counts as a bulkhead, choices: [frame, bulkhead]}
    span: {title: Effective bending span, remark: "as in Ch 3 Sec 7 [1.1.2]", unit: m, min: 0.2 m, max: 30 m, symbol: "l_{bdg}"}
    connection_type: {title: Type of connection, remark: its number in Ch 9 Sec 4 Table 4, type: integer, min: 1, max: 32}
    xe_a: {title: Distance of hot spot A from the end of the span, unit: m, min: 0 m, max: 15 m, symbol: "x_{eA}"}
    xe_b: {title: Distance of hot spot B from the end of the span, remark: type 32 has none, unit: m, min: 0 m, max: 15 m, symbol: "x_{eB}"}
    attachment_length:
      {title: Length of the attachment, remark: "types 1, 2 and 25; a scallop is not deducted", unit: mm, min: 10 mm, max: 5000 mm, symbol: d}
    attachment_thickness:
      {title: Thickness of the attachment, remark: types 1 to 30 on a flat bar, unit: mm, min: 3 mm, max: 100 mm, symbol: "t_{att}"}
    edge_clearance:
      title: Clearance between the attachment and the edge of the flange
      remark: types 1 to 30 on an angle or a bulb
      unit: mm
      min: 0 mm
      max: 300 mm
      symbol: "c_{edge}"
    hatch_corner:
      title: Place beside a hatch corner
      remark: >-
        deck of a bulk carrier; nearest is the first from the coaming at the corner, and next is the second at the corner
        or the first one frame away
      choices: [nearest, next]

constants:
  g: {clause: Ch 1 Sec 4, title: Acceleration of gravity, value: 9.81 m/s2, symbol: g}
  sea_density: {clause: Ch 1 Sec 4, title: Density of sea water, value: 1.025 t/m^3, symbol: \rho}

rules:
  - clause: Ch 1 Sec 4
    rules:
      - {id: L, title: "Rule length, in m", symbol: L, value: ship.length in m}
      - {id: B, title: "Moulded breadth, in m", symbol: B, value: ship.breadth in m}

  - clause: Ch 3 Sec 7 [3.2.1]
    per: detail
    rules:
      - {id: attached_plate, title: Plate that carries the longitudinal, value: stiffener.plate at stiffener}
      - {id: member, title: Member that carries the longitudinal, value: stiffener_member at stiffener}
      - {id: profile, title: Profile of the longitudinal, value: stiffener.profile at stiffener}
      - {id: load_x, title: "Load point, from the aft end", symbol: x, value: "either(x, section.x at section)"}
      - {id: load_y, title: "Load point, from the centreline", symbol: y, value: stiffener.y at stiffener}
      - {id: load_z, title: "Load point, above the baseline", symbol: z, value: stiffener.z at stiffener}
