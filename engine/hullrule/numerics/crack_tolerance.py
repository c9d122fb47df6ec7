"""What inspection is planned from: the largest flaw that lasts, and the time between detection and failure."""

import math
from dataclasses import replace

import numpy as np

from hullrule.numerics.crack_growth import Crack, Growth, grow, largest_surviving
from hullrule.numerics.stress_spectrum import Spectrum

_SEARCH_TOLERANCE = 2e-3
_MOST_TRIALS = 60


def resized(crack: Crack, a: float) -> Crack:
    """Return a crack of the same shape with the size `a`."""
    return replace(crack, a=a, c=crack.c * a / crack.a)


def critical_size(crack: Crack, growth: Growth, smallest: float) -> tuple[float, float]:
    """Return a and c at failure. A crack that never fails, or fails at once, is scaled to the limit in its shape."""
    if 0 < growth.life < math.inf:
        return float(growth.a[-1]), float(growth.c[-1])
    a = largest_surviving(crack if growth.life else resized(crack, min(smallest, crack.a)))
    return a, crack.c * a / crack.a


def tolerable_size(crack: Crack, spectrum: Spectrum, growth: Growth, cycles: float, smallest: float) -> float:
    """Return the largest `a`, at this crack's shape, that lasts `cycles`, or zero if even `smallest` does not."""

    def surplus(life: float) -> float:
        return math.log(min(max(life / cycles, 1e-6), 1e6))

    # Points are ln(a) and the surplus there. `lasts` and `fails` bracket the answer.
    here = (math.log(crack.a), surplus(growth.life))
    lasts, fails = (here, None) if here[1] >= 0 else (None, here)
    floor, ceiling = math.log(min(smallest, crack.a)), math.log(crack.room)
    trial = math.log(growth.size_after(growth.life - cycles)[0]) + 0.01 if cycles < growth.life < math.inf else math.nan
    for number in range(_MOST_TRIALS):
        low, high = lasts[0] if lasts else floor, fails[0] if fails else ceiling
        if high - low < _SEARCH_TOLERANCE or (lasts and lasts[1] < 2 * _SEARCH_TOLERANCE):
            break
        if not lasts and not trial > floor:
            trial = floor if number else max(high - 1, floor)
        elif not low < trial < high or number % 5 == 4:
            trial = (low + high) / 2
        before, here = here, (trial, surplus(grow(resized(crack, math.exp(trial)), spectrum, _SEARCH_TOLERANCE).life))
        lasts, fails = (here, fails) if here[1] >= 0 else (lasts, here)
        # A secant step, aimed a little to the side that lasts.
        slope = (here[1] - before[1]) / (here[0] - before[0])
        trial = here[0] - (here[1] - _SEARCH_TOLERANCE) / slope if slope < 0 else math.nan
    return math.exp(lasts[0]) if lasts else 0.0


def cycles_after_detection(crack: Crack, spectrum: Spectrum, growth: Growth, a: float, c: float) -> float:
    """Return the cycles from when the crack has reached both `a` and `c` until failure; zero if it fails first."""
    if growth.life == math.inf:
        scale = max(a / crack.a, c / crack.c if crack.c else 0.0)
        return grow(resized(crack, crack.a * scale), spectrum).life if scale > 1 else math.inf
    until_detection = np.interp(math.log(a), np.log(growth.a), growth.cycles) if a > crack.a else 0.0
    if crack.c and c > crack.c:
        until_detection = max(until_detection, np.interp(math.log(c), np.log(growth.c), growth.cycles))
    return growth.life - float(until_detection)
