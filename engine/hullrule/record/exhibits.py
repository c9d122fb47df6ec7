"""The data of a plot or a small table that a calculator offers for one subject."""

from typing import Any, Literal

from hullrule.files import Strict
from hullrule.record.arrays import Numbers, rounded

Style = Literal["line", "dashed", "points", "steps", "bars", "element", "plate", "web"]
"""The last three are outlines in a mesh: an element that is used, a neighbour, and a member that stands on the plate."""


class Series(Strict):
    label: str
    x: Numbers
    y: Numbers
    style: Style = "line"

    @staticmethod
    def of(label: str, x: Any, y: Any, style: Style = "line") -> "Series":
        return Series(label=label, x=rounded(x), y=rounded(y), style=style)


class Exhibit(Strict):
    kind: Literal["plot", "map", "table", "mesh"]
    """A plot or mesh of `series`; a map of `cells` over the x and y of its one series; or `rows` under a `header`."""
    topic: str
    """What it shows, as a fixed word such as `transfer_function`."""
    title: str
    x_label: str = ""
    """With its unit; likewise the other labels."""
    y_label: str = ""
    cell_label: str = ""
    log_x: bool = False
    log_y: bool = False
    series: list[Series] = []
    cells: list[Numbers] = []
    """A row for each y."""
    header: list[str] = []
    rows: list[list[str]] = []

    # Filled in when it enters the record.
    assessment: str = ""
    calculation: str = ""
    clause: str = ""
    detail: str = ""
    subject: str = ""
    condition: str = ""
