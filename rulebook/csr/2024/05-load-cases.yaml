# The eight pairs of dynamic load cases. The factors are those of the first case of each pair; the second has their negatives.
axes:
  load_case:
    clause: Ch 4 Sec 2 [3.1.1]
    title: Pair of dynamic load cases
    # The side is +1 for waves from port, and -1 for waves from starboard.
    columns: {wave: text, side: "-"}
    symbols: {side: "s_{PS}"}
    members:
      - [HSM, HSM, 0]
      - [FSM, FSM, 0]
      - [BSR-P, BSR, 1]
      - [BSR-S, BSR, -1]
      - [BSP-P, BSP, 1]
      - [BSP-S, BSP, -1]
      - [OST-P, OST, 1]
      - [OST-S, OST, -1]
    sums: {side: 0}
  phase:
    clause: Ch 4 Sec 2 [3.1.1]
    title: Case of the pair
    columns: {sign: "-"}
    symbols: {sign: "s_{12}"}
    members: [[case 1, 1], [case 2, -1]]
    sums: {sign: 0}

rules:
  - id: bsp_sway_side
    clause: Ch 4 Sec 2 [3.2.1]
    title: Side that gives sway its sign in a BSP case
    per: load_case
    symbol: s_{sway}
    readings: [H4]
    value: load_case.side

  - per: condition, load_case
    clause: Ch 4 Sec 2 [3.2.1]
    rules:
      - id: C_WV
        title: Load combination factor for the vertical bending moment
        symbol: C_{WV}
        cases:
          - {when: load_case.wave == 'HSM', value: -1}
          - {when: load_case.wave == 'FSM', value: -0.75 - 0.2 * f_T}
          - {when: load_case.wave == 'BSR', value: 0.1 - 0.2 * f_T}
          - {when: load_case.wave == 'BSP', value: 0.3 - 0.8 * f_T}
          - {when: load_case.wave == 'OST', value: -0.4}
        examples:
          - {given: {f_T: 0.6}, value: [-1, -0.87, -0.02, -0.02, -0.18, -0.18, -0.4, -0.4]}

      - id: C_WH
        title: Load combination factor for the horizontal bending moment
        symbol: C_{WH}
        cases:
          - {when: load_case.wave == 'BSR', value: load_case.side * (1.1 - f_T)}
          - {when: load_case.wave == 'BSP', value: load_case.side * (0.6 - 0.6 * f_T)}
          - {when: load_case.wave == 'OST', value: -0.9 * load_case.side}
          - {value: 0}
        examples:
          - {given: {f_T: 0.6}, value: [0, 0, 0.5, -0.5, 0.24, -0.24, -0.9, 0.9]}

      - id: C_XS
        title: Load combination factor for surge
        symbol: C_{XS}
        cases:
          - {when: load_case.wave == 'HSM', value: 0.3 - 0.2 * f_T}
          - {when: load_case.wave == 'FSM', value: 0.2 - 0.4 * f_T}
          - {when: load_case.wave == 'OST', value: -0.25 + 0.2 * f_T}
          - {value: 0}
        examples:
          - {given: {f_T: 0.6}, value: [0.18, -0.04, 0, 0, 0, 0, -0.13, -0.13]}

      - id: C_XP
        title: Load combination factor for pitch, along the ship
        symbol: C_{XP}
        cases:
          - {when: load_case.wave == 'HSM', value: -0.9}
          - {when: load_case.wave == 'FSM', value: 0.1}
          - {when: load_case.wave == 'OST', value: 0.4 - 0.2 * f_T}
          - {value: 0}
        examples:
          - {given: {f_T: 0.6}, value: [-0.9, 0.1, 0, 0, 0, 0, 0.28, 0.28]}

      - id: C_XG
        title: Load combination factor for gravity, along the ship
        symbol: C_{XG}
        cases:
          - {when: load_case.wave == 'HSM', value: 0.4 + 0.4 * f_T}
          - {when: load_case.wave == 'FSM', value: -0.15}
          - {when: load_case.wave == 'OST', value: -0.4 + 0.2 * f_T}
          - {value: 0}
        examples:
          - {given: {f_T: 0.6}, value: [0.64, -0.15, 0, 0, 0, 0, -0.28, -0.28]}

      - id: C_YS
        title: Load combination factor for sway
        symbol: C_{YS}
        cases:
          - {when: load_case.wave == 'BSR', value: load_case.side * (0.2 - 0.2 * f_T)}
          - {when: load_case.wave == 'BSP', value: -0.95 * bsp_sway_side}
          - {value: 0}
        examples:
          - {given: {f_T: 0.6}, value: [0, 0, 0.08, -0.08, -0.95, 0.95, 0, 0]}

      - id: C_YR
        title: Load combination factor for roll, across the ship
        symbol: C_{YR}
        cases:
          - {when: load_case.wave == 'BSR', value: load_case.side}
          - {when: load_case.wave == 'BSP', value: 0.3 * load_case.side}
          - {when: load_case.wave == 'OST', value: load_case.side * (-0.4 + 0.6 * f_T)}
          - {value: 0}
        examples:
          - {given: {f_T: 0.6}, value: [0, 0, 1, -1, 0.3, -0.3, -0.04, 0.04]}

      - id: C_YG
        title: Load combination factor for gravity, across the ship
        symbol: C_{YG}
        cases:
          - {when: load_case.wave == 'BSR', value: -load_case.side}
          - {when: load_case.wave == 'BSP', value: -0.2 * load_case.side}
          - {when: load_case.wave == 'OST', value: load_case.side * (0.2 - 0.3 * f_T)}
          - {value: 0}
        examples:
          - {given: {f_T: 0.6}, value: [0, 0, -1, 1, -0.2, 0.2, 0.02, -0.02]}

      - id: C_ZH
        title: Load combination factor for heave
        symbol: C_{ZH}
        cases:
          - {when: load_case.wave == 'HSM', value: 0.8 * f_T - 0.15}
          - {when: load_case.wave == 'BSR', value: 0.7 - 0.4 * f_T}
          - {when: load_case.wave == 'BSP', value: 1}
          - {when: load_case.wave == 'OST', value: -0.05}
          - {value: 0}
        examples:
          - {given: {f_T: 0.6}, value: [0.33, 0, 0.46, 0.46, 1, 1, -0.05, -0.05]}

      - id: C_ZR
        title: Load combination factor for roll, upwards
        symbol: C_{ZR}
        readings: [H4]
        cases:
          - {when: load_case.wave == 'BSR', value: load_case.side}
          - {when: load_case.wave == 'BSP', value: 0.3 * load_case.side}
          - {when: load_case.wave == 'OST', value: load_case.side * (-0.4 + 0.6 * f_T)}
          - {value: 0}
        examples:
          - {given: {f_T: 0.6}, value: [0, 0, 1, -1, 0.3, -0.3, -0.04, 0.04]}

      - id: C_ZP
        title: Load combination factor for pitch, upwards
        symbol: C_{ZP}
        cases:
          - {when: load_case.wave == 'HSM', value: -0.9}
          - {when: load_case.wave == 'FSM', value: 0.1}
          - {when: load_case.wave == 'OST', value: 0.4 - 0.2 * f_T}
          - {value: 0}
        examples:
          - {given: {f_T: 0.6}, value: [-0.9, 0.1, 0, 0, 0, 0, 0.28, 0.28]}
