"""Where along the ship each load is given, and whether that suits the details that use it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from hullrule.files import Tree
from hullrule.numerics.arrays import Floats
from hullrule.phrases import some_of
from hullrule.problems import Fault, located, quoted
from hullrule.submission.context import Context
from hullrule.submission.responses import kinds
from hullrule.submission.responses.model import LoadIdentity
from hullrule.submission.responses.samples import Samples
from hullrule.submission.stress_factors import SAME_PLACE, LoadChannel, StressFactors
from hullrule.units import Dimension, parse_quantity, parse_unit

_ORIGINS = {"aft_end": 0.0, "midship": 0.5, "fore_end": 1.0}
_OVERHANG = 0.08
"""Of the length: how far a hull may reach beyond the ends of its rule length."""
_LARGEST_SHORTFALL = 0.2
"""Of a bending moment that runs along the ship as a half sine wave."""
_FARTHEST = 0.2
"""Of the length: the mean distance from a detail to the sections of any other sectional load."""


def stated_origin(entry: Tree, parent: Tree, field: str, length: float | None) -> float | None:
    """Return the distance from the aft end at which the load's x is zero, if that is stated."""
    if (stated := entry.get("x_origin") or parent.get("x_origin")) is None:
        return None
    text = stated.text("x_origin")
    with located(stated.where, f"{field}.x_origin"):
        name = text.lower().replace(" ", "_").replace("-", "_")
        if name in _ORIGINS and (length or not _ORIGINS[name]):
            return _ORIGINS[name] * (length or 0.0)
        if name in _ORIGINS:
            raise Fault("the ship's length is not given", "Give it, or give the origin's distance from the aft end")
        if not any(map(str.isdigit, text)):
            raise Fault(
                f"{quoted(text)} is not an origin", f"Give {', '.join(_ORIGINS)}, or a distance from the aft end"
            )
        return parse_quantity(text, parse_unit("m"))


def lie_outside(x: Sequence[float] | Floats, length: float | None) -> bool:
    """Tell whether any of these distances from the aft end is off the ship."""
    return bool(length and (np.abs(np.asarray(x) / length - 0.5) > 0.5 + _OVERHANG).any())


def remark_on_headers(placed: Sequence[tuple[str, Samples, float, bool]], context: Context) -> None:
    """Compare each stated `x` with its file's header. Each entry is a load, its file, its `x`, and whether it has an origin.

    Without a stated origin, all the files of a load may differ from their `x` alike, by a usual change of origin.
    """
    by_load = defaultdict(list)
    for load, samples, x, has_origin in placed:
        if samples.point and any(samples.point):
            by_load[load].append((samples.where.file, x, samples.point[0], has_origin))
    length = context.layout.length
    for load, files in by_load.items():
        shifts = np.array([x - header for _, x, header, _ in files])
        is_usual = (
            not length or np.abs(np.abs(shifts[0]) / length - np.array([*_ORIGINS.values()])).min() <= _OVERHANG / 2
        )
        is_explained = np.ptp(shifts) <= SAME_PLACE and is_usual and not any(has_origin for *_, has_origin in files)
        if np.abs(shifts).max() > SAME_PLACE and not is_explained:
            listed = [
                f"{x:g} m for {file}, whose header gives {header:g} m"
                for file, x, header, _ in files
                if abs(x - header) > SAME_PLACE
            ]
            context.remark("load_positions", f"The x of {load} is {some_of(listed, 2, separator='; ')}.")


def remark_on_far_sections(loads: Sequence[LoadIdentity], factors: Floats, x: Floats, context: Context) -> None:
    """Remark on details whose sectional loads are taken far away. `factors` is by detail and load, and `x` by detail."""
    if not (length := context.layout.length):
        return
    by_kind = defaultdict(list)
    for channel, load in enumerate(loads):
        if load.kind in kinds.SECTIONAL_KINDS:
            by_kind[load.kind].append(channel)
    for kind, channels in by_kind.items():
        sections, weights = np.array([loads[at].x for at in channels], dtype=float), np.abs(factors[:, channels])
        users = np.flatnonzero(weights.any(axis=1) & ~np.isnan(x) & ~weights[:, np.isnan(sections)].any(axis=1))
        shares, sections = weights[users] / weights[users].sum(axis=1, keepdims=True), np.nan_to_num(sections)
        if kind in ("vertical_moment", "horizontal_moment"):
            is_far = shares @ _half_sine(sections / length) < (1 - _LARGEST_SHORTFALL) * _half_sine(x[users] / length)
        else:
            is_far = (shares * np.abs(sections - x[users, None])).sum(axis=1) > _FARTHEST * length
        is_far &= (shares * np.abs(sections - x[users, None])).sum(axis=1) > _OVERHANG / 2 * length
        if is_far.any():
            details = [f"{context.ids['detail'][at]} (x = {x[at]:g} m)" for at in users[is_far].tolist()]
            used = some_of([f"{section:g}" for section in np.unique(sections[shares[is_far].any(axis=0)])])
            sentence = f"The {kinds.in_words(kind)} for {some_of(details, 3)} is taken from x = {used} m."
            context.remark("load_sections", sentence)


def remark_on_series_sections(dimensions: Mapping[str, Dimension], factors: StressFactors, context: Context) -> None:
    """Make the remarks on origins and far sections for the loads of time series, whose x is from the aft end."""
    sections = [(load, x) for load, x in context.series_sections if load in dimensions]
    length = context.layout.length
    if not sections or lie_outside(factors.stated_positions(), length):
        return
    loads = [
        LoadIdentity(load, dimensions[load], *kinds.infer_kind(load, dimensions[load]), True, x) for load, x in sections
    ]
    for condition in range(len(context.ids["condition"])):
        matrix, _ = factors.matrix(condition, [LoadChannel(load, x) for load, x in sections])
        if not lie_outside([x for _, x in sections], length):
            remark_on_far_sections(loads, matrix, factors.positions(condition), context)
        elif not np.isnan(factors.positions(condition)).all():
            sentence = "Some sections of the time series lie outside the ship: give their x from the aft end."
            context.remark("load_positions", sentence)


def _half_sine(shares: Floats) -> Floats:
    return np.asarray(np.sin(np.pi * np.clip(shares, 0, 1)))
