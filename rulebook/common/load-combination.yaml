# Which load drives a detail whose stress is built from loads. It is guidance, and decides nothing. Include after
# spectral.yaml, with: name (a prefix for the rules), response and speed (the names of those inputs), clause, and applies
# (the name of a yes-or-no value of the ship that says whether the response is used).
rules:
  - id: ${name}_origin
    clause: ${clause}
    title: How the stress is submitted
    when: ${applies}
    calculator: response_origin
    with: {response: "${response}"}

  - id: ${name}_combination
    clause: ${clause}
    title: The loads that drive the stress
    per: detail, condition
    guidance: yes
    when: ${applies} and given(${name}_origin.from_loads) and ${name}_origin.from_loads
    calculator: stress_combination
    # The probability level and the cos² spreading are those of the method's paper, whatever the edition uses for damage.
    with:
      response: ${response}
      scatter: environment.scatter
      speed: ${speed}
      gravity: gravity
      spreading_exponent: 2
      probability: 1e-4
