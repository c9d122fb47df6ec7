"""The damage on each surface of a hot spot, and the read-outs on the surface that governs."""

from typing import Any

import numpy as np

from hullrule.calculators.finite_elements.exhibits import hot_spot_exhibits
from hullrule.calculators.finite_elements.hot_spots import lacking_hot_spots
from hullrule.calculators.finite_elements.responses import chosen_part
from hullrule.calculators.finite_elements.toe_stresses import TOE, ToeStresses, part_of
from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.damage import SAILING, SN_CURVE, spectral_damage
from hullrule.calculators.spectral.seaways import PA_PER_MPA
from hullrule.record import Exhibit
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_function

SEAS = {name: parameter for name, parameter in SAILING.items() if name not in ("response", "speed_profile")}
WIDE_BAND = takes_function(
    ["", "", ""], "", optional=True, title="Function of (α₁, α₂, slope) that gives the wide-band factor; 1 if left out"
)
_SURFACE = takes("text", optional=True, title="The surface that governs: top or bottom")


@calculator(
    {
        **TOE,
        "part": takes("text", title="top, bottom or membrane"),
        **SEAS,
        "duration": takes("s", title="Time for which the damage is summed"),
        **SN_CURVE,
        "wide_band": WIDE_BAND,
    },
    {"damage": Output("Damage if the whole duration were spent in this condition", symbol="D_{part}")},
    needs=("detail", "condition"),
)
def toe_damage(rows: Rows, *, toe: ToeStresses, part: Any, **arguments: Any) -> Outcome:
    """Computes the spectral damage at a weld toe from the stress on one surface, or from its membrane part."""
    damage, missing = np.zeros(len(rows)), dict[int, str]()
    for name in np.unique(part).tolist():
        places = np.flatnonzero(part == name)
        own = {key: value[places] if isinstance(value, np.ndarray) else value for key, value in arguments.items()}
        outcome = spectral_damage(
            Rows(rows.population, rows.scope, rows.positions[places]), response=toe.responses(name), **own
        )
        damage[places] = outcome.values["damage"]
        missing |= {int(places[row]): text for row, text in outcome.missing.items()}
    return Outcome({"damage": damage}, missing)


@calculator(
    {**TOE, "surface": _SURFACE},
    {
        "near": Output("Normal stress at the first read-out point", "MPa/m", r"\sigma_1"),
        "middle": Output("Normal stress at the second read-out point", "MPa/m", r"\sigma_2"),
        "far": Output("Normal stress at the third read-out point", "MPa/m", r"\sigma_3"),
        "normal": Output("Normal stress at the toe", "MPa/m", r"\sigma_\perp"),
        "parallel": Output("Parallel stress at the toe", "MPa/m", r"\sigma_\parallel"),
        "shear": Output("Shear stress at the toe", "MPa/m", r"\tau"),
        "rise": Output("Stress at the first read-out point over that at the second", symbol="r_{toe}", unbounded=True),
    },
    needs=("detail",),
)
def toe_readouts(rows: Rows, *, toe: ToeStresses, surface: Any) -> Outcome:
    """Sums up the read-outs of a hot spot on one surface, and draws its mesh and its extrapolation.

    Each value is the root mean square of the stress amplitudes per metre of wave amplitude, over all loading conditions,
    headings and frequencies. The ratio takes all three components; two points with no stress count as equal."""
    readouts, details = toe.readouts, rows.index("detail").tolist()
    missing, squares = lacking_hot_spots(rows, readouts), np.full((len(rows), 4, 3), np.nan)
    loadings = [loading for loading in readouts.model.loadings if loading]

    def surface_of(row: int) -> str:
        return chosen_part(toe, details[row], "" if surface is None else surface[row])

    for row in (row for row in range(len(rows)) if row not in missing):
        detail = details[row]
        if not loadings:
            missing[row] = f"load cases in {readouts.model.name}"
            continue
        stresses = np.concatenate([readouts.at_points[detail], toe.components(detail)[None]])
        stresses = part_of(stresses.swapaxes(0, 1), surface_of(row)) / PA_PER_MPA
        waves = [loading.response(stresses[..., loading.cases], detail).reshape(4, 3, -1) for loading in loadings]
        squares[row] = np.nanmean(np.abs(np.concatenate(waves, axis=2)) ** 2, axis=2)
    first, second = squares[:, :2].sum(axis=2).T
    values = dict(zip(("near", "middle", "far", "normal"), np.sqrt(squares[..., 0].T), strict=True))
    values |= {"parallel": np.sqrt(squares[:, 3, 1]), "shear": np.sqrt(squares[:, 3, 2])}

    def exhibits(row: int) -> list[Exhibit]:
        return hot_spot_exhibits(toe, details[row], surface_of(row), rows.population.ids["condition"].tolist())

    return Outcome(
        values | {"rise": np.where(first == second, 1.0, np.sqrt(first / second))}, missing, exhibits=exhibits
    )
