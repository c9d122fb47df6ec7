# The product's own screens on any submission. Include with the clauses that they serve:
#   life_clause (the design life) and scope_clause (which details are to be assessed).
inputs:
  assessment:
    critical_locations:
      title: The critical locations, each the id or the location of a detail
      type: list
      clause: ${scope_clause}

rules:
  - id: uncovered_locations
    clause: ${scope_clause}
    title: Critical locations with no detail
    calculator: left_over
    with: {items: critical_locations, covered: submission.assessed}

  - id: critical_locations_covered
    clause: ${scope_clause}
    title: Every listed critical location is assessed
    force: screen
    require: uncovered_locations.count == 0
    message: "No detail is assessed at these critical locations: {uncovered_locations.names}."
    examples:
      - {given: {critical_locations: [A, B], submission.assessed: [B, C, A]}, status: pass}
      - {given: {critical_locations: [A, B], submission.assessed: [A]}, status: review}
      - {given: {submission.assessed: [A]}, status: missing}

  - id: unused_columns
    clause: ${scope_clause}
    title: Columns of numbers that no rule reads
    calculator: left_over
    with: {items: submission.unused_columns}

  - id: all_numbers_are_used
    clause: ${scope_clause}
    title: No column of numbers goes unread
    force: screen
    require: unused_columns.count == 0
    message: "Nothing in the result reflects {unused_columns.names}."
    evidence: These columns are for information only, or are already part of the submitted stresses.
    examples:
      - {given: {submission.unused_columns: []}, status: pass}
      - {given: {submission.unused_columns: [scf]}, status: review}

  - id: design_life_is_usual
    clause: ${life_clause}
    title: The design life is at least the usual 20 years
    force: screen
    require: ship.design_life >= 20 year
    message: A design life of {ship.design_life} is short for a ship, and makes the limit easy to meet.
    examples:
      - {given: {ship.design_life: 20 year}, status: pass}
      - {given: {ship.design_life: 19.99 year}, status: review}
