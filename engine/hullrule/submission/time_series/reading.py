"""One file of time series: its time base, and each detail's stress."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hullrule.files import Folder, Tree
from hullrule.numerics.arrays import Floats
from hullrule.problems import Fault, Location, Problems, located, quoted, refuse, suggestion
from hullrule.submission.stress_factors import LoadChannel
from hullrule.submission.tables import Table, open_table
from hullrule.submission.tables.missing_codes import code_in_series
from hullrule.submission.time_series.layout import TIME, WAVE, Columns, LoadFactors, MappedColumn
from hullrule.units import Unit, parse_unit

_FEWEST_SAMPLES = 16
_GAP_OVER_BOTH = 1.75
"""A step this much longer than both its neighbours has lost a sample. Rounded stamps stay under 1.5."""
_GAP_OVER_EITHER = 10.0
_RESTORE = "Restore the sample, or submit the parts around it as separate runs"


@dataclass(frozen=True)
class SeriesFile:
    table: Table
    times: Floats
    names: dict[str, str]
    """The column of each id that the file holds."""
    details: Sequence[str]
    absent: dict[int, str]
    """For each detail that has no history here, what is lacking."""
    factors: Floats | None = None
    """By detail and load."""
    loads: Floats | None = None

    def stress(self, detail: int) -> Floats:
        """In MPa."""
        if self.factors is not None and self.loads is not None:
            return np.asarray(self.factors[detail] / parse_unit("MPa").factor @ self.loads)
        return _history(self.table, self.names[self.details[detail]], parse_unit("MPa"))

    def wave(self) -> Floats:
        return _history(self.table, self.names.get(WAVE, WAVE), parse_unit("m"))


@dataclass(frozen=True)
class SeriesReader:
    folder: Folder
    details: Sequence[str]
    columns: Columns | None = None
    load_factors: LoadFactors | None = None

    def __post_init__(self) -> None:
        if self.columns is None:
            return
        known = [TIME, WAVE, *(self.load_factors.loads if self.load_factors else sorted(self.columns.details))]
        kind = "a load of the stress factors" if self.load_factors else "a detail"
        problems = Problems()
        for one in self.columns.mapped:
            if (own := one.channel.id) not in known:
                problems.add(one.where, "id", f"{quoted(own)} is not {TIME}, {WAVE} or {kind}", suggestion(own, known))
        problems.raise_any()

    def read(self, name: str, condition: int) -> SeriesFile:
        mapped = self.columns.mapped if self.columns else []
        ids = [TIME, WAVE, *(self.load_factors.loads if self.load_factors else self.details)]
        expected = [*(one.column for one in mapped), *ids[:50]]
        table = open_table(Tree(name, Location(name)), "file", self.folder, expected)
        table, channels = _identified(table, [one for one in mapped if one.channel.id in ids], ids)
        names = {channel.id: column for channel, column in channels.items()}
        if TIME not in names:
            present = ", ".join(heading.name for heading in table.headings[:12])
            fix = "Name it 'time [s]', or say under 'columns' which it is"
            raise refuse(table.header_at, TIME, f"no column is known as the time, among: {present}", fix)
        times = _times(table, names[TIME])
        if self.load_factors is None:
            absent = {
                at: f"a column for this detail in {name}" for at, own in enumerate(self.details) if own not in names
            }
            return SeriesFile(table, times, names, self.details, absent)
        if not mapped:
            _refuse_loads_without_factors(table, list(names.values()), self.load_factors)
        dimensions = self.load_factors.loads
        loads = [channel for channel in channels if channel.id in dimensions]
        factors, absent = self.load_factors.factors.matrix(condition, loads)
        histories, problems = np.zeros((len(loads), len(times))), Problems()
        for at, load in enumerate(loads):
            with problems.gather():
                dimension = dimensions[load.id]
                histories[at] = _history(table, channels[load], Unit(dimension.si_unit, 1.0, dimension))
        problems.raise_any()
        absent = {detail: f"{what} ({name})" for detail, what in absent.items()}
        return SeriesFile(table, times, names, self.details, absent, factors, histories)


def _refuse_loads_without_factors(table: Table, read: list[str], factors: LoadFactors) -> None:
    """A mode that the table of factors lacks would otherwise drop out of the stress."""
    problems = Problems()
    for at in filter(table.holds_numbers, table.others(read)):
        fix = "Add its factors; or list the columns that are to be read under 'columns'"
        problems.add(table.header_at, table.headings[at].name, f"{factors.file} has no factors for this column", fix)
    problems.raise_any()


def _identified(table: Table, mapped: list[MappedColumn], ids: list[str]) -> tuple[Table, dict[LoadChannel, str]]:
    """The table with the units that the user supplied, and the name of each channel's column."""
    headings, places, problems = table.headings, {}, Problems()
    for one in mapped:
        with problems.gather(), located(one.where, "columns"):
            places[one.channel] = _position(table, one.column)
    problems.raise_any()
    if len(set(places.values())) < len(places):
        raise refuse(mapped[0].where, "columns", f"two entries name one column of {table.file}", "Keep one of them")
    units = {headings[places[one.channel]].name: one.unit for one in mapped if one.unit}
    stated = {channel.id for channel in places}
    exact = {heading.name for heading in headings}
    # Exact names go first, so that two ids that differ by case alone never share a column.
    for own in sorted((own for own in ids if own not in stated), key=lambda own: own not in exact):
        if (found := table.position(own)) is not None and found not in places.values():
            places[LoadChannel(own, None)] = found
    return table.with_units(units), {channel: headings[at].name for channel, at in places.items()}


def _position(table: Table, column: str) -> int:
    if (at := table.position(column)) is not None:
        return at
    if column.isdecimal() and len(column) < 9 and 1 <= int(column) <= len(table.headings):
        return int(column) - 1
    names = [heading.name for heading in table.headings]
    raise Fault(f"{table.file} has no column {quoted(column)}", suggestion(column, names))


def _history(table: Table, name: str, wanted: Unit) -> Floats:
    """In the unit `wanted`. A sound column of a binary file is not copied, since copying takes longer than counting."""
    at = table.position(name)
    if at is not None and table.columns[at].dtype.is_float():
        unit, values = table.unit(name), np.asarray(table.columns[at].to_numpy(), dtype=float)
        if unit is not None and unit.dimension == wanted.dimension and np.isfinite(values @ values):
            _refuse_code(table, name, values, 1.0)
            return values if unit.factor == wanted.factor else values * (unit.factor / wanted.factor)
    values = table.filled_numbers(name, wanted, _RESTORE)
    _refuse_code(table, name, values, (table.unit(name) or wanted).factor)
    return values / wanted.factor


def _refuse_code(table: Table, name: str, values: Floats, factor: float) -> None:
    if code := code_in_series(values, factor):
        raise refuse(table.where(int(code.places.argmax()), name), name, code.fault.cause, _RESTORE)


def _times(table: Table, name: str) -> Floats:
    times = _history(table, name, parse_unit("s"))
    if len(times) < _FEWEST_SAMPLES:
        fix = "Submit the whole run, with a row for each time and a column for each channel"
        raise refuse(table.header_at, name, f"the file holds only {len(times)} samples", fix)
    steps = np.diff(times)
    if steps.min() <= 0:
        fix = "Sort the rows, remove any that a restart repeated, or print the time with more figures"
        table.refuse_rows(
            np.append(False, steps <= 0),
            name,
            lambda row: Fault(f"the time does not advance: {times[row]:g} s follows {times[row - 1]:g} s", fix),
        )
    if steps.max() > _GAP_OVER_BOTH * steps.min():
        around = np.pad(steps, 1, "reflect")
        before, after = around[:-2], around[2:]
        gaps = steps > np.minimum(
            _GAP_OVER_BOTH * np.maximum(before, after), _GAP_OVER_EITHER * np.minimum(before, after)
        )
        fix = "Restore the lost samples, or submit the parts as separate runs"
        table.refuse_rows(
            np.append(False, gaps),
            name,
            lambda row: Fault(f"there is a gap from {times[row - 1]:g} s to {times[row]:g} s", fix),
        )
    return times
