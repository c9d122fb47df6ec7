# A made-up amendment of irs-sfa, to show that a change to an edition is a page and not a copy. Use it with --rulebook.
edition:
  rule: acme-sfa
  edition: "1"
  extends: {rule: irs-sfa, edition: "2020"}
  title: Company amendment of the spectral fatigue analysis
  society: A synthetic shipowner
  source: Company standard 12, with the IRS guidelines of 2020
  notation: ACME-SFA ({ship.design_life})

# Reading I2 applies a wide-band factor, and its alternative does not. The report still gives the lives with the factor.
choose: {I2: I2}

override:
  service_factor: {clause: A1, value: 0.8}
  fatigue_life:
    examples:
      - {given: {ship.design_life: 25 year, damage: [0.5, 0]}, value: [40 year, infinity]}
      - {given: {ship.design_life: 16 year, damage: 0.5}, alternative: I1, value: 40 year}
  ship.design_life: {min: 20 year}

remove: [csr_life_reaches_25_years]

inputs:
  detail:
    hard_to_inspect: {title: The detail is hard to inspect, type: flag, default: no, clause: A2}

rules:
  - id: every_life_reaches_25_years
    clause: A1
    title: On any ship, the calculated life reaches 25 years
    per: detail
    require: fatigue_life >= 25 year
    examples:
      - {given: {fatigue_life: [25 year, 24.99 year]}, status: [pass, fail]}

  - when: hard_to_inspect
    otherwise: The detail can be inspected.
    per: detail
    clause: A2
    rules:
      - id: hidden_life_is_doubled
        title: A detail that is hard to inspect lasts twice the design life
        require: fatigue_life >= 2 * ship.design_life
        examples:
          - given: {hard_to_inspect: [yes, yes, no], fatigue_life: [50 year, 49.99 year, 30 year], ship.design_life: 25 year}
            status: [pass, fail, not_applicable]
      - id: hidden_weld_is_tested
        title: Its weld is tested in the yard
        declare: The testing plan covers the whole length of the weld.

clauses:
  numbered: [A1, A2]
