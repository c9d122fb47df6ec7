# The product's own screen against a row that is left out. A longitudinal that keeps its connection at a bulkhead still has
# a detail, yet its span between frames may be the longer one.
rules:
  - clause: Ch 9 Sec 2 [1.1.1]
    rules:
      - id: stiffener_at_frame
        title: The detail's stiffener, if the connection is at a frame
        per: detail
        value: stiffener if support == 'frame' else 'none'
        examples:
          - {given: {stiffener: L1, support: [frame, bulkhead]}, value: [L1, none]}

      - id: frameless_stiffeners
        title: Stiffeners that have no detail at a frame
        per: section
        calculator: stiffeners_without_detail
        with: {stiffener: stiffener_at_frame}

      - id: frames_are_assessed
        title: Where frames are assessed, every longitudinal has a connection at one
        per: section
        force: screen
        when: bare_stiffeners.count == 0 and frameless_stiffeners.count < count(given(stiffener.id))
        otherwise: The section has no connection at a frame, or some longitudinal has no detail at all.
        require: frameless_stiffeners.count == 0
        message: "These longitudinals are assessed at a bulkhead, but not at a frame: {frameless_stiffeners.names}."
        evidence: They cross no frame at this section, or those connections are assessed elsewhere.
        examples:
          - {given: {bare_stiffeners.count: 0, frameless_stiffeners.count: 0, stiffener.id: [L1, L2]}, status: pass}
          - {given: {bare_stiffeners.count: 0, frameless_stiffeners.count: 1, frameless_stiffeners.names: L1, stiffener.id: [L1, L2]},
             status: review}
          - {given: {bare_stiffeners.count: 0, frameless_stiffeners.count: 2, stiffener.id: [L1, L2]}, status: not_applicable}
          - {given: {bare_stiffeners.count: 1, frameless_stiffeners.count: 1, stiffener.id: [L1, L2]}, status: not_applicable}
