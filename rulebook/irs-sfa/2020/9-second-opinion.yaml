# The product's own estimate of the loads and stresses.
include:
  - file: common/second-opinion/spectral.yaml
    with:
      clause: "4.2.2"
      details_clause: "1.1.3"
      response: stress_response
      speed: speed
      applies: uses_spectra
      cut_off: infinity
      range: stress_in_reference_sea.range
      life_by_stress: fatigue_life
