readings:
  - id: O1
    clause: Table C.1.7
    title: Notes 1 and 2
    printed: Each note moves the listed class by one, and types 25 to 32 limit which notes apply.
    applied: >-
      An attachment of 150 mm or less moves up one class. A flat bar, or a bulb or angle with under 8 mm of edge clearance,
      moves down one. Where both apply, the class stays. For a stated connection type, each note reaches only as far as the
      table says; given a class alone, both notes apply.
    why: KC 138 and KC 175 say so.
  - id: O2
    clause: C/1.4.5.14
    title: Credit for grinding
    printed: >-
      The clause is in no text at hand. KC 155 and KC 643 give its place, its factor and its 17 years, for a design life of
      25.
    applied: >-
      Grinding doubles the life, at the weld between hopper and inner bottom only, provided that it would last 17 years
      without. The damage stays the unground one; the life carries the credit, and decides. Both lives are shown, and the
      weld must be declared coated.
    why: It is all that the two entries establish.
    alternatives:
      - id: O2
        title: The 17 years grow with the design life
        set: {least_unground_life: 17 / 25 * ship.design_life}
  - id: O3
    clause: C/2.4.2.7
    title: The knuckle in ballast, and cargo densities
    printed: >-
      The knuckle's formula for ballast is in no text at hand. KC 153 takes the homogeneous density at scantling draught,
      CI-T 2 at design draught.
    applied: >-
      The knuckle's combined range in ballast is an input, with the model factor in it. Its cargo density is exactly 0.9
      t/m³. Longitudinals take the greater of 0.9 t/m³ and the homogeneous density at design draught.
    why: A formula must not be guessed, and CI-T 2 is the later text.
    alternatives:
      - id: O3
        title: The homogeneous density is taken at scantling draught, where that is given
        set: {full_load_density: "either(scantling_density, homogeneous_density)"}
  - id: O4
    clause: Table C.1.7
    title: Earlier wording of notes 6 and 7
    printed: >-
      KC 139 to 141 answer on an earlier wording, in which a conventional slot took class F. Note 7 now allows E away from
      the deck, whatever the slot.
    applied: >-
      The present notes govern, and the report dates each answer. KC 531, 989 and 1097 settle no value, so give a review or
      a note.
    why: The later text prevails.
    alternatives:
      - id: O4
        title: A conventional slot takes class F, as KC 141 says
        set: {slot_class: "'F' if member == 'deck' or (given(slot) and slot == 'conventional') else 'E'"}
  - id: O5
    clause: CI-T 2
    title: Formulas and date of CI-T 2
    printed: The formulas are garbled in the copy at hand, and the procedure holds from 1 April 2008.
    applied: >-
      The filling height is at most h_tk·ρ_appd/ρ_HL, and the density for finite element cases is ρ_HL·h_HL/h_tk. An earlier
      contract is checked alike, and gives a review.
    why: Both formulas keep the pressure at the bottom of the tank, which is the stated aim.
  - id: O6
    clause: C/1.4.1.4
    title: Formulas from a secondary copy
    printed: >-
      Appendix C was read in a public copy whose formulas are images that could not be read. Its text, symbol lists and
      tables could.
    applied: >-
      The formulas for damage, cycles and Weibull shape are those of KR Rules Part 3, Annex 3-3, matched to the symbol
      lists. The products with f_Weibull and with f_SN = 1.06 are inferred from those lists. K₂ and Sq are used as
      tabulated.
    why: The symbols agree one for one. Confirm them against the printed rule before relying on the result.
  - id: O7
    clause: Table C.1.7
    title: Notes 4 and 5 beside notes 1 and 2
    printed: Under axial load class F may be used. Whether notes 1 and 2 then move that class is not said.
    applied: Class F is not raised further for a short attachment, but is lowered where note 2 alone applies.
    why: Note 1 upgrades the class that the table lists, so the two credits are not shown to add.
    alternatives:
      - id: O7
        title: A short attachment raises class F to E
        set:
          axial_class: classes_by_rank[hse_curves['F'].rank - class_step].curve
          other_axial_class: classes_by_rank[hse_curves['F'].rank - other_class_step].curve
  - id: O8
    clause: C/1.4.4.20
    title: Transition zones
    printed: Factors in a transition are interpolated between those of its two zones.
    applied: Each zone's factor is first held within ±1, and the interpolation is linear in x.
    why: The limit belongs to the definition of a factor.
  - id: O9
    clause: C/1.4.4.11
    title: Kd of side longitudinals at a bulkhead
    printed: The copy at hand lists two sets of exceptions apart from their headings, full load and ballast.
    applied: The set with 1.3 at the side is that of full load. Bottom longitudinals rise to 1.5 in both conditions.
    why: It comes first, and refers to the figure for full load.
  - id: O10
    clause: KC 310
    title: The building tolerance before April 2007
    printed: The tolerance was 0.15 t until 1 April 2007, and KC 310 calls that figure irrelevant to the knuckle.
    applied: >-
      The contract date chooses the tolerance, unless builder and owner agreed on the change. The thickness is that of the inner
      bottom as built.
    why: >-
      Rule Change Notice 1 has a date of effect, and its cover allows earlier use by agreement. A building tolerance concerns the
      steel as built.
    alternatives:
      - id: O10
        title: The corrected tolerance holds for earlier contracts too
        set: {misalignment_limit: "min(thickness / 3, 5 mm)"}
  - id: O11
    clause: C/1.4.5.10
    title: No mean stress submitted
    printed: >-
      The range may be reduced where compression is shown. For a knuckle, C/2.4.2.8 offers fixed factors in place of the static
      loads; they were read in the Korean text of the secondary copy.
    applied: >-
      With no static stress, the whole range counts. If simplified_mean_stress is chosen, a knuckle with no static stress in either
      condition takes 1.0 of its range in full load and 0.6 in ballast. A submitted static stress is always used.
    why: >-
      No compression is shown, and a tensile mean stress could not make the range larger. The fixed factors stand in for the
      static loads, so they cannot overrule them.
  - id: O12
    clause: Table C.1.1
    title: Weibull shape on stools
    printed: The table names no stools.
    applied: A stool counts as part of its longitudinal bulkhead, but a lower one stated to be open to the double bottom as inner bottom.
    why: KC 996 makes a stool inner bottom because it is open. Otherwise either reading can be argued, and this one gives the shorter life.
    alternatives:
      - id: O12
        title: Every stool counts as inner bottom or deck, as in Tables C.1.3 to C.1.5
        set: {stool_weibull_factor: "1"}
  - id: O13
    clause: C/1.4.1.3
    title: A damage of exactly 1
    printed: C/1.4.1.3 asks for a damage under 1; 9/3.2.3.1, C/1.4.1.1 and C/1.4.1.7 allow 1.
    applied: A life equal to the design life passes.
    why: Three clauses against one.
  - id: O14
    clause: KC 1038
    title: The mean thickness of a mixed panel
    printed: The mean is defined in a figure that is not in the copy at hand.
    applied: Each plate counts by its breadth within the panel.
    why: That keeps the panel's sectional area.
  - id: O15
    clause: Fig C.2.2
    title: Grinding as part of standard A
    printed: The drawing could not be read. Its notes say where grinding may be left out, and KC 156 quotes its extents.
    applied: A knuckle to standard A is ground over those extents even where no credit is taken, except where the notes exempt it.
    why: The exemptions would mean nothing if grinding were optional.
  - id: O16
    clause: Table C.1.7
    title: The two critical locations of a connection
    printed: The table lists a class at locations A and B, and the stress from pressure is taken at the weld toe concerned.
    applied: >-
      A row's stresses serve both locations, and the lower class after the notes gives the life. At the location that the row does
      not name, an absent attachment length gains no class, and an absent profile or edge clearance loses one. Where each location
      has its own row, each row keeps its own class.
    why: A connection fails at its weaker location, whichever one is submitted.
