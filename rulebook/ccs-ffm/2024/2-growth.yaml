# Section 2: the growth law, the life and its acceptance.
functions:
  - id: ratio_factor
    clause: "2.3.1"
    also: ["1.3.7"]
    title: Correction for the stress ratio
    symbol: M_R
    parameters: {R: "-", beta: "-", beta1: "-"}
    symbols: {beta: \beta, beta1: \beta_1, base: b}
    where:
      base: 1.05 - 1.4 * R + 0.6 * R * R if R >= 0.5 else 1 - R
    value: base ** (-beta if R >= 0 else -beta1)
    equivalent: {"R > 0.5": Both give 0.5 there., "R > 0": The factor is 1 there with either exponent.}
    examples:
      - {given: {R: -1, beta: 0.3, beta1: 0.7}, value: 0.615572207, tolerance: 1e-7}
      - {given: {R: 0.25, beta: 0.3, beta1: 0.7}, value: 1.09013836, tolerance: 1e-7}
      - {given: {R: 0.497, beta: 0.3, beta1: 0.7}, value: 1.22893696, tolerance: 1e-7}
      - {given: {R: 0.503, beta: 0.3, beta1: 0.7}, value: 1.2329188, tolerance: 1e-7}
      - {given: {R: 0.9, beta: 0.3, beta1: 0.7}, value: 1.47138822, tolerance: 1e-7}

  - id: growth_per_cycle
    clause: "2.3.1"
    also: ["1.5.1", "1.3.5", "1.3.6", "1.3.12"]
    title: Unique crack growth rate curve
    symbol: da/dN
    unit: m
    readings: [C5]
    parameters:
      {K_max: MPa*m^0.5, K_min: MPa*m^0.5, K_res: MPa*m^0.5, C: "-", m: "-", K_th: MPa*m^0.5, beta: "-", beta1: "-"}
    symbols:
      K_max: "K_{max}"
      K_min: "K_{min}"
      K_res: "K_{res}"
      K_th: "\\Delta K_{th0}"
      K_eq: "\\Delta K_{eq0}"
      K_open: "K_{open}"
      beta: \beta
      beta1: \beta_1
    where:
      K_open: K_max + K_res
      R: (K_min + K_res) / K_open
      K_eq: ratio_factor(R, beta, beta1) * (K_max - K_min)
    cases:
      - {when: K_open > 0, value: "C * 1 m * max((K_eq / intensity_unit) ** m - (K_th / intensity_unit) ** m, 0)"}
      - {value: 0 m, title: The crack stays closed}
    equivalent: {"K_open >= 0": "At zero R is −∞, and the factor and the growth are zero."}
    examples:
      - given: {K_max: 10 MPa*m^0.5, K_min: -4 MPa*m^0.5, K_res: 6 MPa*m^0.5, C: 1.65e-11, m: 3, K_th: 2 MPa*m^0.5, beta: 0.3, beta1: 0.7}
        value: 5.09256478e-08 m
        tolerance: 1e-7
      - given: {K_max: 1.9 MPa*m^0.5, K_min: 0 MPa*m^0.5, K_res: 0 MPa*m^0.5, C: 1.65e-11, m: 3, K_th: 2 MPa*m^0.5, beta: 0.3, beta1: 0.7}
        value: 0 m
      - given: {K_max: -6 MPa*m^0.5, K_min: -20 MPa*m^0.5, K_res: 6 MPa*m^0.5, C: 1.65e-11, m: 3, K_th: 2 MPa*m^0.5, beta: 0.3, beta1: 0.7}
        value: 0 m

rules:
  - id: stress_factor
    clause: "2.1.1"
    title: Factor on the stresses, which are used as submitted
    per: detail
    symbol: f_\sigma
    value: 1
    examples:
      - {given: {}, value: 1}

  - id: life_cycles
    clause: "1.3.15"
    title: Stress cycles in the design life
    per: detail
    symbol: "N_{total}"
    result: total_cycles
    cases:
      - {when: is_spectral, value: spectrum.cycles, clause: "5.4.9", readings: [C7]}
      - {value: total_cycles, clause: "4.2.3"}
    examples:
      - {given: {is_spectral: yes, spectrum.cycles: 8e7}, value: 8e7}
      - {given: {is_spectral: no, total_cycles: 7e7}, value: 7e7}

  - id: largest_range
    clause: "2.4.1"
    also: ["1.2.2", "1.3.1"]
    title: Largest range of the spectrum
    per: detail
    symbol: "\\Delta\\sigma_{max}"
    unit: MPa
    result: largest_range
    readings: [C4]
    cases:
      - {when: is_spectral, value: spectrum.largest_range, clause: "5.4.9"}
      - {value: greatest(condition_scale) * ln(total_cycles) ** (1 / weibull_shape), clause: "4.2.2"}
    examples:
      - {given: {is_spectral: yes, spectrum.largest_range: 200 MPa}, value: 200 MPa}
      - given: {is_spectral: no, condition_scale: 2 MPa, total_cycles: 1e8, weibull_shape: 0.5}
        value: 678.643 MPa
        source: 2 × 18.42068²

  - id: mean_stress
    clause: "1.3.3"
    title: Mean stress of the cycles in the condition
    per: detail, condition
    symbol: "\\sigma_{mean}"
    unit: MPa
    cases:
      - {when: is_spectral, value: static_stresses.static_stress, clause: "5.4.4"}
      - {value: governing_mean, clause: "4.2.2", readings: [C3, C6]}
    examples:
      - {given: {is_spectral: yes, static_stresses.static_stress: -30 MPa}, value: -30 MPa}
      - {given: {is_spectral: no, governing_mean: 50 MPa}, value: 50 MPa}

  - id: mean_stress_is_elastic
    clause: "1.3.3"
    title: The mean stress is within the yield strength
    per: detail, condition
    force: screen
    require: abs(mean_stress) <= yield_strength
    message: A mean stress of {mean_stress} is beyond yield. In compression it would hold the crack shut, and give a long life.
    examples:
      - {given: {mean_stress: [355 MPa, -355 MPa, -356 MPa], yield_strength: 355 MPa}, status: [pass, pass, review]}

  - id: growth
    clause: "2.7.1"
    also: ["2.4.1", "2.5.1", "2.5.2", "2.5.5", "1.3.16", "1.2.5", "4.2.1", "4.2.2", "5.4.4", "5.5", "6.1.1"]
    title: Growth of the crack to the end of its life
    per: crack
    when: crack_is_in_range
    readings: [C4, C5, C8, C9]
    calculator: crack_growth
    with:
      kind: flaw.kind
      a: effective_a
      c: effective_c
      thickness: thickness
      width: crack.plate_width
      centre_depth: centre_depth
      weld_length: weld_length
      bending_ratio: opening_bending
      residual_stress: residual_stress
      uniform_residual_stress: uniform_residual_stress
      toughness: crack.toughness
      yield_strength: yield_strength
      mu: line_mu
      eta: line_eta
      cut_off: collapse_limit
      constant: growth_constant
      exponent: growth_exponent
      threshold: threshold
      beta: beta
      beta1: beta1
      duration: ship.design_life
      cycles: life_cycles
      largest_range: largest_range
      peak_stress: peak_stress
      stress_factor: stress_factor
      mean_stress: mean_stress
      distributions: mixture.distributions
      cycle_share: cycle_share
      scale: condition_scale
      shape: weibull_shape
      exceedance: weibull_exceedance
      intensity: stress_intensity
      residual_intensity: residual_intensity
      law: growth_per_cycle
      collapse_ratio: collapse_ratio
      fracture_ratio: fracture_ratio
      failure_line: failure_line
      range_limit: range_limit
      compared_a: compared_a
      compared_c: compared_c
      also_without_bending: bending_may_close_the_crack

  - id: crack_life
    clause: "2.6.1"
    title: Fatigue life of the crack
    per: crack
    when: crack_is_in_range
    symbol: "T_{crack}"
    unit: year
    result: fatigue_life
    unbounded: yes
    cases:
      - {when: growth.cycles > 0, value: growth.cycles / life_cycles * ship.design_life}
      - {value: 0 year, title: The crack starts at its limit, readings: [C8]}
    examples:
      - given: {crack_is_in_range: yes, growth.cycles: [1.4e8, infinity], life_cycles: 7e7, ship.design_life: 25 year}
        value: [50 year, infinity]
      - {given: {crack_is_in_range: yes, growth.cycles: 0, life_cycles: 0, ship.design_life: 25 year}, value: 0 year}

  - id: what_ends_the_life
    clause: "2.5.5"
    title: What ends the life
    per: crack
    when: given(growth.ending)
    readings: [C9]
    note: "What ends the life: {growth.ending}."

  - id: cracks_are_in_range
    clause: "3.3.1"
    title: Every crack of the detail has a solution
    per: detail
    value: all(crack_is_in_range)
    examples:
      - {given: {crack_is_in_range: [yes, no]}, value: no}

  - when: cracks_are_in_range
    per: detail
    rules:
      - id: fatigue_life
        clause: "2.6.1"
        title: Calculated fatigue life
        symbol: T_F
        unit: year
        result: fatigue_life
        unbounded: yes
        value: least(crack_life)
        examples:
          - {given: {cracks_are_in_range: yes, crack_life: [40 year, 30 year, infinity]}, value: 30 year}
          - {given: {cracks_are_in_range: yes, crack_life: [40 year, missing]}, status: missing}

      - id: damage
        clause: "2.6.1"
        title: Design life over calculated life
        symbol: D
        unbounded: yes
        value: ship.design_life / fatigue_life
        examples:
          - {given: {cracks_are_in_range: yes, ship.design_life: 25 year, fatigue_life: 50 year}, value: 0.5}

      - id: life_reaches_design_life
        clause: "2.1.2"
        title: The calculated life reaches the design life
        otherwise: A crack is outside the range of its solution, so no life can be calculated; see initial_crack_has_a_solution.
        require: fatigue_life >= ship.design_life
        message: The calculated life is shorter than the design life.
        examples:
          - {given: {cracks_are_in_range: yes, fatigue_life: [300 month, 24.99 year], ship.design_life: 25 year}, status: [pass, fail]}

  - id: crack_reaches_design_life
    clause: "2.1.2"
    title: Where the detail's life is not known, each crack that can be followed reaches the design life
    per: crack
    when: given(crack_life) and not life_is_known
    otherwise: The detail's life stands for its cracks, or this crack has no life of its own.
    require: crack_life >= ship.design_life
    message: This crack alone fails before the design life, by {growth.ending}.
    examples:
      - {given: {life_is_known: no, crack_life: [25 year, 24.99 year], ship.design_life: 25 year}, status: [pass, fail]}
      - {given: {life_is_known: yes, crack_life: 20 year, ship.design_life: 25 year}, status: not_applicable}

  - id: life_is_known
    clause: "2.6.1"
    title: Every crack of the detail has a life
    per: detail
    value: all(given(crack_life))
    examples:
      - {given: {crack_life: [25 year, missing]}, value: no}
