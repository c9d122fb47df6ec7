"""What follows from counted cycles: Miner sums, and the facts that rules and screens ask about."""

from typing import Any

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.damage import SN_CURVE
from hullrule.calculators.time_domain.counting import RUN_FACTS, SERIES_FACTS
from hullrule.calculators.time_domain.cycle_store import Counted
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.numerics.rainflow import miner_sum
from hullrule.numerics.sn_curves import SnCurve
from hullrule.record import Exhibit, Series
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input

_COUNTS = takes_input("cycle_counts", title="The output `cycles` of rainflow_counts")
_BINS = 40


def _pairs(rows: Rows) -> list[tuple[int, int]]:
    return list(zip(rows.index("detail").tolist(), rows.index("run").tolist(), strict=True))


def _lacking(rows: Rows, counts: Counted, *, rigid: bool = False) -> dict[int, str]:
    return {row: what for row, pair in enumerate(_pairs(rows)) if (what := counts.lacking(*pair, rigid=rigid))}


@calculator(
    {"counts": _COUNTS, "sea_state": takes(title="Sea state of the run: the output `number` of run_sea_states")},
    {
        **RUN_FACTS,
        "pooled_duration": Output("Time simulated in this sea state, over all its runs", "s", "T_{r,all}"),
        "is_repeated": Output("Another run has the same histories", "flag"),
        "repeats": Output("That run", "text"),
    },
    needs=("run",),
)
def run_facts(rows: Rows, *, counts: Counted, sea_state: Floats) -> Outcome:
    """Describes the time base of each run. Runs of one sea state, heading and loading condition are pooled."""
    runs, ids = rows.index("run"), rows.population.ids["run"]
    values: dict[str, Any] = {name: counts.by_run[name][runs] for name in RUN_FACTS}
    pools = np.unique(np.stack([rows.index("condition"), sea_state]), axis=1, return_inverse=True)[1].ravel()
    values["pooled_duration"] = np.bincount(pools, np.nan_to_num(values["duration"]))[pools]
    values["is_repeated"] = np.isin(runs, list(counts.twins))
    values["repeats"] = np.array([ids[counts.twins[run]] if run in counts.twins else "none" for run in runs.tolist()])
    return Outcome(values, {row: counts.unread[run] for row, run in enumerate(runs.tolist()) if run in counts.unread})


@calculator(
    {"counts": _COUNTS},
    {
        "likeness": Output("Greatest correlation of the run with a later stretch of itself", symbol="r_{loop}"),
        "period": Output("Time after which that stretch begins", "s", "T_{loop}"),
    },
    needs=("run",),
)
def run_repetition(rows: Rows, *, counts: Counted) -> Outcome:
    """Measures whether a run repeats itself.

    Correlates the stress at wave frequencies with itself, at lags from two minutes to three quarters of the run. A run
    that is flat, shorter than seven minutes, or not filtered gives zero."""
    runs = rows.index("run").tolist()
    likeness, period = np.array([counts.repetitions.get(run, (0.0, 0.0)) for run in runs]).reshape(-1, 2).T
    missing = {row: counts.unread[run] for row, run in enumerate(runs) if run in counts.unread}
    return Outcome({"likeness": likeness, "period": period}, missing)


@calculator({"counts": _COUNTS}, SERIES_FACTS, needs=("detail", "run"))
def series_facts(rows: Rows, *, counts: Counted) -> Outcome:
    """Gives the number of cycles and the standard deviations of one detail's stress in one run.

    Measures each stress history, whole and after the low-pass filter."""
    place = rows.index("detail"), rows.index("run")
    return Outcome({name: counts.by_series[name][place] for name in SERIES_FACTS}, _lacking(rows, counts))


@calculator(
    {
        "counts": _COUNTS,
        "rigid": takes("flag", title="Whether to use the rigid history in place of the elastic one"),
        **SN_CURVE,
    },
    {"damage": Output("Miner sum over the run", symbol=r"\sum n_i/N_i")},
    needs=("detail", "run"),
    formulas={
        "Miner's sum, where n is 1 for a cycle and 1/2 for a half cycle": r"D = \Sigma_i \, n_i / N(f \, \Delta\sigma_i)",
        "Cycles to failure, above the knee": r"N(S) = K / S^m",
        "Cycles to failure, below the knee": r"N(S) = K \, S_q^{\Delta m} / S^{m + \Delta m}",
    },
)
def counted_damage(
    rows: Rows,
    *,
    counts: Counted,
    rigid: Floats,
    stress_factor: Floats,
    slope: Floats,
    constant: Floats,
    knee: Floats,
    slope_change: Floats,
) -> Outcome:
    """Computes Miner's sum of one detail over one run.

    Adds 1/N for each counted range, times the stress factor, on the S-N curve (ranges in MPa; a knee of zero means
    one slope)."""
    damage, missing = np.full(len(rows), np.nan), {}
    for row, pair in enumerate(_pairs(rows)):
        if what := counts.lacking(*pair, rigid=bool(rigid[row])):
            missing[row] = what
            continue
        ranges, cycles = (counts.rigid if rigid[row] else counts.elastic).get(*pair)
        curve = SnCurve(slope[row], constant[row], knee[row], slope_change[row])
        damage[row] = miner_sum(ranges * stress_factor[row], cycles, curve)
    return Outcome({"damage": damage}, missing)


@calculator(
    {
        "counts": _COUNTS,
        "weight": takes(across="run", title="Factor that scales each run's cycles to the design life"),
        "stress_factor": takes(title="Factor on every stress, such as a correction for thickness"),
        "with_rigid": takes("flag", title="Whether the rigid histories are drawn too"),
    },
    {},
    needs=("detail", "condition"),
)
def range_histogram(
    rows: Rows, *, counts: Counted, weight: Floats, stress_factor: Floats, with_rigid: Floats
) -> Outcome:
    """Draws the counted ranges of all the runs of a condition, each scaled by its weight. Only the drawing is binned."""

    def exhibits(row: int) -> list[Exhibit]:
        runs = np.flatnonzero(rows.population.parent_rows["run"]["condition"] == rows.index("condition")[row])
        detail, rigid = int(rows.index("detail")[row]), bool(with_rigid[row])
        if any(counts.lacking(detail, run, rigid=rigid) for run in runs.tolist()):
            return []
        return _histogram(counts, detail, runs, weight[row], stress_factor[row], rigid=rigid)

    return Outcome({}, exhibits=exhibits)


def _histogram(
    counts: Counted, detail: int, runs: Indexes, weight: Floats, factor: float, *, rigid: bool
) -> list[Exhibit]:
    stores = {"Elastic": counts.elastic} | ({"Rigid": counts.rigid} if rigid else {})
    largest = max(
        (store.get(detail, run)[0].max(initial=0.0) for store in stores.values() for run in runs), default=0.0
    )
    if not largest * weight[runs].sum() > 0:
        return []
    edges = np.linspace(0, largest, _BINS + 1)
    series: list[Series] = []
    for label, store in stores.items():
        totals = np.zeros(_BINS)
        for run in runs.tolist():
            ranges, cycles = store.get(detail, run)
            totals += weight[run] * np.histogram(ranges, edges, weights=cycles)[0]
        middles = factor * (edges[1:] + edges[:-1]) / 2
        series.append(Series.of(label, middles[totals > 0], totals[totals > 0], "points" if series else "bars"))
    return [
        Exhibit(
            kind="plot",
            topic="rainflow_histogram",
            title="Rainflow histogram of the simulated sea states, scaled to the design life",
            x_label="Stress range [MPa]",
            y_label="Cycles [-]",
            log_y=True,
            series=series,
        )
    ]
