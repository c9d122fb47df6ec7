"""The units that may be written, defined in a pint registry that knows no others."""

from fractions import Fraction
from functools import cache
from typing import Any

from hullrule.units.dimension import BASE_UNITS, Dimension

_DEFINITIONS = """
m = [length]
kg = [mass]
s = [time]
rad = [angle]
mm = 1e-3 * m
cm = 1e-2 * m
km = 1e3 * m
inch = 25.4 * mm
ft = 12 * inch
t = 1000 * kg
ms = 1e-3 * s
minute = 60 * s
h = 60 * minute
day = 24 * h
year = 365.25 * day
month = year / 12
deg = 3.141592653589793 / 180 * rad
Hz = 360 * deg / s
cpm = Hz / 60
kn = 1852 * m / h
N = kg * m / s ** 2
kN = 1e3 * N
MN = 1e6 * N
GN = 1e9 * N
kgf = 9.80665 * N
tf = 1000 * kgf
lbf = 0.45359237 * kgf
kip = 1000 * lbf
Nm = N * m
Nmm = N * mm
kNm = kN * m
MNm = MN * m
GNm = GN * m
tfm = tf * m
Pa = N / m ** 2
kPa = 1e3 * Pa
MPa = 1e6 * Pa
GPa = 1e9 * Pa
bar = 1e5 * Pa
psi = lbf / inch ** 2
ksi = 1000 * psi
percent = 0.01
"""

_SYMBOLS = [line.split(" = ")[0] for line in _DEFINITIONS.strip().splitlines()]

# Words may come in any letter case. Symbols may not: case tells kn from kN, and mPa from MPa.
_WORDS = {
    "m": "metre metres meter meters",
    "mm": "millimetre millimetres millimeter millimeters",
    "inch": "in inch inches",
    "ft": "ft foot feet",
    "t": "tonne tonnes",
    "s": "sec secs second seconds",
    "minute": "min mins minute minutes",
    "h": "hr hrs hour hours",
    "day": "day days",
    "month": "month months",
    "year": "y yr yrs year years",
    "rad": "rad rads radian radians",
    "deg": "deg degs degree degrees °",
    "Hz": "hz hertz",
    "cpm": "cpm",
    "kn": "kt kts knot knots",
    "psi": "psi",
    "ksi": "ksi",
    "kgf": "kgf",
    "percent": "% percent",
}
_BY_WORD = {word: symbol for symbol, words in _WORDS.items() for word in words.split()}
# Miscased spellings that nobody means in any other way.
_SLIPS = {"Mpa": "MPa", "MPA": "MPa", "Gpa": "GPa", "GPA": "GPa", "KPa": "kPa", "kpa": "kPa", "Kpa": "kPa"}
_SLIPS |= {"KN": "kN", "KNm": "kNm", "MM": "mm", "KG": "kg", "Kg": "kg", "tm": "tfm"}
_SLIPS |= {"KNM": "kNm", "kNM": "kNm", "MNM": "MNm", "CM": "cm", "KPA": "kPa", "M": "m", "S": "s", "d": "day"}

_TON = "Write 't' for the metric tonne or 'tf' for its weight"
AMBIGUOUS = {
    "mPa": ("'mPa' is a millipascal", "Write 'MPa'"),
    "mpa": ("'mpa' could be a millipascal or a megapascal", "Write 'MPa'"),
    "Kn": ("'Kn' could be knots or kilonewtons", "Write 'kn' or 'kN'"),
    "ton": ("'ton' could be a metric, long or short ton", _TON),
    "tons": ("'tons' could be metric, long or short tons", _TON),
}
SPELLINGS = [*_SYMBOLS, *_BY_WORD]
UNITS_LISTED = f"The known ones are: {', '.join(_SYMBOLS)}; and their products and powers, such as N/mm2"


def symbol_of(spelling: str) -> str | None:
    if spelling in _SYMBOLS:
        return spelling
    return _SLIPS.get(spelling) or _BY_WORD.get(spelling.lower())


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None)
    registry.load_definitions(_DEFINITIONS.splitlines())
    return registry


@cache
def measure(symbol: str) -> tuple[float, Dimension]:
    """The size of one `symbol` in SI units, and its dimension."""
    quantity = _registry().Quantity(1.0, symbol).to_root_units()
    exponents = tuple(Fraction(quantity.dimensionality.get(base, 0)) for base in BASE_UNITS)
    return float(quantity.magnitude), Dimension(exponents)
