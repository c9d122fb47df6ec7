# The static and the dynamic pressure of dry bulk at a longitudinal.
functions:
  - id: surface_of_heap
    clause: Ch 4 Sec 6 [2.3.2]
    title: Height of the heap above the inner bottom
    symbol: h_C
    parameters: {y: m, h_CL: m, b_H: m, b_2: m, slope: "-"}
    symbols: {h_CL: "h_{C-CL}", b_H: B_H, b_2: B_2, slope: t_\psi}
    cases:
      # A root may be given a few millimetres outside the side of the hold.
      - {when: "min(y, b_H / 2) <= b_2 / 2", value: "h_CL - max(y - b_H / 4, 0) * slope"}
      - {value: 0 m}
    examples:
      - {given: {y: 5 m, h_CL: 9 m, b_H: 40 m, b_2: 36 m, slope: 0.3}, value: 9 m}
      - {given: {y: 18 m, h_CL: 9 m, b_H: 40 m, b_2: 36 m, slope: 0.3}, value: 6.6 m}
      - {given: {y: 18.1 m, h_CL: 9 m, b_H: 40 m, b_2: 36 m, slope: 0.3}, value: 0 m}
      - {given: {y: 20.004 m, h_CL: 9 m, b_H: 40 m, b_2: 40 m, slope: 0.3}, value: 5.9988 m}

rules:
  - id: repose
    clause: Ch 4 Sec 6
    title: Angle of repose
    per: condition
    symbol: \psi
    value: ore_repose if condition.kind == 'alternate_load' else usual_repose
    examples:
      - {given: {condition.kind: [full_load, alternate_load]}, value: [30 deg, 35 deg]}

  - per: plate, condition, face
    when: face_load == 'dry bulk'
    rules:
      - id: K_C
        clause: Ch 4 Sec 6
        title: Coefficient of the cargo's pressure on the face
        symbol: K_C
        cases:
          - {when: face_inclination <= 90 deg, value: cos(face_inclination) ** 2 + (1 - sin(repose)) * sin(face_inclination) ** 2}
          - {when: face_inclination <= 120 deg, value: (1 - sin(repose)) * sin(face_inclination) ** 2}
          - {value: "max(0.75 * (1 - sin(repose)) * (1 - (face_inclination - 120 deg) / (60 deg - repose)), 0)"}
        equivalent: {"face_inclination < 90 deg": The branches meet., "face_inclination < 120 deg": The branches meet.}
        examples:
          - given: {face.id: left, face_load: dry bulk, repose: 35 deg, face_inclination: [40 deg, 89.2 deg, 90.8 deg, 119 deg, 121 deg, 135 deg, 150 deg]}
            value: [0.763012, 0.4265354, 0.4263404, 0.3261968, 0.307025, 0.1279271, 0]

      - id: bulk_density
        clause: Ch 4 Sec 6 [2.3.3]
        title: Density of the dry bulk
        symbol: \rho_C
        unit: t/m^3
        cases:
          - {when: condition.kind == 'alternate_load', value: alternate_density}
          - {value: (space.homogeneous_mass at face_space) / (space.volume at face_space)}
        examples:
          - given:
              {face.id: left, face_load: dry bulk, face_space: space1, condition.kind: [full_load, alternate_load], space.homogeneous_mass: 16000 t,
               space.volume: 20000 m^3}
            value: [0.8 t/m^3, 3 t/m^3]

  - per: plate, face
    clause: Ch 4 Sec 6 [2.3.2]
    rules:
      - {id: hold_floor, title: "Floor of the hold on this face, above the baseline", symbol: "h_{DB}", value: outline.least_z at face_space}
      - {id: hold_level_surface, clause: "Ch 4 Sec 6 [2.3.1]", title: Level surface of the hold on this face, symbol: "z_{C,full}", value: level_surface at face_space}
      - {id: hold_heap_height, title: Height of the heap on this face, symbol: "h_{C-CL}", value: heap_height at face_space}
      - {id: hold_breadth, title: Breadth of the hold on this face, symbol: B_H, value: B_H at face_space}
      - {id: hold_heap_breadth, title: Breadth of the heap on this face, symbol: B_2, value: B_2 at face_space}

  - per: detail, condition, face
    when: side_load == 'dry bulk'
    rules:
      - id: cargo_surface
        clause: Ch 4 Sec 6
        title: Surface of the cargo over the longitudinal, above the baseline
        symbol: z_C
        cases:
          - when: condition.kind == 'alternate_load'
            title: A heap
            value: >-
              (hold_floor at attached_plate) + surface_of_heap(load_y, hold_heap_height at attached_plate,
              hold_breadth at attached_plate, hold_heap_breadth at attached_plate, heap_slope)
          - {title: A full hold, value: hold_level_surface at attached_plate}
        examples:
          - given:
              {face.id: left, side_load: dry bulk, attached_plate: plate1, condition.kind: [full_load, alternate_load], hold_level_surface: 22 m,
               hold_floor: 2 m, hold_heap_height: 9 m, hold_breadth: 40 m, hold_heap_breadth: 36 m, heap_slope: 0.3, load_y: 15 m}
            value: [22 m, 9.5 m]

      - id: bulk_static_pressure
        clause: Ch 4 Sec 6 [2.4.2]
        title: Static pressure of the dry bulk
        symbol: P_{bs}
        unit: kPa
        value: (bulk_density at attached_plate) * g * (K_C at attached_plate) * max(cargo_surface - load_z, 0)
        examples:
          - given: {face.id: left, side_load: dry bulk, attached_plate: plate1, bulk_density: 3 t/m^3, K_C: 0.5, cargo_surface: 12 m, load_z: [2 m, 13 m]}
            value: [147.15 kPa, 0 kPa]

      - id: bulk_dynamic_pressure
        clause: Ch 4 Sec 6 [2.4.3]
        title: Dynamic pressure of the dry bulk
        per: detail, condition, face, load_case, phase
        symbol: P_{bd}
        unit: kPa
        cases:
          - when: load_z <= cargo_surface
            value: >-
              (bulk_density at attached_plate) * (0.25 * (a_X at attached_plate) * ((centre_x at side_space) - load_x)
              - 0.25 * (a_Y at attached_plate) * load_y
              + 0.5 * (K_C at attached_plate) * (a_Z at attached_plate) * (cargo_surface - load_z))
          - {title: Above the cargo, value: 0 kPa}
        examples:
          - given:
              {face.id: left, load_case.id: HSM, phase.id: case 1, side_load: dry bulk, side_space: space1, attached_plate: plate1,
               bulk_density: 3 t/m^3, K_C: 0.5, a_X: 0.2 m/s2, a_Y: -1 m/s2, a_Z: 0.8 m/s2, centre_x: 104 m, load_x: 100 m, load_y: 8 m,
               cargo_surface: 12 m, load_z: [2 m, 12 m, 12.1 m]}
            value: [12.6 kPa, 6.6 kPa, 0 kPa]
