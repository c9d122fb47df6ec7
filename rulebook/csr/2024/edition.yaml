# x runs forward from the aft end of L, y to port, and z up from the baseline. Hogging and tension are positive.
# The expected values of the examples were worked out apart from these formulas: by hand, or by the plain program in
# tests/editions/csr_harmonised.
edition:
  format: 1
  rule: csr
  edition: "2024"
  title: Common Structural Rules for Bulk Carriers and Oil Tankers, fatigue of longitudinal end connections
  society: International Association of Classification Societies
  source: >-
    Part 1 of the rules, with Corrigenda 1 to 1 January 2024, read in a secondary copy without figures (KR Rules 2025,
    Part 13, in Korean).
  caution: >-
    The rule's text is a secondary copy, and its formulas have not been compared with those of IACS. No outside calculation
    has confirmed a life.
  in_force_from: 2015-07-01
  if_earlier: For an oil tanker, apply for the rule csr-ot
  governing: life_reaches_design_life
  advice: {inertia: "I_y, I_z"}

include:
  - file: common/ship.yaml
  - {file: common/particulars.yaml, with: {scope_clause: "Ch 1 Sec 2 [3.2.1]", conditions_clause: "Ch 9 Sec 1 [6.1.1]"}}
  - {file: common/claims.yaml, with: {clause: "Ch 9 Sec 3 [5.5.1]"}}
  - {file: common/identity.yaml, with: {clause: "Ch 1 Sec 1 [1.1.1]"}}
  - {file: common/ballast.yaml, with: {clause: "Ch 9 Sec 1 [6.1.1]"}}
  - file: structure/structure.yaml
    with: {clause: "Ch 5 Sec 1 [1.4]", net_clause: "Ch 3 Sec 2 [1.3.2]", profile_clause: "Ch 3 Sec 7 [1.4.1]", bulb_clause: "Ch 9 Sec 4 [5.1.2]"}

groups:
  design_basis: The ship's service, its corrosion additions, and the extent of the assessment
  connection_design: The design of the end connections
