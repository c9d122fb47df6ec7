# Hot spots from finite element results. Include in a supplement, with: clause (of the extrapolation), mesh_clause,
# cases_clause, and group (of the declarations on stresses). The edition defines near_point, middle_point, far_point,
# fit_far_point and principal_sector; and surface_damage, per detail and surface, where surface_is_assessed.
constants:
  largest_turn:
    clause: "${clause}"
    title: Largest angle between an edge and the line from the toe, and between two elements of one plate
    value: 20 deg
    symbol: "\\psi_{max}"
    readings: [F1]
  side_tolerance:
    {clause: "${mesh_clause}", title: Tolerance on the sides of a t × t element, value: 25 %, symbol: \delta_l, readings: [F2]}
  largest_skew:
    clause: "${mesh_clause}"
    title: Largest departure of an element's corner from a right angle
    value: 30 deg
    symbol: "\\Delta\\alpha_{max}"
    readings: [F2]
  thickness_tolerance:
    {clause: "${mesh_clause}", title: Allowance for rounded thicknesses, value: 1 %, symbol: \delta_t, readings: [F2]}

axes:
  surface:
    clause: "${clause}"
    title: Surface of the plate
    members: [top, bottom]

rules:
  - id: has_model
    clause: ${clause}
    title: Finite element results are given
    value: given(finite_elements)
    examples:
      - {given: {finite_elements: given}, value: yes}
      - {given: {}, value: no}

  # These do not ask has_model, which would bind a ruling on one detail to the whole model.
  - id: read_out
    clause: ${clause}
    title: Element stresses ahead of the weld toes
    readings: [F1]
    calculator: model_readouts
    with: {model: finite_elements, near: near_point, middle: middle_point, far: far_point, largest_turn: largest_turn}

  - id: toe
    clause: ${clause}
    title: Stress at the weld toes
    calculator: toe_stresses
    with: {readouts: read_out.readouts, use_far: fit_far_point, sector: principal_sector}

  - id: listed
    clause: ${clause}
    title: The detail among the model's hot spots
    per: detail
    calculator: hot_spot_listing
    with: {readouts: read_out.readouts}

  - when: has_model
    otherwise: No finite element results are given.
    rules:
      - id: solved
        clause: ${cases_clause}
        title: The waves that have a result
        per: condition
        calculator: solved_waves
        with: {model: finite_elements}

      - id: every_wave_is_solved
        clause: ${cases_clause}
        title: There is a result for every heading and frequency
        per: condition
        unmet: missing
        require: solved.unsolved == 0
        message: Of the {solved.waves} combinations of a heading and a frequency, {solved.unsolved} have no load case.
        examples:
          - {given: {has_model: yes, solved.waves: 300, solved.unsolved: [0, 1]}, status: [pass, missing]}
          - {given: {}, status: not_applicable}

      - id: each_load_has_one_case
        clause: ${cases_clause}
        title: Each load multiplies one unit load case
        per: condition
        force: screen
        require: solved.doubled == 0
        message: Several load cases name the same load in this condition, and their stresses are added. Check their conditions.
        evidence: Each of those load cases applies a different part of the load.
        examples:
          - {given: {has_model: yes, solved.doubled: [0, 1]}, status: [pass, review]}

  - id: is_from_model
    clause: ${clause}
    title: The stress is read from the finite element results
    per: detail
    value: given(listed.is_read) and listed.is_read
    examples:
      - {given: {listed.is_read: [yes, no]}, value: [yes, no]}
      - {given: {}, value: no}

  - id: surface_is_assessed
    clause: ${clause}
    title: The surface is assessed
    per: detail, surface
    value: is_from_model and (listed.surface == 'both' or listed.surface == surface.id)
    examples:
      - {given: {is_from_model: yes, listed.surface: both}, value: [yes, yes]}
      - {given: {is_from_model: yes, listed.surface: bottom}, value: [no, yes]}
      - {given: {is_from_model: no}, value: [no, no]}

  - when: is_from_model
    otherwise: The stress is not read from finite element results.
    per: detail
    rules:
      - id: governing_surface
        clause: ${clause}
        title: The surface with the greater damage
        symbol: \mathrm{surface}
        readings: [F3]
        value: surface.id at greatest(surface_damage, surface_is_assessed)
        examples:
          - {given: {is_from_model: yes, listed.surface: both, surface_damage: [0.2, 0.21]}, value: bottom}
          - {given: {is_from_model: yes, listed.surface: top, surface_damage: [0.2, 0.21]}, value: top}

      - id: mesh
        clause: ${mesh_clause}
        title: The elements at the hot spot
        calculator: hot_spot_mesh
        with: {readouts: read_out.readouts}

      - id: read
        clause: ${clause}
        title: Read-outs on the governing surface, as the root mean square over all waves
        calculator: toe_readouts
        with: {toe: toe.stresses, surface: governing_surface}

      - id: elements_are_t_by_t
        clause: ${mesh_clause}
        title: The elements next to the line are t × t
        force: society
        readings: [F2]
        unit: mm
        require: >-
          mesh.longest_side <= (1 + side_tolerance) * mesh.thickness
          and mesh.shortest_side >= (1 - side_tolerance) * mesh.thickness
        message: >-
          The sides are {mesh.shortest_side} to {mesh.longest_side} long, and the plate is {mesh.thickness} thick. The read-out
          points are those of a t × t mesh.
        examples:
          - given:
              is_from_model: yes
              mesh.thickness: 20 mm
              mesh.shortest_side: [15 mm, 14.999 mm, 20 mm]
              mesh.longest_side: [25 mm, 20 mm, 25.001 mm]
            status: [pass, review, review]
          - {given: {}, status: not_applicable}

      - id: plate_has_one_thickness
        clause: ${mesh_clause}
        title: The elements at the hot spot have one thickness
        force: screen
        reviewer_only: yes
        unit: mm
        require: mesh.thickest <= (1 + thickness_tolerance) * mesh.thinnest
        message: The elements are {mesh.thinnest} to {mesh.thickest} thick. Stress is extrapolated across a step in thickness.
        evidence: The step in thickness does not lower the stress at the toe.
        examples:
          - {given: {is_from_model: yes, mesh.thinnest: 20 mm, mesh.thickest: [20.2 mm, 20.201 mm]}, status: [pass, review]}

      - id: results_belong_to_mesh
        clause: ${mesh_clause}
        title: The results were computed for the thickness in the mesh
        force: screen
        require: mesh.resized == 0
        message: >-
          For {mesh.resized} elements, the results' fibres are not a thickness apart. The mesh may have been changed since it was
          solved.
        examples:
          - {given: {is_from_model: yes, mesh.resized: [0, 1]}, status: [pass, review]}

      - id: model_stress_rises_to_toe
        clause: ${clause}
        title: The stress in the model does not fall towards the toe
        force: screen
        require: read.rise >= 0.95
        message: The stress falls towards the toe, so extrapolation lowers it further. The toe may be at another node.
        evidence: The line starts at the toe, and the stress does fall towards it.
        examples:
          - {given: {is_from_model: yes, read.rise: [0.95, 0.949]}, status: [pass, review]}

      - id: line_follows_the_stress
        clause: ${clause}
        title: The main stress acts along the line from the toe
        force: screen
        unit: MPa/m
        require: read.parallel <= 2 * read.normal
        message: >-
          The stress along the toe is over twice that across it, and hardly counts in the damage. The line may run along the weld,
          or the elements' angles may be 90° out.
        evidence: The line is at right angles to the weld toe, and the stress along the weld is assessed elsewhere.
        examples:
          - {given: {is_from_model: yes, read.normal: 5 MPa/m, read.parallel: [10 MPa/m, 10.001 MPa/m]}, status: [pass, review]}

      - id: toe_is_placed
        clause: ${clause}
        title: The line starts at the weld toe
        group: ${group}
        rests_on: [mesh.elements]
        declare: >-
          The line starts at the detail's weld toe, on the surface of a plate, and runs at right angles to it. If one surface is
          named, the other has no weld toe there.

  - when: is_from_model and mesh.has_mesh
    otherwise: No mesh of this detail is submitted.
    per: detail
    force: screen
    rules:
      - id: elements_are_square
        clause: ${mesh_clause}
        title: The corners of the elements next to the line are near right angles
        readings: [F2]
        reviewer_only: yes
        unit: deg
        require: mesh.skew <= largest_skew
        message: A corner is {mesh.skew} from a right angle. A distorted element gives a poor stress.
        evidence: A regular mesh gives no higher stress.
        examples:
          - {given: {is_from_model: yes, mesh.has_mesh: yes, mesh.skew: [30 deg, 30.01 deg]}, status: [pass, review]}
          - {given: {is_from_model: yes, mesh.has_mesh: no}, status: not_applicable}

      - id: rows_are_whole
        clause: ${clause}
        title: Each row has two quadrilaterals on each side of the line
        readings: [F1]
        reviewer_only: yes
        require: mesh.lacking == 0
        message: The rows lack {mesh.lacking} elements, so a side is absent, or its stress is not extrapolated to the line.
        evidence: The plate ends there, or the model is cut at a plane of symmetry, and the stress is not understated.
        examples:
          - {given: {is_from_model: yes, mesh.has_mesh: yes, mesh.lacking: [0, 1]}, status: [pass, review]}
          - {given: {is_from_model: yes, mesh.has_mesh: no}, status: not_applicable}

readings:
  - id: F1
    clause: ${clause}
    title: From element centres to the line
    printed: Stresses at the centres of elements are extrapolated to a line through the hot spot. The figure is not at hand.
    applied: >-
      The line follows element edges, within 20°. On each side of it, the stress is extrapolated linearly from the two nearest
      quadrilaterals of the plate, and the sides are averaged. A side with one element takes its value. Along the line, the
      stress is linear between the rows, and the nearest two rows are extended beyond the ends.
    why: The stress peaks on the line, so the mean of the two nearest elements alone would understate it.
  - id: F2
    clause: ${mesh_clause}
    title: What counts as a t × t mesh
    printed: No tolerance is given on the size or shape of the elements.
    applied: >-
      Each side of an element next to the line is within 25 % of the plate's thickness, and each corner within 30° of a right
      angle. Thicknesses agree within 1 %. Any other mesh is still computed, and goes to review.
    why: No real mesh is exact. These tolerances are the product's own.
  - id: F3
    clause: ${clause}
    title: The two surfaces
    printed: The stress is that on the plate's surface, but the surface is not named.
    applied: >-
      Each surface has its own damage, over all waves and loading conditions, and the greater governs, unless the submission
      names one.
    why: A crack grows on one surface, so the larger stress must not be chosen wave by wave.
