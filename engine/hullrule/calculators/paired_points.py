"""Details that are two points of one connection."""

from collections import defaultdict

import numpy as np
from numpy.typing import NDArray

from hullrule.calculators.registry import calculator
from hullrule.numerics.arrays import Floats
from hullrule.rules.calculator import Outcome, Output, Rows, takes


@calculator(
    {
        "point": takes("text", title="The point of the connection that the row is for"),
        "member": takes("text", title="The member that carries the connection"),
        "kind": takes(title="Number of the connection's type"),
        "x": takes("m", optional=True, title="Position along the ship"),
        "y": takes("m", optional=True, title="Position across the ship"),
        "z": takes("m", optional=True, title="Height"),
        "stress": takes("Pa", title="A stress that is the same at all points of a connection"),
        "reach": takes("m", title="Greatest distance along the ship between two points of a connection"),
        "tolerance": takes(title="Share by which their stresses may differ"),
    },
    {"is_paired": Output("Another row gives another point of this connection", "flag")},
    quick=True,
)
def paired_points(
    rows: Rows,
    *,
    point: NDArray[np.str_],
    member: NDArray[np.str_],
    kind: Floats,
    x: Floats | None,
    y: Floats | None,
    z: Floats | None,
    stress: Floats,
    reach: Floats,
    tolerance: Floats,
) -> Outcome:
    """Finds the rows for which another row gives another point of the same connection.

    Two rows are of one connection if they have the same member, type, y and z (to the millimetre), lie within reach of
    each other along the ship, and have nearly the same stress. A coordinate that one row leaves out must be left out
    by the other too."""
    along, across, height = (np.full(len(rows), np.nan) if given is None else given for given in (x, y, z))
    lines: dict[tuple[object, ...], list[int]] = defaultdict(list)
    places = np.nan_to_num(np.round([across, height], 3), nan=np.inf).tolist()
    for row, line in enumerate(zip(member.tolist(), kind.tolist(), *places, strict=True)):
        lines[line].append(row)
    is_paired = np.zeros(len(rows), dtype=bool)
    for line_rows in map(np.array, lines.values()):
        if len(set(point[line_rows].tolist())) == 1:
            continue
        for row in line_rows.tolist():
            is_near = np.isclose(along[line_rows], along[row], rtol=0, atol=reach[row], equal_nan=True)
            is_alike = np.abs(stress[line_rows] - stress[row]) <= tolerance[row] * stress[row]
            is_paired[row] = (is_near & is_alike & (point[line_rows] != point[row])).any()
    return Outcome({"is_paired": is_paired})
