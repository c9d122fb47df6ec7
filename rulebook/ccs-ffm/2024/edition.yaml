edition:
  format: 1
  rule: ccs-ffm
  edition: "2024"
  title: Fatigue strength by fracture mechanics
  society: China Classification Society
  source: Guidelines for Fatigue Strength Assessment Based on Fracture Mechanics Methodology, 2024
  in_force_from: 2024-01-01
  notation: FFM ({sea_area},{ship.design_life})
  governing: life_reaches_design_life
  optional_structure: yes
  advice: {stress: stress_factor, details: "10"}

include:
  - file: common/ship.yaml
  - {file: common/particulars.yaml, with: {scope_clause: "1.1.1", conditions_clause: "1.6.1"}}
  - {file: common/screens.yaml, with: {life_clause: "2.1.3", scope_clause: "2.2.1"}}
  - {file: common/spectral.yaml, with: {clause: "5.4.8", scatter_clause: "1.1.2", applies: states_sea_area}}
  - {file: common/own-scatter.yaml, with: {clause: "5.4.2", force: society, applies: states_sea_area}}
  - file: common/response-screens.yaml
    with: {name: response, response: transfer_functions, speed: speed, clause: "5.3.2", applies: is_spectral}
  - {file: common/claims.yaml, with: {clause: "2.6.1"}}

groups:
  design_basis: Construction, design life, and the choice of details, methods and conditions
  materials: The properties of the steel
  stress_analysis: The stresses, and the models that they come from
  flaws: The cracks and their sizes
  hydrodynamic_analysis: The hydrodynamic model and analysis (spectral method)
  society_agreements: What CCS has approved
