# The product's own doubts about a structure whose geometry is sound. Include after places.yaml, with a clause.
rules:
  - clause: ${clause}
    per: section
    rules:
      - id: section_breadth
        title: Breadth of the section
        symbol: B_s
        unit: m
        value: 2 * greatest(max(plate.y1, plate.y2))
        examples:
          - {given: {plate.y1: [0 m, 3 m], plate.y2: [5 m, 1 m]}, value: 10 m}
          - {given: {plate.y1: 5 m, plate.y2: 1 m}, value: 10 m}

      - id: section_side_height
        title: Height of the top of the side shell
        symbol: D_s
        unit: m
        when: any(plate.member == 'side_shell')
        value: greatest(max(plate.z1, plate.z2), plate.member == 'side_shell')
        examples:
          - {given: {plate.member: [side_shell, deck], plate.z1: [2 m, 18 m], plate.z2: [18 m, 19 m]}, value: 18 m}
          - {given: {plate.member: side_shell, plate.z1: 18 m, plate.z2: 2 m}, value: 18 m}

      - id: section_fits_the_ship
        title: A section amidships has the ship's breadth and depth
        force: screen
        only_with: structure
        when: either(0.45 <= section.x / ship.length <= 0.55, false) and given(ship.breadth) and given(ship.depth)
        otherwise: The section is not amidships, or a main dimension is not given.
        require: within(section_breadth, ship.breadth, 3 %) and within(either(section_side_height, 0 m), ship.depth, 5 %)
        message: >-
          The section is {section_breadth} broad, with its side shell up to {section_side_height}. The ship is {ship.breadth}
          broad and {ship.depth} deep.
        evidence: This is the ship's section at that place.
        examples:
          - given: {ship.length: 200 m, ship.breadth: 100 m, ship.depth: 20 m, section.x: [90 m, 110 m, 100 m, 100 m, 89.9 m, 110.1 m],
                    section_breadth: [97 m, 100 m, 96.99 m, 100 m, 1 m, 1 m], section_side_height: [20 m, 21 m, 20 m, 21.01 m, 1 m, 1 m]}
            status: [pass, pass, review, review, not_applicable, not_applicable]
          - {given: {ship.length: 200 m, ship.breadth: 100 m, section.x: 100 m}, status: not_applicable}
          - {given: {ship.length: 200 m, ship.depth: 20 m, section.x: 100 m}, status: not_applicable}
          - {given: {ship.breadth: 100 m, ship.depth: 20 m, section.x: 100 m}, status: not_applicable}

  - id: centreline
    clause: ${clause}
    title: The side of the space that lies on the centreline
    per: section, space
    calculator: centreline_opening
    with: {structure: structure, section: section.id, space: space.id}

  - id: twin_is_closed_off
    clause: ${clause}
    title: A space with a starboard twin is closed on the centreline
    per: space
    force: screen
    only_with: structure
    when: not space.across_centreline
    otherwise: The space reaches over both sides.
    require: greatest(centreline.open) <= 50 mm
    message: No plate parts the space from its twin. Add the plate on the centreline, or write yes under across_centreline.
    evidence: The space is parted from its twin.
    examples:
      - {given: {space.across_centreline: [no, no, yes], centreline.open: [50 mm, 50.1 mm, 2 m]}, status: [pass, review, not_applicable]}

  - id: neighbour
    clause: ${clause}
    title: The nearest stiffener on the same plate
    per: stiffener
    calculator: nearest_stiffener
    with: {plate: stiffener.plate, y: stiffener.y, z: stiffener.z}

  - id: spacing_fits_the_roots
    clause: ${clause}
    title: The spacing is not far below the distance to the nearest stiffener
    per: stiffener
    force: screen
    only_with: structure
    when: given(stiffener.spacing) and given(neighbour.distance)
    otherwise: The spacing is not given, or the plate has no other stiffener.
    require: stiffener.spacing >= 0.85 * neighbour.distance
    message: The spacing is {stiffener.spacing}, but the nearest stiffener on the plate is {neighbour.distance} away.
    evidence: Girders or other members on both sides of the stiffener give it this spacing.
    examples:
      - given: {stiffener.spacing: [850 mm, 849.9 mm, missing, 800 mm], neighbour.distance: [1 m, 1 m, 1 m, missing]}
        status: [pass, review, not_applicable, not_applicable]
