# Section 3.3 and Appendix 1: stress intensity factors. θ is 90° at the depth tip and 0 at the length tip.
constants:
  through_coefficient:
    {clause: "3.3.2", title: Coefficient of (2a/w)² for a through crack, value: 0.025, symbol: k_2, readings: [C1]}
  deep_bending_exponent:
    {clause: Table 3.3.5, title: "Exponent u in bending, for L/t > 1 and a/t > 0.03", value: -0.19, symbol: u_B, readings: [C2]}
  length_tip_is_at_toe:
    {clause: "3.3.5", title: The length tip takes Mk at a fixed depth, type: flag, value: no, readings: [C2]}
  toe_depth:
    {clause: "3.3.5", title: Depth for Mk at the length tip (JCSS Model Code), value: 0.15 mm, symbol: "a_{toe}", secondary: yes}

functions:
  - id: through_factor
    clause: "3.3.2"
    title: Geometry factor of a through crack
    symbol: "Y_{through}"
    readings: [C1]
    parameters: {a: mm, w: mm}
    where: {x: 2 * a / w}
    value: (1 - through_coefficient * x ** 2 + 0.06 * x ** 4) * sqrt(1 / cos(pi * a / w))
    examples:
      - {given: {a: 40 mm, w: 100 mm}, value: 1.81433487, tolerance: 1e-7}
      - {given: {a: 25 mm, w: 100 mm}, value: 1.1193412, tolerance: 1e-7, alternative: C1}

  - id: edge_factor
    clause: "3.3.3"
    title: Geometry factor of an edge crack
    symbol: "Y_{edge}"
    parameters: {a: mm, w: mm}
    where: {x: a / w}
    value: 1.12 - 0.231 * x + 10.55 * x ** 2 - 21.72 * x ** 3 + 30.39 * x ** 4
    examples:
      - {given: {a: 50 mm, w: 100 mm}, value: 2.826375, tolerance: 1e-7}

  - id: embedded_factor
    clause: App 1.1
    also: ["3.3.4"]
    title: F/Φ of an embedded crack
    symbol: "Y_{embedded}"
    parameters: {a: mm, c: mm, t_eq: mm, w: mm, theta: deg}
    symbols: {t_eq: "t'", theta: \theta, Phi: \Phi, M1: M_1, M2: M_2, M3: M_3, f_theta: f_\theta}
    where:
      r: a / c
      x: 2 * a / t_eq
      Phi: sqrt(1 + 1.464 * min(r, 1 / r) ** 1.65)
      M1: min(1, sqrt(1 / r))
      M2: 0.05 / (0.11 + r ** 1.5)
      M3: 0.29 / (0.23 + r ** 1.5)
      g: 1 - x ** 4 * sqrt(2.6 - 2 * x) / (1 + 4 * r) * abs(cos(theta))
      f_theta: ((min(r, 1) * cos(theta)) ** 2 + (min(1 / r, 1) * sin(theta)) ** 2) ** 0.25
      f_w: sqrt(1 / cos(pi * c / w * sqrt(x)))
    value: (M1 + M2 * x ** 2 + M3 * x ** 4) * g * f_theta * f_w / Phi
    examples:
      - {given: {a: 8 mm, c: 20 mm, t_eq: 20 mm, w: 100 mm, theta: 30 deg}, value: 0.849278591, tolerance: 1e-7}
      - {given: {a: 8 mm, c: 5 mm, t_eq: 20 mm, w: 100 mm, theta: 30 deg}, value: 0.608975823, tolerance: 1e-7}
      - {given: {a: 8 mm, c: 20 mm, t_eq: 20 mm, w: 100 mm, theta: 90 deg}, value: 1.26096595, tolerance: 1e-7}

  - id: surface_factor
    clause: App 1.2
    title: F/Φ of a surface crack
    symbol: "Y_{surface}"
    readings: [C3]
    parameters: {a: mm, c: mm, t: mm, w: mm, theta: deg}
    symbols: {theta: \theta, Phi: \Phi, M1: M_1, M2: M_2, M3: M_3, f_theta: f_\theta}
    where:
      r: a / c
      x: a / t
      Phi: sqrt(1 + 1.464 * r ** 1.65)
      M1: 1.13 - 0.09 * r
      M2: -0.54 + 0.89 / (0.2 + r)
      M3: 0.5 - 1 / (0.65 + r) + 14 * (1 - r) ** 24
      f_theta: (sin(theta) ** 2 + (r * cos(theta)) ** 2) ** 0.25
      g: 1 + (0.1 + 0.35 * x ** 2) * (1 - sin(theta)) ** 2
      f_w: sqrt(1 / cos(pi * c / w * sqrt(x)))
    value: (M1 + M2 * x ** 2 + M3 * x ** 4) * g * f_theta * f_w / Phi
    examples:
      - {given: {a: 12 mm, c: 96 mm, t: 20 mm, w: 400 mm, theta: 30 deg}, value: 1.52092783, tolerance: 1e-7}
      - {given: {a: 5 mm, c: 10 mm, t: 20 mm, w: 400 mm, theta: 90 deg}, value: 0.932880671, tolerance: 1e-7}

  - id: bending_factor
    clause: App 1.2
    title: Bending factor of a surface crack
    symbol: H
    parameters: {r: "-", x: "-", theta: deg}
    symbols: {r: a/c, x: a/t, theta: \theta, G1: G_1, G2: G_2, H1: H_1, H2: H_2}
    where:
      G1: -1.22 - 0.12 * r
      G2: 0.55 - 1.05 * r ** 0.75 + 0.47 * r ** 1.5
      H1: 1 - 0.34 * x - 0.11 * r * x
      H2: 1 + G1 * x + G2 * x ** 2
      p: 0.2 + r + 0.6 * x
    value: H1 + (H2 - H1) * sin(theta) ** p
    examples:
      - {given: {r: 0.4, x: 0.6, theta: 0 deg}, value: 0.7696, tolerance: 1e-7}
      - {given: {r: 0.4, x: 0.6, theta: 30 deg}, value: 0.522996955, tolerance: 1e-7}

  - id: axial_magnification
    clause: Table 3.3.5
    title: Weld toe magnification under axial load, before its floor of 1
    symbol: M_K^T
    parameters: {x: "-", weld: "-"}
    symbols: {x: a/t, weld: L/t}
    cases:
      - {when: weld <= 2, value: 0.51 * weld ** 0.27 * x ** -0.31 if x <= 0.05 * weld ** 0.55 else 0.83 * x ** (-0.15 * weld ** 0.46)}
      - {value: 0.615 * x ** -0.31 if x <= 0.073 else 0.83 * x ** -0.20}
    examples:
      - {given: {x: 0.05, weld: 1}, value: 1.29089071, tolerance: 1e-7}
      - {given: {x: 0.034144, weld: 0.5}, value: 1.20493776, tolerance: 1e-7}
      - {given: {x: 0.034165, weld: 0.5}, value: 1.1994662, tolerance: 1e-7}
      - {given: {x: 0.2, weld: 2}, value: 1.15690437, tolerance: 1e-7}
      - {given: {x: 0.2, weld: 2.01}, value: 1.14517562, tolerance: 1e-7}
      - {given: {x: 0.073, weld: 3}, value: 1.38434721, tolerance: 1e-7}
      - {given: {x: 0.0731, weld: 3}, value: 1.4005371, tolerance: 1e-7}

  - id: bending_magnification
    clause: Table 3.3.5
    title: Weld toe magnification under bending, before its floor of 1
    symbol: M_K^B
    readings: [C2]
    parameters: {x: "-", weld: "-"}
    symbols: {x: a/t, weld: L/t}
    cases:
      - {when: weld <= 1, value: 0.45 * weld ** 0.21 * x ** -0.31 if x <= 0.03 * weld ** 0.55 else 0.68 * x ** (-0.19 * weld ** 0.21)}
      - {value: 0.45 * x ** -0.31 if x <= 0.03 else 0.68 * x ** deep_bending_exponent}
    examples:
      - {given: {x: 0.1, weld: 1}, value: 1.0531953, tolerance: 1e-7, alternative: C2a}
      - {given: {x: 0.03, weld: 1}, value: 1.33445805, tolerance: 1e-7}
      - {given: {x: 0.020484, weld: 0.5}, value: 1.29854689, tolerance: 1e-7}
      - {given: {x: 0.020504, weld: 0.5}, value: 1.2876855, tolerance: 1e-7}
      - {given: {x: 0.01, weld: 0.995}, value: 1.87393862, tolerance: 1e-7}
      - {given: {x: 0.01, weld: 1.005}, value: 1.87591223, tolerance: 1e-7}
      - {given: {x: 0.03, weld: 2}, value: 1.33445805, tolerance: 1e-7}
      - {given: {x: 0.0301, weld: 2}, value: 1.3230653, tolerance: 1e-7}
      - {given: {x: 0.1, weld: 2}, value: 5.52724751, tolerance: 1e-7, alternative: C2a}

  - id: toe_stress
    clause: "3.3.5"
    title: Stress that drives a surface crack at a weld toe
    symbol: "\\sigma_{toe}"
    readings: [C2]
    parameters: {a: mm, c: mm, t: mm, L: mm, theta: deg, membrane: MPa, bending: MPa}
    symbols: {theta: \theta, membrane: \sigma_m, bending: \sigma_b, M_T: M_K^T, M_B: M_K^B}
    where:
      x: (toe_depth if length_tip_is_at_toe and theta == 0 deg else a) / t
      M_T: max(1, axial_magnification(x, L / t))
      M_B: max(1, bending_magnification(x, L / t))
    value: M_T * membrane + M_B * bending_factor(a / c, a / t, theta) * bending
    examples:
      - given: {a: 1 mm, c: 20 mm, t: 20 mm, L: 30 mm, theta: 0 deg, membrane: 100 MPa, bending: 40 MPa}
        value: 191.25143 MPa
        tolerance: 1e-7
      - given: {a: 15 mm, c: 20 mm, t: 20 mm, L: 30 mm, theta: 90 deg, membrane: 100 MPa, bending: 40 MPa}
        value: 100.903628 MPa
        tolerance: 1e-7
      - given: {a: 1 mm, c: 20 mm, t: 20 mm, L: 30 mm, theta: 0 deg, membrane: 100 MPa, bending: 40 MPa}
        value: 339.944508 MPa
        tolerance: 1e-7
        alternative: C2b
      - given: {a: 1 mm, c: 20 mm, t: 20 mm, L: 30 mm, theta: 90 deg, membrane: 100 MPa, bending: 40 MPa}
        value: 189.189053 MPa
        tolerance: 1e-7
        alternative: C2b

  - id: stress_intensity
    clause: "3.3.1"
    also: ["4.1.3", "1.3.4"]
    title: Stress intensity factor of the nominal stress
    symbol: K
    unit: MPa*m^0.5
    readings: [C5]
    parameters: {kind: text, a: mm, c: mm, t: mm, w: mm, centre: mm, L: mm, theta: deg, membrane: MPa, bending: MPa}
    symbols: {centre: d_c, theta: \theta, membrane: \sigma_m, bending: \sigma_b, root: "\\sqrt{\\pi a}"}
    where: {root: sqrt(pi * a)}
    cases:
      - when: kind == 'surface'
        value: toe_stress(a, c, t, L, theta, membrane, bending) * root * surface_factor(a, c, t, w, theta)
        clause: "3.3.5"
      - when: kind == 'embedded'
        value: (membrane + bending) * root * embedded_factor(a, c, 2 * centre, w, theta)
        clause: "3.3.4"
      - {when: kind == 'edge', value: "(membrane + bending) * root * edge_factor(a, w)", clause: "3.3.3"}
      - {when: kind == 'through', value: "(membrane + bending) * root * through_factor(a, w)", clause: "3.3.2"}
    examples:
      - given: {kind: surface, a: 4 mm, c: 10 mm, t: 30 mm, w: 200 mm, centre: 9 mm, L: 45 mm, theta: 90 deg, membrane: 100 MPa, bending: 40 MPa}
        value: 16.5546906 MPa*m^0.5
        tolerance: 1e-7
      - given: {kind: embedded, a: 4 mm, c: 10 mm, t: 30 mm, w: 200 mm, centre: 9 mm, L: 45 mm, theta: 90 deg, membrane: 100 MPa, bending: 40 MPa}
        value: 14.3757599 MPa*m^0.5
        tolerance: 1e-7
      - given: {kind: edge, a: 4 mm, c: 10 mm, t: 30 mm, w: 200 mm, centre: 9 mm, L: 45 mm, theta: 90 deg, membrane: 100 MPa, bending: 40 MPa}
        value: 17.5683242 MPa*m^0.5
        tolerance: 1e-7
      - given: {kind: through, a: 4 mm, c: 10 mm, t: 30 mm, w: 200 mm, centre: 9 mm, L: 45 mm, theta: 90 deg, membrane: 100 MPa, bending: 40 MPa}
        value: 15.7088566 MPa*m^0.5
        tolerance: 1e-7

  - id: residual_intensity
    clause: "3.3.6"
    title: Stress intensity factor of the residual stress at a weld toe
    symbol: "K_{res}"
    unit: MPa*m^0.5
    parameters: {a: mm, c: mm, t: mm, w: mm, theta: deg, residual: MPa}
    symbols: {theta: \theta, residual: "\\sigma_{res}"}
    value: surface_factor(a, c, t, w, theta) * sqrt(pi * a) * residual
    examples:
      - given: {a: 5 mm, c: 10 mm, t: 20 mm, w: 1000 mm, theta: 90 deg, residual: 100 MPa}
        value: 11.688 MPa*m^0.5
        source: The packages damocles and FFSeval
      - given: {a: 5 mm, c: 10 mm, t: 20 mm, w: 1000 mm, theta: 0 deg, residual: 100 MPa}
        value: 9.272 MPa*m^0.5
        source: The packages damocles and FFSeval
