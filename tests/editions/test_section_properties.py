"""Section properties against the finite element package sectionproperties, which is given the whole outline of the steel."""

import numpy as np
import pytest

import hullrule
from box_ship import write_box
from support import edit, result

# The box ship, with a sloping hopper that has a stiffener of its own.
PLATES = [(0, 0, 10, 0), (10, 0, 10, 10), (10, 10, 0, 10), (0, 2, 7, 2), (7, 2, 10, 6), (0, 2, 0, 10), (4, 0, 4, 2)]
# Root, direction of the web, height, web thickness, flange width and thickness. The bulb's flange is from the rule's table.
STIFFENERS = [
    *(((y, 0), (0, 1), 420, 12, 150, 20) for y in (1, 2, 3)),
    ((10, 7), (-1, 0), 300, 11, 11 + 38.4, 35.9),
    ((5, 10), (0, -1), 250, 20, 0, 0),
    ((0, 6), (-1, 0), 250, 10, 90, 15),
    ((8.5, 4), (0.8, -0.6), 520, 12, 200, 20),
]


def outline(loss):
    """Return the steel as one shape, with `loss` mm off every thickness."""
    from shapely import LineString, unary_union
    from shapely.affinity import scale

    def strip(start, end, width):
        return LineString([start, end]).buffer(width / 2000, cap_style="flat")

    port = [strip(line[:2], line[2:], 10 - loss) for line in PLATES]
    once = []
    for root, direction, height, web, width, flange in STIFFENERS:
        top = (10 - loss) / 2 + height
        ends = [np.add(root, np.multiply(direction, distance / 1000)) for distance in (0, top - flange + loss, top)]
        parts = [strip(ends[0], ends[2], web - loss), *([strip(ends[1], ends[2], width - loss)] if flange else [])]
        (once if root[0] == 0 else port).extend(parts)
    return unary_union([*port, *once, *(scale(part, -1, 1, origin=(0, 0)) for part in port)], grid_size=1e-7)


@pytest.mark.slow
@pytest.mark.parametrize(("state", "loss"), [("gross", 0), ("net", 2)])
def test_section_properties_agree_with_sectionproperties(tmp_path, state, loss):
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry

    ship, rulebook = write_box(tmp_path)
    edit(ship / "plates.csv", "10,0,10,2,", "10,0,10,6,")
    edit(ship / "plates.csv", "10,2,10,10,", "10,6,10,10,")
    edit(ship / "plates.csv", "0,2,10,2,10,4,CO,WB,", "0,2,7,2,10,4,CO,WB,\nMID,H,hopper,7,2,10,6,10,4,CO,WB,")
    edit(ship / "stiffeners.csv", "MID,SL1,S2,10,6", "MID,HL1,H,8.5,4,right,500x12+200x20,,,4,2500,\nMID,SL1,S2,10,7")
    record = hullrule.check(ship, rulebook=rulebook)

    other = Section(Geometry(outline(loss)).create_mesh(mesh_sizes=0, coarse=True))
    other.calculate_geometric_properties()
    expected = {
        "area": other.get_area(),
        "neutral_axis": other.get_c()[1],
        "vertical_inertia": other.get_ic()[0],
        "horizontal_inertia": other.get_ig()[1],
    }
    # The outline counts the steel once where plates meet, and the sum of rectangles twice. A joint has
    # about 50 mm², and they make 0.06 % of the area.
    assert {name: result(record, "MID", f"{state}_{name}") for name in expected} == pytest.approx(expected, rel=8e-4)
