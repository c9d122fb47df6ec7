# Written by `hullrule rules restate`. Each line gives the hash of a rule as it is worded here, then the hash of an earlier
# wording with the same meaning. Rulings on that wording still hold. Any further change to the rule makes them lapse.
restatements:
  claimed_life_agrees: {"777f9066035595b77e2616c5464eed58": "c7d5a5bdf15343354bf00b3e770700c7"}
  claimed_damage_agrees: {"514952ec9a4c6ec089e39618384c36be": "60fc12ee827dcfc2ccc65035faea484e"}
  rigid_damage_is_credible: {"3ff7985dc7a456e4d4dcec74ca2d7910": "a26c9e6092beaaf69fd33423eac9720e"}
  springing_adds_damage: {"620b102bc618eb14d5c937214f7b5d5d": "76343eeb29f8598dd25f5a62207507e1"}
  elastic_headings_are_even: {"8036e441675242134b1e7abbd697b12a": "ece85c54466896cfecb7af6540063d75"}
  elastic_sound_at_each_speed: {"f7711e0db60162d4a2cc46689826e600": "6905a8b995f01ad35164bc33ab621353"}
  rigid_headings_are_even: {"e75377a22822199dadda9b84fe6a5b32": "0c566137f2817f2b22bb89c70d4dfb22"}
  rigid_sound_at_each_speed: {"58e53c60b184e1b5a2cc05ca6555c917": "4df672defe52a43b8347316bde390f68"}
  life_reaches_design_life: {"978b90f801fc901aa4650e5d3fd1456a": "cd9f08bbfb2571e5a42e3e679f92af73"}
  close_detail_is_elastic: {"6278b312141a1c85c37f83bcc8c465ed": "fd09188b40f09744db3e0e4ec315424d"}
