"""Synthetic submissions of any size."""

import json
from pathlib import Path

import numpy as np
import polars as pl
import yaml

from hullrule.starter.examples import copy_example

HEADINGS = np.arange(0.0, 360, 30)
FREQUENCIES = np.linspace(0.1, 2.0, 40)
CONDITIONS = ("full", "ballast")
CONVENTIONS = {"head_sea": "180 deg", "basis": "amplitude_per_amplitude"}


def amplitudes(count: int) -> np.ndarray:
    """In MPa/m, by detail, condition, heading and frequency: one smooth peak each. About a fifth of the details fail."""
    random = np.random.default_rng(7)
    height, peak, turn = (random.uniform(*ends, (count, 2, 1, 1)) for ends in ((4, 14), (0.45, 0.75), (0, np.pi)))
    by_heading = 0.7 + 0.3 * np.cos(np.radians(HEADINGS)[:, None] - turn) ** 2
    return (height * by_heading * np.exp(-((np.log(FREQUENCIES / peak) / 0.4) ** 2))).round(4)


def _example(name: str, folder: Path) -> dict:
    return yaml.load(copy_example(name, folder).read_text(encoding="utf-8"), Loader=yaml.BaseLoader)


def _store(data: dict, folder: Path) -> Path:
    (folder / "submission.yaml").write_text(yaml.safe_dump(data, sort_keys=False), encoding="utf-8")
    return folder


def spectral_ship(folder: Path, count: int, form: str) -> Path:
    """A complete IRS submission, whose transfer functions are `npz`, long `parquet` or long `csv`."""
    data, values = _example("irs-sfa", folder), amplitudes(count)
    ids = [f"E{number:06d}" for number in range(count)]
    details = {"id": ids, "location": "shell", "net_thickness [mm]": 20, "yield_strength [MPa]": 315}
    pl.DataFrame(details | {"stress_type": "hot_spot", "exposure": "air"}).write_csv(folder / "details.csv")
    axes = {
        "detail": ids,
        "condition": CONDITIONS,
        "heading [deg]": HEADINGS,
        "frequency [rad/s]": FREQUENCIES.round(5),
    }
    file = folder / f"responses.{form}"
    if form == "npz":
        np.savez(file, **axes, **{"amplitude [MPa/m]": values})
    else:
        row = pl.int_range(pl.len())
        steps = [int(np.prod(values.shape[at + 1 :])) for at in range(4)]
        table = pl.LazyFrame({"amplitude [MPa/m]": values.ravel()}).select(
            *(
                pl.lit(pl.Series(name, axis)).gather(row // step % len(axis))
                for (name, axis), step in zip(axes.items(), steps, strict=True)
            ),
            "amplitude [MPa/m]",
        )
        table.sink_csv(file) if form == "csv" else table.sink_parquet(file)
    data["assessments"]["irs-sfa"] |= {
        "transfer_functions": {"file": file.name, **CONVENTIONS},
        "critical_locations": ["shell"],
    }
    return _store(data, folder)


def springing_series(samples: int, seed: int, channels: int = 1) -> np.ndarray:
    """At 40 Hz, in MPa: a wave-frequency response, a hull vibration near 0.45 Hz, and a little of everything above."""
    random, hertz = np.random.default_rng(seed), np.fft.rfftfreq(samples, 0.025)
    shape = np.exp(-(((hertz - 0.1) / 0.03) ** 2)) + 0.5 * np.exp(-(((hertz - 0.45) / 0.02) ** 2)) + 0.002 * (hertz < 3)
    series = np.fft.irfft(shape * np.exp(2j * np.pi * random.random((channels, len(hertz)))), samples)
    return 15 * series / series.std()


def time_domain_ship(folder: Path, runs: int, count: int = 20) -> Path:
    """A KR SPR2 submission by the direct method, with `runs` series of just over 3 h in NumPy files."""
    data = _example("kr-spr2", folder)
    ids = [f"HC{number}" for number in range(count)]
    details = {
        "id": ids,
        "thickness [mm]": 30,
        "thickness_exponent": 0.25,
        "sn_curve": "D",
        "exposure": "coated_ballast_tank",
    }
    pl.DataFrame(details).write_csv(folder / "details.csv")
    axes = {"detail": ids, "condition": CONDITIONS, "heading [deg]": HEADINGS, "frequency [rad/s]": FREQUENCIES}
    np.savez(folder / "rigid.npz", **axes, **{"amplitude [MPa/m]": amplitudes(count)})
    states = [
        (name, hs, tz, at) for at in HEADINGS for tz in (7.5, 8.5, 9.5) for hs in (4.5, 5.5) for name in CONDITIONS
    ]
    lines, samples = ["condition,hs [m],tz [s],heading [deg],file"], 432_040
    for number, state in enumerate(states[:runs]):
        series = np.empty(samples, dtype=[("time [s]", "f8"), *((f"{one} [MPa]", "f4") for one in ids)])
        series["time [s]"] = np.arange(samples) * 0.025
        for one, channel in zip(ids, springing_series(samples, number, count), strict=True):
            series[f"{one} [MPa]"] = channel
        np.save(folder / f"run{number}.npy", series)
        lines.append(",".join(map(str, (*state, f"run{number}.npy"))))
    (folder / "runs.csv").write_text("\n".join(lines), encoding="utf-8")
    data["assessments"]["kr-spr2"] = {
        "method": "direct",
        "speed": "10 kn",
        "cumulative_contribution": "0.5",
        "long_crested": "no",
        "rigid_transfer_functions": {"file": "rigid.npz", **CONVENTIONS},
        "time_series": {"file": "runs.csv", "head_sea": "180 deg"},
    }
    return _store(data, folder)


def through_crack(folder: Path, largest_range: float, cycles: float) -> Path:
    """A CCS submission that a plain Paris program can follow: a wide plate, no threshold, and R = −1 in every cycle."""
    half = largest_range / 2
    crack = {"detail": "A", "type": "through", "a": "10 mm", "plate_width": "40 m", "bending_ratio": 0}
    applied = {"method": "equivalent_design_wave", "exceedance": 1e-8, "total_cycles": cycles, "weibull_shape": 1}
    applied |= {
        "threshold": "0 MPa*m^0.5",
        "inspection_guidance": "no",
        "cracks": [crack | {"toughness": "100 MPa*m^0.5"}],
    }
    applied["load_cases"] = [{"detail": "A", "condition": "all", "stress_1": f"{half} MPa", "stress_2": f"{-half} MPa"}]
    data = {
        "format": 1,
        "ship": {"name": "Benchmark", "design_life": "25 year"},
        "loading_conditions": [{"id": "all", "fraction": 1}],
        "details": [{"id": "A", "thickness": "20 mm", "yield_strength": "355 MPa", "tensile_strength": "490 MPa"}],
        "assessments": {"ccs-ffm": applied},
    }
    folder.mkdir()
    (folder / "submission.yaml").write_text(json.dumps(data), encoding="utf-8")
    return folder
