"""A box-shaped ship whose geometry can be worked out by hand, and a small edition that reads its structure.

The port half is 10 m wide and 10 m high, with a double bottom 2 m high. Its plates are 10 mm thick, with a corrosion
addition of 4 mm.
"""

import textwrap

PLATES = """\
section,id,member,y1 [m],z1 [m],y2 [m],z2 [m],thickness [mm],corrosion_addition [mm],left_space,right_space,effective
MID,B,bottom_shell,0,0,10,0,10,4,WB,sea,
MID,S1,side_shell,10,0,10,2,10,4,WB,sea,
MID,S2,side_shell,10,2,10,10,10,4,CO,sea,
MID,D,deck,10,10,0,10,10,4,CO,air,
MID,IB,inner_bottom,0,2,10,2,10,4,CO,WB,
MID,CB,centreline_bulkhead,0,2,0,10,10,4,CO,CO,
MID,G,double_bottom_girder,4,0,4,2,10,4,WB,WB,
"""
STIFFENERS = """\
section,id,plate,y [m],z [m],side,profile,height [mm],web_thickness [mm],corrosion_addition [mm],spacing [mm],count
MID,BL1,B,1,0,left,400x12+150x20,,,4,1000,3
MID,SL1,S2,10,6,left,HP 300x11,,,4,4000,
MID,DL1,D,5,10,left,flat_bar,250,20,4,5000,
MID,CL1,CB,0,6,left,L 250x90x10/15,,,4,4000,
"""
FILES = {
    "submission.yaml": """\
format: 1
ship: {name: Box, length: 120 m, breadth: 20 m, depth: 10 m, design_life: 25 year}
structure:
  sections: sections.csv
  plates: plates.csv
  stiffeners: stiffeners.csv
  spaces: spaces.csv
details: details.csv
assessments:
  box:
""",
    "sections.csv": "id,x [m]\nMID,60\n",
    "plates.csv": PLATES,
    "stiffeners.csv": STIFFENERS,
    "spaces.csv": "id,kind,aft_end [m],fore_end [m],across_centreline\nWB,ballast,40,80,yes\nCO,cargo_oil,40,80,no\n",
    "details.csv": "id,section,stiffener,plate,life [year]\nF1,MID,,B,60\nSIDE,MID,SL1,,24.99\nDECK,MID,DL1,,30\n",
}
EDITION = """\
edition: {rule: box, edition: "1", title: Box, society: A synthetic shipowner, governing: lasts}
include:
  - file: common/ship.yaml
  - {file: structure/structure.yaml, with: {clause: "1", net_clause: "1", profile_clause: "1", bulb_clause: "1"}}
inputs:
  detail:
    life: {title: Life, unit: year}
rules:
  - {id: lasts, clause: "1", title: The life is reached, per: detail, require: life >= ship.design_life}
"""


def write_box(folder, rules=""):
    """Write the submission, and a rulebook beside it with these further rules. Return the two folders."""
    ship, rulebook = folder / "ship", folder / "rulebook"
    (rulebook / "box").mkdir(parents=True)
    (rulebook / "box" / "edition.yaml").write_text(EDITION + textwrap.indent(textwrap.dedent(rules), "  "))
    ship.mkdir()
    for name, text in FILES.items():
        (ship / name).write_text(text)
    return ship, rulebook
