"""The readers of Nastran and CalculiX files: real files, the formats' corners, and damaged files."""

import csv
import random
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest

import solver_files
from hullrule.files import Folder
from hullrule.numerics.shell_stress import turned
from hullrule.problems import InputError, Location
from hullrule.submission.finite_elements.bulk_data import read_bulk_data
from hullrule.submission.finite_elements.calculix_input import read_calculix_input
from hullrule.submission.finite_elements.calculix_results import CalculixResults
from hullrule.submission.finite_elements.decks import Deck
from hullrule.submission.finite_elements.mesh import places_in
from hullrule.submission.finite_elements.op2 import Op2File, Op2Results
from hullrule.submission.finite_elements.printed_rows import rows_in_columns
from hullrule.submission.finite_elements.results import Case, LargeFile
from model_ships import ridge, square_plate
from support import CASES, outside

NASTRAN = Path(__file__).parent / "nastran"
SHELLS = square_plate(columns=3, rows=2)
STRESSES = SHELLS.in_own_axes(ridge(SHELLS))
WHERE = Location("submission.yaml")


def mesh_of(path, text=None):
    if text is not None:
        path.write_text(text)
    read = read_calculix_input if path.suffix == ".inp" else read_bulk_data
    return read(Deck(Folder(path.parent)), path.name, WHERE, "mesh", 1.0)


def opened(path):
    return LargeFile(Folder(path.parent), path.name, WHERE, "results")


def all_stresses(path, mesh):
    results = Op2Results(opened(path), mesh, 1, 1) if path.suffix == ".op2" else CalculixResults(opened(path), mesh, 1)
    return {case: results.stresses(case, results.elements(case)) for case in results.cases}


def refusal(read, *arguments):
    with pytest.raises(InputError) as caught:
        read(*arguments)
    return str(caught.value)


@pytest.mark.parametrize(
    "name",
    [
        *("static_solid_shell_bar", "freq_solid_shell_bar", "flat_plate_metallic", "panel_SOL_108_center"),
        *("panel_SOL_108_center_tria", "dummy_wing_metallic", "cqra00366"),
    ],
)
def test_real_nastran_files_give_the_stresses_that_pynastran_reads(name):
    folder = NASTRAN if (NASTRAN / f"{name}.op2").exists() else outside("realdata", "nastran")
    op2, mesh = Op2File(opened(folder / f"{name}.op2")), mesh_of(folder / f"{name}.bdf")
    with (folder / f"{name}_expected.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert rows
    for row in rows:
        element, fibre = int(row["element"]), int(row["fibre"][1]) - 1
        fibres = op2.fibres(Case(row["subcase"], float(row["frequency [Hz]"] or 0) or None), np.array([element]))
        (place,) = np.flatnonzero(fibres.elements == element)
        x, y, _ = mesh.axes[places_in(mesh.elements, element)] @ (2, 3, 6)
        stress = fibres.stresses[place, fibre]
        found = dict(zip(("sxx", "syy", "sxy", "s_along"), [*stress, turned(stress, np.arctan2(y, x))[0]], strict=True))
        for key in (key for key in found if key in row or f"{key}_real" in row):
            expected = float(row[key]) if key in row else complex(float(row[f"{key}_real"]), float(row[f"{key}_imag"]))
            assert abs(found[key] - expected) <= 1e-5 * np.abs(fibres.stresses[place]).max(), (row, key)
        assert fibres.distances[place, fibre] == pytest.approx(float(row["fibre_distance"]))


BULK = """\
SOL 101
CEND
TITLE = GRID, CQUAD4
begin bulk
GRDSET          5
CORD2R         5       0     10.      0.      0.     10.      0.      1.+C5
+C5          10.      1.      0.
cord2c,6,5,0.,0.,0.,0.,0.,1.,+
+,1.,0.,0.
CORD2S,7,,0.,0.,0.,0.,0.,1.,1.,0.,0.
CORD1R,8,1,9,2
GRID    1       0       1.2345-1-2.500+11.D0    $ touching numbers
GRID\t2\t\t1.\t2.\t3.
INCLUDE 'parts/
         nodes.inc'
GRID*,9,0,.12345,-25.
*,2.
CQUAD4,11,,1,2,3,4
PSHELL*               11               1            12.5               1
*
*                    -3.
ENDDATA
GRID,1,,9.,9.,9.
"""


def test_bulk_data_in_all_three_field_formats_and_other_systems(tmp_path):
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts" / "nodes.inc").write_text("GRID,3,6,2.,90.,1.\nINCLUDE 'more.inc'\n")
    (tmp_path / "parts" / "more.inc").write_text("GRID,4,7,2.,90.,180.\r\nGRID,5,8,0.,0.,5.\r\n")

    mesh = mesh_of(tmp_path / "model.bdf", BULK)

    # System 5 has its origin at x = 10, and its x axis along the basic y.
    expected = [(0.12345, -25, 1), (8, 1, 3), (8, 0, 1), (-2, 0, 0), (0.12345, -25, 6), (0.12345, -25, 2)]
    assert mesh.points == pytest.approx(np.array(expected), abs=1e-12)
    assert (mesh.elements.tolist(), mesh.thickness.tolist(), mesh.has_own_fibres.tolist()) == ([11], [12.5], [True])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("ENDDATA", "", "may be cut off"),
        ("ENDDATA", "GRID,1,,0.,0.,9.", "the node 1 is also defined at model.bdf, line 5"),
        ("ENDDATA", "GRID,99,4,0.,0.,9.\nENDDATA", "the coordinate system 4 is not defined"),
        ("ENDDATA", "GRID,99,,0.,0.,9.\n=,*1,=,*1.\nENDDATA", "repeated with '='"),
        ("ENDDATA", "BEGIN SUPER=2", "starts a superelement"),
        ("ENDDATA", "GRID 99 0 1. 2. 3.", "neither in columns"),
        ("ENDDATA", "CTRIA3,99,1,1,2,77\nENDDATA", "has the node 77, which is not defined"),
        ("ENDDATA", "INCLUDE 'model.bdf'", "includes itself"),
        ("ENDDATA", "INCLUDE '../model.bdf'", "lies outside the folder"),
    ],
)
def test_faulty_bulk_data(old, new, message, tmp_path):
    text = solver_files.bulk_data(SHELLS).replace(old, new)

    assert message in refusal(
        mesh_of, tmp_path / "model.bdf", text.replace("GRID,1,,0.,0.,9.", "GRID,1,,0.,0.,9.\nENDDATA")
    )


@pytest.mark.parametrize("order", "<>")
def test_an_op2_in_pieces_with_moved_fibres_gives_the_surface_stresses(order, tmp_path):
    strains = solver_files.op2_block(SHELLS, 0 * STRESSES, 4, order=order, header={10: 11})
    stresses = solver_files.op2_block(SHELLS, STRESSES, 4, order=order, fibres=(0.3, -0.1))
    solver_files.write_op2(tmp_path / "model.op2", [strains, stresses], order=order, longest_piece=100)

    found = all_stresses(tmp_path / "model.op2", mesh_of(tmp_path / "model.bdf", solver_files.bulk_data(SHELLS)))

    assert found == {Case("4"): pytest.approx(STRESSES, abs=1e-5)}


@pytest.mark.parametrize(
    ("header", "reason"),
    [
        ({0: 21}, "normal modes"),
        ({0: 61}, "transient"),
        ({1: 2005}, "SORT2"),
        ({9: 19}, "19 words"),
        ({10: 16}, "code 16"),
    ],
)
def test_an_unsupported_subcase_is_named(header, reason, tmp_path):
    solver_files.write_op2(tmp_path / "model.op2", [solver_files.op2_block(SHELLS, STRESSES, 4, header=header)])

    op2 = Op2File(opened(tmp_path / "model.op2"))

    assert op2.cases == []
    assert reason in op2.refused_cases["4"]


DECK = """\
*Heading
 A title, with a comma
*Include, Input=nodes.msh
*element, type=s8r,
 1, 1, 2, 3, 4,
 1, 2, 3, 4
*ELEMENT,TYPE=S4,ELSET=Thick
 2, 1, 2, 3, 4
*ELEMENT, TYPE=B31, ELSET=beams
 3, 1, 2
*Elset, elset=first, generate
 1, 3, 2
*ELSET, ELSET=thin
 FIRST,
*Shell Section, material=steel, elset=THIN, offset=0.5
 8.
*SHELLSECTION, ELSET=thick, MATERIAL=steel
** a comment
 1.2D1
*STEP
*STATIC
*END STEP
"""


def test_a_calculix_deck_in_any_case_with_sets_and_includes(tmp_path):
    (tmp_path / "nodes.msh").write_text("*NODE\n1\n2, 1.\n3, 1, 1\n4, 0, 1e0, 0.5\n")

    mesh = mesh_of(tmp_path / "model.inp", DECK)

    assert (mesh.kinds, mesh.thickness.tolist(), mesh.steps) == (["S8R", "S4"], [8, 12], 1)
    assert mesh.points.tolist() == [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0.5]]
    for old, new, message in (("*STATIC", "*FREQUENCY", "*FREQUENCY"), ("*STEP", "*STEP, NLGEOM", "NLGEOM")):
        assert message in refusal(mesh_of, tmp_path / "model.inp", DECK.replace(old, new, 1))


def test_rows_read_by_their_columns_equal_those_that_python_parses():
    printed = (CASES / "irs-sfa-calculix" / "model.dat").read_bytes().split(b" and time ")[2]
    text = printed[printed.index(b"\n") : printed.rindex(b"\n")]

    assert rows_in_columns(text) == pytest.approx(np.array(text.split(), dtype=float).reshape(-1, 8), rel=1e-15)
    for seed in range(200):
        changed = damaged(text[:1000].rpartition(b"\n")[0] + b"\n", seed)
        if (rows := rows_in_columns(changed)) is not None:
            assert rows.ravel() == pytest.approx(np.array(changed.split(), dtype=float), rel=1e-15)


def two_steps():
    return "".join(solver_files.calculix_step(SHELLS, step * ridge(SHELLS), step) for step in (1, 2))


def test_a_dat_file_with_step_titles_other_blocks_and_tiny_numbers(tmp_path):
    forces = "\n total force (fx,fy,fz) for set AFT and time  0.2000000E+01\n\n  1.0E+00 2.0E+00 3.0E+00\n"
    first, second = (solver_files.calculix_step(SHELLS, step * ridge(SHELLS), step) for step in (1, 2))
    title = f"\n{'S T E P       2':>40}\n\n\n{'INCREMENT     1':>48}\n\n"
    text = first.replace("0.000000E+00", "1.000000-120", 1) + title + forces + second + second
    (tmp_path / "model.dat").write_bytes(text.replace("\n", "\r\n").encode())

    found = all_stresses(tmp_path / "model.dat", mesh_of(tmp_path / "model.inp", solver_files.calculix_deck(SHELLS)))

    assert found == {Case(str(step)): pytest.approx(step * STRESSES, abs=1e-5) for step in (1, 2)}


@pytest.mark.parametrize(
    ("alter", "message"),
    [
        (
            lambda text: text.replace("E+00\n", "E+00 _shell_0000000001\n"),
            "line 4: stresses: these stresses are in the",
        ),
        (lambda text: text[:-30], "cut off within a line"),
        (lambda text: "".join(text.splitlines(keepends=True)[:-8]), "cut off within the stresses of the set 'EALL'"),
        (lambda text: text[: len(text) // 2], "results at 1 times, but model.inp has 2 steps"),
        (lambda text: text.replace("0.000000E+00", "NaN", 1), "line 4: stresses: 'NaN' is not a number"),
        (lambda text: text.replace("         2   3", "         2   9"), "does not give the 8 points"),
        (lambda text: text.replace("stresses", "strains"), "holds no element stresses"),
    ],
)
def test_faulty_dat_files(alter, message, tmp_path):
    mesh = mesh_of(tmp_path / "model.inp", solver_files.calculix_deck(SHELLS) + "*STEP\n*END STEP\n" * 2)
    (tmp_path / "model.dat").write_text(alter(two_steps()))

    assert message in refusal(all_stresses, tmp_path / "model.dat", mesh)


def test_an_op2_cut_anywhere_is_refused_unless_only_its_end_mark_is_lost(tmp_path):
    path, mesh = tmp_path / "model.op2", mesh_of(tmp_path / "model.bdf", solver_files.bulk_data(SHELLS))
    solver_files.write_op2(path, [solver_files.op2_block(SHELLS, STRESSES, subcase) for subcase in (1, 2)])
    content = path.read_bytes()

    for length in range(0, len(content) - 12, 12):
        path.write_bytes(content[:length])
        assert "model.op2" in refusal(all_stresses, path, mesh)


def damaged(content, seed):
    """Overwrite, drop, repeat or insert a few bytes."""
    chance, content = random.Random(seed), bytearray(content)
    words = [
        b"\n",
        b",",
        b"*",
        b"=",
        b"-",
        b"+",
        b"'",
        b"\xff\xff\xff\x7f",
        bytes(4),
        b"9" * 30,
        b"1e999",
        b"\n*ELSET\n",
    ]
    for _ in range(chance.randint(1, 4)):
        start, length, word = chance.randrange(len(content)), chance.choice([1, 4, 40]), chance.choice(words)
        own = content[start : start + length]
        choices = [(length, chance.randbytes(len(own))), (len(word), word), (0, word), (length, b""), (0, own)]
        replaced, new = chance.choice(choices)
        content[start : start + replaced] = new
    return bytes(content)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "seeds", [range(200), pytest.param(range(200, 5000), marks=pytest.mark.slow)], ids=["few", "many"]
)
@pytest.mark.parametrize("ending", ["bdf", "inp", "op2", "dat"])
def test_a_damaged_file_is_read_or_refused_and_gives_only_finite_numbers(ending, seeds, tmp_path):
    path, mesh = tmp_path / f"damaged.{ending}", mesh_of(tmp_path / "model.inp", solver_files.calculix_deck(SHELLS))
    (tmp_path / "nodes.msh").write_text("*NODE\n1\n2, 1.\n3, 1, 1\n4, 0, 1\n")
    if ending == "op2":
        blocks = [solver_files.op2_block(SHELLS, STRESSES, 1), solver_files.op2_block(SHELLS, STRESSES, 2, frequency=3)]
        solver_files.write_op2(path, blocks)
    else:
        bulk = BULK.replace("INCLUDE 'parts/\n         nodes.inc'", "GRID,3,6,2.,90.,1.\nGRID,4,7,2.,90.,180.")
        path.write_text({"bdf": bulk, "inp": DECK, "dat": two_steps()}[ending])
    content, read = path.read_bytes(), 0

    for seed in seeds:
        path.write_bytes(damaged(content, seed))
        with suppress(InputError):
            numbers = [mesh_of(path).points] if ending in ("bdf", "inp") else all_stresses(path, mesh).values()
            assert all(np.isfinite(own).all() for own in numbers), seed
            read += 1

    assert 0 < read < len(seeds)
