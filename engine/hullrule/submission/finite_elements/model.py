"""A finite element model with its results, as an input of an assessment."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from hullrule.submission.finite_elements.hot_spot import HotSpot
from hullrule.submission.finite_elements.lines import Line
from hullrule.submission.finite_elements.loading import Loading
from hullrule.submission.finite_elements.mesh import Mesh
from hullrule.submission.finite_elements.results import Case, Results


@dataclass(frozen=True)
class Headers:
    """What the headers of the loads' files state."""

    speeds: tuple[float, ...] = ()
    water_depths: tuple[float, ...] = ()
    programs: tuple[str, ...] = ()


@dataclass(frozen=True)
class Model:
    """A ruling that rests on the whole model is bound to the fields that are compared."""

    name: str
    files: tuple[str, ...]
    """Of the mesh, with all that it includes, and of the results."""
    stated: Any
    """The input as the submission writes it."""
    loadings: Sequence[Loading | None]
    """By loading condition."""
    mesh: Mesh | None = field(compare=False)
    results: Results = field(compare=False)
    cases: Sequence[Case] = field(compare=False)
    """The load cases that are used."""
    hot_spots: Mapping[int, Line | HotSpot] = field(compare=False)
    """By detail."""
    headers: Headers = field(compare=False)
    readouts: dict[object, Any] = field(default_factory=dict, compare=False)
    """Those that have been read, by what was asked, so that no evaluation reads the file again."""

    def __str__(self) -> str:
        shells = f"{self.mesh.file}, {len(self.mesh.elements):,} shell elements; " if self.mesh else ""
        return f"{shells}{self.results.file}, {len(self.cases):,} load cases used"
