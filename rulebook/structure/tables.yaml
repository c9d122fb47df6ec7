# The four tables of a submission's `structure`, and the columns by which a detail points into them.
# x runs forward from the aft end of the rule length, y to port, and z up from the baseline. Only the port half is listed.
inputs:
  detail:
    section: {title: The section that the detail lies in, refers_to: section}
    stiffener: {title: The stiffener that the detail lies on, refers_to: stiffener}
    plate:
      title: The plate whose stiffeners have this connection
      remark: in place of a stiffener, for one detail on each stiffener of the plate
      refers_to: plate

input_tables:
  sections:
    title: Transverse sections
    under: structure
    subject: section
    keys: []
    fields:
      x: {title: Distance of the section from the aft end, unit: m, min: -100 m, max: 700 m, symbol: x_s, required: yes}
      hogging_moment:
        title: Permissible hogging moment in still water, at sea
        unit: kN*m
        min: 0 kN*m
        max: 1e8 kN*m
        symbol: "M_{sw-h}"
      sagging_moment:
        title: Permissible sagging moment in still water, at sea
        remark: without its sign
        unit: kN*m
        min: 0 kN*m
        max: 1e8 kN*m
        symbol: "M_{sw-s}"

  plates:
    title: Plates of the port half
    under: structure
    subject: plate
    keys: section
    fields:
      member:
        title: The member that the plate belongs to
        required: yes
        choices: [bottom_shell, bilge, side_shell, deck, inner_bottom, hopper, inner_hull, longitudinal_bulkhead,
                  centreline_bulkhead, double_bottom_girder, stringer, topside_slope, hatch_side_girder, hatch_coaming,
                  hatch_cover, other]
      y1: {title: "End 1 of the plate, from the centreline", unit: m, min: 0 m, max: 75 m, symbol: y_1, required: yes}
      z1: {title: "End 1 of the plate, above the baseline", unit: m, min: -5 m, max: 100 m, symbol: z_1, required: yes}
      y2: {title: "End 2 of the plate, from the centreline", unit: m, min: 0 m, max: 75 m, symbol: y_2, required: yes}
      z2: {title: "End 2 of the plate, above the baseline", unit: m, min: -5 m, max: 100 m, symbol: z_2, required: yes}
      thickness:
        {title: Thickness of the plate as built, remark: less any voluntary addition, unit: mm, min: 2 mm, max: 200 mm, symbol: t}
      corrosion_addition:
        {title: Corrosion addition of the plate, remark: both sides together, unit: mm, min: 0 mm, max: 15 mm, symbol: t_c}
      yield_strength: {title: Yield strength of the plate, unit: MPa, min: 100 MPa, max: 2000 MPa, symbol: "R_{eH}"}
      left_space:
        title: The space on the plate's left
        remark: seen from end 1, facing end 2, with y to the right and z up
        refers_to: space
        besides: [sea, air]
        required: yes
      right_space: {title: The space on the plate's right, refers_to: space, besides: [sea, air], required: yes}
      effective:
        title: The plate and its stiffeners count in the hull girder
        remark: yes if left empty; write no for hatch covers, short coamings and large openings
        type: flag

  stiffeners:
    title: Longitudinal stiffeners of the port half
    under: structure
    subject: stiffener
    keys: section
    fields:
      plate: {title: The plate that carries the stiffener, refers_to: plate, required: yes}
      y: {title: "Root of the stiffener, from the centreline", unit: m, min: 0 m, max: 75 m, symbol: y_r, required: yes}
      z: {title: "Root of the stiffener, above the baseline", unit: m, min: -5 m, max: 100 m, symbol: z_r, required: yes}
      side: {title: The side of the plate that the web stands on, choices: [left, right], required: yes}
      profile:
        title: Profile
        remark: or with its sizes in mm, as FB 250x20, HP 300x11, 400x12+150x20 or L 250x90x10/15
        choices: [flat_bar, tee, angle, bulb]
        required: yes
      height: {title: "Height of the profile, with its flange", unit: mm, min: 30 mm, max: 3000 mm, symbol: "h_{stf}"}
      web_thickness: {title: Thickness of the web as built, unit: mm, min: 2 mm, max: 200 mm, symbol: t_w}
      flange_width: {title: Width of the flange, remark: tees and angles only, unit: mm, min: 20 mm, max: 1500 mm, symbol: b_f}
      flange_thickness:
        {title: Thickness of the flange as built, remark: tees and angles only, unit: mm, min: 2 mm, max: 200 mm, symbol: t_f}
      corrosion_addition:
        {title: Corrosion addition of the stiffener, remark: both sides together, unit: mm, min: 0 mm, max: 15 mm, symbol: t_c}
      spacing: {title: Spacing of the stiffeners, unit: mm, min: 100 mm, max: 5000 mm, symbol: s}
      yield_strength: {title: Yield strength of the stiffener, unit: MPa, min: 100 MPa, max: 2000 MPa, symbol: "R_{eH}"}
      count:
        title: Number of stiffeners in the run
        remark: 1 if left empty; they follow at the spacing towards end 2 of the plate, and their ids count on
        type: integer
        min: 1
        max: 200

  spaces:
    title: Tanks, holds and other spaces
    under: structure
    subject: space
    keys: []
    fields:
      kind:
        title: Kind of space
        choices: [cargo_oil, ballast, fuel_oil, fresh_water, void, bulk_hold, ballast_hold]
        required: yes
      aft_end: {title: Aft end of the space, unit: m, min: -100 m, max: 700 m, symbol: "x_{aft}", required: yes}
      fore_end: {title: Fore end of the space, unit: m, min: -100 m, max: 700 m, symbol: "x_{fore}", required: yes}
      across_centreline:
        title: The space reaches over both sides of the ship
        remark: no for a port space that has a starboard twin
        type: flag
        required: yes
      hatch_length: {title: Length of the hatch, remark: holds only, unit: m, above: 0 m, max: 200 m, symbol: "l_{hatch}"}
      volume:
        {title: Volume of the hold up to the top of the coaming, unit: m3, above: 0 m3, max: 200000 m3, symbol: "V_{Full}"}
      homogeneous_mass: {title: Cargo in the hold in the homogeneous condition, unit: t, min: 0 t, max: 200000 t, symbol: M_H}
      alternate_mass:
        title: Cargo in the hold in the alternate condition
        remark: 0 for a hold that is then empty
        unit: t
        min: 0 t
        max: 200000 t
        symbol: "M_{HD}"
      stool_volume: {title: Volume of the lower stools within the hold, unit: m3, min: 0 m3, max: 20000 m3, symbol: "V_{TS}"}
