edition:
  format: 1
  rule: kr-spr1
  edition: "2020"
  title: Fatigue strength including linear springing
  society: Korean Register
  source: Guidance for Fatigue Strength Assessment Including Springing, 2020
  in_force_from: 2020-07-01
  notation: SeaTrust(SPR1)
  governing: life_reaches_design_life
  optional_structure: yes
  advice: {stress: stress_factor, curve: curve, best_curve: best_curve, when: is_direct}

include:
  - file: kr-springing/shared.yaml
  - file: kr-springing/response.yaml
    with: {name: elastic, response: elastic_response, applies: uses_spectra, all_headings: uses_spectra}
  - file: kr-springing/response.yaml
    with: {name: rigid, response: rigid_transfer_functions, applies: has_rigid_response, all_headings: has_rigid_response}
  - {file: kr-springing/life.yaml, with: {clause: Ch 2 204.3, also: Ch 2 303.3, symbol: "T_{F,SPR1}"}}
