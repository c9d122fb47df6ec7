# Table 3.1.2: a submitted crack with a size below the default is compared with the default crack, grown in its place.
rules:
  - id: is_below_default
    clause: Table 3.1.2
    title: A size of the crack is below the default of its type
    per: crack
    cases:
      - {when: crack.type == 'edge', value: initial_a < default_edge_length}
      - {when: crack.type == 'surface', value: initial_a < default_surface_depth or 2 * initial_c < default_surface_length}
      - {value: "false", title: The table has no size for this type}
    examples:
      - {given: {crack.type: edge, crack.a: [0.1 mm, 0.0999 mm]}, value: [no, yes]}
      - {given: {crack.type: surface, crack.a: [0.5 mm, 0.499 mm, 0.5 mm], crack.c: [5 mm, 5 mm, 4.99 mm]}, value: [no, yes, yes]}
      - {given: {crack.type: through, crack.a: 0.01 mm}, value: no}

  - id: compared_a
    clause: Table 3.1.2
    title: Size of the default crack that it is compared with
    per: crack
    symbol: "a_{default}"
    unit: mm
    cases:
      - {when: not is_below_default, value: 0 mm, title: No comparison is needed}
      - {value: default_edge_length if crack.type == 'edge' else default_surface_depth}
    examples:
      - {given: {is_below_default: [yes, yes, no], crack.type: [edge, surface, surface]}, value: [0.1 mm, 0.5 mm, 0 mm]}

  - id: compared_c
    clause: Table 3.1.2
    title: Half length of that crack
    per: crack
    symbol: "c_{default}"
    unit: mm
    value: default_surface_length / 2 if is_below_default and crack.type == 'surface' else 0 mm
    examples:
      - {given: {is_below_default: [yes, yes, no], crack.type: [edge, surface, surface]}, value: [0 mm, 5 mm, 0 mm]}

  - id: default_crack_life
    clause: Table 3.1.2
    title: Life of the default crack
    per: crack
    when: is_below_default and crack_is_in_range
    symbol: "T_{default}"
    unit: year
    unbounded: yes
    value: growth.compared_cycles / life_cycles * ship.design_life
    examples:
      - given: {is_below_default: yes, crack_is_in_range: yes, growth.compared_cycles: 1.4e8, life_cycles: 7e7, ship.design_life: 25 year}
        value: 50 year
      - {given: {is_below_default: [yes, no], crack_is_in_range: [no, yes]}, status: not_applicable}

  - id: crack_is_not_below_default
    clause: Table 3.1.2
    title: The crack is no milder than the default of its type
    per: crack
    force: screen
    when: crack.type in ['edge', 'surface']
    otherwise: The table has no size for this type.
    where:
      is_compared: given(fatigue_life) and given(default_crack_life)
    require: not is_below_default or (is_compared and fatigue_life <= default_crack_life)
    message: >-
      A size is below that of Table 3.1.2, and the detail is not shown to fail as soon as it would with the table's crack. Raise
      the size to the table's, or CCS must judge whether testing can show so small a crack.
    examples:
      - {given: {crack.type: edge, crack.a: [0.1 mm, 0.0999 mm]}, status: [pass, review]}
      - given: {crack.type: surface, is_below_default: yes, fatigue_life: 70 year, default_crack_life: [70 year, 69.9 year, missing]}
        status: [pass, review, review]
