"""A Tree to a pydantic model, with every fault at its line."""

from collections.abc import Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from hullrule.files.tree import Tree
from hullrule.problems import InputError, Problem, suggestion

Model = TypeVar("Model", bound=BaseModel)


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)


def validate(model: type[Model], tree: Tree, field: str) -> Model:
    """Build a model from a tree, or raise InputError with every fault at its line."""
    try:
        return model.model_validate(_without_empty(tree.plain()) or {})
    except ValidationError as error:
        raise InputError(*(_problem(model, tree, field, detail) for detail in error.errors())) from None


def _without_empty(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _without_empty(value) for key, value in data.items() if value is not None}
    return [_without_empty(value) for value in data] if isinstance(data, list) else data


def _problem(model: type[BaseModel], tree: Tree, field: str, detail: ErrorDetails) -> Problem:
    path = detail["loc"]
    where = tree.find(path).where
    name = ".".join(part for part in (field, *map(str, path)) if part)
    if detail["type"] == "extra_forbidden":
        return Problem(where, name, "this key is not known", suggestion(str(path[-1]), _keys_beside(model, path)))
    if detail["type"] == "missing":
        return Problem(where, name, "this key is required", "Add it")
    if detail["type"] in ("model_type", "dict_type"):
        return Problem(where, name, "this is not a mapping", "Write 'key: value' lines below it")
    message = detail["msg"].removeprefix("Value error, ").replace("Input should", "the value should")
    return Problem(where, name, message)


def _keys_beside(model: type[BaseModel], path: tuple[int | str, ...]) -> list[str]:
    for step in path[:-1]:
        if info := model.model_fields.get(str(step)):
            model = next(_models_in(info.annotation), model)
    return [info.alias or name for name, info in model.model_fields.items()]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
