"""Declared inputs in words, for the schemas, the reference and the starters alike."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from hullrule.phrases import sentence
from hullrule.rules.edition import Check, Edition, Input
from hullrule.rules.findings import unmet_status
from hullrule.rules.spec import InputSpec
from hullrule.submission.structured import READERS

_FORMS = {
    "flag": "yes or no",
    "date": "a date, such as 2024-03-01",
    "list": "a list, with commas between",
    "file": "a file in the submission's folder",
    "text": "text",
}

IDENTITY = {"name": "Name of the ship, or its yard number", "revision": "Revision of this submission"}


def inputs_of(edition: Edition, section: str, *, options: bool = False) -> list[Input]:
    return [one for one in edition.inputs if one.section == section and one.is_option == options]


def shared_inputs(editions: Iterable[Edition], section: str) -> dict[str, list[tuple[Edition, Input]]]:
    """By key, each edition's declaration of it."""
    found: dict[str, list[tuple[Edition, Input]]] = {}
    for edition in editions:
        for one in inputs_of(edition, section):
            found.setdefault(one.key, []).append((edition, one))
    return found


def kind_of(spec: InputSpec) -> str:
    return "choice" if spec.choices else spec.type


def range_of(spec: InputSpec) -> str:
    if spec.min is not None and spec.max is not None:
        return f"{spec.min} to {spec.max}"
    bounds = (("at least", spec.min), ("above", spec.above), ("at most", spec.max))
    return ", ".join(f"{words} {bound}" for words, bound in bounds if bound is not None)


def allowed(spec: InputSpec) -> str:
    """What may be written, such as `10 m to 600 m`. Empty for an input that has keys of its own."""
    if spec.choices:
        form = " | ".join(spec.choices)
    elif spec.refers_to:
        form = " | ".join([f"the id of a {spec.refers_to.replace('_', ' ')}", *spec.besides])
    elif spec.type == "integer":
        form = ", ".join(filter(None, ["a whole number", range_of(spec)]))
    elif spec.type == "number":
        form = range_of(spec) or (f"in {spec.unit}" if spec.unit else "a number")
    elif spec.type in READERS:
        form = "" if READERS[spec.type].model else "a table"
    else:
        form = _FORMS.get(spec.type, "")
    return form + (f"; {spec.default} if left empty" if spec.default is not None else "")


def cited(clause: str) -> str:
    return f"Clause {clause}" if clause[:1].isdigit() or clause[1:2] in (".", "/") else clause


def described(spec: InputSpec) -> str:
    form = "" if kind_of(spec) == "text" and spec.default is None and not spec.refers_to else allowed(spec)
    parts = [spec.prompt + (f" [{form}]" if form else ""), cited(spec.clause), "Required" if spec.required else ""]
    return " ".join(sentence(part) for part in parts if part)


@dataclass(frozen=True)
class ModelKey:
    """One key of a structured input."""

    name: str
    meaning: str
    choices: tuple[str, ...]
    required: bool
    model: type[BaseModel] | None
    """Its own keys, or those of each entry of its list."""
    is_list: bool


def model_keys(model: type[BaseModel]) -> list[ModelKey]:
    keys = []
    for name, info in model.model_fields.items():
        parts = list(_parts(info.annotation))
        choices = [str(one) for part in parts if get_origin(part) is Literal for one in get_args(part)]
        own = next((part for part in parts if isinstance(part, type) and issubclass(part, BaseModel)), None)
        is_list = any(get_origin(part) is list for part in parts)
        meaning = " ".join((info.description or "").split())
        keys.append(ModelKey(info.alias or name, meaning, tuple(choices), info.is_required(), own, is_list))
    return keys


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)


@dataclass(frozen=True)
class Declarable:
    """A group of declarations, or a rule outside any group that takes one."""

    key: str
    title: str
    members: list[Check]

    @property
    def statements(self) -> tuple[str, ...]:
        return tuple(f"{one.clause}: {statement(one)}" for one in self.members)

    @property
    def clauses(self) -> str:
        return ", ".join(dict.fromkeys(one.clause for one in self.members))

    @property
    def settles_only(self) -> bool:
        """It is wanted only where a computed requirement is not met."""
        return all(not one.spec.declare for one in self.members)


def statement(check: Check) -> str:
    text = sentence(check.spec.declare or check.spec.evidence or "")
    if check.spec.reviewer_only:
        return f"{text} (Only a reviewer can settle it.)"
    return f"{text} (Recommended only.)" if unmet_status(check) == "advisory" else text


def declarables(edition: Edition) -> list[Declarable]:
    members: dict[str, list[Check]] = {group: [] for group in edition.groups}
    for check in edition.checks:
        if check.spec.declare or check.spec.evidence:
            members.setdefault(check.spec.group or check.name, []).append(check)
    return [Declarable(key, edition.groups.get(key) or own[0].title, own) for key, own in members.items() if own]
