"""The decision on a ship, by the engine's own steps, without advice, alternatives, plots or a record."""

import tempfile
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from hullrule import InputError
from hullrule.assess.judging import counts_of, judge_assessment, refuse_impossible
from hullrule.assess.pipeline import open_rulebook
from hullrule.record.blocking import UNSETTLED, verdict_of
from hullrule.submission.reading import read_submission

from .ship import Ship

YEAR = 365.25 * 86400
_rulebook = cache(open_rulebook)


@dataclass
class Outcome:
    refusal: str = ""
    is_compliant: bool = False
    failures: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    """The rules that are in review, lack an input, or could not be calculated."""
    lives: dict[str, float] = field(default_factory=dict)
    """In years, by detail: the shortest of any assessment."""

    @property
    def kind(self) -> str:
        """A ship that is both doubted and failed counts as doubted, since the doubt points to the mistake."""
        if self.refusal:
            return "refused"
        return "compliant" if self.is_compliant else "doubted" if self.doubts else "failed"

    def __str__(self) -> str:
        life = f", {min(self.lives.values()):.3g} years" if self.lives else ""
        causes = self.refusal or ", ".join(self.doubts or self.failures)
        return f"{self.kind}{life}{': ' if causes else ''}{causes}"


def judge(ship: Ship) -> Outcome:
    with tempfile.TemporaryDirectory() as folder:
        try:
            return _judge_file(ship.write(Path(folder)))
        except InputError as error:
            return Outcome(refusal=f"{error.problems[0].field}: {error.problems[0].cause}")


def _judge_file(path: Path) -> Outcome:
    assessments = read_submission(path, _rulebook()).assessments
    evaluations = [assessment.evaluation() for assessment in assessments]
    refuse_impossible(assessments, evaluations)
    outcome = Outcome(is_compliant=True)
    for assessment, evaluation in zip(assessments, evaluations, strict=True):
        findings = judge_assessment(assessment, evaluation).findings
        outcome.is_compliant &= verdict_of(counts_of(findings.values())) == "compliant"
        outcome.failures += [rule for rule, of_rule in findings.items() if of_rule.has("fail").any()]
        outcome.doubts += [rule for rule, of_rule in findings.items() if of_rule.has(*UNSETTLED).any()]
        details = assessment.population.ids["detail"].tolist()
        column = evaluation.value("fatigue_life").spread(len(details))
        for detail, life, lacks in zip(details, column.data, column.gaps.mask | [False] * len(details), strict=True):
            if not lacks:
                outcome.lives[detail] = min(float(life) / YEAR, outcome.lives.get(detail, float("inf")))
    return outcome
