"""Results of real solvers, against values that were computed apart from hullrule."""

import csv
import tempfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

import solver_files
from model_ships import FORMS, ModelShip, evaluation_of, load, value_of, write_csv
from support import CASES, assert_matches_expected, findings, result, statuses

FINITE_ELEMENT_CASES = ("irs-sfa-calculix", "irs-sfa-element-table", "irs-sfa-nastran")
SURFACES, COMPONENTS = ("top", "bottom"), ("normal", "parallel", "shear")


@pytest.mark.parametrize("name", FINITE_ELEMENT_CASES)
def test_lives_and_each_surfaces_damage_and_stresses(name):
    record, evaluation = assert_matches_expected(CASES / name), evaluation_of(CASES / name)
    toe, ids = evaluation.value("toe.stresses").data[0], evaluation.population.ids
    with (CASES / name / "hot_spots_expected.csv").open() as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        detail = ids["detail"].tolist().index(row["detail"])
        if row["quantity"] == "damage":
            found = result(record, f"{row['detail']} / {row['surface']}", "surface_damage")
        elif row["quantity"] == "amplitude":
            block = toe.responses(row["surface"]).blocks[ids["condition"].tolist().index(row["condition"])]
            heading = np.abs(np.degrees(block.headings) - float(row["heading [deg]"])).argmin()
            frequency = np.abs(block.frequencies - float(row["frequency [rad/s]"])).argmin()
            found = block.stress(np.array([detail]))[0, heading, frequency] / 1e6
        else:
            case = [case.name for case in toe.readouts.model.cases].index(row["load_case"])
            found = (
                toe.components(detail)[SURFACES.index(row["surface"]), COMPONENTS.index(row["quantity"]), case] / 1e6
            )
        assert found == pytest.approx(float(row["value"]), abs=float(row["absolute_tolerance"])), row
    assert set(statuses(record, "elements_are_t_by_t")) == {"review" if name == "irs-sfa-nastran" else "pass"}
    topics = {exhibit.topic for exhibit in record.exhibits}
    assert {"hot_spot_mesh", "hot_spot_extrapolation", "hot_spot_readouts"} <= topics


def test_the_example_is_compliant_with_no_doubt_answered(example):
    record = example("irs-sfa-finite-elements")

    assert record.decisions[0].notation == "SFA (25)"
    for rule in ("no_worse_region_is_left_out", "whole_model_is_screened"):
        assert statuses(record, rule) == ["pass"]
    assert {row["subject"] for row in findings(record, rule="elements_are_t_by_t", status="pass")} == {
        "BR-AFT",
        "BR-FWD",
    }


def solved_model():
    """The elements of irs-sfa-calculix that have results, with their surface tensors in steps 1 and 3."""
    lines = (CASES / "irs-sfa-calculix" / "model.inp").read_text().splitlines()
    rows, block = {}, ""
    for line in lines:
        if line.startswith("*"):
            block = line
        elif block.startswith(("*NODE,", "*ELEMENT")):
            rows.setdefault(block.rpartition("=")[2], []).append([float(item) for item in line.split(",")])
    nodes = np.array(rows.pop("NALL"))
    thicknesses = {"PLATE": 15.0, "WEB": 12.0, "FLANGE": 16.0, "STIFFENER": 12.0}
    elements = {int(row[0]): (row[1:], thicknesses[name]) for name, members in rows.items() for row in members}
    printed = [line.split() for line in (CASES / "irs-sfa-calculix" / "model.dat").read_text().splitlines()]
    points = np.array([row for row in printed if len(row) == 8 and row[0].isdigit()], dtype=float).reshape(
        3, -1, 2, 4, 8
    )
    numbers = points[0, :, 0, 0, 0].astype(int)
    lower, upper = np.moveaxis(points[::2, ..., 2:].mean(axis=3)[..., [[0, 3, 4], [3, 1, 5], [4, 5, 2]]], 2, 0)
    tensors = np.stack([(upper + lower + sign * np.sqrt(3) * (upper - lower)) / 2 for sign in (1, -1)], axis=2)
    corners = np.searchsorted(nodes[:, 0], [elements[number][0] for number in numbers])
    thickness = np.array([elements[number][1] for number in numbers])
    return solver_files.Shells(nodes[:, 0].astype(int), nodes[:, 1:], numbers, corners, thickness), tensors


def lives(folder, shells, tensors, lines, form, units):
    details = [{"id": name, "net_thickness": "15 mm", "sn_curve": "D", "exposure": "air"} for name, *_ in lines]
    model = {"units": units, "loads": [{"id": name, "file": f"{name}.csv"} for name in ("pressure", "other")]}
    ship = ModelShip(folder, shells, list(tensors), form, lines=lines, model=model, details=details)
    ship.write()
    ship.write_load("other", lambda *wave: 1j * load(*wave))
    write_csv(folder / "load_cases.csv", "load_case,load,magnitude [kPa]", [(1, "pressure", 40), (2, "other", 10)])
    return value_of(folder, "fatigue_life")


@pytest.fixture(scope="module")
def solved(tmp_path_factory):
    shells, tensors = solved_model()
    lines = [("TOE", 1398, 2069, "", ""), ("HEEL", 2415, 2679, "", "")]
    units = {"length": "mm", "stress": "MPa"}
    return shells, tensors, lines, lives(tmp_path_factory.mktemp("solved"), shells, tensors, lines, "dat", units)


@settings(max_examples=12)
@given(
    seed=st.integers(0, 2**32 - 1),
    form=st.sampled_from(list(FORMS)),
    length=st.sampled_from([("mm", 1), ("m", 1000), ("cm", 10), ("in", 25.4)]),
    stress=st.sampled_from([("MPa", 1), ("Pa", 1e-6), ("kgf/mm2", 9.80665), ("ksi", 6.894757293)]),
)
def test_turning_renumbering_and_rescaling_change_no_life(solved, seed, form, length, stress):
    shells, tensors, lines, expected = solved
    random = np.random.default_rng(seed)
    turn, count = Rotation.random(random_state=random).as_matrix(), len(shells.elements)
    # Each element starts at another corner, and half of them get the opposite normal.
    corners = np.take_along_axis(shells.corners, (np.arange(4) + random.integers(4, size=(count, 1))) % 4, axis=1)
    is_flipped = random.random(count) < 0.5
    corners[is_flipped] = corners[is_flipped, ::-1]
    changed_tensors = (
        turn @ np.where(is_flipped[:, None, None, None], tensors[:, :, ::-1], tensors) @ turn.T / stress[1]
    )
    changed = solver_files.Shells(
        random.choice(10**7, len(shells.nodes), replace=False) + 1,
        (shells.points @ turn.T + random.normal(0, 1e4, 3)) / length[1],
        random.choice(10**7, count, replace=False) + 1,
        corners,
        shells.thickness / length[1],
    )
    number = dict(zip(shells.nodes.tolist(), changed.nodes.tolist(), strict=True))
    changed_lines = [(name, number[toe], number[toward], "", "") for name, toe, toward, *_ in lines]

    with tempfile.TemporaryDirectory() as folder:
        found = lives(
            Path(folder), changed, changed_tensors, changed_lines, form, {"length": length[0], "stress": stress[0]}
        )

    assert found == pytest.approx(expected, rel=1e-4)
