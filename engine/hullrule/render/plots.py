"""Plots as SVG. Text stays text, and series differ by more than their colour."""

import io
import math
import re
import warnings
from collections.abc import Callable, Sequence
from functools import cache
from itertools import cycle
from typing import Any

import numpy as np

from hullrule.record import Exhibit
from hullrule.render.fonts import FACES
from hullrule.render.mesh_picture import draw_mesh
from hullrule.render.numbers import format_number, format_unit, typographic
from hullrule.render.summary import DetailResult, Summary

DETAILS_PLOTTED = 20
HALF_PAGE = (3.42, 2.15)
"""In inches."""

INK, _GREY, _GRID, _BLUE, RED = "#1c2530", "#5b6773", "#dde2e7", "#1f4e79", "#b3261e"
_COLOURS = (_BLUE, "#c4620a", "#2e7d5b", "#7a4f9e", _GREY, RED)
_DASHES: tuple[Any, ...] = ("-", (0, (5, 1.5)), (0, (1, 1.2)), (0, (5, 1.2, 1, 1.2)), (0, (2.5, 1.2)), (0, (8, 2)))
_SHADES = ("#e9f0f7", "#c6d9ec", "#93b7d9", "#5b8fc0", "#2f6597", "#123556")
_FONT = "Source Sans Pro"
_FONTS_IN_SVG = "Report, 'Source Sans Pro', 'Report Symbols', 'Report Devanagari', 'Report CJK', sans-serif"
_LONGEST_LABEL = 28
_STYLE = {
    "svg.fonttype": "none",
    "svg.hashsalt": "hullrule",
    "text.parse_math": False,
    "font.family": _FONT,
    "font.size": 7.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.5,
    "axes.edgecolor": _GREY,
    "axes.labelpad": 2.5,
    "axes.axisbelow": True,
    "grid.color": _GRID,
    "grid.linewidth": 0.4,
    "lines.linewidth": 1.1,
    "legend.frameon": False,
    "legend.columnspacing": 1.0,
    "legend.handletextpad": 0.4,
    "legend.labelspacing": 0.2,
    "legend.borderpad": 0,
    "legend.borderaxespad": 0.3,
    **{f"{axis}tick.major.{key}": value for axis in "xy" for key, value in (("size", 0), ("pad", 3))},
    **dict.fromkeys(("text.color", "axes.labelcolor"), INK),
    **dict.fromkeys(("xtick.color", "ytick.color"), _GREY),
}


def exhibit_svg(exhibit: Exhibit, size: tuple[float, float] = HALF_PAGE) -> str:
    """Draw a plot, a map or a mesh. Its title is left to the caption."""
    draw = {"map": _draw_map, "mesh": _draw_mesh}.get(exhibit.kind, _draw_plot)
    return figure_svg(size, lambda figure: draw(figure, exhibit))


def governing_svg(summary: Summary, most: int = DETAILS_PLOTTED, width: float = 7.0) -> str | None:
    """Draw the worst details' values against the governing requirement. Return None if no detail has a value."""
    details = [detail for detail in summary.details(most) if not math.isnan(detail.value)]
    if not details or summary.requirement is None:
        return None
    label = governing_label(summary) + (f" [{unit}]" if (unit := format_unit(summary.requirement.unit)) else "")
    return figure_svg(
        (width, 0.62 + (0.19 if len(details) <= 6 else 0.16) * len(details)),
        lambda figure: _draw_details(figure, details, label, summary),
    )


def governing_label(summary: Summary) -> str:
    """Return the title of what the governing requirement measures."""
    return summary.measured.title if summary.measured else "Value"


@cache
def _register_font() -> None:
    from matplotlib.font_manager import fontManager

    fontManager.addfont(FACES["regular"].path)


def figure_svg(size: tuple[float, float], draw: Callable[[Any], None]) -> str:
    """Let `draw` fill a figure of this size in inches, in the reports' style."""
    import matplotlib.style
    from matplotlib.backends.backend_svg import FigureCanvasSVG
    from matplotlib.figure import Figure

    _register_font()
    output = io.StringIO()
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        # Text is only measured here. Whatever shows the SVG draws it, and has the other scripts' fonts.
        warnings.filterwarnings("ignore", "Glyph .* missing|.*does not support .* natively")
        figure = Figure(figsize=size, frameon=False)
        draw(figure)
        canvas: Any = FigureCanvasSVG(figure)
        canvas.print_svg(output, metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    svg = output.getvalue()
    svg = re.sub(r"<style.*?</style>", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    return re.sub(r"<text [^>]*>", lambda tag: tag[0].replace(f"'{_FONT}'", _FONTS_IN_SVG), svg)


def axes_with_margins(figure: Any, left: float, right: float, top: float) -> Any:
    """Add axes with fixed margins, in inches. This is much faster than an automatic layout."""
    width, height = figure.get_size_inches()
    axes = figure.add_axes((left / width, 0.36 / height, 1 - (left + right) / width, 1 - (0.36 + top) / height))
    axes.set_facecolor("none")
    return axes


def plain_text(text: str) -> str:
    """Replace control characters, which XML cannot hold."""
    return re.sub(r"[\x00-\x1f\ufffe\uffff]", " ", text)


def _axis_label(label: str) -> str:
    return plain_text(re.sub(r"\[([^]]*)\]$", lambda unit: f"[{format_unit(unit[1]) or '–'}]", label))


def scale_axis(axes: Any, name: str, log: bool) -> None:
    from matplotlib.ticker import LogLocator, MaxNLocator, NullLocator

    axis = getattr(axes, f"{name}axis")
    if log:
        getattr(axes, f"set_{name}scale")("log")
        low, high = getattr(axes, f"get_{name}lim")()
        axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 300 * low else (1,), numticks=8))
        axis.set_minor_locator(NullLocator())
    else:
        axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
    wide = log and getattr(axes, f"get_{name}lim")()[1] >= 1e5
    axis.set_major_formatter(lambda value, _: _tick(value, wide))


def _tick(value: float, as_power: bool) -> str:
    text = (
        f"{value:.0e}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")
        if as_power
        else format_number(value, 5)
    )
    return typographic(text).removeprefix("1×")


def _draw_plot(figure: Any, exhibit: Exhibit) -> None:
    labels = [plain_text(series.label) for series in exhibit.series if series.label]
    longest = max(map(len, labels), default=0)
    columns = max(1, min(len(labels), int((figure.get_figwidth() - 0.45) / (0.35 + 0.047 * longest))))
    axes = axes_with_margins(figure, 0.5, 0.1, 0.08 + 0.125 * math.ceil(len(labels) / columns))
    lines = [series for series in exhibit.series if series.style == "line"]
    dashes = cycle(_DASHES if len(lines) > 1 else _DASHES[:1])
    handles: list[Any] = []
    for series, colour in zip(exhibit.series, cycle(_COLOURS)):
        drawn = np.isfinite(series.x) & np.isfinite(series.y)
        drawn &= ((series.x > 0) | (not exhibit.log_x)) & ((series.y > 0) | (not exhibit.log_y))
        x, y = series.x[drawn], series.y[drawn]
        if series.style == "bars":
            handle = _bars(axes, x, y, 0.8 * _least_step(series.x), colour, exhibit.log_y, outlined=bool(handles))
        elif series.style == "points":
            (handle,) = axes.plot(x, y, "osD^v"[len(handles) % 5], color=colour, markersize=3)
        else:
            dash = (0, (3, 2)) if series.style == "dashed" else next(dashes)
            steps = "steps-mid" if series.style == "steps" else "default"
            (handle,) = axes.plot(x, y, color=colour, linestyle=dash, drawstyle=steps, solid_capstyle="butt")
        handles += [handle] if series.label else []
    has_data = bool(np.isfinite(axes.dataLim.bounds).all())
    scale_axis(axes, "x", exhibit.log_x and has_data)
    scale_axis(axes, "y", exhibit.log_y and has_data)
    if not exhibit.log_y and has_data and axes.dataLim.y0 >= 0:
        axes.set_ylim(0, 1.06 * axes.dataLim.y1 or 1)
    if exhibit.x_label.endswith("[deg]") and axes.dataLim.width >= 150:
        axes.xaxis.set_ticks(np.arange(0, axes.dataLim.x1 + 1, 60 if axes.dataLim.width > 200 else 30))
    axes.grid(axis="y" if any(series.style == "bars" for series in exhibit.series) else "both")
    axes.set(xlabel=_axis_label(exhibit.x_label), ylabel=_axis_label(exhibit.y_label))
    if labels:
        legend = axes.legend(handles, ["-"] * len(labels), loc="lower left", bbox_to_anchor=(0, 1), ncols=columns)
        # Set afterwards, since a legend drops labels that start with an underscore.
        for text, label in zip(legend.get_texts(), labels, strict=True):
            text.set_text(label)


def _draw_mesh(figure: Any, exhibit: Exhibit) -> None:
    axes = axes_with_margins(figure, 0.5, 0.1, 0.205)
    draw_mesh(axes, exhibit)
    scale_axis(axes, "x", False)
    scale_axis(axes, "y", False)
    axes.set(xlabel=_axis_label(exhibit.x_label), ylabel=_axis_label(exhibit.y_label))


def _least_step(x: Any) -> float:
    steps = np.diff(np.unique(x[np.isfinite(x)]))
    return float(steps.min()) if len(steps) else 1.0


def _bars(axes: Any, x: Any, y: Any, width: float, colour: str, log: bool, *, outlined: bool) -> Any:
    """Draw bars as one outline, which is much faster than a patch for each. Outlined bars hide no others."""
    floor = min(y.min() / 2, 0.5) if log and len(y) else 0.0
    across = (x[:, None] + np.array([-0.5, -0.5, 0.5, 0.5]) * width).ravel()
    up = np.where(np.array([False, True, True, False]), y[:, None], floor).ravel()
    return axes.fill(across, up, facecolor="none" if outlined else colour, edgecolor=colour, linewidth=0.7 * outlined)[
        0
    ]


def _edges(centres: Any) -> Any:
    middles = (centres[1:] + centres[:-1]) / 2 if len(centres) > 1 else centres + 0.5
    return np.unique([2 * centres[0] - middles[0], *middles, 2 * centres[-1] - middles[-1]])


def _draw_map(figure: Any, exhibit: Exhibit) -> None:
    from matplotlib.patches import Patch, PathPatch
    from matplotlib.path import Path

    axes = axes_with_margins(figure, 0.5, 0.1, 0.33)
    grid = exhibit.series[0]
    cells = np.nan_to_num(np.array(exhibit.cells))[np.argsort(grid.y)][:, np.argsort(grid.x)]
    across, up = _edges(np.sort(grid.x)), _edges(np.sort(grid.y))
    steps = np.array([step * 10.0**power for power in range(-12, 13) for step in (1, 2, 5)])
    bounds = steps[steps < cells.max()][-len(_SHADES) :]
    classes = np.searchsorted(bounds, cells, side="right") - 1
    for number, shade in enumerate(_SHADES[: len(bounds)]):
        corners = [
            [(across[i], up[j]), (across[i + 1], up[j]), (across[i + 1], up[j + 1]), (across[i], up[j + 1])]
            for j, i in np.argwhere(classes == number)
        ]
        if corners:
            path = Path.make_compound_path_from_polys(np.array(corners))
            axes.add_artist(PathPatch(path, facecolor=shade, edgecolor="white", linewidth=0.3))
    axes.set(xlim=across[[0, -1]], ylim=up[[0, -1]])
    scale_axis(axes, "x", False)
    scale_axis(axes, "y", False)
    axes.set(xlabel=_axis_label(exhibit.x_label), ylabel=_axis_label(exhibit.y_label))
    if len(bounds):
        axes.legend(
            [Patch(facecolor=shade) for shade in _SHADES[: len(bounds)]],
            [f"≥ {typographic(format_number(bound))}" for bound in bounds],
            title=_axis_label(exhibit.cell_label),
            alignment="left",
            loc="lower left",
            bbox_to_anchor=(0, 1),
            ncols=len(bounds),
            handlelength=1,
        )


def _draw_details(figure: Any, details: Sequence[DetailResult], label: str, summary: Summary) -> None:
    names = [
        plain_text(detail.id if len(detail.id) <= _LONGEST_LABEL else detail.id[: _LONGEST_LABEL - 1] + "…")
        for detail in details
    ]
    widest = max(sum(1 + (ord(letter) > 0x2000) for letter in name) for name in names)
    axes = axes_with_margins(figure, 0.12 + 0.06 * widest, 0.1, 0.22)
    values, limits = (np.array([getattr(detail, key) for detail in details]) for key in ("value", "limit"))
    # Far from the limit the exact length says nothing, and would squeeze the bars that matter.
    magnitudes = np.abs(np.append(values, limits))
    end = min(magnitudes[np.isfinite(magnitudes)].max(initial=0), 5 * np.nanmax(np.abs(limits)) or np.inf) or 1.0
    rule = summary.requirement
    for place, detail in enumerate(details):
        unmet = rule is not None and rule.status_at(detail.row) not in ("pass", "declared")
        length = min(detail.value, end)
        axes.fill(
            [0, length, length, 0], place + np.array([-0.3, -0.3, 0.3, 0.3]), color=RED if unmet else "#7ea3c6", lw=0
        )
        text = typographic(format_number(detail.value, detail.figures)) + (" (off scale)" if detail.value > end else "")
        beside = max(length, detail.limit) if detail.limit - 0.12 * end < length else length
        axes.text(beside + 0.008 * end, place + 0.05, text + (", not met" if unmet else ""), va="center")
    places = np.arange(len(details))
    (line,) = axes.plot(np.repeat(limits, 2), (places[:, None] + [-0.5, 0.5]).ravel(), color=INK, linewidth=1)
    axes.set(xlim=(min(0, values.min()), 1.17 * end), ylim=(len(details) - 0.5, -0.5), xlabel=plain_text(label))
    axes.set_yticks(places, names, color=INK)
    scale_axis(axes, "x", False)
    axes.legend([line], ["Requirement"], loc="lower left", bbox_to_anchor=(0, 1))
