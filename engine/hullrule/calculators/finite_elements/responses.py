"""One set of transfer functions from the hot spots of a model and from the details that are submitted otherwise."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from hullrule.calculators.finite_elements.toe_stresses import PARTS, TOE, ToeStresses, part_of
from hullrule.calculators.registry import calculator
from hullrule.problems import Location, Problems
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.finite_elements.loading import UnitLoading
from hullrule.submission.finite_elements.results import SURFACES
from hullrule.submission.responses.assembly import stress_block
from hullrule.submission.responses.model import Block, Coverage, Responses
from hullrule.submission.responses.samples import Sheet

_SAME_FREQUENCY = 1e-3
"""Relative: two programs print one grid to different figures."""


@calculator(
    {
        **TOE,
        "part": takes("text", optional=True, across="detail", title="For each detail: top, bottom or membrane"),
        "others": takes_input("transfer_functions", optional=True, title="Transfer functions of the other details"),
        "name": takes("text", optional=True, title="The input that these stand for in a table of further speeds"),
    },
    {"response": Output("Stress transfer functions of all details", structured="transfer_functions")},
)
def model_response(rows: Rows, *, toe: ToeStresses, part: Any, others: Responses | None, name: Any) -> Outcome:
    """Takes each hot spot's stress on one surface, or its membrane part, and adds the details that have no hot spot.

    A hot spot takes the same surface in every wave and loading condition. If none is given for it, as when its damage
    cannot be computed, it takes the surface with the larger stresses."""
    readouts, model = toe.readouts, toe.readouts.model
    stated = [""] * len(toe.details) if part is None else part[0].tolist()
    parts = {detail: chosen_part(toe, detail, stated[detail]) for detail in readouts.hot_spots}
    _refuse_doubled(toe, others)
    blocks = [
        _block(toe, parts, condition, others.blocks[condition] if others else None)
        for condition in range(len(model.loadings))
    ]
    others = others or Responses(model.name, [], ())
    return Outcome(
        {
            "response": Responses(
                model.name if name is None else str(name[0]),
                blocks,
                (model.results.file, *others.files),
                (*model.headers.speeds, *others.speeds),
                (*model.headers.water_depths, *others.water_depths),
                (*model.headers.programs, *others.programs),
                source_of=readouts.source_of,
            )
        }
    )


def chosen_part(toe: ToeStresses, detail: int, stated: str) -> str:
    if stated in PARTS:
        return stated
    if (surface := toe.readouts.hot_spots[detail].surface) is None:
        surface = int(np.square(np.abs(toe.components(detail))).sum(axis=(1, 2)).argmax())
    return SURFACES[surface]


def _refuse_doubled(toe: ToeStresses, others: Responses | None) -> None:
    problems = Problems()
    for detail, hot_spot in toe.readouts.hot_spots.items():
        if others and any(block and detail not in block.absent for block in others.blocks):
            cause = f"{toe.details[detail]} has a hot spot here, and a response in {others.name} too"
            problems.add(hot_spot.where, "detail", cause, "Keep one of the two")
    problems.raise_any()


def _block(toe: ToeStresses, parts: Mapping[int, str], condition: int, other: Block | None) -> Block | None:
    model = toe.readouts.model
    sources: list[tuple[Block, list[int]]] = []
    for part in dict.fromkeys(parts.values()):
        if block := toe.responses(part).blocks[condition]:
            sources.append((block, [detail for detail in parts if parts[detail] == part]))
    if other and sources and _share_grid(other, sources[0][0]):
        other = replace(other, frequencies=sources[0][0].frequencies)
    if other:
        sources.append((other, [detail for detail in range(len(toe.details)) if detail not in parts]))
    absent = {
        detail: f"load cases for this condition in {model.name}" for detail in parts if not model.loadings[condition]
    }
    absent |= {detail: block.absent[detail] for block, own in sources for detail in own if detail in block.absent}
    for detail in range(len(toe.details)):
        if detail not in parts and (other is None or detail in other.absent):
            lacking = f", or {other.absent[detail]}" if other else ""
            absent[detail] = f"a row in {model.name}.hot_spots{lacking}"
    if not sources:
        return None
    joined = _joined(sources, absent, toe.details, model.name)
    loaded = [(other, other.factors)] if other and other.factors is not None else []
    if isinstance(loading := model.loadings[condition], UnitLoading):
        factors = np.zeros((len(toe.details), len(loading.loads.values)))
        for detail, part in parts.items():
            factors[detail] = loading.factors(part_of(toe.components(detail), part)[0, loading.cases], detail)
        loaded.insert(0, (loading.loads, factors))
    return _with_loads(joined, [(block, factors) for block, factors in loaded if _share_grid(block, joined)])


def _share_grid(first: Block, second: Block) -> bool:
    return (
        (len(first.headings), len(first.frequencies)) == (len(second.headings), len(second.frequencies))
        and np.allclose(first.headings, second.headings)
        and np.allclose(first.frequencies, second.frequencies, rtol=_SAME_FREQUENCY, atol=0)
    )


def _joined(sources: list[tuple[Block, list[int]]], absent: dict[int, str], names: list[str], name: str) -> Block:
    """Return one block of amplitudes. Each detail keeps the record of the points that it really had."""
    sheets, coverages = [], []
    for block, own in sources:
        details = np.array(own, dtype=np.intp)
        headings, values = np.degrees(block.headings).round(4), np.abs(block.stress(details)).astype(float)
        sheets.append((Sheet({"detail": details}, None, headings, block.frequencies, values), Location(name)))
        coverages.append([measure[block.channel[details]] for measure in vars(block.coverage).values()])
    joined = stress_block(sheets, names, name)
    count, lowest, highest, holes = map(np.concatenate, zip(*coverages, strict=True))
    coverage = Coverage(count, lowest, highest, holes + joined.coverage.holes)
    return replace(joined, coverage=coverage, absent=joined.absent | absent)


def _with_loads(amplitudes: Block, loaded: list[tuple[Block, Any]]) -> Block:
    """Show the loads behind the amplitudes, with the normal stress per unit load, so that the loads are checked too."""
    if not loaded:
        return amplitudes
    linear = replace(
        amplitudes,
        values=np.concatenate([block.values for block, _ in loaded]),
        factors=np.concatenate([factors for _, factors in loaded], axis=1),
        load_ids=tuple(load for block, _ in loaded for load in block.load_ids),
        loads=tuple(load for block, _ in loaded for load in block.loads),
    )
    details = np.arange(len(amplitudes.channel))
    return replace(linear, excess=amplitudes.stress(details) - np.abs(linear.stress(details)))
