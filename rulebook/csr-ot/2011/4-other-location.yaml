# Table C.1.7 lists two critical locations on each connection. A row names one; the other takes the same stresses,
# unless it has a row of its own.
rules:
  - id: has_two_points
    clause: Table C.1.7
    title: The connection has a second critical location
    per: detail
    value: is_classified and given(connection_type) and not has_no_web_stiffener
    examples:
      - {given: {member: deck, connection_type: [5, 32, 32, missing], collar: [none, none, on_flange, none]}, value: [yes, no, yes, no]}
      - {given: {member: deck, connection_type: 5, approach: hot_spot}, value: no}

  - id: pairing
    clause: Table C.1.7
    title: Connections that have a row for each location
    per: detail
    when: has_two_points
    readings: [O16]
    calculator: paired_points
    with:
      point: point
      member: member
      kind: type_used
      x: x
      y: y
      z: z
      stress: greatest(longitudinal.vertical_range, is_rule_condition)
      reach: connection_reach
      tolerance: pairing_tolerance

  - id: connection_reach
    clause: Table C.1.7
    title: Greatest distance between the two locations of a connection (the product's own judgement)
    symbol: l_{AB}
    value: 1.5 m
    examples:
      - {given: {}, value: 1.5 m}

  - id: pairing_tolerance
    clause: Table C.1.7
    title: Greatest difference between their ranges from vertical bending (the product's own judgement)
    symbol: \delta_{AB}
    value: 10 %
    examples:
      - {given: {}, value: 0.1}

  - id: has_row_for_other_point
    clause: Table C.1.7
    title: The other location has a row of its own
    per: detail
    value: given(pairing.is_paired) and pairing.is_paired
    examples:
      - {given: {pairing.is_paired: [yes, no, missing]}, value: [yes, no, no]}

  - when: has_two_points
    per: detail
    clause: Table C.1.7
    rules:
      - id: other_point
        title: The other critical location
        value: "'B' if point == 'A' else 'A'"
        examples:
          - {given: {has_two_points: yes, point: [A, B]}, value: [B, A]}

      - id: other_class_step
        title: Classes gained there under notes 1 and 2
        symbol: \Delta_{other}
        secondary: yes
        readings: [O1, O16]
        where:
          is_short: given(attachment_length) and attachment_length <= short_attachment
          is_clear: given(is_near_flange_edge) and not is_near_flange_edge
        cases:
          - {when: "not connection_classes[type_used, other_point].notes_1_and_2", value: 0, title: The notes do not apply}
          - {value: (1 if is_short else 0) - (0 if is_clear else 1)}
        examples:
          - given: {member: deck, connection_type: 25, point: B, attachment_length: [150 mm, 150.1 mm, missing, 150 mm, 200 mm, 200 mm],
                    is_near_flange_edge: [no, no, no, yes, yes, missing]}
            value: [1, 0, 0, 0, -1, -1]
          - {given: {member: deck, connection_type: 25, point: A, attachment_length: 150 mm, is_near_flange_edge: no}, value: 0}

      - id: other_axial_class
        title: "Notes 4 and 5: class there under axial load"
        symbol: \mathrm{class}_{4,other}
        secondary: yes
        readings: [O7]
        value: classes_by_rank[hse_curves['F'].rank - min(other_class_step, 0)].curve
        examples:
          - {given: {has_two_points: yes, other_class_step: [1, 0, -1]}, value: [F, F, F2]}
          - {given: {has_two_points: yes, other_class_step: [1, 0, -1]}, alternative: O7, value: [E, F, F2]}

      - id: other_class
        title: S-N class at the other location, after the notes
        symbol: \mathrm{class}_{other}
        where:
          listed: connection_classes[type_used, other_point].curve
        cases:
          - when: connection_classes[type_used, other_point].note_4_or_5 and (axial_load or is_near_deck)
            value: other_axial_class
          - {value: "classes_by_rank[hse_curves[listed].rank - other_class_step].curve"}
        examples:
          - given: {member: deck, connection_type: 2, point: [A, A, A, B], other_class_step: 0, axial_load: [no, yes, no, yes],
                    is_near_deck: [no, no, yes, yes]}
            value: [F2, F, F, F2]
          - {given: {member: deck, connection_type: 3, point: A, other_class_step: [1, -1]}, value: [F, G]}

  - id: is_near_flange_edge
    clause: Table C.1.7
    title: The longitudinal is a flat bar, or the attachment is near its flange edge
    per: detail
    secondary: yes
    value: profile == 'flat_bar' or (profile in ['angle', 'bulb'] and edge_clearance < 8 mm)
    examples:
      - given: {profile: [flat_bar, tee, bulb, bulb, angle], edge_clearance: [missing, 0 mm, 7.99 mm, 8 mm, 5 mm]}
        value: [yes, no, yes, no, yes]

  - id: other_point_is_weaker
    clause: Table C.1.7
    title: The other location has the lower class
    per: detail
    value: has_two_points and hse_curves[other_class].rank > hse_curves[point_class].rank
    examples:
      - {given: {has_two_points: [yes, yes, yes, no], point_class: F, other_class: [F2, F, E, F2]}, value: [yes, no, no, no]}

  - id: other_point_governs
    clause: Table C.1.7
    title: The other location gives this row's life
    per: detail
    value: other_point_is_weaker and not has_row_for_other_point
    examples:
      - {given: {other_point_is_weaker: [yes, yes, no], has_row_for_other_point: [no, yes, no]}, value: [yes, no, no]}

  - id: weaker_point_governs
    clause: Table C.1.7
    title: The life is that of the connection's weaker location
    per: detail
    readings: [O16]
    when: given(other_point_governs) and other_point_governs
    note: >-
      The row names location {point}, of class {point_class}. Location {other_point} is of class {other_class}, so it gives the life.
    examples:
      - {given: {other_point_governs: [no, missing]}, status: not_applicable}

  - id: weaker_point_is_assessed
    clause: Table C.1.7
    title: The connection's other critical location, of a lower class, has its own row
    per: detail
    group: connection_design
    readings: [O16]
    when: has_row_for_other_point and other_point_is_weaker
    otherwise: The row's life is that of the connection's lower class.
    declare: This connection's other critical location has a lower class, and is among the details with its own stresses.
    examples:
      - {given: {has_row_for_other_point: [yes, no, yes], other_point_is_weaker: [yes, yes, no]}, status: [missing, not_applicable, not_applicable]}

  - id: curve
    clause: C/1.4.5.8
    also: [C/1.4.5.4]
    title: S-N class used
    per: detail
    symbol: \mathrm{class}
    when: is_assessed
    cases:
      - {when: other_point_governs, value: other_class, clause: Table C.1.7, readings: [O16], title: The other location is weaker}
      - {value: point_class}
    examples:
      - {given: {member: deck, connection_type: 2, point: [A, B], profile: tee, attachment_length: 200 mm}, value: F2}
      - given: {member: side_shell, ship.depth: 20 m, z: 10 m, connection_type: 25, point: [A, B], profile: tee, attachment_length: 150 mm}
        value: F2
      - {given: {member: deck, connection_type: 3, point: A, profile: tee, attachment_length: 200 mm, has_row_for_other_point: yes}, value: F}
