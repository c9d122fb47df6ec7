"""The life of each crack, and the sizes and times that inspection is planned from."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from hullrule.calculators.fracture.cracked_plate import PARAMETERS, CrackedPlate
from hullrule.calculators.fracture.exhibits import growth_exhibits
from hullrule.calculators.registry import calculator
from hullrule.numerics.crack_growth import Crack, GrowthError, grow
from hullrule.numerics.crack_tolerance import critical_size, cycles_after_detection, tolerable_size
from hullrule.rules.calculator import Outcome, Output, Rows, takes

_MOST_DRAWN = 6
"""Of a detail's cracks, those with the shortest lives."""
_GROWTH = {
    "cycles": Output("Cycles to the end of the life", symbol="N_F", unbounded=True),
    "ending": Output("What ends the life", "text"),
    "final_a": Output("Size a at the end of the life", "m", "a_F"),
    "final_c": Output("Half length c at the end of the life", "m", "c_F"),
    "final_collapse_ratio": Output("Plastic collapse parameter at the end of the life", symbol="L_{r,F}"),
    "final_fracture_ratio": Output("Fracture parameter at the end of the life", symbol="K_{r,F}"),
    "a_at_duration": Output("Size a after the design life, or at failure if that is sooner", "m", "a_T"),
    "c_at_duration": Output("Half length c at that time", "m", "c_T"),
    "compared_cycles": Output(
        "Cycles that the compared crack lasts", symbol="N_{compared}", unbounded=True, optional=True
    ),
    "cycles_without_bending": Output(
        "Cycles that the crack lasts with no bending", symbol="N_{F,m}", unbounded=True, optional=True
    ),
}
_FORMULAS = {
    "Largest K of step i of the spectrum, where k is a tip's K per unit stress": (
        r"K_{max,i} = k \, \sigma_{mean,i} + |k| \, \Delta\sigma_i / 2"
    ),
    "Smallest K of that step": r"K_{min,i} = k \, \sigma_{mean,i} - |k| \, \Delta\sigma_i / 2",
    "Growth of each tip in a cycle, by the law g": (
        r"\frac{da}{dN} = \Sigma_i \, \frac{n_i}{N_{total}} \, g(K_{max,i}, K_{min,i}, K_{res})"
    ),
    "Cycles from the initial to the final size": r"N_F = \int (da / dN)^{-1} \, da",
    "The life ends at the first size where": r"K_r \geq f(L_r)",
}
_TOLERANCE = {
    "critical_a": Output("Critical size", "m", "a_{cr}"),
    "critical_c": Output("Half length at the critical size", "m", "c_{cr}"),
    "tolerable_a": Output("Largest initial size that lasts the design life", "m", "a_{tol}"),
    "tolerable_c": Output("Half length of that flaw", "m", "c_{tol}"),
    "cycles_after_detection": Output(
        "Cycles from detection to failure", symbol="N_{det}", unbounded=True, optional=True
    ),
}


def _first_alike(details: list[int], arguments: dict[str, Any]) -> list[int]:
    """Return, for each row, the first row with the same detail and arguments. Merged flaws share one result."""
    columns = [argument for argument in arguments.values() if isinstance(argument, np.ndarray)]
    firsts: dict[tuple[Any, ...], int] = {}
    return [
        firsts.setdefault((detail, *(column[row : row + 1].tobytes() for column in columns)), row)
        for row, detail in enumerate(details)
    ]


def _each_crack(
    rows: Rows, arguments: dict[str, Any], outputs: dict[str, Output], work: Callable[[CrackedPlate], Iterable[Any]]
) -> Outcome:
    """Call `work` once for each distinct crack. It returns the crack's values in the order of `outputs`."""
    values: dict[str, list[Any]] = {
        name: ["" if output.unit == "text" else np.nan] * len(rows) for name, output in outputs.items()
    }
    errors: dict[int, str] = {}
    details = rows.index("detail").tolist()
    for row, first in enumerate(_first_alike(details, arguments)):
        if first != row:
            for column in values.values():
                column[row] = column[first]
            errors |= {row: errors[first]} if first in errors else {}
            continue
        try:
            for name, value in zip(outputs, work(CrackedPlate(arguments, row, details[row])), strict=True):
                values[name][row] = value
        except GrowthError as error:
            errors[row] = str(error)
    return Outcome({name: np.array(column) for name, column in values.items()}, errors=errors)


def _compared_life(plate: CrackedPlate) -> float:
    """Return the cycles that the compared crack lasts in the place of the plate's own, or NaN if there is none."""
    a, c = (float(plate.inputs[name] or 0.0) for name in ("compared_a", "compared_c"))
    return _life_if_known(replace(plate.crack, a=a, c=c), plate) if a > 0 else np.nan


def _life_without_bending(plate: CrackedPlate) -> float:
    """Return the cycles that the crack lasts under its membrane stress alone, or NaN if that is not asked for."""
    if not plate.inputs["also_without_bending"]:
        return np.nan
    unbent = replace(plate, arguments={**plate.arguments, "bending_ratio": 0.0})
    return _life_if_known(unbent.crack, plate)


def _life_if_known(crack: Crack, plate: CrackedPlate) -> float:
    """Return the life of a crack that is grown for comparison, or NaN, so that its error spares the real crack."""
    try:
        return grow(crack, plate.spectrum).life
    except GrowthError:
        return np.nan


@calculator(
    {
        **PARAMETERS,
        "compared_a": takes("m", optional=True, title="Size a of a second crack to grow in its place; 0 for none"),
        "compared_c": takes("m", optional=True, title="Half length of that crack"),
        "also_without_bending": takes("flag", optional=True, title="Grow the crack with no bending stress too"),
    },
    _GROWTH,
    needs=("detail",),
    formulas=_FORMULAS,
)
def crack_growth(rows: Rows, **arguments: Any) -> Outcome:
    """Computes the cycles until a crack fails, what ends its life, and its size then and after the design life.

    The stress ranges of each condition are stepped up to the largest range, about that condition's mean stress. At
    each size, a tip's growth rate is the mean of the law over those steps. Depth and length are integrated together over
    the crack's size; the sizes and the steps are refined until neither moves the life by 0.1 % (0.5 % for a life of over
    a thousand design lives). Under the peak stress, both tips are compared with the failure assessment line all the way,
    and the solution with its range. The first to be reached ends the life."""

    def work(plate: CrackedPlate) -> Iterable[Any]:
        growth = grow(plate.crack, plate.spectrum)
        collapse, fracture = plate.assessment_points(growth.a[-1:], growth.c[-1:])
        end = growth.a[-1], growth.c[-1], collapse[0], fracture.max()
        compared = _compared_life(plate), _life_without_bending(plate)
        return growth.life, plate.ending(growth), *end, *growth.size_after(plate.inputs["cycles"]), *compared

    def exhibits(row: int) -> Any:
        details = rows.index("detail").tolist()
        detail_rows = np.flatnonzero(np.equal(details, details[row]))
        columns = {
            name: argument[detail_rows] for name, argument in arguments.items() if isinstance(argument, np.ndarray)
        }
        distinct = detail_rows[np.unique(_first_alike([0] * len(detail_rows), columns))]
        if row not in distinct[np.argsort(outcome.values["cycles"][distinct], kind="stable")[:_MOST_DRAWN]]:
            return []
        plate = CrackedPlate(arguments, row, details[row])
        return growth_exhibits(plate, grow(plate.crack, plate.spectrum), rows.population.ids["condition"].tolist())

    outcome = _each_crack(rows, arguments, _GROWTH, work)
    outcome.exhibits = exhibits
    return outcome


@calculator(
    {
        **PARAMETERS,
        "smallest": takes("m", title="Smallest size a that is tried"),
        "detectable_a": takes("m", optional=True, title="Size a from which an inspection finds the crack"),
        "detectable_c": takes("m", optional=True, title="Half length from which an inspection finds the crack"),
    },
    _TOLERANCE,
    needs=("detail",),
)
def crack_tolerance(rows: Rows, **arguments: Any) -> Outcome:
    """Computes a crack's critical size, the largest flaw that lasts the design life, and the cycles after detection.

    The critical size is where the crack's life ends. The largest tolerable flaw has the shape of the initial crack, and
    is found by growing cracks of trial sizes; it is zero if even the smallest size tried falls short. The time after
    detection runs from when the growing crack has reached each detectable size that is given. A crack that does not grow
    is scaled to these sizes in its own shape."""

    def work(plate: CrackedPlate) -> Iterable[Any]:
        crack, spectrum, inputs = plate.crack, plate.spectrum, plate.inputs
        growth = grow(crack, spectrum)
        tolerable = tolerable_size(crack, spectrum, growth, max(inputs["cycles"], 1.0), inputs["smallest"])
        detectable = [np.nan if inputs[name] is None else inputs[name] for name in ("detectable_a", "detectable_c")]
        after = np.nan
        if not np.isnan(detectable[: 2 if crack.c else 1]).all():
            after = cycles_after_detection(crack, spectrum, growth, *np.nan_to_num(detectable))
        return *critical_size(crack, growth, inputs["smallest"]), tolerable, crack.c * tolerable / crack.a, after

    return _each_crack(rows, arguments, _TOLERANCE, work)
