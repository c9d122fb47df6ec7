# Lists for the reviewer the locations, usual for the ship type, that no detail names. The lists are the product's own.
# Include after ship.yaml, with: clause, and local_loads (the name of a yes-or-no value of the ship: the assessment also
# covers details that sea pressure governs).
rules:
  - when: given(ship.type)
    otherwise: The ship's type is not given.
    clause: ${clause}
    rules:
      - id: usual_girder_locations
        title: Locations usually assessed for hull girder loads
        cases:
          - {when: ship.type == 'container_ship', value: "'deck, bottom, hatch corner, hatch coaming/coaming'"}
          - {when: "ship.type in ['bulk_carrier', 'ore_carrier', 'general_cargo_ship']", value: "'deck, bottom, hatch corner'"}
          - {value: "'deck, bottom'"}
        examples:
          - {given: {ship.type: container_ship}, value: "deck, bottom, hatch corner, hatch coaming/coaming"}
          - {given: {ship.type: ore_carrier}, value: "deck, bottom, hatch corner"}
          - {given: {ship.type: oil_tanker}, value: "deck, bottom"}

      - id: usual_local_locations
        title: Locations usually assessed for sea and cargo pressure
        when: ${local_loads}
        cases:
          - when: ship.type in ['oil_tanker', 'chemical_tanker', 'gas_carrier', 'bulk_carrier']
            value: "'side shell/side, hopper knuckle/hopper/knuckle'"
          - {value: "'side shell/side'"}
        examples:
          - {given: {"${local_loads}": yes, ship.type: oil_tanker}, value: "side shell/side, hopper knuckle/hopper/knuckle"}
          - {given: {"${local_loads}": yes, ship.type: container_ship}, value: side shell/side}
          - {given: {"${local_loads}": no, ship.type: container_ship}, status: not_applicable}

      - id: usual_locations_left_out
        title: Usual locations that no detail names
        calculator: places_not_named
        with:
          {places: usual_girder_locations, further_places: usual_local_locations, names: submission.assessed,
           descriptions: description}

      - id: usual_locations_are_assessed
        title: The locations usual for the ship type each have a detail
        force: screen
        unmet: advisory
        require: usual_locations_left_out.count == 0
        message: >-
          No detail names these locations, which are usual for this type of ship: {usual_locations_left_out.names}. The
          reviewer should judge whether they need one.
        examples:
          - {given: {ship.type: oil_tanker, usual_locations_left_out.count: 0}, status: pass}
          - {given: {ship.type: oil_tanker, usual_locations_left_out.count: 1}, status: advisory}
          - {given: {}, status: not_applicable}
