# Chapter 1, 401 to 405: the hydro-elastic simulation and its models.
constants:
  spreading_exponent: {clause: Ch 2 103.2, title: Power of the cosine in the spreading function, value: 2, symbol: s}

rules:
  - id: fluid_and_structure_interact
    clause: Ch 1 401.1
    also: [Ch 1 401.2]
    title: The simulation couples the structure with a three-dimensional potential flow
    group: simulation
    when: is_simulated
    otherwise: The responses come from model tests.
    declare: The simulation is one of fluid-structure interaction. The flow is three-dimensional and potential, and solved by boundary elements.

  - when: given(heading_probabilities)
    otherwise: All headings are taken as equally likely.
    rules:
      - id: route_gives_headings
        clause: Ch 1 402.1
        title: The probabilities of the headings rest on the ship's route
        rests_on: [heading_probabilities]
        declare: The probabilities of the headings are predicted from information on this ship's route.
        examples:
          - {given: {heading_probabilities: table}, status: missing}
          - {given: {}, status: not_applicable}

      - id: route
        clause: Ch 1 402.1
        title: The headings on the route
        per: condition
        calculator: route_facts
        with: {heading_probabilities: heading_probabilities}

      - id: route_meets_seas_ahead
        clause: Ch 1 402.1
        title: A quarter of the seas or more come from forward of the beam
        force: screen
        require: sum(condition.fraction * route.ahead) / sum(condition.fraction) >= 0.25
        message: The route all but avoids the seas that excite the hull. Check head_sea, and that the return voyage is included.
        evidence: The ship does meet head and bow seas this seldom, out and home.
        examples:
          - {given: {heading_probabilities: table, condition.fraction: [0.6, 0.2], route.ahead: [0.1, 0.7]}, status: pass}
          - {given: {heading_probabilities: table, condition.fraction: [0.6, 0.2], route.ahead: [0.1, 0.699]}, status: review}

  - id: natural_frequency_is_wet
    clause: Ch 2 302.2
    title: The natural frequencies are those of the hull in water
    group: simulation
    readings: [K4]
    rests_on: [condition.natural_frequency]
    declare: Each natural frequency given is that of the lowest mode of the hull, with the added mass of the water.

  - id: natural_frequency_is_credible
    clause: Ch 2 302.2
    title: The natural frequency is 0.25 Hz or more
    per: condition
    force: screen
    require: condition.natural_frequency >= 0.25 Hz
    message: This is low for any hull, and would let the response to the waves pass for vibration. Hz may have been written as rad/s.
    evidence: The hull is this flexible.
    examples:
      - {given: {condition.natural_frequency: [0.25 Hz, 0.249 Hz]}, status: [pass, review]}

  - id: frequencies_are_ordered
    clause: Ch 1 402.2
    title: The first vertical bending mode is not below the lowest mode
    per: condition
    force: validity
    when: given(condition.bending_frequency)
    require: condition.bending_frequency >= condition.natural_frequency
    message: The bending frequency is below the natural frequency. Give the lowest of all modes as natural_frequency.
    examples:
      - {given: {condition.bending_frequency: [0.45 Hz, 0.449 Hz], condition.natural_frequency: 0.45 Hz}, status: [pass, fail]}

  - id: vertical_mode
    clause: Ch 1 402.2
    title: Frequency of the first vertical bending mode
    per: condition
    symbol: "f_{V}"
    readings: [K4]
    value: either(condition.bending_frequency, condition.natural_frequency)
    examples:
      - {given: {condition.bending_frequency: [0.6 Hz, missing], condition.natural_frequency: 0.4 Hz}, value: [0.6 Hz, 0.4 Hz]}

  - id: lowest_mode_is_vertical
    clause: Ch 1 402.2
    title: The lowest mode is vertical bending
    per: condition
    group: simulation
    readings: [K4]
    when: not given(condition.bending_frequency)
    otherwise: The frequency of the first vertical bending mode is given.
    rests_on: [condition.natural_frequency]
    declare: The natural frequency given is that of the first vertical bending mode, and no mode of the hull is lower.
    examples:
      - {given: {condition.bending_frequency: [missing, 0.6 Hz]}, status: [missing, not_applicable]}

  - when: is_simulated
    otherwise: The responses come from model tests.
    rules:
      - id: roll_damping_is_founded
        clause: Ch 1 402.5
        title: Roll damping comes from tests or CFD, or else is 5 % at most
        force: recommended
        require: roll_damping_source != 'assumed' or roll_damping <= 5 %
        message: A roll damping of {roll_damping} is assumed.
        examples:
          - {given: {roll_damping_source: assumed, roll_damping: 5 %}, status: pass}
          - {given: {roll_damping_source: assumed, roll_damping: 5.01 %}, status: advisory}
          - {given: {roll_damping_source: cfd, roll_damping: 12 %}, status: pass}

      - id: roll_damping_is_allowed
        clause: Ch 1 402.5
        title: A roll damping without tests or CFD is the 5 % allowed, or less
        force: society
        readings: [K12]
        when: given(roll_damping) and either(roll_damping_source, 'assumed') == 'assumed'
        otherwise: No roll damping is stated, or it comes from tests or CFD.
        require: roll_damping <= 5 %
        message: A roll damping of {roll_damping} rests on no tests or CFD, and the guidance then allows 5 %.
        examples:
          - {given: {roll_damping_source: assumed, roll_damping: 5 %}, status: pass}
          - {given: {roll_damping: 5.01 %}, status: review}
          - {given: {roll_damping_source: cfd, roll_damping: 12 %}, status: not_applicable}
          - {given: {roll_damping_source: assumed}, status: not_applicable}
          - {given: {stress_method: model_test, roll_damping: 12 %}, status: not_applicable}

      - id: free_surface_is_large_enough
        clause: Ch 1 403.1
        title: A stated free surface has a radius of more than three ship lengths
        force: society
        readings: [K12]
        when: given(free_surface_radius) and given(ship.length) and either(panel_method, 'rankine') == 'rankine'
        otherwise: No free surface of a Rankine model is stated.
        require: free_surface_radius > 3 * ship.length
        message: The free surface has a radius of {free_surface_radius}, and the guidance asks for over three ship lengths.
        examples:
          - {given: {panel_method: rankine, free_surface_radius: 901 m, ship.length: 300 m}, status: pass}
          - {given: {free_surface_radius: 900 m, ship.length: 300 m}, status: review}
          - {given: {panel_method: green_function, free_surface_radius: 900 m, ship.length: 300 m}, status: not_applicable}
          - {given: {ship.length: 300 m}, status: not_applicable}
          - {given: {free_surface_radius: 900 m}, status: not_applicable}

      - id: panels_are_enough
        clause: Ch 1 403.1
        title: The hull has enough panels
        group: simulation
        declare: The hull is divided into enough panels.

      - id: rankine_panel_count
        clause: Ch 1 403.1
        title: A Rankine model has more than 4,000 panels on each side
        force: recommended
        readings: [K8]
        when: panel_method == 'rankine'
        otherwise: No Rankine panel method is used.
        require: panel_count > 4000
        examples:
          - {given: {panel_method: rankine, panel_count: 4001}, status: pass}
          - {given: {panel_method: rankine, panel_count: 4000}, status: advisory}
          - {given: {panel_method: green_function}, status: not_applicable}

      - id: rankine_free_surface
        clause: Ch 1 403.1
        title: Its free surface has a radius of more than three ship lengths
        force: recommended
        readings: [K8]
        when: panel_method == 'rankine'
        otherwise: No Rankine panel method is used.
        require: free_surface_radius > 3 * ship.length
        examples:
          - {given: {panel_method: rankine, free_surface_radius: 901 m, ship.length: 300 m}, status: pass}
          - {given: {panel_method: rankine, free_surface_radius: 900 m, ship.length: 300 m}, status: advisory}
          - {given: {panel_method: green_function}, status: not_applicable}

  - id: is_nominal
    clause: Ch 1 101.3
    title: The submitted stresses are nominal ones
    value: given(stress_method) and stress_method in ['beam_model', 'model_test']
    examples:
      - {given: {stress_method: beam_model}, value: yes}
      - {given: {stress_method: model_test}, value: yes}
      - {given: {stress_method: load_conversion}, value: no}
      - {given: {}, value: no}

  - when: not is_nominal
    otherwise: The stresses are nominal, and no three-dimensional model is used.
    rules:
      - id: whole_ship_is_modelled
        clause: Ch 1 405.1
        title: The model is of the whole ship
        group: structural_model
        declare: The three-dimensional model represents the whole ship, with secondary members as beams that have bending stiffness.

      - id: elements_are_small
        clause: Ch 1 405.1
        title: The elements are smaller than the least spacing of girders or floors
        readings: [K8]
        require: element_size < girder_spacing
        examples:
          - {given: {element_size: 2.49 m, girder_spacing: 2.5 m}, status: pass}
          - {given: {element_size: 2.5 m, girder_spacing: 2.5 m}, status: fail}
          - {given: {stress_method: beam_model}, status: not_applicable}

      - id: hot_spot_mesh_is_fine
        clause: Ch 1 405.2
        title: The elements at the hot spots are not much larger than t × t
        readings: [K13]
        require: hot_spot_mesh_ratio <= 1.25
        examples:
          - {given: {hot_spot_mesh_ratio: 1.25}, status: pass}
          - {given: {hot_spot_mesh_ratio: 1.251}, status: fail}

      - id: hot_spot_mesh_is_nominal
        clause: Ch 1 405.2
        title: The elements at the hot spots are within 5 % of t × t, or smaller
        force: society
        readings: [K13]
        when: given(hot_spot_mesh_ratio) and hot_spot_mesh_ratio <= 1.25
        otherwise: The stresses are nominal, or the size is not given or is too large to be judged.
        require: hot_spot_mesh_ratio <= 1.05
        message: The largest element is {hot_spot_mesh_ratio} times the thickness, which lowers the hot-spot stress. KR must judge it.
        examples:
          - {given: {hot_spot_mesh_ratio: 1.05}, status: pass}
          - {given: {hot_spot_mesh_ratio: 1.051}, status: review}
          - {given: {hot_spot_mesh_ratio: 1.25}, status: review}
          - {given: {hot_spot_mesh_ratio: 1.251}, status: not_applicable}
          - {given: {stress_method: beam_model, hot_spot_mesh_ratio: 1}, status: not_applicable}

      - id: hot_spots_are_modelled
        clause: Ch 1 405.2
        title: The hot spots are modelled as prescribed
        group: structural_model
        declare: >-
          The hot spots are meshed with four-node shells, at as-built scantlings and without the weld bead. Surface stresses come
          from the shells, or from beams without stiffness along their edges. Beam stresses allow for shear flexibility.

      - id: cargo_adds_no_stiffness
        clause: Ch 1 405.3
        title: Cargo masses add no stiffness
        force: recommended
        group: structural_model
        declare: Cargo is attached at its centre of gravity by elements that add no stiffness.

  - id: structural_damping_is_allowed
    clause: Ch 1 405.4
    title: The structural damping is the 2 % allowed for a container ship, or less
    force: society
    require: ship.type == 'container_ship' and structural_damping <= 2 %
    message: The guidance gives no damping for this ship, or gives less than is used ({structural_damping}).
    evidence: Data that support the structural damping have been submitted to KR.
    examples:
      - {given: {ship.type: container_ship, structural_damping: 2 %}, status: pass}
      - {given: {ship.type: container_ship, structural_damping: 2.01 %}, status: review}
      - {given: {ship.type: ore_carrier, structural_damping: 1 %}, status: review}
      - {given: {ship.type: ore_carrier, structural_damping: 1 %}, declared: yes, status: declared}
