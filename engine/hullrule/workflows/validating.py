"""List what a submission lacks, without calculating."""

from dataclasses import dataclass
from pathlib import Path

from hullrule.assess import open_rulebook
from hullrule.record.model import WantedDeclaration
from hullrule.render.missing import describe
from hullrule.starter.completeness import Completeness, completeness
from hullrule.submission.reading import read_submission
from hullrule.workflows.arguments import StrPath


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

    @property
    def complete(self) -> bool:
        """Nothing is missing. This is not a verdict."""
        return all(assessment.complete for assessment in self.assessments)


def validate(submission: StrPath, *, rulebook: StrPath | None = None) -> ValidateResult:
    """List every missing input and declaration of a submission, without calculating. Nothing is written.

    `submission` is its file or its folder. `rulebook` is a folder of further editions.
    """
    assessments = completeness(read_submission(Path(submission), open_rulebook(rulebook)))
    return ValidateResult(tuple(map(_lacking, assessments)))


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
