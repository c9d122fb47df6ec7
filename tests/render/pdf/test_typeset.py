import ast
import html
import math
import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from hullrule.expressions import Node, parse
from hullrule.render.math.svg import picture_of
from hullrule.render.math.text import text_of
from hullrule.render.math.typeset import Piece, Typesetter
from hullrule.render.pdf.formulas import markup

SETTER = Typesetter({"a": "a", "b": "b", "c": "c", "pair": r"c\,D"}, {"curves": "Table 1"})


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("a - (b - c)", r"a - \left(b - c\right)"),
        ("(a + b) / c", r"\frac{a + b}{c}"),
        ("a * -b", r"a \cdot \left(-b\right)"),
        ("(-a) ** 2", r"{\left(-a\right)}^{2}"),
        ("-a ** 2", r"-{a}^{2}"),
        ("(2 mm) ** 2", r"{\left(2\,\text{mm}\right)}^{2}"),
        ("pair ** 2", r"{\left(c\,D\right)}^{2}"),
        ("ln(a) ** (1 / (b * c))", r"{\left(\text{ln}\left(a\right)\right)}^{1/\left(b \cdot c\right)}"),
        ("sum(a) * b", r"\left(\Sigma\,a\right) \cdot b"),
    ],
)
def test_brackets_keep_the_meaning(text, latex):
    assert SETTER.latex(parse(text)) == latex


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("not (wet and (x or y))", "not (wet and (x or y))"),
        ("kind not in ['p', 'q'] or not given(x)", "kind is none of “p”, “q” or x is not given"),
        ("curves[kind].slope", "slope[kind] in Table 1"),
        ("either(x, y) > 2 mm", "(x if given, else y) > 2 mm"),
    ],
)
def test_logic_is_put_in_words(text, words):
    assert markup(SETTER.pieces(parse(text))).striptags().replace("\xa0", " ") == words


def _as_python(pieces):
    """Reads printed arithmetic back, as a reader would."""
    text = " ".join(piece.text for piece in pieces).replace("to the power", "**").replace("{)}", ")")
    for printed, meant in ((r"\left", ""), (r"\right", ""), (r"\cdot", "*"), ("·", "*"), ("−", "-"), ("^", "**")):
        text = text.replace(printed, meant)
    while "{" in text:
        text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
        # Braces are invisible: they group a power, but not its base.
        text = re.sub(r"\{([^{}]*)\}\*\*", r"\1**", text)
        text = re.sub(r"\*\*\{([^{}]*)\}", r"**(\1)", text)
    return text


def _value(text):
    return eval(compile(ast.parse(text, mode="eval"), "formula", "eval"), {"a": 1.3, "b": 0.7, "c": 1.9})


ARITHMETIC = st.recursive(
    st.sampled_from(["a", "b", "c", "1.23456789", "0.87654321"]),
    lambda inner: (
        st.tuples(inner, st.sampled_from(["+", "-", "*", "/", "**"]), inner).map(lambda parts: f"({' '.join(parts)})")
        | inner.map(lambda part: f"(-{part})")
    ),
    max_leaves=24,
)


@given(ARITHMETIC, ARITHMETIC, ARITHMETIC, st.sampled_from(["{} - {} / {}", "{} / ({} * {})", "({} / {}) ** {}"]))
def test_printed_arithmetic_has_the_value_of_the_expression(first, second, third, form):
    text = form.format(first, second, third)
    try:
        expected = _value(text)
    except (ZeroDivisionError, OverflowError):
        expected = None
    assume(isinstance(expected, float) and math.isfinite(expected))
    assert _value(_as_python(SETTER.pieces(parse(text)))) == pytest.approx(expected, rel=1e-6, abs=1e-9)


def test_a_root_is_a_picture_and_a_fraction_is_text():
    assert text_of(r"\sqrt{a}") is None
    assert picture_of(r"\sqrt{a}").width > picture_of("a").width
    assert re.sub("<[^>]*>", "|", text_of(r"\frac{1 + x_0}{2}")).replace("\xa0", " ") == "||1 + 𝑥|0|||2||"


def test_a_symbol_that_cannot_be_set_gives_way_to_its_name():
    assert markup([Piece("math", r"\nosuch{x", "net <thickness>")]) == "<i>net &lt;thickness&gt;</i>"


def test_text_among_arithmetic_cannot_become_latex():
    lookup = Node("lookup", (Node("text", text=r"}\frac{<b>"),), "curves.slope")
    shown = markup(SETTER.pieces(Node("*", (parse("2"), lookup))))
    assert "fraction" not in shown
    assert "<b>" not in html.unescape(shown)
