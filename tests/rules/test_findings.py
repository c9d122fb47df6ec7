"""What a finding shows, and what the engine guards for every edition."""

import pytest

from hullrule.assess.decisions import notation_of
from hullrule.assess.pipeline import compute, open_rulebook
from hullrule.submission.reading import read_submission
from support import edit, findings


def requirement(text):
    return f"rules: [{{id: r, clause: '1', title: R, per: detail, require: \"{text}\"}}]\n"


def shown(record):
    return [(row["value"], row["limit"], row["utilisation"]) for row in findings(record, rule="r")]


def test_of_several_broken_comparisons_the_worst_is_shown(run):
    rules = requirement("t <= 20 mm and 2 * t <= 30 mm and t <= 24 mm")
    assert [tuple(map(float, row)) for row in shown(run(rules, "[{id: a, t: 30 mm}]"))] == [(60, 30, 2)]


def test_a_tolerance_has_a_value_and_a_limit_but_no_utilisation(run):
    ((value, limit, utilisation),) = shown(run(requirement("within(t, 22 mm, 5 %)"), "[{id: a, t: 30 mm}]"))
    assert (float(value), float(limit), utilisation) == (30, 22, "")


@pytest.fixture
def with_scf(tmp_path):
    (tmp_path / "details.csv").write_text("id,t [mm],scf\na,10,2.5\n", encoding="utf-8")
    return "details.csv"


def test_an_unread_column_goes_to_review_under_any_edition(run, with_scf):
    record = run(requirement("t <= 20 mm"), with_scf)
    (doubt,) = findings(record, status="review")
    assert (doubt["rule"], record.decisions[0].decision) == ("all_numbers_are_used", "incomplete")
    assert "'scf' in details.csv" in doubt["message"]


def test_the_designer_can_answer_for_an_unread_column(run, with_scf):
    record = run(requirement("t <= 20 mm"), with_scf, "declarations: {all_numbers_are_used: Note 4}")
    assert record.decisions[0].decision == "compliant"


def test_the_guard_gives_no_finding_while_every_column_is_read(run):
    assert [row["rule"] for row in findings(run(requirement("t <= 20 mm"), "[{id: a, t: 10 mm}]"))] == ["r"]


def test_an_edition_keeps_its_own_use_of_the_guards_name(run, with_scf):
    record = run(requirement("t <= 20 mm").replace("id: r", "id: all_numbers_are_used"), with_scf)
    assert {row["rule"]: row["status"] for row in findings(record)} == {
        "all_numbers_are_used": "pass",
        "common_all_numbers_are_used": "review",
    }


@pytest.mark.parametrize(
    ("text", "is_given"),
    [
        ("SFA (25)", False),
        ("s.f.a. 25", False),
        ("ＳＦＡ(25)", False),
        ("SeaTrust(SPR1)", False),
        ("FFM (NA,25)", False),
        ("ACME-SFA (25)", True),
    ],
)
def test_a_users_edition_cannot_spell_a_shipped_notation_through_a_value(run, tmp_path, text, is_given):
    rules = requirement("t <= 20 mm") + f"constants: {{mark: {{clause: '1', title: M, type: text, value: '{text}'}}}}"
    run(rules, "[{id: a, t: 10 mm}]")
    edit(tmp_path / "book" / "trial" / "edition.yaml", "notation: TRIAL", 'notation: "{mark}"')
    computed = compute(read_submission(tmp_path / "submission.yaml", open_rulebook(tmp_path / "book")))
    (decision,) = computed.record.decisions
    assert (decision.decision, decision.notation) == ("compliant", text if is_given else None)
    assert notation_of(computed.judged[0]) == decision.notation
    assert is_given or "shipped" in decision.withheld
