"""The advice is applied to the submission's own files, which are then checked afresh."""

from functools import cache
from unittest import mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import hullrule
from hullrule.assess import open_rulebook
from hullrule.assess.advice.limit_search import TrialResult, greatest_passing
from hullrule.record.advice import LARGEST_SCALE, DetailAdvice
from hullrule.render.advice import advice_extent, advice_sentences, brief_advice
from hullrule.render.claims import claim_explanations
from support import CASES, ROOT, change, copy_of, edit, findings, result, results, statuses

STRESS_FILES = {
    "irs-sfa": ["raos.csv"],
    "csr-ot": ["longitudinals.csv", "knuckles.csv"],
    "kr-spr1-direct": ["elastic_raos.csv"],
    "ccs-ffm-design-wave": ["load_cases.csv"],
}


@pytest.fixture(scope="module")
def submitted(check):
    return cache(lambda case: check(CASES / case))


@pytest.fixture
def recheck(check):
    """Without advice, which takes half the time."""

    def unadvised(folder):
        with mock.patch("hullrule.assess.recording.advise", return_value=None):
            return check(folder)

    return unadvised


def advice_of(record):
    return {one.detail: one for one in record.assessments[0].advice.details}


def scaled(case, factors, tmp_path, rewrite, check):
    def scale(row):
        row.update(
            {key: repr(float(text) * factors[row["detail"]]) for key, text in row.items() if "[MPa" in key and text}
        )

    folder = copy_of(CASES / case, tmp_path)
    for name in STRESS_FILES[case]:
        rewrite(folder / name, scale)
    return check(folder)


def on_stress(record, names):
    rows = findings(record)
    return lambda detail: [
        row for row in rows if row["subject"] == detail and row["rule"] in names and row["status"] != "not_applicable"
    ]


@pytest.mark.parametrize("case", STRESS_FILES)
def test_the_advised_stress_lands_on_the_limit(case, tmp_path, rewrite, submitted, recheck):
    advice = advice_of(submitted(case))
    assert {one.fails for one in advice.values()} == {True, False}
    applied = scaled(case, {name: one.stress_scale for name, one in advice.items()}, tmp_path / "on", rewrite, recheck)
    beyond = scaled(
        case, {name: one.stress_scale * 1.0003 for name, one in advice.items()}, tmp_path / "over", rewrite, recheck
    )
    names = submitted(case).assessments[0].advice.requirements
    applied, beyond = on_stress(applied, names), on_stress(beyond, names)
    for name, one in advice.items():
        assert (one.stress_scale < 1) == one.fails
        assert {row["status"] for row in applied(name)} == {"pass"}
        assert max(float(row["utilisation"]) for row in applied(name)) == pytest.approx(1, abs=1e-3)
        assert "fail" in {row["status"] for row in beyond(name)}


def test_the_advised_class_passes_and_the_next_worse_does_not(tmp_path, rewrite, submitted, recheck):
    classes = ["B", "C", "D", "E", "F", "F2", "G", "W"]
    advised = {name: one.curve for name, one in advice_of(submitted("irs-sfa")).items() if one.curve}
    assert "HS2" in advised
    assert set(advised.values()) <= set(classes[2:])
    for worse, status in ((0, "pass"), (1, "fail")):
        folder = copy_of(CASES / "irs-sfa", tmp_path / status)
        tried = {name: classes[classes.index(curve) + worse] for name, curve in advised.items()}
        rewrite(folder / "details.csv", lambda row, tried=tried: row.update(sn_curve=tried.get(row["id"], "C")))
        record = recheck(folder)
        assert [statuses(record, "life_reaches_design_life", subject=name) for name in advised] == [[status]] * len(
            advised
        )


def test_the_stricter_of_two_life_limits_is_met(tmp_path, rewrite, check, recheck):
    folder = copy_of(CASES / "irs-sfa", tmp_path)
    change(folder, lambda data: data["ship"].update(csr="yes", design_life="20 year"))
    advice = advice_of(check(folder))["HS2"]
    assert advice.limited_by == "csr_life_reaches_25_years"
    rewrite(folder / "details.csv", lambda row: row.update(f_material=advice.stress_scale))
    assert 25 <= result(recheck(folder), "HS2", "fatigue_life") < 25.01


def test_no_class_is_advised_that_the_joint_cannot_have(failing):
    advice = advice_of(failing)["HK1"]
    assert (advice.fails, advice.curve) == (True, None)
    assert "class" not in brief_advice(advice)


def test_a_long_attachment_is_advised_the_class_of_a_short_one_and_no_better(tmp_path, rewrite, check):
    folder = copy_of(CASES / "irs-sfa", tmp_path)
    joint = {"joint": "attachment", "attachment_length [mm]": "300", "edge_distance [mm]": "20", "sn_curve": "F2"}
    rewrite(folder / "details.csv", lambda row: row.update(joint))
    advised = {(one.curve, *one.curve_opens) for one in advice_of(check(folder)).values() if one.fails}
    assert (None,) in advised
    assert advised <= {(None,), ("F", "class_suits_joint")}


def test_no_class_is_advised_where_the_rule_prescribes_one(submitted):
    advice = advice_of(submitted("csr-ot"))
    assert (advice["HK2"].fails, advice["HK2"].curve, advice["HK2"].curve_used) == (True, None, None)
    assert advice["DL4"].curve in ("E", "F")


def test_a_detail_without_a_result_gets_no_advice_and_a_hopeless_one_no_class(tmp_path, rewrite, check):
    folder = copy_of(CASES / "irs-sfa", tmp_path)
    changes = {"HS4": {"exposure": ""}, "HS3": {"f_material": "5"}}
    rewrite(folder / "details.csv", lambda row: row.update(changes.get(row["id"], {})))
    record = check(folder)
    assert list(advice_of(record)) == ["HS3", "HS2", "HS1"]
    assert "No better S-N class than E passes" in advice_sentences(record.assessments[0], advice_of(record)["HS3"])[-1]


def test_only_the_worst_are_solved_for_and_the_rest_are_counted(many):
    advice = many.assessments[0].advice
    failing = [row for row in results(many, quantity="fatigue_life") if float(row["value"]) < 25]
    assert [one.detail for one in advice.details if one.detail[0] == "L"][:2] == ["L10000", "L9999"]
    assert (len(advice.details), advice.failing_unsolved) == (500, len(failing) - 500)
    assert f"{len(failing) - 500:,} more details fail" in advice_extent(advice)


def test_a_claim_is_explained_only_by_a_reading_that_agrees_with_it(tmp_path, rewrite, submitted, check):
    base = submitted("irs-sfa")
    # Reading I1 divides by 0.85 where the rule multiplies by it.
    shares = {"HS1": 1.01, "HS2": 1 / 0.85**2, "HS3": 3, "HS4": 1}
    claimed = {name: share * result(base, name, "fatigue_life") for name, share in shares.items()}
    folder = copy_of(CASES / "irs-sfa", tmp_path)
    rewrite(folder / "details.csv", lambda row: row.update({"claimed_life [year]": claimed[row["id"]]}))
    record = check(folder)
    assert statuses(record, "claimed_life_agrees") == ["pass", "review", "review", "pass"]
    explained = [claim_explanations(record.assessments[0], "claimed_life_agrees", row) for row in range(4)]
    assert [[one.variant for one in each] for each in explained] == [[], ["I1"], [], []]
    assert explained[1][0].recomputed == pytest.approx(claimed["HS2"])


@pytest.mark.parametrize(
    ("roles", "cause"),
    [
        ("stress: stres", "edition.advice.stress: 'stres' is not a number of the detail"),
        ("stress: service_factor", "'service_factor' is not a number of the detail"),
        ("stres: stress_factor", "edition.advice.stres: there is no role 'stres'"),
        ("without: stress_factor", "'stress_factor' is not a requirement"),
        ("classes: stress_factor", "'stress_factor' is not a table with a column 'rank'"),
        ("details: few, stress: stress_factor", "'few' is not a whole number"),
    ],
)
def test_an_edition_that_names_the_wrong_value_is_refused(roles, cause, tmp_path):
    rulebook = copy_of(ROOT / "rulebook" / "irs-sfa", tmp_path)
    edit(rulebook / "2020" / "edition.yaml", "stress: stress_factor", roles)
    with pytest.raises(hullrule.InputError, match=r"edition\.yaml, line") as caught:
        open_rulebook(tmp_path).select("irs-sfa")
    assert cause in str(caught.value)


def test_an_edition_may_limit_the_advice_or_withhold_it(tmp_path):
    header = copy_of(ROOT / "rulebook" / "irs-sfa", tmp_path) / "2020" / "edition.yaml"
    edit(header, "stress: stress_factor", "details: 1, without: csr_life_reaches_25_years, stress: stress_factor")
    advice = hullrule.check(CASES / "irs-sfa", rulebook=tmp_path).assessments[0].advice
    assert ([one.detail for one in advice.details], advice.failing_unsolved) == (["HS2"], 2)
    assert advice.requirements == ["life_reaches_design_life"]
    edit(header, "details: 1", "when: ship.csr")
    assert hullrule.check(CASES / "irs-sfa", rulebook=tmp_path).assessments[0].advice is None


@pytest.mark.parametrize(
    ("scale", "words"),
    [
        (0.87651, "stress −12.4 %"),
        (0.99999, "stress −0.1 %"),
        (0.9, "stress −10.0 %"),
        (1.12399, "stress may rise 12.3 %"),
        (LARGEST_SCALE, "stress may rise 10-fold"),
        (0, "no remedy found"),
    ],
)
def test_the_wording_rounds_to_the_safe_side(scale, words):
    assert brief_advice(DetailAdvice(detail="A", row=0, fails=scale < 1, stress_scale=scale)) == words


def search(utilisation, *, told=True):
    """For one detail. A utilisation of NaN stands for a calculation that broke down."""
    tried = []

    def standing(_, factors):
        tried.append(factors[0])
        used = np.array([utilisation(factors[0])])
        return TrialResult(used <= 1, used > 1, used if told else used * np.nan, np.zeros(1, dtype=int))

    return greatest_passing(standing(None, [1.0]), standing)[0][0], len(tried) - 1


@given(st.floats(0.05, 8), st.floats(1, 6))
def test_a_power_of_the_stress_takes_few_trials(root, power):
    found, trials = search(lambda factor: (factor / root) ** power)
    assert root * (1 - 2.1e-4) <= found <= root
    assert trials <= 5


@given(st.floats(0.05, 8), st.floats(0.1, 0.99), st.floats(1.01, 1e3), st.booleans())
def test_a_jump_is_found_from_its_safe_side(root, below, above, told):
    found, _ = search(lambda factor: (factor / root) ** 3 * (below if factor <= root else above), told=told)
    assert root * (1 - 1.1e-4) <= found <= root


def test_the_search_tells_its_dead_ends_apart():
    assert search(lambda factor: 2.0)[0] == 0
    assert search(lambda factor: 0.0)[0] == LARGEST_SCALE
    assert np.isnan(search(lambda factor: 2.0 if factor == 1 else np.nan)[0])
    assert search(lambda factor: np.inf if factor > 0.5 else factor)[0] == pytest.approx(0.5, rel=1.1e-4)
