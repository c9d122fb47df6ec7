"""The value columns of a wide table: one for each heading, or one for each detail."""

import re
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

import numpy as np

from hullrule.problems import Fault, Problems, located, quoted, refuse
from hullrule.submission.context import Context
from hullrule.submission.responses.axes import without_rounding
from hullrule.submission.responses.values import PARTS
from hullrule.submission.tables import Heading, Table
from hullrule.submission.tables.cells import IdFinder
from hullrule.units import DIMENSIONLESS, parse_unit, require_unit, split_quantity

Subject = TypeVar("Subject", bound=Hashable)
Columns = dict[str, str]
"""The column of each part of one response."""

_PART = "|".join(PARTS)
_WITH_PART = re.compile(rf"(?P<before>{_PART})[ _:]+(?P<then>.+)|(?P<first>.*[^ _:])[ _:]+(?P<after>{_PART})", re.I)
_HEADING_WORD = re.compile(r"^heading[ _=:]*", re.IGNORECASE)


def by_heading(table: Table, others: Iterable[int]) -> tuple[Table, dict[float, Columns]]:
    """Headers such as `30 deg [MPa/m]`, `30° phase [deg]`, `30 [deg]` or just `30`, which is in degrees."""
    headings = list(table.headings)
    for at in others:
        heading = headings[at]
        if heading.unit in ("deg", "°", "rad") and not _WITH_PART.fullmatch(heading.name):
            headings[at] = Heading(heading.written, f"{heading.name} {heading.unit}")
    table = table.with_headings(headings)
    groups = _grouped(table, others, _degrees, lambda name: False)
    if any("rad" in name for columns in groups.values() for name in columns.values()):
        restored = without_rounding(np.array(list(groups))).round(4).tolist()
        if len(set(restored)) == len(groups):
            groups = dict(zip(restored, groups.values(), strict=True))
    return table, groups


def _degrees(text: str) -> float:
    number, unit = split_quantity(_HEADING_WORD.sub("", text).replace("_", " "))
    if unit.dimension != DIMENSIONLESS or unit.text:
        require_unit(unit, parse_unit("deg"))
        number = float(np.degrees(number * unit.factor))
    if abs(number) > 360.01:
        raise Fault(f"{quoted(text)} is more than a full turn", "Name the column by its heading, as in '30 deg'")
    return round(number, 4)


def by_detail(table: Table, others: Iterable[int], context: Context) -> tuple[Table, dict[int, Columns]]:
    """Headers such as `DECK [MPa/m]` and `DECK phase [deg]`. Other assessments' details are left out."""
    elsewhere = context.elsewhere.get("detail", set())
    finder = IdFinder("detail", context.ids["detail"], elsewhere, stored_as_numbers=bool(table.cell_prefixes))
    # The brackets of an id such as `HS1 (P)` hold no unit.
    known = {*context.ids["detail"], *elsewhere}
    table = table.with_headings(
        [Heading(one.written, one.written) if one.written in known else one for one in table.headings]
    )
    return table, dict(_grouped(table, others, finder.place, known.__contains__, passed_over=-1))


def _grouped(
    table: Table,
    others: Iterable[int],
    subject_of: Callable[[str], Subject],
    is_whole: Callable[[str], bool],
    passed_over: Subject | None = None,
) -> dict[Subject, Columns]:
    groups: dict[Subject, Columns] = {}
    problems = Problems()
    for at in others:
        name = table.headings[at].name
        match = None if is_whole(name) or len(name) > 1000 else _WITH_PART.fullmatch(name)
        text, part = (match["then"] or match["first"], match["before"] or match["after"]) if match else (name, PARTS[0])
        with problems.gather(), located(table.header_at, name):
            try:
                subject = subject_of(text)
            except Fault:
                if table.holds_numbers(at):
                    raise
                table.notes.append(f"The column '{name}' in {table.file} is not read.")
                continue
            if subject != passed_over and groups.setdefault(subject, {}).setdefault(part.lower(), name) != name:
                other = groups[subject][part.lower()]
                raise refuse(table.header_at, name, f"this says the same as {other!r}", "Keep one of the two")
    del problems.found[20:]
    problems.raise_any()
    return groups
