import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest
from pypdf import PdfReader

from hullrule.ledger.store import read_entries, writing_to


def fill(path, marks):
    with writing_to(path) as ledger:
        for mark in marks:
            ledger.append("note", "Toy", {"mark": mark})


def alter(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


def swap(one, other):
    moves = ((one, 0), (other, one), (0, other))
    return "".join(f"UPDATE entries SET number = {new} WHERE number = {old};" for old, new in moves)


@pytest.mark.parametrize(
    ("script", "fault"),
    [
        *(
            (f"UPDATE entries SET {column} = x'ff' WHERE number = 2", "Entry 2 was changed")
            for column in ("time", "user", "kind", "ship", "body", "previous", "sha256")
        ),
        ("DELETE FROM entries WHERE number = 1", "Entry 1 was removed"),
        ("DELETE FROM entries WHERE number IN (2, 3)", "Entries 2 to 3 were removed"),
        ("DELETE FROM entries WHERE number = 4", "Entry 4 was removed"),
        (swap(2, 3), "Entry 2 is out of order"),
        ("DROP TABLE entries", "damaged"),
    ],
)
def test_a_changed_removed_or_reordered_entry_is_found(desk, script, fault):
    fill(desk.ledger, "abcd")
    desk("ledger", "verify", desk.ledger)
    alter(desk.ledger, script)
    assert fault in desk("ledger", "verify", desk.ledger, code=1)
    desk("ledger", "log", desk.ledger, code=2)


def test_an_entry_changed_together_with_its_hash_is_found_and_nothing_is_added(desk):
    fill(desk.ledger, "abcd")
    forged = replace(read_entries(desk.ledger)[1], ship="Other").digest()
    alter(desk.ledger, f"UPDATE entries SET ship = 'Other', sha256 = '{forged}' WHERE number = 2")
    assert "Entry 3 does not follow" in desk("ledger", "verify", desk.ledger, code=1)
    desk.check("--ledger", desk.ledger, code=2)


def test_only_a_signed_checkpoint_finds_a_truncated_or_rewritten_ledger(desk, keys):
    checkpoint = desk.root / "checkpoint.pdf"
    verify = ("ledger", "verify", desk.ledger, "--checkpoint", checkpoint, "--trust")
    fill(desk.ledger, "abc")
    desk("ledger", "checkpoint", desk.ledger, "--certificate", keys / "signer.p12", "--out", checkpoint)
    fill(desk.ledger, "d")
    assert "covers entries 1 to 3" in desk(*verify, keys / "root.pem")
    assert "trusted root" in desk(*verify, keys / "stranger.pem", code=1)
    assert "--trust" in desk(*verify[:-1], code=2)
    alter(desk.ledger, "DELETE FROM entries WHERE number > 2; UPDATE sqlite_sequence SET seq = 2")
    desk("ledger", "verify", desk.ledger)
    assert "truncated" in desk(*verify, keys / "root.pem", code=1)
    fill(desk.ledger, "xy")
    assert "rewritten" in desk(*verify, keys / "root.pem", code=1)


def test_another_database_or_a_newer_ledger_is_left_alone(desk):
    alter(desk.root / "other.db", "CREATE TABLE theirs (x)")
    fill(desk.ledger, "a")
    alter(desk.ledger, "PRAGMA user_version = 2")
    before = desk.files(desk.root)
    assert "not a ledger" in desk.check("--ledger", desk.root / "other.db", code=2)
    assert "ledger has format 2" in desk.check("--ledger", desk.ledger, code=2)
    assert "Upgrade hullrule" in desk("ledger", "verify", desk.ledger, code=2)
    assert "no such file" in desk("ledger", "verify", desk.root / "absent.db", code=2)
    assert desk.files(desk.root) == before


def test_a_ships_history(desk):
    desk.details("D,95,16", "D,95,51")
    desk.check("--ledger", desk.ledger, code=3)
    desk.rule("3", "accept")
    for _ in range(2):
        desk.check("--ledger", desk.ledger)
    desk.yaml("name: Toy", "name: Sister")
    desk.check("--ledger", desk.ledger, code=3)
    assert [one.kind for one in read_entries(desk.ledger)] == ["check", "ruling", "check", "check", "check"]
    said = desk("ledger", "log", desk.ledger, "--ship", "Toy", "--out", desk.root / "trail.pdf")
    page = " ".join(PdfReader(desk.root / "trail.pdf").pages[0].extract_text().split())
    for text in (said, page):
        assert "compliant by rulings, computed incomplete" in text
        assert "accepted by The surveyor" in text
        assert "Sister" not in text
    desk("verify", desk.root / "trail.pdf")
    assert "nearest known one is 'Sister'" in desk("ledger", "log", desk.ledger, "--ship", "Sistre", code=2)
