# The Knowledge Centre entries and the common interpretation, paraphrased, each with the date of its answer.
readings:
  - id: KC 85
    kind: interpretation
    type: Question
    date: 2006-10-05
    clause: C/1.4.4.11
    title: Bilge brackets and the span of a longitudinal
    printed: May the span of a longitudinal at the bilge be shortened where a bilge bracket supports it?
    applied: >-
      That depends on the bracket's depth, length and scantlings, and is reviewed each time. A detail marked
      bilge_bracket_support gives a review.
  - id: KC 138
    kind: interpretation
    type: Question
    date: 2006-09-11
    clause: Table C.1.7
    title: Attachment length (note 1)
    printed: Does the 150 mm take in a scallop, and does a 150 mm flat bar with a 200 mm soft toe gain a class?
    applied: >-
      The length is measured along the face plate, and includes any scallop and soft toe. Above 150 mm no class is gained.
  - id: KC 139
    kind: interpretation
    type: Question
    date: 2006-09-27
    clause: Table C.1.7
    title: Where notes 6 and 7 apply
    printed: >-
      How far does the wave wetted zone reach on the inner hull, and does it take in the centreline bulkhead and the double
      bottom girders?
    applied: >-
      The zone concerns the side only. Note 6 holds there, on the bottom, and on the inner hull more than 0.1 D below the
      deck. Inner longitudinal bulkheads take note 7 instead. Double bottom girders need no fatigue assessment.
  - id: KC 140
    kind: interpretation
    type: Question
    date: 2006-10-24
    clause: Table C.1.7
    title: Conventional slots and collars (notes 6 and 7)
    printed: What is a conventional slot, and does a collar plate change that?
    applied: >-
      The word describes the shape of the opening alone. Note 6 asks for a collar in cases 1 and 4 of Fig C.1.11. If that is
      welded to the flange, note 5 puts the connection in type 31.
  - id: KC 141
    kind: interpretation
    type: Question
    date: 2006-09-27
    clause: Table C.1.7
    title: Class of a slot with a tight collar (note 7)
    printed: A conventional slot takes class F. May it take E when a tight collar is fitted?
    applied: No. On deck and within 0.1 D of it, a tight collar comes under note 5, and takes class F.
  - id: KC 153
    kind: interpretation
    type: Question
    date: 2006-10-09
    clause: 2/3.1.8.2, C/1.3.2
    title: Cargo density for the simplified calculation
    printed: Is the density 0.9 t/m³ or that of the homogeneous full load, and must a denser part load be considered?
    applied: >-
      The greater of the two is required (the entry says at scantling draught; see O3). A denser part load is an owner's
      extra, and counts only where the design documents specify it.
  - id: KC 155
    kind: interpretation
    type: Question
    date: 2006-10-05
    clause: C/1.4.5.14
    title: Improving the weld between hopper plate and inner bottom
    printed: >-
      Given that the credit is limited to the weld between hopper plate and inner bottom, is a sketched improvement
      acceptable?
    applied: >-
      It is, and grinding may follow the IIW recommendations. Credit is given at the welded lower hopper knuckle alone, and
      the finish is declared.
  - id: KC 156
    kind: interpretation
    type: Question
    date: 2006-11-06
    clause: Fig C.2.2
    title: Dressing and grinding at the hopper knuckle
    printed: >-
      What do dressed and ground smooth mean, do the extents of dressing hold for grinding, and why do they vary with the
      ship's size?
    applied: >-
      Dressing is bead dressing; grinding leaves a smooth concave profile with a small flank angle. Both extend on each side
      of the floor by 250 mm (VLCC), 200 mm (Suezmax), 150 mm (Aframax) or 100 mm (product tanker). One extent of 200 mm for
      all was only mooted.
  - id: KC 158
    kind: interpretation
    type: Question
    date: 2006-10-09
    clause: C/2.1.1.2
    title: Bent hopper knuckles
    printed: Does a bent knuckle need no fatigue check, since Fig C.2.4 gives a standard for it?
    applied: >-
      One to that standard needs none. Any other design needs at least a comparison of its hot-spot stress with that of the
      standard design.
  - id: KC 175
    kind: interpretation
    type: Common interpretation
    date: 2006-10-09
    clause: Table C.1.7
    title: Notes 1 and 2 together
    printed: >-
      A bulb profile with a short flat bar gains a class by note 1 and loses one by note 2. Does the listed class then hold?
    applied: It does. The two notes cancel.
  - id: KC 281
    kind: interpretation
    type: Question
    date: 2006-11-13
    clause: C/1.4.1.3
    title: Voyage pattern of product tankers
    printed: Product tankers do not alternate between full load and ballast. May they take other shares of time?
    applied: No. Half the life is in each condition, for crude and product tankers alike.
  - id: KC 310
    kind: interpretation
    type: Question
    date: 2006-12-19
    clause: Fig C.2.2
    title: Building tolerance of the hopper knuckle
    printed: What follows from raising the tolerance from 0.15 t to t/3, at most 5 mm?
    applied: >-
      The change holds from 1 April 2007. It corrects a figure meant for face plates, so needs no compensation. The welded
      knuckle is analysed by hot-spot stress, on a model with no misalignment.
  - id: KC 396
    kind: interpretation
    type: Question
    date: 2007-06-13
    clause: C/2.4.2.7
    title: Cargo density at the hopper knuckle
    printed: >-
      In full load S = f_model |0.85 (Se1 + 0.25 Se2) − 0.3 Si|, so a denser cargo lengthens the life. Should the formula
      change?
    applied: >-
      It stands, being calibrated for 0.9 t/m³. The hopper knuckle always takes that density, whatever the longitudinals
      take.
  - id: KC 412
    kind: interpretation
    type: Question
    date: 2007-03-30
    clause: C/1.4.5.12
    title: Exponent of the thickness effect
    printed: Tests show a milder thickness effect for small attachments and ground welds. Should the exponent change?
    applied: It stays 0.25, for small attachments and for the hopper knuckle, ground or not.
  - id: KC 509
    kind: interpretation
    type: Question
    date: 2007-09-05
    clause: C/2.4.2.6
    title: Interpolation of the hot-spot stress
    printed: Schemes of interpolation give different stresses at the hopper knuckle. Which one holds?
    applied: >-
      The linear one, between the centroids of the first and second elements from the intersection, on which the method is
      calibrated.
  - id: KC 531
    kind: interpretation
    type: Question
    date: 2007-10-02
    clause: C/1.4.4.11
    title: Kd from finite elements
    printed: Which loading conditions are to be used to find Kd from the cargo hold model?
    applied: >-
      There is no common procedure, and each society considers it. A detail whose kd_source is finite_element gives a
      review.
  - id: KC 575
    kind: interpretation
    type: Common interpretation
    date: 2008-03-28
    clause: 7/4, 8/2, App. B, App. C
    title: Tanks for high-density cargo
    printed: How is a tank approved for high-density cargo with a limit on the filling height?
    applied: By the common procedure CI-T 2.
  - id: KC 605
    kind: interpretation
    type: Question
    date: 2007-11-16
    clause: C/1.4.4.11
    title: Wash bulkheads in the wing tanks only
    printed: In such a section, may the longitudinals of the centre tank take the Kd of an ordinary frame?
    applied: No. Every longitudinal in that section takes Kd = 1.15.
  - id: KC 642
    kind: interpretation
    type: Question
    date: 2008-02-13
    clause: C/1.4.4.19
    title: The factor f_SN and hot-spot stress
    printed: Does the corrosion factor f_SN of the nominal stress approach also act on hot-spot stress?
    applied: It does not act on the stress of the hopper knuckle.
  - id: KC 643
    kind: interpretation
    type: Question
    date: 2008-02-04
    clause: C/1.4.5.14
    title: The 17 years before grinding
    printed: Why must a detail last 17 years before grinding may count?
    applied: >-
      Grinding doubles the life of a hopper knuckle that lasts 17 years without it. The figure is a compromise, which keeps
      designers from relying on grinding from the start.
  - id: KC 814
    kind: interpretation
    type: Question
    date: 2008-09-29
    clause: C/2.4.2.6
    title: Direction of extrapolation at the hopper knuckle
    printed: Is the hot-spot stress also extrapolated to the position of the floor?
    applied: No. It is read out in the transverse direction only.
  - id: KC 828
    kind: interpretation
    type: Common interpretation
    date: 2008-09-24
    clause: C/1.4.4.6, C/1.4.4.8
    title: Openings in the hull girder section
    printed: Which openings are deducted from the section for fatigue?
    applied: Large ones, and small ones that are not isolated. Isolated small openings that meet 4/2.6.3.7 may stay.
  - id: KC 934
    kind: interpretation
    type: Common interpretation
    date: 2009-07-03
    clause: C/1.4.5.12
    title: The reference thickness
    printed: Is the reference thickness of 22 mm net or gross?
    applied: It is net, and is compared with the net thickness.
  - id: KC 981
    kind: interpretation
    type: Question
    date: 2009-10-23
    clause: Table C.1.7
    title: Equivalent cut-outs (note 6)
    printed: May another cut-out be accepted on its margin of shear strength, or with thicker plates?
    applied: >-
      Only on a finite element comparison of the hot-spot stress at the cut-out and the collar, under local shear and the
      shear and bending of the primary member. Shear capacity alone is not enough.
  - id: KC 989
    kind: interpretation
    type: Common interpretation
    date: 2010-08-12
    clause: Table C.1.7
    title: Depth of the web stiffener in place of its length (note 1)
    printed: >-
      By note 1 a soft toe can come out worse than a plain flat bar. Should the stiffener's depth replace the attachment
      length?
    applied: The proposal was passed on to the harmonisation of the rules, and the note stands.
  - id: KC 996
    kind: interpretation
    type: Common interpretation
    date: 2010-03-08
    clause: Table C.1.7
    title: Cut-outs in a lower stool (note 6)
    printed: Does note 6, which covers the hopper and inner bottom, apply to the lower stool of a longitudinal bulkhead?
    applied: >-
      Where a stool opens into the double bottom, it is treated as inner bottom, so needs optimised slots where no web
      stiffener is fitted, unless a satisfactory life is shown for ordinary ones. The centreline bulkhead is exempt.
  - id: KC 1021
    kind: interpretation
    type: Question
    date: 2010-05-27
    clause: Tables C.1.3 to C.1.5
    title: The factor f2, and the basis of the combination factors
    printed: >-
      In ballast, f2 on the upper inner hull is about twice that on the deck and the side. Is that right, and how were the
      factors found?
    applied: >-
      The values stand, since the stress components differ between those members. An attached paper gives the method of
      stress combination.
  - id: KC 1038
    kind: interpretation
    type: Common interpretation
    date: 2010-06-25
    clause: C/2.2.1.1
    title: Panels of mixed thickness and steel
    printed: Is a panel of different plates evaluated with its mean net thickness and its weakest steel?
    applied: It is, for yield and buckling. Fatigue is not affected.
  - id: KC 1097
    kind: interpretation
    type: Question
    date: 2011-10-05
    clause: 9/2.3.1, B/3.1, 9/3.3, C/2
    title: The upper hopper knuckle
    printed: May the upper hopper knuckle be assessed by a very fine mesh fatigue analysis, as the lower one is?
    applied: >-
      The common rules have no such procedure, and each society's own requirements hold. An upper knuckle gives a review.
  - id: CI-T 2
    kind: interpretation
    type: Common interpretation
    date: 2008-04-01
    clause: 7/4, 8/2, App. B, App. C
    title: High-density cargo with a limit on the filling height
    printed: What is calculated to approve high-density cargo at a reduced filling height?
    applied: >-
      The filling height is at most the tank height times the approved density over the cargo's, and stands in the loading
      manual. Sloshing is assessed at and below it. Added finite element cases take the cargo's density times the share
      filled. Fatigue takes the greater of 0.9 t/m³ and the homogeneous density at design draught. No prescriptive check is
      added.
