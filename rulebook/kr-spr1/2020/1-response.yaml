# Chapter 2, Section 1, and Chapter 1, 402: the elastic transfer function.
inputs:
  assessment:
    transfer_functions: {title: Stress transfer functions of the elastic ship, type: transfer_functions, clause: Ch 2 101.1}

input_tables:
  wave_runs:
    title: Time-domain runs in irregular waves, in place of transfer_functions
    clause: Ch 2 101.2
    subject: wave_run
    keys: condition
    fields:
      heading: {title: Heading of the long-crested waves, unit: deg, min: -360 deg, max: 360 deg, required: yes}
      lowest_frequency: {title: Lowest wave frequency in the run, unit: rad/s, above: 0 rad/s, max: 100 rad/s, required: yes}
      highest_frequency: {title: Highest wave frequency in the run, unit: rad/s, above: 0 rad/s, max: 100 rad/s, required: yes}
      file: {title: "File of time, wave elevation at the ship, and stresses or loads", type: file, required: yes}
    options:
      head_sea: {title: The heading that means head sea, unit: deg, min: 0 deg, max: 180 deg, required: yes}
      mirrored: {title: The amplitudes on one side hold for the other, type: flag, default: no, clause: Ch 1 402.1}
      columns: {title: "What the files' columns are, where their headers do not say", type: series_columns}
      stress_factors: {title: "Stress per unit load or mode, where the files hold those", type: load_factors, clause: Ch 1 406}

rules:
  - id: from_series
    clause: Ch 2 101.2
    title: The transfer functions come from time series
    value: any(given(wave_run.id))
    examples:
      - {given: {wave_run.heading: [180 deg]}, value: yes}

  - id: one_elastic_response
    clause: Ch 2 101.2
    title: The elastic response is given once
    force: validity
    require: not (from_series and given(transfer_functions))
    message: Both transfer_functions and wave_runs are given. Keep one of them.
    examples:
      - {given: {from_series: yes}, status: pass}
      - {given: {from_series: yes, transfer_functions: file}, status: fail}

  - id: head_sea_is_known
    clause: Ch 2 101.2
    title: Head sea is 180° or 0°
    force: validity
    when: from_series
    require: wave_runs.head_sea == 180 deg or wave_runs.head_sea == 0 deg
    message: Head sea must be 180 deg or 0 deg. Give the heading that the table uses for head sea.
    examples:
      - {given: {wave_runs.head_sea: 180 deg}, status: pass}
      - {given: {wave_runs.head_sea: 0 deg}, status: pass}
      - {given: {wave_runs.head_sea: 90 deg}, status: fail}

  - id: run_has_a_range
    clause: Ch 2 101.2
    title: A run's frequencies rise
    per: wave_run
    force: validity
    require: wave_run.highest_frequency > wave_run.lowest_frequency
    message: The highest frequency is not above the lowest. Correct one of them.
    examples:
      - {given: {wave_run.lowest_frequency: 0.2 rad/s, wave_run.highest_frequency: [2 rad/s, 0.2 rad/s]}, status: [pass, fail]}

  - id: transformed
    clause: Ch 2 101.2
    also: [Ch 1 406.1, Ch 1 406.2]
    title: Transfer functions by Fourier transform
    readings: [K10]
    when: from_series
    calculator: response_from_series
    with:
      {folder: submission.folder, file: wave_run.file, columns: wave_runs.columns, load_factors: wave_runs.stress_factors,
       heading: wave_run.heading, head_sea: wave_runs.head_sea, mirrored: wave_runs.mirrored,
       lowest: wave_run.lowest_frequency, highest: wave_run.highest_frequency, speed: speed, gravity: gravity}

  - id: elastic_response
    clause: Ch 2 101.1
    also: [Ch 1 202.1]
    title: Elastic stress transfer functions
    symbol: H
    value: either(transformed.response, transfer_functions)

  - when: from_series
    otherwise: The transfer functions do not come from time series.
    rules:
      - id: stress_follows_wave
        clause: Ch 2 101.2
        title: The stress is linear in the wave submitted with it
        force: screen
        require: transformed.coherence >= 0.8
        message: Much of a detail's stress is not explained by the wave. The wave may be from another run, or the response not linear.
        evidence: The wave and the stresses come from one linear simulation.
        reviewer_only: yes
        examples:
          - {given: {transformed.coherence: 0.8}, status: pass}
          - {given: {transformed.coherence: 0.799}, status: review}

      - id: runs_are_not_repeated
        clause: Ch 2 101.2
        title: Each heading and condition has runs of its own
        force: screen
        require: transformed.repeats == 0
        message: The same stress histories are given for different headings or conditions. For mirror images, set mirrored.
        evidence: The runs are mirror images, and the details lie on the centreline or feel symmetric loads only.
        examples:
          - {given: {transformed.repeats: 0}, status: pass}
          - {given: {transformed.repeats: 1}, status: review}

      - id: runs_resolve_resonance
        clause: Ch 2 101.2
        title: The runs are long enough to resolve the resonance
        force: screen
        unit: rad/s
        # Half the width of a resonance with 2 % damping.
        require: transformed.resolution <= 2 % * least(condition.natural_frequency)
        message: The shortest run blurs the resonance. Run it for longer.
        evidence: Longer runs give the same damage.
        examples:
          - {given: {transformed.resolution: 0.01 Hz, condition.natural_frequency: [0.5 Hz, 0.6 Hz]}, status: pass}
          - {given: {transformed.resolution: 0.01001 Hz, condition.natural_frequency: [0.5 Hz, 0.6 Hz]}, status: review}

  - id: time_step_is_short
    clause: Ch 1 402.3
    title: The time step is 0.025 s or less
    force: recommended
    readings: [K8]
    when: from_series or given(time_step)
    otherwise: No simulation in the time domain is stated.
    require: time_step <= 0.025 s
    examples:
      - {given: {from_series: no, time_step: 0.025 s}, status: pass}
      - {given: {from_series: no, time_step: 0.0251 s}, status: advisory}
      - {given: {from_series: no}, status: not_applicable}

  - id: beam_model_is_not_offered
    clause: Ch 1 405.1
    title: Nominal stresses from a beam model are not used
    force: society
    require: stress_method != 'beam_model'
    message: The guidance offers nominal stresses from a beam model only for the non-linear assessment in head seas.
    examples:
      - {given: {stress_method: load_conversion}, status: pass}
      - {given: {stress_method: beam_model}, status: review}

  - id: frequencies_are_enough
    clause: Ch 1 402.2
    title: There are at least 40 wave frequencies
    per: condition
    readings: [K8]
    require: least(elastic_grid.frequency_count, given(elastic_grid.frequency_count)) >= 40
    examples:
      - {given: {elastic_grid.frequency_count: [40, 39]}, status: [pass, fail]}

  - id: highest_frequency
    clause: Ch 1 402.2
    title: Wave frequency up to which every detail has a response
    per: condition
    symbol: "\\omega_{max}"
    value: least(elastic_grid.highest_frequency, given(elastic_grid.highest_frequency))

  - id: frequencies_reach_mode
    clause: Ch 1 402.2
    title: In head seas, the frequencies reach the first vertical bending mode
    per: condition
    readings: [K4]
    unit: Hz
    require: highest_frequency + highest_frequency ** 2 * speed / gravity / 1 rad >= vertical_mode
    message: The highest wave frequency, {highest_frequency}, is met below the first vertical bending mode even in head seas.
    examples:
      - given: {highest_frequency: 1.5 rad/s, speed: 9.81 m/s, vertical_mode: [3.75 rad/s, 3.751 rad/s]}
        status: [pass, fail]
        source: 1.5 + 1.5²

  - id: frequencies_suffice_at_each_speed
    clause: Ch 1 402.2
    title: At the other speeds too, there are 40 frequencies that reach that mode
    per: detail, condition
    when: given(speed_by_wave_height)
    otherwise: One speed is used.
    require: elastic_bands.reach >= vertical_mode and elastic_bands.frequency_count >= 40
    examples:
      - given:
          {speed_by_wave_height: bands, vertical_mode: 0.5 Hz, elastic_bands.reach: [0.5 Hz, 0.499 Hz, 0.6 Hz],
           elastic_bands.frequency_count: [40, 40, 39]}
        status: [pass, fail, fail]

  - id: frequencies_shape_response
    clause: Ch 1 402.2
    title: The frequencies are close enough to show the shape of the response
    group: simulation
    declare: The wave frequencies are close enough to show the shape of the transfer function, its resonances included.

  - id: resonance_band_start
    clause: Ch 1 202.1
    title: Start of the band below the cut-off with which a resonance is compared, by the product's own judgement
    per: condition
    unit: Hz
    value: 2 / 3 * cut_off_share * condition.natural_frequency
    examples:
      - {given: {condition.natural_frequency: 0.5 Hz}, value: 0.3 Hz}

  - id: resonance
    clause: Ch 1 202.1
    title: The response at the hull's natural frequencies
    per: detail, condition
    calculator: resonance
    with:
      {response: elastic_response, rigid: rigid_transfer_functions, speed: speed, gravity: gravity,
       cut_off: cut_off_share * condition.natural_frequency, band_start: resonance_band_start}

  - id: response_is_elastic
    clause: Ch 1 202.1
    title: The elastic response shows the hull's vibration
    per: condition
    force: screen
    require: greatest(resonance.ratio, given(resonance.ratio)) >= 1
    message: >-
      No detail's response rises near or above the natural frequency. The transfer functions may be rigid ones, or the natural
      frequency overstated.
    evidence: The transfer functions are hydro-elastic, and these details hardly feel the vibration.
    reviewer_only: yes
    examples:
      - {given: {resonance.ratio: [1, 0.999]}, status: [pass, review]}

  - id: resonance_heading
    clause: Ch 1 402.2
    title: The seas in which the resonance lies
    per: condition
    calculator: resonance_heading
    with:
      {response: elastic_response, speed: speed, gravity: gravity, lowest_mode: condition.natural_frequency,
       bending_mode: vertical_mode}

  - id: resonance_is_in_head_seas
    clause: Ch 1 402.2
    title: The resonance lies where the stated headings and natural frequencies put it
    per: condition
    force: screen
    reviewer_only: yes
    require: resonance_heading.reversal <= 3
    message: >-
      The resonance lies in what is stated as following seas, and matches the natural frequencies only if head and following
      seas are exchanged. Check head_sea.
    examples:
      - {given: {resonance_heading.reversal: [3, 3.001]}, status: [pass, review]}

  - id: close_detail_is_elastic
    clause: Ch 1 202.1
    title: A detail near its limit shows the hull's vibration
    per: detail
    force: screen
    when: fatigue_life < 2 * ship.design_life
    otherwise: It would pass even if vibration doubled its damage.
    require: any(resonance.ratio >= 1)
    message: >-
      The detail's response does not rise near or above the natural frequency, and springing could use up its margin. Its
      transfer functions may be rigid ones.
    evidence: The detail's transfer functions are hydro-elastic, and it hardly feels the vibration.
    examples:
      - {given: {ship.design_life: 25 year, fatigue_life: 49.99 year, resonance.ratio: 1}, status: pass}
      - {given: {ship.design_life: 25 year, fatigue_life: 49.99 year, resonance.ratio: 0.999}, status: review}
      - {given: {ship.design_life: 25 year, fatigue_life: 50 year, resonance.ratio: 0.5}, status: not_applicable}

  - id: resonance_at_speeds
    clause: Ch 1 302.2
    title: The same response at the other speeds
    per: detail, condition
    when: given(speed_by_wave_height)
    calculator: resonance_at_speeds
    with:
      {response: elastic_response, speed_profile: speed_by_wave_height, gravity: gravity,
       cut_off: cut_off_share * condition.natural_frequency, band_start: resonance_band_start}

  - id: response_is_elastic_at_each_speed
    clause: Ch 1 302.2
    title: At the other speeds too, the response shows the hull's vibration
    per: condition
    force: screen
    when: given(speed_by_wave_height)
    otherwise: One speed is used.
    require: greatest(resonance_at_speeds.ratio, given(resonance_at_speeds.ratio)) >= 1
    message: At one of the other speeds, no detail's response rises near or above the natural frequency. It may be a rigid one.
    evidence: The transfer functions are hydro-elastic at every speed, and these details hardly feel the vibration.
    reviewer_only: yes
    examples:
      - {given: {speed_by_wave_height: bands, resonance_at_speeds.ratio: [1, 0.999]}, status: [pass, review]}

readings:
  - id: K10
    clause: Ch 2 101.2
    title: A transfer function from time series
    printed: The transfer function may be found by a Fourier transform of the stress in irregular waves. No estimator is named.
    applied: >-
      Its square is the stress spectrum over the spectrum of the wave at the ship, at the encounter frequency. A run in
      following seas must not span a wave frequency at which the encounter frequency turns.
    why: This keeps all of the stress's variance. Across such a turn, two wave frequencies are met as one and cannot be told apart.
