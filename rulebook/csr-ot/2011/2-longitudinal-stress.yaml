# C/1.4.4: the combined stress range at the end connection of a longitudinal.
constants:
  environment_factor:
    {clause: C/1.4.4.19, title: Factor for time both protected and unprotected, value: 1.06, symbol: "f_{SN}", secondary: yes}

tables:
  # low, high: the member's rows in Tables C.1.3 to C.1.5, below and above D/2. across: its factors vary with |y|/B, not z/D.
  # area: its row in Table C.1.1. lowest, highest: the z/D between which a screen expects it (the product's own judgement).
  members:
    clause: C/1.4.4.20
    also: [Table C.1.1]
    title: Members
    secondary: yes
    keys: {member: text}
    columns: {low: text, high: text, across: flag, area: text, lowest: "-", highest: "-"}
    rows:
      - [bottom_shell, bottom, bottom, yes, bottom, 0, 0.2]
      - [bilge, side_low, side_high, no, side, 0, 0.5]
      - [side_shell, side_low, side_high, no, side, 0, 1.1]
      - [inner_bottom, inner_bottom, inner_bottom, yes, level, 0.03, 0.3]
      - [lower_stool, inner_bottom, inner_bottom, yes, level, 0.03, 0.5]
      - [hopper, inner_hull_low, inner_hull_high, no, bulkhead, 0.03, 0.5]
      - [inner_hull, inner_hull_low, inner_hull_high, no, bulkhead, 0.03, 1.1]
      - [longitudinal_bulkhead, bulkhead_low, bulkhead_high, no, bulkhead, 0.03, 1.2]
      - [centreline_bulkhead, centreline_low, centreline_high, no, bulkhead, 0.03, 1.2]
      - [deck, deck, deck, yes, level, 0.9, 1.2]
      - [upper_stool, deck, deck, yes, level, 0.7, 1.2]
    sums: {lowest: 1.78, highest: 9.0}

axes:
  component:
    clause: C/1.4.4.19
    title: Stress component
    secondary: yes
    # Vertical and horizontal bending, wave pressure and tank pressure: i = 1 to 4 in the rule.
    members: [vertical, horizontal, external, internal]

functions:
  - id: zone_factor
    clause: C/1.4.4.19
    title: Combination factor in one zone
    secondary: yes
    symbol: f
    parameters: {a: "-", b: "-", r: "-"}
    value: clip(a * r + b, -1, 1)
    examples:
      - {given: {a: -0.49, b: 0.97, r: 0.2}, value: 0.872}
      - {given: {a: -12, b: 5, r: 0.1}, value: 1}
      - {given: {a: 8.2, b: -3.5, r: 0.1}, value: -1}

  - id: tabulated_a
    clause: C/1.4.4.20
    title: Coefficient a of one component, from the tables
    secondary: yes
    symbol: a
    parameters: {i: text, zone: text, loading: text, row: text}
    cases:
      - {when: i == 'vertical', value: "combination[zone, loading, row].a1"}
      - {when: i == 'horizontal', value: "combination[zone, loading, row].a2"}
      - {when: i == 'external', value: "combination[zone, loading, row].a3"}
      - {value: "combination[zone, loading, row].a4"}
    examples:
      - {given: {i: vertical, zone: M, loading: ballast, row: side_low}, value: -1.48}
      - {given: {i: horizontal, zone: M, loading: ballast, row: side_low}, value: 0.5}
      - {given: {i: external, zone: M, loading: ballast, row: side_low}, value: -0.64}
      - {given: {i: internal, zone: M, loading: ballast, row: side_low}, value: 0.72}

  - id: tabulated_b
    clause: C/1.4.4.20
    title: Coefficient b of one component, from the tables
    secondary: yes
    symbol: b
    parameters: {i: text, zone: text, loading: text, row: text}
    cases:
      - {when: i == 'vertical', value: "combination[zone, loading, row].b1"}
      - {when: i == 'horizontal', value: "combination[zone, loading, row].b2"}
      - {when: i == 'external', value: "combination[zone, loading, row].b3"}
      - {value: "combination[zone, loading, row].b4"}
    examples:
      - {given: {i: vertical, zone: M, loading: ballast, row: side_low}, value: 0.94}
      - {given: {i: horizontal, zone: M, loading: ballast, row: side_low}, value: 0.4}
      - {given: {i: external, zone: M, loading: ballast, row: side_low}, value: 0.72}
      - {given: {i: internal, zone: M, loading: ballast, row: side_low}, value: 0.04}

rules:
  - id: zone_limits_ascend
    clause: C/1.4.4.20
    title: The limits of the zones ascend
    force: validity
    require: zone_a_end < zone_m_start < zone_m_end < zone_f_start
    message: The limits of the zones are out of order. Give zone_a_end, zone_m_start, zone_m_end and zone_f_start from aft to forward.
    examples:
      - {given: {zone_a_end: 60 m, zone_m_start: 80 m, zone_m_end: 200 m, zone_f_start: 220 m}, status: pass}
      - {given: {zone_a_end: 80 m, zone_m_start: 80 m}, status: fail}
      - {given: {zone_m_start: 80 m, zone_m_end: 80 m}, status: fail}
      - {given: {zone_m_end: 200 m, zone_f_start: 200 m}, status: fail}

  - id: zone_by_position
    clause: C/1.4.4.20
    title: Zone in which the detail lies
    per: detail
    secondary: yes
    cases:
      - {when: zone_m_start <= x <= zone_m_end, value: "'M'"}
      - {when: x <= zone_a_end, value: "'A'"}
      - {when: x >= zone_f_start, value: "'F'"}
      - {when: x < zone_m_start, value: "'AT'"}
      - {value: "'FT'"}
    examples:
      - given: {zone_a_end: 60 m, zone_m_start: 80 m, zone_m_end: 200 m, zone_f_start: 220 m, x: [60 m, 60.1 m, 79.9 m, 80 m, 200 m, 200.1 m, 219.9 m, 220 m]}
        value: [A, AT, AT, M, M, FT, FT, F]
    equivalent:
      "x <= zone_m_start": The first case has taken the limit itself.

  - id: zone_used
    clause: C/1.4.4.20
    title: Zone used
    per: detail
    symbol: \mathrm{zone}
    when: is_longitudinal
    cases:
      - {when: given(zone) or not given(x), value: zone}
      - {value: zone_by_position}
    examples:
      - {given: {member: deck, zone: [F, missing], x: 100 m, zone_a_end: 60 m, zone_m_start: 80 m, zone_m_end: 200 m, zone_f_start: 220 m}, value: [F, M]}
      - {given: {member: deck}, status: missing}

  - id: zone_suits_position
    clause: C/1.4.4.20
    title: The stated zone is the one in which the detail lies
    per: detail
    force: screen
    when: is_longitudinal and given(zone) and given(zone_by_position)
    otherwise: Either the zone or the position is not stated.
    require: zone == zone_by_position
    message: Zone {zone} is stated and used, but x = {x} lies in zone {zone_by_position}.
    examples:
      - {given: {member: deck, zone: [M, A, M], x: [100 m, 100 m, missing], zone_a_end: 60 m, zone_m_start: 80 m, zone_m_end: 200 m, zone_f_start: 220 m}, status: [pass, review, not_applicable]}

  - id: zone_suits_length
    clause: C/1.4.4.20
    title: The zone is a possible one at this place along the ship
    per: detail
    force: screen
    when: is_longitudinal and given(x)
    otherwise: No position along the ship is used.
    # With tanks of up to 0.2 L, the ends of zone M lie within 0.1 L of 0.35 L and 0.8 L.
    require: >-
      (0.25 * ship.length <= x <= 0.9 * ship.length) if zone_used == 'M'
      else (0 <= x <= 0.45 * ship.length) if zone_used in ['A', 'AT']
      else (0.7 * ship.length <= x <= ship.length)
    message: Zone {zone_used} is unlikely at x = {x}. Zone M spans the tanks centred from 0.35 L to 0.8 L; measure x from the aft perpendicular.
    evidence: The arrangement of the tanks puts the detail in this zone.
    examples:
      - given: {member: deck, ship.length: 200 m, zone: M, x: [49.9 m, 50 m, 180 m, 180.1 m, missing]}
        status: [review, pass, pass, review, not_applicable]
      - {given: {member: deck, ship.length: 200 m, zone: [A, A, AT, AT], x: [-1 m, 0 m, 90 m, 90.1 m]}, status: [review, pass, pass, review]}
      - {given: {member: deck, ship.length: 200 m, zone: [FT, FT, F, F], x: [139.9 m, 140 m, 200 m, 200.1 m]}, status: [review, pass, pass, review]}

  - id: zones_follow_tanks
    clause: C/1.4.4.20
    title: The zones follow the tanks
    group: longitudinal_analysis
    rests_on: [zone, zone_a_end, zone_m_start, zone_m_end, zone_f_start]
    declare: >-
      Zone M spans the tanks whose centres lie between 0.35 L and 0.8 L. Zones A and F begin at the middle of the next tank
      aft and forward, the longer one where tanks differ.

  - id: is_in_transition
    clause: C/1.4.4.20
    title: The detail lies in a transition zone
    per: detail
    value: zone_used in ['AT', 'FT']
    examples:
      - {given: {zone_used: [A, AT, M, FT, F]}, value: [no, yes, no, yes, no]}

  - id: table_zone
    clause: C/1.4.4.20
    title: The detail's zone or, in a transition, the end zone beyond it
    per: detail
    symbol: \mathrm{zone}_T
    cases:
      - {when: "zone_used in ['A', 'AT']", value: "'A'"}
      - {when: "zone_used in ['F', 'FT']", value: "'F'"}
      - {value: "'M'"}
    examples:
      - {given: {zone_used: [A, AT, M, FT, F]}, value: [A, A, M, F, F]}

  - id: transition_share
    clause: C/1.4.4.20
    title: Share of the way from zone M to the end zone
    per: detail
    symbol: w
    when: is_in_transition
    readings: [O8]
    cases:
      - {when: "zone_used == 'AT'", value: "interpolate(x, zone_m_start, 0, zone_a_end, 1)"}
      - {value: "interpolate(x, zone_m_end, 0, zone_f_start, 1)"}
    examples:
      - {given: {zone_used: [AT, FT], x: [75 m, 215 m], zone_a_end: 60 m, zone_m_start: 80 m, zone_m_end: 200 m, zone_f_start: 220 m}, value: [0.25, 0.75]}
      - {given: {zone_used: AT}, status: missing}

  - id: table_row
    clause: C/1.4.4.20
    title: Stiffener location in the tables
    per: detail
    symbol: \mathrm{row}
    when: is_longitudinal
    cases:
      - {when: "members[member].low == members[member].high or z <= ship.depth / 2", value: "members[member].low"}
      - {value: "members[member].high"}
    examples:
      - given: {ship.depth: 20 m, z: 10 m, member: [bottom_shell, bilge, side_shell, inner_bottom, lower_stool, hopper,
                inner_hull, longitudinal_bulkhead, centreline_bulkhead, deck, upper_stool]}
        value: [bottom, side_low, side_low, inner_bottom, inner_bottom, inner_hull_low, inner_hull_low, bulkhead_low,
                centreline_low, deck, deck]
      - given: {ship.depth: 20 m, z: 10.01 m, member: [bottom_shell, bilge, side_shell, inner_bottom, lower_stool, hopper,
                inner_hull, longitudinal_bulkhead, centreline_bulkhead, deck, upper_stool]}
        value: [bottom, side_high, side_high, inner_bottom, inner_bottom, inner_hull_high, inner_hull_high, bulkhead_high,
                centreline_high, deck, deck]

  - id: position_ratio
    clause: C/1.4.4.20
    title: Position on which the factors depend
    per: detail
    symbol: r
    when: is_longitudinal
    cases:
      - {when: "members[member].across", value: abs(y) / ship.breadth}
      - {value: z / ship.depth}
    examples:
      - given: {ship.breadth: 40 m, ship.depth: 20 m, y: -4 m, z: 5 m, member: [bottom_shell, bilge, side_shell, inner_bottom, lower_stool, hopper,
                inner_hull, longitudinal_bulkhead, centreline_bulkhead, deck, upper_stool]}
        value: [0.1, 0.25, 0.25, 0.1, 0.1, 0.25, 0.25, 0.25, 0.25, 0.1, 0.1]

  - id: has_longitudinal_stress
    clause: C/1.4.4.18
    title: A longitudinal in one of the rule's conditions
    per: detail, condition
    value: is_longitudinal and is_rule_condition
    examples:
      - {given: {member: deck, condition.kind: [ballast, part_load]}, value: [yes, no]}
      - {given: {member: hopper_knuckle, condition.kind: ballast}, value: no}

  - id: combination_factor
    clause: C/1.4.4.20
    title: Combination factor
    per: detail, condition, component
    symbol: f_i
    when: has_longitudinal_stress
    where:
      a: tabulated_a(component.id, table_zone, condition.kind, table_row)
      b: tabulated_b(component.id, table_zone, condition.kind, table_row)
      a_M: tabulated_a(component.id, 'M', condition.kind, table_row)
      b_M: tabulated_b(component.id, 'M', condition.kind, table_row)
    cases:
      - when: is_in_transition
        value: >-
          (1 - transition_share) * zone_factor(a_M, b_M, position_ratio)
          + transition_share * zone_factor(a, b, position_ratio)
      - value: zone_factor(a, b, position_ratio)
    examples:
      - given: {member: side_shell, condition.kind: ballast, ship.depth: 20 m, z: 5 m, zone: [M, A, F, AT, FT], transition_share: 0.25}
        value: [0.57, 0.525, 0.56, 0.22,
                -0.05, 0.3, 0.4, 0.1,
                -0.15, 0.4, 0.1, 0.45,
                0.415, 0.46875, 0.52, 0.19,
                0.39, 0.49375, 0.445, 0.2775]
        source: >-
          A row for each zone. M: −1.48 × 0.25 + 0.94, 0.50 × 0.25 + 0.40, −0.64 × 0.25 + 0.72, 0.72 × 0.25 + 0.04.
          A: −1.00 × 0.25 + 0.20, 1.20 × 0.25, −0.80 × 0.25 + 0.60, 2.00 × 0.25 − 0.40.
          F: −0.60 × 0.25, −0.40 × 0.25 + 0.50, 0.25 − 0.15, −1.80 × 0.25 + 0.90.

  - id: longitudinal_range
    clause: C/1.4.4.19
    also: [C/1.4.4.18]
    title: Combined stress range of the longitudinal
    per: detail, condition
    symbol: S_L
    secondary: yes
    readings: [O6]
    when: has_longitudinal_stress
    where:
      f1: combination_factor at 'vertical'
      f2: combination_factor at 'horizontal'
      f3: combination_factor at 'external'
      f4: combination_factor at 'internal'
    symbols: {f1: f_1, f2: f_2, f3: f_3, f4: f_4}
    value: >-
      environment_factor * abs(f1 * longitudinal.vertical_range + f2 * longitudinal.horizontal_range
      + f3 * longitudinal.external_range + f4 * longitudinal.internal_range)
    examples:
      - given: {has_longitudinal_stress: yes, combination_factor: [-0.9, 0.5, 0.25, 0.1], longitudinal.vertical_range: 100 MPa,
                longitudinal.horizontal_range: 20 MPa, longitudinal.external_range: 40 MPa, longitudinal.internal_range: 200 MPa}
        value: 53 MPa
        source: 1.06 × |−90 + 10 + 10 + 20|

  - id: horizontal_factor_stands
    clause: KC 1021
    title: The factor for horizontal bending stands as tabulated
    per: detail
    readings: [KC 1021]
    when: given(table_row) and table_row == 'inner_hull_high'
    note: In ballast, f2 is much larger on the upper inner hull than on the side shell beside it. IACS confirmed the values.
    examples:
      - {given: {table_row: [side_high, missing]}, status: not_applicable}

  - id: nominal_stresses_follow_rule
    clause: C/1.4.2.1
    also: [C/1.4.3.2, C/1.4.4.5, C/1.4.4.7, C/1.4.4.9, C/1.4.4.12, C/1.4.4.14, C/1.4.4.15, C/1.4.4.16, C/1.4.4.17, C/1.4.5.7]
    title: The stresses follow the rule's beam formulas
    group: longitudinal_analysis
    rests_on: [longitudinal.vertical_range, longitudinal.horizontal_range, longitudinal.external_range, longitudinal.internal_range]
    declare: >-
      Unless marked hot_spot, the stresses are nominal ones by the beam formulas of C/1.4.4, and hold the stated Kn and Kd. Kn is
      that of C/1.4.4.15. Every longitudinal whose span was shortened for a bilge bracket, or whose Kd comes from finite
      elements, is marked so.

  - id: openings_deducted
    clause: KC 828
    also: [C/1.4.4.6, C/1.4.4.8]
    title: Openings are deducted from the hull girder section
    group: longitudinal_analysis
    readings: [KC 828]
    when: any(is_longitudinal)
    otherwise: No longitudinal is submitted.
    declare: >-
      Large openings, and small ones that are not isolated, are deducted from the section moduli. Any opening left in is an
      isolated small one that meets 4/2.6.3.7.
    examples:
      - {given: {member: deck}, status: missing}
      - {given: {member: deck}, declared: yes, status: declared}
      - {given: {member: hopper_knuckle}, status: not_applicable}
