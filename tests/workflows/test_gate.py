"""What `assign` refuses, and how each refusal is answered."""

import shutil

import pytest

from hullrule.record import dump_record, parse_record, record_id
from support import change

pytestmark = pytest.mark.usefixtures("no_pdf")


def statement(desk, name="statement.pdf"):
    return " ".join((desk.root / name).read_text(encoding="utf-8").split())


def withdraw(desk, *options, ship="Toy", code=0):
    act = ("--by", "The principal surveyor", "--reason", "Cracks at survey", "--ledger", desk.ledger)
    return desk("withdraw", "--ship", ship, *act, *options, code=code)


def test_neither_assign_nor_withdraw_nor_a_ruling_alone_starts_a_ledger(desk):
    desk.check()
    assert "no such ledger" in desk.act("assign", "--out", desk.root / "statement.pdf", code=2)
    assert "no such ledger" in withdraw(desk, code=2)
    assert "no such ledger" in desk.decide("workmanship", "reject", code=2)
    assert not desk.ledger.exists()
    desk.ledger.touch()
    assert "no such ledger" in desk.act("assign", "--out", desk.root / "statement.pdf", code=2)


def answer_a_doubt(desk):
    screen = (
        "  - {id: life_is_short, clause: G, title: T, force: screen, require: ship.design_life < 9 year, evidence: X}\n"
    )
    desk.edition("  - {id: toes", screen + "  - {id: toes")
    desk.yaml("      workmanship:", "      life_is_short: Paint specification PS-9\n      workmanship:")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (b'"force":"screen"', b'"force":"mandatory"', "only the designer has answered"),
        (b'"imo_number":"9074729"', b'"imo_number":"9176187"', "not what its inputs give"),
    ],
)
def test_a_record_that_was_rewritten_with_its_hashes_hides_nothing(desk, old, new, said):
    answer_a_doubt(desk)
    desk.with_numbers(imo_number="9074729")
    desk.submit()
    if b"imo" in old:
        desk.decide("welds_are_tested", "reject")
        desk.yaml("design_life: 25", "design_life: 8")
    desk.yaml("revision: A", "revision: B")
    desk.check()
    forged = parse_record((desk.out / "record.json").read_bytes().replace(old, new), "record.json")
    forged = forged.model_copy(update={"id": record_id(forged)})
    desk.forge({"record.json": dump_record(forged)}, record=forged.id)
    assert said in desk.assign(code=2)


def test_a_doubt_that_only_the_designer_answered(desk):
    answer_a_doubt(desk)
    desk.submit()
    assert "life_is_short: only the designer has answered this doubt" in desk.assign(code=2)
    desk.decide("life_is_short", "accept")
    desk.assign()
    assert "Accepted by The surveyor" in statement(desk)
    assert "Not reviewed: 2 of them" in statement(desk)


def test_a_ruling_counts_without_another_check(desk):
    desk.details("D,95,16", "D,95,51")
    desk.submit(code=3)
    assert "toy is now compliant" in desk.decide("3", "accept")
    assert "The approver assigns it" in desk.status()
    desk.assign()
    assert "Nothing. TOY stands" in desk.status(desk.out)


def test_an_expired_acceptance_needs_a_new_ruling_unless_the_finding_now_passes(desk):
    desk.details("D,95,16", "D,95,51")
    desk.submit(code=3)
    desk.decide("3", "accept")
    desk.decide("welds_are_tested", "accept")
    desk.details("D,95,51", "D,95,16")
    desk.yaml("W-1", "W-2")
    desk.submit()
    (refusal,) = desk.assign(code=2).splitlines()
    assert "welds_are_tested: the acceptance R2 has expired" in refusal
    desk.decide("welds_are_tested", "accept")
    desk.assign()


def test_an_accepted_detail_under_a_new_id_needs_a_new_ruling(desk):
    desk.submit()
    desk.decide("toes_are_ground", "accept")
    desk.details("D,95", "E,96")
    desk.submit()
    assert "toes_are_ground, E: the acceptance R1 has expired" in desk.assign(code=2)


def test_an_expired_rejection_needs_a_new_ruling_even_if_the_finding_now_passes(desk):
    desk.details("D,95,16", "D,95,51")
    desk.submit(code=3)
    desk.decide("3", "reject")
    desk.details("D,95,51", "D,95,16")
    desk.submit()
    assert "the rejection R1 has expired, with no new ruling" in desk.assign(code=2)
    desk.decide("plate_is_ordinary", "accept", by="Another surveyor")
    desk.assign()
    assert "the rejection R1 has expired" in statement(desk)


@pytest.mark.parametrize(
    ("now", "word", "said"),
    [
        ("", "dropped", "D: failed in revision A (entry 1), and no longer submitted"),
        ("E,95,16,weld\n", "dropped", "D: failed in revision A (entry 1), and no longer submitted"),
        ("D,200,16,edge\n", "retyped", "given another type (joint: weld to edge)"),
    ],
)
def test_a_detail_that_failed_and_was_dropped_or_retyped(desk, now, word, said):
    desk.with_joints()
    desk.details("D,95", "D,200")
    desk.submit(code=1)
    desk.details("D,200,16,weld\n", now)
    desk.yaml("  toy:\n", "  renamed:\n    rule: toy\n")
    desk.submit()
    assert said in desk.assign(code=2)
    assert "no such subject" in desk.decide(word, "accept", "--subjects", "A", code=2)
    assert "C1" in desk.decide(word, "reject")
    desk.decide(word, "accept", "--subjects", "D")
    assert "comment C1" in desk.assign(code=2)
    desk.act("comment", "The drawing shows it", "--close", "C1")
    desk.yaml("revision: A", "revision: B")
    desk.submit()
    desk.assign()


def test_a_detail_that_was_put_right_needs_no_ruling(desk):
    desk.with_joints()
    desk.details("D,95", "D,200")
    desk.submit(code=1)
    desk.details("D,200", "D,90")
    desk.details("A,50,10,weld", "A,50,10,edge")
    desk.submit()
    desk.assign()


def test_a_new_type_does_not_hide_behind_a_second_failure(desk):
    desk.with_joints()
    for old, new, code in (("D,95,16,weld", "D,900,16,weld", 1), ("900,16,weld", "310,16,edge", 1), ("310", "290", 0)):
        desk.details(old, new)
        desk.submit(code=code)
    assert "joint: weld to edge" in desk.assign(code=2)


def test_a_failing_assessment_cannot_be_left_out(desk):
    failing = [{"id": "A", "stress": "200 MPa", "thickness": "10 mm"}]
    second = {"rule": "toy", "details": failing, "declarations": {"workmanship": "Procedure W-1"}}
    change(desk.submission, lambda data: data["assessments"].update(other=second))
    desk.submit(code=1)
    change(desk.submission, lambda data: data["assessments"].pop("other"))
    desk.submit()
    assert "other life_is_enough, A: failed in" in desk.assign(code=2)


def test_a_reviewers_comment_on_a_finding_that_passes_blocks_until_it_is_closed(desk):
    desk.submit()
    assert "no finding for 'Z'" in desk.act("comment", "Why so low?", "--rule", "2", "--subjects", "Z", code=2)
    desk.act("comment", "Why so low?", "--rule", "2", "--subjects", "A")
    desk.yaml("revision: A", "revision: B")
    desk.submit()
    assert "comment C1, by The surveyor, is open: Why so low?" in desk.assign(code=2)
    assert "1 open" in desk.act("letter", "--out", desk.root / "letters")
    assert "not an open comment" in desk.act("comment", "Answered", "--close", "C2", code=2)
    desk.act("comment", "Answered", "--close", "C1", by="Another surveyor")
    assert "0 open, 1 closed" in desk.act("letter", "--out", desk.root / "letters")
    desk.assign()


def test_a_later_revision_and_a_withdrawal(desk):
    desk.submit()
    desk.yaml("revision: A", "revision: B")
    desk.submit(out=desk.root / "later")
    assert "later check of this ship: revision B" in desk.assign(code=2)
    desk.submit()
    desk.assign()
    withdraw(desk)
    desk.decide("workmanship", "accept")
    desk.submit()
    assert "was withdrawn in entry 5" in desk.assign(code=2, out="again.pdf")


def test_impossible_dates(desk):
    desk.edition("  ship:\n", "  ship:\n    contract_date: {title: Contract, type: date}\n")
    desk.yaml("  revision:", "  contract_date: 2024-03-01\n  revision:")
    desk.submit()
    assert "before the ship's contract, on 2024-03-01" in desk.assign("--date", "2024-02-29", code=2)
    desk.decide("workmanship", "accept", "--date", "2024-06-01")
    assert "before the ruling R2, on 2024-06-01" in desk.assign("--date", "2024-05-31", code=2)
    desk.assign("--date", "2024-06-01")
    assert "before the assignment" in withdraw(desk, "--date", "2024-05-31", code=2)


def test_a_ledger_from_init_needs_a_ruling_on_every_declaration_and_an_adopted_edition(desk):
    desk("ledger", "init", desk.ledger)
    assert "has entries already" in desk("ledger", "init", desk.ledger, code=2)
    desk.submit()
    desk.decide("toes_are_ground", "accept", "--subjects", "A,B,C")
    refusal = desk.assign(code=2)
    assert all(part in refusal for part in ("toes_are_ground, D: no reviewer", "welds_are_tested: no", "not adopted"))
    desk.decide("workmanship", "accept")
    adopt = ("ledger", "adopt", "toy", "--rulebook", desk.rulebook, "--by", "The committee", "--reason", "Minute 4")
    desk(*adopt, "--ledger", desk.ledger)
    desk(*adopt, "--ledger", desk.ledger, "--revoke")
    assert "not adopted" in desk.assign(code=2)
    desk(*adopt, "--ledger", desk.ledger)
    desk.assign()
    assert "A reviewer has accepted each" in statement(desk)
    assert "own edition, adopted by The committee" in statement(desk)


def test_an_edition_that_replaces_a_shipped_one_earns_its_notation_once_adopted_by_its_hash(desk, monkeypatch):
    shipped = shutil.copytree(desk.rulebook, desk.root / "shipped")
    monkeypatch.setattr("hullrule.rules.catalogue.data_folder", lambda name: shipped)
    adopt = ("ledger", "adopt", "toy", "--rulebook", desk.rulebook, "--by", "The committee", "--reason", "Minute 4")
    desk.submit()
    assert "needs no adopting" in desk(*adopt, "--ledger", desk.ledger, code=2)
    desk.edition("100 MPa", "101 MPa")
    desk(*adopt, "--ledger", desk.ledger)
    desk.edition("101 MPa", "150 MPa")
    desk.submit()
    assert "replaces the shipped one" in desk.assign(code=2)
    desk.edition("150 MPa", "101 MPa")
    desk.submit()
    assert "TOY assigned" in desk.assign()
    assert "in place of the shipped one, adopted by" in statement(desk)


def test_a_rule_with_no_notation_gets_a_statement_of_approval(desk):
    desk.edition("  notation: TOY\n", "")
    desk.submit()
    assert "Approval under toy given" in desk.assign()
    assert "Statement of approval" in statement(desk)
    assert "Approval under toy" in withdraw(desk)


def test_the_statement_gives_the_numbers_the_governing_life_and_the_reading_that_decides(desk):
    alternatives = (
        "[{id: X1, title: As printed, set: {endurance: 90 MPa}}, {id: X2, title: Mild, set: {endurance: 99 MPa}}]"
    )
    desk.edition(
        "groups:",
        f"readings: [{{id: X, clause: '1', title: T, printed: P, applied: A, alternatives: {alternatives}}}]\ngroups:",
    )
    desk.with_numbers(imo_number="9074729", builder="The yard", yard_number="H1042")
    desk.submit()
    desk.assign()
    # 25 × (100 / 95)³ = 29.16
    wanted = (
        "9074729",
        "H1042",
        "Fatigue life of D: 29.16 year",
        "full (fraction 0.5)",
        "X1 (As printed)",
        "D would fail",
    )
    assert [part for part in wanted if part not in statement(desk)] == []
    assert "X2" not in statement(desk)


def test_another_reviewers_rejection_is_ended_only_by_name(desk):
    desk.submit()
    desk.decide("toes_are_ground", "reject", "--subjects", "B")
    before = desk.files(desk.root)
    assert "would end the rejection R1 for B, by The surveyor" in desk.decide(
        "workmanship", "accept", by="Another", code=2
    )
    assert desk.files(desk.root) == before
    assert "overturns the rejection R1" in desk.decide("workmanship", "accept", "--overrule", "R1", by="Another")
    desk.assign()


def test_two_reviewers_with_a_file_each(desk):
    desk.submit()
    for name, rule in (("first", "toes_are_ground"), ("second", "welds_are_tested")):
        desk.decide(rule, "reject", "--rulings", desk.root / f"{name}.json", by=name)
    for options in ((), ("--rulings", desk.root / "first.json"), ("--rulings", desk.root / "second.json")):
        assert "2 applied" in desk.check("--ledger", desk.ledger, *options, code=1)


def test_a_rejection_after_an_assignment_is_flagged_by_every_command(desk, monkeypatch):
    monkeypatch.setenv("HULLRULE_LEDGER", str(desk.ledger))
    desk.check()
    desk.assign()
    said = [
        desk.decide("welds_are_tested", "reject"),
        desk.act("comment", "See the survey"),
        desk("letter", desk.out, "--out", desk.root / "letters"),
        desk("review", desk.out, "--out", desk.root / "review.xlsx"),
        desk("status"),
        desk("ledger", "log"),
        desk("verify", desk.out),
        desk("replay", desk.out),
        desk("explain", desk.out),
        desk("diff", desk.out, desk.out),
        desk.assign(out="again.pdf", code=2),
        desk.check(code=1),
    ]
    assert [text for text in said if "a finding was rejected afterwards: R1" not in text] == []
    desk.decide("welds_are_tested", "accept")
    assert "rejected afterwards" not in desk("status")


def test_many_unreviewed_declarations_come_to_one_line_that_names_them_all(desk):
    more = "".join(
        f"  - {{id: more_{n}, clause: '8', title: T, group: workmanship, declare: It is so.}}\n" for n in range(4)
    )
    desk.edition("  - {id: toes", more + "  - {id: toes")
    desk("ledger", "init", desk.ledger)
    desk.submit()
    for said in (desk.status(), desk.assign(code=2)):
        (line,) = (line for line in said.splitlines() if "no reviewer" in line)
        assert all(part in line for part in ("6 rules", "8 more_3", "6 welds_are_tested"))


def test_folders_that_are_entered_late_keep_the_order_in_which_they_were_made(desk, monkeypatch):
    later = desk.root / "later"
    for time, out, stress, code in (("08", desk.out, "95", 0), ("09", later, "200", 1)):
        with monkeypatch.context() as patch:
            patch.setattr("hullrule.integrity.environment.now", lambda time=time: f"2024-01-01T{time}:00:00Z")
            desk.details("D,95", f"D,{stress}")
            desk.check(out=out, code=code)
    desk.start_ledger()
    desk.decide("workmanship", "accept")
    desk("review", later, "--out", desk.root / "review.xlsx", "--ledger", desk.ledger)
    assert "later check of this ship" in desk.assign(code=2)


def test_a_sound_detail_cannot_take_the_id_of_one_that_failed(desk):
    desk.details("D,95", "D,200")
    desk.submit(code=1)
    desk.details("C,90,14\nD,200,16", "D,90,14")
    desk.submit()
    assert "now has the result of C" in desk.assign(code=2)


def test_two_rejections_that_share_an_id_are_each_named(desk):
    desk.check()
    for name, subject in (("first", "A"), ("second", "B")):
        act = ("--action", "reject", "--by", name, "--reason", "No", "--reference", "7", "--subjects", subject)
        desk("rule-on", desk.out, "toes_are_ground", *act, "--rulings", desk.root / f"{name}.json")
        desk(
            "check",
            desk.submission,
            "--out",
            desk.root / name,
            "--formats",
            "csv",
            "--rulebook",
            desk.rulebook,
            "--ledger",
            desk.ledger,
            "--rulings",
            desk.root / f"{name}.json",
            code=1,
        )
    desk.decide("toes_are_ground", "accept", "--overrule", "R1", code=2)
    desk.decide("toes_are_ground", "accept", "--overrule", "R1,R1")
