"""JSON Schemas from pydantic models: of the record, and of YAML as an ordinary loader or an editor reads it."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from hullrule.record import Record
from hullrule.rules.spec import RuleBlock, RulebookFile

Schema = dict[str, Any]

DIALECT = "https://json-schema.org/draft/2020-12/schema"
SCALAR = ["string", "number", "boolean"]
"""This program reads every scalar as text, but other loaders make a number of `3.10` and a boolean of `no`."""
FLAG_WORDS = ["yes", "no", "true", "false"]

_PLACEHOLDER = r"\$\{\w+\}"
_NUMBER = r"^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$"


def or_empty(schema: Schema) -> Schema:
    """A key that is left empty counts as absent."""
    if "enum" in schema:
        return {key: part for key, part in schema.items() if key != "type"} | {"enum": [*schema["enum"], None]}
    if "type" in schema and "const" not in schema:
        types = schema["type"] if isinstance(schema["type"], list) else [schema["type"]]
        return schema | {"type": list(dict.fromkeys([*types, "null"]))}
    options = schema.get("anyOf", [schema])
    return schema if not schema or {"type": "null"} in options else {"anyOf": [*options, {"type": "null"}]}


class _Untitled(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


class AsYaml(_Untitled):
    def str_schema(self, schema: Any) -> Schema:
        return super().str_schema(schema) | {"type": SCALAR}

    def bool_schema(self, schema: Any) -> Schema:
        return {"anyOf": [{"type": "boolean"}, {"enum": FLAG_WORDS}]}

    def float_schema(self, schema: Any) -> Schema:
        # YAML 1.1 takes 1e-4 for text.
        return super().float_schema(schema) | {"type": ["number", "string"], "pattern": _NUMBER}

    def default_schema(self, schema: Any) -> Schema:
        return or_empty(self.generate_inner(schema["schema"]))


class _AsRulebookYaml(AsYaml):
    """In a file that others include, `${name}` may stand for any word."""

    def str_schema(self, schema: Any) -> Schema:
        made = super().str_schema(schema)
        return made | {"pattern": f"{made['pattern']}|{_PLACEHOLDER}"} if "pattern" in made else made

    def bool_schema(self, schema: Any) -> Schema:
        return {"anyOf": [*super().bool_schema(schema)["anyOf"], {"type": "string", "pattern": _PLACEHOLDER}]}

    def literal_schema(self, schema: Any) -> Schema:
        return {"anyOf": [super().literal_schema(schema), {"type": "string", "pattern": _PLACEHOLDER}]}

    def dict_schema(self, schema: Any) -> Schema:
        made = super().dict_schema(schema)
        return made | {"additionalProperties": False} if "patternProperties" in made else made


def rulebook_schema() -> Schema:
    schema = RulebookFile.model_json_schema(schema_generator=_AsRulebookYaml)
    _allow_blocks(schema)
    return {"$schema": DIALECT} | schema | {"title": "A file of a hullrule rulebook"}


def _allow_blocks(schema: Schema) -> None:
    """Blocks are written out before the models read a file, so the models alone do not show them."""
    block, rule = RuleBlock.model_json_schema(schema_generator=_AsRulebookYaml), schema["$defs"]["RuleSpec"]
    in_block = rule | {"required": [key for key in rule["required"] if key not in block["properties"]]}
    schema["$defs"] |= {"RuleBlock": block, "RuleInBlock": in_block}
    for holder, member in ((schema, "RuleSpec"), (block, "RuleInBlock")):
        holder["properties"]["rules"]["items"] = {
            "anyOf": [{"$ref": f"#/$defs/{name}"} for name in (member, "RuleBlock")]
        }


def record_schema() -> Schema:
    schema = Record.model_json_schema(schema_generator=_Untitled, mode="serialization")
    # A later release may add fields within one format, and its records should still pass.
    for model in (schema, *schema["$defs"].values()):
        if model.get("additionalProperties") is False:
            del model["additionalProperties"]
    required = ["format", *schema["required"]]
    return {"$schema": DIALECT} | schema | {"title": "The record of a hullrule check", "required": required}
