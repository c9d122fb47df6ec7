# The static and the dynamic pressure of liquid at a longitudinal.
rules:
  - per: plate, condition, face, load_case, phase
    clause: Ch 4 Sec 6 [1.3.1]
    when: face_load in ['liquid']
    rules:
      - id: reference_point
        title: The corner of the tank where V_j is greatest
        calculator: farthest_corner
        with:
          structure: structure
          section: section.id
          space: face_space
          towards_y: a_Y
          towards_z: a_Z + g
          member: corner_member at face_space
          twin: faces_starboard_twin

      - id: reference_x
        title: Reference point, from the aft end
        symbol: x_0
        value: (centre_x at face_space) + (0.5 if a_X > 0 else -0.5) * (top_length at face_space)
        equivalent: {"a_X >= 0": The pressure has x_0 only as a factor of a_X.}
        examples:
          - given: {face.id: left, load_case.id: HSM, face_load: liquid, face_space: space1, centre_x: 95 m, top_length: 30 m, a_X: [0.2 m/s2, -0.2 m/s2]}
            value: [110 m, 80 m]

  - id: has_ullage
    clause: Ch 4 Sec 6 [1.3.1]
    title: The space is a cargo tank or a ballast hold
    per: space
    value: space.kind in ['cargo_oil', 'ballast_hold']

  - per: condition
    clause: Ch 4 Sec 6 [1.3.1]
    rules:
      - {id: ullage_pitch, title: "Pitch angle for the ullage factor, in radians", symbol: \varphi_u, readings: [H16], value: pitch_angle in rad}
      - {id: ullage_roll, title: "Roll angle for the ullage factor, in radians", symbol: \theta_u, readings: [H16], value: roll_angle in rad}

  - per: plate, face
    clause: Ch 4 Sec 6 [1.3.1]
    rules:
      - {id: tank_top, title: "Top of the tank on this face, above the baseline", symbol: "z_{top}", readings: [H16], value: outline.greatest_z at face_space}
      - {id: tank_top_breadth, title: Breadth of the top of the tank on this face, symbol: "b_{top}", value: top_breadth at face_space}

  - id: liquid_static_pressure
    clause: Ch 4 Sec 6 [1.2.6]
    title: Static pressure of the liquid
    per: detail, condition, face
    when: side_load == 'liquid'
    symbol: P_{ls}
    unit: kPa
    value: (liquid_density at side_space) * g * ((tank_top at attached_plate) - load_z)
    examples:
      - {given: {side_load: liquid, side_space: space1, attached_plate: plate1, liquid_density: 0.9 t/m^3, tank_top: 18 m, load_z: 8 m}, value: 88.29 kPa}

  - per: detail, condition, face, load_case, phase
    clause: Ch 4 Sec 6 [1.3.1]
    when: side_load == 'liquid'
    rules:
      - id: liquid_head
        title: Height of the reference point above the longitudinal
        symbol: h_0
        value: (reference_point.z at attached_plate) - load_z

      - id: longitudinal_ullage_factor
        title: Ullage factor along the ship
        symbol: f_{ull-l}
        cases:
          - {when: has_ullage at side_space, value: "min(0.5 + abs(liquid_head) / ((top_length at side_space) * ullage_pitch), 1)"}
          - {value: 1}
        examples:
          - given:
              {face.id: left, load_case.id: HSM, side_load: liquid, side_space: space1, has_ullage: yes, top_length: 25 m, ullage_pitch: 0.04,
               liquid_head: [-0.2 m, 3 m]}
            value: [0.7, 1]
          - {given: {side_load: liquid, side_space: space1, has_ullage: no}, value: 1}

      - id: transverse_ullage_factor
        title: Ullage factor across the ship
        symbol: f_{ull-t}
        cases:
          - {when: has_ullage at side_space, value: "min(0.5 + abs(liquid_head) / ((tank_top_breadth at attached_plate) * ullage_roll), 1)"}
          - {value: 1}
        examples:
          - given:
              {face.id: left, load_case.id: HSM, side_load: liquid, side_space: space1, has_ullage: yes, attached_plate: plate1,
               tank_top_breadth: 10 m, ullage_roll: 0.1, liquid_head: [0.3 m, 3 m]}
            value: [0.8, 1]
          - {given: {side_load: liquid, side_space: space1, has_ullage: no}, value: 1}

      - id: liquid_dynamic_pressure
        title: Dynamic pressure of the liquid
        symbol: P_{ld}
        unit: kPa
        value: >-
          (liquid_density at side_space) * ((a_Z at attached_plate) * liquid_head
          + longitudinal_ullage_factor * (a_X at attached_plate) * ((reference_x at attached_plate) - load_x)
          + transverse_ullage_factor * (a_Y at attached_plate) * ((reference_point.y at attached_plate) - load_y))
        examples:
          - given:
              {side_load: liquid, side_space: space1, attached_plate: plate1, liquid_density: 0.9 t/m^3, a_X: 0.2 m/s2, a_Y: -1 m/s2, a_Z: 0.5 m/s2,
               reference_x: 110 m, reference_point.y: 0 m, reference_point.z: 18 m, load_x: 100 m, load_y: 5 m, load_z: 8 m,
               longitudinal_ullage_factor: 0.7, transverse_ullage_factor: 0.8}
            value: 9.36 kPa
