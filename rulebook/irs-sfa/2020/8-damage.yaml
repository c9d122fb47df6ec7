# Sections 6 and 7: damage, life and acceptance.
constants:
  service_factor: {clause: "7.6.2", title: Factor for port and harbour operations, value: 0.85, symbol: \alpha_s}

rules:
  - id: spectral
    clause: "7.5.2"
    also: ["3.2.1", "3.2.2", "3.3.2", "3.4.2", "6.1.3", "6.1.4", "6.2.1", "6.3.1", "6.3.2", "6.4.1", "7.1.2", "7.1.3", "7.4.1",
           "7.5.1", "2.5.1", "2.5.3"]
    title: Damage over all sea states and headings
    per: detail, condition
    readings: [G2, G3, G4, G5, I3, I6]
    calculator: spectral_damage
    with:
      response: stress_response
      scatter: environment.scatter
      speed: speed
      gravity: gravity
      duration: ship.design_life
      stress_factor: stress_factor
      slope: slope
      constant: curve_constant
      knee: knee
      slope_change: slope_change
      spreading_exponent: spreading_exponent
      wide_band: wirsching_light

  - id: condition_damage
    clause: "7.6.1"
    title: Damage from the time spent in the condition
    per: detail, condition
    symbol: c\,D_l
    result: damage
    readings: [I2, I7]
    value: condition.fraction * corrosion_factor * spectral.damage
    examples:
      - {given: {condition.fraction: 0.4, exposure: unprotected, spectral.damage: 0.9}, value: 0.72}
      - {given: {condition.fraction: 0.4, exposure: unprotected, spectral.narrow_band_damage: 1}, alternative: I2, value: 0.8}

  - id: damage
    clause: "7.6.1"
    title: Combined damage
    per: detail
    symbol: D
    result: damage
    value: sum(condition_damage)
    examples:
      - {given: {condition_damage: [0.5, 0.2]}, value: 0.7}
      - {given: {condition_damage: [0.5, missing]}, status: missing}

  - id: fatigue_life
    clause: "7.6.2"
    title: Calculated fatigue life
    per: detail
    symbol: L_0
    unit: year
    result: fatigue_life
    unbounded: yes
    readings: [I1]
    value: service_factor * ship.design_life / damage
    examples:
      - {given: {ship.design_life: 25 year, damage: [0.5, 0]}, value: [42.5 year, infinity]}
      - {given: {ship.design_life: 17 year, damage: 0.5}, alternative: I1, value: 40 year}

  - id: life_reaches_design_life
    clause: "7.7.1"
    also: ["7.1.4", "1.1.5"]
    title: The calculated life reaches the design life
    per: detail
    require: fatigue_life >= ship.design_life
    message: The calculated life is shorter than the design life.
    examples:
      - {given: {fatigue_life: 300 month, ship.design_life: 25 year}, status: pass}
      - {given: {fatigue_life: 24.99 year, ship.design_life: 25 year}, status: fail}

  - id: csr_life_reaches_25_years
    clause: "7.7.1"
    title: On a CSR ship, the calculated life reaches 25 years
    per: detail
    when: ship.csr
    otherwise: The ship is not built to the Common Structural Rules.
    require: fatigue_life >= 25 year
    message: The calculated life is shorter than the 25 years that a CSR ship needs.
    examples:
      - {given: {ship.csr: yes, fatigue_life: [25 year, 24.99 year]}, status: [pass, fail]}
      - {given: {ship.csr: no, fatigue_life: 22 year}, status: not_applicable}
      - {given: {fatigue_life: 22 year}, status: missing}

  - id: csr_status_is_credible
    clause: "7.7.1"
    title: A ship stated to be outside the CSR is not of their type, length and date
    force: screen
    secondary: yes
    when: not ship.csr
    otherwise: The ship is stated to be a CSR ship.
    require: not in_csr_scope
    message: Type, length and contract date put this ship under the Common Structural Rules, yet csr is 'no'.
    evidence: The ship is outside the Common Structural Rules all the same.
    examples:
      - {given: {ship.csr: no, ship.type: oil_tanker, ship.length: 150 m, ship.contract_date: 2006-04-01}, status: review}
      - {given: {ship.csr: no, ship.type: container_ship}, status: pass}
      - {given: {ship.csr: yes}, status: not_applicable}
