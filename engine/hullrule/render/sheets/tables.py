"""findings.csv and results.csv."""

import io
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import polars as pl

from hullrule.record import AssessmentRecord, Record
from hullrule.record.review import AppliedRuling
from hullrule.record.rows import governing_names, row_names
from hullrule.record.trace import FindingColumns, Quantity, Values
from hullrule.render.findings import ruling_sentence

_TEXT, _NUMBER = pl.String(), pl.Float64()
_SUBJECT = {"subject_kind": _TEXT, "subject": _TEXT, "condition": _TEXT}
FINDINGS = {"assessment": _TEXT, "rule": _TEXT, "clause": _TEXT, **_SUBJECT, "status": _TEXT, "value": _NUMBER}
FINDINGS |= {"limit": _NUMBER, "unit": _TEXT, "utilisation": _NUMBER, "message": _TEXT}
RESULTS = {"assessment": _TEXT, **_SUBJECT, "variant": _TEXT, "quantity": _TEXT, "value": _NUMBER, "unit": _TEXT}
_GOVERNING = {"governing": _TEXT}
"""A last column, which a file has only if a member of an axis governs one of its rows."""


Guard = Callable[[pl.Series], pl.Series]

_FEW = 200
_PLAIN_NUMBER = r"^[+-]?([0-9]+\.?[0-9]*([eE][+-]?[0-9]+)?)?$"
# Where the list separator is a semicolon or a tab, a spreadsheet starts a new cell in the middle of a field.
_FORMULA_START = r"""(^|[;\t\r\n])([ "]*[=+\-@＝＋－＠])"""


def _as_written(texts: pl.Series) -> pl.Series:
    return texts


def never_a_formula(texts: pl.Series) -> pl.Series:
    """Put an apostrophe before text that a spreadsheet would run. An id such as `-1` stays as it is."""
    # Polars compiles a pattern at each call, which would take most of a small check's time here.
    if len(texts) < _FEW and not any(text and re.search(_FORMULA_START, text) for text in texts.to_list()):
        return pl.Series([text or None for text in texts.to_list()], dtype=_TEXT)
    guarded = texts.zip_with(texts.str.contains(_PLAIN_NUMBER), texts.str.replace_all(_FORMULA_START, "${1}'${2}"))
    return guarded.replace("", None)


class _Columns:
    """Builds the text columns of one assessment. Each distinct text is guarded once, then spread over the rows."""

    def __init__(self, record: Record, assessment: AssessmentRecord, guard: Guard) -> None:
        self._ship, self._assessment, self._guard = record.ship["name"], assessment, guard
        self._subjects: dict[tuple[str, ...], pl.DataFrame] = {}

    def subjects(self, scope: Sequence[str]) -> pl.DataFrame:
        if tuple(scope) not in self._subjects:
            names = row_names(self._assessment.population, scope, self._ship)
            texts = {"subject": names.subjects, "condition": names.conditions}
            frame = pl.DataFrame({key: self._guard(pl.Series(column, dtype=_TEXT)) for key, column in texts.items()})
            constant = self.constants(assessment=self._assessment.name, subject_kind=names.kind)
            self._subjects[tuple(scope)] = frame.with_columns(**constant)
        return self._subjects[tuple(scope)]

    def constants(self, **texts: str | None) -> dict[str, pl.Expr]:
        guarded = self._guard(pl.Series(list(texts.values()), dtype=_TEXT))
        return {key: pl.lit(text, dtype=_TEXT) for key, text in zip(texts, guarded, strict=True)}

    def governing(self, governed_by: Mapping[str, Any], size: int) -> dict[str, pl.Series]:
        names = governing_names(self._assessment.population, governed_by, np.arange(size))
        return {"governing": self._guard(pl.Series(names, dtype=_TEXT))}

    def texts(self, texts: Sequence[str], codes: Any, size: int) -> pl.Series:
        return self._guard(pl.Series(texts, dtype=_TEXT)).gather(np.broadcast_to(codes, size))


def _numbers(numbers: Any, size: int) -> pl.Series:
    return pl.Series(np.broadcast_to(numbers, size), nan_to_null=True)


def _messages(finding: FindingColumns, size: int, rulings: Sequence[AppliedRuling]) -> tuple[list[str], Any]:
    """Return the messages with the rulings appended, and each row's place among them. Statuses stay as computed."""
    texts, codes = list(finding.messages), np.broadcast_to(finding.message, size)
    for ruling in (ruling for ruling in rulings if ruling.rule == finding.name and len(ruling.rows)):
        kinds, places = np.unique(codes[ruling.rows], return_inverse=True)
        codes = codes.copy()
        codes[ruling.rows] = len(texts) + places
        texts += [f"{texts[kind].rstrip('.')}. {ruling_sentence(ruling)}" for kind in kinds]
    return texts, codes


def finding_frames(
    record: Record, guard: Guard = _as_written, *, ruled: bool = False, governed: bool = False
) -> Iterator[pl.DataFrame]:
    """Yield a table of findings for each rule. With `ruled`, each message also describes the rulings on its finding."""
    all_rulings = record.review.rulings if record.review and ruled else []
    for assessment in record.assessments:
        columns = _Columns(record, assessment, guard)
        rulings = [ruling for ruling in all_rulings if ruling.assessment == assessment.name]
        for rule in assessment.findings.values():
            frame = columns.subjects(rule.scope)
            if size := frame.height:
                yield frame.with_columns(
                    **columns.constants(rule=rule.name, clause=rule.clause, unit=rule.unit),
                    status=columns.texts(rule.statuses, rule.status, size),
                    value=_numbers(rule.value, size),
                    limit=_numbers(rule.limit, size),
                    utilisation=_numbers(rule.utilisation, size),
                    message=columns.texts(*_messages(rule, size, rulings), size),
                ).select(*FINDINGS, **columns.governing(rule.governed_by, size) if governed else {})


def result_frames(record: Record, guard: Guard = _as_written, *, governed: bool = False) -> Iterator[pl.DataFrame]:
    """Yield a table for each quantity and variant. A result that could not be calculated has no row."""
    for assessment in record.assessments:
        columns, quantities = _Columns(record, assessment, guard), assessment.quantities
        listed: list[tuple[str, Quantity, Values]] = [
            ("", quantity, quantity.values) for quantity in quantities.values() if quantity.result
        ]
        listed += [
            (variant.id, quantities[name], values)
            for variant in assessment.variants
            for name, values in variant.results.items()
        ]
        for variant, quantity, values in listed:
            frame = columns.subjects(quantity.scope)
            if values.numbers is not None and (size := frame.height):
                named = columns.constants(variant=variant, quantity=quantity.result, unit=quantity.unit)
                frame = frame.with_columns(value=_numbers(values.numbers, size), **named)
                # The record does not hold the governing members under an alternative reading.
                members = columns.governing({} if variant else quantity.governed_by, size) if governed else {}
                yield frame.select(*RESULTS, **members).filter(pl.Series(values.present(size)))


def _csv(frames: Iterator[pl.DataFrame], schema: dict[str, Any]) -> bytes:
    # The byte-order mark would help Excel, but breaks the first column's name for scripts.
    output = io.BytesIO()
    pl.DataFrame(schema=schema).write_csv(output)
    for frame in frames:
        frame.write_csv(output, include_header=False)
    return output.getvalue()


def findings_csv(record: Record) -> bytes:
    governed = any(rule.governed_by for assessment in record.assessments for rule in assessment.findings.values())
    frames = finding_frames(record, never_a_formula, ruled=True, governed=governed)
    return _csv(frames, FINDINGS | _GOVERNING if governed else FINDINGS)


def results_csv(record: Record) -> bytes:
    quantities = (quantity for assessment in record.assessments for quantity in assessment.quantities.values())
    governed = any(quantity.result and quantity.governed_by for quantity in quantities)
    return _csv(
        result_frames(record, never_a_formula, governed=governed), RESULTS | _GOVERNING if governed else RESULTS
    )
