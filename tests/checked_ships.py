"""Fixtures that the tests of several packages share: records of the examples, and of altered cases."""

import csv
from functools import cache

import pytest

from hullrule.assess import assess, open_rulebook
from hullrule.starter.examples import copy_example
from hullrule.submission.reading import read_submission
from support import CASES, copy_of


@pytest.fixture(scope="session")
def rewrite():
    """Calls `alter` on each row of a CSV file, as a dict. It may return rows to stand in its place."""

    def rewritten(path, alter):
        with path.open(encoding="utf-8", newline="") as file:
            rows = [new for row in csv.DictReader(file) for new in alter(row) or [row]]
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
            writer.writeheader()
            writer.writerows(rows)

    return rewritten


@pytest.fixture(scope="session")
def check():
    """As `hullrule.check`, but each edition is loaded once."""
    rulebook = open_rulebook()
    return lambda folder: assess(read_submission(folder, rulebook))


@pytest.fixture(scope="session")
def example(tmp_path_factory, check):
    """The record of an example, by its name."""

    @cache
    def checked(name):
        folder = tmp_path_factory.mktemp("example") / name
        copy_example(name, folder)
        return check(folder)

    return checked


@pytest.fixture(scope="session")
def failing(example):
    return example("irs-sfa-failing")


@pytest.fixture(scope="session")
def many(tmp_path_factory, rewrite, check):
    """10,000 copies of one longitudinal. The stress of `L1` to `L10000` rises with the number."""
    folder = copy_of(CASES / "csr-ot", tmp_path_factory.mktemp("many"))
    for name, key in (("details.csv", "id"), ("longitudinals.csv", "detail")):

        def copies(row, key=key):
            if row[key] != "BL4":
                return [row]
            stresses = [column for column in row if "_range" in column or "_stress" in column]
            return [
                row
                | {key: f"L{number}"}
                | {name: f"{float(row[name]) * (0.7 + number / 1e4):.6g}" for name in stresses}
                for number in range(1, 10_001)
            ]

        rewrite(folder / name, copies)
    return check(folder)
