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


def test_the_case_is_carried_on(stored, no_pdf):
    """The stored ledger knows its ship by name alone, and its check by the decisions alone."""
    ledger, by = ("--ledger", "ledger.db"), ("--by", "The surveyor")
    assert "entered by an earlier release" in stored("status", *ledger)
    stored("comment", "check", "Show the grinding procedure", *by, *ledger)
    assert "irs-sfa is compliant" in stored("status", "Synthetic Aframax", *ledger)
    why = ("--reason", "Not shown", "--reference", "Letter 8", "--rulings", "rulings.json")
    assert stored("rule-on", "check", "global_model", "--action", "reject", *why, *by, *ledger).startswith("R3")
    assert "2 open, 1 closed" in stored("letter", "check", "--out", "letters", *ledger)
    assert "Letter 3: 2 open, 1 closed" in stored("letter", "check", "--out", "elsewhere", *ledger)
    refusal = stored("assign", "check", *by, *ledger, "--out", "again.pdf", code=2)
    assert all(part in refusal for part in ("withdrawn in entry 7", "rejection R3", "comment C1"))
    assert len(read_rulings(Path("rulings.json"))) == 3


def test_the_signatures_hold(stored):
    pytest.importorskip("pyhanko")
    assert "Sample signer" in stored("verify", "statement.pdf", "--trust", "root.pem")
    stored("ledger", "verify", "ledger.db", "--checkpoint", "checkpoint.pdf", "--trust", "root.pem")
