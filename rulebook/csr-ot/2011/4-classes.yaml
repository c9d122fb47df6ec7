# C/1.5 and notes 1 to 5 and 7 of Table C.1.7: the S-N class of each detail.
constants:
  short_attachment: {clause: Table C.1.7, title: Longest attachment that gains a class, value: 150 mm, symbol: l_0, secondary: yes}

rules:
  - id: is_classified
    clause: C/1.5.1.1
    title: The class comes from Table C.1.7
    per: detail
    value: is_longitudinal and approach == 'nominal'
    examples:
      - {given: {member: [deck, deck, hopper_knuckle], approach: [nominal, hot_spot, nominal]}, value: [yes, no, no]}

  - id: point_exists
    clause: Table C.1.7
    title: The connection has this critical location
    per: detail
    force: validity
    require: not (connection_type == 32 and point == 'B')
    message: Type 32 has no location B. Write A.
    examples:
      - {given: {connection_type: [32, 32, 31], point: [A, B, B]}, status: [pass, fail, pass]}

  - id: type_used
    clause: Table C.1.7
    title: Connection type used
    per: detail
    symbol: ID_{used}
    when: is_classified and given(connection_type)
    cases:
      - {when: "connection_type == 32 and collar == 'on_flange'", value: 31, clause: KC 140, readings: [KC 140]}
      - {value: connection_type}
    examples:
      - {given: {member: deck, connection_type: [32, 32, 5], collar: [on_flange, on_web, missing]}, value: [31, 32, 5]}
      - {given: {member: deck, connection_type: 32}, status: missing}
      - {given: {member: deck}, status: not_applicable}

  - id: listed_class
    clause: Table C.1.7
    title: Class that the table lists
    per: detail
    symbol: \mathrm{class}_0
    when: is_classified
    cases:
      - {when: given(connection_type), value: "connection_classes[type_used, point].curve"}
      - {value: sn_curve}
    examples:
      - {given: {member: deck, sn_curve: F2}, value: F2}
      - {given: {member: deck}, status: missing}
      - given:
          member: deck
          point: A
          collar: none
          connection_type: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32]
        value: [F2, F2, F, F, F, F2, F2, F2, F2, F2, F, F2, F2, F2, F2, F2, F, F, F, F, F, F, F, F, F2, F, F2, F2, F, F, F2, F]
      - {given: {member: deck, point: B, connection_type: [5, 9, 12, 16, 19, 23]}, value: F}
      - given: {member: deck, point: B, connection_type: [1, 2, 3, 4, 6, 7, 8, 10, 11, 13, 14, 15, 17, 18, 20, 21, 22, 24, 25, 26, 27, 28, 29, 30, 31]}
        value: F2

  - id: stated_class_is_listed
    clause: Table C.1.7
    title: The stated class is the one listed for the connection type
    per: detail
    force: screen
    when: is_classified and given(connection_type) and given(sn_curve)
    otherwise: The class and the connection type are not both stated.
    require: sn_curve == listed_class
    message: The table lists {listed_class}, which is used, and not {sn_curve}. State the class before the notes, or leave it empty.
    examples:
      - {given: {member: deck, connection_type: 1, point: A, sn_curve: [F2, F, missing]}, status: [pass, review, not_applicable]}

  - when: is_classified and not given(connection_type)
    otherwise: The class follows from the connection type, or from the hot-spot approach.
    per: detail
    rules:
      - id: class_is_in_table
        clause: C/1.5.1.1
        also: [C/1.4.5.6]
        title: The stated class is no better than any in the table
        force: society
        require: hse_curves[sn_curve].rank >= hse_curves['F'].rank
        message: Table C.1.7 lists only F and F2, and {sn_curve} is stated. State the class before the notes, which are then applied.
        examples:
          - {given: {member: deck, sn_curve: [F, G, E]}, status: [pass, pass, review]}
          - {given: {member: deck, connection_type: 1}, status: not_applicable}

      - id: class_is_declared
        clause: C/1.5.1.1
        title: The stated class is the table's
        group: connection_design
        rests_on: [sn_curve]
        declare: >-
          The class is the one that Table C.1.7 lists, at a location to which notes 1 and 2 apply: types 1 to 24, or location A of
          types 25 to 30.
        examples:
          - {given: {member: deck, connection_type: [missing, 4]}, status: [missing, not_applicable]}

  - id: takes_notes_1_and_2
    clause: Table C.1.7
    title: Notes 1 and 2 apply
    per: detail
    value: is_classified and (not given(connection_type) or connection_classes[type_used, point].notes_1_and_2)
    examples:
      - {given: {member: deck}, value: yes}
      - given: {member: deck, point: A, connection_type: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30]}
        value: yes
      - given: {member: deck, point: B, connection_type: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24]}
        value: yes
      - {given: {member: deck, point: B, connection_type: [25, 26, 27, 28, 29, 30, 31]}, value: no}
      - {given: {member: deck, point: A, collar: none, connection_type: [31, 32]}, value: no}

  - id: gains_class
    clause: Table C.1.7
    title: "Note 1: a short attachment gains a class"
    per: detail
    symbol: n_1
    secondary: yes
    cases:
      - {when: takes_notes_1_and_2, value: attachment_length <= short_attachment, clause: KC 138, readings: [KC 138]}
      - {value: "false"}
    examples:
      - {given: {member: deck, attachment_length: [150 mm, 150.1 mm, 200 mm]}, value: [yes, no, no]}
      - {given: {member: deck, connection_type: 25, point: B, attachment_length: 100 mm}, value: no}

  - id: loses_class
    clause: Table C.1.7
    title: "Note 2: a flat bar, or an attachment near the flange edge, loses a class"
    per: detail
    symbol: n_2
    secondary: yes
    value: takes_notes_1_and_2 and is_near_flange_edge
    examples:
      - given: {member: deck, profile: [flat_bar, tee, bulb, bulb, angle], edge_clearance: [missing, 0 mm, 7.99 mm, 8 mm, 5 mm]}
        value: [yes, no, yes, no, yes]
      - {given: {member: deck, profile: bulb}, status: missing}

  - id: class_step
    clause: Table C.1.7
    title: Classes gained under notes 1 and 2
    per: detail
    symbol: \Delta
    when: is_classified
    readings: [O1]
    cases:
      - {when: gains_class and loses_class, value: 0, clause: KC 175, readings: [KC 175], title: The two notes cancel}
      - {when: gains_class, value: 1}
      - {when: loses_class, value: -1}
      - {value: 0}
    examples:
      - given: {member: deck, profile: bulb, attachment_length: [150 mm, 150 mm, 200 mm, 200 mm], edge_clearance: [6 mm, 8 mm, 6 mm, 8 mm]}
        value: [0, 1, -1, 0]

  - id: attachment_length_is_whole
    clause: KC 138
    title: The attachment length takes in the scallop and the soft toe
    per: detail
    group: connection_design
    readings: [KC 138]
    when: given(gains_class) and gains_class
    otherwise: No class is gained for a short attachment.
    rests_on: [attachment_length]
    declare: The stated length is that of the whole weld on the face plate, with no deduction for a scallop or a soft toe.
    examples:
      - {given: {member: deck, attachment_length: [150 mm, 200 mm]}, status: [missing, not_applicable]}
      - {given: {member: deck, attachment_length: 150 mm}, declared: yes, status: declared}

  - id: depth_would_gain_class
    clause: KC 989
    title: The web stiffener is shallow, but its weld is long
    per: detail
    value: takes_notes_1_and_2 and web_stiffener_depth <= short_attachment and not gains_class
    examples:
      - given: {member: deck, web_stiffener_depth: [150 mm, 151 mm, 150 mm], attachment_length: [200 mm, 200 mm, 150 mm]}
        value: [yes, no, no]

  - id: depth_does_not_count
    clause: KC 989
    title: The depth of the web stiffener gains no class
    per: detail
    readings: [KC 989]
    when: given(depth_would_gain_class) and depth_would_gain_class
    note: A proposal to apply note 1 to the depth of the web stiffener was deferred, so the length of the weld decides.
    examples:
      - {given: {depth_would_gain_class: [no, missing]}, status: not_applicable}

  - id: is_near_deck
    clause: Table C.1.7
    title: The longitudinal is on deck, or within 0.1 D of it
    per: detail
    secondary: yes
    value: member == 'deck' or z >= ship.depth - 0.1 * ship.depth
    examples:
      - {given: {ship.depth: 20 m, member: [deck, side_shell, side_shell], z: [missing, 18 m, 17.99 m]}, value: [yes, yes, no]}

  - id: may_take_class_f
    clause: Table C.1.7
    title: Note 4 or 5 applies
    per: detail
    value: is_classified and given(connection_type) and connection_classes[type_used, point].note_4_or_5
    examples:
      - {given: {member: deck, point: B, connection_type: [2, 4, 6, 14, 18, 22, 25, 26, 27, 28, 29, 30, 31]}, value: yes}
      - {given: {member: deck, point: B, connection_type: [1, 3, 5, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17, 19, 20, 21, 23, 24]}, value: no}
      - {given: {member: deck, point: A, connection_type: 31}, value: yes}
      - given:
          member: deck
          point: A
          collar: none
          connection_type: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 32, missing]
        value: no

  - id: load_is_axial
    clause: Table C.1.7
    title: The load is mainly axial
    per: detail
    group: connection_design
    when: axial_load and may_take_class_f and not is_near_deck
    otherwise: Class F is not claimed for axial load away from the deck.
    declare: The connection is loaded mainly along the longitudinal, so that note 4 or 5 allows class F.
    examples:
      - {given: {may_take_class_f: yes, axial_load: [yes, yes, no], is_near_deck: [no, yes, no]}, status: [missing, not_applicable, not_applicable]}

  - id: has_no_web_stiffener
    clause: C/1.5.1.2
    title: The connection is of type 32
    per: detail
    value: is_classified and given(connection_type) and type_used == 32
    examples:
      - {given: {member: deck, connection_type: [32, 32, 31, missing], collar: [none, on_flange, none, none]}, value: [yes, no, no, no]}

  - id: slot_class
    clause: Table C.1.7
    title: "Note 7: class where no web stiffener or collar is welded to the flange"
    per: detail
    symbol: \mathrm{class}_7
    secondary: yes
    when: has_no_web_stiffener
    readings: [O4]
    cases:
      - {when: "member == 'deck'", value: "'F'"}
      - {when: "member in ['longitudinal_bulkhead', 'centreline_bulkhead']", value: "'E'", clause: KC 139, readings: [KC 139]}
      - {value: "'E'"}
    examples:
      - {given: {has_no_web_stiffener: yes, member: [deck, centreline_bulkhead, side_shell]}, value: [F, E, E]}
      - {given: {has_no_web_stiffener: yes, member: side_shell, slot: [conventional, case_2]}, alternative: O4, value: [F, E]}

  - id: axial_class
    clause: Table C.1.7
    title: "Notes 4 and 5: class under axial load"
    per: detail
    symbol: \mathrm{class}_4
    secondary: yes
    when: may_take_class_f
    readings: [O7]
    value: classes_by_rank[hse_curves['F'].rank - min(class_step, 0)].curve
    examples:
      - {given: {may_take_class_f: yes, class_step: [1, 0, -1]}, value: [F, F, F2]}
      - {given: {may_take_class_f: yes, class_step: [1, 0, -1]}, alternative: O7, value: [E, F, F2]}

  - id: point_class
    clause: C/1.4.5.8
    title: S-N class at the location that the row names
    per: detail
    symbol: \mathrm{class}_{row}
    when: is_assessed
    cases:
      - {when: is_knuckle, value: "'D'", clause: C/2.4.3.1, title: Hot-spot stress}
      - {when: "approach == 'hot_spot'", value: "'D'", clause: C/2.1.1.3, title: Hot-spot stress}
      - {when: has_no_web_stiffener, value: slot_class}
      - when: may_take_class_f and type_used == 31 and is_near_deck
        value: "'F'"
        clause: KC 141
        readings: [KC 141]
        title: Tight collar near the deck
      - {when: may_take_class_f and (axial_load or is_near_deck), value: axial_class}
      - {value: "classes_by_rank[hse_curves[listed_class].rank - class_step].curve"}
    examples:
      - {given: {member: [hopper_knuckle, deck], approach: [nominal, hot_spot]}, value: D}
      - given: {member: deck, profile: tee, attachment_length: 150 mm, sn_curve: [C, D, E, F, F2, G, W]}
        value: [B, C, D, E, F, F2, G]
      - {given: {member: deck, profile: flat_bar, attachment_length: 200 mm, sn_curve: [F, F2, G]}, value: [F2, G, W]}
      - given: {member: deck, profile: bulb, attachment_length: 150 mm, edge_clearance: 6 mm, sn_curve: F2}
        value: F2
        source: KC 175
      - given: {member: side_shell, ship.depth: 20 m, connection_type: 32, point: A, collar: [on_flange, on_flange, none], z: [18 m, 17 m, 18 m]}
        value: [F, F2, E]
        source: KC 140 and KC 141
      - given: {member: side_shell, ship.depth: 20 m, connection_type: 2, point: B, attachment_length: 200 mm,
                profile: [tee, tee, tee, flat_bar], z: [18 m, 17 m, 17 m, 18 m], axial_load: [no, no, yes, no]}
        value: [F, F2, F, F2]
    equivalent:
      "type_used == 30": The case only names the interpretation; the next one has the same value.
      "type_used == 32": The case only names the interpretation; the next one has the same value.

  - id: best_curve
    clause: Table C.1.7
    title: Best class that advice may name
    per: detail
    when: is_assessed
    guidance: yes
    cases:
      - {when: "is_knuckle or approach == 'hot_spot'", value: "'D'", title: The class is prescribed}
      - {value: "'E'", title: "The table's best, raised by note 1"}
    examples:
      - {given: {member: [hopper_knuckle, deck, deck], approach: [nominal, hot_spot, nominal]}, value: [D, D, E]}
