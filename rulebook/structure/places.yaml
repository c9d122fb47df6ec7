# Where each plate and stiffener lies, and how often it counts. Include with the clause on section properties (clause).
include:
  - file: structure/tables.yaml

rules:
  - id: has_stiffeners
    clause: ${clause}
    title: Stiffeners count in the section
    per: section
    value: any(stiffener_is_effective)
    examples:
      - {given: {stiffener_is_effective: [no, yes]}, value: yes}

  - per: plate
    clause: ${clause}
    rules:
      - id: plate_is_effective
        title: The plate counts in the hull girder
        value: either(plate.effective, true)
        examples:
          - {given: {plate.effective: [yes, no, missing]}, value: [yes, no, yes]}

      - id: plate_is_on_centreline
        title: The plate lies on the centreline
        value: plate.y1 == 0 and plate.y2 == 0
        examples:
          - {given: {plate.y1: [0 m, 0 m, 5 m], plate.y2: [0 m, 5 m, 0 m]}, value: [yes, no, no]}

      - id: plate_length
        title: Width of the plate, from end to end
        symbol: b_p
        unit: m
        value: sqrt((plate.y2 - plate.y1) ** 2 + (plate.z2 - plate.z1) ** 2)
        examples:
          - {given: {plate.y1: 1 m, plate.y2: 4 m, plate.z1: 2 m, plate.z2: 6 m}, value: 5 m}

      - id: plate_direction_y
        title: Direction of the plate, to port
        symbol: e_y
        value: (plate.y2 - plate.y1) / plate_length
        examples:
          - {given: {plate.y1: 1 m, plate.y2: 4 m, plate_length: 5 m}, value: 0.6}

      - id: plate_direction_z
        title: Direction of the plate, upwards
        symbol: e_z
        value: (plate.z2 - plate.z1) / plate_length
        examples:
          - {given: {plate.z1: 2 m, plate.z2: 6 m, plate_length: 5 m}, value: 0.8}

  - per: stiffener
    clause: ${clause}
    rules:
      - id: stiffener_member
        title: The member that carries the stiffener
        value: plate.member at stiffener.plate

      - id: stiffener_is_effective
        title: The stiffener counts in the hull girder
        value: plate_is_effective at stiffener.plate

      - id: web_direction_y
        title: Direction of the web from its plate, to port
        symbol: n_y
        value: (-1 if stiffener.side == 'left' else 1) * plate_direction_z at stiffener.plate
        examples:
          - given: {plate.id: P, stiffener.plate: P, plate_direction_z: 0.8, stiffener.side: [left, right]}
            value: [-0.8, 0.8]

      - id: web_direction_z
        title: Direction of the web from its plate, upwards
        symbol: n_z
        value: (1 if stiffener.side == 'left' else -1) * plate_direction_y at stiffener.plate
        examples:
          - given: {plate.id: P, stiffener.plate: P, plate_direction_y: 0.6, stiffener.side: [left, right]}
            value: [0.6, -0.6]

      - id: near_space
        title: The space on the stiffener's side of the plate
        value: plate.left_space at stiffener.plate if stiffener.side == 'left' else plate.right_space at stiffener.plate
        examples:
          - given: {plate.id: P, stiffener.plate: P, plate.left_space: WB, plate.right_space: air, stiffener.side: [left, right]}
            value: [WB, air]

      - id: far_space
        title: The space on the other side of the plate
        value: plate.right_space at stiffener.plate if stiffener.side == 'left' else plate.left_space at stiffener.plate
        examples:
          - given: {plate.id: P, stiffener.plate: P, plate.left_space: WB, plate.right_space: air, stiffener.side: [left, right]}
            value: [air, WB]

      - id: near_is_twin
        title: The stiffener stands to starboard of a plate on the centreline
        value: plate_is_on_centreline at stiffener.plate and web_direction_y < 0
        examples:
          - given: {plate.id: [C, P], plate_is_on_centreline: [yes, no], stiffener.plate: [C, C, C, P], web_direction_y: [-1, 1, 0, -1]}
            value: [yes, no, no, no]

      - id: far_is_twin
        title: The stiffener stands to port of a plate on the centreline
        value: plate_is_on_centreline at stiffener.plate and web_direction_y > 0
        examples:
          - given: {plate.id: [C, P], plate_is_on_centreline: [yes, no], stiffener.plate: [C, C, C, P], web_direction_y: [1, -1, 0, 1]}
            value: [yes, no, no, no]
