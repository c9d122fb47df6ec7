# Chapter 1, 203 and 402 to 404: the non-linear simulation, and the time series that it gives.
rules:
  - when: is_simulated
    otherwise: The responses come from model tests.
    rules:
      - id: simulation_is_nonlinear
        clause: Ch 1 203.1
        also: [Ch 3 101.3, Ch 3 201.3, Ch 3 301.2]
        title: The simulation is non-linear, hydro-elastic and in the time domain
        group: simulation
        declare: The time series come from a non-linear hydro-elastic simulation, which takes in springing and whipping.

      - id: panels_reach_deck
        clause: Ch 1 403.2
        title: The panels reach the strength deck
        group: simulation
        declare: The panel model reaches up to the strength deck.

      - id: slamming_is_included
        clause: Ch 1 404.1
        also: [Ch 1 404.2]
        title: Slamming loads are included
        group: simulation
        declare: >-
          Slamming loads are calculated, in three dimensions or on sections by the generalised Wagner model, at least in head
          and following seas.

  - id: waves_are_enough
    clause: Ch 1 402.2
    title: Each sea is made of more than 150 regular waves
    readings: [K8]
    require: wave_components > 150
    examples:
      - {given: {wave_components: 151}, status: pass}
      - {given: {wave_components: 150}, status: fail}

  - id: runs
    clause: Ch 3 103.2
    title: Time base of the run
    per: run
    readings: [K5, K6]
    calculator: run_facts
    with: {counts: rainflow.cycles, sea_state: sea_state.number}

  - id: time_step_is_short
    clause: Ch 1 402.3
    title: The time step is 0.025 s or less
    force: recommended
    readings: [K8]
    # A solver's step is never longer than that of its output.
    require: either(time_step, greatest(runs.step)) <= 0.025 s
    message: The time step is over 0.025 s. If the solver's is shorter than that of its output, give it as time_step.
    examples:
      - {given: {time_step: 0.025 s, runs.step: 0.1 s}, status: pass}
      - {given: {time_step: 0.0251 s}, status: advisory}
      - {given: {runs.step: [0.02 s, 0.1 s]}, status: advisory}

  - id: duration_is_over_3_hours
    clause: Ch 1 402.4
    title: The sea state is simulated for more than 3 hours
    per: run
    force: recommended
    readings: [K8]
    unit: h
    require: runs.pooled_duration > 3 h
    examples:
      - {given: {runs.pooled_duration: [10801 s, 10800 s]}, status: [pass, advisory]}

  - id: duration_is_not_short
    clause: Ch 1 402.4
    title: The sea state is not simulated for less than 3 hours
    per: run
    force: screen
    unit: h
    # Each sample stands for one step, so three hours' worth of samples is enough.
    require: runs.pooled_duration + runs.step >= 3 h
    message: The runs of this sea state last {runs.pooled_duration}. A short run may miss the largest waves, and the slams.
    evidence: KR agrees to the shorter runs, whose damage is shown to have converged.
    examples:
      - {given: {runs.pooled_duration: [10799.9 s, 10799.8 s], runs.step: 0.1 s}, status: [pass, review]}

  - id: vibration_is_sampled
    clause: Ch 1 402.3
    title: There are at least 10 samples to a period of the vibration
    per: run
    force: screen
    require: 360 deg / (vertical_mode * runs.step) >= 10
    message: Samples {runs.step} apart cut the peaks off a vibration at {vertical_mode}.
    evidence: Finer output gives the same damage.
    examples:
      - {given: {vertical_mode: 0.5 Hz, runs.step: [0.2 s, 0.2001 s]}, status: [pass, review]}

  - id: run_is_not_repeated
    clause: Ch 3 101.3
    title: The run has time series of its own
    per: run
    force: screen
    require: not runs.is_repeated
    message: The run {runs.repeats} has the same time series, or a multiple of them.
    evidence: The two runs are mirror images, and the details lie on the centreline or feel symmetric loads only.
    examples:
      - {given: {runs.is_repeated: [no, yes]}, status: [pass, review]}

  - id: series
    clause: Ch 3 103.1
    title: Measures of the stress history
    per: detail, run
    calculator: series_facts
    with: {counts: rainflow.cycles}

  - id: series_is_not_flat
    clause: Ch 3 103.1
    title: The stress history is not flat
    per: detail, run
    force: screen
    require: series.cycles > 0 and series.still <= 5 %
    message: >-
      The stress stands still for all or part of the run, and that time gives no damage. If the run stopped early, or began
      in calm water, cut that part off.
    evidence: The detail really carries no stress in this sea state.
    reviewer_only: yes
    examples:
      - {given: {series.cycles: [0.5, 0, 900], series.still: [0.05, 0, 0.0501]}, status: [pass, review, review]}

  - id: run_spreading
    clause: Ch 3 105
    title: Power of the cosine in the spreading of the runs; 0 for long crests
    symbol: "s_{run}"
    value: 0 if long_crested else spreading_exponent
    examples:
      - {given: {long_crested: yes}, value: 0}
      - {given: {long_crested: no}, value: 2}

  - id: expected
    clause: Ch 3 101.3
    title: Stress that the rigid transfer function gives in the run's sea state
    per: detail, run
    calculator: expected_stress
    with:
      {response: rigid_transfer_functions, sea_state: sea_state.number, scatter: environment.scatter,
       spreading_exponent: run_spreading,
       speed: speed, speed_profile: speed_by_wave_height, gravity: gravity}

  - id: series_matches_sea_state
    clause: Ch 3 101.3
    title: The stress at wave frequencies is near what the transfer function gives
    per: detail, run
    force: screen
    when: filter_stops > 0 Hz
    require: series.wave_rms >= 0.8 * expected.rms and series.wave_rms <= 1.5 * expected.rms
    message: >-
      The standard deviation at wave frequencies is {series.wave_rms}, where the transfer function gives {expected.rms}. The
      run may be of another sea state, a calm stretch of it, or in other units.
    evidence: The difference is explained, as by non-linear loads or by the other model of the simulation.
    reviewer_only: yes
    examples:
      - given: {filter_stops: 0.4 Hz, expected.rms: 10 MPa, series.wave_rms: [8 MPa, 15 MPa, 7.99 MPa, 15.01 MPa]}
        status: [pass, pass, review, review]
      - {given: {filter_stops: 0 Hz}, status: not_applicable}
      - {given: {}, status: missing, source: The filter needs the natural frequency}

  - id: series_are_elastic
    clause: Ch 1 203.1
    title: The time series show the hull's vibration
    per: condition
    force: screen
    when: has_runs and filter_stops > 0 Hz
    otherwise: The condition has no runs, so its damage is missing.
    # A vibration of 5 % of the wave-frequency stress raises the standard deviation by 0.125 %.
    require: any(series.rms > 1.00125 * series.wave_rms)
    message: >-
      No detail vibrates near or above the natural frequency in any run. The series may be rigid or filtered ones, or the
      natural frequency overstated.
    evidence: The series are hydro-elastic and unfiltered, and these details hardly feel the vibration.
    reviewer_only: yes
    examples:
      - {given: {filter_stops: 0.4 Hz, series.wave_rms: 100 MPa, series.rms: [100 MPa, 100.126 MPa]}, status: pass}
      - {given: {filter_stops: 0.4 Hz, series.wave_rms: 100 MPa, series.rms: [100 MPa, 100.125 MPa]}, status: review}
      - {given: {has_runs: no, filter_stops: 0.4 Hz}, status: not_applicable}
      - {given: {filter_stops: 0 Hz}, status: not_applicable}

  - id: vibrates
    clause: Ch 1 203.1
    title: The stress history holds some vibration, by the product's own judgement
    per: detail, run
    when: filter_stops > 0 Hz
    value: series.vibration_rms > 0.01 * series.rms
    examples:
      - {given: {filter_stops: 0.4 Hz, series.rms: 100 MPa, series.vibration_rms: [1 MPa, 1.001 MPa]}, value: [no, yes]}
      - {given: {filter_stops: 0 Hz}, status: not_applicable}

  - id: run_vibrates
    clause: Ch 1 203.1
    title: Some detail vibrates in the run
    per: run
    value: any(vibrates)
    examples:
      - {given: {vibrates: yes}, value: yes}

  - id: most_runs_are_elastic
    clause: Ch 1 203.1
    title: Most of the runs show the hull's vibration
    per: condition
    force: screen
    when: has_runs and filter_stops > 0 Hz and any(run_vibrates)
    otherwise: No run of the condition vibrates, which is judged apart.
    require: count(run_vibrates) > count(not run_vibrates)
    message: In half of the runs or more, no detail vibrates. Rigid or filtered series may be mixed in with the elastic ones.
    evidence: Every series is hydro-elastic and unfiltered, and these seas hardly excite the hull.
    examples:
      - {given: {filter_stops: 0.4 Hz, run_vibrates: [yes, yes, no]}, status: pass}
      - {given: {filter_stops: 0.4 Hz, run_vibrates: [yes, no]}, status: review}
      - {given: {filter_stops: 0.4 Hz, run_vibrates: [no, no]}, status: not_applicable}
      - {given: {filter_stops: 0 Hz, run_vibrates: [yes, no]}, status: not_applicable}

  - id: close_detail_is_elastic
    clause: Ch 1 203.1
    title: A detail near its limit shows the hull's vibration
    per: detail
    force: screen
    when: fatigue_life < 2 * ship.design_life
    otherwise: It would pass even if vibration doubled its damage.
    require: any(vibrates)
    message: The detail vibrates in no run, and vibration could use up its margin. Its series may be rigid or filtered ones.
    evidence: The detail's series are hydro-elastic and unfiltered, and it hardly feels the vibration.
    examples:
      - {given: {ship.design_life: 25 year, fatigue_life: 49.99 year, vibrates: yes}, status: pass}
      - {given: {ship.design_life: 25 year, fatigue_life: [49.99 year, 50 year], vibrates: no}, status: [review, not_applicable]}

  - id: vibration_is_at_natural_frequency
    clause: Ch 1 203.1
    title: The vibration lies at or above the natural frequency given
    per: condition
    force: screen
    readings: [K7]
    when: has_runs and filter_stops > 0 Hz
    otherwise: The condition has no runs, so its damage is missing.
    require: sum(series.vibration_rms) >= sum(series.transition_rms)
    message: >-
      The series hold more stress between {filter_passes} and {filter_stops} than above. The natural frequency may be a dry one,
      so that the filter leaves vibration in the rigid stress; or the series may be rigid, or their time in another scale.
    evidence: The natural frequency is that of the simulated hull in water, and the stress below it is the waves' own.
    reviewer_only: yes
    examples:
      - {given: {filter_stops: 0.4 Hz, series.transition_rms: [1 MPa, 3 MPa], series.vibration_rms: [2 MPa, 2 MPa]}, status: pass}
      - {given: {filter_stops: 0.4 Hz, series.transition_rms: [1 MPa, 3.01 MPa], series.vibration_rms: [2 MPa, 2 MPa]}, status: review}
      - {given: {has_runs: no, filter_stops: 0.4 Hz}, status: not_applicable}
      - {given: {filter_stops: 0 Hz}, status: not_applicable}
