"""Ships with computed loads pass the second opinion, and are doubted when their loads or stresses are halved."""

import pytest

from editions.second_opinion.altered_ships import (
    LOADS,
    messages,
    scale,
    scale_loads,
    ship,
    state_section,
    without_columns,
)
from support import change

PANEL_OVER_STRIP = {"aframax": (0.91, 0.77), "capesize": (0.90, 0.79), "s175": (0.87, 0.85), "lng": (0.83, 0.79)}
"""The vertical moment by a 3-D panel program (Capytaine) over that by strip theory, in full load and in ballast."""
LEVELS = {
    "aframax": (0.298, 0.336),
    "capesize": (0.301, 0.319),
    "s175": (0.304, 0.266),
    "lng": (0.332, 0.330),
}
"""The vertical moment at 1e-2 over the mean UR S11 moment, by a separate program."""
each_ship = pytest.mark.parametrize(
    "name", ["aframax", "s175", *(pytest.param(name, marks=pytest.mark.slow) for name in ("capesize", "lng"))]
)


def to_panel_level(folder, name):
    for condition, factor in zip(("full", "ballast"), PANEL_OVER_STRIP[name], strict=True):
        scale(folder / "vertical_moment.csv", factor, "amplitude", condition=condition)


@each_ship
def test_a_sound_ship_is_compliant_and_its_moment_is_that_of_a_separate_program(name, tmp_path, check):
    state_section(folder := ship(name, tmp_path))
    record = check(folder)
    moments = [load for load in record.assessments[0].second_opinion.loads if load.kind == "vertical_moment"]
    assert record.exit_code == 0
    assert [0.3 * load.ratio for load in moments] == pytest.approx(LEVELS[name], rel=0.01)


@each_ship
def test_it_passes_at_the_level_of_a_panel_program_with_or_without_positions_and_section(name, tmp_path):
    to_panel_level(folder := ship(name, tmp_path), name)
    assert messages(folder) == {}
    state_section(folder)
    assert messages(folder) == {}
    without_columns(folder / "details.csv", r"^[xyz] ")
    assert messages(folder) == {}


@each_ship
def test_halved_loads_are_each_named(name, tmp_path):
    scale_loads(folder := ship(name, tmp_path), 0.5)
    doubts = messages(folder)
    assert all(load in doubts["loads_reach_reference"] for load in LOADS[:2])
    assert "Only a reviewer" in doubts["loads_reach_reference"]


@each_ship
def test_halved_stress_factors_show_in_the_life_and_with_the_section_in_the_stress(name, tmp_path):
    scale((folder := ship(name, tmp_path)) / "stress_factors.csv", 0.5, "MPa")
    assert set(messages(folder)) == {"governing_life_is_credible"}
    state_section(folder)
    assert "stress_reaches_prediction" in messages(folder)


@pytest.mark.parametrize(
    ("name", "length"),
    [("s175", 100), ("lng", 130), ("s175", 400), pytest.param("aframax", 380, marks=pytest.mark.slow)],
)
def test_a_ship_scaled_by_froudes_law_passes_and_is_doubted_when_halved(name, length, tmp_path):
    to_panel_level(folder := ship(name, tmp_path), name)
    size = length / {"s175": 175, "lng": 280, "aframax": 246}[name]

    def resize(data):
        lengths = [(data["ship"], key) for key in ("length", "breadth", "depth")]
        for owner, key in [*lengths, *((condition, "draught") for condition in data["loading_conditions"])]:
            owner[key] = f"{float(owner[key].split()[0]) * size} m"

    change(folder, resize)
    scale(folder / "details.csv", size, r"^[xyz] ")
    scale(folder / "stress_factors.csv", size**-4, "moment")
    scale(folder / "stress_factors.csv", 1 / size, "pressure")
    for load in LOADS:
        scale(folder / f"{load}.csv", size**-0.5, "frequency")
        scale(folder / f"{load}.csv", size**3 if "moment" in load else 1, "amplitude")
    assert not [rule for rule in messages(folder) if "reference" in rule or "prediction" in rule or "peers" in rule]
    scale_loads(folder, 0.5)
    assert "vertical_moment" in messages(folder)["loads_reach_reference"]


def test_a_long_life_in_a_mild_sea_is_not_doubted_but_low_loads_there_are(tmp_path):
    folder = ship("lng", tmp_path)
    cells = [f"{hs},{tz},{count}" for hs, count in ((1, 4), (2, 4), (3, 2), (4, 1)) for tz in (6, 8, 10)]
    (folder / "mild.csv").write_text("\n".join(["hs [m],tz [s],count", *cells]) + "\n", encoding="utf-8")
    change(folder, lambda data: data["environment"].update(scatter="mild.csv", service="elsewhere"))
    assert not {"governing_life_is_credible", "loads_reach_reference"} & set(messages(folder))
    scale_loads(folder, 0.5)
    assert {"governing_life_is_credible", "loads_reach_reference"} <= set(messages(folder))


def test_loads_at_a_quarter_of_the_length_may_be_low_but_not_by_two_pi(tmp_path):
    folder = ship("capesize", tmp_path)
    scale(folder / "details.csv", 0.5, r"^x ")
    for load in LOADS[:2]:
        scale(folder / f"{load}.csv", 0.625 * 0.4, "amplitude")
        scale(folder / "stress_factors.csv", 2, load)
    assert "loads_reach_reference" not in messages(folder)
    scale(folder / "vertical_moment.csv", 1 / 0.4 / 6.28, "amplitude")
    assert "vertical_moment" in messages(folder)["loads_reach_reference"]
