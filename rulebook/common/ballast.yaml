# The product's own screens on the conditions of a ship that sails either loaded or in ballast. Include after
# particulars.yaml, with: clause.
rules:
  - id: sails_in_ballast
    clause: ${clause}
    title: The ship is of a type that sails either loaded or in ballast
    value: given(ship.type) and ship.type in ['oil_tanker', 'chemical_tanker', 'gas_carrier', 'bulk_carrier', 'ore_carrier']
    examples:
      - {given: {ship.type: gas_carrier}, value: yes}
      - {given: {ship.type: container_ship}, value: no}
      - {given: {}, value: no}

  - id: is_stated_ballast
    clause: ${clause}
    title: The condition is stated to be a ballast condition
    per: condition
    value: given(condition.kind) and condition.kind in ['ballast', 'heavy_ballast']
    examples:
      - {given: {condition.kind: [ballast, heavy_ballast, part_load, missing]}, value: [yes, yes, no, no]}

  - id: ballast_is_assessed
    clause: ${clause}
    title: The ship is assessed both loaded and in ballast
    force: screen
    reviewer_only: yes
    when: sails_in_ballast and any(given(condition.id))
    otherwise: The ship's type does not divide its time between cargo and ballast, or no condition is given.
    # A condition of no stated kind may be either.
    require: count(given(condition.id)) >= 2 and any(is_stated_ballast or not given(condition.kind)) and any(not is_stated_ballast)
    message: A ship of this type sails both loaded and in ballast, but a ballast condition or a loaded one is left out.
    examples:
      - {given: {ship.type: oil_tanker, condition.kind: [full_load, ballast]}, status: pass}
      - {given: {ship.type: oil_tanker, condition.kind: [full_load, missing]}, status: pass}
      - {given: {ship.type: oil_tanker, condition.kind: [full_load, full_load]}, status: review}
      - {given: {ship.type: oil_tanker, condition.kind: [ballast, heavy_ballast]}, status: review}
      - {given: {ship.type: oil_tanker, condition.fraction: [1]}, status: review}
      - {given: {ship.type: container_ship, condition.kind: [full_load]}, status: not_applicable}

  - id: ballast_is_shallow
    clause: ${clause}
    title: The shallowest draught is that of a ship in ballast
    force: screen
    reviewer_only: yes
    # A gas carrier's cargo is light, so its two draughts are close.
    when: sails_in_ballast and ship.type != 'gas_carrier' and count(given(condition.draught)) >= 2 and all(given(condition.draught))
    otherwise: The ship is not a tanker or a bulk or ore carrier, or not every draught is given.
    require: least(condition.draught) <= 0.85 * greatest(condition.draught)
    message: Even the shallowest draught is near the deepest one, so no condition is a ballast condition.
    examples:
      - {given: {ship.type: oil_tanker, condition.draught: [10 m, 8.5 m]}, status: pass}
      - {given: {ship.type: oil_tanker, condition.draught: [10 m, 8.51 m]}, status: review}
      - {given: {ship.type: gas_carrier, condition.draught: [10 m, 9 m]}, status: not_applicable}
      - {given: {ship.type: container_ship, condition.draught: [10 m, 9 m]}, status: not_applicable}
      - {given: {ship.type: oil_tanker, condition.draught: [10 m]}, status: not_applicable}
      - {given: {ship.type: oil_tanker, condition.draught: [10 m, 9 m, missing]}, status: not_applicable}
