# What all spectral work shares. Include with: clause (of the spectral method), scatter_clause, and applies
# (the name of a yes-or-no value of the ship that says whether spectra are used).
include:
  - {file: common/load-screens.yaml, with: {clause: "${clause}"}}

constants:
  gravity: {clause: "${clause}", title: Acceleration of gravity, value: 9.81 m/s^2, symbol: g, readings: [G1]}
  speed_tolerance: {clause: "${clause}", title: Tolerance on a prescribed speed, value: 1 %, readings: [G6], symbol: "\\delta_V"}

rules:
  - id: sea
    clause: ${scatter_clause}
    title: The scatter diagram
    when: ${applies}
    readings: [G1]
    calculator: scatter_facts
    with: {scatter: environment.scatter}

  - id: misplaced
    clause: ${clause}
    title: Details whose stress factors state another x
    calculator: left_over
    with: {items: submission.misplaced}

  - id: details_have_one_place
    clause: ${clause}
    title: No detail has another x in its stress factors than in its own row
    force: screen
    when: any(given(x))
    otherwise: No detail states its x.
    require: misplaced.count == 0
    message: "The loads are taken at the x of the stress factors, which is not that of {misplaced.names}."
    evidence: The sections of the loads are measured from another origin than the details.
    examples:
      - {given: {x: 9 m, submission.misplaced: []}, status: pass}
      - {given: {x: 9 m, submission.misplaced: [A]}, status: review}
      - {given: {x: missing, submission.misplaced: []}, status: not_applicable}

readings:
  - id: G1
    clause: ${clause}
    title: Year, gravity and scatter counts
    printed: The length of a year is not given, and a scatter diagram holds counts.
    applied: A year is 365.25 days and g is 9.81 m/s². Counts are divided by their sum.
    why: These are the usual values, and a table then works whatever it sums to.
  - id: G2
    clause: ${clause}
    title: Between and beyond the submitted frequencies
    printed: The moments are integrals over all frequencies, but a transfer function is known at a few.
    applied: >-
      Loads are first added with their phases. The squared amplitude is then interpolated linearly from one submitted
      frequency to the next, and counts as zero beyond the ends. Its product with the wave spectrum is integrated on a fine
      grid.
    why: Sampling the spectrum only at the submitted points would make the result depend on where they happen to fall.
  - id: G3
    clause: ${clause}
    title: Encounter frequency
    printed: The sign convention of the heading is not fixed.
    applied: A wave component from the heading θ is met at |ω − ω²V cos θ / g|, where θ is 180° for head sea.
    why: Head seas must raise the frequency, and a frequency cannot be negative.
  - id: G4
    clause: ${clause}
    title: Headings and spreading on a finite grid
    printed: Headings and spreading are given as continuous, or for an even grid.
    applied: >-
      Dominant and component headings are those submitted, mirrored if a symmetry is declared; 360° is 0°. Each counts in
      proportion to the arc that it covers. Spreading weights are cos² within ±90° times that arc, scaled to sum to 1.
      The moments are spread first, and the damage follows from them.
    why: Extra headings in one sector must not make that sector more likely.
  - id: G5
    clause: ${clause}
    title: Two-slope curves
    printed: The constant of the lower segment is not tabulated, nor is the slope for a wide-band factor named.
    applied: >-
      N = K₂/Sᵐ above the tabulated knee Sq, and K₂Sq²/Sᵐ⁺² below it, S being a range. A wide-band factor uses the upper
      slope, and multiplies the whole short-term damage.
    why: The two segments then meet at the knee.
  - id: G6
    clause: ${clause}
    title: Tolerances
    printed: Speeds and sums of fractions are prescribed exactly.
    applied: A prescribed speed is met within 1 %, and a sum of fractions within 0.001.
    why: Submitted figures are rounded.
