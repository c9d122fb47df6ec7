"""Physical dimensions. Angle is one of them, so that degrees never pass as a ratio nor Hz as rad/s."""

from dataclasses import dataclass
from fractions import Fraction

BASE_UNITS = {"[length]": "m", "[mass]": "kg", "[time]": "s", "[angle]": "rad"}

_NAMES: dict[tuple[Fraction | int, ...], str] = {
    (0, 0, 0, 0): "a pure number",
    (1, 0, 0, 0): "a length",
    (0, 1, 0, 0): "a mass",
    (0, 0, 1, 0): "a time",
    (0, 0, 0, 1): "an angle",
    (1, 0, -1, 0): "a speed",
    (0, 0, -1, 1): "a frequency",
    (-1, 1, -2, 0): "a stress",
    (-2, 1, -2, 0): "a stress per length",
    (1, 1, -2, 0): "a force",
    (2, 1, -2, 0): "a moment",
    (-3, 1, 0, 0): "a density",
    (Fraction(-1, 2), 1, -2, 0): "a stress intensity",
}


@dataclass(frozen=True)
class Dimension:
    exponents: tuple[Fraction, ...]

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other ** Fraction(-1)

    def __pow__(self, power: Fraction) -> "Dimension":
        return Dimension(tuple(exponent * power for exponent in self.exponents))

    @property
    def si_unit(self) -> str:
        pairs = zip(BASE_UNITS.values(), self.exponents, strict=True)
        return "*".join(unit if power == 1 else f"{unit}^{float(power):g}" for unit, power in pairs if power)

    def __str__(self) -> str:
        return _NAMES.get(self.exponents, f"a quantity in {self.si_unit}")


DIMENSIONLESS = Dimension((Fraction(0),) * len(BASE_UNITS))
