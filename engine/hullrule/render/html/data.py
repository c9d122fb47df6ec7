"""What the page's scripts read: the record's own columns, and the wording that they should not repeat."""

import base64
import struct
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np
import orjson

from hullrule.expressions import Node, parse
from hullrule.expressions.quantities import is_unit
from hullrule.record import AssessmentRecord, Record
from hullrule.record.advice import Advice
from hullrule.record.trace import FunctionTrace, Quantity
from hullrule.render.advice import advice_sentences, brief_advice
from hullrule.render.claims import ExplainedClaim
from hullrule.render.details import LEADING_RESULTS, detail_columns, result_heading
from hullrule.render.findings import RULING_WORDS, ruling_sentence
from hullrule.render.html.symbols import symbol_pieces
from hullrule.render.naming import noun_of
from hullrule.render.numbers import format_unit
from hullrule.render.summary import STATUS_WORDS, Summary
from hullrule.units import parse_unit

_KEPT = {"name", "subjects", "quantities", "calculations", "functions", "tables", "findings", "variants", "governing"}
_KEPT |= {"main_subject"}
_UNUSED = {"causes", "evidence", "evidence_cited", "comparisons", "comparison"}
"""The fields of a finding that no script reads."""
_ALIGNMENT = 8


def embedded_data(record: Record, summaries: list[Summary]) -> str:
    """Return the page's data as base64 of a deflated block: the length of a JSON text, that text, and its arrays."""
    arrays = _Arrays()
    content = {
        "ship": record.ship["name"],
        "statuses": STATUS_WORDS,
        "noun": str(noun_of(record.assessments)),
        "nouns": noun_of(record.assessments).plural,
        "assessments": [_assessment(summary) for summary in summaries],
    }
    outline = orjson.dumps(content, default=arrays.place)
    outline += b" " * (-len(outline) % _ALIGNMENT)
    block = b"".join([struct.pack("<Q", len(outline)), outline, *arrays.offsets])
    return base64.b64encode(zlib.compress(block, 1)).decode("ascii")


class _Arrays:
    """Packs arrays into one block. Equal columns are stored once, and whole numbers in the fewest bytes."""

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
    symbols = [traced.symbol for traced in definitions]
    symbols += [symbol for function in assessment.functions.values() for symbol in function.symbols.values()]
    trees = {text: parse(text) for text in _expressions(assessment) if text}
    units = [traced.unit for traced in definitions]
    units += [node.text for tree in trees.values() for node in tree.walk() if node.op in ("number", "in_unit")]
    return assessment.model_dump(include=_KEPT, exclude={"findings": {"__all__": _UNUSED}}) | {
        "trees": {text: _tree(tree) for text, tree in trees.items()},
        "symbols": {symbol: symbol_pieces(symbol) for symbol in dict.fromkeys(symbols) if symbol},
        "units": {unit: format_unit(unit) for unit in units},
        "factors": {unit: parse_unit(unit).factor for unit in units if is_unit(unit)},
        "readings": [reading.model_dump(include={"id", "title", "applied"}) for reading in assessment.readings],
        "details": _details(summary),
        "advised_rules": advice.requirements,
        "claim_rules": advice.claim_rules,
        "claims": [
            {"text": str(ExplainedClaim(claim.variant, claim.title, 0)), "rule": claim.rule, "rows": claim.rows}
            for claim in advice.claims
        ],
        "rulings": [
            {"word": RULING_WORDS[ruling.action], "text": ruling_sentence(ruling)}
            | ruling.model_dump(include={"rule", "rows", "action", "lapsed"})
            for ruling in summary.rulings
        ],
        "exhibits": [
            exhibit.model_dump() for exhibit in summary.record.exhibits if exhibit.assessment == assessment.name
        ],
    }


def _details(summary: Summary) -> dict[str, Any]:
    table, assessment = detail_columns(summary), summary.assessment
    return {
        "status": table.status,
        "limit": table.limit,
        "utilisation": table.utilisation,
        "labels": [quantity.name for quantity in table.labels],
        "results": [
            {
                "name": quantity.name,
                "heading": result_heading(quantity),
                "leads": not place or quantity.result in LEADING_RESULTS,
            }
            for place, quantity in enumerate(table.results)
        ],
        "advice": {
            str(row): {
                "fails": advice.fails,
                "brief": brief_advice(advice),
                "sentences": advice_sentences(assessment, advice),
            }
            for row, advice in table.advice.items()
        },
    }


def _expressions(assessment: AssessmentRecord) -> Iterator[str | None]:
    yield from (traced.when for traced in assessment.definitions.values())
    yield from (rule.requirement for rule in assessment.findings.values())
    yield from (text for calculation in assessment.calculations.values() for text in calculation.arguments.values())
    yield from (text for function in assessment.functions.values() for text in function.steps.values())
    formulas: list[Quantity | FunctionTrace] = [*assessment.quantities.values(), *assessment.functions.values()]
    for traced in formulas:
        yield from (traced.formula, *(text for case in traced.cases for text in (case.when, case.value)))


def _tree(node: Node) -> dict[str, Any]:
    return {"op": node.op, "text": node.text, "number": node.number, "args": [_tree(arg) for arg in node.args]}
