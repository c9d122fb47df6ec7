# Synthetic: a ship in service with measured flaws, some of which merge. No real ship, and no real survey.
format: 1
ship:
  name: Synthetic Suezmax
  type: oil_tanker
  contract_date: 2024-02-01
  length: 265 m
  breadth: 48 m
  depth: 23.2 m
  design_life: 20 year
loading_conditions:
  - {id: full, kind: full_load, fraction: 0.5}
  - {id: ballast, kind: ballast, fraction: 0.5}
environment:
  scatter: iacs-rec34-rev1
details: details.csv
assessments:
  ccs-ffm:
    method: equivalent_design_wave
    stage: in_service
    cracks: cracks.csv
    load_cases: load_cases.csv
    exceedance: 1.0e-8
    total_cycles: 55400000
    weibull_shape: 0.91
    critical_locations: [deck butt, sheer strake butt, bracket edge]
    declarations:
      design_basis: Flaw assessment FA-021 rev. A, sections 1 and 2
      materials: Mill certificates MC-114 to MC-116
      stress_analysis: Flaw assessment FA-021 rev. A, section 3
      flaws: Ultrasonic and magnetic particle test report NDT-208
