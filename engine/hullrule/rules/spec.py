"""What a rulebook file may contain. schemas/rulebook.schema.json is generated from these models."""

import datetime
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from hullrule.files import Strict

RULEBOOK_FORMAT = 1

STRUCTURE = "structure"
"""The key of a submission that names its sections, and the input that holds their lines."""

Status = Literal["pass", "declared", "advisory", "not_applicable", "review", "missing", "error", "fail"]
Force = Literal["mandatory", "recommended", "society", "screen", "validity"]
Identifier = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]


def _split(names: Any) -> Any:
    return [name.strip() for name in names.split(",")] if isinstance(names, str) else names


Names = Annotated[list[str], BeforeValidator(_split, json_schema_input_type=str | list[str])]


class Cited(Strict):
    clause: str
    """Numbered as the source numbers it."""
    title: str
    also: list[str] = []
    """Further clauses that this entry covers."""
    readings: list[str] = []
    """The readings and interpretations that this entry applies."""
    secondary: bool = False
    """Taken from a secondary copy of a rule that the source refers to."""


class InputSpec(Strict):
    title: str
    remark: str = ""
    """For whoever fills it in. Starters and the reference show it after the title, and reports do not."""
    type: str = "number"
    """number, integer, flag, text, date, list, file, or a structured input such as transfer_functions."""
    unit: str = ""
    """Fixes the dimension, and the unit in which the value is reported."""
    choices: list[str] = []
    added_choices: list[str] = []
    """Further choices, added after rulings were stored. Those rulings still hold."""
    min: str | None = None
    above: str | None = None
    max: str | None = None
    default: str | None = None
    """Allowed only with the clause that gives it."""
    clause: str = ""
    symbol: str = ""
    required: bool = False
    """Without it the submission is unusable. Any other absent input makes its findings `missing`."""

    refers_to: str = ""
    """The kind of subject whose id it holds. Rules then write `value at this_input`."""
    besides: list[str] = []
    """With `refers_to`, the words that it may hold in place of an id."""

    @model_validator(mode="before")
    @classmethod
    def _references_are_text(cls, stated: Any) -> Any:
        return {"type": "text"} | stated if isinstance(stated, dict) and stated.get("refers_to") else stated

    @model_validator(mode="before")
    @classmethod
    def _added_choices_are_choices(cls, stated: Any) -> Any:
        if not isinstance(stated, dict) or not isinstance(added := stated.get("added_choices"), list):
            return stated
        choices = stated.get("choices", [])
        if not isinstance(choices, list):
            return stated
        return stated | {"choices": [*choices, *(choice for choice in added if choice not in choices)]}

    @property
    def prompt(self) -> str:
        return f"{self.title}; {self.remark}" if self.remark else self.title


class InputSections(Strict):
    ship: dict[Identifier, InputSpec] = {}
    condition: dict[Identifier, InputSpec] = {}
    environment: dict[Identifier, InputSpec] = {}
    detail: dict[Identifier, InputSpec] = {}
    assessment: dict[Identifier, InputSpec] = {}


class InputTableSpec(Strict):
    """A table that an assessment names."""

    title: str
    clause: str = ""
    keys: Names
    """The subjects that each row points to, by columns of the same names."""
    subject: Identifier | None = None
    """Each row is one new subject of this kind. Without it, the table has at most one row for each set of keys."""
    under: Literal["structure"] | None = None
    """It is one of the tables of the submission's `structure`, as structure/tables.yaml declares them."""
    id_column: str = "id"
    """The optional column that names a new subject."""
    prefix: Identifier | None = None
    """Rules write `prefix.field`. It defaults to the subject, then to the table's name."""
    fields: dict[Identifier, InputSpec]
    options: dict[Identifier, InputSpec] = {}
    """Keys beside `file`. Rules write `table.option`."""


class ConstantSpec(Cited):
    value: str
    type: Literal["number", "flag", "text", "date"] = "number"
    symbol: str = ""


class TableSpec(Cited):
    keys: dict[Identifier, str]
    """Each key is `text`, or `number` for a pure number, or a unit."""
    columns: dict[Identifier, str]
    """Each column's unit (`-` for a pure number), or `text`, or `flag`."""
    rows: list[list[str]] = Field(min_length=1)
    checks: list[str] = []
    """Conditions on the columns that every row meets."""
    sums: dict[str, str] = {}
    """Column totals taken from the source, which guard the transcription."""

    @property
    def key_units(self) -> dict[str, str]:
        return {key: unit for key, unit in self.keys.items() if unit not in ("text", "number", "-")}


class AxisSpec(Cited):
    """A kind of subject whose members the edition lists, such as load cases."""

    columns: dict[Identifier, str] = {}
    """The values that each member carries, as in a table. Rules write `axis.column`."""
    members: list[str | list[str]] = Field(min_length=1)
    """Each is an id, or a list of the id and a cell for each column."""
    symbols: dict[str, str] = {}
    """LaTeX for the columns."""
    checks: list[str] = []
    sums: dict[str, str] = {}

    @property
    def rows(self) -> list[list[str]]:
        return [[member] if isinstance(member, str) else member for member in self.members]


class ScatterSpec(Cited):
    file: str
    region: str = ""
    """The sea area's code in a notation."""
    total: float
    """The sum that the source prints."""
    row_sums: list[float] = []
    column_sums: list[float] = []


class Example(Strict):
    given: dict[str, str | list[str]] = {}
    """Any inputs or derived values. A list gives one value for each subject."""
    value: str | list[str] | None = None
    status: Status | list[Status] | None = None
    declared: bool = False
    """Evidence is referenced for the rule."""
    alternative: str | None = None
    """The alternative reading under which the example holds."""
    tolerance: float = Field(default=1e-4, gt=0, le=0.05)
    source: str = ""


class Case(Strict):
    when: str | None = None
    """Left out in the last case, which then takes all that remains."""
    value: str
    clause: str = ""
    title: str = ""
    readings: list[str] = []


class Formula(Strict):
    value: str | None = None
    cases: list[Case] = []
    """The first case whose condition holds gives the value."""
    symbol: str = ""
    unit: str | None = None
    empirical: bool = False
    """The formula gives a plain number in `unit`. A function's parameters are plain numbers in their units too."""
    where: dict[Identifier, str] = {}
    """Named steps, each of which may use those above it."""
    symbols: dict[str, str] = {}
    """LaTeX for the steps, and for a function's parameters."""
    examples: list[Example] = []
    equivalent: dict[str, str] = {}
    """Changes that `hullrule rules mutate` makes and that cannot alter a result, each with the reason."""


class FunctionSpec(Cited, Formula):
    id: Identifier
    parameters: dict[Identifier, str]
    """Each parameter's unit (`-` for a pure number), or `text`, or `flag`."""


class RuleSpec(Cited, Formula):
    """One of: a derived value (`value` or `cases`), a calculation, a requirement, a declaration or a note."""

    id: Identifier
    per: Names = ["ship"]
    when: str | None = None
    otherwise: str = ""
    """Why the rule does not apply where `when` is false."""

    result: Identifier | None = None
    """The quantity's name in results.csv."""
    unbounded: bool = False
    """Infinity is a proper value, as for the life of an unloaded detail."""
    guidance: bool = False
    """Beyond the source. No requirement may depend on it."""

    calculator: str | None = None
    arguments: dict[str, str] = Field(default={}, alias="with")

    require: str | None = None
    declare: str | None = None
    """What the designer states, with a reference to the evidence."""
    note: str | None = None
    force: Force = "mandatory"
    """What an unmet rule gives: fail, advisory, review, review (the product's own judgement), or an unusable input."""
    unmet: Literal["fail", "advisory", "review", "missing"] | None = None
    """Replaces the status that the force gives."""
    evidence: str | None = None
    """What evidence would settle an unmet requirement, making it `declared`."""
    reviewer_only: bool = False
    """Evidence is passed to the reviewer, and settles nothing: the data contradict what is stated."""
    only_with: str | None = None
    """The requirement exists only in a submission that has this: `structure`, or an assessment under this shipped rule."""
    not_with: str | None = None
    """The requirement exists only in a submission without this."""
    rests_on: Names = []
    """What a reviewer weighs beyond the rule's own operands. A ruling lapses when an input behind it changes."""
    group: Identifier | None = None
    """The group of declarations that one reference may cover."""
    message: str = ""
    """Shown when the rule is not met. `{name}` stands for a value."""


class RuleBlock(Strict):
    """Rules that share keys. A rule's own key wins, except that its own `when` must hold as well as the block's."""

    when: str | None = None
    otherwise: str = ""
    """For the requirements, declarations and notes that have no `when` of their own."""
    per: Names = ["ship"]
    clause: str = ""
    secondary: bool = False
    group: Identifier | None = None
    force: Force = "mandatory"
    rules: list[dict[str, Any]] = Field(min_length=1)
    """Rules, or further blocks."""


class Alternative(Strict):
    id: str
    title: str
    set: dict[str, str]
    """Constants or derived values, each with the expression that replaces it."""


class ReadingSpec(Strict):
    id: str
    kind: Literal["reading", "interpretation"] = "reading"
    clause: str
    title: str
    printed: str
    """What the source says or, in an interpretation, asks; paraphrased."""
    applied: str
    why: str = ""
    type: str = ""
    date: datetime.date | None = None
    alternatives: list[Alternative] = []


class ClauseLedger(Strict):
    numbered: list[str] = []
    """Every numbered clause of the source."""
    informative: dict[str, str] = {}
    society: dict[str, str] = {}
    """Clauses left to the society, each with the reason."""


class Include(Strict):
    file: str
    """Relative to the rulebook's root."""
    arguments: dict[str, str] = Field(default={}, alias="with")
    """Text for each `${name}` in the file."""


class Extended(Strict):
    rule: str
    edition: str


class Header(Strict):
    format: int = RULEBOOK_FORMAT
    rule: Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9-]*$")]
    edition: Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9][A-Za-z0-9.-]*$")]
    title: str
    society: str
    extends: Extended | None = None
    """The edition that this one amends. A key that this header leaves out is taken from that one."""
    source: str = ""
    caution: str = ""
    """What every reader must know before relying on a result. Each report shows it beside the decision."""
    in_force_from: datetime.date | None = None
    """With `in_force_to`, picks the edition for a contract date. A ship outside them is for a rule to flag."""
    in_force_to: datetime.date | None = None
    if_earlier: str = ""
    """What to apply for with a contract before those dates. It is said when such a submission cannot be read."""
    if_later: str = ""
    notation: str | None = None
    """`{name}` stands for a value of the ship."""
    subject: Identifier = "detail"
    """The main subject: the kind that reports rank, count and work through."""
    optional_structure: bool = False
    """The edition can do without a submission's `structure`. Starters then leave it out."""
    report_title: str = ""
    """What the report is called, if not a fatigue assessment."""
    governing: str | None = None
    """The requirement whose utilisation ranks the main subjects."""
    advice: dict[str, str] = {}
    """The names through which advice varies a detail, by their role."""


class RulebookFile(Strict):
    """Any file of an edition. The files of its folder, and those they include, are merged."""

    edition: Header | None = None
    include: list[Include] = []
    inputs: InputSections = InputSections()
    input_tables: dict[Identifier, InputTableSpec] = {}
    constants: dict[Identifier, ConstantSpec] = {}
    tables: dict[Identifier, TableSpec] = {}
    axes: dict[Identifier, AxisSpec] = {}
    scatter_diagrams: dict[str, ScatterSpec] = {}
    functions: list[FunctionSpec] = []
    groups: dict[Identifier, str] = {}
    rules: list[RuleSpec] = []
    readings: list[ReadingSpec] = []
    clauses: ClauseLedger = ClauseLedger()
    choose: dict[str, str] = {}
    """Readings of the extended edition, each with the id of the alternative to apply."""
    override: dict[str, dict[str, Any]] = {}
    """Entries of the extended edition by name, each with the keys that change. An empty key is removed."""
    remove: Names = []
    """The names of the extended edition's entries to leave out."""
    supplements: dict[Identifier, Include] = {}
    """By an input of the assessment: a file that amends the edition for the assessments that give that input."""
    substitute: dict[str, str] = {}
    """In a supplement: names in the edition's rules, each with the name that takes its place."""
    restatements: dict[Identifier, dict[str, str]] = {}
    """By rule: the hash of its wording here, and of an earlier one that means the same. See `hullrule rules restate`."""
