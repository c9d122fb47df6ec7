# The prescribed loading conditions: their shares of the life, and their bending moments in still water.
axes:
  prescribed_condition:
    clause: Ch 9 Sec 1 [6.1.1]
    title: Prescribed loading condition
    members: [full_load, alternate_load, ballast, heavy_ballast]

tables:
  time_shares:
    clause: Ch 9 Sec 1 [6.3.1]
    also: ["Ch 9 Sec 1 [6.2.1]"]
    title: Share of the life in each loading condition
    keys: {ship: text}
    columns: {full_load: "-", alternate_load: "-", ballast: "-", heavy_ballast: "-"}
    rows:
      - [oil tanker, 0.5, 0, 0.5, 0]
      - [BC-A under 200 m, 0.6, 0.1, 0.15, 0.15]
      - [BC-A from 200 m, 0.25, 0.25, 0.2, 0.3]
      - [BC-B or BC-C under 200 m, 0.7, 0, 0.05, 0.25]
      - [BC-B or BC-C under 200 m without heavy ballast, 0.7, 0, 0.3, 0]
      - [BC-B or BC-C from 200 m, 0.5, 0, 0.2, 0.3]
    checks: [full_load + alternate_load + ballast + heavy_ballast == 1]

functions:
  - id: share_of_life
    clause: Ch 9 Sec 1 [6.3.1]
    title: Share of the life in a kind of condition
    symbol: \alpha
    parameters: {group: text, kind: text}
    cases:
      - {when: kind == 'full_load', value: "time_shares[group].full_load"}
      - {when: kind == 'alternate_load', value: "time_shares[group].alternate_load"}
      - {when: kind == 'ballast', value: "time_shares[group].ballast"}
      - {when: kind == 'heavy_ballast', value: "time_shares[group].heavy_ballast"}
      - {value: 0}
    examples:
      - {given: {group: BC-A under 200 m, kind: full_load}, value: 0.6}
      - {given: {group: BC-A under 200 m, kind: alternate_load}, value: 0.1}
      - {given: {group: BC-A from 200 m, kind: ballast}, value: 0.2}
      - {given: {group: BC-A from 200 m, kind: heavy_ballast}, value: 0.3}
      - {given: {group: oil tanker, kind: part_load}, value: 0}

  - id: share_near_ballast_hold
    clause: Ch 9 Sec 4 [3.2.1]
    title: Share of the permissible moment in and near one ballast hold, which lies from x_2 to x_3
    symbol: \beta
    readings: [H6]
    parameters: {x: m, x_1: m, x_2: m, x_3: m, x_4: m}
    cases:
      - {when: x_2 <= x <= x_3, title: In the ballast hold, value: -0.75}
      - {when: x_1 < x < x_2, title: In the hold aft of it, value: "interpolate(x, x_1, 0.45, x_2, -0.75)"}
      - {when: x_3 < x < x_4, title: In the hold forward of it, value: "interpolate(x, x_3, -0.75, x_4, 0.45)"}
      - {value: 0.45}
    equivalent: {"x_1 <= x": The branches meet., "x <= x_2": The branches meet., "x_3 <= x": The branches meet., "x <= x_4": The branches meet.}
    examples:
      - {given: {x: 80 m, x_1: 80 m, x_2: 80 m, x_3: 100 m, x_4: 130 m}, value: -0.75}
      - {given: {x: 100 m, x_1: 60 m, x_2: 80 m, x_3: 100 m, x_4: 100 m}, value: -0.75}
      - {given: {x: 65 m, x_1: 60 m, x_2: 80 m, x_3: 100 m, x_4: 130 m}, value: 0.15}
      - {given: {x: 110 m, x_1: 60 m, x_2: 80 m, x_3: 100 m, x_4: 130 m}, value: -0.35}
      - {given: {x: 140 m, x_1: 60 m, x_2: 80 m, x_3: 100 m, x_4: 130 m}, value: 0.45}

rules:
  - id: ship_group
    clause: Ch 9 Sec 1 [6.3.1]
    title: The ship's row in the table of shares
    cases:
      - {when: ship.type == 'oil_tanker', value: "'oil tanker'"}
      - {when: ship.type != 'bulk_carrier', value: undefined('the rule has loading conditions only for oil tankers and bulk carriers')}
      - {when: ship.bulk_class == 'bc_a', value: "'BC-A under 200 m' if L < 200 else 'BC-A from 200 m'"}
      - {when: L >= 200, value: "'BC-B or BC-C from 200 m'"}
      - {when: any(condition.kind == 'heavy_ballast'), value: "'BC-B or BC-C under 200 m'"}
      - {value: "'BC-B or BC-C under 200 m without heavy ballast'"}
    examples:
      - {given: {ship.type: oil_tanker}, value: oil tanker}
      - {given: {ship.type: ore_carrier}, status: error}
      - {given: {ship.type: bulk_carrier, ship.bulk_class: bc_a, L: 199.5}, value: BC-A under 200 m}
      - {given: {ship.type: bulk_carrier, ship.bulk_class: bc_a, L: 200}, value: BC-A from 200 m}
      - {given: {ship.type: bulk_carrier, ship.bulk_class: bc_b, L: 200}, value: BC-B or BC-C from 200 m}
      - {given: {ship.type: bulk_carrier, ship.bulk_class: bc_c, L: 199.5, condition.kind: heavy_ballast}, value: BC-B or BC-C under 200 m}
      - given: {ship.type: bulk_carrier, ship.bulk_class: bc_b, L: 180, condition.kind: ballast}
        value: BC-B or BC-C under 200 m without heavy ballast

  - clause: Ch 9 Sec 1 [6.1.1]
    rules:
      - id: times_listed
        title: How often the submission lists the prescribed condition
        per: prescribed_condition
        # With no conditions at all, the input is missing rather than wrong.
        value: sum(1 if condition.kind == prescribed_condition.id else 0)
        examples:
          - {given: {condition.kind: [full_load, ballast, ballast]}, value: [1, 0, 2, 0]}

      - id: is_prescribed
        title: The rule prescribes the condition for this ship
        per: prescribed_condition
        value: share_of_life(ship_group, prescribed_condition.id) > 0
        examples:
          - {given: {ship_group: oil tanker}, value: [yes, no, yes, no]}

      - id: condition_is_listed_once
        title: Each prescribed loading condition is listed once
        per: prescribed_condition
        when: is_prescribed
        otherwise: The rule does not prescribe this condition for this ship.
        require: times_listed == 1
        message: The rule needs exactly one loading condition of kind {prescribed_condition.id}.
        examples:
          - {given: {is_prescribed: [yes, yes, yes, no], times_listed: [1, 0, 2, 0]}, status: [pass, fail, fail, not_applicable]}

      - id: conditions_are_complete
        title: All prescribed loading conditions are listed once
        value: all(times_listed == 1, is_prescribed)
        examples:
          - {given: {is_prescribed: [yes, no, yes, no], times_listed: [1, 0, 1, 2]}, value: yes}
          - {given: {is_prescribed: [yes, no, yes, no], times_listed: [1, 0, 0, 0]}, value: no}

  - per: condition
    clause: Ch 9 Sec 1 [6.3.1]
    rules:
      - {id: time_share, title: Share of the life in the condition, symbol: \alpha, value: "share_of_life(ship_group, condition.kind)"}

      - id: is_rule_condition
        title: The condition enters the damage
        value: time_share > 0
        examples:
          - {given: {time_share: [0.05, 0]}, value: [yes, no]}

      - id: fraction_is_the_rule_one
        title: A stated fraction equals the rule's share of the life
        when: given(condition.fraction)
        otherwise: No fraction is stated, and the rule's is used.
        require: within(condition.fraction, time_share, 0.2 %)
        message: >-
          The damage is calculated with the rule's share of {time_share}. If the fractions serve another rule, give this
          assessment loading_conditions of its own.
        examples:
          - {given: {time_share: 0.5, condition.fraction: [0.501, 0.501005, missing]}, status: [pass, fail, not_applicable]}

      - id: other_conditions_are_unused
        title: Other loading conditions play no part
        when: not is_rule_condition
        note: The rule does not prescribe this condition for this ship, so it does not enter the damage.

      - id: loaded_at_scantling_draught
        clause: Ch 4 Sec 8 [5]
        title: A loaded condition is at the scantling draught
        when: is_rule_condition and condition.kind in ['full_load', 'alternate_load']
        otherwise: The condition is not a prescribed loaded one.
        require: within(condition.draught, ship.scantling_draught, 1 %)
        message: The draught of {condition.draught} is not the scantling draught of {ship.scantling_draught}.
        examples:
          - given:
              ship.scantling_draught: 10 m
              is_rule_condition: [yes, yes, yes, no]
              condition.kind: [full_load, alternate_load, ballast, alternate_load]
              condition.draught: [9.9 m, 9.8995 m, 5 m, 5 m]
            status: [pass, fail, not_applicable, not_applicable]

  - clause: Ch 9 Sec 4 [3.2.1]
    rules:
      - id: is_hold
        title: The space is a cargo hold
        per: space
        value: space.kind in ['bulk_hold', 'ballast_hold']

      - id: next_holds
        title: The holds aft and forward of a space
        per: space
        calculator: neighbouring_spaces
        with: {aft_end: space.aft_end, fore_end: space.fore_end, among: is_hold}

      - id: heavy_ballast_share
        title: Share of the permissible moment in heavy ballast
        per: detail
        when: any(condition.kind == 'heavy_ballast' and is_rule_condition)
        symbol: \beta_{HB}
        readings: [H6]
        cases:
          - when: any(space.kind == 'ballast_hold')
            value: >-
              least(share_near_ballast_hold(load_x, next_holds.aft_reach, space.aft_end, space.fore_end, next_holds.fore_reach),
              space.kind == 'ballast_hold')
          - {value: 0.45}
        examples:
          - given:
              {condition.kind: heavy_ballast, is_rule_condition: yes, load_x: [70 m, 110 m], space.kind: [ballast_hold, bulk_hold, ballast_hold],
               next_holds.aft_reach: [60 m, 0 m, 100 m], space.aft_end: [80 m, 20 m, 120 m], space.fore_end: [100 m, 200 m, 140 m],
               next_holds.fore_reach: [130 m, 220 m, 160 m]}
            value: [-0.15, -0.35]
          - {given: {condition.kind: heavy_ballast, is_rule_condition: yes, space.kind: bulk_hold}, value: 0.45}
          - {given: {condition.kind: ballast, is_rule_condition: yes}, status: not_applicable}

      - id: still_water_share
        title: Share of the permissible moment in still water
        per: detail, condition
        when: is_rule_condition
        symbol: \beta
        cases:
          - {when: condition.kind == 'full_load', value: -0.6 if ship.type == 'oil_tanker' else -0.4}
          - {when: condition.kind == 'alternate_load', value: 0.75}
          - {when: condition.kind == 'ballast', value: 0.8}
          - {value: heavy_ballast_share}
        examples:
          - given: {ship.type: bulk_carrier, is_rule_condition: yes, heavy_ballast_share: -0.15, condition.kind: [full_load, alternate_load, ballast, heavy_ballast]}
            value: [-0.4, 0.75, 0.8, -0.15]
          - {given: {ship.type: oil_tanker, is_rule_condition: yes, condition.kind: full_load}, value: -0.6}

      - id: still_water_moment
        title: Bending moment in still water
        per: detail, condition
        symbol: M_{sw}
        unit: kNm
        cases:
          - {when: still_water_share > 0, title: Hogging, value: still_water_share * (section.hogging_moment at section)}
          - {title: Sagging, value: still_water_share * (section.sagging_moment at section)}
        equivalent: {"still_water_share >= 0": Both give 0 there.}
        examples:
          - given: {section: section1, section.hogging_moment: 1000 kNm, section.sagging_moment: 800 kNm, still_water_share: [0.8, -0.6]}
            value: [800 kNm, -480 kNm]
