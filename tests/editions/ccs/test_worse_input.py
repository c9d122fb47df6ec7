"""Worse input never gives a better verdict. Each submission holds several random details, which are all made worse."""

import math
import random

import pytest

from editions.worse_input import assert_no_better, assert_same, assert_worse, judged, seeded, write_submission
from support import CASES, copy_of, edit

SHAPE = 0.94
TOLERANCE = 0.01
"""Twice what the integration allows itself."""
KINDS = ("surface", "surface", "embedded", "through", "edge", "surface")
LOAD_CASES = {"HSM": 1, "FSM": 0.9, "BSR": 0.4}
UNITS = dict.fromkeys(("a", "c", "ligament", "position", "plate_width", "weld_length"), "mm") | {
    "toughness": "MPa*m^0.5"
}


def random_detail(rng, kind):
    """Sizes are in mm, and stresses in MPa at a probability of 1e-8."""
    a = rng.uniform(5, 30) if kind == "through" else rng.uniform(0.6, 3)
    return {
        "type": kind,
        "site": "free_edge" if kind == "edge" else "weld_toe",
        "thickness": rng.uniform(20, 40),
        "a": a,
        "c": rng.uniform(5, 25) if kind in ("surface", "embedded") else None,
        "ligament": rng.uniform(3, 6) if kind == "embedded" else None,
        "plate_width": rng.uniform(600, 1500),
        "weld_length": rng.uniform(25, 60) if kind == "surface" else None,
        "bending_ratio": rng.uniform(0.05, 0.3),
        "toughness": rng.uniform(60, 150),
        "range": rng.uniform(130, 220),
        "mean": rng.uniform(-70, 70),
    }


def random_details(seed, kinds=KINDS):
    rng = random.Random(seed)
    return {f"D{number}": random_detail(rng, kind) for number, kind in enumerate(kinds)}


def judge(folder, details, exceedance=1e-8, cycles=7.04e7, stage="in_service", contract="2024-06-01", cases=LOAD_CASES):
    level = (math.log(exceedance) / math.log(1e-8)) ** (1 / SHAPE)
    load_cases = [
        {"detail": name, "condition": condition, "load_case": case}
        | {
            column: f"{detail['mean'] + shift + sign * share * part * level * detail['range'] / 2} MPa"
            for column, sign in (("stress_1", 1), ("stress_2", -1))
        }
        for name, detail in details.items()
        for condition, shift, part in (("full", 0, 1), ("ballast", -30, detail.get("ballast_share", 1)))
        for case, share in cases.items()
    ]
    cracks = [
        {"detail": name, "type": crack["type"], "bending_ratio": crack["bending_ratio"]}
        | {key: f"{crack[key]} {unit}" for key, unit in UNITS.items() if crack.get(key) is not None}
        for name, detail in details.items()
        for crack in (detail, *detail.get("neighbours", ()))
    ]
    steel = {"exposure": "air", "yield_strength": "355 MPa", "tensile_strength": "490 MPa"}
    assessment = {"method": "equivalent_design_wave", "stage": stage, "cracks": cracks, "load_cases": load_cases}
    assessment |= {"exceedance": exceedance, "total_cycles": cycles, "weibull_shape": SHAPE}
    assessment |= {"critical_locations": list(details)}
    assessment["declarations"] = dict.fromkeys(("design_basis", "materials", "stress_analysis", "flaws"), "Report FA-1")
    ship = {"name": "Synthetic", "type": "oil_tanker", "contract_date": contract, "length": "240 m"}
    submission = {
        "format": 1,
        "ship": ship | {"design_life": "25 year"},
        "loading_conditions": [
            {"id": "full", "kind": "full_load", "fraction": 0.5},
            {"id": "ballast", "kind": "ballast", "fraction": 0.5},
        ],
        "environment": {"scatter": "iacs-rec34-rev1"},
        "details": [
            steel | {"id": name, "crack_site": detail["site"], "thickness": f"{detail['thickness']} mm"}
            for name, detail in details.items()
        ],
        "assessments": {"ccs-ffm": assessment},
    }
    return judged(write_submission(folder, submission))


def scaled(detail, factor, *keys):
    return {key: detail[key] * factor for key in keys if detail[key] is not None}


WORSE = {
    "larger crack": lambda detail, factor: scaled(detail, factor, "a", "c"),
    "deeper crack": lambda detail, factor: scaled(detail, factor, "a"),
    "longer crack": lambda detail, factor: scaled(detail, factor, "c"),
    "nearer the face": lambda detail, factor: scaled(detail, 1 / factor, "ligament"),
    "higher range": lambda detail, factor: scaled(detail, factor, "range"),
    "higher mean": lambda detail, factor: {"mean": detail["mean"] + 100 * (factor - 1)},
    "more bending": lambda detail, factor: scaled(detail, factor, "bending_ratio"),
    "lower toughness": lambda detail, factor: scaled(detail, 1 / factor**2, "toughness"),
    "narrower plate": lambda detail, factor: scaled(detail, 1 / factor**2, "plate_width"),
    "longer weld": lambda detail, factor: scaled(detail, factor, "weld_length"),
    "at a weld": lambda detail, factor: {"site": "weld_toe"},
}


@pytest.mark.parametrize("change", WORSE)
@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(1, 5))])
def test_a_worse_detail_lasts_no_longer(seed, change, tmp_path):
    details, rng = random_details(f"{change} {seed}"), random.Random(seed)
    if change == "more bending":
        # Bending multiplies the mean stress too, so it is worse only in tension. Compression has its own test.
        details = {name: detail | {"mean": abs(detail["mean"])} for name, detail in details.items()}
    worse = {name: detail | WORSE[change](detail, rng.uniform(1.2, 1.6)) for name, detail in details.items()}
    before, after = judge(tmp_path, details), judge(tmp_path, worse)
    # As printed, Mk steps down a little where the weld becomes longer than twice the thickness.
    assert_no_better(before, after, 0.02 if change == "longer weld" else TOLERANCE)
    assert after.lives != before.lives


@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(1, 3))])
def test_a_further_flaw_gives_no_longer_life(seed, tmp_path):
    """The neighbour is of the same type, and often near enough to merge."""
    rng = random.Random(seed)
    details = {name: row | {"position": 0} for name, row in random_details(seed, ["surface", "embedded"] * 3).items()}
    crowded = {}
    for name, detail in details.items():
        neighbour = random_detail(rng, detail["type"]) | {"position": rng.uniform(0, 25)}
        crowded[name] = detail | {"neighbours": [neighbour]}
    assert_worse(judge(tmp_path, details), judge(tmp_path, crowded), TOLERANCE)


def test_a_larger_response_gives_a_shorter_life_by_the_spectral_method(tmp_path):
    folder = copy_of(CASES / "ccs-ffm-encounter", tmp_path)
    before = judged(folder)
    edit(folder / "submission.yaml", "amplitude_per_amplitude", "amplitude_per_height")
    assert_worse(before, judged(folder), TOLERANCE)


def test_more_cycles_give_no_longer_life(tmp_path):
    details = random_details("cycles")
    assert_worse(judge(tmp_path, details), judge(tmp_path, details, cycles=1e8), TOLERANCE)


@seeded(2)
def test_one_loading_gives_one_verdict_at_any_probability(seed, tmp_path):
    """The highest load case stress governs failure here, since the two conditions' ranges are pooled."""
    details = {
        name: detail | {"range": 2.2 * detail["range"], "ballast_share": 0.3}
        for name, detail in random_details(seed).items()
    }
    level = 10 ** -random.Random(seed).uniform(2, 5)
    assert_same(judge(tmp_path, details), judge(tmp_path, details, exceedance=level), TOLERANCE)


@seeded(2)
def test_a_through_crack_never_passes_for_the_surface_crack_within_it(seed, tmp_path):
    details = random_details(seed, ["surface"] * 4)
    for name, depth, site in zip(details, (0.3, 0.6, 0.95, 0.95), ["weld_toe"] * 3 + ["free_edge"], strict=True):
        a = depth * details[name]["thickness"]
        details[name] |= {"a": a, "c": 2 * a, "site": site, "range": 0.5 * details[name]["range"]}
    through = {
        name: detail | {"type": "through", "a": detail["c"], "c": None, "weld_length": None}
        for name, detail in details.items()
    }
    before, after = judge(tmp_path, details), judge(tmp_path, through)
    assert any("life_reaches_design_life" in rules for rules in before.blocking.values())
    assert all("crack_is_not_through" in rules for rules in after.blocking.values())


TOE = {"type": "surface", "site": "weld_toe", "thickness": 26, "a": 0.5, "c": 5, "ligament": None, "plate_width": 900}
TOE |= {"weld_length": 28, "bending_ratio": 0, "toughness": 120, "range": 125, "mean": 30}


def test_residual_stress_opens_any_crack_at_a_weld_in_compression(tmp_path):
    surface = TOE | {"a": 13, "c": 50, "range": 140, "mean": -45}
    through = surface | {"type": "through", "a": 50, "c": None, "weld_length": None}
    embedded = surface | {"type": "embedded", "a": 6.5, "ligament": 2, "weld_length": None}
    details = {"surface": surface, "through": through, "embedded": embedded, "plain": through | {"site": "free_edge"}}
    blocking = judge(tmp_path, details).blocking
    assert [name for name in details if "life_reaches_design_life" in blocking[name]] == list(details)[:3]


def test_a_crack_that_lasts_only_by_bending_in_compression_goes_to_review(tmp_path):
    flat = TOE | {"thickness": 40, "a": 5, "c": 40, "weld_length": 58, "range": 200, "mean": -70}
    judgement = judge(tmp_path, {"flat": flat, "bent": flat | {"bending_ratio": 1}})
    assert judgement.blocking == {"flat": {"life_reaches_design_life"}, "bent": {"life_does_not_rest_on_bending"}}


def test_a_crack_that_cannot_grow_is_not_doubted_for_its_bending(tmp_path):
    edge = TOE | {"type": "edge", "site": "free_edge", "a": 2, "c": None, "weld_length": None}
    blocking = judge(tmp_path, {"D": edge | {"mean": -90, "bending_ratio": 0.1}}).blocking
    assert "life_does_not_rest_on_bending" not in blocking["D"]


def test_a_weld_in_service_needs_its_toe_crack(tmp_path):
    pore = TOE | {"type": "embedded", "c": 0.5, "ligament": 12, "weld_length": None}
    blocking = judge(tmp_path, {"weld": pore, "edge": pore | {"site": "free_edge"}}).blocking
    assert all("crack_suits_site" in rules for rules in blocking.values())


def test_a_flaw_shorter_than_the_default_is_doubted_only_if_it_lasts_longer(tmp_path):
    judgement = judge(tmp_path, {"default": TOE, "deep": TOE | {"a": 3, "c": 4}, "round": TOE | {"a": 1, "c": 1.5}})
    assert judgement.lives["deep"] < judgement.lives["default"] < judgement.lives["round"]
    assert judgement.blocking == {"default": set(), "deep": set(), "round": {"crack_is_not_below_default"}}


@pytest.mark.parametrize(("stage", "rules"), [("in_service", set()), ("new", {"edition_is_in_force"})])
def test_only_a_new_ship_needs_a_contract_under_the_guidelines(tmp_path, stage, rules):
    assert judge(tmp_path, {"D": TOE}, stage=stage, contract="2012-02-01").blocking["D"] == rules


@pytest.mark.parametrize(
    ("cases", "rules"),
    [
        ({"BSR": 1}, {"head_sea_is_included", "several_waves_are_compared"}),
        ({"bsr-1p": 1, "Following sea": 0.9}, {"head_sea_is_included"}),
        ({"LC1": 1}, {"several_waves_are_compared"}),
        ({"LC1": 1, "LC2": 0.9}, set()),
        ({"full_hsm1": 1, "OST": 0.9}, set()),
    ],
)
def test_design_waves_that_are_left_out_go_to_review(tmp_path, cases, rules):
    assert judge(tmp_path, {"D": TOE}, cases=cases).blocking["D"] == rules
