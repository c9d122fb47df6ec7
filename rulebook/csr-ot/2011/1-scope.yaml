# The ship, its loading conditions, and which details are to be assessed.
constants:
  first_contract: {clause: 9/3.2.3.1, title: First contract date under these rules, type: date, value: 2006-04-01, secondary: yes}
  last_contract: {clause: 9/3.2.3.1, title: Last contract date under these rules, type: date, value: 2015-06-30, secondary: yes}
  time_share: {clause: C/1.4.1.4, title: Share of the life in each of the two conditions, value: 0.5, symbol: \alpha_i, secondary: yes}

rules:
  - id: ship_is_in_scope
    clause: 9/3.2.3.1
    title: The ship is a CSR oil tanker of 150 m or more
    force: society
    secondary: yes
    require: ship.length >= 150 m and ship.type == 'oil_tanker' and ship.csr
    message: >-
      These rules cover oil tankers of 150 m and over that are built to the Common Structural Rules. For a bulk carrier
      that was contracted from 1 July 2015, apply for the rule csr.
    examples:
      - {given: {ship.type: oil_tanker, ship.length: 150 m, ship.csr: yes}, status: pass}
      - {given: {ship.type: oil_tanker, ship.length: 149.9 m, ship.csr: yes}, status: review}
      - {given: {ship.type: bulk_carrier, ship.length: 250 m, ship.csr: yes}, status: review}
      - {given: {ship.type: oil_tanker, ship.length: 250 m, ship.csr: no}, status: review}

  - id: contract_is_in_force
    clause: 9/3.2.3.1
    title: The contract date lies within the edition's dates
    force: society
    require: first_contract <= ship.contract_date <= last_contract
    message: >-
      The contract is dated {ship.contract_date}; these rules cover {first_contract} to {last_contract}. For a later contract,
      apply for the rule csr.
    examples:
      - {given: {ship.contract_date: 2006-03-31}, status: review}
      - {given: {ship.contract_date: 2006-04-01}, status: pass}
      - {given: {ship.contract_date: 2015-06-30}, status: pass}
      - {given: {ship.contract_date: 2015-07-01}, status: review}

  - id: design_life_reaches_25_years
    clause: C/1.4.1.3
    also: [9/3.2.3.1]
    title: The design life is at least 25 years
    secondary: yes
    require: ship.design_life >= 25 year
    examples:
      - {given: {ship.design_life: 25 year}, status: pass}
      - {given: {ship.design_life: 24.99 year}, status: fail}

  - id: is_rule_condition
    clause: C/1.3.2.1
    title: The condition is full load or normal ballast
    per: condition
    value: condition.kind in ['full_load', 'ballast']
    examples:
      - {given: {condition.kind: [full_load, ballast, heavy_ballast]}, value: [yes, yes, no]}

  - id: both_conditions_analysed
    clause: C/1.3.2.1
    title: Full load and normal ballast are both analysed
    secondary: yes
    # With no conditions at all, the input is missing rather than wrong.
    when: all(given(condition.id))
    require: any(condition.kind == 'full_load') and any(condition.kind == 'ballast')
    message: The rule needs one condition of kind full_load and one of kind ballast.
    examples:
      - {given: {condition.kind: [full_load, ballast]}, status: pass}
      - {given: {condition.kind: [full_load, heavy_ballast]}, status: fail}
      - {given: {condition.kind: [ballast]}, status: fail}

  - id: time_is_shared_equally
    clause: KC 281
    title: Half the life is spent in full load and half in ballast
    readings: [KC 281]
    when: any(given(condition.fraction))
    otherwise: No fractions are stated, and the rule's are used.
    require: >-
      within(sum(condition.fraction, condition.kind == 'full_load'), time_share, 0.2 %)
      and within(sum(condition.fraction, condition.kind == 'ballast'), time_share, 0.2 %)
    message: >-
      The damage is calculated with half the life in each, for product tankers too. If the fractions serve another rule,
      give this assessment loading_conditions of its own.
    examples:
      - {given: {condition.kind: [full_load, ballast], condition.fraction: [0.501, 0.499]}, status: pass}
      - {given: {condition.kind: [full_load, ballast], condition.fraction: [0.501005, 0.5]}, status: fail}
      - {given: {condition.kind: [full_load, ballast], condition.fraction: [0.5, 0.498995]}, status: fail}
      - {given: {condition.kind: [full_load, ballast]}, status: not_applicable}

  - id: other_conditions_are_unused
    clause: C/1.3.2.1
    title: Other loading conditions play no part
    per: condition
    when: given(condition.kind) and not is_rule_condition
    note: Only full load and normal ballast enter the damage; nothing submitted for this condition is used.
    examples:
      - {given: {condition.kind: [ballast, missing]}, status: not_applicable}

  - id: full_load_is_deep
    clause: C/1.3.2.1
    title: The full load draught is at least half the depth
    per: condition
    force: screen
    when: condition.kind == 'full_load'
    otherwise: The condition is not full load.
    require: condition.draught >= ship.depth / 2
    message: The draught is shallow for a full load. It sets the Weibull shape at the side, and the zone that needs optimised slots.
    evidence: This is the design draught.
    examples:
      - {given: {ship.depth: 20 m, condition.kind: [full_load, full_load, ballast], condition.draught: [10 m, 9.99 m, 7 m]}, status: [pass, review, not_applicable]}

  - id: conditions_are_the_rule_ones
    clause: C/1.3.2.1
    title: The conditions are the prescribed ones
    group: analysis_basis
    rests_on: [condition.kind, condition.draught]
    declare: >-
      The conditions are departure in full load at the design draught and departure in normal ballast (minimum ballast, if the
      loading manual has no normal one).

  - id: loads_are_the_rule_ones
    clause: C/1.3.3.2
    also: [9/3.2.2.1, 9/3.2.2.2, C/1.3.1.2, C/1.3.3.1, C/1.3.4.1, C/1.3.5.1, C/1.3.6.1, C/1.3.6.2, C/1.3.7.1, C/2.3.1.1]
    title: The loads are those of Section 7
    group: analysis_basis
    declare: >-
      The stresses are ranges, not amplitudes, from the bending moments, wave pressures and tank pressures of Section 7 at a
      probability of 1e-4.

  - id: net_scantlings_used
    clause: C/1.2.1.1
    also: [9/3.2.1.1, C/2.2.1.1]
    title: The scantlings are net
    group: analysis_basis
    declare: The stresses were calculated on the net thicknesses that Section 6 gives for fatigue.

  - id: scantlings_not_reduced
    clause: 9/3.4.3.1
    title: No direct calculation has reduced the scantlings
    group: analysis_basis
    declare: Any direct calculation follows the society's procedure, and no scantling is less than this assessment requires.

  - id: secondary_loads_excluded
    clause: 9/3.2.2.1
    title: Secondary cyclic loads are outside the rule
    note: Fatigue from slamming, vibration, and loading and unloading is not part of this assessment.

  - id: is_longitudinal
    clause: 9/3.4.1.1
    title: The detail is an end connection that the rule assesses
    per: detail
    value: member not in ['double_bottom_girder', 'hopper_knuckle', 'bent_hopper_knuckle', 'upper_hopper_knuckle']
    examples:
      - given: {member: [deck, double_bottom_girder, hopper_knuckle, bent_hopper_knuckle, upper_hopper_knuckle]}
        value: [yes, no, no, no, no]

  - id: is_knuckle
    clause: 9/3.4.2.1
    also: [C/2.1.1.1]
    title: The detail is a lower, welded knuckle
    per: detail
    value: member == 'hopper_knuckle'
    examples:
      - {given: {member: [hopper_knuckle, bent_hopper_knuckle, hopper]}, value: [yes, no, no]}

  - id: is_assessed
    clause: 9/3.3.1.1
    title: The rule calculates a life for the detail
    per: detail
    value: is_longitudinal or is_knuckle
    examples:
      - {given: {member: [deck, hopper_knuckle, double_bottom_girder, upper_hopper_knuckle]}, value: [yes, yes, no, no]}

  - id: girders_are_exempt
    clause: KC 139
    title: Double bottom girders need no assessment
    per: detail
    readings: [KC 139]
    when: given(member) and member == 'double_bottom_girder'
    note: The rule asks for no fatigue assessment of double bottom girders, so none is made.
    examples:
      - {given: {member: [deck, missing]}, status: not_applicable}

  - id: hull_members_covered
    clause: 9/3.3.1.1
    title: Longitudinals of the bottom, inner bottom, side, inner hull and deck are assessed
    secondary: yes
    unmet: missing
    require: >-
      any(member == 'bottom_shell') and any(member == 'inner_bottom') and any(member == 'side_shell')
      and any(member == 'inner_hull') and any(member == 'deck')
    message: The details must include each of the members bottom_shell, inner_bottom, side_shell, inner_hull and deck.
    examples:
      - {given: {member: [bottom_shell, inner_bottom, side_shell, inner_hull, deck]}, status: pass}
      - {given: {member: [inner_bottom, side_shell, inner_hull, deck]}, status: missing}
      - {given: {member: [bottom_shell, side_shell, inner_hull, deck]}, status: missing}
      - {given: {member: [bottom_shell, inner_bottom, inner_hull, deck]}, status: missing}
      - {given: {member: [bottom_shell, inner_bottom, side_shell, deck]}, status: missing}
      - {given: {member: [bottom_shell, inner_bottom, side_shell, inner_hull]}, status: missing}

  - id: bulkheads_covered
    clause: 9/3.3.1.1
    title: Longitudinals of the longitudinal bulkheads are assessed
    secondary: yes
    unmet: missing
    require: any(member in ['longitudinal_bulkhead', 'centreline_bulkhead'])
    message: No detail is on a longitudinal_bulkhead or centreline_bulkhead.
    evidence: The ship has no longitudinally stiffened bulkhead between its cargo tanks.
    examples:
      - {given: {member: [deck, centreline_bulkhead]}, status: pass}
      - {given: {member: [longitudinal_bulkhead]}, status: pass}
      - {given: {member: [deck]}, status: missing}
      - {given: {member: [deck]}, declared: yes, status: declared}

  - id: supports_covered
    clause: 9/3.3.1.1
    title: Connections are assessed at web frames, and on bottom and side at a transverse bulkhead
    unmet: missing
    # On those two members Kd is greatest at a bulkhead, so a frame cannot stand for it.
    require: >-
      any(given(support) and support == 'frame')
      and any(given(support) and support == 'bulkhead' and member == 'bottom_shell')
      and any(given(support) and support == 'bulkhead' and member == 'side_shell')
    message: The details must include one whose support is a frame, and a bottom_shell and a side_shell whose support is a bulkhead.
    evidence: The connections left out are assessed elsewhere, and last longer than those submitted.
    examples:
      - {given: {member: [deck, bottom_shell, side_shell], support: [frame, bulkhead, bulkhead]}, status: pass}
      - {given: {member: [deck, bottom_shell, side_shell], support: [missing, bulkhead, bulkhead]}, status: missing}
      - {given: {member: [deck, bottom_shell, side_shell], support: [frame, wing_wash_bulkhead, bulkhead]}, status: missing}
      - {given: {member: [deck, bottom_shell, side_shell], support: [bulkhead, bulkhead, frame]}, status: missing}

  - id: zones_covered
    clause: 9/3.3.1.1
    title: Longitudinals are assessed amidships, aft and forward
    force: screen
    when: any(is_longitudinal)
    otherwise: No longitudinal is submitted.
    require: >-
      any(is_longitudinal and table_zone == 'M') and any(is_longitudinal and table_zone == 'A')
      and any(is_longitudinal and table_zone == 'F')
    message: The rule covers the whole cargo tank region. Add longitudinals so that zone M, zone A or AT, and zone F or FT each have one.
    evidence: The connections in the zones left out last longer than those submitted.
    examples:
      - {given: {member: deck, zone: [M, AT, F]}, status: pass}
      - {given: {member: deck, zone: [A, FT]}, status: review}
      - {given: {member: deck, zone: [M, FT]}, status: review}
      - {given: {member: deck, zone: [M, A]}, status: review}
      - {given: {member: hopper_knuckle}, status: not_applicable}

  - id: knuckle_covered
    clause: 9/3.3.2.1
    title: At least one lower hopper knuckle is submitted
    secondary: yes
    unmet: missing
    require: any(member in ['hopper_knuckle', 'bent_hopper_knuckle'])
    message: No detail is a hopper_knuckle or bent_hopper_knuckle.
    evidence: The ship has no hopper.
    examples:
      - {given: {member: [deck, hopper_knuckle]}, status: pass}
      - {given: {member: [bent_hopper_knuckle]}, status: pass}
      - {given: {member: [deck, upper_hopper_knuckle]}, status: missing}

  - id: is_placed_knuckle
    clause: 9/3.3.2.1
    title: The detail is a lower knuckle whose x is stated
    per: detail
    value: given(x) and member in ['hopper_knuckle', 'bent_hopper_knuckle']
    examples:
      - {given: {member: [hopper_knuckle, bent_hopper_knuckle, hopper_knuckle, deck], x: [9 m, 9 m, missing, 9 m]}, value: [yes, yes, no, no]}

  - id: knuckle_is_amidships
    clause: 9/3.3.2.1
    title: A lower knuckle lies close to amidships
    force: screen
    when: any(is_placed_knuckle)
    otherwise: No knuckle's x is stated, and its place is declared.
    require: any(is_placed_knuckle and abs(x - ship.length / 2) <= 0.15 * ship.length)
    message: No lower knuckle lies within 0.15 L of amidships, and the rule asks for one close to it.
    evidence: A submitted knuckle is at a frame close to amidships.
    reviewer_only: yes
    examples:
      - {given: {ship.length: 200 m, member: hopper_knuckle, x: [130 m, 20 m]}, status: pass}
      - {given: {ship.length: 200 m, member: [hopper_knuckle, hopper_knuckle, deck], x: [130.1 m, 69.9 m, 100 m]}, status: review}
      - {given: {member: hopper_knuckle}, status: not_applicable}

  - id: details_are_complete
    clause: 9/3.3.1.1
    also: [9/3.3.2.1]
    title: The details stand for the whole cargo tank region
    group: analysis_basis
    rests_on: [detail.id]
    declare: >-
      The details stand for all end connections at web frames and at tight and wash bulkheads in the cargo tank region, and a
      knuckle lies at a frame close to amidships.

  - id: steel_is_in_scope
    clause: C/1.1.1.2
    title: The yield strength is under 400 MPa
    per: detail
    force: society
    secondary: yes
    when: is_assessed
    otherwise: No life is calculated for this member.
    rests_on: [fatigue_life]
    require: yield_strength < 400 MPa
    message: The rule's method does not cover this steel.
    examples:
      - {given: {member: deck, yield_strength: [399.9 MPa, 400 MPa]}, status: [pass, review]}

  - id: lies_within_breadth
    clause: C/1.4.4.20
    title: The detail lies within the ship's breadth
    per: detail
    force: validity
    require: abs(y) <= ship.breadth / 2
    message: The distance {y} lies outside a breadth of {ship.breadth}. Measure y from the centreline.
    examples:
      - {given: {ship.breadth: 44 m, y: [22 m, -22 m, 22.01 m, -22.01 m]}, status: [pass, pass, fail, fail]}

  - id: height_suits_member
    clause: C/1.4.4.20
    title: The height suits the member
    per: detail
    force: screen
    when: is_longitudinal and given(z)
    otherwise: No height is used.
    require: members[member].lowest * ship.depth <= z <= members[member].highest * ship.depth
    unit: m
    message: A height of {z} is unlikely on the member {member}. Both decide the factors and the class.
    evidence: The member really lies at this height above the baseline.
    reviewer_only: yes
    examples:
      - {given: {member: deck, ship.depth: 20 m, z: [18 m, 17.99 m, 24 m, 24.01 m]}, status: [pass, review, pass, review]}
      - {given: {member: [bottom_shell, bottom_shell, hopper_knuckle], ship.depth: 20 m, z: [0 m, 5 m, 5 m]}, status: [pass, review, not_applicable]}

  - id: deduction_is_plausible
    clause: C/1.2.1.1
    title: The net thickness lies within 3 mm below the thickness as built
    per: detail
    force: screen
    when: given(thickness) and given(net_thickness)
    otherwise: The two thicknesses are not both stated.
    require: thickness - 3 mm <= net_thickness <= thickness
    unit: mm
    message: A net thickness of {net_thickness} is unlikely in a plate of {thickness}. Deduct half the corrosion addition.
    evidence: Both thicknesses are correct, the rest being an owner's extra.
    examples:
      - {given: {thickness: 24 mm, net_thickness: [21 mm, 20.99 mm, 24 mm, 24.1 mm, missing]}, status: [pass, review, pass, review, not_applicable]}
