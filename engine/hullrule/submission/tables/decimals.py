"""What the numbers of a text table show about its decimal mark, which settles cells such as 1,250 and 1.250."""

from collections.abc import Iterable, Sequence

import polars as pl

DOUBTFUL = r"^[+\-−]?[1-9]\d{0,2}[.,]\d{3}($|[^\d.,eE])"


def _decimals_behind(mark: str, other: str) -> str:
    """Numbers in which `mark` cannot stand for thousands."""
    not_three_decimals = rf"\d*{mark}(\d{{1,2}}|\d{{4,}})"
    not_a_first_group = rf"(0?|\d{{4,}}){mark}\d+"
    with_exponent = rf"\d+{mark}\d+[eE][+-]?\d+"
    after_thousands = rf"\d[\d{other}]*{other}\d{{3}}{mark}\d+"
    forms = "|".join((not_three_decimals, not_a_first_group, with_exponent, after_thousands))
    return rf"^[+\-−]?({forms})\s*([A-Za-z°%][^\d]*\d?)?$"


_COMMA_LABEL = r"^(\d+ ?[-–~] ?)?\d+,\d\d?($|[^\d,.])"
_SHOWN_BY = {",": _decimals_behind(",", r"\."), ".": _decimals_behind(r"\.", ",")}


def _marks(columns: Sequence[pl.Series]) -> set[str]:
    texts = [column for column in columns if column.dtype == pl.String]
    found = {mark for mark, form in _SHOWN_BY.items() if any(column.str.contains(form).any() for column in texts)}
    return found | ({"."} if len(texts) < len(columns) else set())


def _labels_show_commas(labels: Sequence[pl.Series]) -> bool:
    """Tell whether labels such as `6,5`, `22,5 deg` or `0,5-1,5` have decimal commas."""
    return any(column.dtype == pl.String and column.str.contains(_COMMA_LABEL).any() for column in labels)


def decimal_mark(
    column: pl.Series, others: Iterable[pl.Series], separator: str | None, header: Sequence[str]
) -> str | None:
    """As `parse_number` takes it. The column's own numbers count first, then the table's, and then the header's."""
    if separator is None or column.dtype != pl.String or not column.str.contains(DOUBTFUL).any():
        return None
    marks, others = _marks([column]), list(others)
    if not marks and separator != ",":
        marks = _marks([one for one in others if one.dtype != pl.String or one.str.contains(r"^[+\-−]?\d").all()])
    if (
        not marks
        and _labels_show_commas([pl.Series(header, dtype=pl.String), *others[:1]])
        and "." not in _marks(others)
    ):
        return ","
    if marks == {","}:
        return ","
    # Semicolons are what Excel writes where the comma is the decimal mark, and the point marks thousands.
    return "" if "," in marks or (separator == ";" and not marks) else None
