# A user's edition that includes every common file of the first release, and has names that are also units.
edition: {rule: common-user, edition: "1", title: Every common file, society: None}

include:
  - file: common/ship.yaml
  - {file: common/particulars.yaml, with: {scope_clause: "1", conditions_clause: "2"}}
  - {file: common/screens.yaml, with: {life_clause: "3", scope_clause: "1"}}
  - {file: common/spectral.yaml, with: {clause: "4", scatter_clause: "5", applies: applies}}
  - {file: common/own-scatter.yaml, with: {clause: "5", force: screen, applies: applies}}
  - {file: common/response-screens.yaml, with: {name: rao, response: raos, speed: speed, clause: "6", applies: applies}}
  - {file: common/stress-level-screens.yaml, with: {name: rao, applies: applies, scope_clause: "1", conditions_clause: "2"}}
  - {file: common/wirsching-light.yaml, with: {clause: "7", secondary: no}}
  - {file: common/hse-curves.yaml, with: {clause: "8", secondary: no, readings: G5}}
  - {file: common/csr-scope.yaml, with: {clause: "1"}}
  - {file: common/claims.yaml, with: {clause: "9"}}

inputs:
  assessment:
    speed: {title: Speed, unit: kn}
    raos: {title: Transfer functions, type: transfer_functions}
  detail:
    m: {title: Slope}
    s: {title: Spacing, unit: mm}
    t: {title: Thickness, unit: mm}
    damage: {title: Damage}
    fatigue_life: {title: Life, unit: year}

constants:
  applies: {clause: "1", title: Spectra are used, type: flag, value: yes}

rules:
  - id: all_the_rest
    clause: "1"
    title: Uses what no common requirement does
    per: detail
    require: in_csr_scope and wirsching_light(0.9, 0.8, m) * hse_curves['D'].knee > slope_change * 1 MPa
  - id: all_the_inputs
    clause: "1"
    title: Uses the other inputs
    per: detail, condition
    require: >-
      given(ship.csr) and given(ship.design_speed) and given(ship.max_service_speed) and given(condition.fraction)
      and given(y) and given(z) and given(thickness) and given(net_thickness) and given(yield_strength)
      and given(tensile_strength) and given(exposure) and given(location)
