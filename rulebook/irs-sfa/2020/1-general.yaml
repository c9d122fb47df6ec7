# Sections 1 and 2: scope, report and loading conditions.
constants:
  uses_spectra: {clause: "1.1.1", title: The assessment is spectral, type: flag, value: yes}
  fraction_tolerance: {clause: "7.6.1", title: Tolerance on the sum of the fractions, value: 0.001, readings: [G6], symbol: \delta_c}

rules:
  - id: simplified_analysis_done
    clause: "1.1.2"
    title: The simplified fatigue analysis is also done
    group: analysis_report
    not_with: csr
    declare: The simplified fatigue analysis has been carried out, and this analysis comes on top of it.

  - id: simplified_analysis
    clause: "1.1.2"
    title: The lives by the submission's assessment under the Common Structural Rules
    calculator: companion_findings
    with: {assessments: submission.companions, rule: "'csr'"}

  - id: simplified_analysis_is_computed
    clause: "1.1.2"
    title: The simplified fatigue analysis in this submission gives every life, and none is too short
    only_with: csr
    unmet: review
    require: simplified_analysis.passing > 0 and simplified_analysis.failing == 0 and simplified_analysis.open == 0
    message: >-
      In the csr assessment, {simplified_analysis.passing} lives are long enough, {simplified_analysis.failing} are too short,
      and {simplified_analysis.open} could not be calculated.
    examples:
      - {given: {simplified_analysis.passing: 1, simplified_analysis.failing: 0, simplified_analysis.open: 0}, status: pass}
      - {given: {simplified_analysis.passing: 0, simplified_analysis.failing: 0, simplified_analysis.open: 0}, status: review}
      - {given: {simplified_analysis.passing: 9, simplified_analysis.failing: 1, simplified_analysis.open: 0}, status: review}
      - {given: {simplified_analysis.passing: 9, simplified_analysis.failing: 0, simplified_analysis.open: 1}, status: review}

  - id: report_submitted
    clause: "1.1.3"
    title: The report names the software and the critical locations
    group: analysis_report
    declare: A detailed report is submitted. It identifies the software, and lists the critical locations.

  - id: software_questions_answered
    clause: "1.1.4"
    title: Further information on the software
    force: society
    group: society_agreements
    declare: Whatever further information IRS has asked for about the software has been supplied.

  - id: loads_are_complete
    clause: "1.2.1"
    title: The wave loads are complete
    group: analysis_report
    declare: The directly computed loads take in sea pressure, internal pressure and rigid-body inertia.

  - id: nonlinear_effects_corrected
    clause: "1.2.5"
    title: Non-linear roll and intermittent wetting are allowed for
    per: detail
    group: stress_extraction
    rests_on: [transfer_functions]
    declare: >-
      The submitted stresses allow for non-linear roll and for intermittent wetting, which matter most on the side shell, or
      the detail feels neither.

  - id: low_cycle_fatigue_excluded
    clause: "1.2.5"
    title: Low-cycle fatigue is outside the method
    note: Damage from loading and unloading cycles is not part of this assessment.

  - id: condition_count
    clause: "2.2.1"
    title: Number of loading conditions
    symbol: n_{LC}
    # Unlike a count, a sum over no conditions is missing.
    value: sum(1, given(condition.id))
    examples:
      - {given: {condition.fraction: [0.2, 0.3, 0.5]}, value: 3}

  - id: two_conditions_or_more
    clause: "2.2.1"
    title: At least two loading conditions are analysed
    require: condition_count >= 2
    message: Only one loading condition is given. Add the likeliest deepest or shallowest one, with its responses.
    examples:
      - {given: {condition.fraction: [0.5, 0.5]}, status: pass}
      - {given: {condition.fraction: [1]}, status: fail}

  - id: deep_and_shallow_draught
    clause: "2.2.1"
    title: The conditions include a deeper and a shallower draught
    require: greatest(condition.draught) > least(condition.draught)
    examples:
      - {given: {condition.draught: [15 m, 7.5 m]}, status: pass}
      - {given: {condition.draught: [15 m, 15 m]}, status: fail}
      - {given: {condition.draught: [15 m, missing]}, status: missing}

  - id: draughts_are_well_apart
    clause: "2.2.1"
    title: The shallowest draught is at least a tenth under the deepest
    force: screen
    when: greatest(condition.draught) > least(condition.draught)
    otherwise: There is only one draught.
    require: least(condition.draught) <= 0.9 * greatest(condition.draught)
    message: The draughts are nearly equal, so the likeliest deepest or shallowest one may have been left out.
    evidence: The ship's draught varies this little in service.
    examples:
      - {given: {condition.draught: [10 m, 9 m]}, status: pass}
      - {given: {condition.draught: [10 m, 9.01 m]}, status: review}
      - {given: {condition.draught: [10 m, 10 m]}, status: not_applicable}

  - id: middle_draught
    clause: "2.2.1"
    title: Draught midway between the deepest and the shallowest
    symbol: T_{mid}
    unit: m
    value: (greatest(condition.draught) + least(condition.draught)) / 2
    examples:
      - {given: {condition.draught: [15 m, 14 m, 7 m]}, value: 11 m}

  - id: both_draughts_have_a_share
    clause: "2.1.3"
    title: The deeper and the shallower conditions each take a tenth of the time or more
    force: screen
    when: greatest(condition.draught) > least(condition.draught)
    otherwise: There is only one draught.
    require: 0.1 <= sum(condition.fraction, condition.draught >= middle_draught) <= 0.9
    message: Nearly all the time is put at one end of the range of draughts, so the damage at the other hardly counts.
    evidence: The fractions are those of the ship's intended trade.
    examples:
      - {given: {condition.draught: [15 m, 11 m, 7 m], condition.fraction: [0.05, 0.05, 0.9]}, status: pass}
      - {given: {condition.draught: [16 m, 12 m, 8 m], condition.fraction: [0.5, 0.45, 0.05]}, status: review}
      - {given: {condition.draught: [15 m, 7 m], condition.fraction: [0.9, 0.1]}, status: pass}
      - {given: {condition.draught: [15 m, 7 m], condition.fraction: [0.0999, 0.9001]}, status: review}
      - {given: {condition.draught: [15 m, 7 m], condition.fraction: [0.901, 0.099]}, status: review}
      - {given: {condition.draught: [15 m, 15 m], condition.fraction: [0.5, 0.5]}, status: not_applicable}

  - id: conditions_are_representative
    clause: "2.2.1"
    also: ["2.1.2", "2.1.3"]
    title: The conditions come from the loading manual
    group: loading_basis
    rests_on: [condition.kind, condition.fraction, condition.draught]
    declare: >-
      The conditions are standard ones from the loading manual, as the IRS rules require. They include the likeliest
      deepest and shallowest draughts, and their fractions are estimates for this ship's trade.

  - id: special_ship_conditions_agreed
    clause: "2.2.2"
    title: The conditions of a special ship are agreed
    force: society
    group: society_agreements
    when: ship.type == 'other'
    otherwise: The ship is of a usual type.
    declare: The loading conditions were chosen in consultation with IRS.
    examples:
      - {given: {ship.type: other}, status: missing}
      - {given: {ship.type: other}, declared: yes, status: declared}
      - {given: {ship.type: oil_tanker}, status: not_applicable}

  - id: fractions_sum_to_one
    clause: "7.6.1"
    also: ["2.1.3"]
    title: The fractions of time sum to 1
    readings: [I7]
    require: within(sum(condition.fraction), 1, fraction_tolerance)
    message: The fractions do not sum to 1. Give shares of the time at sea, since 7.6.2 allows for the time in port.
    examples:
      - {given: {condition.fraction: [0.5, 0.499]}, status: pass}
      - {given: {condition.fraction: [0.5, 0.49899]}, status: fail}
      - {given: {condition.fraction: [0.6, 0.402]}, status: fail}
      - {given: {condition.fraction: [1, missing]}, status: missing}
