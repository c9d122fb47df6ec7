# Chapter 3, Section 2: the springing coefficient, and the damage by either method.
include:
  - file: kr-springing/exposure.yaml
    with:
      name: rigid_run
      title: Miner sum of the run without vibration
      symbol: "(\\sum n_i/N_i)_{RGD}"
      per: detail, run
      when: is_comparative
      clause: Ch 3 202.3

constants:
  pass_share: {clause: Ch 3 202.2, title: Share of the natural frequency up to which the filter passes all, value: 0.7, readings: [K7], symbol: "c_{pass}"}
  stop_share: {clause: Ch 3 202.2, title: Share of the natural frequency from which it passes nothing, value: 0.9, readings: [K7], symbol: "c_{stop}"}

rules:
  - id: filter_passes
    clause: Ch 3 202.2
    title: Frequency up to which the low-pass filter passes all
    per: condition
    symbol: "f_{pass}"
    value: pass_share * condition.natural_frequency
    examples:
      - {given: {condition.natural_frequency: 0.5 Hz}, value: 0.35 Hz}

  - id: filter_stops
    clause: Ch 3 202.2
    title: Frequency from which it passes nothing
    per: condition
    symbol: "f_{stop}"
    value: stop_share * condition.natural_frequency
    examples:
      - {given: {condition.natural_frequency: 0.5 Hz}, value: 0.45 Hz}

  - id: is_filtered
    clause: Ch 3 202.2
    title: A rigid series of the condition comes from the filter
    per: condition
    value: is_comparative and any(not given(run.rigid_file))
    examples:
      - {given: {method: comparative, run.rigid_file: [a.csv, missing]}, value: yes}
      - {given: {method: comparative, run.rigid_file: [a.csv, b.csv]}, value: no}

  - id: filter_is_used
    clause: Ch 3 202.2
    also: [Ch 3 303.3]
    title: The low-pass filter
    per: condition
    readings: [K7]
    when: is_filtered
    note: >-
      Where a run has no rigid file, its rigid stress is the elastic one after a zero-phase low-pass filter, applied by Fourier
      transform. The gain is 1 up to {filter_passes}, and falls as half a cosine to 0 at {filter_stops}.

  - when: is_comparative
    rules:
      - id: wave_trains_are_shared
        clause: Ch 3 202.1
        title: Rigid and elastic runs have the same waves
        group: simulation
        when: any(given(run.rigid_file))
        otherwise: No rigid runs are used.
        declare: Each rigid run was made with the same time series of wave elevation as its elastic run.
        examples:
          - {given: {method: comparative, run.rigid_file: [missing, a.csv]}, status: missing}
          - {given: {method: comparative}, status: not_applicable}

      - id: time_bases_agree
        clause: Ch 3 202.1
        title: The rigid run starts and ends with the elastic one
        per: run
        when: given(run.rigid_file)
        otherwise: No rigid run is used.
        require: runs.rigid_offset <= runs.step
        message: The two runs cover different times, so they cannot have met the same waves.
        examples:
          - {given: {method: comparative, run.rigid_file: a.csv, runs.step: 0.1 s, runs.rigid_offset: [0.1 s, 0.101 s]}, status: [pass, fail]}
          - {given: {method: comparative}, status: not_applicable}

      - id: rigid_series_follows_elastic
        clause: Ch 3 202.1
        title: At wave frequencies, the rigid stress follows the elastic one
        per: detail, run
        force: screen
        when: given(run.rigid_file) and filter_stops > 0 Hz
        otherwise: No rigid run is used.
        require: series.correlation >= 0.9 and series.rigid_rms <= 1.05 * series.wave_rms
        message: >-
          The correlation is {series.correlation}, and the standard deviations are {series.rigid_rms} (rigid) and
          {series.wave_rms} (elastic). Other waves, or a higher rigid stress, would falsify the coefficient.
        evidence: The runs share their waves, and elasticity itself explains the difference.
        reviewer_only: yes
        examples:
          - given:
              {method: comparative, run.rigid_file: a.csv, filter_stops: 0.4 Hz, series.wave_rms: 10 MPa,
               series.correlation: [0.9, 0.899, 1], series.rigid_rms: [10.5 MPa, 10 MPa, 10.51 MPa]}
            status: [pass, review, review]
          - {given: {method: comparative, run.rigid_file: a.csv, filter_stops: 0 Hz}, status: not_applicable}

      - id: rigid_series_is_rigid
        clause: Ch 3 202.1
        title: The rigid run does not show the hull's vibration
        per: detail, run
        force: screen
        when: given(run.rigid_file) and filter_stops > 0 Hz
        otherwise: No rigid run is used.
        # A rigid ship too has some stress at these frequencies, from slams and from the harmonics of the waves.
        require: series.rigid_vibration_rms <= 0.5 * series.vibration_rms or series.rigid_vibration_rms <= 0.05 * series.wave_rms
        message: >-
          Above {filter_stops} the standard deviations are {series.rigid_vibration_rms} (rigid) and {series.vibration_rms}
          (elastic). The rigid file may be an elastic one, which would bring the coefficient down to 1.
        evidence: The run is of the rigid ship, whose own loads reach these frequencies.
        reviewer_only: yes
        examples:
          - given:
              {method: comparative, run.rigid_file: a.csv, filter_stops: 0.4 Hz, series.wave_rms: 10 MPa,
               series.vibration_rms: [4 MPa, 4 MPa, 0.5 MPa, 0.5 MPa], series.rigid_vibration_rms: [2 MPa, 2.01 MPa, 0.5 MPa, 0.501 MPa]}
            status: [pass, review, pass, review]
          - {given: {method: comparative, run.rigid_file: a.csv, filter_stops: 0 Hz}, status: not_applicable}

      - id: rigid_run_air
        clause: Ch 3 202.3
        title: Miner sum without vibration, in air
        per: detail, run
        when: exposure != 'unprotected'
        calculator: counted_damage
        with:
          {counts: rainflow.cycles, rigid: "true", stress_factor: stress_factor,
           constant: air_constant, knee: knee, slope: slope, slope_change: slope_change}
        equivalent: {"is_comparative or exposure != 'unprotected'": It only adds sums that nothing uses.}

      - id: rigid_run_corrosive
        clause: Ch 3 202.3
        title: Miner sum without vibration, in a corrosive environment
        per: detail, run
        when: exposure != 'air'
        calculator: counted_damage
        with:
          {counts: rainflow.cycles, rigid: "true", stress_factor: stress_factor,
           constant: corrosive_constant, knee: 0 MPa, slope: slope, slope_change: 0}
        equivalent: {"is_comparative or exposure != 'air'": It only adds sums that nothing uses.}

      - id: rigid_simulated_damage
        clause: Ch 3 202.3
        title: Damage without vibration in the simulated sea states
        per: detail, condition
        symbol: "D_{NL-RGD,l}"
        value: sum(run_weight * rigid_run_exposed)
        examples:
          - {given: {method: comparative, run_weight: [100, 50], rigid_run_exposed: [0.001, 0.002]}, value: 0.2}

      - id: rigid_counted_damage
        clause: Ch 3 201.6
        title: Long-term damage without vibration
        per: detail
        symbol: "D_{NL-RGD}"
        value: sum(short_crest_factor * rigid_simulated_damage / all_seas_factor)
        examples:
          - given: {method: comparative, short_crest_factor: [0.9, 0.8], rigid_simulated_damage: [0.2, 0.1], all_seas_factor: [0.6, 0.8]}
            value: 0.4

      - id: springing_coefficient
        clause: Ch 3 203.1
        also: [Ch 3 201.7, Ch 3 304.1]
        title: Non-linear springing coefficient
        per: detail
        symbol: "f_{SPR2}"
        result: springing_coefficient
        value: elastic_damage / rigid_counted_damage
        examples:
          - {given: {method: comparative, elastic_damage: 0.65, rigid_counted_damage: 0.4}, value: 1.625}
          - {given: {method: comparative, elastic_damage: 0, rigid_counted_damage: 0}, status: error}

  - id: damage
    clause: Ch 3 106.1
    also: [Ch 3 201.8, Ch 3 304.3]
    title: Damage including non-linear springing
    per: detail
    symbol: "D_{SPR2}"
    result: damage
    cases:
      - {when: is_direct, value: elastic_damage, clause: Ch 3 106.1, title: Direct method}
      - {when: head_seas_only, value: springing_coefficient * rigid_damage, clause: Ch 3 304.2, title: Head seas only}
      - {value: springing_coefficient * rigid_damage, clause: Ch 3 203.2, title: Comparative method}
    examples:
      - {given: {method: direct, elastic_damage: 0.65}, value: 0.65}
      - {given: {method: comparative, head_seas_only: yes, springing_coefficient: 1.5, rigid_damage: 0.4}, value: 0.6}
      - {given: {method: comparative, springing_coefficient: 1.5, rigid_damage: 0.5}, value: 0.75}

readings:
  - id: K7
    clause: Ch 3 202.2
    title: The low-pass filter
    printed: A low-pass filter may stand in for a rigid simulation. It is not specified.
    applied: >-
      The filter has zero phase. Its gain is 1 up to 0.7 of the lowest natural frequency, and falls as half a cosine to 0 at
      0.9 of it.
    why: >-
      Vibration left in the rigid stress would understate the coefficient; a fourth-order Butterworth filter at 0.9 leaves
      30 % of it. The linear method removes the same range.
