# Chapter 1, 302.2 and 402.1, for one set of transfer functions. Include with: name (a prefix for the rules), response (the
# name of the set), applies (the name of a yes-or-no value: it is used) and all_headings (likewise: it is used, and must go round).
include:
  - file: common/response-screens.yaml
    with: {name: "${name}", response: "${response}", speed: speed, clause: Ch 1 402.2, applies: "${applies}"}
  - file: common/stress-level-screens.yaml
    with: {name: "${name}", applies: "${applies}", scope_clause: Ch 1 101.1, conditions_clause: Ch 1 301.2}

rules:
  # These look at the details that have a response. The damage of any other is missing.
  - id: ${name}_widest_gap
    clause: Ch 1 402.1
    title: Widest gap between headings
    per: condition
    symbol: "\\Delta\\theta_{max}"
    value: greatest(${name}_grid.widest_heading_gap, given(${name}_grid.widest_heading_gap))
    when: ${applies}

  - when: ${all_headings}
    otherwise: This response is not used, or head seas alone are assessed.
    per: condition
    rules:
      - id: ${name}_headings_go_round
        clause: Ch 1 402.1
        title: The headings go round the circle, at most 30° apart
        readings: [G4]
        require: ${name}_widest_gap <= 30 deg
        message: The headings leave a gap of over 30°. If only one side was computed, declare the symmetry of the responses.
        examples:
          - {given: {"${all_headings}": yes, "${name}_widest_gap": [30 deg, 30.01 deg]}, status: [pass, fail]}

      - id: ${name}_headings_are_even
        clause: Ch 1 402.1
        title: The headings are evenly spaced
        where:
          narrowest_gap: least(${name}_grid.narrowest_heading_gap, given(${name}_grid.narrowest_heading_gap))
        symbols: {narrowest_gap: "\\Delta\\theta_{min}"}
        # The slack is for headings that are printed rounded.
        require: ${name}_widest_gap <= narrowest_gap + 0.1 deg
        message: The gaps between the headings are not all equal.
        examples:
          - given:
              {"${all_headings}": yes, "${name}_widest_gap": [25.8 deg, 25.8005 deg],
               "${name}_grid.narrowest_heading_gap": 25.7 deg}
            status: [pass, fail]

  - id: ${name}_has_bands
    clause: Ch 1 302.2
    title: The response is used at more than one speed
    value: ${applies} and given(speed_by_wave_height)
    examples:
      - {given: {"${applies}": yes, speed_by_wave_height: bands}, value: yes}
      - {given: {"${applies}": yes}, value: no}

  - when: ${name}_has_bands
    otherwise: One speed is used.
    rules:
      - id: ${name}_bands
        clause: Ch 1 302.2
        title: Transfer functions at the other speeds
        per: detail, condition
        calculator: speed_band_facts
        with: {response: "${response}", speed_profile: speed_by_wave_height, scatter: environment.scatter, gravity: gravity}

      - id: ${name}_given_at_each_speed
        clause: Ch 1 302.2
        title: Each speed has its own transfer functions
        per: condition
        force: screen
        readings: [K9]
        require: greatest(${name}_bands.borrowed, given(${name}_bands.borrowed)) == 0
        message: Transfer functions computed at one speed are used at another, where the resonance lies at other wave frequencies.
        evidence: Using them at the other speeds does not understate the damage.
        examples:
          - {given: {"${applies}": yes, speed_by_wave_height: bands, "${name}_bands.borrowed": [0, 1]}, status: [pass, review]}

      - id: ${name}_sound_at_each_speed
        clause: Ch 1 302.2
        title: The transfer functions at the other speeds are not zero, have no gaps, and die out
        per: detail, condition
        force: screen
        require: >-
          ${name}_bands.share_beyond_range <= 2 % and ${name}_bands.peak >= 0.1 MPa/m
          and ${name}_bands.silent_headings <= 2 and ${name}_bands.holes == 0
        message: At one of the other speeds the response is zero, has gaps, or still carries energy where its frequencies end.
        evidence: Nothing of the response at the other speeds is left out.
        examples:
          - given:
              "${applies}": yes
              speed_by_wave_height: bands
              "${name}_bands.share_beyond_range": [0.02, 0.02001, 0, 0, 0]
              "${name}_bands.peak": [0.1 MPa/m, 9 MPa/m, 0.0999 MPa/m, 9 MPa/m, 9 MPa/m]
              "${name}_bands.silent_headings": [2, 0, 0, 3, 0]
              "${name}_bands.holes": [0, 0, 0, 0, 1]
            status: [pass, review, review, review, review]
