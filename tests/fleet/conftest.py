import csv

import pytest

from hullrule.cli import run
from hullrule.starter.examples import copy_example
from support import edit


@pytest.fixture
def fleet(tmp_path):
    """Four compliant sisters, a failing ship, and a submission that cannot be read."""
    for number in range(4):
        edit(copy_example("irs-sfa", tmp_path / "ships" / f"sister-{number}"), "Aframax", f"Aframax {number}")
    edit(copy_example("irs-sfa-failing", tmp_path / "ships" / "failing"), "Synthetic Aframax", "=SUM(A1) <script>")
    edit(copy_example("irs-sfa", tmp_path / "ships" / "broken"), "25 year", "25")
    return tmp_path / "ships"


@pytest.fixture
def batch(fleet):
    """Gives the exit code, and the summary's rows by submission."""

    def run_batch(out, *options):
        code = run(["batch", str(fleet), "--out", str(out), "--formats", "csv,json", *map(str, options)])
        with (out / "fleet.csv").open(encoding="utf-8", newline="") as file:
            return code, {row["submission"]: row for row in csv.DictReader(file)}

    return run_batch
