# The product's own estimate of the loads and stresses. The time series have the level of the rigid transfer function,
# times their own stress at wave frequencies over the stress that it gives in the same sea states.
include:
  - file: common/second-opinion/spectral.yaml
    with:
      clause: Ch 1 402.2
      details_clause: Ch 1 101.1
      response: rigid_transfer_functions
      speed: speed
      applies: uses_spectra
      cut_off: infinity
      range: stress_in_reference_sea.range * series_stress_share
      life_by_stress: ship.design_life / elastic_damage

rules:
  - id: series_stress_share
    clause: Ch 1 101.1
    title: Stress of the time series at wave frequencies, over that of the rigid transfer function
    per: detail, condition
    symbol: f_{series}
    value: either(sum(series.wave_rms) / max(sum(expected.rms), 1 Pa), 1)
    examples:
      - {given: {series.wave_rms: [10 MPa, 20 MPa], expected.rms: [25 MPa, 35 MPa]}, value: 0.5}
      - {given: {series.wave_rms: 0.5 Pa, expected.rms: 0 MPa}, value: 0.5}
      - {given: {series.wave_rms: missing, expected.rms: 25 MPa}, value: 1}
