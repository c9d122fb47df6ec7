# The clauses that no rule of this edition cites.
clauses:
  informative:
    Ch 1 203.1: Belongs to SeaTrust(SPR2).
    Ch 1 203.2: Belongs to SeaTrust(SPR2).
    Ch 1 402.4: Belongs to SeaTrust(SPR2).
    Ch 1 403.2: Belongs to SeaTrust(SPR2).
    Ch 1 404.1: Belongs to SeaTrust(SPR2).
    Ch 1 404.2: Belongs to SeaTrust(SPR2).
    Ch 2 201.1: Points to the flow chart.
    Ch 2 301.1: Points to the flow chart.
    Ch 3 101.1: Belongs to SeaTrust(SPR2).
    Ch 3 101.2: Belongs to SeaTrust(SPR2).
    Ch 3 101.3: Belongs to SeaTrust(SPR2).
    Ch 3 101.4: Belongs to SeaTrust(SPR2).
    Ch 3 101.5: Belongs to SeaTrust(SPR2).
    Ch 3 102.1: Belongs to SeaTrust(SPR2).
    Ch 3 102.2: Belongs to SeaTrust(SPR2).
    Ch 3 102.3: Belongs to SeaTrust(SPR2).
    Ch 3 102.4: Belongs to SeaTrust(SPR2).
    Ch 3 103.1: Belongs to SeaTrust(SPR2).
    Ch 3 103.2: Belongs to SeaTrust(SPR2).
    Ch 3 103.3: Belongs to SeaTrust(SPR2).
    Ch 3 104: Belongs to SeaTrust(SPR2).
    Ch 3 105: Belongs to SeaTrust(SPR2).
    Ch 3 106.1: Belongs to SeaTrust(SPR2).
    Ch 3 106.2: Belongs to SeaTrust(SPR2).
    Ch 3 201.1: Belongs to SeaTrust(SPR2).
    Ch 3 201.2: Belongs to SeaTrust(SPR2).
    Ch 3 201.3: Belongs to SeaTrust(SPR2).
    Ch 3 201.4: Belongs to SeaTrust(SPR2).
    Ch 3 201.5: Belongs to SeaTrust(SPR2).
    Ch 3 201.6: Belongs to SeaTrust(SPR2).
    Ch 3 201.7: Belongs to SeaTrust(SPR2).
    Ch 3 201.8: Belongs to SeaTrust(SPR2).
    Ch 3 202.1: Belongs to SeaTrust(SPR2).
    Ch 3 202.2: Belongs to SeaTrust(SPR2).
    Ch 3 202.3: Belongs to SeaTrust(SPR2).
    Ch 3 203.1: Belongs to SeaTrust(SPR2).
    Ch 3 203.2: Belongs to SeaTrust(SPR2).
    Ch 3 203.3: Belongs to SeaTrust(SPR2).
    Ch 3 301.1: Belongs to SeaTrust(SPR2).
    Ch 3 301.2: Belongs to SeaTrust(SPR2).
    Ch 3 302.1: Belongs to SeaTrust(SPR2).
    Ch 3 302.2: Belongs to SeaTrust(SPR2).
    Ch 3 302.3: Belongs to SeaTrust(SPR2).
    Ch 3 303.1: Belongs to SeaTrust(SPR2).
    Ch 3 303.2: Belongs to SeaTrust(SPR2).
    Ch 3 303.3: Belongs to SeaTrust(SPR2).
    Ch 3 303.4: Belongs to SeaTrust(SPR2).
    Ch 3 304.1: Belongs to SeaTrust(SPR2).
    Ch 3 304.2: Belongs to SeaTrust(SPR2).
    Ch 3 304.3: Belongs to SeaTrust(SPR2).
