"""What changed between two records, as one table."""

from collections.abc import Iterator, Mapping
from typing import Any

import polars as pl

from hullrule.diff.alignment import Side, aligned, number_differs, text_differs
from hullrule.phrases import some_of
from hullrule.record import Record
from hullrule.record.trace import Quantity
from hullrule.review.labels import RULED_AS

_TEXT, _NUMBER = pl.String(), pl.Float64()
COLUMNS: dict[str, pl.DataType] = {
    "change": _TEXT,
    "assessment": _TEXT,
    "name": _TEXT,
    "clause": _TEXT,
    "subject": _TEXT,
    "old": _TEXT,
}
COLUMNS |= {"new": _TEXT, "old_value": _NUMBER, "new_value": _NUMBER, "unit": _TEXT}

_INPUT_TOLERANCE = 1e-10
"""A change of units is no change."""
_HASH_SHOWN = 12
_LIFE = "fatigue_life"


def differences(old: Record, new: Record, tolerance: float, *, everything: bool = False) -> pl.DataFrame:
    """Return one row for each difference between two records.

    `everything` adds the intermediate values, the alternative readings, and each finding's value and limit.
    """
    frames = [pl.DataFrame(list(_outline(old, new)), schema=COLUMNS)]
    sides = [{assessment.name: Side(record, assessment) for assessment in record.assessments} for record in (old, new)]
    for name in sides[0] | sides[1]:
        before, after = sides[0].get(name), sides[1].get(name)
        changes = [*_findings(before, after, tolerance, everything)]
        if before and after:
            changes += [*_subjects(before, after), *_quantities(before, after, tolerance, everything)]
            changes += _variants(before, after, tolerance) if everything else ()
        frames += [_complete(frame.with_columns(assessment=pl.lit(name))) for frame in changes if frame.height]
    return pl.concat(frames)


def _complete(frame: pl.DataFrame) -> pl.DataFrame:
    return frame.select(
        (pl.col(name) if name in frame.columns else pl.lit(None)).cast(kind).alias(name)
        for name, kind in COLUMNS.items()
    )


def _outline(old: Record, new: Record) -> Iterator[dict[str, Any]]:
    for change, describe in (
        ("decision", _decisions),
        ("program", lambda record: {("", ""): record.program}),
        ("edition", _editions),
        ("file", lambda record: {("", file.path): file.sha256[:_HASH_SHOWN] for file in record.files}),
        ("ship", lambda record: {("", key): record.ship[key] for key in ("name", "revision") if key in record.ship}),
        ("ruling", _rulings),
    ):
        before, after = describe(old), describe(new)
        for key in {**before, **after}:
            if before.get(key) != after.get(key):
                yield {
                    "change": change,
                    "assessment": key[0],
                    "name": key[1],
                    "old": before.get(key),
                    "new": after.get(key),
                }


def _decisions(record: Record) -> Mapping[tuple[str, str], str]:
    return {
        (decision.assessment, ""): ", ".join(filter(None, (decision.decision, decision.notation)))
        for decision in record.decisions
    }


def _editions(record: Record) -> Mapping[tuple[str, str], str]:
    editions = {assessment.name: assessment.edition for assessment in record.assessments}
    return {
        (name, edition.rule): f"{edition.edition} ({edition.sha256[:_HASH_SHOWN]})"
        for name, edition in editions.items()
    }


def _rulings(record: Record) -> Mapping[tuple[str, str], str]:
    fates: dict[tuple[str, str], str] = {}
    for ruling in record.review.rulings if record.review else ():
        fate = f"lapsed ({ruling.lapsed.rstrip('.')})" if ruling.lapsed else RULED_AS[ruling.action]
        key, text = (ruling.assessment, ruling.id), f"{fate} for {some_of(ruling.subjects)}"
        fates[key] = f"{fates[key]}; {text}" if key in fates else text
    return fates


def _subjects(old: Side, new: Side) -> Iterator[pl.DataFrame]:
    for kind in old.assessment.subjects | new.assessment.subjects:
        before, after = (
            side.subjects([kind]).with_columns(text=pl.lit("submitted")) if kind in side.assessment.subjects else None
            for side in (old, new)
        )
        changed = aligned(before, after).filter(text_differs())
        yield changed.select("subject", change=pl.lit("subject"), name=pl.lit(kind), old="text", new="text_new")


def _findings(old: Side | None, new: Side | None, tolerance: float, everything: bool) -> Iterator[pl.DataFrame]:
    listed = [side.assessment.findings if side else {} for side in (old, new)]
    for name, rule in (listed[0] | listed[1]).items():
        before, after = (
            side.findings(by_name[name]) if side and name in by_name else None
            for side, by_name in zip((old, new), listed, strict=True)
        )
        blocked, blocks = pl.col("blocks").fill_null(False), pl.col("blocks_new").fill_null(False)
        on_both = pl.col("text").is_not_null() & pl.col("text_new").is_not_null()
        moved = (number_differs(tolerance) | number_differs(tolerance, "limit")) & everything
        change = (
            pl.when(blocks & ~blocked).then(pl.lit("opened"))
            .when(blocked & ~blocks).then(pl.lit("closed"))
            .when(text_differs() & (on_both | everything)).then(pl.lit("status"))
            .when(moved).then(pl.lit("value"))
        )  # fmt: skip
        rows = aligned(before, after).with_columns(name=pl.lit(name), clause=pl.lit(rule.clause))
        changed = rows.with_columns(change=change).filter(pl.col("change").is_not_null())
        shown = {"old": "text", "new": "text_new", "old_value": "number", "new_value": "number_new"}
        yield changed.with_columns(unit=pl.lit(rule.unit), **shown)
        restated = rows.filter(pl.col("evidence") != pl.col("evidence_new"))
        yield restated.with_columns(change=pl.lit("evidence"), old="evidence", new="evidence_new")


def _kind_of(quantities: list[Quantity], everything: bool) -> str | None:
    if any(quantity.kind == "input" and quantity.origin for quantity in quantities):
        return "input"
    if result := quantities[-1].result:
        return "life" if result == _LIFE and quantities[-1].scope == ["detail"] else "result"
    if len(quantities) == 2 and quantities[-1].kind == "constant":
        return "constant"
    if any(quantity.values.rows is not None for quantity in quantities):
        return None
    # A later release may keep other intermediate values, which is no difference in the results.
    return "value" if everything and len(quantities) == 2 else None


def _quantities(old: Side, new: Side, tolerance: float, everything: bool) -> Iterator[pl.DataFrame]:
    listed = [side.assessment.quantities for side in (old, new)]
    for name, quantity in (listed[0] | listed[1]).items():
        if (change := _kind_of([by_name[name] for by_name in listed if name in by_name], everything)) is None:
            continue
        # The same files give the same inputs, though a later release may trace more of them.
        if change == "input" and name not in listed[0] and old.record.files == new.record.files:
            continue
        before, after = (
            side.values(by_name[name].scope, by_name[name].values) if name in by_name else None
            for side, by_name in zip((old, new), listed, strict=True)
        )
        rows, is_stated = aligned(before, after), change in ("input", "constant")
        moved = number_differs(_INPUT_TOLERANCE if is_stated else tolerance, noise=not is_stated)
        if change == "input" and before is not None and after is not None:
            # A subject that came or went is listed once, not with each of its inputs.
            rows = rows.filter(
                *(pl.col(f"text{end}").is_not_null() | pl.col(f"number{end}").is_not_null() for end in ("", "_new"))
            )
        elif before is None or after is None:
            rows = rows.filter(~pl.coalesce("text", "text_new").is_in(["not given", "does not apply"]).fill_null(False))
        yield _as_changes(
            rows.filter(moved | text_differs()), change, name if is_stated else quantity.result or name, quantity
        )


def _variants(old: Side, new: Side, tolerance: float) -> Iterator[pl.DataFrame]:
    listed = [
        {(variant.id, name): values for variant in side.assessment.variants for name, values in variant.results.items()}
        for side in (old, new)
    ]
    for key in listed[0] | listed[1]:
        before, after = (
            side.values(side.assessment.quantities[key[1]].scope, by_key[key]) if key in by_key else None
            for side, by_key in zip((old, new), listed, strict=True)
        )
        quantity = (new if key in listed[1] else old).assessment.quantities[key[1]]
        rows = aligned(before, after).filter(number_differs(tolerance) | text_differs())
        yield _as_changes(rows, "value", f"{key[1]} under {key[0]}", quantity)


def _as_changes(rows: pl.DataFrame, change: str, name: str, quantity: Quantity) -> pl.DataFrame:
    fixed = {"change": change, "name": name, "clause": quantity.clause, "unit": quantity.unit}
    shown = {"old": "text", "new": "text_new", "old_value": "number", "new_value": "number_new"}
    return rows.with_columns(**{key: pl.lit(text) for key, text in fixed.items()}, **shown)
