# The product's own estimate of the loads and stresses, by either method.
include:
  - {file: common/second-opinion/references.yaml, with: {clause: "5.3.2"}}
  - file: common/second-opinion/loads.yaml
    with: {clause: "5.3.2", response: transfer_functions, speed: speed, applies: is_spectral, cut_off: infinity}
  - {file: common/second-opinion/usual-girder.yaml, with: {clause: "2.2.1"}}
  - file: common/second-opinion/stresses.yaml
    with:
      clause: "2.2.1"
      range: either(stress_in_reference_sea.range, design_range)
      whole_range: compared_range
      range_at_reference_loads: stress_at_reference_loads.range
      range_in_submitted_sea: stress_in_submitted_sea.range
      moment_share: method_moment_share
      modulus_ratio: usual_modulus_ratio
      least_without_section: least_usual_ratio
      x: place_x
      place: location
      has_life: given(detail.id)
      life_by_stress: fatigue_life

rules:
  - id: method_moment_share
    clause: "2.2.1"
    title: Vertical moment of the method's stress range, as a share of the UR S11 moment
    cases:
      - {when: is_spectral, value: usual_moment_share, title: "At 1e-2"}
      - {value: 1, title: "The design waves give the rule moment, at 1e-8"}
    examples:
      - {given: {is_spectral: yes, usual_moment_share: 0.3}, value: 0.3}
      - {given: {is_spectral: no}, value: 1}
