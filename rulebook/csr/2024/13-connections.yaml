# The end connections: their hot spots, their stress concentration factors, and what the rule asks of their design.
axes:
  hot_spot:
    clause: Ch 9 Sec 4 [1.1.2]
    title: Hot spot
    members: [A, B]

tables:
  factors_at_a:
    clause: Ch 9 Sec 4 [5.2.1]
    title: Stress concentration factors at hot spot A (Table 4)
    keys: {connection: number, attachment: text}
    columns: {Ka: "-", Kb: "-"}
    rows: [
      [1, short, 1.28, 1.40], [1, medium, 1.36, 1.50], [1, long, 1.45, 1.60], [2, short, 1.28, 1.40],
      [2, medium, 1.36, 1.50], [2, long, 1.45, 1.60], [3, any, 1.28, 1.34], [4, any, 1.28, 1.34],
      [5, any, 1.28, 1.34], [6, any, 1.52, 1.67], [7, any, 1.52, 1.67], [8, any, 1.52, 1.67],
      [9, any, 1.52, 1.67], [10, any, 1.52, 1.67], [11, any, 1.28, 1.34], [12, any, 1.52, 1.67],
      [13, any, 1.52, 1.67], [14, any, 1.52, 1.67], [15, any, 1.52, 1.67], [16, any, 1.52, 1.67],
      [17, any, 1.28, 1.34], [18, any, 1.28, 1.34], [19, any, 1.28, 1.34], [20, any, 1.28, 1.34],
      [21, any, 1.28, 1.34], [22, any, 1.28, 1.34], [23, any, 1.28, 1.34], [24, any, 1.28, 1.34],
      [25, short, 1.28, 1.40], [25, medium, 1.36, 1.50], [25, long, 1.45, 1.60], [26, any, 1.28, 1.34],
      [27, any, 1.52, 1.67], [28, any, 1.52, 1.67], [29, any, 1.28, 1.34], [30, any, 1.28, 1.34],
      [31, any, 1.13, 1.20], [32, any, 1.13, 1.14]]
    sums: {Ka: 51.97, Kb: 55.98}

  factors_at_b:
    clause: Ch 9 Sec 4 [5.2.1]
    title: Stress concentration factors at hot spot B (Table 4)
    keys: {connection: number, attachment: text}
    columns: {Ka: "-", Kb: "-"}
    rows: [
      [1, short, 1.28, 1.60], [1, medium, 1.36, 1.60], [1, long, 1.45, 1.60], [2, short, 1.14, 1.27],
      [2, medium, 1.24, 1.27], [2, long, 1.34, 1.27], [3, any, 1.52, 1.67], [4, any, 1.34, 1.34],
      [5, any, 1.28, 1.34], [6, any, 1.34, 1.34], [7, any, 1.52, 1.67], [8, any, 1.52, 1.67],
      [9, any, 1.28, 1.34], [10, any, 1.52, 1.67], [11, any, 1.52, 1.67], [12, any, 1.28, 1.34],
      [13, any, 1.52, 1.67], [14, any, 1.34, 1.34], [15, any, 1.52, 1.67], [16, any, 1.28, 1.34],
      [17, any, 1.52, 1.67], [18, any, 1.34, 1.34], [19, any, 1.28, 1.34], [20, any, 1.52, 1.67],
      [21, any, 1.52, 1.67], [22, any, 1.34, 1.34], [23, any, 1.28, 1.34], [24, any, 1.52, 1.67],
      [25, short, 1.14, 1.25], [25, medium, 1.24, 1.36], [25, long, 1.34, 1.47], [26, any, 1.34, 1.47],
      [27, any, 1.34, 1.47], [28, any, 1.34, 1.47], [29, any, 1.34, 1.47], [30, any, 1.34, 1.47],
      [31, any, 1.13, 1.20]]
    sums: {Ka: 50.46, Kb: 54.35}

rules:
  - per: detail
    clause: Ch 9 Sec 4 [5.2.1]
    rules:
      - id: attachment_class
        title: Class of the attachment's length
        cases:
          - {when: "connection_type not in [1, 2, 25]", value: "'any'"}
          - {when: attachment_length <= 150 mm, value: "'short'"}
          - {when: attachment_length <= 250 mm, value: "'medium'"}
          - {value: "'long'"}
        examples:
          - given: {connection_type: [1, 2, 25, 25, 3, 24], attachment_length: [150 mm, 151 mm, 250 mm, 251 mm, missing, missing]}
            value: [short, medium, medium, long, any, any]

      - id: attachment_factor
        title: Factor for a thick attachment, or one close to the edge (Table 4, note 2)
        symbol: f_{att}
        cases:
          - {when: connection_type > 30, title: No web stiffener is connected, value: 1}
          - {when: profile == 'flat_bar' and attachment_thickness > 0.7 * (stiffener.web_thickness at stiffener), value: 1.12}
          - {when: "profile in ['angle', 'bulb'] and edge_clearance < 8 mm", value: 1.12}
          - {value: 1}
        examples:
          - given: {stiffener: stiffener1, stiffener.web_thickness: 20 mm, profile: flat_bar, connection_type: [30, 30, 31], attachment_thickness: [14 mm, 14.1 mm, 20 mm]}
            value: [1, 1.12, 1]
          - {given: {connection_type: 3, profile: [angle, bulb, tee], edge_clearance: [8 mm, 7.95 mm, missing]}, value: [1, 1.12, 1]}

      - {id: attachment_factor_in_bending, title: The same factor in bending, symbol: "f_{att,b}", readings: [H13], value: attachment_factor}

  - id: hot_spot_exists
    also: ["Ch 9 Sec 4 [1.1.2]"]
    clause: Ch 9 Sec 4 [5.2.1]
    title: The type of connection has this hot spot
    per: detail, hot_spot
    value: hot_spot.id == 'A' or connection_type != 32
    examples:
      - {given: {connection_type: [31, 32]}, value: [yes, yes, yes, no]}

  - per: detail, hot_spot
    clause: Ch 9 Sec 4 [5.2.1]
    when: hot_spot_exists
    rules:
      - id: K_a
        title: Stress concentration factor for axial load
        symbol: K_a
        cases:
          - {when: hot_spot.id == 'A', value: "attachment_factor * factors_at_a[connection_type, attachment_class].Ka"}
          - {value: "attachment_factor * factors_at_b[connection_type, attachment_class].Ka"}
        examples:
          - {given: {connection_type: 2, attachment_length: 200 mm, attachment_factor: 1.12}, value: [1.5232, 1.3888]}

      - id: K_b
        title: Stress concentration factor for lateral load
        symbol: K_b
        cases:
          - {when: hot_spot.id == 'A', value: "attachment_factor_in_bending * factors_at_a[connection_type, attachment_class].Kb"}
          - {value: "attachment_factor_in_bending * factors_at_b[connection_type, attachment_class].Kb"}
        examples:
          - {given: {connection_type: 2, attachment_length: 200 mm, attachment_factor: 1.12}, value: [1.68, 1.4224]}

      - id: x_e
        clause: Ch 9 Sec 4 [4.1.1]
        title: Distance of the hot spot from the end of the span
        symbol: x_e
        value: xe_a if hot_spot.id == 'A' else xe_b
        examples:
          - {given: {connection_type: 3, xe_a: 0.2 m, xe_b: 0.1 m}, value: [0.2 m, 0.1 m]}

      - id: hot_spot_lies_in_span
        clause: Ch 9 Sec 4 [4.1.1]
        title: The hot spot lies in the nearer half of the span
        force: validity
        require: x_e <= span / 2
        message: The distance x_e of {x_e} is over half the span of {span}. Check the unit of each.
        examples:
          - {given: {connection_type: 3, span: 4 m, x_e: [2 m, 2.01 m]}, status: [pass, fail]}

  - per: detail
    rules:
      - id: needs_collar
        clause: Ch 9 Sec 4 [5.2.4]
        title: The longitudinal lies where a slot without a web stiffener needs a collar
        value: >-
          member in ['bottom_shell', 'bilge', 'inner_bottom', 'hopper']
          or (member in ['side_shell', 'inner_hull', 'topside_slope'] and load_z < 1.1 * ship.scantling_draught)
        examples:
          - given: {ship.scantling_draught: 10 m, member: [hopper, side_shell, inner_hull, centreline_bulkhead], load_z: [12 m, 10.95 m, 11 m, 5 m]}
            value: [yes, yes, no, no]

      - id: slot_has_collar
        clause: Ch 9 Sec 4 [5.2.4]
        title: A connection without a web stiffener has a full collar
        when: connection_type > 30 and needs_collar
        otherwise: A web stiffener is connected, or the longitudinal lies outside the regions that the clause lists.
        require: connection_type in [31]
        unmet: missing
        message: Type 32 has neither a connected web stiffener nor a full collar.
        evidence: The cut-out follows Ch 9 Sec 6 [2.1], or is shown to be equivalent by the analysis of Ch 9 Sec 6 [2.2].
        examples:
          - {given: {connection_type: [31, 32, 30, 32], needs_collar: [yes, yes, yes, no]}, status: [pass, missing, not_applicable, not_applicable]}
          - {given: {connection_type: 32, needs_collar: yes}, declared: yes, status: declared}

      - id: needs_displacements
        clause: Ch 9 Sec 4 [4.2.5]
        title: The connection is at a bulkhead or a stool of a bulk carrier
        value: ship.type == 'bulk_carrier' and support == 'bulkhead'
        examples:
          - {given: {ship.type: bulk_carrier, support: [bulkhead, frame]}, value: [yes, no]}
          - {given: {ship.type: oil_tanker, support: bulkhead}, value: no}

      - id: displacements_are_assessed
        clause: Ch 9 Sec 4 [4.2.5]
        also: ["Ch 9 Sec 4 [4.2.6]"]
        title: The stress from relative displacement comes from finite elements
        when: needs_displacements
        otherwise: The connection is not at a bulkhead or a stool of a bulk carrier.
        force: society
        require: "false"
        rests_on: [stiffener, span, connection_type]
        message: The life is not computed here. It needs the displacements of the cargo hold model, and the society reviews that analysis.
        examples:
          - {given: {needs_displacements: [yes, no]}, status: [review, not_applicable]}

  - group: connection_design
    rules:
      - id: connections_match_figures
        clause: Ch 9 Sec 4 [1.2.2]
        also: ["Ch 9 Sec 4 [5.2.2]", "Ch 3 Sec 7 [1.1.2]"]
        title: The connections match the rule's figures
        rests_on: [connection_type, span, xe_a, xe_b, hatch_corner]
        declare: >-
          The types, the spans, the distances x_e and the places beside hatch corners match the rule's figures. Each web is
          within 15° of square to its plate. A connection of any other type is assessed by finite elements.

      - id: no_connection_is_overlapped
        clause: Ch 9 Sec 4 [5.2.3]
        title: No connection is overlapped
        declare: No attachment in the cargo region is welded to the web of a longitudinal as an overlap.

      - id: soft_toes_are_soft
        clause: Ch 9 Sec 4 [5.2.5]
        title: Soft toes have the rule's shape
        declare: Each soft toe slopes at most 20°, and is no higher than the greater of 15 mm and the bracket's thickness.
