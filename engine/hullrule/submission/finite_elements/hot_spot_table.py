"""The table `hot_spots`: a toe and a direction for each detail or, without a mesh, a row for each element."""

from collections import defaultdict
from itertools import groupby

import numpy as np

from hullrule.files import Tree
from hullrule.files.scalars import parse_flag
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.problems import Fault, Problems, refuse
from hullrule.submission.context import Context
from hullrule.submission.finite_elements.hot_spot import HotSpot, Placed, Row, inner_elements, sides_of
from hullrule.submission.finite_elements.lines import Line
from hullrule.submission.finite_elements.mesh import Mesh, places_in
from hullrule.submission.finite_elements.result_table import surface_numbers, whole_numbers
from hullrule.submission.tables import Table
from hullrule.units import parse_unit

_WITH_MESH = ("detail", "toe_node", "toward_node")
_WITHOUT_MESH = ("detail", "element", "thickness", "distance", "offset", "angle", "reversed")
_DECIMALS = 7
"""Of a length in m, so that a change of unit cannot split a row."""


def _open(reference: Tree, field: str, needed: tuple[str, ...], context: Context) -> Table:
    table = context.table(reference, field, needed)
    if not table.has(needed[2]) and table.has("toe_node" if needed is _WITHOUT_MESH else "distance"):
        form, fix = (
            ("names nodes, but there is no mesh", "Name the mesh under 'mesh'")
            if needed is _WITHOUT_MESH
            else ("places each element, but there is a mesh", "Give 'toe_node' and 'toward_node', or remove 'mesh'")
        )
        raise refuse(table.header_at, field, f"the table {form}", fix)
    table.require(*needed)
    context.account_for_columns(table, dict.fromkeys([*needed, "element", "surface"]))
    problems = Problems()
    for name in needed:
        with problems.gather():
            table.refuse_empty(name)
    problems.raise_any()
    return table


def _surfaces(table: Table) -> list[int | None]:
    numbers = surface_numbers(table).tolist() if table.has("surface") else [-1] * len(table)
    return [None if number < 0 else number for number in numbers]


def read_lines(reference: Tree, field: str, mesh: Mesh, context: Context) -> dict[int, Line]:
    """Return the line of each detail that has one."""
    table, problems = _open(reference, field, _WITH_MESH, context), Problems()
    places = {"element": np.full(len(table), -1)}
    with problems.gather():
        details = context.subject_rows(table, "detail")
        table.refuse_repeats(details, "detail", "detail")
    with problems.gather():
        surfaces = _surfaces(table)
    for name in filter(table.has, ("toe_node", "toward_node", "element")):
        with problems.gather():
            places[name] = _places(table, name, mesh, details if not problems.found else np.zeros(len(table), np.intp))
    problems.raise_any()
    toes, towards = places["toe_node"], places["toward_node"]
    fault = Fault("this node lies at the toe, so it gives no direction", "Name a node on the line away from the toe")
    is_at_toe = (mesh.points[toes] == mesh.points[towards]).all(axis=1)
    table.refuse_rows(is_at_toe & (details >= 0), "toward_node", lambda row: fault)
    return {
        detail: Line(table.where(row, "toe_node"), surfaces[row], toe, toward, None if element < 0 else element)
        for row, (detail, toe, toward, element) in enumerate(
            np.column_stack([details, toes, towards, places["element"]]).tolist()
        )
        if detail >= 0
    }


def _places(table: Table, name: str, mesh: Mesh, details: Indexes) -> Indexes:
    numbers = whole_numbers(table, name)
    kind, known = ("shell element", mesh.elements) if name == "element" else ("node", mesh.nodes)
    places = places_in(known, numbers)
    table.refuse_rows(
        (places < 0) & (numbers >= 0) & (details >= 0),
        name,
        lambda row: Fault(f"{mesh.file} has no {kind} {numbers[row]}", "Correct the number"),
    )
    return places


def read_placed_elements(reference: Tree, field: str, context: Context) -> dict[int, HotSpot]:
    """Return the hot spot of each detail that has one."""
    table, problems = _open(reference, field, _WITHOUT_MESH, context), Problems()
    columns: dict[str, Floats] = {}
    for name in ("thickness", "distance", "offset", "angle"):
        with problems.gather():
            columns[name] = _measures(table, name)
    with problems.gather():
        details = context.subject_rows(table, "detail")
    with problems.gather():
        numbers = whole_numbers(table, "element")
    with problems.gather():
        is_reversed = table.parsed("reversed", parse_flag, False)
    with problems.gather():
        surfaces = _surfaces(table)
    problems.raise_any()
    for keys, name, what in (
        ([numbers], "element", "detail and element"),
        ([columns["distance"], columns["offset"]], "offset", "detail, distance and offset"),
    ):
        codes = np.unique(np.column_stack([details, *keys]), axis=0, return_inverse=True)[1].ravel()
        table.refuse_repeats(np.where(details < 0, -1, codes), name, what)
    members, stated = defaultdict(list), defaultdict(set)
    for row, detail in enumerate(details.tolist()):
        distance, offset, angle, thickness = (
            float(columns[name][row]) for name in ("distance", "offset", "angle", "thickness")
        )
        members[detail].append(Placed(int(numbers[row]), distance, offset, angle, bool(is_reversed[row]), thickness))
        stated[detail].add(surfaces[row])
    hot_spots = {}
    for detail in members.keys() - {-1}:
        where, name = table.where(int(np.argmax(details == detail)), "detail"), context.ids["detail"][detail]
        rows = _rows(members[detail])
        if len(rows) < 2:
            problems.add(where, "distance", f"all elements of {name} lie at one distance", "Give at least two rows")
        if len(stated[detail]) > 1:
            problems.add(where, "surface", f"the rows of {name} differ in this column", "Make them the same")
        if unused := sorted({one.number for one in members[detail]} - {one.number for row in rows for one in row}):
            listed = ", ".join(map(str, unused))
            context.notes.append(f"Of {name}, these elements are not used, as others lie nearer the line: {listed}.")
        hot_spots[detail] = HotSpot(where, stated[detail].pop(), rows, _implied_sides(rows))
    problems.raise_any()
    return dict(sorted(hot_spots.items()))


def _measures(table: Table, name: str) -> Floats:
    values = table.numbers(name, parse_unit("deg" if name == "angle" else "mm"))
    if name == "angle":
        fault = Fault("the angle is more than a full turn", "Check the unit: are these degrees, labelled as radians?")
        table.refuse_rows(np.abs(values) > 2 * np.pi + 1e-3, name, lambda row: fault)
        return values
    values = values.round(_DECIMALS)
    if name != "offset":
        table.refuse_rows(values <= 0, name, lambda row: Fault("it must be above zero", "Correct it"))
    return values


def _rows(elements: list[Placed]) -> list[Row]:
    """Return, for each distance, the element on the line; or else the two nearest to it on each side."""
    rows = []
    ordered = sorted(elements, key=lambda element: (element.distance, element.offset))
    for _, group in groupby(ordered, key=lambda element: element.distance):
        row = list(group)
        used = [element for side in sides_of(row) for element in side[:2]]
        rows.append([element for element in row if element.offset == 0] or [one for one in row if one in used])
    return rows


def _implied_sides(rows: list[Row]) -> Floats:
    """Return the sizes that the centres show: the first row's length, the steps between rows, and the inner widths."""
    distances = [row[0].distance for row in rows]
    widths = [2 * abs(element.offset) for row in rows for element in inner_elements(row) if element.offset]
    return np.array([2 * distances[0], *np.diff(distances), *widths])
