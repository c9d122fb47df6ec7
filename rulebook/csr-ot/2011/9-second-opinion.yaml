# The product's own estimate of the stresses. The ranges come from rule loads at 1e-4, which are half of those at 1e-8
# for a Weibull shape of 1. The deck of a CSR tanker is near the least modulus for its steel, up to 315 MPa; beyond that
# strength, fatigue sets the modulus.
include:
  - {file: common/second-opinion/references.yaml, with: {clause: C/1.4.4.7}}
  - file: common/second-opinion/stresses.yaml
    with:
      clause: C/1.4.4.7
      range: girder_bending_range
      whole_range: combined_range
      range_at_reference_loads: compared_range
      range_in_submitted_sea: compared_range
      moment_share: rule_moment_share
      modulus_ratio: deck_material_factor
      least_without_section: least_tanker_ratio
      x: x_by_zone
      place: member
      has_life: is_assessed
      life_by_stress: fatigue_life

rules:
  - clause: C/1.4.4.7
    rules:
      - id: rule_moment_share
        title: Vertical moment at 1e-4, as a share of that at 1e-8, for a Weibull shape of 1
        symbol: f_{4}
        value: ln(1e4) / ln(1e8)
        examples:
          - {value: 0.5}

      - id: least_tanker_ratio
        title: Least stress of the deck or bottom, over what the least modulus predicts
        symbol: r_{0,OT}
        value: 0.7
        examples:
          - {value: 0.7}

      - id: girder_bending_range
        title: Stress range of a longitudinal from both kinds of hull girder bending
        per: detail, condition
        unit: MPa
        when: has_longitudinal_stress
        value: sqrt(longitudinal.vertical_range ** 2 + longitudinal.horizontal_range ** 2)
        examples:
          - given: {has_longitudinal_stress: yes, longitudinal.vertical_range: 40 MPa, longitudinal.horizontal_range: 30 MPa}
            value: 50 MPa

      - id: deck_material_factor
        title: Material factor of the deck, as far as it lowers the modulus
        symbol: k
        value: interpolate(either(least(yield_strength, member == 'deck'), 315 MPa), (235 MPa, 1), (315 MPa, 0.78))
        equivalent: {"either(least(yield_strength, member == 'deck'), 318.15 MPa)": The factor is constant above 315 MPa.}
        examples:
          - {given: {member: [deck, bilge], yield_strength: [275 MPa, 235 MPa]}, value: 0.89}
          - {given: {member: bilge, yield_strength: 235 MPa}, value: 0.78}

      - id: x_by_zone
        title: Distance from the aft end; amidships for a detail that is only known to lie in zone M
        per: detail
        value: ship.length / 2 if not given(place_x) and given(zone) and zone == 'M' else place_x
        examples:
          - {given: {ship.length: 200 m, x: [missing, 90 m], zone: M}, value: [100 m, 90 m]}
