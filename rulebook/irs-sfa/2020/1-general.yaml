# Sections 1 and 2: scope, report and loading conditions.
constants:
  uses_spectra: {clause: "1.1.1", title: The assessment is spectral, type: flag, value: yes}
  fraction_tolerance: {clause: "7.6.1", title: Tolerance on the sum of the fractions, value: 0.001, readings: [G6], symbol: \delta_c}

rules:
  - id: simplified_analysis_done
    clause: "1.1.2"
    title: The simplified fatigue analysis is also done
    group: analysis_report
    declare: The simplified fatigue analysis has been carried out, and this analysis comes on top of it.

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
    declare: >-
      The submitted stresses include a correction for non-linear roll and intermittent wetting, above all at the side
      shell, or the detail feels neither.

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

  - id: conditions_are_representative
    clause: "2.2.1"
    also: ["2.1.2", "2.1.3"]
    title: The conditions come from the loading manual
    group: loading_basis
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
    examples:
      - {given: {condition.fraction: [0.5, 0.499]}, status: pass}
      - {given: {condition.fraction: [0.5, 0.49899]}, status: fail}
      - {given: {condition.fraction: [0.6, 0.402]}, status: fail}
      - {given: {condition.fraction: [1, missing]}, status: missing}
