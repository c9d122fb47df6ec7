rules:
  - id: length_is_covered
    clause: S11.2.2.1
    title: The length is from 90 to 500 m
    force: society
    require: 90 m <= ship.length <= 500 m
    examples:
      - {given: {ship.length: 90 m}, status: pass}
      - {given: {ship.length: 500 m}, status: pass}
      - {given: {ship.length: 89.9 m}, status: review}
      - {given: {ship.length: 500.1 m}, status: review}

  - id: block
    clause: S11.2.2.1
    title: Block coefficient, not less than 0.6
    symbol: C_b
    value: max(ship.block_coefficient, 0.6)
    examples:
      - {given: {ship.block_coefficient: 0.55}, value: 0.6}

  - id: wave_coefficient
    clause: S11.2.2.1
    title: Wave coefficient
    symbol: C
    where: {L: ship.length in m}
    cases:
      - {when: L <= 300, value: 10.75 - ((300 - L) / 100) ** 1.5}
      - {when: L <= 350, value: 10.75}
      - {value: 10.75 - ((L - 350) / 150) ** 1.5}
    examples:
      - {given: {ship.length: 275 m}, value: 10.625}
      - {given: {ship.length: 299 m}, value: 10.749, tolerance: 1e-6}
      - {given: {ship.length: 301 m}, value: 10.75}
      - {given: {ship.length: 349 m}, value: 10.75}
      - {given: {ship.length: 351.5 m}, value: 10.749, tolerance: 1e-6}
      - {given: {ship.length: 387.5 m}, value: 10.625}
    equivalent:
      wave_coefficient.L < 300: The branches meet there.
      wave_coefficient.L < 350: The branches meet there.

  - id: distribution
    clause: S11.2.2.1
    title: Distribution factor
    per: section
    symbol: M
    value: interpolate(section.x / ship.length, (0, 0), (0.4, 1), (0.65, 1), (1, 0))
    examples:
      - {given: {ship.length: 200 m, section.x: [40 m, 100 m, 165 m]}, value: [0.5, 1, 0.5]}

  - id: wave_moment
    clause: S11.2.2.1
    title: Wave bending moment
    per: section, bending
    symbol: M_W
    empirical: true
    unit: kNm
    result: wave_moment
    where: {L: ship.length in m, B: ship.breadth in m}
    cases:
      - {when: bending.id == 'hog', value: 0.19 * distribution * wave_coefficient * L ** 2 * B * block}
      - {value: 0.11 * distribution * wave_coefficient * L ** 2 * B * (block + 0.7)}
    examples:
      - given: {distribution: 1, wave_coefficient: 10, ship.length: 100 m, ship.breadth: 10 m, block: 0.8}
        value: [152000 kNm, 165000 kNm]

  - id: total_moment
    clause: S11.3.1
    title: Still-water and wave moment together
    per: section, bending
    symbol: M_T
    value: (section.hogging_moment if bending.id == 'hog' else section.sagging_moment) + wave_moment
    examples:
      - given: {section.hogging_moment: 10 kNm, section.sagging_moment: 20 kNm, wave_moment: [1 kNm, 2 kNm]}
        value: [11 kNm, 22 kNm]
