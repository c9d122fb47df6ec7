# From the stress ranges to the damage and the life.
constants:
  T_D: {clause: "Ch 9 Sec 3 [5.2.1]", title: "Design life of the damage, whatever the design fatigue life", value: 25 year, symbol: T_D}
  f_0: {clause: "Ch 9 Sec 3 [5.2.1]", title: Share of the time at sea, value: 0.85, symbol: f_0}
  N_R: {clause: "Ch 9 Sec 3 [5.2.1]", title: Cycles at the reference level of probability, value: 100, symbol: N_R}
  K_air: {clause: "Ch 9 Sec 3 [4.1.4]", also: ["Ch 9 Sec 3 [4.2.1]"], title: Constant of curve D in air, value: 1.52e12, symbol: "K_{2,air}"}
  K_corr: {clause: "Ch 9 Sec 3 [4.1.5]", title: Constant of curve D in a corrosive environment, value: 7.60e11, symbol: "K_{2,corr}"}
  knee: {clause: "Ch 9 Sec 3 [4.1.4]", title: Stress range at the knee of curve D, value: 53.4 MPa, symbol: \Delta\sigma_q, readings: [H5]}
  thickness_exponent: {clause: "Ch 9 Sec 3 [3.3.1]", title: Thickness exponent, value: 0.1, symbol: n, readings: [H11]}

rules:
  - clause: Ch 9 Sec 3 [3.2.1]
    per: detail, hot_spot
    rules:
      - id: highest_stress
        title: Stress range and mean stress together
        per: detail, condition, hot_spot, load_case
        symbol: \sigma_{high}
        value: stress_range + mean_stress

      - id: peak_stress
        title: Greatest stress of all conditions and pairs
        symbol: \sigma_{max}
        value: greatest(highest_stress, is_rule_condition)

      - id: relaxation
        title: Mean stress that yielding takes away
        symbol: \sigma_{rel}
        where: {R_eEq: "max(315 MPa, stiffener.yield_strength at stiffener)"}
        value: max(peak_stress - R_eEq, 0)
        examples:
          - {given: {stiffener: stiffener1, stiffener.yield_strength: 235 MPa, peak_stress: [300 MPa, 335 MPa]}, value: [0 MPa, 20 MPa]}
          - {given: {stiffener: stiffener1, stiffener.yield_strength: 355 MPa, peak_stress: 365 MPa}, value: 10 MPa}

      - id: f_mean
        title: Factor for the mean stress
        per: detail, condition, hot_spot, load_case
        symbol: f_{mean}
        cases:
          - {when: stress_range == 0, title: There is no stress range, value: 1}
          - {when: mean_stress >= relaxation, title: Tension, value: "min(1, 0.9 + 0.2 * (mean_stress - relaxation) / (2 * stress_range))"}
          - {title: Compression, value: "max(0.3, 0.9 + 0.8 * (mean_stress - relaxation) / (2 * stress_range))"}
        equivalent: {"mean_stress > relaxation": The branches meet.}
        examples:
          - given:
              {hot_spot.id: A, load_case.id: [HSM, FSM, BSR-P, BSR-S, BSP-P], relaxation: 20 MPa,
               stress_range: [100 MPa, 100 MPa, 100 MPa, 100 MPa, 0 MPa], mean_stress: [200 MPa, 70 MPa, -30 MPa, -200 MPa, 20 MPa]}
            value: [1, 0.95, 0.7, 0.3, 1]

  - id: f_thick
    clause: Ch 9 Sec 3 [3.3.1]
    title: Factor for the thickness
    per: detail
    symbol: f_{thick}
    cases:
      - {when: "profile in ['tee', 'angle']", value: "max((net_flange_thickness at stiffener) / 22 mm, 1) ** thickness_exponent"}
      - {value: 1}
    examples:
      - {given: {stiffener: stiffener1, profile: [tee, bulb], net_flange_thickness: 44 mm}, value: [1.0717735, 1]}
      - {given: {stiffener: stiffener1, profile: angle, net_flange_thickness: 15 mm}, value: 1}

  - clause: Ch 9 Sec 3 [3.1.2]
    rules:
      - id: predominant_range
        clause: Ch 9 Sec 3 [3.1.1]
        also: ["Ch 9 Sec 1 [7.1.2]"]
        title: Greatest range of the eight pairs, with the factor for the mean stress
        per: detail, condition, hot_spot
        symbol: \Delta\sigma_{pre}
        value: greatest(f_mean * stress_range)

      - id: oblique_predominates
        title: The predominant pair is an oblique sea
        per: detail, condition, hot_spot
        when: given(hatch_corner)
        value: is_oblique at greatest(f_mean * stress_range)
        examples:
          - {given: {hatch_corner: next, load_case.id: [HSM, OST-S], hot_spot.id: A, f_mean: [0.5, 1], stress_range: [100 MPa, 60 MPa]}, value: yes}
          - {given: {hatch_corner: next, load_case.id: [HSM, OST-S], hot_spot.id: A, f_mean: [0.7, 1], stress_range: [100 MPa, 60 MPa]}, value: no}

      - {id: is_oblique, title: The pair is an oblique sea, per: load_case, value: load_case.wave == 'OST'}

      - id: warping_counts
        title: An oblique sea predominates in a loading condition
        per: detail, hot_spot
        when: given(hatch_corner)
        readings: [H14]
        value: any(oblique_predominates, is_rule_condition)

      - id: f_warp
        title: Factor for warping
        per: detail, hot_spot
        symbol: f_{warp}
        cases:
          - {when: not given(hatch_corner), title: Not beside a hatch corner, value: 1}
          - {when: not warping_counts, value: 1}
          - {when: hatch_corner == 'nearest', value: 1.07}
          - {value: 1.04}
        examples:
          - {given: {hatch_corner: [nearest, next, missing], warping_counts: [yes, no]}, value: [1.07, 1, 1.04, 1, 1, 1]}

      - id: fatigue_stress_range
        title: Fatigue stress range
        per: detail, condition, hot_spot
        symbol: \Delta\sigma_{FS}
        unit: MPa
        value: f_warp * f_thick * predominant_range

  - clause: Ch 9 Sec 3 [5.2.1]
    per: detail, condition, hot_spot
    rules:
      - id: cycles
        title: Stress cycles in the design life
        per: ship
        symbol: N_D
        value: 31.557e6 * f_0 * (T_D in year) / (4 * log10(L))
        examples:
          - {given: {L: 100}, value: 83823281}

      - id: slope_factor
        title: Factor for the change of slope at the knee
        symbol: \mu
        unbounded: yes
        where: {nu: knee / fatigue_stress_range * ln(N_R)}
        cases:
          - {when: fatigue_stress_range == 0, value: 0}
          - {value: "1 - (lower_gamma(4, nu) - lower_gamma(6, nu) / nu ** 2) / gamma(4)"}
        examples:
          - {given: {fatigue_stress_range: [80 MPa, 0 MPa]}, value: [0.8244562, 0]}

      - id: damage_in_air
        title: Elementary damage in air
        symbol: D_{E,air}
        value: time_share * cycles / K_air * ((fatigue_stress_range in MPa) / ln(N_R)) ** 3 * slope_factor * gamma(4)
        examples:
          - {given: {time_share: 0.5, cycles: 7e7, fatigue_stress_range: 80 MPa}, value: 0.59714, source: Quadrature over both slopes}

      - id: damage_in_corrosion
        title: Elementary damage in a corrosive environment
        symbol: D_{E,corr}
        value: time_share * cycles / K_corr * ((fatigue_stress_range in MPa) / ln(N_R)) ** 3 * gamma(4)
        examples:
          - {given: {time_share: 0.5, cycles: 7e7, fatigue_stress_range: 80 MPa}, value: 1.448567}

  - clause: Ch 9 Sec 3 [5.3.1]
    rules:
      - id: is_in_lower_hold
        title: The stiffener stands in the lower part of a hold
        per: stiffener
        when: near_space not in ['sea', 'air']
        readings: [H18]
        value: (is_hold at near_space) and ((hopper.count at near_space) == 0 or stiffener.z <= (hopper.greatest_z at near_space))
        examples:
          - {given: {near_space: space1, is_hold: yes, hopper.count: 1, hopper.greatest_z: 8 m, stiffener.z: [8 m, 8.1 m]}, value: [yes, no]}
          - {given: {near_space: space1, is_hold: yes, hopper.count: 0, stiffener.z: 20 m}, value: yes}
          - {given: {near_space: space1, is_hold: no, hopper.count: 0}, value: no}

      - id: corrosive_time
        title: Time in a corrosive environment
        per: stiffener
        symbol: T_C
        readings: [H18]
        cases:
          - {when: "near_space in ['sea', 'air']", value: 5 year}
          - {when: "(space.kind at near_space) in ['cargo_oil', 'ballast'] or is_in_lower_hold", value: 10 year}
          - {value: 5 year}
        examples:
          - given: {space.id: [W, H], space.kind: [ballast, bulk_hold], near_space: [air, W, H, H], is_in_lower_hold: [no, no, yes, no]}
            value: [5 year, 10 year, 10 year, 5 year]

      - {id: T_C, title: Time that the connection spends in a corrosive environment, per: detail, symbol: T_C, value: corrosive_time at stiffener}

  - per: detail, hot_spot
    clause: Ch 9 Sec 3 [5.5.1]
    when: hot_spot_exists
    rules:
      - id: D_air
        title: Damage in air, of all loading conditions
        symbol: D_{air}
        value: sum(damage_in_air, is_rule_condition) if conditions_are_complete else undefined('a prescribed loading condition is absent or repeated')
        examples:
          - {given: {hot_spot.id: A, conditions_are_complete: yes, is_rule_condition: [yes, yes, no], damage_in_air: [0.2, 0.3, 9]}, value: 0.5}
          - {given: {hot_spot.id: A, conditions_are_complete: no}, status: error}

      - id: D_corr
        title: Damage in a corrosive environment, of all loading conditions
        symbol: D_{corr}
        value: sum(damage_in_corrosion, is_rule_condition)

      - id: hot_spot_damage
        clause: Ch 9 Sec 3 [5.4.1]
        also: ["Ch 9 Sec 3 [5.3.1]"]
        title: Total damage of the hot spot
        symbol: D_{HS}
        value: D_air * (T_D - T_C) / T_D + D_corr * T_C / T_D
        examples:
          - {given: {hot_spot.id: A, D_air: 0.5, D_corr: 1.5, T_C: 10 year}, value: 0.9}

      - id: hot_spot_life
        title: Fatigue life of the hot spot
        symbol: T_{F,HS}
        unit: year
        unbounded: yes
        cases:
          - {when: D_air == 0, value: infinity}
          - {when: T_D / D_air <= T_D - T_C, title: It ends while the coating lasts, value: T_D / D_air}
          - {value: T_D - T_C + (T_D / D_air - T_D + T_C) * D_air / D_corr}
        equivalent: {"T_D / D_air < T_D - T_C": The branches meet.}
        examples:
          - {given: {hot_spot.id: A, D_air: [2, 0.5, 0], D_corr: [4.5, 1.25, 0], T_C: 10 year}, value: [12.5 year, 29 year, infinity]}

  - per: detail
    when: not needs_displacements
    otherwise: The life of a bulk carrier's connection at a bulkhead or a stool needs finite elements.
    rules:
      - id: damage
        clause: Ch 9 Sec 3 [5.4.1]
        title: Fatigue damage
        symbol: D
        result: damage
        value: greatest(hot_spot_damage, hot_spot_exists)
        examples:
          - {given: {needs_displacements: no, connection_type: [3, 32], hot_spot_damage: [0.5, 0.8]}, value: [0.8, 0.5]}

      - id: fatigue_life
        clause: Ch 9 Sec 3 [5.5.1]
        title: Fatigue life
        symbol: T_F
        unit: year
        result: fatigue_life
        unbounded: yes
        value: least(hot_spot_life, hot_spot_exists)
        examples:
          - {given: {needs_displacements: no, connection_type: [3, 32], hot_spot_life: [40 year, 30 year]}, value: [30 year, 40 year]}

      - id: life_reaches_design_life
        clause: Ch 9 Sec 3 [2.1.1]
        title: The fatigue life reaches the design fatigue life at each hot spot
        require: fatigue_life >= ship.design_life
        examples:
          - given: {needs_displacements: [no, no, yes], ship.design_life: 25 year, fatigue_life: [25 year, 24.99 year, 30 year]}
            status: [pass, fail, not_applicable]

  - id: grinding_earns_nothing
    clause: Ch 9 Sec 3 [6.4.1]
    title: Grinding earns no credit
    note: The rule gives no credit for grinding the weld toes of longitudinal end connections, and none is taken.
