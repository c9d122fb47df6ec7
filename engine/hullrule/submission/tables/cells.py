"""A column's cells as text, as numbers and as ids."""

import math
import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np
import polars as pl
from numpy.typing import NDArray

from hullrule.files.scalars import SCALED, refuse_date
from hullrule.problems import Fault, quoted, suggestion
from hullrule.submission.tables.decimals import DOUBTFUL
from hullrule.units import Unit, require_unit, split_quantity

_MOST_SUGGESTIONS = 20
_REMARK = re.compile(
    r"^(?:[~≈<>≤≥=]|ca\.|approx\.?|about) ?| ?(?:\([^()]*\)|\*+|\?|\^\S{1,5}|[⁰¹²³⁴-⁹₀-₉]+)$", re.IGNORECASE
)
_REMARKED_DECIMAL = re.compile(r"[+-]?\d+[.,]\d+[ ,;]+[^\W\d].{0,40}")
_NUMERIC_ID = re.compile(r"\d{1,15}(\.\d{1,15})?([eE][+-]?\d{1,2})?", re.ASCII)


def as_text(column: pl.Series) -> pl.Series:
    """With empty text for an empty cell, and a stored 7.0 as 7."""
    texts = column.cast(pl.String)
    return (texts.str.strip_suffix(".0") if column.dtype.is_float() else texts).fill_null("")


def plain_numbers(column: pl.Series, decimal_mark: str | None) -> NDArray[np.float64]:
    """The cells that are bare numbers beyond doubt, and NaN for the others."""
    if column.dtype == pl.Float32 and column.head(10_000).n_unique() <= 2000:
        # A grid stored in single precision means 0.1, not 0.10000000149, which a limit would tell apart.
        kinds = column.unique()
        column = column.replace_strict(kinds, kinds.cast(pl.String).cast(pl.Float64))
    numbers = column.cast(pl.Float64, strict=False)
    if column.dtype == pl.String and (decimal_mark is not None or numbers.null_count() > column.null_count()):
        doubtful = column.str.contains(DOUBTFUL)
        if decimal_mark != "":
            doubtful &= ~column.str.contains(decimal_mark or ".", literal=True)
        pointed = column.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
        numbers = pl.select(pl.when(~doubtful).then(pointed)).to_series()
    return numbers.to_numpy()


def quantity(text: str, header_unit: Unit, expected: Unit, decimal_mark: str | None) -> float:
    try:
        number, unit = split_quantity(text, decimal_mark)
    except Fault:
        refuse_date(text)
        raise
    unit = unit if unit.text else header_unit
    require_unit(unit, expected)
    if math.isinf(number * unit.factor):
        raise Fault(f"{quoted(text)} is too large")
    return number * unit.factor


def holds_numbers(column: pl.Series) -> bool:
    kinds = as_text(column.drop_nulls().head(100_000)).unique(maintain_order=True).head(200).to_list()
    kinds = [text for text in kinds if text.casefold() not in ("-", "–", "n/a", "na", "none")]
    return 2 * sum(map(_is_quantity, kinds)) >= max(len(kinds), 1)


def _is_quantity(text: str) -> bool:
    """Also with a remark, as in `1.8 (FE)` or `approx. 1.8`."""
    if _REMARKED_DECIMAL.fullmatch(text) or text.startswith(SCALED):
        return True
    for decimal_mark in ".,":
        try:
            split_quantity(_REMARK.sub("", text), decimal_mark)
        except Fault:
            continue
        return True
    return False


@dataclass
class IdFinder:
    """Ids are text, and match exactly. Only a cell that a program stored as a number matches by its value."""

    kind: str
    ids: Sequence[str]
    elsewhere: Collection[str]
    stored_as_numbers: bool
    suggestions: int = 0

    @cached_property
    def _places(self) -> dict[str, int]:
        return {one: place for place, one in enumerate(self.ids)}

    @cached_property
    def _alike(self) -> dict[str | float, set[str]]:
        alike: dict[str | float, set[str]] = {}
        for one in chain(self.ids, self.elsewhere):
            alike.setdefault(self._key(one), set()).add(one)
        return alike

    def _key(self, text: str) -> str | float:
        if self.stored_as_numbers and _NUMERIC_ID.fullmatch(text):
            return float(text)
        # A data frame writes the id 7 as 7.0, and macOS stores accents and Hangul in parts.
        return re.sub(r"^(\d+)\.0$", r"\1", unicodedata.normalize("NFC", text).replace("\xa0", " "))

    def place(self, text: str) -> int:
        """-1 for an id that is known only elsewhere in the submission."""
        if text in self._places or text in self.elsewhere:
            return self._places.get(text, -1)
        alike = sorted(self._alike.get(self._key(text), ()))
        if len(alike) == 1:
            return self._places.get(alike[0], -1)
        if alike:
            raise Fault(f"{quoted(text)} may be {' or '.join(map(quoted, alike[:3]))}", "Store the id as text")
        self.suggestions += 1
        fix = suggestion(text, self.ids[:2000]) if self.suggestions <= _MOST_SUGGESTIONS else ""
        raise Fault(
            f"{quoted(text)} is not the id of a {self.kind}", fix if self.ids else f"List the {self.kind} first"
        )
