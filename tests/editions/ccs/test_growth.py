"""The integrator against closed forms, a cycle-by-cycle run and a plain Runge-Kutta integration."""

from dataclasses import replace
from math import gamma, inf, log, pi, sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from editions.ccs.by_the_book import Plate, weibull_blocks
from editions.ccs.shipped import cracked_plate
from hullrule.numerics.crack_growth import Crack, GrowthError, grow
from hullrule.numerics.crack_tolerance import critical_size, cycles_after_detection, resized, tolerable_size
from hullrule.numerics.stress_spectrum import Spectrum, range_exceeded_once, rayleigh_exceeding

C, CRITICAL = 1.65e-11, 0.05
CONSTANT = Spectrum(100.0, np.array([50.0]), np.full((1, 2), 1e8))
TOE = Plate("surface", t=0.02, w=1.0, toughness=100, bending=0.3, weld=0.03)


def paris(a, m=3, threshold=0.0):
    """In an infinite plate."""
    return Crack(
        a=a,
        c=0.0,
        room=1.0,
        intensities=lambda a, c: (np.sqrt(pi * a)[None], np.zeros(1)),
        law=lambda high, low, residual: C * np.maximum((high - low) ** m - threshold**m, 0),
        survives=lambda a, c: a < CRITICAL,
    )


def paris_life(a, m=3, stress_range=100.0):
    return (a ** (1 - m / 2) - CRITICAL ** (1 - m / 2)) / ((m / 2 - 1) * C * (stress_range * sqrt(pi)) ** m)


def weibull(scale, shape, cycles):
    largest = scale * log(cycles) ** (1 / shape)
    return Spectrum(largest, np.zeros(1), cycles * np.exp(-((np.linspace(0, largest, 1025)[None] / scale) ** shape)))


def loaded(plate, a, c, largest=180.0, means=(50.0, -30.0), shape=0.95, cycles=7e7):
    """The engine's crack, and the same ranges for the second program."""
    scales, peak = [largest / log(cycles) ** (1 / shape)] * 2, max(means) + largest / 2
    blocks = weibull_blocks(scales, shape, means, [0.6, 0.4], cycles, steps=400)
    return cracked_plate(plate, a, c, scales, shape, means, [0.6, 0.4], cycles, peak), blocks, peak


@pytest.mark.parametrize("m", [2.5, 3, 4])
def test_the_closed_form_paris_life(m):
    assert grow(paris(0.001, m), CONSTANT).life == pytest.approx(paris_life(0.001, m), rel=2e-5)


@pytest.mark.parametrize("shape", [0.7, 1.0, 2.0])
def test_the_paris_life_under_weibull_ranges_follows_from_their_third_moment(shape):
    equivalent = 8.0 * gamma(1 + 3 / shape) ** (1 / 3)
    assert grow(paris(0.001), weibull(8.0, shape, 1e8)).life == pytest.approx(
        paris_life(0.001, 3, equivalent), rel=1e-3
    )


@pytest.mark.parametrize("margin", [1.0, 1e-2, 1e-6])
def test_a_crack_barely_above_the_threshold_has_the_closed_form_life(margin):
    """With m = 2 the rate is linear in a, and the life a logarithm."""
    slope, dormant = C * 100.0**2 * pi, 2.0**2 / (100.0**2 * pi)
    expected = log((CRITICAL - dormant) / (dormant * margin)) / slope
    assert grow(paris(dormant * (1 + margin), 2, 2.0), CONSTANT).life == pytest.approx(expected, rel=1e-3)


def test_a_crack_that_cannot_grow_returns_after_one_look_at_the_law():
    crack, calls = paris(1e-5, threshold=2.0), []
    growth = grow(replace(crack, law=lambda *cycle: calls.append(1) or crack.law(*cycle)), CONSTANT)
    assert (growth.life, len(calls)) == (inf, 1)


def test_a_crack_whose_depth_starts_dormant_settles_in_few_passes():
    plate, _, _ = loaded(replace(TOE, bending=1), 0.004, 0.005, largest=8.0)
    crack, calls = plate.crack, []
    growth = grow(replace(crack, survives=lambda *sizes: calls.append(1) or crack.survives(*sizes)), plate.spectrum)
    assert growth.life < inf
    assert len(calls) < 22


def test_a_crack_that_runs_into_a_calm_region_stops_there():
    fading = replace(paris(0.001, threshold=2.0), intensities=lambda a, c: ((0.06 - 4 * a)[None].clip(0), np.zeros(1)))
    growth = grow(fading, CONSTANT)
    assert growth.life == inf
    assert growth.a[-1] == pytest.approx(0.01, rel=1e-5)


def test_a_crack_that_starts_beyond_its_limit_has_no_life_even_if_it_cannot_grow():
    assert grow(paris(0.06, threshold=1e3), CONSTANT).life == 0


def test_a_law_with_no_value_is_an_error_and_not_a_life():
    broken = replace(paris(0.001), law=lambda high, low, residual: np.where(high > 20, np.nan, 1e-9))
    with pytest.raises(GrowthError, match="no value"):
        grow(broken, CONSTANT)


def test_a_plain_cycle_by_cycle_run_of_random_ranges_gives_the_same_short_life():
    scale, shape, cycles, mean, a, c = 95.0, 2.0, 1e4, 60.0, 0.004, 0.012
    largest = scale * log(cycles) ** (1 / shape)
    # Shuffled quantiles, so that sampling noise does not blur the comparison.
    ranges = np.minimum(scale * (-np.log((np.arange(10_000) + 0.5) / 10_000)) ** (1 / shape), largest)
    random = np.random.default_rng(4)
    history = ((one, mean) for _ in range(50) for one in random.permutation(ranges).tolist())
    survived, final_a, final_c = TOE.cycle_by_cycle(a, c, history, mean + largest / 2)
    plate = cracked_plate(TOE, a, c, [scale], shape, [mean], [1.0], cycles, mean + largest / 2)
    growth = grow(plate.crack, plate.spectrum)
    assert survived > 20_000
    assert growth.life == pytest.approx(survived, rel=3e-3)
    assert (growth.a[-1], growth.c[-1]) == pytest.approx((final_a, final_c), rel=2e-3)


@pytest.mark.parametrize(
    ("plate", "a", "c", "ending"),
    [
        (TOE, 0.0005, 0.005, "failure assessment line at the length tip"),
        (replace(TOE, toughness=300, bending=0), 0.002, 0.002, "a/t = 1"),
        (replace(TOE, toughness=300, w=0.06), 0.001, 0.01, "2c/w = 0.5"),
        (Plate("embedded", 0.05, 1.0, 200, centre=0.015), 0.003, 0.002, "ligament is used up"),
        (Plate("embedded", 0.05, 1.0, 500, centre=0.005), 0.002, 0.06, "slender"),
        (Plate("edge", 0.02, 0.8, 100), 0.001, 0.0, "failure assessment line"),
        (Plate("edge", 0.02, 0.05, 500), 0.001, 0.0, "a/w = 0.6"),
        (Plate("through", 0.02, 0.1, 500, bending=0.2), 0.005, 0.0, "plastic collapse"),
    ],
)
def test_each_way_that_a_life_can_end_agrees_with_runge_kutta(plate, a, c, ending):
    ours, blocks, peak = loaded(plate, a, c)
    growth = grow(ours.crack, ours.spectrum)
    assert ending in ours.ending(growth)
    assert growth.life == pytest.approx(plate.cycles_to_failure(a, c, blocks, peak, step=0.05), rel=2e-3)


@settings(max_examples=8)
@given(depth=st.floats(0.0003, 0.008), aspect=st.floats(0.05, 1), largest=st.floats(60, 250), bending=st.floats(0, 1))
def test_a_far_tighter_tolerance_moves_the_life_by_under_0_2_per_cent(depth, aspect, largest, bending):
    plate, _, _ = loaded(replace(TOE, bending=bending), depth, depth / aspect, largest)
    growth = grow(plate.crack, plate.spectrum)
    assert growth.life == pytest.approx(grow(plate.crack, plate.spectrum, 5e-5).life, rel=2e-3)
    assert (np.diff(growth.a) >= 0).all()
    assert (np.diff(growth.c) >= -1e-12).all()


def test_blocks_keep_the_cycles_of_each_condition():
    plate, _, _ = loaded(TOE, 0.001, 0.005)
    blocks = plate.spectrum.blocks(16)
    assert [blocks.shares[blocks.means == mean].sum() for mean in (50e6, -30e6)] == pytest.approx([0.6, 0.4])
    assert blocks.ranges.max() == pytest.approx(180e6)


def test_the_range_exceeded_once():
    assert range_exceeded_once(np.array([25.0]), np.array([1e6])) == pytest.approx(sqrt(8 * 25 * log(1e6)))
    variances, cycles = np.array([1.0, 30.0, 400.0]), np.array([1e8, 1e5, 3.0])
    largest = range_exceeded_once(variances, cycles)
    assert rayleigh_exceeding(np.array([largest]), variances, cycles) == pytest.approx(1)
    assert range_exceeded_once(np.zeros(0), np.zeros(0)) == 0


@pytest.mark.parametrize("start", [2e-5, 0.001, 0.03, 0.06])
def test_the_tolerable_flaw_is_the_closed_form_one_from_any_start(start):
    crack = paris(start)
    found = tolerable_size(crack, CONSTANT, grow(crack, CONSTANT), paris_life(0.002), 1e-5)
    assert 0.002 * 0.99 < found <= 0.002 * 1.0001


def test_no_flaw_is_tolerable_where_the_smallest_fails():
    crack = paris(0.001)
    assert tolerable_size(crack, CONSTANT, grow(crack, CONSTANT), 2 * paris_life(1e-5), 1e-5) == 0


def test_for_a_life_beyond_reach_the_tolerable_flaw_is_that_at_the_threshold():
    crack = paris(0.001, threshold=2.0)
    found = tolerable_size(crack, CONSTANT, grow(crack, CONSTANT), 1e12, 1e-5)
    assert found == pytest.approx(0.02**2 / pi, rel=3e-3)


@pytest.mark.parametrize("crack", [paris(0.001), paris(1e-5, threshold=2.0), paris(0.06)])
def test_the_critical_size_is_found_whether_or_not_the_crack_gets_there(crack):
    assert critical_size(crack, grow(crack, CONSTANT), 1e-5) == pytest.approx((CRITICAL, 0), rel=1e-3)


@pytest.mark.parametrize(("detectable", "start"), [(0.0005, 0.001), (0.01, 0.01), (0.07, CRITICAL)])
def test_the_time_after_detection(detectable, start):
    crack = paris(0.001)
    found = cycles_after_detection(crack, CONSTANT, grow(crack, CONSTANT), detectable, 0.0)
    assert found == pytest.approx(paris_life(start), rel=3e-3, abs=1e-6)


def test_a_dormant_crack_is_timed_from_the_detectable_size_itself():
    crack = paris(1e-5, threshold=2.0)
    found = cycles_after_detection(crack, CONSTANT, grow(crack, CONSTANT), 0.01, 0.0)
    assert found == grow(resized(crack, 0.01), CONSTANT).life == pytest.approx(paris_life(0.01), rel=2e-3)
