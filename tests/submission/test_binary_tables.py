"""Tables as Parquet and NumPy."""

import numpy as np
import polars as pl
import pytest

from submission.forms import message, millimetres, opened

COLUMNS = {"id": np.array(["007", "007", "B "]), "thickness [mm]": np.array([22.5, np.nan, 0.1])}


def structured(id_type, number_type):
    return np.rec.fromarrays(COLUMNS.values(), dtype=list(zip(COLUMNS, (id_type, number_type), strict=True)))


WRITERS = {
    "t.parquet": lambda path: pl.DataFrame(COLUMNS).write_parquet(path),
    "categories.parquet": lambda path: pl.DataFrame(COLUMNS).cast({"id": pl.Categorical}).write_parquet(path),
    "t[1].parquet": lambda path: pl.DataFrame(COLUMNS).write_parquet(path),
    "t.npz": lambda path: np.savez_compressed(path, **COLUMNS),
    "t.npy": lambda path: np.save(path, structured("U8", "f8")),
    "single, big-endian.npy": lambda path: np.save(path, structured("S8", ">f4")),
}


@pytest.mark.parametrize("name", WRITERS)
def test_each_form(name, tmp_path):
    WRITERS[name](tmp_path / name)
    table = opened(tmp_path, name)
    assert table.texts("id").tolist() == ["007", "007", "B"]
    assert millimetres(table) == pytest.approx([22.5, np.nan, 0.1], nan_ok=True, rel=1e-12)
    assert f"{name}, line 2: thickness: the cell is empty" in message(table.refuse_empty, "thickness")


def test_a_plain_array_has_numbered_columns(tmp_path):
    np.save(tmp_path / "t.npy", np.array([[0, 5], [1, 6]]))
    assert millimetres(opened(tmp_path, "t.npy").with_units({"2": "mm"}), "2") == [5, 6]


def test_ids_stored_as_numbers_match(tmp_path):
    pl.DataFrame({"detail": [7.0, 101.0]}).write_parquet(tmp_path / "t.parquet")
    assert opened(tmp_path, "t.parquet").rows_of("detail", ["101", "007"]).tolist() == [1, 0]


def test_infinity_is_refused(tmp_path):
    np.savez(tmp_path / "t.npz", **{"id": [1, 2], "thickness [mm]": [1, np.inf]})
    assert "line 2: thickness: 'inf' is not a finite" in message(millimetres, opened(tmp_path, "t.npz"))


def test_pickles_are_never_loaded(tmp_path):
    np.savez(tmp_path / "t.npz", id=np.array([{}], dtype=object))
    assert "pickled Python objects" in message(opened, tmp_path, "t.npz")


def test_a_header_that_claims_more_than_the_file_holds(tmp_path):
    with (tmp_path / "t.npy").open("wb") as stream:
        np.lib.format.write_array_header_1_0(stream, {"descr": "<f8", "fortran_order": False, "shape": (10**12, 2)})
    assert "cut short" in message(opened, tmp_path, "t.npy")


@pytest.mark.parametrize("name", ["t.parquet", "t.npy", "t.npz"])
def test_a_damaged_file(name, tmp_path):
    WRITERS[name](tmp_path / name)
    (tmp_path / name).write_bytes((tmp_path / name).read_bytes()[:-20])
    assert f"{name}: this is not a readable" in message(opened, tmp_path, name)


@pytest.mark.parametrize("point", [0xD800, 0x110000, 0xFFFFFFFF])
def test_characters_that_do_not_exist(point, tmp_path):
    np.savez(tmp_path / "t.npz", id=np.array([65, point], dtype=np.uint32).view("U1"))
    assert "characters that do not exist" in message(opened, tmp_path, "t.npz")


def test_arrays_that_are_no_table(tmp_path):
    np.savez(tmp_path / "t.npz", a=[1, 2], b=[1])
    assert "do not form a table" in message(opened, tmp_path, "t.npz")
