"""The JSON Schema of a submission, from the editions' declarations.

It lets an editor complete keys and flag slips. Dimensions, ranges with units, and files are for `hullrule validate`.
"""

import re
from collections.abc import Sequence

from pydantic import BaseModel

from hullrule.phrases import sentence
from hullrule.rules.edition import Edition, Input
from hullrule.rules.scopes import SUBJECT_TABLES
from hullrule.rules.spec import STRUCTURE, InputSpec
from hullrule.starter.describing import (
    IDENTITY,
    cited,
    declarables,
    described,
    inputs_of,
    shared_inputs,
    statement,
)
from hullrule.starter.generated.model_schemas import DIALECT, FLAG_WORDS, SCALAR, AsYaml, Schema, or_empty
from hullrule.starter.structure import TITLE, structure_columns
from hullrule.submission.declarations import EvidenceSpec
from hullrule.submission.model import SUBMISSION_FORMAT
from hullrule.submission.structured import READERS
from hullrule.units import DIMENSIONLESS, parse_quantity, parse_unit

_NUMBER = r"^\s*[+\-−]?[\d.,]*\d[.,]?([eE][+\-−]?\d+)?"
_WITH_UNIT = _NUMBER + r"\s*([^\d\s.,eE]|1\s*/)"
_FILE = {"type": "string", "description": "A file in the submission's folder; 'book.xlsx#Sheet' names a sheet."}
_SHEET = {"type": SCALAR, "description": "The sheet, if the file is a workbook."}


def submission_schema(editions: Sequence[Edition]) -> Schema:
    return _Builder(editions).schema()


def _mapping(properties: Schema, required: Sequence[str] = ()) -> Schema:
    needed = {"required": list(required)} if required else {}
    return {"type": "object", "properties": properties, "additionalProperties": False} | needed


def _either(options: Sequence[Schema]) -> Schema:
    distinct = [option for at, option in enumerate(options) if option not in options[:at]]
    return distinct[0] if len(distinct) == 1 else {"anyOf": distinct}


def _number(spec: InputSpec) -> Schema:
    unit = parse_unit(spec.unit)
    if unit.dimension != DIMENSIONLESS:
        hint = f"Write a number and its unit, such as '1 {spec.unit}'."
        return {"type": "string", "pattern": _WITH_UNIT, "errorMessage": hint}
    bounds = {"minimum": spec.min, "exclusiveMinimum": spec.above, "maximum": spec.max}
    limits = {word: parse_quantity(bound, unit) for word, bound in bounds.items() if bound is not None}
    return {"type": [spec.type, "string"], "pattern": _NUMBER} | limits


def _choices(choices: Sequence[str]) -> Schema:
    """With what other loaders make of a choice such as `2` or `no`."""
    numbers = [float(one) for one in choices if re.fullmatch(r"\d+(\.\d+)?", one)]
    flags = {one in ("yes", "true") for one in choices if one in FLAG_WORDS}
    return {"enum": [*choices, *numbers, *sorted(flags)]}


class _Builder:
    def __init__(self, editions: Sequence[Edition]) -> None:
        self.editions = editions
        self.definitions: Schema = {}

    def schema(self) -> Schema:
        identity = {key: {"type": SCALAR, "title": title} for key, title in IDENTITY.items()}
        identity["revision"] = or_empty(identity["revision"])
        self.definitions["environment"] = or_empty(_mapping(self._shared("environment")))
        for kind, key in SUBJECT_TABLES.items():
            columns = {"id": {"type": SCALAR, "title": f"Id of the {kind}"}} | self._shared(kind)
            self.definitions[key] = self._table(f"One row for each {kind}", "", columns, ["id"], {})
        properties = {
            "format": {"enum": [SUBMISSION_FORMAT, str(SUBMISSION_FORMAT)], "title": "Version of this file's format"},
            "ship": _mapping(identity | self._shared("ship"), ["name"]),
            **self._overridable(),
            **self._structure(next((edition for edition in self.editions if edition.structure_tables), None)),
            "assessments": self._assessments(),
        }
        outline = _mapping(properties, ["format", "ship", "assessments"])
        return {"$schema": DIALECT, "title": "A hullrule submission", **outline, "$defs": self.definitions}

    def _overridable(self) -> Schema:
        return {key: {"$ref": f"#/$defs/{key}"} for key in ("loading_conditions", "environment", "details")}

    def _structure(self, edition: Edition | None) -> Schema:
        """The key, if the edition reads a structure. All editions that do share its tables."""
        if edition is None or not edition.structure_tables:
            return {}
        tables = {}
        for name, table in edition.structure_tables.items():
            columns = {
                key: or_empty(self._form(spec)) | {"title": spec.title, "description": described(spec)}
                for key, spec in structure_columns(edition, name).items()
            }
            tables[name] = self._table(table.title, table.clause, columns, [*table.keys, "id"], {})
        self.definitions[STRUCTURE] = or_empty(_mapping(tables)) | {"title": TITLE}
        return {STRUCTURE: {"$ref": f"#/$defs/{STRUCTURE}"}}

    def _assessments(self) -> Schema:
        by_rule: dict[str, list[Schema]] = {}
        for edition in self.editions:
            name = f"{edition.header.rule}.{edition.header.edition}"
            self.definitions[name] = self._assessment(edition)
            by_rule.setdefault(edition.header.rule, []).append({"$ref": f"#/$defs/{name}"})
        named_otherwise = {
            "type": "object",
            "required": ["rule"],
            "properties": {"rule": {"enum": list(by_rule)}},
            "allOf": [
                {"if": {"required": ["rule"], "properties": {"rule": {"const": rule}}}, "then": _either(own)}
                for rule, own in by_rule.items()
            ],
        }
        return {
            "title": "The assessments applied for, by name",
            "type": "object",
            "minProperties": 1,
            "properties": {rule: _either(own) for rule, own in by_rule.items()},
            "additionalProperties": named_otherwise,
        }

    def _assessment(self, edition: Edition) -> Schema:
        header = edition.header
        properties = {
            "rule": or_empty({"enum": [header.rule], "title": "The rule; the assessment's name, if left out"}),
            "edition": or_empty(_choices([header.edition]))
            | {"title": "The edition; the one in force at the contract date, if left out"},
            **self._overridable(),
            **self._structure(edition),
            **{one.key: self._input(one) for one in inputs_of(edition, "ship") if one.key == "design_life"},
            **{one.key: self._input(one) for one in inputs_of(edition, "assessment")},
        }
        for name, table in edition.assessment_tables.items():
            keys = [*table.keys, *([table.id_column] if table.subject else [])]
            columns: Schema = {key: {"type": SCALAR} for key in keys}
            columns |= {one.key: self._input(one) for one in inputs_of(edition, name)}
            options = {one.key: self._input(one) for one in inputs_of(edition, name, options=True)}
            properties[name] = self._table(table.title, table.clause, columns, table.keys, options)
        properties["declarations"] = self._declarations(edition)
        return or_empty(_mapping(properties)) | {"title": f"{header.society}: {header.title} ({header.edition})"}

    def _declarations(self, edition: Edition) -> Schema:
        one = [{"type": "string"}, self._model(EvidenceSpec)]
        self.definitions["evidence"] = or_empty({"anyOf": [*one, {"type": "array", "items": {"anyOf": one}}]})
        meanings = {}
        for group in declarables(edition):
            meanings[group.key] = f"{sentence(group.title)} Covers {group.clauses}."
            meanings |= {check.name: f"{check.clause}: {statement(check)}" for check in group.members}
        properties = {key: {"$ref": "#/$defs/evidence", "description": text} for key, text in meanings.items()}
        return or_empty(_mapping(properties)) | {"title": "For each group or rule, the document that shows it"}

    def _table(self, title: str, clause: str, columns: Schema, required: Sequence[str], options: Schema) -> Schema:
        # In a row, as in a header, the unit may follow the key.
        with_unit = {rf"^({'|'.join(columns)})\s*[\[(]": {"type": [*SCALAR, "null"]}}
        rows = {"type": "array", "items": _mapping(columns, required) | {"patternProperties": with_unit}}
        named = _mapping({"file": or_empty(_FILE), "sheet": or_empty(_SHEET), **options}, ["file"])
        meaning = " ".join(filter(None, [sentence(title), sentence(cited(clause)), f"Columns: {', '.join(columns)}."]))
        return or_empty({"anyOf": [_FILE, named, rows]}) | {"title": title, "description": meaning}

    def _shared(self, section: str) -> Schema:
        """Keys that stand outside any one assessment take what any edition allows."""
        properties = {}
        for key, declared in shared_inputs(self.editions, section).items():
            meanings = list(dict.fromkeys(described(one.spec) for _, one in declared))
            if len(meanings) > 1 or len(declared) < len(self.editions):
                meanings = [f"{edition.header.rule}: {described(one.spec)}" for edition, one in declared]
            forms = _either([or_empty(self._form(one.spec)) for _, one in declared])
            properties[key] = forms | {"title": declared[0][1].title, "description": "\n".join(dict.fromkeys(meanings))}
        return properties

    def _input(self, one: Input) -> Schema:
        return or_empty(self._form(one.spec)) | {"title": one.title, "description": described(one.spec)}

    def _form(self, spec: InputSpec) -> Schema:
        if spec.choices:
            return _choices(spec.choices)
        match spec.type:
            case "number" | "integer":
                return _number(spec)
            case "flag":
                return {"anyOf": [{"type": "boolean"}, {"enum": FLAG_WORDS}]}
            case "date" | "file":
                return {"type": "string"}
            case "text":
                return {"type": SCALAR}
            case "list":
                return {"type": ["array", *SCALAR], "items": {"type": SCALAR}, "minItems": 1}
        reader = READERS[spec.type]
        if reader.model is None:
            rows = {"type": "array", "items": {"type": "object"}}
            return {"anyOf": [_FILE, _mapping({"file": _FILE, "sheet": or_empty(_SHEET)}, ["file"]), rows]}
        forms = [*([{"type": "string"}] if reader.also_text else []), self._model(reader.model)]
        if any(info.is_required() for info in reader.model.model_fields.values()):
            # With every key left empty, as in a starter, the input is absent.
            forms.append(_mapping({key: {"type": "null"} for key in reader.model.model_fields}))
        return _either(forms)

    def _model(self, model: type[BaseModel]) -> Schema:
        schema = model.model_json_schema(schema_generator=AsYaml)
        self.definitions |= schema.pop("$defs", {}) | {model.__name__: schema}
        return {"$ref": f"#/$defs/{model.__name__}"}
