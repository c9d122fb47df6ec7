"""The calculators that `check` uses, beside other programs on the same work."""

import json
import math
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
import workloads
from measuring import Figure, best_of, peer, require

from hullrule.assess import open_rulebook
from hullrule.numerics.rainflow import count_cycles
from hullrule.submission.reading import read_submission

YEAR, KNOT = 365.25 * 86400, 1852 / 3600


def spectral(scratch: Path) -> Iterator[Figure]:
    count, compared = 20_000, 1000
    (assessment,) = read_submission(
        workloads.spectral_ship(scratch / "ship", count, "npz"), open_rulebook()
    ).assessments
    rate = count / best_of(lambda: assessment.evaluation().value("spectral.damage"), 3)
    evaluation = assessment.evaluation()
    scatter = evaluation.value("environment.scatter").data[0]
    np.savez(
        scratch / "work.npz",
        amplitudes=workloads.amplitudes(count)[:compared],
        headings=workloads.HEADINGS,
        frequencies=workloads.FREQUENCIES,
        speed=11.25 * KNOT,
        duration=25 * YEAR,
        **{key: getattr(scatter, key) for key in ("heights", "periods", "probabilities")},
    )
    theirs = peer("with_snoopy.py", scratch / "work.npz")
    ours = evaluation.value("spectral.narrow_band_damage").data.reshape(count, 2)[:compared]
    differences = np.array(theirs["tuned"]["damage"]) / ours - 1
    require(np.abs(differences).max() < 0.06, f"Snoopy differs by up to {np.abs(differences).max():.1%}")
    plain, tuned = theirs["as_it_comes"]["rate"], theirs["tuned"]["rate"]
    yield Figure(
        "Spectral damage, with the wide-band factor",
        f"{rate:,.0f} hot spots/s; Snoopy {tuned:,.0f}/s tuned, {plain:.1f}/s as it comes: {rate / tuned:.0f} ×",
        "40 × tuned",
        rate >= 40 * tuned,
        f"Snoopy {differences.min():+.1%} to {differences.max():+.1%}",
    )


def rainflow(scratch: Path) -> Iterator[Figure]:
    for samples in (432_000, 4_320_000):
        series = workloads.springing_series(samples, 1)[0]
        np.save(scratch / "series.npy", series)
        cycles = count_cycles(series)
        seconds, theirs = (
            best_of(lambda series=series: count_cycles(series), 30),
            peer("with_pylife.py", scratch / "series.npy"),
        )
        difference = abs(theirs["cubes"] / (cycles.counts @ cycles.ranges**3) - 1)
        require(difference < 1e-9, f"pyLife differs by {difference:.1e}")
        yield Figure(
            f"Rainflow, {samples:,} samples",
            f"{seconds * 1e3:.2f} ms; pyLife {theirs['seconds'] * 1e3:.2f} ms: {theirs['seconds'] / seconds:.1f} ×",
            "2 ×",
            theirs["seconds"] >= 2 * seconds,
            f"Σ n·S³ within {max(difference, 1e-16):.0e}",
        )


def crack(scratch: Path) -> Iterator[Figure]:
    largest, total = 218.0, 7e7
    (assessment,) = read_submission(
        workloads.through_crack(scratch / "ship", largest, total), open_rulebook()
    ).assessments
    seconds, evaluation = best_of(lambda: assessment.evaluation().value("growth.cycles"), 10), assessment.evaluation()
    cycles, last = (float(evaluation.value(name).data[0]) for name in ("growth.cycles", "growth.final_a"))
    # At R = −1 the ratio factor is 2^−0.7. py-fatigue has no failure diagram, so it stops at our final size.
    work = {"first": 0.01, "last": last, "constant": 1.65e-11, "exponent": 3.0, "factor": 2**-0.7}
    theirs = peer("with_py_fatigue.py", json.dumps(work | {"scale": largest / math.log(total), "largest": largest}))
    difference = theirs["cycles"] / cycles - 1
    require(abs(difference) < 0.01, f"py-fatigue differs by {difference:.2%}")
    yield Figure(
        f"Through crack, {cycles:.1e} cycles",
        f"{seconds * 1e3:.1f} ms; py-fatigue {theirs['seconds']:.0f} s: {theirs['seconds'] / seconds:,.0f} ×",
        "1,000 ×, within 1 %",
        theirs["seconds"] >= 1000 * seconds,
        f"py-fatigue {difference:+.2%}",
    )
    (assessment,) = read_submission(
        Path(__file__).parent.parent / "tests/cases/ccs-ffm-design-wave", open_rulebook()
    ).assessments
    evaluation = assessment.evaluation()
    # Naming an input afresh makes all that depends on it be worked out again.
    again = {"thickness": replace(evaluation.value("thickness"))}
    each = [
        best_of(lambda row=row: evaluation.restricted(np.array([row])).varied(again).value("growth.cycles"), 5)
        for row in range(assessment.population.size(("detail",)))
    ]
    yield Figure(
        "The slowest of seven lives, of all four kinds of crack", f"{max(each) * 1e3:.0f} ms", "50 ms", max(each) < 0.05
    )
