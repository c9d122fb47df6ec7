"""The catalogue of mistakes still fits the ships that it edits. `make slips` judges them."""

import importlib
from functools import cache

import pytest

from support import ROOT


@pytest.fixture(scope="module")
def slips():
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(ROOT / "benchmarks")
        return importlib.import_module("slips.__main__")


@pytest.fixture(scope="module")
def applied(slips):
    """The names of the mistakes that change a ship. Its responses are thinned out, and all but its last detail fail."""

    @cache
    def names(name):
        ship = slips.FAILING_SHIPS[name]()
        frequencies = sorted({float(row.get("frequency [rad/s]", 0)) for row in ship.rows()} - {0})
        left_out = set(frequencies) - set(frequencies[:: max(len(frequencies) // 3, 1)])
        ship.drop_rows("", lambda row: float(row.get("frequency [rad/s]", 0)) in left_out)
        ship.series = {file: values[:600] for file, values in ship.series.items()}
        ids = [row["id"] for row in ship.rows("details")]
        ship.failing = frozenset(ids[:-1] or ids)
        return {mistake for mistake, edit in slips.MISTAKES.items() if ship.edited(edit)}

    return names


def test_thirty_mistakes_apply_to_each_ship_and_each_applies_to_some_ship(slips, applied):
    assert {name: len(applied(name)) for name in slips.FAILING_SHIPS if len(applied(name)) < 30} == {}
    assert set().union(*map(applied, slips.FAILING_SHIPS)) == set(slips.MISTAKES)


def test_what_cannot_be_caught_is_in_the_catalogue(slips, applied):
    listed = importlib.import_module("slips.uncatchable").UNCATCHABLE
    pairs = [(mistake, name) for group in listed.values() for mistake, names in group.items() for name in names]
    assert [(mistake, name) for mistake, name in pairs if mistake not in applied(name)] == []


def test_a_mistake_that_passes_is_a_fault_unless_it_is_listed(slips, monkeypatch, capsys):
    arguments = ["ccs-ffm/design-wave", "--mistake", "20 % too low"]
    assert slips.main(arguments) == 0
    monkeypatch.setattr(slips, "reason_for", lambda *_: None)
    assert slips.main(arguments) == 1
    assert "loads 20 % too low: compliant" in capsys.readouterr().err


def test_a_blocked_honest_ship_is_a_fault(slips, monkeypatch):
    monkeypatch.setattr(slips, "HONEST_SHIPS", {"weak": slips.FAILING_SHIPS["ccs-ffm/design-wave"]})
    monkeypatch.setattr(slips, "RESTATEMENTS", {})
    assert slips.main(["honest"]) == 1
