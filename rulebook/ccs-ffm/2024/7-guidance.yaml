# Beyond the guidelines, and outside the decision: what inspection is planned from.
rules:
  - id: smallest_flaw
    clause: "2.5.5"
    title: Smallest flaw tried in the search (the product's own choice)
    guidance: yes
    symbol: "a_{min}"
    value: 0.01 mm
    examples:
      - {given: {}, value: 0.01 mm}

  - id: is_guided
    clause: "2.5.5"
    title: Sizes for inspection are worked out
    per: crack
    value: inspection_guidance and crack_is_in_range
    examples:
      - {given: {crack_is_in_range: [yes, no]}, value: [yes, no]}
      - {given: {inspection_guidance: no, crack_is_in_range: yes}, value: no}

  - when: is_guided
    per: crack
    rules:
      - id: tolerance
        clause: "2.5.5"
        title: Critical and tolerable sizes
        guidance: yes
        calculator: crack_tolerance
        with:
          kind: flaw.kind
          a: effective_a
          c: effective_c
          thickness: thickness
          width: crack.plate_width
          centre_depth: centre_depth
          weld_length: weld_length
          bending_ratio: opening_bending
          residual_stress: residual_stress
          uniform_residual_stress: uniform_residual_stress
          toughness: crack.toughness
          yield_strength: yield_strength
          mu: line_mu
          eta: line_eta
          cut_off: collapse_limit
          constant: growth_constant
          exponent: growth_exponent
          threshold: threshold
          beta: beta
          beta1: beta1
          duration: ship.design_life
          cycles: life_cycles
          largest_range: largest_range
          peak_stress: peak_stress
          stress_factor: stress_factor
          mean_stress: mean_stress
          distributions: mixture.distributions
          cycle_share: cycle_share
          scale: condition_scale
          shape: weibull_shape
          exceedance: weibull_exceedance
          intensity: stress_intensity
          residual_intensity: residual_intensity
          law: growth_per_cycle
          collapse_ratio: collapse_ratio
          fracture_ratio: fracture_ratio
          failure_line: failure_line
          range_limit: range_limit
          smallest: smallest_flaw
          detectable_a: crack.detectable_a
          detectable_c: crack.detectable_c

      - id: critical_a
        clause: "2.5.5"
        title: Critical size
        guidance: yes
        symbol: "a_{crit}"
        unit: mm
        result: critical_a
        value: tolerance.critical_a
        examples:
          - {given: {is_guided: yes, tolerance.critical_a: 3 mm}, value: 3 mm}

      - id: critical_c
        clause: "2.5.5"
        title: Half length at the critical size
        when: has_two_tips
        guidance: yes
        symbol: "c_{crit}"
        unit: mm
        result: critical_c
        value: tolerance.critical_c
        examples:
          - {given: {is_guided: yes, has_two_tips: yes, tolerance.critical_c: 3 mm}, value: 3 mm}
          - {given: {is_guided: yes, has_two_tips: no}, status: not_applicable}

      - id: tolerable_a
        clause: "2.5.5"
        title: Largest initial size, of the same shape, that lasts the design life
        guidance: yes
        symbol: "a_{0,max}"
        unit: mm
        result: tolerable_a
        value: tolerance.tolerable_a
        examples:
          - {given: {is_guided: yes, tolerance.tolerable_a: 3 mm}, value: 3 mm}

      - id: tolerable_c
        clause: "2.5.5"
        title: Half length of that flaw
        when: has_two_tips
        guidance: yes
        symbol: "c_{0,max}"
        unit: mm
        result: tolerable_c
        value: tolerance.tolerable_c
        examples:
          - {given: {is_guided: yes, has_two_tips: yes, tolerance.tolerable_c: 3 mm}, value: 3 mm}
          - {given: {is_guided: yes, has_two_tips: no}, status: not_applicable}

      - id: time_after_detection
        clause: "2.5.5"
        title: Time from the detectable size to failure, with no safety factor
        when: given(crack.detectable_a) or given(crack.detectable_c)
        guidance: yes
        symbol: "T_{det}"
        unit: year
        result: time_after_detection
        unbounded: yes
        value: tolerance.cycles_after_detection / life_cycles * ship.design_life
        examples:
          - given: {is_guided: yes, crack.detectable_a: 2 mm, tolerance.cycles_after_detection: 1.4e7, life_cycles: 7e7, ship.design_life: 25 year}
            value: 5 year
          - {given: {is_guided: yes}, status: not_applicable}
