"""Synthetic load transfer functions of a 240 m tanker: smooth shapes, and not a seakeeping analysis.

Their long-term levels are those that such analyses give for a ship of this size: see docs/second-opinion.md.
"""

from pathlib import Path

import numpy as np

LENGTH, GRAVITY = 240.0, 9.81
FREQUENCIES = np.linspace(0.1, 2.0, 39)
CONDITIONS = {"full": (1.0, 2.0), "ballast": (0.88, 0.0)}
"""The scale of the hull girder loads, and the depth (m) of the side longitudinal; 0 is above the waterline."""


def _girder(heading: float, peak: float, best_ratio: float) -> np.ndarray:
    """Largest where the wave, measured along the ship, is `best_ratio` ship lengths long."""
    waves = FREQUENCIES**2 / GRAVITY * LENGTH * max(abs(np.cos(heading)), 0.3) / (2 * np.pi) * best_ratio
    return peak * 2 * waves**2 / (1 + waves**4) * np.exp(-((FREQUENCIES / 1.5) ** 4)) * np.exp(-1j * np.arctan(waves))


def _loads(heading: float, scale: float, depth: float) -> dict[str, np.ndarray]:
    exposed = (1 + 0.45 * np.sin(heading)) * (1.0 if depth else 0.35)
    relative_motion = FREQUENCIES**4 / (0.5**4 + FREQUENCIES**4) * np.exp(-((FREQUENCIES / 1.3) ** 4))
    return {
        "vertical_moment": _girder(heading, 640 * scale * (0.35 + 0.65 * abs(np.cos(heading))), 1.0),
        "horizontal_moment": 1j * _girder(heading, 475 * scale * np.sin(heading), 0.8),
        "side_pressure": 20.1
        * exposed
        * relative_motion
        * np.exp(-(FREQUENCIES**2) / GRAVITY * depth + 0.8j * FREQUENCIES),
    }


def generate(folder: Path) -> None:
    for name, unit, last in (
        ("vertical_moment", "MN*m", 180),
        ("horizontal_moment", "MN*m", 180),
        ("side_pressure", "kPa", 330),
    ):
        lines = [f"condition,heading [deg],frequency [rad/s],amplitude [{unit}/m],phase [deg]"]
        for condition, (scale, depth) in CONDITIONS.items():
            for heading in range(0, last + 1, 30):
                values = _loads(np.radians(heading), scale, depth)[name]
                rows = zip(FREQUENCIES, np.abs(values), np.degrees(np.angle(values.round(9))), strict=True)
                lines += [f"{condition},{heading},{omega:.2f},{size:.4f},{phase:.2f}" for omega, size, phase in rows]
        (folder / f"{name}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")
