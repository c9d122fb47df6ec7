# From `damage` to the verdict. Include with: clause (of the direct method), also (of the comparative one) and symbol.
rules:
  - id: fatigue_life
    clause: ${clause}
    also: ["${also}"]
    title: Fatigue life including springing
    per: detail
    symbol: ${symbol}
    unit: year
    result: fatigue_life
    unbounded: yes
    value: ship.design_life / damage
    examples:
      - {given: {ship.design_life: 25 year, damage: [0.5, 0]}, value: [50 year, infinity]}

  - id: life_reaches_design_life
    clause: ${clause}
    also: [Ch 1 102, Ch 1 201.2]
    title: The fatigue life reaches the design life
    per: detail
    readings: [K1]
    require: fatigue_life >= ship.design_life
    message: The fatigue life is shorter than the design life.
    examples:
      - {given: {fatigue_life: [300 month, 24.99 year], ship.design_life: 25 year}, status: [pass, fail]}
