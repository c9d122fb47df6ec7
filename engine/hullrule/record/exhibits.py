"""The data of a plot or a small table that a calculator offers for one subject."""

from typing import Any, Literal

from hullrule.files import Strict
from hullrule.record.arrays import Numbers, rounded


class Series(Strict):
    label: str
    x: Numbers
    y: Numbers
    style: Literal["line", "dashed", "points", "steps", "bars"] = "line"

    @staticmethod
    def of(
        label: str, x: Any, y: Any, style: Literal["line", "dashed", "points", "steps", "bars"] = "line"
    ) -> "Series":
        return Series(label=label, x=rounded(x), y=rounded(y), style=style)


class Exhibit(Strict):
    kind: Literal["plot", "map", "table"]
    """A plot of `series`; a map of `cells` over the x and y of its one series; or a table of `rows` under `header`."""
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
