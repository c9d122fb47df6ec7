# Submitted loads beside their references, and the long-term stress of a set of transfer functions.
# Include after references.yaml and common/spectral.yaml, with: clause; response and speed (the names of those values);
# applies (a yes-or-no value of the ship: the response is used); and cut_off (an expression for the encounter frequency
# above which a response is vibration).
constants:
  reference_side_depth: {clause: "${clause}", title: Usual depth of the highest side pressure below the waterline, value: 2 m}

tables:
  # The level over the reference: least in the load's highest condition, least in each condition, and greatest.
  # The limits of a hull girder load widen away from amidships. docs/second-opinion.md gives the method of each.
  load_level_limits:
    clause: ${clause}
    title: Limits on the level of a load
    keys: {role: text}
    columns: {highest: "-", each: "-", greatest: "-", is_girder: flag}
    rows:
      - [vertical_moment, 0.73, 0.6, 1.7, yes]
      - [horizontal_moment, 0.72, 0.6, 2, yes]
      - [torsional_moment, 0.1, 0.1, 10, yes]
      - [vertical_shear, 0.15, 0.15, 5, yes]
      - [horizontal_shear, 0.15, 0.15, 5, yes]
      - [waterline_pressure, 0.68, 0.33, 2, no]   # on the side near the waterline, amidships
      - [hull_pressure, 0.33, 0.2, 5, no]         # at any other known place under water
      - [side_pressure, 0.3, 0.01, 3, no]         # no place is given, and its name says that it is on the side
      - [sea_pressure, 0.13, 0.01, 3, no]         # the highest of the other pressures that have no place
      - [other_pressure, 0.01, 0.01, 5, no]       # the rest of those, and pressures in tanks
    checks: [each <= highest]
    sums: {highest: 3.3, each: 2.16, greatest: 41.7}

functions:
  - id: least_load_ratio
    clause: ${clause}
    title: Least level of a load, over its reference
    parameters: {role: text, u: "-", is_highest: flag}
    where:
      limit: load_level_limits[role].highest if is_highest else load_level_limits[role].each
    value: limit * reference_certainty(u) if load_level_limits[role].is_girder else limit
    examples:
      - {given: {role: vertical_moment, u: 0.5, is_highest: yes}, value: 0.73}
      - {given: {role: vertical_moment, u: 0.25, is_highest: no}, value: 0.156}
      - {given: {role: horizontal_moment, u: 0.25, is_highest: yes}, value: 0.1872}
      - {given: {role: torsional_moment, u: 0.25, is_highest: yes}, value: 0.026}
      - {given: {role: vertical_shear, u: 0.25, is_highest: yes}, value: 0.039}
      - {given: {role: horizontal_shear, u: 0.25, is_highest: yes}, value: 0.039}
      - {given: {role: waterline_pressure, u: 0.25, is_highest: yes}, value: 0.68}
      - {given: {role: hull_pressure, u: 0.25, is_highest: yes}, value: 0.33}
      - {given: {role: side_pressure, u: 0.25, is_highest: yes}, value: 0.3}
      - {given: {role: sea_pressure, u: 0.25, is_highest: yes}, value: 0.13}
      - {given: {role: other_pressure, u: 0.25, is_highest: yes}, value: 0.01}

  - id: greatest_load_ratio
    clause: ${clause}
    title: Greatest usual level of a load, over its reference
    parameters: {role: text, u: "-"}
    value: load_level_limits[role].greatest / sqrt(reference_certainty(u))
    examples:
      - {given: {role: vertical_moment, u: 0.5}, value: 1.7}
      - {given: {role: horizontal_moment, u: 0.25}, value: 3.92232}

  - id: reference_pressure_shape
    clause: ${clause}
    title: Factor of the harmonised CSR for the place of a pressure, on the weather side
    parameters: {across: "-", height: "-"}
    value: 2 * max(height, 0) + 2.5 * min(across, 1) + 0.5
    examples:
      - {given: {across: 1.1, height: 0.75}, value: 4.5}
      - {given: {across: 0.4, height: -0.1}, value: 1.5}

  - id: is_near_waterline
    clause: ${clause}
    title: The place is on the side amidships, a little below the waterline
    parameters: {u: "-", across: "-", depth: m}
    value: 0.4 <= u <= 0.6 and across >= 0.95 and reference_side_depth - 1 m <= depth <= reference_side_depth + 1 m
    examples:
      - {given: {u: 0.4, across: 0.95, depth: 1 m}, value: yes}
      - {given: {u: 0.6, across: 1, depth: 3 m}, value: yes}
      - {given: {u: 0.399, across: 1, depth: 2 m}, value: no}
      - {given: {u: 0.601, across: 1, depth: 2 m}, value: no}
      - {given: {u: 0.5, across: 0.949, depth: 2 m}, value: no}
      - {given: {u: 0.5, across: 1, depth: 0.999 m}, value: no}
      - {given: {u: 0.5, across: 1, depth: 3.001 m}, value: no}

rules:
  - clause: ${clause}
    rules:
      - id: compares_loads
        title: The loads can be compared with references
        value: ${applies} and has_references
        examples:
          - {given: {"${applies}": yes, has_references: yes}, value: yes}
          - {given: {"${applies}": no, has_references: yes}, value: no}

      - id: has_compared_loads
        title: Some load was compared with its reference
        value: ${applies} and given(load_levels.lowest_ratio)
        examples:
          - {given: {"${applies}": yes, load_levels.lowest_ratio: 1}, value: yes}
          - {given: {"${applies}": yes, load_levels.lowest_ratio: missing}, value: no}

      - id: submits_another_sea
        title: The submitted sea is not the North Atlantic
        value: ${applies} and (not sea.is_standard or sea.region != 'NA')
        examples:
          - {given: {"${applies}": yes, sea.is_standard: yes, sea.region: NA}, value: no}
          - {given: {"${applies}": yes, sea.is_standard: no, sea.region: NA}, value: yes}

      - id: reference_torsional_moment
        title: "Order of magnitude of the torsional moment: the horizontal shear force at a lever of B/4"
        per: condition
        symbol: M_{t,ref}
        unit: kNm
        value: pi * reference_horizontal_moment / ship.length * reference_breadth / 4
        examples:
          - {given: {reference_horizontal_moment: 400000 kNm, ship.length: 200 m, ship.breadth: 40 m}, value: 62831.85 kNm}

      - id: reference_water_weight
        title: Weight of sea water
        symbol: w_{sea}
        unit: kN/m3
        value: 1.025 t/m3 * gravity
        examples:
          - {given: {gravity: 10 m/s2}, value: 10.25 kN/m3}

      - id: reference_sea
        title: The sea of the references
        when: ${applies}
        calculator: offered_scatter
        with: {diagrams: submission.diagrams, name: "'iacs-rec34-rev1'"}

      - id: load_levels
        title: Long-term levels of the loads, beside their references
        when: compares_loads
        calculator: load_levels
        with:
          response: ${response}
          scatter: reference_sea.scatter
          speed: ${speed}
          gravity: gravity
          cut_off: ${cut_off}
          length: ship.length
          breadth: reference_breadth
          draught: condition.draught
          x: place_x
          y: place_y
          z: place_z
          vertical_moment: reference_vertical_moment
          horizontal_moment: reference_horizontal_moment
          # Orders of magnitude: the slope of a moment that is half a sine wave.
          vertical_shear: pi * reference_vertical_moment / ship.length
          horizontal_shear: pi * reference_horizontal_moment / ship.length
          torsional_moment: reference_torsional_moment
          pressure: reference_pressure
          water_weight: reference_water_weight
          side_depth: reference_side_depth
          distribution: reference_distribution
          pressure_shape: reference_pressure_shape
          is_near_waterline: is_near_waterline
          least_ratio: least_load_ratio
          greatest_ratio: greatest_load_ratio

      - id: load_shapes
        title: Shapes of the loads
        when: ${applies}
        calculator: load_shapes
        with: {loads: load_levels.compared, midship_from: reference_midship_from, midship_to: reference_midship_to}

      - id: stress_in_reference_sea
        title: Long-term stress in the North Atlantic
        per: detail, condition
        when: ${applies}
        calculator: stress_levels
        with: {response: "${response}", scatter: reference_sea.scatter, speed: "${speed}", gravity: gravity, cut_off: "${cut_off}"}

      - id: stress_in_submitted_sea
        title: Long-term stress in the submitted sea, where that is another one
        per: detail, condition
        when: submits_another_sea
        calculator: stress_levels
        with: {response: "${response}", scatter: environment.scatter, speed: "${speed}", gravity: gravity, cut_off: "${cut_off}"}

      - id: stress_at_reference_loads
        title: Long-term stress in the North Atlantic, with each load at its reference
        per: detail, condition
        when: has_compared_loads
        calculator: stress_levels
        with:
          {response: "${response}", scatter: reference_sea.scatter, speed: "${speed}", gravity: gravity, cut_off: "${cut_off}",
           loads: load_levels.compared}

  - clause: ${clause}
    force: screen
    rules:
      - id: loads_reach_reference
        title: No load is far below what the ship's size predicts
        when: given(load_levels.lowest_ratio)
        otherwise: No load could be compared with a reference.
        require: load_levels.lowest_ratio >= load_levels.lowest_limit
        reviewer_only: yes
        message: >-
          These loads are too low for a ship of this size (long-term level over the reference): {load_levels.too_low}.
          Check their units, whether they are amplitudes or ranges, and their positions.
        examples:
          - {given: {load_levels.lowest_ratio: 0.73, load_levels.lowest_limit: 0.73}, status: pass}
          - {given: {load_levels.lowest_ratio: 0.72, load_levels.lowest_limit: 0.73}, status: review}
          - {given: {load_levels.lowest_ratio: missing}, status: not_applicable}

      - id: loads_are_not_excessive
        title: No load is far above what the ship's size predicts
        unmet: advisory
        when: given(load_levels.highest_ratio)
        otherwise: No load could be compared with a reference.
        require: load_levels.highest_ratio <= load_levels.highest_limit
        message: >-
          These loads are high for a ship of this size (long-term level over the reference): {load_levels.too_high}.
          Check their units, and whether they are amplitudes or ranges.
        examples:
          - {given: {load_levels.highest_ratio: 1.7, load_levels.highest_limit: 1.7}, status: pass}
          - {given: {load_levels.highest_ratio: 1.71, load_levels.highest_limit: 1.7}, status: advisory}

      - id: loads_have_usual_distribution
        title: The long-term distribution of each load has a usual shape
        when: given(load_shapes.weibull_shape)
        otherwise: No load could be compared with a reference.
        require: load_shapes.weibull_shape >= 0.7
        reviewer_only: yes
        message: >-
          The load {load_shapes.weibull_shape_load} has a Weibull shape far below the usual 0.9 to 1.05, so only the longest
          waves cause it. Check the unit of the frequencies: values in Hz may be headed rad/s.
        examples:
          - {given: {load_shapes.weibull_shape: 0.7}, status: pass}
          - {given: {load_shapes.weibull_shape: 0.699}, status: review}

      - id: vertical_moment_peaks_near_length
        title: In head seas, the vertical moment peaks in waves about as long as the ship
        when: given(load_shapes.peak_wave_length)
        otherwise: No vertical moment amidships is submitted for head seas.
        require: 0.62 <= load_shapes.peak_wave_length <= 1.8
        reviewer_only: yes
        message: >-
          In head seas, {load_shapes.peak_wave_length_load} peaks in waves of {load_shapes.peak_wave_length} ship lengths,
          where 0.8 to 1.3 is usual. Check the ship's length, and that the frequencies are those of the waves and not of encounter.
        examples:
          - {given: {load_shapes.peak_wave_length: 0.62}, status: pass}
          - {given: {load_shapes.peak_wave_length: 0.619}, status: review}
          - {given: {load_shapes.peak_wave_length: 1.8}, status: pass}
          - {given: {load_shapes.peak_wave_length: 1.801}, status: review}

      - id: vertical_moment_acts_in_head_seas
        title: The vertical moment is large in head seas
        when: given(load_shapes.even_share)
        otherwise: No vertical moment amidships is submitted for head seas and other headings.
        require: load_shapes.even_share >= 0.6
        reviewer_only: yes
        message: >-
          The load {load_shapes.even_share_load} is much smaller in head seas than at another heading. Check the headings,
          and that the file holds the vertical moment.
        examples:
          - {given: {load_shapes.even_share: 0.6}, status: pass}
          - {given: {load_shapes.even_share: 0.599}, status: review}

      - id: lateral_loads_vanish_in_head_seas
        title: Horizontal and torsional loads are small in head seas
        when: given(load_shapes.odd_share)
        otherwise: No such load is submitted for head seas and other headings.
        require: load_shapes.odd_share <= 0.3
        reviewer_only: yes
        message: >-
          The load {load_shapes.odd_share_load} is large in head seas, where it vanishes on a symmetric hull. Check the
          headings, and that the file holds this kind of load.
        examples:
          - {given: {load_shapes.odd_share: 0.3}, status: pass}
          - {given: {load_shapes.odd_share: 0.301}, status: review}
