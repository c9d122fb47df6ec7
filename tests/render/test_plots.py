from xml.etree import ElementTree

import numpy as np
import pytest

from hullrule.record import Exhibit, Series
from hullrule.render.plots import exhibit_svg

LABELS = ["<script>", "{{ 7*7 }}", "$x^2$", "_[red]", "=SUM(A1)", "갑판 甲板"]


def texts(exhibit):
    return [one.text for one in ElementTree.fromstring(exhibit_svg(exhibit)).iter("{http://www.w3.org/2000/svg}text")]


def test_labels_stay_text():
    series = [Series.of(label, [1, 2], [1, 2]) for label in LABELS]
    found = texts(Exhibit(kind="plot", topic="", title="", x_label="Speed [m/s^2]", series=series))
    assert {*LABELS, "Speed [m/s²]"} <= set(found)


@pytest.mark.parametrize("style", ["line", "bars"])
@pytest.mark.parametrize("y", [[], [0, 0], [np.inf, np.nan]])
def test_nothing_to_draw_on_log_axes_still_gives_axes(style, y):
    series = [Series.of("", np.arange(len(y)), y, style)]
    assert "Cycles [–]" in texts(
        Exhibit(kind="plot", topic="", title="", y_label="Cycles [-]", log_y=True, series=series)
    )


def test_a_map_names_its_classes():
    grid = [Series.of("", [5, 6], [1])]
    assert "≥ 50" in texts(Exhibit(kind="map", topic="", title="", series=grid, cells=[[30, 70]]))
