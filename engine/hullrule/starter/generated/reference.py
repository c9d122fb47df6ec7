"""docs/submission-reference.md: every input of every edition, from its declaration."""

from collections.abc import Iterable, Sequence

from pydantic import BaseModel

from hullrule.phrases import sentence
from hullrule.rules.edition import Edition, Input
from hullrule.starter.describing import (
    IDENTITY,
    ModelKey,
    cited,
    declarables,
    inputs_of,
    kind_of,
    model_keys,
    range_of,
    statement,
)
from hullrule.submission.structured import READERS

_SECTIONS = {
    "ship": "Keys of `ship`",
    "condition": "Columns of `loading_conditions`",
    "environment": "Keys of `environment`",
    "detail": "Columns of `details`",
    "assessment": "Keys of the assessment",
}

_USUAL_KEYS = {"file": "A file in the submission's folder.", "sheet": "Its sheet, if it is a workbook."}

_HEAD = f"""\
<!-- Made from the rulebook by `python -m hullrule.starter.generated`. Change the rulebook, not this page. -->
# Submission reference

Every input of every edition. [The submission](submission.md) gives the outline that they stand in.

A value may be written in any unit of the same dimension as the one shown. An input marked *required* must be given.
Any other may be left out: the findings that need it are then `missing`, unless it has a default.
`ship` also takes {" and ".join(f"`{key}`" for key in IDENTITY)}, of which the first is required, and each row of
`loading_conditions` and `details` needs an `id`."""


def submission_reference(editions: Sequence[Edition]) -> str:
    common = {
        (one.section, one.key): one
        for one in editions[0].inputs
        if all(any(_alike(one, other) for other in edition.inputs) for edition in editions)
    }
    titles = ["All editions", *(edition.label for edition in editions), "Structure", "Structured inputs"]
    blocks = [_HEAD, " · ".join(f"[{title}](#{_anchor(title)})" for title in titles), "## All editions"]
    blocks += _sections(list(common.values()))
    for edition in editions:
        header = edition.header
        blocks += [f"## {edition.label}", f"{header.society}: {sentence(header.title)}"]
        blocks += _sections([one for one in edition.inputs if (one.section, one.key) not in common])
        blocks += _input_tables(edition) + _declarations(edition)
        if diagrams := [f"`{name}`, {one.title}" for name, one in edition.scatter_diagrams.items()]:
            blocks.append(f"Built-in scatter diagrams: {'; '.join(diagrams)}.")
    blocks += _structure([edition for edition in editions if edition.structure_tables])
    blocks.append("## Structured inputs")
    for name, reader in READERS.items():
        blocks.append(f"### {name}")
        blocks += ["A name alone may stand for the mapping."] if reader.also_text else []
        blocks += (
            _model(reader.model) if reader.model else ["A table. The page of the rule that takes it gives its columns."]
        )
    return "\n\n".join(blocks) + "\n"


def _alike(one: Input, other: Input) -> bool:
    return one.section in _SECTIONS and (one.section, one.key, one.spec) == (other.section, other.key, other.spec)


def _anchor(title: str) -> str:
    return title.lower().replace(" ", "-").replace(".", "")


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _codes(words: Iterable[str]) -> str:
    return ", ".join(f"`{word}`" for word in words)


def _inputs(inputs: Iterable[Input]) -> str:
    rows = [
        [
            f"`{one.key}`" + (" *required*" if one.spec.required else ""),
            one.spec.prompt,
            f"[{one.spec.type}](#{one.spec.type})" if one.spec.type in READERS else kind_of(one.spec),
            f"`{one.unit}`" if one.unit else "",
            _codes(one.spec.choices) or range_of(one.spec).replace("*", "\\*"),
            (one.spec.default or "").replace("*", "\\*"),
            one.clause,
        ]
        for one in inputs
    ]
    return _table(["Name", "Meaning", "Type", "Unit", "Range or choices", "Default", "Clause"], rows)


def _sections(inputs: list[Input]) -> list[str]:
    blocks = []
    for section, title in _SECTIONS.items():
        if own := [one for one in inputs if one.section == section]:
            blocks += [f"### {title}", _inputs(own)]
    return blocks


def _input_tables(edition: Edition) -> list[str]:
    blocks = []
    for name, table in edition.assessment_tables.items():
        if table.subject:
            parents = f", and points to its parents by {_codes(table.keys)}" if table.keys else ""
            rows = f"Each row is one {table.subject}{parents}. The optional column `{table.id_column}` names it."
        else:
            rows = f"At most one row for each {' and '.join(f'`{key}`' for key in table.keys)}, given by id."
        intro = " ".join(filter(None, [sentence(table.title), sentence(cited(table.clause)), rows]))
        blocks += [f"### Table `{name}`", intro, _inputs(inputs_of(edition, name))]
        if options := inputs_of(edition, name, options=True):
            blocks += ["Keys beside its `file`:", _inputs(options)]
    return blocks


def _structure(editions: Sequence[Edition]) -> list[str]:
    rules = _codes(dict.fromkeys(edition.header.rule for edition in editions)) or "an edition that includes it"
    blocks = ["## Structure", f"The tables under [`structure`](structure.md), which is read by {rules}."]
    for name, table in editions[0].structure_tables.items() if editions else ():
        needed = " and ".join(f"`{key}`" for key in [*table.keys, "id"])
        intro = f"{sentence(table.title)} Each row needs {needed}."
        blocks += [f"### Table `structure.{name}`", intro, _inputs(inputs_of(editions[0], name))]
    return blocks


def _declarations(edition: Edition) -> list[str]:
    rows = [
        [f"`{group.key}`" if check.spec.group else "", f"`{check.name}`", check.clause, statement(check)]
        for group in declarables(edition)
        for check in group.members
    ]
    intro = "A reference under a group's name covers all its rules; one under a rule's name covers that rule."
    return ["### Declarations", intro, _table(["Group", "Rule", "Clause", "What it shows"], rows)] if rows else []


def _model(model: type[BaseModel]) -> list[str]:
    keys = model_keys(model)
    rows = [
        [
            f"`{key.name}`" + (" *required*" if key.required else ""),
            (key.meaning or _USUAL_KEYS.get(key.name, "")).replace("<", "&lt;"),
            _nested(key) if key.model else _codes(key.choices),
        ]
        for key in keys
    ]
    blocks = [" ".join(model.__doc__.split())] if model.__doc__ else []
    blocks.append(_table(["Key", "Meaning", "Choices"], rows))
    for key in keys:
        if key.model and not _type_of(key.model):
            blocks += [f"{'Each entry of' if key.is_list else 'The keys of'} `{key.name}`:", *_model(key.model)]
    return blocks


def _type_of(model: type[BaseModel] | None) -> str | None:
    return next((name for name, reader in READERS.items() if reader.model is model), None)


def _nested(key: ModelKey) -> str:
    keys = f"see [{name}](#{name})" if (name := _type_of(key.model)) else "see below"
    return f"a list; {keys}" if key.is_list else keys
