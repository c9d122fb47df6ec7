# Section 5: the structural analysis. None of it can be told from the stresses, so all of it is declared.
rules:
  - id: loads_are_transferred
    clause: "5.1.1"
    also: ["2.4.1", "4.6.1", "5.1.3"]
    title: Wave loads are transferred to a faithful model
    group: load_application
    declare: The computed wave loads are applied to a finite element model that is true to geometry, material and stiffness.

  - id: sloshing_if_asked
    clause: "5.1.4"
    title: Sloshing is calculated if IRS asks
    force: society
    group: society_agreements
    declare: IRS has not asked for sloshing calculations, or they have been submitted.

  - id: same_axes_in_both_models
    clause: "5.2.2"
    title: Both models use the same axes
    force: recommended
    group: structural_model
    declare: The structural and seakeeping models share their axes, or the load transfer allows for the difference.

  - id: global_model
    clause: "5.3.1.1"
    also: ["5.8.1.1"]
    title: The global model covers the whole hull
    group: structural_model
    declare: A three-dimensional model of the whole hull holds all primary and most secondary members, and every weight.

  - id: local_models
    clause: "5.3.2.1"
    also: ["5.8.1.2"]
    title: Each location has a fine local model
    group: structural_model
    declare: >-
      Each location has a fine mesh with all the geometry that matters. A sub-model takes its boundary displacements and
      its loads from the global model.

  - id: mesh_changes_gradually
    clause: "5.3.2.1"
    title: The mesh changes gradually
    force: recommended
    group: structural_model
    declare: The mesh passes gradually from coarse to fine.

  - id: lightship_matches_manual
    clause: "5.4.1.1"
    title: The lightship centre of gravity matches the manual
    group: structural_model
    declare: The model's lightship centre of gravity is that of the loading manual on all three axes.

  - id: tank_pressures
    clause: "5.5.2.1"
    also: ["5.4.2.1", "5.4.3.1.1", "5.4.3.2.1", "5.5.2.2"]
    title: Static and dynamic tank pressures
    group: load_application
    declare: >-
      Full and part-filled tanks carry static and dynamic pressure on their proper boundaries, and the static part is left
      out of runs with dynamic loads alone.

  - id: dry_cargo_loads
    clause: "5.5.3.1"
    also: ["5.4.3.3.1", "5.4.3.4.1", "5.5.3.2", "5.5.3.3", "5.5.3.4"]
    title: Bulk cargo and containers
    group: load_application
    when: ship.type not in ['oil_tanker', 'chemical_tanker', 'gas_carrier']
    otherwise: The ship carries liquid cargo.
    declare: >-
      Any bulk cargo and containers act as linked masses, pressures or forces, and their centres of gravity are verified
      against the loading manual.
    examples:
      - {given: {ship.type: bulk_carrier}, status: missing}
      - {given: {ship.type: oil_tanker}, status: not_applicable}
      - {given: {ship.type: chemical_tanker}, status: not_applicable}
      - {given: {ship.type: gas_carrier}, status: not_applicable}

  - id: gravity_and_inertia
    clause: "5.5.1.1"
    also: ["5.4.4.3.5", "5.4.4.3.6"]
    title: Gravity components and inertia act on all masses
    group: load_application
    declare: The gravity components from roll and pitch, and the inertia loads, act on cargo, lightship and equipment.

  - id: pressure_mapping
    clause: "5.6.1"
    also: ["5.6.2", "5.6.3"]
    title: Pressures are mapped to the shell
    group: load_application
    declare: >-
      Panel pressures are interpolated onto the outer hull, the real and imaginary parts apart. Inertia relief takes up
      only a small imbalance.

  - id: support_reactions_are_small
    clause: "5.7.1"
    title: Support reactions are minimal
    group: load_application
    declare: The artificial supports, whether those of Table 5.7.1 or others, carry minimal reactions.

  - id: load_cases_are_complete
    clause: "5.9.2.1"
    title: Every load case is solved
    group: load_application
    declare: >-
      The real and imaginary parts are solved for each condition, heading and frequency, and so are the hydrostatic cases.

  - id: equilibrium_checked
    clause: "5.9.3.1"
    title: Equilibrium is checked in every load case
    group: load_application
    declare: Forces and moments were summed for every load case, and any imbalance was removed before the analysis.

  - id: weights_verified
    clause: "5.9.4.1"
    title: Weights and hull girder curves agree with the manual
    group: load_application
    declare: >-
      The weight and centre of each tank, each hold and the ship, and the shear and moment curves, agree with the loading
      manual.
