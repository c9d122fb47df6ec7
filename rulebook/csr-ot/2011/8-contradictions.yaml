# The product's own screens on statements that the submitted stresses can contradict. Only a reviewer settles these.
constants:
  least_wetted_height:
    {clause: C/1.3.6.2, title: Least credible height of the wave wetted zone (the product's own judgement), value: 1 m, symbol: "h_{wl,min}"}

rules:
  - id: axial_share
    clause: Table C.1.7
    title: Share of hull girder bending in the stress components, each times its combination factor
    per: detail, condition
    symbol: s_{axial}
    when: axial_load and has_longitudinal_stress
    where:
      girder: >-
        abs(combination_factor at 'vertical') * longitudinal.vertical_range
        + abs(combination_factor at 'horizontal') * longitudinal.horizontal_range
      pressure: >-
        abs(combination_factor at 'external') * longitudinal.external_range
        + abs(combination_factor at 'internal') * longitudinal.internal_range
    symbols: {girder: "S_{girder}", pressure: "S_{pressure}"}
    value: girder / (girder + pressure) if pressure > 0 else 1
    examples:
      - given: {axial_load: yes, has_longitudinal_stress: yes, combination_factor: [-0.9, 0.5, 0.25, -0.1], longitudinal.vertical_range: 100 MPa,
                longitudinal.horizontal_range: 20 MPa, longitudinal.external_range: 40 MPa, longitudinal.internal_range: 150 MPa}
        value: 0.8
        source: (90 + 10) / (90 + 10 + 10 + 15)
      - {given: {axial_load: yes, has_longitudinal_stress: yes, axial_share.girder: 0 MPa, axial_share.pressure: 0 MPa}, value: 1}
      - {given: {axial_load: no, has_longitudinal_stress: yes}, status: not_applicable}

  - id: claims_axial_class
    clause: Table C.1.7
    title: Class F is claimed for axial load, away from the deck
    per: detail
    value: >-
      axial_load and has_two_points and not is_near_deck
      and (may_take_class_f or connection_classes[type_used, other_point].note_4_or_5)
    examples:
      - given: {member: side_shell, connection_type: [2, 2, 2, 2, 1], point: [A, B, B, B, B], axial_load: [yes, yes, no, yes, yes],
                is_near_deck: [no, no, no, yes, no]}
        value: [yes, yes, no, no, no]

  - id: stresses_bear_out_axial_load
    clause: Table C.1.7
    title: Where the load is said to be axial, the hull girder gives at least half of the stress
    per: detail
    force: screen
    when: claims_axial_class
    otherwise: Class F is not claimed for axial load away from the deck.
    where:
      share: axial_share at greatest(condition_damage, is_rule_condition)
    require: share >= 0.5
    reviewer_only: yes
    message: >-
      axial_load is claimed, but pressure on the longitudinal gives most of its stress in the condition with the greatest damage.
      Notes 4 and 5 allow class F only under mainly axial load.
    examples:
      - {given: {claims_axial_class: yes, condition.kind: [full_load, ballast], condition_damage: [0.6, 0.2], axial_share: [0.5, 0.1]}, status: pass}
      - {given: {claims_axial_class: yes, condition.kind: [full_load, ballast], condition_damage: [0.6, 0.2], axial_share: [0.499, 0.9]}, status: review}
      - {given: {claims_axial_class: no}, status: not_applicable}

  - id: wetted_height_is_credible
    clause: C/1.3.6.2
    title: The wave wetted zone has a credible height
    force: screen
    when: given(wetted_height)
    otherwise: No height of the zone is stated.
    require: wetted_height >= least_wetted_height
    reviewer_only: yes
    message: A wetted_height of {wetted_height} is too low for the rule's wave pressure. It frees the side above it from note 6.
    examples:
      - {given: {wetted_height: 1 m}, status: pass}
      - {given: {wetted_height: 0.999 m}, status: review}

  - id: surely_wetted_height
    clause: C/1.3.6.2
    title: Height above the waterline up to which waves stress the side
    per: condition
    symbol: h_{wet}
    cases:
      # The pressure falls to zero at the top of the zone, so its top tenth is left out.
      - {when: given(wetted_height) and condition.kind == 'full_load', value: "max(0.9 * wetted_height, least_wetted_height)"}
      - {value: least_wetted_height}
    examples:
      - {given: {wetted_height: 3 m, condition.kind: [full_load, ballast]}, value: [2.7 m, 1 m]}
      - {given: {wetted_height: 0 m, condition.kind: full_load}, value: 1 m}
      - {given: {condition.kind: full_load}, value: 1 m}

  - per: detail, condition
    clause: C/1.3.6.2
    force: screen
    when: is_rule_condition and member == 'side_shell'
    rules:
      - id: wetted_zone_has_wave_pressure
        title: In the wave wetted zone, there is stress from wave pressure
        when: condition.draught <= z < condition.draught + surely_wetted_height
        otherwise: The detail is not on the side, just above the waterline.
        require: longitudinal.external_range >= negligible_range
        reviewer_only: yes
        message: The external_range is {longitudinal.external_range}, but z = {z} lies in the wave wetted zone above the waterline.
        examples:
          - given: {member: side_shell, condition.kind: full_load, condition.draught: 14 m, surely_wetted_height: 2 m,
                    z: [13.99 m, 14 m, 15.99 m, 16 m], longitudinal.external_range: 0.999 MPa}
            status: [not_applicable, review, review, not_applicable]
          - {given: {member: side_shell, condition.kind: ballast, condition.draught: 7 m, z: 7 m, longitudinal.external_range: 1 MPa}, status: pass}
          - given: {member: side_shell, condition.kind: other, condition.draught: 14 m, z: 14 m, longitudinal.external_range: 0 MPa}
            status: not_applicable
          - given: {member: inner_hull, condition.kind: ballast, condition.draught: 14 m, z: 14 m, longitudinal.external_range: 0 MPa}
            status: not_applicable

      - id: dry_side_has_no_wave_pressure
        title: Above the stated wave wetted zone, there is no stress from wave pressure
        when: condition.kind == 'full_load' and given(wetted_height) and z >= condition.draught + wetted_height
        otherwise: The detail is not on the side, above a stated wetted zone.
        require: longitudinal.external_range <= negligible_range
        reviewer_only: yes
        message: >-
          The external_range of {longitudinal.external_range} shows that waves reach z = {z}, which a wetted_height of
          {wetted_height} leaves dry. Note 6 would then apply to this connection.
        examples:
          - given: {member: side_shell, condition.kind: full_load, condition.draught: 14 m, wetted_height: 2 m, z: [15.99 m, 16 m],
                    longitudinal.external_range: 1.001 MPa}
            status: [not_applicable, review]
          - given: {member: side_shell, condition.kind: full_load, condition.draught: 14 m, wetted_height: 2 m, z: 16 m, longitudinal.external_range: 1 MPa}
            status: pass
          - given: {member: side_shell, condition.kind: ballast, condition.draught: 7 m, wetted_height: 2 m, z: 16 m, longitudinal.external_range: 5 MPa}
            status: not_applicable
          - {given: {member: side_shell, condition.kind: full_load, condition.draught: 14 m, z: 16 m}, status: not_applicable}
