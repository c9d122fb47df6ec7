"""A message names the true cause, once; and what only looks faulty is read."""

import datetime
import gzip
import io
import pickle
import struct
import unicodedata

import numpy as np
import polars as pl
import pytest
import scipy.io

from hullrule.problems import Location, Problem
from hullrule.submission.merged_problems import merged
from hullrule.submission.tables.missing_codes import code_in_series
from hullrule.units import parse_unit
from submission.forms import message, millimetres, opened, text_table, tree

TABLE = "id,thickness [mm]\nA,20\n"


def written_by(write):
    write(stream := io.BytesIO())
    return stream.getvalue()


def netcdf(stream):
    file = scipy.io.netcdf_file(stream, "w")
    file.createDimension("time", 3)
    file.flush()
    stream.close = lambda: None


OTHER_FILES = {
    "MATLAB": ("a.dat", written_by(lambda stream: scipy.io.savemat(stream, {"a": [1.0]}))),
    "MATLAB file": ("a.mat", written_by(lambda stream: scipy.io.savemat(stream, {"a": [1.1]}, format="4"))),
    "NetCDF": ("a.dat", written_by(netcdf)),
    "HDF5": ("a.dat", b"\x89HDF\r\n\x1a\n" + bytes(40)),
    "pickle": ("a.dat", pickle.dumps([1.5])),
    "compressed": ("a.csv.gz", gzip.compress(TABLE.encode())),
    "ending .parquet": ("a.csv", written_by(pl.DataFrame({"a": [1]}).write_parquet)),
    "'finite_elements'": ("a.bin", struct.pack("<3i", 4, 3, 4) + b"NASTRAN FORT TAPE ID CODE - "),
    "TDMS": ("a.dat", b"TDSm" + struct.pack("<II", 14, 4713)),
    "Wadam": ("G1.txt", b"IDENT     1.00000000E+00  1.00000000E+00\nDATE      1.00000000E+00  0.00000000E+00\n"),
    "ShipX": ("a.txt", b" GLOBAL LOADS - VERES Version 4\n Run name:\n 1.0 2.0\n 1 2 3\n 4\n"),
    "CalculiX .frd": ("a.txt", b"    1C\n    1UUSER\n -1 1 0.0E+00-4.2E+02\n -3\n"),
    "a binary file": ("a.xyz", bytes(range(256))),
}


@pytest.mark.parametrize("said", OTHER_FILES)
def test_another_programs_file_is_named_in_one_message(said, tmp_path):
    name, content = OTHER_FILES[said]
    (tmp_path / name).write_bytes(content)
    (refusal,) = message(opened, tmp_path, name).splitlines()
    assert said in refusal


def test_a_table_may_name_a_program_in_its_title():
    titled = f"From WAMIT Version 7\n{TABLE}"
    assert millimetres(text_table(titled)) == [20]
    assert "line 4: the row has 1 cell" in message(text_table, titled + "B\n")


def test_one_cause_gives_one_message():
    empty = [Problem(Location("t.csv", line), "a", "the cell is empty", "Fill it in") for line in range(2, 80)]
    unitless = [Problem(Location("t.csv", 1), f"D{at}", "no unit", f"Name it 'D{at} [m]'") for at in range(78)]
    typos = [Problem(Location("t.csv", line), "id", f"'x{line}' is not known") for line in range(2, 7)]
    first, second, *others = merged([*empty, *unitless, *typos])
    assert first.cause.startswith("the cell is empty (the same for line 3, line 4,")
    assert first.cause.endswith("line 10 and 69 more)")
    assert second.cause.startswith("no unit (likewise for D1, D2,")
    assert others == typos


def refuse_code(*cells):
    table = text_table("id,thickness [mm]\n" + "".join(f"D{row},{cell}\n" for row, cell in enumerate(cells)))
    return table.refuse_missing_code("thickness", table.numbers("thickness", parse_unit("mm")))


@pytest.mark.parametrize("cells", [(20, -999), (20, "", 999), (600, 9999), (20, "9.96921e36"), (-9999,)])
def test_a_code_for_a_missing_value_is_refused_in_any_column(cells):
    assert f"line {len(cells) + 1}: thickness" in message(refuse_code, *cells)


@pytest.mark.parametrize("cells", [(600, 999), (999,), (8, 99), (20, "999 mm"), (1e12, 2e19), ("", "")])
def test_a_value_that_only_resembles_a_code_stands(cells):
    assert refuse_code(*cells) is None


@pytest.mark.parametrize("amplitude", [50, 5000])
def test_a_code_in_a_series_is_found_beyond_and_within_its_range(amplitude):
    series = amplitude * np.sin(np.arange(200.0))
    assert code_in_series(series, 1.0) is None
    series[70:80] = -999
    assert np.flatnonzero(code_in_series(series, 1.0).places).tolist() == list(range(70, 80))


def test_a_date_among_numbers_is_called_a_date():
    assert "'01. Mai' is a date" in message(millimetres, text_table("id;thickness [mm]\nA;01. Mai\n"))


def test_durations_are_read_in_seconds(tmp_path):
    pl.DataFrame({"time [ms]": [datetime.timedelta(seconds=1.5), None]}).write_parquet(tmp_path / "t.parquet")
    np.savez(tmp_path / "t.npz", time=np.array([1500, "NaT"], dtype="timedelta64[ms]"))
    for name in ("t.parquet", "t.npz"):
        np.testing.assert_array_equal(opened(tmp_path, name).numbers("time", parse_unit("s")), [1.5, np.nan])


@pytest.mark.parametrize(("stored", "typed"), [("NFD", "NFC"), ("NFC", "NFD")])
def test_a_file_is_found_whether_its_name_is_stored_whole_or_in_parts(stored, typed, tmp_path):
    path = tmp_path / unicodedata.normalize(stored, "données/상세부.csv")
    path.parent.mkdir()
    path.write_text(TABLE)
    assert millimetres(opened(tmp_path, unicodedata.normalize(typed, "données/상세부.csv"))) == [20]


def test_a_list_of_merged_mappings_lets_the_earlier_one_win():
    document = tree("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {<<: [*a, *b], x: 3}")
    assert document.plain()["c"] == {"x": "3", "y": "1", "z": "2"}
