# The product's own screens on the choice of load cases. The guidelines leave the cases to other CCS rules, so they are
# recognised by the names that the design waves have in the Common Structural Rules, or by plain words.
constants:
  head_sea_names: {clause: "1.7.1", title: Words that name a head sea, type: text, value: "HSM, HSA, head"}
  other_sea_names:
    {clause: "1.7.1", title: Words that name another design wave, type: text, value: "FSM, BSR, BSP, OST, OSA, following, beam, oblique, quartering"}

rules:
  - when: not is_spectral
    per: load_case
    clause: "1.7.1"
    rules:
      - id: head_sea
        title: The load case is named as a head sea
        calculator: mentions
        with: {text: load_case.id, words: head_sea_names}

      - id: other_sea
        title: The load case is named as another design wave
        calculator: mentions
        with: {text: load_case.id, words: other_sea_names}

  - when: given(governing_range)
    otherwise: The method is spectral, or the load cases are absent altogether.
    per: detail, condition
    force: screen
    rules:
      - id: head_sea_is_included
        clause: "1.7.1"
        title: Load cases that are named as design waves include a head sea
        require: any(head_sea.is_mentioned) or not any(other_sea.is_mentioned)
        reviewer_only: yes
        message: >-
          No load case is a head sea (HSM), although others are named as design waves. The head sea gives the largest vertical
          bending, and governs most details.
        examples:
          - {given: {governing_range: 1 MPa, head_sea.is_mentioned: [yes, no], other_sea.is_mentioned: [no, yes]}, status: pass}
          - {given: {governing_range: 1 MPa, head_sea.is_mentioned: no, other_sea.is_mentioned: yes}, status: review}
          - {given: {governing_range: 1 MPa, head_sea.is_mentioned: no, other_sea.is_mentioned: no}, status: pass}

      - id: several_waves_are_compared
        clause: "4.3.1"
        title: The condition has more than one load case
        require: case_count >= 2
        message: The largest range of all the design waves governs, and only one load case is submitted.
        evidence: The other load cases were calculated, and this one governs.
        examples:
          - {given: {governing_range: 1 MPa, case_count: [2, 1]}, status: [pass, review]}

      - id: governing_mean_is_typical
        clause: "4.3.3"
        title: The governing load case's mean stress is not far below that of another
        require: greatest(case_mean) - governing_mean <= 0.25 * design_range
        message: >-
          The load case with the largest range has a mean stress of {governing_mean}, far below that of another. The cases of one
          condition share their still water stress, so check the signs. A lower mean lengthens the life.
        evidence: The mean stresses of these load cases really differ this much.
        examples:
          - {given: {governing_range: 1 MPa, design_range: 200 MPa, governing_mean: 10 MPa, case_mean: [10 MPa, 60 MPa]}, status: pass}
          - {given: {governing_range: 1 MPa, design_range: 200 MPa, governing_mean: 10 MPa, case_mean: [10 MPa, 60.1 MPa]}, status: review}
