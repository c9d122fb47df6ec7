"""What the designer's own words and numbers say about the ship and its details."""

import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.rules.calculator import Outcome, Output, Rows, takes
from hullrule.rules.wording import listed

_IMO_NUMBER = re.compile(r"(?:IMO)?\W*([0-9]{7})", re.IGNORECASE)


def _pattern(words: Iterable[str]) -> re.Pattern[str]:
    """Match any of the words at the start of a word, in any case. A space also matches a hyphen, or nothing."""
    choices = (r"[\W_]*".join(map(re.escape, word.split())) for word in words if word.strip())
    return re.compile(f"(?<![a-z])(?:{'|'.join(choices)})", re.IGNORECASE)


def _joined(rows: Rows, *columns: Any) -> list[str]:
    given = [column.tolist() for column in columns if column is not None]
    return ["; ".join(filter(None, parts)) for parts in zip(*given, strict=True)] if given else [""] * len(rows)


@calculator(
    {"number": takes("text", title="An IMO number, with or without the letters")},
    {"is_valid": Output("The number has seven digits, and its check digit is right", "flag")},
    quick=True,
)
def imo_check_digit(rows: Rows, *, number: Any) -> Outcome:
    """Checks an IMO number. The first six digits are multiplied by 7 down to 2, and the sum must end in the seventh."""

    def is_valid(written: str) -> bool:
        match = _IMO_NUMBER.fullmatch(written.strip())
        digits = [int(digit) for digit in match[1]] if match else []
        return bool(digits) and sum(digit * (7 - place) for place, digit in enumerate(digits[:6])) % 10 == digits[6]

    return Outcome({"is_valid": np.array([is_valid(written) for written in number.tolist()])})


@calculator(
    {
        "text": takes("text", optional=True, title="A text as the designer wrote it"),
        "further_text": takes("text", optional=True, title="A second text, read after the first"),
        "weld_words": takes("text", title="Words for a weld, with commas between them"),
        "edge_words": takes("text", title="Words for a plate edge, or for a place that has one"),
        "junction_words": takes("text", title="Words for a place where members are welded together"),
        "seam_words": takes("text", title="Words for a butt weld, or for a weld that runs along a member"),
    },
    {
        "is_weld": Output("The text describes a weld", "flag"),
        "is_junction": Output("The text describes members that are welded together, and no plain seam", "flag"),
        "words": Output("The text", "text"),
    },
    quick=True,
)
def described_joint(
    rows: Rows, *, text: Any, further_text: Any, weld_words: Any, edge_words: Any, junction_words: Any, seam_words: Any
) -> Outcome:
    """Reads from a detail's description and location whether it is a weld.

    The detail is a weld if a weld is named before any edge. It is a junction if one is named, and no edge or seam."""
    weld, edge, junction, seam = (
        _pattern(str(words[0]).split(",")) for words in (weld_words, edge_words, junction_words, seam_words)
    )

    def read(said: str) -> tuple[bool, bool]:
        first_edge = edge.search(said)
        is_junction = not first_edge and not seam.search(said) and bool(junction.search(said))
        before_edge = said[: first_edge.start()] if first_edge else said
        return is_junction or bool(weld.search(before_edge) or seam.search(before_edge)), is_junction

    texts = _joined(rows, text, further_text)
    readings = {said: read(said) for said in set(texts)}
    is_weld, is_junction = np.array([readings[said] for said in texts], dtype=bool).reshape(-1, 2).T
    return Outcome({"is_weld": is_weld, "is_junction": is_junction, "words": np.array(texts, dtype=str)})


@calculator(
    {
        "places": takes("text", title="Places, with commas between them. A slash adds another word for a place"),
        "further_places": takes("text", optional=True, title="More places, in the same form"),
        "names": takes("list", title="The ids and locations of the details"),
        "descriptions": takes("text", optional=True, across="detail", title="The descriptions of the details"),
    },
    {"count": Output("Number of places that no detail names"), "names": Output("Places that no detail names", "text")},
    quick=True,
)
def places_not_named(
    rows: Rows, *, places: Any, further_places: Any, names: tuple[str, ...], descriptions: Any
) -> Outcome:
    """Finds the places that are named in no detail's id, location or description."""
    said = " / and / ".join([*names, *([] if descriptions is None else set(descriptions[0].tolist()))])
    wanted = [place.split("/") for place in re.split("[,;]", _joined(rows, places, further_places)[0])]
    absent = [words[0].strip() for words in wanted if not _pattern(words).search(said)]
    return Outcome({"count": float(len(absent)), "names": listed(absent)})
