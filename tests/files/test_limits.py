"""Each limit refuses, and nothing outside the folder is read."""

import pytest

from hullrule.files import Folder, limits
from hullrule.problems import Location
from hullrule.submission.tables.table import refuse_oversize
from submission.forms import message, opened, text_table, tree


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("[" * 40 + "]" * 40, "nested over 32"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(25)), "aliases"),
        ("a: &a [*a]", "no finished anchor"),
        ("a: !!python/name:builtins.print", "tags are not accepted"),
        ("a: 1\na: 2", "also on line 1"),
        ("#" * (limits.LARGEST_YAML + 1), "over 8 MiB"),
    ],
    ids=lambda value: value[:12],
)
def test_yaml(text, said):
    assert said in message(tree, text)


def test_text_tables():
    assert "over 200,000 columns" in message(text_table, "id" + ",a" * limits.MOST_COLUMNS)
    assert "line 2: the line is over 16 MiB" in message(text_table, "id\n" + "a" * (limits.LONGEST_LINE + 1))
    assert "line 2: id: the cell holds over 1,000" in message(text_table("id\n" + "a" * 1001).texts, "id")
    assert "over 50,000,000 rows" in message(refuse_oversize, limits.MOST_ROWS + 1, 1, Location("t"))
    assert "over 400,000,000 cells" in message(refuse_oversize, limits.MOST_ROWS, 9, Location("t"))


def test_a_large_file_is_refused_unread(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "LARGEST_TEXT", limits.MIB)
    (tmp_path / "t.csv").write_bytes(bytes(limits.MIB + 1))
    assert "'t.csv' is over 1 MiB" in message(opened, tmp_path, "t.csv")


@pytest.mark.parametrize("name", ["../t.csv", "..\\t.parquet", "/t.npz", "C:\\t.xlsx#a"])
def test_names_outside_the_folder(name, tmp_path):
    assert "lies outside the folder" in message(opened, tmp_path, name)


def test_a_link_out_of_the_folder(tmp_path):
    (tmp_path / "t.csv").write_text("id\nA\n", encoding="utf-8")
    (tmp_path / "in").mkdir()
    try:
        (tmp_path / "in" / "t.csv").symlink_to(tmp_path / "t.csv")
    except OSError:
        pytest.skip("this user may not make links")
    assert "lies outside the folder" in message(opened, tmp_path / "in", "t.csv")


def test_a_file_that_changes_while_it_is_streamed(tmp_path):
    (tmp_path / "t.npy").write_bytes(b"1")

    def change():
        with Folder(tmp_path).streamed("t.npy", Location("s"), "") as path:
            path.write_bytes(b"22")

    assert "changed while it was being read" in message(change)
