"""A whole review in Excel."""

import openpyxl
import pytest

from hullrule.ledger.store import read_entries

pytestmark = pytest.mark.usefixtures("no_pdf")


class Review:
    """A review workbook as a reviewer has it open."""

    def __init__(self, desk, name="review.xlsx", *options):
        self.desk, self.path = desk, desk.root / name
        desk("review", desk.out, "--out", self.path, "--ledger", desk.ledger, *options)
        self.book = openpyxl.load_workbook(self.path)
        self.sheet = self.book["Review"]
        self.columns = {cell.value: cell.column for cell in self.sheet[1]}

    @property
    def rows(self):
        header, *rows = self.sheet.values
        return [dict(zip(header, row, strict=True)) for row in rows]

    def fill(self, rule, **cells):
        for number, row in enumerate(self.rows, 2):
            if rule in (row["Rule"], row["Needs"]):
                for heading, text in cells.items():
                    self.sheet.cell(number, self.columns[heading.replace("_", " ")], text)
        return self

    def read(self, *options, by="The surveyor", code=0):
        self.book.save(self.path)
        return self.desk.act("review", "--read", self.path, *options, by=by, code=code)


def test_a_full_review_of_two_revisions_takes_seven_commands(desk, monkeypatch):
    desk("ledger", "init", desk.ledger)
    desk(
        "ledger",
        "adopt",
        "toy",
        "--rulebook",
        desk.rulebook,
        "--by",
        "A",
        "--reason",
        "Minute 4",
        "--ledger",
        desk.ledger,
    )
    commands, call, letters = [], type(desk).__call__, desk.root / "letters"
    monkeypatch.setattr(
        type(desk), "__call__", lambda *given, **named: commands.append(given[1]) or call(*given, **named)
    )

    desk.details("C,90,14\nD,95,16", "C,200,14\nD,95,51")
    desk.submit(code=1)
    review = Review(desk)
    assert [(row["Needs"], row["Subjects"]) for row in review.rows] == [
        ("For review", "D"),
        ("Fails", "C"),
        ("Declaration", "A, B, C, D"),
        ("Declaration", None),
    ]
    choices = {str(rule.sqref): rule.formula1 for rule in review.sheet.data_validations.dataValidation}
    assert (choices["F2"], choices["F3"]) == ('"accept,reject"', '"equivalence,reject"')
    review.fill("For review", Action="accept", Reason="The tests cover it").fill("toes_are_ground", Action="Accept ")
    review.fill("welds_are_tested", Action="reject", Reason="The procedure has no tests")
    review.book["Comments"]["A2"], review.book["Comments"]["B2"], review.book["Comments"]["C2"] = (
        "Why so low?",
        "2",
        "A",
    )
    assert "Letter 1: 3 open" in review.read("--letter", letters, "--to", "The yard")

    letter = openpyxl.load_workbook(letters / "letter-1.xlsx")
    for row in letter["Comments"].iter_rows(min_row=2):
        row[4].value = f"Answer {row[0].value}"
    letter.save(desk.root / "replies.xlsx")
    desk.details("C,200", "C,90")
    desk.yaml("      workmanship:", "      welds_are_tested: Test plan T-2\n      workmanship:")
    desk.submit(code=3)
    review = Review(desk, "second.xlsx", "--replies", desk.root / "replies.xlsx")
    reopened, comment = review.rows
    assert "rejected by The surveyor" in reopened["So far"]
    assert ("Answer 2" in reopened["So far"], "Answer 3" in comment["So far"]) == (True, True)
    review.fill("welds_are_tested", Action="accept", Reason="The plan is in order")
    assert "toy is now compliant" in review.fill("Open comment", Action="close", Reason="Answered").read()
    desk.assign()
    assert commands == ["check", "review", "review", "check", "review", "review", "assign"]


@pytest.fixture
def review(desk):
    desk.details("D,95,16", "D,95,51")
    desk.submit(code=3)
    return Review(desk)


def test_every_fault_is_named_by_its_cell_and_nothing_is_entered(desk, review):
    review.fill("For review", Action="accept").fill("toes_are_ground", Action="accept", Only_for="A, Z")
    review.fill("welds_are_tested", Reason="Looks wrong")
    review.book["Comments"]["A2"], review.book["Comments"]["B2"] = "Why?", "no_such_rule"
    said = review.read(code=2)
    for part in (
        "F2: Reason: 'accept' needs a reason",
        "F3: Only for: 'Z'",
        "F4: Action: this row is filled",
        "Comments!A2",
    ):
        assert part in said
    assert len(read_entries(desk.ledger)) == 1


def test_an_action_must_fit_its_row_and_a_row_must_be_as_written(review):
    assert "Choose accept or reject" in review.fill("For review", Action="equivalence", Reason="Fine").read(code=2)
    first, second = (review.sheet.cell(row, review.columns["Key"]) for row in (2, 3))
    first.value, second.value = second.value, first.value
    assert "only some of its columns were sorted" in review.fill("For review", Action="accept").read(code=2)


def test_rows_may_be_sorted_and_copied_and_a_second_reading_enters_only_what_is_new(desk, review):
    review.fill("toes_are_ground", Action="accept", Only_for="A;B")
    review.sheet.append([cell.value for cell in review.sheet[3]])
    for heading, text in (("Action", "reject"), ("Reason", "Not ground"), ("Only for", "C")):
        review.sheet.cell(5, review.columns[heading], text)
    review.book["Comments"]["A2"] = "A general remark"
    review.sheet.insert_rows(1)
    said = review.read()
    assert all(part in said for part in ("accepted for A, B.", "rejected for C.", "C1"))
    assert "Nothing new" in review.read()


def test_two_reviewers_on_one_finding_get_a_conflict(desk, review):
    desk.decide("3", "reject", by="Another surveyor")
    said = review.fill("For review", Action="accept", Reason="Fine").read(code=2)
    assert "meanwhile this was rejected by Another surveyor (R1)" in said
    again = Review(desk, "again.xlsx")
    assert "Choose overrule" in again.fill("Rejected", Action="accept", Reason="Agreed with them").read(code=2)
    assert "overturns the rejection R1" in again.fill("Rejected", Action="overrule").read()


def test_a_workbook_of_another_check_or_ledger_is_refused(desk, review):
    review.fill("For review", Action="accept", Reason="Fine")
    own, desk.ledger = desk.ledger, desk.root / "other.db"
    desk("ledger", "init", desk.ledger)
    assert "another ledger" in review.read(code=2)
    desk.ledger = own
    desk.details("D,95,51", "D,95,70")
    desk.submit(code=3)
    assert "another check" in review.read(code=2)


def copy_row(review, number, **cells):
    review.sheet.append([cell.value for cell in review.sheet[number]])
    for heading, text in cells.items():
        review.sheet.cell(review.sheet.max_row, review.columns[heading.replace("_", " ")], text)


@pytest.mark.parametrize("narrow_first", [True, False])
def test_the_narrower_row_counts_in_any_order_and_in_every_reading(desk, review, narrow_first):
    narrow, wide = {"Action": "reject", "Reason": "Not ground", "Only_for": "D"}, {"Action": "accept"}
    copy_row(review, 3, **(wide if narrow_first else narrow))
    for heading, text in (narrow if narrow_first else wide).items():
        review.sheet.cell(3, review.columns[heading.replace("_", " ")], text)
    assert "accepted for A, B, C." in review.read()
    review.fill("For review", Action="accept", Reason="Fine").read()
    assert "toes_are_ground, D: the rejection" in desk.assign(code=2)


def test_two_actions_on_the_same_subjects_are_refused(review):
    copy_row(review.fill("toes_are_ground", Action="accept"), 3, Action="reject", Reason="Not ground")
    assert "another row has another action" in review.read(code=2)


def test_an_old_row_ends_no_later_rejection_even_of_its_own_reviewer(desk, review):
    review.fill("toes_are_ground", Action="accept").read()
    desk.decide("workmanship", "reject")
    assert "the later ruling R2 stands" in review.read()
    assert "meanwhile this was rejected" in review.fill("welds_are_tested", Action="accept").read(code=2)


def test_a_workbook_that_is_passed_on_enters_only_the_second_reviewers_answers(review):
    review.book["Comments"]["A2"] = "A general remark"
    review.fill("toes_are_ground", Action="accept").read()
    said = review.fill("welds_are_tested", Action="accept").read(by="Another surveyor")
    assert ("welds_are_tested" in said, "toes_are_ground" in said, "C2" in said) == (True, False, False)


def test_actions_in_a_copy_of_the_sheet_are_refused(review):
    review.book.copy_worksheet(review.sheet)["F2"] = "reject"
    assert "only the sheet Review is read" in review.read(code=2)
