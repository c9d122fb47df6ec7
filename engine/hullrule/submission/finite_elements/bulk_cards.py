"""The cards of Nastran bulk data, in small, large and free fields, with continuations and included files."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from hullrule.files import Folder
from hullrule.problems import Location, quoted, refuse
from hullrule.submission.finite_elements.decks import Deck

_BEGIN = re.compile(r"\s*BEGIN\s+(.*)", re.IGNORECASE)
_INCLUDE = re.compile(r"\s*INCLUDE\b\s*(.*)", re.IGNORECASE)
_REAL = re.compile(r"[+-]?\d*\.\d*([ED]?[+-]?\d+)?")
_FREE_MARKER = re.compile(r"[+*]([A-Z].*)?")


class Card(NamedTuple):
    name: str
    fields: list[str]
    """Those after the name, eight to a line, in upper case. A blank field is empty."""
    where: Location

    def field(self, position: int) -> str:
        return self.fields[position] if position < len(self.fields) else ""


def read_cards(deck: Deck, name: str, where: Location, field: str, wanted: Collection[str]) -> Iterator[Card]:
    """Yield the cards with these names. The others are not looked into."""
    card: Card | None = None
    marker = ""
    for line, at in _bulk_lines(deck, name, where, field):
        head = (line.partition(",")[0] if "," in line[:10] else line[:8]).strip()
        if head.startswith("=") and card:
            cause = f"a {card.name} card is repeated with '=', which is not supported"
            raise refuse(at, card.name, cause, "Write the cards out, as ECHO=PUNCH does")
        if not head or head[0] in "+*":
            if card:
                if len(marker) > 1 and len(head) > 1 and marker[1:] != head[1:]:
                    cause = f"the continuation {quoted(head)} follows a line that ends in {quoted(marker)}"
                    raise refuse(at, card.name, cause, "Put each continuation right below its card")
                fields, marker = _split(line, is_large=head.startswith("*"))
                card.fields.extend([""] * (-len(card.fields) % min(len(fields), 8)) + fields)
            continue
        if card:
            yield card
        card, kind = None, head.rstrip("* ")
        if kind in wanted:
            fields, marker = _split(line, is_large=head.endswith("*"))
            card = Card(kind, fields, at)
        elif (first_word := re.split(r"[ *]", kind)[0]) in wanted:
            cause = "the fields are neither in columns of 8 or 16 characters, nor separated by commas"
            raise refuse(at, first_word, cause, "Put them in their columns")
    if card:
        yield card


def _split(line: str, *, is_large: bool) -> tuple[list[str], str]:
    """Return the data fields of one line, and its continuation marker."""
    count = 4 if is_large else 8
    if "," not in line[:10]:
        width = 64 // count
        return [line[start : start + width].strip() for start in range(8, 72, width)], line[72:80].strip()
    fields = [field.strip() for field in line.split(",")[1:]]
    # A long line goes on without markers, so its tenth field may be data.
    is_marked = not _REAL.fullmatch(fields[-1]) if len(fields) == count + 1 else _FREE_MARKER.fullmatch(fields[-1])
    marker = fields.pop() if is_marked else ""
    return fields + [""] * (-len(fields) % count if fields else count), marker


def _bulk_lines(deck: Deck, name: str, where: Location, field: str) -> Iterator[tuple[str, Location]]:
    """Yield the lines between BEGIN BULK and ENDDATA. A file without the first is bulk data from its start."""
    has_begun = False
    for line, at in _lines(deck, [Folder.canonical(name)], where, field):
        if line.lstrip().startswith("ENDDATA"):
            return
        if "BEGIN" in line and (begin := _BEGIN.match(line)):
            if begin[1].strip() != "BULK":
                cause = f"{quoted(line.strip())} starts a superelement or another part, which is not supported"
                raise refuse(at, "BEGIN", cause, "Give the model as one bulk data section")
            has_begun = True
        else:
            yield line, at
    if has_begun:
        cause = "the bulk data has no ENDDATA, so the file may be cut off"
        raise refuse(Location(Folder.canonical(name)), "ENDDATA", cause, "Copy the whole file again")


def _lines(deck: Deck, including: list[str], where: Location, field: str) -> Iterator[tuple[str, Location]]:
    """Yield lines in upper case, without comments, and with the included files in their places."""
    file = including[-1]
    lines = deck.lines(file, where, field)
    start = next((at for at, line in enumerate(lines) if _BEGIN.match(line)), 0)
    numbered = iter(enumerate(lines[start:], start + 1))
    for number, line in numbered:
        if include := _INCLUDE.match(line):
            at, written = Location(file, number), include[1].strip()
            if (quote := written[:1]) in ("'", '"'):
                while written.count(quote) < 2 and (following := next(numbered, None)):
                    written += following[1].strip()
                written = written.split(quote)[1]
            else:
                written = written.partition("$")[0].strip()
            yield from _lines(deck, [*including, deck.included_name(written, including, at)], at, "INCLUDE")
        elif text := line.partition("$")[0].rstrip():
            yield text.expandtabs(8).upper(), Location(file, number)
