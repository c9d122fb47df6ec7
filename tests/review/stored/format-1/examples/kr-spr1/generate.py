"""Synthetic hull girder loads of an elastic container ship: a wave-frequency hump, times the response of one mode."""

from pathlib import Path

import numpy as np

LENGTH, SPEED, GRAVITY, DAMPING = 350.0, 15 * 1852 / 3600, 9.81, 0.02
SECTIONS = (50, 175, 300)
LOADS = {
    # Peak (GN·m per metre of wave) and modal share at each section; then the mode's frequency (Hz).
    "vertical_moment": ((0.22, 0.70, 0.20), (0.7, 1.0, 1.8), 0.48),
    "horizontal_moment": ((0.10, 0.32, 0.10), (0.4, 0.6, 0.4), 0.60),
    "torsional_moment": ((0.07, 0.05, 0.045), (1.0, 0.6, 0.9), 0.38),
}


def _load(name: str, section: int, heading: float, omega: np.ndarray) -> np.ndarray:
    peaks, shares, hertz = LOADS[name]
    along, across = np.cos(heading), np.sin(heading)
    waves_on_hull = omega**2 / GRAVITY * LENGTH / (2 * np.pi) * np.hypot(along, 0.45 * across)
    hump = 2.6 * waves_on_hull**2 / (1 + 1.6 * waves_on_hull**3.2) + 0.05 * np.tanh(waves_on_hull) ** 4
    size = 0.25 + 0.75 * along**2 if name == "vertical_moment" else across * (0.5 + abs(along))
    tuning = np.abs(omega - omega**2 * SPEED * along / GRAVITY) / (2 * np.pi * hertz)
    mode = 1 + shares[section] * tuning**2 / (1 - tuning**2 + 2j * DAMPING * tuning)
    lag = 0.4 * along * np.arctan(waves_on_hull) * (section - 1) + 0.9 * list(LOADS).index(name)
    return peaks[section] * size * hump * mode * np.exp(1j * lag)


def generate(folder: Path) -> None:
    (folder / "loads").mkdir(exist_ok=True)
    omega = np.arange(0.1, 3.01, 0.02)
    for name in LOADS:
        for section, x in enumerate(SECTIONS):
            lines = ["condition,heading [deg],frequency [rad/s],real [GNm/m],imag [GNm/m]"]
            for heading in range(0, 181, 30):
                values = _load(name, section, np.radians(heading), omega).round(7) + 0.0
                lines += [
                    f"design,{heading},{one:.2f},{value.real:.7f},{value.imag:.7f}"
                    for one, value in zip(omega, values, strict=True)
                ]
            (folder / "loads" / f"{name}_{x}.csv").write_bytes(("\n".join(lines) + "\n").encode())
