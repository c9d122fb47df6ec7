"""The record of a check. schemas/record.schema.json is generated from these models."""

from functools import cached_property
from typing import Literal

import numpy as np

from hullrule.files import Strict
from hullrule.record.advice import Advice
from hullrule.record.arrays import Codes
from hullrule.record.exhibits import Exhibit
from hullrule.record.review import Review
from hullrule.record.rows import governing_names
from hullrule.record.second_opinion import SecondOpinion
from hullrule.record.trace import CalculationTrace, FindingColumns, FunctionTrace, Quantity, TableTrace, Traced, Values
from hullrule.rules.scopes import Population, Subjects
from hullrule.rules.spec import Status

RECORD_FORMAT = 1

Verdict = Literal["compliant", "incomplete", "non_compliant"]


class Decision(Strict):
    assessment: str
    decision: Verdict
    notation: str | None
    """Recommended only when compliant. The society assigns it."""
    counts: dict[Status, int]
    withheld: str | None = None
    """Why a compliant assessment has no notation, where its edition offers one."""


class FileRecord(Strict):
    path: str
    sha256: str
    size: int


class ChangeRecord(Strict):
    action: str
    """`chosen`, `changed`, `removed` or `added`."""
    name: str
    clause: str
    title: str
    detail: str


class AmendmentRecord(Strict):
    """The edition that is extended, and what is changed in it."""

    rule: str
    edition: str
    sha256: str
    changes: list[ChangeRecord]


class EditionRecord(Strict):
    rule: str
    edition: str
    title: str
    society: str
    source: str
    sha256: str
    files: list[FileRecord]
    notation: str | None
    """The pattern of the notation that it offers."""
    shipped: bool
    replaces_shipped: bool
    amendments: list[AmendmentRecord] = []
    """This edition's own, then that of the edition that it extends, and so on."""
    report_title: str = ""
    caution: str = ""


class SubjectRecord(Strict):
    ids: list[str]
    parents: dict[str, Codes] = {}
    """For each kind of parent, each subject's place among those."""
    is_axis: bool = False
    """The edition lists these subjects, not the submission."""


class ReadingRecord(Strict):
    id: str
    kind: Literal["reading", "interpretation"]
    clause: str
    title: str
    printed: str
    applied: str
    why: str
    type: str
    date: str | None
    touched: list[str]
    """The quantities, calculations, findings and notes that applied it to this ship."""
    details: dict[str, list[str]] = {}
    """For each of those that has a value by detail, the first details that it was applied to."""
    detail_counts: dict[str, int] = {}


class Variant(Strict):
    """The assessment again, under an alternative reading that changes some result."""

    id: str
    reading: str
    title: str
    decision: Verdict
    results: dict[str, Values]
    """By the quantity's name."""
    now_failing: dict[str, Codes]
    """By requirement, the rows that fail only under the alternative."""
    no_longer_failing: dict[str, Codes]
    changes_verdict: bool
    """For the assessment, or for any one subject."""
    ruled_decision: Verdict | None = None
    """With the reviewers' rulings, if there are any."""


class Note(Strict):
    name: str = ""
    clause: str = ""
    text: str
    subjects: list[str] = []
    readings: list[str] = []


class WantedInput(Strict):
    label: str
    title: str = ""
    section: str = ""
    """`ship`, `condition`, `environment`, `detail`, `assessment` or an input table's name; empty for part of a file."""
    key: str = ""
    is_column: bool = False
    hint: str = ""
    """Its unit, choices or type."""
    clauses: list[str]
    rules: list[str] = []
    """The requirements that need it."""
    subjects: list[str]
    """The first few that need it."""
    count: int


class WantedDeclaration(Strict):
    key: str
    title: str
    statements: list[str]
    """Each starts with its clause."""
    blocks: bool


class AssessmentRecord(Strict):
    name: str
    edition: EditionRecord
    subjects: dict[str, SubjectRecord]
    quantities: dict[str, Quantity]
    calculations: dict[str, CalculationTrace]
    functions: dict[str, FunctionTrace]
    tables: dict[str, TableTrace]
    findings: dict[str, FindingColumns]
    readings: list[ReadingRecord]
    variants: list[Variant]
    notes: list[Note]
    wanted_inputs: list[WantedInput]
    wanted_declarations: list[WantedDeclaration]
    governing: str | None
    """The requirement that ranks the main subjects."""
    main_subject: str = "detail"
    """The kind of subject that is ranked and worked through."""
    ranking: Codes
    """The main subjects, worst first."""
    advice: Advice | None = None
    second_opinion: SecondOpinion | None = None

    @cached_property
    def definitions(self) -> dict[str, Traced]:
        """All that is traced, by name."""
        return {**self.tables, **self.functions, **self.calculations, **self.quantities, **self.findings}

    def governing_members(self, traced: Traced | None, row: int) -> str:
        """Return the members of the axes that govern a row, such as `bending: sag`, or empty text."""
        return str(governing_names(self.population, traced.governed_by, [row])[0]) if traced and row >= 0 else ""

    @cached_property
    def population(self) -> Population:
        """Maps the rows of one scope to those of another."""
        return Population(
            Subjects(
                {kind: tuple(subjects.parents) for kind, subjects in self.subjects.items()},
                {kind: tuple(listed.ids) for kind, listed in self.subjects.items() if listed.is_axis},
            ),
            {kind: np.array(subjects.ids, dtype=str) for kind, subjects in self.subjects.items()},
            {kind: subjects.parents for kind, subjects in self.subjects.items()},
        )


class Record(Strict):
    format: int = RECORD_FORMAT
    id: str = ""
    """SHA-256 of all but `exhibits` and partly kept values. Equal inputs, editions and program give an equal id."""
    program: str
    rulebook_hash: str
    """Of the editions used."""
    submission: str
    ship: dict[str, str]
    files: list[FileRecord]
    decisions: list[Decision]
    assessments: list[AssessmentRecord]
    review: Review | None = None
    """The reviewers' rulings. With them, `decisions` follows the rulings, and the findings stay as computed."""
    exhibits: list[Exhibit] = []
    """Plots and tables for the details that a report works through. They vary with that choice, so lie outside the id."""

    @property
    def exit_code(self) -> int:
        """0 if all is compliant, 1 if anything is non-compliant, else 3."""
        verdicts = {decision.decision for decision in self.decisions}
        return 1 if "non_compliant" in verdicts else 0 if verdicts == {"compliant"} else 3
