"""Rank all shell elements of a model by damage, and find the worst regions that have no submitted detail."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.calculators.finite_elements.element_damage import ElementDamage
from hullrule.calculators.finite_elements.hot_spots import MM_PER_M, READOUTS
from hullrule.calculators.finite_elements.surfaces import SEAS, WIDE_BAND
from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.damage import SN_CURVE
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.phrases import some_of
from hullrule.record import Exhibit
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.finite_elements.mesh import Mesh, places_in
from hullrule.submission.finite_elements.model import Model
from hullrule.submission.finite_elements.readouts import ModelReadouts
from hullrule.submission.finite_elements.results import SURFACES

_REGIONS_LISTED = 8
_FIGURES = 5
"""Of the damage, which is computed in single precision."""


@dataclass(frozen=True)
class Ranking:
    """The shell elements that have results, from the most damaged down."""

    mesh: Mesh | None
    elements: Indexes
    damage: Floats
    """By element and surface."""
    detail: NDArray[np.str_]
    """The detail with the nearest hot spot; empty if that is not known."""
    distance: Floats
    """In m, from the element's centre to that toe; NaN if it is not known."""
    is_near: NDArray[np.bool_]
    reach: Floats
    """In m: how far a region extends round each element."""
    left_out: Counter[str]
    """How many elements are not ranked, by what they are."""

    @property
    def places(self) -> Indexes:
        """Of the elements in the mesh."""
        assert self.mesh is not None
        return places_in(self.mesh.elements, self.elements)

    def regions(self, most: int) -> list[int]:
        """Return the ranks of the worst elements that are near no detail, and near no worse one of these."""
        remaining, peaks = np.flatnonzero(~self.is_near), list[int]()
        centres = self.mesh.centres[self.places] if self.mesh else None
        while len(remaining) and len(peaks) < most:
            peaks.append(peak := int(remaining[0]))
            remaining = remaining[1:]
            if centres is not None:
                remaining = remaining[np.linalg.norm(centres[remaining] - centres[peak], axis=1) > self.reach[peak]]
        return peaks

    def centre(self, rank: int) -> Floats | None:
        """Return the element's centre in the model's axes, in m."""
        return self.mesh.centres[places_in(self.mesh.elements, self.elements[rank])] if self.mesh else None

    def position(self, rank: int) -> str:
        return "" if (centre := self.centre(rank)) is None else ", ".join(f"{value:z.3f}" for value in centre)

    def left_out_in_words(self) -> str:
        return some_of([f"{count:,} {what}" for what, count in self.left_out.most_common()]) or "None"


@dataclass
class Screened(Outcome):
    ranking: Ranking | None = None


@calculator(
    {
        "model": takes_input("finite_elements", title="The finite element model and its results"),
        **READOUTS,
        **SEAS,
        "durations": takes("s", across="condition", title="Time spent in each loading condition"),
        **{name: parameter for name, parameter in SN_CURVE.items() if name != "stress_factor"},
        "wide_band": WIDE_BAND,
        "reference_thickness": takes("m", title="Thickness above which the stress is raised"),
        "thickness_exponent": takes(title="Exponent of that thickness effect"),
        "reach": takes(title="Distance from a toe, in its plate's thicknesses, within which an element is near it"),
    },
    {
        "elements": Output("Shell elements screened", symbol="n_{screened}"),
        "left_out": Output("Elements that are not screened", symbol="n_{left}"),
        "left_out_kinds": Output("What those elements are", "text"),
        "has_mesh": Output("The mesh is submitted", "flag"),
        "damage_near": Output("Greatest damage of an element near a submitted hot spot", symbol="D_{near}"),
        "damage_elsewhere": Output("Greatest damage of any other element", symbol="D_{elsewhere}"),
        "worst_elsewhere": Output("That element", "text"),
    },
)
def model_screening(
    rows: Rows,
    *,
    model: Model,
    readouts: ModelReadouts,
    durations: Floats,
    reference_thickness: Floats,
    thickness_exponent: Floats,
    reach: Floats,
    **arguments: Any,
) -> Outcome:
    """Ranks every shell element of a model by its spectral fatigue damage, on one S-N curve.

    The stress is the largest principal stress over the wave at the element's centre, in any direction, without
    extrapolation. Each surface has its own damage over all loading conditions, and the greater counts. An element is near
    a hot spot if it is one of its elements, or if its centre lies within the reach of its toe. The ranking knows no
    welds, and a coarse mesh understates the damage."""
    nothing = dict.fromkeys(("elements", "left_out", "damage_near", "damage_elsewhere"), np.nan)
    nothing_known = nothing | {"left_out_kinds": "", "has_mesh": False, "worst_elsewhere": ""}
    loaded = [
        own for own in (*readouts.hot_spots, *range(len(rows.population.ids["detail"]))) if _is_loaded(model, own)
    ]
    if not model.loadings or not all(model.loadings):
        return Outcome(nothing_known, {0: f"load cases for every condition in {model.name}"})
    if not loaded:
        return Outcome(nothing_known, {0: next(text for own in model.loadings if own and (text := own.lacking(0)))})
    mesh, elements = model.mesh, _elements_with_results(model)
    thickness = mesh.thickness[places_in(mesh.elements, elements)] if mesh else np.full(len(elements), np.nan)
    nearest, distance, is_near = _nearest_hot_spots(readouts, elements, float(reach[0]))
    factors = np.fmax(1, thickness / reference_thickness[0]) ** thickness_exponent[0]
    load_details = np.where(np.isin(nearest, loaded), nearest, loaded[0])
    damage = ElementDamage(model, durations[0], arguments).of(elements, factors, load_details)
    if isinstance(damage, str):
        return Outcome(nothing_known, {0: damage})
    damage = _to_figures(damage)
    order = np.argsort(-damage.max(axis=1), kind="stable")[: np.count_nonzero(~np.isnan(damage[:, 0]))]
    names = np.append(rows.population.ids["detail"], "")[nearest]
    ranking = Ranking(
        mesh,
        elements[order],
        damage[order],
        names[order],
        distance[order],
        is_near[order],
        reach[0] * thickness[order],
        _left_out(mesh, elements, elements[order]),
    )
    return Screened(_summary(ranking), exhibits=lambda row: _region_table(ranking), ranking=ranking)


def _is_loaded(model: Model, detail: int) -> bool:
    return not any(loading and loading.lacking(detail) for loading in model.loadings)


def _to_figures(values: Floats) -> Floats:
    """Round, so that the order of equal elements does not depend on the machine."""
    scale = 10.0 ** (_FIGURES - 1 - np.floor(np.log10(np.where(values > 1e-200, values, 1))))
    return np.asarray(np.round(values * scale) / scale)


def _elements_with_results(model: Model) -> Indexes:
    if (mesh := model.mesh) is None:
        return np.unique(np.concatenate([model.results.elements(case) for case in model.cases]))
    return np.intersect1d(model.results.elements(model.cases[0]), mesh.elements[~np.isnan(mesh.thickness)])


def _left_out(mesh: Mesh | None, candidates: Indexes, ranked: Indexes) -> Counter[str]:
    if mesh is None:
        return +Counter({"elements that lack some result": len(candidates) - len(ranked)})
    places = np.flatnonzero(~np.isin(mesh.elements, ranked)).tolist()
    why = {True: "of a type or section that is not supported", False: "without a usable result"}
    shells = Counter(f"{mesh.kinds[place]} {why[bool(np.isnan(mesh.thickness[place]))]}" for place in places)
    return shells + Counter({f"{kind} solids": count for kind, count in mesh.solids.items()})


def _nearest_hot_spots(readouts: ModelReadouts, elements: Indexes, reach: float) -> tuple[Indexes, Floats, Any]:
    """Return, for each element, the detail with the nearest toe or -1, its distance, and whether any toe is near."""
    mesh, nearest = readouts.model.mesh, np.full(len(elements), -1)
    distance, is_near = np.full(len(elements), np.nan), np.zeros(len(elements), dtype=bool)
    centres = mesh.centres[places_in(mesh.elements, elements)] if mesh else None
    for detail, hot_spot in readouts.hot_spots.items():
        is_own = np.isin(elements, hot_spot.numbers)
        is_near |= is_own
        if mesh and centres is not None and hot_spot.toe:
            own = np.linalg.norm(centres - mesh.points[hot_spot.toe.node], axis=1)
            nearest[~(distance <= own)] = detail
            distance, is_near = np.fmin(distance, own), is_near | (own <= reach * hot_spot.thickness)
        else:
            nearest[is_own] = detail
    return nearest, distance, is_near


def _summary(ranking: Ranking) -> dict[str, Any]:
    damage, worst = ranking.damage.max(axis=1), "none"
    for rank in ranking.regions(1):
        worst = f"element {ranking.elements[rank]}" + (f", at ({ranking.position(rank)}) m" if ranking.mesh else "")
    return {
        "elements": float(len(damage)),
        "left_out": float(ranking.left_out.total()),
        "left_out_kinds": ranking.left_out_in_words(),
        "has_mesh": ranking.mesh is not None,
        "damage_near": damage[ranking.is_near].max(initial=0),
        "damage_elsewhere": damage[~ranking.is_near].max(initial=0),
        "worst_elsewhere": worst,
    }


def _region_table(ranking: Ranking) -> list[Exhibit]:
    rows = [
        [
            str(ranking.elements[rank]),
            str(rank + 1),
            f"{ranking.damage[rank].max():.3g}",
            SURFACES[int(ranking.damage[rank].argmax())],
            ranking.position(rank),
            ""
            if np.isnan(ranking.distance[rank])
            else f"{ranking.detail[rank]}, {ranking.distance[rank] * MM_PER_M:,.0f} mm",
        ]
        for rank in ranking.regions(_REGIONS_LISTED)
    ]
    title = f"The most damaged regions that have no submitted hot spot, of {len(ranking.elements):,} elements screened"
    header = ["Worst element", "Rank", "Damage", "Surface", "Centre in the model's axes [m]", "Nearest toe"]
    return [Exhibit(kind="table", topic="model_screening", title=title, header=header, rows=rows)] if rows else []
