import os
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
import rainflow
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import hilbert

import hullrule
from hullrule.numerics import dominance
from hullrule.numerics.filtering import LowPass, Sampling
from hullrule.numerics.nodal_forces import nodal_forces, torsional_moment
from hullrule.numerics.rainflow import count_cycles, miner_sum
from hullrule.numerics.sn_curves import SnCurve


def test_the_example_of_astm_e1049():
    cycles, totals = count_cycles([-2, 1, -3, 5, -1, 3, -4, 4, -2]), Counter()
    for size, count in zip(cycles.ranges, cycles.counts, strict=True):
        totals[size] += count
    assert totals == {3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5}


def assert_counts_like_the_package(series):
    ours = count_cycles(series)
    # The package gives a flat series one half cycle of no range.
    theirs = [cycle[:3] for cycle in rainflow.extract_cycles(series) if cycle[0]]
    assert list(zip(ours.ranges, ours.means, ours.counts, strict=True)) == theirs


@given(st.lists(st.tuples(st.integers(-4, 4), st.integers(1, 3)), min_size=3, max_size=60))
def test_counting_matches_the_rainflow_package_with_ties_and_plateaus(levels):
    assert_counts_like_the_package([float(level) for level, held in levels for _ in range(held)])


@pytest.mark.parametrize("decimals", [0, 1, 12])
def test_counting_matches_the_rainflow_package_on_a_long_walk(decimals):
    assert_counts_like_the_package(np.random.default_rng(1).normal(size=20_000).cumsum().round(decimals).tolist())


@pytest.mark.parametrize(("series", "ranges"), [([], []), ([1], []), ([2, 2, 2], []), ([1, 4], [3])])
def test_the_shortest_series(series, ranges):
    assert count_cycles(series).ranges.tolist() == ranges


@pytest.mark.parametrize(
    "series", [[np.nan, 1, 2], [0, np.nan, 2, 3], [0, 1, np.nan], [0, np.inf, 1], [[1, 2], [3, 4]]]
)
def test_what_cannot_be_counted_is_refused(series):
    with pytest.raises(ValueError, match="a series"):
        count_cycles(series)


@pytest.mark.parametrize("slope", [3, 3.5, 3.21])
def test_miners_sum_on_both_sides_of_the_knee(slope):
    found = miner_sum(np.array([100.0, 25.0]), np.array([0.5, 1.0]), SnCurve(slope, 1e12, 50, 2))
    assert found == pytest.approx((0.5 * 100**slope + 25**slope / 4) / 1e12, rel=1e-12)


def filtered(values, step):
    low_pass = LowPass(len(values), step, 0.7 * 0.5, 0.9 * 0.5)
    return low_pass.split(values).slow, low_pass.stride


@pytest.mark.parametrize("step", [0.2, 0.025, 0.004])
@pytest.mark.parametrize(("share", "gain"), [(0.1, 1), (0.7, 1), (0.8, 0.5), (0.9, 0), (1, 0), (2.5, 0), (17.9, 0)])
def test_the_filters_gain_and_phase(step, share, gain):
    times = np.arange(0, 600, step)
    wave = np.sin(2 * np.pi * min(share * 0.5, 0.4 / step) * times + 1)
    slow, stride = filtered(wave, step)
    inside = slice(len(slow) // 5, -len(slow) // 5)
    assert np.abs(slow - gain * wave[::stride][: len(slow)])[inside].max() < 0.003


def test_the_filter_recovers_a_rigid_signal_from_under_springing_and_whipping():
    random, times = np.random.default_rng(2), np.arange(0, 1800, 0.025)
    rigid = 40 + sum(
        np.cos(2 * np.pi * hertz * times + random.uniform(0, 6.3)) for hertz in random.uniform(0.05, 0.2, 30)
    )
    envelope = np.abs(hilbert(np.sin(0.02 * times) + np.sin(0.033 * times)))
    slow, stride = filtered(rigid + 2 * envelope * np.sin(2 * np.pi * 0.5 * times), 0.025)
    assert (slow - rigid[::stride][: len(slow)]).std() < 0.01 * rigid.std()
    damages = [miner_sum(one.ranges, one.counts, SnCurve(3, 1)) for one in map(count_cycles, (slow, rigid))]
    assert damages[0] == pytest.approx(damages[1], rel=0.005)


def test_a_densely_sampled_stretch_does_not_hide_a_sparse_one():
    sampling = Sampling.of(np.concatenate([np.arange(0, 10, 0.001), np.arange(10, 1000.1, 1.0)]))
    assert sampling.step < 0.1
    assert sampling.typical_step == pytest.approx(0.99, abs=0.001)
    assert sampling.evenly(2 * sampling.times) == pytest.approx(np.linspace(0, 2000, len(sampling.times)))


SHARES = np.array([0.1, 0.2, 0.4, 0.2 * (1 + 1e-12), 0.1, 0.0])


@pytest.mark.parametrize(
    ("contribution", "top"), [(0.39, [2]), (0.4, [2, 1]), (0.6, [2, 1, 3]), (0.999, [2, 1, 3, 0, 4])]
)
def test_dominant_shares_must_exceed_the_contribution(contribution, top):
    assert dominance.dominant(SHARES, contribution).tolist() == top


@pytest.mark.parametrize(
    ("chosen", "absent"), [([2, 1], []), ([2, 3], []), ([2, 0, 4], [1]), ([1, 3], [2]), ([], [2, 1])]
)
def test_only_a_tie_stands_in_for_a_dominant_sea_state(chosen, absent):
    assert dominance.left_out(SHARES, np.array([2, 1]), np.array(chosen, dtype=int)).tolist() == absent


def test_nodal_forces_on_a_box():
    # The moment about the shear centre is 40 × (6.5 + 2) = 340 = 2 × 7 × 2 + 2 × 13 × 12, and 60 + 340 = 4 × 5 × 20.
    forces = nodal_forces(
        [-20, 20, -20, 20],
        [0, 0, 10, 10],
        horizontal_force=40,
        vertical_force=8,
        torque=60,
        force_height=6.5,
        shear_centre=2,
    )
    assert forces.horizontal == pytest.approx([7, 7, 13, 13])
    assert forces.vertical == pytest.approx([-3, 7, -3, 7])
    assert forces.coefficients == pytest.approx((7, 0.6, 2, 0.25))


def test_nodal_forces_give_back_the_loads_of_any_strip():
    y, z = np.random.default_rng(3).uniform((-20, 0), (25, 30), (50, 2)).T
    forces = nodal_forces(
        y, z, horizontal_force=3e3, vertical_force=-7e3, torque=5e4, force_height=9.4, shear_centre=13
    )
    assert (forces.horizontal.sum(), forces.vertical.sum()) == pytest.approx((3e3, -7e3))
    assert forces.vertical @ y - forces.horizontal @ (z + 13) == pytest.approx(5e4)


def test_nodes_in_one_line_are_refused():
    with pytest.raises(ValueError, match="differ in both"):
        nodal_forces([0, 1], [2, 2], horizontal_force=1, vertical_force=1, torque=1, force_height=1, shear_centre=1)


def test_the_torsional_moment_is_minus_the_integral_of_the_torque():
    assert torsional_moment([0, 10, 30], [0, 2, 6]) == pytest.approx([0, -10, -90])


@pytest.mark.parametrize("step", [0.02, 0.15])
def test_the_filter_measures_what_lies_in_and_above_its_transition(step):
    times = np.arange(0, 1800, step)
    waves = [size * np.sqrt(2) * np.sin(2 * np.pi * hertz * times) for size, hertz in ((50, 0.1), (3, 0.4), (7, 0.5))]
    low_pass = LowPass(len(times), step, 0.35, 0.45, 5)
    parts = low_pass.split(sum(waves))
    assert (parts.transition, parts.vibration) == pytest.approx((3, 7), rel=0.01)
    assert low_pass.split(waves[0] + 0.1 * times).vibration < 0.005 * 50


_COUNT = """
from hullrule.numerics import rainflow_loops
from hullrule.library import count_cycles
print(count_cycles([-2, 1, -3, 5, -1, 3, -4, 4, -2]).ranges.tolist(), rainflow_loops.close_cycles.stats.cache_path)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="the cache folder is not named by the environment")
def test_counting_works_where_no_compiled_code_can_be_stored(tmp_path):
    # A file in the place of each cache folder stops even a superuser from writing there.
    copy = shutil.copytree(
        Path(hullrule.__file__).parent, tmp_path / "hullrule", ignore=shutil.ignore_patterns("__pycache__")
    )
    (blocked := copy / "numerics" / "__pycache__").touch()
    homes = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"), str(blocked))
    done = subprocess.run(
        [sys.executable, "-c", _COUNT], cwd=tmp_path, env=os.environ | homes, capture_output=True, text=True, check=True
    )
    assert done.stdout.strip() == "[3.0, 4.0, 4.0, 8.0, 9.0, 8.0, 6.0] None"
