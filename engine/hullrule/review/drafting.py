"""A reviewer's decision on some findings, made into a ruling that is bound to what they depend on."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from hullrule.record import Record
from hullrule.record.arrays import at
from hullrule.record.review import Action
from hullrule.review.basis import Basis
from hullrule.review.identity import Identity
from hullrule.review.labels import labels_of
from hullrule.review.rulings import RuledFinding, Ruling
from hullrule.review.targets import Target
from hullrule.review.weighing import weigh


@dataclass(frozen=True)
class Decided:
    action: Action
    reviewer: str
    date: str
    reason: str
    reference: str


@dataclass(frozen=True)
class Overturned:
    """An earlier rejection that an acceptance would end, for some subjects."""

    rejection: Ruling
    subjects: tuple[str, ...]
    holds: bool
    """False if it has expired."""


def rejections_on(
    target: Target, earlier: Sequence[Ruling], bases: Mapping[str, Basis], record: Record
) -> list[Overturned]:
    """Return the rejections of these findings that no ruling has taken the place of."""
    of_rule = [ruling for ruling in earlier if ruling.rule == target.findings.name]
    if not any(ruling.action == "reject" for ruling in of_rule):
        return []
    covered, subjects = set(target.labels), defaultdict(list)
    for fate in weigh(of_rule, bases, record):
        is_here = fate.assessment == target.assessment.name and fate.subject in covered
        if is_here and fate.ruling.action == "reject" and not fate.superseded:
            subjects[fate.ruling.sha256, fate.lapsed is None].append(fate.subject)
    by_hash = {ruling.sha256: ruling for ruling in of_rule}
    return [Overturned(by_hash[sha256], tuple(names), holds) for (sha256, holds), names in subjects.items()]


def draft_ruling(
    record: Record, ship: Identity, target: Target, decided: Decided, basis: Basis, ends: Sequence[Overturned] = ()
) -> Ruling:
    """Return the ruling, without its id and its seal."""
    findings, hashes = target.findings, basis.of(target.findings.name, target.rows)
    varying = [name for name, column in hashes.items() if len(set(column)) > 1]
    labels = labels_of(target.assessment, findings.scope).tolist()
    particulars: list[str] = []
    extra: dict[str, Any] = {}
    if decided.action != "reject":
        extra["ends"] = list(dict.fromkeys(overturned.rejection.sha256 for overturned in ends))
    elif findings.scope:
        particulars, rows = basis.of_subjects(findings.name, np.arange(len(labels))), set(target.rows.tolist())
        rejected = {particulars[row] for row in rows}
        extra["twins"] = [label for row, label in enumerate(labels) if particulars[row] in rejected and row not in rows]
    return Ruling(
        id="",
        ship=record.ship["name"],
        **ship.numbers,
        record=record.id,
        assessment=target.assessment.name,
        edition_rule=target.assessment.edition.rule,
        rule=findings.name,
        clause=findings.clause,
        **asdict(decided),
        shared={name: column[0] for name, column in hashes.items() if name not in varying},
        own=varying,
        findings=[
            RuledFinding(
                subject=labels[row],
                status=findings.status_at(row),
                value=_text(at(findings.value, row)),
                limit=_text(at(findings.limit, row)),
                basis=" ".join(hashes[name][place] for name in varying),
                **{"particulars": particulars[row]} if particulars else {},
            )
            for place, row in enumerate(target.rows.tolist())
        ],
        **extra,
    )


def _text(number: float) -> str:
    return "" if math.isnan(number) else repr(float(number))
