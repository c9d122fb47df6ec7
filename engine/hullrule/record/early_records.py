"""Reads the evidence and the comparison of a finding from a stored record that has them only as text.

The first records of format 1 have no `causes`, `evidence` or `comparisons`. No other module takes a message apart.
"""

from contextlib import suppress
from typing import Any

import numpy as np

from hullrule.expressions import parse
from hullrule.problems import Fault
from hullrule.record.arrays import compact
from hullrule.record.model import Record
from hullrule.record.trace import EvidenceRecord, FindingColumns
from hullrule.rules.findings import COMPARISONS
from hullrule.rules.rule_definitions import measured_sides, measures

_BEFORE_REFERENCE = " Evidence: "
_BEFORE_WAY_OUT = " A declaration ("


def complete_early_record(record: Record) -> None:
    """Fill in the fields that the record's findings lack.

    The fields stay unset for pydantic, so the record keeps its id and is written back as it was stored.
    """
    for assessment in record.assessments:
        for findings in assessment.findings.values():
            if "evidence" not in findings.model_fields_set:
                # A damaged record must still open, so that verification can say what was changed.
                with suppress(Fault, LookupError, ValueError):
                    vars(findings).update(_evidence_fields(findings))
                    vars(findings).update(_comparison_fields(findings))


def _evidence_fields(findings: FindingColumns) -> dict[str, Any]:
    """Split each message into its cause and its closing sentence."""
    is_declared = np.array([status == "declared" for status in findings.statuses], dtype=bool)[findings.status]
    message_codes, is_declared = np.broadcast_arrays(findings.message, is_declared)
    causes = [message.partition(_BEFORE_WAY_OUT)[0] for message in findings.messages]
    references: dict[str, int] = {}
    cited = np.full(len(causes), -1)
    for code in np.unique(message_codes[is_declared]).tolist():
        causes[code], _, reference = findings.messages[code].partition(_BEFORE_REFERENCE)
        cited[code] = references.setdefault(reference, len(references))
    return {
        "causes": causes if causes != findings.messages else [],
        "evidence": [EvidenceRecord(reference=reference) for reference in references],
        "evidence_cited": compact(cited[message_codes]) if references else None,
    }


def _comparison_fields(findings: FindingColumns) -> dict[str, Any]:
    """Take the comparison from the requirement. Of several, take the one that the utilisation fits, if only one does."""
    parts = measures(parse(findings.requirement)) if findings.requirement else []
    operators = list(dict.fromkeys(measured_sides(part)[2] for part in parts))
    value, limit, utilisation = np.broadcast_arrays(findings.value, findings.limit, findings.utilisation)
    if not operators or np.isnan(value).all():
        return {}

    def fits(operator: str) -> Any:
        if len(operators) == 1:
            return ~np.isnan(value)
        dividend, divisor = (limit, value) if operator in (">", ">=") else (value, limit)
        with np.errstate(all="ignore"):
            is_ratio = np.isclose(utilisation * divisor, dividend, rtol=1e-9, atol=0)
        return is_ratio & (operator not in ("==", "within")) & ~np.isclose(value, limit, rtol=1e-9, atol=0)

    fitting = np.array([fits(operator) for operator in operators])
    return {
        "comparisons": [COMPARISONS[operator] for operator in operators],
        "comparison": compact(np.where(fitting.sum(axis=0) == 1, fitting.argmax(axis=0), -1)),
    }
