"""Load cases that are the real and imaginary parts of regular waves."""

import numpy as np

from hullrule.files import Tree
from hullrule.files.scalars import parse_choice
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.problems import Fault, Problems, located
from hullrule.submission.context import Context
from hullrule.submission.finite_elements.load_cases import CaseTable
from hullrule.submission.finite_elements.loading import Twin, WaveLoading
from hullrule.submission.responses import axes
from hullrule.submission.responses.conventions import TO_AMPLITUDES, parse_head_sea, refuse_unstated, to_engine_headings
from hullrule.submission.responses.mirroring import mirrored_stresses
from hullrule.submission.responses.parts import convention_parts
from hullrule.submission.responses.samples import Samples, Sheet
from hullrule.units import parse_unit

_PARTS = ("real", "imag", "complex")
_REAL, _IMAGINARY, _COMPLEX = range(3)
_MOST_WAVES = 1_000_000


def read_wave_cases(
    listed: CaseTable, tree: Tree, field: str, details: list[int], context: Context
) -> list[WaveLoading | None]:
    """Return the loading of each condition. `details` are those with a hot spot."""
    table, problems = listed.table, Problems()
    with problems.gather():
        refuse_unstated(tree, tree, field, table.file)
        with located(tree.find(["head_sea"]).where, f"{field}.head_sea"):
            head_sea = parse_head_sea(tree.find(["head_sea"]).text(field))
    with problems.gather(), located(table.header_at, "heading"):
        headings = axes.read_headings(table)
        axes.refuse_radians_as_degrees(np.unique(headings))
    with problems.gather():
        frequencies = axes.read_frequencies(table)
    with problems.gather():
        sizes = table.filled_numbers("magnitude", parse_unit("m"))
        table.refuse_rows(sizes <= 0, "magnitude", lambda row: Fault("the wave must be above zero", "Correct it"))
    with problems.gather():
        parts = _parts(listed)
    problems.raise_any()
    weights = np.where(parts == _IMAGINARY, 1j, 1) * TO_AMPLITUDES[tree.find(["basis"]).text(field)] / sizes
    context.parts += convention_parts([(tree, Samples(table.header_at, parse_unit("MPa/m").dimension))], tree)
    loadings: list[WaveLoading | None] = []
    for condition in range(len(context.ids["condition"])):
        if not len(rows := listed.rows_in(condition)):
            loadings.append(None)
            continue
        _refuse_unpaired(listed, rows, headings, frequencies, parts)
        loading = _loading(listed, rows, to_engine_headings(headings, head_sea), frequencies, parts, weights)
        loadings.append(_mirrored(loading, tree, table.file, details, context))
    return loadings


def _parts(listed: CaseTable) -> Indexes:
    table = listed.table
    table.refuse_empty("part")
    parts = table.parsed("part", lambda text: _PARTS.index(parse_choice(text, _PARTS)), 0)
    is_complex = np.array([case.frequency is not None for case in listed.cases])[listed.case_of]
    table.refuse_rows(
        (is_complex != (parts == _COMPLEX)) & (listed.case_of >= 0),
        "part",
        lambda row: (
            Fault("the results of this load case are complex", "Write 'complex'")
            if is_complex[row]
            else Fault("the results of this load case are not complex", "Write 'real' or 'imag'")
        ),
    )
    return parts.astype(np.intp)


def _refuse_unpaired(listed: CaseTable, rows: Indexes, headings: Floats, frequencies: Floats, parts: Indexes) -> None:
    """Refuse a wave that has a part twice, or lacks one."""
    waves = np.unique(np.column_stack([headings[rows], frequencies[rows]]), axis=0, return_inverse=True)[1].ravel()
    for part in (_REAL, _IMAGINARY):
        holds = parts[rows] != 1 - part
        listed.refuse_repeats(rows[holds], waves[holds], "part", "condition, heading, frequency and part")
    alone = rows[(np.bincount(waves)[waves] == 1) & (parts[rows] != _COMPLEX)]
    listed.table.refuse_rows(
        np.isin(np.arange(len(parts)), alone),
        "part",
        lambda row: Fault(f"this wave has no '{_PARTS[1 - parts[row]]}' part", "Add a row for that load case"),
    )


def _loading(
    listed: CaseTable, rows: Indexes, headings: Floats, frequencies: Floats, parts: Indexes, weights: Floats
) -> WaveLoading:
    own_headings, heading_of = np.unique(headings[rows], return_inverse=True)
    own_frequencies, frequency_of = np.unique(frequencies[rows], return_inverse=True)
    shape = (2, len(own_headings), len(own_frequencies))
    if shape[1] * shape[2] > _MOST_WAVES:
        raise Fault("the waves share no grid", "Use the same frequencies at every heading").at(
            listed.table.header_at, ""
        )
    members, grid, twins = np.zeros(shape, dtype=np.intp), np.full(shape, np.nan, dtype=complex), []
    for member, row in enumerate(rows.tolist()):
        place = (int(parts[row] == _IMAGINARY), heading_of[member], frequency_of[member])
        if np.isnan(grid[place]):
            members[place], grid[place] = member, weights[row]
        else:
            pair = (int(members[place]), member)
            twins.append(Twin(pair, (grid[place], complex(weights[row])), listed.table.where(row, "load_case")))
    grid[1, np.isnan(grid[1]) & ~np.isnan(grid[0])] = 0
    return WaveLoading(listed.case_of[rows], own_headings, own_frequencies, members, grid, twins)


def _mirrored(loading: WaveLoading, tree: Tree, file: str, details: list[int], context: Context) -> WaveLoading:
    """Add the headings of the other side, if a symmetry is stated. Amplitudes do not depend on its sign."""
    numbers = np.arange(len(loading.headings), dtype=float)[None, :, None]
    sheet = Sheet({"detail": np.array(details, dtype=np.intp)}, None, loading.headings, np.zeros(1), numbers)
    (whole,) = mirrored_stresses([sheet], tree, tree, file, context)
    sources = whole.values.ravel().astype(np.intp)
    members, weights = loading.members[:, sources], loading.weights[:, sources]
    return WaveLoading(loading.cases, whole.headings, loading.frequencies, members, weights, loading.twins)
