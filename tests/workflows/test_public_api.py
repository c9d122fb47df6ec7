"""The workflows as a program calls them: with no command line between."""

import ast
import datetime
import inspect
import re

import pytest

import hullrule
from hullrule import workflows
from support import ROOT

ACT = {"by": "The surveyor", "reason": "The tests cover this plate", "reference": "Letter 7"}
ENGINE = ROOT / "engine" / "hullrule"


def test_a_ship_from_check_to_assignment(desk, keys, capsys):
    ledger, statement = {"ledger": str(desk.ledger)}, desk.root / "statement.pdf"
    options = {"formats": ["csv"], "rulebook": desk.rulebook, **ledger}
    desk.details("D,95,16", "D,200,")
    assert "thickness" in workflows.validate(desk.submission, rulebook=desk.rulebook).assessments[0].inputs[0]
    first = workflows.check(desk.submission, out=desk.root / "a", **options)
    assert first.record.decisions[0].decision == "non_compliant"
    assert workflows.write_letter(first.folder, out=desk.root / "letters", by="The surveyor", **ledger).open >= 2

    desk.details("D,200,", "D,95,51")
    second = workflows.check(desk.submission, out=desk.out, **options)
    (life,) = (change for change in workflows.diff(first.folder, second.folder).changes if change.change == "life")
    assert (life.subject, life.old_value, life.new_value) == ("D", 25 / 2**3, pytest.approx(25 / 0.95**3))
    day = datetime.date(2026, 1, 5)
    made = workflows.rule_on(desk.out, "3", action="accept", date=day, **ACT, **ledger)
    assert [(ruling.id, ruling.subjects) for ruling in made.rulings] == [("R1", ("D",))]
    assert made.decisions == workflows.status(desk.ledger)[0].rules[0].decisions == {"toy": "compliant"}

    assigned = workflows.assign(desk.out, by="The principal surveyor", out=statement, **ledger)
    assert (assigned.notation, assigned.is_new) == ("TOY", True)
    signed = workflows.sign(statement, certificate=keys / "signer.p12", passphrase="a passphrase for tests")
    assert "The surveyor" in signed.signer
    assert workflows.verify(statement, trust=keys / "root.pem", **ledger).sound
    assert workflows.replay(desk.out).exact
    workflows.withdraw(ship="Toy", by="The principal surveyor", reason="Cracks at survey", **ledger)
    assert not workflows.verify(statement, **ledger).sound
    assert capsys.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("wrong", "said"),
    [
        ({"by": ""}, "`by`: this may not be empty"),
        ({"by": None}, "`by`: this may not be empty"),
        ({"reason": " - "}, "`reason`: this may not be empty"),
        ({"date": "not a date"}, "`date`"),
        ({"date": datetime.date(2999, 1, 1)}, "has not come yet"),
        ({"action": "approve"}, "not an action"),
        ({"subjects": []}, "`subjects`: this may not be empty"),
    ],
)
def test_a_direct_call_meets_the_rules_of_business(desk, wrong, said):
    desk.check("--ledger", desk.ledger)
    before = desk.files(desk.root)
    arguments = ACT | {"action": "reject", "rulings": desk.rulings, "ledger": desk.ledger} | wrong
    with pytest.raises(hullrule.InputError, match=said):
        workflows.rule_on(desk.out, "welds_are_tested", **arguments)
    assert desk.files(desk.root) == before


def test_the_command_line_shows_an_argument_as_its_flag(desk):
    desk.check()
    assert "--date: 2999-01-01 has not come yet" in desk.rule("workmanship", "accept", "--date", "2999-01-01", code=2)


def test_every_public_name_is_documented():
    manual = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    for name in workflows.__all__:
        assert re.search(rf"`{name}\b", manual), name
        assert inspect.isclass(getattr(workflows, name)) or inspect.getdoc(getattr(workflows, name))


def test_nothing_below_the_command_line_prints_or_names_a_flag():
    offences = []
    for path in ENGINE.rglob("*.py"):
        if ENGINE / "cli" in path.parents or path.name == "__main__.py":
            continue
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            prints = isinstance(node, ast.Call) and getattr(node.func, "id", "") == "print"
            text = node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""
            if prints or re.search(r"(^|[ '`])--[a-z]+\b(?![:-])", text):
                offences.append(f"{path.relative_to(ENGINE)}:{node.lineno}")
    assert offences == []
