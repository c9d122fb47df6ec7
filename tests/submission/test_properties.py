"""Whatever the parsers are given, they answer with the right value or a located error."""

import contextlib
import csv
import io
import math
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hullrule.expressions.syntax import parse, unparse
from hullrule.files.scalars import parse_date
from hullrule.problems import Fault, InputError
from hullrule.submission.tables import text
from hullrule.units import parse_number, parse_quantity, parse_unit, split_quantity
from submission.forms import text_table, tree

FINITE = st.floats(allow_nan=False, allow_infinity=False)
PURE = parse_unit("")


def pieces(*parts, most=12):
    return st.lists(st.sampled_from(parts), max_size=most).map("".join)


@given(FINITE)
def test_any_number_reads_back(number):
    assert parse_number(repr(number)) == number


@given(
    st.integers(-(10**12), 10**12), st.integers(0, 4), st.sampled_from([",.", ".,", " ,", " .", "'."]), st.booleans()
)
def test_a_number_in_its_locale_is_right_or_is_refused_as_ambiguous(digits, decimals, marks, grouped):
    plain = f"{digits / 10**decimals:{',' * grouped}.{decimals}f}"
    written = plain.translate(str.maketrans(",.", marks))
    try:
        found = parse_number(written, marks[1])
    except Fault as fault:
        found = fault.cause
    lone_thousands_mark = grouped and not decimals and plain.count(",") == 1 and marks[0] in ",."
    assert "ambiguous" in found if lone_thousands_mark else found == float(plain.replace(",", ""))


@given(st.text(max_size=12) | pieces(*"0123456789.,-+eE '²−", "mm", "/", "(", ")", "^", "√", "MPa", "x10"))
def test_any_text_is_a_finite_quantity_or_a_fault(written):
    with contextlib.suppress(Fault):
        number, unit = split_quantity(written)
        assert math.isfinite(number)
        assert 0 < unit.factor < math.inf


SIZES = {"mm": 1e-3, "m": 1.0, "kN": 1e3, "MPa": 1e6, "h": 3600.0, "t": 1e3, "ft": 0.3048}
TERMS = st.lists(st.tuples(st.sampled_from(list(SIZES)), st.integers(1, 3)), min_size=1, max_size=3)


@given(TERMS, TERMS, st.sampled_from(["*", "·", " "]))
def test_a_compound_unit_is_the_product_of_its_parts(above, below, times):
    written = "({})/({})".format(*(times.join(f"{name}^{power}" for name, power in side) for side in (above, below)))
    sizes = [math.prod(SIZES[name] ** power for name, power in side) for side in (above, below)]
    assert parse_quantity(f"2 {written}", parse_unit(written)) == pytest.approx(2 * sizes[0] / sizes[1], rel=1e-12)


@given(st.dates(), st.sampled_from(["{y:04}-{m:02}-{d:02}", "{d}.{m}.{y:04}", "{m}/{d}/{y:04}"]))
def test_a_date_is_right_or_is_refused_as_ambiguous(day, form):
    written = form.format(y=day.year, m=day.month, d=day.day)
    if form.startswith("{y") or day.day > 12 or day.day == day.month:
        assert parse_date(written) == day
    else:
        with pytest.raises(Fault, match="ambiguous"):
            parse_date(written)


IDS = st.text("AbmNs019.,;-_ \"'é갑", min_size=1, max_size=6).map(str.strip).filter(bool)


@given(
    st.lists(st.tuples(IDS, st.integers(-(10**7), 10**7)), min_size=1, max_size=5),
    st.sampled_from([",.", ";,", ";.", "\t,", "\t."]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.sampled_from([[["id", "f"]], [["Hull 7"], [], ["ID", "F"]], [["id", "f"], ["", "[-]"]]]),
    st.sampled_from([0, 10**9]),
)
def test_a_table_reads_back_in_any_dialect(rows, signs, line_end, encoding, head, quick_from):
    out = io.StringIO()
    body = [(name, f"{number / 100:.2f}".replace(".", signs[1])) for name, number in rows]
    csv.writer(out, delimiter=signs[0], lineterminator=line_end).writerows([*head, *body])
    with mock.patch.object(text, "QUICK_FROM", quick_from):
        table = text_table(out.getvalue(), ("id", "f"), encoding)
    assert table.texts("id").tolist() == [name for name, _ in rows]
    assert table.numbers("f", PURE).tolist() == [number / 100 for _, number in rows]
    assert table.lines.tolist() == list(range(len(head) + 1, len(head) + 1 + len(rows)))


def outcome(content, quick_from):
    try:
        with mock.patch.object(text, "QUICK_FROM", quick_from):
            table = text_table(content, ("id", "f"))
        return repr((table.lines.tolist(), table.texts("id").tolist(), table.numbers("f", parse_unit("m")).tolist()))
    except InputError as error:
        places = [(problem.where.file, problem.where.line) for problem in error.problems]
    assert {file for file, _ in places} == {"t.csv"}
    return places


@given(
    st.sampled_from(",;\t "),
    pieces("S", "S", "\n", "\n", "\r\n", "A", "1", "2.5", "1,250", '"', " ", "nan", "#", most=20),
)
def test_the_quick_reader_and_the_forgiving_one_agree(separator, body):
    content = f"idSf [m]\nAS1.5\n{body}".replace("S", separator)
    assert outcome(content, 0) == outcome(content, 10**9)


@given(st.binary(max_size=40))
def test_any_bytes_are_a_table_or_a_located_error(content):
    assert outcome(content, 0)


@given(pieces(*"[]{}:,-\n \"'&*!#?|>a1", ": ", "- ", "<<", most=20))
def test_any_yaml_is_a_tree_or_a_located_error(written):
    try:
        where = tree(written).where
    except InputError as error:
        where = error.problems[0].where
    assert where.file == "submission.yaml"


@given(pieces(*"ab12.+-*/()<,[]'= \n", "**", " if ", " else ", " and ", "not ", "max(", " mm", "lambda", "__"))
def test_any_text_is_an_expression_or_a_fault(written):
    try:
        node = parse(written)
    except Fault:
        return
    assert parse(unparse(node)) == node
