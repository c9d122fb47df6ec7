# The designer's own results beside the recomputed `fatigue_life` and `damage`. Include with: clause.
inputs:
  detail:
    claimed_life: {title: Fatigue life that the designer calculated, unit: year, above: 0 year, symbol: "T_{claimed}"}
    claimed_damage: {title: Damage that the designer calculated, min: 0, symbol: "D_{claimed}"}

constants:
  claim_tolerance:
    clause: ${clause}
    title: Difference allowed between a claimed and a recomputed result (the product's own judgement)
    value: 5 %
    symbol: "\\delta_{claim}"

rules:
  - id: claimed_life_agrees
    clause: ${clause}
    title: The claimed life agrees with the recomputed one
    per: detail
    force: screen
    when: given(claimed_life)
    otherwise: No life is claimed.
    require: within(claimed_life, fatigue_life, claim_tolerance)
    message: The claimed life differs from the recomputed one by over {claim_tolerance}.
    examples:
      - {given: {claimed_life: 42 year, fatigue_life: 40 year}, status: pass}
      - {given: {claimed_life: 42.01 year, fatigue_life: 40 year}, status: review}
      - {given: {claimed_life: 37.99 year, fatigue_life: 40 year}, status: review}
      - {given: {claimed_life: 40 year, fatigue_life: infinity}, status: review}
      - {given: {fatigue_life: 40 year}, status: not_applicable}

  - id: claimed_damage_agrees
    clause: ${clause}
    title: The claimed damage agrees with the recomputed one
    per: detail
    force: screen
    when: given(claimed_damage)
    otherwise: No damage is claimed.
    require: within(claimed_damage, damage, claim_tolerance)
    message: The claimed damage differs from the recomputed one by over {claim_tolerance}.
    examples:
      - {given: {claimed_damage: 0.475, damage: 0.5}, status: pass}
      - {given: {claimed_damage: 0.474, damage: 0.5}, status: review}
      - {given: {damage: 0.5}, status: not_applicable}
