# Synthetic. The expected values come from tests/editions/ccs/encounter_case.py.
format: 1
ship: {name: Synthetic Barge, contract_date: 2024-03-01, design_life: 25 year}
loading_conditions:
  - {id: full, fraction: 1}
environment:
  scatter: {file: scatter.csv, period: tz}
details:
  - {id: SLIT, thickness: 20 mm, yield_strength: 355 MPa, tensile_strength: 490 MPa}
assessments:
  ccs-ffm:
    method: spectral
    speed: 6 m/s
    inspection_guidance: no
    transfer_functions: {file: raos.csv, head_sea: 180 deg, basis: amplitude_per_amplitude}
    static_stresses: static_stresses.csv
    cracks: cracks.csv
