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
    "kind": takes("text", title="Type of the crack, which is passed on to the functions"),
    "a": takes("m", title="Initial size: the depth of a surface crack, or the half height of an embedded one"),
    "c": takes("m", title="Initial half length; 0 for a crack with one growing tip"),
    "thickness": takes("m", title="Thickness of the plate"),
    "width": takes("m", title="Width of the plate"),
    "centre_depth": takes("m", title="Depth of an embedded crack's centre"),
    "weld_length": takes("m", title="Length L of the welded attachment"),
    "bending_ratio": takes(title="Bending stress over membrane stress"),
    "residual_stress": takes("Pa", title="Residual stress, which is passed on to `residual_intensity`"),
    "uniform_residual_stress": takes(
        "Pa", optional=True, title="Further residual stress, whose K is that of a membrane stress in `intensity`"
    ),
    "toughness": takes(_K, title="Fracture toughness of the material"),
    "yield_strength": takes("Pa", title="Yield strength of the material"),
    "mu": takes(title="Parameter μ, which is passed on to `failure_line`"),
    "eta": takes(title="Parameter η, which is passed on to `failure_line`"),
    "cut_off": takes(title="Largest Lr of the failure assessment line"),
    "constant": takes(title="Constant C, which is passed on to `law`"),
    "exponent": takes(title="Exponent m, which is passed on to `law`"),
    "threshold": takes(_K, title="Threshold of the stress intensity range, which is passed on to `law`"),
    "beta": takes(title="Parameter β, which is passed on to `law`"),
    "beta1": takes(title="Parameter β₁, which is passed on to `law`"),
    "duration": takes("year", title="Design life"),
    "cycles": takes(title="Stress cycles in the design life"),
    "largest_range": takes("Pa", title="Largest stress range of the spectrum"),
    "peak_stress": takes("Pa", title="Membrane stress at which failure is assessed"),
    "stress_factor": takes(title="Factor on the stress ranges, the mean stresses and the peak stress"),
    "mean_stress": takes("Pa", across="condition", title="Mean stress in each loading condition"),
    "distributions": takes_input(
        "range_distributions",
        optional=True,
        title="The output `distributions` of rayleigh_mixture; if left out, `exceedance` gives the ranges",
    ),
    "cycle_share": takes(
        optional=True,
        across="condition",
        title="Each loading condition's share of the cycles, for use with `exceedance`",
    ),
    "scale": takes(
        "Pa",
        optional=True,
        across="condition",
        title="Scale of each loading condition's ranges, for use with `exceedance`",
    ),
    "shape": takes(optional=True, title="Shape of the distribution of the ranges, for use with `exceedance`"),
    "exceedance": takes_function(
        ["Pa", "Pa", ""],
        "",
        title="Function of (range, scale, shape) that gives the share of the cycles that exceed the range",
    ),
    "intensity": takes_function(
        [*_PLATE, "m", "rad", "Pa", "Pa"],
        _K,
        title="Function of (kind, a, c, thickness, width, centre_depth, weld_length, angle on the crack front, "
        "membrane stress, bending stress) that gives the stress intensity factor K",
    ),
    "residual_intensity": takes_function(
        ["m", "m", "m", "m", "rad", "Pa"],
        _K,
        title="Function of (a, c, thickness, width, angle on the crack front, residual_stress) that gives the "
        "residual K",
    ),
    "law": takes_function(
        [_K, _K, _K, "", "", _K, "", ""],
        "m",
        title="Function of (largest K, smallest K, residual K, constant, exponent, threshold, beta, beta1) that "
        "gives the growth in one cycle",
    ),
    "collapse_ratio": takes_function(
        [*_PLATE, "Pa", "Pa", "Pa"],
        "",
        title="Function of (kind, a, c, thickness, width, centre_depth, membrane stress, bending stress, "
        "yield_strength) that gives Lr",
    ),
    "fracture_ratio": takes_function(
        [_K, _K, "", _K], "", title="Function of (K of the peak stress, residual K, Lr, toughness) that gives Kr"
    ),
    "failure_line": takes_function(
        ["", "", "", ""], "", title="Function of (Lr, mu, eta, cut_off) that gives the Kr at which the crack fails"
    ),
    "range_limit": takes_function(
        _PLATE,
        "text",
        title="Function of (kind, a, c, thickness, width, centre_depth) that names the limit of the solution that "
        "the crack has passed, or gives 'none'",
    ),
}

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
    def inputs(self) -> dict[str, Any]:
        """The calculator's arguments for this row."""
        return {
            name: argument[self.row] if isinstance(argument, np.ndarray) else argument
            for name, argument in self.arguments.items()
        }

    @cached_property
    def crack(self) -> Crack:
        inputs = self.inputs
        constants = [inputs[name] for name in ("constant", "exponent", "threshold", "beta", "beta1")]
        return Crack(
            a=float(inputs["a"]),
            c=float(inputs["c"]),
            room=2 * float(max(inputs["width"], inputs["thickness"], inputs["a"], inputs["c"])),
            intensities=self._intensities,
            law=lambda *intensities: inputs["law"](*intensities, *constants),
            survives=self._survives,
        )

    @cached_property
    def spectrum(self) -> Spectrum:
        inputs = self.inputs
        if inputs["distributions"] is not None:
            exceeding = inputs["distributions"].of(self.detail).exceeding
        elif inputs["scale"] is None or inputs["shape"] is None or inputs["cycle_share"] is None:
            raise GrowthError("no distribution of the stress ranges is given")
        else:
            chance = inputs["exceedance"](
                inputs["largest_range"] * _TABULATED, inputs["scale"][:, None], inputs["shape"]
            )
            exceeding = (
                inputs["cycles"] * inputs["cycle_share"][:, None] * np.where(inputs["largest_range"], chance, 0.0)
            )
        if not len(exceeding) or not np.isfinite(exceeding).all():
            raise GrowthError("the distribution of the stress ranges has no value")
        factor = inputs["stress_factor"]
        return Spectrum(float(factor * inputs["largest_range"]), factor * inputs["mean_stress"], exceeding)

    def years(self, cycles: Any) -> Any:
        """Convert numbers of cycles to years."""
        return np.where(cycles > 0, np.divide(cycles, self.inputs["cycles"]) * self.inputs["duration"], 0.0)

    def _plate(self, a: Floats, c: Floats) -> tuple[Any, ...]:
        inputs = self.inputs
        return inputs["kind"], a, c, inputs["thickness"], inputs["width"], inputs["centre_depth"]

    def _intensities(self, a: Floats, c: Floats) -> tuple[Floats, Floats]:
        inputs = self.inputs
        angles = _ANGLES if inputs["c"] else _ANGLES[:1]
        unit = inputs["intensity"](*self._plate(a, c), inputs["weld_length"], angles, 1.0, inputs["bending_ratio"])
        unit = np.broadcast_to(unit, (len(angles), len(a)))
        residual = np.zeros(unit.shape)
        if stress := inputs["residual_stress"]:
            residual += inputs["residual_intensity"](a, c, inputs["thickness"], inputs["width"], angles, stress)
        if stress := inputs.get("uniform_residual_stress"):
            residual += inputs["intensity"](*self._plate(a, c), inputs["weld_length"], angles, stress, 0.0)
        return unit, residual

    def assessment_points(self, a: Floats, c: Floats) -> tuple[Floats, Floats]:
        """Return Lr for each size, and Kr for each tip and size."""
        inputs = self.inputs
        peak = inputs["stress_factor"] * inputs["peak_stress"]
        unit, residual = self._intensities(a, c)
        collapse = inputs["collapse_ratio"](
            *self._plate(a, c), peak, peak * inputs["bending_ratio"], inputs["yield_strength"]
        )
        return collapse, inputs["fracture_ratio"](unit * peak, residual, collapse, inputs["toughness"])

    def line(self, collapse: Floats) -> Floats:
        """Return Kr on the failure assessment line for each Lr."""
        inputs = self.inputs
        return np.asarray(inputs["failure_line"](collapse, inputs["mu"], inputs["eta"], inputs["cut_off"]))

    def _survives(self, a: Floats, c: Floats) -> NDArray[np.bool_]:
        collapse, fracture = self.assessment_points(a, c)
        line = self.line(collapse)
        return np.asarray(
            (fracture < line).all(axis=0) & (line > 0) & (self.inputs["range_limit"](*self._plate(a, c)) == _NO_LIMIT)
        )

    def ending(self, growth: Growth) -> str:
        """Say what ends the crack's life."""
        if growth.beyond is None:
            return "nothing, as " + (
                "the crack stops growing" if len(growth.a) > 1 else "no cycle passes the threshold"
            )
        a, c = (np.array([size]) for size in growth.beyond)
        if (limit := str(np.ravel(self.inputs["range_limit"](*self._plate(a, c)))[0])) != _NO_LIMIT:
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
