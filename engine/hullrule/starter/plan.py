"""What a blank submission holds, whether it is then written as YAML or as a workbook."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from hullrule.phrases import sentence
from hullrule.rules.edition import Edition, Input
from hullrule.rules.scopes import SUBJECT_TABLES
from hullrule.rules.spec import STRUCTURE, InputSpec
from hullrule.starter.describing import (
    IDENTITY,
    allowed,
    cited,
    declarables,
    inputs_of,
    model_keys,
    shared_inputs,
)
from hullrule.starter.structure import TITLE, structure_columns
from hullrule.submission.model import SUBMISSION_FORMAT
from hullrule.submission.structured import READERS

_RESPONSE_GRID = {"heading": "deg", "frequency": "rad/s"}
_FILE_COLUMNS: dict[str, dict[str, str | None]] = {
    "transfer_functions": {"detail": None, "condition": None, **_RESPONSE_GRID, "amplitude": "MPa/m", "phase": "deg"},
}
"""The plainest layout of a structured input's `file`: each column's unit, or None for text.

Only for inputs whose absence is reported: a table that is filled in but never named must not pass unnoticed.
"""
_SUGGESTED = {"head_sea": ("180 deg", "0 deg")}


@dataclass(frozen=True)
class BlankTable:
    name: str
    columns: dict[str, InputSpec]
    pointers: dict[str, str] = field(default_factory=dict)
    """For a column that holds the id of a detail or a condition, the table that lists them."""

    @property
    def header(self) -> list[str]:
        return [f"{name} [{spec.unit}]" if spec.unit else name for name, spec in self.columns.items()]


@dataclass(frozen=True)
class Entry:
    """A key, which takes a value, names a table, or holds further keys."""

    key: str
    spec: InputSpec
    hint: str = ""
    value: str = ""
    suggested: tuple[str, ...] = ()
    """Usual values, where others are allowed too."""
    statements: tuple[str, ...] = ()
    """What a declaration states."""
    table: BlankTable | None = None
    row_keys: tuple[str, ...] = ()
    """The keys of each entry, where this is a list of mappings."""
    entries: list["Entry"] = field(default_factory=list)

    @property
    def heading(self) -> str:
        """For an entry that holds others."""
        return " ".join(sentence(part) for part in (self.spec.prompt, self.hint, cited(self.spec.clause)) if part)


def _text(title: str, clause: str = "", *, required: bool = False) -> InputSpec:
    return InputSpec(type="text", title=title, clause=clause, required=required)


def plan(editions: Sequence[Edition], *, with_structure: bool = False) -> list[Entry]:
    """The outline. Rules differ in what they mean by a detail's thickness and class, so each has its own details.

    A structure that the editions can do without is left out, unless `with_structure`.
    """
    identity = [Entry(key, _text(title, required=key == "name")) for key, title in IDENTITY.items()]
    several = len(editions) > 1
    listing = {kind: [edition for edition in editions if kind in edition.subject_tables] for kind in SUBJECT_TABLES}
    outline = [
        Entry("format", _text("Version of this file's format"), value=str(SUBMISSION_FORMAT)),
        Entry("ship", _text("The ship"), entries=[*identity, *_shared(editions, "ship")]),
        *([_subjects("condition", listing["condition"], "")] if listing["condition"] else []),
        Entry("environment", _text("The environment"), entries=_shared(editions, "environment")),
        Entry(STRUCTURE, _text(TITLE), entries=_structure(editions, with_structure)),
        *([_subjects("detail", editions, "")] if listing["detail"] and not several else []),
        Entry("assessments", _text("The assessments"), entries=[_assessment(one, several) for one in editions]),
    ]
    return [entry for entry in outline if entry.entries or entry.table or entry.value]


def tables_of(entries: Sequence[Entry]) -> list[BlankTable]:
    return [table for entry in entries for table in ([entry.table] if entry.table else tables_of(entry.entries))]


def _structure(editions: Sequence[Edition], is_wanted: bool) -> list[Entry]:
    entries = {}
    for edition in (edition for edition in editions if is_wanted or not edition.header.optional_structure):
        for name, declared in edition.structure_tables.items():
            table = BlankTable(name, structure_columns(edition, name), dict.fromkeys(declared.keys, "sections"))
            entries[name] = Entry(name, _text(declared.title), table=table)
    return list(entries.values())


def _merged(declared: list[tuple[Edition, Input]]) -> InputSpec:
    """One key for several rules cites the clause of each."""
    clauses = [f"{edition.header.rule} {one.clause}" for edition, one in declared if one.clause]
    first = declared[0][1].spec
    return first.model_copy(
        update={"clause": ", ".join(clauses), "required": any(one.spec.required for _, one in declared)}
    )


def _specs(editions: Sequence[Edition], section: str) -> dict[str, InputSpec]:
    return {
        key: _merged(own) if len(editions) > 1 else own[0][1].spec
        for key, own in shared_inputs(editions, section).items()
        if any(edition.without_structure([declared]) for edition, declared in own)
    }


def _shared(editions: Sequence[Edition], section: str) -> list[Entry]:
    return [_input(key, spec, editions, "") for key, spec in _specs(editions, section).items()]


def _subjects(kind: str, editions: Sequence[Edition], prefix: str) -> Entry:
    key, title = SUBJECT_TABLES[kind], f"One row for each {'loading condition' if kind == 'condition' else kind}"
    columns = {"id": _text(f"The {kind}'s name, by which other tables point to it", required=True)}
    return Entry(key, _text(title), table=BlankTable(prefix + key, columns | _specs(editions, kind)))


def _assessment(edition: Edition, several: bool) -> Entry:
    header = edition.header
    prefix = f"{header.rule}_" if several else ""
    entries = [
        Entry(
            "edition",
            _text("Edition; the one in force at the contract date, if left empty"),
            suggested=(header.edition,),
        ),
        *([_subjects("detail", [edition], prefix)] if several and "detail" in edition.subject_tables else []),
        *(
            _input(one.key, one.spec, [edition], prefix)
            for one in edition.without_structure(inputs_of(edition, "assessment"))
        ),
        *(_input_table(name, edition, prefix) for name in edition.assessment_tables),
    ]
    # The others settle a finding, and a check asks for them when there is one to settle.
    declarations = [
        Entry(group.key, _text(group.title, group.clauses), "a document and its section", statements=group.statements)
        for group in declarables(edition)
        if not group.settles_only
    ]
    if declarations:
        title = "For what cannot be computed, the document that shows it. Leave empty what you cannot declare"
        entries.append(Entry("declarations", _text(title), entries=declarations))
    return Entry(header.rule, _text(f"{header.society}: {header.title}"), entries=entries)


def _input(key: str, spec: InputSpec, editions: Sequence[Edition], prefix: str) -> Entry:
    reader = READERS.get(spec.type)
    if spec.type == "scatter":
        diagrams = tuple(dict.fromkeys(name for edition in editions for name in edition.scatter_diagrams))
        return Entry(key, spec, " | ".join([*diagrams, "a table of your own"]), suggested=diagrams)
    if reader is None or reader.model is None:
        return Entry(key, spec, allowed(spec))
    entries = []
    for one in model_keys(reader.model):
        own = InputSpec(type="text", title=one.meaning or one.name.capitalize(), choices=list(one.choices))
        entry = Entry(one.name, own, " | ".join(one.choices), suggested=_SUGGESTED.get(one.name, ()))
        if one.model and one.is_list:
            keys = sorted(model_keys(one.model), key=lambda item: not item.required)
            title = one.meaning or f"A list of {one.name}"
            entry = replace(entry, spec=_text(title), row_keys=tuple(item.name for item in keys))
        elif one.name == "file" and spec.type in _FILE_COLUMNS:
            entry = replace(entry, spec=_text(one.meaning or "The table"), table=_file_table(key, spec, prefix))
        entries.append(entry)
    shown = sorted((entry for entry in entries if entry.key != "sheet"), key=lambda entry: entry.key != "file")
    return Entry(key, spec, " ".join((reader.model.__doc__ or "").split()), entries=shown)


def _file_table(name: str, spec: InputSpec, prefix: str) -> BlankTable:
    columns = {
        column: _text(column.capitalize()) if unit is None else InputSpec(title=column.capitalize(), unit=unit)
        for column, unit in _FILE_COLUMNS[spec.type].items()
    }
    return BlankTable(prefix + name, columns, _pointers(columns, prefix))


def _pointers(columns: Collection[str], prefix: str) -> dict[str, str]:
    tables = SUBJECT_TABLES | {"detail": prefix + SUBJECT_TABLES["detail"]}
    return {kind: table for kind, table in tables.items() if kind in columns}


def _input_table(name: str, edition: Edition, prefix: str) -> Entry:
    declared = edition.assessment_tables[name]
    columns = {kind: _text(f"The id of a {kind}", required=True) for kind in declared.keys}
    if declared.subject:
        columns[declared.id_column] = _text(f"The {declared.subject}'s name; they are numbered if all are left empty")
    for axis in edition.subjects.axes.keys() & columns:
        title = edition.definitions[axis].title
        columns[axis] = InputSpec(type="text", title=title, choices=list(edition.subjects.axes[axis]), required=True)
    table = BlankTable(prefix + name, columns | declared.fields, _pointers(declared.keys, prefix))
    spec = _text(declared.title, declared.clause)
    if not declared.options:
        return Entry(name, spec, table=table)
    options = [_input(key, option, [edition], prefix) for key, option in declared.options.items()]
    return Entry(name, spec, entries=[Entry("file", _text("The table"), table=table), *options])
