# The UK HSE basic design curves in air. Include with: clause, secondary, and readings (one reading's id).
tables:
  hse_curves:
    clause: ${clause}
    secondary: ${secondary}
    readings: ["${readings}"]
    title: Basic design S-N curves in air (mean less two standard deviations; K2 for ranges in MPa)
    keys: {curve: text}
    columns: {rank: "-", m: "-", K2: "-", knee: MPa, K1: "-", deviation: "-"}
    rows:
      - [B, 1, 4.0, 1.01e15, 100.2, 2.343e15, 0.1821]
      - [C, 2, 3.5, 4.23e13, 78.2, 1.082e14, 0.2041]
      - [D, 3, 3.0, 1.52e12, 53.4, 3.988e12, 0.2095]
      - [E, 4, 3.0, 1.04e12, 47.0, 3.289e12, 0.2509]
      - [F, 5, 3.0, 0.63e12, 39.8, 1.726e12, 0.2183]
      - [F2, 6, 3.0, 0.43e12, 35.0, 1.231e12, 0.2279]
      - [G, 7, 3.0, 0.25e12, 29.2, 0.566e12, 0.1793]
      - [W, 8, 3.0, 0.16e12, 25.2, 0.368e12, 0.1846]
    checks:
      - within(K2 / (knee in MPa) ** m, 1e7, 0.6 %)
      - within(K2, K1 / 10 ** (2 * deviation), 2 %)
    sums: {rank: 36, m: 25.5, K2: 1056.33e12, knee: 408.0, K1: 2462.368e12, deviation: 1.6567}

constants:
  slope_change:
    {clause: "${clause}", title: Rise of the inverse slope below the knee, value: 2, symbol: \Delta m, secondary: "${secondary}"}
