"""What any transfer function file yields, before its conventions are applied."""

from dataclasses import dataclass, field
from typing import Any

from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats
from hullrule.problems import Location
from hullrule.units import Dimension


@dataclass(frozen=True)
class Sheet:
    """Responses on one grid: in SI units, at headings in degrees as the file counts them, and wave frequencies in rad/s."""

    labels: dict[str, NDArray[Any]]
    """For each channel, what the file says it is, such as its `detail` (as a place in the assessment's list)."""
    condition: int | None
    """Its place in the assessment's list, if the file says."""
    headings: Floats
    frequencies: Floats
    """Ascending."""
    values: NDArray[Any]
    """By channel, heading and frequency; complex if phases are given; NaN where the file has no value."""
    is_mirrored: bool = field(default=False, compare=False)
    """Some headings were not computed, but copied from the other side."""


@dataclass(frozen=True)
class Samples:
    where: Location
    dimension: Dimension
    """Of the response per metre of wave."""
    sheets: list[Sheet] = field(default_factory=list)
    head_sea: float | None = None
    """In degrees, if the format fixes it; likewise the basis and the symmetry."""
    basis: str | None = None
    symmetry: str | None = None
    speed: float | None = None
    water_depth: float | None = None
    phase_origin: str | None = None
    """The wave to which phases refer, in words, if the file says."""
    kind: str | None = None
    """The kind of load, if the file says."""
    point: tuple[float, float, float] | None = None
    """Where it acts, if the file says: x in the file's axes, y from the centreline, and z up from the waterline."""
    cuts: tuple[float, ...] = ()
    """The x of all the sections in the file, also of those that are not used."""
    phases: str | None = None
    """'lead' or 'lag', if the format fixes it."""
    water_weight: float | None = None
    """Density times gravity, in N/m³, if the file says."""
    program: str | None = None
    warnings: tuple[str, ...] = ()
    """What the program wrote against its own results, as sentences."""
