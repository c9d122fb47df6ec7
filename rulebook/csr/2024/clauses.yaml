# The clauses of Part 1, Chapter 9, and those of other chapters that it draws on. Those that no rule cites are accounted
# for below.
clauses:
  numbered: [
    "Ch 1 Sec 1 [1.1.1]", "Ch 1 Sec 1 [1.2.1]", "Ch 1 Sec 1 [1.3.1]", "Ch 1 Sec 2 [3.2.1]", "Ch 1 Sec 2 [3.7.2]",
    "Ch 1 Sec 4",
    "Ch 3 Sec 1 [2.2.1]", "Ch 3 Sec 2 [1.3.2]", "Ch 3 Sec 3 [1.2.1]", "Ch 3 Sec 3 [1.2.2]", "Ch 3 Sec 7 [1.1.2]",
    "Ch 3 Sec 7 [1.2.1]", "Ch 3 Sec 7 [1.4.1]", "Ch 3 Sec 7 [3.2.1]", "Ch 4 Sec 2 [3.1.1]", "Ch 4 Sec 2 [3.2.1]",
    "Ch 4 Sec 3", "Ch 4 Sec 3 [2.1.1]", "Ch 4 Sec 3 [2.1.2]", "Ch 4 Sec 3 [2.2.1]", "Ch 4 Sec 3 [2.2.2]",
    "Ch 4 Sec 3 [2.2.3]", "Ch 4 Sec 3 [2.2.4]", "Ch 4 Sec 3 [2.2.5]", "Ch 4 Sec 3 [3.2.2]", "Ch 4 Sec 3 [3.2.3]",
    "Ch 4 Sec 3 [3.2.4]", "Ch 4 Sec 4", "Ch 4 Sec 4 [2.2.1]", "Ch 4 Sec 4 [2.2.2]", "Ch 4 Sec 4 [3.1.1]",
    "Ch 4 Sec 4 [3.3.1]", "Ch 4 Sec 4 [3.5.2]", "Ch 4 Sec 4 [3.5.4]", "Ch 4 Sec 5 [1.2.1]", "Ch 4 Sec 5 [1.4.1]",
    "Ch 4 Sec 5 [1.4.2]", "Ch 4 Sec 5 [1.4.3]", "Ch 4 Sec 5 [1.4.4]", "Ch 4 Sec 5 [1.4.5]", "Ch 4 Sec 5 [1.4.6]",
    "Ch 4 Sec 5 [2.1.1]", "Ch 4 Sec 6", "Ch 4 Sec 6 [1.1.1]", "Ch 4 Sec 6 [1.2.6]", "Ch 4 Sec 6 [1.3.1]",
    "Ch 4 Sec 6 [2.2.1]", "Ch 4 Sec 6 [2.3.1]", "Ch 4 Sec 6 [2.3.2]", "Ch 4 Sec 6 [2.3.3]", "Ch 4 Sec 6 [2.4.1]",
    "Ch 4 Sec 6 [2.4.2]", "Ch 4 Sec 6 [2.4.3]", "Ch 4 Sec 8 [5]", "Ch 5 Sec 1 [1.4]", "Ch 5 Sec 1 [2.1.1]",
    "Ch 5 Sec 1 [2.1.2]", "Ch 5 Sec 1 [2.3.1]", "Ch 5 Sec 1 [2.3.2]", "Ch 9 Sec 1 [1.1.1]", "Ch 9 Sec 1 [1.1.2]",
    "Ch 9 Sec 1 [1.1.3]", "Ch 9 Sec 1 [1.1.4]", "Ch 9 Sec 1 [1.1.5]", "Ch 9 Sec 1 [1.1.6]", "Ch 9 Sec 1 [1.1.7]",
    "Ch 9 Sec 1 [2]", "Ch 9 Sec 1 [3.1.1]", "Ch 9 Sec 1 [4]", "Ch 9 Sec 1 [5.1.1]", "Ch 9 Sec 1 [5.1.2]",
    "Ch 9 Sec 1 [6.1.1]", "Ch 9 Sec 1 [6.2.1]", "Ch 9 Sec 1 [6.3.1]", "Ch 9 Sec 1 [7.1.1]", "Ch 9 Sec 1 [7.1.2]",
    "Ch 9 Sec 2 [1.1.1]", "Ch 9 Sec 2 [2]", "Ch 9 Sec 3 [1]", "Ch 9 Sec 3 [2.1.1]", "Ch 9 Sec 3 [3.1.1]",
    "Ch 9 Sec 3 [3.1.2]", "Ch 9 Sec 3 [3.1.3]", "Ch 9 Sec 3 [3.2.1]", "Ch 9 Sec 3 [3.2.2]", "Ch 9 Sec 3 [3.2.3]",
    "Ch 9 Sec 3 [3.2.4]", "Ch 9 Sec 3 [3.3.1]", "Ch 9 Sec 3 [4.1.1]", "Ch 9 Sec 3 [4.1.2]", "Ch 9 Sec 3 [4.1.3]",
    "Ch 9 Sec 3 [4.1.4]", "Ch 9 Sec 3 [4.1.5]", "Ch 9 Sec 3 [4.2.1]", "Ch 9 Sec 3 [4.2.2]", "Ch 9 Sec 3 [4.2.3]",
    "Ch 9 Sec 3 [5.1]", "Ch 9 Sec 3 [5.2.1]", "Ch 9 Sec 3 [5.3.1]", "Ch 9 Sec 3 [5.4.1]", "Ch 9 Sec 3 [5.5.1]",
    "Ch 9 Sec 3 [6.1]", "Ch 9 Sec 3 [6.2]", "Ch 9 Sec 3 [6.3]", "Ch 9 Sec 3 [6.4.1]", "Ch 9 Sec 3 [7]", "Ch 9 Sec 4 [1.1.1]",
    "Ch 9 Sec 4 [1.1.2]", "Ch 9 Sec 4 [1.2.1]", "Ch 9 Sec 4 [1.2.2]", "Ch 9 Sec 4 [2.1.1]", "Ch 9 Sec 4 [2.2.1]",
    "Ch 9 Sec 4 [3.1.1]", "Ch 9 Sec 4 [3.2.1]", "Ch 9 Sec 4 [4.1.1]", "Ch 9 Sec 4 [4.1.2]", "Ch 9 Sec 4 [4.2.1]",
    "Ch 9 Sec 4 [4.2.2]", "Ch 9 Sec 4 [4.2.3]", "Ch 9 Sec 4 [4.2.4]", "Ch 9 Sec 4 [4.2.5]", "Ch 9 Sec 4 [4.2.6]",
    "Ch 9 Sec 4 [4.2.7]", "Ch 9 Sec 4 [5.1.1]", "Ch 9 Sec 4 [5.1.2]", "Ch 9 Sec 4 [5.2.1]", "Ch 9 Sec 4 [5.2.2]",
    "Ch 9 Sec 4 [5.2.3]", "Ch 9 Sec 4 [5.2.4]", "Ch 9 Sec 4 [5.2.5]", "Ch 9 Sec 4 [5.2.6]", "Ch 9 Sec 4 [5.3]", "Ch 9 Sec 5",
    "Ch 9 Sec 6"]
  informative:
    "Ch 9 Sec 1 [1.1.2]": Names the kinds of crack, in the cargo region.
    "Ch 9 Sec 1 [1.1.3]": Points to Sec 2 for the details.
    "Ch 9 Sec 1 [1.1.6]": Says that the wave loads are quasi-static.
    "Ch 9 Sec 1 [2]": Defines the hot spot and the kinds of stress.
    "Ch 9 Sec 1 [4]": Introduces the methods.
    "Ch 9 Sec 1 [5.1.1]": Points to Ch 3 Sec 2 for the net thickness.
    "Ch 9 Sec 1 [7.1.1]": Points to Ch 4 Sec 2 for the load cases.
    "Ch 9 Sec 3 [1]": Introduces the sum of damage, and the steps of the assessment.
    "Ch 9 Sec 3 [3.1.3]": Concerns free edges, and not end connections.
    "Ch 9 Sec 3 [3.2.2]": Concerns free edges, and not end connections.
    "Ch 9 Sec 3 [3.2.3]": Points to Sec 4 for the mean stress.
    "Ch 9 Sec 3 [3.2.4]": Concerns finite element analysis.
    "Ch 9 Sec 3 [4.1.1]": Describes an S-N curve.
    "Ch 9 Sec 3 [4.1.2]": Describes how the design curves follow from tests.
    "Ch 9 Sec 3 [4.2.2]": Concerns free edges, and not end connections.
    "Ch 9 Sec 3 [4.2.3]": Concerns free edges, and not end connections.
    "Ch 9 Sec 3 [5.1]": Introduces the periods with and without a coating.
    "Ch 9 Sec 3 [6.1]": Concerns the improvement of welds, for which end connections get no credit.
    "Ch 9 Sec 3 [6.2]": Concerns the improvement of welds, for which end connections get no credit.
    "Ch 9 Sec 3 [6.3]": Concerns the improvement of welds, for which end connections get no credit.
    "Ch 9 Sec 4 [1.1.1]": Introduces the simplified stress analysis.
    "Ch 9 Sec 4 [1.2.1]": Lists what the hot spot stress rests on.
    "Ch 9 Sec 4 [4.2.2]": Defines the relative displacement.
    "Ch 9 Sec 4 [4.2.3]": Gives the sign of the relative displacement.
    "Ch 9 Sec 4 [5.2.6]": Shows recommended designs, in a figure that the copy lacks.
  society:
    "Ch 9 Sec 1 [1.1.4]": The design standards of Sec 6 are checked on the drawings.
    "Ch 9 Sec 3 [7]": Workmanship is checked in the yard.
    "Ch 9 Sec 4 [5.3]": The society reviews the factors of any other design.
    "Ch 9 Sec 5": Finite element analysis is outside this edition.
    "Ch 9 Sec 6": The design standards are checked on the drawings.
