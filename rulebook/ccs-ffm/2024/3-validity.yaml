# Section 3.3: what each solution is given, and where it ends.
constants:
  no_limit: {clause: "3.3.1", title: The word for a crack within its solution's range, type: text, value: none}

functions:
  - id: surface_limit
    clause: "3.3.5"
    title: The limit that a surface crack has passed, if any
    parameters: {a: mm, c: mm, t: mm, w: mm}
    cases:
      - {when: a / t >= 1, value: "'the crack is through the plate (a/t = 1)'"}
      - {when: a / c > 1, value: "'the depth exceeds the half length (a/c = 1)'"}
      - {when: 2 * c / w > 0.5, value: "'the crack spans half the width (2c/w = 0.5)'"}
      - {value: no_limit}
    examples:
      - {given: {a: 19.9 mm, c: 19.9 mm, t: 20 mm, w: 79.6 mm}, value: none}
      - {given: {a: 20 mm, c: 30 mm, t: 20 mm, w: 1 m}, value: the crack is through the plate (a/t = 1)}
      - {given: {a: 10.01 mm, c: 10 mm, t: 20 mm, w: 1 m}, value: the depth exceeds the half length (a/c = 1)}
      - {given: {a: 5 mm, c: 25.01 mm, t: 20 mm, w: 100 mm}, value: the crack spans half the width (2c/w = 0.5)}

  - id: embedded_limit
    clause: "3.3.4"
    title: The limit that an embedded crack has passed, if any
    parameters: {a: mm, c: mm, t_eq: mm, w: mm}
    symbols: {t_eq: "t'"}
    cases:
      - {when: 2 * a >= t_eq, value: "'the ligament is used up'"}
      - {when: a / (2 * c) > 1, value: "'the height exceeds twice the length (a/2c = 1)'"}
      - {when: 2 * c / w >= 0.5, value: "'the crack spans half the width (2c/w = 0.5)'"}
      - when: a / (2 * c) <= 0.1 and a / t_eq >= 0.625 * (0.6 + a / c)
        value: "'a slender crack is too near the face (note to 3.3.4)'"
      - {value: no_limit}
    equivalent:
      "a / (2 * c) < 0.1": At a/2c = 0.1 the second limit is a/t′ = 0.5, where the ligament is used up.
      "3 * c": Beyond a/2c = 0.1 the second limit lies past the end of the ligament.
      "a / (2 * c) <= 0.101": Beyond a/2c = 0.1 the second limit lies past the end of the ligament.
    examples:
      - {given: {a: 9.99 mm, c: 4.995 mm, t_eq: 20 mm, w: 20 mm}, value: none}
      - {given: {a: 10 mm, c: 20 mm, t_eq: 20 mm, w: 1 m}, value: the ligament is used up}
      - {given: {a: 4.01 mm, c: 2 mm, t_eq: 20 mm, w: 1 m}, value: the height exceeds twice the length (a/2c = 1)}
      - {given: {a: 4 mm, c: 25 mm, t_eq: 20 mm, w: 100 mm}, value: the crack spans half the width (2c/w = 0.5)}
      - {given: {a: 7 mm, c: 70 mm, t_eq: 16 mm, w: 1 m}, value: a slender crack is too near the face (note to 3.3.4)}
      - {given: {a: 7 mm, c: 70 mm, t_eq: 16.01 mm, w: 1 m}, value: none}
      - {given: {a: 9.995 mm, c: 50.25 mm, t_eq: 20 mm, w: 1 m}, value: a slender crack is too near the face (note to 3.3.4)}

  - id: range_limit
    clause: "3.3.1"
    title: The limit of its solution that a crack has passed, if any
    readings: [C9]
    parameters: {kind: text, a: mm, c: mm, t: mm, w: mm, centre: mm}
    symbols: {centre: d_c}
    cases:
      - {when: kind == 'surface', value: "surface_limit(a, c, t, w)"}
      - {when: kind == 'embedded', value: "embedded_limit(a, c, 2 * centre, w)"}
      - {when: kind == 'edge', value: "'the crack spans 0.6 of the width (a/w = 0.6)' if a / w > 0.6 else no_limit"}
      - {value: "'the crack spans the width (2a = w)' if 2 * a >= w else no_limit", title: A through crack}
    examples:
      - {given: {kind: surface, a: 2 mm, c: 5 mm, t: 20 mm, w: 1 m, centre: 0 mm}, value: none}
      - {given: {kind: embedded, a: 4.9 mm, c: 9 mm, t: 20 mm, w: 1 m, centre: 5 mm}, value: none}
      - {given: {kind: embedded, a: 5 mm, c: 9 mm, t: 20 mm, w: 1 m, centre: 5 mm}, value: the ligament is used up}
      - {given: {kind: edge, a: 600 mm, c: 0 mm, t: 20 mm, w: 1 m, centre: 0 mm}, value: none}
      - {given: {kind: edge, a: 601 mm, c: 0 mm, t: 20 mm, w: 1 m, centre: 0 mm}, value: the crack spans 0.6 of the width (a/w = 0.6)}
      - {given: {kind: through, a: 499 mm, c: 0 mm, t: 20 mm, w: 1 m, centre: 0 mm}, value: none}
      - {given: {kind: through, a: 500 mm, c: 0 mm, t: 20 mm, w: 1 m, centre: 0 mm}, value: the crack spans the width (2a = w)}

rules:
  - id: centre_depth
    clause: "3.3.4"
    title: Depth of an embedded crack's centre below the nearer face, which is half of t′
    per: crack
    symbol: d_c
    unit: mm
    readings: [C9]
    cases:
      - {when: flaw.kind == 'embedded', value: "min(flaw.ligament + flaw.a, thickness - flaw.ligament - flaw.a)"}
      - {value: 0 mm, title: The crack is not embedded}
    examples:
      - {given: {flaw.kind: embedded, flaw.a: 3 mm, flaw.ligament: [12 mm, 40 mm], thickness: 50 mm}, value: [15 mm, 7 mm]}
      - {given: {flaw.kind: surface}, value: 0 mm}

  - id: longest_weld
    clause: "3.3.5"
    title: Longest weld among the detail's surface cracks
    per: detail
    when: any(crack.type == 'surface')
    symbol: "L_{max}"
    value: greatest(crack.weld_length, crack.type == 'surface')
    examples:
      - {given: {crack.type: [surface, surface, embedded], crack.weld_length: [30 mm, 40 mm, missing]}, value: 40 mm}
      - {given: {crack.type: surface, crack.weld_length: 30 mm}, value: 30 mm}

  - id: weld_length
    clause: "3.3.5"
    title: Length of the weld, for Mk
    per: crack
    symbol: L
    unit: mm
    cases:
      - {when: crack.type == 'surface', value: crack.weld_length}
      - {when: flaw.kind == 'surface', value: longest_weld, title: An embedded flaw that has joined a surface flaw}
      - {value: 0 mm, title: The crack is not at a weld toe}
    examples:
      - given:
          {crack.type: [surface, embedded, embedded], flaw.kind: [surface, surface, embedded], crack.weld_length: 30 mm, longest_weld: 40 mm}
        value: [30 mm, 40 mm, 0 mm]

  - id: residual_stress
    clause: "3.3.6"
    title: Welding residual stress on a surface crack
    per: crack
    symbol: "\\sigma_{res}"
    unit: MPa
    readings: [C5]
    value: 0.3 * yield_strength if flaw.kind == 'surface' else 0 MPa
    examples:
      - {given: {flaw.kind: [surface, edge], yield_strength: 355 MPa}, value: [106.5 MPa, 0 MPa]}

  - id: uniform_residual_stress
    clause: "2.3.1"
    also: ["6.3.1"]
    title: Welding residual stress on any other crack at a weld, taken as uniform
    per: crack
    symbol: "\\sigma_{res,u}"
    unit: MPa
    readings: [C5]
    value: 0.3 * yield_strength if flaw.kind != 'surface' and given(crack_site) and crack_site == 'weld_toe' else 0 MPa
    examples:
      - given: {flaw.kind: [through, embedded, edge, surface], crack_site: weld_toe, yield_strength: 355 MPa}
        value: [106.5 MPa, 106.5 MPa, 106.5 MPa, 0 MPa]
      - {given: {flaw.kind: through, crack_site: [free_edge, missing], yield_strength: 355 MPa}, value: 0 MPa}
      - {given: {flaw.kind: through, crack_site: weld_toe, yield_strength: 355 MPa}, alternative: C5, value: 0 MPa}

  - id: limit_passed
    clause: "3.3.1"
    title: Limit of the solution that the initial crack is beyond
    per: crack
    value: range_limit(flaw.kind, effective_a, effective_c, thickness, crack.plate_width, centre_depth)
    examples:
      - given: {flaw.kind: surface, flaw.a: 6 mm, flaw.c: 5 mm, thickness: 20 mm, crack.plate_width: 1 m}
        value: the depth exceeds the half length (a/c = 1)

  - id: crack_is_in_range
    clause: "3.3.1"
    title: The initial crack is within the range of its solution
    per: crack
    value: limit_passed == no_limit
    examples:
      - {given: {limit_passed: [none, the ligament is used up]}, value: [yes, no]}

  - id: initial_crack_has_a_solution
    clause: "3.3.1"
    also: ["3.3.4", "3.3.5"]
    title: The initial crack is within the range of its solution
    per: crack
    force: society
    readings: [C9]
    rests_on: [crack_life]
    require: crack_is_in_range
    message: >-
      The guidelines have no solution for a = {effective_a}, c = {effective_c}: {limit_passed}. No life is calculated. Submit a
      larger crack that encloses it, or CCS must judge its life by other means.
    examples:
      - {given: {crack_is_in_range: [yes, no]}, status: [pass, review]}
