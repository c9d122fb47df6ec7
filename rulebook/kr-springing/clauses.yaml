# Every numbered clause of the guidance, and the parts of Annex 3-3 that it refers to.
clauses:
  numbered: [
    Preamble, Ch 1 101.1, Ch 1 101.2, Ch 1 101.3, Ch 1 101.4, Ch 1 102, Ch 1 201.1, Ch 1 201.2, Ch 1 202.1, Ch 1 202.2,
    Ch 1 203.1, Ch 1 203.2, Ch 1 204.1, Ch 1 204.2, Ch 1 204.3, Ch 1 301.1, Ch 1 301.2, Ch 1 301.3, Ch 1 302.1,
    Ch 1 302.2, Ch 1 303, Ch 1 401.1, Ch 1 401.2, Ch 1 402.1, Ch 1 402.2, Ch 1 402.3, Ch 1 402.4, Ch 1 402.5, Ch 1 403.1,
    Ch 1 403.2, Ch 1 404.1, Ch 1 404.2, Ch 1 405.1, Ch 1 405.2, Ch 1 405.3, Ch 1 405.4, Ch 1 406, Ch 1 406.1, Ch 1 406.2,
    Ch 1 406.3, Ch 2 101.1, Ch 2 101.2, Ch 2 102, Ch 2 103.1, Ch 2 103.2, Ch 2 201.1, Ch 2 201.2, Ch 2 201.3, Ch 2 201.4,
    Ch 2 202, Ch 2 203.1, Ch 2 203.2, Ch 2 204.1, Ch 2 204.2, Ch 2 204.3, Ch 2 301.1, Ch 2 301.2, Ch 2 301.3, Ch 2 301.4,
    Ch 2 301.5, Ch 2 302.1, Ch 2 302.2, Ch 2 302.3, Ch 2 303.1, Ch 2 303.2, Ch 2 303.3, Ch 3 101.1, Ch 3 101.2,
    Ch 3 101.3, Ch 3 101.4, Ch 3 101.5, Ch 3 102.1, Ch 3 102.2, Ch 3 102.3, Ch 3 102.4, Ch 3 103.1, Ch 3 103.2,
    Ch 3 103.3, Ch 3 104, Ch 3 105, Ch 3 106.1, Ch 3 106.2, Ch 3 201.1, Ch 3 201.2, Ch 3 201.3, Ch 3 201.4, Ch 3 201.5,
    Ch 3 201.6, Ch 3 201.7, Ch 3 201.8, Ch 3 202.1, Ch 3 202.2, Ch 3 202.3, Ch 3 203.1, Ch 3 203.2, Ch 3 203.3,
    Ch 3 301.1, Ch 3 301.2, Ch 3 302.1, Ch 3 302.2, Ch 3 302.3, Ch 3 303.1, Ch 3 303.2, Ch 3 303.3, Ch 3 303.4,
    Ch 3 304.1, Ch 3 304.2, Ch 3 304.3, Annex 3-3 Table 1, Annex 3-3 6]
  informative:
    Ch 1 406: Introduces the two ways of finding the stress.
    Ch 1 101.2: Describes springing and whipping.
    Ch 1 201.1: Points to the flow chart.
    Ch 1 202.2: States the limits of the linear assessment.
