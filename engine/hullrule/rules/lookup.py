"""Find a table's rows by whole columns of keys."""

from collections.abc import Sequence

import numpy as np

from hullrule.rules.columns import Column, Gaps, Reason, union
from hullrule.rules.edition import Table


def find_rows(table: Table, keys: Sequence[Column]) -> Column:
    """The table's row for each set of keys; an error where it has none."""
    asked = np.broadcast_arrays(*(key.data for key in keys))
    wanted, listed = np.zeros(len(asked[0]), dtype=np.intp), np.zeros(len(table.spec.rows), dtype=np.intp)
    for name, values in zip(table.spec.keys, asked, strict=True):
        kinds, codes = np.unique(table.columns[name], return_inverse=True)
        places = np.minimum(np.searchsorted(kinds, values), len(kinds) - 1)
        wanted = wanted * (len(kinds) + 1) + np.where(kinds[places] == values, places, len(kinds))
        listed = listed * (len(kinds) + 1) + codes
    order = np.argsort(listed)
    rows = order[np.minimum(np.searchsorted(listed[order], wanted), len(order) - 1)]
    gaps = union(key.gaps for key in keys)
    unlisted = (listed[rows] != wanted) & ~gaps.mask
    if not unlisted.any():
        return Column(rows, gaps)
    names = np.full(len(unlisted), "")
    for number, values in enumerate(asked):
        names = np.strings.add(np.strings.add(names, ", " if number else ""), values.astype(str))
    distinct, codes = np.unique(np.where(unlisted, names, ""), return_inverse=True)
    reasons = {
        number: Reason("error", f"{table.title} (clause {table.clause}) has no row for {name}")
        for number, name in enumerate(distinct.tolist())
    }
    return Column(rows, gaps | Gaps.by_row(len(distinct), reasons).take(codes).only(unlisted))
