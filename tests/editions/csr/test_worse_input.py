"""Worse input never gives a better verdict, and a statement that the stresses contradict goes to review."""

import random

import pytest

from editions.worse_input import assert_same, assert_worse, judged, seeded, write_submission
from hullrule.starter.examples import copy_example
from support import change, edit

YEAR = 365.25 * 86400
CONDITIONS = ("full", "ballast")
HEIGHTS = {"bottom_shell": (0, 0.5), "side_shell": (2, 20.5), "inner_hull": (6, 20.5), "deck": (21, 21.4)}
COMPONENTS = ("vertical_range", "horizontal_range", "external_range", "internal_range")
UNITS = {"x": "m", "y": "m", "z": "m", "net_thickness": "mm", "attachment_length": "mm", "edge_clearance": "mm"}
UNITS |= dict.fromkeys((*COMPONENTS, "static_stress", "yield_strength"), "MPa")


def random_longitudinals(seed):
    """One of each type of connection that has two locations. Lengths are in UNITS."""
    rng = random.Random(seed)
    details = {}
    for kind in range(1, 32):
        member = rng.choice(list(HEIGHTS))
        details[f"L{kind}"] = {
            "member": member,
            "y": rng.uniform(1, 21),
            "z": rng.uniform(*HEIGHTS[member]),
            "net_thickness": rng.uniform(12, 30),
            "connection_type": kind,
            "point": rng.choice("AB"),
            "profile": rng.choice(["tee", "angle", "bulb", "flat_bar"]),
            "attachment_length": rng.choice([120, 150, 200]),
            "edge_clearance": rng.choice([5, 8, 12]),
            "axial_load": rng.choice(["yes", "no"]),
            "static_stress": rng.uniform(-100, 100),
        } | {component: rng.uniform(10, 120) for component in COMPONENTS}
    return details


def with_units(values):
    return {
        key: f"{value} {UNITS[key]}" if key in UNITS else value for key, value in values.items() if value is not None
    }


def judge(folder, details, knuckles=(), **inputs):
    stress_keys = (*COMPONENTS, "static_stress")
    stresses = [
        {"detail": name, "condition": condition} | with_units({key: detail.get(key) for key in stress_keys})
        for name, detail in details.items()
        for condition in CONDITIONS
        if detail["member"] != "hopper_knuckle"
    ]
    ship = {"name": "Synthetic", "type": "oil_tanker", "csr": "yes", "contract_date": "2011-05-16"}
    ship |= {"length": "240 m", "breadth": "44 m", "depth": "21 m", "design_life": "25 year"}
    tables = {"longitudinal_stresses": stresses, "knuckle_stresses": list(knuckles)}
    submission = {
        "format": 1,
        "ship": ship,
        "loading_conditions": [
            {"id": "full", "kind": "full_load", "draught": "13.6 m"},
            {"id": "ballast", "kind": "ballast", "draught": "7.2 m"},
        ],
        "details": [
            {"id": name, "zone": "M", "yield_strength": "315 MPa"}
            | with_units({key: value for key, value in detail.items() if key not in stress_keys})
            for name, detail in details.items()
        ],
        "assessments": {"csr-ot": {key: rows for key, rows in tables.items() if rows} | inputs},
    }
    return judged(write_submission(folder, submission))


WORSE = {
    "higher ranges": lambda detail: {component: 1.2 * detail[component] for component in COMPONENTS},
    "higher mean": lambda detail: {"static_stress": detail["static_stress"] + 30},
    "no mean stress": lambda detail: {"static_stress": None},
    "thicker plate": lambda detail: {"net_thickness": detail["net_thickness"] + 5},
    "longer attachment": lambda detail: {"attachment_length": detail["attachment_length"] + 20},
    "less clearance": lambda detail: {"edge_clearance": detail["edge_clearance"] - 3},
    "flat bar": lambda detail: {"profile": "flat_bar"},
    "no axial load": lambda detail: {"axial_load": "no"},
}


@pytest.mark.parametrize("worse", WORSE)
def test_a_worse_longitudinal_lasts_no_longer(worse, tmp_path):
    details = random_longitudinals(worse)
    changed = {name: detail | WORSE[worse](detail) for name, detail in details.items()}
    assert_worse(judge(tmp_path, details), judge(tmp_path, changed))


@seeded(4)
def test_either_location_of_a_connection_gives_the_same_life(seed, tmp_path):
    details = random_longitudinals(seed)
    at_a, at_b = (judge(tmp_path, {name: row | {"point": point} for name, row in details.items()}) for point in "AB")
    assert len(at_a.lives) == 31
    assert_same(at_a, at_b)


SIDE = {"member": "side_shell", "x": 120, "z": 11.4, "net_thickness": 15, "connection_type": 3, "point": "A"}
SIDE |= {"profile": "tee", "attachment_length": 280} | dict(zip(COMPONENTS, (24, 41, 92, 40), strict=True))


@pytest.mark.parametrize(
    ("other", "is_paired"),
    [
        ({"x": 120.4, "external_range": 60}, True),
        ({"x": 124}, False),
        ({"z": 12.2}, False),
        ({"connection_type": 11}, False),
        ({"vertical_range": 12}, False),
        ({"point": "A"}, False),
    ],
)
def test_a_location_keeps_its_class_only_if_the_other_has_its_own_row(tmp_path, other, is_paired):
    """Type 3 is of class F at A, and F2 at B."""
    stated = SIDE | {"connection_type": None, "point": None}
    details = {"A": SIDE, "B": SIDE | {"point": "B"} | other}
    lives = judge(tmp_path, details | {curve: stated | {"sn_curve": curve} for curve in ("F", "F2")}).lives
    assert lives["A"] == lives["F" if is_paired else "F2"]


def test_the_other_location_needs_no_further_input(tmp_path):
    """Notes 1 and 2 do not reach location B of type 26. At A, class F falls to F2 if nothing shows that it need not."""
    row = SIDE | {"connection_type": 26, "point": "B"}
    lives = judge(tmp_path, {"full": row, "bare": row | {"profile": None, "attachment_length": None}}).lives
    assert lives["bare"] == lives["full"]


def test_a_deck_connection_with_a_soft_heel_fails_at_its_toe(tmp_path):
    """Note 4 raises location B of type 2 to class F on deck. Location A stays F2."""
    copy_example("csr-ot", tmp_path)
    change(tmp_path, lambda data: data["assessments"].pop("irs-sfa"))
    assert "life_reaches_design_life" not in judged(tmp_path).blocking["DL8"]
    edit(tmp_path / "details.csv", "14,315,4,B,angle", "14,315,2,B,angle")
    judgement = judged(tmp_path)
    assert judgement.lives["DL8"] / YEAR == pytest.approx(16.97, rel=1e-3)
    assert judgement.decision == "non_compliant"
    assert [name for name, rules in judgement.blocking.items() if "life_reaches_design_life" in rules] == ["DL8"]


@pytest.mark.parametrize("point", "AB")
def test_axial_load_is_doubted_where_pressure_gives_the_stress(tmp_path, point):
    claimed = SIDE | {"connection_type": 26, "point": point, "axial_load": "yes"}
    details = {"pressure": claimed, "girder": claimed | {"z": 17, "vertical_range": 110, "external_range": 10}}
    blocking = judge(tmp_path, details).blocking
    assert [name for name in details if "stresses_bear_out_axial_load" in blocking[name]] == ["pressure"]


@pytest.mark.parametrize(
    ("height", "z", "external", "expected"),
    [
        ("3 m", 13.7, 92, set()),
        ("3 m", 17, 0, set()),
        ("3 m", 15, 0, {"wetted_zone_has_wave_pressure"}),
        (None, 13.7, 0, {"wetted_zone_has_wave_pressure"}),
        ("1.5 m", 16, 40, {"dry_side_has_no_wave_pressure"}),
        ("0 m", 13.7, 92, {"dry_side_has_no_wave_pressure", "wetted_height_is_credible"}),
    ],
)
def test_the_wetted_zone_must_agree_with_the_wave_pressure(tmp_path, height, z, external, expected):
    inputs = {"wetted_height": height} if height else {}
    rules = judge(tmp_path, {"side": SIDE | {"z": z, "external_range": external}}, **inputs).blocking["side"]
    assert {rule for rule in rules if "wetted" in rule or "dry" in rule} == expected


def test_the_simplified_mean_stress_is_full_tension_when_loaded_and_full_compression_in_ballast(tmp_path):
    full = {"external_range_1": "230 MPa", "external_range_2": "60 MPa", "internal_range": "100 MPa"}
    means = {"bare": (None, None), "same": (300, -300), "tension": (300, 300), "partly": (300, None)}
    knuckles = [
        {"detail": name, "condition": condition} | ranges | with_units({"static_stress": mean})
        for name, pair in means.items()
        for condition, ranges, mean in zip(CONDITIONS, (full, {"stress_range": "150 MPa"}), pair, strict=True)
    ]
    details = {name: {"member": "hopper_knuckle", "net_thickness": 20} for name in means}
    plain = judge(tmp_path, details, knuckles, knuckle_model="fatigue").lives
    simplified = judge(tmp_path, details, knuckles, knuckle_model="fatigue", simplified_mean_stress="yes").lives
    assert plain["bare"] == plain["tension"] < plain["same"]
    assert simplified == pytest.approx(plain | {"bare": plain["same"]})
