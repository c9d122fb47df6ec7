# The product's own estimate of the loads and stresses. The references are for a rigid ship, so vibration is left out.
include:
  - file: common/second-opinion/spectral.yaml
    with:
      clause: Ch 1 402.2
      details_clause: Ch 1 101.1
      response: elastic_response
      speed: speed
      applies: uses_spectra
      cut_off: 0.7 * condition.natural_frequency
      stress_share: "1"
      life_by_stress: ship.design_life / elastic_damage
