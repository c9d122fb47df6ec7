# Section 5: the spectrum by spectral analysis.
constants:
  band_start: {clause: "5.4.3", title: Lowest prescribed frequency, value: 0.1 rad/s, symbol: \omega_1}
  band_end: {clause: "5.4.3", title: Highest prescribed frequency, value: 1.8 rad/s, symbol: \omega_2}
  frequency_step: {clause: "5.4.3", title: Prescribed step of frequency, value: 0.1 rad/s, symbol: "\\Delta\\omega_0"}
  frequency_tolerance:
    {clause: "5.4.3", title: Allowance for rounded frequencies, value: 0.005 rad/s, readings: [C16], symbol: \delta_\omega}
  least_fraction_sum: {clause: "5.4.9", title: Least sum of the fractions of time, value: 0.85, symbol: "p_{min}"}
  heading_step: {clause: "5.4.3", title: Step of the prescribed headings, value: 30 deg, symbol: "\\Delta\\theta_0"}

rules:
  - when: is_spectral
    otherwise: The method is the equivalent design wave.
    rules:
      - id: spectral_guidelines_followed
        clause: "5.1.2"
        also: ["5.4.1"]
        title: The wave loads follow the CCS spectral guidelines
        group: hydrodynamic_analysis
        declare: The wave loads, and all that these guidelines leave open, follow the CCS guidelines for spectral and for simplified fatigue assessment.

      - id: hydrodynamic_model_matches
        clause: "5.2.1"
        title: The hydrodynamic model matches each condition
        group: hydrodynamic_analysis
        declare: In each condition the model has the right mass and displacement, with their centres, and the wetted mesh is smooth, even and fine enough.

      - id: software_is_approved
        clause: "5.2.2"
        title: CCS has approved the hydrodynamic software
        force: society
        group: society_agreements
        declare: The software of the hydrodynamic analysis is approved by CCS.

      - id: local_model_is_fine
        clause: "5.3.1"
        title: The details have a fine mesh
        group: stress_analysis
        declare: Each detail has a fine mesh, within the whole-ship model or as a sub-model driven by its displacements.

      - id: response_is_principal_stress
        clause: "5.3.2"
        title: The transfer function is that of the first principal stress
        group: stress_analysis
        rests_on: [transfer_functions]
        declare: Each transfer function is the amplitude of the first principal stress in unit waves, from its real and imaginary parts.

      - id: grid
        clause: "5.4.3"
        title: The submitted grid against the prescribed one
        per: detail, condition
        calculator: prescribed_grid
        with: {response: transfer_functions, lowest: band_start, highest: band_end, heading_step: heading_step}

      - id: frequencies_are_prescribed
        clause: "5.4.3"
        title: The frequencies cover 0.1 to 1.8 rad/s, at most 0.1 rad/s apart
        per: detail, condition
        readings: [C16]
        require: >-
          response_grid.lowest_frequency <= band_start + frequency_tolerance
          and response_grid.highest_frequency >= band_end - frequency_tolerance
          and grid.widest_step <= frequency_step + frequency_tolerance
        message: >-
          The frequencies run from {response_grid.lowest_frequency} to {response_grid.highest_frequency}, in steps of up to
          {grid.widest_step} within the band. Analyse those that are absent.
        examples:
          - given:
              is_spectral: yes
              response_grid.lowest_frequency: [0.105 rad/s, 0.10501 rad/s, 0.1 rad/s, 0.1 rad/s]
              response_grid.highest_frequency: [1.795 rad/s, 1.8 rad/s, 1.79499 rad/s, 1.8 rad/s]
              grid.widest_step: [0.105 rad/s, 0.1 rad/s, 0.1 rad/s, 0.10501 rad/s]
            status: [pass, fail, fail, fail]

  - id: prescribed_headings
    clause: "5.4.3"
    title: Number of prescribed headings
    symbol: "n_{\\theta,0}"
    value: 360 deg / heading_step
    examples:
      - {given: {}, value: 12}

  - when: is_spectral
    otherwise: The method is the equivalent design wave.
    rules:
      - id: headings_are_prescribed
        clause: "5.4.3"
        title: The twelve headings from 0° to 330° are analysed
        per: detail, condition
        readings: [C16]
        require: grid.absent_headings == 0
        message: >-
          {grid.absent_headings} of the {prescribed_headings} headings are absent. If only one side was computed, declare the
          symmetry of the responses.
        examples:
          - {given: {is_spectral: yes, grid.absent_headings: [0, 1]}, status: [pass, fail]}

      - id: speed_is_three_quarters
        clause: "5.4.3"
        title: The speed is 75 % of the maximum service speed
        readings: [G6]
        require: within(speed, 0.75 * ship.max_service_speed, speed_tolerance)
        examples:
          - {given: {is_spectral: yes, speed: 12.12 kn, ship.max_service_speed: 16 kn}, status: pass}
          - {given: {is_spectral: yes, speed: 11.88 kn, ship.max_service_speed: 16 kn}, status: pass}
          - {given: {is_spectral: yes, speed: 12.121 kn, ship.max_service_speed: 16 kn}, status: fail}
          - {given: {is_spectral: yes, speed: 12 kn, ship.design_speed: 16 kn}, status: missing}

      - id: service_speed_is_credible
        clause: "5.4.3"
        title: The maximum service speed is that of a ship under way
        force: screen
        require: ship.max_service_speed >= 5 kn
        message: So low a service speed lets an analysis at rest pass for one under way.
        evidence: The ship is stationary in service, or no faster than this.
        examples:
          - {given: {is_spectral: yes, ship.max_service_speed: 5 kn}, status: pass}
          - {given: {is_spectral: yes, ship.max_service_speed: 4.99 kn}, status: review}

      - id: fractions_cover_the_life
        clause: "5.4.9"
        title: The fractions of time sum to at least 0.85
        readings: [G6]
        require: fraction_sum >= least_fraction_sum - fraction_tolerance
        examples:
          - {given: {is_spectral: yes, condition.fraction: [0.45, 0.399]}, status: pass}
          - {given: {is_spectral: yes, condition.fraction: [0.45, 0.398995]}, status: fail}

      - id: moment_speed
        clause: "5.4.8"
        title: Speed in the frequency of the spectral moments
        symbol: "V_{\\omega}"
        unit: kn
        readings: [C7]
        value: 0 kn
        examples:
          - {given: {is_spectral: yes, speed: 12 kn}, value: 0 kn}
          - {given: {is_spectral: yes, speed: 12 kn}, alternative: C7, value: 12 kn}

      - id: mixture
        clause: "5.4.9"
        also: ["5.4.5", "5.4.6", "5.4.7", "5.4.8"]
        title: Rayleigh ranges over all conditions, sea states and headings
        readings: [C7, G2, G4]
        calculator: rayleigh_mixture
        with:
          response: transfer_functions
          scatter: environment.scatter
          speed: moment_speed
          gravity: gravity
          durations: condition.fraction * ship.design_life

      - id: spectrum
        clause: "5.4.9"
        title: Cycles and largest range of the long-term distribution
        per: detail
        readings: [C4, C7]
        calculator: long_term_ranges
        with: {distributions: mixture.distributions}
