"""The stress combination method, against its paper, closed forms and real loads."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

import hullrule
from hullrule.assess import open_rulebook
from hullrule.calculators.stress.combination import combine_loads
from hullrule.numerics.headings import spreading_weights
from hullrule.numerics.moments import moment_kernel
from hullrule.numerics.stress_combination import (
    LongTermCombination,
    exceeded_stress,
    long_term_combination,
    short_term_combination,
)
from hullrule.starter.examples import copy_example
from hullrule.submission.reading import read_submission
from support import CASES, outside

HEADINGS = np.radians(np.arange(0, 360, 30.0))
FREQUENCIES = np.linspace(0.2, 1.8, 17)
HEIGHTS = np.array([0.5, 3.5, 12.5])
KERNEL = moment_kernel(FREQUENCIES, HEADINGS, np.array([5.5, 9.5]), (0, 2), 6.0, 9.81)
SPREADING = spreading_weights(HEADINGS, 2)

# Tables 2 (full load) and 3 (ballast) of doi:10.1115/1.1924399: the stress (MPa) and factor of vertical bending,
# horizontal bending, wave pressure and tank pressure, then the total stress. A factor printed as NA is 0.
PAPER = """
BL4 55.83 0.97 2.58 0.40 10.83 0.60 0 0 61.86
BL24 55.83 0.87 15.47 0.56 23.26 0.41 0 0 66.66
SL40 18.27 0.22 22.44 0.78 50.41 0.88 0 0 65.82
SL52 28.00 0.20 22.49 0.63 56.73 0.93 0 0 72.59
SL55 39.57 0.32 22.50 0.55 49.85 0.87 0 0 68.40
SL62 66.56 0.59 22.61 0.31 47.25 0.65 0 0 77.41
DL4 84.05 1.00 2.58 -0.33 0 0 0 0 83.33
DL24 81.16 1.00 14.81 -0.21 0 0 0 0 77.77
SI4 47.29 0.98 2.58 0.51 0 0 18.69 -0.48 38.70
SI24 47.29 0.87 15.47 0.69 0 0 20.02 -0.32 45.49
SI40 18.88 0.34 20.43 0.86 0 0 21.20 0.42 32.87
SI55 39.57 0.77 20.85 0.15 0 0 20.72 0.78 49.85
SB40 18.27 0.82 8.71 0.43 0 0 14.07 0.52 26.08
SB55 39.57 0.90 8.77 -0.25 0 0 23.90 0.19 37.83
BL4 51.78 0.95 1.10 0.61 8.13 0.75 20.35 0.84 73.27
BL24 51.78 0.85 6.57 0.57 20.13 0.53 33.16 0.69 81.17
SL40 16.95 0.63 9.53 0.44 29.15 0.55 30.65 0.65 50.80
SL52 25.97 0.15 9.55 -0.02 0 0 29.57 0.83 28.12
SL55 36.70 0.61 9.55 -0.28 0 0 26.87 0.39 30.23
SL62 61.73 0.87 9.60 -0.52 0 0 37.04 0.13 53.40
DL4 77.95 1.00 1.10 -0.65 0 0 0 0 77.37
DL24 75.27 1.00 6.29 -0.62 0 0 0 0 71.97
SI4 43.86 0.96 1.10 0.63 0 0 15.10 0.86 55.99
SI24 43.86 0.90 6.57 0.61 0 0 24.76 0.74 61.78
SI40 17.51 0.77 8.68 0.55 0 0 26.69 0.80 39.52
SI55 36.70 0.86 8.85 -0.40 0 0 20.73 -0.01 27.82
SB40 16.95 0.97 3.70 0.73 0 0 0 0 19.17
SB55 36.70 1.00 3.72 -0.61 0 0 0 0 34.76
"""
PAPER_ROWS = [np.array(line.split()[1:], dtype=float) for line in PAPER.strip().splitlines()]


def random_components(seed, count):
    random = np.random.default_rng(seed)
    shape = (count, len(HEADINGS), len(FREQUENCIES))
    return (random.normal(size=shape) + 1j * random.normal(size=shape)) * 10 ** random.uniform(-2, 2, (count, 1, 1))


def assert_exact_and_independent_of_height(short):
    assert (short.factors * short.rms).sum(axis=0) == pytest.approx(short.total_rms, rel=1e-11)
    assert np.ptp(short.factors, axis=2).max() < 1e-12
    assert np.ptp(short.total_rms, axis=1).min() > 0


def test_the_papers_tables_recombine_within_one_percent():
    assert len(PAPER_ROWS) == 28
    for row in PAPER_ROWS:
        assert LongTermCombination(row[8], row[0:8:2], row[1:8:2]).recombined == pytest.approx(row[8], rel=0.01)


@given(st.integers(0, 2**32), st.integers(1, 6), st.booleans())
def test_the_short_term_identity_is_exact_and_independent_of_wave_height(seed, count, spread):
    components = random_components(seed, count)
    assert_exact_and_independent_of_height(
        short_term_combination(components, KERNEL, HEIGHTS, SPREADING if spread else None)
    )


@given(st.floats(0.1, 10), st.floats(-3, 3))
def test_a_constant_phase_gives_the_cosines_of_the_papers_appendix(size, phase):
    first = random_components(1, 1)[0]
    ratio = size * np.exp(1j * phase)
    short = short_term_combination(np.array([first, ratio * first]), KERNEL, HEIGHTS, SPREADING)
    assert short.factors[0] == pytest.approx(np.cos(np.angle(1 + ratio)), abs=1e-9)
    assert short.factors[1] == pytest.approx(np.cos(np.angle(1 + ratio) - phase), abs=1e-9)


@given(st.integers(0, 2**32), st.floats(1, 10))
def test_the_long_term_stress_is_exceeded_with_the_probability_asked(seed, decades):
    random = np.random.default_rng(seed)
    rms, weights = 10 ** random.uniform(-6, 3, 50), 10 ** random.uniform(-8, 2, 50)
    stress, shares = exceeded_stress(rms, weights, 10**-decades)
    terms = weights / weights.sum() * np.exp(-(stress**2) / (2 * rms**2))
    assert terms.sum() == pytest.approx(10**-decades, rel=1e-9)
    assert shares == pytest.approx(terms * 10**decades, abs=1e-9)


@pytest.mark.parametrize("by_cycles", [True, False])
def test_a_single_sea_has_the_rayleigh_extreme_and_its_own_factors(by_cycles):
    short = short_term_combination(random_components(2, 3), KERNEL, HEIGHTS, SPREADING)
    occurrence = np.zeros(short.total_rms.shape)
    occurrence[4, 1, 1] = 1
    long = long_term_combination(short, occurrence, 1e-4, by_cycles=by_cycles)
    assert long.total == pytest.approx(short.total_rms[4, 1, 1] * np.sqrt(2 * np.log(1e4)))
    assert long.factors == pytest.approx(short.factors[:, 4, 1, 1])
    assert long.recombined == pytest.approx(long.total)


def test_loads_that_cancel_have_no_total_and_no_factors():
    first = random_components(3, 1)[0]
    short = short_term_combination(np.array([first, -first]), KERNEL, HEIGHTS)
    long = long_term_combination(short, np.ones(short.total_rms.shape), 1e-4, by_cycles=True)
    assert (long.total, long.factors.tolist()) == (0, [0, 0])
    assert long.stresses[0] == long.stresses[1] > 0


def submitted(path):
    (assessment,) = (one for one in read_submission(path, open_rulebook()).assessments if one.name == "irs-sfa")
    response, scatter = (
        assessment.inputs[name].column.data[0] for name in ("transfer_functions", "environment.scatter")
    )
    return response.blocks[0], scatter


def brute_force(components, block, scatter, speed, by_cycles):
    """Equations (10) to (16) on a fine grid, for evenly spaced headings: the stresses, their factors and the total."""
    omega = np.linspace(block.frequencies[0], block.frequencies[-1], 4001)
    b = (2 * np.pi / scatter.periods[:, None]) ** 4 / np.pi
    spectrum = b / 4 * omega**-5 * np.exp(-b * omega**-4)
    encounter = omega - omega**2 * speed * np.cos(block.headings[:, None]) / 9.81
    spread = np.maximum(np.cos(block.headings[:, None] - block.headings), 0) ** 2

    def moment(left, right, order):
        product = np.array([np.interp(omega, block.frequencies, row) for row in (left * right.conj()).real])
        by_heading = np.trapezoid((product * encounter**order)[:, None] * spectrum, omega)
        return (spread @ by_heading / spread.sum(axis=1)[:, None])[:, None] * scatter.heights[:, None] ** 2

    def level(stress):
        m0 = moment(stress, stress, 0)
        weights = scatter.probabilities * (np.sqrt(moment(stress, stress, 2) / m0) if by_cycles else np.ones_like(m0))
        weights /= weights.sum()
        x = brentq(lambda x: (weights * np.exp(-(x**2) / (2 * m0))).sum() - 1e-4, 0, 1e4)
        return x, 1e4 * weights * np.exp(-(x**2) / (2 * m0)), m0

    total = components.sum(axis=0)
    x, shares, m0 = level(total)
    factors = [(shares * moment(total, one, 0) / np.sqrt(m0 * moment(one, one, 0))).sum() for one in components]
    return [level(one)[0] for one in components], factors, x


@pytest.mark.parametrize("detail", [0, 1])
def test_real_hydrostar_loads(detail):
    block, scatter = submitted(outside("cases", "irs-sfa-hydrostar"))
    combination = combine_loads(block, detail, scatter, 5.0, 9.81, 2, 1e-4)
    assert combination.loads == ["vbm_mid", "vbm_aft", "shear_aft"]
    assert_exact_and_independent_of_height(combination.short)
    components = block.factors[detail, :, None, None] * block.values / 1e6
    for by_cycles in (True, False):
        long = combination.long_term(by_cycles=by_cycles)
        stresses, factors, total = brute_force(components, block, scatter, 5.0, by_cycles)
        assert [*long.stresses, *long.factors, long.total] == pytest.approx([*stresses, *factors, total], rel=1e-4)
        assert long.recombined == pytest.approx(long.total, rel=0.01)


def load_tables(record):
    return {(one.detail, one.condition): one for one in record.exhibits if one.topic == "load_combination"}


def test_the_record_names_the_load_that_drives_each_governing_detail(tmp_path):
    path = copy_example("csr-ot", tmp_path)
    tables = load_tables(hullrule.check(path))
    assert set(tables) == {
        (detail, condition) for detail in ("DL8", "SL34", "HK1") for condition in ("full", "ballast")
    }
    assert tables["DL8", "full"].title.startswith("Driving load: vertical_moment.")
    assert [row[0] for row in tables["DL8", "full"].rows] == [
        "vertical_moment",
        "horizontal_moment",
        "Sum",
        "Total stress",
    ]

    block, scatter = submitted(path)
    components = np.array([0.004375, 0.01, 725])[:, None, None] * block.values / 1e6
    rows = {row[0]: row for row in tables["SL34", "full"].rows}
    assert tables["SL34", "full"].title.startswith("Driving load: side_pressure.")
    for by_cycles, column in ((True, 1), (False, 4)):
        stresses, factors, total = brute_force(components, block, scatter, 11.25 * 1852 / 3600, by_cycles)
        assert [float(rows[load][column]) for load in block.load_ids] == pytest.approx(stresses, abs=0.01)
        assert [float(rows[load][column + 1]) for load in block.load_ids] == pytest.approx(factors, abs=0.001)
        assert float(rows["Total stress"][column]) == pytest.approx(total, abs=0.01)


def test_a_load_given_at_several_sections_is_one_load(tmp_path):
    block, scatter = submitted(copy_example("csr-ot", tmp_path))
    merged = type(block)(**vars(block) | {"load_ids": ("moment", "moment", "pressure")})
    apart, together = (combine_loads(one, 1, scatter, 5.0, 9.81, 2, 1e-4) for one in (block, merged))
    assert together.loads == ["moment", "pressure"]
    assert together.short.total_rms == pytest.approx(apart.short.total_rms)
    assert together.short.factors[1] == pytest.approx(apart.short.factors[2])


def test_a_stress_submitted_whole_has_no_combination():
    record = hullrule.check(CASES / "irs-sfa")
    assert not load_tables(record)
    assert "response_combination" not in record.assessments[0].calculations
