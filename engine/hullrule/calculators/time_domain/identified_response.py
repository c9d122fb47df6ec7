"""Stress transfer functions from time-domain runs in irregular waves."""

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.seaways import PA_PER_MPA
from hullrule.calculators.time_domain.series_files import SERIES_FILES, read_through
from hullrule.files import Folder
from hullrule.numerics import identification
from hullrule.numerics.arrays import Floats
from hullrule.numerics.filtering import Sampling
from hullrule.problems import Location, Problems, refuse
from hullrule.progress import tracked
from hullrule.rules.calculator import Outcome, Output, Rows, takes
from hullrule.submission.responses.assembly import stress_block
from hullrule.submission.responses.conventions import to_engine_headings
from hullrule.submission.responses.model import Block, Responses
from hullrule.submission.responses.samples import Sheet
from hullrule.submission.time_series.layout import Columns, LoadFactors
from hullrule.submission.time_series.reading import SeriesFile, SeriesReader

_FINEST_STEP = 0.01
"""rad/s: a third of the width of a resonance with 2 % damping, seen in wave frequency."""
_NAME = "transfer_functions"


@dataclass(frozen=True)
class _Estimate:
    heading: float
    frequencies: Floats
    amplitudes: Floats
    """By detail and frequency."""
    variance: Floats
    coherence: Floats
    resolution: float
    absent: dict[int, str]


def _read_runs(rows: Rows, *, file: NDArray[np.str_], **arguments: Any) -> Outcome:
    return read_through(rows, "wave_run", [(name,) for name in file[0]], with_wave=True, **arguments)


@calculator(
    {
        **SERIES_FILES,
        "file": takes("text", across="wave_run", title="File of each run's time series"),
        "heading": takes("deg", across="wave_run", title="Heading of the run, in the submission's convention"),
        "lowest": takes("rad/s", across="wave_run", title="Lowest wave frequency that the run covers"),
        "highest": takes("rad/s", across="wave_run", title="Highest wave frequency that the run covers"),
        "head_sea": takes("deg", title="The heading that means head sea in the submission"),
        "mirrored": takes("flag", title="Whether each heading also serves for its mirror image about the centreline"),
        "speed": takes("m/s", title="Speed of the ship"),
        "gravity": takes("m/s^2", title="Acceleration of gravity"),
    },
    {
        "response": Output("Stress transfer functions", structured="transfer_functions"),
        "coherence": Output("Least share of a detail's stress variance that is linear in the wave", symbol=r"\gamma^2"),
        "resolution": Output("Coarsest spacing of the spectral estimates", "rad/s", r"\Delta\omega_e"),
        "repeats": Output("Runs whose stresses are those of an earlier one", symbol="n_{repeats}"),
    },
    read_files=_read_runs,
)
def response_from_series(
    rows: Rows,
    *,
    folder: Folder,
    columns: Columns | None,
    load_factors: LoadFactors | None,
    file: NDArray[np.str_],
    heading: Floats,
    lowest: Floats,
    highest: Floats,
    head_sea: Floats,
    mirrored: Floats,
    speed: Floats,
    gravity: Floats,
) -> Outcome:
    """Estimates the stress transfer functions from time-domain runs in irregular waves.

    The squared transfer function is the stress spectrum over the wave spectrum, both by Welch's method (eight segments
    long, Hann window, half overlap), at the encounter frequency of each wave frequency within the run's own range. It is
    taken at steps of 0.01 rad/s, or at the spectra's spacing if that is coarser."""
    details = rows.population.ids["detail"].tolist()
    reader, problems = SeriesReader(folder, details, columns, load_factors), Problems()
    by_condition: dict[int, list[_Estimate]] = defaultdict(list)
    turned = to_engine_headings(heading[0], head_sea[0])
    for run in tracked(range(file.shape[1]), "Transforming time series"):
        condition = int(rows.population.parent_rows["wave_run"]["condition"][run])
        with problems.gather():
            series = reader.read(str(file[0, run]), condition)
            band = (lowest[0, run], highest[0, run])
            by_condition[condition].append(_estimate(series, float(turned[run]), band, speed[0], gravity[0]))
    problems.raise_any()
    if not by_condition:
        return Outcome(
            {"response": None, "coherence": np.nan, "resolution": np.nan, "repeats": np.nan},
            {0: "a run in irregular waves"},
        )
    blocks: list[Block | None] = [None] * len(rows.population.ids["condition"])
    for condition, estimates in by_condition.items():
        blocks[condition] = _block(estimates, details, mirrored=bool(mirrored[0]))
    all_estimates = [estimate for estimates in by_condition.values() for estimate in estimates]
    variance = sum(estimate.variance for estimate in all_estimates)
    coherence = np.where(
        variance > 0, sum(estimate.variance * estimate.coherence for estimate in all_estimates) / variance, 1.0
    )
    # One run may serve several ranges of frequencies, but only one heading and condition.
    uses = {
        (condition, estimate.heading, *estimate.variance)
        for condition, estimates in by_condition.items()
        for estimate in estimates
        if estimate.variance.any()
    }
    return Outcome(
        {
            "response": Responses(_NAME, blocks, tuple(map(Folder.canonical, file[0].tolist()))),
            "coherence": coherence.min(),
            "resolution": max(estimate.resolution for estimate in all_estimates),
            "repeats": float(len(uses) - len({use[2:] for use in uses})),
        }
    )


def _estimate(series: SeriesFile, heading: float, band: tuple[float, float], speed: float, gravity: float) -> _Estimate:
    """Estimate every detail's transfer function from one run, within its band of wave frequencies."""
    sampling, where = Sampling.of(series.times), Location(series.table.file)
    resolution = identification.resolution(series.times[-1] - series.times[0])
    step = _FINEST_STEP * np.ceil(resolution / _FINEST_STEP)
    frequencies = (step * np.arange(np.ceil(band[0] / step - 1e-6), np.floor(band[1] / step + 1e-6) + 1)).round(6)
    if not len(frequencies):
        raise refuse(where, "time", "the run is too short to resolve its range of frequencies", "Run it for longer")
    for turn in identification.turning_frequencies(np.radians(heading), speed, gravity):
        if band[0] + _FINEST_STEP < turn < band[1] - _FINEST_STEP:
            cause = (
                f"at this heading and speed, waves on either side of {turn:.2f} rad/s are met at the same frequencies"
            )
            raise refuse(
                where, "heading", cause, "Submit a run for the waves below that frequency, and one for those above"
            )
    wave = sampling.evenly(series.wave())
    amplitudes = np.zeros((len(series.details), len(frequencies)))
    variance, coherence, problems = np.zeros(len(amplitudes)), np.zeros(len(amplitudes)), Problems()
    for detail in (place for place in range(len(amplitudes)) if place not in series.absent):
        with problems.gather():
            stress = PA_PER_MPA * sampling.evenly(series.stress(detail))[None, :]
            (amplitudes[detail],), (coherence[detail],) = identification.transfer_amplitudes(
                sampling.step, wave, stress, frequencies, np.radians(heading), speed, gravity
            )
            variance[detail] = stress.var()
    problems.raise_any()
    return _Estimate(heading, frequencies, amplitudes, variance, coherence, resolution, series.absent)


def _block(estimates: list[_Estimate], details: list[str], *, mirrored: bool) -> Block:
    """Join one condition's estimates on a common grid. Where runs of one heading overlap, keep the larger amplitude."""
    if mirrored:
        submitted = {estimate.heading for estimate in estimates}
        mirrors = (replace(estimate, heading=round((360 - estimate.heading) % 360, 4)) for estimate in estimates)
        estimates = [*estimates, *(estimate for estimate in mirrors if estimate.heading not in submitted)]
    headings = np.unique([estimate.heading for estimate in estimates])
    frequencies = np.unique(np.concatenate([estimate.frequencies for estimate in estimates]))
    values = np.full((len(details), len(headings), len(frequencies)), np.nan)
    absent: dict[int, str] = {}
    for estimate in estimates:
        place = (
            slice(None),
            np.searchsorted(headings, estimate.heading),
            np.searchsorted(frequencies, estimate.frequencies),
        )
        values[place] = np.fmax(values[place], estimate.amplitudes)
        absent |= estimate.absent
    sheet = Sheet({"detail": np.arange(len(details))}, None, headings, frequencies, values)
    block = stress_block([(sheet, Location(_NAME))], details, _NAME)
    return replace(block, absent=block.absent | absent)
