# The product's own screen on loads from a strip program, where three-dimensional theory is declared. Include with: clause,
# and response (the name of the transfer functions).
rules:
  - id: seakeeping
    clause: ${clause}
    title: The programs that wrote the files of loads
    calculator: seakeeping_theory
    with: {response: "${response}"}

  - id: loads_are_three_dimensional
    clause: ${clause}
    title: No file of loads is from a strip program
    force: screen
    reviewer_only: yes
    require: not seakeeping.is_strip_theory
    message: The loads are from {seakeeping.programs}, which uses strip theory. The rule asks for three-dimensional theory.
    examples:
      - {given: {seakeeping.is_strip_theory: no}, status: pass}
      - {given: {seakeeping.is_strip_theory: yes}, status: review}
