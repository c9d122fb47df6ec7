# Written by `hullrule rules restate`. Each line gives the hash of a rule as it is worded here, then the hash of an earlier
# wording with the same meaning. Rulings on that wording still hold. Any further change to the rule makes them lapse.
restatements:
  frequencies_are_dense: {"8289307be233c0a89fb162a41a29d546": "0ec2d0ccb049b2fc4835c666a418e70d"}
  panels_are_small_enough: {"2cc829cb1559e9a3b3d37ee1daa94aaf": "f132dbbae393fb6b0abcb8b10d678758"}
