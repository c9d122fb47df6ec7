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
        "kind": takes("text"),
        "a": takes("m"),
        "c": takes("m"),
        "face": takes("text"),
        "ligament": takes("m"),
        "thickness": takes("m"),
        "takes_part": takes("flag"),
        "flaws_in_detail": takes(),
        "position": takes("m", optional=True),
        "plane": takes("text", optional=True),
        "drawn": takes("flag", optional=True),
        "rule": takes_function(["flag", "flag", "m", "m", "m", "m", "m", "m", "m"], ""),
        "merged_a": takes_function(["", "m", "m", "m"], "m"),
        "merged_c": takes_function(["", "m", "m", "m"], "m"),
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
def coplanar_flaws(rows: Rows, **given: Any) -> Outcome:
    """The surface and embedded flaws of a detail that share a plane are compared in pairs, by the gaps between the
    rectangles that enclose them. A pair that interacts becomes one flaw, which is compared afresh with the rest, until
    no pair interacts. Flaws with no plane stated share one."""
    size, details = len(rows), rows.index("detail").tolist()
    values = {name: given[name].copy() for name in ("a", "c", "ligament")}
    values |= {name: given[name].astype(object) for name in ("kind", "face")}
    values |= {
        "members": np.ones(size),
        "is_first": np.ones(size, bool),
        "merges": np.full(size, "none", dtype=object),
        "has_neighbour": np.zeros(size, bool),
        "has_other_neighbour": np.zeros(size, bool),
    }
    values["position"] = np.full(size, np.nan) if given["position"] is None else given["position"].copy()
    # Were a flaw left out for want of an input, its neighbours would look smaller than they may be.
    present = Counter(details)
    missing = {
        row: "the inputs of another flaw in this detail"
        for row, detail in enumerate(details)
        if present[detail] != given["flaws_in_detail"][row]
    }
    planes: dict[tuple[int, str], list[int]] = defaultdict(list)
    for row in np.flatnonzero(given["takes_part"]).tolist():
        planes[details[row], "" if given["plane"] is None else _plane_key(given["plane"][row])].append(row)
    merges: dict[int, list[Merge]] = {}
    for members in (members for members in planes.values() if len(members) > 1):
        merges |= _merge_plane(members, given, values)
    merges = {first: steps for first, steps in merges.items() if steps}
    ids = rows.population.ids[rows.scope[0]][rows.positions].tolist() if merges else []
    names = [name.rpartition("/")[2] for name in ids]
    for first, steps in merges.items():
        joined = list(steps[-1].result.members)
        values["merges"][joined], values["is_first"][joined] = merges_in_words(steps, names), np.equal(joined, first)

    def exhibits(row: int) -> list[Exhibit]:
        drawn = given["drawn"] is None or given["drawn"][row]
        return [merge_table(merges[row], names)] if drawn and row in merges else []

    texts = {name: values[name].astype(str) for name in ("kind", "face", "merges")}
    return Outcome(values | texts, missing, exhibits=exhibits)


def interaction_by(
    rule: Callable[..., Any], merged_a: Callable[..., Any], merged_c: Callable[..., Any], thickness: float, pair: Pair
) -> tuple[int, float, float] | None:
    one, other = pair.both
    surfaces = one.face is not None, other.face is not None
    row = rule(*surfaces, one.a, one.c, other.a, other.c, pair.along, pair.through, thickness)
    if not row:
        return None
    return (
        int(row),
        float(merged_a(row, one.a, other.a, pair.through)),
        float(merged_c(row, one.c, other.c, pair.along)),
    )


def _plane_key(name: str) -> str:
    """`Fr 52`, `FR.52` and `fr52` are one plane. To take them for several would keep their flaws from merging."""
    unspaced = "".join(unicodedata.normalize("NFKC", name).casefold().split())
    return re.sub(r"(?<=[^\W\d_])[\W_]+", "", unspaced)


def _merge_plane(members: list[int], given: dict[str, Any], values: dict[str, Any]) -> dict[int, list[Merge]]:
    """Fills in `values`, and returns each effective flaw's merges under its first row."""
    thickness = given["thickness"][members[0]]
    interaction = partial(interaction_by, given["rule"], given["merged_a"], given["merged_c"], thickness)
    placed = [row for row in members if given["kind"][row] in _MERGEABLE and not np.isnan(values["position"][row])]
    flaws, merges = merge_flaws([_flaw(row, given) for row in placed], thickness, interaction)
    faces = {given["face"][row] for row in members if given["kind"][row] == "surface"}
    values["has_neighbour"][members] = True
    values["has_other_neighbour"][members] = len(faces) > 1 or any(
        given["kind"][row] not in _MERGEABLE for row in members
    )
    for flaw in (flaw for flaw in flaws if len(flaw.members) > 1):
        effective = {"a": flaw.a, "c": flaw.c, "position": flaw.position, "members": len(flaw.members)}
        placement = {"kind": "surface", "ligament": 0.0} if flaw.face else {"kind": "embedded", "ligament": flaw.top}
        for name, value in (effective | placement | {"face": flaw.face or "front"}).items():
            values[name][list(flaw.members)] = value
    return {flaw.members[0]: [one for one in merges if one.result.members[0] in flaw.members] for flaw in flaws}


def _flaw(row: int, given: dict[str, Any]) -> Flaw:
    a, on_surface = given["a"][row], given["kind"][row] == "surface"
    face: Face = "back" if given["face"][row] == "back" else "front"
    clear, height = (0.0, a) if on_surface else (given["ligament"][row], 2 * a)
    top = clear if face == "front" else given["thickness"][row] - clear - height
    return Flaw((row,), a, given["c"][row], given["position"][row], top, face if on_surface else None)
