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
class TrialResult:
    """How each detail fared in one trial. A detail neither passes nor fails if its calculation broke down."""

    passes: Mask
    fails: Mask
    utilisation: Floats
    nearest: Index
    """The number of the requirement that has that utilisation, or -1."""


def greatest_passing(start: TrialResult, trial: Callable[[Index, Floats], TrialResult]) -> tuple[Floats, Index]:
    """Return the greatest factor that each detail was seen to pass at, and the requirement that limits it.

    `start` is the result at a factor of 1. `trial` is called with the places of the unsettled details and their
    factors. A factor is 0 where the smallest still fails, and NaN where no trial could tell.
    """
    size = len(start.passes)
    passing, failing = np.where(start.passes, 1.0, 0.0), np.where(start.passes, np.inf, 1.0)
    limiting, bound_fails = start.nearest.copy(), start.fails.copy()
    tried, slope, last_step = np.ones(size), np.full(size, _FIRST_SLOPE), np.full((2, size), np.inf)
    unsettled = np.arange(size)
    with np.errstate(all="ignore"):
        excess = np.log(start.utilisation)
        for _ in range(_MOST_TRIALS):
            if not len(unsettled):
                break
            factors = _next(
                tried[unsettled],
                excess[unsettled],
                slope[unsettled],
                passing[unsettled],
                failing[unsettled],
                last_step[0, unsettled],
            )
            result = trial(unsettled, factors)
            step, new_excess = np.log(factors / tried[unsettled]), np.log(result.utilisation)
            slope[unsettled] = (new_excess - excess[unsettled]) / step
            tried[unsettled], excess[unsettled], last_step[:, unsettled] = (
                factors,
                new_excess,
                (last_step[1, unsettled], np.abs(step)),
            )
            passing[unsettled[result.passes]], failing[unsettled[~result.passes]] = (
                factors[result.passes],
                factors[~result.passes],
            )
            bound_fails[unsettled[~result.passes]] = result.fails[~result.passes]
            landed = result.passes & (new_excess >= -2 * TOLERANCE)
            named = (landed | result.fails) & (result.nearest >= 0)
            limiting[unsettled[named]] = result.nearest[named]
            closed = failing[unsettled] <= passing[unsettled] * (1 + TOLERANCE) * (1 + 1e-9)
            unsettled = unsettled[
                ~(landed | closed | (passing[unsettled] >= LARGEST_SCALE) | (failing[unsettled] <= SMALLEST_SCALE))
            ]
    passing[(passing == 0) & ~bound_fails] = np.nan
    return passing, limiting


def _next(
    tried: Floats, excess: Floats, slope: Floats, passing: Floats, failing: Floats, earlier_step: Floats
) -> Floats:
    """Choose the next factors: a secant step where it helps, or else bisection or a step outwards."""
    # Aiming just inside the limit lets a trial that is close enough also be one that passes.
    step = np.clip(-(excess + TOLERANCE) / slope, -_LONGEST_STEP, _LONGEST_STEP)
    step = np.where(tried == passing, np.maximum(step, 0.9 * TOLERANCE), step)
    secant = _in_figures(tried * np.exp(step))
    bracketed = (passing > 0) & np.isfinite(failing)
    useful = (slope > 0) & (secant > passing) & (secant < failing) & (~bracketed | (np.abs(step) < earlier_step / 2))
    outwards = np.where(passing > 0, passing * np.exp(_LONGEST_STEP), failing * np.exp(-_LONGEST_STEP))
    fallback = _in_figures(np.where(bracketed, np.sqrt(passing * failing), outwards))
    return np.clip(np.where(useful, secant, fallback), SMALLEST_SCALE, LARGEST_SCALE)


def _in_figures(factors: Floats) -> Floats:
    """Round to six figures, so that the factor that is recorded is exactly the one that was tried."""
    scale = 10.0 ** (5 - np.floor(np.log10(factors)))
    return np.asarray(np.round(factors * scale) / scale)
