# All that rules see of a submission's `structure`: its tables, the net scantlings, and the gross and net section properties
# with the moduli. Include after common/ship.yaml, with the clauses on section properties (clause), on net scantlings
# (net_clause), on the properties of stiffeners (profile_clause) and on the table of bulbs (bulb_clause).
include:
  - file: structure/net.yaml
    with: {clause: "${clause}", net_clause: "${net_clause}", profile_clause: "${profile_clause}", bulb_clause: "${bulb_clause}"}
  - {file: structure/gross.yaml, with: {clause: "${clause}"}}
  - {file: structure/screens.yaml, with: {clause: "${clause}"}}

functions:
  - id: lever_above_deck
    clause: ${clause}
    title: Effective distance from the neutral axis of continuous structure above the deck
    symbol: V
    unit: m
    parameters: {y: m, z: m, z_n: m, B: m}
    value: (z - z_n) * (0.9 + 0.2 * abs(y) / B)
    examples:
      - {given: {y: -10 m, z: 22 m, z_n: 12 m, B: 40 m}, value: 9.5 m}

rules:
  - id: coaming_lever
    clause: ${clause}
    title: Effective distance of the coaming from the neutral axis
    per: plate
    when: plate.member == 'hatch_coaming' and plate_is_effective
    symbol: V_c
    unit: m
    value: >-
      max(lever_above_deck(plate.y1, plate.z1, net_neutral_axis, ship.breadth),
      lever_above_deck(plate.y2, plate.z2, net_neutral_axis, ship.breadth))
    examples:
      - given:
          {plate.member: hatch_coaming, plate.y1: 10 m, plate.y2: 10 m, plate.z1: [22 m, 20 m], plate.z2: [20 m, 22 m],
           net_neutral_axis: 12 m, ship.breadth: 40 m}
        value: 9.5 m
      - {given: {plate.member: [deck, hatch_coaming], plate.effective: [yes, no]}, status: not_applicable}

  - per: section
    clause: ${clause}
    rules:
      - id: deck_height
        title: Height of the deck at side
        symbol: z_D
        unit: m
        cases:
          - when: any(plate.member == 'side_shell')
            value: greatest(max(plate.z1, plate.z2), plate.member == 'side_shell')
          - value: undefined('the section has no side_shell plate')
        examples:
          - {given: {plate.member: [side_shell, deck], plate.z1: [2 m, 18 m], plate.z2: [18 m, 19 m]}, value: 18 m}
          - {given: {plate.member: side_shell, plate.z1: 18 m, plate.z2: 2 m}, value: 18 m}
          - {given: {plate.member: deck}, status: error}

      - id: deck_lever
        title: Distance from the neutral axis to the deck, or to continuous structure above it
        symbol: V_D
        unit: m
        where:
          coaming: >-
            greatest(coaming_lever, plate.member == 'hatch_coaming' and plate_is_effective)
            if any(plate.member == 'hatch_coaming' and plate_is_effective) else 0 m
          stiffeners: >-
            greatest(lever_above_deck(stiffener_top_y, stiffener_top_z, net_neutral_axis, ship.breadth),
            near_space == 'air' and stiffener_is_effective)
            if any(near_space == 'air' and stiffener_is_effective) else 0 m
        symbols: {coaming: V_c, stiffeners: V_s}
        value: max(deck_height - net_neutral_axis, coaming, stiffeners)
        examples:
          - given:
              {deck_height: 20 m, net_neutral_axis: 12 m, plate.member: [deck, hatch_coaming], plate.effective: [yes, no],
               near_space: [WB, air], stiffener_is_effective: [yes, no]}
            value: 8 m
          - given:
              {deck_height: 20 m, net_neutral_axis: 12 m, plate.member: [hatch_coaming, hatch_coaming, deck],
               plate.effective: [yes, no, yes], coaming_lever: [9 m, 10 m, 11 m], near_space: WB}
            value: 9 m
          - given:
              {deck_height: 20 m, net_neutral_axis: 12 m, plate.member: deck, ship.breadth: 40 m, near_space: [air, air, WB],
               stiffener_is_effective: [yes, no, yes], stiffener_top_y: 10 m, stiffener_top_z: [22 m, 23 m, 24 m]}
            value: 9.5 m

      - id: deck_modulus
        title: Net section modulus at the deck
        symbol: Z_D
        unit: m3
        result: deck_modulus
        value: net_vertical_inertia / deck_lever
        examples:
          - {given: {net_vertical_inertia: 160 m4, deck_lever: 10 m}, value: 16 m3}

      - id: bottom_modulus
        title: Net section modulus at the bottom
        symbol: Z_B
        unit: m3
        result: bottom_modulus
        value: net_vertical_inertia / net_neutral_axis
        examples:
          - {given: {net_vertical_inertia: 160 m4, net_neutral_axis: 8 m}, value: 20 m3}
