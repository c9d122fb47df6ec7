"""Rainflow counting to ASTM E1049, and Miner's sum over the counted ranges."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from hullrule.numerics.arrays import Floats, real
from hullrule.numerics.sn_curves import SnCurve


@dataclass(frozen=True)
class Cycles:
    """Counted cycles, in the order in which they close. The residue comes last."""

    ranges: Floats
    means: Floats
    counts: Floats
    """1 for a whole cycle, 0.5 for a half."""


def count_cycles(series: ArrayLike) -> Cycles:
    """Count the rainflow cycles of a series of finite values.

    The ranges are not binned, both end points count as reversals, and the residue counts as half cycles.
    """
    from hullrule.numerics import rainflow_loops

    values = np.ascontiguousarray(real(series, "a series"))
    if values.ndim != 1:
        raise ValueError("a series has one dimension")
    reversals = np.empty(len(values))
    count = rainflow_loops.call(rainflow_loops.find_reversals, values, reversals)
    if count < 0 or not np.isfinite(reversals[:count]).all():
        raise ValueError("a series must hold finite numbers only")
    return Cycles(*rainflow_loops.call(rainflow_loops.close_cycles, reversals[:count]))


def miner_sum(ranges: Floats, counts: Floats, curve: SnCurve) -> float:
    """Return Σ n/N for these ranges on the S-N curve."""
    from hullrule.numerics import rainflow_loops

    shape = (float(curve.slope), float(curve.knee), float(curve.slope_change))
    return float(rainflow_loops.call(rainflow_loops.power_sum, ranges, counts, *shape) / curve.constant)
