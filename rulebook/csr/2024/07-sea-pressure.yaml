# The static and the dynamic pressure of the sea at a longitudinal. Each case is worked out by itself, since near the
# waterline the second case of a pair is not the negative of the first.
rules:
  - when: is_on_shell
    rules:
      - id: sea_static_pressure
        clause: Ch 4 Sec 5 [1.2.1]
        title: Static pressure of the sea
        per: detail, condition
        symbol: P_S
        unit: kPa
        value: sea_density * g * max(condition.draught - load_z, 0)
        examples:
          - {given: {is_on_shell: yes, condition.draught: 12 m, load_z: [2 m, 13 m]}, value: [100.5525 kPa, 0 kPa]}

      - id: wave_amplitude
        clause: Ch 4 Sec 5 [1.4.1]
        title: Amplitude of the wave pressure in the first case of the pair
        per: detail, condition, point, load_case
        symbol: P_1
        unit: kPa
        cases:
          - {when: load_case.wave == 'HSM', value: hsm_pressure}
          - {when: load_case.wave == 'FSM', value: fsm_pressure}
          - {when: load_case.wave == 'BSR', value: bsr_pressure}
          - {when: load_case.wave == 'BSP', value: bsp_pressure}
          - {when: load_case.id == 'OST-P', value: ost_weather_pressure}
          - {value: ost_lee_pressure}
        examples:
          - given:
              {is_on_shell: yes, point.id: waterline, hsm_pressure: 1 kPa, fsm_pressure: 2 kPa, bsr_pressure: 3 kPa, bsp_pressure: 4 kPa,
               ost_weather_pressure: 5 kPa, ost_lee_pressure: 6 kPa}
            value: [1 kPa, 2 kPa, 3 kPa, 3 kPa, 4 kPa, 4 kPa, 5 kPa, 6 kPa]

  - when: is_on_shell
    per: detail, condition, load_case, phase
    clause: Ch 4 Sec 5 [1.4.1]
    rules:
      - id: waterline_pressure
        title: Wave pressure at the waterline
        symbol: P_{W,WL}
        value: phase.sign * (wave_amplitude at 'waterline')
        examples:
          - {given: {is_on_shell: yes, load_case.id: HSM, wave_amplitude: [10 kPa, 20 kPa]}, value: [20 kPa, -20 kPa]}

      - id: wave_pressure
        title: Wave pressure at the longitudinal
        symbol: P_W
        unit: kPa
        cases:
          - when: load_z <= condition.draught
            title: Below the waterline
            value: max(phase.sign * (wave_amplitude at 'load point'), sea_density * g * (load_z - condition.draught))
          - title: Above the waterline
            value: max(waterline_pressure - sea_density * g * (load_z - condition.draught) / 2, 0)
        examples:
          - given: {is_on_shell: yes, load_case.id: HSM, wave_amplitude: [15 kPa, 20 kPa], condition.draught: 12 m, load_z: [11 m, 12 m, 14 m]}
            value: [15 kPa, -10.05525 kPa, 15 kPa, 0 kPa, 9.94475 kPa, 0 kPa]

      - id: wave_head
        title: Head of water equal to the pressure at the waterline
        symbol: h_W
        unit: m
        readings: [H2]
        value: abs(waterline_pressure) / (sea_density * g)
        examples:
          - {given: {is_on_shell: yes, load_case.id: HSM, waterline_pressure: [20.1105 kPa, -20.1105 kPa]}, value: 2 m}

      - id: nonlinear_factor
        clause: Ch 9 Sec 4 [4.1.1]
        title: Factor for the non-linearity of the wave pressure
        symbol: f_{NL}
        cases:
          - {when: wave_head == 0, value: 1}
          - value: >-
              interpolate((load_z - condition.draught) / wave_head, (-1, 1), (-0.2, 1.15), (0.6, 0.55), (1.2, 0.4), (1.6, 0.4),
              (1.8, 0.5), (2, 1))
        examples:
          - given:
              {is_on_shell: yes, load_case.id: HSM, phase.id: case 1, wave_head: 2 m, condition.draught: 10 m,
               load_z: [5 m, 8.8 m, 10.4 m, 11.8 m, 12.8 m, 13.4 m, 13.8 m, 15 m]}
            value: [1, 1.075, 0.85, 0.475, 0.4, 0.45, 0.75, 1]
            source: The printed pieces, such as 0.1875 (z - T)/h + 1.1875 and 1 - 0.75 (z - T)/h
          - {given: {is_on_shell: yes, wave_head: 0 m}, value: 1}
