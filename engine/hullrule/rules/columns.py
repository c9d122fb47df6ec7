"""A column of values in which any row may be absent, and knows why."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hullrule.rules.scopes import Index

Mask = NDArray[np.bool_]


class Reason(NamedTuple):
    kind: Literal["missing", "error", "not_applicable"]
    text: str
    """The absent input's name, what went wrong, or the name of the value that does not apply."""


Reasons = frozenset[Reason]
_NONE: Reasons = frozenset()


@dataclass(frozen=True)
class Gaps:
    """Row `i` is absent for the reasons `palette[codes[i]]`; code 0 means present. One code may stand for all rows."""

    codes: Index
    palette: tuple[Reasons, ...] = (_NONE,)

    @staticmethod
    def where(mask: Any, reason: Reason) -> "Gaps":
        codes = np.atleast_1d(mask).astype(np.intp)
        return Gaps(codes, (_NONE, frozenset([reason]))) if codes.any() else NO_GAPS

    @staticmethod
    def by_row(size: int, reasons: Mapping[int, Reason]) -> "Gaps":
        numbers = {reason: number for number, reason in enumerate(dict.fromkeys(reasons.values()), 1)}
        codes = np.zeros(size, dtype=np.intp)
        codes[list(reasons)] = [numbers[reason] for reason in reasons.values()]
        return Gaps(codes, (_NONE, *(frozenset([reason]) for reason in numbers))) if reasons else NO_GAPS

    @cached_property
    def mask(self) -> Mask:
        return np.asarray(self.codes != 0)

    def of_kind(self, kind: str) -> Mask:
        return np.array([any(reason.kind == kind for reason in reasons) for reasons in self.palette])[self.codes]

    def only(self, keep: Any) -> "Gaps":
        if self is NO_GAPS or (np.size(keep) and not (self.mask & keep).any()):
            return NO_GAPS
        return Gaps(self.codes * keep, self.palette)

    def take(self, rows: Index) -> "Gaps":
        return self if len(self.codes) == 1 else Gaps(self.codes[rows], self.palette)

    def __or__(self, other: "Gaps") -> "Gaps":
        if not other.mask.any():
            return self
        if not self.mask.any():
            return other
        if self.palette == other.palette and np.array_equal(self.codes, other.codes):
            return self
        pairs, codes = self.paired_with(other)
        return Gaps(codes, tuple(first | second for first, second in pairs))

    def paired_with(self, other: "Gaps") -> tuple[list[tuple[Reasons, Reasons]], Index]:
        """Return the distinct pairs of reasons, the pair of none first, and each row's place among them."""
        width = len(other.palette)
        combined = self.codes * width + other.codes
        if len(self.palette) * width <= len(combined):
            # Counting is several times quicker than sorting.
            occurs = np.bincount(combined) > 0
            occurs[0] = True
            pairs, codes = np.flatnonzero(occurs), (np.cumsum(occurs) - 1)[combined]
        else:
            pairs, codes = np.unique(np.append(combined, 0), return_inverse=True)
            codes = codes[:-1]
        return [(self.palette[pair // width], other.palette[pair % width]) for pair in pairs], codes

    def gathered(self, owners: Index, size: int) -> "Gaps":
        """For each of `size` owners, the reasons of all its rows."""
        codes = np.broadcast_to(self.codes, owners.shape)
        if not codes.any():
            return NO_GAPS
        greatest = np.zeros(size, dtype=np.intp)
        np.maximum.at(greatest, owners, codes)
        if ((codes == 0) | (codes == greatest[owners])).all():
            return Gaps(greatest, self.palette)
        merged: dict[int, Reasons] = {}
        for pair in np.unique((owners * len(self.palette) + codes)[codes != 0]).tolist():
            owner, code = divmod(pair, len(self.palette))
            merged[owner] = merged.get(owner, _NONE) | self.palette[code]
        numbers = {reasons: number for number, reasons in enumerate(dict.fromkeys([_NONE, *merged.values()]))}
        gathered = np.zeros(size, dtype=np.intp)
        gathered[list(merged)] = [numbers[reasons] for reasons in merged.values()]
        return Gaps(gathered, tuple(numbers)) if merged else NO_GAPS


NO_GAPS = Gaps(np.zeros(1, dtype=np.intp))


def union(gaps: Iterable[Gaps]) -> Gaps:
    merged = NO_GAPS
    for part in gaps:
        merged |= part
    return merged


@dataclass(frozen=True)
class Column:
    """Numbers in SI units, dates as day numbers, flags, text, or objects. One value may stand for all rows."""

    data: NDArray[Any]
    gaps: Gaps = NO_GAPS

    @staticmethod
    def of(value: Any) -> "Column":
        if isinstance(value, float | bool | str):
            return Column(np.array([value]))
        data = np.empty(1, dtype=object)
        data[0] = value
        return Column(data)

    @staticmethod
    def absent(kind: str, reason: Reason) -> "Column":
        return Column(Column.of(placeholder(kind)).data, Gaps.where(True, reason))

    def take(self, rows: Index) -> "Column":
        return Column(self.data if len(self.data) == 1 else self.data[rows], self.gaps.take(rows))

    def pick(self, rows: Index) -> "Column":
        """As `take`, but rows that are all present carry no gaps, which makes the arithmetic on them quicker."""
        picked = self.take(rows)
        return picked if picked.gaps.codes.any() or not len(rows) else Column(picked.data)

    def placed(self, rows: Index, size: int, kind: str) -> "Column":
        """Return a column of `size` rows, which has these values in `rows` and placeholders in the others."""
        data = np.full(size, placeholder(kind), dtype=self.data.dtype)
        data[rows] = self.data
        if not self.gaps.codes.any():
            return Column(data)
        codes = np.zeros(size, dtype=np.intp)
        codes[rows] = self.gaps.codes
        return Column(data, Gaps(codes, self.gaps.palette))

    def spread(self, size: int) -> "Column":
        """With one entry for each of `size` rows."""
        codes = np.broadcast_to(self.gaps.codes, size)
        return Column(np.broadcast_to(self.data, size), Gaps(codes, self.gaps.palette))

    def is_true(self) -> Mask:
        return np.asarray(self.data.astype(bool) & ~self.gaps.mask)

    def is_false(self) -> Mask:
        return np.asarray(~self.data.astype(bool) & ~self.gaps.mask)


def placeholder(kind: str) -> Any:
    """What an absent row holds. It never reaches a result."""
    return {"number": np.nan, "date": np.nan, "flag": False, "text": ""}.get(kind)
