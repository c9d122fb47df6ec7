"""Checks on the transcription of tables: their own conditions, and the sums that their sources print."""

from collections.abc import Iterator

import numpy as np

from hullrule.expressions import parse
from hullrule.expressions.quantities import resolved
from hullrule.problems import Location, Problem
from hullrule.rules.edition import Constant, Edition, Table
from hullrule.rules.functions import evaluate_plainly
from hullrule.submission.scatter import scatter_cells
from hullrule.submission.tables.text import read_text_table
from hullrule.units import parse_number, parse_unit

_SUM_SLACK = 1e-9


def table_problems(table: Table, edition: Edition) -> Iterator[Problem]:
    label = f"{table.name} (clause {table.clause})"
    constants = {
        constant.name: constant.value for constant in edition.definitions.values() if isinstance(constant, Constant)
    }
    for check in table.spec.checks:
        condition = parse(resolved(check, {*edition.definitions, *table.columns}))
        kept = np.broadcast_to(evaluate_plainly(condition, constants | dict(table.columns)), len(table.spec.rows))
        for row in np.flatnonzero(~kept).tolist():
            yield Problem(table.where, label, f"the row {table.spec.rows[row]} breaks {check}")
    for column, stated in table.spec.sums.items():
        values = table.columns[column] / parse_unit((table.spec.key_units | table.spec.columns).get(column, "")).factor
        if abs(values.sum() - parse_number(stated)) > _SUM_SLACK * np.abs(values).sum():
            yield Problem(table.where, label, f"{column} sums to {values.sum():.12g}, not {stated}")


def scatter_problems(edition: Edition) -> Iterator[Problem]:
    for name, scatter in edition.scatter_diagrams.items():
        counts = scatter_cells(read_text_table(edition.files[scatter.file], scatter.file), None)[2]
        sums = {"total": ([counts.sum()], [scatter.total])}
        sums |= {
            "row_sums": (counts.sum(axis=1), scatter.row_sums),
            "column_sums": (counts.sum(axis=0), scatter.column_sums),
        }
        for key, (summed, printed) in sums.items():
            if printed and (len(summed) != len(printed) or not np.allclose(summed, printed, rtol=_SUM_SLACK, atol=0)):
                yield Problem(Location(scatter.file), name, f"the counts give {key} of {np.round(summed, 6).tolist()}")
