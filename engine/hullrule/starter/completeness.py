"""What a submission still lacks, found without the long calculations."""

from dataclasses import dataclass

from hullrule.assess.judging import Judged, judge_assessment, refuse_impossible
from hullrule.assess.wanted import wanted_declarations, wanted_inputs
from hullrule.record.model import WantedDeclaration, WantedInput
from hullrule.rules.columns import Mask
from hullrule.rules.findings import Findings
from hullrule.rules.spec import Status
from hullrule.submission.model import Assessment, Submission

_UNMET: tuple[Status, ...] = ("fail", "review")


@dataclass(frozen=True)
class Completeness:
    assessment: Assessment
    inputs: list[WantedInput]
    declarations: list[WantedDeclaration]
    """Those without which a finding is `missing`."""
    others: list[str]
    """What a rule finds lacking in inputs that are there, such as a table's rows."""
    unmet: list[str]
    """The rules that already fail or need a review."""

    @property
    def complete(self) -> bool:
        return not (self.inputs or self.declarations or self.others)


def completeness(submission: Submission) -> list[Completeness]:
    """Raises InputError for inputs that contradict one another."""
    evaluations = [one.evaluation().without_long_calculations() for one in submission.assessments]
    refuse_impossible(submission.assessments, evaluations)
    return [_lacking(judged) for judged in map(judge_assessment, submission.assessments, evaluations)]


def _lacking(judged: Judged) -> Completeness:
    undeclared, others = set(), []
    for findings in judged.findings.values():
        check, unexplained = findings.check, findings.has("missing")
        if (unexplained & findings.wants_evidence).any():
            undeclared.add(check.spec.group or check.name)
        for rows in (findings.wants_evidence, *findings.missing.values()):
            unexplained &= ~rows
        if unexplained.any():
            others.append(_first_of(findings, unexplained))
    edition = judged.assessment.edition
    if not judged.assessment.population.size(("condition",)) and any(
        "condition" in one.scope for one in edition.checks
    ):
        others.append("Rows in loading_conditions. What each condition needs can be told only once they are listed.")
    return Completeness(
        judged.assessment,
        wanted_inputs(judged),
        [one for one in wanted_declarations(judged) if one.key in undeclared],
        others,
        [
            f"{status}: {_first_of(findings, findings.has(status))}"
            for status in _UNMET
            for findings in judged.findings.values()
            if findings.has(status).any()
        ],
    )


def _first_of(findings: Findings, rows: Mask) -> str:
    message, count = findings.messages[findings.message[rows.argmax()]], int(rows.sum())
    return f"{message} ({findings.check.clause}{f'; {count} findings' if count > 1 else ''})"
