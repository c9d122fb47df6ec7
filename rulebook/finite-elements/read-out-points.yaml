# Read-out points for an edition whose own text refers to a document that is not at hand. Include with: clause, and source (the
# name of that document).
constants:
  near_point:
    {clause: "${clause}", title: First read-out point in plate thicknesses from the toe, value: 0.5, symbol: x_1, readings: [F5]}
  middle_point: {clause: "${clause}", title: Second read-out point, value: 1.5, symbol: x_2, readings: [F5]}
  far_point: {clause: "${clause}", title: Third read-out point, value: 2.5, symbol: x_3, readings: [F5]}
  fit_far_point: {clause: "${clause}", title: The line is fitted to the third point too, type: flag, value: no, readings: [F5]}

readings:
  - id: F5
    clause: ${clause}
    title: Extrapolation to the toe
    printed: The method is that of ${source}, which is not at hand.
    applied: >-
      Each stress component is extrapolated linearly from 0.5 t and 1.5 t, as the Indian Register's spectral guidelines do it
      after IIW-1823-07. The principal stress is taken afterwards.
    why: It is the usual method for a t × t mesh of shells. The designer declares that the society's own gives no more.
