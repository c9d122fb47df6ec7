"""The stress at each weld toe of a finite element model, on both surfaces and as its membrane part."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.calculators.finite_elements.hot_spots import READOUTS
from hullrule.calculators.registry import calculator
from hullrule.numerics.arrays import Floats
from hullrule.numerics.hot_spot import extrapolate_to_toe, principal_stress
from hullrule.problems import Location
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.finite_elements.readouts import ModelReadouts
from hullrule.submission.finite_elements.results import SURFACES
from hullrule.submission.responses.assembly import stress_block
from hullrule.submission.responses.model import Block, Responses
from hullrule.submission.responses.samples import Sheet

PARTS = (*SURFACES, "membrane")
TOE = {"toe": takes_input("toe_stresses", title="The output `stresses` of toe_stresses")}


def part_of(by_surface: NDArray[Any], part: str) -> NDArray[Any]:
    """Return one surface of stresses whose first axis is the surface, or their mean."""
    return np.asarray(by_surface[SURFACES.index(part)] if part in SURFACES else by_surface.mean(axis=0))


@dataclass(frozen=True)
class ToeStresses:
    readouts: ModelReadouts
    points_used: int
    sector: float
    details: list[str]
    _responses: dict[str, Responses] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"Stress at {len(self.readouts.hot_spots):,} weld toes, from {self.readouts.model.results.file}"

    def components(self, detail: int) -> Floats:
        """Return Pa at the toe, by surface, component (normal, parallel, shear) and load case."""
        used = slice(self.points_used)
        return extrapolate_to_toe(self.readouts.points[used], self.readouts.at_points[detail][used])

    def responses(self, part: str) -> Responses:
        """Return the amplitudes of one of PARTS. They are computed when they are first asked for."""
        if part not in self._responses:
            model = self.readouts.model
            blocks = [self._block(condition, part) for condition in range(len(model.loadings))]
            self._responses[part] = Responses(model.name, blocks, (model.results.file,))
        return self._responses[part]

    def _block(self, condition: int, part: str) -> Block | None:
        model, details = self.readouts.model, list(self.readouts.hot_spots)
        if (loading := model.loadings[condition]) is None or not details:
            return None
        waves = [loading.response(part_of(self.components(own), part)[:, loading.cases], own) for own in details]
        normal, parallel, shear = np.stack(waves, axis=1)
        amplitudes = principal_stress(normal, parallel, shear, self.sector)
        sheet = Sheet({"detail": np.array(details)}, condition, loading.headings, loading.frequencies, amplitudes)
        block = stress_block([(sheet, Location(model.results.file))], self.details, model.name)
        return replace(block, absent=block.absent | {own: text for own in details if (text := loading.lacking(own))})


@calculator(
    {
        **READOUTS,
        "use_far": takes("flag", title="Whether the third read-out point is used"),
        "sector": takes("rad", title="Largest angle between a principal stress that counts and the normal to the toe"),
    },
    {"stresses": Output("Stress at the weld toes", structured="toe_stresses")},
    quick=True,
)
def toe_stresses(rows: Rows, *, readouts: ModelReadouts, use_far: Floats, sector: Floats) -> Outcome:
    """Extrapolates the stresses of a finite element model to each weld toe, and combines its load cases.

    Each component is extrapolated along the straight line through the read-out points (least squares if the far point
    is used). Unit cases are divided by their magnitudes, multiplied by their complex loads, and summed; the real and
    imaginary cases of a wave are divided by its size. Only then is the principal stress taken: the largest over the wave
    within the sector about the normal to the toe, and at least the normal stress. The membrane stress is the mean of the
    two surfaces."""
    details = rows.population.ids["detail"].tolist()
    return Outcome({"stresses": ToeStresses(readouts, 3 if use_far[0] else 2, float(sector[0]), details)})
