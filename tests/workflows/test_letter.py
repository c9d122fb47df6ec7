import openpyxl
import pytest

pytestmark = pytest.mark.usefixtures("no_pdf")


def letter(desk, *options, code=0):
    return desk("letter", desk.out, "--out", desk.root / "letters", *options, code=code)


def sheet(desk, issue, name="Comments"):
    header, *rows = openpyxl.load_workbook(desk.root / "letters" / f"letter-{issue}.xlsx")[name].values
    return [dict(zip(header, row, strict=True)) for row in rows]


def states(desk, issue):
    return sorted((row["No."], row["Clause"], row["State"]) for row in sheet(desk, issue))


def returned(desk, issue, **cells):
    book = openpyxl.load_workbook(desk.root / "letters" / f"letter-{issue}.xlsx")
    for cell, text in cells.items():
        book["Comments"][cell] = text
    book.save(desk.root / "replies.xlsx")
    return desk.root / "replies.xlsx"


def test_300_details_failing_one_clause_make_one_comment(desk):
    desk.details("D,95,16\n", "".join(f"F{number},{101 + number},10\n" for number in range(300)))
    desk.check(code=1)
    assert "1 open" in letter(desk)
    (comment,) = sheet(desk, 1)
    assert (comment["Clause"], comment["Status"]) == ("2", "fail")
    assert "(F299, F298" in comment["Comment"]
    assert "and 290 more" in comment["Comment"]
    assert len(sheet(desk, 1, "Findings")) == 300
    assert b"And 295 more" in (desk.root / "letters" / "letter-1.pdf").read_bytes()


def test_numbers_persist_through_closing_and_reopening(desk):
    desk.details("D,95", "D,200")
    desk.yaml("workmanship: Procedure W-1", "workmanship:")
    desk.check(code=1)
    letter(desk)
    assert states(desk, 1) == [(1, "2", "open"), (2, "6", "open")]
    desk.details("D,200,16", "D,95,51")
    desk.check(code=3)
    letter(desk)
    assert states(desk, 2) == [(1, "2", "closed"), (2, "6", "open"), (3, "3", "open")]
    desk.rule("3", "accept")
    desk.details("A,50", "A,200")
    desk.check(code=1)
    letter(desk)
    assert states(desk, 3) == [(1, "2", "open"), (2, "6", "open"), (3, "3", "closed")]
    assert "Ruling R1, for D: accepted by The surveyor" in sheet(desk, 3)[-1]["Comment"]
    assert b"reopened in letter 3" in (desk.root / "letters" / "letter-3.pdf").read_bytes()


def test_a_dropped_detail_and_a_rejection_are_told(desk):
    desk.details("D,95", "D,200")
    desk.check(code=1)
    letter(desk)
    desk.rule("welds_are_tested", "reject")
    desk.details("D,200,16\n", "")
    desk.check(code=1)
    letter(desk)
    rejected, dropped = sheet(desk, 2)
    assert "rejected by The surveyor" in rejected["Comment"]
    assert "No longer submitted: D." in dropped["Comment"]
    assert "Now met" not in dropped["Comment"]
    desk.yaml("W-1", "W-1a")
    desk.check(code=3)
    letter(desk)
    assert "Ruling R1 has lapsed" in sheet(desk, 3)[0]["Comment"]


def test_a_reply_comes_back_and_closes_nothing(desk):
    desk.details("D,95", "D,200")
    desk.check(code=1)
    letter(desk)
    replies = returned(desk, 1, B2="closed", E2="<b>보강</b> is added")
    letter(desk, "--replies", replies)
    letter(desk, "--replies", replies)
    (comment,) = sheet(desk, 3)
    assert (comment["State"], comment["Earlier replies"]) == ("open", "To letter 1: <b>보강</b> is added")
    assert "&lt;b&gt;보강".encode() in (desk.root / "letters" / "letter-3.pdf").read_bytes()


def test_what_would_be_misfiled_is_refused(desk):
    desk.details("D,95", "D,200")
    desk.check(code=1)
    letter(desk)
    before = desk.files(desk.root / "letters")
    assert "Comments!A2" in letter(desk, "--replies", returned(desk, 1, A2=7, E2="Done"), code=2)
    assert "headings" in letter(desk, "--replies", returned(desk, 1, E1="Answer"), code=2)
    elsewhere = ("--out", desk.root / "other", "--replies", returned(desk, 1))
    assert "not one of the letters" in desk("letter", desk.out, *elsewhere, code=2)
    desk.yaml("name: Toy", "name: Sister")
    desk.check(code=1)
    assert "comments on 'Toy'" in letter(desk, code=2)
    assert desk.files(desk.root / "letters") == before
    (desk.root / "letters" / "comments.json").unlink()
    assert "in the way" in letter(desk, code=2)
