"""Plain LaTeX as HTML text, which can be searched and copied, and costs a tenth of the time of a picture."""

import html
import unicodedata
from functools import lru_cache
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

_SPACED = set("+−·=<>≤≥≠")
_FENCES = set("()[]|⌊⌋")


class _NotPlainError(Exception):
    """It holds a root, an accent or stacked fractions, and so needs a picture."""


@lru_cache(maxsize=4096)
def text_of(latex: str) -> str | None:
    try:
        return _set(convert_to_element(latex), tight=False)
    except Exception:  # Beside _NotPlainError, the library raises a dozen unrelated kinds.
        return None


def _is_tall(element: Element) -> bool:
    return element.find(".//mfrac") is not None


def _italic(letter: str) -> str:
    name = unicodedata.name(letter, "").replace("GREEK LUNATE", "GREEK")
    if not name.startswith(("LATIN", "GREEK")) or name.startswith("GREEK CAPITAL"):
        return letter
    try:
        return unicodedata.lookup("MATHEMATICAL ITALIC " + name.partition(" ")[2].replace("LETTER ", ""))
    except KeyError:
        return "ℎ" if letter == "h" else letter


def _set(element: Element, *, tight: bool) -> str:
    """Return the element as HTML. `tight` holds in a subscript or a power, where signs take no space."""
    text = html.unescape(element.text or "")
    if "\\" in text:
        raise _NotPlainError
    match element.tag, list(element):
        case "mi", []:
            is_italic = len(text) == 1 and element.get("mathvariant") is None
            return _italic(text) if is_italic and text.isalpha() else html.escape(text)
        case "mn" | "mo" | "mtext", []:
            return " " if text.isspace() else html.escape(text)
        case "mspace", []:
            return "" if element.get("width", "").startswith(("-", "neg")) else "\u202f"
        case "math" | "mrow" | "mstyle", children:
            return _row(children, _is_tall(element), tight=tight)
        case "msub" | "msup" as tag, [base, script] if not _is_tall(script) and script.tag != "mfrac":
            raised = ' class="high"' if _is_tall(base) else ""
            return f"{_set(base, tight=tight)}<{tag[1:]}{raised}>{_set(script, tight=True)}</{tag[1:]}>"
        case "msubsup", [base, *scripts] if not _is_tall(element):
            below, above = (_set(script, tight=True) for script in scripts)
            # The shorter takes no width, so that the longer starts at the same place.
            first, second = sorted([f"<sup>{above}</sup>", f"<sub>{below}</sub>"], key=len)
            return f'{_set(base, tight=tight)}<span class="stacked">{first}</span>{second}'
        case "mfrac", [above, below] if not _is_tall(element):
            parts = (_set(part, tight=tight) for part in (above, below))
            return '<span class="fraction"><span>{}</span><span class="below">{}</span></span>'.format(*parts)
    raise _NotPlainError


def _row(children: list[Element], is_tall: bool, *, tight: bool) -> str:
    parts = []
    after_operand = False
    for child in children:
        sign = html.unescape(child.text or "").replace("⋅", "·") if child.tag in ("mo", "mi") else ""
        part = _set(child, tight=tight)
        if sign in _SPACED and after_operand and not tight and len(children) > 1:
            part = f"\xa0{html.escape(sign)} "
        elif sign in _FENCES and is_tall and child.get("stretchy") == "true":
            part = f'<span class="tall">{part}</span>'
        opens = sign in ("(", "[", "⌊", ",") or child.get("form") == "prefix"
        after_operand = after_operand if part.isspace() else not (opens or sign in _SPACED)
        parts.append(part)
    return "".join(parts)
