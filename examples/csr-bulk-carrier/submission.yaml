# Synthetic: no real ship. A BC-A bulk carrier that complies with the harmonised CSR in its ballast hold and in an ore hold.
format: 1
ship:
  name: Synthetic Kamsarmax
  type: bulk_carrier
  bulk_class: bc_a
  contract_date: 2025-03-14
  csr: yes
  length: 225 m
  breadth: 32.2 m
  depth: 20 m
  scantling_draught: 14.4 m
  block_coefficient: 0.87
  bilge_keel: yes
  design_life: 25 year
loading_conditions:
  - {id: homogeneous, kind: full_load, draught: 14.4 m}
  - {id: alternate, kind: alternate_load, draught: 14.4 m}
  - {id: ballast, kind: ballast, draught: 6.3 m}
  - {id: heavy, kind: heavy_ballast, draught: 8.4 m}
structure:
  sections: sections.csv
  plates: plates.csv
  stiffeners: stiffeners.csv   # a row with a count is a run of equally spaced stiffeners
  spaces: spaces.csv
details: details.csv           # a row that names a plate is a connection on each of its stiffeners
assessments:
  csr:
    alternate_density: 3 t/m3
    declarations:
      design_basis: Fatigue report FAT-001 rev. A, sections 1 to 3
      connection_design: Standard details drawing HS-120 rev. A
