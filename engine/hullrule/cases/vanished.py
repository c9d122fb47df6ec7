"""What failed or was rejected in an earlier revision, and has gone away without being put right."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from hullrule.cases.case import Case, EnteredCheck
from hullrule.cases.obstacles import Obstacle, clearance_key
from hullrule.cases.snapshot import AssessmentState, Snapshot
from hullrule.cases.subject_types import Failure, SubjectTypes
from hullrule.phrases import some_of

_FIX = "A reviewer must accept this with a reason, or ask for it back"


@dataclass(frozen=True)
class _Change:
    kind: str
    cause: str
    key: str
    rule: str


def vanished(case: Case, snapshot: Snapshot, cleared: Collection[str]) -> Iterator[Obstacle]:
    """Yield the subjects that failed in an earlier check, and have since been dropped or given another type."""
    changes: dict[tuple[str, str, str], list[_Change]] = defaultdict(list)
    for check in reversed(_earlier_checks(case, snapshot)):
        assert check.snapshot is not None
        for then in check.snapshot.assessments:
            if then.rule_set not in snapshot.rule_sets and _goes_on_alone(case, then.rule_set, snapshot):
                continue
            now = _successors(then, check.snapshot, snapshot)
            for failure in then.failures:
                for subject in failure.subjects:
                    changes[then.name, failure.kind, subject] += _changes(check, then, failure, subject, now)
            if not now and not then.failures and _was_not_compliant(case, check, then):
                cause = f"the assessment was not compliant in {check.label}, and is no longer submitted"
                key = clearance_key("assessment", then.rule_set, then.name, check.snapshot.inputs)
                changes[then.name, "assessment", ""].append(_Change("dropped", cause, key, ""))
    yield from _gathered(changes, cleared)


def _earlier_checks(case: Case, snapshot: Snapshot) -> list[EnteredCheck]:
    return [
        check
        for check in case.checks
        if check.rule_sets & set(snapshot.rule_sets) and check.snapshot and check.snapshot.inputs != snapshot.inputs
    ]


def _goes_on_alone(case: Case, rule_set: str, snapshot: Snapshot) -> bool:
    """Tell whether a rule set that has left this submission is now checked in a submission of its own."""
    return not case.latest_checks()[rule_set].rule_sets & set(snapshot.rule_sets)


def _was_not_compliant(case: Case, check: EnteredCheck, then: AssessmentState) -> bool:
    assert check.snapshot is not None
    ruled = case.as_now_ruled(check.snapshot)[0]
    return any(ruled.decision(state) == "non_compliant" for state in ruled.assessments if state.name == then.name)


def _successors(then: AssessmentState, earlier: Snapshot, snapshot: Snapshot) -> list[AssessmentState]:
    """Return the assessment as it is now or, if it was renamed, those that it may have become."""
    under_rule = [state for state in snapshot.assessments if state.rule_set == then.rule_set]
    old_names = {state.name for state in earlier.assessments}
    same = [state for state in under_rule if state.name == then.name]
    return same or [state for state in under_rule if state.name not in old_names]


def _changes(
    check: EnteredCheck, then: AssessmentState, failure: Failure, subject: str, now: Sequence[AssessmentState]
) -> list[_Change]:
    assert check.snapshot is not None
    bound_to = (then.rule_set, failure.kind, subject)
    present = [
        state for state in now if failure.kind in state.subjects and subject in state.subjects[failure.kind].by_id
    ]
    if not present:
        cause = f"failed in {check.label}, and no longer submitted"
        return [_Change("dropped", cause, clearance_key("dropped", *bound_to, check.snapshot.inputs), failure.rule)]
    if former := _former_name(then.subjects[failure.kind], present[0].subjects[failure.kind], subject):
        cause = f"failed in {check.label}, and now has the result of {former}, which is no longer submitted"
        return [_Change("dropped", cause, clearance_key("dropped", *bound_to, check.snapshot.inputs), failure.rule)]
    old = then.subjects[failure.kind].by_id[subject]
    types = [state.subjects[failure.kind].by_id[subject] for state in present]
    differences = [_differences(old, new, failure.type_inputs) for new in types]
    if not all(differences):
        return []
    cause = f"failed in {check.label}, and then given another type ({some_of(differences[0], 3)})"
    return [_Change("retyped", cause, clearance_key("retyped", *bound_to, types[0]), failure.rule)]


def _former_name(then: SubjectTypes, now: SubjectTypes, subject: str) -> str | None:
    """Return the subject that seems to have taken this one's id."""
    if (result := now.result_of.get(subject)) == then.result_of.get(subject):
        return None
    return next((name for name in then.with_result.get(result or "", ()) if name not in now.by_id), None)


def _differences(old: Mapping[str, str], new: Mapping[str, str], names: Sequence[str]) -> list[str]:
    return [
        f"{name}: {old.get(name, 'not given')} to {new.get(name, 'not given')}"
        for name in names
        if old.get(name) != new.get(name)
    ]


def _gathered(
    changes: Mapping[tuple[str, str, str], Sequence[_Change]], cleared: Collection[str]
) -> Iterator[Obstacle]:
    """Make one obstacle of the subjects that changed alike. For each, its last failure speaks."""
    keys: dict[tuple[str, str, str], dict[str, str]] = defaultdict(dict)
    rules: dict[tuple[str, str, str], dict[str, None]] = defaultdict(dict)
    for (assessment, _, subject), of_subject in changes.items():
        if of_subject and (first := of_subject[0]).key not in cleared:
            keys[first.kind, assessment, first.cause][subject] = first.key
            rules[first.kind, assessment, first.cause] |= dict.fromkeys(
                change.rule for change in of_subject if change.rule
            )
    for (kind, assessment, cause), by_subject in keys.items():
        named = tuple(rules[kind, assessment, cause])
        yield Obstacle(kind, "reviewer", cause, _FIX, assessment, named, subjects=tuple(by_subject), keys=by_subject)
