# The product's own estimate of the loads and stresses. The references are for a rigid ship, so vibration is left out.
include:
  - file: common/second-opinion/spectral.yaml
    with:
      clause: Ch 1 402.2
      details_clause: Ch 1 101.1
      response: elastic_response
      speed: speed
      applies: uses_spectra
      cut_off: vibration_cut_off
      range: stress_in_reference_sea.range
      life_by_stress: ship.design_life / elastic_damage

rules:
  - id: vibration_cut_off
    clause: Ch 1 402.2
    title: Encounter frequency above which the second opinion takes a response as vibration
    per: condition
    symbol: "\\omega_{cut}"
    unit: rad/s
    value: 0.7 * condition.natural_frequency
    examples:
      - {given: {condition.natural_frequency: 3 rad/s}, value: 2.1 rad/s}
