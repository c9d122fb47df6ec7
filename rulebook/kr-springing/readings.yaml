readings:
  - id: K1
    clause: Ch 1 102
    title: The acceptance limit
    printed: The guidance gives the fatigue life, and no limit for it.
    applied: The fatigue life must reach the design life.
    why: That is the limit of the Annex 3-3 assessment, which this one extends.
  - id: K2
    clause: Ch 1 301.3
    title: Idle time
    printed: Time spent loading, unloading and under repair is left out. No figure is given.
    applied: >-
      Fractions are shares of the whole life, and are not scaled up: for the rest of it the ship is idle. A sum below 0.85
      goes to review.
    why: Annex 3-3 takes 85 % of the life as time at sea.
  - id: K3
    clause: Annex 3-3 6
    title: Spectral damage of the rigid ship
    printed: The damage without hydro-elasticity is to follow Annex 3-3.
    applied: >-
      It is the sum of Ch 2 204 with the wide-band factor of Wirsching and Light in place of that of Benasciutti and Tovo, and
      with the detail's own thickness factor and exposure. The D that a coefficient multiplies is the input rigid_damage.
    why: Annex 3-3 prescribes that factor. D comes from the approved assessment, which may have used another program.
  - id: K4
    clause: Ch 1 402.2
    title: Which frequency, and which mode
    printed: >-
      The frequencies must take in the first longitudinal bending mode, and the cut-off is at 90 % of the first natural frequency.
    applied: >-
      Both are encounter frequencies. The cut-off zeroes the submitted points met above 0.9 of the lowest wet mode. In head
      seas, the frequencies must extend to the first mode of vertical bending; where torsion comes lower, that mode is a
      separate input.
    why: The hull resonates with the frequency at which it meets the waves.
  - id: K8
    clause: Ch 1 402.2
    title: Limits and recommendations
    printed: Some limits are worded as "at least", others as "more than" or "less than", and some are recommended.
    applied: The first kind includes its limit, and the others do not. A recommendation that is not followed is advisory.
    why: This is the plain sense of the words.
  - id: K9
    clause: Ch 1 302.2
    title: Speed by wave height
    printed: Information on the speed by significant wave height may be used. How is not said.
    applied: >-
      Each row of the scatter diagram is sailed at the speed of its band, with the transfer functions computed at that speed.
      A band without its own borrows the first ones, and goes to review.
    why: The wave frequency at which the hull resonates moves with the speed.
  - id: K12
    clause: Ch 1 403.1
    title: Roll damping and the free surface
    printed: Without data, a roll damping of 5 % can be used (402.5). The free surface is made over three ship lengths in radius.
    applied: A stated value beyond either limit goes to review. One that is not stated gives an advisory.
    why: Only the source of the damping and the number of panels are worded as recommendations.
  - id: K13
    clause: Ch 1 405.2
    title: The size of a t × t mesh
    printed: The elements at a hot spot have the size t × t.
    applied: Up to 1.05 t is accepted, and up to 1.25 t goes to review. A larger element fails.
    why: The size is a nominal one, which no real mesh meets exactly. Both limits are the product's own.
