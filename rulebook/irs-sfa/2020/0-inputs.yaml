inputs:
  environment:
    service:
      title: The ship's trade
      remark: needed only with a diagram other than the North Atlantic one
      choices: [unrestricted, north_atlantic, elsewhere]
      clause: "3.1.2"
  condition:
    hydrostatic_deviation:
      title: Largest deviation of the model's hydrostatics from the loading manual
      unit: "%"
      min: -100 %
      max: 100 %
      clause: "4.4.2"
      symbol: "\\delta_{hyd}"
    bending_moment_deviation:
      title: Largest deviation of the model's still-water bending moment from the loading manual
      unit: "%"
      min: -100 %
      max: 100 %
      clause: "4.4.3"
      symbol: "\\delta_{SWBM}"
  detail:
    sn_curve:
      title: S-N class
      remark: left empty, it follows from the stress type and the joint
      choices: [B, C, D, E, F, F2, G, W, other]
      clause: "7.3.2"
    stress_type: {title: Kind of stress in the transfer function, choices: [nominal, hot_spot], clause: "A.2.4.7"}
    joint:
      title: Joint, as Table A.2.2 describes it
      clause: Table A.2.2
      choices: [rolled_or_machined_edge, ground_butt_weld_defect_free, flame_cut_edge, automatic_weld_without_stops,
                ground_butt_weld_no_significant_defects, automatic_weld_with_stops, manual_flat_weld,
                intermittent_fillet_weld, backing_strip_weld, attachment, cruciform_full_penetration,
                web_stiffener_on_flange, intermittent_fillet_at_cut_out, cruciform_partial_penetration,
                transverse_load_carrying_fillet, parallel_load_carrying_fillet]
    attachment_length:
      {title: Length of the attachment along the stress, unit: mm, above: 0 mm, max: 20 m, clause: Table A.2.2, symbol: l}
    edge_distance:
      {title: Distance from the weld to the plate edge, unit: mm, min: 0 mm, max: 50 m, clause: Table A.2.2, symbol: d}
    f_mean: {title: Mean stress factor, above: 0, max: 5, default: 1, clause: "7.2.1", symbol: "f_{mean,detail}"}
    f_material: {title: Material factor, above: 0, max: 5, default: 1, clause: "7.2.1", symbol: "f_{material,detail}"}
    sn_slope: {title: "Inverse slope of a curve of class 'other'", min: 2, max: 10, clause: "A.2.3.1", symbol: "m_{own}"}
    sn_constant: {title: "K2 of that curve, for ranges in MPa", above: 0, clause: "A.2.3.1", symbol: "K_{2,own}"}
    sn_knee:
      {title: "Range at the knee of that curve", remark: "0 for one slope", unit: MPa, min: 0 MPa, clause: "A.2.3.1", symbol: "S_{q,own}"}
  assessment:
    speed: {title: Speed of the hydrodynamic analysis, unit: kn, min: 0 kn, max: 80 kn, clause: "4.2.2", symbol: V}
    transfer_functions: {title: Stress transfer functions, type: transfer_functions, clause: "6.1.1"}
    readouts:
      {title: "Stress components ahead of the toe, in place of transfer_functions", type: stress_readouts, clause: "A.3.6"}
    panel_count: {title: Panels on half the hull, type: integer, min: 1, clause: "4.3.3", symbol: "n_{panels}"}
    panel_size: {title: Size of the largest panel, unit: m, above: 0 m, max: 100 m, clause: "4.3.3", symbol: "l_{panel}"}
    roll_damping_source: {title: Where the roll damping comes from, choices: [experiment, assumed], clause: "4.3.5"}
    roll_damping: {title: Linear roll damping coefficient, unit: "%", min: 0 %, max: 100 %, clause: "4.3.5", symbol: "\\zeta_{roll}"}

input_tables:
  stress_corrections:
    title: Stress factors that differ between loading conditions; they replace those of the detail
    clause: "7.2.1"
    keys: detail, condition
    fields:
      f_mean: {title: Mean stress factor in this condition, above: 0, max: 5, clause: "7.2.1", symbol: "f_{mean,LC}"}
      f_material: {title: Material factor in this condition, above: 0, max: 5, clause: "7.2.1", symbol: "f_{material,LC}"}
