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
    # 25 × (100 / 400)³ = 0.3906
    assert comment["Comment"].startswith("F299. Fatigue life: it is 0.3906 year, and must be at least 25 year.")
    assert "F298, F297, F296, F295, F294, F293 and 293 more" in comment["Comment"]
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
    assert "Move it to the column Reply" in letter(desk, "--replies", returned(desk, 1, F2="Done"), code=2)
    assert "headings" in letter(desk, "--replies", returned(desk, 1, E1="Answer"), code=2)
    elsewhere = ("--out", desk.root / "other", "--replies", returned(desk, 1))
    assert "not one of the letters" in desk("letter", desk.out, *elsewhere, code=2)
    desk.yaml("name: Toy", "name: Sister")
    desk.check(code=1)
    assert "comments on 'Toy'" in letter(desk, code=2)
    assert desk.files(desk.root / "letters") == before
    (desk.root / "letters" / "comments.json").unlink()
    assert "in the way" in letter(desk, code=2)


def test_one_missing_key_makes_one_comment_and_the_most_serious_leads(desk):
    desk.edition("groups:", "  longest: {clause: '7', title: Longest life, value: 99 year}\ngroups:")
    more = "  - {id: life_is_usual, clause: '7', title: The life is usual, require: ship.design_life <= longest}\n"
    desk.edition("  - {id: toes", more + "  - {id: toes")
    desk.details("D,95,16", "D,95,51")
    desk.yaml("  design_life: 25 year\n", "")
    desk.check(code=3)
    letter(desk)
    missing, thick = sheet(desk, 1)
    assert missing["Comment"] == "The submission does not give ship.design_life (Design life).\nIt also concerns 7."
    assert thick["Comment"] == "D. Thickness: it is 51 mm, and must be at most 50 mm."
    desk.yaml("  revision: A", "  revision: B\n  design_life: 30 year")
    desk.check(code=1)
    letter(desk)
    assert [(row["No."], row["State"]) for row in sheet(desk, 2)] == [(3, "open"), (2, "open"), (1, "closed")]


def test_one_life_under_two_limits_makes_one_comment(desk):
    more = "  - {id: life_is_long, clause: '7', title: T, per: detail, require: life >= 20 year}\n"
    desk.edition("  - {id: toes", more + "  - {id: toes")
    desk.details("D,95", "D,200")
    desk.check(code=1)
    assert "1 open" in letter(desk)
    assert {row["Clause"] for row in sheet(desk, 1, "Findings")} == {"2", "7"}


def test_the_addressee_stays_and_the_reference_is_each_letters_own(desk):
    desk.check()
    letter(desk, "--to", "The yard's design office", "--reference", "PA-12")
    letter(desk)
    first, second = ((desk.root / "letters" / f"letter-{number}.pdf").read_bytes() for number in (1, 2))
    assert (b"design office" in first, b"PA-12" in first, b"design office" in second, b"PA-12" in second) == (
        True,
        True,
        True,
        False,
    )


def test_a_renamed_assessment_keeps_its_comments_and_another_rule_leaves_them_open(desk):
    desk.details("D,95", "D,200")
    desk.check(code=1)
    letter(desk)
    desk.yaml("  toy:\n", "  renamed:\n    rule: toy\n")
    desk.check(code=1)
    assert "1 open, 0 closed" in letter(desk)
    desk.details("D,200", "D,95")
    desk.edition("rule: toy", "rule: other")
    desk.yaml("rule: toy", "rule: other")
    desk.check()
    assert "1 open, 0 closed" in letter(desk)
    assert "not under its rule" in sheet(desk, 3)[0]["Comment"]


def test_no_letter_is_written_on_an_older_check_than_the_last_letters(desk):
    ledger, later = ("--ledger", desk.ledger), desk.root / "later"
    desk.submit()
    desk.details("D,95", "D,200")
    desk.submit(code=1, out=later)
    assert "not the latest check" in letter(desk, *ledger)
    desk("letter", later, "--out", desk.root / "letters", *ledger)
    assert "already written on a later check" in letter(desk, *ledger, code=2)
