"""A requirement or declaration, judged for every subject at once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, get_args

import numpy as np
from numpy.typing import NDArray

from hullrule.expressions import unparse
from hullrule.rules.analysis import PLACEHOLDER, Analyser
from hullrule.rules.columns import Column, Gaps, Mask
from hullrule.rules.edition import Check
from hullrule.rules.evaluation import Evaluation
from hullrule.rules.rule_definitions import measured_sides, measures
from hullrule.rules.scopes import Index, Population, Scope
from hullrule.rules.spec import Status
from hullrule.rules.wording import distinct, explain_gap, fill
from hullrule.units import parse_unit

STATUSES: tuple[Status, ...] = get_args(Status)
"""From the mildest to the worst."""

Comparison = Literal["below", "at_most", "above", "at_least", "equal", "within"]
"""How a finding's value must compare with its limit."""
COMPARISONS: dict[str, Comparison] = {
    "<": "below",
    "<=": "at_most",
    ">": "above",
    ">=": "at_least",
    "==": "equal",
    "within": "within",
}
"""By the operator or function in the requirement."""

_UNMET: dict[str, Status] = {
    "mandatory": "fail",
    "recommended": "advisory",
    "society": "review",
    "screen": "review",
    "validity": "fail",
}
_FOR_REVIEWER = " Only a reviewer can settle this."


@dataclass(frozen=True)
class Evidence:
    """What the designer refers to in a declaration."""

    reference: str
    subjects: tuple[str, ...] = ()
    """The ids that it covers; all, if empty."""
    file: str = ""
    """The document itself, in the submission's folder."""
    sha256: str = ""
    page: int | None = None

    def covers(self, scope: Scope, population: Population) -> Mask:
        """Return the rows of the scope that it covers. Details named with a condition count in that condition only."""
        named = {kind: np.isin(ids, self.subjects) for kind, ids in population.ids.items() if self.subjects}
        seen = [kind for kind in population.subjects.reach(scope) if kind in named and named[kind].any()]
        covered = np.full(population.size(scope), bool(seen) or not self.subjects)
        for kind in seen:
            covered &= named[kind][population.rows(scope, (kind,))]
        return covered


def citation(reference: str, file: str, page: int | None) -> str:
    """Return a reference with its attached file and its page, where it has them."""
    place = ", ".join(filter(None, (file if file != reference else "", f"page {page}" if page else "")))
    return f"{reference} ({place})" if place else reference


Declarations = Mapping[str, Sequence[Evidence]]


def evidence_for(check: Check, declarations: Declarations) -> list[Evidence]:
    """Return the evidence that is declared for the check itself, then that for its group."""
    return [*declarations.get(check.name, ()), *declarations.get(check.spec.group or "", ())]


class Findings:
    """One status and message for each row of the check's scope; value and limit are in the check's unit."""

    def __init__(self, check: Check, size: int) -> None:
        self.check = check
        self.status: Index = np.full(size, STATUSES.index("error"))
        self.message: Index = np.zeros(size, dtype=np.intp)
        self.messages = [""]
        self.causes = [""]
        """Each message without its closing sentence on the evidence that is given, or that could be given."""
        self.references: list[Evidence] = []
        self.reference: Index = np.full(size, -1)
        """For a declared row, the place of its evidence in `references`."""
        self.comparison: Index = np.full(size, -1)
        """For a row with a value and a limit, the place in COMPARISONS."""
        self.value: NDArray[np.float64] = np.full(size, np.nan)
        self.limit = self.value.copy()
        self.utilisation = self.value.copy()
        self.missing: dict[str, Mask] = {}
        """The absent inputs that still matter, with the rows that need them."""
        self.wants_evidence: Mask = np.zeros(size, dtype=bool)

    def has(self, *statuses: Status) -> Mask:
        """Return the rows that have one of these statuses."""
        return np.array([status in statuses for status in STATUSES])[self.status]

    def set(self, rows: Mask, status: Status, causes: list[str], closing: str = "") -> None:
        """Give `rows` a status and a message: their cause, then `closing`. One cause may serve for all rows."""
        if rows.any():
            codes, texts = distinct(causes)
            self.status[rows] = STATUSES.index(status)
            self.message[rows] = codes + len(self.messages)
            self.causes += texts
            self.messages += [text + closing for text in texts]

    def set_declared(self, rows: Mask, statements: list[str], evidence: Evidence) -> None:
        """Mark `rows` as declared, with the evidence that the designer refers to."""
        if rows.any():
            cited = replace(evidence, subjects=())
            self.set(rows, "declared", statements, f" Evidence: {citation(cited.reference, cited.file, cited.page)}")
            if cited not in self.references:
                self.references.append(cited)
            self.reference[rows] = self.references.index(cited)


def unmet_status(check: Check) -> Status:
    """Return the status of a finding that applies, and is neither met nor declared."""
    if check.spec.unmet:
        return check.spec.unmet
    if check.condition is None and check.spec.force in ("mandatory", "society"):
        return "missing"
    return _UNMET[check.spec.force]


def judge(check: Check, evaluation: Evaluation, declarations: Declarations) -> Findings:
    """Evaluate a check, and return its finding for each row of its scope."""
    size = evaluation.population.size(check.scope)
    findings = Findings(check, size)
    applies = (evaluation.evaluate(check.when, check.scope) if check.when else Column.of(True)).spread(size)
    met = (evaluation.evaluate(check.condition, check.scope) if check.condition else Column.of(False)).spread(size)
    # Whether the rule applies no longer matters once it is known to be met.
    passed = met.is_true() & ~applies.is_false() & ~applies.gaps.of_kind("error")
    unmet = met.is_false() & applies.is_true()
    if check.when is not None:
        reason = check.spec.otherwise or f"It applies only when {unparse(check.when)}."
        findings.set(applies.is_false(), "not_applicable", [reason])
    findings.set(passed, "pass", [check.title])
    _set_gaps(findings, applies.gaps.only(~passed) | met.gaps.only(~applies.is_false()), evaluation)
    if check.spec.reviewer_only:
        unmet = _set_answered(findings, unmet, evaluation, declarations)
    elif check.condition is None or check.spec.evidence:
        unmet = _set_declared(findings, unmet, evaluation, declarations)
        findings.wants_evidence = unmet
    _set_unmet(findings, unmet, evaluation)
    if check.condition is not None:
        _measure(findings, evaluation, met.is_true() & ~applies.is_false(), met.is_false() & ~applies.is_false())
    return findings


def _set_gaps(findings: Findings, gaps: Gaps, evaluation: Evaluation) -> None:
    codes = np.broadcast_to(gaps.codes, findings.status.shape)
    for code in np.unique(codes[codes != 0]):
        reasons, rows = gaps.palette[code], codes == code
        kinds = {reason.kind for reason in reasons}
        # A recommendation blocks nothing, so neither does the lack of what would show that it is followed.
        lacking: Status = "advisory" if unmet_status(findings.check) == "advisory" else "missing"
        status = lacking if "missing" in kinds and "error" not in kinds else "error"
        findings.set(rows, status, [explain_gap(reasons, evaluation.edition)])
        for reason in reasons:
            if reason.kind == "missing" and status != "advisory":
                findings.missing[reason.text] = findings.missing.get(reason.text, False) | rows


def _set_declared(findings: Findings, unmet: Mask, evaluation: Evaluation, declarations: Declarations) -> Mask:
    """Mark the unmet rows that evidence covers as declared, and return the rest."""
    check, population = findings.check, evaluation.population
    for evidence in evidence_for(check, declarations):
        covered = evidence.covers(check.scope, population)
        rows = unmet & covered
        statements = [check.spec.declare] if check.spec.declare else _unmet_messages(check, rows, evaluation)
        findings.set_declared(rows, statements, evidence)
        unmet = unmet & ~covered
    return unmet


def _set_answered(findings: Findings, unmet: Mask, evaluation: Evaluation, declarations: Declarations) -> Mask:
    """Add the designer's answer to the unmet rows that it covers, which stay unmet, and return the rest."""
    check = findings.check
    for evidence in evidence_for(check, declarations):
        rows = unmet & evidence.covers(check.scope, evaluation.population)
        answer = f" The designer refers to: {citation(evidence.reference, evidence.file, evidence.page)}"
        findings.set(rows, unmet_status(check), _unmet_messages(check, rows, evaluation), _FOR_REVIEWER + answer)
        unmet = unmet & ~rows
    return unmet


def _unmet_messages(check: Check, rows: Mask, evaluation: Evaluation) -> list[str]:
    template = check.spec.message or f"Not met: {check.title}."
    if not rows.any() or not PLACEHOLDER.search(template):
        return [template]
    return fill(template, evaluation, check.scope, np.flatnonzero(rows))


def _set_unmet(findings: Findings, unmet: Mask, evaluation: Evaluation) -> None:
    check = findings.check
    if check.spec.declare:
        cause = f"Not declared ({check.spec.group or check.name}): {check.spec.declare}"
        findings.set(unmet, unmet_status(check), [cause])
    elif check.spec.reviewer_only:
        findings.set(unmet, unmet_status(check), _unmet_messages(check, unmet, evaluation), _FOR_REVIEWER)
    else:
        way_out = f" A declaration ({check.name}) can settle this: {check.spec.evidence}" if check.spec.evidence else ""
        findings.set(unmet, unmet_status(check), _unmet_messages(check, unmet, evaluation), way_out)


def _measure(findings: Findings, evaluation: Evaluation, met: Mask, unmet: Mask) -> None:
    """Record the value and limit of the comparison that is most broken or, if all are met, nearest its limit."""
    check, edition = findings.check, evaluation.edition
    assert check.condition is not None
    analyser = Analyser(edition.subjects, edition.definitions.__getitem__)
    unit = parse_unit(check.unit)
    rank = np.full(len(met), -np.inf)
    is_ranked = check.name == edition.header.governing
    for comparison in measures(check.condition):
        value_node, limit_node, relation = measured_sides(comparison)
        if analyser.check(value_node, check.scope).dimension != unit.dimension:
            continue
        value, limit, holds = (evaluation.evaluate(node, check.scope) for node in (value_node, limit_node, comparison))
        share = evaluation.evaluate(comparison.args[2], check.scope).data if relation == "within" else None
        used = np.broadcast_to(_utilisation(value.data, limit.data, relation, share), rank.shape)
        # A broken comparison that has no ratio counts as being at its limit.
        nearness = np.where(np.isnan(used), np.where(holds.is_false(), 1.0, 0.0), used)
        if relation == "within" and not is_ranked:
            # The share of the tolerance that is used would be misread as the value over the limit.
            used = np.full(rank.shape, np.nan)
        shown = (met | (unmet & holds.is_false())) & ~holds.gaps.mask & (nearness > rank)
        rank = np.where(shown, nearness, rank)
        findings.value = np.where(shown, value.data / unit.factor, findings.value)
        findings.limit = np.where(shown, limit.data / unit.factor, findings.limit)
        findings.utilisation = np.where(shown, used, findings.utilisation)
        findings.comparison = np.where(shown, list(COMPARISONS).index(relation), findings.comparison)


def _utilisation(value: Any, limit: Any, relation: str, share: Any) -> Any:
    """Return a ratio that is 1 at the limit and more beyond it, or NaN where a ratio means nothing."""
    with np.errstate(all="ignore"):
        if relation == "within":
            return np.abs(value - limit) / (share * np.abs(limit))
        ratio = limit / value if relation in (">", ">=") else value / limit
        return np.where((relation != "==") & (limit > 0) & (value >= 0), ratio, np.nan)
