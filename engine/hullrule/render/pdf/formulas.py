"""Typeset pieces as markup."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup, escape

from hullrule.expressions import parse
from hullrule.record.trace import CaseTrace, FunctionTrace
from hullrule.render.math.svg import picture_of
from hullrule.render.math.text import text_of
from hullrule.render.math.typeset import Piece, Typesetter, bracketed, in_unit
from hullrule.render.presentation import data_uri
from hullrule.rules.formulas import parameter_units
from hullrule.rules.spec import Case, FunctionSpec

EQUALS = Piece("sign", "=")


def markup(pieces: Iterable[Piece]) -> Markup:
    """Join typeset pieces into HTML."""
    parts: list[str] = []
    tight = True
    for piece in pieces:
        closes = (piece.kind == "words" and piece.text[0] in ",)[]") or piece.text.startswith("{)}")
        parts += ["" if tight or closes else " ", _piece(piece)]
        tight = piece.kind == "words" and piece.text in "(["
    return Markup("".join(parts))


def _piece(piece: Piece) -> str:
    if piece.kind == "math" and (text := text_of(piece.text)):
        return f'<span class="math">{text}</span>'
    if piece.kind == "math" and (picture := picture_of(piece.text)):
        style = f"width:{picture.width:.2f}em;vertical-align:{-picture.depth:.2f}em"
        source = data_uri(picture.svg.encode(), "image/svg+xml")
        return Markup('<img class="formula" style="{}" alt="{}" src="{}">').format(style, piece.plain, source)
    if piece.kind == "words":
        return escape(piece.text)
    if piece.kind == "sign":
        return Markup('<span class="math">{}</span>').format(piece.text.replace(" ", "\xa0"))
    return Markup("<i>{}</i>").format(piece.plain or piece.text)


def expression(typesetter: Typesetter, text: str) -> Markup:
    """Typeset the text of an expression as HTML."""
    return markup(typesetter.pieces(parse(text)))


@dataclass(frozen=True)
class Branch:
    """One printed line of a definition: its formula, one of its cases, or a named step."""

    formula: Markup
    when: Markup | None = None
    """Empty for the case that takes all that remains; None where there are no cases."""
    title: str = ""
    clause: str = ""
    is_step: bool = False


def branches(
    typesetter: Typesetter, head: list[Piece], formula: str | None, cases: Sequence[Case | CaseTrace]
) -> list[Branch]:
    """Typeset `head = formula`, or one such line for each case."""

    def equation(left: list[Piece], text: str) -> Markup:
        node = parse(text)
        # A case's own condition follows, so one inside it needs brackets.
        right = bracketed(typesetter.pieces(node)) if cases and node.op == "if" else typesetter.pieces(node)
        return markup([*left, EQUALS, *right])

    if formula is not None:
        return [Branch(equation(head, formula))]
    return [
        Branch(
            equation(head[:1] if place else head, case.value),
            expression(typesetter, case.when) if case.when else Markup(),
            case.title,
            case.clause,
        )
        for place, case in enumerate(cases)
    ]


def function_branches(outer: Typesetter, name: str, function: FunctionSpec | FunctionTrace) -> list[Branch]:
    """Typeset a function: its formula or cases, then its named steps."""
    steps, formula = (
        (function.where, function.value) if isinstance(function, FunctionSpec) else (function.steps, function.formula)
    )
    typesetter = outer.with_symbols([*function.parameters, *steps], function.symbols)
    parameters = [
        piece for parameter in function.parameters for piece in (Piece("words", ","), typesetter.name(parameter))
    ][1:]
    head = [outer.name(name), *bracketed(parameters)]
    named = (branches(typesetter, [typesetter.name(step)], text, ())[0] for step, text in steps.items())
    notes = [*named, *(stated_units(typesetter, function.parameters, function.unit) if function.empirical else ())]
    return [*branches(typesetter, head, formula, function.cases), *(replace(note, is_step=True) for note in notes)]


def stated_units(typesetter: Typesetter, parameters: Mapping[str, str], result_unit: str | None) -> list[Branch]:
    """Typeset the units in which an empirical formula takes its parameters and gives its result."""
    subjects = [(typesetter.name(name), unit) for name, unit in parameter_units(parameters).items()]
    subjects += [(Piece("words", "the result"), result_unit)] if result_unit and result_unit != "-" else []
    return [Branch(markup([subject, Piece("words", "is"), in_unit(unit)]), is_step=True) for subject, unit in subjects]


def method_branches(formulas: Mapping[str, str]) -> list[Branch]:
    """Typeset the formulas that a calculator evaluates, each with its title."""
    return [Branch(markup([Piece("math", latex)]), title=title) for title, latex in formulas.items()]
