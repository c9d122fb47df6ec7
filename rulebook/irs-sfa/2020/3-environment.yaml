# Section 3: waves and headings.
constants:
  spreading_exponent: {clause: "3.3.2", title: Power of the cosine in the spreading function, value: 2, symbol: s}
  adequate_from: {clause: "4.2.2", title: Start of the adequate frequency range, value: 0.1 rad/s, symbol: "\\omega_{a}"}
  adequate_to: {clause: "4.2.2", title: End of the adequate frequency range, value: 2.0 rad/s, symbol: "\\omega_{b}"}
  frequency_tolerance:
    {clause: "4.2.2", title: Tolerance on the ends of that range, value: 1 %, readings: [I11], symbol: "\\delta_\\omega"}

rules:
  - id: north_atlantic_where_required
    clause: "3.1.2"
    also: ["2.5.2", "6.1.2", "Table A.1.1"]
    title: Unrestricted and North Atlantic service use the North Atlantic diagram
    readings: [I12]
    require: sea.region == 'NA' or environment.service == 'elsewhere' or (given(environment.service) and may_be_north_atlantic)
    message: >-
      This service needs the North Atlantic diagram, and the designer's table is far milder than any for that ocean. Write
      'scatter: iacs-rec34-rev1'.
    examples:
      - {given: {sea.region: NA}, status: pass}
      - {given: {sea.region: "-", environment.service: elsewhere}, status: pass}
      - {given: {sea.region: "-", environment.service: unrestricted, may_be_north_atlantic: no}, status: fail}
      - {given: {sea.region: "-", environment.service: north_atlantic, may_be_north_atlantic: no}, status: fail}
      - {given: {sea.region: "-", environment.service: unrestricted, may_be_north_atlantic: yes}, status: pass}
      - {given: {sea.region: "-", may_be_north_atlantic: yes}, status: missing}

  - id: may_be_north_atlantic
    clause: "3.1.2"
    title: The designer's table is severe enough to be another one for the North Atlantic
    readings: [I12]
    value: not sea.is_standard and climate_height_share >= 65 %
    examples:
      - {given: {sea.is_standard: no, climate_height_share: 65 %}, value: yes}
      - {given: {sea.is_standard: no, climate_height_share: 64.9 %}, value: no}

  - id: other_north_atlantic_table
    clause: "3.1.2"
    title: The North Atlantic diagram is that of Table A.1.1
    force: society
    reviewer_only: yes
    readings: [I12]
    rests_on: [environment.scatter]
    when: given(environment.service) and environment.service != 'elsewhere' and (sea.is_standard or may_be_north_atlantic)
    otherwise: The service is not stated to be unrestricted or in the North Atlantic, or the table is too mild for that.
    require: sea.is_standard
    message: The table is not Table A.1.1, and its seas have {climate_height_share} of that height. IRS must judge it for this service.
    examples:
      - {given: {environment.service: unrestricted, sea.is_standard: yes}, status: pass}
      - {given: {environment.service: north_atlantic, sea.is_standard: no, may_be_north_atlantic: yes}, status: review}
      - {given: {environment.service: unrestricted, sea.is_standard: no, may_be_north_atlantic: no}, status: not_applicable}
      - {given: {environment.service: elsewhere, sea.is_standard: no, may_be_north_atlantic: yes}, status: not_applicable}

  - id: route_is_fixed
    clause: "3.1.3"
    title: A weighted wave climate is for a known, fixed route
    group: loading_basis
    when: sea.is_route
    otherwise: The scatter diagram is not a mix along a route.
    rests_on: [environment.scatter]
    declare: The voyage profile is known and fixed, and the weights are its shares of time in the wave zones.
    examples:
      - {given: {sea.is_route: yes}, status: missing}
      - {given: {sea.is_route: no}, status: not_applicable}

  # Each grid rule looks at the details that have a response; every_case_is_analysed names the rest.
  - id: lowest_frequency
    clause: "4.2.2"
    title: Frequency from which every detail has a response
    per: condition
    symbol: "\\omega_{from}"
    value: greatest(response_grid.lowest_frequency, given(response_grid.lowest_frequency))

  - id: highest_frequency
    clause: "4.2.2"
    title: Frequency up to which every detail has a response
    per: condition
    symbol: "\\omega_{to}"
    value: least(response_grid.highest_frequency, given(response_grid.highest_frequency))

  - id: range_is_adequate
    clause: "4.2.2"
    title: The frequencies span the adequate range
    per: condition
    readings: [I11]
    value: >-
      lowest_frequency <= adequate_from * (1 + frequency_tolerance)
      and highest_frequency >= adequate_to * (1 - frequency_tolerance)
    examples:
      - given: {lowest_frequency: [0.101 rad/s, 0.101001 rad/s, 0.1 rad/s], highest_frequency: [1.98 rad/s, 2 rad/s, 1.97999 rad/s]}
        value: [yes, no, no]

  - id: frequencies_take_in_peaks
    clause: "3.3.3"
    title: The frequencies take in the peak of every sea state
    per: condition
    unmet: review
    readings: [I11]
    require: (lowest_frequency <= sea.lowest_peak and highest_frequency >= sea.highest_peak) or range_is_adequate
    message: The seas have their peaks from {sea.lowest_peak} to {sea.highest_peak}. Extend the frequencies to cover them.
    examples:
      - given: {lowest_frequency: 0.1 rad/s, highest_frequency: 2 rad/s, sea.lowest_peak: 0.25 rad/s, sea.highest_peak: 2.2 rad/s}
        status: pass
      - given: {lowest_frequency: 0.25 rad/s, highest_frequency: 1.3 rad/s, sea.lowest_peak: 0.25 rad/s, sea.highest_peak: 1.3 rad/s}
        status: pass
      - given: {lowest_frequency: 0.26 rad/s, highest_frequency: 2 rad/s, sea.lowest_peak: 0.25 rad/s, sea.highest_peak: 1.3 rad/s}
        status: review
      - given: {lowest_frequency: 0.1 rad/s, highest_frequency: 1.2 rad/s, sea.lowest_peak: 0.25 rad/s, sea.highest_peak: 1.3 rad/s}
        status: review

  - id: frequencies_are_dense
    clause: "3.3.3"
    title: The frequencies are close together where the waves have their energy
    per: condition
    # The clause gives no figure. This is about twice the step of 25 frequencies spread evenly from 0.1 to 2.0 rad/s.
    force: screen
    require: greatest(response_quality.step_in_wave_band, given(response_quality.step_in_wave_band)) <= 0.15 rad/s
    unit: rad/s
    evidence: The transfer functions have no peak between the submitted frequencies.
    examples:
      - {given: {response_quality.step_in_wave_band: 0.15 rad/s}, status: pass}
      - {given: {response_quality.step_in_wave_band: 0.1501 rad/s}, status: review}

  - id: headings_go_round
    clause: "3.4.1"
    also: ["4.2.3"]
    title: The headings go round the circle, at most 30° apart
    per: condition
    readings: [G4]
    require: greatest(response_grid.widest_heading_gap, given(response_grid.widest_heading_gap)) <= 30 deg
    message: The headings leave a gap of over 30°. If only one side was computed, declare the symmetry of the responses.
    examples:
      - {given: {response_grid.widest_heading_gap: 30 deg}, status: pass}
      - {given: {response_grid.widest_heading_gap: 30.01 deg}, status: fail}
