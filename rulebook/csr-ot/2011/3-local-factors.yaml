# C/1.4.4.11 and C/1.4.4.15: the factors that the submitted pressure stresses hold.
constants:
  bulkhead_kd: {clause: C/1.4.4.11, title: Kd at a transverse bulkhead, value: 1.15, symbol: "K_{d,bhd}", secondary: yes}
  kd_rounding: {clause: C/1.4.4.11, title: Rounding allowed in a stated Kd (the product's own judgement), value: 0.005, symbol: \delta_K}

functions:
  - id: kd_between_supports
    clause: C/1.4.4.11
    title: Kd between two supports of the bulkhead's boundary
    secondary: yes
    symbol: K_d
    parameters: {position: "-", peak: "-"}
    symbols: {position: p, peak: "K_{d,mid}"}
    value: interpolate(abs(position - 0.5), (0, peak), (0.5, bulkhead_kd))
    examples:
      - {given: {position: 0.5, peak: 1.5}, value: 1.5}
      - {given: {position: 0.9, peak: 1.5}, value: 1.22}
      - {given: {position: -0.2, peak: 1.3}, value: 1.15}

rules:
  - id: bends_locally
    clause: C/1.4.4.11
    title: The nominal stress holds bending from pressure
    per: detail, condition
    value: >-
      has_longitudinal_stress and approach == 'nominal' and longitudinal.external_range + longitudinal.internal_range > 0
    examples:
      - given: {member: side_shell, condition.kind: ballast, longitudinal.external_range: [0 MPa, 1 MPa, 0 MPa],
                longitudinal.internal_range: [0 MPa, 0 MPa, 1 MPa]}
        value: [no, yes, yes]
      - {given: {member: side_shell, condition.kind: ballast, approach: hot_spot}, value: no}

  - id: lies_between_girders
    clause: C/1.4.4.11
    title: The longitudinal lies between its girders
    per: detail
    force: validity
    require: girder_distance <= girder_spacing
    message: The girder_distance exceeds the girder_spacing. Measure it to one of the two supports on either side.
    examples:
      - {given: {girder_spacing: 8 m, girder_distance: [8 m, 8.1 m]}, status: [pass, fail]}

  - id: stringer_is_below_deck
    clause: C/1.4.4.11
    title: The lowest stringer lies below the deck
    force: validity
    require: lowest_stringer < ship.depth
    message: The lowest_stringer is not below the deck. Give its height above the baseline.
    examples:
      - {given: {ship.depth: 21 m, lowest_stringer: 7 m}, status: pass}
      - {given: {ship.depth: 21 m, lowest_stringer: 21 m}, status: fail}

  - id: rule_kd
    clause: C/1.4.4.11
    title: Kd that the rule gives
    per: detail, condition
    symbol: K_{d,rule}
    secondary: yes
    when: bends_locally and kd_source == 'rule'
    cases:
      - {when: "support == 'frame'", value: 1}
      - {when: "support == 'wing_wash_bulkhead'", value: bulkhead_kd, clause: KC 605, readings: [KC 605]}
      - {when: "member == 'bottom_shell'", value: "kd_between_supports(girder_distance / girder_spacing, 1.5)"}
      - when: member in ['side_shell', 'bilge'] and condition.kind == 'full_load'
        value: kd_between_supports((z - lowest_stringer) / (ship.depth - lowest_stringer), 1.3)
        readings: [O9]
      - {value: bulkhead_kd}
    examples:
      - given: {bends_locally: yes, member: bottom_shell, support: [frame, wing_wash_bulkhead, bulkhead, bulkhead],
                girder_spacing: 8 m, girder_distance: [4 m, 4 m, 4 m, 2 m]}
        value: [1, 1.15, 1.5, 1.325]
      - given: {bends_locally: yes, condition.kind: full_load, support: bulkhead, ship.depth: 21 m, lowest_stringer: 7 m,
                member: [side_shell, side_shell, bilge, inner_hull], z: [14 m, 17.5 m, 1 m, 14 m]}
        value: [1.3, 1.225, 1.15, 1.15]
      - {given: {bends_locally: yes, condition.kind: ballast, support: bulkhead, member: side_shell}, value: 1.15}
      - {given: {bends_locally: yes, kd_source: finite_element}, status: not_applicable}

  - id: kd_reaches_rule_value
    clause: C/1.4.4.11
    title: The Kd used is not less than the rule's
    per: detail, condition
    when: bends_locally and kd_source == 'rule' and support != 'wing_wash_bulkhead'
    otherwise: There is no bending from pressure, or Kd comes under KC 531 or KC 605.
    require: longitudinal.kd >= rule_kd - kd_rounding
    message: The stresses hold Kd = {longitudinal.kd}, where the rule gives {rule_kd}.
    examples:
      - {given: {bends_locally: yes, support: frame, longitudinal.kd: [0.995, 0.99498]}, status: [pass, fail]}
      - {given: {bends_locally: yes, support: frame, kd_source: finite_element}, status: not_applicable}
      - {given: {bends_locally: yes, support: frame}, status: missing}

  - id: kd_at_wing_wash_bulkhead
    clause: KC 605
    title: In a section with wash bulkheads in the wing tanks, every longitudinal takes Kd = 1.15
    per: detail, condition
    readings: [KC 605]
    when: bends_locally and kd_source == 'rule' and given(support) and support == 'wing_wash_bulkhead'
    otherwise: The longitudinal is not in such a section.
    require: longitudinal.kd >= rule_kd - kd_rounding
    message: The stresses hold Kd = {longitudinal.kd}. The bulkhead's value holds in the centre tank too.
    examples:
      - {given: {bends_locally: yes, support: wing_wash_bulkhead, longitudinal.kd: [1.145, 1.144, 1]}, status: [pass, fail, fail]}
      - {given: {bends_locally: yes, support: frame, longitudinal.kd: 1}, status: not_applicable}

  - id: kd_is_not_inflated
    clause: C/1.4.4.11
    title: The Kd used is not more than the rule's
    per: detail, condition
    force: screen
    when: given(rule_kd) and given(longitudinal.kd)
    otherwise: There is no Kd to compare.
    require: longitudinal.kd <= rule_kd + kd_rounding
    message: >-
      The stresses hold Kd = {longitudinal.kd}, where the rule gives {rule_kd}. More is not always safer: a pressure stress
      can cancel hull girder stress, or add compression.
    evidence: The larger Kd does not lengthen the life.
    examples:
      - {given: {rule_kd: 1, longitudinal.kd: [1.005, 1.006]}, status: [pass, review]}
      - {given: {rule_kd: 1}, status: not_applicable}

  - id: finite_element_kd_is_reviewed
    clause: KC 531
    title: A Kd from finite elements is for the society to consider
    per: detail
    force: society
    readings: [KC 531]
    when: is_longitudinal and kd_source == 'finite_element'
    otherwise: Kd is the rule's.
    rests_on: [longitudinal.kd, fatigue_life]
    require: "false"
    message: IACS has no common procedure for finding Kd by finite elements, so the society must consider this one.
    examples:
      - {given: {member: side_shell, kd_source: [finite_element, rule]}, status: [review, not_applicable]}

  - id: bilge_bracket_is_reviewed
    clause: KC 85
    title: Support from a bilge bracket is reviewed case by case
    per: detail
    force: society
    readings: [KC 85]
    when: bilge_bracket_support
    otherwise: The span is not shortened for a bilge bracket.
    rests_on: [fatigue_life]
    require: "false"
    message: Whether the bracket supports the longitudinal depends on its depth, length and scantlings, which the society must review.
    examples:
      - {given: {bilge_bracket_support: [yes, no]}, status: [review, not_applicable]}

  - id: kn_is_included
    clause: C/1.4.4.15
    title: The stresses of an unsymmetrical profile hold a factor Kn above 1
    per: detail
    force: screen
    when: any(bends_locally) and profile in ['angle', 'bulb']
    otherwise: The profile is symmetrical, or is not bent by pressure.
    require: kn > 1
    message: Kn = {kn} is stated, but the rule's formula exceeds 1 for any unsymmetrical flange.
    evidence: The flange is held against warping.
    examples:
      - {given: {bends_locally: yes, profile: [angle, bulb, tee], kn: [1.001, 1, 1]}, status: [pass, review, not_applicable]}
      - {given: {bends_locally: no, profile: angle}, status: not_applicable}

  - id: kn_is_one
    clause: C/1.4.4.15
    title: The stresses of a symmetrical profile hold Kn = 1
    per: detail
    force: screen
    when: given(kn) and any(bends_locally) and profile in ['tee', 'flat_bar']
    otherwise: No Kn is stated for a symmetrical profile that is bent by pressure.
    require: kn == 1
    message: Kn = {kn} is stated, but the rule gives 1 for a symmetrical profile. An offset flange is an angle, and comes under note 2.
    examples:
      - given: {bends_locally: yes, profile: [tee, flat_bar, tee, tee, angle], kn: [1, 0.9, 1.1, missing, 1.1]}
        status: [pass, review, review, not_applicable, not_applicable]
