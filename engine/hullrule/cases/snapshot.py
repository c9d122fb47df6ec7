"""What the ledger keeps of a check, so that the state of a case needs no folder and no calculation."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from hullrule.cases.subject_types import Failure, SubjectTypes, failures_in, subject_types, type_inputs_behind
from hullrule.files import Strict
from hullrule.record import AssessmentRecord, Record
from hullrule.record.blocking import holding_rulings, is_answered_doubt, status_as_ruled, verdict_of
from hullrule.record.model import Verdict
from hullrule.record.review import Action, AppliedRuling, Effect
from hullrule.record.trace import FindingColumns
from hullrule.review.labels import labels_of
from hullrule.review.rulings import Ruling
from hullrule.rules.spec import Status
from hullrule.storage.stored_json import digest_of

_LISTED: tuple[Status, ...] = ("fail", "error", "missing", "review", "declared")


class Findings(Strict):
    """The findings of one rule that share a status and a ruling."""

    rule: str
    clause: str
    status: Status
    is_answered_doubt: bool = False
    subjects: list[str]
    """The ship is an empty text."""
    action: Action | None = None
    ruling: str = ""
    """The id of the ruling that holds."""


class Lapse(Strict):
    """A ruling that does not hold on some subjects."""

    ruling: str
    action: Action
    rule: str
    clause: str
    subjects: list[str]
    why: str
    superseded: bool = False
    type_inputs: list[str] = []
    """The inputs that say what kind of thing the rule judges."""


class AssessmentState(Strict):
    name: str
    rule_set: str
    users_edition: str = ""
    """The hash of the edition, if it is not a shipped one."""
    replaces_shipped: bool = False
    passed: int
    findings: list[Findings]
    """Those that block, or rest on a declaration."""
    lapses: list[Lapse]
    """In the order of the rulings."""
    subjects: dict[str, SubjectTypes]
    failures: list[Failure]

    def ruled(self, rule: str) -> set[str]:
        """Return the subjects on which a ruling holds."""
        return {subject for group in self.findings if group.rule == rule and group.action for subject in group.subjects}

    def type_of(self, label: str) -> dict[str, str] | None:
        """Return the type of the subject that a finding's label names, or None if it is not submitted."""
        for name in (label, label.rpartition(" (")[0], label.partition(" / ")[0]):
            for listed in self.subjects.values():
                if name in listed.by_id:
                    return listed.by_id[name]
        return None

    def with_ruling(self, ruling: Ruling) -> "AssessmentState":
        """Return the state after a ruling that was made on these very findings."""
        covered, findings, lapses = {ruled.subject for ruled in ruling.findings}, [], []
        for group in self.findings:
            inside = [subject for subject in group.subjects if subject in covered] if group.rule == ruling.rule else []
            if (
                outside := [subject for subject in group.subjects if subject not in covered]
                if inside
                else group.subjects
            ):
                findings.append(group.model_copy(update={"subjects": outside}))
            if inside:
                findings.append(
                    group.model_copy(update={"subjects": inside, "action": ruling.action, "ruling": ruling.id})
                )
        for lapse in self.lapses:
            left = [subject for subject in lapse.subjects if lapse.rule != ruling.rule or subject not in covered]
            lapses += [lapse.model_copy(update={"subjects": left})] if left else []
        return self.model_copy(update={"findings": findings, "lapses": lapses})


class Snapshot(Strict):
    record: str
    revision: str
    files: str
    """A hash of the submitted files."""
    inputs: str
    """A hash of the files and the editions. Checks that share it have the same findings."""
    weighed: list[str]
    """The hashes of the rulings that it takes account of."""
    assessments: list[AssessmentState]

    @property
    def rule_sets(self) -> list[str]:
        return list(dict.fromkeys(assessment.rule_set for assessment in self.assessments))

    def with_ruling(self, ruling: Ruling) -> "Snapshot":
        assessments = [
            state.with_ruling(ruling) if state.name == ruling.assessment else state for state in self.assessments
        ]
        return self.model_copy(update={"assessments": assessments, "weighed": [*self.weighed, ruling.sha256]})

    def effects(self, assessment: AssessmentState) -> Iterator[tuple[Findings, Effect | None]]:
        """Yield each group of findings with the effect of the rulings on it."""
        reopened = {
            lapse.rule
            for state in self.assessments
            if state.rule_set == assessment.rule_set
            for lapse in state.lapses
            if lapse.action == "reject" and not state.ruled(lapse.rule).issuperset(lapse.subjects)
        }
        for group in assessment.findings:
            yield group, group.action or ("reopen" if group.status == "declared" and group.rule in reopened else None)

    def decision(self, assessment: AssessmentState) -> Verdict:
        counts: Counter[Status] = Counter({"pass": assessment.passed})
        for group, effect in self.effects(assessment):
            counts[status_as_ruled(group.status, effect)] += len(group.subjects)
        return verdict_of(counts)


def files_hash(record: Record) -> str:
    return digest_of(sorted((file.path, file.sha256) for file in record.files))


def inputs_hash(record: Record) -> str:
    return digest_of([files_hash(record), record.rulebook_hash])


def snapshot_of(record: Record, rulings: Sequence[Ruling]) -> Snapshot:
    """Sum up a record to which `rulings` have been applied."""
    return Snapshot(
        record=record.id,
        revision=record.ship.get("revision", ""),
        files=files_hash(record),
        inputs=inputs_hash(record),
        weighed=[ruling.sha256 for ruling in rulings],
        assessments=[
            AssessmentState(
                name=assessment.name,
                rule_set=assessment.edition.rule,
                users_edition="" if assessment.edition.shipped else assessment.edition.sha256,
                replaces_shipped=assessment.edition.replaces_shipped,
                passed=decision.counts["pass"],
                findings=[
                    group
                    for findings in assessment.findings.values()
                    for group in _groups(record, assessment, findings)
                ],
                lapses=list(_lapses(record, assessment)),
                subjects=subject_types(assessment),
                failures=failures_in(assessment),
            )
            for assessment, decision in zip(record.assessments, record.decisions, strict=True)
        ],
    )


def _groups(record: Record, assessment: AssessmentRecord, findings: FindingColumns) -> Iterator[Findings]:
    rulings = [
        ruling for ruling in holding_rulings(record, assessment.name, findings.name) if ruling.action != "reopen"
    ]
    for status in (status for status in _LISTED if findings.counts.get(status)):
        labels = labels_of(assessment, findings.scope)
        about: dict[str, Any] = {"rule": findings.name, "clause": findings.clause, "status": status}
        about |= {"is_answered_doubt": True} if is_answered_doubt(findings, status) else {}
        unruled = findings.rows_with(len(labels), status)
        for ruling in (ruling for ruling in rulings if ruling.computed == status):
            yield Findings(**about, subjects=labels[ruling.rows].tolist(), action=ruling.action, ruling=ruling.id)
            unruled = np.setdiff1d(unruled, ruling.rows)
        if len(unruled):
            yield Findings(**about, subjects=labels[unruled].tolist())


def _lapses(record: Record, assessment: AssessmentRecord) -> Iterator[Lapse]:
    applied = record.review.rulings if record.review else []
    for ruling in applied:
        if ruling.assessment != assessment.name or ruling.lapsed is None or ruling.action == "reopen":
            continue
        findings = assessment.findings.get(ruling.rule)
        is_on_ship = not findings.scope if findings else ruling.subjects == [record.ship["name"]]
        elsewhere = _held_elsewhere(ruling, applied) if ruling.action != "reject" else set()
        if subjects := ["" if is_on_ship else subject for subject in ruling.subjects if subject not in elsewhere]:
            yield Lapse(
                ruling=ruling.id,
                action=ruling.action,
                rule=ruling.rule,
                clause=ruling.clause,
                subjects=subjects,
                why=ruling.lapsed,
                superseded=ruling.superseded,
                type_inputs=type_inputs_behind(assessment, ruling.rule),
            )


def _held_elsewhere(lapsed: AppliedRuling, applied: Sequence[AppliedRuling]) -> set[str]:
    """A ruling on a renamed assessment is tried on every assessment, and need hold on only one."""
    same = (ruling for ruling in applied if (ruling.id, ruling.rule) == (lapsed.id, lapsed.rule))
    return {subject for ruling in same if ruling.lapsed is None for subject in ruling.subjects}


def dump_snapshot(snapshot: Snapshot) -> dict[str, Any]:
    """Return it as plain data. Many rules have the same subjects, so each list of them is stored once."""
    data, lists = snapshot.model_dump(exclude_defaults=True), dict[tuple[str, ...], int]()
    for assessment in data["assessments"]:
        for group in (*assessment["findings"], *assessment["lapses"], *assessment["failures"]):
            group["subjects"] = lists.setdefault(tuple(group["subjects"]), len(lists))
    return data | {"lists": list(lists)}


def parse_snapshot(data: dict[str, Any]) -> Snapshot:
    lists = data["lists"]
    assessments = [
        assessment
        | {
            part: [group | {"subjects": lists[group["subjects"]]} for group in assessment[part]]
            for part in ("findings", "lapses", "failures")
        }
        for assessment in data["assessments"]
    ]
    return Snapshot.model_validate({key: data[key] for key in data if key != "lists"} | {"assessments": assessments})
