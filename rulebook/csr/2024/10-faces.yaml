# What loads each face of a plate, and the accelerations at the centre of that load.
axes:
  face:
    clause: Ch 9 Sec 4 [4.1.1]
    title: Face of the plate
    members: [left, right]

rules:
  - per: plate, face
    clause: Ch 9 Sec 4 [4.1.1]
    rules:
      - id: face_space
        title: Space on this face
        value: plate.left_space if face.id == 'left' else plate.right_space
        examples:
          - {given: {plate.left_space: W, plate.right_space: sea}, value: [W, sea]}

      - id: face_inclination
        clause: Ch 4 Sec 6
        title: Angle of the face, from 0° on a floor to 180° overhead
        symbol: \alpha_{face}
        unit: deg
        value: atan2(abs(plate.z2 - plate.z1), plate.y2 - plate.y1 if face.id == 'left' else plate.y1 - plate.y2)
        examples:
          - {given: {plate.y1: 10 m, plate.z1: 2 m, plate.y2: 14 m, plate.z2: 6 m}, value: [45 deg, 135 deg]}

      - id: lies_between_twins
        title: The plate parts a port space from its starboard twin
        per: plate
        value: plate.y1 == 0 and plate.y2 == 0 and not either(space.across_centreline at plate.left_space, true)
        examples:
          - given:
              {space.id: [P, A], space.across_centreline: [no, yes], plate.left_space: [P, A, air, P, P],
               plate.y1: [0 m, 0 m, 0 m, 0 m, 3 m], plate.y2: [0 m, 0 m, 0 m, 3 m, 0 m]}
            value: [yes, no, no, no, no]

      - id: faces_starboard_twin
        title: The face is in the starboard twin
        value: lies_between_twins and face.id == ('left' if plate.z2 > plate.z1 else 'right')
        equivalent: {"plate.z2 >= plate.z1": A plate on the centreline is never level.}
        examples:
          - {given: {lies_between_twins: [yes, yes, no], plate.z1: [0 m, 2 m, 0 m], plate.z2: [2 m, 0 m, 2 m]}, value: [yes, no, no, yes, no, no]}

  - id: face_load
    clause: Ch 9 Sec 4 [4.1.1]
    title: What loads the face
    per: plate, condition, face
    cases:
      - {when: face_space == 'sea', value: "'sea'"}
      - {when: face_space == 'air', clause: "Ch 4 Sec 5 [2.1.1]", value: "'nothing'"}
      - {when: plate.left_space == plate.right_space and not lies_between_twins, title: One space on both faces, value: "'nothing'"}
      - when: ship.type == 'bulk_carrier' and plate.member == 'deck' and (contents at face_space) == 'liquid'
        title: The deck of a bulk carrier takes no pressure of liquid
        value: "'nothing'"
      - {value: contents at face_space}
    examples:
      - given:
          {ship.type: bulk_carrier, space.id: W, contents: liquid, plate.member: [bilge, deck, stringer, centreline_bulkhead],
           lies_between_twins: [no, no, no, yes], plate.left_space: W, plate.right_space: [sea, air, W, W]}
        value: [liquid, sea, nothing, nothing, nothing, nothing, liquid, liquid]
      - {given: {ship.type: oil_tanker, space.id: W, contents: liquid, plate.member: deck, plate.left_space: W, plate.right_space: air}, value: [liquid, nothing]}

  - per: plate, condition, face
    clause: Ch 4 Sec 6
    when: face_load in ['liquid', 'dry bulk']
    rules:
      - id: load_centre_y
        title: Centre of the load, from the centreline
        symbol: y_G
        cases:
          - {when: space.across_centreline at face_space, value: 0 m}
          - {when: faces_starboard_twin, value: -(shape.centroid_y at face_space)}
          - {value: shape.centroid_y at face_space}
        examples:
          - given: {face_load: liquid, face_space: space1, space.across_centreline: no, shape.centroid_y: 7 m, faces_starboard_twin: [yes, no]}
            value: [-7 m, 7 m]
          - {given: {face_load: dry bulk, face_space: space1, space.across_centreline: yes}, value: 0 m}

      - id: load_centre_z
        title: Centre of the load, above the baseline
        symbol: z_G
        cases:
          - when: face_load == 'dry bulk' and condition.kind == 'alternate_load'
            title: A hold that is partly filled
            readings: [H17]
            value: (outline.least_z at face_space) + (heap_height at face_space) / 2
          - {value: centre_z at face_space}
        examples:
          - given: {face_load: [dry bulk, liquid], condition.kind: alternate_load, face_space: space1, outline.least_z: 2 m, heap_height: 10 m, centre_z: 13 m}
            value: [7 m, 13 m]

  - per: plate, condition, face, load_case, phase
    when: face_load in ['liquid', 'dry bulk']
    rules:
      - id: a_X
        clause: Ch 4 Sec 3 [3.2.2]
        title: Acceleration along the ship, at the centre of the load
        symbol: a_X
        unit: m/s2
        value: >-
          phase.sign * (-C_XG * g * sin(pitch_angle) + C_XS * surge_acceleration
          + C_XP * pitch_acceleration * (load_centre_z - rotation_centre))
        examples:
          - given:
              {face.id: left, load_case.id: OST-S, face_load: liquid, f_T: 0.6, pitch_angle: 1.6943 deg, surge_acceleration: 0.1377777 m/s2,
               pitch_acceleration: 0.00932862 1/s2, load_centre_z: 14 m, rotation_centre: 9.75 m}
            value: [0.07440408 m/s2, -0.07440408 m/s2]

      - id: a_Y
        clause: Ch 4 Sec 3 [3.2.3]
        title: Acceleration across the ship, at the centre of the load
        symbol: a_Y
        unit: m/s2
        value: >-
          phase.sign * (C_YG * g * sin(roll_angle) + C_YS * sway_acceleration
          - C_YR * roll_acceleration * (load_centre_z - rotation_centre))
        examples:
          - given:
              {face.id: left, load_case.id: BSP-S, face_load: liquid, f_T: 0.6, roll_angle: 4.76479 deg, sway_acceleration: 0.1999298 m/s2,
               roll_acceleration: 0.02513179 1/s2, load_centre_z: 14 m, rotation_centre: 9.75 m}
            value: [0.3849507 m/s2, -0.3849507 m/s2]

      - id: a_Z
        clause: Ch 4 Sec 3 [3.2.4]
        title: Acceleration upwards, at the centre of the load
        symbol: a_Z
        unit: m/s2
        value: >-
          phase.sign * (C_ZH * heave_acceleration + C_ZR * roll_acceleration * load_centre_y
          - C_ZP * pitch_acceleration * ((centre_x at face_space) - 0.45 * ship.length))
        examples:
          - given:
              {face.id: left, load_case.id: OST-S, face_load: liquid, f_T: 0.6, heave_acceleration: 0.7280051 m/s2, roll_acceleration: 0.02513179 1/s2,
               pitch_acceleration: 0.00932862 1/s2, load_centre_y: 7 m, face_space: space1, centre_x: 150 m, ship.length: 240 m}
            value: [-0.1390679 m/s2, 0.1390679 m/s2]

  - per: detail, face
    clause: Ch 9 Sec 4 [4.1.1]
    rules:
      - {id: side_space, title: Space on this face of the longitudinal's plate, value: face_space at attached_plate}
      - {id: side_load, title: What loads this face of the longitudinal's plate, per: "detail, condition, face", value: face_load at attached_plate}

      - id: detail_lies_in_space
        title: The connection lies within the spaces on both faces of its plate
        force: validity
        when: side_space not in ['sea', 'air']
        otherwise: The face is in the sea or the air.
        require: (space.aft_end at side_space) <= load_x <= (space.fore_end at side_space)
        message: >-
          The middle of the span, at {load_x}, lies beyond the ends of the space {side_space}. Correct x, or name a section
          that cuts the spaces at the connection.
        examples:
          - given: {face.id: left, side_space: space1, space.aft_end: 80 m, space.fore_end: 110 m, load_x: [79.9 m, 80 m, 110 m, 110.1 m]}
            status: [fail, pass, pass, fail]
          - {given: {side_space: sea}, status: not_applicable}
