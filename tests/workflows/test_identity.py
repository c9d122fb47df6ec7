"""A ship is its IMO number, else its builder and yard number, else its name."""

import shutil

import pytest

from hullrule.ledger.store import read_entries
from hullrule.review.identity import Identity, Likeness
from support import change

FIRST, SECOND, MISTYPED = "9074729", "9176187", "9074728"
HULL = {"builder": "The yard", "yard_number": "H-1042"}


def restate(desk, **ship):
    def alter(data):
        data["ship"] = {"revision": "B", "design_life": "25 year", **ship}

    change(desk.submission, alter)


@pytest.mark.parametrize(
    ("one", "other", "likeness"),
    [
        ({"name": "A", "imo_number": FIRST}, {"name": "B", "imo_number": f"IMO {FIRST}"}, Likeness.IMO_NUMBER),
        ({"name": "A", "imo_number": FIRST}, {"name": "A", "imo_number": SECOND}, Likeness.NONE),
        ({"name": "A", "imo_number": FIRST, **HULL}, {"name": "A", "imo_number": SECOND, **HULL}, Likeness.NONE),
        (
            {"name": "A", "imo_number": FIRST, **HULL},
            {"name": "B", "imo_number": MISTYPED, **HULL},
            Likeness.YARD_NUMBER,
        ),
        ({"name": "A", **HULL}, {"name": "B", "builder": "THE YARD.", "yard_number": "h1042"}, Likeness.YARD_NUMBER),
        ({"name": "A", **HULL}, {"name": "B", **HULL, "builder": "Another yard"}, Likeness.NONE),
        ({"name": "A", **HULL}, {"name": "A", **HULL, "builder": "The yard, Ltd"}, Likeness.NAME),
        ({"name": "A", **HULL}, {"name": "A", **HULL, "builder": "Another yard"}, Likeness.NONE),
        ({"name": "A", **HULL}, {"name": "A", **HULL, "yard_number": "H-1043"}, Likeness.NONE),
        ({"name": "A", "yard_number": "1"}, {"name": "B", "yard_number": "1"}, Likeness.NONE),
        ({"name": "A", "imo_number": "0000000"}, {"name": "B", "imo_number": "0000000"}, Likeness.NONE),
        ({"name": "A", **HULL, "yard_number": "TBA"}, {"name": "B", **HULL, "yard_number": "TBA"}, Likeness.NONE),
        ({"name": "Hull 1", "imo_number": "TBA"}, {"name": "HULL１", "imo_number": FIRST}, Likeness.NAME),
    ],
)
def test_likeness(one, other, likeness):
    assert Identity(**one).likeness(Identity(**other)) == Identity(**other).likeness(Identity(**one)) == likeness


def test_a_rejection_follows_the_ship_through_late_numbers_and_new_names(desk):
    desk.with_numbers()
    desk.submit()
    desk.decide("welds_are_tested", "reject")
    for ship, told in (
        ({"name": "Toy", **HULL}, "Toy is now Toy (The yard hull H-1042)"),
        ({"name": "Hull 1042", "imo_number": FIRST, **HULL}, f"is now Hull 1042 (IMO {FIRST}, The yard"),
        ({"name": "Ocean", "imo_number": FIRST}, f"is now Ocean (IMO {FIRST}, The yard"),
        ({"name": "Toy"}, "is now Toy"),
    ):
        restate(desk, **ship)
        assert told in desk.submit(code=1)
    assert [entry.kind for entry in read_entries(desk.ledger)].count("identity") == 4
    assert desk.status(FIRST) == desk.status("Ocean") == desk.status("--ship", "h1042") == desk.status()


def test_without_a_ledger_a_file_of_rulings_follows_the_number_too(desk):
    desk.with_numbers(imo_number=FIRST)
    desk.check()
    desk.rule("welds_are_tested", "reject")
    restate(desk, name="Ocean", imo_number=FIRST)
    desk.check(code=1)
    restate(desk, name="Toy", imo_number=SECOND)
    assert "No ruling was applied" in desk.check()


def test_two_cases_are_joined_when_a_submission_shows_them_to_be_one(desk):
    desk.with_numbers()
    desk.submit()
    desk.decide("welds_are_tested", "reject")
    restate(desk, name="Ocean", imo_number=FIRST)
    desk.submit()
    restate(desk, name="Toy", imo_number=FIRST)
    assert "joined" in desk.submit(code=1)
    assert desk.status().count("Next") == 1


def test_a_ship_with_no_numbers_is_renamed_by_an_act(desk):
    desk.submit()
    desk.decide("welds_are_tested", "reject")
    restate(desk, name="Ocean")
    desk.submit()
    act = ("--by", "The surveyor", "--reason", "The owner's letter", "--ledger", desk.ledger)
    assert "Toy is now Ocean" in desk("ledger", "rename", "--ship", "Toy", "--to", "Ocean", *act)
    assert "rejection R1" in desk.assign(code=2)
    desk.submit(code=1)


def test_sisters_are_separate_and_a_name_that_fits_both_is_refused(desk):
    desk.with_numbers(imo_number=FIRST)
    desk.details("D,95", "D,200")
    desk.submit(code=1)
    desk.decide("2", "equivalence", "--rulings", desk.rulings)
    desk.submit()
    restate(desk, name="Toy", imo_number=SECOND)
    desk.submit(code=1)
    assert "Give its IMO number" in desk("status", "Toy", "--ledger", desk.ledger, code=2)
    restate(desk, name="Toy")
    assert "holds as two ships" in desk.submit(code=2)


def test_an_approval_is_extended_to_a_sister_and_falls_with_the_first_ships(desk):
    desk.with_numbers(imo_number=FIRST)
    desk.submit()
    statement = desk.root / "sister.pdf"

    def extend(*numbers, code=0):
        return desk.act(
            "extend", "--to", "Toy II", *numbers, "--reason", "The same drawings", "--out", statement, code=code
        )

    assert "Assign it first" in extend("--imo-number", SECOND, code=2)
    desk.assign()
    assert "does not tell sisters apart" in extend(code=2)
    assert "itself" in extend("--imo-number", FIRST, code=2)
    assert f"TOY extended from Toy (IMO {FIRST})" in extend("--imo-number", SECOND)
    assert "Nothing. TOY stands" in desk.status(SECOND)
    assert "and stands" in desk("verify", statement, "--ledger", desk.ledger)
    desk.decide("welds_are_tested", "reject")
    for pdf in (statement, desk.root / "statement.pdf"):
        assert "rejected afterwards" in desk("verify", pdf, "--ledger", desk.ledger, code=1)
    act = ("--by", "The principal surveyor", "--reason", "Cracks", "--ledger", desk.ledger)
    assert "assigned to Toy II" in desk("withdraw", "--ship", FIRST, *act)


def test_no_approval_is_extended_to_a_sister_with_a_rejection_of_its_own(desk, no_pdf):
    desk.with_numbers(imo_number=SECOND)
    desk.submit()
    desk.decide("welds_are_tested", "reject")
    restate(desk, name="Toy", imo_number=FIRST)
    assert "as another ship, with rejections" in desk.submit()
    desk.assign()
    sister = ("--to", "Toy", "--imo-number", SECOND, "--reason", "The same drawings", "--out", desk.root / "sister.pdf")
    assert "something is unanswered" in desk.act("extend", *sister, code=2)


def test_new_names_for_two_assessments_do_not_put_ones_acceptance_on_the_others_rejection(desk):
    def named(*names):
        assessment = {"rule": "toy", "declarations": {"workmanship": "Procedure W-1"}}
        change(desk.submission, lambda data: data.update(assessments=dict.fromkeys(names, assessment)))

    named("one", "two")
    desk.submit()
    desk.decide("welds_are_tested", "reject", "--assessment", "one")
    desk.decide("welds_are_tested", "accept", "--assessment", "two")
    for names in (("three", "four"), ("two", "five")):
        named(*names)
        desk.submit(code=1)
    for name in ("two", "five"):
        desk.decide("welds_are_tested", "accept", "--assessment", name)
    desk.submit()


def test_a_rejected_detail_cannot_take_the_id_of_an_accepted_one(desk):
    desk.submit()
    desk.decide("toes_are_ground", "reject", "--subjects", "B")
    desk.decide("toes_are_ground", "accept", "--subjects", "A")
    desk.details("A,50,10\nB,80", "B,50,10\nA,80")
    assert "[A] Grinding" in desk.submit(code=1)


@pytest.mark.parametrize(
    ("first", "second"),
    [({"imo_number": MISTYPED}, {"imo_number": FIRST}), (HULL, {**HULL, "builder": "T. Y. Shipbuilding"})],
)
def test_a_retyped_number_or_builder_sheds_no_rejection(desk, no_pdf, first, second):
    desk.with_numbers(**first)
    desk.submit()
    desk.decide("welds_are_tested", "reject")
    restate(desk, name="Toy", **second)
    desk.submit()
    assert "this may be Toy (" in desk.assign(code=2)
    two_ships = shutil.copy(desk.ledger, desk.root / "two.db")
    numbers = [part for key, text in second.items() for part in (f"--{key.replace('_', '-')}", text)]
    act = ("--to", "Toy", *numbers, "--by", "The surveyor", "--reason", "A typing error", "--ledger", desk.ledger)
    assert "joined" in desk("ledger", "rename", "--ship", str(Identity(name="Toy", **first)), *act)
    assert "rejection R1 holds" in desk.assign(code=2)
    desk.ledger = two_ships
    desk.decide("lookalike", "accept")
    desk.assign()


def test_both_assignments_of_a_joined_case_are_withdrawn(desk, no_pdf):
    desk.submit()
    desk.assign()
    restate(desk, name="Ocean")
    desk.submit()
    desk.assign(out="second.pdf")
    act = ("--by", "The surveyor", "--reason", "The owner's letter", "--ledger", desk.ledger)
    desk("ledger", "rename", "--ship", "Toy", "--to", "Ocean", *act)
    desk("withdraw", "--ship", "Ocean", *act)
    assert "No notation stands" in desk("ledger", "log", desk.ledger)
