edition:
  format: 1
  rule: csr-ot
  edition: "2011"
  title: Fatigue of double hull oil tankers, with the Knowledge Centre interpretations
  society: International Association of Classification Societies
  source: >-
    IACS Knowledge Centre entries on Appendix C of the Common Structural Rules for Double Hull Oil Tankers, 2006 to 2011,
    and CI-T 2. The rule itself was read in a secondary copy (KR Rules 2025, Part 12).
  in_force_from: 2006-04-01
  in_force_to: 2015-06-30
  if_later: Apply for the rule csr
  governing: life_reaches_design_life
  optional_structure: yes
  advice: {stress: thickness_factor, curve: curve, best_curve: best_curve}

include:
  - file: common/ship.yaml
  - {file: common/particulars.yaml, with: {scope_clause: 9/3.2.3.1, conditions_clause: C/1.3.2.1}}
  - {file: common/screens.yaml, with: {life_clause: C/1.4.1.3, scope_clause: 9/3.3.1.1}}
  - {file: common/hse-curves.yaml, with: {clause: Table C.1.6, secondary: yes, readings: O6}}
  - {file: common/claims.yaml, with: {clause: C/1.4.1.7}}

groups:
  analysis_basis: The scope, loading conditions and loads of the analysis
  longitudinal_analysis: The stresses at the end connections of the longitudinals
  connection_design: The design and class of the end connections and scallops
  knuckle_analysis: The finite element analysis of the hopper knuckle
  knuckle_design: The design, welding and finish of the hopper knuckle
  recommended_details: The recommended details at stringer heels and bulkhead stools
  heavy_cargo_approval: The approval of tanks for high-density cargo
