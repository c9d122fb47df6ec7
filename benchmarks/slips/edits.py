"""Edits of loads, stresses and conditions, whichever way a rule set takes them."""

import math
import re
from collections.abc import Callable
from pathlib import Path

import numpy as np

from .ship import Only, Row, Ship, every_row, headers_of

ROOT = Path(__file__).parents[2]
GRAVITY, KNOT = 9.81, 1852 / 3600
LOAD_FILES = r"moment|pressure"
RESPONSE_FILES = rf"{LOAD_FILES}|raos"
RESPONSE = "amplitude|real|imag"
RANGES = r"\w+_range(_\d)?"
FREQUENCY, HEADING = "frequency [rad/s]", "heading [deg]"
LOADS = {
    # The file or stress factor of each load, and its column among stress ranges.
    "vertical": ("vertical_moment|rigid_moment", "vertical_range"),
    "horizontal": ("horizontal_moment", "horizontal_range"),
    "torsion": ("torsional_moment", "torsional_range"),
    "pressure": ("side_pressure", r"external_range(_\d)?"),
}


def scale_ranges(ship: Ship, factor: float, only: Only = every_row) -> None:
    """Scale stresses that are given as ranges, or as the two stresses of a design wave. The mean stays."""
    ship.set_cells("", RANGES, factor, only)
    for row in ship.rows("load_cases", only):
        headers = headers_of(row, r"stress_\d")
        mean = sum(float(row[header]) for header in headers) / 2
        row |= {header: f"{mean + (float(row[header]) - mean) * factor:.9g}" for header in headers}


def scale_stress(ship: Ship, factor: float, only: Only = every_row) -> None:
    """Scale the wave stress that the structural model gives, and leave the loads alone."""
    ship.set_cells("stress_factors", r"\w+_(moment|pressure)", factor, only)
    ship.set_cells("raos", RESPONSE, factor, only)
    scale_ranges(ship, factor, only)


def scale_loads(ship: Ship, factor: float) -> None:
    """Scale every wave load. Where only stresses are submitted, they follow."""
    ship.set_cells(RESPONSE_FILES, RESPONSE, factor)
    scale_ranges(ship, factor)
    set_series(ship, lambda _, load: load * factor)


def scale_load(ship: Ship, load: str, factor: float) -> None:
    files, ranges = LOADS[load]
    ship.set_cells(files, RESPONSE, factor)
    ship.set_cells("", ranges, factor)
    if load == "vertical":
        set_series(ship, lambda _, moment: moment * factor)


def leave_out_load(ship: Ship, load: str) -> None:
    """Remove a load with its stress factors. A stress range, which must be given, becomes zero."""
    name, ranges = LOADS[load]
    for mapping in (mapping for mapping in ship.mappings() if "loads" in mapping):
        mapping["loads"] = [entry for entry in mapping["loads"] if not re.fullmatch(name, entry["id"])]
    ship.drop_columns("stress_factors", name)
    ship.set_cells("", ranges, 0)


def exchange_columns(ship: Ship, files: str, first: str, second: str, only: Only = every_row) -> None:
    for row in ship.rows(files, only):
        for left, right in zip(headers_of(row, first), headers_of(row, second), strict=False):
            row[left], row[right] = row[right], row[left]


def set_series(ship: Ship, change: Callable[[np.ndarray, np.ndarray], np.ndarray]) -> None:
    """Replace the load of each run by a function of its times and its load."""
    for name, values in ship.series.items():
        ship.series[name] = np.column_stack([values[:, 0], change(values[:, 0], values[:, 1])]).astype(values.dtype)


def speed_of(ship: Ship) -> float:
    return float(str(ship.assessment.get("speed", "0")).split()[0]) * KNOT


def encounter_frequency(ship: Ship, row: Row) -> float:
    omega = float(row[FREQUENCY])
    return abs(omega - omega**2 * speed_of(ship) * math.cos(math.radians(float(row[HEADING]))) / GRAVITY)


def scale_vibration(ship: Ship, factor: float) -> None:
    """Scale the elastic response, which is what lies above 0.7 to 0.9 of the lowest natural frequency."""
    if not ship.has("natural_frequency"):
        return
    natural = min(float(condition["natural_frequency"].split()[0]) for condition in ship.conditions)

    def gain(hertz: np.ndarray | float) -> np.ndarray:
        return np.interp(hertz, [0.7 * natural, 0.9 * natural], [1, factor])

    set_series(
        ship, lambda time, load: np.fft.irfft(np.fft.rfft(load) * gain(np.fft.rfftfreq(len(time), time[1] - time[0])))
    )
    for row in ship.rows("loads/"):
        kept = float(gain(encounter_frequency(ship, row) / math.tau))
        row |= {header: f"{float(row[header]) * kept:.9g}" for header in headers_of(row, RESPONSE)}


def drop_headings(ship: Ship, which: Callable[[float], bool]) -> None:
    """Remove headings, each given as its angle from following seas: 0 to 180 degrees."""
    ship.drop_rows(RESPONSE_FILES, lambda row: which(180 - abs(180 - float(row[HEADING]))))


def drop_phases(ship: Ship) -> None:
    ship.drop_columns(LOAD_FILES, "phase")
    for row in ship.rows(LOAD_FILES):
        for real, imag in zip(headers_of(row, "real"), headers_of(row, "imag"), strict=True):
            row |= {real: f"{math.hypot(float(row[real]), float(row[imag])):.9g}", imag: "0"}


def leave_out_condition(ship: Ship, name: str) -> None:
    """Remove a loading condition, and give its time to the other."""
    if len(ship.conditions) == 2:
        if ship.has("fraction"):
            ship.set_keys("fraction", f"{sum(condition['fraction'] for condition in ship.conditions):g}")
        ship.data["loading_conditions"] = [condition for condition in ship.conditions if condition["id"] != name]
        ship.drop_rows("", lambda row: row.get("condition") == name)


def copy_condition(ship: Ship, source: str, target: str) -> None:
    """Put one condition's responses and stresses in the place of the other's."""
    for name, rows in ship.tables.items():
        copies = [row | {"condition": target} for row in rows if row.get("condition") == source]
        if copies and "stress_factors" not in name:
            ship.tables[name] = [row for row in rows if row["condition"] != target] + copies


def exchange_conditions(ship: Ship) -> None:
    for row in ship.rows(only=lambda row: row.get("condition") in ("full", "ballast")):
        row["condition"] = "full" if row["condition"] == "ballast" else "ballast"


def share_time(ship: Ship, full_load: float) -> None:
    if len(ship.conditions) == 2 and ship.has("fraction"):
        total = sum(condition["fraction"] for condition in ship.conditions)
        for condition, share in zip(ship.conditions, (full_load, 1 - full_load), strict=True):
            condition["fraction"] = round(total * share, 6)


def use_own_scatter(ship: Ship, height: float = 1, period: float = 1, highest: float = math.inf) -> None:
    """Submit the North Atlantic diagram as a file, with its heights and periods scaled and its highest seas cut off."""
    if not ship.has("speed"):
        return
    text = (ROOT / "rulebook/common/scatter/iacs-rec34-rev1.csv").read_text(encoding="utf-8")
    (_, *periods), *lines = (line.split(",") for line in text.splitlines() if not line.startswith("#"))
    ship.tables["sea.csv"] = [
        {"hs [m]": f"{float(hs) * height:.6g}", "tz [s]": f"{float(tz) * period:.6g}", "count": count}
        for hs, *counts in lines
        for tz, count in zip(periods, counts, strict=True)
        if float(hs) <= highest and float(count or 0)
    ]
    ship.data["environment"]["scatter"] = "sea.csv"


def level_ratio(ship: Ship, probability: float, stated: float) -> float:
    """Return the Weibull range at one probability of exceedance over that at another."""
    return (math.log(probability) / math.log(stated)) ** (1 / float(ship.assessment.get("weibull_shape", 1)))
