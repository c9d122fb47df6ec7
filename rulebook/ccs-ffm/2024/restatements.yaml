# Written by `hullrule rules restate`. Each line gives the hash of a rule as it is worded here, then the hash of an earlier
# wording with the same meaning. Rulings on that wording still hold. Any further change to the rule makes them lapse.
restatements:
  cycles_are_credible: {"c96468b7cd751231860dac78754c7092": "bca4fbc20047a21652cd0c76ec4e6a8c"}
