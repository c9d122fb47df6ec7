# The ship's motions and its wave bending moments, at the level for fatigue.
constants:
  f_fa: {clause: Ch 4 Sec 3, title: Fatigue coefficient, value: 0.9, symbol: "f_{fa}"}

tables:
  stability:
    clause: Ch 4 Sec 3 [2.1.1]
    title: Roll radius of gyration and metacentric height, as shares of the breadth
    keys: {kind: text}
    columns: {radius: "-", GM: "-"}
    rows: [[full_load, 0.35, 0.12], [alternate_load, 0.40, 0.20], [ballast, 0.45, 0.33], [heavy_ballast, 0.40, 0.25]]
    sums: {radius: 1.6, GM: 0.9}

rules:
  - id: a_0
    clause: Ch 4 Sec 3
    title: Acceleration parameter
    symbol: a_0
    readings: [H3]
    value: (1.58 - 0.47 * ship.block_coefficient) * (2.4 / sqrt(L) + 34 / L - 600 / L ** 2)
    examples:
      - {given: {L: 240, ship.block_coefficient: 0.82}, value: 0.3418579}

  - per: condition
    clause: Ch 4 Sec 3
    rules:
      - id: f_T
        title: Draught ratio
        when: is_rule_condition
        symbol: f_T
        value: max(condition.draught / ship.scantling_draught, 0.5)
        examples:
          - {given: {is_rule_condition: yes, ship.scantling_draught: 15 m, condition.draught: [9 m, 6 m]}, value: [0.6, 0.5]}

      - id: rotation_centre
        title: Height of the centre of rotation
        symbol: R
        value: min(ship.depth / 4 + condition.draught / 2, ship.depth / 2)
        examples:
          - {given: {ship.depth: 20 m, condition.draught: [8 m, 15 m]}, value: [9 m, 10 m]}

  - per: condition
    clause: Ch 4 Sec 3 [2.1.1]
    rules:
      - id: roll_period
        title: Roll period
        when: is_rule_condition
        symbol: T_\theta
        unit: s
        value: 2.3 * pi * stability[condition.kind].radius * ship.breadth / sqrt(g * stability[condition.kind].GM * ship.breadth)
        examples:
          - {given: {is_rule_condition: yes, condition.kind: ballast, ship.breadth: 40 m}, value: 11.42954 s}

      - id: base_roll_angle
        title: Roll angle with f_p = 1
        symbol: \theta_1
        empirical: true
        unit: deg
        where: {f_BK: 1 if ship.bilge_keel else 1.2}
        value: 9000 * (1.25 - 0.025 * (roll_period in s)) * f_BK / ((B + 75) * pi)
        examples:
          - {given: {roll_period: 10 s, B: 45, ship.bilge_keel: yes}, value: 23.87324 deg}
          - {given: {roll_period: 10 s, B: 45, ship.bilge_keel: no}, value: 28.64789 deg}

      - id: roll_coefficient
        title: Coefficient for roll
        symbol: f_{p\theta}
        value: f_fa * (0.23 - 4 * f_T * B * 1e-4)
        examples:
          - {given: {f_T: 0.6, B: 40}, value: 0.19836}

      - {id: roll_angle, title: Roll angle, symbol: \theta, unit: deg, value: roll_coefficient * base_roll_angle}

  - per: condition
    clause: Ch 4 Sec 3 [2.1.2]
    rules:
      - id: pitch_period
        title: Pitch period
        symbol: T_\varphi
        unit: s
        value: sqrt(2 * pi * 0.6 * (1 + f_T) * ship.length / g)
        examples:
          - {given: {f_T: 0.6, ship.length: 240 m}, value: 12.14777 s}

      - id: base_pitch_angle
        title: Pitch angle with f_p = 1
        per: ship
        symbol: \varphi_1
        empirical: true
        unit: deg
        value: 1350 * L ** -0.94 * (1 + (2.57 / sqrt((g in m/s2) * L)) ** 1.2)
        examples:
          - {given: {L: 240}, value: 8.045111 deg}

      - id: pitch_angle
        title: Pitch angle
        symbol: \varphi
        unit: deg
        value: f_fa * (0.27 - 0.02 * f_T - (13 - 5 * f_T) * L * 1e-5) * base_pitch_angle
        examples:
          - {given: {f_T: 0.6, L: 240}, value: 1.6943 deg}

  - per: condition
    rules:
      - id: surge_acceleration
        clause: Ch 4 Sec 3 [2.2.1]
        title: Surge acceleration
        symbol: a_{surge}
        value: 0.2 * f_fa * (0.27 - (15 + 4 * f_T) * L * 1e-5) * a_0 * g
        examples:
          - {given: {f_T: 0.6, L: 240, ship.block_coefficient: 0.82}, value: 0.1377777 m/s2}

      - id: sway_acceleration
        clause: Ch 4 Sec 3 [2.2.2]
        title: Sway acceleration
        symbol: a_{sway}
        value: 0.3 * f_fa * (0.24 - (6 - 2 * f_T) * B * 1e-4) * a_0 * g
        examples:
          - {given: {f_T: 0.6, L: 240, B: 40, ship.block_coefficient: 0.82}, value: 0.1999298 m/s2}

      - id: heave_acceleration
        clause: Ch 4 Sec 3 [2.2.3]
        title: Heave acceleration
        symbol: a_{heave}
        value: f_fa * (0.27 + 0.02 * f_T - 17 * L * 1e-5) * a_0 * g
        examples:
          - {given: {f_T: 0.6, L: 240, ship.block_coefficient: 0.82}, value: 0.7280051 m/s2}

      - id: roll_acceleration
        clause: Ch 4 Sec 3 [2.2.4]
        title: Roll acceleration, in radians
        symbol: a_{roll}
        unit: 1/s2
        value: roll_coefficient * (base_roll_angle in rad) * (2 * pi / roll_period) ** 2
        examples:
          - {given: {f_T: 0.6, B: 40, ship.bilge_keel: yes, roll_period: 11.42954 s}, value: 0.02513179 1/s2}

      - id: pitch_acceleration
        clause: Ch 4 Sec 3 [2.2.5]
        title: Pitch acceleration, in radians
        symbol: a_{pitch}
        unit: 1/s2
        where: {f_p: f_fa * (0.28 - (5 + 6 * f_T) * L * 1e-5)}
        value: f_p * (3.1 / sqrt((g in m/s2) * L) + 1) * (base_pitch_angle in rad) * (2 * pi / pitch_period) ** 2
        examples:
          - {given: {f_T: 0.6, ship.length: 240 m}, value: 0.00932862 1/s2}

      - id: vertical_wave_moment
        clause: Ch 4 Sec 4 [3.1.1]
        title: Vertical wave bending moment amidships
        symbol: M_{wv}
        empirical: true
        unit: kNm
        where: {f_p: 0.9 * (0.27 - (6 + 4 * f_T) * L * 1e-5)}
        value: 0.19 * f_p * C_w * L ** 2 * B * ship.block_coefficient
        examples:
          - {given: {f_T: 0.6, L: 240, B: 40, ship.block_coefficient: 0.82}, value: 830173.6 kNm}

      - id: horizontal_wave_moment
        clause: Ch 4 Sec 4 [3.3.1]
        title: Horizontal wave bending moment amidships
        symbol: M_{wh}
        empirical: true
        unit: kNm
        where: {f_p: 0.9 * (0.2 + 0.04 * f_T + (11 - 8 * f_T) * L * 1e-5)}
        value: f_p * (0.31 + L / 2800) * C_w * L ** 2 * (condition.draught in m) * ship.block_coefficient
        examples:
          - {given: {f_T: 0.6, L: 240, condition.draught: 9 m, ship.block_coefficient: 0.82}, value: 371961 kNm}

  - per: detail
    clause: Ch 4 Sec 4 [3.1.1]
    rules:
      - {id: f_xL, title: Position along the ship, symbol: "f_{xL}", value: load_x / ship.length}

      - id: f_m
        title: Distribution of the wave bending moments along the ship
        symbol: f_m
        value: interpolate(f_xL, (0, 0), (0.4, 1), (0.65, 1), (1, 0))
        examples:
          - {given: {f_xL: [0.1, 0.5, 0.86]}, value: [0.25, 1, 0.4]}
