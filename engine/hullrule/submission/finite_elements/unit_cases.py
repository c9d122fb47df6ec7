"""Load cases that each apply one load of a stated magnitude, and the wave loads that multiply them."""

from collections.abc import Mapping, Sequence

import numpy as np

from hullrule.files import Tree
from hullrule.numerics.arrays import Floats
from hullrule.problems import Fault, InputError, Problems, quoted, suggestion
from hullrule.submission.context import Context
from hullrule.submission.finite_elements.load_cases import CaseTable
from hullrule.submission.finite_elements.loading import UnitLoading
from hullrule.submission.finite_elements.model import Headers
from hullrule.submission.responses.load_reading import load_blocks
from hullrule.submission.responses.parts import convention_parts, load_parts
from hullrule.submission.responses.reading import read_files
from hullrule.submission.stress_factors import LoadChannel, StressFactors
from hullrule.units import Dimension, Unit, parse_unit

_USUAL_UNITS = ("kN*m", "kN", "kPa", "m", "")


def read_unit_cases(
    listed: CaseTable, tree: Tree, field: str, details: list[int], context: Context
) -> tuple[list[UnitLoading | None], Headers]:
    """Return the loading of each condition. `details` are those with a hot spot."""
    entries = tree.find(["loads"]).value
    assert isinstance(entries, list)
    _refuse_unmatched(listed, entries, field)
    files = read_files(entries, tree, field, context, are_loads=True)
    read = [(entry, samples) for entry, samples, _ in files]
    context.parts += convention_parts(read, tree)
    shares = _LoadShares(listed, details, context)
    blocks = load_blocks(files, tree, field, context, shares.for_loads)
    context.parts += load_parts(read)
    loadings: list[UnitLoading | None] = [None] * len(context.ids["condition"])
    for condition, block in blocks.items():
        if len(rows := listed.rows_in(condition)):
            is_own_load = listed.table.texts("load")[rows, None] == np.array(block.load_ids)
            loadings[condition] = UnitLoading(listed.case_of[rows], is_own_load / shares.magnitudes[rows, None], block)
    headers = Headers(
        tuple(samples.speed for _, samples in read if samples.speed is not None),
        tuple(samples.water_depth for _, samples in read if samples.water_depth is not None),
        tuple(dict.fromkeys(samples.program for _, samples in read if samples.program)),
    )
    return loadings, headers


def _refuse_unmatched(listed: CaseTable, entries: Sequence[Tree], field: str) -> None:
    """Refuse a load case whose load is not given, and a load that no load case applies."""
    table, problems = listed.table, Problems()
    table.refuse_empty("load")
    ids, named = {entry.find(["id"]).text(field): entry.where for entry in entries}, table.texts("load")
    with problems.gather():
        table.refuse_rows(
            ~np.isin(named, list(ids)) & (listed.case_of >= 0),
            "load",
            lambda row: Fault(f"no load has the id {quoted(named[row])}", suggestion(named[row], ids)),
        )
    for load in (load for load in ids if load not in named):
        cause = f"{table.file} has no load case for {quoted(load)}"
        problems.add(ids[load], f"{field}.loads", cause, "Add its load case, or remove the load")
    problems.raise_any()


class _LoadShares(StressFactors):
    """Stands in for a table of stress factors, with a factor of 1 for each load that has a load case."""

    def __init__(self, listed: CaseTable, details: list[int], context: Context) -> None:
        count = len(context.ids["detail"])
        self._listed, self._table, self._field, self._context = listed, listed.table, "load_cases", context
        self._rows = np.repeat(np.arange(count)[:, None], len(context.ids["condition"]), axis=1)
        self._x, self._own_x = np.full(count, np.nan), context.layout.coordinate("x", count)
        # A model that is only screened has no hot spots.
        self._is_loaded = np.isin(np.arange(count), details) if details else np.ones(count, dtype=bool)
        self.magnitudes = np.ones(len(listed.table))
        """By row, in the SI unit of its load."""

    def for_loads(self, dimensions: dict[str, Dimension], heads: Mapping[str, float]) -> StressFactors:
        """Read the magnitudes, now that the loads' dimensions are known."""
        table, problems = self._table, Problems()
        for row, load in enumerate(table.texts("load").tolist()):
            if self._listed.case_of[row] >= 0:
                with problems.gather():
                    self.magnitudes[row] = self._magnitude(row, load, dimensions[load], heads.get(load))
        with problems.gather():
            table.refuse_rows(self.magnitudes == 0, "magnitude", lambda row: Fault("it cannot be zero", "Correct it"))
        problems.raise_any()
        return self

    def _magnitude(self, row: int, load: str, dimension: Dimension, water_weight: float | None) -> float:
        own = self._table.sliced(row, row + 1)
        usual = (unit for unit in map(parse_unit, _USUAL_UNITS) if unit.dimension == dimension)
        try:
            return float(own.filled_numbers("magnitude", next(usual, Unit(dimension.si_unit, 1.0, dimension)))[0])
        except InputError:
            if water_weight is None:
                raise
        self._context.notes.append(
            f"The load {load} is a head of water, and 1 m is taken as {water_weight / 1000:.4g} kPa."
        )
        return float(own.filled_numbers("magnitude", parse_unit("kPa"))[0]) / water_weight

    def matrix(self, condition: int, channels: Sequence[LoadChannel]) -> tuple[Floats, dict[int, str]]:
        applied = self._table.texts("load")[self._listed.rows_in(condition)].tolist()
        self._factors = dict.fromkeys(applied, self._is_loaded.astype(float))
        matrix, absent = super().matrix(condition, channels)
        loaded = np.flatnonzero(self._is_loaded).tolist()
        for load in (channel.id for channel in channels if channel.id not in applied):
            absent |= dict.fromkeys(loaded, f"a load case for {load} in this condition")
        unplaced = f"x in {self._field}"
        absent = {detail: "the detail's x" if text == unplaced else text for detail, text in absent.items()}
        return matrix, absent | dict.fromkeys(np.flatnonzero(~self._is_loaded).tolist(), "a hot spot")
