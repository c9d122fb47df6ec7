"""A stiffener's profile as designers write it, such as `400x12+150x20` or `HP 300x11`."""

import re
import unicodedata
from typing import NamedTuple

from hullrule.files.scalars import parse_choice
from hullrule.problems import Fault, quoted

SHAPES = ("flat_bar", "tee", "angle", "bulb")
FLANGED = ("tee", "angle")

_LETTERS = {"FB": "flat_bar", "HP": "bulb", "BP": "bulb", "T": "tee", "L": "angle"}
_NUMBER = r"\d{1,4}(?:[.,]\d{1,2})?"
_WRITTEN = re.compile(
    rf"(?P<before>[A-Z]*)(?P<web>{_NUMBER}(?:X{_NUMBER})+(?:/{_NUMBER})?)(?:\+(?P<flange>{_NUMBER}X{_NUMBER}))?"
    r"(?:\((?P<bracketed>[A-Z]+)\)|(?P<after>[A-Z]*))"
)
_FORMS = (
    "Write 'FB 250x20', 'HP 300x11', 'T 400x12+150x20', 'L 400x12+100x18' or 'L 250x90x10/15', in mm; "
    f"or one of {', '.join(SHAPES)}, with the sizes in their columns"
)


class Profile(NamedTuple):
    """Sizes in mm, or None where the text gives none. The height includes the flange."""

    shape: str
    height: float | None = None
    web_thickness: float | None = None
    flange_width: float | None = None
    flange_thickness: float | None = None


def parse_profile(text: str) -> Profile:
    if not any(letter.isdigit() for letter in text):
        try:
            return Profile(_LETTERS.get(text.upper()) or parse_choice(text, SHAPES))
        except Fault:
            raise Fault(f"{quoted(text)} is not a profile", _FORMS) from None
    plain = re.sub(r"[×*]", "X", unicodedata.normalize("NFKC", text).upper())
    # A space between two figures is kept, so that '400x12 150x20' is not read as a web 12150 thick.
    match = _WRITTEN.fullmatch(re.sub(r"(?<![\d.,\s])\s+|\s+(?![\d.,\s])", "", plain))
    marks = {match[name] for name in ("before", "bracketed", "after") if match[name]} if match else set()
    if match is None or len(marks) > 1 or not marks <= set(_LETTERS):
        raise Fault(f"{quoted(text)} is not a profile", _FORMS)
    web, flange = (_numbers(match[name] or "") for name in ("web", "flange"))
    profile = _profile(text, _LETTERS[marks.pop()] if marks else None, web, flange, has_stroke="/" in match["web"])
    sizes = [web[:2], flange] if flange or len(web) == 2 else [[web[0], web[2]], [web[1], web[-1]]]
    if any(size and not size[0] > size[1] > 0 for size in sizes):
        raise Fault(f"in {quoted(text)}, a thickness is zero, or is not less than its height or width", _FORMS)
    return profile


def _numbers(text: str) -> list[float]:
    return [float(number.replace(",", ".")) for number in re.findall(_NUMBER, text)]


def _profile(text: str, shape: str | None, web: list[float], flange: list[float], *, has_stroke: bool) -> Profile:
    is_pair = len(web) == 2
    if is_pair and flange and shape in (None, *FLANGED):
        return Profile(shape or "tee", web[0] + flange[1], web[1], *flange)
    if is_pair and not flange and shape is None:
        raise Fault(f"{quoted(text)} may be a flat bar or a bulb", f"Write 'FB {text}' or 'HP {text}'")
    if is_pair and not flange and shape in ("flat_bar", "bulb"):
        return Profile(shape, *web)
    is_rolled = not flange and (len(web) == 4 or (len(web) == 3 and not has_stroke))
    if is_rolled and shape == "angle":
        return Profile(shape, web[0], web[2], web[1], web[-1])
    if is_rolled and shape in (None, "tee"):
        cause = f"{quoted(text)} does not say which figure is which, or whether the height includes the flange"
        raise Fault(cause, "Write the web and then the flange, as in 'T 400x12+150x20'")
    raise Fault(f"{quoted(text)} is not a profile", _FORMS)
