# What each tank and hold carries, and the shape that its pressures need. A space is prismatic between its ends, but what
# lies above the foot of a hatch coaming is only as long as the hatch.
rules:
  - clause: Ch 4 Sec 8 [5]
    rules:
      - id: ballast_holds
        title: The ballast holds beside a space
        per: space
        calculator: neighbouring_spaces
        with: {aft_end: space.aft_end, fore_end: space.fore_end, among: "space.kind in ['ballast_hold']"}

      - id: is_filled_in_heavy_ballast
        title: A ballast tank is full in heavy ballast
        per: space
        readings: [H7]
        value: "true"

      - id: contents
        title: What the space carries
        per: space, condition
        readings: [H7]
        cases:
          - {when: "space.kind in ['fuel_oil', 'fresh_water']", value: "'liquid'"}
          - {when: space.kind == 'cargo_oil' and condition.kind == 'full_load', value: "'liquid'"}
          - {when: space.kind == 'ballast' and condition.kind == 'ballast', value: "'liquid'"}
          - {when: space.kind == 'ballast' and condition.kind == 'heavy_ballast' and is_filled_in_heavy_ballast, value: "'liquid'"}
          - {when: space.kind == 'ballast_hold' and condition.kind == 'heavy_ballast', value: "'liquid'"}
          - {when: is_hold and condition.kind == 'full_load', value: "'dry bulk'"}
          - {when: is_hold and condition.kind == 'alternate_load' and space.alternate_mass > 0, value: "'dry bulk'"}
          - {value: "'nothing'"}
        examples:
          - {given: {condition.kind: full_load, space.kind: [fuel_oil, cargo_oil, ballast, ballast_hold, void]}, value: [liquid, liquid, nothing, dry bulk, nothing]}
          - {given: {condition.kind: ballast, space.kind: [fresh_water, cargo_oil, ballast, ballast_hold]}, value: [liquid, nothing, liquid, nothing]}
          - {given: {condition.kind: heavy_ballast, space.kind: [ballast, ballast_hold, bulk_hold]}, value: [liquid, liquid, nothing]}
          - {given: {condition.kind: alternate_load, space.kind: bulk_hold, space.alternate_mass: [20000 t, 0 t]}, value: [dry bulk, nothing]}

  - per: space
    clause: Ch 4 Sec 6
    rules:
      - {id: space_length, title: Length of the space, symbol: l_H, value: space.fore_end - space.aft_end}

      - id: centre_x
        title: Centre of the space, from the aft end
        symbol: x_G
        value: (space.aft_end + space.fore_end) / 2
        examples:
          - {given: {space.aft_end: 80 m, space.fore_end: 110 m}, value: 95 m}

      - id: top_length
        clause: Ch 4 Sec 6 [1.3.1]
        title: Length of the top of the space
        symbol: l_{fs}
        value: space.hatch_length if is_hold else space_length
        examples:
          - {given: {is_hold: [yes, no], space.hatch_length: 14 m, space_length: 24 m}, value: [14 m, 24 m]}

      - id: roof_member
        clause: Ch 4 Sec 6 [1.3.1]
        title: Member that closes the top of the space
        value: "'hatch_cover' if is_hold else 'deck'"
        examples:
          - {given: {is_hold: [yes, no]}, value: [hatch_cover, deck]}

      - id: corner_member
        clause: Ch 4 Sec 6 [1.3.1]
        title: The only member of a hold whose corners may be the reference point
        when: is_hold
        value: "'hatch_cover'"

      - id: liquid_density
        title: Density of the liquid
        symbol: \rho_L
        unit: t/m^3
        also: ["Ch 1 Sec 2 [3.7.2]"]
        cases:
          - {when: space.kind != 'cargo_oil', value: sea_density}
          - {when: given(cargo_density), value: "max(cargo_density, 0.9 t/m^3)"}
          - {title: No density is stated, value: 0.9 t/m^3}
        examples:
          - {given: {space.kind: [cargo_oil, fuel_oil]}, value: [0.9 t/m^3, 1.025 t/m^3]}
          - {given: {space.kind: cargo_oil, cargo_density: 0.86 t/m^3}, value: 0.9 t/m^3}
          - {given: {space.kind: cargo_oil, cargo_density: 1.1 t/m^3}, value: 1.1 t/m^3}

  - per: section, space
    clause: Ch 4 Sec 6
    rules:
      - id: shape
        title: The port half of the space
        calculator: space_shape
        with: {structure: structure, section: section.id, space: space.id}

      - when: shape.is_cut
        rules:
          - id: outline
            title: The plates that bound the space
            calculator: plate_extent
            with: {structure: structure, section: section.id, space: space.id}

          - id: roof
            title: The deck over a tank, or the cover over a hold
            calculator: plate_extent
            with: {structure: structure, section: section.id, space: space.id, member: roof_member}

          - id: top_breadth
            clause: Ch 4 Sec 6 [1.3.1]
            title: Breadth of the top of the space
            symbol: b_{top}
            readings: [H16]
            where: {b: roof.greatest_y - roof.least_y if roof.count > 0 else outline.greatest_y - outline.least_y}
            value: 2 * b if space.across_centreline else b
            examples:
              - given:
                  {shape.is_cut: yes, space.across_centreline: [yes, no], roof.count: [2, 0], roof.greatest_y: 9 m, roof.least_y: 0 m,
                   outline.greatest_y: 15 m, outline.least_y: 11 m}
                value: [18 m, 4 m]

      - id: is_cut_hold
        title: The space is a hold that the section cuts
        value: shape.is_cut and is_hold
        examples:
          - {given: {shape.is_cut: [yes, yes, no], is_hold: [yes, no, yes]}, value: [yes, no, no]}

      - when: is_cut_hold
        rules:
          - id: coaming
            title: The hold's hatch coaming
            calculator: plate_extent
            with: {structure: structure, section: section.id, space: space.id, member: "'hatch_coaming'"}

          - id: hopper
            title: The hold's hopper
            calculator: plate_extent
            with: {structure: structure, section: section.id, space: space.id, member: "'hopper'"}

          - id: hatchway
            title: The port half of the hold above the foot of the coaming
            calculator: space_shape
            with: {structure: structure, section: section.id, space: space.id, above: coaming.least_z}

          - id: volume_beyond_hatch
            title: Volume above the foot of the coaming that lies beyond the ends of the hatch, to port
            symbol: V_{off}
            unit: m^3
            value: hatchway.area * (space_length - space.hatch_length)
            examples:
              - {given: {shape.is_cut: yes, is_hold: yes, hatchway.area: 12 m^2, space_length: 24 m, space.hatch_length: 14 m}, value: 120 m^3}
              - {given: {shape.is_cut: yes, is_hold: no}, status: not_applicable}

      - id: centre_z
        title: Centre of the space, above the baseline
        when: shape.is_cut
        symbol: z_G
        unit: m
        cases:
          - when: is_hold
            value: >-
              (shape.area * space_length * shape.centroid_z - volume_beyond_hatch * hatchway.centroid_z)
              / (shape.area * space_length - volume_beyond_hatch)
          - {value: shape.centroid_z}
        examples:
          - given:
              {shape.is_cut: yes, is_hold: [yes, no], shape.area: 100 m^2, space_length: 20 m, shape.centroid_z: 10 m,
               volume_beyond_hatch: 400 m^3, hatchway.centroid_z: 18 m}
            value: [8 m, 10 m]
