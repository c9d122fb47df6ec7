"""What an earlier release wrote must open for ever. If one of these fails, mend the program, not the sample."""

import shutil
from pathlib import Path

import pytest

from hullrule.review.rulings import read_rulings

SETS = sorted(path.parent for path in (Path(__file__).parent / "stored").glob("*/ledger.db"))


@pytest.fixture(params=SETS, ids=lambda path: path.name)
def stored(request, desk, monkeypatch):
    monkeypatch.chdir(shutil.copytree(request.param, desk.root / "stored"))
    return desk


def test_the_first_set_is_there():
    assert "format-1" in [one.name for one in SETS]


def test_the_record_verifies_and_replays_with_its_rulings_holding(stored):
    assert "compliant, SFA (25)" in stored("verify", "check", "--ledger", "ledger.db")
    assert "agrees" in stored("replay", "check")
    assert [one.action for one in read_rulings(Path("rulings.json"))] == ["equivalence"] * 2


def test_the_ledger_and_the_comments_go_on(stored, no_pdf):
    assert "0 open, 1 closed" in stored("letter", "check", "--out", "letters", "--ledger", "ledger.db")
    kinds = [line.split()[2] for line in stored("ledger", "log", "ledger.db").splitlines()[:-1]]
    assert kinds == ["check", "letter", "ruling", "ruling", "check", "assignment", "withdrawal", "letter"]


def test_the_signatures_hold(stored):
    pytest.importorskip("pyhanko")
    assert "Sample signer" in stored("verify", "statement.pdf", "--trust", "root.pem")
    stored("ledger", "verify", "ledger.db", "--checkpoint", "checkpoint.pdf", "--trust", "root.pem")
