# The clauses that no rule of this edition cites.
clauses:
  informative:
    Ch 1 202.1: Belongs to SeaTrust(SPR1).
    Ch 2 101.1: Belongs to SeaTrust(SPR1).
    Ch 2 101.2: Belongs to SeaTrust(SPR1).
    Ch 2 201.1: Belongs to SeaTrust(SPR1).
    Ch 2 201.2: Belongs to SeaTrust(SPR1).
    Ch 2 201.3: Belongs to SeaTrust(SPR1).
    Ch 2 201.4: Belongs to SeaTrust(SPR1).
    Ch 2 203.1: Belongs to SeaTrust(SPR1).
    Ch 2 203.2: Belongs to SeaTrust(SPR1).
    Ch 2 204.1: Belongs to SeaTrust(SPR1).
    Ch 2 204.3: Belongs to SeaTrust(SPR1).
    Ch 2 301.1: Belongs to SeaTrust(SPR1).
    Ch 2 301.2: Belongs to SeaTrust(SPR1).
    Ch 2 301.3: Belongs to SeaTrust(SPR1).
    Ch 2 301.4: Belongs to SeaTrust(SPR1).
    Ch 2 301.5: Belongs to SeaTrust(SPR1).
    Ch 2 302.1: Belongs to SeaTrust(SPR1).
    Ch 2 302.2: Belongs to SeaTrust(SPR1).
    Ch 2 302.3: Belongs to SeaTrust(SPR1).
    Ch 2 303.1: Belongs to SeaTrust(SPR1).
    Ch 2 303.2: Belongs to SeaTrust(SPR1).
    Ch 2 303.3: Belongs to SeaTrust(SPR1).
    Ch 3 101.1: Points to the flow chart.
    Ch 3 102.1: Says why the time domain is needed.
    Ch 3 201.1: Points to the flow chart.
