inputs:
  condition:
    natural_frequency:
      {title: Lowest wet natural frequency of the hull, unit: Hz, min: 0.05 Hz, max: 50 Hz, clause: Ch 2 302.2, symbol: "f_1"}
    bending_frequency:
      title: Wet frequency of the first vertical bending mode, where another mode is lower
      unit: Hz
      min: 0.05 Hz
      max: 50 Hz
      clause: Ch 1 402.2
      symbol: "f_{VB}"
  detail:
    joint_type:
      title: Joint, from which the thickness exponent and the S-N curve follow
      clause: Ch 2 103.1
      choices: [cruciform, transverse_attachment, transverse_butt, longitudinal_weld, attachment_to_plate_edge,
                attachment_on_flat_bar_or_bulb, longitudinal_attachment, supported_longitudinal_attachment,
                cut_edge, ground_edge, rolled_edge]
    weld_treated: {title: "The weld toe is treated, or the butt weld ground flush", type: flag, default: no, clause: Ch 2 103.1}
    thickness_exponent:
      {title: "Thickness exponent", remark: "left empty, it follows from the joint", min: 0, max: 1, clause: Ch 2 103.1, symbol: "n_{given}"}
    sn_curve: {title: "S-N curve", remark: "left empty, it follows from the joint", choices: [B, C, D], clause: Ch 1 406.3}
    stress_concentration:
      {title: "Stress concentration factor, where the submitted stresses are nominal", min: 1, max: 20, clause: Ch 1 101.3, symbol: "K_{given}"}
    rigid_damage:
      {title: "Damage by Annex 3-3, for the comparative method", min: 0, max: 1000, clause: Ch 1 204.3, symbol: D}
  assessment:
    method: {title: Method of calculating the damage, choices: [direct, comparative], clause: Ch 1 204.1}
    speed: {title: Speed of the simulation, unit: kn, min: 0 kn, max: 80 kn, clause: Ch 1 302.1, symbol: V}
    speed_by_wave_height: {title: Other speeds in higher seas, type: speed_profile, clause: Ch 1 302.2}
    heading_probabilities: {title: Probabilities of the headings on the route, type: heading_probabilities, clause: Ch 1 402.1}
    rigid_transfer_functions: {title: Stress transfer functions of the rigid ship, type: transfer_functions, clause: Annex 3-3 6}
    annex_design_life:
      {title: Design life of the Annex 3-3 assessment, unit: year, min: 1 year, max: 200 year, clause: Ch 1 303, symbol: "T_{annex}"}
    annex_route: {title: Route of the Annex 3-3 assessment, choices: [north_atlantic, worldwide, other], clause: Ch 1 303}
    stress_method:
      title: How the stresses were obtained
      clause: Ch 1 406
      choices: [modal_superposition, load_conversion, finite_element, beam_model, model_test, other]
    time_step: {title: Time step of the solver, unit: s, above: 0 s, max: 10 s, clause: Ch 1 402.3, symbol: \Delta t}
    roll_damping_source: {title: Where the roll damping comes from, choices: [experiment, cfd, assumed], clause: Ch 1 402.5}
    roll_damping: {title: Viscous roll damping, unit: "%", min: 0 %, max: 100 %, clause: Ch 1 402.5, symbol: "\\zeta_{roll}"}
    panel_method: {title: Kind of boundary element method, choices: [rankine, green_function], clause: Ch 1 403.1}
    panel_count: {title: Panels on half the model, type: integer, min: 1, clause: Ch 1 403.1, symbol: "n_{panels}"}
    free_surface_radius: {title: Radius of the panelled free surface, unit: m, above: 0 m, clause: Ch 1 403.1, symbol: "R_{fs}"}
    element_size: {title: Largest element of the whole-ship model, unit: m, above: 0 m, max: 100 m, clause: Ch 1 405.1, symbol: "l_{el}"}
    girder_spacing: {title: Least spacing of girders or floors, unit: m, above: 0 m, max: 20 m, clause: Ch 1 405.1, symbol: "s_{min}"}
    hot_spot_mesh_ratio:
      {title: Largest ratio of element size to plate thickness at a hot spot, above: 0, clause: Ch 1 405.2, symbol: "l_{hs}/t"}
    structural_damping:
      {title: "Structural damping, as a share of the critical", unit: "%", min: 0 %, max: 100 %, clause: Ch 1 405.4, symbol: "\\zeta_s"}
