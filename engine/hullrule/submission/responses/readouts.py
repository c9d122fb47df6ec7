"""Stress components read out at points ahead of a weld toe, from which a calculator makes the hot-spot response."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.files import Tree, validate
from hullrule.files.scalars import parse_choice
from hullrule.problems import Location, refuse
from hullrule.submission.context import Context
from hullrule.submission.responses.conventions import conform
from hullrule.submission.responses.formats import read_samples
from hullrule.submission.responses.parts import convention_parts
from hullrule.submission.responses.reading import STRESS_RESPONSE, with_subjects
from hullrule.submission.responses.samples import Sheet
from hullrule.submission.responses.spec import ReadoutsSpec
from hullrule.submission.tables import Table
from hullrule.units import parse_unit

COMPONENTS = ("normal", "parallel", "shear")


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
    context.parts += convention_parts([(tree, samples)], tree)
    return Readouts(field, samples.where, list(sheets))
