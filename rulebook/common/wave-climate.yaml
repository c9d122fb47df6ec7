# How severe a designer's own scatter diagram is, beside the North Atlantic one. Include after spectral.yaml, with: clause.
rules:
  - when: not sea.is_standard
    clause: ${clause}
    rules:
      - id: climate
        title: The seas that do the damage
        calculator: wave_climate
        with: {scatter: environment.scatter}

      # The two divisors are what the calculator gives for IACS Rec. 34, Rev. 1.
      - id: climate_height_share
        title: Their height, as a share of that in the North Atlantic
        unit: "%"
        value: climate.height / 4.366 m
        examples:
          - {given: {sea.is_standard: no, climate.height: 2.183 m}, value: 50 %}

      - id: climate_period_share
        title: Their period, as a share of that in the North Atlantic
        unit: "%"
        value: climate.period / 10.19 s
        examples:
          - {given: {sea.is_standard: no, climate.period: 10.19 s}, value: 100 %}
