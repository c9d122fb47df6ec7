# The least strength of the hull girder, and its least permissible moments in still water.
tables:
  steels:
    clause: Ch 3 Sec 1 [2.2.1]
    title: Material factor
    keys: {strength: MPa}
    columns: {k: "-"}
    rows: [[235, 1], [315, 0.78], [355, 0.72], [390, 0.68]]
    sums: {strength: 1295, k: 3.18}

rules:
  - id: C_w
    clause: Ch 4 Sec 4
    title: Wave coefficient
    symbol: C_w
    cases:
      - {when: L <= 300, value: 10.75 - ((300 - L) / 100) ** 1.5}
      - {when: L <= 350, value: 10.75}
      - {value: 10.75 - ((L - 350) / 150) ** 1.5}
    equivalent: {"L < 300": The branches meet., "L < 350": The branches meet.}
    examples:
      - {given: {L: 236}, value: 10.238}
      - {given: {L: 298}, value: 10.747172, tolerance: 1e-6}
      - {given: {L: 301}, value: 10.75}
      - {given: {L: 349}, value: 10.75}
      - {given: {L: 352}, value: 10.74846, tolerance: 1e-6}
      - {given: {L: 446}, value: 10.238}

  - id: girder_scale
    clause: Ch 5 Sec 1 [2.3.2]
    title: Term that the least moduli and moments share
    symbol: W
    value: C_w * L ** 2 * B * (ship.block_coefficient + 0.7)
    examples:
      - {given: {C_w: 9.75, L: 200, B: 32, ship.block_coefficient: 0.8}, value: 18720000}

  - per: section
    rules:
      - id: is_amidships
        clause: Ch 5 Sec 1 [2.1.1]
        title: The section lies within 0.4 L amidships
        value: 0.3 * ship.length <= section.x <= 0.7 * ship.length
        examples:
          - {given: {ship.length: 200 m, section.x: [59.9 m, 60 m, 140 m, 140.1 m]}, value: [no, yes, yes, no]}

      - id: least_inertia
        clause: Ch 5 Sec 1 [2.3.1]
        title: Least net vertical moment of inertia
        symbol: I_{yR}
        result: least_inertia
        empirical: true
        unit: m^4
        value: 2.7 * girder_scale * L * 1e-8
        examples:
          - {given: {girder_scale: 18720000, L: 200}, value: 101.088 m^4}

      - id: least_deck_modulus
        clause: Ch 5 Sec 1 [2.3.2]
        also: ["Ch 5 Sec 1 [2.1.2]"]
        title: Least net section modulus at the deck
        symbol: Z_{DR}
        result: least_deck_modulus
        empirical: true
        unit: m^3
        where:
          R_eH: least(plate.yield_strength, plate.member == 'deck' and plate_is_effective)
          k: interpolate(steels[R_eH].k)
        value: 0.9 * k * girder_scale * 1e-6
        examples:
          - given:
              girder_scale: 18720000
              plate.member: [deck, deck, deck, bottom_shell]
              plate_is_effective: [yes, yes, no, yes]
              plate.yield_strength: [355 MPa, 335 MPa, 235 MPa, 235 MPa]
            value: 12.636 m^3

      - id: least_bottom_modulus
        clause: Ch 5 Sec 1 [2.3.2]
        title: Least net section modulus at the bottom
        symbol: Z_{BR}
        result: least_bottom_modulus
        empirical: true
        unit: m^3
        where:
          R_eH: least(plate.yield_strength, plate.member == 'bottom_shell' and plate_is_effective)
          k: interpolate(steels[R_eH].k)
        value: 0.9 * k * girder_scale * 1e-6
        examples:
          - given:
              girder_scale: 18720000
              plate.member: [bottom_shell, bottom_shell, bottom_shell, deck]
              plate_is_effective: [yes, yes, no, yes]
              plate.yield_strength: [355 MPa, 315 MPa, 235 MPa, 235 MPa]
            value: 13.14144 m^3

      - when: is_amidships
        otherwise: The section lies outside 0.4 L amidships.
        rules:
          - id: inertia_is_sufficient
            clause: Ch 5 Sec 1 [2.3.1]
            title: The hull girder has the least moment of inertia
            require: net_vertical_inertia >= least_inertia
            examples:
              - given: {is_amidships: [yes, yes, no], least_inertia: 100 m^4, net_vertical_inertia: [100 m^4, 99.9 m^4, 50 m^4]}
                status: [pass, fail, not_applicable]

          - id: deck_modulus_is_sufficient
            clause: Ch 5 Sec 1 [2.3.2]
            title: The hull girder has the least section modulus at the deck
            require: deck_modulus >= least_deck_modulus
            examples:
              - {given: {is_amidships: yes, least_deck_modulus: 12 m^3, deck_modulus: [12 m^3, 11.99 m^3]}, status: [pass, fail]}

          - id: bottom_modulus_is_sufficient
            clause: Ch 5 Sec 1 [2.3.2]
            title: The hull girder has the least section modulus at the bottom
            require: bottom_modulus >= least_bottom_modulus
            examples:
              - {given: {is_amidships: yes, least_bottom_modulus: 12 m^3, bottom_modulus: [12 m^3, 11.99 m^3]}, status: [pass, fail]}

  - per: section
    clause: Ch 4 Sec 4 [2.2.1]
    rules:
      - id: still_water_distribution
        title: Distribution of the least moments along the ship
        symbol: f_{sw}
        value: interpolate(section.x / ship.length, (0, 0), (0.1, 0.15), (0.3, 1), (0.7, 1), (0.9, 0.15), (1, 0))
        examples:
          - {given: {ship.length: 200 m, section.x: [10 m, 40 m, 100 m, 160 m, 190 m]}, value: [0.075, 0.575, 1, 0.575, 0.075]}

      - id: least_hogging_moment
        title: Least permissible hogging moment in still water
        symbol: M_{sw-h-min}
        empirical: true
        unit: kNm
        value: still_water_distribution * (0.171 * girder_scale - 0.19 * C_w * L ** 2 * B * ship.block_coefficient)
        examples:
          - {given: {still_water_distribution: 0.5, C_w: 9.75, L: 200, B: 32, ship.block_coefficient: 0.8}, value: 652080 kNm}

      - id: least_sagging_moment
        title: Least permissible sagging moment in still water
        symbol: M_{sw-s-min}
        empirical: true
        unit: kNm
        value: 0.85 * still_water_distribution * (0.171 - 0.19 * 0.58) * girder_scale
        examples:
          - {given: {still_water_distribution: 0.5, girder_scale: 18720000}, value: 483724.8 kNm}

      - id: hogging_moment_is_sufficient
        clause: Ch 4 Sec 4 [2.2.2]
        title: The permissible hogging moment is at least the rule's least
        require: section.hogging_moment >= least_hogging_moment
        examples:
          - {given: {least_hogging_moment: 1000 kNm, section.hogging_moment: [1000 kNm, 999 kNm]}, status: [pass, fail]}

      - id: sagging_moment_is_sufficient
        clause: Ch 4 Sec 4 [2.2.2]
        title: The permissible sagging moment is at least the rule's least
        require: section.sagging_moment >= least_sagging_moment
        examples:
          - {given: {least_sagging_moment: 1000 kNm, section.sagging_moment: [1000 kNm, 999 kNm]}, status: [pass, fail]}
