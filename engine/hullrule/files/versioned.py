"""JSON that hullrule stored, whose format number is read before all else."""

from typing import TypeVar

import orjson
from pydantic import BaseModel, ValidationError

from hullrule.problems import InputError, Location, Problem, refuse

Model = TypeVar("Model", bound=BaseModel)


class NewerFormat(InputError):
    """The file is not damaged, but only a later release can read it."""


def refuse_newer(file_format: int, newest_format: int, what: str, file: str) -> None:
    if file_format > newest_format:
        cause = f"this {what} has format {file_format}, and this program reads up to {newest_format}"
        raise NewerFormat(Problem(Location(file), "format", cause, "Upgrade hullrule"))


def parse_stored(model: type[Model], content: bytes, file: str, what: str, newest_format: int) -> Model:
    """Read stored JSON into a model. `what` names the kind of file in an error."""
    fix = f"Name a {what} that hullrule wrote, or restore it"
    try:
        data = orjson.loads(content)
    except orjson.JSONDecodeError as error:
        raise refuse(Location(file, error.lineno), "", "this is not valid JSON", fix) from None
    if not isinstance(data, dict) or not isinstance(data.get("format"), int):
        raise refuse(Location(file), "", f"this is not a {what}", fix)
    refuse_newer(data["format"], newest_format, what, file)
    try:
        return model.model_validate(data)
    except ValidationError as error:
        fault = error.errors()[0]
        field = ".".join(map(str, fault["loc"]))
        raise refuse(Location(file), field, f"this is not a sound {what} ({fault['msg']})", fix) from None
