# A structure for an edition that can do without one: a detail may name its stiffener, and the second opinion takes the
# section in place of common/second-opinion/typed-section.yaml. Set optional_structure in the header. Include with a clause,
# and with the scantlings that the edition's stresses rest on (state: net or gross).
include:
  - {file: structure/places.yaml, with: {clause: "${clause}"}}
  - {file: structure/profiles.yaml, with: {net_clause: "${clause}", profile_clause: "${clause}", bulb_clause: "${clause}"}}
  - file: structure/${state}.yaml
    with: {clause: "${clause}", net_clause: "${clause}", profile_clause: "${clause}", bulb_clause: "${clause}"}
  - {file: structure/screens.yaml, with: {clause: "${clause}"}}

rules:
  - clause: ${clause}
    per: stiffener
    rules:
      - id: flange_y
        title: Top of the profile, from the centreline
        symbol: y_f
        unit: m
        value: stiffener.y + web_direction_y * (${state}_plate_thickness / 2 + ${state}_height)
        examples:
          - {given: {stiffener.y: 1 m, web_direction_y: -0.5, "${state}_plate_thickness": 20 mm, "${state}_height": 390 mm}, value: 0.8 m}

      - id: flange_z
        title: Top of the profile, above the baseline
        symbol: z_f
        unit: m
        value: stiffener.z + web_direction_z * (${state}_plate_thickness / 2 + ${state}_height)
        examples:
          - {given: {stiffener.z: 1 m, web_direction_z: -0.5, "${state}_plate_thickness": 20 mm, "${state}_height": 390 mm}, value: 0.8 m}

  - clause: ${clause}
    per: detail
    when: given(stiffener)
    rules:
      - {id: section_x, title: Position of the detail's section, symbol: x_s, unit: m, value: section.x at stiffener}

      - id: detail_lies_on_its_stiffener
        title: The detail's coordinates are those of its stiffener
        force: screen
        only_with: structure
        otherwise: The detail names no stiffener.
        require: >-
          either(abs(abs(y) - abs(flange_y at stiffener)), 0 m) <= 1 m and either(abs(z - flange_z at stiffener), 0 m) <= 1 m
          and either(abs(x - section_x) / ship.length, 0) <= 0.1
        message: The detail lies over 1 m from the stiffener {stiffener}, or over a tenth of the length from its section.
        evidence: The stiffener and its section stand for the detail's own.
        examples:
          - given: {stiffener.id: S, stiffener: [S, S, S, S, S, S, missing], flange_y: 5 m, flange_z: 20 m, section.x: 100 m, ship.length: 200 m,
                    y: [-4 m, missing, 3.99 m, 5 m, 5 m, 6 m, 5 m], z: [19 m, missing, 20 m, 18.99 m, 20 m, 21 m, 20 m],
                    x: [80 m, missing, 100 m, 100 m, 79.9 m, 120 m, 100 m]}
            status: [pass, pass, review, review, review, pass, not_applicable]

  - clause: ${clause}
    rules:
      - id: offset_from_midship
        title: Distance of the section from amidships, in ship lengths
        per: section
        symbol: u_s
        value: abs(section.x / ship.length - 0.5)
        examples:
          - {given: {section.x: [60 m, 120 m], ship.length: 200 m}, value: [0.2, 0.1]}

      - id: has_midship_section
        title: The structure has a section from 0.3 to 0.7 L
        value: either(any(offset_from_midship <= 0.2), false)
        examples:
          - {given: {offset_from_midship: [0.2, 0.4]}, value: yes}
          - {given: {offset_from_midship: 0.201}, value: no}
          - {given: {offset_from_midship: missing}, value: no}

      - id: girder_inertia
        title: Moment of inertia for vertical bending
        symbol: I_{y,ref}
        unit: m4
        cases:
          - {when: has_midship_section, value: "${state}_vertical_inertia at least(offset_from_midship)", title: From the structure}
          - {value: ship.vertical_inertia}
        examples:
          - {given: {offset_from_midship: [0.1, 0], "${state}_vertical_inertia": [1 m4, 2 m4], ship.vertical_inertia: 3 m4}, value: 2 m4}
          - {given: {ship.vertical_inertia: 3 m4}, value: 3 m4}

      - id: girder_lateral_inertia
        title: Moment of inertia for horizontal bending
        symbol: I_{z,ref}
        unit: m4
        cases:
          - {when: has_midship_section, value: "${state}_horizontal_inertia at least(offset_from_midship)", title: From the structure}
          - {value: ship.horizontal_inertia}
        examples:
          - {given: {offset_from_midship: [0.1, 0], "${state}_horizontal_inertia": [1 m4, 2 m4], ship.horizontal_inertia: 3 m4}, value: 2 m4}
          - {given: {ship.horizontal_inertia: 3 m4}, value: 3 m4}

      - id: girder_neutral_axis
        title: Height of the neutral axis
        symbol: z_{n,ref}
        unit: m
        cases:
          - {when: has_midship_section, value: "${state}_neutral_axis at least(offset_from_midship)", title: From the structure}
          - {value: "either(ship.neutral_axis, 0.45 * ship.depth)"}
        examples:
          - {given: {offset_from_midship: [0.1, 0], "${state}_neutral_axis": [7 m, 8 m], ship.neutral_axis: 9 m}, value: 8 m}
          - {given: {ship.depth: 20 m}, value: 9 m}

      - id: typed_inertia_fits_the_section
        title: The typed inertia is that of the midship section
        force: screen
        only_with: structure
        when: has_midship_section and given(ship.vertical_inertia)
        otherwise: The inertia is not typed, or the structure has no section amidships.
        require: within(ship.vertical_inertia, girder_inertia, 15 %)
        message: The ship's vertical_inertia is {ship.vertical_inertia}, and the structure gives {girder_inertia}.
        evidence: The structure is complete, and the typed inertia is not used.
        examples:
          - {given: {has_midship_section: yes, ship.vertical_inertia: 115 m4, girder_inertia: 100 m4}, status: pass}
          - {given: {has_midship_section: yes, ship.vertical_inertia: 115.1 m4, girder_inertia: 100 m4}, status: review}
          - {given: {has_midship_section: yes}, status: not_applicable}

  - clause: ${clause}
    per: detail
    rules:
      - id: place_x
        title: The detail's distance from the aft end, or else its section's
        symbol: x_d
        cases: [{when: given(stiffener) and not given(x), value: section_x}, {value: x}]
        examples:
          - {given: {stiffener: S, x: [1 m, missing], section_x: 2 m}, value: [1 m, 2 m]}

      - id: place_y
        title: The detail's distance from the centreline, or else its stiffener's
        symbol: y_d
        cases: [{when: given(stiffener) and not given(y), value: flange_y at stiffener}, {value: y}]
        examples:
          - {given: {stiffener.id: S, stiffener: S, y: [1 m, missing], flange_y: 2 m}, value: [1 m, 2 m]}

      - id: place_z
        title: The detail's height, or else its stiffener's
        symbol: z_d
        cases: [{when: given(stiffener) and not given(z), value: flange_z at stiffener}, {value: z}]
        examples:
          - {given: {stiffener.id: S, stiffener: S, z: [1 m, missing], flange_z: 2 m}, value: [1 m, 2 m]}
