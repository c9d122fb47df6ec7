"""The compiled loops of `rainflow`, kept apart because importing numba is slow."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np

from hullrule.numerics.arrays import Floats

Loop = TypeVar("Loop", bound=Callable[..., Any])


def _compiled(loop: Loop) -> Loop:
    try:
        return cast(Loop, numba.njit(cache=True, nogil=True)(loop))
    except RuntimeError:
        # Neither the install nor the user's cache folder can be written to, so compile in every process.
        return cast(Loop, numba.njit(nogil=True)(loop))


@_compiled
def find_reversals(values: Floats, reversals: Floats) -> int:
    """Fills `reversals` and gives their number, or -1 if a value is NaN. No branch depends on the data."""
    if len(values) == 0:
        return 0
    reversals[0] = previous = values[0]
    last, direction, broken = np.uint64(0), 0, False
    for at in range(1, len(values)):
        value = values[at]
        step = int(value > previous) - int(value < previous)
        step = step if step else direction
        last += np.uint64(step != direction)
        reversals[last] = value
        broken |= value != value
        previous, direction = value, step
    return -1 if broken or values[0] != values[0] else np.int64(last) + 1  # type: ignore[return-value]


@_compiled
def close_cycles(reversals: Floats) -> tuple[Floats, Floats, Floats]:
    """The three-point rule. The stack grows in `reversals` itself, behind the point being read."""
    ranges, means, counts = np.empty(len(reversals)), np.empty(len(reversals)), np.empty(len(reversals))
    bottom = top = found = 0
    for at in range(len(reversals)):
        point = reversals[at]
        while top - bottom >= 2:
            first, second = reversals[top - 2], reversals[top - 1]
            if abs(point - second) < abs(second - first):
                break
            ranges[found], means[found] = abs(second - first), 0.5 * (first + second)
            if top - bottom == 2:
                counts[found] = 0.5
                bottom += 1
            else:
                counts[found] = 1.0
                top -= 2
            found += 1
        reversals[top] = point
        top += 1
    for at in range(bottom, top - 1):
        first, second = reversals[at], reversals[at + 1]
        ranges[found], means[found], counts[found] = abs(second - first), 0.5 * (first + second), 0.5
        found += 1
    return ranges[:found], means[:found], counts[:found]


@_compiled
def _power(base: float, exponent: float) -> float:
    """The usual slopes are whole or half numbers, for which multiplying is several times faster."""
    whole = int(exponent)
    if exponent - whole not in (0.0, 0.5):
        return float(base**exponent)
    result = np.sqrt(base) if exponent > whole else 1.0
    for _ in range(whole):
        result *= base
    return float(result)


@_compiled
def power_sum(ranges: Floats, counts: Floats, slope: float, knee: float, slope_change: float) -> float:
    total = 0.0
    for at in range(len(ranges)):
        easing = _power(min(ranges[at] / knee, 1.0), slope_change) if knee else 1.0
        total += counts[at] * _power(ranges[at], slope) * easing
    return total
