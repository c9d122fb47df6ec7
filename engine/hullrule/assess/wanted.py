"""Exactly what a submission still lacks."""

from collections import defaultdict
from typing import Any

import numpy as np

from hullrule.assess.judging import Judged
from hullrule.record.model import WantedDeclaration, WantedInput
from hullrule.rules.edition import Edition, Input
from hullrule.rules.findings import Findings, unmet_status
from hullrule.rules.spec import STRUCTURE
from hullrule.rules.wording import input_label

_SUBJECTS_NAMED = 8


def wanted_inputs(judged: Judged) -> list[WantedInput]:
    """Return the missing inputs that still matter, in the edition's order."""
    edition = judged.assessment.edition
    needed_by: dict[str, list[Findings]] = defaultdict(list)
    for findings in judged.findings.values():
        for name in findings.missing:
            needed_by[name].append(findings)
    order = {name: number for number, name in enumerate(edition.definitions)}
    wanted = []
    for name in sorted(needed_by, key=lambda name: (order.get(name, len(order)), name)):
        subjects = _subjects(name, needed_by[name], judged)
        wanted.append(
            WantedInput(
                label=input_label(name, edition),
                clauses=list(dict.fromkeys(needing.check.clause for needing in needed_by[name])),
                rules=[findings.check.name for findings in needed_by[name]],
                subjects=subjects[:_SUBJECTS_NAMED],
                count=len(subjects),
                **_place(name, edition),
            )
        )
    return wanted


def _subjects(name: str, needed_by: list[Findings], judged: Judged) -> list[str]:
    """Return the subjects that lack an input or, for part of a file, the main subjects that need it."""
    population, declared = judged.assessment.population, judged.assessment.edition.definitions.get(name)
    scope = declared.scope if declared else (judged.assessment.edition.header.subject,)
    if not scope:
        return []
    lacking = np.zeros(population.size(scope[:1]), dtype=bool)
    for findings in needed_by:
        if population.subjects.sees(findings.check.scope, scope[:1]):
            lacking[population.rows(findings.check.scope, scope[:1])[findings.missing[name]]] = True
        elif declared:
            absent = np.broadcast_to(judged.evaluation.value(name).gaps.mask, population.size(scope))
            lacking[population.rows(scope, scope[:1])[absent]] = True
    return list(population.ids[scope[0]][lacking].tolist())


def _place(name: str, edition: Edition) -> dict[str, Any]:
    if table := edition.input_tables.get(name):
        hint = f"a table with {', '.join([*table.keys, *table.fields])}"
        hint += f", under '{table.under}'" if table.under else ""
        return {"title": table.title, "section": table.under or "assessment", "key": name, "hint": hint}
    declared = edition.definitions.get(name)
    if not isinstance(declared, Input):
        return {}
    if name == STRUCTURE and edition.structure_tables:
        return {"title": declared.title, "section": name, "key": name, "hint": ", ".join(edition.structure_tables)}
    spec = declared.spec
    hint = " | ".join(spec.choices) or spec.unit or {"flag": "yes | no"}.get(spec.type, spec.type)
    return {
        "title": spec.prompt,
        "section": declared.section,
        "key": declared.key,
        "is_column": bool(declared.scope),
        "hint": hint,
    }


def wanted_declarations(judged: Judged) -> list[WantedDeclaration]:
    """Return the declarations that are still needed, one for each group or ungrouped rule."""
    by_key: dict[str, list[Findings]] = defaultdict(list)
    for findings in judged.findings.values():
        if findings.wants_evidence.any():
            by_key[findings.check.spec.group or findings.check.name].append(findings)
    return [
        WantedDeclaration(
            key=key,
            title=judged.assessment.edition.groups.get(key, members[0].check.title),
            statements=[
                f"{member.check.clause}: {member.check.spec.declare or member.check.spec.evidence}"
                for member in members
            ],
            blocks=any(unmet_status(member.check) != "advisory" for member in members),
        )
        for key, members in by_key.items()
    ]
