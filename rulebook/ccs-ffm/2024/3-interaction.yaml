# Section 3.2: coplanar flaws. A surface flaw is always flaw 1 here. s1 is the gap along the plane and s2 that through
# the thickness; a gap is negative by as much as the two flaws overlap.
functions:
  - id: interaction_row
    clause: Table 3.2.1
    title: The row of Table 3.2.1 by which two flaws interact, or 0
    readings: [C11, C12]
    parameters: {surface1: flag, surface2: flag, a1: mm, c1: mm, a2: mm, c2: mm, s1: mm, s2: mm, t: mm}
    symbols: {a1: a_1, c1: c_1, a2: a_2, c2: c_2, s1: s_1, s2: s_2}
    where:
      both_deep: min(a1, a2) / t > 0.5
      one_above_other: s1 <= -2 * min(c1, c2)
      side_by_side: s2 <= -2 * min(a1, a2)
      near_through: s2 <= a1 + a2
    cases:
      - when: surface2
        value: 1 if s1 <= (max(a1, a2) if both_deep else max(0.5 * a1, 0.5 * a2)) else 0
        title: Two surface flaws
      - when: surface1 and one_above_other
        value: 5 if near_through else 0
        title: An embedded flaw below a surface flaw
      - when: surface1
        value: 6 if s1 <= max(0.5 * a1, a2) and near_through else 0
        title: An embedded flaw offset from a surface flaw
      - {when: one_above_other, value: 2 if near_through else 0, title: Embedded flaws one above the other}
      - {when: side_by_side, value: "3 if s1 <= max(a1, a2) else 0", title: Embedded flaws side by side}
      - {value: "4 if s1 <= max(a1, a2) and near_through else 0", title: Embedded flaws offset both ways}
    examples:
      - {given: {surface1: yes, surface2: yes, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: 2 mm, s2: -2 mm, t: 40 mm}, value: 1}
      - given: {surface1: yes, surface2: yes, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: 2.01 mm, s2: -2 mm, t: 40 mm}
        value: 0
      - {given: {surface1: yes, surface2: yes, a1: 2 mm, c1: 9 mm, a2: 4 mm, c2: 6 mm, s1: 2 mm, s2: -2 mm, t: 40 mm}, value: 1}
      - given: {surface1: yes, surface2: yes, a1: 2 mm, c1: 9 mm, a2: 4 mm, c2: 6 mm, s1: 2.01 mm, s2: -2 mm, t: 40 mm}
        value: 0
      - given: {surface1: yes, surface2: yes, a1: 6 mm, c1: 9 mm, a2: 5.01 mm, c2: 9 mm, s1: 6 mm, s2: -5 mm, t: 10 mm}
        value: 1
      - given: {surface1: yes, surface2: yes, a1: 6 mm, c1: 9 mm, a2: 5.01 mm, c2: 9 mm, s1: 6.01 mm, s2: -5 mm, t: 10 mm}
        value: 0
      - {given: {surface1: yes, surface2: yes, a1: 6 mm, c1: 9 mm, a2: 5 mm, c2: 9 mm, s1: 6 mm, s2: -5 mm, t: 10 mm}, value: 0}
      - {given: {surface1: no, surface2: no, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: -12 mm, s2: 6 mm, t: 40 mm}, value: 2}
      - given: {surface1: no, surface2: no, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: -12 mm, s2: 6.01 mm, t: 40 mm}
        value: 0
      - {given: {surface1: no, surface2: no, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: 4 mm, s2: -4 mm, t: 40 mm}, value: 3}
      - given: {surface1: no, surface2: no, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: 4.01 mm, s2: -4 mm, t: 40 mm}
        value: 0
      - {given: {surface1: no, surface2: no, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: 4 mm, s2: 6 mm, t: 40 mm}, value: 4}
      - {given: {surface1: no, surface2: no, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: 4.01 mm, s2: 6 mm, t: 40 mm}, value: 0}
      - {given: {surface1: no, surface2: no, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: 4 mm, s2: 6.01 mm, t: 40 mm}, value: 0}
      - given: {surface1: no, surface2: no, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: -11.9 mm, s2: -3.9 mm, t: 40 mm}
        value: 4
      - {given: {surface1: yes, surface2: no, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: -12 mm, s2: 6 mm, t: 40 mm}, value: 5}
      - given: {surface1: yes, surface2: no, a1: 4 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: -12 mm, s2: 6.01 mm, t: 40 mm}
        value: 0
      - {given: {surface1: yes, surface2: no, a1: 6 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: 3 mm, s2: 8 mm, t: 40 mm}, value: 6}
      - given: {surface1: yes, surface2: no, a1: 6 mm, c1: 9 mm, a2: 2 mm, c2: 6 mm, s1: 3.01 mm, s2: 8 mm, t: 40 mm}
        value: 0
      - {given: {surface1: yes, surface2: no, a1: 2 mm, c1: 9 mm, a2: 3 mm, c2: 6 mm, s1: 3 mm, s2: 5 mm, t: 40 mm}, value: 6}
      - given: {surface1: yes, surface2: no, a1: 2 mm, c1: 9 mm, a2: 3 mm, c2: 6 mm, s1: 3 mm, s2: 5.01 mm, t: 40 mm}
        value: 0

  - id: merged_a
    clause: Table 3.2.1
    title: Size a after interaction
    symbol: a
    readings: [C11]
    parameters: {row: "-", a1: mm, a2: mm, s2: mm}
    symbols: {a1: a_1, a2: a_2, s2: s_2}
    cases:
      - {when: "row in [1, 3]", value: "max(a1, a2)"}
      - {when: "row in [2, 4]", value: (2 * a1 + 2 * a2 + s2) / 2}
      - {when: "row in [5, 6]", value: a1 + 2 * a2 + s2}
    examples:
      - {given: {row: 1, a1: 2 mm, a2: 3 mm, s2: -2 mm}, value: 3 mm}
      - {given: {row: 3, a1: 4 mm, a2: 3 mm, s2: 0 mm}, value: 4 mm}
      - {given: {row: 2, a1: 2 mm, a2: 3 mm, s2: 4 mm}, value: 7 mm}
      - {given: {row: 4, a1: 2 mm, a2: 3 mm, s2: -1 mm}, value: 4.5 mm}
      - {given: {row: 5, a1: 2 mm, a2: 3 mm, s2: 4 mm}, value: 12 mm}
      - {given: {row: 6, a1: 2 mm, a2: 3 mm, s2: -1 mm}, value: 7 mm}

  - id: merged_c
    clause: Table 3.2.1
    title: Half length after interaction
    symbol: c
    parameters: {row: "-", c1: mm, c2: mm, s1: mm}
    symbols: {c1: c_1, c2: c_2, s1: s_1}
    value: max(c1, c2) if row in [2, 5] else (2 * c1 + 2 * c2 + s1) / 2
    examples:
      - {given: {row: 2, c1: 5 mm, c2: 8 mm, s1: 0 mm}, value: 8 mm}
      - {given: {row: 5, c1: 9 mm, c2: 8 mm, s1: 0 mm}, value: 9 mm}
      - {given: {row: 1, c1: 5 mm, c2: 8 mm, s1: 1 mm}, value: 13.5 mm}

rules:
  - id: flaw_count
    clause: "3.2.1"
    title: Number of cracks in the detail, once all are sized
    per: detail
    symbol: "n_{cracks}"
    value: count(initial_a + initial_c + initial_ligament != 0 mm)
    examples:
      - {given: {initial_a: [1 mm, 2 mm], initial_c: 5 mm, initial_ligament: 0 mm}, value: 2}
      - {given: {initial_a: [1 mm, missing], initial_c: 5 mm, initial_ligament: 0 mm}, status: missing}

  - id: flaw
    clause: "3.2.1"
    title: The effective flaw, after every interaction
    per: crack
    readings: [C11, C12]
    calculator: coplanar_flaws
    with:
      kind: crack.type
      a: initial_a
      c: initial_c
      face: crack.face
      ligament: initial_ligament
      thickness: thickness
      takes_part: is_measured
      flaws_in_detail: flaw_count
      position: crack.position
      plane: crack.plane
      rule: interaction_row
      merged_a: merged_a
      merged_c: merged_c

  - id: names_planes
    clause: "3.2.1"
    title: A plane is named for a flaw of the detail
    per: detail
    value: any(given(crack.plane))
    examples:
      - {given: {crack.plane: [A, missing]}, value: yes}

  - id: flaw_has_its_plane
    clause: "3.2.1"
    title: Planes are named for all measured flaws of the detail, or for none
    per: crack
    when: is_measured and names_planes
    otherwise: The detail's flaws share one plane, or this crack is postulated.
    require: given(crack.plane)
    unmet: missing
    message: Other flaws of this detail name their plane, so this one must too.
    examples:
      - {given: {is_measured: yes, crack.plane: [A, missing]}, status: [pass, missing]}
      - {given: {is_measured: yes}, status: not_applicable}

  - id: flaw_has_its_position
    clause: "3.2.1"
    title: A flaw that shares its plane has a position, so that interaction is checked
    per: crack
    when: flaw.has_neighbour and has_two_tips
    otherwise: No other measured flaw lies in its plane, or Table 3.2.1 has no row for its type.
    require: given(crack.position)
    unmet: missing
    message: Without a position its life is that of the flaw alone. Give 'position', or 'plane' if the flaws are not coplanar.
    examples:
      - {given: {flaw.has_neighbour: yes, has_two_tips: yes, crack.position: [0 mm, missing]}, status: [pass, missing]}
      - {given: {flaw.has_neighbour: no, has_two_tips: yes}, status: not_applicable}

  - id: positions_fit_the_plate
    clause: "3.2.1"
    title: The detail's flaws lie within one width of its plate
    per: detail
    force: screen
    when: count(given(crack.position)) >= 2
    otherwise: Fewer than two flaws have a position.
    require: >-
      greatest(crack.position, given(crack.position)) - least(crack.position, given(crack.position))
      <= greatest(crack.plate_width)
    message: Flaws so far apart never merge. Check the unit of the positions.
    evidence: The positions are right, and the flaws lie in different plates of the detail.
    examples:
      - {given: {crack.position: [100 mm, 1000 mm], crack.plate_width: 900 mm}, status: pass}
      - {given: {crack.position: [100 mm, missing, 1001 mm], crack.plate_width: 900 mm}, status: review}
      - {given: {crack.position: [100 mm, missing], crack.plate_width: 900 mm}, status: not_applicable}

  - id: neighbours_are_covered
    clause: "3.2.1"
    title: Table 3.2.1 has a row for every pair of flaws in the plane
    per: crack
    force: screen
    when: flaw.has_neighbour
    otherwise: No other measured flaw lies in its plane.
    readings: [C12]
    require: not flaw.has_other_neighbour
    message: The plane holds a through or edge crack, or flaws on both faces, whose interaction the table does not cover.
    evidence: These flaws are too far apart to interact.
    examples:
      - {given: {flaw.has_neighbour: yes, flaw.has_other_neighbour: [no, yes]}, status: [pass, review]}

  - id: flaws_are_merged
    clause: "3.2.1"
    title: Flaws that interact are assessed as one
    per: crack
    when: flaw.members >= 2 and flaw.is_first
    note: >-
      {flaw.members} flaws are assessed as one {flaw.kind} crack with a = {effective_a} and c = {effective_c}. By the rows of
      Table 3.2.1, with sizes in mm: {flaw.merges}.
    examples:
      - {given: {flaw.members: [1, 2, 2], flaw.is_first: [yes, yes, no]}, status: [not_applicable, missing, not_applicable]}

  - id: effective_a
    clause: "3.2.1"
    title: Size a from which the crack grows
    per: crack
    symbol: a_i
    unit: mm
    result: initial_a
    value: flaw.a
    examples:
      - {given: {flaw.a: 2 mm}, value: 2 mm}

  - id: effective_c
    clause: "3.2.1"
    title: Half length from which the crack grows
    per: crack
    symbol: c_i
    unit: mm
    result: initial_c
    value: flaw.c
    examples:
      - {given: {flaw.c: 2 mm}, value: 2 mm}

  # The table is applied to the initial sizes. Applied again after the design life, it shows flaws that grow into each other.
  - id: grows_beside_others
    clause: "3.2.1"
    title: The flaw grows in a plane with others
    per: crack
    value: flaw.has_neighbour and has_two_tips and crack_is_in_range
    examples:
      - {given: {flaw.has_neighbour: [yes, no], has_two_tips: yes, crack_is_in_range: yes}, value: [yes, no]}

  - id: growing_neighbours
    clause: "3.2.1"
    title: Number of such flaws in the detail
    per: detail
    value: count(grows_beside_others)
    examples:
      - {given: {grows_beside_others: [yes, yes, no]}, value: 2}

  - id: grown
    clause: "3.2.1"
    title: The effective flaw after the design life
    per: crack
    when: grows_beside_others
    calculator: coplanar_flaws
    with:
      kind: flaw.kind
      a: growth.a_at_duration
      c: growth.c_at_duration
      face: flaw.face
      ligament: flaw.ligament + flaw.a - growth.a_at_duration
      thickness: thickness
      takes_part: grows_beside_others
      flaws_in_detail: growing_neighbours
      position: flaw.position
      plane: crack.plane
      drawn: not grows_beside_others
      rule: interaction_row
      merged_a: merged_a
      merged_c: merged_c

  - id: flaws_stay_apart
    clause: "3.2.1"
    title: The flaw does not grow into another within the design life
    per: crack
    force: screen
    when: grows_beside_others
    otherwise: No other measured flaw lies in its plane.
    readings: [C13]
    require: grown.members <= flaw.members
    message: Within the design life it comes near enough to another flaw to interact, and its life is then shorter than calculated.
    evidence: The flaws are assessed again from the sizes at which they meet, or are inspected or repaired before then.
    examples:
      - {given: {grows_beside_others: yes, grown.members: [2, 3], flaw.members: 2}, status: [pass, review]}
