"""What the stored JSON formats share: a version that is read first, and one way to write them."""

from typing import TypeVar

import orjson
from pydantic import BaseModel, ValidationError

from hullrule.audit.disk import sha256_of
from hullrule.problems import InputError, Location, Problem, refuse

Model = TypeVar("Model", bound=BaseModel)


class NewerFormat(InputError):
    """Not damage: a later release can read the file."""


def refuse_newer(stated: int, known: int, what: str, file: str) -> None:
    if stated > known:
        cause = f"this {what} has format {stated}, and this program reads up to {known}"
        raise NewerFormat(Problem(Location(file), "format", cause, "Upgrade hullrule"))


def parse_stored(model: type[Model], content: bytes, file: str, what: str, known: int) -> Model:
    fix = f"Name a {what} that hullrule wrote, or restore it"
    try:
        data = orjson.loads(content)
    except orjson.JSONDecodeError as error:
        raise refuse(Location(file, error.lineno), "", "this is not valid JSON", fix) from None
    if not isinstance(data, dict) or not isinstance(data.get("format"), int):
        raise refuse(Location(file), "", f"this is not a {what}", fix)
    refuse_newer(data["format"], known, what, file)
    try:
        return model.model_validate(data)
    except ValidationError as error:
        fault = error.errors()[0]
        field = ".".join(map(str, fault["loc"]))
        raise refuse(Location(file), field, f"this is not a sound {what} ({fault['msg']})", fix) from None


def dump_stored(model: BaseModel) -> bytes:
    return orjson.dumps(model.model_dump(exclude_unset=True), option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE)


def digest_of(data: object) -> str:
    return sha256_of(orjson.dumps(data, option=orjson.OPT_SORT_KEYS))


def own_digest(model: BaseModel) -> str:
    """Of all that the model states but its `sha256`. A field added in a later release leaves it valid."""
    return digest_of(model.model_dump(exclude={"sha256"}, exclude_unset=True))


def sealed(model: Model) -> Model:
    return model.model_copy(update={"sha256": own_digest(model)})
