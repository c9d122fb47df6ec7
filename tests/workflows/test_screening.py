"""Screening a whole model, as guidance and in a check."""

import base64
import csv
from xml.etree import ElementTree

import numpy as np
import pytest

import solver_files
from hullrule import InputError, workflows
from hullrule.calculators.finite_elements import element_damage
from hullrule.cli import run
from model_ships import ModelShip, evaluation_of, ridge, square_plate, stated_response, value_of
from support import CASES, findings

SHELLS = square_plate(columns=24)
REMOTE = SHELLS.element_at(390, 30, 0)


def with_hot_region():
    """Far from the toe, one element has 3 MPa per kPa at 30° to its axes, on its bottom."""
    tensors, direction = ridge(SHELLS), np.array([np.cos(np.pi / 6), np.sin(np.pi / 6), 0])
    tensors[REMOTE - 1, 1] = 3 * np.outer(direction, direction)
    return [tensors]


def rows_of(folder):
    with (folder / "screening.csv").open() as file:
        return list(csv.DictReader(file))


def arrays_of(path):
    kinds = {"Float64": "<f8", "Int64": "<i8", "UInt8": "u1"}
    return {
        array.get("Name"): np.frombuffer(base64.b64decode(array.text)[8:], kinds[array.get("type")])
        for array in ElementTree.parse(path).iter("DataArray")
    }


def test_an_elements_damage_is_that_of_a_detail_with_its_principal_stress(tmp_path):
    details = [{"id": name, "net_thickness": "20 mm", "sn_curve": "D", "exposure": "air"} for name in "DS"]
    stated = {"transfer_functions": stated_response(tmp_path, {"S": 3})}
    ship = ModelShip(tmp_path, SHELLS, with_hot_region(), details=details, assessment=stated).write()

    screened = workflows.screen(ship, out=tmp_path / "out")

    assert (screened.worst.element, screened.worst.surface, screened.elements) == (REMOTE, "bottom", 144)
    assert screened.worst.damage == pytest.approx(value_of(ship, "damage")[1], rel=1e-3)
    assert screened.regions[0] == screened.worst
    rows, arrays = rows_of(tmp_path / "out"), arrays_of(tmp_path / "out" / "screening.vtu")
    damages = [float(row["damage"]) for row in rows]
    assert damages == sorted(damages, reverse=True) == arrays["damage"].tolist()
    assert (rows[0]["near_detail"], rows[1]["near_detail"], rows[1]["nearest_detail"]) == ("no", "yes", "D")
    first_cell = arrays["Points"].reshape(-1, 3)[arrays["connectivity"][: arrays["offsets"][0]]]
    assert first_cell.mean(axis=0) == pytest.approx([0.39, 0.03, 0])


def test_a_model_read_in_several_passes_has_the_same_damages(tmp_path, monkeypatch):
    ship = ModelShip(tmp_path, SHELLS, with_hot_region()).write()
    whole = evaluation_of(ship).answers("screening").outcome.ranking
    monkeypatch.setattr(element_damage, "_STRESSES_HELD", 6 * 50)
    monkeypatch.setattr(element_damage, "_POINTS_IN_A_BATCH", 9000)

    in_parts = evaluation_of(ship).answers("screening").outcome.ranking

    assert in_parts.damage[np.argsort(in_parts.elements)] == pytest.approx(
        whole.damage[np.argsort(whole.elements)], rel=1e-3
    )


def test_a_worse_region_with_no_detail_is_for_the_reviewer_whatever_is_declared(tmp_path, check):
    declared = {"declarations": {"no_worse_region_is_left_out": "Report FE-1"}}

    record = check(ModelShip(tmp_path, SHELLS, with_hot_region(), assessment=declared).write())

    (finding,) = findings(record, rule="no_worse_region_is_left_out")
    assert finding["status"] == "review"
    assert f"element {REMOTE}, at (0.390, 0.030, 0.000) m" in finding["message"]


def test_it_needs_no_hot_spots_and_names_the_elements_left_out(tmp_path, capsys):
    ship = ModelShip(tmp_path, SHELLS.without(1, 2), model={"hot_spots": None}).write()
    (ship / "model.bdf").write_text(solver_files.bulk_data(SHELLS).replace("CQUAD4         1", "CQUAD8         1"))

    assert run(["screen", str(ship), "--out", str(tmp_path / "out")]) == 0

    shown = capsys.readouterr().out
    assert "142 shell elements ranked" in shown
    assert "1 CQUAD8 of a type or section that is not supported, 1 CQUAD4 without a usable result" in shown


def test_it_replaces_its_own_files_and_no_others(tmp_path):
    out = tmp_path / "out"
    workflows.screen(ModelShip(tmp_path / "ship").write(), out=out)

    screened = workflows.screen(CASES / "irs-sfa-element-table", out=out)

    assert [path.name for path in out.iterdir()] == ["screening.csv"]
    assert len(rows_of(out)) == screened.elements
    (out / "screening.csv").write_text("my own notes")
    with pytest.raises(InputError, match="is no earlier screening"):
        workflows.screen(tmp_path / "ship", out=out)
    with pytest.raises(InputError, match="no assessment has finite element results"):
        workflows.screen(CASES / "irs-sfa", out=tmp_path / "other")
