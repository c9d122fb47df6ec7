# The surface of the dry bulk in a hold: level when the hold is full, and a heap in the alternate load condition.
constants:
  usual_repose: {clause: Ch 4 Sec 6, title: Angle of repose of a cargo in general, value: 30 deg, symbol: \psi_0}
  ore_repose: {clause: Ch 4 Sec 6, title: Angle of repose in the alternate load condition, value: 35 deg, symbol: "\\psi_{ore}", readings: [H17]}

rules:
  - per: section, space
    when: is_cut_hold
    clause: Ch 4 Sec 6 [2.2.1]
    rules:
      - id: inner_bottom
        title: The hold's inner bottom
        calculator: plate_extent
        with: {structure: structure, section: section.id, space: space.id, member: "'inner_bottom'"}

      - id: topside
        title: The hold's topside slope
        calculator: plate_extent
        with: {structure: structure, section: section.id, space: space.id, member: "'topside_slope'"}

      - id: B_H
        title: Breadth of the hold
        symbol: B_H
        value: 2 * outline.greatest_y
        examples:
          - {given: {shape.is_cut: yes, is_hold: yes, outline.greatest_y: 20 m}, value: 40 m}
          - {given: {shape.is_cut: no, is_hold: yes}, status: not_applicable}

      - id: B_IB
        title: Breadth of the inner bottom
        symbol: B_{IB}
        value: 2 * inner_bottom.greatest_y
        examples:
          - {given: {shape.is_cut: yes, is_hold: yes, inner_bottom.greatest_y: 15 m}, value: 30 m}

      - id: hopper_height
        title: Height of the hopper above the inner bottom
        symbol: h_{HPL}
        value: hopper.greatest_z - outline.least_z if hopper.count > 0 else 0 m
        examples:
          - {given: {shape.is_cut: yes, is_hold: yes, hopper.count: [1, 0], hopper.greatest_z: 8 m, outline.least_z: 2 m}, value: [6 m, 0 m]}

      - id: topside_foot
        title: Lowest point of the topside slope, above the baseline
        symbol: z_U
        value: topside.least_z if topside.count > 0 else coaming.least_z
        examples:
          - {given: {shape.is_cut: yes, is_hold: yes, topside.count: [1, 0], topside.least_z: 16 m, coaming.least_z: 24 m}, value: [16 m, 24 m]}

      - id: upper_hold
        title: The port half of the hold above that point
        calculator: space_shape
        with: {structure: structure, section: section.id, space: space.id, above: topside_foot}

      - id: level_surface
        clause: Ch 4 Sec 6 [2.3.1]
        title: Equivalent level surface of a full hold, above the baseline
        symbol: z_{C,full}
        readings: [H17]
        value: topside_foot + 2 * (upper_hold.area * space_length - volume_beyond_hatch) / (space_length * B_H)
        examples:
          - given: {shape.is_cut: yes, is_hold: yes, topside_foot: 16 m, upper_hold.area: 130 m^2, space_length: 20 m, volume_beyond_hatch: 200 m^3, B_H: 40 m}
            value: 22 m

  - id: heap_slope
    clause: Ch 4 Sec 6 [2.3.2]
    title: Slope of the heap's sides
    symbol: t_\psi
    value: tan(ore_repose / 2)
    examples:
      - {given: {}, value: 0.3152988}

  - per: section, space
    when: is_cut_hold
    clause: Ch 4 Sec 6 [2.3.2]
    rules:
      - id: heap_area
        title: Cross-section of the heap, with its share of the stools
        symbol: A_C
        unit: m^2
        value: (space.alternate_mass / alternate_density + space.stool_volume) / space_length
        examples:
          - {given: {shape.is_cut: yes, is_hold: yes, space.alternate_mass: 27000 t, space.stool_volume: 600 m^3, space_length: 24 m}, value: 400 m^2}

      - id: hopper_rise
        title: Height of the hopper, over the breadth that both hoppers take
        symbol: r_H
        value: hopper_height / (B_H - B_IB) if hopper_height > 0 else 0
        examples:
          - {given: {shape.is_cut: yes, is_hold: yes, hopper_height: [6 m, 0 m], B_H: 40 m, B_IB: [30 m, 40 m]}, value: [0.6, 0]}

      - id: h_1
        title: Height of the heap at the side, above the hopper
        symbol: h_1
        unit: m
        value: heap_area / B_H - (B_H + B_IB) / (2 * B_H) * hopper_height - 3 / 16 * B_H * heap_slope
        examples:
          - {given: {shape.is_cut: yes, is_hold: yes, heap_area: 400 m^2, B_H: 40 m, B_IB: 30 m, hopper_height: 6 m}, value: 2.385259 m}

      - id: B_2
        title: Greatest breadth of the heap
        symbol: B_2
        unit: m
        cases:
          - {when: h_1 >= 0, title: The heap reaches the side, value: B_H}
          - title: The heap ends on the hopper
            value: sqrt((heap_area + hopper_rise * B_IB ** 2 / 2 + B_H ** 2 / 16 * heap_slope) / (hopper_rise / 2 + heap_slope / 4))
        equivalent: {"h_1 > 0": The branches meet.}
        examples:
          - given: {shape.is_cut: yes, is_hold: yes, heap_area: [400 m^2, 200 m^2], B_H: 40 m, B_IB: 30 m, hopper_height: 6 m}
            value: [40 m, 36.38558 m]

      - id: heap_height
        title: Height of the heap at the centreline
        symbol: h_{C-CL}
        unit: m
        cases:
          - {when: h_1 >= 0, title: The heap reaches the side, value: hopper_height + h_1 + B_H / 4 * heap_slope}
          - {title: The heap ends on the hopper, value: hopper_rise * (B_2 - B_IB) + (B_2 / 2 - B_H / 4) * heap_slope}
        equivalent: {"h_1 > 0": The branches meet.}
        examples:
          - given: {shape.is_cut: yes, is_hold: yes, heap_area: [400 m^2, 200 m^2], B_H: 40 m, B_IB: 30 m, hopper_height: 6 m}
            value: [11.53825 m, 6.414522 m]
