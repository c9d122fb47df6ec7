# The product's own screens against a mistake that would lower the damage. The limits are wide enough for usual ships, and
# evidence settles each.
rules:
  - id: bare_stiffeners
    clause: Ch 9 Sec 2 [1.1.1]
    title: Stiffeners that have no detail
    per: section
    calculator: stiffeners_without_detail
    with: {stiffener: stiffener}

  - force: screen
    clause: Ch 9 Sec 2 [1.1.1]
    rules:
      - id: every_longitudinal_is_assessed
        title: Every longitudinal of the section has a connection among the details
        per: section
        require: bare_stiffeners.count == 0
        message: "These longitudinals have no detail, so their lives are unknown: {bare_stiffeners.names}."
        evidence: They have no end connection at this section, or are assessed elsewhere.
        examples:
          - {given: {bare_stiffeners.count: [0, 1], bare_stiffeners.names: L1}, status: [pass, review]}

      - id: midship_section_is_assessed
        title: A section lies within 0.4 L amidships
        require: any(is_amidships)
        message: No section lies from 0.3 L to 0.7 L, where the wave moments are greatest and the least moduli apply.
        evidence: The midship region is assessed in another submission.
        examples:
          - {given: {is_amidships: [no, yes]}, status: pass}
          - {given: {is_amidships: no}, status: review}

      - id: bulkheads_are_assessed
        title: A tanker has connections at bulkheads among the details
        when: ship.type == 'oil_tanker'
        otherwise: The ship is not an oil tanker.
        require: any(support == 'bulkhead')
        message: Every detail is at a frame. The local stress is higher at a bulkhead, by the factor K_d.
        evidence: The connections at bulkheads are assessed elsewhere.
        examples:
          - {given: {ship.type: oil_tanker, support: [frame, bulkhead]}, status: pass}
          - {given: {ship.type: oil_tanker, support: frame}, status: review}
          - {given: {ship.type: bulk_carrier, support: frame}, status: not_applicable}

  - force: screen
    clause: Ch 1 Sec 2 [3.2.1]
    rules:
      - id: hull_is_full
        title: The block coefficient is that of a tanker or a bulk carrier
        require: 0.7 <= ship.block_coefficient <= 0.95
        message: A block coefficient of {ship.block_coefficient} is unusual for this type, and the wave moments follow it.
        evidence: This is the block coefficient at the scantling draught.
        examples:
          - {given: {ship.block_coefficient: 0.7}, status: pass}
          - {given: {ship.block_coefficient: 0.699}, status: review}
          - {given: {ship.block_coefficient: 0.95}, status: pass}
          - {given: {ship.block_coefficient: 0.951}, status: review}

      - id: scantling_draught_is_usual
        title: The scantling draught is 0.55 to 0.85 of the depth
        require: 0.55 <= ship.scantling_draught / ship.depth <= 0.85
        message: A scantling draught of {ship.scantling_draught} is unusual for a depth of {ship.depth}. It places the wave pressures.
        evidence: This is the scantling draught.
        examples:
          - {given: {ship.depth: 20 m, ship.scantling_draught: 11 m}, status: pass}
          - {given: {ship.depth: 20 m, ship.scantling_draught: 10.99 m}, status: review}
          - {given: {ship.depth: 20 m, ship.scantling_draught: 17 m}, status: pass}
          - {given: {ship.depth: 20 m, ship.scantling_draught: 17.01 m}, status: review}

      - id: ballast_draught_is_usual
        clause: Ch 4 Sec 8 [5]
        title: A ballast draught is 0.3 to 0.8 of the scantling draught
        per: condition
        when: is_rule_condition and is_stated_ballast
        otherwise: The condition is not a prescribed ballast condition.
        require: 0.3 <= condition.draught / ship.scantling_draught <= 0.8
        message: A draught of {condition.draught} is unusual in ballast. It places the wave pressures, and sets the horizontal moment.
        evidence: This is the draught amidships in the loading manual.
        examples:
          - given: {is_rule_condition: yes, is_stated_ballast: [yes, yes, yes, yes, no], ship.scantling_draught: 10 m, condition.draught: [2.99 m, 3 m, 8 m, 8.01 m, 10 m]}
            status: [review, pass, pass, review, not_applicable]

      - id: spaces_lie_within_length
        title: The spaces lie within the rule length
        require: greatest(space.fore_end) <= 1.05 * ship.length
        message: A space reaches well beyond the rule length of {ship.length}. The wave moments grow with the square of that length.
        evidence: These are the rule length and the ends of the spaces, from the aft end of that length.
        examples:
          - {given: {ship.length: 200 m, space.fore_end: [100 m, 210 m]}, status: pass}
          - {given: {ship.length: 200 m, space.fore_end: 210.1 m}, status: review}

  - force: screen
    per: section
    rules:
      - id: permissible_moments_are_credible
        clause: Ch 4 Sec 4 [2.2.2]
        title: The permissible moments alone give at most 250 MPa at the deck
        require: max(section.hogging_moment, section.sagging_moment) / deck_modulus <= 250 MPa
        unit: MPa
        message: No hull girder may carry this moment in still water. Check its unit, since a high mean compression lowers the damage.
        evidence: These are the permissible moments of the loading manual.
        examples:
          - given: {deck_modulus: 10 m^3, section.hogging_moment: [2500000 kNm, 2501000 kNm, 1 kNm], section.sagging_moment: [1 kNm, 1 kNm, 2501000 kNm]}
            status: [pass, review, review]

      - id: girder_is_credible
        clause: Ch 5 Sec 1 [2.3.1]
        title: The hull girder has at most 3 times the least inertia
        require: net_vertical_inertia <= 3 * least_inertia
        message: The section is far stiffer than a ship of this length needs. Check the rule length and the thicknesses.
        evidence: These are the ship's length and scantlings.
        examples:
          - {given: {least_inertia: 100 m^4, net_vertical_inertia: [300 m^4, 301 m^4]}, status: [pass, review]}

      - id: section_carries_cargo
        clause: Ch 4 Sec 8 [5]
        title: The section cuts a cargo space of the ship's type
        require: any(shape.is_cut and (is_hold if ship.type == 'bulk_carrier' else space.kind == 'cargo_oil'))
        message: No cargo presses on this section. Check the kinds of its spaces, and the type of the ship.
        evidence: The section lies in a cofferdam, or at an end of the cargo region.
        examples:
          - {given: {ship.type: oil_tanker, shape.is_cut: yes, space.kind: [cargo_oil, ballast]}, status: pass}
          - {given: {ship.type: oil_tanker, shape.is_cut: [no, yes], space.kind: [cargo_oil, bulk_hold]}, status: review}
          - {given: {ship.type: bulk_carrier, shape.is_cut: yes, space.kind: bulk_hold}, status: pass}

      - id: section_carries_ballast
        clause: Ch 4 Sec 8 [5]
        title: The section cuts a tank of ballast, fuel or fresh water
        require: any(shape.is_cut and space.kind in ['ballast', 'fuel_oil', 'fresh_water'])
        message: The double bottom and the sides are all voids. A void has no pressure, and half the time of corrosion.
        evidence: These spaces are voids in the capacity plan.
        examples:
          - {given: {shape.is_cut: yes, space.kind: [cargo_oil, ballast]}, status: pass}
          - {given: {shape.is_cut: [yes, no], space.kind: [void, ballast]}, status: review}

  - force: screen
    per: detail
    clause: Ch 3 Sec 7 [1.1.2]
    rules:
      - id: span_is_usual
        title: The span is 1.2 m to 8 m
        require: 1.2 m <= span <= 8 m
        message: A span of {span} is unusual between frames, and the local stress grows with its square. Check its unit.
        evidence: This is the effective bending span.
        examples:
          - {given: {span: [1.19 m, 1.2 m, 8 m, 8.01 m]}, status: [review, pass, pass, review]}

      - id: hot_spot_is_near_support
        clause: Ch 9 Sec 4 [4.1.1]
        title: Each hot spot lies within 0.16 of the span from its end
        require: greatest(x_e, hot_spot_exists) / span <= 0.16
        message: The bending moment vanishes at 0.21 of the span, so this x_e takes away most of the local stress.
        evidence: This is the distance from the end of the effective span, and not from the frame.
        examples:
          - {given: {connection_type: 3, span: 5 m, x_e: [0.1 m, 0.8 m, 0.801 m, 0.1 m]}, status: [pass, review]}

  - force: screen
    clause: Ch 4 Sec 6 [2.3.3]
    rules:
      - id: hold_cargo_is_usual
        title: The hold's homogeneous cargo is 0.5 to 1.5 t for each m³
        per: section, space
        when: is_cut_hold
        otherwise: The section cuts no such hold.
        require: 0.5 t/m^3 <= space.homogeneous_mass / space.volume <= 1.5 t/m^3
        message: The mass and the volume give an unusual density, which sets the cargo's pressure. Check their units.
        evidence: These are the mass and the volume in the loading manual.
        examples:
          - given: {shape.is_cut: yes, is_hold: [yes, yes, yes, yes, no], space.volume: 1000 m^3, space.homogeneous_mass: [499 t, 500 t, 1500 t, 1501 t, 0 t]}
            status: [review, pass, pass, review, not_applicable]

      - when: ship.type == 'bulk_carrier' and ship.bulk_class == 'bc_a'
        otherwise: The ship is not a BC-A bulk carrier.
        rules:
          - id: alternate_cargo_is_heavy
            title: The alternate cargo is at least 1.5 t/m³
            require: alternate_density >= 1.5 t/m^3
            message: A density of {alternate_density} is low for a cargo that is carried in alternate holds.
            evidence: This is the greatest density in the loading manual.
            examples:
              - {given: {ship.type: bulk_carrier, ship.bulk_class: bc_a, alternate_density: 1.5 t/m^3}, status: pass}
              - {given: {ship.type: bulk_carrier, ship.bulk_class: bc_a, alternate_density: 1.49 t/m^3}, status: review}
              - {given: {ship.type: bulk_carrier, ship.bulk_class: bc_b}, status: not_applicable}

          - id: an_alternate_hold_is_loaded
            title: In alternate load, a hold carries more than its homogeneous cargo
            require: any(is_hold and space.alternate_mass > space.homogeneous_mass)
            message: No listed hold has a heavy alternate cargo. Check alternate_mass, and assess a hold that is loaded.
            evidence: The loaded holds are assessed in another submission.
            examples:
              - {given: {ship.type: bulk_carrier, ship.bulk_class: bc_a, is_hold: yes, space.homogeneous_mass: 10 t, space.alternate_mass: [0 t, 18 t]}, status: pass}
              - {given: {ship.type: bulk_carrier, ship.bulk_class: bc_a, is_hold: yes, space.homogeneous_mass: 10 t, space.alternate_mass: [0 t, 10 t]}, status: review}
              - {given: {ship.type: bulk_carrier, ship.bulk_class: bc_c}, status: not_applicable}

  - force: screen
    clause: Ch 9 Sec 4 [3.2.1]
    when: any(condition.kind == 'heavy_ballast' and is_rule_condition)
    otherwise: The ship has no heavy ballast condition.
    rules:
      - id: ballast_hold_is_listed
        title: The hold that is flooded in heavy ballast is listed
        require: any(space.kind == 'ballast_hold')
        message: No space is a ballast_hold. That hold sets the still water moment in heavy ballast, even if no section cuts it.
        evidence: The ship floods no hold in heavy ballast.
        examples:
          - {given: {condition.kind: heavy_ballast, is_rule_condition: yes, space.kind: [bulk_hold, ballast_hold]}, status: pass}
          - {given: {condition.kind: heavy_ballast, is_rule_condition: yes, space.kind: bulk_hold}, status: review}
          - {given: {condition.kind: ballast, is_rule_condition: yes, space.kind: bulk_hold}, status: not_applicable}

      - id: neighbouring_holds_are_listed
        title: The holds on both sides of a ballast hold are listed, within 5 m of it
        require: all(next_holds.widest_gap <= 5 m, space.kind == 'ballast_hold')
        message: A ballast hold lacks a neighbour among the spaces. The still water moment changes along those holds, so list them.
        evidence: The ballast hold is the first or the last hold.
        examples:
          - {given: {condition.kind: heavy_ballast, is_rule_condition: yes, space.kind: [bulk_hold, ballast_hold], next_holds.widest_gap: [30 m, 5 m]}, status: pass}
          - {given: {condition.kind: heavy_ballast, is_rule_condition: yes, space.kind: ballast_hold, next_holds.widest_gap: 5.01 m}, status: review}
          - {given: {condition.kind: ballast, is_rule_condition: yes, space.kind: ballast_hold}, status: not_applicable}
