# The product's own screens on transfer functions that are not what is declared.
include:
  - {file: common/seakeeping-program.yaml, with: {clause: Ch 1 401.2, response: elastic_response}}

rules:
  - id: resonance_steps
    clause: Ch 1 402.2
    title: The frequencies round the first vertical bending mode
    per: condition
    calculator: step_at_resonance
    with: {response: elastic_response, speed: speed, speed_profile: speed_by_wave_height, gravity: gravity, mode: vertical_mode}

  - id: resonance_is_resolved
    clause: Ch 1 402.2
    title: The frequencies do not step over the resonance
    per: condition
    force: screen
    reviewer_only: yes
    unit: "%"
    # With 2 % damping, a resonance is 4 % wide. Steps of 8 % may lose a third of its area.
    require: resonance_steps.step <= 8 %
    message: >-
      In head and bow seas the frequencies step over the resonance of the hull, by {resonance_steps.step} of its frequency.
      Add frequencies round it.
    examples:
      - {given: {resonance_steps.step: [8 %, 8.01 %]}, status: [pass, review]}
