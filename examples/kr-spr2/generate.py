"""A synthetic midship bending moment: its rigid transfer function, and a little over 3 h of it for each row of runs.csv."""

import csv
from pathlib import Path

import numpy as np

LENGTH, SPEED, GRAVITY, DAMPING = 330.0, 10 * 1852 / 3600, 9.81, 0.015
CONDITIONS = {"full": (1.72, 0.45, 0.2), "ballast": (1.52, 0.52, 0.35)}
"""Peak moment (GN·m per metre of wave), natural frequency (Hz), and the size of a slam beside the wave's own moment."""
STEP, SAMPLES = 5 / 32, 70_000


def _rigid(peak: float, heading: float, omega: np.ndarray) -> np.ndarray:
    waves_on_hull = omega**2 / GRAVITY * LENGTH / (2 * np.pi) * np.hypot(np.cos(heading), 0.45 * np.sin(heading))
    return peak * (0.25 + 0.75 * np.cos(heading) ** 2) * 2.6 * waves_on_hull**2 / (1 + 1.6 * waves_on_hull**3.4)


def _history(condition: str, hs: float, tz: float, random: np.random.Generator) -> np.ndarray:
    peak, hertz, slam = CONDITIONS[condition]
    met = 2 * np.pi * np.fft.rfftfreq(SAMPLES, STEP)[1:]
    omega = (np.sqrt(1 + 4 * met * SPEED / GRAVITY) - 1) * GRAVITY / (2 * SPEED)
    shape = (2 * np.pi / tz) ** 4 / np.pi
    energy = hs**2 / 4 * shape * omega**-5 * np.exp(-shape * omega**-4) * np.gradient(omega)
    rigid = _rigid(peak, np.pi, omega) * np.sqrt(2 * energy) * np.exp(2j * np.pi * random.random(len(met)))
    tuning = met / (2 * np.pi * hertz)
    mode = 1 / (1 - tuning**2 + 2j * DAMPING * tuning)
    wave = np.fft.irfft(np.append(0, rigid)) * SAMPLES / 2
    # The bow slams at the deepest sagging troughs, and each blow rings the hull.
    troughs = (wave < np.roll(wave, 1)) & (wave < np.roll(wave, -1)) & (wave < -1.8 * wave.std())
    blows = np.fft.rfft(troughs * wave * slam / (2 * np.pi * hertz * STEP))[1:]
    return np.fft.irfft(np.append(0, (rigid * SAMPLES / 2 + blows) * mode))


def generate(folder: Path) -> None:
    omega = np.arange(0.1, 2.41, 0.04)
    lines = ["condition,heading [deg],frequency [rad/s],amplitude [GNm/m]"]
    for condition, (peak, _, _) in CONDITIONS.items():
        for heading in range(0, 181, 30):
            values = _rigid(peak, np.radians(heading), omega)
            lines += [f"{condition},{heading},{one:.2f},{value:.6f}" for one, value in zip(omega, values, strict=True)]
    (folder / "rigid_moment.csv").write_bytes(("\n".join(lines) + "\n").encode())
    (folder / "series").mkdir(exist_ok=True)
    random = np.random.default_rng(2020)
    for run in csv.DictReader((folder / "runs.csv").read_text(encoding="utf-8").splitlines()):
        moment = _history(run["condition"], float(run["hs [m]"]), float(run["tz [s]"]), random)
        np.save(folder / run["file"], np.column_stack([np.arange(SAMPLES) * STEP, moment]).astype(np.float32))
