"""What has happened since an assignment that puts it in doubt. Every act on the ship tells of it."""

from collections.abc import Iterator

from hullrule.cases.case import Case
from hullrule.cases.gate import open_comments
from hullrule.cases.register import Register
from hullrule.ledger.chain import Entry
from hullrule.ledger.events import approval_name
from hullrule.phrases import some_of


def warnings_on(register: Register, case: Case) -> list[str]:
    """Return a sentence for each doubt about an assignment that stands."""
    return [
        f"Warning: {approval_name(assignment)} is assigned to {case.identity.name} (entry {assignment.number}), "
        f"but {doubt}. Settle this, or withdraw the assignment."
        for assignment in case.standing_assignments
        for doubt in (*undermining(register, case, assignment), *_questions(case, assignment))
    ]


def undermining(register: Register, case: Case, assignment: Entry) -> Iterator[str]:
    """Yield what a reviewer has decided against an assignment: later rejections, also on the ship that it comes from."""
    if rejections := _later_rejections(case, assignment):
        yield f"a finding was rejected afterwards: {some_of(rejections, 3)}"
    if number := assignment.data.get("extends"):
        source = register.numbered(assignment.data["source_case"])
        if (original := next((entry for entry in source.standing_assignments if entry.number == number), None)) is None:
            yield f"it is extended from {source.identity.name}, whose assignment was withdrawn"
        else:
            yield from (f"on {source.identity.name}, {doubt}" for doubt in undermining(register, source, original))


def _rule_sets(assignment: Entry) -> list[str]:
    return list(assignment.data.get("rule_sets", [assignment.data["rule"]]))


def _later_rejections(case: Case, assignment: Entry) -> list[str]:
    """An acceptance of a revised design does not answer the rejection of the design that was assigned."""
    entries = {entry.data["sha256"]: entry for entry in case.of_kind("ruling")}
    standing = []
    for place, rejection in enumerate(case.rulings):
        entry = entries[rejection.sha256]
        is_later = entry.number > assignment.number and rejection.edition_rule in _rule_sets(assignment)
        if rejection.action == "reject" and is_later:
            subjects = {ruled.subject for ruled in rejection.findings}
            for acceptance in case.rulings[place + 1 :]:
                on_same = _made_on(entries[acceptance.sha256]) & (_made_on(entry) | _made_on(assignment))
                if on_same and acceptance.ends_rejection(rejection):
                    subjects -= {ruled.subject for ruled in acceptance.findings}
            if subjects:
                standing.append(f"{rejection.id} on {rejection.rule}, by {rejection.reviewer}")
    return standing


def _made_on(entry: Entry) -> set[str]:
    """Return the hashes by which a ruling or an assignment names its check."""
    return {entry.data[key] for key in ("record", "inputs") if key in entry.data}


def _questions(case: Case, assignment: Entry) -> Iterator[str]:
    check = case.latest_checks().get(assignment.data["rule"])
    if check and check.entry.number > assignment.number and check.snapshot:
        snapshot = case.as_now_ruled(check.snapshot)[0]
        # An assignment of the first release does not name its files, so only its revision can be compared.
        stated = assignment.data
        is_other = snapshot.files != stated["files"] if "files" in stated else snapshot.revision != stated["revision"]
        if any(snapshot.decision(assessment) != "compliant" for assessment in snapshot.assessments):
            yield f"a later check, {check.label}, is not compliant"
        elif is_other:
            yield f"a later check, {check.label}, is of other inputs"
    if comments := open_comments(case, _rule_sets(assignment)):
        yield f"a reviewer's comment is open: {some_of([comment.id for comment in comments])}"
