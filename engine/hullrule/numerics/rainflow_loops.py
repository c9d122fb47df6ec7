"""The compiled loops of `rainflow`, kept apart because importing numba is slow."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np

from hullrule.numerics.arrays import Floats

Result = TypeVar("Result")
Loop = TypeVar("Loop", bound=Callable[..., Any])


def _compiled(loop: Loop) -> Loop:
    try:
        return cast(Loop, numba.njit(cache=True, nogil=True)(loop))
    except RuntimeError:
        # Neither the install nor the user's cache folder can be written to, so compile in every process.
        return cast(Loop, numba.njit(nogil=True)(loop))


def call(loop: Callable[..., Result], *arguments: Any) -> Result:
    """Call a compiled loop. If its stored code is damaged, as after a power cut, compile it again."""
    dispatcher: Any = loop
    try:
        return loop(*arguments)
    except Exception:
        # A damaged pickle can surface as any kind of error.
        if dispatcher.signatures:
            raise
    for stored in (find_reversals, close_cycles, _power, power_sum):
        cast(Any, stored).recompile()
    return loop(*arguments)


@_compiled
def find_reversals(values: Floats, reversals: Floats) -> int:
    """Fill `reversals` and return their number, or -1 if a value is NaN. No branch depends on the data."""
    if len(values) == 0:
        return 0
    reversals[0] = previous = values[0]
    last, direction, broken = np.uint64(0), 0, False
    for place in range(1, len(values)):
        value = values[place]
        step = int(value > previous) - int(value < previous)
        step = step if step else direction
        last += np.uint64(step != direction)
        reversals[last] = value
        broken |= value != value
        previous, direction = value, step
    return -1 if broken or values[0] != values[0] else np.int64(last) + 1  # type: ignore[return-value]


@_compiled
def close_cycles(reversals: Floats) -> tuple[Floats, Floats, Floats]:
    """Return ranges, means and counts by the three-point rule. `reversals` is overwritten: it holds the stack."""
    ranges, means, counts = np.empty(len(reversals)), np.empty(len(reversals)), np.empty(len(reversals))
    bottom = top = closed = 0
    for place in range(len(reversals)):
        point = reversals[place]
        while top - bottom >= 2:
            first, second = reversals[top - 2], reversals[top - 1]
            if abs(point - second) < abs(second - first):
                break
            ranges[closed], means[closed] = abs(second - first), 0.5 * (first + second)
            if top - bottom == 2:
                counts[closed] = 0.5
                bottom += 1
            else:
                counts[closed] = 1.0
                top -= 2
            closed += 1
        reversals[top] = point
        top += 1
    for place in range(bottom, top - 1):
        first, second = reversals[place], reversals[place + 1]
        ranges[closed], means[closed], counts[closed] = abs(second - first), 0.5 * (first + second), 0.5
        closed += 1
    return ranges[:closed], means[:closed], counts[:closed]


@_compiled
def _power(base: float, exponent: float) -> float:
    """Raise to a power. The usual slopes are whole or half numbers, for which multiplying is several times faster."""
    whole = int(exponent)
    if exponent - whole not in (0.0, 0.5):
        return float(base**exponent)
    result = np.sqrt(base) if exponent > whole else 1.0
    for _ in range(whole):
        result *= base
    return float(result)


@_compiled
def power_sum(ranges: Floats, counts: Floats, slope: float, knee: float, slope_change: float) -> float:
    """Return Σ n·S^m, with the slope changed below the knee: Miner's sum times the curve's constant."""
    total = 0.0
    for place in range(len(ranges)):
        easing = _power(min(ranges[place] / knee, 1.0), slope_change) if knee else 1.0
        total += counts[place] * _power(ranges[place], slope) * easing
    return total
