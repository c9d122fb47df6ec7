import openpyxl
from pypdf import PdfReader

from hullrule.ledger.store import read_entries
from support import edit


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


def test_from_a_refused_design_to_a_proved_notation(desk, keys, monkeypatch):
    monkeypatch.chdir(desk.root)
    ledger, trust = ("--ledger", "ledger.db"), ("--trust", keys / "root.pem")

    desk("init", "rev-a", "--example", "irs-sfa-failing")
    desk("check", "rev-a", "--out", "check-a", "--formats", "csv", *ledger, code=1)
    desk("letter", "check-a", "--out", "letters", *ledger)
    assert "Clause 7.7.1" in text_of("letters/letter-1.pdf")
    book = openpyxl.load_workbook("letters/letter-1.xlsx")
    (row,) = (row for row in book["Comments"].rows if row[2].value == "7.7.1")
    row[4].value = "The bracket is moved"
    book.save("replies.xlsx")

    # The resubmission cures all but the steel of DO3, which the rule leaves to the society.
    desk("init", "rev-b", "--example", "irs-sfa")
    edit(desk.root / "rev-b" / "details.csv", "24,355", "24,460")
    desk("check", "rev-b", "--out", "check-b", "--formats", "csv", *ledger, code=3)
    changes = desk("diff", "check-a", "check-b")
    assert "DL12 edge_distance: 6 -> 25 mm" in changes
    assert "life_reaches_design_life, DL12, HK1: fail -> pass" in changes
    assign = ("assign", "check-b", "--by", "The principal surveyor", *ledger, "--out", "statement.pdf")
    assert "incomplete" in desk(*assign, code=2)

    # The ruling is made on revision A, and carries over: the steel is the same.
    act = ("--by", "The surveyor", "--reason", "The tests cover this steel", "--reference", "Test report T-12")
    desk("rule-on", "check-a", "A.2.3.2", "--action", "accept", *act, "--rulings", "rulings.json", *ledger)
    said = desk("check", "rev-b", "--out", "check-b", "--formats", "csv", "--rulings", "rulings.json", *ledger)
    assert "SFA (25)" in said
    assert "0 open" in desk("letter", "check-b", "--out", "letters", "--replies", "replies.xlsx", *ledger)
    assert "The bracket is moved" in text_of("letters/letter-2.pdf")

    assert "SFA (25) assigned" in desk(*assign)
    desk("sign", "statement.pdf", "--certificate", keys / "signer.p12")
    said = desk("verify", "statement.pdf", *trust, *ledger)
    assert "signed by Common Name: The surveyor" in said
    assert "and stands" in said
    assert "The check is in the ledger" in desk("verify", "check-b", *ledger)
    assert "exactly" in desk("replay", "check-b")
    desk("ledger", "verify", "ledger.db")
    kinds = [one.kind for one in read_entries(desk.ledger)]
    assert kinds == ["check", "letter", "check", "ruling", "check", "reply", "letter", "assignment"]
