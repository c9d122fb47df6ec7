"""The rulebook's solutions and failure line against outside figures, and at their joints."""

from math import pi

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from editions.ccs import by_the_book
from editions.ccs.shipped import MPA, function

DEEPEST, SURFACE = pi / 2, 0.0
STEEL = (206 / 355, 0.3 * (1 - 355 / 490), (355 + 490) / (2 * 355))
"""μ, η and the cut-off."""


def either_side(formula, point, *others):
    return [float(formula(point * (1 + side), *others)) for side in (-1e-7, 1e-7)]


@pytest.mark.parametrize(("theta", "expected"), [(DEEPEST, 11.688), (SURFACE, 9.272)])
def test_newman_raju_agrees_with_two_other_packages(theta, expected):
    """The figures are those of damocles and FFSeval."""
    found = function("residual_intensity")(0.005, 0.01, 0.02, 1.0, theta, 100 * MPA)
    assert found / MPA == pytest.approx(expected, abs=5e-4)


@pytest.mark.parametrize(("theta", "tension", "bending"), [(SURFACE, 1.174, 1.076), (DEEPEST, 1.049, 0.742)])
def test_newman_raju_is_within_five_per_cent_of_the_finite_elements_of_nasa_tp_1578(theta, tension, bending):
    factor = function("surface_factor")(0.004, 0.004, 0.02, 10.0, theta) * np.sqrt(2.464)
    assert factor == pytest.approx(tension, rel=0.05)
    assert factor * function("bending_factor")(1.0, 0.2, theta) == pytest.approx(bending, rel=0.05)


def test_a_small_round_embedded_crack_is_sneddons_penny():
    found = function("embedded_factor")(1e-4, 1e-4, 0.1, 10.0, np.array([DEEPEST, SURFACE]))
    assert found == pytest.approx(2 / pi, rel=1e-3)


@pytest.mark.parametrize("weld", [0.3, 0.7, 1.0, 1.5, 2.0, 3.0, 10.0])
def test_mk_is_continuous_in_depth_to_the_accuracy_of_its_fit(weld):
    axial = either_side(function("axial_magnification"), 0.05 * weld**0.55 if weld <= 2 else 0.073, weld)
    bending = either_side(function("bending_magnification"), 0.03 * weld**0.55 if weld <= 1 else 0.03, weld)
    assert axial[0] == pytest.approx(axial[1], rel=0.03)
    assert bending[0] == pytest.approx(bending[1], rel=0.03)


@pytest.mark.parametrize("depth", [0.01, 0.05, 0.2])
def test_mk_is_continuous_in_weld_length(depth):
    for name, joint in (("axial_magnification", 2.0), ("bending_magnification", 1.0)):
        below, above = either_side(lambda weld, name=name: function(name)(depth, weld), joint)
        assert below == pytest.approx(above, rel=0.011)


def test_the_failure_line_is_continuous_at_yield_and_drops_to_zero_at_its_cut_off():
    line = function("failure_line")
    below, above = either_side(line, 1.0, *STEEL)
    assert below == pytest.approx(above, rel=1e-5)
    inside, outside = either_side(line, (355 + 490) / (2 * 355), *STEEL)
    assert inside > 0.2
    assert outside == 0
    values = line(np.linspace(0, 1.3, 500), *STEEL)
    assert values[0] == 1
    assert (np.diff(values) <= 0).all()


@pytest.mark.parametrize("joint", [0.8, 1.05])
def test_rho_is_continuous(joint):
    below, above = either_side(lambda lr: function("plasticity_correction")(20.0, 30.0, lr), joint)
    assert below == pytest.approx(above, abs=1e-6)


def test_the_ratio_factor_is_continuous():
    factor = function("ratio_factor")
    assert factor(np.array([-1e-9, 1e-9]), 0.3, 0.7) == pytest.approx(1)
    assert either_side(factor, 0.5, 0.3, 0.7) == pytest.approx([2**0.3] * 2)


@given(
    kind=st.sampled_from(["surface", "embedded", "edge", "through"]),
    depth=st.floats(0.01, 0.95),
    aspect=st.floats(0.1, 1),
    weld=st.floats(0.2, 6),
    bending=st.floats(0, 3),
)
def test_intensity_and_reference_stress_agree_with_a_second_transcription(kind, depth, aspect, weld, bending):
    t, w, centre = 0.02, 1.0, 0.009
    a = depth * (centre if kind == "embedded" else t)
    c = a / aspect
    tips = by_the_book.Plate(kind, t, w, 100, bending, weld * t, centre).tips(a, c)
    for theta, (expected, _) in zip((DEEPEST, SURFACE), tips, strict=False):
        found = function("stress_intensity")(kind, a, c, t, w, centre, weld * t, theta, 1.0, bending)
        assert found == pytest.approx(expected, rel=1e-12)
    expected = by_the_book.reference_stress(kind, a, c, t, w, centre - a, 1.0, bending)
    assert function("reference_stress")(kind, a, c, t, w, centre, 1.0, bending) == pytest.approx(expected, rel=1e-12)
