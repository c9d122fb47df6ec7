"""Details that name a plate, and so stand for a connection on each of its stiffeners."""

from dataclasses import replace

import numpy as np
import polars as pl

from hullrule.problems import Fault, quoted
from hullrule.rules.scopes import Index
from hullrule.submission.structure.reading import ReadStructure
from hullrule.submission.tables import Heading, IdFinder, Table


def with_connections_written_out(details: Table, structure: ReadStructure) -> Table:
    """Return a row for each connection. One from a plate's row has that row's id, a hyphen and its stiffener's id."""
    if not details.has("plate") or not details.has("id") or not (details.texts("plate") != "").any():
        return details
    stiffeners = structure.listed.get("stiffener")
    names = [] if stiffeners is None else stiffeners.names.tolist()
    carried: dict[str, list[str]] = {}
    for plate, name in zip([] if stiffeners is None else stiffeners["plate"].tolist(), names, strict=True):
        carried.setdefault(plate, []).append(name)
    ids, plates = details.texts("id").tolist(), _plates(details, structure)
    named = details.texts("stiffener").tolist() if details.has("stiffener") else [""] * len(details)

    def fault(row: int) -> Fault:
        if named[row]:
            cause = f"the stiffener {quoted(named[row])} is not on the plate {quoted(plates[row])}"
            return Fault(cause, "Name a stiffener for one connection, or a plate for one on each of its stiffeners")
        return Fault(f"the plate {quoted(plates[row])} has no stiffeners", "Name another plate, or remove the row")

    on_plate = [carried.get(plate, []) for plate in plates]
    is_sound = [
        not plate or (name in on if name else bool(on)) for plate, name, on in zip(plates, named, on_plate, strict=True)
    ]
    details.refuse_rows(~np.array(is_sound), "plate", fault)
    connections = [
        (row, f"{ids[row]}-{name}" if ids[row] and not named[row] and name else ids[row], name)
        for row, plate in enumerate(plates)
        for name in (on_plate[row] if plate and not named[row] else [named[row]])
    ]
    rows, new_ids, new_names = zip(*connections, strict=True)
    written_out = _with_texts(_taken(details, np.array(rows)), "id", list(new_ids), "id")
    return _with_texts(written_out, "stiffener", list(new_names), "plate")


def _plates(details: Table, structure: ReadStructure) -> list[str]:
    """Return the full id of each row's plate, or empty text."""
    details.require("section")
    is_named = details.texts("plate") != ""
    details.refuse_rows(
        is_named & (details.texts("section") == ""),
        "section",
        lambda row: Fault("the cell is empty", "Name the section of the plate"),
    )
    is_workbook, sections, plates = bool(details.cell_prefixes), structure.ids["section"], structure.listed["plate"]
    places = details.parsed("section", IdFinder("section", sections, (), is_workbook).place, -1)
    finders = [
        IdFinder(f"plate of {section}", plates.names[plates.sections == place].tolist(), (), is_workbook)
        for place, section in enumerate(sections)
    ]
    full_ids, faults = details.texts("plate").tolist(), {}
    for row in np.flatnonzero(is_named).tolist():
        finder = finders[places[row]]
        try:
            full_ids[row] = f"{sections[places[row]]}/{finder.ids[finder.place(full_ids[row])]}"
        except Fault as fault:
            faults[row] = fault
    details.refuse_rows(np.isin(np.arange(len(details)), list(faults)), "plate", faults.__getitem__)
    return list(full_ids)


def _taken(table: Table, rows: Index) -> Table:
    return replace(
        table,
        columns=[column.gather(rows) for column in table.columns],
        lines=table.lines[rows],
        cell_lines={position: lines[rows] for position, lines in table.cell_lines.items()},
    )


def _with_texts(table: Table, name: str, texts: list[str], origin: str) -> Table:
    """Return the table with the column `name` replaced, or added as if it stood where the column `origin` does."""
    column = pl.Series([text or None for text in texts], dtype=pl.String)
    if (position := table.position(name)) is not None:
        return replace(table, columns=[*table.columns[:position], column, *table.columns[position + 1 :]])
    prefix = table.cell_prefix(origin)
    return replace(
        table,
        headings=[*table.headings, Heading(name, name)],
        columns=[*table.columns, column],
        cell_prefixes=[*table.cell_prefixes, *([prefix] if prefix else [])],
    )
