"""Find a table's rows by whole columns of keys, or interpolate between them."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from hullrule.expressions.operations import equal
from hullrule.rules.columns import Column, Gaps, Reason, union
from hullrule.rules.edition import Table
from hullrule.units import parse_unit


def curves_of(table: Table) -> list[list[int]]:
    """Group the table's rows by all keys but the last. Each group is a curve along the last key."""
    leading = [table.columns[key].tolist() for key in list(table.spec.keys)[:-1]]
    curves: dict[tuple[Any, ...], list[int]] = {}
    for row in range(len(table.spec.rows)):
        curves.setdefault(tuple(values[row] for values in leading), []).append(row)
    return list(curves.values())


def interpolate_along(table: Table, column: str, keys: Sequence[Column]) -> Column:
    """Interpolate `column` along the last key, level beyond the ends. The other keys must match a row."""
    matched = find_rows(table, keys[:-1]) if keys[:-1] else Column(np.zeros(1, dtype=np.intp))
    rows, x = np.broadcast_arrays(matched.data, keys[-1].data)
    along, result = table.columns[list(table.spec.keys)[-1]], np.full(len(x), np.nan)
    for curve in curves_of(table):
        on_curve = np.isin(rows, curve)
        result[on_curve] = np.interp(x[on_curve], along[curve], table.columns[column][curve])
    return Column(result, matched.gaps | keys[-1].gaps)


def _places(listed: Any, values: Any) -> Any:
    """Return each value's place among the sorted `listed` ones, or their count where it is not listed."""
    if listed.dtype.kind == "f":
        places = np.searchsorted((listed[:-1] + listed[1:]) / 2, values)
    else:
        places = np.minimum(np.searchsorted(listed, values), len(listed) - 1)
    return np.where(equal(listed[places], values), places, len(listed))


def _as_written(values: Any, kind: str) -> Any:
    if kind in ("text", "number"):
        return values.astype(str)
    return np.strings.add(np.strings.mod("%.10g ", values / parse_unit(kind).factor), kind)


def find_rows(table: Table, keys: Sequence[Column]) -> Column:
    """Return a row of the table for each set of keys, or an error where it has none. Later keys may be left out."""
    asked = np.broadcast_arrays(*(key.data for key in keys))
    wanted, listed = np.zeros(len(asked[0]), dtype=np.intp), np.zeros(len(table.spec.rows), dtype=np.intp)
    for name, values in zip(table.spec.keys, asked, strict=False):
        kinds, codes = np.unique(table.columns[name], return_inverse=True)
        wanted = wanted * (len(kinds) + 1) + _places(kinds, values)
        listed = listed * (len(kinds) + 1) + codes
    order = np.argsort(listed)
    rows = order[np.minimum(np.searchsorted(listed[order], wanted), len(order) - 1)]
    gaps = union(key.gaps for key in keys)
    unlisted = (listed[rows] != wanted) & ~gaps.mask
    if not unlisted.any():
        return Column(rows, gaps)
    names = np.full(len(unlisted), "")
    for number, (values, kind) in enumerate(zip(asked, table.spec.keys.values(), strict=False)):
        names = np.strings.add(np.strings.add(names, ", " if number else ""), _as_written(values, kind))
    distinct, codes = np.unique(np.where(unlisted, names, ""), return_inverse=True)
    reasons = {
        number: Reason("error", f"{table.title} (clause {table.clause}) has no row for {name}")
        for number, name in enumerate(distinct.tolist())
    }
    return Column(rows, gaps | Gaps.by_row(len(distinct), reasons).take(codes).only(unlisted))
