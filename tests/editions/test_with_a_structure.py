"""The editions that can do without a structure, when a submission has one."""

import csv
import shutil

import pytest

import hullrule
from hullrule.starter.examples import copy_example
from support import CASES, change, findings, result, statuses

# A box 44 m wide and 21 m high, of 40 mm plates that lose 2 mm. Its stiffeners are too small to count.
PLATES = """\
section,id,member,y1 [m],z1 [m],y2 [m],z2 [m],thickness [mm],corrosion_addition [mm],left_space,right_space
MID,B,bottom_shell,0,0,22,0,40,4,air,sea
MID,S,side_shell,22,0,22,21,40,4,air,sea
MID,D,deck,22,21,0,21,40,4,air,air
"""
STIFFENERS = """\
section,id,plate,y [m],z [m],side,profile,corrosion_addition [mm]
MID,DL,D,9.9,21,left,FB 100x5,4
MID,BL,B,4.9,0,left,FB 100x5,4
"""


def beam_factors(thickness, y, z):
    """In MPa per MNm, for hogging and for a moment that stretches the port side."""
    vertical = thickness * (2 * 44 * 10.5**2 + 2 * 21**3 / 12)
    horizontal = thickness * (2 * 21 * 22**2 + 2 * 44**3 / 12)
    return (z - 10.5) / vertical, y / horizontal


DECK, BOTTOM = beam_factors(0.038, 9.9, 20.881), beam_factors(0.038, 4.9, 0.119)


def add_structure(folder, stiffeners, **columns):
    """`stiffeners` and each of `columns` give a cell by the detail's id."""
    (folder / "plates.csv").write_text(PLATES)
    (folder / "stiffeners.csv").write_text(STIFFENERS)
    structure = {"sections": [{"id": "MID", "x": "120 m"}], "plates": "plates.csv", "stiffeners": "stiffeners.csv"}
    change(folder, lambda data: data.update(structure=structure))
    rows = list(csv.DictReader((folder / "details.csv").read_text().splitlines()))
    added = {"section": dict.fromkeys(stiffeners, "MID"), "stiffener": stiffeners, **columns}
    rows = [row | {name: cells.get(row["id"], "") for name, cells in added.items()} for row in rows]
    with (folder / "details.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    folder = copy_example("irs-sfa", tmp_path_factory.mktemp("irs")).parent
    lines = (folder / "details.csv").read_text().splitlines()
    (folder / "details.csv").write_text("\n".join(line for line in lines if line.startswith(("id", "DL12", "BL6"))))
    return folder


@pytest.fixture
def ship(example, tmp_path):
    return shutil.copytree(example, tmp_path / "ship")


def checked(ship, deck, bottom=BOTTOM, **keys):
    header = "detail,vertical_moment [MPa/(MN*m)],horizontal_moment [MPa/(MN*m)],side_pressure [MPa/kPa]"
    (ship / "stress_factors.csv").write_text(f"{header}\nDL12,{deck[0]},{deck[1]},0\nBL6,{bottom[0]},{bottom[1]},0.5\n")
    change(ship, lambda data: data["assessments"]["irs-sfa"].update(keys))
    return hullrule.check(ship)


def lives(record):
    return [result(record, detail, "fatigue_life") for detail in ("DL12", "BL6")]


def test_factors_that_are_left_out_follow_from_the_section_with_the_stated_signs(ship):
    turned = [(-vertical, horizontal) for vertical, horizontal in (DECK, BOTTOM)]
    typed, typed_as_sagging = checked(ship, DECK), checked(ship, *turned)
    assert not findings(typed, rule="vertical_factor_fits_the_section")
    add_structure(ship, {"DL12": "DL", "BL6": "BL"})
    assumed = checked(ship, ("", ""), ("", ""))
    assert lives(assumed) == pytest.approx(lives(typed), rel=0.005)
    assert statuses(assumed, "vertical_factor_follows_from_the_section") == ["review", "review"]
    stated = checked(ship, ("", ""), ("", ""), positive_vertical_moment="sagging")
    assert lives(stated) == pytest.approx(lives(typed_as_sagging), rel=0.005)
    assert lives(stated)[1] != pytest.approx(lives(typed)[1], rel=0.02)
    assert statuses(stated, "vertical_factor_follows_from_the_section") == ["pass", "pass"]


def test_the_columns_of_the_moments_may_be_left_out_but_not_that_of_a_pressure(ship):
    add_structure(ship, {"DL12": "DL", "BL6": "BL"})
    (ship / "stress_factors.csv").write_text("detail,side_pressure [MPa/kPa]\nDL12,0\n")
    record = hullrule.check(ship)
    assert result(record, "DL12", "section_vertical_factor") == pytest.approx(DECK[0], rel=1e-3)
    assert statuses(record, "life_reaches_design_life", subject="BL6") == ["missing"]
    assert statuses(record, "life_reaches_design_life", subject="DL12") != ["missing"]


@pytest.mark.parametrize(("share", "status"), [(0.75, "review"), (1.25, "review"), (-1, "review")])
def test_a_typed_factor_is_compared_with_the_section(ship, share, status):
    add_structure(ship, {"DL12": "DL", "BL6": "BL"})
    record = checked(
        ship,
        (share * DECK[0], share * DECK[1]),
        positive_vertical_moment="hogging",
        positive_horizontal_moment="stretches_port",
    )
    for way in ("vertical", "horizontal"):
        assert statuses(record, f"{way}_factor_fits_the_section") == [status, "pass"]


def test_a_hot_spot_stress_follows_from_the_section_only_with_its_concentration(ship):
    (ship / "details.csv").write_text((ship / "details.csv").read_text().replace("nominal", "hot_spot"))
    add_structure(ship, {"DL12": "DL", "BL6": "BL"}, girder_concentration={"BL6": "1.3"})
    record = checked(ship, ("", ""), ("", ""), positive_vertical_moment="hogging")
    assert statuses(record, "life_reaches_design_life", subject="DL12") == ["missing"]
    assert "girder_concentration" in findings(record, rule="vertical_factor_follows_from_the_section")[0]["message"]
    assert result(record, "BL6", "section_vertical_factor") == pytest.approx(1.3 * BOTTOM[0], rel=1e-3)


def test_the_second_opinion_takes_the_section(ship):
    add_structure(ship, {})
    inertia = checked(ship, DECK).assessments[0].quantities["girder_inertia"].values.at(0)
    assert inertia == pytest.approx(0.038 * (2 * 44 * 10.5**2 + 2 * 21**3 / 12), rel=1e-3)


def test_the_kr_guidance_takes_the_scantlings_as_built(tmp_path):
    ship = copy_example("kr-spr1", tmp_path / "ship").parent
    add_structure(ship, {"HC1": "DL"}, girder_concentration={"HC1": "2"})
    factor = result(hullrule.check(ship), "HC1", "section_vertical_factor")
    assert factor == pytest.approx(2 * beam_factors(0.04, 9.9, 20.88)[0], rel=1e-3)


def test_irs_computes_that_the_simplified_analysis_is_done_from_a_csr_assessment(ship):
    assert statuses(checked(ship, DECK), "simplified_analysis_done") == ["declared"]
    shutil.copytree(CASES / "csr-tanker", ship / "csr")
    tables = {name: f"csr/{name}.csv" for name in ("sections", "plates", "stiffeners", "spaces")}
    change(ship, lambda data: data["assessments"].update(csr={"structure": tables, "details": "csr/details.csv"}))
    record = hullrule.check(ship)
    assert not findings(record, rule="simplified_analysis_done")
    (finding,) = findings(record, rule="simplified_analysis_is_computed")
    assert finding["status"] == "review"
    assert " 0 lives are long enough" in finding["message"]
