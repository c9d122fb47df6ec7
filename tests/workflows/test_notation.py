import shutil

from pypdf import PdfReader

from hullrule.ledger.store import read_entries


def kinds(desk):
    return [one.kind for one in read_entries(desk.ledger)]


def withdraw(desk, code=0):
    act = ("--by", "The principal surveyor", "--reason", "Cracks at survey")
    return desk("withdraw", "--ship", "Toy", *act, "--ledger", desk.ledger, code=code)


def refused(desk, *options):
    desk.start_ledger()
    before = desk.files(desk.root)
    said = desk.assign(*options, code=2)
    assert desk.files(desk.root) == before
    return said


def test_the_statement_is_one_page_with_long_texts_and_falls_with_a_withdrawal(desk):
    long = "A very long text " * 30
    desk.yaml("revision: A", f"revision: {long}")
    desk.check()
    for subject in "ABCD":
        act = ("--by", long, "--reason", long, "--reference", long, "--rulings", desk.rulings, "--ledger", desk.ledger)
        desk("rule-on", desk.out, "toes_are_ground", "--action", "accept", "--subjects", subject, *act)
    desk.check()
    desk.assign("--reference", long)
    statement = desk.root / "statement.pdf"
    (page,) = PdfReader(statement).pages
    assert all(part in page.extract_text() for part in ("TOY", "The principal surveyor", desk.record.id, "R4"))
    assert "and stands" in desk("verify", statement, "--ledger", desk.ledger)
    withdraw(desk)
    assert kinds(desk)[-3:] == ["check", "assignment", "withdrawal"]
    assert "no longer stands" in desk("verify", statement, "--ledger", desk.ledger, code=1)
    assert "no notation stands" in withdraw(desk, code=2)


def test_one_assignment_stands_at_a_time(desk, no_pdf):
    desk.check()
    desk.assign()
    assert "exists already" in refused(desk)
    assert "stands already" in desk.assign(out="copy.pdf")
    assert kinds(desk) == ["check", "assignment"]
    (desk.root / "statement.pdf").unlink()
    desk.yaml("revision: A", "revision: B")
    desk.check()
    assert "Withdraw it first" in refused(desk)
    withdraw(desk)
    desk.assign()
    assert "Toy holds TOY, by entry 5" in desk("ledger", "log", desk.ledger)


def test_it_refuses_what_is_not_compliant_or_not_verified(desk):
    desk.details("D,95,16", "D,95,51")
    desk.check(code=3)
    assert "toy is incomplete" in refused(desk)
    desk.details("D,95,51", "D,95,16")
    desk.check()
    assert "no notation under 'other'" in refused(desk, "--rule", "other")
    (desk.out / "results.csv").write_bytes(b"")
    assert "results.csv was changed" in refused(desk)


def test_it_refuses_rulings_that_the_society_never_entered(desk, no_pdf):
    desk.details("D,95", "D,200")
    desk.check(code=1)
    desk.rule("2", "equivalence")
    desk.check()
    assert "R1: this ruling, by The surveyor, is not in the ledger" in refused(desk)
    desk.check("--ledger", desk.ledger)
    desk.assign()


def test_it_refuses_a_check_that_a_later_rejection_overtook(desk, no_pdf):
    desk.check("--ledger", desk.ledger)
    desk.rule("welds_are_tested", "reject", "--ledger", desk.ledger)
    assert "the rejection R1 holds" in refused(desk)
    desk.rule("welds_are_tested", "accept", "--ledger", desk.ledger)
    desk.assign()


def test_it_refuses_a_revision_that_a_failing_one_followed(desk):
    desk.check("--ledger", desk.ledger)
    desk.details("D,95", "D,200")
    desk.check("--ledger", desk.ledger, out=desk.root / "later", code=1)
    assert "a later check of this ship: revision A (entry 2)" in refused(desk)


def test_it_refuses_an_edition_that_only_the_checking_program_shipped(desk, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("hullrule.rules.catalogue.data_folder", lambda name: desk.rulebook)
        desk("check", desk.submission, "--out", desk.out, "--formats", "csv")
    shutil.rmtree(desk.rulebook)
    assert "not this program's" in refused(desk)


def test_an_acceptance_made_without_the_ledger_does_not_outlast_a_later_rejection(desk, no_pdf):
    desk.check()
    desk.rule("welds_are_tested", "accept")
    desk.rule("welds_are_tested", "reject", "--ledger", desk.ledger)
    assert [entry.data["action"] for entry in read_entries(desk.ledger) if entry.kind == "ruling"] == [
        "accept",
        "reject",
    ]
    desk.check("--ledger", desk.ledger, code=1)
    desk.rulings.rename(desk.root / "put-aside.json")
    desk.check()
    assert "rejection" in refused(desk)


def test_an_acceptance_of_unknown_age_is_taken_in_and_ends_no_rejection(desk):
    desk.check()
    desk.rule("welds_are_tested", "accept")
    older = desk.rulings.rename(desk.root / "older.json")
    desk.rule("welds_are_tested", "reject", "--ledger", desk.ledger)
    older.replace(desk.rulings)
    assert "not compliant" in desk.rule("toes_are_ground", "accept", "--ledger", desk.ledger)
    assert kinds(desk) == ["check", "ruling", "ruling", "ruling"]
    desk.submit(code=1)


def test_a_later_failure_is_not_hidden_by_a_still_later_pass(desk, no_pdf):
    desk.check("--ledger", desk.ledger)
    desk.details("D,95", "D,200")
    desk.check("--ledger", desk.ledger, out=desk.root / "second", code=1)
    desk.details("D,200", "D,90")
    desk.check("--ledger", desk.ledger, out=desk.root / "third")
    assert "revision A (entry 2), revision A (entry 3)" in desk.assign(code=2)
