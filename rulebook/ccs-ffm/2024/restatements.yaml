# Written by `hullrule rules restate`. Each line gives the hash of a rule as it is worded here, then the hash of an earlier
# wording, with the same meaning or a calculation since corrected. Rulings on that wording hold while their values do.
# Any further change to the rule makes them lapse.
restatements:
  claimed_life_agrees: {"fff6244bef9745a00731fcdf1e882e1d": "ecf14e32fde35fbd888c5d8c406e1fd0"}
  claimed_damage_agrees: {"b9a86244f3076e47528f089f99ca150b": "58aaa46ae35f2f0d5be27d5c11c534a7"}
  what_ends_the_life: {"286fea912043d69bdafbbae352aa8b01": "60a83727181d9ff8be86b9f76c382d3d"}
  life_reaches_design_life: {"c10ab59f1ba53713b77ddf58aa7a8e09": "a75ae54e2b0d74d76e7d1e3d138c94c1"}
  crack_reaches_design_life: {"ff4fdf5976e8108b8b777309e38dfc48": "c19c7e062f170cae9013c319255cb580"}
  flaws_stay_apart: {"66bee1772b0c8a1fc05610aa1e8312e7": "d44aaf4f60d6da0d80e0f778adbb403d"}
  crack_is_not_below_default: {"8c537e0ea33c80f3dce0ed1d89c38c15": "bb9d511dd5cd06d93c5430b0a01ecc7c"}
  cycles_are_credible: {"c96468b7cd751231860dac78754c7092": "bca4fbc20047a21652cd0c76ec4e6a8c"}
