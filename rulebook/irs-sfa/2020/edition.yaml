edition:
  format: 1
  rule: irs-sfa
  edition: "2020"
  title: Spectral fatigue analysis of ship structures
  society: Indian Register of Shipping
  source: Guidelines on Spectral Fatigue Analysis of Ship Structures, 2020
  notation: SFA ({ship.design_life})
  governing: life_reaches_design_life
  optional_structure: yes
  advice: {stress: stress_factor, curve: curve, best_curve: best_curve}

include:
  - file: common/ship.yaml
  - {file: common/particulars.yaml, with: {scope_clause: "1.1.2", conditions_clause: "2.2.1"}}
  - {file: common/screens.yaml, with: {life_clause: "1.1.5", scope_clause: "1.1.3"}}
  - {file: common/spectral.yaml, with: {clause: "6.3.1", scatter_clause: "3.1.1", applies: uses_spectra}}
  - {file: common/own-scatter.yaml, with: {clause: "3.1.3", force: screen, applies: uses_spectra}}
  - file: common/response-screens.yaml
    with: {name: response, response: stress_response, speed: speed, clause: "4.2.2", applies: uses_spectra}
  - file: common/stress-level-screens.yaml
    with: {name: response, applies: uses_spectra, scope_clause: "1.1.3", conditions_clause: "2.1.3"}
  - {file: common/wirsching-light.yaml, with: {clause: "6.4.2", secondary: no}}
  - {file: common/hse-curves.yaml, with: {clause: "Table A.2.1", secondary: no, readings: I8}}
  - {file: common/csr-scope.yaml, with: {clause: "7.7.1"}}
  - {file: common/claims.yaml, with: {clause: "7.6.2"}}

groups:
  analysis_report: The report, and the basis of the analysis
  loading_basis: The choice of loading conditions
  hydrodynamic_analysis: The hydrodynamic model and analysis
  structural_model: The finite element model and its masses
  load_application: The loads on the finite element model, and its checks
  stress_extraction: The stresses and S-N classes of the details
  society_agreements: What IRS has agreed to, or asked for
