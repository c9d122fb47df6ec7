"""The sea states that give most of the damage. `shares` holds each one's share of it."""

import numpy as np

from hullrule.numerics.arrays import Floats, Indexes

_TIE = 1e-6
"""Relative. Mirrored headings give shares that differ by rounding alone."""
_SLACK = 1e-9


def ranked(shares: Floats) -> Indexes:
    """Order the sea states from the largest share down. Ties keep their order, whatever the rounding."""
    order = np.argsort(-shares, kind="stable")
    falls = np.append(False, shares[order[1:]] < shares[order[:-1]] * (1 - _TIE))
    return np.asarray(order[np.lexsort((order, np.cumsum(falls)))])


def dominant(shares: Floats, contribution: float) -> Indexes:
    """Return the fewest sea states, largest first, whose shares add up to more than `contribution`."""
    order = ranked(shares)[: np.count_nonzero(shares)]
    return order[: np.searchsorted(np.cumsum(shares[order]), contribution * (1 + _SLACK), side="right") + 1]


def left_out(shares: Floats, top: Indexes, chosen: Indexes) -> Indexes:
    """Return those of `top` that are not in `chosen`. A sea state that ties with the last of `top` may replace it."""
    absent = top[~np.isin(top, chosen)]
    if not len(absent):
        return absent
    tied = np.flatnonzero(np.isclose(shares, shares[top[-1]], rtol=_TIE, atol=0))
    stand_ins = len(np.intersect1d(np.setdiff1d(tied, top), chosen))
    return np.asarray(absent[~np.isin(absent, absent[np.isin(absent, tied)][:stand_ins])])
