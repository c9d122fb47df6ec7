# The stress at each hot spot: the bending of the hull girder, and that of the longitudinal between its supports.
constants:
  f_c: {clause: "Ch 9 Sec 1 [5.1.2]", title: Correction of the hull girder stress, value: 0.95, symbol: f_c}

rules:
  - clause: Ch 9 Sec 4 [4.1.1]
    rules:
      - id: pressure_sign
        title: Sign of a pressure on this face
        per: detail, face
        symbol: \eta
        value: 1 if face.id == (stiffener.side at stiffener) else -1
        examples:
          - {given: {stiffener: stiffener1, stiffener.side: right}, value: [-1, 1]}

      - id: static_pressure
        clause: Ch 9 Sec 4 [4.1.2]
        title: Static pressure on the face
        per: detail, condition, face
        symbol: P_{s}
        unit: kPa
        cases:
          - {when: side_load == 'sea', value: sea_static_pressure}
          - {when: side_load == 'liquid', value: liquid_static_pressure}
          - {when: side_load == 'dry bulk', value: bulk_static_pressure}
          - {title: Nothing loads the face, value: 0 kPa}
        examples:
          - given: {side_load: [sea, liquid, dry bulk, nothing], sea_static_pressure: 1 kPa, liquid_static_pressure: 2 kPa, bulk_static_pressure: 3 kPa}
            value: [1 kPa, 2 kPa, 3 kPa, 0 kPa]

      - id: least_dynamic_pressure
        clause: Ch 4 Sec 6 [1.1.1]
        also: ["Ch 4 Sec 6 [2.4.1]"]
        title: Least dynamic pressure of liquid or dry bulk
        per: detail, condition, face
        symbol: P_{d,min}
        readings: [H15]
        value: -static_pressure

      - id: dynamic_pressure
        title: Dynamic pressure on the face
        per: detail, condition, face, load_case, phase
        symbol: P_{d}
        unit: kPa
        cases:
          - {when: side_load == 'sea', value: nonlinear_factor * wave_pressure}
          - {when: side_load == 'liquid', value: "max(liquid_dynamic_pressure, least_dynamic_pressure)"}
          - {when: side_load == 'dry bulk', value: "max(bulk_dynamic_pressure, least_dynamic_pressure)"}
          - {title: Nothing loads the face, value: 0 kPa}
        examples:
          - given:
              {load_case.id: HSM, phase.id: case 1, side_load: [sea, liquid, dry bulk, nothing], nonlinear_factor: 1.1, wave_pressure: 10 kPa,
               liquid_dynamic_pressure: -8 kPa, bulk_dynamic_pressure: -3 kPa, static_pressure: 5 kPa}
            value: [11 kPa, -5 kPa, -3 kPa, 0 kPa]

      - id: net_static_pressure
        clause: Ch 9 Sec 4 [4.1.2]
        title: Static pressure on the longitudinal's side, less that on the other
        per: detail, condition
        symbol: q_s
        unit: kPa
        value: sum(pressure_sign * static_pressure)

      - id: net_dynamic_pressure
        title: Dynamic pressure on the longitudinal's side, less that on the other
        per: detail, condition, load_case, phase
        symbol: q_d
        unit: kPa
        value: sum(pressure_sign * dynamic_pressure)

      - id: stress_per_pressure
        title: Hot spot stress for a unit of pressure
        per: detail, condition, hot_spot
        symbol: \sigma_q
        unit: MPa/kPa
        value: K_d * K_b * K_n * spacing * span ** 2 * (1 - 6 * x_e / span + 6 * x_e ** 2 / span ** 2) / (12 * effective_modulus)
        examples:
          - given: {K_d: 1.25, K_b: 1.6, K_n: 1.5, spacing: 800 mm, span: 4 m, x_e: 0.4 m, effective_modulus: 1000 cm^3}
            value: 1.472 MPa/kPa

  - clause: Ch 9 Sec 4 [3.1.1]
    per: detail
    rules:
      - {id: stress_y, title: "Stress point, from the centreline", symbol: y_s, readings: [H8], value: stiffener_top_y at stiffener}
      - {id: stress_z, title: "Stress point, above the baseline", symbol: z_s, readings: [H8], value: stiffener_top_z at stiffener}
      - {id: I_y, title: Net vertical inertia of the hull girder, symbol: "I_{y-n50}", value: net_vertical_inertia at section}
      - {id: I_z, title: Net horizontal inertia of the hull girder, symbol: "I_{z-n50}", value: net_horizontal_inertia at section}

      - id: f_NA
        title: Correction for the height in a bulk carrier
        symbol: f_{NA}
        cases:
          - {when: ship.type == 'bulk_carrier', value: "interpolate(stress_z, (ship.depth / 2, 1), (ship.depth, 0.95))"}
          - {value: 1}
        examples:
          - {given: {ship.type: bulk_carrier, ship.depth: 20 m, stress_z: [5 m, 16 m, 21 m]}, value: [1, 0.97, 0.95]}
          - {given: {ship.type: oil_tanker}, value: 1}

      - id: stress_per_vertical_moment
        title: Nominal stress for a unit of vertical moment
        symbol: \sigma_v
        unit: 1/m^3
        value: (stress_z - (net_neutral_axis at section)) * f_NA / I_y
        examples:
          - {given: {section: section1, stress_z: 18 m, net_neutral_axis: 8 m, f_NA: 0.96, net_vertical_inertia: 160 m^4}, value: 0.06 1/m^3}

      - id: wave_girder_stress
        also: ["Ch 4 Sec 4 [3.5.2]", "Ch 4 Sec 4 [3.5.4]"]
        title: Nominal hull girder stress from waves, in the first case of the pair
        per: detail, condition, load_case
        symbol: \sigma_{GD,1}
        unit: MPa
        value: >-
          f_c * f_m * (C_WV * vertical_wave_moment * stress_per_vertical_moment - C_WH * horizontal_wave_moment * stress_y / I_z)
        examples:
          - given:
              {f_m: 0.5, C_WV: -0.4, C_WH: -0.9, vertical_wave_moment: 500000 kNm, horizontal_wave_moment: 400000 kNm,
               stress_per_vertical_moment: 0.06 1/m^3, stress_y: 10 m, I_z: 450 m^4}
            value: -1.9 MPa

  - id: static_stress
    clause: Ch 9 Sec 4 [3.2.1]
    also: ["Ch 9 Sec 4 [4.1.2]"]
    title: Hot spot stress in still water
    per: detail, condition, hot_spot
    symbol: \sigma_0
    unit: MPa
    value: f_c * K_a * still_water_moment * stress_per_vertical_moment + stress_per_pressure * net_static_pressure
    examples:
      - given: {K_a: 1.5, still_water_moment: 1000000 kNm, stress_per_vertical_moment: 0.06 1/m^3, stress_per_pressure: 1.2 MPa/kPa, net_static_pressure: -50 kPa}
        value: 25.5 MPa

  - per: detail, condition, hot_spot, load_case
    clause: Ch 9 Sec 4 [2.1.1]
    rules:
      - id: first_stress
        title: Dynamic hot spot stress in the first case of the pair
        symbol: \sigma_1
        unit: MPa
        value: K_a * wave_girder_stress + stress_per_pressure * (net_dynamic_pressure at 'case 1')

      - id: second_stress
        title: Dynamic hot spot stress in the second case of the pair
        symbol: \sigma_2
        unit: MPa
        value: -K_a * wave_girder_stress + stress_per_pressure * (net_dynamic_pressure at 'case 2')

      - id: stress_range
        title: Hot spot stress range
        symbol: \Delta\sigma_{HS}
        readings: [H5]
        value: abs(first_stress - second_stress)
        examples:
          - given: {load_case.id: HSM, K_a: 1.5, wave_girder_stress: -40 MPa, stress_per_pressure: 2 MPa/kPa, net_dynamic_pressure: [10 kPa, -4 kPa]}
            value: 92 MPa

      - id: mean_stress
        clause: Ch 9 Sec 4 [2.2.1]
        title: Mean hot spot stress
        symbol: \sigma_{mean}
        value: static_stress + (first_stress + second_stress) / 2
        examples:
          - {given: {static_stress: 25 MPa, first_stress: -40 MPa, second_stress: 52 MPa}, value: 31 MPa}
