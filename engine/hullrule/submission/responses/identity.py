"""What a load is and where it acts: from its file's header, else from the submission, else inferred."""

from hullrule.files import Tree
from hullrule.problems import located, refuse
from hullrule.submission.responses import kinds
from hullrule.submission.responses.model import LoadIdentity
from hullrule.submission.responses.samples import Samples, Sheet
from hullrule.submission.stress_factors import SAME_PLACE
from hullrule.units import Dimension, parse_quantity, parse_unit


def stated_length(entry: Tree, key: str, field: str) -> float | None:
    if (stated := entry.get(key)) is None:
        return None
    with located(stated.where, f"{field}.{key}"):
        return parse_quantity(stated.text(key), parse_unit("m"))


def identify(entry: Tree, samples: Samples, sheet: Sheet, x: float | None, field: str) -> LoadIdentity:
    """Describe the load in `sheet`, which is one channel in one condition. `x` is from the aft end."""
    name, dimension = entry.find(["id"]).text(field), samples.dimension * parse_unit("m").dimension
    kind, source, is_inferred = _kind(entry, samples, sheet, dimension, field)
    y, z, depth = stated_length(entry, "y", field), stated_length(entry, "z", field), None
    if samples.point and kind == "pressure" and any(samples.point):
        if y is not None and abs(y - samples.point[1]) > SAME_PLACE:
            cause = f"this disagrees with {samples.where.file}, whose header gives y = {samples.point[1]:g} m"
            raise refuse(entry.find(["y"]).where, f"{field}.y", cause, "Correct it, or leave it out")
        y, depth = samples.point[1], -samples.point[2]
    return LoadIdentity(name, dimension, kind, source, is_inferred, x, y, z, depth)


def _kind(entry: Tree, samples: Samples, sheet: Sheet, dimension: Dimension, field: str) -> tuple[str, str, bool]:
    if stated := entry.get("kind"):
        kind = stated.text("kind")
        if samples.kind not in (None, kind):
            cause = f"this disagrees with {samples.where.file}, which holds a {kinds.in_words(samples.kind or '')}"
            raise refuse(stated.where, f"{field}.kind", cause, "Correct it, or leave it out")
        if not kinds.suits(kind, dimension):
            cause = f"the load in {samples.where.file} is {dimension}, so it is no {kinds.in_words(kind)}"
            raise refuse(stated.where, f"{field}.kind", cause, "Correct the kind, or the file's unit")
    if samples.kind and kinds.suits(samples.kind, dimension):
        return samples.kind, "the file's header", False
    if stated:
        return stated.text("kind"), "the submission", False
    return (*kinds.infer_kind(entry.find(["id"]).text(field), dimension, kinds.symmetry_shown(sheet)), True)
