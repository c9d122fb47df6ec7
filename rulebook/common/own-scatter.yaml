# A scatter diagram other than the standard one. Include after spectral.yaml, with: clause; force (society if the clause
# asks for approval, else screen); and applies (the name of a yes-or-no value of the ship: a diagram is used).
rules:
  - id: scatter_is_standard
    clause: ${clause}
    title: The scatter diagram is the standard North Atlantic one
    force: ${force}
    when: ${applies}
    otherwise: No scatter diagram is used.
    require: sea.is_standard
    message: The scatter diagram is the designer's own. Scaling its counts to 1 would hide any storms left out.
    evidence: The society agrees to this wave climate for the ship's service.
    examples:
      - {given: {"${applies}": yes, sea.is_standard: yes}, status: pass}
      - {given: {"${applies}": yes, sea.is_standard: no}, status: review}
      - {given: {"${applies}": yes, sea.is_standard: no}, declared: yes, status: declared}
