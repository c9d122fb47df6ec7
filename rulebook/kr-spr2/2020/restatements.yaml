# Written by `hullrule rules restate`. Each line gives the hash of a rule as it is worded here, then the hash of an earlier
# wording with the same meaning. Rulings on that wording still hold. Any further change to the rule makes them lapse.
restatements:
  claimed_life_agrees: {"6218a1cea83ee7b222b47d36d407ba3b": "c544ebff587810bb81370790666cbf26"}
  claimed_damage_agrees: {"b2c538b7400939e0a29c0be60bb3f82d": "b0c02f041318e7b61e24b088919599a6"}
  rigid_damage_is_credible: {"53b4c5d41133adac22aaef5e5529b868": "e13e2764e1866515745cdd635f1a2d81"}
  springing_adds_damage: {"2b1a2e1c6f81cf1b28cb3467094f5b7f": "bffe18557ce825dcc2acdb486c1a0140"}
  rigid_headings_are_even: {"5db786380339ba6e6c0ce3a955a3e466": "7d76636678896a4417e54178bbc73461"}
  rigid_sound_at_each_speed: {"3039574bf341bdb6772d7823118cd276": "958eb164141f9bf0db8dba967f6234bd"}
  life_reaches_design_life: {"5a7cef1e83d12724bec4e7206d6f0501": "42a04b1b120fcc9110831de66c352b99"}
  close_detail_is_elastic: {"f58545c1cbdcebdf98eba015225b736f": "737d0c7a365cf01e80203e1b4541207a"}
  counted_damage_is_credible: {"5972f9a47377e5e505825430f7495058": "e3d9bc95b3071c4205d254507d48dc56"}
