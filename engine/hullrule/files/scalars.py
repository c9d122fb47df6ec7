"""Dates, yes and no, and choices, as people write them."""

import re
import unicodedata
from collections.abc import Sequence
from datetime import date

from hullrule.problems import LIKELY_TYPO, Fault, quoted, suggestion

# "x" and "o" are left out: a cross means yes on a European form, and no on a Korean one.
_YES = "true yes y t 1 1.0 on ✓ ✔ ○ ja wahr oui vrai si sí sì vero verdadero 예 네 是 有".split()  # noqa: SIM905
_NO = "false no n f 0 0.0 off nein nei nee falsch non faux falso 아니오 아니요 否 无".split()  # noqa: SIM905

_MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
_TIME_OF_DAY = re.compile(r"(?:t|,? +)\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m|z|[+-]\d\d:?\d\d)?$", re.ASCII)
_DATE_PART = re.compile(r"(\d+)(?:st|nd|rd|th)?|([a-z]+)|[-/.,\s년월일年月日]+|(.)", re.ASCII)
_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_LIKE_A_DATE = re.compile(
    rf"\d\d?[-./ ]+{_MONTH}(?:[-./ ]+\d+)?|{_MONTH}[-./ ]+\d+|\d\d?[월月] ?\d\d?[일日]"
    r"|(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:\d\d|\d{4}))(?: [\d:]{4,8})?"
)
_LONGEST_DATE = 60
_DATE_FIX = "Write it as year-month-day, such as 2024-03-01"

UNCALCULATED = "#UNCALCULATED!"
"""Stands in a workbook's cell for a formula that has no stored result."""
NO_RESULT = "#NO-RESULT!"
"""Stands for a formula of an .xls file whose stored result is empty."""
STRUCK, LONE_MARK, SCALED = "#STRUCK!", "#MARK!", "#SCALED!"
"""Each stands before the text of a workbook's cell that does not plainly show it."""
_DOUBTS = {
    STRUCK: ("{} is struck through, in whole or in part", "Delete what is struck, or remove the line through it"),
    LONE_MARK: ("{} is raised or lowered, like a footnote mark", "Clear the cell, or type the value plainly"),
    SCALED: ("the cell's number format shows {}", "Remove the comma that ends the format, or add the unit to it"),
}
_CELL_ERROR = re.compile(
    r"#(?:N/A|NV|N/B|N/D|(?:DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|ERROR|WERT|BEZUG|ZAHL|VALEUR)!"
    r"|(?:NAME|NOM)\?|#{2,})|Err:5\d\d"
)


def refuse_cell_error(text: str) -> None:
    """Refuse what a spreadsheet leaves in a cell that it could not work out, in a workbook or in its CSV export."""
    if text == UNCALCULATED:
        raise Fault("the formula has not been calculated", "Open the workbook in Excel, recalculate it and save it")
    if text == NO_RESULT:
        cause = "the formula shows nothing, and an .xls file does not tell whether it was calculated"
        raise Fault(cause, "Open the workbook in Excel, and save it as .xlsx")
    if is_cell_error(text):
        raise Fault(f"the cell holds the spreadsheet error {text}", "Correct the formula, or type the value")
    for mark, (cause, fix) in _DOUBTS.items():
        if text.startswith(mark):
            shown = text.removeprefix(mark)
            raise Fault(cause.format(shown if mark == SCALED else quoted(shown)), fix)


def is_cell_error(text: str) -> bool:
    return bool(_CELL_ERROR.fullmatch(text))


def refuse_date(text: str) -> None:
    """Refuse a date where a number belongs, and say how it came there."""
    if _LIKE_A_DATE.fullmatch(_plain(text)):
        cause = f"{quoted(text)} is a date: a spreadsheet turns entries such as 1-2 or 1.5 into dates"
        raise Fault(cause, "Format the cells as text, and type the values again")


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().strip()


def parse_flag(text: str) -> bool:
    word = _plain(text)
    if word not in _YES + _NO:
        raise Fault(f"{quoted(text)} is neither yes nor no", "Write 'yes' or 'no'")
    return word in _YES


def parse_date(text: str) -> date:
    """Read a date with a four-figure year, in any order that has only one reading."""
    readings = set()
    for year, month, day in _date_orders(_plain(text)) if len(text) <= _LONGEST_DATE else []:
        if len(year) == 4 and len(month) <= 2 and len(day) <= 2:
            try:
                readings.add(date(int(year), int(month), int(day)))
            except ValueError:
                continue
    if not readings:
        raise Fault(f"{quoted(text)} is not a date with a day, a month and a four-figure year", _DATE_FIX)
    if len(readings) > 1:
        fix = "Write " + " or ".join(sorted(map(date.isoformat, readings)))
        raise Fault(f"{quoted(text)} is ambiguous: the day or the month may come first", fix)
    return readings.pop()


def _date_orders(text: str) -> list[tuple[str, str, str]]:
    """Return each way to read the text as year, month and day."""
    numbers, months = [], []
    for number, word, stray in _DATE_PART.findall(_TIME_OF_DAY.sub("", text)):
        named = [str(place) for place, month in enumerate(_MONTHS, 1) if len(word) >= 3 and month.startswith(word)]
        if stray or (word and not named and word != "of"):
            return []
        numbers += [number] if number else []
        months += named
    match numbers, months:
        case [packed], [] if len(packed) == 8 and packed.startswith(("19", "20")):
            return [(packed[:4], packed[4:6], packed[6:])]
        case [first, last], [month]:
            return [(first, month, last), (last, month, first)]
        case [first, middle, last], []:
            return [(first, middle, last), (last, middle, first), (last, first, middle)]
    return []


def folded(text: str) -> str:
    """Normalise a name: ignore letter case and full-width forms, and treat spaces and hyphens as underscores."""
    return "_".join(_plain(text).replace("-", " ").replace("_", " ").split())


def parse_choice(text: str, choices: Sequence[str]) -> str:
    if text in choices:
        return text
    alike = [choice for choice in choices if folded(choice) == folded(text)]
    if len(alike) != 1:
        fix = suggestion(text, choices, LIKELY_TYPO, "Write one of these")
        raise Fault(f"{quoted(text)} is not one of: {', '.join(choices)}", fix)
    return alike[0]
