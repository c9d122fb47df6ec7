"""Random histories of one ship, played against a small model: no notation is assigned over something unanswered."""

import shutil
import tempfile
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from hullrule import InputError, workflows
from workflows.conftest import TOY, Desk

REVIEWERS = st.sampled_from(["The first surveyor", "The second surveyor"])
PLACES = st.integers(0, 3)
WHY = {"reason": "Seen on the drawings", "reference": "Letter 7"}
SUBMISSION = """format: 1
ship: {{name: {ship}, imo_number: "9074729", revision: r{revision}, design_life: 25 year}}
loading_conditions: [{{id: full, fraction: 0.5}}]
details: details.csv
assessments:
  {assessment}: {{rule: toy, declarations: {{toes_are_ground: Procedure W-1, welds_are_tested: Plan T-{plan}}}}}
"""


class Detail:
    def __init__(self, number):
        self.id, self.stress, self.joint = f"D{number}", 50 + number, "weld"

    @property
    def fails(self):
        return self.stress > (300 if self.joint == "edge" else 100)


class History(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.root = Path(tempfile.mkdtemp())
        self.desk = Desk(shutil.copytree(TOY, self.root / "desk"))
        self.desk.with_joints()
        self.desk.with_numbers()
        self.ledger = {"ledger": self.desk.ledger}
        self.details = [Detail(number) for number in range(3)]
        self.text = {"ship": "Toy", "assessment": "toy", "revision": 0, "plan": 1}
        self.files = 0
        # The model.
        self.failed_as = {}  # by id, the joints with which it has failed
        self.cleared = set()  # each id with the joint that a reviewer accepted for it, or None for its absence
        self.on_welds = None  # the last ruling: its action, its reviewer, and the plan that it was made on
        self.toe_rejections = {}  # by ruling, its reviewer; until a reviewer accepts all toes
        self.toes_were_ruled = False
        self.comments = []
        self.assigned = self.withdrawn = None  # the revision
        self.rejected_since_assignment = False

    def teardown(self):
        shutil.rmtree(self.root)

    def new_file(self, name):
        self.files += 1
        return self.root / f"{self.files}-{name}"

    def check(self):
        options = {"formats": "json", "rulebook": self.desk.rulebook, **self.ledger}
        return workflows.check(self.desk.submission, out=self.desk.out, **options)

    @initialize()
    def resubmit(self):
        self.text["revision"] += 1
        rows = [f"{detail.id},{detail.stress},10,{detail.joint}" for detail in self.details]
        (self.desk.submission / "details.csv").write_text("\n".join(["id,stress [MPa],thickness [mm],joint", *rows]))
        (self.desk.submission / "submission.yaml").write_text(SUBMISSION.format(**self.text))
        self.check()
        for detail in (detail for detail in self.details if detail.fails):
            self.failed_as.setdefault(detail.id, set()).add(detail.joint)

    @property
    def changes(self):
        joints = {detail.id: detail.joint for detail in self.details}
        changed = {(name, joints.get(name)) for name, failed in self.failed_as.items() if failed != {joints.get(name)}}
        return changed - self.cleared

    @property
    def unanswered(self):
        action, _, plan = self.on_welds or ("accept", "", self.text["plan"])
        return {
            "a failure": any(detail.fails for detail in self.details),
            "a change": bool(self.changes),
            "the welds": action == "reject" or plan != self.text["plan"],
            "the toes": bool(self.toe_rejections),
            "a comment": bool(self.comments),
            "a withdrawal": self.withdrawn == self.text["revision"],
        }

    @rule(place=PLACES, change=st.sampled_from(["stress", "joint", "id", "drop"]))
    def change_a_detail(self, place, change):
        detail = self.details[place % len(self.details)]
        if change == "stress":
            detail.stress += -150 if detail.stress > 100 else 150
        elif change == "joint":
            detail.joint = "edge" if detail.joint == "weld" else "weld"
        elif change == "id":
            detail.id += "x"
        elif len(self.details) > 1:
            self.details.remove(detail)
        self.resubmit()

    @rule(what=st.sampled_from(["ship", "assessment", "plan"]))
    def rename(self, what):
        self.text[what] += 1 if what == "plan" else "x"
        self.resubmit()

    @rule(by=REVIEWERS, action=st.sampled_from(["accept", "reject"]))
    def rule_on_the_welds(self, by, action):
        def act():
            return workflows.rule_on(self.desk.out, "welds_are_tested", action=action, by=by, **WHY, **self.ledger)

        last, reviewer, plan = self.on_welds or (None, None, None)
        if action == "accept" and (last, plan) == ("reject", self.text["plan"]) and reviewer != by:
            with pytest.raises(InputError, match="would end the rejection"):
                act()
            return
        act()
        self.on_welds = (action, by, self.text["plan"])
        self.rejected_since_assignment = action == "reject"

    @rule(by=REVIEWERS, place=PLACES)
    def reject_a_toe(self, by, place):
        subject = self.details[place % len(self.details)].id
        options = {"action": "reject", "by": by, "subjects": [subject], **WHY, **self.ledger}
        self.toe_rejections[workflows.rule_on(self.desk.out, "toes_are_ground", **options).rulings[0].id] = by
        self.toes_were_ruled = self.rejected_since_assignment = True

    @rule(by=REVIEWERS)
    def comment(self, by):
        self.comments.append(workflows.comment(self.desk.out, "Why?", by=by, **self.ledger).others[0].split(",")[0])

    @rule()
    def write_a_letter(self):
        letter = workflows.write_letter(self.desk.out, out=self.root / "letters", **self.ledger)
        assert letter.open >= len(self.comments) + self.unanswered["a failure"]

    @rule(by=REVIEWERS)
    def answer_all_that_a_reviewer_can(self, by):
        """After this, only a failure or a withdrawal may stand in the way: no history ends in a deadlock."""
        accept = {
            "action": "accept",
            "by": by,
            "overrule": [f"R{number}" for number in range(99)],
            **WHY,
            **self.ledger,
        }
        for name in (
            "workmanship",
            "toes_are_ground",
            *{"retyped" if joint else "dropped" for _, joint in self.changes},
        ):
            workflows.rule_on(self.desk.out, name, **accept)
        for name in self.comments:
            workflows.close_comment(self.desk.out, name, by=by, reason="Answered", **self.ledger)
        self.cleared |= self.changes
        self.on_welds, self.toe_rejections, self.comments = ("accept", by, self.text["plan"]), {}, []
        self.toes_were_ruled, self.rejected_since_assignment = True, False
        (status,) = workflows.status(self.desk.ledger)[0].rules
        assert {obstacle.kind for obstacle in status.obstacles} <= {"fail", "withdrawn"}
        self.assign(must_know=True)

    @precondition(lambda self: self.assigned is None)
    @rule()
    def try_to_assign(self):
        self.assign(must_know=not self.toes_were_ruled)

    def assign(self, must_know):
        """The model does not follow rulings on single toes in full, so it then knows only when to refuse."""
        if self.assigned is not None:
            return
        unanswered = [name for name, is_open in self.unanswered.items() if is_open]
        try:
            workflows.assign(
                self.desk.out, by="The principal surveyor", out=self.new_file("statement.pdf"), **self.ledger
            )
            refusal = None
        except InputError as error:
            refusal = str(error)
        if refusal is None:
            assert unanswered == []
            self.assigned, self.rejected_since_assignment = self.text["revision"], False
        else:
            assert unanswered or not must_know, refusal

    @precondition(lambda self: self.assigned is not None)
    @rule()
    def withdraw(self):
        workflows.withdraw(ship="9074729", by="The principal surveyor", reason="Cracks", **self.ledger)
        self.assigned, self.withdrawn = None, self.assigned

    @rule()
    def check_again(self):
        """What the ledger derives from later rulings is what a new calculation gives."""
        (derived,) = workflows.status(self.desk.ledger)[0].rules
        (decision,) = self.check().record.decisions
        assert derived.decisions == {decision.assessment: decision.decision}
        (again,) = workflows.status(self.desk.ledger)[0].rules
        assert bool(derived.obstacles) == bool(again.obstacles)

    @invariant()
    def the_status_tells_the_truth(self):
        (ship,) = workflows.status(self.desk.ledger)
        (status,) = ship.rules
        assert (status.assigned is None) == (self.assigned is None)
        assert status.obstacles or not any(self.unanswered.values())
        if self.assigned is not None and (self.rejected_since_assignment or self.comments):
            assert ship.warnings


@pytest.mark.parametrize("histories", [12, pytest.param(120, marks=pytest.mark.slow)])
def test_no_notation_is_assigned_over_something_unanswered(no_pdf, histories):
    run_state_machine_as_test(History, settings=settings(max_examples=histories, stateful_step_count=14))
