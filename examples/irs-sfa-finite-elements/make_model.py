"""Write model.inp, and solve it with CalculiX to give model.dat. Both are shipped, so you need not run this.

The model is a strip of deck plating between two longitudinals, with a bracket welded on it along the ship. Its ends take
the displacements of the hull girder under 1000 MN·m of vertical moment (step 1) and of horizontal moment (step 2).
Units are N, mm and MPa. The shipped results are from CalculiX 2.20. Run: python make_model.py
"""

import shutil
import subprocess
import tempfile
from itertools import accumulate, product
from pathlib import Path

PLATE, BRACKET, MODULUS = 18.0, 12.0, 206_000.0
AHEAD_OF_TOE = [PLATE] * 4 + [36, 90, 200]
ALONG_BRACKET = [PLATE, PLATE, 36, 56, 36, PLATE, PLATE]
FROM_MIDDLE = [PLATE, PLATE, 36, 100, 228]
HEIGHTS = [15, 22, 30, 46, 70, 80, 80, 80]
"""Of the bracket, from its soft aft toe to its square forward end."""
LAYERS = [0, 0.25, 0.55, 1]
X = list(accumulate([0, *AHEAD_OF_TOE[::-1], *ALONG_BRACKET, *AHEAD_OF_TOE]))
Y = list(accumulate([-sum(FROM_MIDDLE), *FROM_MIDDLE[::-1], *FROM_MIDDLE]))
AFT_TOE, MIDDLE = len(AHEAD_OF_TOE), len(FROM_MIDDLE)
STEPS = {"vertical": lambda y: 17.8, "horizontal": lambda y: 2.4 * (1 + y / 9900)}
"""The nominal stress across the strip, whose middle is 9.9 m from the centreline."""


def node(i: int, j: int, layer: int = 0) -> int:
    return 10_000 * layer + 100 * (i + 1) + j


def mesh() -> list[str]:
    stations = range(AFT_TOE, AFT_TOE + len(HEIGHTS))
    lines = ["*NODE, NSET=NALL"]
    lines += [f"{node(i, j)}, {x:g}, {y:g}, 0" for (i, x), (j, y) in product(enumerate(X), enumerate(Y))]
    for i, layer in product(stations, range(1, len(LAYERS))):
        lines.append(f"{node(i, MIDDLE, layer)}, {X[i]:g}, 0, {LAYERS[layer] * HEIGHTS[i - AFT_TOE]:g}")
    lines.append("*ELEMENT, TYPE=S4, ELSET=PLATE")
    for i, j in product(range(len(X) - 1), range(len(Y) - 1)):
        lines.append(f"{node(i, j)}, {node(i, j)}, {node(i + 1, j)}, {node(i + 1, j + 1)}, {node(i, j + 1)}")
    lines.append("*ELEMENT, TYPE=S4, ELSET=BRACKET")
    for i, layer in product(stations[:-1], range(1, len(LAYERS))):
        corners = [(i, layer - 1), (i + 1, layer - 1), (i + 1, layer), (i, layer)]
        lines.append(", ".join(str(node(at, MIDDLE, level)) for at, level in [(i, layer), *corners]))
    lines += ["*ELSET, ELSET=EALL", "PLATE, BRACKET", "*MATERIAL, NAME=STEEL", "*ELASTIC", f"{MODULUS:g}, 0.3"]
    for name, thickness in (("PLATE", PLATE), ("BRACKET", BRACKET)):
        lines += [f"*SHELL SECTION, ELSET={name}, MATERIAL=STEEL", f"{thickness:g}"]
    return lines


def steps() -> list[str]:
    last = len(X) - 1
    edge = [node(i, j) for i, j in product(range(len(X)), range(len(Y))) if i in (0, last) or j in (0, len(Y) - 1)]
    lines = [
        "*BOUNDARY",
        *(f"{number}, 3, 3" for number in edge),
        f"{node(0, MIDDLE)}, 2, 2",
        f"{node(last, MIDDLE)}, 2, 2",
    ]
    for name, stress in STEPS.items():
        lines += [f"** 1000 MN*m of {name} bending moment", "*STEP", "*STATIC", "*BOUNDARY"]
        for (i, sign), (j, y) in product(((0, -1), (last, 1)), enumerate(Y)):
            lines.append(f"{node(i, j)}, 1, 1, {sign * stress(y) / MODULUS * X[-1] / 2:.6e}")
        lines += ["*EL PRINT, ELSET=EALL, GLOBAL=YES", "S", "*END STEP"]
    return lines


if __name__ == "__main__":
    deck = Path(__file__).with_name("model.inp")
    title = "** Synthetic: a bracket on deck plating, written by make_model.py. Units: N, mm, MPa"
    deck.write_text("\n".join([title, *mesh(), *steps()]) + "\n", encoding="ascii", newline="\n")
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copy(deck, scratch)
        subprocess.run(["ccx", "-i", "model"], cwd=scratch, check=True, stdout=subprocess.DEVNULL)
        shutil.copy(Path(scratch, "model.dat"), deck.parent)
