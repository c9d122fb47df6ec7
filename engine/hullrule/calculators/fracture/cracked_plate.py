"""One row of a growth calculator's arguments, as a crack and a spectrum that the integrator can take."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats
from hullrule.numerics.crack_growth import Crack, Growth, GrowthError
from hullrule.numerics.stress_spectrum import Spectrum
from hullrule.rules.calculator import takes, takes_function, takes_input

_K = "Pa*m^0.5"
_PLATE = ["text", "m", "m", "m", "m", "m"]
"""Kind, a, c, thickness, width, and the depth of an embedded crack's centre."""

PARAMETERS = {
    "kind": takes("text"),
    "a": takes("m"),
    "c": takes("m"),
    "thickness": takes("m"),
    "width": takes("m"),
    "centre_depth": takes("m"),
    "weld_length": takes("m"),
    "bending_ratio": takes(),
    "residual_stress": takes("Pa"),
    "toughness": takes(_K),
    "yield_strength": takes("Pa"),
    "mu": takes(),
    "eta": takes(),
    "cut_off": takes(),
    "constant": takes(),
    "exponent": takes(),
    "threshold": takes(_K),
    "beta": takes(),
    "beta1": takes(),
    "duration": takes("year"),
    "cycles": takes(),
    "largest_range": takes("Pa"),
    "peak_stress": takes("Pa"),
    "stress_factor": takes(),
    "mean_stress": takes("Pa", across="condition"),
    "distributions": takes_input("range_distributions", optional=True),
    "cycle_share": takes(optional=True, across="condition"),
    "scale": takes("Pa", optional=True, across="condition"),
    "shape": takes(optional=True),
    "exceedance": takes_function(["Pa", "Pa", ""], ""),
    "intensity": takes_function([*_PLATE, "m", "rad", "Pa", "Pa"], _K),
    "residual_intensity": takes_function(["m", "m", "m", "m", "rad", "Pa"], _K),
    "law": takes_function([_K, _K, _K, "", "", _K, "", ""], "m"),
    "collapse_ratio": takes_function([*_PLATE, "Pa", "Pa", "Pa"], ""),
    "fracture_ratio": takes_function([_K, _K, "", _K], ""),
    "failure_line": takes_function(["", "", "", ""], ""),
    "range_limit": takes_function(_PLATE, "text"),
}
"""A crack with one tip has c = 0. Without `distributions`, the ranges follow `exceedance` of `scale` and `shape`."""

TIPS = ("depth tip", "length tip")
_NO_LIMIT = "none"
"""What `range_limit` says of a crack within its solution's range."""
_ANGLES = np.array([[np.pi / 2], [0.0]])
_TABULATED = np.linspace(0, 1, 1025)


@dataclass(frozen=True)
class CrackedPlate:
    arguments: Mapping[str, Any]
    row: int
    detail: int

    @cached_property
    def given(self) -> dict[str, Any]:
        return {name: one[self.row] if isinstance(one, np.ndarray) else one for name, one in self.arguments.items()}

    @cached_property
    def crack(self) -> Crack:
        given = self.given
        constants = [given[name] for name in ("constant", "exponent", "threshold", "beta", "beta1")]
        return Crack(
            a=float(given["a"]),
            c=float(given["c"]),
            room=2 * float(max(given["width"], given["thickness"], given["a"], given["c"])),
            intensities=self._intensities,
            law=lambda *intensities: given["law"](*intensities, *constants),
            stands=self._stands,
        )

    @cached_property
    def spectrum(self) -> Spectrum:
        given = self.given
        if given["distributions"] is not None:
            exceeding = given["distributions"].of(self.detail).exceeding
        elif given["scale"] is None or given["shape"] is None or given["cycle_share"] is None:
            raise GrowthError("no distribution of the stress ranges is given")
        else:
            chance = given["exceedance"](given["largest_range"] * _TABULATED, given["scale"][:, None], given["shape"])
            exceeding = given["cycles"] * given["cycle_share"][:, None] * np.where(given["largest_range"], chance, 0.0)
        if not len(exceeding) or not np.isfinite(exceeding).all():
            raise GrowthError("the distribution of the stress ranges has no value")
        factor = given["stress_factor"]
        return Spectrum(float(factor * given["largest_range"]), factor * given["mean_stress"], exceeding)

    def years(self, cycles: Any) -> Any:
        return np.where(cycles > 0, np.divide(cycles, self.given["cycles"]) * self.given["duration"], 0.0)

    def _plate(self, a: Floats, c: Floats) -> tuple[Any, ...]:
        given = self.given
        return given["kind"], a, c, given["thickness"], given["width"], given["centre_depth"]

    def _intensities(self, a: Floats, c: Floats) -> tuple[Floats, Floats]:
        given = self.given
        angles = _ANGLES if given["c"] else _ANGLES[:1]
        unit = given["intensity"](*self._plate(a, c), given["weld_length"], angles, 1.0, given["bending_ratio"])
        unit = np.broadcast_to(unit, (len(angles), len(a)))
        if not given["residual_stress"]:
            return unit, np.zeros(unit.shape)
        return unit, given["residual_intensity"](
            a, c, given["thickness"], given["width"], angles, given["residual_stress"]
        )

    def assessment_points(self, a: Floats, c: Floats) -> tuple[Floats, Floats]:
        """Lr by size, and Kr by tip and size."""
        given = self.given
        peak = given["stress_factor"] * given["peak_stress"]
        unit, residual = self._intensities(a, c)
        collapse = given["collapse_ratio"](
            *self._plate(a, c), peak, peak * given["bending_ratio"], given["yield_strength"]
        )
        return collapse, given["fracture_ratio"](unit * peak, residual, collapse, given["toughness"])

    def line(self, collapse: Floats) -> Floats:
        given = self.given
        return np.asarray(given["failure_line"](collapse, given["mu"], given["eta"], given["cut_off"]))

    def _stands(self, a: Floats, c: Floats) -> NDArray[np.bool_]:
        collapse, fracture = self.assessment_points(a, c)
        line = self.line(collapse)
        return np.asarray(
            (fracture < line).all(axis=0) & (line > 0) & (self.given["range_limit"](*self._plate(a, c)) == _NO_LIMIT)
        )

    def ending(self, growth: Growth) -> str:
        """What ends the life, in words."""
        if growth.beyond is None:
            return "nothing, as " + (
                "the crack stops growing" if len(growth.a) > 1 else "no cycle passes the threshold"
            )
        a, c = (np.array([size]) for size in growth.beyond)
        if (limit := str(np.ravel(self.given["range_limit"](*self._plate(a, c)))[0])) != _NO_LIMIT:
            return f"the end of the solution's range: {limit}"
        collapse, fracture = self.assessment_points(a, c)
        line = self.line(collapse)
        if not (np.isfinite(fracture).all() and np.isfinite(line).all()):
            raise GrowthError("the failure assessment has no value at a size that the crack reaches")
        at_once = "" if growth.life else ", at the initial size"
        if line[0] <= 0:
            return f"plastic collapse{at_once}"
        tip = f" at the {TIPS[int(fracture[:, 0].argmax())]}" if self.crack.c else ""
        return f"the failure assessment line{tip}{at_once}"
