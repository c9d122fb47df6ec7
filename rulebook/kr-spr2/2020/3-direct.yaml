# Chapter 3, 103 and 106: rainflow damage, extended to the whole life.
include:
  - file: kr-springing/exposure.yaml
    with: {name: run, title: Miner sum of the run, symbol: "\\sum n_i/N_i", per: "detail, run", when: uses_spectra, clause: Ch 3 103.2}

rules:
  - id: rainflow
    clause: Ch 3 103.1
    also: [Ch 3 101.4, Ch 3 201.4, Ch 3 303.4, Ch 1 406.1, Ch 1 406.2]
    title: Rainflow counting
    readings: [K6]
    calculator: rainflow_counts
    with:
      {folder: submission.folder, file: run.file, columns: time_series.columns, load_factors: time_series.stress_factors,
       with_rigid: is_comparative, rigid_file: run.rigid_file, passes: filter_passes, stops: filter_stops}

  - id: run_air
    clause: Ch 3 103.2
    title: Miner sum in air
    per: detail, run
    readings: [G5]
    when: exposure != 'unprotected'
    calculator: counted_damage
    with:
      {counts: rainflow.cycles, rigid: "false", stress_factor: stress_factor,
       constant: air_constant, knee: knee, slope: slope, slope_change: slope_change}

  - id: run_corrosive
    clause: Ch 3 103.2
    title: Miner sum in a corrosive environment
    per: detail, run
    when: exposure != 'air'
    calculator: counted_damage
    with:
      {counts: rainflow.cycles, rigid: "false", stress_factor: stress_factor,
       constant: corrosive_constant, knee: 0 MPa, slope: slope, slope_change: 0}

  - id: run_probability
    clause: Ch 3 103.2
    title: Probability of the run's sea state, heading and loading condition
    per: run
    symbol: p_r
    readings: [K2, K6]
    value: sea_state.sea_probability * sea_state.heading_probability * condition.fraction
    examples:
      - {given: {sea_state.sea_probability: 0.04, sea_state.heading_probability: 0.125, condition.fraction: 0.5}, value: 0.0025}

  - id: run_weight
    clause: Ch 3 103.2
    title: Times that the run recurs in the design life
    per: run
    symbol: "p_r\\,T/T_r"
    value: run_probability * ship.design_life / runs.pooled_duration
    examples:
      - {given: {run_probability: 0.002, ship.design_life: 25 year, runs.pooled_duration: 3 h}, value: 146.1, source: 25 × 8766 h}

  - id: simulated_damage
    clause: Ch 3 103.3
    title: Damage in the simulated sea states
    per: detail, condition
    symbol: "D_{NL-SPR,l}"
    value: sum(run_weight * run_exposed)
    examples:
      - {given: {run_weight: [100, 50], run_exposed: [0.001, 0.004]}, value: 0.3}
      - {given: {run_weight: [100, 50], run_exposed: [0.001, missing]}, status: missing}

  - id: histogram
    clause: Ch 3 103.1
    title: Counted stress ranges
    per: detail, condition
    guidance: yes
    calculator: range_histogram
    with: {counts: rainflow.cycles, weight: run_weight, stress_factor: stress_factor, with_rigid: is_comparative}

  - id: corrected_damage
    clause: Ch 3 106.1
    also: [Ch 3 101.5, Ch 3 201.5]
    title: The same, corrected for all sea states and for short crests
    per: detail, condition
    symbol: "D_{SPR,l}"
    value: short_crest_factor * simulated_damage / all_seas_factor
    examples:
      - {given: {short_crest_factor: 0.9, simulated_damage: 0.3, all_seas_factor: 0.6}, value: 0.45}

  - id: condition_damage
    clause: Ch 3 106.1
    title: Damage from the time spent in the condition
    per: detail, condition
    symbol: "D_{SPR2,l}"
    result: damage
    when: is_direct
    value: corrected_damage
    examples:
      - {given: {method: direct, corrected_damage: 0.45}, value: 0.45}

  - id: elastic_damage
    clause: Ch 3 106.1
    title: Long-term damage with springing and whipping
    per: detail
    symbol: "D_{NL-SPR}"
    value: sum(corrected_damage)
    examples:
      - {given: {corrected_damage: [0.45, 0.2]}, value: 0.65}

  - id: spectral_total
    clause: Ch 3 102.3
    title: Spectral damage of the rigid ship, over all its conditions
    per: detail
    symbol: "\\sum p_l D_l"
    when: is_direct
    value: sum(condition.fraction * dominant.damage)
    examples:
      - {given: {method: direct, condition.fraction: [0.5, 0.35], dominant.damage: [0.4, 1]}, value: 0.55}

  - id: counted_damage_is_credible
    clause: Ch 3 106.1
    title: The damage with vibration is not far below the spectral damage of the rigid ship
    per: detail
    force: screen
    when: is_direct
    otherwise: The comparative method is used.
    require: elastic_damage >= 0.9 * spectral_total
    message: The rigid transfer functions alone give {spectral_total}. The runs may be too calm, or their stresses too low.
    evidence: The difference is explained, as by non-linear loads or by the other model of the simulation.
    reviewer_only: yes
    examples:
      - {given: {method: direct, elastic_damage: [0.45, 0.4499], spectral_total: 0.5}, status: [pass, review]}
      - {given: {method: comparative}, status: not_applicable}

readings:
  - id: K6
    clause: Ch 3 103.2
    title: Counting, and the probability of a run
    printed: Rainflow counting is named without its details, and each sea state has a probability and a simulation time.
    applied: >-
      Counting follows ASTM E1049, from the first sample to the last and without bins. What is left over counts as half
      cycles. The probability is the product of those of the sea state, the heading and the loading condition. The time is
      the last less the first. Thickness and exposure act as in Chapter 2.
    why: Bins would move the damage, and the residue holds the largest ranges.
