# Synthetic. Two runs of unequal length in one sea state, and one in following seas, where gravity weighs on the result.
# expected.csv comes from tests/editions/kr/reference.py, with 400 points between neighbouring frequencies.
format: 1
ship: {name: Synthetic Boxship, design_life: 25 year}
loading_conditions:
  - {id: design, fraction: 0.85, natural_frequency: 0.45 Hz}
environment: {scatter: scatter.csv}
details:
  - {id: B, thickness: 33 mm, joint_type: cruciform, exposure: coated_ballast_tank}
assessments:
  kr-spr2:
    method: direct
    speed: 15 kn
    long_crested: yes
    rigid_transfer_functions: {file: rigid_raos.csv, head_sea: 180 deg, basis: amplitude_per_amplitude, symmetry: even}
    time_series: {file: runs.csv, head_sea: 180 deg}
