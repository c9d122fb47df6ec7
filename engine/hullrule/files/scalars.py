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
_LONGEST_DATE = 60
_DATE_FIX = "Write it as year-month-day, such as 2024-03-01"

UNCALCULATED = "#UNCALCULATED!"
"""Stands in a workbook's cell for a formula that has no stored result."""
_CELL_ERROR = re.compile(
    r"#(?:N/A|NV|N/B|N/D|(?:DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|ERROR|WERT|BEZUG|ZAHL|VALEUR)!"
    r"|(?:NAME|NOM)\?|#{2,})|Err:5\d\d"
)


def refuse_cell_error(text: str) -> None:
    """Refuse what a spreadsheet leaves in a cell that it could not work out, in a workbook or in its CSV export."""
    if text == UNCALCULATED:
        raise Fault("the formula has not been calculated", "Open the workbook in Excel, recalculate it and save it")
    if _CELL_ERROR.fullmatch(text):
        raise Fault(f"the cell holds the spreadsheet error {text}", "Correct the formula, or type the value")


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
