# C/1.4.1 and C/1.4.5: from the combined stress range to damage, life and acceptance.
constants:
  sailing_share: {clause: C/1.4.1.4, title: Share of the life spent at sea, value: 0.85, symbol: f_0, secondary: yes}
  reference_cycles: {clause: C/1.4.1.4, title: Cycles in which the stress range is exceeded once, value: 10000, symbol: N_R, secondary: yes}
  reference_thickness: {clause: C/1.4.5.12, title: "Reference thickness, net", value: 22 mm, symbol: "t_{ref}"}
  least_unground_life: {clause: KC 643, title: Life needed without grinding, value: 17 year, symbol: "T_{min}"}

rules:
  - id: has_stress
    clause: C/1.4.1.3
    title: A detail with a life, in one of the rule's conditions
    per: detail, condition
    value: is_assessed and is_rule_condition
    examples:
      - {given: {member: deck, condition.kind: [ballast, other]}, value: [yes, no]}
      - {given: {member: double_bottom_girder, condition.kind: ballast}, value: no}

  - id: combined_range
    clause: C/1.4.1.2
    title: Combined stress range
    per: detail, condition
    symbol: S
    when: has_stress
    cases:
      - {when: is_knuckle, value: knuckle_range, clause: C/2.4.2.7}
      - {value: longitudinal_range, clause: C/1.4.4.19}
    examples:
      - {given: {member: [hopper_knuckle, deck], condition.kind: ballast, knuckle_range: 90 MPa, longitudinal_range: 70 MPa}, value: [90 MPa, 70 MPa]}

  - id: has_mean_stress
    clause: C/1.4.5.10
    title: A mean stress is submitted
    per: detail, condition
    value: >-
      (has_longitudinal_stress and given(longitudinal.static_stress))
      or (has_knuckle_stress and given(either(knuckle.static_stress, first.static_stress, second.static_stress)))
    examples:
      - {given: {member: deck, condition.kind: ballast, longitudinal.static_stress: [0 MPa, missing]}, value: [yes, no]}
      - {given: {member: hopper_knuckle, condition.kind: ballast, second.static_stress: [0 MPa, missing]}, value: [yes, no]}

  - id: mean_stress
    clause: C/1.4.5.11
    title: Mean stress
    per: detail, condition
    symbol: \sigma_{mean}
    when: has_mean_stress
    cases:
      - {when: is_longitudinal, value: longitudinal.static_stress}
      - {when: given(knuckle.static_stress), value: knuckle.static_stress}
      - {value: "between_centroids(first.static_stress, second.static_stress, readout_share)", clause: KC 509}
    examples:
      - {given: {member: deck, condition.kind: ballast, longitudinal.static_stress: -30 MPa}, value: -30 MPa}
      - given: {member: hopper_knuckle, condition.kind: ballast, readout_share: 0.75, knuckle.static_stress: [40 MPa, missing],
                first.static_stress: [missing, -100 MPa], second.static_stress: [missing, -60 MPa]}
        value: [40 MPa, -70 MPa]

  - id: takes_simplified_mean
    clause: C/2.4.2.8
    title: The knuckle takes the simplified mean stress effect
    per: detail
    readings: [O11]
    value: simplified_mean_stress and is_knuckle and not any(has_mean_stress)
    examples:
      - {given: {simplified_mean_stress: yes, member: [hopper_knuckle, deck], has_mean_stress: no}, value: [yes, no]}
      - {given: {simplified_mean_stress: yes, member: hopper_knuckle, condition.kind: [full_load, ballast], has_mean_stress: [yes, no]}, value: no}
      - {given: {member: hopper_knuckle, has_mean_stress: no}, value: no}

  - id: effective_range
    clause: C/1.4.5.11
    also: [C/1.4.5.10]
    title: Stress range with the mean stress effect
    per: detail, condition
    symbol: S_m
    secondary: yes
    when: has_stress
    cases:
      - when: takes_simplified_mean
        value: (0.6 if condition.kind == 'ballast' else 1.0) * combined_range
        clause: C/2.4.2.8
        title: In place of the static loads
      - {when: not has_mean_stress, value: combined_range, readings: [O11], title: No compression is shown}
      - {when: mean_stress >= combined_range / 2, value: combined_range, title: Wholly in tension}
      - {when: mean_stress <= -combined_range / 2, value: 0.6 * combined_range, title: Wholly in compression}
      - {value: (mean_stress + combined_range / 2) - 0.6 * (mean_stress - combined_range / 2)}
    examples:
      - {given: {has_stress: yes, has_mean_stress: no, combined_range: 100 MPa}, value: 100 MPa}
      - {given: {has_stress: yes, takes_simplified_mean: yes, condition.kind: [full_load, ballast], combined_range: 100 MPa}, value: [100 MPa, 60 MPa]}
      - given: {has_stress: yes, has_mean_stress: yes, combined_range: 100 MPa, mean_stress: [50.2 MPa, 49.8 MPa, 0 MPa, -49.8 MPa, -50.2 MPa]}
        value: [100 MPa, 99.92 MPa, 80 MPa, 60.08 MPa, 60 MPa]
    equivalent:
      "mean_stress > combined_range / 2": The two cases meet there.
      "mean_stress < -combined_range / 2": The two cases meet there.

  - id: thickness_factor
    clause: C/1.4.5.12
    title: Thickness effect
    per: detail
    symbol: f_{thick}
    when: is_assessed
    cases:
      - when: net_thickness > reference_thickness
        value: (net_thickness / reference_thickness) ** 0.25
        readings: [KC 412, KC 934]
      - {when: given(thickness) and thickness > reference_thickness, value: 1, clause: KC 934, readings: [KC 934]}
      - {value: 1}
    examples:
      - {given: {member: deck, net_thickness: [44 mm, 22.1 mm, 22 mm]}, value: [1.189207, 1.001134, 1]}
      - {given: {member: deck, net_thickness: 21 mm, thickness: 23 mm}, value: 1, source: KC 934}
      - {given: {member: hopper_knuckle, ground: yes, net_thickness: 44 mm}, value: 1.189207, source: KC 412}
      - {given: {member: deck, thickness: 23 mm}, status: missing}
    equivalent:
      "net_thickness >= reference_thickness": The two cases meet there.
      "thickness <= reference_thickness": The case only names the interpretation; the next one has the same value.
      "thickness >= reference_thickness": The case only names the interpretation; the next one has the same value.

  - id: design_range
    clause: C/1.4.5.12
    title: Stress range at the probability level of 1e-4
    per: detail, condition
    symbol: S_{Ri}
    value: thickness_factor * effective_range
    examples:
      - {given: {thickness_factor: 1.1, effective_range: 80 MPa}, value: 88 MPa}

  - id: weibull_factor
    clause: Table C.1.1
    title: Factor on the Weibull shape for the position
    per: detail, condition
    symbol: f_{Weibull}
    secondary: yes
    when: has_stress
    cases:
      - {when: is_knuckle, value: 1, clause: C/2.4.1.2}
      - {when: "members[member].area == 'bottom'", value: "interpolate(abs(y), (0, 0.9), (ship.breadth / 2, 0.95))"}
      - {when: "members[member].area == 'side'", value: "interpolate(z, condition.draught, 1.1, ship.depth, 1)"}
      - {when: "members[member].area == 'bulkhead'", value: bulkhead_weibull_factor}
      - {when: "member in ['lower_stool', 'upper_stool']", value: stool_weibull_factor, readings: [O12]}
      - {value: 1}
    examples:
      - given:
          has_stress: yes
          ship.breadth: 40 m
          ship.depth: 20 m
          condition.draught: 12 m
          y: -16 m
          z: 14 m
          member: [hopper_knuckle, bottom_shell, bilge, side_shell, inner_bottom, lower_stool, hopper, inner_hull,
                   longitudinal_bulkhead, centreline_bulkhead, deck, upper_stool]
        value: [1, 0.94, 1.075, 1.075, 1, 1.06, 1.06, 1.06, 1.06, 1.06, 1, 1.06]
      - {given: {has_stress: yes, ship.depth: 20 m, condition.draught: 12 m, z: 5 m, member: [side_shell, inner_hull]}, value: 1.1}
      - {given: {has_stress: yes, member: [lower_stool, upper_stool]}, alternative: O12, value: 1}

  - id: stool_weibull_factor
    clause: Table C.1.1
    title: That factor on a stool
    per: detail
    symbol: f_{Weibull,stool}
    when: member in ['lower_stool', 'upper_stool']
    cases:
      - {when: "member == 'lower_stool' and given(stool_open) and stool_open", value: 1, clause: KC 996, readings: [KC 996]}
      - {value: bulkhead_weibull_factor}
    examples:
      - given: {ship.depth: 20 m, member: [lower_stool, lower_stool, lower_stool, upper_stool], stool_open: [yes, no, missing, yes], z: [4 m, 4 m, 4 m, 18 m]}
        value: [1, 1.1, 1.1, 1.02]
      - {given: {member: [lower_stool, upper_stool]}, alternative: O12, value: 1}

  - id: bulkhead_weibull_factor
    clause: Table C.1.1
    title: That factor on a longitudinal bulkhead or the inner hull
    per: detail
    symbol: f_{Weibull,bhd}
    secondary: yes
    when: is_longitudinal
    value: interpolate(z, (ship.depth / 2, 1.1), (ship.depth, 1))
    examples:
      - {given: {member: inner_hull, ship.depth: 20 m, z: [4 m, 18 m]}, value: [1.1, 1.02]}

  - id: weibull_shape
    clause: C/1.4.1.6
    also: [C/1.4.1.5]
    title: Weibull shape parameter
    per: detail, condition
    symbol: \xi
    secondary: yes
    readings: [O6]
    value: weibull_factor * (1.1 - 0.35 * (ship.length - 100 m) / 300 m)
    examples:
      - {given: {weibull_factor: 1.1, ship.length: 250 m}, value: 1.0175}

  - id: cycles
    clause: C/1.4.1.4
    title: Stress cycles in the design life
    symbol: N_L
    secondary: yes
    value: sailing_share * 0.788e9 s * (ship.design_life / 25 year) / (4 s * log10(ship.length in m))
    examples:
      - {given: {ship.design_life: 50 year, ship.length: 100 m}, value: 1.6745e8, source: 0.85 × 1.576e9 / 8}

  - id: slope
    clause: C/1.4.5.5
    also: [C/1.4.5.2]
    title: Inverse slope of the curve
    per: detail
    symbol: m
    value: hse_curves[curve].m
    examples:
      - {given: {curve: [F, C]}, value: [3, 3.5]}

  - id: curve_constant
    clause: C/1.4.5.5
    title: Constant of the curve, for ranges in MPa
    per: detail
    symbol: K_2
    value: hse_curves[curve].K2
    examples:
      - {given: {curve: F2}, value: 0.43e12}

  - id: knee
    clause: C/1.4.5.5
    title: Stress range at the change of slope
    per: detail
    symbol: S_q
    value: hse_curves[curve].knee
    examples:
      - {given: {curve: F}, value: 39.8 MPa}

  - id: knee_ratio
    clause: C/1.4.1.4
    title: The knee, in the Weibull distribution's own measure
    per: detail, condition
    symbol: v_i
    secondary: yes
    unbounded: yes
    value: (knee / design_range) ** weibull_shape * ln(reference_cycles)
    examples:
      - {given: {knee: 40 MPa, design_range: [160 MPa, 0 MPa], weibull_shape: 0.5}, value: [4.605170, infinity]}

  - id: slope_factor
    clause: C/1.4.1.4
    title: Factor for the change of slope
    per: detail, condition
    symbol: \mu_i
    secondary: yes
    value: >-
      1 - (lower_gamma(1 + slope / weibull_shape, knee_ratio)
      - knee_ratio ** (-slope_change / weibull_shape) * lower_gamma(1 + (slope + slope_change) / weibull_shape, knee_ratio))
      / gamma(1 + slope / weibull_shape)
    examples:
      - given: {slope: 3, weibull_shape: 1, knee_ratio: [1, infinity]}
        value: [0.992895, 0]
        source: "γ(4, 1) = 6 − 16/e and γ(6, 1) = 120 − 326/e, so μ = 20 − 310/(6e)"

  - id: condition_damage
    clause: C/1.4.1.4
    also: [C/1.4.1.1, C/1.1.2.1]
    title: Damage in the condition
    per: detail, condition
    symbol: DM_i
    secondary: yes
    result: damage
    when: has_stress
    value: >-
      time_share * cycles / curve_constant * (design_range in MPa) ** slope / ln(reference_cycles) ** (slope / weibull_shape)
      * slope_factor * gamma(1 + slope / weibull_shape)
    examples:
      - given: {has_stress: yes, cycles: 1e8, curve_constant: 1e12, design_range: 92.1034 MPa, slope: 3, weibull_shape: 1, slope_factor: 0.9}
        value: 0.27
        source: The Weibull scale is 10 MPa, so 0.5 × 1e-4 × 1000 × 0.9 × 3!
      - given: {has_stress: yes, time_share: 1, cycles: 1e8, reference_cycles: 1e8, curve_constant: 1.458814e12, slope: 3,
                knee: 52.642 MPa, weibull_shape: [0.5, 0.8, 1.0, 1.2], design_range: [949.9 MPa, 390.7 MPa, 271.5 MPa, 208.1 MPa]}
        value: 1
        tolerance: 0.005
        source: The allowable ranges of DNV-RP-C203 Table 5-2, curve D in air

  - id: damage
    clause: C/1.4.1.3
    title: Cumulative damage, without credit for grinding
    per: detail
    symbol: DM
    secondary: yes
    result: damage
    when: is_assessed
    # Of several conditions of one kind the worst counts; with none, there is no damage figure.
    value: greatest(condition_damage, condition.kind == 'full_load') + greatest(condition_damage, condition.kind == 'ballast')
    examples:
      - {given: {member: deck, condition.kind: [full_load, ballast, ballast, other], condition_damage: [0.5, 0.2, 0.1, 9]}, value: 0.7}
      - {given: {member: deck, condition.kind: [full_load, ballast], condition_damage: [0.5, missing]}, status: missing}
      - {given: {member: deck, condition.kind: [full_load], condition_damage: [0.5]}, status: missing}

  - id: unground_life
    clause: C/1.4.1.7
    title: Calculated life without credit for grinding
    per: detail
    symbol: T_0
    unit: year
    secondary: yes
    unbounded: yes
    value: ship.design_life / damage
    examples:
      - {given: {ship.design_life: 25 year, damage: [0.5, 0]}, value: [50 year, infinity]}

  - id: life_before_grinding
    clause: KC 643
    title: Life of a ground weld before the credit
    per: detail
    symbol: T_{unground}
    unit: year
    result: unground_life
    unbounded: yes
    when: is_ground_knuckle
    value: unground_life
    examples:
      - {given: {is_ground_knuckle: yes, unground_life: 20 year}, value: 20 year}

  - id: grinding_may_count
    clause: KC 643
    also: [C/1.4.5.14]
    title: A ground weld lasts 17 years without the grinding
    per: detail
    readings: [KC 643, O2]
    when: is_ground_knuckle
    otherwise: No credit is taken for grinding.
    require: life_before_grinding >= least_unground_life
    message: Without grinding the life is {life_before_grinding}, so grinding earns no credit.
    examples:
      - {given: {is_ground_knuckle: yes, unground_life: [17 year, 16.99 year]}, status: [pass, fail]}
      - {given: {is_ground_knuckle: yes, ship.design_life: 50 year, unground_life: [34 year, 33.9 year]}, alternative: O2, status: [pass, fail]}

  - id: fatigue_life
    clause: C/1.4.1.7
    title: Calculated fatigue life
    per: detail
    symbol: T_F
    unit: year
    result: fatigue_life
    unbounded: yes
    when: is_assessed
    cases:
      - {when: is_ground_knuckle and unground_life >= least_unground_life, value: 2 * unground_life, clause: KC 643, readings: [KC 643]}
      - {value: unground_life}
    examples:
      - given: {member: [hopper_knuckle, hopper_knuckle, hopper_knuckle, deck], ground: [yes, yes, no, yes],
                unground_life: [17 year, 16.99 year, 20 year, 20 year]}
        value: [34 year, 16.99 year, 20 year, 20 year]

  - id: life_reaches_design_life
    clause: C/1.4.1.7
    also: [9/3.2.3.1, C/1.4.1.1, C/1.4.1.3]
    title: The calculated life reaches the design life
    per: detail
    readings: [O13]
    when: is_assessed
    otherwise: No life is calculated for this member.
    require: fatigue_life >= ship.design_life
    message: The calculated life is shorter than the design life.
    examples:
      - {given: {member: deck, fatigue_life: [300 month, 24.99 year], ship.design_life: 25 year}, status: [pass, fail]}
      - {given: {member: double_bottom_girder}, status: not_applicable}
