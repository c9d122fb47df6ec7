# The product's own screens on the main dimensions and the draughts. Include with the clauses on the ships covered
# (scope_clause) and on the loading conditions (conditions_clause). A rule that needs one of these inputs asks for it itself.
rules:
  - id: proportions_are_usual
    clause: ${scope_clause}
    title: The length is 3 to 12 times the breadth
    force: screen
    when: given(ship.length) and given(ship.breadth)
    otherwise: The length or the breadth is not given.
    require: 3 <= ship.length / ship.breadth <= 12
    message: A length of {ship.length} is unusual for a breadth of {ship.breadth}, and the length decides which rules apply.
    evidence: These are the ship's dimensions.
    examples:
      - {given: {ship.length: 120 m, ship.breadth: 40 m}, status: pass}
      - {given: {ship.length: 119.99 m, ship.breadth: 40 m}, status: review}
      - {given: {ship.length: 240 m, ship.breadth: 20 m}, status: pass}
      - {given: {ship.length: 240.01 m, ship.breadth: 20 m}, status: review}
      - {given: {ship.length: 240 m}, status: not_applicable}
      - {given: {ship.breadth: 40 m}, status: not_applicable}

  - id: draught_is_below_deck
    clause: ${conditions_clause}
    title: The draught is less than the depth
    per: condition
    force: validity
    when: given(condition.draught) and given(ship.depth)
    otherwise: The draught or the depth is not given.
    require: condition.draught < ship.depth
    message: The draught of {condition.draught} reaches the depth of {ship.depth}. Correct one of them.
    examples:
      - {given: {ship.depth: 21 m, condition.draught: [20.9 m, 21 m, missing]}, status: [pass, fail, not_applicable]}
      - {given: {condition.draught: 21 m}, status: not_applicable}

  - id: has_kind_and_draught
    clause: ${conditions_clause}
    title: The condition's kind and draught are both given
    per: condition
    value: given(condition.kind) and given(condition.draught)
    examples:
      - {given: {condition.kind: [ballast, ballast, missing], condition.draught: [7 m, missing, 7 m]}, value: [yes, no, no]}

  - id: full_load_is_deeper
    clause: ${conditions_clause}
    title: The full load draught is deeper than the ballast draught
    force: screen
    when: >-
      any(has_kind_and_draught and condition.kind == 'full_load') and any(has_kind_and_draught and condition.kind == 'ballast')
    otherwise: Draughts are not given for both full load and ballast.
    require: >-
      least(condition.draught, has_kind_and_draught and condition.kind == 'full_load')
      > greatest(condition.draught, has_kind_and_draught and condition.kind == 'ballast')
    message: The kinds of the conditions, or their draughts, look exchanged.
    examples:
      - {given: {condition.kind: [full_load, ballast], condition.draught: [15 m, 7.5 m]}, status: pass}
      - {given: {condition.kind: [full_load, ballast], condition.draught: [15 m, 15 m]}, status: review}
      - {given: {condition.kind: [full_load, ballast, other], condition.draught: [15 m, 7.5 m, 16 m]}, status: pass}
      - {given: {condition.kind: [full_load, ballast], condition.draught: [15 m, missing]}, status: not_applicable}
      - {given: {condition.kind: [full_load, ballast], condition.draught: [missing, 7.5 m]}, status: not_applicable}
      - {given: {condition.kind: [full_load, other], condition.draught: [15 m, 7.5 m]}, status: not_applicable}
      - {given: {condition.kind: [other, ballast], condition.draught: [15 m, 7.5 m]}, status: not_applicable}
