# The product's own screen on a detail's thickness, for rules in which thick plating shortens the life. Include after
# ship.yaml, with: clause.
rules:
  - id: least_usual_thickness
    clause: ${clause}
    title: Thinnest plating that is usual in the hull of a ship this long
    symbol: t_{usual}
    unit: mm
    # A passenger or ro-ro ship has thin decks, however long it is.
    when: given(ship.length) and not (given(ship.type) and ship.type in ['passenger_ship', 'ro_ro_ship', 'other'])
    value: 3 mm + 1.5 mm * ship.length / 100 m
    examples:
      - {given: {ship.length: 200 m, ship.type: oil_tanker}, value: 6 mm}
      - {given: {ship.length: 400 m}, value: 9 mm}
      - {given: {ship.length: 300 m, ship.type: passenger_ship}, status: not_applicable}
      - {given: {ship.length: 300 m, ship.type: ro_ro_ship}, status: not_applicable}
      - {given: {ship.length: 300 m, ship.type: other}, status: not_applicable}
      - {given: {ship.type: oil_tanker}, status: not_applicable}

  - id: thickness_suits_ship
    clause: ${clause}
    title: The plating is not too thin for the ship's length
    per: detail
    force: screen
    when: given(least_usual_thickness) and (given(thickness) or given(net_thickness))
    otherwise: The thickness or the length is not given, or the ship's type may have thin plating.
    unit: mm
    require: either(net_thickness, thickness) >= least_usual_thickness
    message: The plating is thinner than {least_usual_thickness}, which is unusual in a ship this long. Check the unit of the thickness.
    evidence: This is the thickness on the drawings.
    examples:
      - {given: {least_usual_thickness: 6 mm, thickness: [6 mm, 5.99 mm, missing]}, status: [pass, review, not_applicable]}
      - {given: {least_usual_thickness: 6 mm, thickness: [8 mm, missing], net_thickness: [5.99 mm, 6 mm]}, status: [review, pass]}
      - {given: {thickness: 2 mm}, status: not_applicable}
