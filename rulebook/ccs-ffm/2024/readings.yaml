readings:
  - id: C1
    clause: "3.3.2"
    title: A misprinted coefficient for the through crack
    printed: The coefficient of (2a/w)² is 0.25.
    applied: It is 0.025.
    why: The formula is Tada's, which has 0.025. As printed, K is 5.6 % too low when the crack spans half the width.
    alternatives:
      - {id: C1, title: The coefficient is 0.25 as printed, set: {through_coefficient: "0.25"}}
  - id: C2
    clause: Table 3.3.5
    title: Weld toe magnification
    printed: The last row has u = −0.91. One floor of 1 is written for both factors, and the tips are not told apart.
    applied: u is −0.19. Each factor has its own floor of 1, and serves both tips at the crack's depth.
    why: >-
      The JCSS Probabilistic Model Code, which has the same table, gives −0.19. With −0.91 the factor would jump from 1.33 to
      16.5 at a/t = 0.03.
    alternatives:
      - {id: C2a, title: The exponent is −0.91 as printed, set: {deep_bending_exponent: "-0.91"}}
      - {id: C2b, title: "The length tip takes Mk at a depth of 0.15 mm, as JCSS does", set: {length_tip_is_at_toe: "true"}}
  - id: C3
    clause: "4.2.2"
    title: A lost sign, and wrong references
    printed: The least stress of a cycle has no minus sign. 2.5.3 points to 6.3, and 3.3.5 to Appendix 1.1.2 with a/t′.
    applied: The least stress is the mean less half the range. The line is that of 6.2, and the surface crack that of Appendix 1.2 with a/t.
    why: 5.4.4 has the sign, and a cycle would otherwise have no range. The other places hold what is meant.
  - id: C4
    clause: "2.4.1"
    title: The stepped spectrum
    printed: Nᵢ is called the number of cycles in a block, and the number of blocks is not given.
    applied: >-
      Nᵢ counts the cycles that exceed the range. The spectrum ends at the range exceeded once in all the cycles, and is
      stepped so finely that the life is within 0.2 % of that of a continuous one.
    why: Only as a count of exceedances does the formula give the Weibull distribution of 4.2.3.
  - id: C5
    clause: "2.7.1"
    title: Order of cycles, and what drives each tip
    printed: Growth is summed cycle by cycle, in no stated order. Three of the solutions are for uniform tension. The residual K is written for a surface crack only.
    applied: >-
      At each size, the crack grows at the rate averaged over all the cycles. Each cycle meets the threshold by itself, and
      a cycle that never opens the crack does nothing. Depth grows with K at θ = π/2, and length with K at θ = 0. A
      surface crack has the residual K of 3.3.6. Any other crack at a weld toe has that of a uniform 0.3 R_eH. For the three
      solutions in tension, K takes the sum of membrane and bending stress, and the
      reference stress takes each separately.
    why: >-
      The law has no retardation, so the order of the cycles hardly matters. Bending must not go unfelt. 2.3.1 and 6.3.1 count
      residual stress for any crack, and without it a through crack would outlast the surface crack that it grew from.
    alternatives:
      - {id: C5, title: Only a surface crack has residual stress, set: {uniform_residual_stress: 0 MPa}}
  - id: C6
    clause: "4.2.3"
    title: One distribution for several conditions
    printed: The conditions' scale parameters are averaged, and their mean stresses are not. Ranges are at 10⁻⁸.
    applied: >-
      All conditions share the averaged scale parameter. The load case that governs in a condition gives its mean stress,
      and it has a share of the cycles by its fraction of time. Ranges given at another level are first scaled to 10⁻⁸ along
      the Weibull distribution.
    why: An averaged mean stress would hide a condition in tension. Other rules give their loads at 10⁻² or 10⁻⁴.
    alternatives:
      - id: C6
        title: Each condition has its own scale parameter, and the largest sets the end of the spectrum
        set: {condition_scale: own_scale}
  - id: C7
    clause: "5.4.8"
    title: Moments in wave frequency
    printed: The moments are in wave frequency, with no spreading and no wide-band factor.
    applied: >-
      As printed, with all headings equally likely. The cycles are the design life times the weighted zero-crossing rate.
      Each condition keeps its own distribution about its own static stress, cut at the largest range of the whole life.
    why: A moving ship meets more waves than this counts, but the text is not shown to be a misprint.
    alternatives:
      - {id: C7, title: The moments are in encounter frequency, set: {moment_speed: speed}}
  - id: C8
    clause: "6.1.3"
    title: The stress, the tip and the modulus in the failure assessment
    printed: The primary stress is the nominal stress, with no cycle or tip named. E is not given.
    applied: >-
      Both tips are assessed at every size, the initial one first, under the largest mean stress plus half the largest
      range, or the largest load case stress, scaled to 10⁻⁸ about its mean, if that is higher; never under less than zero. A crack that starts outside the
      line has no life. Where the primary K is not positive, ρ₁ takes its upper value. E is 206 GPa unless given.
    why: The largest wave may come on any day of the life.
  - id: C9
    clause: "3.3.1"
    title: Where a solution ends
    printed: Two solutions have a range, and nothing is said of a crack that leaves it.
    applied: >-
      The life ends there too: at a/t = 1, a/c = 1 or 2c/w = 0.5 (surface); 2a = w (through); a/w = 0.6 (edge); or with the
      ligament used up, at 2c/w = 0.5 or by the note to 3.3.4 (embedded). An embedded crack's centre stays put, and t′ is
      taken to the nearer face. An initial crack outside the range goes to review, and so does a through crack. One that cannot grow has no end of life.
    why: Nothing can be shown beyond the range. The limit of 0.6 is the usual one for the edge crack's polynomial.
  - id: C10
    clause: Table 6.4.1
    title: α″ of an embedded crack
    printed: Row 4 uses α″ and does not define it.
    applied: It is that of row 3 with the crack's whole height 2a in place of a.
    why: BS 7910 has this for a wide plate, and the form for a narrow one is continuous with it.
  - id: C11
    clause: Table 3.2.1
    title: Which flaw is which
    printed: Rows 5 and 6 are headed as two surface cracks. Row 1 has two criteria.
    applied: >-
      They pair a surface with an embedded flaw, which is crack 1 in row 5 and crack 2 in row 6. Row 1 allows the wider gap
      only to two flaws that each reach past mid-thickness.
    why: The effective depths count one flaw's size twice, as only an embedded flaw's height is.
  - id: C12
    clause: Table 3.2.1
    title: Flaws that partly overlap, and pairs with no row
    printed: The rows show flaws in line or clear of each other, and no through crack, edge crack or second face.
    applied: >-
      Rows 2, 3 and 5 apply where one flaw's extent lies within the other's. Partly overlapping flaws follow rows 4 and 6
      with a negative gap. Merging is repeated until no pair interacts. The effective flaw is grown with the toughness,
      bending and plate of each flaw in it. Pairs with no row go to review. Cracks of default size do not interact.
    why: The effective flaw then always encloses both, and does not depend on the order of the merges.
  - id: C13
    clause: "3.2.1"
    title: Flaws that grow into each other
    printed: Interaction is part of sizing the initial flaw.
    applied: Flaws are merged at their initial sizes. Those that would interact at their sizes after the design life go to review.
    why: Each life is calculated for a crack alone, and is too long once two have met.
  - id: C14
    clause: "1.1.2"
    title: The sea area in the notation
    printed: XX names the environment, and only NA is defined.
    applied: >-
      By either method, XX is NA only with the diagram of IACS Rec. 34. With the designer's own diagram it is a code that
      the designer gives, and CCS must agree to the diagram.
    why: A milder sea must not earn the notation of the North Atlantic.
  - id: C15
    clause: "3.1.3"
    title: The life of a ship in service
    printed: Measured flaws are the initial cracks, and nothing is said of the years already served.
    applied: The life runs from the inspection, and must reach the design life that is submitted.
    why: The guidelines know one design life. A shorter remaining life can be submitted, and under 20 years goes to review.
  - id: C16
    clause: "5.4.3"
    title: A finer or wider grid
    printed: The frequencies and headings are listed exactly.
    applied: >-
      Further frequencies and headings are accepted, so long as the band is covered as finely and the twelve headings are
      there. The band's ends and its step are met within 0.005 rad/s.
    why: More points can only describe the response better, and files in Hz or by period hold the prescribed values rounded.
  - id: C17
    clause: "3.3.1"
    title: The sign of the bending stress
    printed: The formulas add the bending stress, and say nothing of its sign.
    applied: Negative bending lowers K for a surface crack only. For the other cracks, and in every reference stress, its magnitude counts.
    why: Those cracks do not lie on the relieved face alone, and bending of either sign brings a section nearer to collapse.
