"""A synthetic stress transfer function at a hopper knuckle: a smooth shape of a plausible size, not an analysis."""

from pathlib import Path

import numpy as np

FREQUENCIES = np.linspace(0.1, 1.8, 18)
PEAKS = {"full": 7.0, "ballast": 5.5}
"""MPa per metre of wave amplitude."""


def generate(folder: Path) -> None:
    lines = ["detail,condition,heading [deg],frequency [rad/s],amplitude [MPa/m]"]
    for condition, peak in PEAKS.items():
        for heading in range(0, 360, 30):
            beam = np.sin(np.radians(heading))
            tuning = (FREQUENCIES / (0.48 + 0.2 * beam**2)) ** 2
            shape = 2 * tuning**2 / (1 + tuning**4) * np.exp(-((FREQUENCIES / 1.5) ** 4))
            rows = zip(FREQUENCIES, peak * (0.75 + 0.25 * beam) * shape, strict=True)
            lines += [f"HOPPER,{condition},{heading},{omega:.1f},{size:.4f}" for omega, size in rows]
    (folder / "raos.csv").write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")
