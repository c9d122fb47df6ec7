# Chapter 1, Sections 1 and 2: application, and the choice of method.
constants:
  uses_spectra: {clause: Ch 2 102, title: The assessment rests on wave spectra, type: flag, value: yes}
  first_contract_date: {clause: Preamble, title: First contract date to which the guidance applies, type: date, value: 2020-07-01}

rules:
  - id: contract_is_covered
    clause: Preamble
    title: The ship was contracted on or after 1 July 2020
    force: society
    require: ship.contract_date >= first_contract_date
    message: The ship was contracted before the guidance came into force.
    examples:
      - {given: {ship.contract_date: 2020-07-01}, status: pass}
      - {given: {ship.contract_date: 2020-06-30}, status: review}

  - id: annex_assessment_done
    clause: Ch 1 101.1
    title: The Annex 3-3 assessment is also done
    group: basis
    declare: The fatigue strength has been assessed to Pt 3, Annex 3-3, and this assessment comes on top of it.

  - id: annex_assessment_is_met
    clause: Ch 1 101.1
    title: The damage stated for the Annex 3-3 assessment is 1 at most
    per: detail
    force: screen
    when: given(rigid_damage)
    otherwise: No such damage is stated.
    require: rigid_damage <= 1
    message: By its rigid_damage, the detail fails the assessment that this one comes on top of.
    evidence: KR has accepted the detail under Annex 3-3, as with a credit for grinding.
    examples:
      - {given: {rigid_damage: [1, 1.001, missing]}, status: [pass, review, not_applicable]}

  - id: model_tests_agreed
    clause: Ch 1 101.3
    title: The use of model tests is agreed
    force: society
    unmet: review
    when: stress_method == 'model_test'
    otherwise: The responses come from a simulation.
    declare: KR agrees to model tests, which measured the effect of vibration on the bending and torsional moments.
    examples:
      - {given: {stress_method: model_test}, status: review}
      - {given: {stress_method: model_test}, declared: yes, status: declared}
      - {given: {stress_method: load_conversion}, status: not_applicable}

  - id: method_is_of_the_guidance
    clause: Ch 1 101.4
    title: The stresses come from a method that the guidance describes
    force: society
    require: stress_method != 'other'
    message: Another method is used. KR must approve its theory, and the verification of its program.
    examples:
      - {given: {stress_method: modal_superposition}, status: pass}
      - {given: {stress_method: other}, status: review}

  - id: is_simulated
    clause: Ch 1 101.3
    title: The responses come from a simulation
    value: not (given(stress_method) and stress_method == 'model_test')
    examples:
      - {given: {stress_method: model_test}, value: no}
      - {given: {stress_method: beam_model}, value: yes}
      - {given: {}, value: yes}

  - id: is_direct
    clause: Ch 1 204.2
    also: [Ch 1 204.1]
    title: The direct method is used
    value: method == 'direct'
    examples:
      - {given: {method: direct}, value: yes}
      - {given: {method: comparative}, value: no}
