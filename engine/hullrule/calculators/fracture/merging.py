"""Each submitted flaw as the effective flaw that it is part of."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from hullrule.calculators.fracture.exhibits import merge_table, merges_in_words
from hullrule.calculators.registry import calculator
from hullrule.numerics.flaw_merging import Face, Flaw, Merge, Pair, merge_flaws
from hullrule.record import Exhibit
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_function

_MERGEABLE = ("surface", "embedded")


@calculator(
    {
        "kind": takes("text", title="Type of the flaw; only 'surface' and 'embedded' flaws merge"),
        "a": takes("m", title="Depth of a surface flaw, or half height of an embedded one"),
        "c": takes("m", title="Half length of the flaw"),
        "face": takes(
            "text", title="'front' or 'back': the face that the flaw lies on, or that its ligament is measured from"
        ),
        "ligament": takes("m", title="Distance from that face to the nearest point of an embedded flaw"),
        "thickness": takes("m", title="Thickness of the plate"),
        "takes_part": takes("flag", title="Whether the flaw is compared with the others"),
        "flaws_in_detail": takes(title="Number of rows that the detail must have; with fewer, its results are missing"),
        "position": takes("m", optional=True, title="Position of the flaw's centre along the plane"),
        "plane": takes("text", optional=True, title="Name of the plane that the flaw lies in"),
        "drawn": takes("flag", optional=True, title="Whether the report shows the table of merges; yes if left out"),
        "rule": takes_function(
            ["flag", "flag", "m", "m", "m", "m", "m", "m", "m"],
            "",
            title="Function of (first is a surface flaw, second is a surface flaw, a₁, c₁, a₂, c₂, gap along the plane,"
            " gap through the plate, thickness) that gives the table row by which they merge, or 0",
        ),
        "merged_a": takes_function(
            ["", "m", "m", "m"],
            "m",
            title="Function of (table row, a₁, a₂, gap through the plate) that gives a of the merged flaw",
        ),
        "merged_c": takes_function(
            ["", "m", "m", "m"],
            "m",
            title="Function of (table row, c₁, c₂, gap along the plane) that gives c of the merged flaw",
        ),
    },
    {
        "kind": Output("Type of the effective flaw", "text"),
        "a": Output("Size a of the effective flaw", "m", "a_{eff}"),
        "c": Output("Half length of the effective flaw", "m", "c_{eff}"),
        "face": Output("Face that it lies on, or that its ligament is measured from", "text"),
        "ligament": Output("Its distance from that face", "m", "p_{eff}"),
        "position": Output("Position of its centre along the plane", "m", "x_{eff}", optional=True),
        "members": Output("Number of submitted flaws in it", symbol="n_{flaws}"),
        "is_first": Output("No flaw in it is listed before this one", "flag"),
        "merges": Output("The merges that formed it, in order", "text"),
        "has_neighbour": Output("Another flaw lies, or may lie, in its plane", "flag"),
        "has_other_neighbour": Output("One of those is a through or edge crack, or lies on the opposite face", "flag"),
    },
    needs=("detail",),
    quick=True,
)
def coplanar_flaws(rows: Rows, **arguments: Any) -> Outcome:
    """Merges the flaws that interact, and gives each submitted flaw the size and place of its effective flaw.

    The surface and embedded flaws of a detail that share a plane are compared in pairs, by the gaps between the
    rectangles that enclose them. A pair that interacts becomes one flaw, which is compared afresh with the rest, until
    no pair interacts. Flaws with no plane stated share one."""
    size, details = len(rows), rows.index("detail").tolist()
    values = {name: arguments[name].copy() for name in ("a", "c", "ligament")}
    values |= {name: arguments[name].astype(object) for name in ("kind", "face")}
    values |= {
        "members": np.ones(size),
        "is_first": np.ones(size, bool),
        "merges": np.full(size, "none", dtype=object),
        "has_neighbour": np.zeros(size, bool),
        "has_other_neighbour": np.zeros(size, bool),
    }
    values["position"] = np.full(size, np.nan) if arguments["position"] is None else arguments["position"].copy()
    # Were a flaw left out for want of an input, its neighbours would look smaller than they may be.
    present = Counter(details)
    missing = {
        row: "the inputs of another flaw in this detail"
        for row, detail in enumerate(details)
        if present[detail] != arguments["flaws_in_detail"][row]
    }
    planes: dict[tuple[int, str], list[int]] = defaultdict(list)
    for row in np.flatnonzero(arguments["takes_part"]).tolist():
        planes[details[row], "" if arguments["plane"] is None else _plane_key(arguments["plane"][row])].append(row)
    merges: dict[int, list[Merge]] = {}
    for members in (members for members in planes.values() if len(members) > 1):
        merges |= _merge_plane(members, arguments, values)
    merges = {first: steps for first, steps in merges.items() if steps}
    ids = rows.population.ids[rows.scope[0]][rows.positions].tolist() if merges else []
    names = [name.rpartition("/")[2] for name in ids]
    for first, steps in merges.items():
        joined = list(steps[-1].result.members)
        values["merges"][joined], values["is_first"][joined] = merges_in_words(steps, names), np.equal(joined, first)

    def exhibits(row: int) -> list[Exhibit]:
        drawn = arguments["drawn"] is None or arguments["drawn"][row]
        return [merge_table(merges[row], names)] if drawn and row in merges else []

    texts = {name: values[name].astype(str) for name in ("kind", "face", "merges")}
    return Outcome(values | texts, missing, exhibits=exhibits)


def interaction_by(
    interaction_row: Callable[..., Any],
    merged_a: Callable[..., Any],
    merged_c: Callable[..., Any],
    thickness: float,
    pair: Pair,
) -> tuple[int, float, float] | None:
    """Apply the rulebook's functions to a pair: return the table row and the merged a and c, or None."""
    first, second = pair.both
    surfaces = first.face is not None, second.face is not None
    row = interaction_row(*surfaces, first.a, first.c, second.a, second.c, pair.along, pair.through, thickness)
    if not row:
        return None
    return (
        int(row),
        float(merged_a(row, first.a, second.a, pair.through)),
        float(merged_c(row, first.c, second.c, pair.along)),
    )


def _plane_key(name: str) -> str:
    """Normalise a plane's name, so that flaws in `Fr 52`, `FR.52` and `fr52` can merge."""
    unspaced = "".join(unicodedata.normalize("NFKC", name).casefold().split())
    return re.sub(r"(?<=[^\W\d_])[\W_]+", "", unspaced)


def _merge_plane(members: list[int], arguments: dict[str, Any], values: dict[str, Any]) -> dict[int, list[Merge]]:
    """Merge the flaws of one plane into `values`, and return each effective flaw's merges by its first row."""
    thickness = arguments["thickness"][members[0]]
    interaction = partial(interaction_by, arguments["rule"], arguments["merged_a"], arguments["merged_c"], thickness)
    placed = [row for row in members if arguments["kind"][row] in _MERGEABLE and not np.isnan(values["position"][row])]
    flaws, merges = merge_flaws([_flaw(row, arguments) for row in placed], thickness, interaction)
    faces = {arguments["face"][row] for row in members if arguments["kind"][row] == "surface"}
    values["has_neighbour"][members] = True
    values["has_other_neighbour"][members] = len(faces) > 1 or any(
        arguments["kind"][row] not in _MERGEABLE for row in members
    )
    for flaw in (flaw for flaw in flaws if len(flaw.members) > 1):
        effective = {"a": flaw.a, "c": flaw.c, "position": flaw.position, "members": len(flaw.members)}
        placement = {"kind": "surface", "ligament": 0.0} if flaw.face else {"kind": "embedded", "ligament": flaw.top}
        for name, value in (effective | placement | {"face": flaw.face or "front"}).items():
            values[name][list(flaw.members)] = value
    return {flaw.members[0]: [merge for merge in merges if merge.result.members[0] in flaw.members] for flaw in flaws}


def _flaw(row: int, arguments: dict[str, Any]) -> Flaw:
    a, on_surface = arguments["a"][row], arguments["kind"][row] == "surface"
    face: Face = "back" if arguments["face"][row] == "back" else "front"
    clear, height = (0.0, a) if on_surface else (arguments["ligament"][row], 2 * a)
    top = clear if face == "front" else arguments["thickness"][row] - clear - height
    return Flaw((row,), a, arguments["c"][row], arguments["position"][row], top, face if on_surface else None)
