"""The library never computes with the fill value under a mask."""

import numpy as np
import pytest

from hullrule import library

MASKED = np.ma.masked_values([0.5, -999.0], -999)
CALLS = {
    "read-outs": lambda values: library.extrapolate_to_toe([0.5, 1.5], [values, [1.0, 1.0]]),
    "principal": lambda values: library.principal_stress(values * 1j, 0, 0, np.pi / 4),
    "roll": lambda values: library.effective_acceleration([0, 0, 0], [0, 0, 0], [0, 0, 0], values, 0, 9.81)[:, 1],
    "vapour": lambda values: library.tank_pressure(1000, 1, [0, 0, 9.81], vapour_pressure=values),
    "repose": lambda values: library.bulk_pressure(1000, 1, [0, 1, 9.81], [0, 0, 1], values)[0],
    "torque": lambda values: library.torsional_moment([0, 1], values),
}


@pytest.mark.parametrize("name", CALLS)
def test_a_masked_value_gives_nan(name):
    np.testing.assert_array_equal(CALLS[name](MASKED), [CALLS[name](np.array([0.5, 0.5]))[0], np.nan])
