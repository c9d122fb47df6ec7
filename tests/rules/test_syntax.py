import pytest
from hypothesis import given
from hypothesis import strategies as st

from hullrule.expressions import parse, unparse
from hullrule.problems import Fault
from hullrule.rules.functions import evaluate_plainly


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("22 / 25", 0.88),
        ("-2 ** 2", -4),
        ("2 ** 3 ** 2", 512),
        ("1 - 2 - 3", -4),
        ("44 mm / 22 mm", 2),
        ("1 ft / 1 inch", 12),
        ("5 % * 200", 10),
        ("1 if 2 > 1 else 0", 1),
        ("sin(30 deg)", 0.5),
        ("interpolate(3, 2, 10, 6, 30)", 15),
        ("interpolate(9, 2, 10, 6, 30)", 30),
        ("lower_gamma(1, 1)", 0.6321205588),
        ("gamma(5)", 24),
    ],
)
def test_arithmetic(text, value):
    assert evaluate_plainly(parse(text), {}) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("300 month >= 25 year", True),
        ("300 month > 25 year", False),
        ("0.1 + 0.2 <= 0.3", True),
        ("0.1 + 0.2 == 0.3", True),
        ("24.9999999 year >= 25 year", False),
        ("infinity >= 25 year", True),
        ("25 year >= infinity", False),
        ("infinity >= infinity", True),
        ("1 <= 3 < 3", False),
        ("'a' not in ['b', 'c']", True),
        ("'5 mm' == '5 mm'", True),
    ],
)
def test_comparisons_cannot_be_flipped_by_units_or_rounding(text, holds):
    assert bool(evaluate_plainly(parse(text), {})) is holds


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').system('true')",
        "().__class__.__bases__",
        "[x for x in y]",
        "lambda: 1",
        "a.b.c",
        "f'{x}'",
        "x := 1",
        "f(*x)",
        "f(x=1)",
        "1j",
        "1e999",
        "True",
        "2 furlong",
        "x % 2",
        "",
        "(" * 300 + "1" + ")" * 300,
        "1" + "+1" * 1500,
        "9" * 5000,
        "x\0",
        "a # a remark\n + b",
        "1if a else 2",
        "0x10",
        "1_0",
        "'a' 'b'",
        "'\\d'",
        "(1<" * 25 + "1" + "<2)" * 25,
    ],
)
def test_anything_outside_the_language_is_refused(text):
    with pytest.raises(Fault):
        parse(text)


ATOMS = st.sampled_from(["a", "ship.length", "2", "0.5", "22 mm", "5 %", "'F2'", "true", "curves[a, b].m"])
SIGNS = st.sampled_from(["+", "-", "*", "/", "**", "<", ">=", "==", "and", "or"])
EXPRESSIONS = st.recursive(
    ATOMS,
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, SIGNS, inner),
        st.builds("({} if {} else {})".format, inner, inner, inner),
        st.builds("max({}, {})".format, inner, inner),
        st.builds("({} in [{}])".format, inner, inner),
        st.builds("(-{})".format, inner),
        st.builds("(not {})".format, inner),
    ),
    max_leaves=12,
)


@given(EXPRESSIONS)
def test_printing_keeps_the_meaning(text):
    assert parse(unparse(parse(text))) == parse(text)


@given(st.text(alphabet="ab1.e+-*/()[],'<>= %m_\\\n", max_size=30) | st.text(max_size=30))
def test_any_text_gives_a_tree_or_a_fault(text):
    try:
        tree = parse(text)
    except Fault as fault:
        message = fault.cause
    else:
        message = unparse(tree)
    assert message
