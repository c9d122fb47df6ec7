"""List what a submission lacks, without calculating."""

from dataclasses import dataclass
from pathlib import Path

from hullrule.assess import open_rulebook
from hullrule.problems import InputError
from hullrule.record.model import WantedDeclaration
from hullrule.render.missing import describe
from hullrule.starter.completeness import Completeness, completeness
from hullrule.submission.reading import read_submission
from hullrule.workflows.arguments import StrPath
from hullrule.workflows.sketching import sketch_refused, sketch_submission


@dataclass(frozen=True)
class Lacking:
    """What one assessment lacks, as a sentence for each thing."""

    assessment: str
    edition: str
    inputs: tuple[str, ...]
    declarations: tuple[str, ...]
    unmet: tuple[str, ...]
    """The rules that already fail or need a review."""
    notes: tuple[str, ...]

    @property
    def complete(self) -> bool:
        return not (self.inputs or self.declarations)


@dataclass(frozen=True)
class ValidateResult:
    assessments: tuple[Lacking, ...]
    drawings: tuple[Path, ...] = ()
    """The files in `out` that show the sections and the details. Empty if there was nothing to draw."""

    @property
    def complete(self) -> bool:
        """Nothing is missing. This is not a verdict."""
        return all(assessment.complete for assessment in self.assessments)


def validate(submission: StrPath, *, rulebook: StrPath | None = None, out: StrPath | None = None) -> ValidateResult:
    """List every missing input and declaration of a submission, without calculating.

    `submission` is its file or its folder. `rulebook` is a folder of further editions. Nothing is written, except into
    the folder `out`: structure.html and structure.svg draw the sections, and where the details lie. They are also drawn
    when the submission is refused, with the faulty rows marked.
    """
    path, editions = Path(submission), open_rulebook(rulebook)
    try:
        submitted = read_submission(path, editions)
        assessments = completeness(submitted)
    except InputError as error:
        if out is not None and (drawings := sketch_refused(path, editions, error.problems, Path(out))):
            error.add_note(f"{drawings[0]} draws the structure, with any faulty rows marked.")
        raise
    drawings = () if out is None else sketch_submission(submitted, Path(out))
    return ValidateResult(tuple(map(_lacking, assessments)), drawings)


def _lacking(state: Completeness) -> Lacking:
    return Lacking(
        assessment=state.assessment.name,
        edition=state.assessment.edition.label,
        inputs=(*map(describe, state.inputs), *state.others),
        declarations=tuple(map(_declaration, state.declarations)),
        unmet=tuple(state.unmet),
        notes=tuple(map(str, state.assessment.notes)),
    )


def _declaration(wanted: WantedDeclaration) -> str:
    clauses = dict.fromkeys(statement.partition(": ")[0] for statement in wanted.statements)
    return f"{wanted.key}: {wanted.title} ({', '.join(clauses)})"
