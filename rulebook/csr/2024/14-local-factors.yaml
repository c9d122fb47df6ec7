# The stiffener as a beam: its modulus, and the factors for an unsymmetric flange and for the displacement at a bulkhead.
rules:
  - per: detail
    clause: Ch 9 Sec 4 [4.1.1]
    rules:
      - {id: spacing, clause: "Ch 3 Sec 7 [1.2.1]", title: Spacing of the longitudinals, symbol: s, value: stiffener.spacing at stiffener}

      - id: effective_breadth
        title: Effective breadth of the attached plate
        symbol: b_{eff}
        unit: mm
        where: {r: span / spacing * (1 - 1 / sqrt(3))}
        cases:
          - {when: r >= 1, value: "spacing * min(1.04 / (1 + 3 / r ** 1.35), 1)"}
          - {value: 0.26 * r * spacing, readings: [H19]}
        equivalent: {"effective_breadth.r > 1": The branches meet.}
        examples:
          - given: {spacing: 800 mm, span: [4 m, 1.9 m, 1.885 m, 50 m]}
            value: [397.6026 mm, 208.7983 mm, 207.1406 mm, 800 mm]
            tolerance: 1e-6

      - id: effective_modulus
        title: Net modulus at the top of the profile, with the effective breadth of plate
        symbol: Z_{eff}
        unit: cm^3
        readings: [H10]
        value: >-
          profile_modulus(net_height at stiffener, net_web_thickness at stiffener, net_flange_width at stiffener,
          net_flange_thickness at stiffener, net_plate_thickness at stiffener, effective_breadth)

  - per: stiffener
    clause: Ch 9 Sec 4 [5.1.1]
    when: stiffener.profile != 'flat_bar'
    rules:
      - id: full_modulus
        title: Net modulus at the top of the profile, with a plate as broad as the spacing
        symbol: Z_{n50}
        unit: cm^3
        value: profile_modulus(net_height, net_web_thickness, net_flange_width, net_flange_thickness, net_plate_thickness, stiffener.spacing)

      - id: flange_eccentricity
        title: Eccentricity of the flange
        symbol: \beta_f
        value: 1 - 2 * net_flange_offset / net_flange_width
        examples:
          - {given: {stiffener.profile: angle, net_flange_offset: 5 mm, net_flange_width: 100 mm}, value: 0.9}

      - id: web_share
        title: The web's share of the modulus
        symbol: \psi_z
        value: net_web_height ** 2 * net_web_thickness / (4 * full_modulus)
        examples:
          - given:
              {stiffener.profile: angle, net_height: 100 mm, net_web_height: 100 mm, net_web_thickness: 20 mm, net_flange_width: 0 mm,
               net_flange_thickness: 0 mm, net_plate_thickness: 0 mm, stiffener.spacing: 800 mm}
            value: 1.5
            source: A bare web has the modulus h² t / 6
          - {given: {stiffener.profile: angle, net_web_height: 300 mm, net_web_thickness: 10 mm, full_modulus: 750 cm^3}, value: 0.3}

      - id: flange_restraint
        title: Denominator of η, which is the same for every span
        symbol: D_\eta
        unit: m^4
        value: >-
          net_flange_width ** 3 * net_flange_thickness * net_height ** 2
          * (4 * net_height / net_web_thickness ** 3 + stiffener.spacing / net_plate_thickness ** 3)
        examples:
          - given:
              {stiffener.profile: angle, net_flange_width: 100 mm, net_flange_thickness: 15 mm, net_height: 300 mm, net_web_thickness: 10 mm,
               stiffener.spacing: 800 mm, net_plate_thickness: 20 mm}
            value: 1.755 m^4

  - per: detail
    clause: Ch 9 Sec 4 [5.1.1]
    rules:
      - id: flange_flexibility
        title: Flexibility of the flange over the span
        when: profile != 'flat_bar'
        symbol: \lambda
        where: {eta: span ** 4 / (flange_restraint at stiffener)}
        value: 3 * (1 + eta / 280) / (1 + eta / 40)
        examples:
          - {given: {profile: angle, stiffener: stiffener1, span: 4 m, flange_restraint: 1.6 m^4}, value: 0.9428571}

      - id: K_n
        title: Stress concentration factor for an unsymmetric flange
        symbol: K_n
        cases:
          - {when: profile == 'flat_bar', value: 1}
          - value: >-
              (1 + flange_flexibility * (flange_eccentricity at stiffener) ** 2)
              / (1 + flange_flexibility * (flange_eccentricity at stiffener) ** 2 * (web_share at stiffener))
        examples:
          - {given: {profile: [angle, flat_bar], stiffener: stiffener1, flange_flexibility: 1.25, flange_eccentricity: 0.8, web_share: 0.25}, value: [1.5, 1]}

  - clause: Ch 9 Sec 4 [4.2.4]
    rules:
      - id: centreline_girder_factor
        title: Factor at the centreline girder
        per: section
        symbol: K_{d,CL}
        value: 1.15 if any(plate.member == 'centreline_bulkhead') else 1.3
        examples:
          - {given: {plate.member: [deck, centreline_bulkhead]}, value: 1.15}
          - {given: {plate.member: deck}, value: 1.3}

      - id: lowest_stringer
        title: Outer end of the lowest stringer, above the baseline
        per: section
        symbol: z_{str}
        cases:
          - {when: any(plate.member == 'stringer'), value: "least(plate.z1 if plate.y1 > plate.y2 else plate.z2, plate.member == 'stringer')"}
          - {value: "undefined('the section has no stringer, from which the factor K_d of a side longitudinal is measured')"}
        equivalent: {"plate.y1 >= plate.y2": A stringer is never upright.}
        examples:
          - {given: {plate.member: [stringer, stringer, bilge], plate.y1: 15 m, plate.y2: 13 m, plate.z1: [5 m, 9 m, 0 m], plate.z2: 4 m}, value: 5 m}
          - {given: {plate.member: stringer, plate.y1: 13 m, plate.y2: 15 m, plate.z1: 4 m, plate.z2: 5 m}, value: 5 m}
          - {given: {plate.member: deck}, status: error}

      - id: is_at_bottom_of_bulkhead
        title: The connection is that of a bottom longitudinal to a bulkhead
        per: detail
        value: support == 'bulkhead' and member == 'bottom_shell'

      - per: detail
        when: is_at_bottom_of_bulkhead
        rules:
          - id: girders
            title: The double bottom girders on either side of the longitudinal
            calculator: shell_junctions
            with: {structure: structure, section: section, member: "'double_bottom_girder'", y: load_y}

          - id: bottom_displacement_factor
            title: Factor for relative displacement, at the bottom
            symbol: K_{d,bottom}
            readings: [H12]
            where:
              K_in: (centreline_girder_factor at section) if girders.inboard_y == 0 else 1.15
            cases:
              - when: girders.count == 0
                value: undefined('the section has no double bottom girder, from which the factor K_d of a bottom longitudinal is measured')
              - when: given(girders.outboard_y)
                title: Between two girders
                value: >-
                  interpolate(load_y, (girders.inboard_y, K_in), ((girders.inboard_y + girders.outboard_y) / 2, 1.5),
                  (girders.outboard_y, 1.15))
              - {title: Beyond the last girder, value: K_in}
            examples:
              - given:
                  {support: bulkhead, member: bottom_shell, section: section1, centreline_girder_factor: 1.3, girders.count: 2,
                   girders.inboard_y: [0 m, 0 m, -4 m, 8 m], girders.outboard_y: [8 m, 8 m, 4 m, missing], load_y: [2 m, 7 m, 0 m, 9 m]}
                value: [1.4, 1.2375, 1.5, 1.15]
              - {given: {support: [bulkhead, frame], member: bottom_shell, girders.count: 0}, status: [error, not_applicable]}

      - id: bottom_factor_applies
        title: The bottom's factor varies between the girders in this condition
        per: condition
        readings: [H12]
        value: "true"

      - id: K_d
        also: ["Ch 9 Sec 4 [4.2.1]", "Ch 9 Sec 4 [4.2.7]"]
        title: Factor for relative displacement
        per: detail, condition
        symbol: K_d
        cases:
          - {when: support == 'frame', value: 1}
          - {when: member == 'bottom_shell' and bottom_factor_applies, value: bottom_displacement_factor}
          - when: member == 'side_shell' and condition.kind == 'full_load'
            value: >-
              interpolate(load_z, (lowest_stringer at section, 1.15), (((lowest_stringer at section) + (deck_height at section)) / 2, 1.3),
              (deck_height at section, 1.15))
          - {value: 1.15}
        examples:
          - given:
              {condition.kind: full_load, section: section1, lowest_stringer: 4 m, deck_height: 20 m, bottom_displacement_factor: 1.4,
               support: [frame, bulkhead, bulkhead, bulkhead, bulkhead], member: [bottom_shell, bottom_shell, side_shell, side_shell, deck],
               load_z: [0 m, 0 m, 8 m, 18 m, 20 m]}
            value: [1, 1.4, 1.225, 1.1875, 1.15]
          - {given: {condition.kind: ballast, support: bulkhead, member: side_shell}, value: 1.15}
