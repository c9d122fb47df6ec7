"""A harness for one property of every edition: worse input never gives a better verdict.

A test draws a random submission, judges it, makes it worse, judges it again, and compares the two:

    @seeded(4)
    def test_higher_stress(seed, tmp_path):
        rng = random.Random(seed)
        before = judged(write(tmp_path, stress=(stress := rng.uniform(80, 160))))
        after = judged(write(tmp_path, stress=stress * rng.uniform(1.05, 2)))
        assert_worse(before, after)

Each detail is compared by itself, so one submission of many random details tries many cases in two checks.
"""

import math
from dataclasses import dataclass
from functools import cache

import pytest
import yaml

from hullrule.assess.judging import counts_of, judge_assessment, refuse_impossible
from hullrule.assess.pipeline import open_rulebook
from hullrule.record.blocking import BLOCKING, verdict_of
from hullrule.submission.reading import read_submission
from support import LEVEL_DOUBTS

_rulebook = cache(open_rulebook)


@dataclass(frozen=True)
class Judgement:
    decision: str
    lives: dict[str, float]
    """By detail, in seconds. A detail with no life is left out."""
    blocking: dict[str, set[str]]
    """By detail, the rules that block it. A rule of the whole ship blocks every detail."""


def seeded(count):
    """Run a test `count` times. It draws from `random.Random(seed)`, so each run can be repeated alone."""
    return pytest.mark.parametrize("seed", range(count))


def write_submission(folder, submission):
    """Store a submission that is given as plain data, with its tables as lists of rows, and return its folder."""
    text = yaml.dump(submission, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), sort_keys=False)
    (folder / "submission.yaml").write_text(text, encoding="utf-8")
    return folder


def judged(folder, life="fatigue_life"):
    """Judge a folder's one assessment. This leaves out the alternatives, the advice and the record, so it is quick."""
    (assessment,) = read_submission(folder / "submission.yaml", _rulebook()).assessments
    evaluation, population = assessment.evaluation(), assessment.population
    refuse_impossible([assessment], [evaluation])
    findings = judge_assessment(assessment, evaluation).findings
    details = population.ids["detail"].tolist()
    column = evaluation.value(life).spread(len(details))
    lacking = column.gaps.mask | [False] * len(details)
    lives = {detail: float(column.data[row]) for row, detail in enumerate(details) if not lacking[row]}
    blocking = {detail: set() for detail in details}
    # A doubt that the stress is too low rightly ends when the stress rises.
    for rule, of_rule in ((rule, of_rule) for rule, of_rule in findings.items() if rule not in LEVEL_DOUBTS):
        scope, rows = of_rule.check.scope, of_rule.has(*BLOCKING)
        if "detail" in population.subjects.reach(scope):
            blocked = [details[row] for row in population.rows(scope, ("detail",))[rows]]
        else:
            blocked = details if rows.any() else []
        for detail in blocked:
            blocking[detail].add(rule)
    return Judgement(verdict_of(counts_of(findings.values())), lives, blocking)


def assert_no_better(before, after, tolerance=1e-9):
    """No life grows, no detail that fell short comes free, and a failure stays one while every life is known."""
    for detail, life in before.lives.items():
        if detail in after.lives:
            assert after.lives[detail] <= life * (1 + tolerance), f"{detail} lasts longer"
        else:
            assert after.blocking[detail], f"{detail} has no life, and nothing blocks it"
    for detail, rules in before.blocking.items():
        if any("life" in rule for rule in rules):
            assert after.blocking[detail], f"{detail} was blocked by {sorted(rules)}, and is free"
    if before.decision == "non_compliant" and set(before.lives) <= set(after.lives):
        assert after.decision == "non_compliant"


def assert_worse(before, after, tolerance=1e-9):
    """As `assert_no_better`, and some life is shorter, which shows that the change reached the calculation."""
    assert_no_better(before, after, tolerance)
    assert any(after.lives.get(detail, math.inf) < life * (1 - tolerance) for detail, life in before.lives.items())


def assert_same(before, after, tolerance=1e-9):
    """Two statements of one ship have the same lives and the same decision."""
    assert before.lives
    assert after.lives == pytest.approx(before.lives, rel=tolerance)
    assert after.decision == before.decision
