"""The csr-ot edition from files to findings: lives, tables, and what it does with absent or contradictory inputs."""

import math

import numpy as np
import pytest
from scipy.integrate import quad

import hullrule
from hullrule.assess import open_rulebook
from hullrule.starter.examples import copy_example
from support import CASES, assert_matches_expected, change, copy_of, edit, findings, refusal, result, results, statuses

CASE = CASES / "csr-ot"


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return hullrule.check(copy_example("csr-ot", tmp_path_factory.mktemp("example")))


@pytest.fixture
def case(tmp_path):
    return copy_of(CASE, tmp_path)


def test_the_reference_case_matches():
    record = assert_matches_expected(CASE)
    failing = findings(record, rule="life_reaches_design_life", status="fail")
    assert [row["subject"] for row in failing] == ["SL25", "DL4", "HK2"]
    assert {row["subject"]: row["status"] for row in findings(record, clause="KC 643") if row["value"]} == {
        "HK1": "pass",
        "HK2": "fail",
    }
    assert result(record, "HK1", "unground_life") == pytest.approx(25 / 1.25063, rel=1e-5)
    assert not findings(record, status="error")


def test_the_example_complies_and_also_earns_the_spectral_notation(example):
    decisions = [(one.assessment, one.decision, one.notation) for one in example.decisions]
    assert decisions == [("csr-ot", "compliant", None), ("irs-sfa", "compliant", "SFA (25)")]


def miner_damage(stress_range, shape, constant, knee):
    """Half of 25 years on a 240 m ship, by integrating the Weibull density over the two-slope curve."""
    scale = stress_range / math.log(1e4) ** (1 / shape)

    def density(s):
        return shape / scale * (s / scale) ** (shape - 1) * math.exp(-((s / scale) ** shape))

    below = quad(lambda s: density(s) * s**5 / (constant * knee**2), 0, knee)[0]
    above = quad(lambda s: density(s) * s**3 / constant, knee, 60 * scale)[0]
    return 0.5 * 0.85 * 0.788e9 / (4 * math.log10(240)) * (below + above)


SHAPE = 1.1 - 0.35 * 140 / 300
D, E, F = (1.52e12, 53.4), (1.04e12, 47.0), (0.63e12, 39.8)


def test_a_side_longitudinal_in_the_forward_transition(example):
    """Full load, above D/2, two fifths of the way from zone M to zone F, and wholly in tension."""
    r = 11.4 / 21
    midship = np.array([1.77 * r - 0.84, -0.05 * r + 0.57, -1.20 * r + 1.59])
    forward = np.array([4.00 * r - 2.60, 0.02 * r + 0.05, 1.0])
    stress = 1.06 * (0.6 * midship + 0.4 * forward) @ [12, 19, 98]
    expected = miner_damage(stress, 1.1 * SHAPE, *F)
    assert result(example, "SL34F", "damage", condition="full") == pytest.approx(expected, rel=1e-6)


def test_a_centreline_longitudinal_in_the_aft_zone(example):
    """Full load, above D/2, partly in compression; F2 gains a class."""
    r = 12.5 / 21
    stress = 1.06 * ((1.30 * r - 0.60) * 22 + (-0.56 * r + 1.30) * 62)
    reduced = (-10 + stress / 2) - 0.6 * (-10 - stress / 2)
    expected = miner_damage(reduced, (1.1 - 0.1 * 2 / 10.5) * SHAPE, *F)
    assert result(example, "CL12", "damage", condition="full") == pytest.approx(expected, rel=1e-6)


def test_a_hopper_longitudinal_with_no_web_stiffener(example):
    """Ballast: the rows of the inner hull, and class E by note 7."""
    r = 3.5 / 21
    stress = 1.06 * ((-1.70 * r + 1.15) * 70 + (-0.90 * r + 0.70) * 21 + (1.04 * r + 0.45) * 47)
    reduced = (-35 + stress / 2) - 0.6 * (-35 - stress / 2)
    expected = miner_damage(reduced, 1.1 * SHAPE, *E)
    assert result(example, "HL2", "damage", condition="ballast") == pytest.approx(expected, rel=1e-6)


def test_a_ground_knuckle_from_its_two_elements(example):
    """The hot spot lies 20 + 12 mm from the intersection, between centroids at 12 and 36 mm."""
    near, far, tank, ballast, mean = (
        np.interp(32, [12, 36], pair) for pair in [(338, 248), (102, 78), (150, 114), (131, 95), (-38, -26)]
    )
    full = 0.85 * (near + 0.25 * far) - 0.3 * tank
    reduced = (mean + ballast / 2) - 0.6 * (mean - ballast / 2)
    damage = sum(miner_damage(stress * (24 / 22) ** 0.25, SHAPE, *D) for stress in (full, reduced))
    assert result(example, "HK1", "damage", assessment="csr-ot") == pytest.approx(damage, rel=1e-6)
    assert result(example, "HK1", "fatigue_life", assessment="csr-ot") == pytest.approx(2 * 25 / damage, rel=1e-6)


def test_the_combination_factors_are_continuous_at_half_depth():
    """The printed tables have this property, so a coefficient in the wrong row or column would break it."""
    table = open_rulebook().select("csr-ot", None, None).definitions["combination"].columns
    keys = list(zip(table["zone"], table["loading"], table["location"], strict=True))
    at_half = np.array([table[f"a{i}"] / 2 + table[f"b{i}"] for i in "1234"]).T
    pairs = [
        (at, keys.index((*key[:2], key[2].replace("_low", "_high")))) for at, key in enumerate(keys) if "_low" in key[2]
    ]
    assert len(pairs) == 24
    for low, high in pairs:
        assert at_half[low] == pytest.approx(at_half[high], abs=1e-12), keys[low]


@pytest.mark.parametrize(
    ("file", "old", "new", "detail", "named"),
    [
        (
            "longitudinals.csv",
            "BL4,ballast,107.5,5.5,21.4,40.6,-85\n",
            "",
            "BL4",
            "vertical_range in longitudinal_stresses",
        ),
        ("knuckles.csv", ",102.8,", ",,", "HK1", "stress_range in knuckle_stresses"),
        ("details.csv", "bulb,150,6", "bulb,150,", "SL25", "edge_clearance in details"),
        ("details.csv", "BL4,bottom_shell,M", "BL4,bottom_shell,AT", "BL4", "zone_m_start"),
        ("details.csv", "BL4,bottom_shell", "BL4,", "BL4", "member in details"),
        ("submission.yaml", "    knuckle_model: fatigue\n", "", "HK1", "knuckle_model"),
    ],
)
def test_an_absent_input_leaves_that_life_missing_and_the_others_standing(case, file, old, new, detail, named):
    edit(case / file, old, new)
    record = hullrule.check(case)
    (finding,) = findings(record, rule="life_reaches_design_life", subject=detail)
    assert finding["status"] == "missing"
    assert named in finding["message"]
    assert not results(record, subject=detail, quantity="fatigue_life")
    assert result(record, "SL12", "damage") == pytest.approx(0.223651, rel=1e-5)


def test_one_condition_alone_gives_no_life(case):
    change(case, lambda data: data["loading_conditions"][1].update(kind="heavy_ballast"))
    record = hullrule.check(case)
    assert statuses(record, "both_conditions_analysed") == ["fail"]
    assert set(statuses(record, "life_reaches_design_life")) == {"missing"}


def test_other_fractions_fail_and_do_not_move_the_damage(case):
    edit(case / "submission.yaml", "fraction: 0.5", "fraction: 0.1")
    record = hullrule.check(case)
    assert [row["status"] for row in findings(record, clause="KC 281")] == ["fail"]
    assert result(record, "DL4", "damage") == pytest.approx(1.31182, rel=1e-5)


def test_no_static_stress_earns_no_credit_for_compression(case):
    edit(case / "longitudinals.csv", "40.6,-85", "40.6,")
    edit(case / "longitudinals.csv", "0,0,-79", "0,0,")
    blank = hullrule.check(case)
    edit(case / "longitudinals.csv", "40.6,", "40.6,300")
    assert result(blank, "BL4", "damage") == result(hullrule.check(case), "BL4", "damage") > 2 * 0.238144


def test_a_detail_of_zeros_is_for_review(case):
    edit(case / "longitudinals.csv", "140.7,4.4", "0,0")
    edit(case / "longitudinals.csv", "157.5,4.3", "0,0")
    record = hullrule.check(case)
    assert result(record, "DL4", "fatigue_life") == math.inf
    assert statuses(record, "stress_is_not_negligible", subject="DL4") == ["review", "review"]


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("details.csv", "M,22,6", "M,44,6", ["details.csv, line 3", "outside a breadth"]),
        ("details.csv", "side_shell", "side_shel", ["details.csv, line 3", "side_shell"]),
        ("longitudinals.csv", "110.4", "-110.4", ["longitudinals.csv, line 2", "vertical_range"]),
        ("submission.yaml", "draught: 15 m", "draught: 25 m", ["submission.yaml", "reaches the depth"]),
        (
            "submission.yaml",
            "    knuckle_model:",
            "    first_element_stresses: knuckles.csv\n    knuckle_model:",
            ["HK1", "both at the hot spot and at the elements"],
        ),
    ],
)
def test_contradictory_input_is_refused_where_it_stands(case, file, old, new, words):
    edit(case / file, old, new)
    message = refusal(case)
    assert all(word in message for word in words), message


def test_no_conditions_at_all_is_incomplete_rather_than_a_failure(case):
    def strip(data):
        del data["loading_conditions"]
        data["assessments"]["csr-ot"] = {"knuckle_model": "fatigue"}

    change(case, strip)
    record = hullrule.check(case)
    assert statuses(record, "both_conditions_analysed") == ["missing"]
    assert [one.decision for one in record.decisions] == ["incomplete"]
    assert not findings(record, status="error")
