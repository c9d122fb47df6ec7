"""A picture of a few finite elements, to scale."""

from typing import Any

from hullrule.record import Exhibit

_STYLES: dict[str, dict[str, Any]] = {
    "plate": {"facecolor": "none", "edgecolor": "#aab4be", "linewidth": 0.4, "zorder": 1},
    "element": {"facecolor": "#dce8f4", "edgecolor": "#1f4e79", "linewidth": 0.6, "zorder": 2},
    "web": {"facecolor": "none", "edgecolor": "#1c2530", "linewidth": 1.6, "zorder": 3},
}
_MARKS = ({"marker": "o", "color": "#b3261e", "markersize": 4.5}, {"marker": "D", "color": "#2e7d5b", "markersize": 3})
_MARGIN = 0.16
"""Round the elements that are used, as a share of their extent."""
_POINTS_PER_LETTER = 0.56


def draw_mesh(axes: Any, exhibit: Exhibit) -> None:
    """Draw the outlines, number the elements that are used, and mark the points."""
    from matplotlib.lines import Line2D

    used = [series for series in exhibit.series if series.style == "element"]
    marked = [series for series in exhibit.series if series.style == "points"]
    for series in (series for series in exhibit.series if series.style in _STYLES):
        axes.fill(series.x, series.y, **_STYLES[series.style])
    handles = [
        axes.plot(series.x, series.y, linestyle="none", label=series.label, zorder=5, **mark)[0]
        for series, mark in zip(marked, _MARKS, strict=False)
    ]
    if any(series.style == "web" for series in exhibit.series):
        handles.append(Line2D([], [], color=_STYLES["web"]["edgecolor"], linewidth=1.6, label="Member on the plate"))
    points_per_unit = _set_window(axes, [*used, *marked])
    for series in used:
        # A skewed element is narrower than its extent.
        ordered = sorted(series.x)
        room = (
            (sum(ordered[2:]) - sum(ordered[:2])) / 2 * points_per_unit / (_POINTS_PER_LETTER * (len(series.label) + 1))
        )
        # An element on the line has a read-out point at its centre.
        is_marked = series.y.min() < 0 < series.y.max() and abs(series.y.mean()) < series.y.max() / 4
        y = series.y.max() / 2 if is_marked else series.y.mean()
        axes.text(series.x.mean(), y, series.label, ha="center", va="center", fontsize=min(6.5, room), zorder=4)
    axes.legend(handles=handles, loc="lower left", bbox_to_anchor=(0, 1), ncols=len(handles))


def _set_window(axes: Any, shown: list[Any]) -> float:
    """Fit the window round these series, with one scale on both axes. Return that scale, in points per unit."""
    box, (width, height) = axes.get_position(), axes.figure.get_size_inches() * 72
    sizes = (box.width * width, box.height * height)
    ends = [
        (min(getattr(one, axis).min() for one in shown), max(getattr(one, axis).max() for one in shown))
        for axis in "xy"
    ]
    scale = min(size / ((high - low) * (1 + 2 * _MARGIN) or 1) for size, (low, high) in zip(sizes, ends, strict=True))
    for limit, size, (low, high) in zip((axes.set_xlim, axes.set_ylim), sizes, ends, strict=True):
        limit((low + high - size / scale) / 2, (low + high + size / scale) / 2)
    return float(scale)
