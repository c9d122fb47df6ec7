"""The elastic response beside the rigid one, and the further responses of a speed profile."""

import numpy as np

from hullrule.calculators.arrays import Floats
from hullrule.calculators.waves import encounter_frequency
from hullrule.methods.batches import group_rows
from hullrule.methods.registry import calculator
from hullrule.methods.response_facts import response_grid, response_quality_measures
from hullrule.methods.seaways import PA_PER_MPA, beyond_cut_off
from hullrule.record import Exhibit, Series
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.operation import SpeedProfile
from hullrule.submission.responses.model import Responses
from hullrule.submission.scatter import Scatter

_MOST_POINTS = 200


@calculator(
    {
        "response": takes_input("transfer_functions"),
        "rigid": takes_input("transfer_functions", optional=True),
        "speed": takes("m/s"),
        "gravity": takes("m/s^2"),
        "cut_off": takes("rad/s"),
    },
    {"ratio": Output("Largest amplitude above the cut-off, over the largest just below it", symbol="r_{res}")},
    needs=("detail", "condition"),
)
def resonance(
    rows: Rows, *, response: Responses, rigid: Responses | None, speed: Floats, gravity: Floats, cut_off: Floats
) -> Outcome:
    """Compares the transfer function above an encounter frequency with that from two thirds of the frequency up to it.
    A rigid response is falling there, and an elastic one rises to its resonance."""
    groups, missing = group_rows(rows, response, speed, gravity, cut_off)
    ratio = np.full(len(rows), np.nan)
    for group in groups:
        first = group.rows[0]
        beyond = beyond_cut_off(group.block, speed[first], gravity[first], cut_off[first])
        near = beyond_cut_off(group.block, speed[first], gravity[first], cut_off[first] * 2 / 3) & ~beyond
        for batch in group.batches():
            squared = group.block.squared(batch.details)
            above, below = (squared.max(axis=(1, 2), where=side, initial=0.0) for side in (beyond, near))
            ratio[batch.rows] = np.sqrt(above / np.maximum(below, 1.0))

    def exhibits(row: int) -> list[Exhibit]:
        detail, condition = rows.index("detail")[row : row + 1], rows.index("condition")[row]
        block, other = response.blocks[condition], rigid.blocks[condition] if rigid else None
        assert block is not None
        amplitudes = np.sqrt(block.squared(detail)[0]) / PA_PER_MPA
        beyond = beyond_cut_off(block, speed[row], gravity[row], cut_off[row])
        at = int(np.argmax((amplitudes * beyond).max(axis=1).round(6) - 1e-9 * np.abs(block.headings - np.pi)))
        series = [Series.of("Elastic", block.frequencies, amplitudes[at])]
        if rigid is None:
            series.append(Series.of("Rigid, by the cut-off", block.frequencies, amplitudes[at] * ~beyond[at], "dashed"))
        elif other is not None and int(detail[0]) not in other.absent:
            for same in np.flatnonzero(np.isclose(other.headings, block.headings[at])):
                own = np.sqrt(other.squared(detail)[0, same]) / PA_PER_MPA
                series.append(Series.of("Rigid", other.frequencies, own, "dashed"))
        return [
            Exhibit(
                kind="plot",
                topic="elastic_and_rigid",
                title=f"Elastic and rigid response at {np.degrees(block.headings[at]):g}° (180° is head sea)",
                x_label="Wave frequency [rad/s]",
                y_label="Stress per wave amplitude [MPa/m]",
                series=series,
            )
        ]

    return Outcome({"ratio": ratio}, missing, exhibits=exhibits)


@calculator({"x": takes("m", optional=True, across="detail"), "coefficient": takes(optional=True, across="detail")}, {})
def coefficient_along_length(rows: Rows, *, x: Floats, coefficient: Floats) -> Outcome:
    """Draws the springing coefficient of the details whose position is given."""

    def exhibits(row: int) -> list[Exhibit]:
        known = ~np.isnan(x[row] + coefficient[row])
        along, values = x[row, known], coefficient[row, known]
        if len(np.unique(along)) < 2:
            return []
        order = np.argsort(along, kind="stable")
        series = [Series.of("", along[order], values[order], "points")]
        if len(along) > _MOST_POINTS:
            parts = np.array_split(order, _MOST_POINTS // 2)
            middles = [along[part].mean() for part in parts]
            series = [
                Series.of(label, middles, [pick(values[part]) for part in parts])
                for label, pick in (("Largest", np.max), ("Smallest", np.min))
            ]
        return [
            Exhibit(
                kind="plot",
                topic="springing_along_length",
                title="Springing coefficient along the ship's length",
                x_label="Distance from the aft end [m]",
                y_label="Springing coefficient [-]",
                series=series,
            )
        ]

    return Outcome({}, exhibits=exhibits)


_WORST_OF_BANDS = {
    "frequency_count": (np.minimum, Output("Fewest frequencies at any speed", symbol=r"n_{\omega,V}")),
    "reach": (np.minimum, Output("Least head-sea encounter frequency reached at any speed", "Hz", r"\omega_{e,V}")),
    "peak": (np.minimum, Output("Least peak amplitude at any speed", "MPa/m", "H_{max,V}")),
    "holes": (np.maximum, Output("Most points absent at any speed", symbol="n_{holes,V}")),
    "silent_headings": (np.maximum, Output("Most headings with no response at any speed", symbol="n_{silent,V}")),
    "share_beyond_range": (np.maximum, Output("Largest share of the variance beyond the range", symbol="s_{beyond,V}")),
}


@calculator(
    {
        "response": takes_input("transfer_functions"),
        "speed_profile": takes_input("speed_profile"),
        "scatter": takes_input("scatter"),
        "gravity": takes("m/s^2"),
    },
    {
        **{name: output for name, (_, output) in _WORST_OF_BANDS.items()},
        "borrowed": Output("Speeds that have no transfer functions of their own", symbol="n_{borrowed}"),
    },
    needs=("detail", "condition"),
)
def speed_band_facts(
    rows: Rows, *, response: Responses, speed_profile: SpeedProfile, scatter: Scatter, gravity: Floats
) -> Outcome:
    """Measures the transfer functions used at each further speed as the first ones are measured, and keeps the worst."""
    values: dict[str, Floats] = {}
    missing: dict[int, str] = {}
    for band in speed_profile.bands:
        own = band.responses.get(response.name, response)
        grid, quality = (
            response_grid(rows, response=own),
            response_quality_measures(rows, response=own, scatter=scatter),
        )
        reach = encounter_frequency(grid.values["highest_frequency"], np.pi, band.speed, gravity[0]) / (2 * np.pi)
        facts = {**grid.values, **quality.values, "reach": reach}
        values = {
            name: worse(values.get(name, facts[name]), facts[name]) for name, (worse, _) in _WORST_OF_BANDS.items()
        }
        missing |= grid.missing
    borrowed = sum(response.name not in band.responses for band in speed_profile.bands)
    return Outcome({**values, "borrowed": float(borrowed)}, missing)
