"""Compare two checks, or a stored check with a new calculation of it."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import polars as pl

from hullrule.assess import open_rulebook
from hullrule.diff.differences import differences
from hullrule.diff.text import differences_csv
from hullrule.integrity.rederiving import record_faults
from hullrule.integrity.replay import TOLERANCE, recalculate
from hullrule.integrity.verification import open_checked, record_in_pdf
from hullrule.problems import Location, refuse
from hullrule.record import Record, load_record
from hullrule.storage.disk import refuse_existing, write_new
from hullrule.storage.publication import recover
from hullrule.workflows.arguments import StrPath, optional_path


@dataclass(frozen=True)
class Change:
    """One difference. It has `old` and `new` as text, or `old_value` and `new_value` in `unit`."""

    change: str
    """Its kind, such as `decision`, `input`, `opened`, `closed` or `life`."""
    assessment: str | None
    name: str | None
    clause: str | None
    subject: str | None
    old: str | None
    new: str | None
    old_value: float | None
    new_value: float | None
    unit: str | None


@dataclass(frozen=True, eq=False)
class DiffResult:
    old: Record = field(repr=False)
    new: Record = field(repr=False)
    _table: pl.DataFrame = field(repr=False)

    @cached_property
    def changes(self) -> tuple[Change, ...]:
        return tuple(Change(**row) for row in self._table.iter_rows(named=True))


@dataclass(frozen=True, eq=False)
class ReplayResult(DiffResult):
    """`old` is the stored record, and `new` the one just calculated."""

    agrees: bool
    """Every status and decision is the same, and every number agrees to a relative 1e-6."""

    @property
    def exact(self) -> bool:
        """The two records have the same id."""
        return self.old.id == self.new.id


def diff(old: StrPath, new: StrPath, *, out: StrPath | None = None) -> DiffResult:
    """Find which inputs changed between two checks, which findings opened or closed, and how each life moved.

    Each check is its output folder, its record.json or its report.pdf. `out` is a new CSV file for the differences.
    """
    before, after = _sound_record(Path(old)), _sound_record(Path(new))
    table = differences(before, after, TOLERANCE)
    if out is not None:
        write_new(Path(out), differences_csv(table))
    return DiffResult(before, after, table)


def replay(
    folder: StrPath,
    *,
    current: bool = False,
    rulebook: StrPath | None = None,
    inputs: StrPath | None = None,
    out: StrPath | None = None,
) -> ReplayResult:
    """Repeat the check in `folder` from its own stored inputs, editions and rulings, and compare.

    With `current`, today's rulebook is used, with the further editions in the folder `rulebook`. `inputs` is the
    submission's folder, for files that were too large to be stored. `out` is a new CSV file for the differences.
    """
    if rulebook is not None and not current:
        raise refuse(Location("`rulebook`"), "", "a replay uses the stored editions", "Add `current`")
    if out is not None:
        refuse_existing(Path(out))
    checked = open_checked(Path(folder))
    again = recalculate(checked, optional_path(inputs), open_rulebook(rulebook) if current else None)
    table = differences(checked.record, again, TOLERANCE, everything=True)
    if out is not None:
        write_new(Path(out), differences_csv(table))
    expected = ["program", "edition"] if current else ["program"]
    return ReplayResult(checked.record, again, table, table.filter(~pl.col("change").is_in(expected)).is_empty())


def _sound_record(path: Path) -> Record:
    if path.is_dir():
        recover(path)
    record = record_in_pdf(path) if path.suffix.lower() == ".pdf" and path.is_file() else load_record(path)
    if faults := list(record_faults(record)):
        raise refuse(Location(str(path)), "", f"the record {faults[0]}", "Restore it, or run the check again")
    return record
