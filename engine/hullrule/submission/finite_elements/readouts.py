"""The stresses of the elements at each hot spot, in every load case that is used."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from hullrule.numerics.arrays import Floats
from hullrule.problems import Problems, located
from hullrule.submission.finite_elements.hot_spot import HotSpot
from hullrule.submission.finite_elements.lines import Line, Reach, follow
from hullrule.submission.finite_elements.loading import WaveLoading
from hullrule.submission.finite_elements.mesh import places_in
from hullrule.submission.finite_elements.model import Model
from hullrule.submission.finite_elements.results import SURFACES

_SAME_WAVE_SLACK = 1e-3
"""Of a hot spot's largest stress: how far the results at 0° and 360° may differ."""


@dataclass(frozen=True)
class ModelReadouts:
    model: Model
    points: Floats
    """The distances of the read-out points from the toe, in plate thicknesses."""
    hot_spots: Mapping[int, HotSpot]
    """By detail."""
    stresses: Mapping[int, Floats]
    """By detail: Pa by element, load case, surface and component, in each element's own axes."""

    def __str__(self) -> str:
        elements = sum(len(hot_spot.elements) for hot_spot in self.hot_spots.values())
        return f"{self.model.results.file}: {elements:,} elements at {len(self.hot_spots):,} hot spots"

    def on_line(self, detail: int) -> Floats:
        """Return Pa by row, surface of the plate, component (normal, parallel, shear) and load case."""
        return self.hot_spots[detail].on_line(self.stresses[detail])

    @cached_property
    def at_points(self) -> dict[int, Floats]:
        """By detail: Pa by read-out point, surface of the plate, component and load case."""
        return {detail: own.at_points(self.on_line(detail), self.points) for detail, own in self.hot_spots.items()}

    def source_of(self, detail: int, condition: int) -> list[Any]:
        """Return all that the detail's stress in a condition is made from. A ruling on the detail is bound to it."""
        if detail not in self.hot_spots or (loading := self.model.loadings[condition]) is None:
            return []
        hot_spot = self.hot_spots[detail]
        places = [[one.distance, one.offset, one.angle, one.is_reversed, one.thickness] for one in hot_spot.elements]
        shape = np.round([*np.ravel(places), *hot_spot.sides, hot_spot.skew], 6)
        if isinstance(loading, WaveLoading):
            waves: list[Any] = [loading.members, loading.weights]
        else:
            waves = [loading.factors(np.eye(len(loading.cases)), detail), loading.loads.values]
        stresses = self.stresses[detail][:, loading.cases]
        return [hot_spot.surface, shape, stresses, loading.headings, loading.frequencies, *waves]


def read_out(model: Model, points: Floats, largest_turn: float) -> ModelReadouts:
    """Find the elements of every hot spot, and read their stresses. Raises InputError for all that cannot be read."""
    if (key := (*points, largest_turn)) not in model.readouts:
        hot_spots = _hot_spots(model, Reach(points[1], points[2], largest_turn))
        stresses = _stresses(model, hot_spots)
        _refuse_unlike_twins(model, stresses)
        model.readouts[key] = ModelReadouts(model, points, hot_spots, stresses)
    readouts: ModelReadouts = model.readouts[key]
    return readouts


def _hot_spots(model: Model, reach: Reach) -> dict[int, HotSpot]:
    lines = {detail: line for detail, line in model.hot_spots.items() if isinstance(line, Line)}
    if not lines or (mesh := model.mesh) is None:
        return {detail: own for detail, own in model.hot_spots.items() if isinstance(own, HotSpot)}
    results, case = model.results, model.cases[0]
    has_result = places_in(results.elements(case), mesh.elements) >= 0

    def why_unusable(element: int) -> str:
        if has_result[element]:
            return ""
        return f"{results.why_absent(case, int(mesh.elements[element]))} ({results.file}, load case {case})"

    hot_spots, problems = {}, Problems()
    for detail, line in sorted(lines.items()):
        with problems.gather(), located(line.where, f"{model.name}.hot_spots"):
            hot_spots[detail] = follow(line, mesh, reach, why_unusable)
    problems.raise_any()
    return hot_spots


def _stresses(model: Model, hot_spots: Mapping[int, HotSpot]) -> dict[int, Floats]:
    if not hot_spots:
        return {}
    results, problems = model.results, Problems()
    needed = np.unique(np.concatenate([hot_spot.numbers for hot_spot in hot_spots.values()]))
    of_all = np.stack([results.stresses(case, needed) for case in model.cases], axis=1)
    stresses = {detail: of_all[places_in(needed, hot_spot.numbers)] for detail, hot_spot in hot_spots.items()}
    for detail, hot_spot in hot_spots.items():
        is_absent = np.asarray(np.isnan(stresses[detail]).any(axis=3))
        for element, place, surface in np.argwhere(is_absent)[:1].tolist():
            number, case = int(hot_spot.numbers[element]), model.cases[place]
            reason = results.why_absent(case, number)
            reason += "" if is_absent[element, place].all() else f" on its {SURFACES[surface]} surface"
            cause = f"the element {number} is needed, but it {reason} ({results.file}, load case {case})"
            fix = "Give both surfaces of each element, in every load case"
            problems.add(hot_spot.where, f"{model.name}.hot_spots", cause, fix)
    problems.raise_any()
    return stresses


def _refuse_unlike_twins(model: Model, stresses: Mapping[int, Floats]) -> None:
    problems = Problems()
    for loading in (loading for loading in model.loadings if isinstance(loading, WaveLoading) and loading.twins):
        for own in stresses.values():
            slack = _SAME_WAVE_SLACK * np.abs(own[:, loading.cases]).max()
            for twin in loading.twins:
                first, second = (own[:, loading.cases[member]] for member in twin.cases)
                if np.abs(first - second * twin.weights[1] / twin.weights[0]).max() > slack:
                    other = model.cases[loading.cases[twin.cases[0]]]
                    cause = f"this is the same wave as the load case {other}, a full turn on, but its stresses differ"
                    problems.add(twin.where, "load_case", cause, "Keep one of them")
                    break
    problems.raise_any()
