# The stress that hull girder bending gives at a detail's place. stresses.yaml includes this, and explains the arguments.
rules:
  - clause: ${clause}
    rules:
      - id: neutral_axis_is_below_deck
        title: The neutral axis is below the deck
        force: validity
        require: ship.neutral_axis < ship.depth
        message: The neutral axis at {ship.neutral_axis} reaches the depth of {ship.depth}. Correct one of them.
        examples:
          - {given: {ship.neutral_axis: 19.9 m, ship.depth: 20 m}, status: pass}
          - {given: {ship.neutral_axis: 20 m, ship.depth: 20 m}, status: fail}

      - id: has_girder_section
        title: The section's inertia is known
        value: given(girder_inertia) and given(ship.depth) and given(ship.breadth)
        examples:
          - {given: {girder_inertia: 220 m4, ship.depth: 20 m, ship.breadth: missing}, value: no}

      - id: compared_moment_share
        title: Vertical moment at the probability of the compared stresses, as a share of the UR S11 moment
        symbol: f_M
        value: ${moment_share}

      - id: assumed_modulus_ratio
        title: Deck modulus that is assumed without a section, over the UR S7 minimum for mild steel
        symbol: f_Z
        value: ${modulus_ratio}

      - id: predicted_deck_range
        title: Predicted stress range of the deck amidships
        symbol: S_{deck}
        unit: MPa
        when: has_references
        cases:
          - when: has_girder_section
            value: >-
              2 * compared_moment_share / usual_moment_share * reference_vertical_moment
              * (ship.depth - girder_neutral_axis) / girder_inertia
            title: From the section
          # The moment and the least modulus both grow with C L² B, which cancels.
          - value: 2 * compared_moment_share * mean_moment_coefficient * 1000 MPa / (assumed_modulus_ratio * (reference_block + 0.7))
            title: From the usual modulus
        examples:
          - given: {ship.length: 200 m, ship.block_coefficient: 0.8, compared_moment_share: 0.3, assumed_modulus_ratio: 1.4}
            value: 45.2857 MPa
          - given: {ship.length: 200 m, ship.breadth: 30 m, ship.depth: 20 m, ship.block_coefficient: 0.8,
                    compared_moment_share: 0.3, ship.vertical_inertia: 220 m4}
            value: 55.6335 MPa

      - id: girder_inertia_ratio
        title: Inertia for vertical bending, over that for horizontal bending
        symbol: r_I
        value: either(girder_inertia / girder_lateral_inertia, (ship.depth / ship.breadth) ** 1.5)
        examples:
          - {given: {ship.depth: 10 m, ship.breadth: 40 m}, value: 0.125}
          - {given: {ship.vertical_inertia: 700 m4, ship.horizontal_inertia: 2000 m4}, value: 0.35}

  - clause: ${clause}
    per: detail
    rules:
      - id: named_as_deck
        title: The location names the strength deck
        calculator: names_word
        with:
          text: ${place}
          words: "'deck coaming sheer hatch'"
          unless: "'tween second third lower inner car cross house transverse web frame stringer'"

      - id: named_as_bottom
        title: The location names the bottom
        calculator: names_word
        with: {text: "${place}", words: "'bottom keel'", unless: "'inner double floor transverse web frame'"}

      - id: length_position
        title: Position along the ship, in ship lengths
        symbol: u
        value: ${x} / ship.length

      - id: has_height
        title: The height of the detail and the ship's depth are given
        value: given(place_z) and given(ship.depth)
        examples:
          - {given: {place_z: [5 m, missing], ship.depth: 20 m}, value: [yes, no]}

      - id: vertical_lever
        title: Stress from vertical bending, as a share of the deck's
        symbol: r_v
        when: has_height or either(named_as_deck.is_named or named_as_bottom.is_named, false)
        cases:
          - {when: has_height, value: abs(place_z - girder_neutral_axis) / (ship.depth - girder_neutral_axis)}
          - {when: named_as_deck.is_named, value: 1, title: The location names the deck}
          - {value: 0.8, title: The location names the bottom}
        examples:
          - {given: {ship.depth: 20 m, z: [20 m, 3.5 m]}, value: [1, 0.5]}
          - {given: {named_as_deck.is_named: [yes, no], named_as_bottom.is_named: [no, yes]}, value: [1, 0.8]}

      - id: lateral_lever
        title: Stress from horizontal bending, as a share of the deck's from vertical bending; 0 where that is not known
        per: detail, condition
        symbol: r_h
        when: has_references
        value: >-
          either(reference_horizontal_moment / reference_vertical_moment * girder_inertia_ratio
          * abs(place_y) / (ship.depth - girder_neutral_axis), 0)
        examples:
          - given: {ship.length: 200 m, reference_horizontal_moment: 300 MNm, reference_vertical_moment: 600 MNm,
                    girder_inertia_ratio: 0.4, ship.depth: 20 m, y: [-11 m, missing]}
            value: [0.2, 0]

      - id: length_factor
        title: Bending moment at the detail, as a share of that amidships
        symbol: f_x
        when: has_references
        value: reference_distribution('vertical_moment', either(length_position, 0.5))
        equivalent: {"either(length_position, 0.495)": Still amidships., "either(length_position, 0.505)": Still amidships.}
        examples:
          - {given: {ship.length: 200 m, length_position: [0.2, missing]}, value: [0.5, 1]}

      - id: place_certainty
        title: Factor on the lower limits for the position along the ship
        symbol: f_u
        value: either(reference_certainty(length_position), 0.6)
        examples:
          - {given: {length_position: [0.5, 0.25, missing]}, value: [1, 0.26, 0.6]}

      - id: girder_lever
        title: Stress from both kinds of bending, as a share of the deck's
        per: detail, condition
        symbol: r_g
        value: sqrt(vertical_lever ** 2 + lateral_lever ** 2)
        examples:
          - {given: {vertical_lever: 0.4, lateral_lever: 0.3}, value: 0.5}

      - id: predicted_range
        title: Stress range that the detail's place predicts
        per: detail, condition
        symbol: S_{pred}
        unit: MPa
        # Nearer the neutral axis the local loads govern, and the ship's particulars say nothing of those.
        when: given(girder_lever) and girder_lever >= 0.4 and length_factor > 0
        value: predicted_deck_range * length_factor * girder_lever
        examples:
          - {given: {predicted_deck_range: 50 MPa, length_factor: 0.5, girder_lever: 0.4}, value: 10 MPa}
          - {given: {predicted_deck_range: 50 MPa, length_factor: 0.5, girder_lever: 0.399}, status: not_applicable}
          - {given: {predicted_deck_range: 50 MPa, length_factor: 0, girder_lever: 1}, status: not_applicable}
