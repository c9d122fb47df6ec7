# Written by `hullrule rules restate`. Each line gives the hash of a rule as it is worded here, then the hash of an earlier
# wording with the same meaning. Rulings on that wording still hold. Any further change to the rule makes them lapse.
restatements:
  claimed_life_agrees: {"26ec690055e0a40f3fda00df91959f95": "1b3235e11e8abbf38bada20e266b4a53"}
  claimed_damage_agrees: {"bc107c29d50c7cc1bdc49652eeb3466d": "feb5f7cc6454c45bf25b695fee118986"}
  kd_reaches_rule_value: {"517d6ba7b288d3431cf9a2f88d3b5ccb": "ca93a405c4c2f486871544262995fe70"}
  kd_at_wing_wash_bulkhead: {"b638dc4e8ce4106eab8f13119dc8ae9b": "e3bad13031ed0334d5ddfc6090288a1e"}
  kd_is_not_inflated: {"a1eab33c27af9a0c15710582acb163fe": "34c0ee8f69bf961a8a62871c10d34a15"}
  weaker_point_is_assessed: {"9ec05ccc41173b8514c16a4b73e0a7d2": "437b2863c697ec1efcd5ed683e3604a3"}
  grinding_may_count: {"5c7777b3029fb533031f1567a932f6c3": "03c5a40f6c2ebad74d2d4f762ff82cd8"}
  life_reaches_design_life: {"71fbbdb06f9597a4ca30456bffe6b868": "3a8f83a25773e3568996d01b1e26d9f8"}
  stress_is_not_negligible: {"6c817fc455d7bd080cf5124a95521cd2": "7a8c050857c7a4881c4cf8e90b5ad4b9"}
  tank_pressure_is_included: {"6c4a3ff79c3427c566e1437fdc4688c2": "139a61ae8ae6b5265773d15f911f7472"}
