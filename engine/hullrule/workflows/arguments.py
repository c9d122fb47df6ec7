"""The arguments that workflows share: paths, lists of names, and what a named person's act must state."""

import datetime
import os
from collections.abc import Iterable
from pathlib import Path

from hullrule.files.scalars import parse_date
from hullrule.ledger.chain import Ledger
from hullrule.ledger.store import LedgerFile
from hullrule.problems import Location, Problems, located, refuse

StrPath = str | os.PathLike[str]
LedgerRef = StrPath | Ledger
Day = datetime.date | str


def optional_path(path: StrPath | None) -> Path | None:
    return None if path is None else Path(path)


def ledger_at(ledger: LedgerRef) -> Ledger:
    return ledger if isinstance(ledger, Ledger) else LedgerFile(Path(ledger))


def optional_ledger(ledger: LedgerRef | None) -> Ledger | None:
    return None if ledger is None else ledger_at(ledger)


def existing_ledger(ledger: LedgerRef) -> Ledger:
    """Refuse a ledger that does not exist. A mistyped name must not start an empty history."""
    if not (opened := ledger_at(ledger)).exists():
        fix = "Check the name. Only a check or 'hullrule ledger init' starts a ledger"
        raise refuse(Location(opened.name), "`ledger`", "there is no such ledger", fix)
    return opened


def paths_in(paths: StrPath | Iterable[StrPath]) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths]


def names_in(names: str | Iterable[str]) -> list[str]:
    """Return the names, stripped. A single text holds them with commas between."""
    return [name.strip() for name in (names.split(",") if isinstance(names, str) else names)]


def stated(problems: Problems, argument: str, text: str) -> str:
    """Return a text that will stay on the record, and note a problem if it says nothing."""
    if not isinstance(text, str) or not any(character.isalnum() for character in text):
        problems.add(Location(f"`{argument}`"), "", "this may not be empty", "State it; it stays on the record")
        return ""
    return text.encode(errors="replace").decode().strip()


def stated_if_given(problems: Problems, argument: str, text: str | None) -> str:
    return stated(problems, argument, text) if text else ""


def day_of(problems: Problems, date: Day | None) -> str:
    """Return the day of an act, as ISO text: today, unless another day is named."""
    day = today = datetime.date.today()
    if isinstance(date, datetime.date):
        day = datetime.date(date.year, date.month, date.day)
    elif date is not None:
        with problems.gather(), located(Location("`date`"), ""):
            day = parse_date(str(date))
    # It may be tomorrow already where the person is.
    if day > today + datetime.timedelta(days=1):
        problems.add(Location("`date`"), "", f"{day} has not come yet", "Give the day on which this was decided")
    return day.isoformat()
