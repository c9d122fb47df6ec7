# Plates are thin lines, and a longitudinal is its area at its centroid.
rules:
  - id: copies
    clause: S11.3.1
    title: Times that the plate counts in the whole section
    per: plate
    symbol: c
    value: 1 if plate.y1 == 0 and plate.y2 == 0 else 2
    examples:
      - {given: {plate.y1: [0 m, 0 m], plate.y2: [0 m, 5 m]}, value: [1, 2]}

  - id: plate_area
    clause: S11.3.1
    title: Area of the plate, both sides together
    per: plate
    symbol: A_p
    unit: m2
    value: copies * plate.thickness * sqrt((plate.y2 - plate.y1) ** 2 + (plate.z2 - plate.z1) ** 2)
    examples:
      - {given: {plate.y1: 1 m, plate.y2: 4 m, plate.z1: 2 m, plate.z2: 6 m, plate.thickness: 10 mm}, value: 0.1 m2}

  - id: plate_z
    clause: S11.3.1
    title: Centroid of the plate
    per: plate
    symbol: z_p
    value: (plate.z1 + plate.z2) / 2

  - id: profile_area
    clause: S11.3.1
    title: Area of the longitudinals, both sides together
    per: profile
    symbol: A_s
    unit: m2
    value: profile.number * profile.area * copies at profile.plate
    examples:
      - given: {plate.id: [girder, deck], copies: [1, 2], profile.plate: deck, profile.number: 10, profile.area: 50 cm2}
        value: 0.1 m2

  - id: area
    clause: S11.3.1
    title: Area of the section
    per: section
    symbol: A
    result: area
    value: sum(plate_area) + sum(profile_area)

  - id: neutral_axis
    clause: S11.3.1
    title: Neutral axis above the baseline
    per: section
    symbol: z_n
    unit: m
    result: neutral_axis
    value: (sum(plate_area * plate_z) + sum(profile_area * profile.z)) / area
    examples:
      - {given: {plate_area: 3 m2, plate.z1: 0 m, plate.z2: 4 m, profile_area: 1 m2, profile.z: 10 m}, value: 4 m}

  - id: plate_inertia
    clause: S11.3.1
    title: Moment of inertia of the plate about the neutral axis
    per: plate
    symbol: I_p
    unit: m4
    value: plate_area * ((plate_z - neutral_axis) ** 2 + (plate.z2 - plate.z1) ** 2 / 12)

  - id: inertia
    clause: S11.3.1
    title: Moment of inertia of the section
    per: section
    symbol: I
    unit: m4
    result: inertia
    value: sum(plate_inertia) + sum(profile_area * (profile.z - neutral_axis) ** 2)
    examples:
      - {given: {plate_area: 3 m2, plate.z1: 0 m, plate.z2: 4 m, profile_area: 1 m2, profile.z: 10 m}, value: 52 m4}

  - id: modulus
    clause: S11.3.1
    title: Section modulus
    per: section, fibre
    symbol: Z
    unit: m3
    result: modulus
    value: inertia / (ship.depth - neutral_axis if fibre.id == 'deck' else neutral_axis)
    examples:
      - {given: {inertia: 60 m4, ship.depth: 10 m, neutral_axis: 4 m}, value: [10 m3, 15 m3]}
