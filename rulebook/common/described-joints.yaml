# The product's own screen on a weld that is typed as a plate edge. Include after ship.yaml, with: clause; as_edge (the name
# of a yes-or-no value of the detail: it is assessed as a plate edge); and has_weld_data (likewise: an input that only a weld
# has is given). Other rules may use described, which tells what the description and the location say.
rules:
  - id: described
    clause: ${clause}
    title: What the description and the location say of the joint
    per: detail
    calculator: described_joint
    with:
      text: description
      further_text: location
      weld_words: "'weld, toe, fillet, cruciform, longitudinal, stiffener'"
      edge_words: "'edge, opening, hatch corner, cut out, hole, manhole, scallop, slot, radius, flange, face plate, parent, base material'"
      junction_words: "'knuckle, bracket, toe, heel, cruciform, attachment, connection, doubler, stool'"
      seam_words: "'butt, seam, automatic'"

  - id: edge_is_not_a_weld
    clause: ${clause}
    title: A detail assessed as a plate edge is not a weld
    per: detail
    force: screen
    reviewer_only: yes
    when: ${as_edge}
    otherwise: The detail is not assessed as a plate edge.
    require: not (described.is_weld or ${has_weld_data})
    message: The detail is assessed as a plate edge, but its description, location or other inputs are those of a weld.
    examples:
      - given: {"${as_edge}": [yes, yes, yes, no], described.is_weld: [no, yes, no, yes], "${has_weld_data}": [no, no, yes, no]}
        status: [pass, review, review, not_applicable]
