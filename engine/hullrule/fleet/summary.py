"""The fleet summary: one row for each assessment, or for each submission that could not be checked."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any
from urllib.parse import quote

import polars as pl

from hullrule.fleet.jobs import SUMMARY_FILES, Outcome, Verdict
from hullrule.problems import Location, refuse
from hullrule.render.numbers import format_utilisation
from hullrule.render.sheets.tables import never_a_formula
from hullrule.render.summary import VERDICT_WORDS
from hullrule.render.templates import fill_template
from hullrule.storage.disk import locked, replacing

WORDS = {"failed": "Could not finish", "unusable": "Unusable input"} | dict(reversed(VERDICT_WORDS.items()))
"""The outcomes in words, worst first."""

_NUMBERS = {"utilisation": pl.Float64, "fail": pl.Int64, "open": pl.Int64, "declared": pl.Int64}
_COLUMNS = ("submission", *(field.name for field in fields(Verdict)), "run", "path", "message")
_SUMMARY_MARKS = (",".join(_COLUMNS[:6]).encode(), b"<title>Fleet summary</title>")
_REPORTS = ("report.pdf", "report.html", "report.xlsx", "findings.csv")


def summary_rows(outcomes: Sequence[Outcome]) -> list[dict[str, Any]]:
    """Return the rows of the summary: worst decision first, then highest utilisation."""
    rows: list[dict[str, Any]] = []
    for outcome in outcomes:
        common = {
            "submission": outcome.job.name,
            "run": outcome.state,
            "path": str(outcome.job.submission),
            "message": outcome.message,
        }
        for verdict in [asdict(verdict) for verdict in outcome.verdicts] or [{"decision": outcome.state}]:
            rows.append(dict.fromkeys(_COLUMNS) | common | verdict)
    return sorted(
        rows, key=lambda row: (list(WORDS).index(row["decision"]), -(row["utilisation"] or 0), row["submission"])
    )


def write_summary(outcomes: Sequence[Outcome], out: Path) -> None:
    """Write the summary into the folder `out`, as CSV and as HTML."""
    rows = summary_rows(outcomes)
    frame = pl.DataFrame(rows, schema={name: _NUMBERS.get(name, pl.String) for name in _COLUMNS})
    table = frame.with_columns(
        never_a_formula(frame[name]).alias(name) for name in _COLUMNS if name not in _NUMBERS
    ).write_csv()
    # An unusable submission's folder may still hold an earlier run, which must not be offered as its result.
    reports = {
        outcome.job.name: {
            name: f"./{quote(outcome.job.name)}/{name}" for name in _REPORTS if (outcome.job.out / name).is_file()
        }
        for outcome in outcomes
        if outcome.verdicts
    }
    page = fill_template(
        "fleet/summary.html",
        rows=rows,
        submissions=len(outcomes),
        totals=Counter(row["decision"] for row in rows),
        words=WORDS,
        reports=reports,
        utilisation=format_utilisation,
    )
    with locked(out):
        for name, content in zip(SUMMARY_FILES, (table, page), strict=True):
            with replacing(out / name, content.encode(errors="backslashreplace")):
                pass


def withdraw_summary(out: Path) -> None:
    """Delete an earlier batch's summary, so that it cannot be taken for the result of an interrupted batch."""
    for name, mark in zip(SUMMARY_FILES, _SUMMARY_MARKS, strict=True):
        if (path := out / name).exists() and not (path.is_file() and mark in path.read_bytes()[:1000]):
            cause = "a batch writes a file of this name, and this one is not an earlier batch's"
            raise refuse(Location(str(path)), "`out`", cause, "Move it away, or name another folder")
    for name in SUMMARY_FILES:
        (out / name).unlink(missing_ok=True)
