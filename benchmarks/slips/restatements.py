"""Other ways to submit the same ship. None may block it or change a life."""

import math

from . import edits
from .catalogue import FOOT, KSI, Edit
from .edits import LOAD_FILES, RESPONSE, RESPONSE_FILES
from .ship import Ship


def _convert(ship: Ship, old: str, new: str, factor: float) -> None:
    """Give in the unit `new` every column whose unit is `old`."""
    for name, rows in ship.tables.items():
        for header in [header for row in rows[:1] for header in row if header.endswith(f"[{old}]")]:
            ship.set_cells(f"^{name}$", header.partition(" [")[0], factor)
    ship.set_headers("", rf"\[{old.replace('*', '[*]')}\]", f"[{new}]")


def other_units(ship: Ship) -> None:
    _convert(ship, "MN*m/m", "t*m/m", 1000 / 9.80665)
    _convert(ship, "GNm/m", "kNm/m", 1e6)
    _convert(ship, "kPa/m", "Pa/m", 1000)
    _convert(ship, "MPa/m", "ksi/m", 1 / KSI)
    _convert(ship, "MPa", "N/mm2", 1)
    _convert(ship, "mm", "cm", 0.1)
    _convert(ship, "rad/s", "Hz", 1 / math.tau)
    particulars = ship.data["ship"]
    for key in {"length", "breadth", "depth"} & particulars.keys():
        particulars[key] = f"{float(particulars[key].split()[0]) / FOOT:.12g} ft"


def other_order(ship: Ship) -> None:
    """Reverse the rows and the columns of every table, and the conditions."""
    ship.tables = {name: [dict(reversed(row.items())) for row in reversed(rows)] for name, rows in ship.tables.items()}
    ship.conditions.reverse()


def other_conventions(ship: Ship) -> None:
    """Give periods, ranges per wave amplitude, phases that lag, and 0° as head sea."""
    ship.set_cells(RESPONSE_FILES, "frequency", lambda omega: math.tau / omega)
    ship.set_headers(RESPONSE_FILES, r"frequency \[rad/s\]", "period [s]")
    ship.set_cells(RESPONSE_FILES, RESPONSE, 2)
    ship.set_cells(LOAD_FILES, "phase|imag", -1)
    ship.set_cells(f"{RESPONSE_FILES}|runs", "heading", lambda heading: (heading + 180) % 360)
    ship.set_keys("head_sea", "0 deg")
    for source in [mapping for mapping in ship.mappings() if "head_sea" in mapping and "basis" in mapping]:
        source |= {"basis": "range_per_amplitude"} | ({"phases": "lag"} if "loads" in source else {})


def other_probability(ship: Ship) -> None:
    if ship.has("exceedance"):
        edits.scale_ranges(ship, edits.level_ratio(ship, 1e-4, float(ship.assessment["exceedance"])))
        ship.set_keys("exceedance", "1e-4")


RESTATEMENTS: dict[str, Edit] = {
    "other units": other_units,
    "other order": other_order,
    "other conventions": other_conventions,
    "another probability": other_probability,
}
