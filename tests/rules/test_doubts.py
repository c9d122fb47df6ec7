"""A doubt that the designer may answer, and one that only a reviewer may settle."""

import pytest

from hullrule.assess import open_rulebook
from hullrule.render.terminal.summary import summary_lines
from hullrule.review.rule_content import wording_hash
from support import findings

RULES = """
rules:
  - {id: is_thin, clause: "1", title: It is thin, per: detail, require: t <= 50 mm}
  - id: is_thick
    clause: "2"
    title: It is thick
    per: detail
    force: screen
    require: t >= 10 mm
    message: The plate is thin.
    evidence: It is this thin.
"""
FOR_REVIEWER = RULES + "    reviewer_only: yes\n"
DETAILS = "[{id: A, t: 5 mm}, {id: B, t: 5 mm}, {id: C, t: 20 mm}]"


def terminal(record):
    return "\n".join("".join(p if isinstance(p, str) else p[0] for p in line) for line in summary_lines(record))


def test_an_answered_doubt_is_compliant_and_is_listed_in_the_terminal(run):
    record = run(RULES, DETAILS, "declarations: {is_thick: Drawing 12}")
    assert record.decisions[0].decision == "compliant"
    assert "Answered   2 [A, B] The plate is thin." in terminal(record)
    assert "1 doubt settled on the designer's word alone" in terminal(record)


@pytest.mark.parametrize("details", [DETAILS, "[{id: C, t: 20 mm}]"])
def test_a_doubt_that_is_open_or_not_raised_is_not_listed_as_answered(run, details):
    assert "Answered" not in terminal(run(RULES, details))


def test_a_reference_is_shown_to_the_reviewer_and_settles_nothing(run):
    record = run(FOR_REVIEWER, DETAILS, "declarations: {is_thick: {reference: Drawing 12, subjects: [A]}}")
    doubt = "The plate is thin. Only a reviewer can settle this."
    assert {row["subject"]: (row["status"], row["message"]) for row in findings(record, rule="is_thick")} == {
        "A": ("review", f"{doubt} The designer refers to: Drawing 12"),
        "B": ("review", doubt),
        "C": ("pass", "It is thick"),
    }
    assert record.decisions[0].decision == "incomplete"
    assert record.assessments[0].wanted_declarations == []


def test_leaving_a_doubt_to_the_reviewer_keeps_the_rulings_on_it(rulebook):
    editions = [open_rulebook(rulebook(rules)).select("trial") for rules in (RULES, FOR_REVIEWER)]
    assert len({wording_hash(edition, edition.definitions["is_thick"]) for edition in editions}) == 1
