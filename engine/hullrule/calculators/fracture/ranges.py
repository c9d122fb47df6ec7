"""The long-term distribution of a detail's stress ranges, from its transfer functions."""

from dataclasses import dataclass, field

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.formulas import CROSSING_RATE, MOMENTS, WAVE_SPECTRUM
from hullrule.calculators.spectral.seaways import PA_PER_MPA, Seaway
from hullrule.numerics.arrays import Floats
from hullrule.numerics.headings import arc_shares
from hullrule.numerics.stress_spectrum import range_exceeded_once, rayleigh_exceeding
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.responses.model import Responses
from hullrule.submission.scatter import Scatter

_TABULATED = np.linspace(0, 1, 129)
_MIXTURE = {
    "Cycles in condition k, sea state i and heading j": r"n_{kij} = T_k \, p_i \, p_j \, \nu_{kij}",
    "Cycles that exceed a range": r"N(\Delta\sigma) = \Sigma_{kij} \, n_{kij} \exp(-\Delta\sigma^2 / (8 m_{0,kij}))",
}


@dataclass(frozen=True)
class Distribution:
    largest: float
    """In Pa."""
    exceeding: Floats
    """As in a `Spectrum`."""


@dataclass(frozen=True)
class RangeDistributions:
    """The long-term distribution of each detail's stress ranges, computed when it is first asked for."""

    name: str
    seaways: list[Seaway | None]
    scatter: Scatter
    durations: Floats
    _by_detail: dict[int, Distribution] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"Rayleigh ranges in {np.count_nonzero(self.scatter.probabilities)} sea states, from {self.name}"

    def lacking(self, detail: int, conditions: list[str]) -> str:
        """Name the transfer functions that the detail lacks. Empty if it lacks none."""
        absent = (
            seaway.block.absent.get(detail) if seaway else f"{self.name} for the condition {condition}"
            for seaway, condition in zip(self.seaways, conditions, strict=True)
        )
        return "; ".join(dict.fromkeys(text for text in absent if text))

    def of(self, detail: int) -> Distribution:
        if detail not in self._by_detail:
            parts = [self._short_term(condition, detail) for condition in range(len(self.seaways))]
            largest = range_exceeded_once(*map(np.concatenate, zip(*parts, strict=True)))
            exceeding = np.array([rayleigh_exceeding(largest * _TABULATED, *part) for part in parts])
            self._by_detail[detail] = Distribution(largest, exceeding)
        return self._by_detail[detail]

    def _short_term(self, condition: int, detail: int) -> tuple[Floats, Floats]:
        """Return the stress variance and the cycles of each heading and sea state that has cycles."""
        seaway = self.seaways[condition]
        assert seaway is not None
        short = seaway.short_term(np.array([detail]))
        time = self.durations[condition] * arc_shares(seaway.block.headings)[:, None, None] * self.scatter.probabilities
        variances, cycles = (PA_PER_MPA * short.rms * self.scatter.heights[:, None]) ** 2, time * short.rate
        used = (cycles > 0) & (variances > 1e-100)
        return variances[used], cycles[used]


@calculator(
    {
        "response": takes_input("transfer_functions", title="Stress transfer functions"),
        "scatter": takes_input("scatter", title="Wave scatter diagram"),
        "speed": takes("m/s", title="Speed of the ship"),
        "gravity": takes("m/s^2", title="Acceleration of gravity"),
        "durations": takes("s", across="condition", title="Time spent in each loading condition"),
    },
    {"distributions": Output("Long-term distributions of the stress range", structured="range_distributions")},
    formulas=WAVE_SPECTRUM | MOMENTS | CROSSING_RATE | _MIXTURE,
)
def rayleigh_mixture(
    rows: Rows, *, response: Responses, scatter: Scatter, speed: Floats, gravity: Floats, durations: Floats
) -> Outcome:
    """Builds each detail's long-term distribution of stress ranges from its transfer functions.

    The squared transfer function, linear between the submitted frequencies and zero outside them, is integrated over
    the two-parameter Pierson-Moskowitz spectrum of a long-crested sea; at a speed of zero the moments are in wave
    frequency. Each condition, sea state and heading has Rayleigh ranges at its zero-crossing rate, and counts by its
    number of cycles. Each heading counts in proportion to its arc."""
    seaways = [
        None if block is None else Seaway(block, scatter.periods, speed[0], gravity[0], None)
        for block in response.blocks
    ]
    return Outcome({"distributions": RangeDistributions(response.name, seaways, scatter, durations[0])})


@calculator(
    {"distributions": takes_input("range_distributions", title="The output `distributions` of rayleigh_mixture")},
    {
        "cycles": Output("Stress cycles over all conditions", symbol="N_{spectral}"),
        "largest_range": Output("Stress range exceeded once in those cycles", "MPa", r"\Delta\sigma_{once}"),
    },
    needs=("detail",),
    formulas={"Cycles": r"N_{spectral} = \Sigma_{kij} \, n_{kij}", "Largest range": r"N(\Delta\sigma_{once}) = 1"},
)
def long_term_ranges(rows: Rows, *, distributions: RangeDistributions) -> Outcome:
    """Sums the cycles of every condition, sea state and heading, and finds the range that one of them all exceeds."""
    conditions = rows.population.ids["condition"].tolist()
    if not conditions:
        return Outcome(
            {"cycles": np.nan, "largest_range": np.nan}, dict.fromkeys(range(len(rows)), "loading_conditions")
        )
    cycles, largest, missing = np.full(len(rows), np.nan), np.full(len(rows), np.nan), {}
    for row, detail in enumerate(rows.index("detail").tolist()):
        if lacking := distributions.lacking(detail, conditions):
            missing[row] = lacking
        else:
            distribution = distributions.of(detail)
            cycles[row], largest[row] = distribution.exceeding[:, 0].sum(), distribution.largest / PA_PER_MPA
    return Outcome({"cycles": cycles, "largest_range": largest}, missing)
