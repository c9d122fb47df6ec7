# The product's own screens on time series that are not what is declared.
rules:
  - id: repetition
    clause: Ch 1 402.4
    title: How far the run repeats itself
    per: run
    calculator: run_repetition
    with: {counts: rainflow.cycles}

  - id: run_does_not_loop
    clause: Ch 1 402.4
    title: The run does not repeat itself
    per: run
    force: screen
    reviewer_only: yes
    require: repetition.likeness <= 0.9
    message: >-
      The stress repeats itself after {repetition.period}, so the run holds fewer waves than its length suggests. Evenly
      spaced wave components have this effect.
    examples:
      - {given: {repetition.likeness: [0.9, 0.901]}, status: [pass, review]}

  # Following and beam seas may do much damage without exciting the hull.
  - id: is_rigid_in_bow_sea
    clause: Ch 1 203.1
    title: The run is in a head or bow sea, and no detail vibrates in it
    per: run
    value: 150 deg <= sea_state.heading <= 210 deg and not run_vibrates
    examples:
      - given: {sea_state.heading: [150 deg, 210 deg, 149.9 deg, 210.1 deg, 180 deg], run_vibrates: [no, no, no, no, yes]}
        value: [yes, yes, no, no, no]

  - id: damaging_runs_are_elastic
    clause: Ch 1 203.1
    title: Runs in head and bow seas without vibration give a tenth of the damage at most
    per: detail, condition
    force: screen
    reviewer_only: yes
    when: has_runs and any(run_vibrates)
    otherwise: No run of the condition vibrates, which is judged apart.
    require: sum(run_weight * run_exposed, is_rigid_in_bow_sea) <= 0.1 * simulated_damage
    message: Much of the damage comes from runs in which no detail vibrates. Rigid or filtered series may be mixed in with the elastic ones.
    examples:
      - {given: {run_vibrates: [yes, no], sea_state.heading: 180 deg, run_weight: [9, 1], run_exposed: [0.1, 0.1]}, status: pass}
      - {given: {run_vibrates: [yes, no], sea_state.heading: 180 deg, run_weight: [9, 1], run_exposed: [0.1, 0.1005]}, status: review}
      - {given: {run_vibrates: [no, no]}, status: not_applicable}
