"""The one way through: read, judge, decide, record."""

import hashlib
import os
from collections.abc import Collection, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from hullrule._version import __version__
from hullrule.assess.decisions import decide
from hullrule.assess.exhibits import exhibits_of, refuse_unknown_details
from hullrule.assess.judging import Judged, judge_assessment, refuse_impossible
from hullrule.assess.recording import record_assessment
from hullrule.calculators import extensions
from hullrule.problems import Location
from hullrule.record import RECORD_FORMAT, Record, record_id
from hullrule.record.model import FileRecord
from hullrule.rules.catalogue import Rulebook
from hullrule.submission.model import Submission
from hullrule.submission.reading import read_submission
from hullrule.submission.tables import file_of


@dataclass(frozen=True)
class Computed:
    """A check before any ruling, with what it takes to weigh rulings on it."""

    submission: Submission
    judged: Sequence[Judged]
    record: Record


def open_rulebook(added: str | os.PathLike[str] | None = None) -> Rulebook:
    return Rulebook(extensions(), None if added is None else Path(added))


def check(
    path: str | os.PathLike[str], *, rulebook: str | os.PathLike[str] | None = None, details: Collection[str] = ()
) -> Record:
    """Check the submission at `path`, and return the record. Nothing is written.

    `rulebook` is a folder of further editions. `details` names the details whose plots the record holds, in place of
    the worst ones. An unusable input raises `InputError`, which lists every fault.
    """
    return assess(
        read_submission(Path(path), open_rulebook(rulebook)), [details] if isinstance(details, str) else details
    )


def assess(submission: Submission, details: Collection[str] = ()) -> Record:
    return compute(submission, details).record


def compute(submission: Submission, details: Collection[str] = ()) -> Computed:
    """Judge every assessment and record it. Rulings are applied afterwards, by `review`."""
    refuse_unknown_details(submission, details)
    evaluations = [assessment.evaluation() for assessment in submission.assessments]
    refuse_impossible(submission.assessments, evaluations)
    judged: list[Judged] = list(map(judge_assessment, submission.assessments, evaluations))
    records = [record_assessment(assessment, details) for assessment in judged]
    exhibits = [
        exhibit
        for assessment, recorded in zip(judged, records, strict=True)
        for exhibit in exhibits_of(assessment, recorded.ranking, details)
    ]
    _hash_unread_files(submission)
    editions = "".join(sorted({assessment.edition.sha256 for assessment in submission.assessments}))
    record = Record(
        format=RECORD_FORMAT,
        program=f"hullrule {__version__}",
        rulebook_hash=hashlib.sha256(editions.encode()).hexdigest(),
        submission=submission.file,
        ship=submission.ship,
        # Time series are read while they are counted, so the list is complete only now.
        files=[FileRecord(**asdict(digest)) for digest in submission.folder.digests],
        decisions=decide(judged),
        assessments=records,
        exhibits=exhibits,
    )
    return Computed(submission, judged, record.model_copy(update={"id": record_id(record)}))


def _hash_unread_files(submission: Submission) -> None:
    """Hash the named files that no calculation read. They must exist, so a replay needs them too."""
    named: set[str] = set()
    for assessment in submission.assessments:
        for declared in assessment.edition.inputs:
            if declared.spec.type == "file" and (submitted := assessment.inputs.get(declared.name)):
                named |= set(submitted.column.data.tolist()) - {""}
    folder = submission.folder
    for name in sorted(
        {folder.canonical(file_of(reference)) for reference in named} - {digest.path for digest in folder.digests}
    ):
        folder.read(name, Location(submission.file), "")
