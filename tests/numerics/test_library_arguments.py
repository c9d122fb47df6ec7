"""A public calculator gives no plausible number for arguments that mean nothing."""

import numpy as np
import pytest

from hullrule import library

DOWN, STILL = [0, 0, 9.81], [0, 0, 0]
STRIP = {"horizontal_force": 1, "vertical_force": 1, "force_height": 1, "shear_centre": 1}


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: library.tank_pressure(1025, 8, [9.81, 10, 11, 12, 9], 0), "three components"),
        (lambda: library.effective_acceleration(1.1, STILL, STILL, 0, 0, 9.81), "translation needs"),
        (lambda: library.effective_acceleration(np.array([1j, 0, 0]), STILL, STILL, 0, 0, 9.81), "must be real"),
        (lambda: library.bulk_pressure(2000, -2, DOWN, DOWN, 0.5), "negative"),
        (lambda: library.bulk_pressure(2000, 2, DOWN, DOWN, 30), "radians"),
        (lambda: library.extrapolate_to_toe([0.1] * 3, [100, 80, 70]), "different distances"),
        (lambda: library.count_cycles(np.ma.masked_equal([0, 999, 1, 2, 0], 999)), "finite"),
        (lambda: library.nodal_forces([0, 1], [0, 1], torque=1j, **STRIP), "must be real"),
    ],
)
def test_what_is_refused(call, said):
    with pytest.raises(ValueError, match=said):
        call()


def test_a_missing_component_leaves_the_principal_stress_missing():
    found = library.principal_stress(100, 50, [np.nan, 40], np.pi / 3)
    np.testing.assert_allclose(found, [np.nan, 75 + np.hypot(25, 40)])
