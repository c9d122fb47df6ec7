"""`rules check` and `rules mutate` must be able to fail."""

import shutil

import pytest

from hullrule.cli import run
from support import EXAMPLES, ROOT, edit


@pytest.fixture
def book(tmp_path):
    for name in ("irs-sfa", "common"):
        shutil.copytree(ROOT / "rulebook" / name, tmp_path / name)
    return tmp_path


def test_every_shipped_edition_is_proved(capsys):
    assert run(["rules", "check"]) == 0, capsys.readouterr().out


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("irs-sfa/2020/clauses.yaml", '    "1.2.3": Outlines the steps.\n', "", "clause 1.2.3: no rule cites it"),
        ("irs-sfa/2020/5-structure.yaml", '"5.7.1"', '"5.7.2"', "clause 5.7.2 is not among the numbered clauses"),
        ("irs-sfa/2020/5-structure.yaml", '"5.7.1"', '"5.7.1"\n    force: screen', "clause 5.7.1: no rule cites it"),
        ("irs-sfa/2020/6-stress.yaml", "** 0.25", "** 0.2", "thickness_factor (clause A.2.4.4): in the example"),
        (
            "irs-sfa/2020/3-environment.yaml",
            "30.01 deg}, status: fail",
            "3 deg}, status: pass",
            "no example has the status fail",
        ),
        (
            "irs-sfa/2020/7-curves.yaml",
            "[C, other], sn_slope: [missing, 5]}, value: [3.5, 5]",
            "C}, value: 3.5",
            "takes this branch",
        ),
        ("common/hse-curves.yaml", "1.52e12, 53.4", "1.52e12, 54.3", "breaks within(K2"),
        ("common/scatter/iacs-rec34-rev1.csv", "133.7,865.6", "865.6,133.7", "column_sums"),
    ],
)
def test_check_finds_a_slip(book, capsys, file, old, new, expected):
    edit(book / file, old, new)
    assert run(["rules", "check", "irs-sfa", "--rulebook", str(book)]) == 1
    assert expected in capsys.readouterr().out


def test_mutation_finds_a_limit_that_the_examples_do_not_pin(tmp_path, capsys):
    book = shutil.copytree(EXAMPLES / "company-rulebook", tmp_path / "book")
    call = ["rules", "mutate", "acme-deck", "--rulebook", str(book)]
    run(call)
    assert "allowed_damage" not in capsys.readouterr().out
    edit(book / "acme-deck/1/edition.yaml", "[0.5, 0.501]", "[0.4, 0.6]")
    assert run(call) == 1
    listed = capsys.readouterr().out
    assert "allowed_damage: 0.5  →  0.505" in listed
    assert "→  damage < allowed_damage" in listed
    assert "→  damage > allowed_damage" not in listed


def test_mutation_refuses_a_folder_without_cases(tmp_path, capsys):
    assert run(["rules", "mutate", "irs-sfa", "--cases", str(tmp_path)]) == 2
    assert "no expected.csv" in capsys.readouterr().err


def test_an_export_overwrites_nothing(tmp_path):
    (tmp_path / "statement.pdf").write_bytes(b"signed")
    assert run(["rules", "export", "irs-sfa", "--out", str(tmp_path / "statement.pdf")]) == 2
    assert (tmp_path / "statement.pdf").read_bytes() == b"signed"
