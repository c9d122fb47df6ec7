# An invented rule, small enough to work in the head, that can give every status.
edition:
  format: 1
  rule: toy
  edition: "1"
  title: An invented rule
  society: No society
  notation: TOY
  governing: life_is_enough

inputs:
  ship:
    design_life: {title: Design life, unit: year}
  condition:
    fraction: {title: Share of the life}
  detail:
    stress: {title: Stress range, unit: MPa}
    thickness: {title: Thickness, unit: mm}
    drawing: {title: Drawing, type: file}

constants:
  endurance: {clause: "1", title: Stress at a life of 25 years, value: 100 MPa}
  base_life: {clause: "1", title: Life at that stress, value: 25 year}
  thickest: {clause: "3", title: Greatest ordinary thickness, value: 50 mm}

groups:
  workmanship: How the details are made

rules:
  - id: life
    clause: "1"
    title: Fatigue life
    per: detail
    unit: year
    result: fatigue_life
    value: base_life * (endurance / stress) ** 3
  - id: life_is_enough
    clause: "2"
    title: The life reaches the design life
    per: detail
    require: life >= ship.design_life
  - id: plate_is_ordinary
    clause: "3"
    title: The plate is of ordinary thickness
    per: detail
    force: society
    require: thickness <= thickest
  - {id: mean_thickness, clause: "4", title: Mean thickness, unit: mm, value: sum(thickness) / count(given(thickness))}
  - id: plate_is_like_the_others
    clause: "4"
    title: The plate is under thrice the mean thickness
    per: detail
    force: society
    require: thickness <= 3 * mean_thickness
  - id: share_is_usual
    clause: "5"
    title: No condition takes nearly all of the life
    per: condition
    force: society
    require: condition.fraction <= 0.9
  - {id: toes_are_ground, clause: "6", title: Grinding, per: detail, group: workmanship, declare: The toes are ground.}
  - {id: welds_are_tested, clause: "6", title: Testing, group: workmanship, declare: The welds are tested.}
