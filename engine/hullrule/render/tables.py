"""findings.csv and results.csv."""

import io
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import polars as pl

from hullrule.record import AssessmentRecord, Record
from hullrule.record.rows import row_names
from hullrule.record.trace import Quantity, Values

_TEXT, _NUMBER = pl.String(), pl.Float64()
_SUBJECT = {"subject_kind": _TEXT, "subject": _TEXT, "condition": _TEXT}
FINDINGS = {"assessment": _TEXT, "rule": _TEXT, "clause": _TEXT, **_SUBJECT, "status": _TEXT, "value": _NUMBER}
FINDINGS |= {"limit": _NUMBER, "unit": _TEXT, "utilisation": _NUMBER, "message": _TEXT}
RESULTS = {"assessment": _TEXT, **_SUBJECT, "variant": _TEXT, "quantity": _TEXT, "value": _NUMBER, "unit": _TEXT}


def _subjects(
    record: Record, assessment: AssessmentRecord, scope: Sequence[str], made: dict[Any, pl.DataFrame]
) -> pl.DataFrame:
    if tuple(scope) not in made:
        names = row_names(assessment.population, scope, record.ship["name"])
        frame = pl.DataFrame(
            {"subject": names.subjects, "condition": names.conditions}, schema={"subject": _TEXT, "condition": _TEXT}
        )
        made[tuple(scope)] = frame.with_columns(assessment=pl.lit(assessment.name), subject_kind=pl.lit(names.kind))
    return made[tuple(scope)]


def _texts(texts: Sequence[str], codes: Any, size: int) -> pl.Series:
    return pl.Series(texts, dtype=_TEXT).gather(np.broadcast_to(codes, size))


def _numbers(numbers: Any, size: int) -> pl.Series:
    return pl.Series(np.broadcast_to(numbers, size), nan_to_null=True)


def finding_frames(record: Record) -> Iterator[pl.DataFrame]:
    """One for each rule."""
    for assessment in record.assessments:
        made: dict[Any, pl.DataFrame] = {}
        for one in assessment.findings.values():
            frame = _subjects(record, assessment, one.scope, made)
            if size := frame.height:
                yield frame.with_columns(
                    rule=pl.lit(one.name),
                    clause=pl.lit(one.clause),
                    status=_texts(one.statuses, one.status, size),
                    value=_numbers(one.value, size),
                    limit=_numbers(one.limit, size),
                    unit=pl.lit(one.unit),
                    utilisation=_numbers(one.utilisation, size),
                    message=_texts(one.messages, one.message, size),
                ).select(list(FINDINGS))


def result_frames(record: Record) -> Iterator[pl.DataFrame]:
    """One for each quantity and variant. A result that could not be calculated has no row."""
    for assessment in record.assessments:
        made: dict[Any, pl.DataFrame] = {}
        quantities = assessment.quantities
        listed: list[tuple[str, Quantity, Values]] = [
            ("", one, one.values) for one in quantities.values() if one.result
        ]
        listed += [
            (one.id, quantities[name], values) for one in assessment.variants for name, values in one.results.items()
        ]
        for variant, quantity, values in listed:
            frame = _subjects(record, assessment, quantity.scope, made)
            if values.numbers is not None and (size := frame.height):
                columns = {
                    "variant": pl.lit(variant),
                    "quantity": pl.lit(quantity.result),
                    "unit": pl.lit(quantity.unit),
                }
                frame = frame.with_columns(value=_numbers(values.numbers, size), **columns)
                yield frame.filter(pl.Series(values.present(size))).select(list(RESULTS))


def _csv(frames: Iterator[pl.DataFrame], schema: dict[str, Any]) -> bytes:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    texts = pl.col(pl.String)
    # The byte-order mark would help Excel, but breaks the first column's name for scripts.
    output = io.BytesIO()
    pl.DataFrame(schema=schema).write_csv(output)
    for frame in frames:
        guarded = frame.with_columns(pl.when(texts != "").then(texts.str.replace(r"^([=+\-@\t\r])", "'$1")))
        guarded.write_csv(output, include_header=False)
    return output.getvalue()


def findings_csv(record: Record) -> bytes:
    return _csv(finding_frames(record), FINDINGS)


def results_csv(record: Record) -> bytes:
    return _csv(result_frames(record), RESULTS)
