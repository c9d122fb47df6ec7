# The product's own screens on the submitted stresses.
rules:
  - id: mean_stress_is_actual
    clause: C/1.4.5.10
    title: The mean stresses come from the actual static loads
    group: analysis_basis
    when: any(has_mean_stress)
    otherwise: No credit is taken for compression.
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

  - id: stress_is_not_negligible
    clause: C/1.4.1.2
    title: The detail carries wave-induced stress
    per: detail, condition
    force: screen
    when: given(combined_range)
    otherwise: There is no stress range to judge.
    require: combined_range >= 1 MPa
    message: The combined range is only {combined_range}. A slip of units, or blanks filled with zeros, would look like this.
    evidence: The components really are this small, or cancel.
    examples:
      - {given: {combined_range: [1 MPa, 0.999 MPa]}, status: [pass, review]}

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
