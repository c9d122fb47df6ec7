edition:
  format: 1
  rule: kr-spr2
  edition: "2020"
  title: Fatigue strength including non-linear springing and whipping
  society: Korean Register
  source: Guidance for Fatigue Strength Assessment Including Springing, 2020
  in_force_from: 2020-07-01
  notation: SeaTrust(SPR2)
  governing: life_reaches_design_life
  optional_structure: yes
  advice: {stress: stress_factor, curve: curve, best_curve: best_curve, when: is_direct, without: runs_exceed_contribution, details: "10"}

include:
  - file: kr-springing/shared.yaml
  - file: kr-springing/response.yaml
    with: {name: rigid, response: rigid_transfer_functions, applies: uses_spectra, all_headings: all_headings}
  - {file: kr-springing/life.yaml, with: {clause: Ch 3 106.2, also: Ch 3 203.3, symbol: "T_{F,SPR2}"}}
