"""Axes, `at` and references between tables. Every expected number is worked out by hand from the rows beside it."""

import csv
import io

import pytest

import hullrule
from hullrule.assess import open_rulebook
from hullrule.assess.trace import thinning
from hullrule.expressions import parse, unparse
from hullrule.proof.mutants import mutants_of
from hullrule.proof.mutation import score
from hullrule.record import dump_record, record_id
from hullrule.record.storage import parse_record
from hullrule.render.derivation import Derivation
from hullrule.render.sheets.tables import findings_csv, results_csv
from hullrule.review.rule_content import inputs_behind
from hullrule.rules.examples import failed_examples

SUBJECTS = """\
axes:
  case: {clause: "1", title: Case, columns: {factor: "-"}, members: [[hog, 2], [sag, -3]]}
  spot: {clause: "1", title: Hot spot, members: [A, B]}
input_tables:
  spaces: {title: Spaces, subject: space, keys: [], fields: {head: {title: Head}}}
  frames: {title: Frames, subject: frame, keys: [], fields: {x: {title: X}}}
  plates:
    title: Plates
    subject: plate
    keys: frame
    fields:
      area: {title: Area}
      left: {title: Left, refers_to: space, besides: [sea]}
      right: {title: Right, refers_to: space, besides: [sea]}
      next: {title: Next plate, refers_to: plate}
  bars: {title: Bars, subject: bar, keys: frame, fields: {area: {title: Area}, plate: {title: Plate, refers_to: plate}}}
  offsets: {title: Offsets, keys: [detail, spot], prefix: offset, fields: {size: {title: Size}}}
inputs:
  detail: {its_frame: {title: Frame, refers_to: frame}, its_bar: {title: Bar, refers_to: bar}}
"""
TABLES = {
    "spaces": "[{id: tank, head: 5}, {id: hold, head: 7}]",
    "frames": "[{id: F1, x: 1}, {id: F2, x: 2}]",
    "plates": "[{frame: F1, id: P, area: 10, left: sea, right: tank, next: Q}, {frame: F2, id: P, area: 30, left: hold},"
    " {frame: F1, id: Q, area: 20, left: tank, right: hold, next: P}]",
    "bars": "[{frame: F2, id: b, area: 1, plate: P}, {frame: F1, id: b, area: 2, plate: Q},"
    " {frame: F1, id: c, area: 4, plate: Q}]",
}
DETAILS = "[{id: D1, stress: 10 MPa, its_frame: F1, its_bar: c}, {id: D2, stress: -10 MPa, its_frame: F2, its_bar: b}]"
LOAD = ("load", "detail, case", "value: case.factor * stress, result: load")


def edition_of(*rules):
    lines = (f"  - {{id: {name}, clause: '1', title: T, per: '{per}', {body}}}\n" for name, per, body in rules)
    return f"{SUBJECTS}rules:\n{''.join(lines)}"


@pytest.fixture
def check(run):
    def checked(*rules, details=DETAILS, **tables):
        extra = ", ".join(f"{name}: {rows}" for name, rows in (TABLES | tables).items() if rows)
        return run(edition_of(*rules), details, extra)

    return checked


def column(record, name):
    assessment = record.assessments[0]
    quantity = assessment.quantities[name]
    values = map(quantity.values.at, range(assessment.population.size(tuple(quantity.scope))))
    return [getattr(value, "kind", value) for value in values]


def rows_of(content):
    return list(csv.DictReader(io.StringIO(content.decode())))


@pytest.mark.parametrize(
    ("per", "formula", "expected"),
    [
        ("detail", "greatest(load)", [20, 30]),
        ("detail", "case.factor at greatest(load)", [2, -3]),
        ("detail", "case.factor at least(load)", [-3, 2]),
        ("detail", "case.factor at greatest(load, case.id == 'sag')", [-3, -3]),
        ("detail", "case.factor at greatest(load, case.factor > 5)", ["missing", "missing"]),
        ("detail", "case.factor at greatest(t * case.factor)", ["missing", "missing"]),
        ("detail", "case.factor at greatest(0 * load)", [2, 2]),
        ("detail", "load at 'hog' - load at 'sag'", [50, -50]),
        ("bar", "plate.area at bar.plate", [30, 20, 20]),
        ("bar", "frame.x at bar.plate", [2, 1, 1]),
        ("plate", "space.head at plate.left", ["not_applicable", 7, 5]),
        ("plate", "either(space.head at plate.left, 0) - space.head at plate.right", [-5, "missing", -2]),
        ("plate", "plate.area at plate.next", [20, "missing", 10]),
        ("plate", "sum(bar.area, bar.plate == plate.id)", [0, 1, 6]),
        ("bar", "count(plate.area > 4 * bar.area)", [1, 2, 1]),
        ("frame", "sum(bar.area * plate.area at bar.plate)", [120, 30]),
        ("frame", "sum(plate.area) + sum(bar.area)", [36, 31]),
        ("frame", "sum(plate.area * bar.area, bar.plate == plate.id)", [120, 30]),
        ("frame", "sum(plate.area * case.factor)", [-30, -30]),
        ("space", "sum(plate.area, plate.left == space.id)", [20, 30]),
        ("detail", "bar.area at its_bar", [4, 1]),
    ],
)
def test_values_from_other_rows(check, per, formula, expected):
    assert column(check(LOAD, ("x", per, f'value: "{formula}", result: x')), "x") == pytest.approx(expected)


def test_a_derived_id_selects_a_row_and_keeps_the_other_axes(check):
    record = check(
        LOAD,
        ("worst", "detail", "value: case.id at greatest(load)"),
        ("again", "detail", "value: load at worst, result: again"),
        ("pressure", "space, case", "value: space.head * case.factor"),
        ("wet", "plate", "value: plate.right if plate.left == 'sea' else plate.left"),
        ("on_plate", "plate, case", "value: pressure at wet"),
        ("on_bar", "bar, case", "value: on_plate at bar.plate, result: on_bar"),
    )
    assert column(record, "again") == [20, 30]
    assert column(record, "on_bar") == [14, -21, 10, -15, 10, -15]
    derivation = Derivation(record.assessments[0])
    operands = derivation.operands(derivation.step("on_bar", 3))
    assert [(step.subject, step.value) for step in operands] == [("F1/Q / sag", -15), ("F1/b", "F1/Q")]


def test_a_table_may_have_an_axis_for_a_key(check):
    offsets = "[{detail: D1, spot: B, size: 3}, {detail: D1, spot: A, size: 1}, {detail: D2, spot: A, size: 9}]"
    record = check(("x", "detail", "value: greatest(offset.size), result: x"), offsets=offsets)
    assert column(record, "x") == [3, "missing"]
    assert [row["governing"] for row in rows_of(results_csv(record))] == ["spot: B"]


@pytest.mark.parametrize(
    ("formula", "members"),
    [
        ("2 * greatest(load)", ["case: hog", "case: sag"]),
        ("min(greatest(load), -least(load))", ["case: hog", "case: hog"]),
        ("max(greatest(load), 25 MPa)", ["", "case: sag"]),
        ("greatest(load) if stress > 0 else least(load)", ["case: hog", "case: hog"]),
        ("greatest(load) - least(load)", ["", ""]),
        ("sum(load)", ["", ""]),
    ],
)
def test_results_and_findings_name_the_governing_member(check, formula, members):
    record = check(LOAD, ("x", "detail", f'value: "{formula}", result: x'), ("ok", "detail", "require: x < 1 GPa"))
    results = [row for row in rows_of(results_csv(record)) if row["quantity"] == "x"]
    for rows in (results, rows_of(findings_csv(record))):
        assert [row.get("governing", "") for row in rows] == members
        assert ("governing" in rows[0]) == any(members)


def test_an_absent_table_makes_a_join_missing(check):
    record = check(("ok", "plate", "require: space.head at plate.left > 0"), spaces="")
    assert record.decisions[0].decision == "incomplete"
    assert [wanted.label for wanted in record.assessments[0].wanted_inputs] == ["spaces"]


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({"bars": "[{frame: F2, id: b, plate: Q}]"}, "line 5: plate: 'Q' is not the id of a plate of F2"),
        ({"bars": "[{frame: F2, id: b, plate: F1/Q}]"}, "'F1/Q' is not the id of a plate of F2"),
        ({"details": "[{id: D1, its_frame: F2, its_bar: c}]"}, "line 4: its_bar: 'c' is not the id of a bar of F2"),
        ({"spaces": "[{id: tank}]"}, "'hold' is not the id of a space. The column also takes sea"),
        ({"spaces": "[{id: tank}, {id: hold}, {id: sea}]"}, "'sea' is the id of a space, and also a word"),
        ({"offsets": "[{detail: D1, spot: C, size: 1}]"}, "'C' is not the id of a spot"),
    ],
)
def test_an_unknown_id_is_refused_with_its_place(check, tables, message):
    with pytest.raises(hullrule.InputError, match=message):
        check(LOAD, **tables)


@pytest.mark.parametrize(
    ("per", "formula", "message"),
    [
        ("frame", "sum(plate.area + bar.area)", "would take every bar with every plate"),
        ("ship", "sum(space.head + frame.x)", "as in 'sum(a) + sum(b)'"),
        ("ship", "greatest(space.head * stress, frame.x > 1)", "would take every detail with every frame"),
        ("bar", "plate.area at bar.area", "'bar.area' does not name a subject"),
        ("bar", "space.head at bar.plate", "'bar.plate' names a plate, and 'space.head' has a value per space"),
        ("detail", "plate.area at its_frame", "names a frame, and 'plate.area' has a value per plate"),
        ("frame", "plate.area at bar.plate", "has a value per bar, and this rule is per frame"),
        ("detail", "load at 'hgo'", "'hgo' is not a member of an axis of 'load'"),
        ("detail", "spot.id at greatest(load)", "'spot.id' has a value per spot"),
        ("detail", "(2 * load) at 'hog'", "with one name on each side"),
        ("case", "case.id == 'hogg'", "a choice that never occurs"),
        ("plate, bar", "1", "share a parent"),
    ],
)
def test_faults_are_located_at_load(load_error, per, formula, message):
    error = load_error(edition_of(LOAD, ("x", per, f'value: "{formula}"')))
    assert "rules.yaml, line 22: x (clause 1)" in error
    assert message in error


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("axes: {a: {clause: '1', title: T, members: [x, x]}}", "two rows have the keys"),
        ("axes: {a: {clause: '1', title: T, columns: {f: '-'}, members: [x]}}", "has 1 cells"),
        ("axes: {detail: {clause: '1', title: T, members: [x]}}", "already exists"),
        ("inputs: {detail: {p: {title: P, refers_to: plate}}}", "'plate' is not a subject"),
        ("inputs: {detail: {p: {title: P, refers_to: detail, unit: m}}}", "holds an id"),
    ],
)
def test_faulty_declarations_are_refused(load_error, text, message):
    assert message in load_error(text)


@pytest.mark.parametrize(
    "text", ["2 * a.b at c.d ** 2", "x at greatest(y, z > 1 mm)", "at + x at 'at x'", "1 if at else at"]
)
def test_at_reads_back_as_written_and_is_still_free_as_a_name(text):
    assert unparse(parse(text)) == text


def test_examples_notice_a_change_to_each_member(rulebook):
    def survivors(example):
        rule = ("load", "detail, case", f"value: case.factor * stress, examples: [{example}]")
        edition = open_rulebook(rulebook(edition_of(rule))).select("trial")
        assert failed_examples(edition) == []
        return [mutant.was for mutant in score(edition, list(mutants_of(edition))).survivors]

    assert survivors("{given: {stress: 1 MPa}, value: [2 MPa, -3 MPa]}") == []
    assert survivors("{given: {stress: 1 MPa, case.id: sag}, value: -3 MPa}") == ["factor of hog"]


def test_a_ruling_depends_on_the_rows_that_its_rule_may_join(rulebook):
    rules = edition_of(
        ("ok", "plate", "require: plate.area at plate.next > 0"), ("own", "plate", "require: plate.area > 0")
    )
    edition = open_rulebook(rulebook(rules)).select("trial")
    assert ("frame",) in inputs_behind(edition, edition.definitions["ok"])["plate.area"]
    assert inputs_behind(edition, edition.definitions["own"])["plate.area"] == {("plate",)}


def test_a_large_step_is_kept_for_the_worst_and_the_chosen_subjects(check, monkeypatch, tmp_path):
    monkeypatch.setattr(thinning, "MOST_ROWS_KEPT_WHOLE", 3)
    monkeypatch.setattr(thinning, "WORST_SUBJECTS_KEPT", 1)
    record = check(
        ("on_bar", "bar, case", "value: bar.area * case.factor"),
        ("step", "detail, case", "cases: [{when: stress > 0, value: on_bar at its_bar}, {value: -on_bar at its_bar}]"),
        ("x", "detail", "value: greatest(step), result: x"),
    )
    assert column(record, "x") == [8, 3]
    assert column(record, "step") == [8, -12, "not_kept", "not_kept"]
    assert column(record, "on_bar") == [*["not_kept"] * 4, 8, -12]
    chosen = hullrule.check(tmp_path / "submission.yaml", rulebook=tmp_path / "book", details=["D2"])
    assert column(chosen, "step") == [8, -12, -2, 3]
    assert record_id(parse_record(dump_record(chosen), "record.json")) == record.id
