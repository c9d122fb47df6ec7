# The product's own screens on statements that the submitted data contradict.
include:
  - {file: common/identity.yaml, with: {clause: "1.1.2"}}
  - {file: common/usual-locations.yaml, with: {clause: "2.2.1", local_loads: covers_local_loads}}
  - {file: common/ballast.yaml, with: {clause: "1.6.1"}}
  - file: common/stress-level-screens.yaml
    with: {name: response, applies: is_spectral, scope_clause: "2.2.1", conditions_clause: "1.6.1"}
  - {file: common/wave-climate.yaml, with: {clause: "5.4.2"}}
  - {file: common/described-joints.yaml, with: {clause: "2.2.1", as_edge: is_free_edge, has_weld_data: has_weld_length}}

rules:
  - id: covers_local_loads
    clause: "2.2.1"
    title: Details that sea pressure governs are usually assessed
    value: "true"
    examples:
      - {given: {}, value: yes}

  - id: is_free_edge
    clause: "2.2.1"
    title: The cracks are stated to start at a free edge
    per: detail
    value: given(crack_site) and crack_site == 'free_edge'
    examples:
      - {given: {crack_site: [free_edge, weld_toe, missing]}, value: [yes, no, no]}

  - id: has_weld_length
    clause: "2.2.1"
    title: A crack of the detail states the length of its weld
    per: detail
    value: any(given(crack.weld_length))
    examples:
      - {given: {crack.weld_length: [30 mm]}, value: yes}

  - id: ballast_has_a_share
    clause: "1.6.1"
    title: The ballast and the loaded conditions each take a tenth of the time or more
    force: screen
    when: sails_in_ballast and any(is_stated_ballast) and any(not is_stated_ballast) and all(given(condition.fraction))
    otherwise: The ship's time is not stated to be divided between cargo and ballast.
    require: sum(condition.fraction, is_stated_ballast) >= 0.1 and sum(condition.fraction, not is_stated_ballast) >= 0.1
    message: Hardly any time is put in ballast, or in the loaded conditions, so the crack growth there does not count.
    evidence: The fractions are those of the ship's intended trade.
    examples:
      - {given: {ship.type: oil_tanker, condition.kind: [full_load, ballast], condition.fraction: [0.1, 0.1]}, status: pass}
      - {given: {ship.type: oil_tanker, condition.kind: [full_load, ballast], condition.fraction: [0.0999, 0.9]}, status: review}
      - {given: {ship.type: oil_tanker, condition.kind: [full_load, ballast], condition.fraction: [0.9, 0.0999]}, status: review}
      - {given: {ship.type: oil_tanker, condition.kind: [full_load], condition.fraction: [1]}, status: not_applicable}
      - {given: {ship.type: oil_tanker, condition.kind: [ballast], condition.fraction: [1]}, status: not_applicable}
      - {given: {ship.type: container_ship, condition.kind: [full_load, ballast], condition.fraction: [0.95, 0.05]}, status: not_applicable}

  - id: own_sea_is_not_calm
    clause: "5.4.2"
    title: The designer's scatter diagram has seas half as high as the North Atlantic, or more
    force: screen
    when: not sea.is_standard
    otherwise: The scatter diagram is a standard one.
    unit: "%"
    require: climate_height_share >= 50 %
    message: The diagram's seas have only {climate_height_share} of the North Atlantic's height. Its storms may be left out.
    evidence: The ship's service is limited to waters this calm.
    examples:
      - {given: {sea.is_standard: no, climate_height_share: 50 %}, status: pass}
      - {given: {sea.is_standard: no, climate_height_share: 49.9 %}, status: review}
