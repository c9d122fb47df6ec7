"""Calculators for use outside a check. They take and give numbers or numpy arrays, in SI units, with angles in radians."""

from hullrule.numerics.hot_spot import extrapolate_to_toe, principal_stress
from hullrule.numerics.inertial_loads import (
    bulk_pressure,
    dynamic_tank_pressure,
    effective_acceleration,
    tank_pressure,
)
from hullrule.numerics.nodal_forces import nodal_forces, torsional_moment
from hullrule.numerics.rainflow import count_cycles

__all__ = [
    "bulk_pressure",
    "count_cycles",
    "dynamic_tank_pressure",
    "effective_acceleration",
    "extrapolate_to_toe",
    "nodal_forces",
    "principal_stress",
    "tank_pressure",
    "torsional_moment",
]
