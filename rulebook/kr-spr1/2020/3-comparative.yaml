# Chapter 2, Section 3: the springing coefficient, and the damage by either method.
constants:
  cut_off_share: {clause: Ch 2 302.2, title: Share of the lowest natural frequency above which the response is removed, value: 90 %, symbol: "c_{cut}"}

rules:
  - id: has_rigid_response
    clause: Ch 2 302.1
    title: The rigid ship has transfer functions of its own
    value: is_comparative and given(rigid_transfer_functions)
    examples:
      - {given: {method: comparative, rigid_transfer_functions: file}, value: yes}
      - {given: {method: comparative}, value: no}
      - {given: {method: direct, rigid_transfer_functions: file}, value: no}

  - id: rigid_response
    clause: Ch 2 302.3
    also: [Ch 2 301.3]
    title: Transfer functions for the rigid ship
    symbol: "H_{RGD}"
    cases:
      - {when: has_rigid_response, value: rigid_transfer_functions, clause: Ch 2 302.1, title: From a rigid simulation}
      - {value: elastic_response, clause: Ch 2 302.2, title: "The elastic ones, up to the cut-off"}
    examples:
      - {given: {method: comparative, rigid_transfer_functions: file}, status: pass}
      - {given: {method: comparative, transfer_functions: file}, status: pass}

  - id: rigid_response_is_rigid
    clause: Ch 2 302.1
    title: The rigid response does not show the hull's vibration
    per: condition
    force: screen
    when: has_rigid_response
    otherwise: No rigid transfer functions are used.
    require: least(resonance.rigid_share, given(resonance.rigid_share)) <= 0.5
    message: Near and above the natural frequency, every detail's rigid response is over half its elastic one. Both may be elastic.
    evidence: The rigid transfer functions come from a simulation of the rigid ship.
    reviewer_only: yes
    examples:
      - {given: {has_rigid_response: yes, resonance.rigid_share: [0.5, 0.501]}, status: [pass, review]}

  - id: rigid_cut_off
    clause: Ch 2 302.2
    title: Encounter frequency above which that response is removed
    per: condition
    symbol: "f_{cut}"
    unit: Hz
    unbounded: yes
    cases:
      - {when: has_rigid_response, value: infinity, clause: Ch 2 302.1, title: Nothing is removed}
      - {value: cut_off_share * condition.natural_frequency, readings: [K4], title: By the cut-off}
    examples:
      - {given: {has_rigid_response: no, condition.natural_frequency: 0.5 Hz}, value: 0.45 Hz}
      - {given: {has_rigid_response: no}, status: missing}
      - {given: {has_rigid_response: yes}, value: infinity}

  - id: springing_coefficient
    clause: Ch 2 303.1
    also: [Ch 2 301.4]
    title: Linear springing coefficient
    per: detail
    symbol: "f_{SPR1}"
    result: springing_coefficient
    when: is_comparative
    value: elastic_damage / rigid_spectral_damage
    examples:
      - {given: {method: comparative, elastic_damage: 0.9, rigid_spectral_damage: 0.6}, value: 1.5}
      - {given: {method: comparative, elastic_damage: 0.9, rigid_spectral_damage: 0}, status: error}

  - id: coefficient_includes_models
    clause: Ch 2 303.1
    title: The coefficient exceeds 1 even without springing
    when: is_comparative
    readings: [K3]
    note: >-
      The elastic damage uses the wide-band model of Benasciutti and Tovo, and the rigid damage that of Wirsching and Light,
      which is lower for the usual responses. The springing coefficient therefore exceeds 1 even where there is no springing.

  - id: damage
    clause: Ch 2 204.2
    title: Damage including linear springing
    per: detail
    symbol: "D_{SPR1}"
    result: damage
    cases:
      - {when: is_direct, value: elastic_damage, clause: Ch 2 204.2, title: Direct method}
      - {value: springing_coefficient * rigid_damage, clause: Ch 2 303.2, title: Comparative method, readings: [K3]}
    also: [Ch 2 301.5]
    examples:
      - {given: {method: direct, elastic_damage: 0.9}, value: 0.9}
      - {given: {method: comparative, springing_coefficient: 1.5, rigid_damage: 0.5}, value: 0.75}
      - {given: {method: comparative, springing_coefficient: 1.5}, status: missing}
