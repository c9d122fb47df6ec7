"""The pictures and tables of a hot spot: its mesh, its extrapolation, its elements and its read-outs."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.calculators.finite_elements.hot_spots import MM_PER_M
from hullrule.calculators.finite_elements.toe_stresses import ToeStresses, part_of
from hullrule.calculators.spectral.seaways import PA_PER_MPA
from hullrule.numerics.arrays import Floats
from hullrule.numerics.hot_spot import extrapolate_to_toe
from hullrule.record import Exhibit, Series
from hullrule.record.arrays import rounded
from hullrule.submission.finite_elements.hot_spot import HotSpot, Toe
from hullrule.submission.finite_elements.loading import Loading, UnitLoading
from hullrule.submission.finite_elements.mesh import Mesh, places_in
from hullrule.submission.finite_elements.results import SURFACES

_RINGS_DRAWN = 2
"""Of neighbours round the elements that are used."""
_MOST_NEIGHBOURS = 150
_STEEP = 0.5
"""The cosine between two normals below which an element is drawn as a member that stands on the plate."""
_COMPONENTS = ("Normal", "Parallel", "Shear")


@dataclass(frozen=True)
class _Wave:
    """The wave that gives the largest normal stress at a toe."""

    loading: Loading
    place: tuple[int, int]
    name: str

    def response(self, stresses: NDArray[Any], detail: int) -> NDArray[Any]:
        of_all = self.loading.response(stresses[..., self.loading.cases], detail)
        return np.asarray(of_all[(..., *self.place)] / PA_PER_MPA)


def hot_spot_exhibits(toe: ToeStresses, detail: int, surface: str, conditions: list[str]) -> list[Exhibit]:
    hot_spot, wave = toe.readouts.hot_spots[detail], _largest_wave(toe, detail, surface, conditions)
    return [
        _mesh_picture(hot_spot, toe.readouts.model.mesh, toe.readouts.points),
        _extrapolation(toe, detail, surface, wave),
        _element_table(hot_spot),
        _readout_table(toe, detail, surface, wave),
    ]


def _largest_wave(toe: ToeStresses, detail: int, surface: str, conditions: list[str]) -> _Wave:
    normal, waves = part_of(toe.components(detail), surface)[0], []
    for loading, condition in zip(toe.readouts.model.loadings, conditions, strict=True):
        if loading:
            amplitudes = rounded(np.nan_to_num(np.abs(loading.response(normal[loading.cases], detail))).ravel())
            heading, frequency = divmod(int(amplitudes.argmax()), len(loading.frequencies))
            name = f"{condition}, {loading.headings[heading]:g}°, {loading.frequencies[frequency]:.3g} rad/s"
            waves.append((amplitudes.max(), _Wave(loading, (heading, frequency), name)))
    return max(waves, key=lambda pair: pair[0])[1]


def _mesh_picture(hot_spot: HotSpot, mesh: Mesh | None, points: Floats) -> Exhibit:
    if mesh and hot_spot.toe:
        outlines = _outlines(hot_spot, hot_spot.toe, mesh)
        title = f"Mesh at the toe (node {mesh.nodes[hot_spot.toe.node]}), seen from the top; r is reversed"
    else:
        outlines = _implied_outlines(hot_spot)
        title = "Elements at the toe, drawn round their stated centres; r is reversed"
    along = points * hot_spot.thickness * MM_PER_M
    return Exhibit(
        kind="mesh",
        topic="hot_spot_mesh",
        title=title,
        x_label="Along the line [mm]",
        y_label="Across [mm]",
        series=[*outlines, Series.of("Toe", [0], [0], "points"), Series.of("Read-outs", along, 0 * along, "points")],
    )


def _outlines(hot_spot: HotSpot, toe: Toe, mesh: Mesh) -> list[Series]:
    used = places_in(mesh.elements, hot_spot.numbers).tolist()
    drawn = dict.fromkeys(used)
    for _ in range(_RINGS_DRAWN):
        drawn |= dict.fromkeys(
            other for element in drawn for node in mesh.outline(element) for other in mesh.around(node)
        )
    outlines = []
    for number, element in enumerate(list(drawn)[: len(used) + _MOST_NEIGHBOURS]):
        corners = (mesh.points[mesh.outline(element)] - mesh.points[toe.node]) @ toe.frame.T * MM_PER_M
        x, y = corners[:, :2].T.round(3) + 0.0
        if number < len(used):
            outlines.append(Series.of(hot_spot.elements[number].label, x, y, "element"))
        else:
            outlines.append(
                Series.of("", x, y, "web" if abs(mesh.axes[element, 2] @ toe.frame[2]) < _STEEP else "plate")
            )
    return outlines


def _implied_outlines(hot_spot: HotSpot) -> list[Series]:
    distances = np.array([row[0].distance for row in hot_spot.rows])
    length = min(2 * distances[0], np.diff(distances).min())
    outlines: list[Series] = []
    for row in hot_spot.rows:
        offsets = np.array([element.offset for element in row])
        width = np.abs([*np.diff(offsets), *(2 * offsets[offsets != 0])] or [hot_spot.thickness]).min()
        for element in row:
            x = element.distance + length * np.array([-0.5, 0.5, 0.5, -0.5])
            y = element.offset + width * np.array([-0.5, -0.5, 0.5, 0.5])
            outlines.append(Series.of(element.label, x * MM_PER_M, y * MM_PER_M, "element"))
    return outlines


def _element_table(hot_spot: HotSpot) -> Exhibit:
    return Exhibit(
        kind="table",
        topic="hot_spot_elements",
        title=f"Elements at the toe, where t = {hot_spot.thickness * MM_PER_M:.4g} mm; r is reversed",
        header=["Distance [t]", "Elements", "Offsets from the line [mm]", "Angles from their x axes [deg]"],
        rows=[
            [
                f"{distance:.3g}",
                ", ".join(element.label for element in row),
                ", ".join(f"{element.offset * MM_PER_M:.4g}" for element in row),
                ", ".join(f"{np.degrees(element.angle).round(1) % 360:z.1f}" for element in row),
            ]
            for distance, row in zip(hot_spot.distances, hot_spot.rows, strict=True)
        ],
    )


def _extrapolation(toe: ToeStresses, detail: int, surface: str, wave: _Wave) -> Exhibit:
    readouts, number = toe.readouts, SURFACES.index(surface)
    rows, points = (
        wave.response(own[:, :, 0], detail) for own in (readouts.on_line(detail), readouts.at_points[detail])
    )
    used = readouts.points[: toe.points_used]
    at_toe = extrapolate_to_toe(used, points[: toe.points_used, number])
    turn = np.exp(-1j * np.angle(at_toe))
    rows, points, at_toe = (np.round((own * turn).real, 6) + 0.0 for own in (rows, points, at_toe))
    end = extrapolate_to_toe(used - used[-1], points[: toe.points_used, number])
    distances = readouts.hot_spots[detail].distances
    return Exhibit(
        kind="plot",
        topic="hot_spot_extrapolation",
        title=f"Extrapolation of the normal stress at the peak of the largest response ({wave.name})",
        x_label="Distance from the toe, in plate thicknesses [-]",
        y_label="Stress per wave amplitude [MPa/m]",
        series=[
            Series.of(f"Rows, {surface}", distances, rows[:, number]),
            Series.of(f"To the toe: {at_toe:.4g}", [0, used[-1]], [at_toe, end], "dashed"),
            Series.of("Read-outs", readouts.points, points[:, number], "points"),
            Series.of(f"Rows, {SURFACES[1 - number]}", distances, rows[:, 1 - number]),
        ],
    )


def _readout_table(toe: ToeStresses, detail: int, surface: str, wave: _Wave) -> Exhibit:
    """List the stresses as solved: of every unit case, or of the cases of the largest wave."""
    readouts, loading = toe.readouts, wave.loading
    if isinstance(loading, UnitLoading):
        cases, scope = list(range(len(readouts.model.cases))), "each unit load case"
    else:
        members = loading.members[(slice(None), *wave.place)][loading.weights[(slice(None), *wave.place)] != 0]
        cases, scope = loading.cases[members].tolist(), f"the load cases of that wave ({wave.name})"
    number = SURFACES.index(surface)
    normal, at_toe = readouts.at_points[detail][:, number, 0], toe.components(detail)[number]
    stresses = np.concatenate([normal, at_toe]) / PA_PER_MPA

    def cell(stress: complex) -> str:
        return f"{stress.real:z.4g}{stress.imag:+z.4g}i" if np.iscomplexobj(stresses) else f"{stress:z.5g}"

    return Exhibit(
        kind="table",
        topic="hot_spot_readouts",
        title=f"Read-outs on the {surface} surface in MPa, as solved in {scope}",
        header=[
            "Load case",
            *(f"Normal at {point:g} t" for point in readouts.points),
            *(f"{component} at the toe" for component in _COMPONENTS),
        ],
        rows=[[str(readouts.model.cases[case]), *map(cell, stresses[:, case].round(9))] for case in cases],
    )
