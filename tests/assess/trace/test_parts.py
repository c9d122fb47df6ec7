"""Conventions, weights and stress factors decide a result as much as a thickness does, so they are traced as it is."""

import math

import numpy as np
import polars as pl
import pytest

import hullrule
from hullrule.diff.differences import differences
from hullrule.render.derivation import Derivation
from hullrule.starter.examples import copy_example
from support import CASES, change, copy_of, edit


@pytest.fixture
def ship(tmp_path):
    return copy_example("irs-sfa", tmp_path / "ship").parent


@pytest.fixture
def case(tmp_path):
    return copy_of(CASES / "irs-sfa", tmp_path)


def inputs_behind(record, detail):
    """By name, the inputs that the detail's governing finding leads to."""
    (assessment,) = record.assessments
    derivation = Derivation(assessment)
    root = derivation.step(assessment.governing, assessment.subjects["detail"].ids.index(detail))
    found = {}
    for _, step, seen in derivation.walk(root):
        if step.kind == "input" and not seen:
            found.setdefault(step.name, []).append(step)
    return found


def line_of(path, text):
    return next(number for number, line in enumerate(path.read_text("utf-8").splitlines(), 1) if text in line)


def changed_inputs(old, new):
    return set(differences(old, new, 1e-6).filter(change="input").select("name", "subject").iter_rows())


def test_a_finding_leads_to_its_own_stress_factors_and_the_conventions(ship):
    found = inputs_behind(hullrule.check(ship), "DO3")
    (factor,) = found["transfer_functions.factors.vertical_moment"]
    assert (factor.text(), factor.source) == ("0.02875 MPa/(MN*m)", "stress_factors.csv, line 3")
    (basis,) = found["transfer_functions.basis"]
    assert basis.value == "amplitude_per_amplitude"
    assert basis.source == f"submission.yaml, line {line_of(ship / 'submission.yaml', 'basis: amplitude')}"
    symmetries = [found[f"transfer_functions.symmetry{number}"][0] for number in ("", " (2)")]
    assert [(one.value, one.traced.title.split()[-1]) for one in symmetries] == [
        ("even", "vertical_moment.csv"),
        ("odd", "horizontal_moment.csv"),
    ]


def test_a_diff_names_the_factor_and_the_convention_that_changed(ship):
    old = hullrule.check(ship)
    edit(ship / "stress_factors.csv", "DO3,0.02875", "DO3,0.025")
    edit(ship / "submission.yaml", "basis: amplitude_per_amplitude", "basis: range_per_amplitude")
    assert changed_inputs(old, hullrule.check(ship)) == {
        ("transfer_functions.factors.vertical_moment", "DO3"),
        ("transfer_functions.basis", ""),
    }


def test_a_diff_names_the_detail_whose_response_changed(case):
    old, table = hullrule.check(case), pl.read_csv(case / "raos.csv")
    amplitude = pl.col("amplitude [MPa/m]")
    is_changed = (pl.col("detail") == "HS2") & (pl.col("condition") == "ballast")
    table.with_columns(pl.when(is_changed).then(amplitude * 0.9).otherwise(amplitude)).write_csv(case / "raos.csv")
    (row,) = differences(old, hullrule.check(case), 1e-6).filter(change="input").iter_rows(named=True)
    submitted = math.sqrt(np.mean(table.filter(is_changed)["amplitude [MPa/m]"].to_numpy() ** 2))
    assert (row["name"], row["subject"]) == ("transfer_functions.rms_amplitude", "HS2 (ballast)")
    assert (row["old_value"], row["new_value"]) == pytest.approx((submitted, 0.9 * submitted))


def test_a_route_shows_its_weights_and_period_type(case):
    (case / "own.csv").write_text("Hs [m],Tm [s],count\n2.5,8,3\n4.5,10,1\n", encoding="utf-8")
    route = [{"scatter": "iacs-rec34-rev1", "weight": "0.7"}, {"scatter": "own.csv", "weight": "30 %", "period": "t01"}]
    change(case, lambda data: data["environment"].update(scatter={"route": route}))
    found = inputs_behind(hullrule.check(case), "HS1")
    (weight,), (period,) = found["environment.scatter.route.2"], found["environment.scatter.period"]
    assert (weight.value, period.value) == ("30 %", "t01")
    assert period.source == f"submission.yaml, line {line_of(case / 'submission.yaml', 't01')}"


def test_a_factor_that_is_left_empty_is_recorded_as_absent(ship):
    edit(ship / "stress_factors.csv", "DO3,0.02875", "DO3,")
    (factor,) = inputs_behind(hullrule.check(ship), "DO3")["transfer_functions.factors.vertical_moment"]
    assert (factor.text(), factor.source) == ("not given", "not given")
