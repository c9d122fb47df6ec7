# Section 4: the spectrum by the equivalent design wave.
constants:
  design_exceedance: {clause: "4.2.3", title: Probability level of the design range, value: 1e-8, symbol: P_0}

functions:
  - id: weibull_exceedance
    clause: "4.2.3"
    also: ["2.4.1"]
    title: Share of the cycles that exceed a range
    symbol: Q
    parameters: {S: MPa, q: MPa, xi: "-"}
    symbols: {S: \Delta\sigma, xi: \xi}
    value: exp(-(S / q) ** xi) if S > 0 MPa else 1
    examples:
      - {given: {S: 40 MPa, q: 10 MPa, xi: 0.5}, value: 0.135335, source: exp(−2)}
      - {given: {S: 0 MPa, q: 0 MPa, xi: 1}, value: 1}

rules:
  - id: design_wave_stresses_follow_rules
    clause: "4.1.2"
    title: The design wave loads follow the CCS rules
    group: stress_analysis
    when: not is_spectral
    otherwise: The method is spectral.
    rests_on: [load_case.stress_1, load_case.stress_2, exceedance, total_cycles, weibull_shape]
    declare: >-
      The stresses, at the probability level stated, the shape parameter and the number of cycles follow the fatigue
      requirements of the CCS rules or guidelines, and are for the sea of the scatter diagram submitted.
    examples:
      - {given: {is_spectral: no}, status: missing}

  - id: case_range
    clause: "4.3.2"
    title: Stress range of the load case
    per: load_case
    symbol: "\\Delta\\sigma_{n,ik}"
    value: abs(load_case.stress_1 - load_case.stress_2)
    examples:
      - {given: {load_case.stress_1: -40 MPa, load_case.stress_2: 140 MPa}, value: 180 MPa}

  - id: case_mean
    clause: "4.3.3"
    title: Mean stress of the load case
    per: load_case
    symbol: "\\sigma_{mean,ik}"
    value: (load_case.stress_1 + load_case.stress_2) / 2
    examples:
      - {given: {load_case.stress_1: -40 MPa, load_case.stress_2: 140 MPa}, value: 50 MPa}

  - when: not is_spectral
    rules:
      - id: governing_range
        clause: "4.3.1"
        title: Largest range among the condition's load cases
        per: detail, condition
        symbol: "\\Delta\\sigma_{LC,k}"
        value: greatest(case_range)
        examples:
          - {given: {is_spectral: no, case_range: [150 MPa, 180 MPa]}, value: 180 MPa}
          - {given: {is_spectral: no, case_range: [150 MPa, missing]}, status: missing}

      - id: governing_mean
        clause: "4.3.3"
        title: Mean stress of that load case; the highest, if several tie
        per: detail, condition
        symbol: "\\sigma_{mean,k}"
        readings: [C6]
        value: greatest(case_mean, case_range >= governing_range)
        examples:
          - {given: {is_spectral: no, case_range: [150 MPa, 180 MPa, 180 MPa], case_mean: [90 MPa, 40 MPa, 50 MPa]}, value: 50 MPa}

      - id: design_range
        clause: "4.2.3"
        title: That range at the probability level of the guidelines
        per: detail, condition
        symbol: "\\Delta\\sigma_{n,k}"
        readings: [C6]
        value: governing_range * (ln(design_exceedance) / ln(exceedance)) ** (1 / weibull_shape)
        examples:
          - {given: {is_spectral: no, governing_range: 100 MPa, exceedance: 1e-4, weibull_shape: 0.5}, value: 400 MPa}

      - id: case_peak
        clause: "6.1.3"
        title: Highest stress of the load case, at the probability level of the guidelines
        per: load_case
        symbol: "\\sigma_{max,ik}"
        readings: [C8]
        value: case_mean + case_range / 2 * (ln(design_exceedance) / ln(exceedance)) ** (1 / weibull_shape)
        examples:
          - {given: {is_spectral: no, case_mean: 30 MPa, case_range: 100 MPa, exceedance: 1e-4, weibull_shape: 0.5}, value: 230 MPa}

      - id: own_scale
        clause: "4.2.3"
        title: Weibull scale parameter of the condition
        per: detail, condition
        symbol: q_k
        value: design_range / ln(condition.fraction * total_cycles) ** (1 / weibull_shape)
        examples:
          - given: {is_spectral: no, design_range: 300 MPa, condition.fraction: 0.5, total_cycles: 2e7, weibull_shape: 0.5}
            value: 1.154766 MPa
            source: 300 / 16.118096²

      - id: cycle_share
        clause: "4.2.3"
        title: The condition's share of the cycles
        per: condition
        symbol: s_k
        readings: [C6]
        value: condition.fraction / fraction_sum
        examples:
          - {given: {is_spectral: no, condition.fraction: [0.6, 0.2]}, value: [0.75, 0.25]}

  - id: fraction_sum
    clause: "4.2.3"
    title: Sum of the fractions of time
    symbol: "\\sum\\alpha_k"
    value: sum(condition.fraction)
    examples:
      - {given: {condition.fraction: [0.6, 0.2]}, value: 0.8}

  - when: not is_spectral
    otherwise: The method is spectral.
    rules:
      - id: pooled_scale
        clause: "4.2.3"
        title: Equivalent Weibull scale parameter
        per: detail
        symbol: q
        unit: MPa
        value: sum(cycle_share * own_scale)
        examples:
          - {given: {is_spectral: no, condition.fraction: [0.6, 0.2], own_scale: [8 MPa, 12 MPa]}, value: 9 MPa}

      - id: condition_scale
        clause: "4.2.2"
        title: Scale parameter of the condition's cycles
        per: detail, condition
        symbol: "q_{used}"
        readings: [C6]
        value: pooled_scale
        examples:
          - {given: {is_spectral: no, pooled_scale: 9 MPa, own_scale: 8 MPa}, value: 9 MPa}
          - {given: {is_spectral: no, pooled_scale: 9 MPa, own_scale: 8 MPa}, alternative: C6, value: 8 MPa}

      - id: case_count
        clause: "1.7.1"
        title: Number of load cases
        per: detail, condition
        symbol: "n_{cases}"
        value: count(given(case_range))
        examples:
          - {given: {is_spectral: no, case_range: [1 MPa, 2 MPa, missing]}, value: 2}

      - id: usual_case_count
        clause: "1.7.1"
        title: Most load cases that a detail has in the condition
        per: condition
        symbol: "n_{cases,max}"
        value: greatest(case_count)
        examples:
          - {given: {is_spectral: no, case_count: 3}, value: 3}

      - id: load_cases_are_complete
        clause: "1.7.1"
        title: The detail has as many load cases as any other in the condition
        per: detail, condition
        force: screen
        when: given(governing_range)
        otherwise: The method is spectral, or the load cases are absent altogether.
        require: case_count >= usual_case_count
        message: A load case that other details have is absent here, and may be the one that governs.
        evidence: The load cases left out do not apply to this detail, or do not govern it.
        examples:
          - {given: {is_spectral: no, governing_range: 1 MPa, case_count: [3, 2], usual_case_count: 3}, status: [pass, review]}
          - {given: {is_spectral: no, case_count: 0, usual_case_count: 3}, status: not_applicable}

      - id: range_is_credible
        clause: "4.3.1"
        title: The waves stress the detail in the condition
        per: detail, condition
        force: screen
        when: given(governing_range)
        otherwise: The method is spectral, or the load cases are absent altogether.
        require: design_range >= 5 MPa
        message: >-
          So small a range grows no crack, and lowers the scale parameter of every other condition. Check the unit of the stresses,
          and that each pair holds the two extremes of its load case.
        evidence: The waves hardly stress this detail in this condition.
        reviewer_only: yes
        examples:
          - {given: {is_spectral: no, governing_range: 1 MPa, design_range: [5 MPa, 4.99 MPa]}, status: [pass, review]}
          - {given: {is_spectral: no}, status: not_applicable}

      - id: conditions_fill_the_life
        clause: "1.6.1"
        title: The fractions of time sum to at least 0.85, as the spectral method requires
        force: screen
        require: fraction_sum >= least_fraction_sum - fraction_tolerance
        message: A loading condition may be left out, and it may be the one that holds the crack open.
        evidence: These are all the conditions of the CCS rules for this ship.
        examples:
          - {given: {is_spectral: no, condition.fraction: [0.45, 0.399]}, status: pass}
          - {given: {is_spectral: no, condition.fraction: [0.45, 0.398995]}, status: review}

      - id: exceedance_is_credible
        clause: "4.2.3"
        title: The load cases are not said to be rarer than the design level, or than once in the life
        force: screen
        require: exceedance >= min(design_exceedance, 1 / total_cycles)
        message: The ranges are scaled down from so rare a level, which lengthens every life.
        evidence: The loads were calculated at this level.
        examples:
          - {given: {is_spectral: no, total_cycles: 7e7, exceedance: 1e-8}, status: pass}
          - {given: {is_spectral: no, total_cycles: 2e8, exceedance: 5e-9}, status: pass}
          - {given: {is_spectral: no, total_cycles: 2e8, exceedance: 4.99e-9}, status: review}

      # The guidelines leave both figures to other CCS rules. The formulas of the CSR for oil tankers serve as a yardstick.
      - id: usual_cycles
        clause: "4.2.3"
        title: Cycles in the design life by the CSR formula
        secondary: yes
        symbol: N_L
        value: 0.85 * ship.design_life / (4 s * log10(ship.length in m))
        examples:
          - {given: {is_spectral: no, ship.design_life: 25 year, ship.length: 100 m}, value: 83824875, source: 0.85 × 788 940 000 / 8}

      - id: cycles_are_credible
        clause: "4.2.3"
        title: The number of cycles is not well below the usual one
        force: screen
        require: total_cycles >= 0.9 * usual_cycles
        message: A ship of this length usually meets about {usual_cycles} waves in this life. Fewer cycles lengthen every life.
        evidence: The number of cycles is that of the CCS rules for this ship.
        examples:
          - {given: {is_spectral: no, usual_cycles: 7e7, total_cycles: 6.3e7}, status: pass}
          - {given: {is_spectral: no, usual_cycles: 7e7, total_cycles: 6.29e7}, status: review}

      - id: usual_shape
        clause: "4.2.3"
        title: Shape parameter by the CSR formula
        secondary: yes
        symbol: \xi_L
        value: 1.1 - 0.35 * (ship.length - 100 m) / 300 m
        examples:
          - {given: {is_spectral: no, ship.length: 250 m}, value: 0.925}

      - id: shape_is_credible
        clause: "4.2.3"
        title: The shape parameter is not far from the usual one, on the side that lengthens the life
        force: screen
        # A high shape understates the extremes when the ranges are scaled up from a more frequent level.
        require: weibull_shape >= 0.9 * usual_shape and (exceedance <= design_exceedance or weibull_shape <= 1.2 * usual_shape)
        message: A ship of this length usually has a shape parameter near {usual_shape}, and the life is very sensitive to it.
        evidence: The shape parameter is that of the CCS rules for these details.
        examples:
          - {given: {is_spectral: no, usual_shape: 1, weibull_shape: 0.9, exceedance: 1e-8}, status: pass}
          - {given: {is_spectral: no, usual_shape: 1, weibull_shape: 0.899, exceedance: 1e-8}, status: review}
          - {given: {is_spectral: no, usual_shape: 1, weibull_shape: 1.3, exceedance: 1e-8}, status: pass}
          - {given: {is_spectral: no, usual_shape: 1, weibull_shape: 1.2, exceedance: 1e-2}, status: pass}
          - {given: {is_spectral: no, usual_shape: 1, weibull_shape: 1.201, exceedance: 1e-2}, status: review}
