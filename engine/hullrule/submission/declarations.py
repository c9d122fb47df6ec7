"""The designer's references to evidence, for what cannot be computed."""

import re

from hullrule.documents import Strict, Tree, validate
from hullrule.problems import Problems, quoted, refuse, suggestion
from hullrule.rules.edition import Edition
from hullrule.rules.findings import Evidence
from hullrule.submission.context import Context

_NO_REFERENCE = re.compile(
    r"[\W_]*(yes|no|y|n|true|false|ok|okay|done|none|nil|null|n\W?a|not? .*|tb[acd]\b.*|to ?do\b.*|to be .*|pending\b.*"
    r"|later|unknown|x+|0|1|ref|reference|evidence|declared|complies|confirmed|<.*>)?[\W_]*",
    re.IGNORECASE | re.DOTALL,
)
_NUMBERED_DOCUMENT = re.compile(r"no\W*\d", re.IGNORECASE)


class EvidenceSpec(Strict):
    reference: str | None = None
    """The document that shows it, with its number, revision and section."""
    subjects: list[str] = []
    """The ids of the details or conditions that it covers; all, if left out."""


def declarable(edition: Edition) -> list[str]:
    """The groups and rules that a declaration may name."""
    return [*edition.groups, *(one.name for one in edition.checks if one.spec.declare or one.spec.evidence)]


def read_declarations(tree: Tree | None, context: Context) -> dict[str, list[Evidence]]:
    known, problems = declarable(context.edition), Problems()
    declarations: dict[str, list[Evidence]] = {}
    for key, entry in tree.entries("declarations").items() if tree else ():
        field = f"declarations.{key}"
        if key not in known:
            of_clause = [one.name for one in context.edition.checks if one.clause == key and one.name in known]
            fix = f"For that clause, write {' or '.join(of_clause)}" if of_clause else suggestion(key, known)
            problems.add(entry.where, field, "no group or rule of this name takes a declaration", fix)
            continue
        for item in entry.value if isinstance(entry.value, list) else [entry]:
            with problems.gather():
                if evidence := _evidence(item, field, context):
                    declarations.setdefault(key, []).append(evidence)
    problems.raise_any()
    return declarations


def _evidence(item: Tree, field: str, context: Context) -> Evidence | None:
    """None where the reference is left empty, as in a starter."""
    stated = EvidenceSpec(reference=item.value) if isinstance(item.value, str) else validate(EvidenceSpec, item, field)
    if stated.reference is None:
        return None
    if _NO_REFERENCE.fullmatch(stated.reference) and not _NUMBERED_DOCUMENT.match(stated.reference):
        cause = f"{quoted(stated.reference)} does not refer to any evidence"
        raise refuse(item.where, field, cause, "Name the document and its section, or leave the value empty")
    if isinstance(item.value, dict) and "subjects" in item.value and not stated.subjects:
        raise refuse(
            item.where, f"{field}.subjects", "the list is empty", "Name the subjects, or remove the key to cover all"
        )
    ids = {one for kind in context.ids.values() for one in kind}
    if unknown := [subject for subject in stated.subjects if subject not in ids]:
        cause = f"{quoted(unknown[0])} is not the id of a subject of this assessment"
        raise refuse(item.find(["subjects"]).where, f"{field}.subjects", cause, suggestion(unknown[0], sorted(ids)))
    return Evidence(stated.reference, tuple(stated.subjects))
