"""How every value and finding of an assessment came about. Numbers are in the unit that stands beside them."""

from typing import Any, Literal

import numpy as np

from hullrule.files import Strict
from hullrule.record.arrays import Codes, Numbers, at
from hullrule.rules.findings import Comparison, citation
from hullrule.rules.spec import Force, Status


class Absence(Strict):
    kind: Literal["missing", "error", "not_applicable", "not_kept"]
    text: str


NOT_KEPT = Absence(kind="not_kept", text="The record keeps this step only for the worst subjects and the chosen ones.")


class Values(Strict):
    """One value for each row of a scope: `numbers`, or `texts[codes]`."""

    numbers: Numbers | None = None
    codes: Codes | None = None
    texts: list[str] = []
    absent: Codes | None = None
    """0 for a row that has a value, else 1 + its place in `absences`."""
    absences: list[Absence] = []
    rows: Codes | None = None
    """In rising order, the rows that the entries stand for, if only some are kept."""

    def entries(self, rows: Any) -> Any:
        """Return the entry of a row, or of each of an array of rows; -1 for a row that is not kept."""
        if self.rows is None:
            return rows
        places = np.searchsorted(self.rows, rows)
        return np.where(np.append(self.rows, -1)[places] == rows, places, -1) if len(self.rows) else places - 1

    def numbers_at(self, rows: Any) -> Any:
        """Return the number in each of `rows`, or NaN."""
        entries = self.entries(rows)
        if self.numbers is None or not len(self.numbers):
            return np.full(np.shape(rows), np.nan)
        return np.where(entries < 0, np.nan, at(self.numbers, entries))

    def at(self, row: int) -> float | str | Absence:
        if (row := int(self.entries(row))) < 0:
            return NOT_KEPT
        if self.absent is not None and (code := at(self.absent, row)):
            return self.absences[code - 1]  # type: ignore[no-any-return]
        if self.numbers is not None:
            return float(at(self.numbers, row))
        return str(self.texts[at(self.codes, row)]) if self.codes is not None else ""

    def present(self, size: int) -> Any:
        return np.broadcast_to(True if self.absent is None else self.absent == 0, size)


class Origin(Strict):
    file: str
    lines: Codes
    """0 where the value is not given."""
    cell_prefix: str | None = None
    """In a workbook, what stands before the line in a cell's name."""


class CaseTrace(Strict):
    when: str | None
    value: str
    clause: str = ""
    title: str = ""
    readings: list[str] = []


class Traced(Strict):
    name: str
    title: str
    clause: str
    also: list[str] = []
    scope: list[str] = []
    """The kinds of subject whose combinations are the rows, the last varying fastest. Empty for the ship."""
    unit: str = ""
    symbol: str = ""
    """LaTeX."""
    when: str | None = None
    operands: list[str] = []
    """The quantities, functions, tables and calculations that it depends on directly."""
    readings: list[str] = []
    secondary: bool = False
    """Taken from a secondary copy of a rule that the source refers to."""
    refers_to: str = ""
    """The kind of subject whose id it holds, if a formula may use it after `at`."""
    governed_by: dict[str, Codes] = {}
    """By axis, the place of the member that governs each row, or -1."""


class Quantity(Traced):
    kind: Literal["input", "constant", "derived", "calculated"]
    type: str
    values: Values
    formula: str | None = None
    cases: list[CaseTrace] = []
    case_taken: Codes | None = None
    """The place in `cases`, or -1."""
    origin: Origin | None = None
    default: str | None = None
    """What stands in wherever the input is not given."""
    result: str | None = None
    """Its name in results.csv."""
    guidance: bool = False


class CalculationTrace(Traced):
    calculator: str
    method: str
    arguments: dict[str, str]
    guidance: bool = False
    formulas: dict[str, str] = {}
    """What the calculator evaluates, as LaTeX by title."""


class FunctionTrace(Traced):
    parameters: dict[str, str]
    steps: dict[str, str] = {}
    symbols: dict[str, str] = {}
    empirical: bool = False
    """Its formula works on plain numbers, in the units of `parameters` and `unit`."""
    formula: str | None = None
    cases: list[CaseTrace] = []


class TableTrace(Traced):
    keys: list[str]
    key_units: dict[str, str] = {}
    """Of the keys that have a unit."""
    columns: dict[str, str]
    """Each with its unit."""
    rows: list[list[str]]


class EvidenceRecord(Strict):
    """What the designer refers to, to support a declaration."""

    reference: str
    file: str = ""
    """The attached document, as the record's `files` list it."""
    sha256: str = ""
    page: int | None = None

    @property
    def citation(self) -> str:
        return citation(self.reference, self.file, self.page)


class FindingColumns(Traced):
    """A requirement or declaration, with one finding for each row of its scope."""

    force: Force
    requirement: str | None = None
    statement: str | None = None
    """What the designer declares."""
    group: str | None = None
    statuses: list[Status]
    status: Codes
    """The place in `statuses`."""
    messages: list[str]
    """Each in full, as findings.csv has it."""
    message: Codes
    causes: list[str] = []
    """Each message without its closing sentence on evidence. Empty if no message has such a sentence."""
    evidence: list[EvidenceRecord] = []
    evidence_cited: Codes | None = None
    """The place in `evidence`, or -1 for a row that is not declared."""
    comparisons: list[Comparison] = []
    comparison: Codes | None = None
    """How the value must compare with the limit: the place in `comparisons`, or -1."""
    value: Numbers
    limit: Numbers
    utilisation: Numbers
    counts: dict[Status, int]

    def status_at(self, row: int) -> Status:
        return self.statuses[int(at(self.status, row))]

    def message_at(self, row: int) -> str:
        return self.messages[int(at(self.message, row))]

    def cause_at(self, row: int) -> str:
        """Return the row's message, without the evidence that is given or that could be given."""
        return (self.causes or self.messages)[int(at(self.message, row))]

    def comparison_at(self, row: int) -> Comparison | None:
        """Return how the row's value must compare with its limit, or None if the record does not say."""
        place = -1 if self.comparison is None else int(at(self.comparison, row))
        return self.comparisons[place] if place >= 0 else None

    def rows_with(self, size: int, *statuses: Status) -> Any:
        codes = [code for code, status in enumerate(self.statuses) if status in statuses]
        return np.flatnonzero(np.broadcast_to(np.isin(self.status, codes), size))
