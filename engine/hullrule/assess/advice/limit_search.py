"""Find, for many details at once, the greatest factor at which each still passes.

A secant on the logarithms of factor and utilisation takes few steps, since damage is nearly a power of the stress.
Whether a trial passes keeps the bracket, so a jump in a rule, or a requirement without a utilisation, is bisected.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hullrule.record.advice import LARGEST_SCALE, SMALLEST_SCALE
from hullrule.rules.columns import Mask
from hullrule.rules.scopes import Index

Floats = NDArray[np.float64]

TOLERANCE = 1e-4
"""Relative, on the factor."""

_MOST_TRIALS = 60
_FIRST_SLOPE = 3.5
_LONGEST_STEP = 1.2


@dataclass(frozen=True)
class Standing:
    """One entry for each detail that was tried. It neither passes nor fails where the calculation broke down."""

    passes: Mask
    fails: Mask
    utilisation: Floats
    nearest: Index
    """The number of the requirement that has that utilisation, or -1."""


def greatest_passing(start: Standing, trial: Callable[[Index, Floats], Standing]) -> tuple[Floats, Index]:
    """The factors, each of which was tried and passed, and the requirement that limits each.

    `start` is the standing at a factor of 1; `trial` is given the places of the unsettled details and their factors.
    A factor is 0 where the smallest still fails, and NaN where no trial could tell.
    """
    size = len(start.passes)
    good, bad = np.where(start.passes, 1.0, 0.0), np.where(start.passes, np.inf, 1.0)
    limiting, bad_fails = start.nearest.copy(), start.fails.copy()
    tried, slope, last_step = np.ones(size), np.full(size, _FIRST_SLOPE), np.full((2, size), np.inf)
    open_ = np.arange(size)
    with np.errstate(all="ignore"):
        excess = np.log(start.utilisation)
        for _ in range(_MOST_TRIALS):
            if not len(open_):
                break
            factors = _next(tried[open_], excess[open_], slope[open_], good[open_], bad[open_], last_step[0, open_])
            found = trial(open_, factors)
            step, now = np.log(factors / tried[open_]), np.log(found.utilisation)
            slope[open_] = (now - excess[open_]) / step
            tried[open_], excess[open_], last_step[:, open_] = factors, now, (last_step[1, open_], np.abs(step))
            good[open_[found.passes]], bad[open_[~found.passes]] = factors[found.passes], factors[~found.passes]
            bad_fails[open_[~found.passes]] = found.fails[~found.passes]
            landed = found.passes & (now >= -2 * TOLERANCE)
            named = (landed | found.fails) & (found.nearest >= 0)
            limiting[open_[named]] = found.nearest[named]
            closed = bad[open_] <= good[open_] * (1 + TOLERANCE) * (1 + 1e-9)
            open_ = open_[~(landed | closed | (good[open_] >= LARGEST_SCALE) | (bad[open_] <= SMALLEST_SCALE))]
    good[(good == 0) & ~bad_fails] = np.nan
    return good, limiting


def _next(tried: Floats, excess: Floats, slope: Floats, good: Floats, bad: Floats, earlier_step: Floats) -> Floats:
    # Aiming just inside the limit lets a trial that is close enough also be one that passes.
    step = np.clip(-(excess + TOLERANCE) / slope, -_LONGEST_STEP, _LONGEST_STEP)
    step = np.where(tried == good, np.maximum(step, 0.9 * TOLERANCE), step)
    secant = _in_figures(tried * np.exp(step))
    bracketed = (good > 0) & np.isfinite(bad)
    useful = (slope > 0) & (secant > good) & (secant < bad) & (~bracketed | (np.abs(step) < earlier_step / 2))
    outwards = np.where(good > 0, good * np.exp(_LONGEST_STEP), bad * np.exp(-_LONGEST_STEP))
    fallback = _in_figures(np.where(bracketed, np.sqrt(good * bad), outwards))
    return np.clip(np.where(useful, secant, fallback), SMALLEST_SCALE, LARGEST_SCALE)


def _in_figures(factors: Floats) -> Floats:
    """To six figures, so that the factor that is recorded is exactly the one that was tried."""
    scale = 10.0 ** (5 - np.floor(np.log10(factors)))
    return np.asarray(np.round(factors * scale) / scale)
