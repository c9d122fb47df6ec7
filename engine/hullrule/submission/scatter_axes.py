"""The wave heights and periods of a scatter diagram, as its headings and class labels give them."""

import re
from dataclasses import dataclass

import numpy as np

from hullrule.files.scalars import folded, refuse_date
from hullrule.numerics.waves import PERIOD_OVER_TZ
from hullrule.problems import Fault, quoted
from hullrule.submission.tables.totals import is_total
from hullrule.units import Unit, parse_unit, require_unit, split_quantity
from hullrule.units.numbers import parse_number, plain_characters

_HEIGHTS = ("hs", "hm0", "hsig", "h1/3")
_PERIODS = {"tz": "tz", "t02": "tz", "tm02": "tz", "t2": "tz", "tp": "tp", "t01": "t01", "t1": "t01"}
_PERIODS |= {"t0m1": "t0m1", "tm-10": "t0m1", "te": "t0m1"}
# Tm01 is printed for both mean periods, which differ by a tenth.
_VAGUE = {"tm01": ("t01", "t0m1"), "tm": ("t01", "t0m1"), "t": tuple(PERIOD_OVER_TZ), "period": tuple(PERIOD_OVER_TZ)}
_AXIS = re.compile(
    rf"(?<!\w)({'|'.join(sorted([*_HEIGHTS, *_PERIODS, *_VAGUE], key=len, reverse=True))})"
    r"(?:_(?:bins?|class|mid|cent(?:re|er)))?(?!\w)\s*(?:\[([^\]]*)\]|\(([^)]*)\))?",
    re.IGNORECASE,
)
_SUBSCRIPT = re.compile(r"(?<!\w)([HT])_(?:\{([^{}]*)\})?", re.IGNORECASE)
_HEIGHT_IN_WORDS = re.compile(r"significant[ _]wave[ _]height|(?<!\w)(swh|vhm0)(?!\w)", re.IGNORECASE)
_CLASS = re.compile(r"([\d.,]+) ?(?:-|~|to) ?([\d.,]+.*)")
_INTERVAL = re.compile(r"[\[(](-?[\d.]+)[,;] ?([\d.]+)[\])]")
_SHARE = re.compile(r" ?\| ?([\d.,]+) ?%$")
_OPEN_CLASS = re.compile(r"[<>≤≥].*|.*(\+|inf[\])])")
_HIGHEST_SEA = 35.0
_LONGEST_PERIOD = 50.0
"""Like the height, about twice what is measured at sea, and below the 99 that marks a missing record."""


@dataclass(frozen=True)
class Axis:
    name: str
    unit: str | None = None

    @property
    def is_height(self) -> bool:
        return self.name in _HEIGHTS

    @property
    def largest(self) -> float:
        return _HIGHEST_SEA if self.is_height else _LONGEST_PERIOD

    def unreal(self, value: float) -> Fault:
        what = f"a wave height of {value:g} m" if self.is_height else f"a period of {value:g} s"
        return Fault(f"no sea has {what}, so this may be a code for a missing value", "Leave those records out")

    def parsed_unit(self, height_unit: str | None) -> Unit:
        """Return the unit of a label that has none of its own."""
        stated = height_unit if self.is_height else height_unit and "s"
        if self.unit and stated and parse_unit(self.unit).factor != parse_unit(stated).factor:
            raise Fault(f"the table gives {quoted(self.unit)}, and the submission {quoted(stated)}", "Keep one")
        if self.is_height and not (self.unit or stated):
            raise Fault("the units are missing", "Write 'Hs [m]' in the table, or give the key 'unit' beside 'file'")
        return parse_unit(self.unit or stated or "s")

    def value(self, label: str, height_unit: str | None) -> float:
        """Return a label in SI units. A class such as 1-2 or (1, 2] stands for its middle."""
        refuse_date(label)
        text = _SHARE.sub("", plain_characters(label))
        if _OPEN_CLASS.fullmatch(text):
            raise Fault(f"the class {quoted(label)} is open at one end, so has no middle", "Give both of its ends")
        ends = match.groups() if (match := _INTERVAL.fullmatch(text) or _CLASS.fullmatch(text)) else (text,)
        numbers, units = zip(*map(split_quantity, ends), strict=True)
        unit = units[-1] if units[-1].text else self.parsed_unit(height_unit)
        require_unit(unit, parse_unit("m" if self.is_height else "s"))
        # pandas lowers the first edge a little, to take in zero.
        if not 0 < (value := float(np.mean(np.maximum(numbers, 0))) * unit.factor) <= 100:
            what = "wave height" if self.is_height else "period"
            raise Fault(f"a {what} must be above zero, and at most 100 {'m' if self.is_height else 's'}", "Correct it")
        return value

    def period_type(self, stated: str | None) -> str:
        possible = _VAGUE.get(self.name) or (_PERIODS[self.name],)
        if stated is None and len(possible) > 1:
            fix = f"Add 'period' beside 'file', as one of: {', '.join(possible)}"
            raise Fault(
                f"{'the table' if self.name == 'period' else repr(self.name)} does not settle the type of period", fix
            )
        if stated not in (None, *possible):
            raise Fault(f"the table's header says {self.name}, and the submission {stated}", "Correct one of them")
        return stated or possible[0]


def axes_named(text: str) -> list[Axis]:
    """Return the axes that a heading names, in their order. H_s and $T_{p}$ are Hs and Tp."""
    plain = _SUBSCRIPT.sub(r"\1\2", plain_characters(text).replace("$", ""))
    if not any(name.lower() in _HEIGHTS for name, _, _ in _AXIS.findall(plain)):
        plain = _HEIGHT_IN_WORDS.sub("Hs", plain)
    return [Axis(name.lower(), square or round_ or None) for name, square, round_ in _AXIS.findall(plain)]


def share_in(label: str) -> float:
    """Return the per cent that a label such as `4-6 | 11.0%` gives its class, or NaN."""
    match = _SHARE.search(plain_characters(label))
    return parse_number(match[1].replace(",", ".")) if match else np.nan


def labels_total(label: str) -> bool:
    """pandas calls its totals All."""
    return is_total(label) or folded(re.sub(r" ?[\[(]%[\])]$", "", label)) in ("all", "sum", "total")
