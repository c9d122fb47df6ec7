# Written by `hullrule rules restate`. Each line gives the hash of a rule as it is worded here, then the hash of an earlier
# wording, with the same meaning or a calculation since corrected. Rulings on that wording hold while their values do.
# Any further change to the rule makes them lapse.
restatements:
  claimed_life_agrees: {"aa7bd0c07a1b517902d108bf74c19310": "1b3235e11e8abbf38bada20e266b4a53"}
  claimed_damage_agrees: {"388689a85ee85ce7da9dcb54510b849a": "feb5f7cc6454c45bf25b695fee118986"}
  kd_reaches_rule_value: {"517d6ba7b288d3431cf9a2f88d3b5ccb": "ca93a405c4c2f486871544262995fe70"}
  kd_at_wing_wash_bulkhead: {"b638dc4e8ce4106eab8f13119dc8ae9b": "e3bad13031ed0334d5ddfc6090288a1e"}
  kd_is_not_inflated: {"a1eab33c27af9a0c15710582acb163fe": "34c0ee8f69bf961a8a62871c10d34a15"}
  grinding_may_count: {"a9ddb8d24428c4684299d632aedea951": "03c5a40f6c2ebad74d2d4f762ff82cd8"}
  life_reaches_design_life: {"bc28966ad1f9c02ce1e579b1a0bbb24e": "3a8f83a25773e3568996d01b1e26d9f8"}
  stress_is_not_negligible: {"6c817fc455d7bd080cf5124a95521cd2": "7a8c050857c7a4881c4cf8e90b5ad4b9"}
  tank_pressure_is_included: {"6c4a3ff79c3427c566e1437fdc4688c2": "139a61ae8ae6b5265773d15f911f7472"}
