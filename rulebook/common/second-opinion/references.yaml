# The loads that a ship's main particulars predict: long-term amplitudes at 1e-2 in the North Atlantic. Each is a rule
# load times the share of it that seakeeping analyses usually give. docs/second-opinion.md has the method.
# Include after common/ship.yaml, with: clause (on the loads).
inputs:
  ship:
    vertical_inertia:
      {title: Moment of inertia of the midship section for vertical bending, remark: for the second opinion,
       unit: m4, min: 0.1 m4, max: 10000 m4, symbol: I_y}
    horizontal_inertia:
      {title: Moment of inertia of the midship section for horizontal bending, remark: for the second opinion,
       unit: m4, min: 0.1 m4, max: 50000 m4, symbol: I_z}
    neutral_axis:
      {title: Height of the midship section's neutral axis, remark: for the second opinion,
       unit: m, above: 0 m, max: 50 m, symbol: z_n}

constants:
  reference_midship_from: {clause: "${clause}", title: "Start of the midship region of UR S11, in ship lengths", value: 0.4}
  reference_midship_to: {clause: "${clause}", title: "End of the midship region of UR S11, in ship lengths", value: 0.65}

tables:
  usual_block_coefficients:
    clause: ${clause}
    title: Block coefficient that is assumed where none is given
    keys: {type: text}
    columns: {block: "-"}
    # Types that vary widely take the floor of UR S11, which gives the lowest reference.
    rows: [[oil_tanker, 0.82], [chemical_tanker, 0.75], [gas_carrier, 0.75], [bulk_carrier, 0.84], [ore_carrier, 0.84],
           [container_ship, 0.63], [general_cargo_ship, 0.65], [ro_ro_ship, 0.6], [passenger_ship, 0.6], [other, 0.6]]
    sums: {block: 7.08}

functions:
  - id: reference_wave_coefficient
    clause: ${clause}
    title: Wave coefficient of IACS UR S11
    symbol: C
    empirical: true
    parameters: {L: m}
    unit: "-"
    cases:
      - {when: L <= 300, value: 10.75 - ((300 - L) / 100) ** 1.5}
      - {when: L <= 350, value: 10.75}
      - {value: 10.75 - ((L - 350) / 150) ** 1.5}
    equivalent: {"L < 300": The two branches meet there., "L < 350": The two branches meet there.}
    examples:
      - {given: {L: 200 m}, value: 9.75}
      - {given: {L: 299 m}, value: 10.749, tolerance: 1e-7}
      - {given: {L: 301 m}, value: 10.75}
      - {given: {L: 349 m}, value: 10.75}
      - {given: {L: 351.5 m}, value: 10.749, tolerance: 1e-7}
      - {given: {L: 387.5 m}, value: 10.625, tolerance: 1e-7}
      - {given: {L: 500 m}, value: 9.75}

  - id: reference_distribution
    clause: ${clause}
    title: A hull girder load at x/L, over that amidships; 0 where it is not compared
    parameters: {kind: text, u: "-"}
    cases:
      - {when: u < 0.1 or u > 0.9, value: 0}
      - when: kind in ['vertical_moment', 'horizontal_moment']
        value: interpolate(u, (0, 0), (0.4, 1), (0.65, 1), (1, 0))
        title: The distribution factor of UR S11
      - {value: 1}
    examples:
      - {given: {kind: vertical_moment, u: 0.1}, value: 0.25}
      - {given: {kind: horizontal_moment, u: 0.9}, value: 0.285714}
      - {given: {kind: vertical_moment, u: 0.0999}, value: 0}
      - {given: {kind: vertical_moment, u: 0.9001}, value: 0}
      - {given: {kind: vertical_shear, u: 0.2}, value: 1}

  - id: reference_certainty
    clause: ${clause}
    title: Factor on a lower limit at x/L, since real loads fall off faster than the rule's distribution
    parameters: {u: "-"}
    value: interpolate(u, (0.1, 0.07), (0.25, 0.26), (0.45, 1), (0.55, 1), (0.75, 0.26), (0.9, 0.07))
    examples:
      - {given: {u: 0.175}, value: 0.165}
      - {given: {u: 0.35}, value: 0.63}
      - {given: {u: 0.65}, value: 0.63}
      - {given: {u: 0.825}, value: 0.165}

rules:
  - id: has_references
    clause: ${clause}
    title: The length is given, and is one that UR S11 covers
    value: given(ship.length) and 90 m <= ship.length <= 500 m
    examples:
      - {given: {ship.length: 90 m}, value: yes}
      - {given: {ship.length: 89.9 m}, value: no}
      - {given: {ship.length: 500 m}, value: yes}
      - {given: {ship.length: 500.1 m}, value: no}
      - {given: {ship.length: missing}, value: no}

  - id: reference_block
    clause: ${clause}
    title: Block coefficient for the references
    symbol: C_{B,ref}
    value: max(either(ship.block_coefficient, usual_block_coefficients[ship.type].block, 0.6), 0.6)
    equivalent:
      "either(ship.block_coefficient, usual_block_coefficients[ship.type].block, 0.594)": The floor of 0.6 follows.
    examples:
      - {given: {ship.block_coefficient: 0.8, ship.type: container_ship}, value: 0.8}
      - {given: {ship.block_coefficient: 0.55}, value: 0.6}
      - {given: {ship.type: oil_tanker}, value: 0.82}
      - {given: {ship.type: missing}, value: 0.6}

  - id: reference_breadth
    clause: ${clause}
    title: Breadth for the references; that of a slender ship where none is given
    symbol: B_{ref}
    unit: m
    value: either(ship.breadth, ship.length / 8)
    examples:
      - {given: {ship.length: 200 m, ship.breadth: 30 m}, value: 30 m}
      - {given: {ship.length: 200 m, ship.breadth: missing}, value: 25 m}

  - id: short_ship_factor
    clause: ${clause}
    title: Factor for a short ship, whose girder loads at 1e-2 are a smaller share of the rule's
    symbol: f_L
    value: interpolate(ship.length, (90 m, 0.85), (160 m, 1))
    examples:
      - {given: {ship.length: 125 m}, value: 0.925}

  - id: usual_moment_share
    clause: ${clause}
    title: Usual vertical moment at 1e-2, as a share of the UR S11 moment
    symbol: f_{2}
    value: 0.3 * short_ship_factor
    examples:
      - {given: {ship.length: 200 m}, value: 0.3}

  - id: mean_moment_coefficient
    clause: ${clause}
    title: Mean of the hogging and sagging coefficients of UR S11
    symbol: c_M
    value: (0.19 * reference_block + 0.11 * (reference_block + 0.7)) / 2
    examples:
      - {given: {reference_block: 0.8}, value: 0.1585}

  - id: reference_vertical_moment
    clause: ${clause}
    title: Reference vertical moment amidships
    symbol: M_{v,ref}
    empirical: true
    unit: kNm
    value: >-
      usual_moment_share * mean_moment_coefficient * reference_wave_coefficient(ship.length)
      * (ship.length in m) ** 2 * (reference_breadth in m)
    examples:
      - {given: {ship.length: 200 m, ship.breadth: 30 m, ship.block_coefficient: 0.8}, value: 556335 kNm}

  - id: reference_draught_ratio
    clause: ${clause}
    title: Draught over the scantling draught, or over the deepest draught given
    per: condition
    symbol: f_T
    value: min(condition.draught / either(ship.scantling_draught, deepest_draught), 1)
    examples:
      - {given: {condition.draught: [15 m, 6 m]}, value: [1, 0.4]}
      - {given: {condition.draught: [15 m, 6 m], ship.scantling_draught: 12 m}, value: [1, 0.5]}

  - id: deepest_draught
    clause: ${clause}
    title: Deepest draught given
    symbol: T_{max}
    value: greatest(condition.draught, given(condition.draught))

  - id: reference_horizontal_moment
    clause: ${clause}
    title: "Reference horizontal moment amidships: 1.4 times the fatigue load of the harmonised CSR, at a block coefficient of 0.75"
    per: condition
    symbol: M_{h,ref}
    empirical: true
    unit: kNm
    value: >-
      1.4 * short_ship_factor * 0.9
      * (0.2 + 0.04 * reference_draught_ratio + (11 - 8 * reference_draught_ratio) * (ship.length in m) * 1e-5)
      * (0.31 + (ship.length in m) / 2800) * reference_wave_coefficient(ship.length)
      * (ship.length in m) ** 2 * (condition.draught in m) * 0.75
    examples:
      - {given: {ship.length: 200 m, condition.draught: [12 m, 6 m]}, value: [414980 kNm, 197368 kNm]}

  - id: reference_pressure
    clause: ${clause}
    title: "Reference sea pressure: the beam-sea fatigue load of the harmonised CSR, without its factor for the place"
    per: condition
    symbol: P_{ref}
    empirical: true
    unit: kPa
    # The root falls to zero for short ships, where real pressures do not, so it keeps its value at 160 m.
    value: >-
      4.5 * 0.9 * (0.2 + (8 + 16 * reference_draught_ratio) * 1e-3) * reference_wave_coefficient(ship.length)
      * sqrt(1 + 0.2 * (1 + 2 * reference_draught_ratio) - 125 / max(ship.length in m, 160))
    examples:
      - {given: {ship.length: 200 m, condition.draught: [12 m, 6 m]}, value: [8.73393 kPa, 7.50869 kPa]}
      - {given: {ship.length: 100 m, condition.draught: 6 m}, value: 6.50264 kPa}
