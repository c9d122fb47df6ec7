import numpy as np
import pytest

from hullrule.numerics.hot_spot import extrapolate_to_toe, principal_stress
from hullrule.numerics.inertial_loads import (
    bulk_pressure,
    dynamic_tank_pressure,
    effective_acceleration,
    tank_pressure,
)

SECTOR = np.radians(60)


def test_extrapolation():
    assert extrapolate_to_toe([0.5, 1.5], [100, 80]) == pytest.approx(1.5 * 100 - 0.5 * 80)
    assert extrapolate_to_toe([0.5, 1.5], [100j, 80]) == pytest.approx(150j - 40)
    assert extrapolate_to_toe([5, 15, 25], [100, 80, 70]) == pytest.approx(np.polyfit([5, 15, 25], [100, 80, 70], 1)[1])
    with pytest.raises(ValueError, match="two different distances"):
        extrapolate_to_toe([1, 1], [2, 3])


def tensor(first, second, degrees):
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return first * cosine**2 + second * sine**2, first * sine**2 + second * cosine**2, (first - second) * sine * cosine


@pytest.mark.parametrize(
    ("first", "second", "degrees", "expected"),
    [
        (100, 20, 0, 100),
        (100, 20, 60, 100),
        (100, 20, -60, 100),
        (-100, 20, 45, 100),
        (100, -70, 70, 70),
        (100, 20, 90, 20),
        (100, 0, 75, 100 * np.cos(np.radians(75)) ** 2),
    ],
)
def test_the_principal_stress_is_taken_within_the_sector(first, second, degrees, expected):
    components = np.array(tensor(first, second, degrees)) * np.exp(0.7j)
    assert principal_stress(*components, SECTOR) == pytest.approx(expected)


def test_components_out_of_phase_do_not_add_as_if_in_phase():
    # With normal 100 cos t and shear 100 sin t, the principal stress is 50 c + √(10000 − 7500 c²), largest at c² = 1/3.
    assert principal_stress(100, 0, 100j, SECTOR) == pytest.approx(200 / np.sqrt(3), rel=1e-4)


def test_the_principal_stress_is_that_of_a_fine_search_over_the_wave():
    random = np.random.default_rng(3)
    normal, parallel, shear = (random.normal(size=(3, 40)) + 1j * random.normal(size=(3, 40))) * [[1], [5], [1]]
    turning = np.exp(1j * np.linspace(0, np.pi, 6000))[:, None, None, None]
    stresses, axes = np.linalg.eigh((np.array([[normal, shear], [shear, parallel]]).transpose(2, 0, 1) * turning).real)
    searched = (np.abs(stresses) * (np.abs(axes[..., 0, :]) >= np.cos(SECTOR))).max(axis=(0, 2))
    ratios = principal_stress(normal, parallel, shear, SECTOR) / np.maximum(searched, np.abs(normal))
    assert ratios.min() > 1 - 1e-12
    assert ratios.max() < 1.005  # The search falls short where the peak lies on the sector's edge.


def test_acceleration_at_a_point():
    assert effective_acceleration([0, 0, 0], [0, 0, 0], [5, 5, 5], 0, 0, 9.81) == pytest.approx([0, 0, 9.81])
    roll, pitch = np.radians(30), np.radians(60)
    found = effective_acceleration([1, 2, 3], [0.1, 0.02, 0], [50, 10, 4], roll, pitch, 10)
    gravity, rotation = [-10 * 3**0.5 / 2, 2.5, 10 * 3**0.5 / 4], [0.08, -0.4, 0.1 * 10 - 0.02 * 50]
    assert found == pytest.approx(np.sum([gravity, [1, 2, 3], rotation], axis=0))


def test_tank_pressure():
    assert tank_pressure(1025, [0, 10], [3, 4, 12], 25e3) == pytest.approx([25e3, 25e3 + 1025 * 10 * 13])
    assert dynamic_tank_pressure(1025, 10, [3, 4, 12], 9.81) == pytest.approx(1025 * 10 * 3.19)


@pytest.mark.parametrize(
    ("normal", "expected"),
    [([0, 0, 2], (1, 0)), ([0, 1, 0], (0.5, 0)), ([0, 1, 1], (0.75, 0.25)), ([0, 1, -1], (0, 0))],
    ids=["inner bottom", "side", "hopper", "topside"],
)
def test_bulk_pressure(normal, expected):
    found = bulk_pressure(2000, 5, [0, 0, 10], normal, np.radians(30))
    assert found == pytest.approx(1e5 * np.array(expected), abs=1e-6)
