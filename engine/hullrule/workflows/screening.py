"""Rank every shell element of a submission's finite element model by fatigue damage."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import polars as pl

from hullrule.assess import open_rulebook
from hullrule.assess.screening import screen_model
from hullrule.calculators.finite_elements.screening import Ranking
from hullrule.files.vtu import VTU_START, vtu_file
from hullrule.problems import Location, refuse
from hullrule.render.sheets.tables import never_a_formula
from hullrule.storage.disk import locked, refuse_link, replacing
from hullrule.submission.finite_elements.model import Model
from hullrule.submission.finite_elements.results import SURFACES
from hullrule.submission.reading import read_submission
from hullrule.workflows.arguments import StrPath

_TABLE, _PICTURE = "screening.csv", "screening.vtu"
_STARTS = {_TABLE: b"rank,element,damage,", _PICTURE: VTU_START.encode()}
"""By which an earlier screening's files are known."""
_REGIONS = 10


@dataclass(frozen=True)
class ScreenedElement:
    element: int
    rank: int
    damage: float
    surface: str
    centre: tuple[float, float, float] | None
    """In m, in the model's axes. None without a mesh."""
    nearest_detail: str
    """Empty if it is not known."""


@dataclass(frozen=True)
class ScreenResult:
    assessment: str
    elements: int
    """How many were ranked."""
    worst: ScreenedElement
    regions: tuple[ScreenedElement, ...]
    """The worst element of each of the most damaged regions that have no submitted hot spot."""
    files: tuple[Path, ...]
    notices: tuple[str, ...]


def screen(
    submission: StrPath, *, out: StrPath, assessment: str | None = None, rulebook: StrPath | None = None
) -> ScreenResult:
    """Rank every shell element of a finite element model by fatigue damage. It is guidance, and gives no verdict.

    It writes screening.csv and, if there is a mesh, screening.vtu into the folder `out`. `assessment` is needed if
    several have a model. `rulebook` is a folder of further editions.
    """
    folder = Path(out)
    _refuse_others_files(folder)
    screened = screen_model(read_submission(Path(submission), open_rulebook(rulebook)), assessment)
    ranking = screened.ranking
    contents = {_TABLE: _table(ranking).write_csv().encode()} | ({_PICTURE: _picture(ranking)} if ranking.mesh else {})
    with locked(folder):
        _refuse_others_files(folder)
        for name in _STARTS:
            if name in contents:
                with replacing(folder / name, contents[name]):
                    pass
            else:
                (folder / name).unlink(missing_ok=True)
    return ScreenResult(
        screened.assessment.name,
        len(ranking.elements),
        _element(ranking, 0),
        tuple(_element(ranking, rank) for rank in ranking.regions(_REGIONS)),
        tuple(folder / name for name in contents),
        _notices(screened.model, ranking),
    )


def _refuse_others_files(folder: Path) -> None:
    for name, start in _STARTS.items():
        refuse_link(path := folder / name)
        if path.is_file():
            with path.open("rb") as stream:
                if stream.read(len(start)) == start:
                    continue
        if path.exists():
            raise refuse(
                Location(str(path)), "`out`", "this exists, and is no earlier screening", "Name another folder"
            )


def _notices(model: Model, ranking: Ranking) -> tuple[str, ...]:
    notices = [f"Warning: these elements are not screened: {ranking.left_out_in_words()}."] if ranking.left_out else []
    if unsolved := sum(loading.unsolved for loading in model.loadings if loading):
        notices.append(f"Warning: {unsolved:,} waves have no load case, and add no damage.")
    if ranking.mesh is None:
        notices.append(f"There is no mesh, so no thickness effect is applied, and no {_PICTURE} is written.")
    return tuple(notices)


def _element(ranking: Ranking, rank: int) -> ScreenedElement:
    centre = ranking.centre(rank)
    return ScreenedElement(
        int(ranking.elements[rank]),
        rank + 1,
        float(ranking.damage[rank].max()),
        SURFACES[int(ranking.damage[rank].argmax())],
        None if centre is None else (float(centre[0]), float(centre[1]), float(centre[2])),
        str(ranking.detail[rank]),
    )


def _table(ranking: Ranking) -> pl.DataFrame:
    mesh, count = ranking.mesh, len(ranking.elements)
    centres = mesh.centres[ranking.places] if mesh else np.full((count, 3), np.nan)
    thickness = mesh.thickness[ranking.places] if mesh else np.full(count, np.nan)
    return pl.DataFrame(
        {
            "rank": np.arange(1, count + 1),
            "element": ranking.elements,
            "damage": ranking.damage.max(axis=1),
            "surface": np.array(SURFACES)[ranking.damage.argmax(axis=1)],
            **{f"damage_{surface}": ranking.damage[:, at] for at, surface in enumerate(SURFACES)},
            **{f"{axis} [m]": centres[:, at].round(6) + 0.0 for at, axis in enumerate("xyz")},
            "thickness [mm]": (thickness * 1000).round(6),
            "nearest_detail": never_a_formula(pl.Series(ranking.detail)),
            "distance [m]": ranking.distance.round(6),
            "near_detail": np.where(ranking.is_near, "yes", "no"),
        }
    ).fill_nan(None)


def _picture(ranking: Ranking) -> bytes:
    assert ranking.mesh is not None
    mesh, places = ranking.mesh, ranking.places
    values = {
        "damage": ranking.damage.max(axis=1),
        **{f"damage_{surface}": ranking.damage[:, at] for at, surface in enumerate(SURFACES)},
        "rank": np.arange(1, len(places) + 1),
        "element": ranking.elements,
        "thickness_mm": mesh.thickness[places] * 1000,
        "near_detail": ranking.is_near,
    }
    return vtu_file(mesh.points, mesh.corners[places], values)
