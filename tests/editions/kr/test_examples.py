"""The shipped examples, and `hullrule sea-states`."""

import csv

import pytest

import hullrule
from editions.kr.ships import linear, nonlinear, store, top_of
from hullrule.cli import run
from hullrule.starter.examples import copy_example
from support import change, findings, statuses


@pytest.mark.parametrize(
    ("name", "notation", "topics"),
    [
        ("kr-spr1", "SeaTrust(SPR1)", {"elastic_and_rigid", "springing_along_length"}),
        ("kr-spr2", "SeaTrust(SPR2)", {"dominant_sea_states", "rainflow_histogram", "springing_along_length"}),
    ],
)
def test_the_examples_earn_their_notations(tmp_path, name, notation, topics):
    record = hullrule.check(copy_example(name, tmp_path))
    assert record.decisions[0].notation == notation
    assert {row["rule"] for row in findings(record, status="advisory")} <= {"usual_locations_are_assessed"}
    assert topics <= {exhibit.topic for exhibit in record.exhibits}


def listed(path):
    rows = csv.DictReader(path.read_text(encoding="utf-8").splitlines())
    return [(float(row["hs [m]"]), float(row["tz [s]"]), float(row["heading [deg]"])) for row in rows]


def test_sea_states_lists_every_details_dominant_set_as_a_table_that_loads(tmp_path):
    path = store(tmp_path, nonlinear(tmp_path, []))
    (tmp_path / "runs.csv").unlink()
    assert run(["sea-states", str(path), "--out", str(tmp_path / "runs.csv")]) == 0
    found = listed(tmp_path / "runs.csv")
    assert sorted(found) == sorted({*top_of("A", 0.5)[0], *top_of("B", 0.5)[0]})
    assert found[0] == top_of("A", 0.5)[0][0]
    record = hullrule.check(path)
    assert set(statuses(record, "runs_exceed_contribution") + statuses(record, "dominant_states_are_run")) == {"pass"}
    assert statuses(record, "all_numbers_are_used") == ["pass"]
    assert statuses(record, "life_reaches_design_life") == ["missing", "missing"]


def test_sea_states_prints_the_table_and_never_overwrites_one(tmp_path, capsys):
    path = store(tmp_path, nonlinear(tmp_path, [("design", 3.5, 8.5, 180, "", "")]))
    assert run(["sea-states", str(path)]) == 0
    assert capsys.readouterr().out.startswith("condition,hs [m],tz [s],heading [deg],contribution [%],file\ndesign,")
    assert run(["sea-states", str(path), "--out", str(tmp_path / "runs.csv")]) == 2
    assert listed(tmp_path / "runs.csv") == [(3.5, 8.5, 180)]


@pytest.mark.parametrize("key", ["cumulative_contribution", "rigid_transfer_functions", "speed"])
def test_sea_states_names_what_it_lacks(tmp_path, capsys, key):
    path = store(tmp_path, nonlinear(tmp_path, []))
    change(tmp_path, lambda data: data["assessments"]["kr-spr2"].pop(key))
    assert run(["sea-states", str(path)]) == 2
    assert f"Missing: {key}" in capsys.readouterr().err


def test_sea_states_needs_an_assessment_in_the_time_domain(tmp_path, capsys):
    assert run(["sea-states", str(store(tmp_path, linear(tmp_path)))]) == 2
    assert "no assessment is made in the time domain" in capsys.readouterr().err
