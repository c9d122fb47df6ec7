# Section 4, with 2.3: the hydrodynamic analysis.
rules:
  - id: unit_wave_amplitude
    clause: "2.3.1"
    also: ["4.1.1"]
    title: Responses are per unit wave
    group: hydrodynamic_analysis
    rests_on: [transfer_functions]
    declare: The responses were computed for unit waves, on the basis that the submission states.

  - id: panel_method_used
    clause: "2.3.2"
    also: ["4.1.4"]
    title: A three-dimensional panel method is used
    force: recommended
    group: hydrodynamic_analysis
    declare: The seakeeping program uses a three-dimensional panel method.

  - id: panel_model_and_masses
    clause: "2.3.3"
    also: ["4.3.2", "4.3.4"]
    title: Panel model and mass distribution
    group: hydrodynamic_analysis
    declare: The panels reach the mean waterline, and the mass distribution agrees with that of the finite element model.

  - id: every_case_is_analysed
    clause: "4.2.1"
    also: ["2.1.3", "2.6.2", "4.1.2", "5.9.1.1", "5.9.2.1"]
    title: The detail has a transfer function in the condition, at every heading
    per: detail, condition
    # Written as a yes or no: the count is no measure of how well this is met.
    require: not (response_grid.frequency_count < 2)
    examples:
      - {given: {response_grid.frequency_count: 2}, status: pass}
      - {given: {response_grid.frequency_count: 1}, status: fail}
      - {given: {}, status: missing}

  - id: axes_are_consistent
    clause: "4.1.3"
    also: ["5.2.1"]
    title: One right-handed system of axes
    group: hydrodynamic_analysis
    declare: Geometry, motions and loads refer to one right-handed system of axes, in both analyses.

  - id: model_for_each_condition
    clause: "4.1.4"
    also: ["4.3.1"]
    title: A balanced model of the whole hull for each condition
    group: hydrodynamic_analysis
    declare: Each condition has its own model of the whole hull, with the masses and hydrostatics of the loading manual.

  - id: speed_is_three_quarters
    clause: "4.2.2"
    title: The speed is 75 % of the design speed
    readings: [G6]
    require: within(speed, 0.75 * ship.design_speed, speed_tolerance)
    message: The analysis is for {speed}, which is not 75 % of the design speed of {ship.design_speed}.
    examples:
      - {given: {speed: 11.3625 kn, ship.design_speed: 15 kn}, status: pass}
      - {given: {speed: 11.1375 kn, ship.design_speed: 15 kn}, status: pass}
      - {given: {speed: 11.363 kn, ship.design_speed: 15 kn}, status: fail}
      - {given: {speed: 10 kn, ship.design_speed: 15 kn}, status: fail}

  - id: design_speed_is_usual
    clause: "4.2.2"
    title: The design speed is that of a ship under way
    force: screen
    require: ship.design_speed >= 8 kn
    message: A design speed of {ship.design_speed} is low for a ship, and lessens the number of cycles.
    evidence: This is the ship's design speed.
    examples:
      - {given: {ship.design_speed: 8 kn}, status: pass}
      - {given: {ship.design_speed: 7.99 kn}, status: review}

  - id: frequency_range_is_adequate
    clause: "4.2.2"
    title: The frequencies run from 0.1 to 2.0 rad/s
    per: condition
    force: society
    readings: [I11]
    require: range_is_adequate
    message: >-
      The range, {lowest_frequency} to {highest_frequency}, is narrower than the one that the guidelines count as adequate,
      so IRS must judge it.
    examples:
      - {given: {lowest_frequency: 0.1 rad/s, highest_frequency: 2 rad/s}, status: pass}
      - {given: {lowest_frequency: 0.102 rad/s, highest_frequency: 2 rad/s}, status: review}
      - {given: {lowest_frequency: 0.1 rad/s, highest_frequency: 1.97 rad/s}, status: review}

  - id: frequency_count_is_adequate
    clause: "4.2.2"
    title: There are at least 25 frequencies
    per: condition
    force: society
    readings: [I11]
    require: least(response_grid.frequency_count, given(response_grid.frequency_count)) >= 25
    message: There are fewer frequencies than the guidelines count as adequate, so IRS must judge them.
    examples:
      - {given: {response_grid.frequency_count: 25}, status: pass}
      - {given: {response_grid.frequency_count: 24}, status: review}

  - id: resonances_are_caught
    clause: "4.2.2"
    title: Frequencies are placed to catch resonance
    group: hydrodynamic_analysis
    declare: The intermediate frequencies were placed so as to catch each resonance.

  - id: panel_count_is_usual
    clause: "4.3.3"
    title: Half the hull has at least the usual 800 panels
    force: recommended
    require: panel_count >= 800
    message: An ordinary hull usually takes 800 to 1500 panels on each half, and a complex one more.
    examples:
      - {given: {panel_count: 800}, status: pass}
      - {given: {panel_count: 799}, status: advisory}
      - {given: {}, status: advisory}

  - id: shortest_wavelength
    clause: "4.3.3"
    title: Length in deep water of the shortest wave computed
    symbol: "\\lambda_{min}"
    unit: m
    where: {highest: "greatest(response_grid.highest_frequency, given(response_grid.highest_frequency))"}
    symbols: {highest: "\\omega_{max}"}
    value: 2 * pi * gravity / (highest / 1 rad) ** 2
    examples:
      - {given: {response_grid.highest_frequency: 2 rad/s}, value: 15.4095 m, source: 2π × 9.81 / 4}

  - id: panels_are_small_enough
    clause: "4.3.3"
    title: Panels are under an eighth of the shortest wave
    require: panel_size < shortest_wavelength / 8
    message: The largest panel is not under an eighth of the shortest wave, which is {shortest_wavelength} long.
    examples:
      - {given: {panel_size: 1.999 m, shortest_wavelength: 16 m}, status: pass}
      - {given: {panel_size: 2 m, shortest_wavelength: 16 m}, status: fail}

  - id: roll_damping_from_experiment
    clause: "4.3.5"
    title: Roll damping comes from experiments
    group: hydrodynamic_analysis
    when: roll_damping_source == 'experiment'
    otherwise: The roll damping is assumed.
    rests_on: [roll_damping]
    declare: The roll damping is taken from experiments.
    examples:
      - {given: {roll_damping_source: experiment}, declared: yes, status: declared}
      - {given: {roll_damping_source: assumed}, status: not_applicable}

  - id: assumed_roll_damping
    clause: "4.3.5"
    title: Roll damping that is not known is taken as 5 to 8 %
    when: roll_damping_source == 'assumed'
    otherwise: The roll damping comes from experiments.
    require: 5 % <= roll_damping <= 8 %
    examples:
      - {given: {roll_damping_source: assumed, roll_damping: 5 %}, status: pass}
      - {given: {roll_damping_source: assumed, roll_damping: 8 %}, status: pass}
      - {given: {roll_damping_source: assumed, roll_damping: 4.99 %}, status: fail}
      - {given: {roll_damping_source: assumed, roll_damping: 8.01 %}, status: fail}
      - {given: {roll_damping_source: experiment, roll_damping: 12 %}, status: not_applicable}

  - id: still_water_balance_checked
    clause: "4.4.1"
    title: The model floats in balance in still water
    per: condition
    group: hydrodynamic_analysis
    declare: The free-floating balance in still water was checked before the analysis.

  - id: hydrostatics_match_manual
    clause: "4.4.2"
    title: Hydrostatics are within 3 % of the loading manual
    per: condition
    unit: "%"
    require: abs(condition.hydrostatic_deviation) <= 3 %
    examples:
      - {given: {condition.hydrostatic_deviation: [3 %, -3 %, 3.01 %, -3.01 %]}, status: [pass, pass, fail, fail]}

  - id: bending_moment_matches_manual
    clause: "4.4.3"
    title: The still-water bending moment is within 5 % of the loading manual
    per: condition
    unit: "%"
    require: abs(condition.bending_moment_deviation) <= 5 %
    examples:
      - {given: {condition.bending_moment_deviation: [5 %, -5 %, 5.01 %, -5.01 %]}, status: [pass, pass, fail, fail]}

  - id: still_water_curves_plotted
    clause: "4.4.3"
    title: Still-water moment and shear are plotted, and close at the ends
    group: hydrodynamic_analysis
    declare: The still-water moment and shear curves are plotted, and the moment falls to zero at both ends of the ship.

  - id: radiation_and_diffraction
    clause: "4.5.1"
    title: Radiation and diffraction in six degrees of freedom
    group: hydrodynamic_analysis
    declare: Motions and pressures come from three-dimensional potential theory, with the hull free in all six degrees.

  - id: software_is_proven
    clause: "4.5.2"
    title: The software is proven
    group: hydrodynamic_analysis
    declare: The software is an industry standard, or is validated against proven tools or experiments.
