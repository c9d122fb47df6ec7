# The section properties in one state. Include with its name (state: gross or net) and the clause on section properties (clause).
# Plates, webs and flanges are rectangles. A flange is centred on its web, and overlaps are not deducted.
rules:
  - per: plate
    clause: ${clause}
    rules:
      - id: ${state}_plate_area
        title: Area of the plate in the hull girder, both sides, ${state}
        symbol: A_{p,${state}}
        unit: m2
        cases:
          - {when: not plate_is_effective, value: 0 m2}
          - value: (1 if plate_is_on_centreline else 2) * plate_length * ${state}_plating_thickness
        examples:
          - given:
              plate.effective: [yes, yes, no]
              plate_is_on_centreline: [no, yes, no]
              plate_length: 5 m
              ${state}_plating_thickness: [10 mm, 10 mm, missing]
            value: [0.1 m2, 0.05 m2, 0 m2]

      - id: ${state}_plate_vertical_inertia
        title: Inertia of the plate about the neutral axis, ${state}
        symbol: I_{y,p,${state}}
        unit: m4
        cases:
          - {when: not plate_is_effective, value: 0 m4}
          - value: >-
              ${state}_plate_area * (((plate.z1 + plate.z2) / 2 - ${state}_neutral_axis) ** 2
              + ((plate.z2 - plate.z1) ** 2 + (${state}_plating_thickness * plate_direction_y) ** 2) / 12)
        examples:
          - given:
              plate.effective: [yes, no]
              ${state}_plate_area: 2 m2
              ${state}_neutral_axis: 2 m
              ${state}_plating_thickness: 2000 mm
              plate_direction_y: 0.6
              plate.z1: 2 m
              plate.z2: 8 m
            value: [24.24 m4, 0 m4]

      - id: ${state}_plate_horizontal_inertia
        title: Inertia of the plate about the centreline, ${state}
        symbol: I_{z,p,${state}}
        unit: m4
        cases:
          - {when: not plate_is_effective, value: 0 m4}
          - value: >-
              ${state}_plate_area * (((plate.y1 + plate.y2) / 2) ** 2
              + ((plate.y2 - plate.y1) ** 2 + (${state}_plating_thickness * plate_direction_z) ** 2) / 12)
        examples:
          - given:
              plate.effective: [yes, no]
              ${state}_plate_area: 2 m2
              ${state}_plating_thickness: 2000 mm
              plate_direction_z: 0.6
              plate.y1: 2 m
              plate.y2: 8 m
            value: [56.24 m4, 0 m4]

  - per: stiffener
    clause: ${clause}
    when: stiffener_is_effective
    rules:
      - id: ${state}_stiffener_area
        title: Area of the stiffener in the hull girder, both sides, ${state}
        symbol: A_{s,${state}}
        unit: m2
        value: >-
          (1 if stiffener.y == 0 else 2)
          * profile_area(${state}_height, ${state}_web_thickness, ${state}_flange_width, ${state}_flange_thickness)
        examples:
          - given:
              stiffener_is_effective: yes
              stiffener.y: [0 m, 1 m]
              ${state}_height: 220 mm
              ${state}_web_thickness: 10 mm
              ${state}_flange_width: 100 mm
              ${state}_flange_thickness: 20 mm
            value: [40 cm2, 80 cm2]

      - id: ${state}_stiffener_lever
        title: Centroid of the stiffener from the line of its plate, ${state}
        symbol: e_{s,${state}}
        unit: mm
        value: >-
          ${state}_plate_thickness / 2
          + profile_centroid(${state}_height, ${state}_web_thickness, ${state}_flange_width, ${state}_flange_thickness)
        examples:
          - given:
              stiffener_is_effective: yes
              ${state}_plate_thickness: 16 mm
              ${state}_height: 220 mm
              ${state}_web_thickness: 10 mm
              ${state}_flange_width: 100 mm
              ${state}_flange_thickness: 20 mm
            value: 163 mm

      - id: ${state}_stiffener_z
        title: Centroid of the stiffener above the baseline, ${state}
        symbol: z_{s,${state}}
        unit: m
        value: stiffener.z + web_direction_z * ${state}_stiffener_lever
        examples:
          - given: {stiffener_is_effective: yes, stiffener.z: 2 m, web_direction_z: -0.5, "${state}_stiffener_lever": 200 mm}
            value: 1.9 m

      - id: ${state}_stiffener_vertical_inertia
        title: Inertia of the stiffener about the neutral axis, ${state}
        symbol: I_{y,s,${state}}
        unit: m4
        value: >-
          ${state}_stiffener_area * ((${state}_stiffener_z - ${state}_neutral_axis) ** 2
          + profile_spread(${state}_height, ${state}_web_thickness, ${state}_flange_width, ${state}_flange_thickness, web_direction_z))
        examples:
          - given:
              stiffener_is_effective: yes
              ${state}_stiffener_area: 2 m2
              ${state}_stiffener_z: 5 m
              ${state}_neutral_axis: 2 m
              ${state}_height: 3 m
              ${state}_web_thickness: 10 mm
              ${state}_flange_width: 0 mm
              ${state}_flange_thickness: 0 mm
              web_direction_z: 1
            value: 19.5 m4

      - id: ${state}_stiffener_horizontal_inertia
        title: Inertia of the stiffener about the centreline, ${state}
        symbol: I_{z,s,${state}}
        unit: m4
        value: >-
          ${state}_stiffener_area * ((stiffener.y + web_direction_y * ${state}_stiffener_lever) ** 2
          + profile_spread(${state}_height, ${state}_web_thickness, ${state}_flange_width, ${state}_flange_thickness, web_direction_y))
        examples:
          - given:
              stiffener_is_effective: yes
              ${state}_stiffener_area: 2 m2
              stiffener.y: 4.5 m
              ${state}_stiffener_lever: 1.5 m
              ${state}_height: 3 m
              ${state}_web_thickness: 10 mm
              ${state}_flange_width: 0 mm
              ${state}_flange_thickness: 0 mm
              web_direction_y: -1
            value: 19.5 m4

  - per: section
    clause: ${clause}
    rules:
      - id: ${state}_area
        title: Area of the section, ${state}
        symbol: A_{${state}}
        unit: m2
        result: ${state}_area
        value: sum(${state}_plate_area) + (sum(${state}_stiffener_area, stiffener_is_effective) if has_stiffeners else 0)
        examples:
          - given: {"${state}_plate_area": [1 m2, 2 m2], "${state}_stiffener_area": [0.5 m2, 7 m2], stiffener_is_effective: [yes, no]}
            value: 3.5 m2
          - {given: {"${state}_plate_area": [1 m2, 2 m2], has_stiffeners: no}, value: 3 m2}

      - id: ${state}_neutral_axis
        title: Neutral axis above the baseline, ${state}
        symbol: z_{n,${state}}
        unit: m
        result: ${state}_neutral_axis
        value: >-
          (sum(${state}_plate_area * (plate.z1 + plate.z2) / 2)
          + (sum(${state}_stiffener_area * ${state}_stiffener_z, stiffener_is_effective) if has_stiffeners else 0)) / ${state}_area
        examples:
          - given:
              ${state}_plate_area: 3 m2
              plate.z1: 1 m
              plate.z2: 3 m
              ${state}_stiffener_area: 2 m2
              ${state}_stiffener_z: 12 m
              stiffener_is_effective: yes
            value: 6 m
          - {given: {"${state}_plate_area": 3 m2, plate.z1: 1 m, plate.z2: 3 m, has_stiffeners: no}, value: 2 m}

      - id: ${state}_vertical_inertia
        title: Moment of inertia about the neutral axis, ${state}
        symbol: I_{y,${state}}
        unit: m4
        result: ${state}_vertical_inertia
        value: >-
          sum(${state}_plate_vertical_inertia)
          + (sum(${state}_stiffener_vertical_inertia, stiffener_is_effective) if has_stiffeners else 0)
        examples:
          - given:
              ${state}_plate_vertical_inertia: [10 m4, 20 m4]
              ${state}_stiffener_vertical_inertia: [5 m4, 7 m4]
              stiffener_is_effective: [yes, no]
            value: 35 m4
          - {given: {"${state}_plate_vertical_inertia": [10 m4, 20 m4], has_stiffeners: no}, value: 30 m4}

      - id: ${state}_horizontal_inertia
        title: Moment of inertia about the centreline, ${state}
        symbol: I_{z,${state}}
        unit: m4
        result: ${state}_horizontal_inertia
        value: >-
          sum(${state}_plate_horizontal_inertia)
          + (sum(${state}_stiffener_horizontal_inertia, stiffener_is_effective) if has_stiffeners else 0)
        examples:
          - given:
              ${state}_plate_horizontal_inertia: [10 m4, 20 m4]
              ${state}_stiffener_horizontal_inertia: [5 m4, 7 m4]
              stiffener_is_effective: [yes, no]
            value: 35 m4
          - {given: {"${state}_plate_horizontal_inertia": [10 m4, 20 m4], has_stiffeners: no}, value: 30 m4}
