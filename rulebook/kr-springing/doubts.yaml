# The product's own screens on statements that the submitted data contradict.
include:
  - {file: common/identity.yaml, with: {clause: Ch 1 102}}
  - {file: common/usual-locations.yaml, with: {clause: Ch 1 101.1, local_loads: covers_local_loads}}
  - {file: common/ballast.yaml, with: {clause: Ch 1 301.2}}
  - {file: common/plating.yaml, with: {clause: Ch 2 103.1}}
  - {file: common/wave-climate.yaml, with: {clause: Ch 1 303}}
  - {file: common/described-joints.yaml, with: {clause: Ch 1 406.3, as_edge: is_taken_as_edge, has_weld_data: weld_treated}}

rules:
  - id: covers_local_loads
    clause: Ch 1 101.1
    title: Details that sea pressure governs are usually assessed
    value: "false"
    examples:
      - {given: {}, value: no}

  - when: not sea.is_standard and given(annex_route)
    clause: Ch 1 303
    force: screen
    rules:
      - id: scatter_suits_north_atlantic
        title: A diagram for the North Atlantic route is as severe as the standard one
        reviewer_only: yes
        when: annex_route == 'north_atlantic'
        otherwise: The diagram is a standard one, or the route is not stated to be the North Atlantic.
        unit: "%"
        require: climate_height_share >= 95 % and within(climate_period_share, 100 %, 10 %)
        message: >-
          The route is stated to be the North Atlantic, but the diagram's seas have {climate_height_share} of its height and
          {climate_period_share} of its period.
        examples:
          - {given: {sea.is_standard: no, annex_route: north_atlantic, climate_height_share: 95 %, climate_period_share: 110 %}, status: pass}
          - {given: {sea.is_standard: no, annex_route: north_atlantic, climate_height_share: 94.9 %, climate_period_share: 100 %}, status: review}
          - {given: {sea.is_standard: no, annex_route: north_atlantic, climate_height_share: 100 %, climate_period_share: 110.05 %}, status: review}
          - {given: {sea.is_standard: no, annex_route: other}, status: not_applicable}
          - {given: {sea.is_standard: yes, annex_route: north_atlantic}, status: not_applicable}
          - {given: {sea.is_standard: no}, status: not_applicable}

      - id: scatter_suits_worldwide_route
        title: A diagram for worldwide trade is not far milder than the North Atlantic
        reviewer_only: yes
        when: annex_route == 'worldwide'
        otherwise: The diagram is a standard one, or the route is not stated to be worldwide.
        unit: "%"
        require: climate_height_share >= 60 %
        message: The route is stated to be worldwide, but the diagram's seas have {climate_height_share} of the North Atlantic's height.
        examples:
          - {given: {sea.is_standard: no, annex_route: worldwide, climate_height_share: 60 %}, status: pass}
          - {given: {sea.is_standard: no, annex_route: worldwide, climate_height_share: 59.9 %}, status: review}
          - {given: {sea.is_standard: yes, annex_route: worldwide}, status: not_applicable}
          - {given: {sea.is_standard: no}, status: not_applicable}

  - id: is_taken_as_edge
    clause: Ch 1 406.3
    title: The detail is assessed as a plate edge
    per: detail
    value: joint_curve != 'D' if given(joint_type) else given(sn_curve) and sn_curve != 'D'
    examples:
      - {given: {joint_type: [cut_edge, cruciform, missing, missing, missing], sn_curve: [D, C, C, D, missing]}, value: [yes, no, yes, no, no]}

  - id: best_values_name_their_joint
    clause: Ch 1 406.3
    title: Curve B or C, or a thickness exponent under 0.1, comes with its joint
    per: detail
    force: screen
    when: not given(joint_type)
    otherwise: The curve and the exponent are checked against the joint.
    require: >-
      not is_taken_as_edge
      and not (either(thickness, 0 mm) > reference_thickness and given(thickness_exponent) and thickness_exponent < 0.1)
    message: Curves B and C are for plate edges, and few joints have a thickness exponent under 0.1. No joint is given. Add joint_type.
    evidence: Annex 3-3 and Pt 13 give this curve and exponent to the joint.
    examples:
      - given:
          {sn_curve: [D, C, D, D, D, D], thickness: [30 mm, 30 mm, 30 mm, 22 mm, 30 mm, missing],
           thickness_exponent: [0.1, 0.1, 0.0999, 0, missing, 0]}
        status: [pass, review, review, pass, pass, pass]
      - {given: {joint_type: cut_edge}, status: not_applicable}

  - id: treated_weld_is_protected
    clause: Ch 2 103.1
    title: A weld whose treatment is credited is protected from sea water
    per: detail
    force: screen
    reviewer_only: yes
    secondary: yes
    when: weld_treated and given(exposure)
    otherwise: The joint is taken as welded, or its exposure is not given.
    require: exposure != 'unprotected'
    message: The weld is stated as treated, and as unprotected in sea water. Annex 3-3 credits grinding only where there is no corrosion.
    examples:
      - given: {weld_treated: [yes, yes, no, yes], exposure: [coated_ballast_tank, unprotected, unprotected, missing]}
        status: [pass, review, not_applicable, not_applicable]
