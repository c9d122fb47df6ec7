# The section and the details' places for the second opinion, as they are typed. Include with a clause.
# An edition that reads a structure includes structure/optional.yaml in its place.
rules:
  - clause: ${clause}
    rules:
      - {id: girder_inertia, title: Moment of inertia for vertical bending, symbol: "I_{y,ref}", value: ship.vertical_inertia}
      - {id: girder_lateral_inertia, title: Moment of inertia for horizontal bending, symbol: "I_{z,ref}", value: ship.horizontal_inertia}
      - id: girder_neutral_axis
        title: Height of the neutral axis
        symbol: z_{n,ref}
        value: either(ship.neutral_axis, 0.45 * ship.depth)
        examples:
          - {given: {ship.depth: 20 m}, value: 9 m}

  - clause: ${clause}
    per: detail
    rules:
      - {id: place_x, title: The detail's distance from the aft end, symbol: x_d, value: x}
      - {id: place_y, title: The detail's distance from the centreline, symbol: y_d, value: y}
      - {id: place_z, title: The detail's height, symbol: z_d, value: z}
