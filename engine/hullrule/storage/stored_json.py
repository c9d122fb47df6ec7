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
    """Of all that the model states but its `sha256`. A field added in a later release leaves it valid."""
    return digest_of(model.model_dump(exclude={"sha256"}, exclude_unset=True))


def sealed(model: Model) -> Model:
    return model.model_copy(update={"sha256": own_digest(model)})
