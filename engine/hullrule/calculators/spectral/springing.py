"""The elastic response beside the rigid one."""

import numpy as np

from hullrule.calculators.batches import group_rows
from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.seaways import PA_PER_MPA, beyond_cut_off
from hullrule.numerics.arrays import Floats
from hullrule.numerics.waves import encounter_frequency
from hullrule.record import Exhibit, Series
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.operation import SpeedProfile
from hullrule.submission.responses.model import Responses

_MOST_POINTS = 200
_BOW_SEA_COSINE = 0.7
_NEAR_MODE = 0.03


def _peaks(
    rows: Rows, response: Responses, speed: Floats, gravity: Floats, cut_off: Floats, band_start: Floats
) -> tuple[Floats, Floats, dict[int, str]]:
    """Return the largest amplitudes above the cut-off and just below it, and what each row lacks.

    The two peaks are at least 1 and 2 Pa/m. This avoids division by zero, and a zero response shows no rise.
    """
    groups, missing = group_rows(rows, response, speed, gravity, cut_off, band_start)
    above, below = np.full((2, len(rows)), np.nan)
    for group in groups:
        first = group.rows[0]
        beyond = beyond_cut_off(group.block, speed[first], gravity[first], cut_off[first])
        near = beyond_cut_off(group.block, speed[first], gravity[first], band_start[first]) & ~beyond
        for batch in group.batches():
            squared = group.block.squared(batch.details)
            above[batch.rows] = squared.max(axis=(1, 2), where=beyond, initial=1.0)
            below[batch.rows] = squared.max(axis=(1, 2), where=near, initial=4.0)
    return np.sqrt(above), np.sqrt(below), missing


@calculator(
    {
        "response": takes_input("transfer_functions", title="Elastic stress transfer functions"),
        "rigid": takes_input(
            "transfer_functions",
            optional=True,
            title="Rigid-body stress transfer functions, if they are submitted apart",
        ),
        "speed": takes("m/s", title="Speed of the ship"),
        "gravity": takes("m/s^2", title="Acceleration of gravity"),
        "cut_off": takes("rad/s", title="Encounter frequency that parts the wave response from the resonance"),
        "band_start": takes("rad/s", title="Encounter frequency at which the band below the cut-off begins"),
    },
    {
        "ratio": Output("Largest amplitude above the cut-off, over the largest just below it", symbol="r_{res}"),
        "rigid_share": Output(
            "Largest rigid amplitude above the cut-off, over the largest elastic one", symbol="r_{RGD}", optional=True
        ),
    },
    needs=("detail", "condition"),
)
def resonance(
    rows: Rows,
    *,
    response: Responses,
    rigid: Responses | None,
    speed: Floats,
    gravity: Floats,
    cut_off: Floats,
    band_start: Floats,
) -> Outcome:
    """Measures whether an elastic transfer function shows the resonance of the hull girder.

    Compares the transfer function above an encounter frequency with that in a band just below it.
    A rigid response is falling there, and an elastic one rises to its resonance."""
    above, below, missing = _peaks(rows, response, speed, gravity, cut_off, band_start)
    rigid_above = _peaks(rows, rigid, speed, gravity, cut_off, band_start)[0] if rigid else np.nan

    def exhibits(row: int) -> list[Exhibit]:
        detail, condition = rows.index("detail")[row : row + 1], rows.index("condition")[row]
        block, rigid_block = response.blocks[condition], rigid.blocks[condition] if rigid else None
        assert block is not None
        amplitudes = np.sqrt(block.squared(detail)[0]) / PA_PER_MPA
        beyond = beyond_cut_off(block, speed[row], gravity[row], cut_off[row])
        heading = int(np.argmax((amplitudes * beyond).max(axis=1).round(6) - 1e-9 * np.abs(block.headings - np.pi)))
        series = [Series.of("Elastic", block.frequencies, amplitudes[heading])]
        if rigid is None:
            series.append(
                Series.of("Rigid, by the cut-off", block.frequencies, amplitudes[heading] * ~beyond[heading], "dashed")
            )
        elif rigid_block is not None and int(detail[0]) not in rigid_block.absent:
            for same in np.flatnonzero(np.isclose(rigid_block.headings, block.headings[heading])):
                rigid_amplitudes = np.sqrt(rigid_block.squared(detail)[0, same]) / PA_PER_MPA
                series.append(Series.of("Rigid", rigid_block.frequencies, rigid_amplitudes, "dashed"))
        return [
            Exhibit(
                kind="plot",
                topic="elastic_and_rigid",
                title=f"Elastic and rigid response at {np.degrees(block.headings[heading]):g}° (180° is head sea)",
                x_label="Wave frequency [rad/s]",
                y_label="Stress per wave amplitude [MPa/m]",
                series=series,
            )
        ]

    return Outcome({"ratio": above / below, "rigid_share": rigid_above / above}, missing, exhibits=exhibits)


@calculator(
    {
        "response": takes_input("transfer_functions", title="Elastic stress transfer functions"),
        "speed_profile": takes_input(
            "speed_profile", title="Further speeds, each used above a significant wave height"
        ),
        "gravity": takes("m/s^2", title="Acceleration of gravity"),
        "cut_off": takes("rad/s", title="Encounter frequency that parts the wave response from the resonance"),
        "band_start": takes("rad/s", title="Encounter frequency at which the band below the cut-off begins"),
    },
    {"ratio": Output("The least such ratio at any further speed", symbol="r_{res,V}")},
    needs=("detail", "condition"),
)
def resonance_at_speeds(
    rows: Rows,
    *,
    response: Responses,
    speed_profile: SpeedProfile,
    gravity: Floats,
    cut_off: Floats,
    band_start: Floats,
) -> Outcome:
    """Gives the least `ratio` of the calculator resonance over the speeds of a speed profile.

    Looks for the resonance in the transfer functions of each further speed, as in the first ones."""
    ratio = np.full(len(rows), np.inf)
    missing: dict[int, str] = {}
    for band in speed_profile.bands:
        band_response = band.responses.get(response.name, response)
        above, below, absent = _peaks(rows, band_response, np.full(len(rows), band.speed), gravity, cut_off, band_start)
        ratio, missing = np.minimum(ratio, above / below), missing | absent
    return Outcome({"ratio": ratio}, missing)


@calculator(
    {
        "response": takes_input("transfer_functions", title="Elastic stress transfer functions"),
        "speed": takes("m/s", title="Speed of the ship"),
        "speed_profile": takes_input(
            "speed_profile", optional=True, title="Further speeds, each used above a significant wave height"
        ),
        "gravity": takes("m/s^2", title="Acceleration of gravity"),
        "mode": takes("rad/s", title="Natural frequency of the mode"),
    },
    {"step": Output("Widest step across the resonance, as a share of its frequency", symbol="s_{res}")},
    needs=("condition",),
    quick=True,
)
def step_at_resonance(
    rows: Rows, *, response: Responses, speed: Floats, speed_profile: SpeedProfile | None, gravity: Floats, mode: Floats
) -> Outcome:
    """Measures how finely the submitted frequencies sample the resonance of the hull.

    Finds the widest step in encounter frequency within 3 % of the mode, at any speed and at any heading within 45° of
    head sea. Where the frequencies do not reach the mode, there is no such step."""
    bands = speed_profile.bands if speed_profile else ()
    widest, missing = np.zeros(len(rows)), {}
    for row, condition in enumerate(rows.index("condition").tolist()):
        legs = [(response, speed[row]), *((band.responses.get(response.name, response), band.speed) for band in bands)]
        for responses, leg_speed in legs:
            if (block := responses.blocks[condition]) is None:
                missing[row] = f"{response.name} for this condition"
                continue
            ahead = block.headings[np.cos(block.headings) < -_BOW_SEA_COSINE]
            tuning = encounter_frequency(block.frequencies, ahead[:, None], leg_speed, gravity[row]) / mode[row]
            across = (tuning[:, 1:] > 1 - _NEAR_MODE) & (tuning[:, :-1] < 1 + _NEAR_MODE)
            widest[row] = np.diff(tuning).max(where=across, initial=widest[row])
    return Outcome({"step": widest}, missing)


@calculator(
    {
        "x": takes("m", optional=True, across="detail", title="Distance of each detail from the aft end"),
        "coefficient": takes(optional=True, across="detail", title="Springing coefficient of each detail"),
    },
    {},
)
def coefficient_along_length(rows: Rows, *, x: Floats, coefficient: Floats) -> Outcome:
    """Draws the springing coefficient of the details whose position is given."""

    def exhibits(row: int) -> list[Exhibit]:
        has_both = ~np.isnan(x[row] + coefficient[row])
        along, values = x[row, has_both], coefficient[row, has_both]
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
