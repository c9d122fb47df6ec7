# Section 6: the failure assessment diagram.
functions:
  - id: line_to_yield
    clause: "6.2.1"
    title: Failure assessment line up to Lr = 1
    symbol: f_1
    parameters: {Lr: "-", mu: "-"}
    symbols: {Lr: L_r, mu: \mu}
    value: (1 + 0.5 * Lr ** 2) ** -0.5 * (0.3 + 0.7 * exp(-mu * Lr ** 6))
    examples:
      - {given: {Lr: 0, mu: 0.6}, value: 1}

  - id: failure_line
    clause: "6.2.1"
    also: ["2.5.3"]
    title: Failure assessment line
    symbol: f
    readings: [C3]
    parameters: {Lr: "-", mu: "-", eta: "-", Lr_max: "-"}
    symbols: {Lr: L_r, mu: \mu, eta: \eta, Lr_max: "L_{r,max}"}
    cases:
      - {when: Lr <= 1, value: "line_to_yield(Lr, mu)"}
      - {when: Lr <= Lr_max, value: "line_to_yield(1, mu) * Lr ** ((eta - 1) / (2 * eta))"}
      - {when: Lr > Lr_max, value: 0, title: Plastic collapse}
    equivalent: {"Lr < 1": The two branches meet there., "Lr >= Lr_max": The case above takes that point.}
    examples:
      - {given: {Lr: 0.995, mu: 0.6, eta: 0.1, Lr_max: 1.25}, value: 0.565187201, tolerance: 1e-7}
      - {given: {Lr: 1.005, mu: 0.6, eta: 0.1, Lr_max: 1.25}, value: 0.546222948, tolerance: 1e-7}
      - {given: {Lr: 1.25, mu: 0.6, eta: 0.1, Lr_max: 1.25}, value: 0.204654907, tolerance: 1e-7}
      - {given: {Lr: 1.251, mu: 0.6, eta: 0.1, Lr_max: 1.25}, value: 0}

  - id: plasticity_correction
    clause: "6.3.1"
    title: Plasticity correction
    symbol: \rho
    readings: [C8]
    parameters: {Kp: MPa*m^0.5, Ks: MPa*m^0.5, Lr: "-"}
    symbols: {Kp: K_I^p, Ks: K_I^s, Lr: L_r, chi: \chi, rho1: \rho_1}
    where:
      chi: Ks * Lr / Kp
      rho1: 0.1 * chi ** 0.714 - 0.007 * chi ** 2 + 0.00003 * chi ** 5 if Kp > 0 and chi < 5.2 else 0.25
    cases:
      - {when: Ks <= 0, value: 0, title: There is no secondary stress}
      - {when: Lr <= 0.8, value: rho1}
      - {when: Lr < 1.05, value: 4 * rho1 * (1.05 - Lr)}
      - {value: 0}
    equivalent:
      "Lr < 0.8": The two branches meet there.
      "Lr <= 1.05": Both give zero there.
      "Kp >= 0": At zero χ has no finite value, so it is not below 5.2.
    examples:
      - {given: {Kp: 10 MPa*m^0.5, Ks: 40 MPa*m^0.5, Lr: 0.795}, value: 0.167388252, tolerance: 1e-7}
      - {given: {Kp: 10 MPa*m^0.5, Ks: 40 MPa*m^0.5, Lr: 0.805}, value: 0.164907777, tolerance: 1e-7}
      - {given: {Kp: 10 MPa*m^0.5, Ks: 40 MPa*m^0.5, Lr: 1.045}, value: 0.00387280188, tolerance: 1e-7}
      - {given: {Kp: 10 MPa*m^0.5, Ks: 40 MPa*m^0.5, Lr: 1.055}, value: 0}
      - {given: {Kp: 10 MPa*m^0.5, Ks: 103.9 MPa*m^0.5, Lr: 0.5}, value: 0.248883631, tolerance: 1e-7}
      - {given: {Kp: 10 MPa*m^0.5, Ks: 104 MPa*m^0.5, Lr: 0.5}, value: 0.25, tolerance: 1e-7}
      - {given: {Kp: -1 MPa*m^0.5, Ks: 10 MPa*m^0.5, Lr: 0.5}, value: 0.25}
      - {given: {Kp: 0 MPa*m^0.5, Ks: 10 MPa*m^0.5, Lr: 0}, value: 0.25, tolerance: 1e-7}
      - {given: {Kp: 0 MPa*m^0.5, Ks: 0 MPa*m^0.5, Lr: 0}, value: 0}

  - id: fracture_ratio
    clause: "6.3.1"
    also: ["1.3.13", "2.5.4"]
    title: Fracture parameter
    symbol: K_r
    parameters: {Kp: MPa*m^0.5, Ks: MPa*m^0.5, Lr: "-", Kmat: MPa*m^0.5}
    symbols: {Kp: K_I^p, Ks: K_I^s, Lr: L_r, Kmat: "K_{mat}"}
    value: (Kp + Ks) / Kmat + plasticity_correction(Kp, Ks, Lr)
    examples:
      - given: {Kp: 20 MPa*m^0.5, Ks: 40 MPa*m^0.5, Lr: 0.5, Kmat: 100 MPa*m^0.5}
        value: 0.69303
        source: "χ = 1: 0.6 + 0.1 − 0.007 + 0.00003"

  - id: lost_section
    clause: Table 6.4.1
    title: Share of the section that a surface or embedded crack takes
    symbol: "\\alpha''"
    readings: [C10]
    parameters: {height: mm, c: mm, t: mm, w: mm}
    symbols: {height: h}
    value: (height / t) / (1 + t / c) if w >= 2 * (c + t) else (2 * height / t) * (c / w)
    equivalent: {"w > 2 * (c + t)": The two branches meet there.}
    examples:
      - {given: {height: 5 mm, c: 20 mm, t: 20 mm, w: 81 mm}, value: 0.125}
      - {given: {height: 5 mm, c: 20 mm, t: 20 mm, w: 50 mm}, value: 0.2}

  - id: surface_reference_stress
    clause: Table 6.4.1
    title: Reference stress of a surface crack
    symbol: "\\sigma_{ref,3}"
    parameters: {alpha: "-", membrane: MPa, bending: MPa}
    symbols: {alpha: "\\alpha''", membrane: \sigma_m, bending: \sigma_b}
    value: (bending + sqrt(bending ** 2 + 9 * membrane ** 2 * (1 - alpha) ** 2)) / (3 * (1 - alpha) ** 2)
    examples:
      - {given: {alpha: 0.5, membrane: 80 MPa, bending: 50 MPa}, value: 240 MPa, source: (50 + 130) / 0.75}

  - id: embedded_reference_stress
    clause: Table 6.4.1
    title: Reference stress of an embedded crack
    symbol: "\\sigma_{ref,4}"
    parameters: {alpha: "-", p: mm, t: mm, membrane: MPa, bending: MPa}
    symbols: {alpha: "\\alpha''", membrane: \sigma_m, bending: \sigma_b, moment: \sigma_M, section: s}
    where:
      moment: bending + 3 * membrane * alpha
      section: (1 - alpha) ** 2 + 4 * p * alpha / t
    value: (moment + sqrt(moment ** 2 + 9 * membrane ** 2 * section)) / (3 * section)
    examples:
      - {given: {alpha: 0.5, p: 5 mm, t: 20 mm, membrane: 100 MPa, bending: 0 MPa}, value: 200 MPa, source: A central crack leaves half the section}

  - id: reference_stress
    clause: Table 6.4.1
    also: ["1.3.2"]
    title: Reference stress
    symbol: "\\sigma_{ref}"
    parameters: {kind: text, a: mm, c: mm, t: mm, w: mm, centre: mm, membrane: MPa, bending: MPa}
    symbols: {centre: d_c, membrane: \sigma_m, bending: \sigma_b, gross: "\\sigma_{gross}"}
    where: {gross: (bending + sqrt(bending ** 2 + 9 * membrane ** 2)) / 3}
    cases:
      - {when: kind == 'surface', value: "surface_reference_stress(lost_section(a, c, t, w), membrane, bending)"}
      - when: kind == 'embedded'
        value: embedded_reference_stress(lost_section(2 * a, c, t, w), centre - a, t, membrane, bending)
      - {when: kind == 'edge', value: gross / (1 - a / w)}
      - {when: kind == 'through', value: gross / (1 - 2 * a / w)}
    examples:
      - given: {kind: surface, a: 4 mm, c: 10 mm, t: 30 mm, w: 200 mm, centre: 9 mm, membrane: 100 MPa, bending: 40 MPa}
        value: 118.696417 MPa
        tolerance: 1e-7
      - given: {kind: embedded, a: 4 mm, c: 10 mm, t: 30 mm, w: 200 mm, centre: 9 mm, membrane: 100 MPa, bending: 40 MPa}
        value: 128.613191 MPa
        tolerance: 1e-7
      - given: {kind: edge, a: 4 mm, c: 10 mm, t: 30 mm, w: 200 mm, centre: 9 mm, membrane: 100 MPa, bending: 40 MPa}
        value: 116.549292 MPa
        tolerance: 1e-7
      - given: {kind: through, a: 4 mm, c: 10 mm, t: 30 mm, w: 200 mm, centre: 9 mm, membrane: 100 MPa, bending: 40 MPa}
        value: 118.977402 MPa
        tolerance: 1e-7

  - id: collapse_ratio
    clause: "6.4.1"
    also: ["1.3.14"]
    title: Plastic collapse parameter
    symbol: L_r
    readings: [C17]
    parameters: {kind: text, a: mm, c: mm, t: mm, w: mm, centre: mm, membrane: MPa, bending: MPa, ReH: MPa}
    symbols: {centre: d_c, membrane: \sigma_m, bending: \sigma_b, ReH: "R_{eH}"}
    value: reference_stress(kind, a, c, t, w, centre, membrane, abs(bending)) / ReH
    examples:
      - {given: {kind: edge, a: 200 mm, c: 0 mm, t: 20 mm, w: 1 m, centre: 0 mm, membrane: 142 MPa, bending: 0 MPa, ReH: 355 MPa}, value: 0.5}
      - given: {kind: edge, a: 200 mm, c: 0 mm, t: 20 mm, w: 1 m, centre: 0 mm, membrane: 40 MPa, bending: -50 MPa, ReH: 300 MPa}
        value: 0.25
        source: (50 + 130) / 3 / 0.8 / 300

rules:
  - id: steel_has_no_yield_plateau
    clause: "6.1.2"
    title: The failure assessment line suits the steel
    force: society
    group: materials
    rests_on: [yield_strength, tensile_strength]
    declare: The steel has no marked yield plateau, or CCS accepts the general failure assessment line for it.

  - id: line_mu
    clause: "6.2.1"
    title: Parameter of the line below yield
    per: detail
    symbol: \mu
    readings: [C8]
    value: min(0.001 * elastic_modulus / yield_strength, 0.6)
    examples:
      - {given: {yield_strength: [412 MPa, 235 MPa]}, value: [0.5, 0.6]}

  - id: line_eta
    clause: "6.2.1"
    title: Strain hardening exponent
    per: detail
    symbol: \eta
    value: 0.3 * (1 - yield_strength / tensile_strength)
    examples:
      - {given: {yield_strength: 400 MPa, tensile_strength: 600 MPa}, value: 0.1}

  - id: collapse_limit
    clause: "6.2.1"
    title: Cut-off of the line
    per: detail
    symbol: "L_{r,max}"
    value: (yield_strength + tensile_strength) / (2 * yield_strength)
    examples:
      - {given: {yield_strength: 400 MPa, tensile_strength: 600 MPa}, value: 1.25}

  - id: spectrum_peak
    clause: "6.1.3"
    title: Highest stress of the spectrum
    per: detail
    symbol: "\\sigma_{top}"
    value: greatest(mean_stress) + largest_range / 2
    examples:
      - {given: {mean_stress: [50 MPa, -30 MPa], largest_range: 200 MPa}, value: 150 MPa}

  - id: peak_stress
    clause: "6.1.3"
    title: Membrane stress at which failure is assessed
    per: detail
    symbol: "\\sigma_{peak}"
    unit: MPa
    result: peak_stress
    readings: [C8]
    cases:
      - {when: is_spectral, value: "max(spectrum_peak, 0 MPa)"}
      - {value: "max(spectrum_peak, greatest(case_peak), 0 MPa)"}
    examples:
      - {given: {is_spectral: yes, spectrum_peak: [150 MPa, -10 MPa]}, value: [150 MPa, 0 MPa]}
      - {given: {is_spectral: no, spectrum_peak: 150 MPa, case_peak: [160 MPa, 90 MPa]}, value: 160 MPa}
      - {given: {is_spectral: no, spectrum_peak: 150 MPa, case_peak: 140 MPa}, value: 150 MPa}
