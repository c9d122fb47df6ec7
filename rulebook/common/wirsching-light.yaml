# Include with: clause, and secondary (yes if the formula comes from a secondary copy).
functions:
  - id: wirsching_light
    clause: ${clause}
    secondary: ${secondary}
    title: Wide-band factor of Wirsching and Light
    symbol: \lambda
    # Every wide-band factor is offered both bandwidth parameters; this one needs only the second.
    parameters: {alpha1: "-", alpha2: "-", m: "-"}
    symbols: {alpha1: \alpha_1, alpha2: \alpha_2, epsilon: \varepsilon}
    where:
      epsilon: sqrt(1 - alpha2 ** 2)
      a: 0.926 - 0.033 * m
      b: 1.587 * m - 2.323
    value: a + (1 - a) * (1 - epsilon) ** b
    examples:
      - {given: {alpha1: 1, alpha2: 1, m: 3}, value: 1, source: A narrow band needs no correction}
      - {given: {alpha1: 0, alpha2: 0, m: 4}, value: 0.794, source: "a alone: 0.926 − 0.132"}
      - {given: {alpha1: 0.9, alpha2: 0.8, m: 3}, value: 0.845530, tolerance: 1e-5, source: "0.827 + 0.173 × 0.4^2.438"}
