"""The sea states that give most of a detail's spectral damage, and how far the submitted runs cover them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.damage import SAILING, SN_CURVE, wide_band_factor
from hullrule.calculators.spectral.exhibits import scatter_exhibit
from hullrule.calculators.spectral.seaways import Sailing, Voyage
from hullrule.numerics import dominance
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.numerics.sn_curves import RANGE_OVER_RMS, SnCurve
from hullrule.record import Exhibit
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_function
from hullrule.rules.wording import listed
from hullrule.submission.operation import HeadingProbabilities, SpeedProfile
from hullrule.submission.responses.model import Responses
from hullrule.submission.scatter import Scatter

_ROWS_SHOWN = 15
_OUTPUTS = {
    "damage": Output("Spectral damage in all sea states, if the whole duration were spent so", symbol="D_l"),
    "long_crested_damage": Output("The same in long-crested seas", symbol="D_{l-LC}"),
    "simulated_damage": Output("The part of it in the sea states simulated", symbol=r"\sum D_{l,r}"),
    "count": Output("Number of dominant sea states", symbol="n", optional=True),
    "left_out": Output("Dominant sea states that have no run", symbol="n_{out}", optional=True),
}


@dataclass(frozen=True)
class SeaState:
    height: float
    period: float
    heading: float
    """In degrees, with 180 as head sea."""

    def __str__(self) -> str:
        return f"Hs {self.height:.4g} m / Tz {self.period:.4g} s / {self.heading:g}°"


@dataclass
class Ranking(Outcome):
    needed: dict[tuple[int, SeaState], float] = field(default_factory=dict)
    """By condition, the sea states that are dominant for any detail, each with its largest share for such a detail."""


@dataclass(frozen=True)
class _Seas:
    """One condition's sea states, numbered by heading, wave height and period."""

    scatter: Scatter
    spread: Voyage
    long_crested: Voyage
    counted: Floats
    """By heading, its probability; zero where it is left out of account."""

    def damage(
        self, voyage: Voyage, detail: int, factor: float, curves: list[tuple[float, SnCurve]], wide: Any
    ) -> Floats:
        """Return the damage per second in each sea state. `curves` pairs each S-N curve with its share of the time."""
        short = voyage.sea_states(detail)
        rate = self.counted[:, None, None] * self.scatter.probabilities * short.rate
        rate *= wide_band_factor(wide, short, curves[0][1].slope)
        live = rate > 0
        scale = (RANGE_OVER_RMS * factor * short.rms * self.scatter.heights[:, None])[live]
        rate[live] *= sum(share * curve.weibull_damage(scale) for share, curve in curves if share)
        return np.asarray(rate.ravel())

    def sea_state(self, number: int) -> SeaState:
        heading_place, row, column = np.unravel_index(number, (len(self.counted), *self.scatter.probabilities.shape))
        heading = np.degrees(self.spread.seaways[0].block.headings[heading_place]).round(4)
        return SeaState(float(self.scatter.heights[row]), float(self.scatter.periods[column]), float(heading))


def _seas(sailing: Sailing, condition: int, speed: float, gravity: float, exponent: float, head: bool) -> _Seas | str:
    """Return one condition's sea states, or text that names what the condition lacks."""
    spread, long_crested = (
        sailing.voyage(condition, speed, gravity, spreading) for spreading in (exponent or None, None)
    )
    if isinstance(spread, str) or isinstance(long_crested, str):
        return str(spread)
    is_head = np.isclose(spread.seaways[0].block.headings, np.pi)
    if head and not is_head.any():
        return f"{sailing.response.name} in head seas for this condition"
    return _Seas(sailing.scatter, spread, long_crested, spread.heading_shares * (is_head | (not head)))


@calculator(
    {
        **SAILING,
        "duration": takes("s", title="Time for which the damage is summed, such as the design life"),
        **SN_CURVE,
        "second_constant": takes(
            title="Constant K of the second S-N curve, which has the same upper slope and no knee"
        ),
        "second_share": takes(title="Share of the time on the second S-N curve"),
        "wide_band": takes_function(
            ["", "", ""],
            "",
            optional=True,
            title="Function of (α₁, α₂, slope) that gives the wide-band factor on the damage; 1 if left out",
        ),
        "head_seas_only": takes("flag", title="Whether only the damage in head seas counts"),
        "contribution": takes(optional=True, title="Share of the damage that the dominant sea states must exceed"),
        "simulated": takes(across="run", title="Sea state of each run: the output `number` of run_sea_states"),
    },
    {**_OUTPUTS, "left_out_names": Output("Those sea states", "text")},
    needs=("detail", "condition"),
)
def dominant_sea_states(
    rows: Rows,
    *,
    response: Responses,
    scatter: Scatter,
    heading_probabilities: HeadingProbabilities | None,
    speed_profile: SpeedProfile | None,
    wide_band: Callable[..., Any] | None,
    **arguments: Floats,
) -> Outcome:
    """Ranks the sea states by their share of a detail's damage, and finds the dominant ones that have no run.

    The spectral damage is found for each sea state and heading, with a share of the time on a second S-N curve that has
    the same upper slope and no knee. Taken from the largest down, the dominant ones are the fewest whose damage exceeds
    the given share of the whole; one that ties with the last may stand in for it."""
    sailing = Sailing(response, scatter, heading_probabilities, speed_profile)
    details, conditions = rows.index("detail").tolist(), rows.index("condition").tolist()
    run_conditions = rows.population.parent_rows["run"]["condition"]
    settings = [arguments[name].tolist() for name in ("speed", "gravity", "spreading_exponent", "head_seas_only")]
    keys = list(zip(conditions, *settings, strict=True))
    seas_of = {key: _seas(sailing, *key) for key in dict.fromkeys(keys)}

    def damage(row: int, seas: _Seas, voyage: Voyage) -> Floats:
        first = SnCurve(*(arguments[name][row] for name in ("slope", "constant", "knee", "slope_change")))
        share = arguments["second_share"][row]
        curves = [(1 - share, first), (share, SnCurve(first.slope, arguments["second_constant"][row]))]
        return np.asarray(
            arguments["duration"][row]
            * seas.damage(voyage, details[row], arguments["stress_factor"][row], curves, wide_band)
        )

    def simulated(row: int) -> Indexes:
        return np.unique(arguments["simulated"][row, run_conditions == conditions[row]]).astype(np.intp)

    values = {name: np.full(len(rows), np.nan) for name in _OUTPUTS}
    names, missing, errors = ["none"] * len(rows), {}, {}
    needed: dict[tuple[int, SeaState], float] = {}
    for row, seas in enumerate(seas_of[key] for key in keys):
        if isinstance(seas, str) or details[row] in seas.spread.absent:
            missing[row] = seas if isinstance(seas, str) else seas.spread.absent[details[row]]
            continue
        parts = damage(row, seas, seas.spread)
        if not parts.sum() > 0:
            errors[row] = f"{response.name} gives no damage, so its sea states cannot be ranked"
            continue
        values["damage"][row], values["simulated_damage"][row] = parts.sum(), parts[simulated(row)].sum()
        values["long_crested_damage"][row] = damage(row, seas, seas.long_crested).sum()
        if not np.isnan(arguments["contribution"][row]):
            shares = parts / parts.sum()
            top = dominance.dominant(shares, arguments["contribution"][row])
            absent = dominance.left_out(shares, top, simulated(row))
            values["count"][row], values["left_out"][row] = len(top), len(absent)
            names[row] = listed([str(seas.sea_state(number)) for number in absent]) if len(absent) else "none"
            for number in top.tolist():
                key = (conditions[row], seas.sea_state(number))
                needed[key] = max(needed.get(key, 0.0), float(shares[number]))

    def exhibits(row: int) -> list[Exhibit]:
        seas = seas_of[keys[row]]
        assert not isinstance(seas, str)
        parts = damage(row, seas, seas.spread)
        return _exhibits(
            seas, parts / parts.sum(), simulated(row), np.nan_to_num(values["count"][row], nan=_ROWS_SHOWN)
        )

    return Ranking({**values, "left_out_names": np.array(names)}, missing, errors, exhibits, needed)


def _exhibits(seas: _Seas, shares: Floats, simulated: Indexes, count: float) -> list[Exhibit]:
    top = dominance.ranked(shares)[: min(int(count), _ROWS_SHOWN)]
    lines = []
    for rank, (number, total) in enumerate(zip(top, np.cumsum(shares[top]), strict=True), 1):
        sea = [f"{value:.4g}" for value in vars(seas.sea_state(number)).values()]
        percentages = [f"{100 * share:.1f}" for share in (shares[number], total)]
        lines.append([str(rank), *sea, *percentages, "yes" if number in simulated else "no"])
    by_cell = shares.reshape(-1, *seas.scatter.probabilities.shape).sum(axis=0)
    return [
        Exhibit(
            kind="table",
            topic="dominant_sea_states",
            title="Dominant sea states" + (f": the first {len(top)} of {count:g}" if count > len(top) else ""),
            header=["Rank", "Hs [m]", "Tz [s]", "Heading [deg]", "Share [%]", "Cumulative [%]", "Simulated"],
            rows=lines,
        ),
        scatter_exhibit("Rigid-body damage over the scatter diagram", seas.scatter, 100 * by_cell),
    ]
