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
      stress_share: either(sum(series.wave_rms) / max(sum(expected.rms), 1 Pa), 1)
      life_by_stress: ship.design_life / elastic_damage
