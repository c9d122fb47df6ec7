# Chapter 3, 102, 104 and 105: the dominant sea states, and the factors that extend their damage to all.
rules:
  - id: rigid_response
    clause: Ch 3 102.2
    title: Transfer functions for the rigid ship
    symbol: "H_{RGD}"
    value: rigid_transfer_functions

  - id: rigid_cut_off
    clause: Ch 3 102.2
    title: "Encounter frequency above which that response is removed: none"
    symbol: "f_{cut}"
    unit: Hz
    unbounded: yes
    value: infinity
    examples:
      - {given: {}, value: infinity}

  - id: head_sea_is_known
    clause: Ch 3 101.3
    title: Head sea is 180° or 0°
    force: validity
    when: given(time_series.head_sea)
    require: time_series.head_sea == 180 deg or time_series.head_sea == 0 deg
    message: Head sea must be 180 deg or 0 deg. Give the heading that the table uses for head sea.
    examples:
      - {given: {time_series.head_sea: 180 deg}, status: pass}
      - {given: {time_series.head_sea: 0 deg}, status: pass}
      - {given: {time_series.head_sea: 90 deg}, status: fail}

  - id: sea_state
    clause: Ch 3 103.2
    title: Place of the run in the wave climate
    per: run
    readings: [G4]
    calculator: run_sea_states
    with:
      {height: run.hs, period: run.tz, heading: run.heading, head_sea: time_series.head_sea,
       response: rigid_transfer_functions, scatter: environment.scatter, heading_probabilities: heading_probabilities}

  - id: run_is_in_scatter
    clause: Ch 3 102.3
    title: The run is of a sea state in the scatter diagram
    per: run
    force: validity
    require: given(run.hs) and sea_state.in_scatter
    message: Hs {run.hs} with Tz {run.tz} does not occur in the scatter diagram. Use the sea states that 'hullrule sea-states' lists.
    examples:
      - {given: {run.hs: 4.5 m, sea_state.in_scatter: [yes, no]}, status: [pass, fail]}

  - id: run_is_on_grid
    clause: Ch 3 102.3
    title: The run is at a heading of the rigid transfer functions
    per: run
    force: validity
    require: given(run.heading) and sea_state.on_grid
    message: The rigid transfer functions have no heading of {run.heading}. Use the sea states that 'hullrule sea-states' lists.
    examples:
      - {given: {run.heading: 150 deg, sea_state.on_grid: [yes, no]}, status: [pass, fail]}

  - id: dominant
    clause: Ch 3 102.3
    also: [Ch 3 101.2, Ch 3 102.2, Ch 3 201.2, Ch 3 302.1, Ch 3 302.2, Ch 3 302.3, Ch 2 102, Ch 2 103.2, Ch 1 203.2]
    title: Spectral damage by sea state
    per: detail, condition
    readings: [K3, K5, G2, G3, G4, G5]
    calculator: dominant_sea_states
    with:
      {response: rigid_transfer_functions, wide_band: wirsching_light, stress_factor: stress_factor,
       constant: air_constant, knee: knee, slope: slope, slope_change: slope_change,
       second_constant: corrosive_constant, second_share: corrosive_share,
       scatter: environment.scatter, heading_probabilities: heading_probabilities, spreading_exponent: spreading_exponent,
       speed: speed, speed_profile: speed_by_wave_height, gravity: gravity, duration: ship.design_life,
       head_seas_only: head_seas_only, contribution: cumulative_contribution, simulated: sea_state.number}

  - id: has_runs
    clause: Ch 3 101.3
    title: The condition has runs
    per: condition
    value: any(given(run.id))
    examples:
      - {given: {run.hs: [4.5 m]}, value: yes}

  - when: has_runs
    per: detail, condition
    rules:
      - id: all_seas_factor
        clause: Ch 3 104
        title: Share of the spectral damage that falls in the simulated sea states
        symbol: "f_{AS}"
        readings: [K5]
        value: dominant.simulated_damage / dominant.damage
        examples:
          - {given: {dominant.simulated_damage: 0.3, dominant.damage: 0.5}, value: 0.6}

      - id: runs_exceed_contribution
        clause: Ch 3 102.4
        title: The simulated sea states give more than the cumulative contribution
        readings: [K5]
        otherwise: The condition has no runs, so its damage is missing.
        require: all_seas_factor > cumulative_contribution
        message: The simulated sea states give too small a share of the spectral damage. 'hullrule sea-states' lists those to run.
        examples:
          - {given: {has_runs: yes, all_seas_factor: [0.501, 0.5], cumulative_contribution: 0.5}, status: [pass, fail]}

      - id: dominant_states_are_run
        clause: Ch 3 102.4
        title: The sea states with the largest shares are among those simulated
        force: society
        readings: [K5]
        when: cumulative_contribution > 0
        otherwise: The condition has no runs, so its damage is missing.
        require: dominant.left_out == 0
        message: "Of the {dominant.count} dominant sea states, these have no run (180° is head sea): {dominant.left_out_names}."
        examples:
          - {given: {has_runs: yes, cumulative_contribution: 0.001, dominant.left_out: [0, 1]}, status: [pass, review]}
          - {given: {has_runs: no, cumulative_contribution: 0.5}, status: not_applicable}
          - {given: {has_runs: yes, cumulative_contribution: 0}, status: not_applicable}

  - id: contribution_agreed
    clause: Ch 3 102.4
    title: The cumulative contribution is agreed
    force: society
    unmet: review
    readings: [K5]
    rests_on: [cumulative_contribution]
    declare: The cumulative contribution was settled in consultation with KR.

  - id: contribution_is_half_or_more
    clause: Ch 3 102.4
    title: The cumulative contribution is 0.5 or more
    force: recommended
    require: cumulative_contribution >= 0.5
    examples:
      - {given: {cumulative_contribution: 0.5}, status: pass}
      - {given: {cumulative_contribution: 0.499}, status: advisory}

  - id: short_crest_factor
    clause: Ch 3 105
    title: Correction for short-crested waves
    per: detail, condition
    symbol: "f_{SC}"
    readings: [K5]
    cases:
      - {when: long_crested, value: dominant.damage / dominant.long_crested_damage, title: Long-crested runs}
      - {value: 1, title: Short-crested runs}
    examples:
      - {given: {long_crested: yes, dominant.damage: 0.45, dominant.long_crested_damage: 0.5}, value: 0.9}
      - {given: {long_crested: no}, value: 1}

  - id: crests_are_as_stated
    clause: Ch 3 105
    title: The waves of the runs are as stated
    group: simulation
    rests_on: [run.hs, run.tz, run.heading, long_crested]
    declare: The runs are in the sea states listed, long-crested or short-crested as stated, and at the speed of the assessment.

readings:
  - id: K5
    clause: Ch 3 102.4
    title: Which sea states, and for which detail
    printed: Sea states are ranked by their share of the damage. It is not said whose damage, nor what holds if others are run.
    applied: >-
      The calculation uses the sea states submitted. In short-crested seas, they must hold more than C_d of each detail's
      damage in each condition. A sea state that ranks among a detail's dominant ones, is not tied, and has no run goes to
      review, and so does a C_d that KR is not stated to have agreed. Each detail has its own f_AS and f_SC in each
      condition, and f_SC is 1 unless the runs are long-crested. Runs that share a sea state count as one.
    why: Details differ in the headings that damage them, and a free choice of sea states could avoid those with whipping.
