"""Columns of an evaluation as they are stored in a record."""

from typing import Any

import numpy as np

from hullrule.record.arrays import compact, rounded
from hullrule.record.trace import Absence, Values
from hullrule.rules.columns import Column
from hullrule.rules.edition import Definition, Edition
from hullrule.rules.wording import explain_gap, in_words
from hullrule.units import parse_unit


def stored_values(column: Column, definition: Definition, edition: Edition) -> Values:
    """Return numbers in the definition's unit, or codes for texts, with the reason for each absent row."""
    column = column.spread(
        max(len(column.data), len(column.gaps.codes)) if len(column.data) and len(column.gaps.codes) else 0
    )
    absent = column.gaps.mask
    gaps: dict[str, Any] = {}
    if absent.any():
        used, codes = np.unique(np.append(column.gaps.codes, 0), return_inverse=True)
        gaps["absent"] = compact(codes[:-1])
        gaps["absences"] = [_absence(column, code, edition) for code in used[1:]]
    if definition.type.kind == "number":
        return Values(
            numbers=rounded(compact(np.where(absent, np.nan, column.data)) / parse_unit(definition.unit).factor),
            **gaps,
        )
    if column.data.dtype == object:
        texts = [
            "" if gap else _described(value, definition) for value, gap in zip(column.data[:1], absent[:1], strict=True)
        ]
        return Values(codes=np.zeros(1, dtype=np.intp), texts=texts, **gaps)
    kinds, places = np.unique(column.data[~absent], return_inverse=True)
    codes = np.zeros(len(absent), dtype=np.intp)
    codes[~absent] = places
    return Values(codes=compact(codes), texts=[in_words(kind, definition) for kind in kinds.tolist()], **gaps)


def _described(value: Any, definition: Definition) -> str:
    match definition.type.kind:
        case "function":
            return str(value.name)
        case "folder":
            return "."
    return in_words(value, definition)


def _absence(column: Column, code: int, edition: Edition) -> Absence:
    reasons = column.gaps.palette[code]
    kind = min(reason.kind for reason in reasons)
    return Absence(kind=kind, text="Does not apply." if kind == "not_applicable" else explain_gap(reasons, edition))
