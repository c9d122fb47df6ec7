"""How the ship is sailed: the probability of each heading, and its speed in high seas."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from hullrule.expressions.operations import at_least, more_than
from hullrule.files import Strict, Tree, validate
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.problems import Fault, Problems, located, refuse
from hullrule.submission.context import Context
from hullrule.submission.parts import Part
from hullrule.submission.responses.conventions import parse_head_sea, to_engine_headings
from hullrule.submission.responses.model import Responses
from hullrule.submission.responses.reading import read_responses
from hullrule.submission.responses.spec import ResponsesSpec
from hullrule.units import parse_quantity, parse_unit

_SUM_SLACK = 0.001
_SPEED_SLACK = 0.01
_RESPONSE_KEYS = ("transfer_functions", "rigid_transfer_functions")


class HeadingProbabilitiesSpec(Strict):
    file: Any
    """A table of `heading` and `probability`, with `condition` where they differ between loading conditions."""
    head_sea: str
    """The heading that means head sea: 180 deg or 0 deg."""


@dataclass(frozen=True)
class HeadingProbabilities:
    name: str
    file: str
    by_condition: list[dict[float, float]]
    """By heading in degrees, with 180 as head sea."""

    def on(self, condition: int, headings: Floats) -> Floats | str:
        """The probability of each of `headings` (rad); or else what is lacking."""
        listed, wanted = self.by_condition[condition], np.degrees(headings).round(4).tolist()
        if absent := [heading for heading in wanted if heading not in listed]:
            return f"{self.name} for this condition at {absent[0]:g}° (180° is head sea)"
        if beyond := [heading for heading, share in listed.items() if share and heading not in wanted]:
            return f"a response at {beyond[0]:g}° (180° is head sea), which {self.name} lists"
        shares = np.array([listed[heading] for heading in wanted])
        return np.asarray(shares / shares.sum())

    def __str__(self) -> str:
        return f"{self.file}: {max(map(len, self.by_condition), default=0)} headings"


def read_heading_probabilities(tree: Tree, field: str, context: Context) -> HeadingProbabilities:
    spec = validate(HeadingProbabilitiesSpec, tree, field)
    with located(tree.find(["head_sea"]).where, f"{field}.head_sea"):
        head_sea = parse_head_sea(spec.head_sea)
    known = ("heading", "probability", "condition")
    table = context.table(tree.find(["file"]), field, known)
    table.require("heading", "probability")
    context.account_for_columns(table, known)
    headings = to_engine_headings(np.degrees(table.filled_numbers("heading", parse_unit("deg"))), head_sea)
    shares = table.filled_numbers("probability", parse_unit(""))
    table.refuse_rows(shares < 0, "probability", lambda row: Fault("a probability cannot be negative", "Correct it"))
    owners = context.subject_rows(table, "condition") if table.has("condition") else None
    by_condition, problems = [], Problems()
    for condition, name in enumerate(context.ids["condition"]):
        own = np.ones(len(table), dtype=bool) if owners is None else owners == condition
        with problems.gather():
            table.refuse_repeats(np.where(own, np.unique(headings, return_inverse=True)[1], -1), "heading", "heading")
        if own.any() and not at_least(_SUM_SLACK, abs(shares[own].sum() - 1)):
            cause = f"the probabilities{'' if owners is None else f' of {name}'} sum to {shares[own].sum():g}"
            problems.add(table.header_at, "probability", cause, "Make them sum to 1")
        by_condition.append(dict(zip(headings[own].tolist(), shares[own].tolist(), strict=True)))
    problems.raise_any()
    where = tree.find(["head_sea"]).where
    context.parts.append(Part.stated("head_sea", f"Head sea in {table.file}", spec.head_sea, where))
    return HeadingProbabilities(field, table.file, by_condition)


class SpeedBandSpec(Strict):
    above: str
    """The significant wave height above which this speed holds, up to that of the next band."""
    speed: str
    transfer_functions: ResponsesSpec | None = None
    """Computed at this speed. Without them, the assessment's own are used."""
    rigid_transfer_functions: ResponsesSpec | None = None
    """Likewise."""


class SpeedProfileSpec(Strict):
    bands: list[SpeedBandSpec]
    """From the lowest seas up. Below the first, the assessment's own speed holds."""


@dataclass(frozen=True)
class SpeedBand:
    above: float
    speed: float
    responses: dict[str, Responses]
    """By the name of the assessment's input that each replaces."""


@dataclass(frozen=True)
class SpeedProfile:
    bands: list[SpeedBand]

    def leg_of(self, heights: Floats) -> Indexes:
        """For each wave height, the number of its band from 1; or 0 below the first."""
        return np.asarray(sum(more_than(heights, band.above).astype(np.intp) for band in self.bands))

    def __str__(self) -> str:
        knot = parse_unit("kn").factor
        return "; ".join(f"{band.speed / knot:g} kn above {band.above:g} m" for band in self.bands)


def read_speed_profile(tree: Tree, field: str, context: Context) -> SpeedProfile:
    spec = validate(SpeedProfileSpec, tree, field)
    if not spec.bands:
        raise refuse(tree.where, f"{field}.bands", "the list is empty", "Fill it in, or leave the key out")
    bands: list[SpeedBand] = []
    problems = Problems()
    for number in range(len(spec.bands)):
        with problems.gather():
            bands.append(_band(tree.find(["bands", number]), bands[-1].above if bands else 0.0, field, context))
    problems.raise_any()
    return SpeedProfile(bands)


def _band(entry: Tree, floor: float, field: str, context: Context) -> SpeedBand:
    with located(entry.find(["above"]).where, f"{field}.above"):
        if (above := parse_quantity(entry.find(["above"]).text(field), parse_unit("m"))) <= floor:
            raise Fault(f"the wave height must be over {floor:g} m", "List the bands from the lowest seas up")
    with located(entry.find(["speed"]).where, f"{field}.speed"):
        if (speed := parse_quantity(entry.find(["speed"]).text(field), parse_unit("kn"))) < 0:
            raise Fault("a speed cannot be negative", "Correct it")
    responses = {}
    for key in (key for key in _RESPONSE_KEYS if entry.get(key)):
        responses[key] = own = read_responses(entry.find([key]), f"{field}.{key}", context)
        if wrong := [one for one in own.speeds if not at_least(_SPEED_SLACK * one, abs(speed - one))]:
            cause = f"this is {speed:g} m/s, but the files' headers give {wrong[0]:g} m/s"
            raise refuse(entry.find(["speed"]).where, f"{field}.speed", cause, "State the speed of the files")
    return SpeedBand(above, speed, responses)
