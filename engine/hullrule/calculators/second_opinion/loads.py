"""Calculators that compare the submitted loads with their references."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.calculators.second_opinion.comparison import ComparedLoads, Measured, measure_block, with_limits
from hullrule.calculators.second_opinion.references import GIRDER_UNITS, Hull
from hullrule.calculators.second_opinion.seas import CUT_OFF, SAILING, long_term
from hullrule.numerics.arrays import Floats
from hullrule.phrases import some_of
from hullrule.rules.calculator import Outcome, Output, Parameter, Rows, takes, takes_function, takes_input
from hullrule.submission.responses import kinds
from hullrule.submission.responses.model import Responses
from hullrule.submission.scatter import Scatter

_LOADS_NAMED = 6


def _by_condition(unit: str, title: str) -> Parameter:
    return takes(unit, optional=True, across="condition", title=title)


@calculator(
    parameters={
        **SAILING,
        "cut_off": _by_condition("rad/s", CUT_OFF),
        "length": takes("m", title="Length of the ship"),
        "breadth": takes("m", title="Breadth of the ship"),
        "draught": _by_condition("m", "Draught"),
        **{axis: takes("m", optional=True, across="detail", title=f"Position {axis} of the detail") for axis in "xyz"},
        **{
            kind: _by_condition(unit.removeprefix("M"), f"Reference {kinds.in_words(kind)} amidships")
            for kind, unit in GIRDER_UNITS.items()
        },
        "pressure": _by_condition("Pa", "Reference sea pressure where `pressure_shape` is 1"),
        "water_weight": takes("Pa/m", title="Pressure of a unit head of water"),
        "side_depth": takes("m", title="Depth on the side at which a pressure of unknown place is compared"),
        "distribution": takes_function(
            ["text", ""], "", title="Function of (kind, x/L) that scales a reference; 0 where there is none"
        ),
        "pressure_shape": takes_function(["", ""], "", title="Function of (2y/B, z/T) that scales the pressure"),
        "is_near_waterline": takes_function(
            ["", "", "m"], "flag", title="Function of (x/L, 2y/B, depth): whether the pressure there is well known"
        ),
        "least_ratio": takes_function(
            ["text", "", "flag"], "", title="Function of (role, x/L, is the highest condition): the lower limit"
        ),
        "greatest_ratio": takes_function(["text", ""], "", title="Function of (role, x/L): the upper limit"),
    },
    outputs={
        "compared": Output("The loads beside their references", structured="compared_loads"),
        "lowest_ratio": Output(
            "Level over reference of the load nearest its lower limit", "", "r_{low}", optional=True
        ),
        "lowest_limit": Output("That lower limit", "", "r_{min}", optional=True),
        "too_low": Output("Loads below their limits", "text"),
        "highest_ratio": Output(
            "Level over reference of the load nearest its upper limit", "", "r_{high}", optional=True
        ),
        "highest_limit": Output("That upper limit", "", "r_{max}", optional=True),
        "too_high": Output("Loads above their limits", "text"),
    },
)
def load_levels(
    rows: Rows, *, response: Responses, scatter: Scatter, speed: Floats, gravity: Floats, cut_off: Any, **given: Any
) -> Outcome:
    """Compares the long-term level of each submitted load with its reference.

    A load's level is the amplitude that one of its cycles in a hundred exceeds, in the scatter diagram of the
    references, with all headings equally likely and cos² spreading. A hull girder load without a position is taken at
    that of its details which is nearest amidships, or else amidships. A pressure without a position is compared with
    the side, by a wider limit."""
    hull, conditions = _hull(given), rows.population.ids["condition"].tolist()
    blocks = {condition: block for condition, block in enumerate(response.blocks) if block and block.loads}
    used = {
        load.id
        for block in blocks.values()
        for channel, load in enumerate(block.loads)
        if block.factors is not None and block.factors[:, channel].any()
    }
    measured: list[Measured] = []
    left_out: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for condition, block in blocks.items():
        seas = long_term(block, scatter, speed[0], gravity[0], np.nan if cut_off is None else cut_off[0, condition])
        of_block, reasons = measure_block(block, condition, hull, seas, used)
        measured += of_block
        for reason in reasons:
            left_out[reason][conditions[condition]] = None
    compared = ComparedLoads(
        conditions,
        with_limits(measured, given["least_ratio"], given["greatest_ratio"]),
        [f"{load} in {some_of(list(names), 3)}: {why}." for (load, why), names in left_out.items()],
    )
    return Outcome({"compared": compared, **_extremes(compared)})


def _hull(given: dict[str, Any]) -> Hull:
    return Hull(
        length=float(given["length"][0]),
        breadth=float(given["breadth"][0]),
        draughts=given["draught"][0],
        girder_loads={kind: given[kind][0] for kind in GIRDER_UNITS},
        pressures=given["pressure"][0],
        water_weight=float(given["water_weight"][0]),
        side_depth=float(given["side_depth"][0]),
        detail_positions=np.array([given[axis][0] for axis in "xyz"]),
        distribution=given["distribution"],
        pressure_shape=given["pressure_shape"],
        is_near_waterline=given["is_near_waterline"],
    )


def _extremes(compared: ComparedLoads) -> dict[str, Any]:
    """Return the outputs on the loads that are nearest their limits, or furthest beyond them."""
    limited = [entry for entry in compared.measured if entry.least_ratio > 0]
    low = sorted(limited, key=lambda entry: entry.ratio / entry.least_ratio)
    high = sorted(compared.measured, key=lambda entry: -entry.ratio / entry.greatest_ratio)

    def named(entries: list[Measured]) -> str:
        return some_of([f"{compared.label(entry)} ({entry.ratio:.2g})" for entry in entries], _LOADS_NAMED)

    return {
        "lowest_ratio": low[0].ratio if low else np.nan,
        "lowest_limit": low[0].least_ratio if low else np.nan,
        "too_low": named([entry for entry in low if entry.ratio < entry.least_ratio]),
        "highest_ratio": high[0].ratio if high else np.nan,
        "highest_limit": high[0].greatest_ratio if high else np.nan,
        "too_high": named([entry for entry in high if entry.ratio > entry.greatest_ratio]),
    }


_SHAPES = {
    "weibull_shape": ("Lowest Weibull shape of a load", r"\xi_{min}"),
    "peak_wave_length": ("Wave length of the vertical moment's head-sea peak, in ship lengths", r"\lambda_p/L"),
    "even_share": ("Least response of a vertical moment in head seas, over its strongest", "s_{even}"),
    "odd_share": ("Greatest response of a lateral load in head seas, over its strongest", "s_{odd}"),
}


@calculator(
    parameters={
        "loads": takes_input("compared_loads", title="The output `compared` of load_levels"),
        "midship_from": takes(title="x/L from which the vertical moment's shape is measured"),
        "midship_to": takes(title="x/L up to which it is measured"),
    },
    outputs={
        **{name: Output(title, "", symbol, optional=True) for name, (title, symbol) in _SHAPES.items()},
        **{f"{name}_load": Output(f"The load that gives {name}", "text") for name in _SHAPES},
    },
)
def load_shapes(rows: Rows, *, loads: ComparedLoads, midship_from: Floats, midship_to: Floats) -> Outcome:
    """Gives the most unusual shapes among the compared loads: over probability, wave length and heading.

    The Weibull shape follows from the amplitudes at 1e-2 and 1e-4. The head-sea peak is the largest amplitude in waves
    longer than a quarter of the ship; the one furthest from the ship's length is given. The response at a heading is
    the long-term root mean square in long-crested seas."""
    vertical = [
        entry
        for entry in loads.measured
        if entry.load.kind == "vertical_moment" and midship_from[0] <= entry.reference.position <= midship_to[0]
    ]
    lateral = [entry for entry in loads.measured if kinds.SYMMETRY.get(entry.load.kind) == "odd"]
    searches: dict[str, tuple[list[Measured], str, Callable[[float], float]]] = {
        "weibull_shape": (loads.measured, "weibull_shape", np.negative),
        "peak_wave_length": (vertical, "peak_wave_length", lambda length: abs(np.log(length))),
        "even_share": (vertical, "head_sea_share", np.negative),
        "odd_share": (lateral, "head_sea_share", float),
    }
    values: dict[str, Any] = {}
    for name, (entries, measure, oddness) in searches.items():
        known = [(getattr(entry, measure), loads.label(entry)) for entry in entries]
        ranked = [(oddness(value), value, label) for value, label in known if not np.isnan(value)]
        _, values[name], values[f"{name}_load"] = max(
            ranked, key=lambda rank: round(rank[0], 9), default=(0, np.nan, "")
        )
    return Outcome(values)
