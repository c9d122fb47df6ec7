# Written by `hullrule rules restate`. Each line gives the hash of a rule as it is worded here, then the hash of an earlier
# wording with the same meaning. Rulings on that wording still hold. Any further change to the rule makes them lapse.
restatements:
  claimed_life_agrees: {"7ec3a19101495e129f1241245c6ae371": "1b3235e11e8abbf38bada20e266b4a53"}
  claimed_damage_agrees: {"eaf2ce36f97de4b8e4bbc3988caefa10": "feb5f7cc6454c45bf25b695fee118986"}
  kd_reaches_rule_value: {"517d6ba7b288d3431cf9a2f88d3b5ccb": "ca93a405c4c2f486871544262995fe70"}
  kd_at_wing_wash_bulkhead: {"b638dc4e8ce4106eab8f13119dc8ae9b": "e3bad13031ed0334d5ddfc6090288a1e"}
  kd_is_not_inflated: {"a1eab33c27af9a0c15710582acb163fe": "34c0ee8f69bf961a8a62871c10d34a15"}
  weaker_point_is_assessed: {"9ec05ccc41173b8514c16a4b73e0a7d2": "437b2863c697ec1efcd5ed683e3604a3"}
  grinding_may_count: {"f58c61a9615b8db842394887a24da0a5": "03c5a40f6c2ebad74d2d4f762ff82cd8"}
  life_reaches_design_life: {"19a3fd6d19d055c5910f0e21a070ef3c": "3a8f83a25773e3568996d01b1e26d9f8"}
  stress_is_not_negligible: {"de233534e6d0c73992a582bb0cea890c": "7a8c050857c7a4881c4cf8e90b5ad4b9"}
  tank_pressure_is_included: {"d7845cfab17be24adfc8d54e33bca380": "139a61ae8ae6b5265773d15f911f7472"}
