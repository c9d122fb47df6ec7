inputs:
  ship:
    size_class: {title: "Size of tanker, for the extent of grinding", choices: [vlcc, suezmax, aframax, product], clause: KC 156}
  detail:
    member:
      title: The plating that the longitudinal stiffens, or the kind of knuckle (hopper_knuckle is the lower, welded one)
      clause: 9/3.3.1.1
      choices: [bottom_shell, bilge, side_shell, inner_bottom, lower_stool, hopper, inner_hull, longitudinal_bulkhead,
                centreline_bulkhead, deck, upper_stool, double_bottom_girder, hopper_knuckle, bent_hopper_knuckle,
                upper_hopper_knuckle]
    zone:
      {title: "Zone along the ship", remark: "left empty, it follows from x", choices: [A, AT, M, FT, F], clause: C/1.4.4.20}
    approach:
      title: Kind of stress submitted for a longitudinal
      choices: [nominal, hot_spot]
      default: nominal
      clause: C/1.4.2.1

    sn_curve:
      title: S-N class that Table C.1.7 lists, before its notes
      remark: not needed with a connection type
      choices: [B, C, D, E, F, F2, G, W]
      clause: Table C.1.7
    connection_type: {title: Connection type (ID), type: integer, min: 1, max: 32, clause: Table C.1.7, symbol: ID}
    point: {title: Critical location on the connection, remark: the other one is calculated too, choices: [A, B], clause: Table C.1.7}
    profile: {title: Profile of the longitudinal, choices: [tee, angle, bulb, flat_bar], clause: Table C.1.7}
    attachment_length:
      title: Welded length along the face plate, including any scallop and soft toe
      unit: mm
      min: 50 mm
      max: 20 m
      clause: KC 138
      symbol: l
    web_stiffener_depth: {title: Depth of the web stiffener, unit: mm, above: 0 mm, max: 5 m, clause: KC 989, symbol: "h_{stf}"}
    edge_clearance:
      {title: Clearance from the flange edge to the attachment, unit: mm, min: 0 mm, max: 1 m, clause: Table C.1.7, symbol: e}
    axial_load: {title: The connection is mainly under axial load, type: flag, default: no, clause: Table C.1.7}
    lapped: {title: The attachment is lapped onto the web of the longitudinal, type: flag, default: no, clause: Table C.1.7}
    collar:
      title: Collar at a connection of type 32
      remark: one welded to the flange makes it type 31
      choices: [none, on_web, on_flange]
      clause: KC 140
    slot:
      title: Shape of the cut-out at a connection of type 32
      remark: cases 1 to 4 are those of Fig C.1.11
      choices: [conventional, case_1, case_2, case_3, case_4, other]
      clause: KC 140
    stool_open: {title: The lower stool forms one space with the double bottom tank, type: flag, clause: KC 996}
    comparison_stress:
      title: Hot-spot stress of an alternative cut-out or bent knuckle, in a comparative analysis
      unit: MPa
      above: 0 MPa
      clause: C/1.5.1.1
      symbol: "\\sigma_{alt}"
    benchmark_stress:
      title: Hot-spot stress of the standard design in that analysis
      unit: MPa
      above: 0 MPa
      clause: C/1.5.1.1
      symbol: "\\sigma_{std}"

    support:
      title: What supports the longitudinal
      remark: wing_wash_bulkhead is any longitudinal of a section with wash bulkheads in the wing tanks only
      choices: [frame, bulkhead, wing_wash_bulkhead]
      clause: C/1.4.4.11
    girder_spacing:
      title: Distance between the bulkheads, girders or buttresses on either side of a bottom longitudinal
      unit: m
      above: 0 m
      max: 75 m
      clause: C/1.4.4.11
      symbol: "s_g"
    girder_distance:
      {title: Distance from the longitudinal to either of them, unit: m, min: 0 m, max: 75 m, clause: C/1.4.4.11, symbol: "y_g"}
    kd_source: {title: Where Kd comes from, choices: [rule, finite_element], default: rule, clause: C/1.4.4.11}
    kn: {title: Factor for an unsymmetrical profile that the stresses hold, above: 0, max: 5, clause: C/1.4.4.15, symbol: K_n}
    bilge_bracket_support: {title: The span is shortened for a bilge bracket, type: flag, default: no, clause: KC 85}

    knuckle_standard: {title: Detail design standard of the knuckle, choices: [A, B, C, other], clause: C/2.5.1.1}
    hopper_angle: {title: Slope of the hopper plate, unit: deg, min: 10 deg, max: 90 deg, clause: Fig C.2.2, symbol: \theta}
    misalignment:
      {title: Greatest misalignment allowed in building the knuckle, unit: mm, min: 0 mm, max: 100 mm, clause: KC 310, symbol: "e_m"}
    ground: {title: Credit is taken for grinding the weld, type: flag, default: no, clause: C/1.4.5.14}
    grinding_extent:
      {title: Extent of dressing and grinding on each side of the floor, unit: mm, min: 0 mm, max: 20 m, clause: KC 156, symbol: "l_g"}
    bracket_depth: {title: Greatest depth of the bracket of standard B, unit: mm, above: 0 mm, max: 5 m, clause: Fig C.2.3, symbol: d}
    bracket_thickness: {title: Thickness of that bracket, unit: mm, min: 1 mm, max: 200 mm, clause: Fig C.2.3, symbol: "t_{bkt}"}
    element_size: {title: Size of the elements at the hot spot, unit: mm, above: 0 mm, max: 5 m, clause: C/2.4.2.2, symbol: "l_e"}
    aspect_ratio: {title: Greatest aspect ratio of those elements, min: 1, clause: C/2.4.2.2, symbol: "r_e"}
    toe_distance:
      {title: Transverse distance from the plate intersection to the weld toe, unit: mm, min: 0 mm, max: 200 mm, clause: C/2.4.2.6, symbol: "x_{toe}"}
    first_centroid:
      {title: The same to the centroid of the first element, unit: mm, above: 0 mm, max: 1 m, clause: KC 509, symbol: x_1}
    second_centroid:
      {title: The same to the centroid of the second element, unit: mm, above: 0 mm, max: 1 m, clause: KC 509, symbol: x_2}

  assessment:
    zone_a_end: {title: "x where zone A ends, in the middle of the tank aft of zone M", unit: m, min: 0 m, clause: C/1.4.4.20, symbol: x_A}
    zone_m_start: {title: x of the aft end of zone M, unit: m, min: 0 m, clause: C/1.4.4.20, symbol: "x_{M1}"}
    zone_m_end: {title: x of the forward end of zone M, unit: m, min: 0 m, clause: C/1.4.4.20, symbol: "x_{M2}"}
    zone_f_start:
      {title: "x where zone F starts, in the middle of the tank forward of zone M", unit: m, min: 0 m, clause: C/1.4.4.20, symbol: x_F}
    lowest_stringer: {title: Height of the lowest side stringer, unit: m, min: 0 m, max: 80 m, clause: C/1.4.4.11, symbol: z_s}
    wetted_height:
      {title: Height of the wave wetted zone above the full load draught, unit: m, min: 0 m, max: 30 m, clause: Table C.1.7, symbol: "h_{wl}"}
    knuckle_model:
      title: The finite element model of the knuckle, by the corrosion additions deducted
      choices: [fatigue, strength]
      clause: C/2.4.2.7
    simplified_mean_stress:
      title: Knuckles with no static stress take the whole range in full load, and 0.6 of it in ballast
      type: flag
      default: no
      clause: C/2.4.2.8
    rule_change_agreed:
      title: Builder and owner agreed to apply Rule Change Notice 1 to a contract before April 2007
      type: flag
      default: no
      clause: KC 310
    cargo_density:
      {title: Cargo density used for the longitudinals, unit: t/m^3, min: 0.3 t/m^3, max: 3 t/m^3, clause: KC 153, symbol: \rho}
    knuckle_density:
      {title: Cargo density used for the knuckle, unit: t/m^3, min: 0.3 t/m^3, max: 3 t/m^3, clause: KC 396, symbol: "\\rho_{kn}"}
    homogeneous_density:
      title: Density of a homogeneous full load at the design draught
      unit: t/m^3
      min: 0.3 t/m^3
      max: 3 t/m^3
      clause: CI-T 2
      symbol: "\\rho_{hom}"
    scantling_density:
      {title: The same at the scantling draught, unit: t/m^3, min: 0.3 t/m^3, max: 3 t/m^3, clause: KC 153, symbol: "\\rho_{sc}"}
    specified_density:
      title: Higher density that the design documents specify for fatigue, if any
      unit: t/m^3
      min: 0.3 t/m^3
      max: 3 t/m^3
      clause: KC 153
      symbol: "\\rho_{spec}"
    heavy_cargo: {title: Tanks are to be approved for high-density cargo at reduced filling, type: flag, clause: CI-T 2}

input_tables:
  longitudinal_stresses:
    title: Stress ranges of the longitudinals at a probability of 1e-4, with Kn and Kd in them
    clause: C/1.4.4.19
    keys: detail, condition
    prefix: longitudinal
    fields:
      vertical_range: {title: Range from vertical bending, unit: MPa, min: 0 MPa, max: 5000 MPa, clause: C/1.4.4.7, symbol: S_v}
      horizontal_range: {title: Range from horizontal bending, unit: MPa, min: 0 MPa, max: 5000 MPa, clause: C/1.4.4.9, symbol: S_h}
      external_range: {title: Range from wave pressure, unit: MPa, min: 0 MPa, max: 5000 MPa, clause: C/1.4.4.12, symbol: S_e}
      internal_range: {title: Range from tank pressure, unit: MPa, min: 0 MPa, max: 5000 MPa, clause: C/1.4.4.12, symbol: S_i}
      static_stress:
        {title: "Mean stress, tension positive", unit: MPa, min: -5000 MPa, max: 5000 MPa, clause: C/1.4.5.11, symbol: "\\sigma_{static}"}
      kd: {title: Factor for relative deformation that the stresses hold, above: 0, max: 10, clause: C/1.4.4.11, symbol: K_d}

  knuckle_stresses:
    title: Hot-spot stress ranges of the welded knuckles at a probability of 1e-4
    clause: C/2.4.2.7
    keys: detail, condition
    prefix: knuckle
    fields:
      external_range_1:
        {title: "Full load: range from wave pressure on this side", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: C/2.4.2.7, symbol: "S_{e1,hs}"}
      external_range_2:
        {title: "Full load: range from wave pressure on the far side", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: C/2.4.2.7, symbol: "S_{e2,hs}"}
      internal_range:
        {title: "Full load: range from tank pressure", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: C/2.4.2.7, symbol: "S_{i,hs}"}
      stress_range:
        {title: "Ballast: combined range, with the model factor in it", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: C/2.4.2.7, symbol: "S_{bal,hs}"}
      static_stress:
        {title: "Mean stress, tension positive", unit: MPa, min: -5000 MPa, max: 5000 MPa, clause: C/1.4.5.11, symbol: "\\sigma_{static,hs}"}

  first_element_stresses:
    title: In place of knuckle_stresses, the same at the centroid of the first element from the intersection
    clause: KC 509
    keys: detail, condition
    prefix: first
    fields:
      external_range_1: {title: "First element: Se1", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: KC 509, symbol: "S_{e1,1}"}
      external_range_2: {title: "First element: Se2", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: KC 509, symbol: "S_{e2,1}"}
      internal_range: {title: "First element: Si", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: KC 509, symbol: "S_{i,1}"}
      stress_range: {title: "First element: range in ballast", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: KC 509, symbol: "S_{bal,1}"}
      static_stress:
        {title: "First element: mean stress", unit: MPa, min: -5000 MPa, max: 5000 MPa, clause: KC 509, symbol: "\\sigma_{static,1}"}

  second_element_stresses:
    title: With first_element_stresses, the same at the centroid of the second element
    clause: KC 509
    keys: detail, condition
    prefix: second
    fields:
      external_range_1: {title: "Second element: Se1", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: KC 509, symbol: "S_{e1,2}"}
      external_range_2: {title: "Second element: Se2", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: KC 509, symbol: "S_{e2,2}"}
      internal_range: {title: "Second element: Si", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: KC 509, symbol: "S_{i,2}"}
      stress_range: {title: "Second element: range in ballast", unit: MPa, min: 0 MPa, max: 5000 MPa, clause: KC 509, symbol: "S_{bal,2}"}
      static_stress:
        {title: "Second element: mean stress", unit: MPa, min: -5000 MPa, max: 5000 MPa, clause: KC 509, symbol: "\\sigma_{static,2}"}

  heavy_cargoes:
    title: Each high-density cargo in each tank
    clause: CI-T 2
    keys: []
    subject: cargo
    fields:
      density: {title: Density of the cargo, unit: t/m^3, min: 0.3 t/m^3, max: 5 t/m^3, clause: CI-T 2, symbol: "\\rho_{HL}"}
      approved_density:
        {title: Greatest density approved for a full tank, unit: t/m^3, min: 0.3 t/m^3, max: 5 t/m^3, clause: CI-T 2, symbol: "\\rho_{appd}"}
      tank_height: {title: Height of the tank, unit: m, min: 1 m, max: 80 m, clause: CI-T 2, symbol: "h_{tk}"}
      filling_height: {title: Greatest filling height, unit: m, above: 0 m, max: 80 m, clause: CI-T 2, symbol: "h_{HL}"}
      fe_density:
        {title: Density used in the added finite element load cases, unit: t/m^3, above: 0 t/m^3, max: 5 t/m^3, clause: CI-T 2, symbol: "\\rho_{used}"}

  mixed_panels:
    title: Panels between stiffeners that are made of two plates, in the yield and buckling evaluation
    clause: KC 1038
    keys: []
    subject: panel
    fields:
      breadth_1: {title: Breadth of the first plate within the panel, unit: mm, above: 0 mm, max: 20 m, clause: KC 1038, symbol: b_1}
      breadth_2: {title: Breadth of the second plate within the panel, unit: mm, above: 0 mm, max: 20 m, clause: KC 1038, symbol: b_2}
      net_thickness_1: {title: Net thickness of the first plate, unit: mm, min: 1 mm, max: 500 mm, clause: KC 1038, symbol: t_1}
      net_thickness_2: {title: Net thickness of the second plate, unit: mm, min: 1 mm, max: 500 mm, clause: KC 1038, symbol: t_2}
      yield_strength_1: {title: Yield strength of the first plate, unit: MPa, min: 100 MPa, max: 2000 MPa, clause: KC 1038, symbol: "R_{eH,1}"}
      yield_strength_2: {title: Yield strength of the second plate, unit: MPa, min: 100 MPa, max: 2000 MPa, clause: KC 1038, symbol: "R_{eH,2}"}
      thickness_used: {title: Net thickness used for the panel, unit: mm, min: 1 mm, max: 500 mm, clause: KC 1038, symbol: "t_{used}"}
      yield_used: {title: Yield strength used for the panel, unit: MPa, min: 100 MPa, max: 2000 MPa, clause: KC 1038, symbol: "R_{eH,used}"}
