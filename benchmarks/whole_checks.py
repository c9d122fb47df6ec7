"""Whole commands, from the start of the process to its end."""

import shutil
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl
import workloads
from measuring import Figure, require, whole_process

from hullrule.starter.examples import copy_example


def _check(ship: Path, formats: str = "csv,json") -> tuple[float, float, np.ndarray]:
    """The seconds, the memory, and every detail's damage."""
    out = ship / "out"
    shutil.rmtree(out, ignore_errors=True)
    seconds, memory = whole_process("check", ship, "--out", out, "--formats", formats)
    if "csv" not in formats:
        return seconds, memory, np.zeros(0)
    results = pl.scan_csv(out / "results.csv", infer_schema=False).filter(
        pl.col("condition").is_null(), pl.col("variant").is_null(), quantity="damage"
    )
    return seconds, memory, results.collect()["value"].cast(float).to_numpy()


def details(scratch: Path) -> Iterator[Figure]:
    small, first = {}, {}
    for count, form in ((10_000, "npz"), (10_000, "parquet"), (10_000, "csv"), (100_000, "npz"), (100_000, "parquet")):
        ship = workloads.spectral_ship(scratch / "ship", count, form)
        seconds, memory, damage = _check(ship)
        shutil.rmtree(ship)
        same = len(damage) == count and np.allclose(damage, first.setdefault(count, damage), rtol=1e-6)
        require(same, f"{form} gives other damages")
        limit, room = (20 if form == "csv" else 10, 2) if count == 10_000 else (12 * small[form], 4)
        small.setdefault(form, seconds)
        yield Figure(
            f"`check --formats csv,json`, {count:,} details, {'dense .npz' if form == 'npz' else 'long .' + form}",
            f"{seconds:.1f} s, {memory:.2f} GB"
            + (f": {seconds / small[form]:.1f} × the time" if count > 10_000 else ""),
            f"{limit} s, 2 GB" if count == 10_000 else "12 × the time, 4 GB",
            seconds <= limit and memory <= room,
            "" if form == "npz" else "Same damages",
        )


def pdf(scratch: Path) -> Iterator[Figure]:
    for count in (10, 10_000, 100_000):
        ship = workloads.spectral_ship(scratch / "ship", count, "npz")
        seconds = _check(ship, "pdf,json")[0] - _check(ship, "json")[0]
        shutil.rmtree(ship)
        yield Figure(f"What the PDF adds to a check of {count:,} details", f"{seconds:.1f} s", "20 s", seconds <= 20)


def time_domain(scratch: Path) -> Iterator[Figure]:
    memories = {}
    for runs in (10, 100):
        ship = workloads.time_domain_ship(scratch / "ship", runs)
        seconds, memories[runs], damage = _check(ship)
        shutil.rmtree(ship)
        require(len(damage) == 20 and bool((damage > 0).all()), "some detail has no damage")
    yield Figure(
        "SPR2: 100 runs of 3 h at 40 Hz, 20 details, .npy",
        f"{seconds:.1f} s, {memories[100]:.2f} GB; {memories[10]:.2f} GB for 10 runs",
        "30 s; memory independent of the runs",
        seconds <= 30 and memories[100] <= 1.25 * memories[10],
    )


def start_up(scratch: Path) -> Iterator[Figure]:
    seconds = min(whole_process("--help")[0] for _ in range(5))
    yield Figure("`--help`", f"{seconds:.2f} s", "0.3 s", seconds <= 0.3)
    ship = copy_example("irs-sfa", scratch / "ship").parent
    seconds = min(_check(ship)[0] for _ in range(3))
    yield Figure("`check --formats csv,json` of the example `irs-sfa`", f"{seconds:.2f} s", "2 s", seconds <= 2)
