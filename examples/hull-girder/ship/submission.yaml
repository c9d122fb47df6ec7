# Synthetic: a box-shaped hull with a centreline bulkhead, so that every number can be checked by hand.
format: 1
ship:
  name: Box girder 200
  length: 200 m
  breadth: 30 m
  depth: 16 m
  block_coefficient: 0.8
assessments:
  ur-s11:
    sections: sections.csv
    plates: plates.csv
    profiles: profiles.csv
