# Synthetic: no real ship. An oil tanker whose midship section complies with the harmonised CSR.
format: 1
ship:
  name: Synthetic Aframax
  type: oil_tanker
  contract_date: 2025-03-14
  csr: yes
  length: 234 m
  breadth: 42 m
  depth: 21 m
  scantling_draught: 15 m
  block_coefficient: 0.83
  bilge_keel: yes
  design_life: 25 year
loading_conditions:
  - {id: full, kind: full_load, draught: 15 m}
  - {id: ballast, kind: ballast, draught: 7.2 m}
structure:
  sections: sections.csv
  plates: plates.csv
  stiffeners: stiffeners.csv   # a row with a count is a run of equally spaced stiffeners
  spaces: spaces.csv
details: details.csv           # a row that names a plate is a connection on each of its stiffeners
assessments:
  csr:
    cargo_density: 0.9 t/m3
    declarations:
      design_basis: Fatigue report FAT-001 rev. A, sections 1 to 3
      connection_design: Standard details drawing HS-120 rev. A
