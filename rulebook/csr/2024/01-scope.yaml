# Which ships and which steels the rule covers, and what the designer states.
constants:
  first_contract: {clause: "Ch 1 Sec 1 [1.1.1]", title: First contract date under these rules, type: date, value: 2015-07-01}

rules:
  - id: ship_is_in_scope
    clause: Ch 1 Sec 1 [1.1.1]
    also: ["Ch 1 Sec 1 [1.2.1]", "Ch 1 Sec 1 [1.3.1]"]
    title: The ship is an oil tanker or a bulk carrier under the Common Structural Rules
    force: society
    require: ship.type in ['oil_tanker', 'bulk_carrier'] and either(ship.csr, true)
    message: These rules cover double hull oil tankers and bulk carriers that are built to the Common Structural Rules.
    examples:
      - {given: {ship.type: oil_tanker, ship.csr: yes}, status: pass}
      - {given: {ship.type: bulk_carrier}, status: pass}
      - {given: {ship.type: bulk_carrier, ship.csr: no}, status: review}
      - {given: {ship.type: ore_carrier, ship.csr: yes}, status: review}

  - id: contract_is_in_force
    clause: Ch 1 Sec 1 [1.1.1]
    title: The contract is dated 1 July 2015 or later
    force: society
    require: ship.contract_date >= first_contract
    message: >-
      The contract is dated {ship.contract_date}, and these rules apply from {first_contract}. For an oil tanker with an
      earlier contract, apply for the rule csr-ot.
    examples:
      - {given: {ship.contract_date: 2015-07-01}, status: pass}
      - {given: {ship.contract_date: 2015-06-30}, status: review}

  - id: length_is_in_scope
    clause: Ch 9 Sec 1 [1.1.1]
    title: The ship is 150 m to 500 m long
    readings: [H20]
    force: society
    require: 150 m <= either(ship.freeboard_length, ship.length) <= 500 m
    message: >-
      The fatigue chapter covers freeboard lengths from 150 m to 500 m. A ship with a rule length from 145 m may be covered:
      give ship.freeboard_length.
    examples:
      - {given: {ship.length: 150 m}, status: pass}
      - {given: {ship.length: 149.9 m}, status: review}
      - {given: {ship.length: 147 m, ship.freeboard_length: 151 m}, status: pass}
      - {given: {ship.length: 500 m}, status: pass}
      - {given: {ship.length: 500.1 m}, status: review}

  - id: hull_form_is_covered
    clause: Ch 1 Sec 2 [3.2.1]
    title: The hull has the form for which the wave loads hold
    force: society
    require: >-
      ship.block_coefficient > 0.6 and ship.length / ship.breadth > 5 and ship.breadth / ship.depth < 2.5
      and ship.length <= 350 m
    message: The wave loads hold where C_B > 0.6, L/B > 5, B/D < 2.5 and L is at most 350 m. The society considers other hulls.
    examples:
      - {given: {ship.block_coefficient: 0.601, ship.length: 350 m, ship.breadth: 69.9 m, ship.depth: 28 m}, status: pass}
      - {given: {ship.block_coefficient: 0.6, ship.length: 250 m, ship.breadth: 40 m, ship.depth: 20 m}, status: review}
      - {given: {ship.block_coefficient: 0.8, ship.length: 200 m, ship.breadth: 40 m, ship.depth: 20 m}, status: review}
      - {given: {ship.block_coefficient: 0.8, ship.length: 250 m, ship.breadth: 40 m, ship.depth: 16 m}, status: review}
      - {given: {ship.block_coefficient: 0.8, ship.length: 350.1 m, ship.breadth: 60 m, ship.depth: 30 m}, status: review}

  - id: design_life_reaches_25_years
    clause: Ch 9 Sec 1 [3.1.1]
    title: The design fatigue life is at least 25 years
    require: ship.design_life >= 25 year
    examples:
      - {given: {ship.design_life: 25 year}, status: pass}
      - {given: {ship.design_life: 24.99 year}, status: fail}

  - clause: Ch 9 Sec 1 [1.1.5]
    force: society
    rules:
      - id: plate_steel_is_covered
        title: The plate's yield strength is at most 390 MPa
        per: plate
        when: plate_is_effective
        otherwise: The plate is not part of the hull girder.
        require: plate.yield_strength <= 390 MPa
        message: The society considers stronger steels case by case.
        examples:
          - {given: {plate_is_effective: [yes, yes, no], plate.yield_strength: [390 MPa, 391 MPa, 460 MPa]}, status: [pass, review, not_applicable]}

      - id: stiffener_steel_is_covered
        also: ["Ch 9 Sec 3 [4.1.3]"]
        title: The stiffener's yield strength is at most 390 MPa
        per: stiffener
        require: stiffener.yield_strength <= 390 MPa
        message: The society considers the S-N curves of stronger steels case by case.
        examples:
          - {given: {stiffener.yield_strength: [390 MPa, 391 MPa]}, status: [pass, review]}

  - clause: Ch 3 Sec 3 [1.2.2]
    rules:
      - id: plate_is_inside_dry_space
        title: The plate has a void on both sides
        per: plate
        value: either(space.kind at plate.left_space, 'ballast') == 'void' and either(space.kind at plate.right_space, 'ballast') == 'void'
        examples:
          - given: {space.id: [V, W], space.kind: [void, ballast], plate.left_space: [V, V, sea], plate.right_space: [V, W, V]}
            value: [yes, no, no]

      - id: plate_has_least_corrosion_addition
        title: The plate's corrosion addition is at least 2 mm, or 1.5 mm inside a dry space
        per: plate
        when: plate_is_effective
        otherwise: The plate is not part of the hull girder.
        require: plate.corrosion_addition >= (1.5 mm if plate_is_inside_dry_space else 2 mm)
        message: The corrosion addition is {plate.corrosion_addition}. Give the whole addition t_c, for both faces.
        evidence: The plate is of stainless or clad steel.
        examples:
          - given: {plate_is_effective: yes, plate_is_inside_dry_space: [no, no, yes, yes], plate.corrosion_addition: [2 mm, 1.99 mm, 1.5 mm, 1.49 mm]}
            status: [pass, fail, pass, fail]

      - id: stiffener_has_least_corrosion_addition
        title: The stiffener's corrosion addition is at least 1.5 mm
        per: stiffener
        require: stiffener.corrosion_addition >= 1.5 mm
        message: The corrosion addition is {stiffener.corrosion_addition}. Give the whole addition t_c, for both faces.
        evidence: The stiffener is of stainless steel.
        examples:
          - {given: {stiffener.corrosion_addition: [1.5 mm, 1.49 mm]}, status: [pass, fail]}

  - group: design_basis
    rules:
      - id: service_is_covered
        clause: Ch 1 Sec 1 [1.1.1]
        title: The ship's service is one that the rules cover
        declare: >-
          The ship is self-propelled, for unrestricted navigation. A tanker has a double hull. A bulk carrier is not an ore,
          combination or woodchip carrier, nor a self-unloader.

      - id: corrosion_additions_follow_table
        clause: Ch 3 Sec 3 [1.2.1]
        title: The corrosion additions follow the rule's table
        rests_on: [plate.corrosion_addition, stiffener.corrosion_addition]
        declare: The corrosion additions follow Ch 3 Sec 3 Table 1, and the thicknesses hold no voluntary addition.

      - id: cargo_region_is_covered
        clause: Ch 9 Sec 2 [1.1.1]
        title: The connections are covered over the whole cargo region
        rests_on: [section.x, support]
        declare: >-
          The details cover the end connections at web frames, floors and bulkheads over the whole cargo region. Any that
          are not listed are assessed by finite elements.

      - id: other_details_are_assessed
        clause: Ch 9 Sec 2 [2]
        title: The details that need finite elements are assessed elsewhere
        declare: Hopper knuckles, stools, hatch corners and the other details of Ch 9 Sec 2 [2] are assessed elsewhere.

  - id: other_loads_are_excluded
    clause: Ch 9 Sec 1 [1.1.7]
    title: Loads other than wave loads are outside the rule
    note: Fatigue from loading and unloading, sloshing and impact is not part of this assessment.
