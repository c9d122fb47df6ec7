readings:
  - id: I1
    clause: "7.6.2"
    title: The factor for time in port
    printed: The life is 0.85 times the service life over the damage, the factor being said to exclude time in port.
    applied: As printed.
    why: Time in port ought to lengthen the life, but the printed form is not shown to be a misprint, and is the safer one.
    alternatives:
      - id: I1
        title: Time in port lengthens the life
        set: {fatigue_life: ship.design_life / (service_factor * damage)}
  - id: I2
    clause: "7.5.2"
    title: Where the wide-band factor acts
    printed: 6.4 requires a wide-band factor, and the closed forms of 7.5 leave it out.
    applied: The factor of Wirsching and Light multiplies the damage of each sea state and heading.
    why: Otherwise 6.4 would have no effect.
    alternatives:
      - id: I2
        title: No wide-band factor
        set: {condition_damage: condition.fraction * corrosion_factor * spectral.narrow_band_damage}
  - id: I3
    clause: "7.5.2"
    title: Symbols of the closed forms
    printed: The definitions below the formulas are lost in the copy at hand.
    applied: >-
      v₀·vᵢⱼ is a sea state's probability times the zero-crossing rate of its response. The first gamma function is the upper
      incomplete one. The lower segment of the curve follows G5.
    why: Only so do the formulas follow from the Miner sum of 7.4.1.
  - id: I4
    clause: "7.2.1"
    title: Thickness, mean stress and material
    printed: Thickness appears both as a factor on the stress (7.2.1) and in the curve (A.2.4.4). The other two factors are left to the IRS rules.
    applied: >-
      Thickness acts once, on the stress. The mean stress and material factors are inputs, by detail or by detail and
      condition; where absent they are 1, and shown as defaults.
    why: The two clauses describe one effect, and the guidelines give no formula for the other factors.
  - id: I5
    clause: "A.2.4.6"
    title: Unprotected joints
    printed: The endurance of an unprotected joint in sea water is halved.
    applied: The damage is doubled for the exposure 'unprotected', and unchanged for the other two.
    why: Halving N at every stress range doubles the Miner sum.
    alternatives:
      - id: I5
        title: An unprotected joint has one slope, with no knee
        set: {knee: "0 MPa if exposure == 'unprotected' else sn_knee if curve == 'other' else hse_curves[curve].knee"}
  - id: I6
    clause: "6.3.1"
    title: One symbol for two angles
    printed: The same symbol stands for the heading in the encounter frequency and for the angle of spreading.
    applied: The encounter frequency takes the component's heading (G3), and the weight its angle from the dominant heading (G4).
    why: Taken literally, the formula would give the same encounter frequency in head and following seas.
  - id: I7
    clause: "7.6.1"
    title: Fractions of time
    printed: Each condition's damage is weighted by its fraction of the time.
    applied: Fractions are used as given, and must sum to 1.
    why: Time in port has its own factor in 7.6.2, and must not count twice.
  - id: I8
    clause: Table A.2.1
    title: Misprinted logarithms
    printed: ln K₁ is given as 29.8216 for class E and 27.8737 for F2.
    applied: K₂ and Sq are used as printed, and the logarithms not at all.
    why: K₁ itself gives 28.8216 and 27.8387.
  - id: I9
    clause: "A.3.6"
    title: A straight line from three points
    printed: Stresses are read at three points, and extrapolated linearly to the toe.
    applied: >-
      The line passes through the two points nearest the toe. Each component is extrapolated before the principal stress
      is taken, and that is never less than the stress normal to the toe.
    why: Three points do not fix one line. Where the stress rises ever faster towards the toe, this choice gives the higher value.
    alternatives:
      - {id: I9, title: The line is fitted to all three points, set: {fit_far_point: "true"}}
  - id: I10
    clause: Table A.2.2
    title: Edge distance, and the kind of stress
    printed: >-
      Classes F and F2 hold from an edge distance of 10 mm, and class G within 10 mm. Class D may be used with hot-spot stress.
    applied: >-
      Exactly 10 mm counts as clear of the edge. With hot-spot stress a joint of class B or C keeps its class, unless the
      stress is read out ahead of a weld toe. A joint whose stress type is not stated takes its class for nominal stress.
    why: The limits of F and F2 include 10 mm, and class D describes a weld toe. The nominal class is never the better one.
  - id: I11
    clause: "4.2.2"
    title: Fewer frequencies than are adequate
    printed: 25 frequencies from 0.1 to 2.0 rad/s are considered adequate.
    applied: >-
      Anything less goes to review. The ends of the range are met within 1 %. That range also satisfies 3.3.3, even if a very
      short sea has its peak beyond it.
    why: The clause says what is enough, and not that less is forbidden. Frequencies given in hertz or as periods are rounded.
  - id: I12
    clause: "3.1.2"
    title: Another table for the North Atlantic
    printed: In general, Table A.1.1 is to be used for unrestricted service and for the North Atlantic.
    applied: >-
      Another table goes to review. It fails if the height of its seas is under 65 % of that in Table A.1.1, each taken as the
      cube root of the mean cube.
    why: IACS has since revised the table, and whether a later one may serve is for IRS to judge. The 65 % is the product's own limit.
