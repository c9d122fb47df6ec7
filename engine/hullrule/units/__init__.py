"""Text to quantity. Values are carried as plain numbers in SI units, with angles in radians."""

from hullrule.units.dimension import DIMENSIONLESS, Dimension
from hullrule.units.numbers import parse_number
from hullrule.units.quantity import parse_quantity, require_unit, split_quantity
from hullrule.units.unit import Unit, parse_unit

__all__ = [
    "DIMENSIONLESS",
    "Dimension",
    "Unit",
    "parse_number",
    "parse_quantity",
    "parse_unit",
    "require_unit",
    "split_quantity",
]
