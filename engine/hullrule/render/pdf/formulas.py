"""Typeset pieces as markup."""

from collections.abc import Iterable
from dataclasses import dataclass

from markupsafe import Markup, escape

from hullrule.expressions import parse
from hullrule.record.trace import FunctionTrace
from hullrule.render.presentation import data_uri
from hullrule.render.typeset import Piece, Typesetter
from hullrule.render.typeset_svg import picture_of
from hullrule.render.typeset_text import text_of

EQUALS = Piece("sign", "=")


def markup(pieces: Iterable[Piece]) -> Markup:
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
    return markup(typesetter.pieces(parse(text)))


@dataclass(frozen=True)
class Branch:
    formula: Markup
    when: Markup | None = None
    """Empty for the case that takes all that remains; None where there are no cases."""
    title: str = ""
    clause: str = ""


def branches(typesetter: Typesetter, head: list[Piece], formula: str | None, cases: Iterable[object]) -> list[Branch]:
    """`cases` are those of the rulebook or of the record, which are alike."""

    def equation(text: str) -> Markup:
        return markup([*head, EQUALS, *typesetter.pieces(parse(text))])

    if formula is not None:
        return [Branch(equation(formula))]
    stated = [vars(case) for case in cases]
    return [
        Branch(
            equation(case["value"]),
            expression(typesetter, case["when"]) if case["when"] else Markup(),
            case["title"],
            case["clause"],
        )
        for case in stated
    ]


def function_branches(outer: Typesetter, function: FunctionTrace) -> list[Branch]:
    """Its formula or cases, then its named steps."""
    typesetter = outer.with_symbols([*function.parameters, *function.steps], function.symbols)
    parameters = [piece for name in function.parameters for piece in (Piece("words", ","), typesetter.name(name))][1:]
    head = [outer.name(function.name), Piece("words", "("), *parameters, Piece("words", ")")]
    steps = [branches(typesetter, [typesetter.name(name)], text, ())[0] for name, text in function.steps.items()]
    return [*branches(typesetter, head, function.formula, function.cases), *steps]
