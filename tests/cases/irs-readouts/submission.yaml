# Synthetic, with a closed form. One sea state, no speed and a flat response make each moment an incomplete gamma function:
#   m_n = H² Hs²/16 · B^(n/4) · [Γ(1 − n/4, B/2.0⁴) − Γ(1 − n/4, B/0.1⁴)],  B = (2π/Tz)⁴/π.
# The read-outs at 0.5, 1.5 and 2.5 t are 1.0, 0.8 and 0.7 times a tensor, so the toe has 1.1 times it (1.058333 by least squares).
# INSIDE has a principal stress of 30 MPa/m at 59.7° to the normal, which counts. OUTSIDE has it at 60.3°, where it does not,
# leaving the normal stress 30 cos² 60.3°. expected.csv was evaluated from these formulas with mpmath.
format: 1
ship: {name: Closed form, design_life: 20 year}
loading_conditions: [{id: only, fraction: 1}]
environment: {scatter: scatter.csv}
details: details.csv
assessments:
  irs-sfa:
    speed: 0 kn
    readouts: {file: readouts.csv, head_sea: 180 deg, basis: amplitude_per_amplitude}
