"""What the page's scripts read: the record's own columns, and the wording that they should not repeat."""

import base64
import struct
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np
import orjson

from hullrule.expressions import Node, parse
from hullrule.record import AssessmentRecord, Record
from hullrule.record.advice import Advice
from hullrule.record.trace import FunctionTrace, Quantity
from hullrule.render.advice import ExplainedClaim, advice_sentences, brief_advice
from hullrule.render.details import LEADING_RESULTS, detail_columns, result_heading
from hullrule.render.findings import RULING_WORDS, ruling_sentence
from hullrule.render.html.symbols import symbol_pieces
from hullrule.render.numbers import format_unit
from hullrule.render.summary import STATUS_WORDS, Summary

_KEPT = {"name", "subjects", "quantities", "calculations", "functions", "tables", "findings", "variants", "governing"}
_UNUSED = {"causes", "evidence", "evidence_cited", "comparisons", "comparison"}
"""The fields of a finding that no script reads."""
_ALIGNMENT = 8


def embedded_data(record: Record, each: list[Summary]) -> str:
    """Base64 of a deflated block: the length of some JSON, that JSON, and the arrays that it points to."""
    arrays = _Arrays()
    content = {
        "ship": record.ship["name"],
        "statuses": STATUS_WORDS,
        "assessments": [_assessment(one) for one in each],
    }
    outline = orjson.dumps(content, default=arrays.place)
    outline += b" " * (-len(outline) % _ALIGNMENT)
    block = b"".join([struct.pack("<Q", len(outline)), outline, *arrays.offsets])
    return base64.b64encode(zlib.compress(block, 1)).decode("ascii")


class _Arrays:
    """Equal columns are stored once, and whole numbers in the fewest bytes."""

    def __init__(self) -> None:
        self.offsets: dict[bytes, int] = {}
        self._end = 0

    def place(self, array: Any) -> dict[str, Any]:
        if not isinstance(array, np.ndarray):
            raise TypeError(type(array))
        largest = np.abs(array).max(initial=0) if array.dtype.kind == "i" else None
        kind = "f8" if largest is None else "i1" if largest < 2**7 else "i2" if largest < 2**15 else "i4"
        content = array.astype(f"<{kind}").tobytes()
        content += bytes(-len(content) % _ALIGNMENT)
        if content not in self.offsets:
            self.offsets[content] = self._end
            self._end += len(content)
        return {"$array": [kind, self.offsets[content], len(array)]}


def _assessment(summary: Summary) -> dict[str, Any]:
    assessment, advice = summary.assessment, summary.assessment.advice or Advice()
    definitions = assessment.definitions.values()
    symbols = [one.symbol for one in definitions]
    symbols += [symbol for one in assessment.functions.values() for symbol in one.symbols.values()]
    trees = {text: parse(text) for text in _expressions(assessment) if text}
    units = [one.unit for one in definitions]
    units += [node.text for tree in trees.values() for node in tree.walk() if node.op == "number"]
    return assessment.model_dump(include=_KEPT, exclude={"findings": {"__all__": _UNUSED}}) | {
        "trees": {text: _tree(tree) for text, tree in trees.items()},
        "symbols": {symbol: symbol_pieces(symbol) for symbol in dict.fromkeys(symbols) if symbol},
        "units": {unit: format_unit(unit) for unit in units},
        "readings": [one.model_dump(include={"id", "title", "applied"}) for one in assessment.readings],
        "details": _details(summary),
        "advised_rules": advice.requirements,
        "claim_rules": advice.claim_rules,
        "claims": [
            {"text": str(ExplainedClaim(one.variant, one.title, 0)), "rule": one.rule, "rows": one.rows}
            for one in advice.claims
        ],
        "rulings": [
            {"word": RULING_WORDS[one.action], "text": ruling_sentence(one)}
            | one.model_dump(include={"rule", "rows", "action", "lapsed"})
            for one in summary.rulings
        ],
        "exhibits": [one.model_dump() for one in summary.record.exhibits if one.assessment == assessment.name],
    }


def _details(summary: Summary) -> dict[str, Any]:
    table, assessment = detail_columns(summary), summary.assessment
    return {
        "status": table.status,
        "limit": table.limit,
        "utilisation": table.utilisation,
        "labels": [one.name for one in table.labels],
        "results": [
            {"name": one.name, "heading": result_heading(one), "leads": not place or one.result in LEADING_RESULTS}
            for place, one in enumerate(table.results)
        ],
        "advice": {
            str(row): {"fails": one.fails, "brief": brief_advice(one), "sentences": advice_sentences(assessment, one)}
            for row, one in table.advice.items()
        },
    }


def _expressions(assessment: AssessmentRecord) -> Iterator[str | None]:
    yield from (one.when for one in assessment.definitions.values())
    yield from (one.requirement for one in assessment.findings.values())
    yield from (text for one in assessment.calculations.values() for text in one.arguments.values())
    yield from (text for one in assessment.functions.values() for text in one.steps.values())
    formulas: list[Quantity | FunctionTrace] = [*assessment.quantities.values(), *assessment.functions.values()]
    for one in formulas:
        yield from (one.formula, *(text for case in one.cases for text in (case.when, case.value)))


def _tree(node: Node) -> dict[str, Any]:
    return {"op": node.op, "text": node.text, "number": node.number, "args": [_tree(arg) for arg in node.args]}
