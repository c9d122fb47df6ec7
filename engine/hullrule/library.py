"""Calculators for use outside a check. They take and give numbers or numpy arrays, in SI units, with angles in radians.

A masked value counts as NaN.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec, TypeVar

import numpy as np

from hullrule.numerics import hot_spot, inertial_loads, rainflow
from hullrule.numerics import nodal_forces as strips

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def _unmasked(value: Any) -> Any:
    """Return an argument with NaN under each mask. numpy would use the fill value that lies there."""
    if np.ma.isMaskedArray(value):
        return np.ma.filled(value.astype(np.result_type(value, float)), np.nan)
    if isinstance(value, list | tuple) and any(isinstance(item, list | tuple | np.ma.MaskedArray) for item in value):
        return [_unmasked(item) for item in value]
    return value


def _masks_as_nan(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    @wraps(function)
    def call(*arguments: _Arguments.args, **options: _Arguments.kwargs) -> _Result:
        return function(*map(_unmasked, arguments), **{name: _unmasked(value) for name, value in options.items()})

    # So that a pool of processes can find it by its name.
    call.__module__ = __name__
    return call


bulk_pressure = _masks_as_nan(inertial_loads.bulk_pressure)
count_cycles = _masks_as_nan(rainflow.count_cycles)
dynamic_tank_pressure = _masks_as_nan(inertial_loads.dynamic_tank_pressure)
effective_acceleration = _masks_as_nan(inertial_loads.effective_acceleration)
extrapolate_to_toe = _masks_as_nan(hot_spot.extrapolate_to_toe)
nodal_forces = _masks_as_nan(strips.nodal_forces)
principal_stress = _masks_as_nan(hot_spot.principal_stress)
tank_pressure = _masks_as_nan(inertial_loads.tank_pressure)
torsional_moment = _masks_as_nan(strips.torsional_moment)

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
