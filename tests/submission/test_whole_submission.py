"""A submission whose files are saved in other forms gives the same results."""

import polars as pl
import pytest

import hullrule
from submission.forms import write_workbook
from support import CASES, copy_of, edit, results

CASE = CASES / "irs-sfa"


def damages(folder):
    rows = results(hullrule.check(folder / "submission.yaml"), quantity="damage")
    return {(row["subject"], row["condition"], row["variant"]): float(row["value"]) for row in rows}


@pytest.fixture(scope="module")
def clean():
    found = damages(CASE)
    assert found
    return found


def test_a_workbook_and_a_continental_export_in_reverse_order(clean, tmp_path):
    folder = copy_of(CASE, tmp_path)
    details = pl.read_csv(folder / "details.csv")
    write_workbook(folder / "hull.xlsx", Details=[["Hull 2041"], details.columns, *details.rows()])
    edit(folder / "submission.yaml", "details.csv", "hull.xlsx#Details")
    text = (
        pl.read_csv(folder / "raos.csv").reverse().write_csv(separator=";", decimal_comma=True, line_terminator="\r\n")
    )
    (folder / "raos.csv").write_bytes(f"Übertragungsfunktionen\r\n{text}".encode("cp1252"))
    assert damages(folder) == pytest.approx(clean, rel=1e-9)


def test_a_row_at_zero_frequency_changes_nothing(clean, tmp_path):
    folder = copy_of(CASE, tmp_path)
    raos, frequency = pl.read_csv(folder / "raos.csv"), pl.col("frequency [rad/s]")
    pl.concat([raos, raos.filter(frequency == frequency.min()).with_columns(frequency * 0)]).write_csv(
        folder / "raos.csv"
    )
    assert damages(folder) == pytest.approx(clean, rel=1e-6)
