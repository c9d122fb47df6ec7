# The bending strength of IACS UR S11, as an example of an edition about sections. It is not the whole requirement:
# shear, buckling and the least moment of inertia are left out. Run it from this example's folder with
#   hullrule check ship --rulebook rulebook --out out
edition:
  rule: ur-s11
  edition: "10"
  title: Longitudinal strength in bending (an extract)
  society: IACS
  source: IACS UR S11 Rev. 10, with UR S7 Rev. 4
  report_title: Hull girder strength
  subject: section
  governing: stress_is_permissible

inputs:
  ship:
    length: {title: Rule length, unit: m, min: 10 m, max: 600 m, symbol: L}
    breadth: {title: Moulded breadth, unit: m, min: 1 m, max: 150 m, symbol: B}
    depth: {title: Moulded depth, unit: m, min: 1 m, max: 80 m, symbol: D}
    block_coefficient: {title: Block coefficient, above: 0, max: 1, symbol: "C_{b0}"}

input_tables:
  sections:
    title: Transverse sections
    subject: section
    keys: []
    fields:
      x: {title: Distance from the aft end of L, unit: m, min: 0 m, symbol: x}
      hogging_moment: {title: Still-water hogging moment, unit: kNm, min: 0 kNm, symbol: "M_{S,hog}"}
      sagging_moment:
        {title: Still-water sagging moment, remark: as a magnitude, unit: kNm, min: 0 kNm, symbol: "M_{S,sag}"}
  plates:
    title: Plates of the port half and on the centreline
    subject: plate
    keys: section
    fields:
      member: {title: Part of the hull, choices: [deck, bottom, other]}
      y1: {title: First end from the centreline, unit: m, min: 0 m, symbol: y_1}
      z1: {title: First end above the baseline, unit: m, min: 0 m, symbol: z_1}
      y2: {title: Second end from the centreline, unit: m, min: 0 m, symbol: y_2}
      z2: {title: Second end above the baseline, unit: m, min: 0 m, symbol: z_2}
      thickness: {title: Thickness, unit: mm, min: 1 mm, max: 500 mm, symbol: t}
      yield_strength: {title: Yield strength, unit: MPa, min: 235 MPa, max: 390 MPa, symbol: "R_{eH}"}
  profiles:
    title: Longitudinals, one row for each group of equal ones at one height
    subject: profile
    keys: section
    fields:
      plate: {title: The plate that carries them, refers_to: plate}
      number: {title: Number on that plate, type: integer, min: 1, symbol: n}
      area: {title: Area of one, unit: cm2, above: 0 cm2, symbol: a}
      z: {title: Centroid above the baseline, unit: m, min: 0 m, symbol: z}

axes:
  bending: {clause: S11.2.2.1, title: Direction of bending, members: [hog, sag]}
  fibre: {clause: S11.3.1, title: Extreme fibre, members: [deck, bottom]}

tables:
  steels:
    clause: S11.3.1
    title: Material factors
    keys: {yield_strength: MPa}
    columns: {k: "-"}
    rows: [[235, 1], [315, 0.78], [355, 0.72], [390, 0.68]]
    sums: {k: 3.18}

clauses:
  numbered: [S11.2.2.1, S11.3.1, S7]
