# Notes 3 and 6 of Table C.1.7, and C/1.6: the design of connections, cut-outs and scallops.
rules:
  - id: connections_are_listed
    clause: C/1.5.1.1
    also: [C/1.1.2.2, C/1.1.2.3]
    title: The connections are those of the table
    group: connection_design
    declare: >-
      Unless marked lapped or hot_spot, each connection is of a type in Table C.1.7, with soft toes and backing brackets as in
      Fig C.1.10.

  - id: lapped_connection_is_reviewed
    clause: Table C.1.7
    title: "Note 3: a lapped connection is for the society to review"
    per: detail
    force: society
    when: lapped
    otherwise: The connection is not marked as lapped.
    rests_on: [fatigue_life]
    require: "false"
    message: Lapped connections should not be used, and the table gives them no class.
    examples:
      - {given: {lapped: [yes, no]}, status: [review, not_applicable]}

  - id: hot_spot_connection_is_reviewed
    clause: C/2.1.1.3
    also: [C/1.1.2.2]
    title: An end connection shown adequate by hot-spot stress is for the society to review
    per: detail
    force: society
    when: is_longitudinal and approach == 'hot_spot'
    otherwise: The connection is assessed by nominal stress, or the detail is not one.
    rests_on: [fatigue_life]
    require: "false"
    message: The stresses are taken as hot-spot stresses on class D. The society must review the finite element analysis behind them.
    examples:
      - {given: {member: deck, approach: [hot_spot, nominal]}, status: [review, not_applicable]}

  - id: cut_out_has_type
    clause: C/1.5.1.2
    title: A detail that describes its slot or collar names its connection type
    per: detail
    unmet: missing
    when: is_classified and given(either(slot, collar))
    otherwise: No slot or collar is described.
    require: given(connection_type)
    message: Notes 5 to 7 cannot be applied to this slot or collar without connection_type.
    examples:
      - {given: {member: deck, slot: [case_2, case_2, missing], connection_type: [32, missing, missing]}, status: [pass, missing, not_applicable]}

  - id: full_collar_is_on_flange
    clause: KC 140
    title: A connection of type 31 has its collar welded to the flange
    per: detail
    force: validity
    require: not (connection_type == 31 and collar != 'on_flange')
    message: Type 31 has a full collar, welded to the flange. With no such collar, write type 32 and describe its slot.
    examples:
      - {given: {connection_type: [31, 31, 31, 32], collar: [on_flange, on_web, none, none]}, status: [pass, fail, fail, pass]}

  - id: is_in_wetted_zone
    clause: Table C.1.7
    title: The height is below the top of the wave wetted zone
    per: detail
    secondary: yes
    # Below the waterline the height of the zone does not matter, so it need not be given.
    value: >-
      z < greatest(condition.draught, condition.kind == 'full_load')
      or z < greatest(condition.draught, condition.kind == 'full_load') + wetted_height
    examples:
      - {given: {condition.kind: full_load, condition.draught: 15 m, wetted_height: 2 m, z: [16.99 m, 17 m]}, value: [yes, no]}
      - {given: {condition.kind: full_load, condition.draught: 15 m, z: [14.99 m, 15 m]}, status: [pass, missing]}

  - id: needs_optimised_slot
    clause: Table C.1.7
    title: "Note 6: the cut-out must follow Fig C.1.11"
    per: detail
    secondary: yes
    cases:
      - {when: not has_no_web_stiffener, value: "false"}
      - {when: "member in ['bottom_shell', 'bilge', 'inner_bottom', 'hopper']", value: "true", clause: KC 139, readings: [KC 139]}
      - {when: "member == 'side_shell'", value: is_in_wetted_zone and not is_near_deck, clause: KC 139, readings: [KC 139]}
      - {when: "member == 'inner_hull'", value: not is_near_deck, clause: KC 139, readings: [KC 139]}
      - {when: "member == 'lower_stool'", value: stool_open, clause: KC 996, readings: [KC 996]}
      - {value: "false"}
    examples:
      - {given: {has_no_web_stiffener: no, member: bottom_shell}, value: no}
      - {given: {has_no_web_stiffener: yes, member: [bottom_shell, bilge, inner_bottom, hopper]}, value: yes}
      - {given: {has_no_web_stiffener: yes, member: [longitudinal_bulkhead, centreline_bulkhead, deck, upper_stool]}, value: no}
      - {given: {has_no_web_stiffener: yes, member: side_shell, is_in_wetted_zone: [yes, no, yes], is_near_deck: [no, no, yes]}, value: [yes, no, no]}
      - {given: {has_no_web_stiffener: yes, member: inner_hull, is_in_wetted_zone: no, is_near_deck: [no, yes]}, value: [yes, no]}
      - {given: {has_no_web_stiffener: yes, member: lower_stool, stool_open: [yes, no]}, value: [yes, no]}

  - id: slot_is_optimised
    clause: KC 139
    also: [C/1.5.1.2]
    title: Where note 6 applies, the cut-out is not a conventional slot
    per: detail
    when: needs_optimised_slot and member != 'lower_stool'
    otherwise: Note 6 does not apply here, or KC 996 governs.
    require: slot != 'conventional'
    message: With no web stiffener, this member needs a full collar (type 31) or a cut-out as in Fig C.1.11.
    examples:
      - {given: {needs_optimised_slot: yes, member: hopper, slot: [case_2, conventional, missing]}, status: [pass, fail, missing]}
      - {given: {connection_type: 32, collar: none, member: longitudinal_bulkhead, slot: conventional}, status: not_applicable}

  - id: stool_slot_is_optimised
    clause: KC 996
    title: In a lower stool open to the double bottom, the cut-out is not a conventional slot
    per: detail
    when: needs_optimised_slot and member == 'lower_stool'
    otherwise: The detail is not a connection of type 32 in such a stool.
    require: slot != 'conventional'
    message: Such a stool counts as inner bottom, so with no web stiffener it needs a cut-out as in Fig C.1.11.
    evidence: A satisfactory fatigue life is demonstrated for the conventional slot.
    examples:
      - {given: {needs_optimised_slot: yes, member: lower_stool, slot: [case_3, conventional]}, status: [pass, fail]}
      - {given: {needs_optimised_slot: yes, member: lower_stool, slot: conventional}, declared: yes, status: declared}
      - {given: {connection_type: 32, collar: none, member: centreline_bulkhead, slot: conventional}, status: not_applicable}
      - {given: {needs_optimised_slot: yes, member: hopper}, status: not_applicable}

  - id: collar_is_fitted
    clause: KC 140
    title: Cases 1 and 4 of Fig C.1.11 have a collar
    per: detail
    readings: [KC 140]
    when: given(slot) and slot in ['case_1', 'case_4'] and needs_optimised_slot
    otherwise: The cut-out is not case 1 or 4 under note 6.
    require: collar != 'none'
    message: This cut-out meets note 6 only with a collar plate.
    examples:
      - given: {needs_optimised_slot: yes, slot: [case_1, case_1, case_4, case_2], collar: [on_web, none, none, none]}
        status: [pass, fail, fail, not_applicable]

  - id: has_alternative_slot
    clause: KC 981
    title: Another cut-out stands in for those of Fig C.1.11
    per: detail
    value: given(slot) and slot == 'other' and needs_optimised_slot
    examples:
      - {given: {needs_optimised_slot: [yes, no, yes, yes], slot: [other, other, case_2, missing]}, value: [yes, no, no, no]}

  - when: has_alternative_slot
    otherwise: No other cut-out is proposed under note 6.
    per: detail
    rules:
      - id: slot_is_equivalent
        clause: KC 981
        title: The hot-spot stress of another cut-out is no higher than that of Fig C.1.11
        readings: [KC 981]
        require: comparison_stress <= benchmark_stress
        message: The cut-out is not equivalent to the standard one.
        examples:
          - given: {has_alternative_slot: yes, benchmark_stress: 200 MPa, comparison_stress: [200 MPa, 201 MPa, missing]}
            status: [pass, fail, missing]

      - id: slot_comparison_is_complete
        clause: KC 981
        title: The comparison takes in all the stress components
        group: connection_design
        declare: >-
          The finite element comparison covers the cut-out and the collar, under local shear and under the shear and bending of
          the primary member. It does not rest on shear capacity alone.
        examples:
          - {given: {has_alternative_slot: [yes, no]}, status: [missing, not_applicable]}

      - id: alternative_slot_is_reviewed
        clause: KC 981
        title: Another cut-out is for the society to review
        force: society
        rests_on: [fatigue_life, comparison_stress, benchmark_stress]
        require: "false"
        message: The entry gives no common procedure for the comparison, so the society must review it.
        examples:
          - {given: {has_alternative_slot: [yes, no]}, status: [review, not_applicable]}

  - id: scallops_are_designed
    clause: C/1.6.1.1
    also: [9/3.3.1.2]
    title: Scallops at block joints
    group: connection_design
    declare: >-
      On the strength deck and down to 0.1 D below it, scallops at block joints in the cargo tank region follow Fig C.1.12, or
      meet 8/1.5.1.3 for class F2.

  - id: stringer_heels_are_improved
    clause: C/2.5.2.1
    title: The heels of the horizontal stringers are improved
    force: recommended
    group: recommended_details
    declare: The heels of the transverse bulkheads' horizontal stringers follow Fig C.2.5.

  - id: bulkhead_stools_are_improved
    clause: C/2.5.3.1
    title: Corrugated bulkheads meet their stools as recommended
    force: recommended
    group: recommended_details
    declare: Any corrugated bulkhead meets its lower stool as in Fig C.2.6.
