"""Stress components read out at points ahead of a weld toe, from which a calculator makes the hot-spot response."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.files import Tree, validate
from hullrule.files.scalars import parse_choice
from hullrule.phrases import some_of
from hullrule.problems import Location, refuse
from hullrule.submission.context import Context
from hullrule.submission.responses.conventions import conform
from hullrule.submission.responses.formats import read_samples
from hullrule.submission.responses.mirroring import mirrored_stresses
from hullrule.submission.responses.oddities import remark_on_small_phases
from hullrule.submission.responses.parts import convention_parts
from hullrule.submission.responses.reading import STRESS_RESPONSE, with_subjects
from hullrule.submission.responses.samples import Sheet
from hullrule.submission.responses.spec import ReadoutsSpec
from hullrule.submission.tables import Table
from hullrule.units import parse_unit

COMPONENTS = ("normal", "parallel", "shear")
_MOST_PARALLEL = 2


@dataclass(frozen=True)
class Readouts:
    name: str
    where: Location
    sheets: list[Sheet]
    """One for each condition, labelled by `detail`, `distance` and `component` (a place in COMPONENTS)."""

    def __str__(self) -> str:
        return f"{self.where.file}: {sum(len(sheet.values) for sheet in self.sheets)} responses at read-out points"


def read_readouts(tree: Tree, field: str, context: Context) -> Readouts:
    validate(ReadoutsSpec, tree, field)

    def labels(table: Table) -> dict[str, NDArray[Any]]:
        component: NDArray[Any] = np.zeros(len(table), dtype=np.intp)
        if table.has("component"):
            table.refuse_empty("component")
            component = table.parsed("component", lambda text: COMPONENTS.index(parse_choice(text, COMPONENTS)), 0)
        distance = table.filled_numbers("distance", parse_unit("")).round(6)
        return {"detail": context.subject_rows(table, "detail"), "distance": distance, "component": component}

    samples = read_samples(tree, field, parse_unit(STRESS_RESPONSE), labels, context)
    if not all(np.iscomplexobj(sheet.values) and "distance" in sheet.labels for sheet in samples.sheets):
        cause = "read-outs are combined as complex numbers, so each needs its distance and its phase"
        raise refuse(samples.where, field, cause, "Give a table with 'distance', 'real' and 'imag'")
    sheets = with_subjects(conform(samples, tree, tree, field), tree, field, context, by_detail=True)
    own = list(sheets)
    context.parts += convention_parts([(tree, samples)], tree)
    remark_on_small_phases(own, f"the read-outs in {samples.where.file}", context)
    _remark_on_axes(own, samples.where.file, context)
    return Readouts(field, samples.where, mirrored_stresses(own, tree, tree, samples.where.file, context))


def _remark_on_axes(sheets: list[Sheet], file: str, context: Context) -> None:
    """A principal stress along the toe does not count, so exchanged axes hide the main stress."""
    details = context.ids["detail"]
    squares = np.zeros((len(COMPONENTS), len(details)))
    for sheet in sheets:
        totals = np.nansum(np.abs(sheet.values) ** 2, axis=(1, 2))
        np.add.at(squares, (sheet.labels["component"], sheet.labels["detail"]), totals)
    normal, parallel, _ = np.sqrt(squares)
    if suspects := [details[at] for at in np.flatnonzero(parallel > _MOST_PARALLEL * normal)]:
        context.remark(
            "stress_axes",
            f"In {file}, the parallel stress of {some_of(suspects)} is over {_MOST_PARALLEL} times the normal stress.",
        )
