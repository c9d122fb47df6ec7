# The product's own screens on submitted transfer functions. Include after spectral.yaml, with:
#   name (a prefix for the rules), response and speed (the names of those inputs), clause, and applies (the name of a
#   yes-or-no value of the ship that says whether the response is used).
# Other rules may use <name>_grid, which counts the headings and frequencies.
include:
  - file: common/load-combination.yaml
    with: {name: "${name}", response: "${response}", speed: "${speed}", clause: "${clause}", applies: "${applies}"}

rules:
  - when: ${applies}
    otherwise: This response is not used.
    rules:
      - id: ${name}_grid
        clause: ${clause}
        title: Headings and frequencies submitted
        per: detail, condition
        calculator: response_grid
        with: {response: "${response}"}

      - id: ${name}_quality
        clause: ${clause}
        title: Measures of the transfer function
        per: detail, condition
        calculator: response_quality_measures
        with: {response: "${response}", scatter: environment.scatter}

      - id: ${name}_headers
        clause: ${clause}
        title: What the files' headers state
        calculator: response_headers
        with: {response: "${response}"}

      - id: ${name}_speed_matches_files
        clause: ${clause}
        title: The stated speed is the one that the files were computed for
        force: validity
        when: given(${name}_headers.lowest_speed)
        require: >-
          within(${speed}, ${name}_headers.lowest_speed, speed_tolerance)
          and within(${speed}, ${name}_headers.highest_speed, speed_tolerance)
        message: >-
          The speed is {${speed}}, but the files' headers give {${name}_headers.lowest_speed} to {${name}_headers.highest_speed}.
          State the speed that the files were computed for.
        examples:
          - given: {"${applies}": yes, "${speed}": 5.05 m/s, "${name}_headers.lowest_speed": 5 m/s, "${name}_headers.highest_speed": 5.1 m/s}
            status: pass
          - given: {"${applies}": yes, "${speed}": 5.0501 m/s, "${name}_headers.lowest_speed": 5 m/s, "${name}_headers.highest_speed": 5.1 m/s}
            status: fail
          - given: {"${applies}": yes, "${speed}": 5 m/s, "${name}_headers.lowest_speed": 5 m/s, "${name}_headers.highest_speed": 6 m/s}
            status: fail
          - {given: {"${applies}": yes, "${speed}": 5 m/s}, status: not_applicable}

      - id: ${name}_is_deep_water
        clause: ${clause}
        title: The responses are for deep water
        force: screen
        unmet: advisory
        when: given(${name}_headers.water_depth)
        otherwise: No file states a water depth.
        require: not (${name}_headers.water_depth < infinity)
        message: The files are for a water depth of {${name}_headers.water_depth}; the rule's formulas assume deep water.
        examples:
          - {given: {"${applies}": yes, "${name}_headers.water_depth": infinity}, status: pass}
          - {given: {"${applies}": yes, "${name}_headers.water_depth": 30 m}, status: advisory}
          - {given: {"${applies}": yes}, status: not_applicable}

      - id: ${name}_is_not_zero
        clause: ${clause}
        title: The transfer function is not zero
        per: detail, condition
        force: screen
        # A load such as horizontal bending vanishes at two headings by symmetry; more than that is suspect.
        # The floor is above what kPa read for MPa leaves of any usual response.
        require: ${name}_quality.peak >= 0.1 MPa / 1 m and ${name}_quality.silent_headings <= 2
        message: >-
          The largest amplitude is {${name}_quality.peak}, and {${name}_quality.silent_headings} headings have no response.
          A slip of units, or blanks filled with zeros, would look like this.
        evidence: The detail really carries no wave-induced stress at those headings.
        reviewer_only: yes
        examples:
          - {given: {"${applies}": yes, "${name}_quality.peak": 0.1 MPa/m, "${name}_quality.silent_headings": 2}, status: pass}
          - {given: {"${applies}": yes, "${name}_quality.peak": 0.0999 MPa/m, "${name}_quality.silent_headings": 0}, status: review}
          - {given: {"${applies}": yes, "${name}_quality.peak": 20 MPa/m, "${name}_quality.silent_headings": 3}, status: review}

      - id: ${name}_has_no_gaps
        clause: ${clause}
        title: The transfer function has no gaps
        per: detail, condition
        force: screen
        require: ${name}_quality.holes == 0
        message: >-
          {${name}_quality.holes} points or headings of this condition's grid are absent, or zero amid large values. The grid holds every
          frequency that any detail or heading of the condition has.
        evidence: The points left out were never part of this detail's analysis, and hide no peak.
        examples:
          - {given: {"${applies}": yes, "${name}_quality.holes": 0}, status: pass}
          - {given: {"${applies}": yes, "${name}_quality.holes": 1}, status: review}

      - id: ${name}_dies_out
        clause: ${clause}
        title: The response has died out at the ends of the frequency range
        per: detail, condition
        force: screen
        readings: [G2]
        unit: "%"
        require: ${name}_quality.share_beyond_range <= 2 %
        message: The response still carries energy where its frequencies end, and is taken as zero beyond them.
        evidence: The response beyond the submitted range is negligible.
        examples:
          - {given: {"${applies}": yes, "${name}_quality.share_beyond_range": 0.02}, status: pass}
          - {given: {"${applies}": yes, "${name}_quality.share_beyond_range": 0.02001}, status: review}

      - id: ${name}_peaks_are_resolved
        clause: ${clause}
        title: No peak of the transfer function rests on a single point
        per: detail, condition
        force: screen
        unmet: advisory
        require: ${name}_quality.weighty_peak <= 2
        message: >-
          At {${name}_quality.weighty_peak_heading} and {${name}_quality.weighty_peak_frequency} the amplitude is over twice
          that of both neighbours: a numerical spike, or a resonance that the frequencies do not resolve.
        examples:
          - {given: {"${applies}": yes, "${name}_quality.weighty_peak": 2}, status: pass}
          - {given: {"${applies}": yes, "${name}_quality.weighty_peak": 2.001}, status: advisory}
