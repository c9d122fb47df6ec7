"""The elements at each hot spot of a finite element model, and what the files show about them."""

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.numerics.arrays import Floats
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.finite_elements.hot_spot import HotSpot, sides_of
from hullrule.submission.finite_elements.model import Model
from hullrule.submission.finite_elements.readouts import ModelReadouts, read_out
from hullrule.submission.finite_elements.results import SURFACES

READOUTS = {"readouts": takes_input("model_readouts", title="The output `readouts` of model_readouts")}
MM_PER_M = 1000
_ELEMENTS_IN_A_ROW = 4


@calculator(
    {
        "model": takes_input("finite_elements", title="The finite element model and its results"),
        "near": takes(title="Distance of the first read-out point from the toe, in plate thicknesses"),
        "middle": takes(title="Distance of the second read-out point; every line must reach it"),
        "far": takes(title="Distance of the third read-out point; a line is followed to it if the plate goes on"),
        "largest_turn": takes("rad", title="Largest angle between an edge and the line, and within one plate"),
    },
    {"readouts": Output("Element stresses at the hot spots", structured="model_readouts")},
    quick=True,
)
def model_readouts(
    rows: Rows, *, model: Model, near: Floats, middle: Floats, far: Floats, largest_turn: Floats
) -> Outcome:
    """Reads the stresses ahead of each weld toe from the results of a finite element model.

    From the toe, the element edges nearest to the stated direction are followed. Each edge gives a row: the
    quadrilateral of the plate on each side, and the next one outwards. Their centre stresses on both surfaces are turned
    to the line's axes, and extrapolated linearly across to the line; the two sides are averaged. The stresses at the
    read-out points are linear between the rows."""
    return Outcome({"readouts": read_out(model, np.array([near[0], middle[0], far[0]]), float(largest_turn[0]))})


@calculator(
    READOUTS,
    {
        "is_read": Output("The detail has a hot spot in the model", "flag"),
        "surface": Output("The only surface to assess, or 'both'", "text"),
    },
    needs=("detail",),
    quick=True,
)
def hot_spot_listing(rows: Rows, *, readouts: ModelReadouts) -> Outcome:
    """Tells which details are listed under hot_spots, and for which surfaces."""
    hot_spots = [readouts.hot_spots.get(detail) for detail in rows.index("detail").tolist()]
    return Outcome(
        {
            "is_read": [hot_spot is not None for hot_spot in hot_spots],
            "surface": ["both" if own is None or own.surface is None else SURFACES[own.surface] for own in hot_spots],
        }
    )


@calculator(
    READOUTS,
    {
        "elements": Output("Elements by row: distance, then number (offset) in mm; r is reversed", "text"),
        "thickness": Output("Thickness of the plate at the toe, in the model", "mm", "t_{FE}"),
        "thinnest": Output("Least thickness of the elements", "mm", "t_{min}"),
        "thickest": Output("Greatest thickness of the elements", "mm", "t_{max}"),
        "shortest_side": Output("Shortest side of an element next to the line", "mm", "l_{min}"),
        "longest_side": Output("Longest side of an element next to the line", "mm", "l_{max}"),
        "has_mesh": Output("The mesh is submitted", "flag"),
        "skew": Output("Largest departure of their corners from a right angle", "deg", r"\Delta\alpha", optional=True),
        "lacking": Output("Elements that the rows lack, of two on each side", symbol="n_{lacking}"),
        "resized": Output("Elements whose results are for another thickness than the mesh has", symbol="n_{resized}"),
    },
    needs=("detail",),
    quick=True,
)
def hot_spot_mesh(rows: Rows, *, readouts: ModelReadouts) -> Outcome:
    """Measures the elements at a hot spot. Without a mesh, their sizes are those that their centres imply."""
    model, details = readouts.model, rows.index("detail").tolist()
    if missing := lacking_hot_spots(rows, readouts):
        details = [detail if detail in readouts.hot_spots else -1 for detail in details]
    needed = np.unique([number for own in readouts.hot_spots.values() for number in own.numbers]).astype(np.intp)
    resized = model.results.disagreement(model.cases[0], needed)
    facts = [_facts(readouts.hot_spots[detail], resized) if detail >= 0 else _NO_FACTS for detail in details]
    return Outcome({name: [own[name] for own in facts] for name in _NO_FACTS}, missing)


def lacking_hot_spots(rows: Rows, readouts: ModelReadouts) -> dict[int, str]:
    """Say what is missing for the rows whose detail has no hot spot."""
    details = enumerate(rows.index("detail").tolist())
    return {
        row: f"a row in {readouts.model.name}.hot_spots" for row, detail in details if detail not in readouts.hot_spots
    }


_NO_FACTS: dict[str, object] = {
    "elements": "",
    "has_mesh": False,
    **dict.fromkeys(("thickness", "thinnest", "thickest", "shortest_side", "longest_side", "skew"), np.nan),
    **dict.fromkeys(("lacking", "resized"), np.nan),
}


def _facts(hot_spot: HotSpot, resized: list[int]) -> dict[str, object]:
    thicknesses = [element.thickness * MM_PER_M for element in hot_spot.elements]
    rows = [
        f"{row[0].distance * MM_PER_M:.4g}: " + ", ".join(f"{one.label} ({one.offset * MM_PER_M:.4g})" for one in row)
        for row in hot_spot.rows
    ]
    lacking = sum(_ELEMENTS_IN_A_ROW - len(row) for row in hot_spot.rows if sides_of(row)[0][0].offset)
    return {
        "elements": "; ".join(rows),
        "thickness": hot_spot.thickness * MM_PER_M,
        "thinnest": min(thicknesses),
        "thickest": max(thicknesses),
        "shortest_side": hot_spot.sides.min() * MM_PER_M,
        "longest_side": hot_spot.sides.max() * MM_PER_M,
        "has_mesh": hot_spot.toe is not None,
        "skew": np.degrees(hot_spot.skew),
        "lacking": float(lacking),
        "resized": float(np.isin(hot_spot.numbers, resized).sum()),
    }


@calculator(
    {"model": takes_input("finite_elements", title="The finite element model and its results")},
    {
        "waves": Output("Combinations of a heading and a frequency", symbol="n_{waves}"),
        "unsolved": Output("Those of them that have no load case", symbol="n_{unsolved}"),
        "doubled": Output("Loads that multiply more than one unit load case", symbol="n_{doubled}"),
    },
    needs=("condition",),
    quick=True,
)
def solved_waves(rows: Rows, *, model: Model) -> Outcome:
    """Counts the waves of a loading condition, over all its headings and frequencies, and those that have no result."""
    loadings = [model.loadings[condition] for condition in rows.index("condition").tolist()]
    return Outcome(
        {
            "waves": [float(len(own.headings) * len(own.frequencies)) if own else np.nan for own in loadings],
            "doubled": [float(own.doubled) if own else np.nan for own in loadings],
            "unsolved": [float(own.unsolved) if own else np.nan for own in loadings],
        },
        {row: f"load cases for this condition in {model.name}" for row, own in enumerate(loadings) if own is None},
    )
