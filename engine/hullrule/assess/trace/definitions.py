"""The trace of an assessment's values and findings."""

from dataclasses import asdict
from typing import Any

import numpy as np

from hullrule.assess.judging import Judged, counts_of
from hullrule.assess.trace.values import stored_values
from hullrule.record.arrays import compact, rounded
from hullrule.record.trace import (
    CalculationTrace,
    CaseTrace,
    EvidenceRecord,
    FindingColumns,
    FunctionTrace,
    Origin,
    Quantity,
    TableTrace,
)
from hullrule.rules.edition import Calculated, Calculation, Constant, Definition, Function, Input, Table, Value
from hullrule.rules.findings import COMPARISONS, STATUSES, Findings
from hullrule.rules.governing import GoverningMembers
from hullrule.rules.scopes import Index
from hullrule.rules.spec import Formula

_MOST_GOVERNED_ROWS = 100_000


def _one_line(text: str | None) -> str | None:
    return None if text is None else " ".join(text.split())


def _common(definition: Definition) -> dict[str, Any]:
    """Return the fields that every kind of trace has, leaving out the empty ones."""
    declared = getattr(definition, "spec", None)
    optional = {
        "also": getattr(declared, "also", None),
        "scope": list(definition.scope),
        "unit": definition.unit,
        "symbol": definition.symbol,
        "when": _one_line(getattr(declared, "when", None)),
        "operands": list(definition.needs),
        "readings": getattr(declared, "readings", None),
        "secondary": getattr(declared, "secondary", None),
    }
    named = {"name": definition.name, "title": definition.title, "clause": definition.clause}
    return named | {key: value for key, value in optional.items() if value}


def _formula(declared: Formula) -> dict[str, Any]:
    if declared.value is not None:
        return {"formula": _one_line(declared.value)}
    cases = [
        case.model_dump() | {"when": _one_line(case.when), "value": _one_line(case.value)} for case in declared.cases
    ]
    return {"cases": [CaseTrace(**case) for case in cases]}


def _governed_by(name: str, governing: GoverningMembers, *, is_partly_kept: bool = False) -> dict[str, Any]:
    """Return the field that names the governing members, unless there are none, or too many for a partly kept step."""
    members = {axis: compact(places) for axis, places in governing.of(name).items()}
    if is_partly_kept and any(len(places) > _MOST_GOVERNED_ROWS for places in members.values()):
        return {}
    return {"governed_by": members} if members else {}


def trace_quantity(
    definition: Input | Constant | Value | Calculated, judged: Judged, governing: GoverningMembers, rows: Index | None
) -> Quantity:
    """Return the trace of a value, with all its rows or with only `rows`."""
    evaluation, axes = judged.evaluation, judged.assessment.edition.subjects.axes
    fields = _common(definition) | _governed_by(definition.name, governing, is_partly_kept=rows is not None)
    if definition.refers_to:
        fields["refers_to"] = definition.refers_to
    match definition:
        case Input(section="engine", refers_to=axis) if axis in axes:
            table = evaluation.edition.definitions[axis]
            fields |= {"kind": "constant", "title": table.title, "clause": table.clause}
        case Input():
            fields |= {"kind": "input", "default": definition.spec.default}
            if (submitted := judged.assessment.inputs.get(definition.name)) and submitted.file:
                fields["origin"] = Origin(
                    file=submitted.file, lines=compact(submitted.lines), cell_prefix=submitted.cell_prefix
                )
        case Constant():
            fields["kind"] = "constant"
        case Value():
            declared = definition.spec
            fields |= {
                "kind": "derived",
                "result": declared.result,
                "guidance": declared.guidance,
                **_formula(declared),
            }
            if declared.cases:
                fields["case_taken"] = compact(
                    evaluation.cases_taken(definition)[slice(None) if rows is None else rows]
                )
        case Calculated():
            fields["kind"] = "calculated"
    column = evaluation.value(definition.name)
    values = stored_values(column if rows is None else column.take(rows), definition, evaluation.edition)
    if rows is not None:
        values = values.model_copy(update={"rows": rows})
    return Quantity(type=definition.type.kind, values=values, **fields)


def trace_calculation(calculation: Calculation) -> CalculationTrace:
    return CalculationTrace(
        calculator=calculation.calculator.name,
        method=calculation.calculator.method,
        formulas=dict(calculation.calculator.formulas),
        arguments={name: " ".join(text.split()) for name, text in calculation.spec.arguments.items()},
        guidance=calculation.spec.guidance,
        **_common(calculation),
    )


def trace_function(function: Function) -> FunctionTrace:
    declared = function.spec
    steps = {name: " ".join(text.split()) for name, text in declared.where.items()}
    fields = _common(function) | ({"empirical": True} if declared.empirical else {})
    return FunctionTrace(
        parameters=declared.parameters, steps=steps, symbols=declared.symbols, **_formula(declared), **fields
    )


def trace_table(table: Table) -> TableTrace:
    fields = _common(table) | ({"key_units": table.spec.key_units} if table.spec.key_units else {})
    return TableTrace(keys=list(table.spec.keys), columns=table.spec.columns, rows=table.spec.rows, **fields)


def trace_findings(findings: Findings, governing: GoverningMembers) -> FindingColumns:
    """Return the findings of one check, with each distinct status and message stored once."""
    declared = findings.check.spec
    statuses, status = np.unique(findings.status, return_inverse=True)
    messages, message = np.unique(findings.message, return_inverse=True)
    is_measured = findings.comparison >= 0
    comparisons = np.unique(findings.comparison[is_measured])
    return FindingColumns(
        force=declared.force,
        requirement=_one_line(declared.require),
        statement=declared.declare,
        group=declared.group,
        statuses=[STATUSES[code] for code in statuses],
        status=compact(status),
        messages=[findings.messages[code] for code in messages],
        message=compact(message),
        causes=[findings.causes[code] for code in messages] if findings.causes != findings.messages else [],
        evidence=[
            EvidenceRecord(**{key: value for key, value in asdict(evidence).items() if value})
            for evidence in findings.references
        ],
        evidence_cited=compact(findings.reference) if findings.references else None,
        comparisons=[list(COMPARISONS.values())[code] for code in comparisons],
        comparison=compact(np.where(is_measured, np.searchsorted(comparisons, findings.comparison), -1)),
        value=rounded(compact(findings.value)),
        limit=rounded(compact(findings.limit)),
        utilisation=rounded(compact(findings.utilisation)),
        counts={name: count for name, count in counts_of([findings]).items() if count},
        **_common(findings.check),
        **_governed_by(findings.check.name, governing),
    )
