# What SeaTrust(SPR1) and SeaTrust(SPR2) share: Chapter 1, the S-N curves, and the step from damage to life.
# Each edition defines `damage`, `rigid_response`, `rigid_cut_off` and `springing_coefficient`.
include:
  - file: common/ship.yaml
  - {file: common/particulars.yaml, with: {scope_clause: Ch 1 101.1, conditions_clause: Ch 1 301.2}}
  - {file: common/screens.yaml, with: {life_clause: Ch 1 303, scope_clause: Ch 1 101.1}}
  - {file: common/spectral.yaml, with: {clause: Ch 2 103.2, scatter_clause: Ch 1 303, applies: uses_spectra}}
  - {file: common/own-scatter.yaml, with: {clause: Ch 1 303, force: screen, applies: uses_spectra}}
  - {file: common/wirsching-light.yaml, with: {clause: Annex 3-3 6, secondary: yes}}
  - {file: common/csr-scope.yaml, with: {clause: Ch 1 303}}
  - {file: common/claims.yaml, with: {clause: Ch 1 102}}
  - file: kr-springing/inputs.yaml
  - file: kr-springing/general.yaml
  - file: kr-springing/conditions.yaml
  - file: kr-springing/speed.yaml
  - file: kr-springing/simulation.yaml
  - file: kr-springing/stress.yaml
  - file: kr-springing/curves.yaml
  - file: kr-springing/rigid-damage.yaml
  - file: kr-springing/doubts.yaml
  - file: kr-springing/readings.yaml
  - file: kr-springing/clauses.yaml

groups:
  basis: The Annex 3-3 assessment, and the method followed
  loading_basis: The loading conditions, route and speeds
  simulation: The hydro-elastic simulation
  structural_model: The finite element model and its masses
  stress_calculation: The stresses, S-N curves and protection of the details
