# Chapter 1, 301 and 303: loading conditions, route and design life.
constants:
  fraction_tolerance: {clause: Ch 1 301.3, title: Tolerance on the sum of the fractions, value: 0.001, readings: [G6], symbol: \delta_c}
  usual_time_at_sea: {clause: Ch 1 301.3, title: Share of the life at sea in Annex 3-3, value: 0.85, secondary: yes, symbol: "c_{sea}"}

rules:
  - id: most_used_condition
    clause: Ch 1 301.1
    title: A container ship is assessed in its most used condition
    group: loading_basis
    when: ship.type == 'container_ship'
    otherwise: The ship is not a container ship.
    rests_on: [condition.kind, condition.draught]
    declare: The loading condition assessed is the one in which the ship is expected to sail most.
    examples:
      - {given: {ship.type: container_ship}, status: missing}
      - {given: {ship.type: ore_carrier}, status: not_applicable}

  - id: full_load_and_ballast
    clause: Ch 1 301.2
    title: A ship that sails full or in ballast is assessed in both
    when: ship.type in ['bulk_carrier', 'ore_carrier', 'oil_tanker', 'chemical_tanker', 'gas_carrier']
    otherwise: The ship's type does not divide its time clearly between full load and ballast.
    require: any(condition.kind == 'full_load') and any(condition.kind in ['ballast', 'heavy_ballast'])
    message: A full load condition and a ballast condition are both needed.
    examples:
      - {given: {ship.type: ore_carrier, condition.kind: [full_load, ballast]}, status: pass}
      - {given: {ship.type: bulk_carrier, condition.kind: [full_load, heavy_ballast]}, status: pass}
      - {given: {ship.type: oil_tanker, condition.kind: [full_load, part_load]}, status: fail}
      - {given: {ship.type: chemical_tanker, condition.kind: [full_load]}, status: fail}
      - {given: {ship.type: gas_carrier, condition.kind: [ballast]}, status: fail}
      - {given: {ship.type: container_ship}, status: not_applicable}

  - id: both_conditions_have_a_share
    clause: Ch 1 301.2
    title: Full load and ballast each take a tenth of the life or more
    force: screen
    when: >-
      ship.type != 'container_ship' and any(condition.kind == 'full_load') and any(condition.kind in ['ballast', 'heavy_ballast'])
    otherwise: The ship's time is not divided between full load and ballast.
    require: >-
      sum(condition.fraction, condition.kind == 'full_load') >= 0.1
      and sum(condition.fraction, condition.kind in ['ballast', 'heavy_ballast']) >= 0.1
    message: Hardly any time is put in full load or in ballast, so the damage there does not count.
    evidence: The fractions are those of the ship's intended trade.
    examples:
      - {given: {ship.type: ore_carrier, condition.kind: [full_load, ballast], condition.fraction: [0.1, 0.75]}, status: pass}
      - {given: {ship.type: ore_carrier, condition.kind: [full_load, ballast], condition.fraction: [0.0999, 0.75]}, status: review}
      - {given: {ship.type: ore_carrier, condition.kind: [full_load, heavy_ballast], condition.fraction: [0.75, 0.1]}, status: pass}
      - {given: {ship.type: ore_carrier, condition.kind: [full_load, ballast], condition.fraction: [0.75, 0.0999]}, status: review}
      - {given: {ship.type: ore_carrier, condition.kind: [full_load, part_load]}, status: not_applicable}
      - {given: {ship.type: ore_carrier, condition.kind: [ballast, part_load]}, status: not_applicable}
      - {given: {ship.type: container_ship}, status: not_applicable}

  - id: fractions_are_expected
    clause: Ch 1 301.3
    also: [Ch 1 301.2]
    title: The fractions are those expected in service
    group: loading_basis
    rests_on: [condition.fraction]
    declare: The fractions are the shares of the whole life expected in each condition. The rest is time in port or under repair.

  - id: fractions_fit_in_life
    clause: Ch 1 301.3
    title: The fractions sum to no more than 1
    readings: [K2]
    require: sum(condition.fraction) <= 1 + fraction_tolerance
    examples:
      - {given: {condition.fraction: [0.5, 0.501]}, status: pass}
      - {given: {condition.fraction: [0.5, 0.501005]}, status: fail}

  - id: idle_time_is_usual
    clause: Ch 1 301.3
    title: No more time is left out as idle than Annex 3-3 leaves out
    force: society
    readings: [K2]
    require: sum(condition.fraction) >= usual_time_at_sea - fraction_tolerance
    message: The fractions sum to less than {usual_time_at_sea}, and the rest of the life causes no damage.
    examples:
      - {given: {condition.fraction: [0.5, 0.349]}, status: pass}
      - {given: {condition.fraction: [0.5, 0.348995]}, status: review}

  - id: life_is_that_of_annex
    clause: Ch 1 303
    title: The design life is that of the Annex 3-3 assessment
    require: ship.design_life == annex_design_life
    examples:
      - {given: {ship.design_life: 300 month, annex_design_life: 25 year}, status: pass}
      - {given: {ship.design_life: 24.99 year, annex_design_life: 25 year}, status: fail}
      - {given: {ship.design_life: 30 year, annex_design_life: 25 year}, status: fail}

  - id: annex_life_is_long_enough
    clause: Ch 1 303
    title: That design life is at least 25 years for a CSR ship, and 20 for another
    secondary: yes
    require: annex_design_life >= 25 year or (annex_design_life >= 20 year and not ship.csr)
    examples:
      - {given: {annex_design_life: 25 year}, status: pass}
      - {given: {annex_design_life: 24.99 year, ship.csr: yes}, status: fail}
      - {given: {annex_design_life: 20 year, ship.csr: no}, status: pass}
      - {given: {annex_design_life: 19.99 year, ship.csr: no}, status: fail}

  - id: shorter_life_is_credible
    clause: Ch 1 303
    title: A ship with a design life under 25 years is outside Pt 13 and Pt 14
    force: screen
    secondary: yes
    when: ship.design_life < 25 year
    otherwise: The design life is 25 years or more.
    require: not (ship.type == 'container_ship' or in_csr_scope)
    message: A ship of this type, length and date is normally built to Pt 13 or Pt 14, whose design life is 25 years.
    evidence: The ship is built to neither Pt 13 nor Pt 14.
    examples:
      - {given: {ship.design_life: 24.99 year, ship.type: container_ship}, status: review}
      - {given: {ship.design_life: 25 year, ship.type: container_ship}, status: not_applicable}
      - {given: {ship.design_life: 20 year, ship.type: ore_carrier}, status: pass}
      - {given: {ship.design_life: 20 year, ship.type: oil_tanker, ship.length: 150 m, ship.contract_date: 2006-04-01}, status: review}

  - id: route_is_that_of_annex
    clause: Ch 1 303
    title: The route is that of the Annex 3-3 assessment
    when: sea.is_standard
    otherwise: The scatter diagram is the designer's own, so its agreement with Annex 3-3 is declared.
    require: (annex_route == 'north_atlantic') == (sea.region == 'NA')
    message: The scatter diagram is not that of the Annex 3-3 assessment, whose route is {annex_route}.
    examples:
      - {given: {sea.is_standard: yes, sea.region: NA, annex_route: north_atlantic}, status: pass}
      - {given: {sea.is_standard: yes, sea.region: NA, annex_route: worldwide}, status: fail}
      - {given: {sea.is_standard: no}, status: not_applicable}

  - id: own_scatter_is_that_of_annex
    clause: Ch 1 303
    title: The designer's scatter diagram is that of the Annex 3-3 assessment
    group: loading_basis
    when: not sea.is_standard
    otherwise: The scatter diagram is a standard one.
    rests_on: [environment.scatter]
    declare: The Annex 3-3 assessment used this same scatter diagram.
    examples:
      - {given: {sea.is_standard: no}, status: missing}
      - {given: {sea.is_standard: yes}, status: not_applicable}
