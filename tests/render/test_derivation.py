import pytest

from hullrule.expressions import unparse
from hullrule.render.derivation import Derivation
from hullrule.render.math.substitution import substituted
from hullrule.render.summary import summaries
from support import findings, result


def test_the_summary_names_the_shortest_life_and_every_reason(failing):
    (summary,) = summaries(failing)
    lives = {name: result(failing, name, "fatigue_life") for name in summary.assessment.subjects["detail"].ids}
    assert summary.governing.id == min(lives, key=lives.get)
    assert summary.governing.value == pytest.approx(min(lives.values()))
    blocking = [row for row in findings(failing) if row["status"] in ("fail", "missing", "review", "error")]
    assert {(group.finding.name, group.status) for group in summary.reasons} == {
        (row["rule"], row["status"]) for row in blocking
    }
    assert sum(group.count for group in summary.reasons) == len(blocking)
    assert summary.reasons[0].finding is summary.requirement


def test_a_finding_leads_to_the_lines_that_hold_its_inputs(failing, failing_folder):
    (summary,) = summaries(failing)
    derivation = Derivation(summary.assessment)
    root = derivation.step(summary.requirement.name, summary.governing.row)
    steps = {step.name: step for _, step, _ in derivation.walk(root)}
    for name, expected in (("net_thickness", f"{summary.governing.id},"), ("ship.design_life", "design_life: 25 year")):
        file, _, line = steps[name].source.partition(", line ")
        assert expected in (failing_folder / file).read_text(encoding="utf-8").splitlines()[int(line) - 1]
    assert steps["f_mean"].source == "default"
    assert "sn_slope" not in steps, "only a case that is not taken needs it"


def test_values_take_the_place_of_names(failing):
    (assessment,) = failing.assessments
    derivation, row = Derivation(assessment), assessment.subjects["detail"].ids.index("HK1")
    full, ballast = (result(failing, "HK1", "damage", condition=name) for name in ("full", "ballast"))
    shown = {
        name: unparse(substituted(derivation, derivation.step(name, row)))
        for name in ("damage", "thickness_factor", "slope")
    }
    # Class D has a slope of 3 in the table.
    assert shown == {
        "damage": f"{full:.4g} + {ballast:.4g}",
        "thickness_factor": "max(1, 40 mm / 22 mm) ** 0.25",
        "slope": "3",
    }
