"""How a submission describes its finite element results."""

from typing import Any

from hullrule.files import Strict
from hullrule.submission.responses.spec import LoadConventions, LoadFile


class UnitsSpec(Strict):
    length: str | None = None
    """Of the mesh, such as mm."""
    stress: str | None = None
    """Of the results, such as MPa. A table may give it in its header."""


class FiniteElementsSpec(LoadConventions):
    """Element stresses, as the solver wrote them. Conventions stated here hold for the waves, or for every load."""

    mesh: str | None = None
    """Nastran bulk data, or a CalculiX deck that ends in .inp. Optional if `results` is a table."""
    results: Any
    """A Nastran .op2, a CalculiX .dat, or a table of `load_case`, `element`, `surface`, `sxx`, `syy` and `sxy`."""
    units: UnitsSpec = UnitsSpec()
    load_cases: Any
    """A table of `load_case`, `condition` and `magnitude`, with `load` or with `heading`, `frequency` and `part`."""
    hot_spots: Any = None
    """A table of `detail`, `toe_node` and `toward_node`; without a mesh, a row for each element. Not needed to screen."""
    loads: list[LoadFile] | None = None
    """The wave loads that multiply the unit load cases."""
