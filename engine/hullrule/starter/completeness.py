"""What a submission still lacks, found without the long calculations."""

from dataclasses import dataclass

from hullrule.assess.judging import Judged, counts_of, judge_assessment, refuse_impossible
from hullrule.assess.wanted import wanted_declarations, wanted_inputs
from hullrule.record.model import WantedDeclaration, WantedInput
from hullrule.submission.model import Assessment, Submission


@dataclass(frozen=True)
class Completeness:
    assessment: Assessment
    inputs: list[WantedInput]
    declarations: list[WantedDeclaration]
    """Those without which a finding is `missing`."""
    others: list[str]
    """What a rule finds lacking in inputs that are there, such as a table's rows."""
    unmet: int
    """The findings that already fail or need a review."""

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
        if count := int(unexplained.sum()):
            message = findings.messages[findings.message[unexplained.argmax()]]
            others.append(f"{message} ({check.clause}{f'; {count} findings' if count > 1 else ''})")
    edition = judged.assessment.edition
    if not judged.assessment.population.size(("condition",)) and any(
        "condition" in one.scope for one in edition.checks
    ):
        others.append("Rows in loading_conditions. What each condition needs can be told only once they are listed.")
    counts = counts_of(judged.findings.values())
    return Completeness(
        judged.assessment,
        wanted_inputs(judged),
        [one for one in wanted_declarations(judged) if one.key in undeclared],
        others,
        counts["fail"] + counts["review"],
    )
