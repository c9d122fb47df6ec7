# Chapter 2, Section 2: the long-term damage with springing.
include:
  - file: kr-springing/exposure.yaml
    with:
      name: elastic
      title: Damage with springing, if the whole life were spent in the condition
      symbol: "D_{SPR,l}"
      per: detail, condition
      when: uses_spectra
      clause: Ch 2 204.2

functions:
  - id: benasciutti_tovo
    clause: Ch 2 203.2
    also: [Ch 2 203.1, Ch 2 201.3]
    title: Wide-band factor of Benasciutti and Tovo
    symbol: \rho
    parameters: {alpha1: "-", alpha2: "-", m: "-"}
    symbols: {alpha1: \alpha_1, alpha2: \alpha_2}
    where:
      b: >-
        (alpha1 - alpha2) * (1.112 * (1 + alpha1 * alpha2 - (alpha1 + alpha2)) * exp(2.11 * alpha2) + (alpha1 - alpha2))
        / (alpha2 - 1) ** 2
    cases:
      - {when: alpha2 < 1, value: b + (1 - b) * alpha2 ** (m - 1)}
      - {value: 1, title: "A narrow band, where b has no value"}
    examples:
      - {given: {alpha1: 1, alpha2: 1, m: 3}, value: 1, source: A narrow band needs no correction}
      - {given: {alpha1: 0.6, alpha2: 0.6, m: 4}, value: 0.216, source: "b = 0, which leaves the range count 0.6³"}
      - {given: {alpha1: 1, alpha2: 0.5, m: 3}, value: 1, source: b = 1}
      - given: {alpha1: 0.8, alpha2: 0.5, m: 3}
        value: 0.807427
        tolerance: 1e-5
        source: b = 0.3 × (0.1112 × 2.871975 + 0.3) / 0.25 = 0.743236
      - {given: {alpha1: 0.995, alpha2: 0.995, m: 3}, value: 0.990025, source: "b = 0, which leaves 0.995²"}
      - {given: {alpha1: 0.97823277, alpha2: 0.92507836, m: 3}, value: 0.94580938, tolerance: 1e-6, source: FLife 2.3}
      - {given: {alpha1: 0.75955021, alpha2: 0.42305547, m: 3.5}, value: 0.75340670, tolerance: 1e-6, source: FLife 2.3}
      - {given: {alpha1: 0.77641347, alpha2: 0.62408601, m: 4}, value: 0.65192696, tolerance: 1e-6, source: FLife 2.3}

rules:
  - id: elastic_air
    clause: Ch 2 204.1
    also: [Ch 2 102, Ch 2 103.2, Ch 2 201.2, Ch 2 202]
    title: Damage with springing in air
    per: detail, condition
    readings: [G2, G3, G4, G5]
    when: exposure != 'unprotected'
    calculator: spectral_damage
    with:
      {response: elastic_response, wide_band: benasciutti_tovo,
       constant: air_constant, knee: knee, slope: slope, slope_change: slope_change, stress_factor: stress_factor,
       scatter: environment.scatter, heading_probabilities: heading_probabilities, spreading_exponent: spreading_exponent,
       speed: speed, speed_profile: speed_by_wave_height, gravity: gravity, duration: ship.design_life}

  - id: elastic_corrosive
    clause: Ch 2 204.2
    title: Damage with springing in a corrosive environment
    per: detail, condition
    readings: [G2, G3, G4]
    when: exposure != 'air'
    calculator: spectral_damage
    with:
      {response: elastic_response, wide_band: benasciutti_tovo,
       constant: corrosive_constant, knee: 0 MPa, slope: slope, slope_change: 0, stress_factor: stress_factor,
       scatter: environment.scatter, heading_probabilities: heading_probabilities, spreading_exponent: spreading_exponent,
       speed: speed, speed_profile: speed_by_wave_height, gravity: gravity, duration: ship.design_life,
       drawn: exposure == 'unprotected'}
    equivalent: {"exposure != 'unprotected'": It only picks the calculation whose plots are drawn.}

  - id: elastic_damage
    clause: Ch 2 204.1
    also: [Ch 2 201.4, Ch 2 301.2]
    title: Long-term damage with springing
    per: detail
    symbol: "D_{L-SPR}"
    readings: [K2]
    value: sum(condition.fraction * elastic_exposed)
    examples:
      - {given: {condition.fraction: [0.5, 0.35], elastic_exposed: [0.6, 2]}, value: 1}
      - {given: {condition.fraction: [0.5, 0.35], elastic_exposed: [0.6, missing]}, status: missing}

  - id: condition_damage
    clause: Ch 2 204.1
    title: Damage from the time spent in the condition
    per: detail, condition
    symbol: "p_l\\,D_{SPR,l}"
    result: damage
    when: is_direct
    value: condition.fraction * elastic_exposed
    examples:
      - {given: {method: direct, condition.fraction: 0.35, elastic_exposed: 2}, value: 0.7}
