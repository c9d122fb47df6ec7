format: 1
ship:
  name: Toy
  revision: A
  design_life: 25 year
loading_conditions:
  - {id: full, fraction: 0.5}
  - {id: ballast, fraction: 0.5}
details: details.csv
assessments:
  toy:
    declarations:
      workmanship: Procedure W-1
