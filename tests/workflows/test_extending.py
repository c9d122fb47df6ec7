"""An approval goes to a sister only while it could be given to the first ship."""

import pytest

pytestmark = pytest.mark.usefixtures("no_pdf")


@pytest.fixture
def assigned(desk):
    desk.with_numbers(imo_number="9074729")
    desk.submit()
    desk.assign()
    return desk


def extend(desk, code=0, out="sister.pdf"):
    sister = ("--to", "Sister", "--imo-number", "9176187", "--reason", "The same drawings")
    return desk.act("extend", *sister, "--out", desk.root / out, code=code)


def on_another_check(desk, act):
    first, desk.out = desk.out, desk.root / "other"
    act()
    desk.out = first


def submit_the_sister(desk):
    desk.yaml("9074729", "9176187")
    desk.yaml("name: Toy", "name: Sister")
    desk.submit()


def test_a_rejection_is_not_answered_by_accepting_a_revised_design(assigned):
    assigned.decide("welds_are_tested", "reject")
    assigned.yaml("W-1", "W-2")
    on_another_check(
        assigned, lambda: (assigned.submit(code=3), assigned.decide("welds_are_tested", "accept", by="Another"))
    )
    assert "rejected afterwards: R1" in extend(assigned, code=2)
    assert "rejected afterwards: R1" in assigned.status()


def test_a_later_failure_of_the_first_ship(assigned):
    assigned.details("D,95", "D,200")
    assigned.submit(code=1, out=assigned.root / "later")
    assert "is not compliant" in extend(assigned, code=2)


def test_a_withdrawal_from_the_sister_itself(assigned):
    on_another_check(assigned, lambda: (submit_the_sister(assigned), assigned.assign(out="own.pdf")))
    assigned("withdraw", "--ship", "Sister", "--by", "The surveyor", "--reason", "Cracks", "--ledger", assigned.ledger)
    assert "withdrawn from Sister" in extend(assigned, code=2)


def test_the_sisters_statement_is_not_issued_again_over_its_own_rejection(assigned):
    extend(assigned)
    on_another_check(assigned, lambda: (submit_the_sister(assigned), assigned.decide("welds_are_tested", "reject")))
    assert "rejected afterwards" in extend(assigned, code=2, out="again.pdf")


def test_a_revoked_edition(desk):
    desk("ledger", "init", desk.ledger)
    adopt = (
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
    desk.with_numbers(imo_number="9074729")
    desk(*adopt)
    desk.submit()
    desk.decide("workmanship", "accept")
    desk.assign()
    desk(*adopt, "--revoke")
    assert "has not adopted it" in extend(desk, code=2)


def test_the_status_of_a_withdrawn_sister(assigned):
    extend(assigned)
    assigned("withdraw", "--ship", "Sister", "--by", "The surveyor", "--reason", "Cracks", "--ledger", assigned.ledger)
    assert "TOY was withdrawn" in assigned.status("Sister")
