"""The ships: one that just fails for each rule set and method, and the honest ones."""

import tempfile
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from hullrule.starter.examples import copy_example

from . import edits
from .ship import Ship

COMPUTED_SHIPS = edits.ROOT / "tests/editions/second_opinion/ships"
PANEL_OVER_STRIP = {"aframax": (0.91, 0.77), "capesize": (0.90, 0.79), "s175": (0.87, 0.85), "lng": (0.83, 0.79)}
"""The vertical moment by a 3-D panel program (Capytaine) over that by strip theory, in full load and in ballast."""
DESIGN_LIFE = 25
JUST_FAILING = (0.7, 0.9)
"""The shortest life of a ship that just fails, over its design life."""


def example(name: str) -> Ship:
    with tempfile.TemporaryDirectory() as folder:
        copy_example(name, Path(folder) / name)
        return Ship.read(Path(folder) / name)


def computed_ship(name: str, *, by_panels: bool = False, with_section: bool = False) -> Ship:
    """Return a ship whose loads a strip program computed, perhaps at the level of a panel program."""
    ship = Ship.read(COMPUTED_SHIPS / name)
    particulars = ship.tables.pop("particulars.csv")
    for condition, factor in zip(("full", "ballast"), PANEL_OVER_STRIP[name], strict=True) if by_panels else ():
        ship.set_cells("vertical_moment", "amplitude", factor, lambda row, of=condition: row["condition"] == of)
    if with_section:
        stated = {row["key"]: f"{row['value']} {row['unit']}".strip() for row in particulars}
        keys = ("block_coefficient", "vertical_inertia", "horizontal_inertia", "neutral_axis")
        ship.data["ship"] |= {key: stated[key] for key in keys}
    return ship


def _alone(ship: Ship, assessment: str) -> Ship:
    ship.data["assessments"] = {assessment: ship.data["assessments"][assessment]}
    return ship


def _lighter(ship: Ship, factor: float) -> Ship:
    """Raise every stress, as lighter scantlings would, with the damage that the designer states for the rigid ship."""
    edits.scale_stress(ship, factor)
    ship.set_cells("details", "rigid_damage", factor**3.5)
    return ship


def _with_fewer_runs(ship: Ship) -> Ship:
    """Keep the six chief sea states of each condition, since counting cycles takes most of the time."""
    runs = [[run for run in ship.rows("runs") if run["condition"] == of["id"]][:6] for of in ship.conditions]
    ship.tables["runs.csv"] = [run for of_condition in runs for run in of_condition]
    ship.series = {run["file"]: ship.series[run["file"]] for run in ship.rows("runs")}
    ship.assessment["cumulative_contribution"] = 0.15
    return ship


def _irs() -> Ship:
    return _lighter(computed_ship("aframax"), 1.13)


def _kr_linear() -> Ship:
    ship = example("kr-spr1")
    ship.assessment["method"] = "direct"
    ship.drop_columns("details", "rigid_damage")
    return _lighter(ship, 1.08)


def _kr_nonlinear() -> Ship:
    ship = _with_fewer_runs(example("kr-spr2"))
    ship.drop_details({"DB1"})
    return _lighter(ship, 1.13)


def _ccs_design_wave() -> Ship:
    ship = _alone(example("ccs-ffm"), "design-wave")
    ship.drop_details({"HOPPER"})
    ship.assessment["critical_locations"].remove("hopper knuckle")
    return _lighter(ship, 1.17)


def _ccs_spectral() -> Ship:
    ship = _alone(example("ccs-ffm"), "spectral")
    ship.drop_details({"DECK", "BOTTOM", "OPENING"})
    (hopper,) = ship.assessment["details"]
    cells = {key: str(value).rpartition(" ") if str(value)[0].isdigit() else None for key, value in hopper.items()}
    row = {f"{key} [{cell[2]}]" if cell else key: cell[0] if cell else hopper[key] for key, cell in cells.items()}
    ship.tables["details.csv"] = [row]
    ship.assessment.update(details="details.csv", critical_locations=["hopper knuckle"])
    return _lighter(ship, 1.28)


def _csr_ot() -> Ship:
    ship = _alone(example("csr-ot"), "csr-ot")
    ship.tables = ship.named_tables()
    for condition in ship.conditions:
        del condition["hydrostatic_deviation"], condition["bending_moment_deviation"]
    return _lighter(ship, 1.045)


def _csr() -> Ship:
    """Set the frames further apart."""
    ship = example("csr-tanker")
    ship.set_cells("details", "span", 1.35)
    return ship


def with_failing(ship: Ship, lives: dict[str, float]) -> Ship:
    """Mark the rows of the details that fall short. One row may stand for a connection on each stiffener of a plate."""
    short = [detail for detail, life in lives.items() if life < DESIGN_LIFE]
    ids = {row["id"] for row in ship.rows("details")}
    return replace(ship, failing=frozenset(max(filter(detail.startswith, ids), key=len) for detail in short))


FAILING_SHIPS: dict[str, Callable[[], Ship]] = {
    "irs-sfa": _irs,
    "kr-spr1": _kr_linear,
    "kr-spr2": _kr_nonlinear,
    "ccs-ffm/design-wave": _ccs_design_wave,
    "ccs-ffm/spectral": _ccs_spectral,
    "csr-ot": _csr_ot,
    "csr": _csr,
}
EXAMPLES = (
    "irs-sfa",
    "kr-spr1",
    "kr-spr2",
    "ccs-ffm",
    "ccs-ffm-in-service",
    "csr-ot",
    "csr-tanker",
    "csr-bulk-carrier",
)
HONEST_SHIPS: dict[str, Callable[[], Ship]] = {
    **{name: partial(example, name) for name in EXAMPLES},
    **{name: partial(computed_ship, name) for name in PANEL_OVER_STRIP},
    **{f"{name}, 3-D": partial(computed_ship, name, by_panels=True, with_section=True) for name in PANEL_OVER_STRIP},
}
