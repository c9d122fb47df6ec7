# The whole second opinion, for an edition whose stress is always a set of transfer functions. Include after
# common/spectral.yaml, with the arguments of loads.yaml, and with details_clause, range (usually
# stress_in_reference_sea.range) and life_by_stress (both as in stresses.yaml).
include:
  - {file: common/second-opinion/references.yaml, with: {clause: "${clause}"}}
  - file: common/second-opinion/loads.yaml
    with: {clause: "${clause}", response: "${response}", speed: "${speed}", applies: "${applies}", cut_off: "${cut_off}"}
  - {file: common/second-opinion/usual-girder.yaml, with: {clause: "${details_clause}"}}
  - file: common/second-opinion/stresses.yaml
    with:
      clause: ${details_clause}
      range: ${range}
      whole_range: compared_range
      range_at_reference_loads: stress_at_reference_loads.range
      range_in_submitted_sea: stress_in_submitted_sea.range
      moment_share: usual_moment_share
      modulus_ratio: usual_modulus_ratio
      least_without_section: least_usual_ratio
      x: place_x
      place: location
      has_life: given(detail.id)
      life_by_stress: ${life_by_stress}
