# Synthetic: no real ship. The bracket's two toes are read from results that CalculiX computed (see make_model.py).
# The other details have stress factors. A complete submission that earns SFA (25).
format: 1
ship:
  name: Synthetic Aframax with a deck bracket
  revision: B
  type: oil_tanker
  contract_date: 2024-03-01
  csr: yes
  length: 240 m
  breadth: 44 m
  depth: 21 m
  design_speed: 15 kn
  design_life: 25 year
loading_conditions:
  - {id: full, kind: full_load, fraction: 0.5, draught: 14.8 m, hydrostatic_deviation: 0.6 %, bending_moment_deviation: 2.1 %}
  - {id: ballast, kind: ballast, fraction: 0.5, draught: 7.4 m, hydrostatic_deviation: -1.1 %, bending_moment_deviation: 3.4 %}
environment:
  scatter: iacs-rec34-rev1
details: details.csv
assessments:
  irs-sfa:
    speed: 11.25 kn
    finite_elements:
      mesh: model.inp
      results: model.dat
      units: {length: mm, stress: MPa}
      load_cases: load_cases.csv
      hot_spots: hot_spots.csv
      head_sea: 180 deg
      basis: amplitude_per_amplitude
      loads:
        - {id: vertical_moment, file: vertical_moment.csv, symmetry: even}
        - {id: horizontal_moment, file: horizontal_moment.csv, symmetry: odd}
    transfer_functions:
      head_sea: 180 deg
      basis: amplitude_per_amplitude
      loads:
        - {id: vertical_moment, file: vertical_moment.csv, symmetry: even}
        - {id: horizontal_moment, file: horizontal_moment.csv, symmetry: odd}
        - {id: side_pressure, file: side_pressure.csv}
      stress_factors: stress_factors.csv
    critical_locations: [deck, side shell, bottom, hopper knuckle]
    panel_count: 2400
    panel_size: 1.8 m
    roll_damping_source: assumed
    roll_damping: 6 %
    declarations:
      analysis_report: Fatigue report SFA-001 rev. B, sections 1 and 2
      loading_basis: Loading manual LM-010 rev. C, conditions 4 and 7
      hydrodynamic_analysis: Seakeeping report HYD-002 rev. B
      structural_model: Finite element report FE-003 rev. B, section 3
      load_application: Finite element report FE-003 rev. B, sections 4 and 5
      stress_extraction: Fatigue report SFA-001 rev. B, section 6
      society_agreements: Minutes of the approval meeting MOM-004, items 2 to 5
