"""Read each run once, and count the cycles of every detail in it."""

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.calculators.registry import calculator
from hullrule.calculators.time_domain.cycle_store import Counted
from hullrule.calculators.time_domain.series_files import SERIES_FILES, read_through
from hullrule.files import Folder
from hullrule.numerics.arrays import Floats
from hullrule.numerics.filtering import LowPass, Sampling, Split
from hullrule.numerics.rainflow import count_cycles
from hullrule.numerics.repetition import repetition
from hullrule.problems import Problems
from hullrule.progress import tracked
from hullrule.rules.calculator import Outcome, Output, Rows, takes
from hullrule.submission.time_series.layout import Columns, LoadFactors
from hullrule.submission.time_series.reading import SeriesFile, SeriesReader

_of_filter = partial(Output, optional=True, lacks="the natural frequency of the run's condition")
_of_rigid_run = partial(Output, optional=True, lacks="a rigid run, and the natural frequency of its condition")

RUN_FACTS = {
    "duration": Output("Last time less the first", "s", "T_r"),
    "step": Output("Time between samples", "s", r"\Delta t_{out}"),
    "rigid_offset": Output(
        "Largest difference from the ends of the rigid run", "s", r"\delta_t", optional=True, lacks="a rigid run"
    ),
}
SERIES_FACTS = {
    "cycles": Output("Cycles counted", symbol="n_r"),
    "still": Output("Share of the run in which the stress stands still", symbol="s_{still}"),
    "rms": Output("Standard deviation of the stress", "MPa", r"\sigma_r"),
    "wave_rms": _of_filter("The same at wave frequencies", "MPa", r"\sigma_{wave}"),
    "transition_rms": _of_filter("The same where the filter's gain falls", "MPa", r"\sigma_{fall}"),
    "vibration_rms": _of_filter("The same where the filter passes nothing", "MPa", r"\sigma_{vib}"),
    "rigid_rms": _of_rigid_run("That of the rigid run, at wave frequencies", "MPa", r"\sigma_{rigid}"),
    "rigid_vibration_rms": _of_rigid_run(
        "That of the rigid run, where the filter passes nothing", "MPa", r"\sigma_{vib,rigid}"
    ),
    "correlation": _of_rigid_run("Correlation of the elastic and rigid runs at wave frequencies", "", "r"),
}

_TO_COUNT, _TO_MEASURE = 20.0, 5.0
"""Samples of a filtered series to a period of the stop frequency. Peaks need more than a standard deviation does."""
_PROBES = 400
_SAME_SHAPE = 1e-5
"""Relative: a copy may be printed to six figures."""


def _read_runs(
    rows: Rows, *, file: NDArray[np.str_], rigid_file: NDArray[np.str_], with_rigid: NDArray[np.bool_], **arguments: Any
) -> Outcome:
    files = [
        (elastic, rigid if elastic and with_rigid[0] else "")
        for elastic, rigid in zip(file[0], rigid_file[0], strict=True)
    ]
    return read_through(rows, "run", files, with_wave=False, **arguments)


@calculator(
    {
        **SERIES_FILES,
        "file": takes("text", optional=True, across="run", title="File of each run's time series"),
        "rigid_file": takes("text", optional=True, across="run", title="File of each run's rigid-body time series"),
        "passes": takes(
            "Hz", optional=True, across="run", title="Frequency up to which the low-pass filter passes everything"
        ),
        "stops": takes(
            "Hz", optional=True, across="run", title="Frequency from which the low-pass filter passes nothing"
        ),
        "with_rigid": takes("flag", optional=True, title="Whether rigid histories are counted too"),
    },
    {"cycles": Output("Counted cycles", structured="cycle_counts")},
    read_files=_read_runs,
    formulas={
        "Stress history, from load histories and their factors": r"\sigma(t) = \Sigma_k \, c_k \, L_k(t)",
        "Of three reversals in a row, the first two give a counted range if": (
            r"|\sigma_3 - \sigma_2| \geq |\sigma_2 - \sigma_1|"
        ),
        "Gain of the low-pass filter, between the frequencies that it passes and stops": (
            r"G(f) = [1 + \cos(\pi (f - f_{pass}) / (f_{stop} - f_{pass}))] / 2"
        ),
    },
)
def rainflow_counts(
    rows: Rows,
    *,
    folder: Folder,
    columns: Columns | None,
    load_factors: LoadFactors | None,
    file: NDArray[np.str_],
    rigid_file: NDArray[np.str_],
    passes: Floats,
    stops: Floats,
    with_rigid: NDArray[np.bool_],
) -> Outcome:
    """Reads the time series of every run, and counts the stress cycles of every detail.

    Each stress history, or sum of factor times load history, is counted by the rainflow method of ASTM E1049: unbinned,
    end points included, the residue as half cycles. Where a rigid history is needed and none is submitted, it is the
    elastic one after a zero-phase low-pass filter, whose gain falls as half a cosine from 1 to 0."""
    details, runs = rows.population.ids["detail"].tolist(), rows.population.ids["run"].tolist()
    counted = Counted(
        {name: np.full(len(runs), np.nan) for name in RUN_FACTS},
        {name: np.full((len(details), len(runs)), np.nan) for name in SERIES_FACTS},
    )
    reader, problems = SeriesReader(folder, details, columns, load_factors), Problems()
    for run in tracked(range(len(runs)), "Counting cycles") if runs else ():
        condition = int(rows.population.parent_rows["run"]["condition"][run])
        if not file[0, run]:
            counted.unread[run] = f"the file of the run {runs[run]}"
            continue
        with problems.gather():
            rigid = str(rigid_file[0, run]) if with_rigid[0] else ""
            _Run(counted, run, passes[0, run], stops[0, run], bool(with_rigid[0])).count(
                reader.read(str(file[0, run]), condition), reader.read(rigid, condition) if rigid else None
            )
    problems.raise_any()
    counted.twins = _twins(counted)
    return Outcome({"cycles": counted})


@dataclass(frozen=True)
class _Run:
    counted: Counted
    run: int
    passes: float
    stops: float
    with_rigid: bool

    def count(self, elastic: SeriesFile, rigid: SeriesFile | None) -> None:
        counted, run, times = self.counted, self.run, elastic.times
        sampling = Sampling.of(times)
        counted.by_run["duration"][run] = times[-1] - times[0]
        counted.by_run["step"][run] = sampling.typical_step
        if rigid is not None:
            counted.by_run["rigid_offset"][run] = np.abs(rigid.times[[0, -1]] - times[[0, -1]]).max()
            counted.rigid_absent |= {(detail, run): what for detail, what in rigid.absent.items()}
        counted.absent |= {(detail, run): what for detail, what in elastic.absent.items()}
        resolution = _TO_COUNT if self.with_rigid and rigid is None else _TO_MEASURE
        low_pass = (
            None if np.isnan(self.stops) else LowPass(len(times), sampling.step, self.passes, self.stops, resolution)
        )
        same_times = rigid is not None and np.array_equal(rigid.times, times)
        problems = Problems()
        for detail in (place for place in range(len(elastic.details)) if place not in elastic.absent):
            with problems.gather():
                stress = elastic.stress(detail)
                slow = self._count_elastic(detail, stress, sampling, low_pass)
                if rigid is not None and detail not in rigid.absent:
                    stress = rigid.stress(detail)
                    counted.rigid.put(detail, run, count_cycles(stress))
                    if low_pass is not None and slow is not None:
                        stress = stress if same_times else np.interp(times, rigid.times, stress)
                        self._compare(detail, slow, low_pass.split(sampling.evenly(stress)))
                elif rigid is None and self.with_rigid and slow is not None:
                    counted.rigid.put(detail, run, count_cycles(slow))
        problems.raise_any()

    def _count_elastic(
        self, detail: int, stress: Floats, sampling: Sampling, low_pass: LowPass | None
    ) -> Floats | None:
        """Count and measure an elastic history. Return its part at wave frequencies, if there is a filter."""
        cycles, facts, place = count_cycles(stress), self.counted.by_series, (detail, self.run)
        self.counted.elastic.put(*place, cycles)
        # As zeros, a flat channel stays exactly flat through the filter.
        even = sampling.evenly(stress) if len(cycles.ranges) else np.zeros(len(stress))
        facts["cycles"][place] = cycles.counts.sum()
        # Three equal probes in a row, since rounding alone can make two equal.
        unchanged = np.diff(stress[:: max(1, len(stress) // _PROBES)]) == 0
        facts["still"][place] = (unchanged[1:] & unchanged[:-1]).mean()
        facts["rms"][place] = np.sqrt(max(even @ even / len(even) - even.mean() ** 2, 0.0))
        if facts["rms"][place] > 0:
            shape = np.array([cycles.ranges.sum(), cycles.ranges.max()]) / facts["rms"][place]
            self.counted.shapes.setdefault(self.run, []).extend(shape)
        if low_pass is None:
            return None
        parts = low_pass.split(even)
        # All details feel the same waves, so the first that is stressed tells for the run.
        if self.run not in self.counted.repetitions and facts["rms"][place] > 0:
            self.counted.repetitions[self.run] = repetition(parts.slow, sampling.step * low_pass.stride)
        facts["wave_rms"][place] = parts.slow.std()
        facts["transition_rms"][place], facts["vibration_rms"][place] = parts.transition, parts.vibration
        return parts.slow

    def _compare(self, detail: int, elastic: Floats, rigid: Split) -> None:
        facts, place = self.counted.by_series, (detail, self.run)
        facts["rigid_rms"][place], facts["rigid_vibration_rms"][place] = rigid.slow.std(), rigid.vibration
        facts["correlation"][place] = np.nan_to_num(np.corrcoef(elastic, rigid.slow)[0, 1])


def _twins(counted: Counted) -> dict[int, int]:
    """Pair the runs that have the same histories, even under another name, format or scale."""
    alike: dict[bytes, list[int]] = {}
    twins: dict[int, int] = {}
    for run, shape in counted.shapes.items():
        earlier = alike.setdefault(np.nan_to_num(counted.by_series["cycles"][:, run], nan=-1).tobytes(), [])
        for earlier_run in earlier:
            if len(counted.shapes[earlier_run]) == len(shape) and np.allclose(
                counted.shapes[earlier_run], shape, rtol=_SAME_SHAPE
            ):
                twins |= {earlier_run: run, run: earlier_run}
                break
        earlier.append(run)
    return twins
