# Section 3.1: initial cracks.
constants:
  default_edge_length: {clause: Table 3.1.2, title: Initial length of an edge crack, value: 0.1 mm, symbol: "a_{edge}"}
  default_surface_depth: {clause: Table 3.1.2, title: Initial depth of a surface crack, value: 0.5 mm, symbol: "a_{surface}"}
  default_surface_length: {clause: Table 3.1.2, title: Initial length of a surface crack, value: 10 mm, symbol: "2c_{surface}"}

rules:
  - id: has_two_tips
    clause: "3.1.3"
    also: ["1.2.1", "3.1.1"]
    title: The crack is an ellipse or a half ellipse
    per: crack
    value: crack.type in ['surface', 'embedded']
    examples:
      - {given: {crack.type: [surface, embedded, edge, through]}, value: [yes, yes, no, no]}

  - id: initial_a
    clause: "3.1.2"
    title: Initial size
    per: crack
    symbol: a_0
    unit: mm
    cases:
      - {when: crack.type == 'edge' and not given(crack.a), value: default_edge_length, clause: Table 3.1.2}
      - {when: crack.type == 'surface' and not given(crack.a), value: default_surface_depth, clause: Table 3.1.2}
      - {value: crack.a, title: As submitted}
    examples:
      - {given: {crack.type: [edge, surface]}, value: [0.1 mm, 0.5 mm]}
      - {given: {crack.type: [edge, surface], crack.a: 2 mm}, value: 2 mm}
      - {given: {crack.type: [through, embedded]}, status: missing}

  - id: initial_c
    clause: "3.1.2"
    title: Initial half length
    per: crack
    symbol: c_0
    unit: mm
    cases:
      - {when: not has_two_tips, value: 0 mm, title: The crack has one size}
      - {when: crack.type == 'surface' and not given(crack.c), value: default_surface_length / 2, clause: Table 3.1.2}
      - {value: crack.c, title: As submitted}
    examples:
      - {given: {crack.type: [edge, surface]}, value: [0 mm, 5 mm]}
      - {given: {crack.type: [embedded, surface], crack.c: 8 mm}, value: 8 mm}
      - {given: {crack.type: embedded}, status: missing}

  - id: initial_ligament
    clause: "3.3.4"
    title: Distance of the crack from its face
    per: crack
    symbol: p_0
    unit: mm
    value: crack.ligament if crack.type == 'embedded' else 0 mm
    examples:
      - {given: {crack.type: [embedded, surface], crack.ligament: 8 mm}, value: [8 mm, 0 mm]}

  - id: surface_crack_fits_thickness
    clause: "3.3.5"
    title: A surface crack is shallower than its plate
    per: crack
    force: validity
    when: crack.type == 'surface'
    require: either(crack.a, initial_a) < thickness
    message: A depth of {initial_a} does not fit in a plate of {thickness}. Check the unit, or submit it as a through crack.
    examples:
      - {given: {crack.type: surface, initial_a: [19.9 mm, 20 mm], thickness: 20 mm}, status: [pass, fail]}

  - id: embedded_crack_fits_thickness
    clause: "3.3.4"
    title: An embedded crack lies inside its plate
    per: crack
    force: validity
    when: crack.type == 'embedded'
    require: 2 * crack.a + either(crack.ligament, 0 mm) < thickness and either(crack.ligament, thickness) > 0 mm
    message: >-
      A half height of {crack.a} with a ligament of {crack.ligament} does not lie inside a plate of {thickness}. Check both,
      or submit a flaw that breaks the surface as a surface crack.
    examples:
      - given: {crack.type: embedded, crack.a: 4 mm, crack.ligament: [11.9 mm, 12 mm, 0 mm], thickness: 20 mm}
        status: [pass, fail, fail]

  - id: crack_length
    clause: "3.3.1"
    title: Whole length across the plate
    per: crack
    symbol: l_0
    unit: mm
    value: 2 * initial_c if has_two_tips else (2 * initial_a if crack.type == 'through' else initial_a)
    examples:
      - {given: {crack.type: [surface, through, edge], initial_a: 3 mm, initial_c: 5 mm}, value: [10 mm, 6 mm, 3 mm]}

  - id: crack_fits_width
    clause: "3.3.1"
    title: The crack is shorter than its plate is wide
    per: crack
    force: validity
    require: crack.plate_width > crack_length
    message: A crack {crack_length} long does not fit in a plate {crack.plate_width} wide. Check the units of both.
    examples:
      - {given: {crack_length: [99.9 mm, 100 mm], crack.plate_width: 100 mm}, status: [pass, fail]}

  - id: all_sizes_are_used
    clause: "3.3.1"
    title: The crack has no size that its type does not use
    per: crack
    force: screen
    require: >-
      (has_two_tips or not (given(crack.c) or given(crack.detectable_c)))
      and (crack.type == 'embedded' or either(crack.ligament, 0 mm) == 0 mm)
    message: A size is given that a crack of the type {crack.type} does not have, so the type or the column may be wrong.
    examples:
      - {given: {crack.type: [surface, through], crack.c: 5 mm}, status: [pass, review]}
      - {given: {crack.type: [embedded, surface], crack.ligament: 5 mm}, status: [pass, review]}
      - {given: {crack.type: edge}, status: pass}

  - id: new_ship_has_its_crack
    clause: "3.1.2"
    title: On a new ship, the detail has an edge or a surface crack
    per: detail
    when: stage == 'new'
    otherwise: The ship is in service.
    require: not all(crack.type in ['through', 'embedded'])
    examples:
      - {given: {stage: new, crack.type: [surface, embedded]}, status: pass}
      - {given: {stage: new, crack.type: [through, embedded]}, status: fail}

  - id: crack_suits_site
    clause: "4.1.3"
    also: ["1.4.1", "3.1.1"]
    title: The detail has the type of crack that starts there
    per: detail
    force: screen
    when: crack_site != 'other'
    otherwise: The detail is neither a weld toe nor a free edge.
    rests_on: [fatigue_life]
    require: not all(crack.type != ('surface' if crack_site == 'weld_toe' else 'edge'))
    message: >-
      A weld toe needs a surface crack, and a free edge an edge crack; other flaws can last far longer. In service, add the
      largest such crack that testing could have missed.
    examples:
      - {given: {crack_site: [weld_toe, free_edge], crack.type: [surface, edge]}, status: pass}
      - {given: {crack_site: [weld_toe, free_edge], crack.type: [edge, surface]}, status: review}
      - {given: {crack_site: [weld_toe, free_edge], stage: in_service, crack.type: [embedded, through]}, status: review}
      - {given: {crack_site: weld_toe, crack.type: [embedded, surface]}, status: pass}

  - id: crack_is_not_through
    clause: "3.3.2"
    title: The crack has not gone through the plate
    per: crack
    force: screen
    readings: [C9]
    rests_on: [crack_life]
    require: crack.type != 'through'
    message: >-
      A surface crack's life ends when it goes through the plate, and this crack has. Its life shows only the time to fracture, so
      CCS must judge whether it may stay.
    examples:
      - {given: {crack.type: [surface, through]}, status: [pass, review]}

  - id: is_measured
    clause: "3.1.3"
    title: The crack's sizes are submitted
    per: crack
    value: given(crack.a) and (given(crack.c) or not has_two_tips)
    examples:
      - {given: {crack.type: [edge, surface], crack.a: 1 mm}, value: [yes, no]}
      - {given: {crack.type: surface, crack.a: [1 mm, missing], crack.c: 4 mm}, value: [yes, no]}

  - id: service_sizes_are_measured
    clause: "3.1.3"
    title: On a ship in service, no size is taken from Table 3.1.2
    per: crack
    when: stage == 'in_service' and crack.type in ['edge', 'surface']
    otherwise: The ship is new, or the table has no size for this type.
    require: is_measured
    message: >-
      The default sizes are for new ships. Submit those found by non-destructive testing or, where it found nothing, the
      largest that it could have missed.
    examples:
      - {given: {stage: in_service, crack.type: edge, crack.a: [2 mm, missing]}, status: [pass, fail]}
      - {given: {stage: new, crack.type: edge}, status: not_applicable}

  - id: sizes_come_together
    clause: "3.1.2"
    title: A surface crack has both of its sizes, or neither
    per: crack
    force: screen
    when: crack.type == 'surface'
    otherwise: It is not a surface crack.
    require: given(crack.a) == given(crack.c)
    message: One size is submitted and the other taken from Table 3.1.2, which may understate it.
    examples:
      - {given: {crack.type: surface, crack.a: [2 mm, missing, 2 mm], crack.c: [8 mm, missing, missing]}, status: [pass, pass, review]}

  - id: sizes_come_from_testing
    clause: "3.1.3"
    also: ["3.1.2"]
    title: Submitted sizes come from non-destructive testing
    per: crack
    group: flaws
    when: given(crack.a)
    otherwise: The size is that of Table 3.1.2.
    rests_on: [crack.type, crack.a, crack.c, crack.ligament, crack.position, crack.plane, crack.face]
    declare: >-
      Type, size and place follow from non-destructive testing. An embedded flaw is idealised as an ellipse, and a surface
      flaw as a half ellipse.
    examples:
      - {given: {crack.a: [2 mm, missing]}, status: [missing, not_applicable]}

  - id: crack_is_large_enough_to_find
    clause: "3.1.3"
    title: A through or embedded crack is large enough for testing to have sized it
    per: crack
    force: screen
    when: crack.type in ['through', 'embedded']
    otherwise: Table 3.1.2 has a size for this type.
    require: >-
      (2 * initial_a if crack.type == 'through' else min(initial_a, initial_c))
      >= (default_surface_length if crack.type == 'through' else default_surface_depth)
    message: So small a crack may hardly grow. Check its type, and the unit of its sizes.
    evidence: The testing can size so small a flaw, and would have found any larger one.
    examples:
      - {given: {crack.type: through, crack.a: [5 mm, 4.99 mm]}, status: [pass, review]}
      - given: {crack.type: embedded, crack.a: [0.5 mm, 0.499 mm, 0.5 mm], crack.c: [0.5 mm, 5 mm, 0.499 mm]}
        status: [pass, review, review]
      - {given: {crack.type: [edge, surface]}, status: not_applicable}

  - id: weld_length_is_credible
    clause: "3.3.5"
    title: The weld is at least half as long as the plate is thick
    per: crack
    force: screen
    when: crack.type == 'surface' and crack_site != 'free_edge'
    otherwise: It is not a surface crack at a weld.
    require: crack.weld_length >= 0.5 * thickness
    message: A short weld lowers Mk. The length runs from toe to toe, over the attachment, and is not the leg or the throat.
    evidence: The drawing or a measurement shows this length from toe to toe.
    examples:
      - given: {crack.type: surface, crack_site: weld_toe, crack.weld_length: [10 mm, 9.99 mm], thickness: 20 mm}
        status: [pass, review]
      - {given: {crack.type: [edge, surface], crack_site: [weld_toe, free_edge]}, status: not_applicable}

  - id: opening_bending
    clause: "3.3.1"
    title: Bending ratio that drives the crack
    per: crack
    symbol: r_b
    readings: [C17]
    value: crack.bending_ratio if flaw.kind == 'surface' else abs(crack.bending_ratio)
    examples:
      - {given: {flaw.kind: [surface, through, edge, embedded], crack.bending_ratio: -0.4}, value: [-0.4, 0.4, 0.4, 0.4]}

  - when: flaw.kind == 'surface'
    otherwise: It is not a surface crack.
    per: crack
    rules:
      - id: tension_opens_the_crack
        clause: "3.3.5"
        title: Bending does not reverse the stress at a surface crack
        force: screen
        require: crack.bending_ratio > -1
        message: >-
          Tension in the plate then closes this crack, and failure is assessed under tension alone. Submit the stresses with the
          sign that they have at the crack's face, and a positive ratio.
        examples:
          - {given: {flaw.kind: surface, crack.bending_ratio: [-0.999, -1]}, status: [pass, review]}

      - id: bending_opens_the_crack
        clause: "3.3.5"
        title: The bending ratio of a surface crack is not negative
        force: screen
        require: crack.bending_ratio >= 0
        message: Negative bending relieves this crack, and loads the other face of the plate all the more.
        evidence: The sign of the bending is shown, and the other face is assessed or has no weld.
        examples:
          - {given: {flaw.kind: surface, crack.bending_ratio: [0, -0.01]}, status: [pass, review]}

  - id: bending_may_close_the_crack
    clause: "3.3.1"
    title: Bending adds to a mean stress that is compressive in every condition
    per: crack
    value: opening_bending > 0 and greatest(mean_stress) < 0
    examples:
      - {given: {opening_bending: [0.1, 0], mean_stress: -1 MPa}, value: [yes, no]}
      - {given: {opening_bending: 0.1, mean_stress: 0 MPa}, value: no}

  - id: life_does_not_rest_on_bending
    clause: "3.3.1"
    title: A crack that lasts the design life also does so without its bending stress
    per: crack
    force: screen
    when: given(crack_life) and bending_may_close_the_crack and crack_life >= ship.design_life
    otherwise: Bending adds no compression, or the crack does not last the design life.
    require: growth.cycles_without_bending >= life_cycles
    message: >-
      The crack lasts only because its bending_ratio also multiplies the compressive mean stress, which holds it shut. With no
      bending it fails before the design life.
    evidence: The still water stress has the same share of bending as the wave stress.
    examples:
      - given: {bending_may_close_the_crack: yes, crack_life: 25 year, ship.design_life: 25 year, life_cycles: 7e7,
                growth.cycles_without_bending: [7e7, 6.99e7, infinity]}
        status: [pass, review, pass]
      - given: {bending_may_close_the_crack: [yes, no, yes], crack_life: [24.99 year, 30 year, missing], ship.design_life: 25 year}
        status: not_applicable

  - id: plate_is_flat_and_in_opening_mode
    clause: "3.1.4"
    title: Flat plate, opening mode
    group: flaws
    declare: Each crack lies in a flat plate, and across the stress that opens it.

  - id: life_runs_from_the_inspection
    clause: "3.1.3"
    title: In service, the life runs from the inspection
    when: stage == 'in_service'
    readings: [C15]
    note: Each life runs from the day on which the flaws were measured, and is held against the whole design life as submitted.
    examples:
      - {given: {stage: new}, status: not_applicable}
