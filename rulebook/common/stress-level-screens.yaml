# The product's own screens on how large a set of transfer functions is. Include after response-screens.yaml, with its
# name and applies, and with the clauses on which details (scope_clause) and which conditions (conditions_clause) to assess.
rules:
  - id: ${name}_stresses_some_detail
    clause: ${scope_clause}
    title: Some detail carries a wave stress worth assessing
    per: condition
    force: screen
    when: ${applies}
    otherwise: This response is not used.
    unit: MPa/m
    require: greatest(${name}_quality.peak, given(${name}_quality.peak)) >= 2 MPa / 1 m
    message: No detail is stressed enough to be a critical one. Check the units, and the choice of details.
    evidence: The details are the critical ones, and their stresses really are this low in this condition.
    reviewer_only: yes
    examples:
      - {given: {"${applies}": yes, "${name}_quality.peak": [2 MPa/m, 1.999 MPa/m]}, status: [pass, review]}

  - id: ${name}_differs_by_condition
    clause: ${conditions_clause}
    title: The response is not the same in every condition
    per: detail
    force: screen
    when: ${applies} and count(given(condition.id)) >= 2
    otherwise: This response is not used, or there is only one condition.
    unit: MPa/m
    require: greatest(${name}_quality.peak) > least(${name}_quality.peak)
    message: The largest amplitude is the same in every condition, as if one analysis had been copied to the others.
    evidence: Each condition was analysed, or the one response covers them all.
    reviewer_only: yes
    examples:
      - {given: {"${applies}": yes, condition.fraction: [0.5, 0.35], "${name}_quality.peak": [10 MPa/m, 9.99 MPa/m]}, status: pass}
      - {given: {"${applies}": yes, condition.fraction: [0.5, 0.35], "${name}_quality.peak": [10 MPa/m, 10 MPa/m]}, status: review}
      - {given: {"${applies}": yes, condition.fraction: [0.85]}, status: not_applicable}
