# The product's own screens on the submitted stresses.
constants:
  negligible_range: {clause: C/1.4.1.2, title: Stress range below which a screen suspects a slip (the product's own judgement), value: 1 MPa, symbol: "S_{min}"}

rules:
  - id: mean_stress_is_actual
    clause: C/1.4.5.10
    title: The mean stresses come from the actual static loads
    group: analysis_basis
    when: any(has_mean_stress)
    otherwise: No credit is taken for compression.
    rests_on: [longitudinal.static_stress, knuckle.static_stress, first.static_stress, second.static_stress]
    declare: >-
      The mean stresses, tension positive, come from each condition's actual still-water bending moment and its static sea and
      tank pressures, with the tanks full.
    examples:
      - {given: {has_mean_stress: [no, yes]}, status: missing}
      - {given: {has_mean_stress: [no, no]}, status: not_applicable}

  - id: mean_stress_is_elastic
    clause: C/1.4.5.10
    title: The mean stress is within yield
    per: detail, condition
    force: screen
    when: has_mean_stress
    otherwise: No mean stress is submitted.
    require: abs(mean_stress) <= yield_strength
    message: A mean stress of {mean_stress} is beyond yield. A slip of units would look like this, and compression lengthens the life.
    evidence: The stress is a linear hot-spot value, and is correct.
    examples:
      - {given: {has_mean_stress: yes, yield_strength: 315 MPa, mean_stress: [-315 MPa, -316 MPa, 316 MPa]}, status: [pass, review, review]}

  - id: deck_is_stretched_in_ballast
    clause: C/1.4.5.10
    title: Amidships, the deck is not compressed in ballast
    per: detail, condition
    force: screen
    when: has_mean_stress and member == 'deck' and condition.kind == 'ballast' and zone_used == 'M'
    otherwise: This is not a mean stress of the deck in zone M, in ballast.
    require: mean_stress >= 0
    message: A tanker in ballast usually hogs, which stretches the deck. Check that static_stress is positive in tension throughout.
    evidence: The ship sags here in normal ballast.
    examples:
      - {given: {member: deck, condition.kind: ballast, zone: M, longitudinal.static_stress: [0 MPa, -1 MPa, missing]}, status: [pass, review, not_applicable]}
      - {given: {member: [deck, side_shell], condition.kind: ballast, zone: [A, M], longitudinal.static_stress: -1 MPa}, status: not_applicable}
      - {given: {member: deck, condition.kind: full_load, zone: M, longitudinal.static_stress: -1 MPa}, status: not_applicable}

  - id: stress_is_not_negligible
    clause: C/1.4.1.2
    title: The detail carries wave-induced stress
    per: detail, condition
    force: screen
    when: given(combined_range)
    otherwise: There is no stress range to judge.
    require: combined_range >= negligible_range
    message: The combined range is only {combined_range}. A slip of units, or blanks filled with zeros, would look like this.
    evidence: The components really are this small, or cancel.
    reviewer_only: yes
    examples:
      - {given: {combined_range: [1 MPa, 0.999 MPa]}, status: [pass, review]}

  - id: deck_range_is_plausible
    clause: C/1.4.4.7
    title: Vertical bending gives the deck amidships a range of at least 80 MPa
    force: screen
    when: any(is_midship_deck)
    otherwise: No deck longitudinal of zone M is submitted.
    require: greatest(deck_range, is_midship_deck) >= 80 MPa
    message: That is low for a hull girder built to the rule. Amplitudes in place of ranges, or a slip of units, would look like this.
    evidence: The stresses are ranges, and the hull girder is this much stronger than the rule asks.
    reviewer_only: yes
    examples:
      - {given: {is_midship_deck: yes, deck_range: [80 MPa, 40 MPa]}, status: pass}
      - {given: {is_midship_deck: [yes, no], deck_range: [79.9 MPa, 140 MPa]}, status: review}
      - {given: {is_midship_deck: no}, status: not_applicable}

  - id: is_midship_deck
    clause: C/1.4.4.7
    title: The detail is a deck longitudinal in zone M
    per: detail
    value: member == 'deck' and zone_used == 'M'
    examples:
      - {given: {member: [deck, deck, side_shell], zone: [M, A, M]}, value: [yes, no, no]}

  - id: deck_range
    clause: C/1.4.4.7
    title: Its greatest range from vertical bending
    per: detail
    symbol: S_{v,deck}
    when: is_midship_deck
    value: greatest(longitudinal.vertical_range, is_rule_condition)
    examples:
      - {given: {is_midship_deck: yes, condition.kind: ballast, longitudinal.vertical_range: 120 MPa}, value: 120 MPa}

  - id: vertical_bending_is_included
    clause: C/1.4.4.7
    title: Away from the neutral axis, there is stress from vertical bending
    per: detail, condition
    force: screen
    when: has_longitudinal_stress and (members[member].across or abs(z / ship.depth - 0.45) > 0.15)
    otherwise: The detail is not a longitudinal, or may lie at the neutral axis.
    require: longitudinal.vertical_range >= negligible_range
    message: The vertical_range looks left out.
    evidence: The component really is this small.
    reviewer_only: yes
    examples:
      - given: {member: side_shell, condition.kind: ballast, ship.depth: 20 m, z: [5.99 m, 6 m, 12 m, 12.01 m], longitudinal.vertical_range: 0 MPa}
        status: [review, not_applicable, not_applicable, review]
      - {given: {member: [deck, hopper_knuckle], condition.kind: ballast, longitudinal.vertical_range: 1 MPa}, status: [pass, not_applicable]}

  - id: horizontal_bending_is_included
    clause: C/1.4.4.9
    title: At the ship's side, there is stress from horizontal bending
    per: detail, condition
    force: screen
    when: is_rule_condition and member in ['bilge', 'side_shell', 'hopper', 'inner_hull']
    otherwise: The member may lie near the centreline.
    require: longitudinal.horizontal_range >= negligible_range
    message: The horizontal_range looks left out.
    evidence: The component really is this small.
    reviewer_only: yes
    examples:
      - {given: {member: side_shell, condition.kind: ballast, longitudinal.horizontal_range: 1 MPa}, status: pass}
      - {given: {member: [hopper, deck], condition.kind: ballast, longitudinal.horizontal_range: 0 MPa}, status: [review, not_applicable]}

  - id: wave_pressure_is_included
    clause: C/1.4.4.12
    title: Under water, there is stress from wave pressure
    per: detail, condition
    force: screen
    when: is_rule_condition and (member == 'bottom_shell' or (member in ['bilge', 'side_shell'] and z < condition.draught))
    otherwise: The member is not under water.
    require: longitudinal.external_range >= negligible_range
    message: The external_range looks left out.
    evidence: The component really is this small.
    reviewer_only: yes
    examples:
      - {given: {member: bottom_shell, condition.kind: ballast, longitudinal.external_range: 1 MPa}, status: pass}
      - given: {member: [bilge, side_shell, hopper], z: [1 m, 8 m, 3 m], condition.kind: ballast, condition.draught: 8 m, longitudinal.external_range: 0 MPa}
        status: [review, not_applicable, not_applicable]

  - id: tank_pressure_is_included
    clause: C/1.4.4.12
    title: Where the tables count tank pressure, there is stress from it
    per: detail, condition
    force: screen
    when: has_longitudinal_stress and combination_factor at 'internal' != 0
    otherwise: Tank pressure does not count here.
    require: longitudinal.internal_range >= negligible_range
    message: The internal_range looks left out.
    evidence: The component really is this small, or no filled tank adjoins the member.
    examples:
      - {given: {has_longitudinal_stress: yes, component.id: internal, combination_factor: [0.5, -0.1, 0],
                 longitudinal.internal_range: [1 MPa, 0 MPa, 0 MPa]}, status: [pass, review, not_applicable]}

  - id: has_unused_stress
    clause: C/1.4.1.2
    title: A submitted stress does not suit the member or the condition
    per: detail, condition
    value: >-
      (not is_longitudinal and given(either(longitudinal.vertical_range, longitudinal.horizontal_range,
        longitudinal.external_range, longitudinal.internal_range, longitudinal.static_stress)))
      or (not is_knuckle and (from_hot_spot or from_elements or given(knuckle.static_stress)))
      or (condition.kind == 'full_load' and given(either(knuckle.stress_range, first.stress_range, second.stress_range)))
      or (condition.kind == 'ballast' and given(either(knuckle.external_range_1, knuckle.external_range_2, knuckle.internal_range,
        first.external_range_1, first.external_range_2, first.internal_range)))
    examples:
      - {given: {member: [deck, hopper_knuckle], condition.kind: ballast, longitudinal.vertical_range: 50 MPa}, value: [no, yes]}
      - {given: {member: [deck, hopper_knuckle], condition.kind: ballast, knuckle.stress_range: 50 MPa}, value: [yes, no]}
      - {given: {member: hopper_knuckle, condition.kind: full_load, knuckle.stress_range: 50 MPa}, value: yes}
      - {given: {member: hopper_knuckle, condition.kind: [full_load, ballast], knuckle.internal_range: 50 MPa}, value: [no, yes]}

  - id: all_stresses_are_used
    clause: C/1.4.1.2
    title: Every submitted stress is used
    per: detail, condition
    force: screen
    when: is_rule_condition
    otherwise: The condition plays no part.
    require: not has_unused_stress
    message: >-
      Some stresses given for this {member} are not used. A longitudinal takes longitudinal_stresses; a welded knuckle takes
      three components in full load, and stress_range in ballast.
    evidence: Those stresses are for information only.
    examples:
      - {given: {condition.kind: ballast, has_unused_stress: [no, yes]}, status: [pass, review]}

  - id: comparison_is_used
    clause: C/1.5.1.1
    title: A submitted comparison of hot-spot stresses is used
    per: detail
    force: screen
    when: given(either(comparison_stress, benchmark_stress))
    otherwise: No comparison is submitted.
    require: has_alternative_slot or (is_bent_knuckle and knuckle_standard != 'C')
    message: A comparison is judged only for a slot marked other under note 6, or a bent knuckle other than standard C, and this is neither.
    evidence: The detail is a standard one, and the comparison is for information only.
    examples:
      - given: {benchmark_stress: 200 MPa, has_alternative_slot: [yes, no, no, no], is_bent_knuckle: [no, yes, yes, no], knuckle_standard: [missing, other, C, A]}
        status: [pass, pass, review, review]
      - {given: {member: deck}, status: not_applicable}

  - id: knuckle_is_stressed_in_ballast
    clause: C/2.4.2.7
    title: The knuckle's range in ballast is at least a fifth of that in full load
    per: detail
    force: screen
    when: is_knuckle
    otherwise: The detail is not a welded knuckle.
    require: least(knuckle_range, condition.kind == 'ballast') >= 0.2 * least(knuckle_range, condition.kind == 'full_load')
    message: The stress_range in ballast is small beside the range in full load. It is combined by the designer, so check it.
    evidence: The range in ballast really is this small.
    reviewer_only: yes
    examples:
      - {given: {member: hopper_knuckle, condition.kind: [full_load, ballast], knuckle_range: [200 MPa, 40 MPa]}, status: pass}
      - {given: {member: hopper_knuckle, condition.kind: [full_load, ballast], knuckle_range: [200 MPa, 39.9 MPa]}, status: review}
