"""The loads, or else the stresses, over their references."""

from typing import Any

import numpy as np

from hullrule.render.plots import INK, RED, axes_with_margins, figure_svg, plain_text, scale_axis
from hullrule.render.second_opinion.view import LoadRow, SecondOpinionView

_SHOWN_RANGE = (1e-7, 1e7)
_LONGEST_NAME = 44
_BAND = "#c6d9ec"


def ratios_svg(view: SecondOpinionView, width: float = 7.0) -> str | None:
    """Draw each ratio on the band of its limits. Return None if nothing was compared."""
    rows = [_load_row(row) for row in view.loads] or [
        (row.detail, row.ratio, row.least_ratio, np.inf, row.status) for row in view.stresses if not np.isnan(row.ratio)
    ]
    label = "Long-term load over its reference" if view.loads else "Stress range over the predicted one"
    return figure_svg((width, 0.66 + 0.17 * len(rows)), lambda figure: _draw(figure, rows, label)) if rows else None


def _load_row(row: LoadRow) -> tuple[Any, ...]:
    """Return the name, the ratio, its two limits and the status."""
    load = row.comparison
    section = load.place.partition(",")[0]
    name = ", ".join([load.load, section, load.condition] if section.startswith("x =") else [load.load, load.condition])
    return name, load.ratio, load.least_ratio, load.greatest_ratio, row.status


def _draw(figure: Any, rows: list[tuple[Any, ...]], label: str) -> None:
    names = [plain_text(name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…") for name, *_ in rows]
    axes = axes_with_margins(figure, 0.15 + 0.055 * max(map(len, names)), 0.1, 0.24)
    ratios, lows, highs = (np.clip([row[column] for row in rows], *_SHOWN_RANGE) for column in (1, 2, 3))
    places = np.arange(len(rows))
    band = axes.barh(places, highs - lows, 0.7, lows, color=_BAND, linewidth=0)
    reference = axes.axvline(1, color=INK, linewidth=0.8)
    for place, (_, ratio, _, _, status) in enumerate(rows):
        is_low = status == "review"
        colour = RED if is_low else INK
        (marker,) = axes.plot(ratios[place], place, "X" if is_low else "o", color=colour, markersize=4.5)
        remark = {"review": ", too low", "advisory": ", high"}.get(status, "")
        axes.annotate(
            f"{ratio:.3g}{remark}", marker.get_xydata()[0], (5, -2.5), textcoords="offset points", color=colour
        )
    axes.set(xlim=(min(ratios.min() / 1.3, 0.2), max(ratios.max() ** 1.2 * 1.5, 4)), xlabel=label)
    scale_axis(axes, "x", True)
    axes.set_ylim(len(rows) - 0.5, -0.5)
    axes.set_yticks(places, names, color=INK)
    axes.legend([band, reference], ["Accepted", "Reference"], loc="lower left", bbox_to_anchor=(0, 1), ncols=2)
