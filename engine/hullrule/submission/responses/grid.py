"""Points of transfer functions, which come in any order and in batches, to one Sheet for each condition."""

import math
import mmap
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from hullrule.files import limits
from hullrule.numerics.arrays import Floats
from hullrule.problems import MOST_FAULTS_SHOWN, InputError, Location, Problem, refuse
from hullrule.rules.scopes import Index
from hullrule.submission.responses.samples import Sheet

_OWN_MEMORY_FROM = 50_000
_SPARSEST = 50
"""Grid points for each one that is given."""


@dataclass(frozen=True)
class Points:
    labels: Mapping[str, NDArray[Any]]
    """What tells channels apart. A `detail` or `condition` below zero belongs to another assessment."""
    conditions: Index | None
    headings: Floats
    frequencies: Floats
    values: NDArray[Any]
    lines: Index


def _kept(values: NDArray[Any], dtype: Any) -> NDArray[Any]:
    """A copy in memory of its own, which returns to the system when it is dropped: the heap would hold on to it."""
    if len(values) < _OWN_MEMORY_FROM:
        return values.astype(dtype)
    copy = np.frombuffer(mmap.mmap(-1, len(values) * np.dtype(dtype).itemsize), dtype)
    copy[:] = values
    return copy


class _Packed:
    """A long column of few different values, in one or two bytes a row."""

    def __init__(self, values: NDArray[Any]) -> None:
        self.kinds = np.sort(pl.Series(values).unique().to_numpy())
        self.codes = _kept(np.searchsorted(self.kinds, values), np.min_scalar_type(len(self.kinds)))

    def places_in(self, kinds: NDArray[Any]) -> Index:
        return np.asarray(np.searchsorted(kinds, self.kinds)[self.codes])


@dataclass
class _Piece:
    axes: list[_Packed]
    """The labels, the headings and the frequencies."""
    lines: NDArray[np.uint32]
    values: NDArray[Any]


class Grids:
    def __init__(self, header_at: Location, field: str, cell_prefix: str | None, unread: Sequence[str] = ()) -> None:
        """`field` and `cell_prefix` are of the column at which a repeated point is reported.

        `unread` names the columns that are not read, but tell such points apart.
        """
        self._unread = unread
        self._header_at, self._field, self._cell_prefix = header_at, field, cell_prefix
        self._pieces: dict[int | None, list[_Piece]] = defaultdict(list)
        self._labels: list[str] = []

    def add(self, points: Points) -> None:
        self._labels = list(points.labels)
        used = ~np.isnan(points.values)
        if "detail" in points.labels:
            used &= points.labels["detail"] >= 0
        listed = [None] if points.conditions is None else pl.Series(points.conditions).unique().sort().to_list()
        for condition in (one for one in listed if one != -1):
            rows = np.flatnonzero(used if condition is None else used & (points.conditions == condition))
            if len(rows):
                axes = [_Packed(axis[rows]) for axis in (*points.labels.values(), points.headings, points.frequencies)]
                values = _kept(points.values[rows], points.values.dtype)
                self._pieces[condition].append(_Piece(axes, _kept(points.lines[rows], np.uint32), values))

    def sheets(self) -> list[Sheet]:
        return [self._sheet(condition, self._pieces.pop(condition)) for condition in list(self._pieces)]

    def _sheet(self, condition: int | None, pieces: list[_Piece]) -> Sheet:
        by_axis = zip(*(piece.axes for piece in pieces), strict=True)
        *labels, headings, frequencies = (np.unique(np.concatenate([one.kinds for one in axis])) for axis in by_axis)
        count = sum(len(piece.lines) for piece in pieces)
        self._refuse_sparse(math.prod(map(len, labels)), count)

        def keys(piece: _Piece) -> Index:
            key = np.zeros(len(piece.lines), dtype=np.intp)
            for axis, kinds in zip(piece.axes, labels, strict=False):
                key = key * len(kinds) + axis.places_in(kinds)
            return key

        occurs = np.zeros(math.prod(map(len, labels)), dtype=bool)
        for piece in pieces:
            occurs[keys(piece)] = True
        channel, shape = np.cumsum(occurs) - 1, (int(occurs.sum()), len(headings), len(frequencies))
        self._refuse_sparse(math.prod(shape), count)

        def places() -> Iterator[Index]:
            for piece in pieces:
                row = channel[keys(piece)] * shape[1] + piece.axes[-2].places_in(headings)
                yield row * shape[2] + piece.axes[-1].places_in(frequencies)

        values, given = np.empty(math.prod(shape), dtype=pieces[0].values.dtype), np.zeros(math.prod(shape), dtype=bool)
        for piece, place in zip(pieces, places(), strict=True):
            values[place], given[place] = piece.values, True
            piece.values = values[:0]
        if np.count_nonzero(given) < count:
            raise self._repeats(np.concatenate(list(places())), np.concatenate([piece.lines for piece in pieces]))
        values[~given] = np.nan
        codes = np.unravel_index(np.flatnonzero(occurs), [len(kinds) for kinds in labels]) if labels else ()
        named = {name: kinds[code] for name, kinds, code in zip(self._labels, labels, codes, strict=True)}
        return Sheet(named, condition, headings, frequencies, values.reshape(shape))

    def _refuse_sparse(self, size: int, count: int) -> None:
        if size > min(limits.MOST_RESPONSE_POINTS, max(_SPARSEST * count, 1_000_000)):
            fix = "Use one grid of wave frequencies, not of encounter frequencies, in each condition"
            raise refuse(self._header_at, "", "the rows share no grid of headings and frequencies", fix)

    def _repeats(self, places: Index, lines: NDArray[np.uint32]) -> InputError:
        order = np.argsort(places, kind="stable")
        repeats = np.flatnonzero(np.diff(places[order]) == 0)[: 1000 * MOST_FAULTS_SHOWN]
        pairs = sorted(set(zip(lines[order[repeats + 1]].tolist(), lines[order[repeats]].tolist(), strict=True)))
        what = ", ".join([*self._labels, "condition", "heading and frequency"])
        problems = []
        for line, earlier in pairs[:MOST_FAULTS_SHOWN]:
            where = Location(self._header_at.file, line, self._cell_prefix and f"{self._cell_prefix}{line}")
            cause = f"{'row' if self._cell_prefix else 'line'} {earlier} has the same {what}"
            if self._unread:
                columns = " and ".join(map(repr, self._unread))
                fix = "Give each its own detail, load or condition; or submit the one that gives the most damage"
                return InputError(
                    Problem(where, self._unread[0], f"{cause}, and differs in {columns}, which is not read", fix)
                )
            problems.append(Problem(where, self._field, cause, "Keep one of the two"))
        return InputError(*problems)
