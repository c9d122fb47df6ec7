"""Probabilities and spreading over a set of headings: sorted, distinct, in radians from 0 up to 2π."""

import numpy as np

from hullrule.numerics.arrays import Floats


def heading_gaps(headings: Floats) -> Floats:
    """Return the angle from each heading to the next, round the circle."""
    return np.diff(headings, append=headings[0] + 2 * np.pi)


def arc_shares(headings: Floats) -> Floats:
    """Return the share of the circle that is nearer to each heading than to any other."""
    gaps = heading_gaps(headings)
    return np.asarray((gaps + np.roll(gaps, 1)) / (4 * np.pi))


def spreading_weights(headings: Floats, exponent: float) -> Floats:
    """Return a matrix whose row `d` weights the headings round the dominant heading `d`, and sums to 1."""
    cosines = np.cos(headings[:, None] - headings[None, :])
    weights = np.where(cosines > 1e-12, np.abs(cosines) ** exponent, 0.0) * arc_shares(headings)
    return np.asarray(weights / weights.sum(axis=1, keepdims=True))
