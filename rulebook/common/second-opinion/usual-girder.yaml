# The hull girder that is assumed for a ship of any type that states no section. docs/second-opinion.md has the method.
# Include with: clause.
rules:
  - id: usual_modulus_ratio
    clause: ${clause}
    title: Usual deck modulus, over the UR S7 minimum for mild steel
    symbol: f_{Z,0}
    value: 1.4
    examples:
      - {value: 1.4}

  - id: least_usual_ratio
    clause: ${clause}
    title: Least stress of the deck or bottom, over what that modulus predicts
    symbol: r_{0,0}
    value: 0.4
    examples:
      - {value: 0.4}
