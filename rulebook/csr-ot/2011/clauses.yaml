# The clauses of Section 9/3.2 to 3.4 and Appendix C, and the entries that interpret them. Those that no rule cites are
# accounted for below.
clauses:
  numbered: [
    2/3.1.8.2, 9/3.2.1.1, 9/3.2.2.1, 9/3.2.2.2, 9/3.2.3.1, 9/3.3.1.1, 9/3.3.1.2, 9/3.3.2.1, 9/3.4.1.1, 9/3.4.2.1, 9/3.4.3.1,
    C/1.1.1.1, C/1.1.1.2, C/1.1.2.1, C/1.1.2.2, C/1.1.2.3, C/1.2.1.1, C/1.3.1.1, C/1.3.1.2, C/1.3.2.1, C/1.3.3.1, C/1.3.3.2,
    C/1.3.4.1, C/1.3.5.1, C/1.3.6.1, C/1.3.6.2, C/1.3.7.1, C/1.4.1.1, C/1.4.1.2, C/1.4.1.3, C/1.4.1.4, C/1.4.1.5, C/1.4.1.6,
    C/1.4.1.7, C/1.4.2.1, C/1.4.3.1, C/1.4.3.2, C/1.4.4.1, C/1.4.4.2, C/1.4.4.3, C/1.4.4.4, C/1.4.4.5, C/1.4.4.6, C/1.4.4.7,
    C/1.4.4.8, C/1.4.4.9, C/1.4.4.10, C/1.4.4.11, C/1.4.4.12, C/1.4.4.13, C/1.4.4.14, C/1.4.4.15, C/1.4.4.16, C/1.4.4.17,
    C/1.4.4.18, C/1.4.4.19, C/1.4.4.20, C/1.4.5.1, C/1.4.5.2, C/1.4.5.3, C/1.4.5.4, C/1.4.5.5, C/1.4.5.6, C/1.4.5.7,
    C/1.4.5.8, C/1.4.5.9, C/1.4.5.10, C/1.4.5.11, C/1.4.5.12, C/1.4.5.13, C/1.4.5.14, C/1.4.5.15, C/1.4.5.16, C/1.5.1.1,
    C/1.5.1.2, C/1.6.1.1, C/2.1.1.1, C/2.1.1.2, C/2.1.1.3, C/2.1.2.1, C/2.2.1.1, C/2.3.1.1, C/2.4.1.1, C/2.4.1.2, C/2.4.2.1,
    C/2.4.2.2, C/2.4.2.3, C/2.4.2.4, C/2.4.2.5, C/2.4.2.6, C/2.4.2.7, C/2.4.2.8, C/2.4.3.1, C/2.5.1.1, C/2.5.1.2, C/2.5.2.1,
    C/2.5.3.1, Table C.1.1, Table C.1.2, Table C.1.3, Table C.1.4, Table C.1.5, Table C.1.6, Table C.1.7, Fig C.2.2,
    Fig C.2.3, Fig C.2.4, KC 85, KC 138, KC 139, KC 140, KC 141, KC 153, KC 155, KC 156, KC 158, KC 175, KC 281, KC 310,
    KC 396, KC 412, KC 509, KC 531, KC 575, KC 605, KC 642, KC 643, KC 814, KC 828, KC 934, KC 981, KC 989, KC 996, KC 1021,
    KC 1038, KC 1097, CI-T 2]
  informative:
    C/1.1.1.1: Introduces the nominal stress approach.
    C/1.3.1.1: Lists the kinds of load on a ship.
    C/1.4.3.1: Introduces the combination of stresses.
    C/1.4.4.1: Defines range and amplitude.
    C/1.4.4.2: Names the global stress components.
    C/1.4.4.3: Names the local stress amplitudes.
    C/1.4.4.4: Names the local stress components.
    C/1.4.4.10: Leaves out the bending of the double hull.
    C/1.4.4.13: Leaves out the bending of the plate.
    C/1.4.5.1: Describes an S-N curve.
    C/1.4.5.3: Describes how the design curves follow from tests.
    C/1.4.5.9: Lists the adjustments that follow.
    C/2.1.2.1: Points to C/1.1.2.
    Table C.1.2: Gives equivalent flanges of bulb profiles, for the designer's Kn.
  society:
    C/1.4.5.13: Its text is not in the copy at hand, so it is not checked.
    C/1.4.5.15: Its text is not in the copy at hand, so it is not checked.
    C/1.4.5.16: Its text is not in the copy at hand, so it is not checked.
