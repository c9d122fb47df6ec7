# The S-N curves of Annex 3-3, Table 1, and Chapter 2, 204.2: the share of the life spent on each.
constants:
  slope_change: {clause: Ch 2 202, title: Rise of the inverse slope below the knee, value: 2, symbol: \Delta m}

tables:
  kr_curves:
    clause: Annex 3-3 Table 1
    secondary: yes
    readings: [G5]
    title: Design S-N curves in air, and in a corrosive environment (K2 for ranges in MPa)
    keys: {curve: text}
    columns: {rank: "-", m: "-", K2: "-", knee: MPa, K2_corrosive: "-"}
    rows:
      - [B, 1, 4.0, 1.013e15, 100.2, 5.05e14]
      - [C, 2, 3.5, 4.227e13, 78.2, 2.12e13]
      - [D, 3, 3.0, 1.519e12, 53.4, 7.60e11]
    checks:
      - within(K2 / (knee in MPa) ** m, 1e7, 0.6 %)
      - within(K2_corrosive, K2 / 2, 0.4 %)
    sums: {rank: 6, m: 10.5, K2: 1056.789e12, knee: 231.8, K2_corrosive: 526.96e12}

rules:
  - id: joint_curve
    clause: Ch 1 406.3
    title: S-N curve of the joint
    per: detail
    secondary: yes
    when: given(joint_type)
    value: joints[joint_type].curve
    examples:
      - given:
          joint_type: [cruciform, transverse_attachment, transverse_butt, longitudinal_weld, attachment_to_plate_edge,
                       attachment_on_flat_bar_or_bulb, longitudinal_attachment, supported_longitudinal_attachment,
                       cut_edge, ground_edge, rolled_edge]
        value: [D, D, D, D, D, D, D, D, C, B, C]

  - id: curve
    clause: Ch 1 406.3
    title: S-N curve used
    per: detail
    symbol: \mathrm{curve}
    value: either(sn_curve, joint_curve)
    examples:
      - {given: {sn_curve: [D, missing], joint_type: cut_edge}, value: [D, C]}
      - {given: {}, status: missing}

  - id: best_curve
    clause: Ch 1 406.3
    title: Best curve that advice may name
    per: detail
    guidance: yes
    value: either(joint_curve, curve)
    examples:
      - {given: {sn_curve: D, joint_type: [cut_edge, transverse_butt, missing]}, value: [C, D, D]}

  - id: curve_suits_joint
    clause: Ch 1 406.3
    title: The S-N curve is no better than the joint's
    per: detail
    force: screen
    when: given(joint_type)
    otherwise: The joint is not given, so the curve is declared.
    require: kr_curves[curve].rank >= kr_curves[joint_curve].rank
    message: Curve {curve} is used, where the joint gives {joint_curve}.
    evidence: KR agrees to the better curve.
    examples:
      - {given: {joint_type: cut_edge, sn_curve: [D, C, B]}, status: [pass, pass, review]}

  - id: slope
    clause: Annex 3-3 Table 1
    title: Inverse slope
    per: detail
    symbol: m
    value: kr_curves[curve].m
    examples:
      - {given: {curve: [B, C, D]}, value: [4, 3.5, 3]}

  - id: air_constant
    clause: Annex 3-3 Table 1
    title: Constant of the curve in air
    per: detail
    symbol: K_2
    value: kr_curves[curve].K2
    examples:
      - {given: {curve: D}, value: 1.519e12}

  - id: knee
    clause: Annex 3-3 Table 1
    title: Stress range at 10⁷ cycles
    per: detail
    symbol: s_7
    value: kr_curves[curve].knee
    examples:
      - {given: {curve: C}, value: 78.2 MPa}

  - id: corrosive_constant
    clause: Annex 3-3 Table 1
    title: Constant of the curve in a corrosive environment
    per: detail
    symbol: "K_{2,cor}"
    value: kr_curves[curve].K2_corrosive
    examples:
      - {given: {curve: B}, value: 5.05e14}

  - id: corrosive_share
    clause: Ch 2 204.2
    title: Share of the life spent on the corrosive curve
    per: detail
    symbol: "s_{cor}"
    cases:
      - {when: exposure == 'air', value: 0, title: In air}
      - {when: exposure == 'coated_ballast_tank', value: 0.5, title: Protected in a ballast tank}
      - {value: 1, title: Unprotected in sea water}
    examples:
      - {given: {exposure: [air, coated_ballast_tank, unprotected]}, value: [0, 0.5, 1]}

  - id: protection_is_effective
    clause: Ch 2 204.2
    title: The detail is kept from sea water, or effectively protected
    per: detail
    group: stress_calculation
    when: exposure != 'unprotected'
    otherwise: The detail is taken as unprotected.
    rests_on: [exposure]
    declare: A detail taken as in air is not exposed to sea water, and one in a ballast tank is protected by effective means.
    examples:
      - {given: {exposure: [air, coated_ballast_tank, unprotected]}, status: [missing, missing, not_applicable]}
