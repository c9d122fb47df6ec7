"""The findings of a submission without the record, the alternatives and the advice, which take most of the time."""

from functools import cache

from hullrule.assess.judging import judge_assessment
from hullrule.assess.pipeline import open_rulebook
from hullrule.record.blocking import BLOCKING
from hullrule.submission.reading import read_submission

_rulebook = cache(open_rulebook)


def messages(folder, *statuses):
    """By rule, the status and message of its first finding with one of the statuses; by default, those that block."""
    listed = {}
    for assessment in read_submission(folder / "submission.yaml", _rulebook()).assessments:
        for rule, findings in judge_assessment(assessment, assessment.evaluation()).findings.items():
            for status in statuses or BLOCKING:
                if (rows := findings.has(status)).any():
                    listed[rule] = f"{status}: {findings.messages[findings.message[rows.argmax()]]}"
    return listed
