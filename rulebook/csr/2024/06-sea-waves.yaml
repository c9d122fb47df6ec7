# The amplitude of the wave pressure in the first case of each pair, to port. It is needed at the longitudinal and at the
# waterline.
axes:
  point:
    clause: Ch 4 Sec 5 [1.4.1]
    title: Point on the shell
    members: [load point, waterline]

functions:
  - id: wave_term
    clause: Ch 4 Sec 5 [1.4.1]
    title: Term for the wave coefficient and the wave length
    symbol: Q
    parameters: {C: "-", length: "-", wave_length: "-"}
    symbols: {C: C_w, length: L, wave_length: \lambda}
    value: C * sqrt((length + wave_length - 125) / length)
    examples:
      - {given: {C: 10, length: 200, wave_length: 213}, value: 12}

rules:
  - id: is_on_shell
    clause: Ch 4 Sec 5 [1.4.1]
    also: ["Ch 4 Sec 5 [2.1.1]"]
    title: The sea is on one side of the plate
    per: detail
    value: (near_space at stiffener) == 'sea' or (far_space at stiffener) == 'sea'
    examples:
      - {given: {stiffener.id: [S1, S2, S3], stiffener: [S1, S2, S3], near_space: [sea, W, W], far_space: [W, sea, air]}, value: [yes, yes, no]}

  - id: waterline
    clause: Ch 4 Sec 5 [1.4.1]
    title: The section's waterline
    per: section, condition
    when: is_rule_condition
    calculator: waterline
    with: {structure: structure, section: section.id, draught: condition.draught}

  - per: detail, condition, point
    clause: Ch 4 Sec 5 [1.4.1]
    when: is_on_shell
    rules:
      - id: point_y
        title: Distance of the point from the centreline
        symbol: y_P
        value: load_y if point.id == 'load point' else (waterline.half_breadth at section)
        examples:
          - {given: {is_on_shell: yes, section: section1, load_y: 5 m, waterline.half_breadth: 19 m}, value: [5 m, 19 m]}

      - id: f_zT
        title: Height of the point, over the draught
        symbol: f_{zT}
        value: load_z / condition.draught if point.id == 'load point' else 1
        examples:
          - {given: {is_on_shell: yes, load_z: 3 m, condition.draught: 12 m}, value: [0.25, 1]}

      - id: f_yB
        title: Distance from the centreline, over half the breadth at the waterline
        symbol: f_{yB}
        value: min(point_y / (waterline.half_breadth at section), 1)
        examples:
          - {given: {is_on_shell: yes, section: section1, point_y: [5 m, 21 m], waterline.half_breadth: 20 m}, value: [0.25, 1]}

      - id: f_yB1
        title: Distance from the centreline, over half the ship's breadth
        symbol: f_{yB1}
        value: min(2 * point_y / ship.breadth, 1)
        examples:
          - {given: {is_on_shell: yes, point_y: [5 m, 21 m], ship.breadth: 40 m}, value: [0.25, 1]}

  - per: detail, condition, point
    clause: Ch 4 Sec 5 [1.4.2]
    rules:
      - id: hsm_amplitude
        title: Amplitude coefficient along the ship, HSM
        symbol: k_{a,HSM}
        cases:
          - {when: f_xL < 0.2, value: 1 + 3 * f_T - (1 + f_T) * f_yB + (5 * (1 + f_T) * f_yB - 15 * f_T) * f_xL}
          - {when: f_xL < 0.6, value: 1}
          - value: 1 + (f_xL - 0.6) * ((13.5 - 3.5 * f_T) * f_yB + 14.5 * f_T - 17 + 40 * (1 - f_yB) * (f_xL - 0.6))
        equivalent: {"f_xL <= 0.2": The branches meet., "f_xL <= 0.6": The branches meet.}
        examples:
          - given: {point.id: waterline, f_T: 0.6, f_yB: 0.7, f_xL: [0.1, 0.199, 0.201, 0.599, 0.601, 0.8]}
            value: [1.34, 1.0034, 1, 1, 0.999692, 1.416]

      - id: hsm_phase
        title: Phase coefficient, HSM
        symbol: k_{p,HSM}
        value: >-
          interpolate(f_xL, (0, 1 - f_T + (0.5 - f_T) * f_yB), (0.3 - 0.1 * f_T, -1), (0.5 - 0.2 * f_T, 1),
          (0.9 - 0.4 * f_T, 1), (0.9 - 0.2 * f_T, -1))
        examples:
          - given: {point.id: waterline, f_T: 0.6, f_yB: 0.7, f_xL: [0.1, 0.3, 0.5, 0.7, 0.9]}
            value: [-0.2241667, -0.1428571, 1, 0.3333333, -1]

      - id: hsm_pressure
        title: Wave pressure in head seas, HSM-1
        symbol: P_{HSM}
        empirical: true
        unit: kPa
        where:
          f_p: f_fa * (0.21 + 0.02 * f_T + (6 - 4 * f_T) * L * 1e-5)
          f_h: 2.75 * (1.21 - 0.66 * f_T)
          Q: wave_term(C_w, L, 0.6 * (1 + f_T) * L)
        value: -f_p * f_h * hsm_amplitude * hsm_phase * (f_zT + f_yB + 1) * Q
        examples:
          - {given: {L: 240, f_T: 0.6, f_xL: 0.15, f_yB: 0.7, f_zT: 0.2}, value: 6.388489 kPa}

  - per: detail, condition, point
    clause: Ch 4 Sec 5 [1.4.3]
    rules:
      - id: fsm_amplitude
        title: Amplitude coefficient along the ship, FSM
        symbol: k_{a,FSM}
        cases:
          - {when: f_xL < 0.2, value: 1 + (3.5 - 2 * f_T) * (1 - 5 * f_xL) * (1 - f_yB)}
          - {when: f_xL < 0.9, value: 1}
          - {value: 1 + 15 * (1 - f_yB) * (f_xL - 0.9)}
        equivalent: {"f_xL <= 0.2": The branches meet., "f_xL <= 0.9": The branches meet.}
        examples:
          - given: {point.id: waterline, f_T: 0.6, f_yB: 0.7, f_xL: [0.1, 0.199, 0.201, 0.899, 0.901, 0.95]}
            value: [1.345, 1.00345, 1, 1, 1.0045, 1.225]

      - id: fsm_phase
        title: Phase coefficient, FSM
        symbol: k_{p,FSM}
        value: >-
          interpolate(f_xL, (0, -0.75 - 0.25 * f_yB), (0.35 - 0.1 * f_T, -1), (0.5 - 0.2 * f_T, 1), (0.75, 1),
          (0.9 - 0.1 * f_T, -1), (1, -0.5 - 0.5 * f_yB))
        examples:
          - given: {point.id: waterline, f_T: 0.6, f_yB: 0.7, f_xL: [0.1, 0.32, 0.5, 0.8, 0.95]}
            value: [-0.9508621, -0.3333333, 1, -0.1111111, -0.896875]

      - id: fsm_pressure
        title: Wave pressure in following seas, FSM-1
        symbol: P_{FSM}
        empirical: true
        unit: kPa
        where:
          f_p: f_fa * (0.21 + 0.02 * f_T + (6 - 4 * f_T) * L * 1e-5)
          Q: wave_term(C_w, L, 0.6 * (1 + 2 / 3 * f_T) * L)
        value: -f_p * 2.6 * fsm_amplitude * fsm_phase * (f_zT + f_yB + 1) * Q
        examples:
          - {given: {L: 240, f_T: 0.6, f_xL: 0.15, f_yB: 0.7, f_zT: 0.2}, value: 13.68879 kPa}

  - id: bsr_pressure
    clause: Ch 4 Sec 5 [1.4.4]
    title: Wave pressure in beam seas with the greatest roll, BSR-1
    per: detail, condition, point, load_case
    when: is_on_shell and load_case.wave == 'BSR'
    symbol: P_{BSR}
    empirical: true
    unit: kPa
    where:
      f_p: f_fa * (0.21 + 0.04 * f_T - (12 * f_T - 2) * B * 1e-4)
      Q: wave_term(C_w, L, (g * roll_period ** 2 / (2 * pi)) in m)
    value: load_case.side * 10 * (point_y in m) * sin(roll_angle) + 0.88 * f_p * Q * (f_yB1 + 1)
    examples:
      - given:
          {is_on_shell: yes, point.id: waterline, load_case.id: [BSR-P, BSR-S], L: 240, ship.breadth: 40 m, f_T: 0.6, point_y: 12.6 m,
           roll_period: 11.42954 s, roll_angle: 4.76479 deg}
        value: [13.7297 kPa, -7.202792 kPa]
      - {given: {is_on_shell: yes, load_case.id: HSM}, status: not_applicable}

  - clause: Ch 4 Sec 5 [1.4.5]
    rules:
      - id: bsp_wave_length
        title: Wave length in beam seas with the greatest pressure, in m
        per: condition
        symbol: \lambda_{BSP}
        readings: [H1]
        value: 0.2 * (1 + 2 * f_T) * L
        examples:
          - {given: {f_T: 0.6, L: 240}, value: 105.6}

      - id: bsp_girth_distribution
        title: Distribution round the girth, BSP
        per: detail, condition, point, load_case
        when: is_on_shell and load_case.wave == 'BSP'
        symbol: f_{yz,BSP}
        readings: [H5]
        cases:
          - {when: load_case.id == 'BSP-P', title: Weather side, value: 2 * f_zT + 2.5 * f_yB1 + 0.5}
          - {title: Lee side, value: 2 / 3 * f_zT + 0.5 * f_yB1 + 0.5}
        examples:
          - {given: {is_on_shell: yes, point.id: waterline, load_case.id: [BSP-P, BSP-S], f_zT: 0.3, f_yB1: 0.8}, value: [3.1, 1.1]}
          - {given: {is_on_shell: yes, load_case.id: HSM}, status: not_applicable}

      - id: bsp_pressure
        title: Wave pressure in beam seas with the greatest pressure, BSP-1
        per: detail, condition, point, load_case
        symbol: P_{BSP}
        empirical: true
        unit: kPa
        where:
          f_p: f_fa * (0.2 + (8 + 16 * f_T) * 1e-3)
          Q: wave_term(C_w, L, bsp_wave_length)
        value: 4.5 * f_p * bsp_girth_distribution * Q
        examples:
          - {given: {is_on_shell: yes, load_case.id: BSP-P, L: 240, f_T: 0.6, f_yB1: 0.63, f_zT: 0.2}, value: 21.50804 kPa}

  - per: detail, condition, point
    clause: Ch 4 Sec 5 [1.4.6]
    rules:
      - id: ost_scale
        title: Factor that both OST pairs share
        per: condition
        symbol: P_{OST,0}
        empirical: true
        unit: kPa
        where: {f_p: f_fa * (0.25 - 0.02 * f_T + (12 * f_T - 9) * B * 1e-4)}
        value: 1.38 * f_p * wave_term(C_w, L, 0.45 * L)

      - id: ost_weather_amplitude
        title: Amplitude coefficient along the ship, OST on the weather side
        symbol: k_{a,OST-P}
        cases:
          - {when: f_xL <= 0.2, value: 1 + (3.5 - 2 * f_T + (10 * f_T - 17.5) * f_xL) * (1 - f_yB)}
          - {value: 1}
        equivalent: {"f_xL < 0.2": The branches meet.}
        examples:
          - given: {point.id: waterline, f_T: 0.6, f_yB: 0.7, f_xL: [0.1, 0.199, 0.201]}
            value: [1.345, 1.00345, 1]

      - id: ost_weather_phase
        title: Phase coefficient, OST on the weather side
        symbol: k_{p,OST-P}
        value: >-
          interpolate(f_xL, (0.2, 1), (0.4, -1), (0.5, -1), (0.7, (f_T - 0.62) * f_yB - 0.38), (0.9, 0.24 + 0.76 * f_yB),
          (1, 0.5 * f_yB - 1))
        examples:
          - given: {point.id: waterline, f_T: 0.6, f_yB: 0.7, f_xL: [0.1, 0.25, 0.45, 0.6, 0.8, 0.95]}
            value: [1, 0.5, -1, -0.697, 0.189, 0.061]

      - id: ost_weather_pressure
        title: Wave pressure in oblique seas from port, OST-1P
        symbol: P_{OST-P}
        readings: [H5]
        value: ost_scale * ost_weather_amplitude * ost_weather_phase * (5 * f_zT + 3.3 * f_yB + 1.7)
        examples:
          - {given: {L: 240, B: 40, f_T: 0.6, f_xL: 0.15, f_yB: 0.7, f_zT: 0.2}, value: 16.69434 kPa, tolerance: 1e-6}

      - id: ost_lee_amplitude
        title: Amplitude coefficient along the ship, OST on the lee side
        symbol: k_{a,OST-S}
        cases:
          - {when: f_xL <= 0.2, value: 1 + 3.5 - 2 * f_T - 1.5 * f_yB + (10 * f_T - 17.5 + 7.5 * f_yB) * f_xL}
          - {when: f_xL <= 0.8, value: 1}
          - {value: 1 + 2 * (1 - f_T) * (5 * f_xL - 4) * f_yB}
        equivalent: {"f_xL < 0.2": The branches meet., "f_xL < 0.8": The branches meet.}
        examples:
          - given: {point.id: waterline, f_T: 0.6, f_yB: 0.7, f_xL: [0.1, 0.199, 0.201, 0.799, 0.801, 0.9]}
            value: [1.625, 1.00625, 1, 1, 1.0028, 1.28]

      - id: ost_lee_phase
        title: Phase coefficient, OST on the lee side
        symbol: k_{p,OST-S}
        value: >-
          interpolate(f_xL, (0, 1 + (0.5 - f_T) * f_yB), (0.2, 1 + 3 * (0.5 - f_T) * f_yB), (0.4, (2.7 - 2.4 * f_T) * f_yB - 1),
          (0.5, (2.8 - 2.6 * f_T) * f_yB - 1), (0.7, (2.38 - 3 * f_T) * f_yB - 0.38), (0.9, 0.24 - (0.24 + f_T) * f_yB), (1, -1))
        examples:
          - given: {point.id: waterline, f_T: 0.6, f_yB: 0.7, f_xL: [0.1, 0.3, 0.45, 0.6, 0.8, 0.95]}
            value: [0.86, 0.336, -0.125, -0.053, -0.161, -0.674]

      - id: ost_lee_pressure
        title: Wave pressure in oblique seas from starboard, OST-1S
        symbol: P_{OST-S}
        readings: [H5]
        value: ost_scale * ost_lee_amplitude * ost_lee_phase * (f_zT + 0.3 * f_yB + 1.7)
        examples:
          - {given: {L: 240, B: 40, f_T: 0.6, f_xL: 0.15, f_yB: 0.7, f_zT: 0.2}, value: 6.493135 kPa}
