"""Draw a submission before any calculation, also one that is refused."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from hullrule.problems import InputError, Location, Problem
from hullrule.record.layout import Inputs
from hullrule.render.drawings import Faulty, Figure, sketches_of, stacked
from hullrule.render.templates import fill_template
from hullrule.rules.catalogue import Rulebook
from hullrule.rules.scopes import Index
from hullrule.storage.disk import locked, refuse_link, replacing
from hullrule.submission.fields import Given
from hullrule.submission.model import Submission
from hullrule.submission.refused import read_structures
from hullrule.submission.structure.reading import ReadStructure

PAGE_FILE, DRAWING_FILE = "structure.html", "structure.svg"
_ENDS = {"y1": 0, "z1": 0, "y2": 1, "z2": 1}


def sketch_submission(submission: Submission, out: Path) -> tuple[Path, ...]:
    """Write the drawings into the folder `out`, and return their files."""
    figures = {}
    for assessment in submission.assessments:
        ids = {kind: names.tolist() for kind, names in assessment.population.ids.items()}
        figures[assessment.name] = sketches_of(_inputs(ids, assessment.population.parent_rows, assessment.inputs))
    return _write(figures, (), out)


def sketch_refused(path: Path, rulebook: Rulebook, faults: Sequence[Problem], out: Path) -> tuple[Path, ...]:
    """Draw what can be read of the structure, with the rows marked that `faults` are about."""
    figures = {}
    with suppress(InputError):
        for name, structure in read_structures(path, rulebook).items():
            inputs = _inputs(structure.ids, structure.parent_rows, structure.inputs)
            figures[name] = sketches_of(inputs, _faulty(structure, faults))
    return _write(figures, faults, out)


def _inputs(
    ids: Mapping[str, Sequence[str]], parents: Mapping[str, Mapping[str, Index]], inputs: Mapping[str, Given]
) -> Inputs:
    def column(name: str) -> list[Any] | None:
        if name not in inputs:
            return None
        values = inputs[name].column.spread(len(inputs[name].lines))
        return [
            None if is_absent else value
            for value, is_absent in zip(values.data.tolist(), values.gaps.mask, strict=True)
        ]

    return Inputs(ids, column, {kind: rows["section"].tolist() for kind, rows in parents.items() if "section" in rows})


def _faulty(structure: ReadStructure, faults: Sequence[Problem]) -> Faulty:
    marked: dict[str, dict[int, list[int]]] = {"plate": {}, "stiffener": {}}
    ends = set()
    for kind, listed in structure.listed.items():
        for number, fault in enumerate(faults if kind in marked else (), 1):
            key = fault.field if listed.table.has(fault.field) else "id"
            for subject in listed.at_line(fault.where.line or 0, key):
                if _is_same_row(listed.where(subject, key), fault.where):
                    marked[kind].setdefault(subject, []).append(number)
                    ends |= {(subject, _ENDS[key])} if kind == "plate" and key in _ENDS else set()
    return Faulty(marked["plate"], marked["stiffener"], frozenset(ends))


def _is_same_row(first: Location, second: Location) -> bool:
    sheets = {(where.cell or "").rpartition("!")[0] for where in (first, second)}
    return (first.file, first.line) == (second.file, second.line) and len(sheets) == 1


def _write(figures: Mapping[str, list[Figure]], faults: Sequence[Problem], out: Path) -> tuple[Path, ...]:
    """A drawing that assessments share is shown once. Both files are always replaced, so that neither is out of date."""
    seen: set[Figure] = set()
    distinct = []
    for name, drawn in figures.items():
        if unseen := [figure for figure in drawn if figure not in seen]:
            distinct.append((name, unseen))
            seen.update(unseen)
    contents = {
        PAGE_FILE: fill_template("html/sketch.html", figures=distinct, faults=list(map(str, faults))),
        DRAWING_FILE: stacked([figure for _, drawn in distinct for figure in drawn]),
    }
    with locked(out):
        for name, text in contents.items():
            refuse_link(out / name)
            with replacing(out / name, text.encode("utf-8", "replace")):
                pass
    return tuple(out / name for name in contents) if distinct else ()
