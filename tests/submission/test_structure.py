import numpy as np
import pytest

from box_ship import write_box
from hullrule import InputError, workflows
from hullrule.assess import open_rulebook
from hullrule.problems import Fault
from hullrule.starter.workbook.converting import as_workbook
from hullrule.submission.reading import read_submission
from hullrule.submission.structure.profiles import parse_profile
from support import change, edit


@pytest.fixture(scope="module")
def rulebook(tmp_path_factory):
    return open_rulebook(write_box(tmp_path_factory.mktemp("box"))[1])


@pytest.fixture
def ship(tmp_path):
    return write_box(tmp_path)[0]


def read(ship, rulebook):
    return read_submission(ship, rulebook).assessments[0]


def faults(ship, rulebook):
    with pytest.raises(InputError) as caught:
        read(ship, rulebook)
    return [str(problem) for problem in caught.value.problems]


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("400x12+150x20", ("tee", 420, 12, 150, 20)),
        ("T 400 × 12 + 150 × 20", ("tee", 420, 12, 150, 20)),
        ("400*11,5+150*20 (T)", ("tee", 420, 11.5, 150, 20)),
        ("L400x12+100x18", ("angle", 418, 12, 100, 18)),
        ("L 250x90x10/15", ("angle", 250, 10, 90, 15)),
        ("L 250x90x10x15", ("angle", 250, 10, 90, 15)),
        ("L 150x90x9", ("angle", 150, 9, 90, 9)),
        ("HP 300x11", ("bulb", 300, 11, None, None)),
        ("hp300X11.5", ("bulb", 300, 11.5, None, None)),
        ("250x20 FB", ("flat_bar", 250, 20, None, None)),
        ("Flat bar", ("flat_bar", None, None, None, None)),
    ],
)
def test_a_profile_is_read_as_designers_write_it(text, sizes):
    assert parse_profile(text) == sizes


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("300x11", "flat bar or a bulb"),
        ("T 400x150x12x20", "which figure is which"),
        ("400x150x12/20", "which figure is which"),
        ("12x400+20x150", "not less than"),
        ("L 400x12x100x18", "not less than"),
        ("FB 250x0", "is zero"),
        ("HP 300x11+100x20", "not a profile"),
        ("FB 300x11 HP", "not a profile"),
        ("FB 400x12 150x20", "not a profile"),
        ("FB 1,200x20", "not a profile"),
        ("T 400x12", "not a profile"),
        ("channel", "not a profile"),
    ],
)
def test_an_ambiguous_profile_is_refused(text, cause):
    with pytest.raises(Fault, match=cause):
        parse_profile(text)


def test_runs_and_plate_rows_are_written_out(ship, rulebook):
    assessment = read(ship, rulebook)
    ids, inputs = assessment.population.ids, assessment.inputs
    assert ids["stiffener"].tolist() == [f"MID/{name}" for name in ("BL1", "BL2", "BL3", "SL1", "DL1", "CL1")]
    assert inputs["stiffener.y"].column.data.tolist() == [1, 2, 3, 10, 5, 0]
    assert inputs["stiffener.height"].column.data == pytest.approx([0.42, 0.42, 0.42, 0.3, 0.25, 0.25])
    assert inputs["stiffener.height"].lines.tolist() == [2, 2, 2, 3, 4, 5]
    assert ids["detail"].tolist() == ["F1-BL1", "F1-BL2", "F1-BL3", "SIDE", "DECK"]
    assert inputs["stiffener"].column.data.tolist() == ids["stiffener"][:5].tolist()
    assert inputs["life"].lines.tolist() == [2, 2, 2, 3, 4]
    assert any("'400x12+150x20' is read as tee with height 420 mm" in note for note in assessment.notes)


def test_a_run_goes_towards_end_2_and_keeps_leading_zeros(ship, rulebook):
    edit(ship / "stiffeners.csv", "DL1,D,5,10,left,flat_bar,250,20,4,5000,", "DL09,D,5,10,left,flat_bar,250,20,4,800,2")
    edit(ship / "details.csv", "DL1", "DL10")
    assessment = read(ship, rulebook)
    assert assessment.population.ids["stiffener"][4:6].tolist() == ["MID/DL09", "MID/DL10"]
    assert assessment.inputs["stiffener.y"].column.data[4:6] == pytest.approx([5, 4.2])


@pytest.mark.parametrize(
    ("file", "old", "new", "place", "cause"),
    [
        ("plates", "deck,10,10,0", "deck,10,10.002,0", "plates.csv, line 5: y1", "CO is open at (10, 10.002)"),
        ("plates", "MID,S1,side_shell,10,0,10,2,10,4,WB,sea,\n", "", "plates.csv, line 2: y2", "WB is open at (10, 0)"),
        (
            "plates",
            "MID,G,",
            "MID,X,other,6,0,2,0,10,4,WB,sea,\nMID,G,",
            "plates.csv, line 8",
            "lies on plate B (line 2) for 4.000",
        ),
        (
            "plates",
            "MID,G,",
            "MID,X,other,4,2,4,0,10,4,WB,WB,\nMID,G,",
            "plates.csv, line 9",
            "lies on plate X (line 8)",
        ),
        ("plates", "MID,G,", "MID,B,", "plates.csv, line 8: id", "that of B (line 2)"),
        ("plates", "10,2,10,4,CO,WB", "10,2,10,4,WB,CO", "plates.csv, line 6", "look exchanged"),
        ("plates", "10,10,10,4,CO,sea", "10,10,10,4,CO,air", "plates.csv, line 4", "does not have the sea"),
        ("plates", "4,0,4,2,", "4,0,4,3,", "plates.csv, line 8", "passes through plate IB"),
        ("plates", "4,0,4,2,", "4,0,4,0,", "plates.csv, line 8", "same place"),
        ("plates", "4,0,4,2,", "14,0,14,2,", "plates.csv, line 8", "enclose no space"),
        ("plates", "4,0,4,2,", "9,1,11,3,", "plates.csv, line 8", "names WB"),
        ("plates", "10,4,WB,WB", "10,4,CO,CO", "plates.csv, line 8", "enclose WB"),
        ("plates", "10,4,CO,CO", "10,4,CO,WB", "plates.csv, line 7", "two different spaces"),
        ("plates", "0,2,0,10,", "0.002,2,0.002,10,", "plates.csv, line 7", "mirror image"),
        ("plates", "4,2,10,4,", "4,2,,4,", "plates.csv, line 8: thickness", "no thickness"),
        ("plates", "4,2,10,4,", "4,2,4,4,", "plates.csv, line 8", "not less than the thickness"),
        ("plates", "WB,WB", "WB,WC", "plates.csv, line 8: right_space", "not the id of a space"),
        ("plates", "4,0,4,2,", "-4,0,-4,2,", "plates.csv, line 8: y1", "at least 0 m"),
        ("stiffeners", "10,6,left", "10.006,6,left", "stiffeners.csv, line 3", "6 mm off plate S2"),
        ("stiffeners", "10,6,left", "10,1,left", "stiffeners.csv, line 3", "1,000 mm off plate S2"),
        ("stiffeners", "10,6,left", "10,6,right", "stiffeners.csv, line 3: side", "stands in the sea"),
        ("stiffeners", "SL1,S2", "SL1,S3", "stiffeners.csv, line 3: plate", "not the id of a plate of MID"),
        ("stiffeners", "1000,3", "1000,11", "stiffeners.csv, line 2", "BL11 at (11, 0) is 1,000 mm off"),
        ("stiffeners", "1000,3", ",3", "stiffeners.csv, line 2: spacing", "needs its spacing"),
        ("stiffeners", "BL1", "BL", "stiffeners.csv, line 2: id", "no number"),
        ("stiffeners", "SL1", "BL3", "stiffeners.csv, line 3: id", "that of BL3 (line 2)"),
        ("stiffeners", "SL1,S2,10,6", "SL1,B,2.004,0", "stiffeners.csv, line 3", "same place as BL2"),
        ("stiffeners", "CB,0,6", "CB,0.003,6", "stiffeners.csv, line 5: y", "count twice"),
        ("stiffeners", "300x11,,", "300x11,320,", "stiffeners.csv, line 3: height", "gives 300 mm"),
        ("stiffeners", "HP 300x11", "HP 12x3", "stiffeners.csv, line 3: profile", "at least 30 mm"),
        ("stiffeners", "flat_bar", "tee", "stiffeners.csv, line 4", "has no flange_width"),
        ("stiffeners", "250,20,4", "250,4,4", "stiffeners.csv, line 4", "not less than the thickness"),
        ("sections", "MID,60", "MID,90", "sections.csv, line 2: x", "only from 40 to 80 m"),
        ("sections", "MID,60", "MID,60\nAFT,20", "sections.csv, line 3", "has no plates"),
        ("spaces", "ballast,40,80", "ballast,80,40", "spaces.csv, line 2", "not forward"),
        ("spaces", "cargo_oil", "bulk_hold", "spaces.csv, line 3", "no hatch_coaming and no hatch_cover"),
        ("details", "MID,,B", "MID,,G", "details.csv, line 2: plate", "has no stiffeners"),
        ("details", "SL1,,", "SL1,B,", "details.csv, line 3: plate", "is not on the plate"),
        ("details", "SIDE", "F1-BL2", "details.csv, line 3: id", "line 2 has the same id"),
        ("details", "SL1", "SL7", "details.csv, line 3: stiffener", "not the id of a stiffener of MID"),
    ],
)
def test_faulty_geometry_is_refused_by_its_row(ship, rulebook, file, old, new, place, cause):
    edit(ship / f"{file}.csv", old, new)
    listed = faults(ship, rulebook)
    assert any(fault.startswith(place) and cause in fault for fault in listed), listed


def test_plates_that_meet_within_a_millimetre_close_a_space(ship, rulebook):
    edit(ship / "plates.csv", "deck,10,10,0", "deck,10,10.001,0")
    outline = read(ship, rulebook).inputs["structure"].column.data[0].sections["MID"].outline("CO")
    assert np.array_equal(outline[0, 2:], outline[1, :2])


def test_an_assessment_may_have_its_own_structure(ship, rulebook):
    (ship / "thick.csv").write_text((ship / "plates.csv").read_text().replace(",10,4,WB,sea", ",30,4,WB,sea"))
    change(
        ship,
        lambda data: data["assessments"].update(
            own={"rule": "box", "structure": data["structure"] | {"plates": "thick.csv"}}
        ),
    )
    shared, own = read_submission(ship, rulebook).assessments
    assert [one.inputs["plate.thickness"].column.data[0] for one in (shared, own)] == pytest.approx([0.01, 0.03])


def test_a_table_in_the_wrong_place_is_told_where_it_belongs(ship, rulebook):
    change(ship, lambda data: data.update(spaces=data["structure"].pop("spaces")))
    assert any("It belongs under 'structure'" in fault for fault in faults(ship, rulebook))


def test_a_workbook_gives_the_same_structure(ship, rulebook, tmp_path):
    edit(ship / "submission.yaml", "  box:\n", "  box: {rule: box}\n")
    (tmp_path / "book").mkdir()
    (tmp_path / "book" / "submission.xlsx").write_bytes(
        as_workbook(ship / "submission.yaml", rulebook)["submission.xlsx"]
    )
    from_tables, from_book = read(ship, rulebook), read(tmp_path / "book", rulebook)
    for name in ("stiffener.y", "stiffener.height", "plate.left_space", "stiffener"):
        assert from_book.inputs[name].column.data.tolist() == from_tables.inputs[name].column.data.tolist()
    assert from_book.inputs["stiffener.height"].where(1).cell == "stiffeners!H2"


def test_without_a_structure_the_rules_find_it_missing(tmp_path):
    rule = "- {id: low, clause: '1', title: Low, per: detail, require: stiffener.z at stiffener < 20 m}"
    ship, rulebook = write_box(tmp_path, rule)
    change(ship, lambda data: data.pop("structure"))
    (lacking,) = workflows.validate(ship, rulebook=rulebook).assessments
    assert any("under 'structure'" in sentence for sentence in lacking.inputs)
