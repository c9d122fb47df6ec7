"""Find the place of a load, and take its reference from the rulebook's values."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from hullrule.numerics.arrays import Floats
from hullrule.submission.responses import kinds
from hullrule.submission.responses.model import LoadIdentity
from hullrule.units import parse_unit

GIRDER_UNITS = {
    "vertical_moment": "MN*m",
    "horizontal_moment": "MN*m",
    "torsional_moment": "MN*m",
    "vertical_shear": "MN",
    "horizontal_shear": "MN",
}
"""The kinds of hull girder load that have a reference."""
_SIDE = re.compile(r"(?<![a-z])(side|waterline)")
_INTERNAL = re.compile(r"tank|cargo|(?<![a-z])(int|inner|ballast|hold)")


@dataclass(frozen=True)
class Reference:
    role: str
    """Its row in the rulebook's table of limits."""
    amplitude: float
    """In the SI unit of the load as submitted."""
    position: float
    """In ship lengths from the aft end."""
    place: str
    unit: str


@dataclass(frozen=True)
class Hull:
    """The rulebook's references, in SI units. An array is by loading condition, or by detail; NaN is not given."""

    length: float
    breadth: float
    draughts: Floats
    girder_loads: Mapping[str, Floats]
    pressures: Floats
    water_weight: float
    side_depth: float
    detail_positions: Floats
    """By axis (x, y, z) and detail."""
    distribution: Callable[..., Any]
    pressure_shape: Callable[..., Any]
    is_near_waterline: Callable[..., Any]

    def reference(self, load: LoadIdentity, condition: int, factors: Floats) -> Reference | str:
        """Return the load's reference, or why it has none. `factors` holds its stress factor for each detail."""
        if load.kind in GIRDER_UNITS:
            return self._girder_reference(load, condition, factors)
        if load.kind == "pressure":
            return self._pressure_reference(load, condition, factors)
        if load.kind == kinds.UNKNOWN:
            return "its kind is not known; state its 'kind'"
        return f"its kind ({load.kind.replace('_', ' ')}) has no reference"

    def _section(self, load: LoadIdentity, factors: Floats) -> tuple[float, str]:
        if load.x is not None:
            return load.x / self.length, f"x = {load.x:.4g} m"
        along = self.detail_positions[0, factors != 0]
        if np.isnan(along).all():
            return 0.5, "no x given: taken amidships"
        x = along[np.nanargmin(np.abs(along - self.length / 2))]
        return x / self.length, f"x = {x:.4g} m, from its details"

    def _girder_reference(self, load: LoadIdentity, condition: int, factors: Floats) -> Reference | str:
        position, place = self._section(load, factors)
        if np.isnan(amidships := self.girder_loads[load.kind][condition]):
            return "the draught is not given"
        if not (share := float(self.distribution(load.kind, position))) > 0:
            return "the references do not hold at the ends of the ship"
        return Reference(load.kind, amidships * share, position, place, GIRDER_UNITS[load.kind])

    def _pressure_reference(self, load: LoadIdentity, condition: int, factors: Floats) -> Reference | str:
        draught, name = self.draughts[condition], load.id.lower()
        if np.isnan(self.pressures[condition]):
            return "the draught is not given"
        position, _ = self._section(load, factors)
        depth = load.depth if load.z is None else draught - load.z
        is_internal, is_side = bool(_INTERNAL.search(name)), bool(_SIDE.search(name))
        if depth is not None and depth <= 0 and not is_internal:
            return "it acts at or above the waterline"
        if depth is None or is_internal:
            across, depth = 1.0, self.side_depth
            role = "other_pressure" if is_internal else "side_pressure" if is_side else "sea_pressure"
            place = "in a tank: compared with the side" if is_internal else "no z given: compared with the side"
            if role == "side_pressure" and self._drives_waterline_detail(draught, factors):
                role, place = "waterline_pressure", "near the waterline, from its details"
        else:
            across = float(is_side) if load.y is None else 2 * abs(load.y) / self.breadth
            role = "waterline_pressure" if self.is_near_waterline(position, across, depth) else "hull_pressure"
            place = f"y = {across * self.breadth / 2:.3g} m, {depth:.3g} m below the waterline"
        amplitude = self.pressures[condition] * float(self.pressure_shape(across, 1 - depth / draught))
        if load.dimension == parse_unit("m").dimension:
            return Reference(role, amplitude / self.water_weight, position, place, "m")
        return Reference(role, amplitude, position, place, "kPa")

    def _drives_waterline_detail(self, draught: float, factors: Floats) -> bool:
        """Tell whether the detail that the pressure stresses most lies on the side, near the waterline."""
        x, y, z = self.detail_positions[:, np.argmax(np.abs(factors))]
        if not factors.any() or np.isnan([x, y, z]).any():
            return False
        return bool(self.is_near_waterline(x / self.length, 2 * abs(y) / self.breadth, draught - z))
