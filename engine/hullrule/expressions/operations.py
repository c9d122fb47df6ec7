"""What each operator and built-in function computes, on plain arrays in SI units."""

from collections.abc import Callable
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np

TOLERANCE = 1e-9
"""Relative slack in every comparison, so that the choice of units cannot flip a verdict."""


def _slack(limit: Any) -> Any:
    return np.minimum(TOLERANCE * np.abs(limit), 1e300)


def at_least(value: Any, limit: Any) -> Any:
    return value >= limit - _slack(limit)


def more_than(value: Any, limit: Any) -> Any:
    return value > limit + _slack(limit)


def equal(left: Any, right: Any) -> Any:
    if np.asarray(left).dtype.kind != "f":
        return left == right
    return at_least(left, right) & at_least(right, left)


def _gamma(x: Any) -> Any:
    from scipy.special import gamma

    return gamma(x)


def _lower_gamma(a: Any, x: Any) -> Any:
    from scipy.special import gammainc

    return gammainc(a, x) * _gamma(a)


def _within(value: Any, target: Any, share: Any) -> Any:
    return np.where(np.isfinite(target), at_least(share * np.abs(target), np.abs(value - target)), value == target)


def _interpolate(x: Any, x0: Any, y0: Any, x1: Any, y1: Any) -> Any:
    return y0 + (y1 - y0) * np.clip(np.divide(x - x0, x1 - x0), 0.0, 1.0)


def points_in_order(*coordinates: Any) -> Any:
    """Tell where x rises from each point to the next. A point may be repeated, but a jump has no single value."""
    points = zip(coordinates[::2], coordinates[1::2], strict=True)
    steps = (_follows(*earlier, *later) for earlier, later in pairwise(points))
    return reduce(np.logical_and, steps)


def _follows(x0: Any, y0: Any, x1: Any, y1: Any) -> Any:
    rises = more_than(x1, x0)
    return rises if np.all(rises) else rises | (equal(x0, x1) & equal(y0, y1))


def _through(x: Any, *coordinates: Any) -> Any:
    """Interpolate along straight lines between points, level beyond the ends. Points out of order give NaN."""
    y = coordinates[1]
    for (x0, y0), (x1, y1) in pairwise(zip(coordinates[::2], coordinates[1::2], strict=True)):
        y = np.where(x > x0, _interpolate(x, x0, y0, x1, y1), y)
    return np.where(points_in_order(*coordinates) & ~np.isnan(x), y, np.nan)


OPERATORS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    "neg": np.negative,
    "not": np.logical_not,
    "and": lambda *flags: reduce(np.logical_and, flags),
    "or": lambda *flags: reduce(np.logical_or, flags),
    "if": np.where,
    "through": _through,
    "in": lambda item, *choices: reduce(np.logical_or, (equal(item, choice) for choice in choices)),
    ">=": at_least,
    ">": more_than,
    "<=": lambda value, limit: at_least(limit, value),
    "<": lambda value, limit: more_than(limit, value),
    "==": equal,
    "!=": lambda left, right: np.logical_not(equal(left, right)),
}

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "clip": np.clip,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "floor": lambda value: np.floor(value + _slack(value)),
    "gamma": _gamma,
    "lower_gamma": _lower_gamma,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan2": np.arctan2,
    "interpolate": _interpolate,
    "within": _within,
}

AGGREGATES = ("sum", "least", "greatest", "count", "any", "all")
"""Each takes a value of a finer subject and, optionally, a condition that picks the rows."""

ON_ABSENCE = ("given", "either", "undefined")
"""The only functions that can see, or make, a value that is not there."""

CONSTANTS = {"pi": float(np.pi), "infinity": float("inf")}
