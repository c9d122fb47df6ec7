rules:
  - id: neutral_axis_is_in_the_hull
    clause: S11.3.1
    title: The neutral axis lies between the baseline and the deck
    per: section
    force: validity
    require: 0 m < neutral_axis < ship.depth
    message: The neutral axis, at {neutral_axis}, is not between the baseline and the deck. Check the depth and the plates
    examples:
      - {given: {neutral_axis: [5 m, 10 m, 0 m], ship.depth: 10 m}, status: [pass, fail, fail]}

  - id: weakest_steel
    clause: S11.3.1
    title: Least yield strength at the fibre
    per: section, fibre
    symbol: "R_{eH,min}"
    value: least(plate.yield_strength, plate.member == fibre.id)
    examples:
      - given: {plate.member: [deck, deck, bottom, other], plate.yield_strength: [355 MPa, 315 MPa, 390 MPa, 235 MPa]}
        value: [315 MPa, 390 MPa]

  - id: material_factor
    clause: S11.3.1
    title: Material factor
    per: section, fibre
    symbol: k
    value: steels[weakest_steel].k

  - id: stress
    clause: S11.3.1
    title: Bending stress
    per: section, bending, fibre
    symbol: \sigma
    unit: MPa
    value: total_moment / modulus

  - id: permissible
    clause: S11.3.1
    title: Permissible bending stress
    per: section, fibre
    symbol: \sigma_{perm}
    unit: MPa
    value: 175 N/mm2 / material_factor
    examples:
      - {given: {weakest_steel: [235 MPa, 355 MPa]}, value: [175 MPa, 243.056 MPa]}

  - id: governing_stress
    clause: S11.3.1
    title: Governing bending stress
    per: section
    symbol: \sigma_{gov}
    result: bending_stress
    value: stress at greatest(stress / permissible)

  - id: governing_limit
    clause: S11.3.1
    title: Permissible stress at the governing fibre
    per: section
    symbol: \sigma_{lim}
    value: permissible at greatest(stress / permissible)

  - id: stress_is_permissible
    clause: S11.3.1
    title: The bending stress is permissible
    per: section
    require: governing_stress <= governing_limit
    examples:
      - {given: {stress: [240 MPa, 175 MPa], permissible: [243 MPa, 175 MPa]}, status: pass}
      - {given: {stress: [240 MPa, 176 MPa], permissible: [243 MPa, 175 MPa]}, status: fail}

  - id: least_modulus
    clause: S7
    title: Least section modulus amidships
    per: section, fibre
    symbol: Z_{min}
    empirical: true
    unit: cm3
    where: {L: ship.length in m, B: ship.breadth in m}
    value: wave_coefficient * L ** 2 * B * (block + 0.7) * material_factor
    examples:
      - given: {wave_coefficient: 10, ship.length: 100 m, ship.breadth: 10 m, block: 0.8, material_factor: [1, 0.72]}
        value: [1.5 m3, 1.08 m3]

  - id: is_amidships
    clause: S7
    title: The section lies within 0.4 L amidships
    per: section
    value: 0.3 * ship.length <= section.x <= 0.7 * ship.length

  - id: a_section_is_amidships
    clause: S7
    title: At least one section lies within 0.4 L amidships
    require: any(is_amidships)
    unmet: missing
    message: No section lies between 0.3 L and 0.7 L. Add the midship section.
    examples:
      - {given: {ship.length: 100 m, section.x: [10 m, 30 m]}, status: pass}
      - {given: {ship.length: 100 m, section.x: [29.9 m, 70.1 m]}, status: missing}

  - id: modulus_is_enough
    clause: S7
    title: The section modulus reaches the least value
    per: section, fibre
    when: is_amidships
    otherwise: The section lies outside 0.4 L amidships.
    require: modulus >= least_modulus
    examples:
      - {given: {ship.length: 100 m, section.x: 70 m, modulus: [2 m3, 1.99 m3], least_modulus: 2 m3}, status: [pass, fail]}
