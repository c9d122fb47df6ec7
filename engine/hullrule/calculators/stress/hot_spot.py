"""The hot-spot transfer function from stress components read out ahead of the toe."""

from dataclasses import replace

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.numerics.arrays import Floats
from hullrule.numerics.hot_spot import extrapolate_to_toe, principal_stress
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.responses.assembly import stress_block
from hullrule.submission.responses.model import Block, Responses
from hullrule.submission.responses.readouts import COMPONENTS, Readouts
from hullrule.submission.responses.samples import Sheet


@calculator(
    {
        "readouts": takes_input(
            "stress_readouts", title="Stress components at the read-out points ahead of the weld toe"
        ),
        "near": takes(title="Distance of the first read-out point from the toe, in plate thicknesses"),
        "middle": takes(title="Distance of the second read-out point, in plate thicknesses"),
        "far": takes(title="Distance of the third read-out point, in plate thicknesses"),
        "use_far": takes("flag", title="Whether the third point is used"),
        "sector": takes("rad", title="Largest angle between a principal stress that counts and the normal to the toe"),
    },
    {"response": Output("Hot-spot stress transfer functions", structured="transfer_functions")},
)
def hot_spot_response(
    rows: Rows, *, readouts: Readouts, near: Floats, middle: Floats, far: Floats, use_far: Floats, sector: Floats
) -> Outcome:
    """Builds the hot-spot stress transfer functions from stresses that were read out ahead of the weld toe.

    Each stress component is extrapolated to the toe, as a complex number, along the straight line through the read-out
    points (in plate thicknesses from the toe; least squares if the far point is used). Given all three components, the
    response is the largest principal stress within the sector about the normal to the toe, and at least the normal
    stress; otherwise it is the normal stress."""
    distances = np.array([near[0], middle[0], far[0]][: 3 if use_far[0] else 2]).round(6)
    details = rows.population.ids["detail"].tolist()
    blocks: list[Block | None] = [None] * len(rows.population.ids["condition"])
    for sheet in readouts.sheets:
        owners = np.unique(sheet.labels["detail"])
        values, absent = _at_toe(sheet, owners, distances, float(sector[0]), readouts.name)
        block = stress_block(
            [(replace(sheet, labels={"detail": owners}, values=values), readouts.where)], details, readouts.name
        )
        blocks[sheet.condition or 0] = replace(block, absent=block.absent | absent)
    return Outcome({"response": Responses(readouts.name, blocks, (readouts.where.file,))})


def _at_toe(
    sheet: Sheet, owners: np.typing.NDArray[np.intp], distances: Floats, sector: float, name: str
) -> tuple[Floats, dict[int, str]]:
    """Return the hot-spot amplitudes of the details in a sheet, and the read-outs that each detail lacks."""
    owner, component = np.searchsorted(owners, sheet.labels["detail"]), sheet.labels["component"]
    channels = np.full((len(distances), len(COMPONENTS), len(owners)), -1)
    for point, distance in enumerate(distances):
        at_point = np.flatnonzero(sheet.labels["distance"] == distance)
        channels[point, component[at_point], owner[at_point]] = at_point
    biaxial = np.isin(np.arange(len(owners)), owner[component > 0])
    needed = (np.arange(len(COMPONENTS)) == 0)[:, None] | biaxial
    absent = {
        int(owners[place]): f"the {COMPONENTS[part]} stress at {distances[point]:g} t in {name}"
        for point, part, place in np.argwhere((channels < 0) & needed)
    }
    normal, parallel, shear = extrapolate_to_toe(
        distances, np.where((channels >= 0)[..., None, None], sheet.values[channels], 0)
    )
    values = np.abs(normal)
    values[biaxial] = principal_stress(normal[biaxial], parallel[biaxial], shear[biaxial], sector)
    return values, absent


@calculator(
    {
        "readouts": takes_input(
            "stress_readouts", title="Stress components at the read-out points ahead of the weld toe"
        ),
        "near": takes(title="Distance of the first read-out point from the toe, in plate thicknesses"),
        "middle": takes(title="Distance of the second read-out point, in plate thicknesses"),
    },
    {"rise": Output("Stress at the first read-out point over that at the second", symbol="r_{toe}", unbounded=True)},
    needs=("detail", "condition"),
)
def readout_trend(rows: Rows, *, readouts: Readouts, near: Floats, middle: Floats) -> Outcome:
    """Compares the two read-out points nearest the toe, by the root mean square of their stress amplitudes over all
    components, headings and frequencies. Two points with no stress count as equal."""
    ids = rows.population.ids
    squares = np.zeros((2, len(ids["detail"]), len(ids["condition"])))
    is_present = np.zeros(squares.shape, dtype=bool)
    for sheet in readouts.sheets:
        totals = np.nansum(np.abs(sheet.values) ** 2, axis=(1, 2))
        for point, distance in enumerate(np.round([near[0], middle[0]], 6)):
            at_point = sheet.labels["distance"] == distance
            places = (point, sheet.labels["detail"][at_point], sheet.condition or 0)
            np.add.at(squares, places, totals[at_point])
            is_present[places] = True
    details, conditions = rows.index("detail"), rows.index("condition")
    first, second = squares[:, details, conditions]
    lacking = np.flatnonzero(~is_present[:, details, conditions].all(axis=0)).tolist()
    missing = dict.fromkeys(lacking, f"the stresses at {near[0]:g} t and {middle[0]:g} t in {readouts.name}")
    return Outcome({"rise": np.where(first == second, 1.0, np.sqrt(first / second))}, missing)
