"""The words of the workbook's layout, which its reader and its writer share."""

from functools import cache
from typing import get_args

from pydantic import BaseModel

from hullrule.submission.structured import READERS

MAIN_SHEET = "submission"
CHOICES_SHEET = "choices"
"""Holds the entries of the drop-down lists, and is not read."""

KEY, VALUE, UNIT = "key", "value", "unit"
GUIDANCE = ("meaning", "allowed", "clause", "remarks")
"""Columns for people, which are not read."""

MARK = "#"
"""Starts a comment in the first cell of a row, and a sheet's name in a value."""


@cache
def list_keys() -> frozenset[str]:
    """The keys of structured inputs that hold a list of mappings, such as `loads`."""
    models = [reader.model for reader in READERS.values() if reader.model]
    return frozenset(
        key for model in models for key, info in model.model_fields.items() if _lists_models(info.annotation)
    )


def _lists_models(annotation: object, in_list: bool = False) -> bool:
    if in_list and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return True
    is_list = in_list or getattr(annotation, "__origin__", None) is list
    return any(_lists_models(argument, is_list) for argument in get_args(annotation))
