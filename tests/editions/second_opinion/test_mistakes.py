"""Each mistake in the level or the shape of a load or stress gives a finding that names its cause."""

import math

import numpy as np
import pytest

from editions.second_opinion.altered_ships import LOADS, messages, scale, scale_loads, ship, without_columns
from support import change, edit


def test_loads_in_tonnes_taken_for_kilonewtons(example_folder):
    scale((folder := example_folder("irs-sfa")) / "stress_factors.csv", 1.3, "MPa")
    scale_loads(folder, 1 / 9.81)
    doubt = messages(folder)["loads_reach_reference"]
    assert all(f"{load} in full" in doubt for load in LOADS)
    assert "vertical_moment in full (0.11)" in doubt


def test_one_load_in_pascals_for_kilopascals(example_folder):
    edit((folder := example_folder("irs-sfa")) / "side_pressure.csv", "kPa/m", "Pa/m")
    doubt = messages(folder)["loads_reach_reference"]
    assert "side_pressure" in doubt
    assert "moment" not in doubt


def test_a_side_pressure_halved_near_the_waterline(tmp_path):
    scale((folder := ship("aframax", tmp_path)) / "side_pressure.csv", 0.5, "amplitude")
    assert "side_pressure in full" in messages(folder)["loads_reach_reference"]


def test_a_springing_ships_vertical_moment_a_thousand_times_too_small(example_folder):
    for file in (folder := example_folder("kr-spr1")).glob("loads/vertical_moment_*.csv"):
        scale(file, 0.001, "real|imag")
    doubt = messages(folder)["loads_reach_reference"]
    assert "vertical_moment at x = 175 m in design" in doubt
    assert "horizontal" not in doubt


@pytest.mark.slow
def test_time_series_far_below_their_transfer_function(example_folder):
    for file in (folder := example_folder("kr-spr2")).glob("series/*.npy"):
        np.save(file, np.load(file) * np.float32([1, 0.2]))
    doubts = messages(folder)
    assert "too low" in doubts["girder_stress_reaches_prediction"]
    assert "loads_reach_reference" not in doubts


def test_csr_amplitudes_for_ranges(example_folder):
    folder = example_folder("csr-ot")
    for table in ("longitudinals", "knuckles", "first_elements", "second_elements"):
        scale(folder / f"{table}.csv", 1.25 * 0.5, "range")
    assert "amplitudes in place of ranges" in messages(folder)["girder_stress_reaches_prediction"]


def test_design_wave_stresses_in_kilograms_per_square_millimetre(example_folder):
    scale((folder := example_folder("ccs-ffm")) / "load_cases.csv", 1 / 9.81, "stress")
    assert {"girder_stress_reaches_prediction", "stress_reaches_prediction"} <= set(messages(folder))


def test_one_detail_far_below_its_peers_though_its_place_is_unknown(tmp_path):
    without_columns((folder := ship("capesize", tmp_path)) / "details.csv", r"^[xyz] ")
    scale(folder / "stress_factors.csv", 0.1, "MPa", detail="KNUCKLE-P")
    assert set(messages(folder)) == {"stress_is_near_peers"}


def test_high_loads_are_only_an_advisory(tmp_path):
    scale((folder := ship("lng", tmp_path)) / "vertical_moment.csv", 2, "amplitude")
    scale(folder / "stress_factors.csv", 0.5, "vertical")
    assert messages(folder) == {}
    assert "vertical_moment" in messages(folder, "advisory")["loads_are_not_excessive"]


@pytest.mark.parametrize(
    ("factor", "rule"),
    [(1 / (2 * math.pi), "loads_have_usual_distribution"), (1.4, "vertical_moment_peaks_near_length")],
)
def test_frequencies_of_another_kind(factor, rule, tmp_path):
    folder = ship("lng", tmp_path)
    for load in LOADS:
        scale(folder / f"{load}.csv", factor, "frequency")
    assert "frequencies" in messages(folder)[rule]


def test_the_two_moments_exchanged(tmp_path):
    folder = ship("aframax", tmp_path)
    vertical, horizontal = (folder / f"{load}.csv" for load in LOADS[:2])
    contents = vertical.read_bytes(), horizontal.read_bytes()
    horizontal.write_bytes(contents[0])
    vertical.write_bytes(contents[1])
    doubts = messages(folder)
    assert "vertical_moment" in doubts["vertical_moment_acts_in_head_seas"]
    assert "horizontal_moment" in doubts["lateral_loads_vanish_in_head_seas"]


def test_without_the_breadth_nothing_more_is_missing(tmp_path):
    change(folder := ship("lng", tmp_path), lambda data: [data["ship"].pop(key) for key in ("breadth", "depth")])
    assert messages(folder) == {}
