"""A submission's `finite_elements` to a Model."""

from collections.abc import Mapping, Sequence

import numpy as np

from hullrule.files import Tree, validate
from hullrule.phrases import some_of
from hullrule.problems import Problems, refuse
from hullrule.submission.context import Context
from hullrule.submission.finite_elements.files import read_mesh, read_results
from hullrule.submission.finite_elements.hot_spot import HotSpot
from hullrule.submission.finite_elements.hot_spot_table import read_lines, read_placed_elements
from hullrule.submission.finite_elements.lines import Line
from hullrule.submission.finite_elements.load_cases import CaseTable, read_case_table
from hullrule.submission.finite_elements.loading import Loading
from hullrule.submission.finite_elements.mesh import Mesh
from hullrule.submission.finite_elements.model import Headers, Model
from hullrule.submission.finite_elements.spec import FiniteElementsSpec
from hullrule.submission.finite_elements.unit_cases import read_unit_cases
from hullrule.submission.finite_elements.wave_cases import read_wave_cases
from hullrule.submission.parts import Part

_MOST_CASES_NAMED = 24


def read_finite_elements(tree: Tree, field: str, context: Context) -> Model:
    validate(FiniteElementsSpec, tree, field)
    mesh, problems = read_mesh(tree, field, context), Problems()
    hot_spots: Mapping[int, Line | HotSpot] = {}
    with problems.gather():
        hot_spots = _hot_spots(tree, f"{field}.hot_spots", mesh, context)
    with problems.gather():
        results = read_results(tree, field, mesh, context)
        listed = read_case_table(tree.find(["load_cases"]), f"{field}.load_cases", results, context)
        loadings, headers = _loadings(listed, tree, field, list(hot_spots), context)
    problems.raise_any()
    for key, title in (("length", "Unit of length in the mesh"), ("stress", "Unit of stress in the results")):
        if stated := tree.find(["units"]).get(key):
            context.parts.append(Part.stated(f"units.{key}", title, stated.text(key), stated.where))
    context.parts += _case_parts(listed, context)
    files = (*(mesh.files if mesh else ()), results.file)
    return Model(field, files, tree.plain(), loadings, mesh, results, listed.cases, hot_spots, headers)


def _hot_spots(tree: Tree, field: str, mesh: Mesh | None, context: Context) -> Mapping[int, Line | HotSpot]:
    if not (reference := tree.get("hot_spots")):
        return {}
    return read_lines(reference, field, mesh, context) if mesh else read_placed_elements(reference, field, context)


def _loadings(
    listed: CaseTable, tree: Tree, field: str, details: list[int], context: Context
) -> tuple[Sequence[Loading | None], Headers]:
    loads = tree.get("loads")
    if listed.has_unit_cases != bool(loads and loads.value):
        cause, fix = (
            (f"{listed.table.file} lists unit load cases, which need wave loads", "List them under 'loads'")
            if listed.has_unit_cases
            else (f"{listed.table.file} lists waves, so no loads are used", "Remove this key")
        )
        raise refuse((loads or tree).where, f"{field}.loads", cause, fix)
    if listed.has_unit_cases:
        return read_unit_cases(listed, tree, field, details, context)
    return read_wave_cases(listed, tree, field, details, context), Headers()


def _case_parts(listed: CaseTable, context: Context) -> list[Part]:
    """Tell, for each condition, which load cases are used, and for what."""
    table, parts = listed.table, []
    for condition, name in enumerate(context.ids["condition"]):
        if not len(rows := listed.rows_in(condition)):
            continue
        cases = [str(listed.cases[place]) for place in listed.case_of[rows].tolist()]
        if listed.has_unit_cases:
            unit = f" {stated.text}" if (stated := table.unit("magnitude")) else ""
            loads, sizes = table.texts("load")[rows], table.texts("magnitude")[rows]
            described = [
                f"{case}: {size}{unit} of {load}" for case, size, load in zip(cases, sizes, loads, strict=True)
            ]
            text = some_of(described, _MOST_CASES_NAMED, separator="; ")
        else:
            text = f"{len(rows):,} parts of waves: {some_of(_as_ranges(cases), _MOST_CASES_NAMED)}"
        where = table.where(int(rows[0]), "load_case")
        parts.append(Part.stated(f"load_cases.{name}", f"Load cases in the condition {name}", text, where))
    return parts


def _as_ranges(names: list[str]) -> list[str]:
    """Return `1 to 600` for numbers that follow one another."""
    if not all(name.isascii() and name.isdigit() and len(name) < 16 for name in names):
        return names
    numbers = np.unique(np.array(names, dtype=np.int64))
    runs = np.split(numbers, np.flatnonzero(np.diff(numbers) > 1) + 1)
    return [f"{run[0]} to {run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
