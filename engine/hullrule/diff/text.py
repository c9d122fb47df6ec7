"""A table of differences, for the terminal and as CSV."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import polars as pl

from hullrule.phrases import some_of
from hullrule.render.numbers import format_against, format_number, with_unit
from hullrule.render.sheets.tables import never_a_formula
from hullrule.render.terminal.lines import Line

_MOST_LINES = 20

SECTIONS = {
    "decision": "Decisions",
    "program": "Program",
    "edition": "Editions",
    "constant": "Constants of the rules",
    "ship": "Ship",
    "file": "Files",
    "subject": "Subjects",
    "input": "Inputs",
    "evidence": "Declared evidence",
    "opened": "Findings opened",
    "closed": "Findings closed",
    "status": "Other findings whose status changed",
    "ruling": "Rulings",
    "life": "Fatigue lives",
    "result": "Other results",
    "value": "Intermediate values",
}
_BY_RULE = ("opened", "closed", "status")


def difference_lines(changes: pl.DataFrame, *, brief: bool = False) -> Iterator[Line]:
    """Yield the differences by section, for the terminal. With `brief`, results other than lives are only counted."""
    for change, title in SECTIONS.items():
        if (rows := changes.filter(change=change)).is_empty():
            continue
        yield [(title, "bold")]
        if brief and change == "result":
            yield [f"  {rows.height:,} values of {some_of(rows['name'].unique(maintain_order=True).to_list())}"]
            continue
        rows = _gathered(change, rows)
        for row in rows.head(_MOST_LINES).iter_rows(named=True):
            about, old, new = _parts(change, row)
            yield ["  ", f"{about}{': ' if about else ''}{old} -> {new}"]
        if rows.height > _MOST_LINES:
            yield [(f"  and {rows.height - _MOST_LINES:,} more; `out` writes them all", "dim")]


def listed_changes(changes: pl.DataFrame, most: int = 100) -> list[dict[str, Any]]:
    """Return each section's kind, title, number of rows, and its first rows: what changed, from what, and to what."""
    sections = ((change, _gathered(change, changes.filter(change=change))) for change in SECTIONS)
    return [
        {
            "kind": change,
            "title": SECTIONS[change],
            "count": rows.height,
            "rows": [_parts(change, row) for row in rows.head(most).iter_rows(named=True)],
        }
        for change, rows in sections
        if rows.height
    ]


def _gathered(change: str, rows: pl.DataFrame) -> pl.DataFrame:
    if change in _BY_RULE:
        return rows.group_by("assessment", "name", "clause", "old", "new", maintain_order=True).agg("subject")
    if change == "evidence":
        clauses = pl.col("clause").unique(maintain_order=True)
        return rows.group_by("assessment", "old", "new", maintain_order=True).agg(clauses)
    if change == "life":
        ratio = (pl.col("new_value") / pl.col("old_value")).log().abs()
        return rows.sort(ratio, descending=True, nulls_last=False, maintain_order=True)
    return rows


def _parts(change: str, row: Mapping[str, Any]) -> tuple[str, str, str]:
    if change == "evidence":
        return f"{row['assessment']} {some_of(row['clause'], 3)}", str(row["old"]), str(row["new"])
    if change in _BY_RULE:
        subjects = some_of([subject for subject in row["subject"] if subject])
        about = f"{row['assessment']} {row['clause']} {row['name']}" + (f", {subjects}" if subjects else "")
        return about, row["old"] or "absent", row["new"] or "absent"
    about = " ".join(filter(None, (row["assessment"], row["subject"], None if change == "life" else row["name"])))
    old, new = row["old_value"], row["new_value"]
    if old is not None and new is not None:
        texts = format_against(old, new)
        share = f" ({(new - old) / abs(old):+.1%})" if change == "life" and old and math.isfinite(old + new) else ""
        return about, texts[0], f"{with_unit(texts[1], row['unit'])}{share}"
    sides = [
        row[side] or "absent" if value is None else with_unit(format_number(value), row["unit"])
        for side, value in (("old", old), ("new", new))
    ]
    return about, sides[0], sides[1]


def differences_csv(changes: pl.DataFrame) -> bytes:
    ordered = changes.sort(pl.col("change").cast(pl.Enum(list(SECTIONS))), maintain_order=True)
    guarded = {column.name: never_a_formula(column) for column in ordered.select(pl.col(pl.String))}
    return ordered.with_columns(**guarded).write_csv().encode()
