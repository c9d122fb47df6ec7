"""One way to write and to seal the stored JSON formats."""

from typing import TypeVar

import orjson
from pydantic import BaseModel

from hullrule.storage.disk import sha256_of

Model = TypeVar("Model", bound=BaseModel)


def dump_stored(model: BaseModel) -> bytes:
    return orjson.dumps(model.model_dump(exclude_unset=True), option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE)


def digest_of(data: object) -> str:
    return sha256_of(orjson.dumps(data, option=orjson.OPT_SORT_KEYS))


def own_digest(model: BaseModel) -> str:
    """Hash all that the model states except `sha256`, so that a field added later leaves the hash valid."""
    return digest_of(model.model_dump(exclude={"sha256"}, exclude_unset=True))


def sealed(model: Model) -> Model:
    """Return the model with its `sha256` filled in."""
    return model.model_copy(update={"sha256": own_digest(model)})
