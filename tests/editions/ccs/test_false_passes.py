"""What must never earn the notation, or lengthen a life. Each test changes one small, compliant submission."""

import pytest

from editions.ccs.shipped import check, open_findings
from hullrule.starter.examples import copy_example
from support import ROOT, change, edit, findings, refusal, result, results, statuses

COLUMNS = "detail,type,a [mm],c [mm],ligament [mm],position [mm],plane,plate_width [mm],weld_length [mm],bending_ratio,"
FLAW = "surface,1,5,,0,"


@pytest.fixture
def folder(tmp_path):
    def alter(data):
        data["assessments"]["ccs-ffm"] |= {"inspection_guidance": "no", "critical_locations": ["DECK"]}

    copy_example("ccs-ffm-in-service", tmp_path)
    change(tmp_path, alter)
    for name in ("details.csv", "load_cases.csv"):
        header, *lines = (tmp_path / name).read_text(encoding="utf-8").splitlines(keepends=True)
        (tmp_path / name).write_text(
            "".join([header, *(one for one in lines if one.startswith("DECK"))]), encoding="utf-8"
        )
    with_cracks(tmp_path, FLAW)
    return tmp_path


def with_cracks(folder, *cracks):
    """Each is type, a, c, ligament, position and plane, unless it gives all of the columns."""
    rows = [f"DECK,{one},900,28,0.1,120" if one.count(",") == 5 else f"DECK,{one}" for one in cracks]
    (folder / "cracks.csv").write_text("\n".join([f"{COLUMNS}toughness [MPa*m^0.5]", *rows]), encoding="utf-8")
    return folder


def with_keys(folder, **keys):
    change(folder, lambda data: data["assessments"]["ccs-ffm"].update(keys))
    return folder


def test_the_unchanged_submission_is_compliant(folder):
    assert check(folder).decisions[0].notation == "FFM (NA,20)"


@pytest.mark.parametrize(
    ("cracks", "expected"),
    [
        (["surface,,,,,"], {"service_sizes_are_measured": "fail"}),
        (["surface,0.4,5,,,"], {"crack_is_not_below_default": "review"}),
        (["edge,1,,,,"], {"crack_suits_site": "review"}),
        (["surface,6,5,,,"], {"initial_crack_has_a_solution": "review"}),
        (["surface,1,5,,,,900,28,-0.2,120"], {"bending_opens_the_crack": "review"}),
        (["surface,1,5,3,,"], {"all_sizes_are_used": "review"}),
        ([FLAW, "surface,1,5,,,"], {"flaw_has_its_position": "missing"}),
        ([FLAW, "surface,1,5,,0,B"], {"flaw_has_its_plane": "missing"}),
        ([FLAW, "surface,1,5,,10.6,"], {"flaws_stay_apart": "review"}),
        ([FLAW, "edge,0.1,,,400,"], {"neighbours_are_covered": "review"}),
        ([FLAW, "surface,1,5,,11000,"], {"positions_fit_the_plate": "review"}),
        (
            [FLAW + "A", "through,0.02,,,,B"],
            {"crack_is_large_enough_to_find": "review", "crack_is_not_through": "review"},
        ),
        ([FLAW + "A", "embedded,0.002,0.008,12,,B"], {"crack_is_large_enough_to_find": "review"}),
        (["surface,1,5,,,,900,6,0.1,120"], {"weld_length_is_credible": "review"}),
        (
            ["surface,1,5,,,,900,28,-1.5,120"],
            {"bending_opens_the_crack": "review", "tension_opens_the_crack": "review"},
        ),
        (["surface,1,5,,,A", "surface,1,5,,,B"], {}),
    ],
)
def test_screens_on_the_cracks(folder, cracks, expected):
    assert open_findings(with_cracks(folder, *cracks)) == expected


@pytest.mark.parametrize(
    "other", ["surface,1,5,,500,,900,28,0.1,", "surface,1,5,,500,,900,,0.1,120", "embedded,1,5,,0,", "through,,,,,"]
)
def test_a_crack_that_lacks_an_input_leaves_its_detail_without_a_life(folder, other):
    record = check(with_cracks(folder, FLAW, other))
    assert statuses(record, "life_reaches_design_life") == ["missing"]
    assert results(record, subject="DECK", quantity="fatigue_life") == []
    assert "error" not in open_findings(folder).values()


def test_a_flaw_has_no_life_while_a_neighbour_that_it_may_join_is_unsized(folder):
    assert results(check(with_cracks(folder, FLAW, "embedded,1,5,,0,")), quantity="fatigue_life") == []


def test_a_crack_that_fails_is_not_hidden_by_one_that_has_no_solution(folder):
    with_cracks(folder, "surface,15,60,,,A", "surface,6,5,,,B")
    assert open_findings(folder) == {"crack_reaches_design_life": "fail", "initial_crack_has_a_solution": "review"}


def test_no_cracks_and_no_load_cases_are_missing(folder):
    for key in ("cracks", "load_cases"):
        original = (folder / "submission.yaml").read_bytes()
        change(folder, lambda data, key=key: data["assessments"]["ccs-ffm"].pop(key))
        (finding,) = findings(check(folder), rule="life_reaches_design_life")
        assert (finding["status"], key in finding["message"]) == ("missing", True)
        (folder / "submission.yaml").write_bytes(original)


def test_a_condition_with_no_load_cases_or_a_stress_left_blank_is_missing(folder):
    edit(folder / "load_cases.csv", "DECK,ballast,HSM,116,2", "DECK,ballast,HSM,,2")
    assert statuses(check(folder), "life_reaches_design_life") == ["missing"]
    edit(folder / "load_cases.csv", "DECK,ballast,HSM,,2\nDECK,ballast,FSM,111,7\n", "")
    assert statuses(check(folder), "life_reaches_design_life") == ["missing"]


def test_a_crack_that_starts_outside_the_diagram_has_no_life(folder):
    record = check(with_cracks(folder, "surface,10,40,,,,900,28,0.1,20"))
    assert result(record, "DECK", "fatigue_life") == 0
    assert open_findings(folder) == {"life_reaches_design_life": "fail"}


def test_a_ligament_given_to_the_far_face_gives_the_same_life(folder):
    record = check(with_cracks(folder, "embedded,2,8,4,,A", "embedded,2,8,18,,B"))
    assert result(record, "DECK/1", "fatigue_life") == pytest.approx(result(record, "DECK/2", "fatigue_life"))


@pytest.mark.parametrize("crack", ["through,5,,", "edge,2,,", "embedded,2,8,10"])
def test_negative_bending_relieves_no_crack_but_one_on_the_surface(folder, crack):
    record = check(with_cracks(folder, f"{crack},,A,900,,1,120", f"{crack},,B,900,,-1,120"))
    assert result(record, "DECK/2", "fatigue_life") == result(record, "DECK/1", "fatigue_life") < 1000


def test_stresses_in_too_small_a_unit_go_to_review(folder):
    edit(folder / "load_cases.csv", "[MPa],stress_2 [MPa]", "[kPa],stress_2 [kPa]")
    doubts = ("range_is_credible", "girder_stress_reaches_prediction", "stress_reaches_prediction")
    assert open_findings(folder) == dict.fromkeys(doubts, "review")


def test_leaving_out_the_condition_in_tension_goes_to_review(folder):
    edit(folder / "load_cases.csv", "DECK,ballast,HSM,116,2\nDECK,ballast,FSM,111,7\n", "")
    change(folder, lambda data: data["loading_conditions"].pop())
    assert open_findings(folder) == {"conditions_fill_the_life": "review", "ballast_is_assessed": "review"}


def test_loads_for_another_sea_do_not_earn_na(folder):
    change(folder, lambda data: data["environment"].update(area_code="WW"))
    assert "in place of WW" in refusal(folder / "submission.yaml")


def test_other_constants_are_used_as_given_and_go_to_review(folder):
    before = result(check(folder), "DECK", "fatigue_life")
    record = check(with_keys(folder, growth_constant="0.825e-11"))
    assert result(record, "DECK", "fatigue_life") == pytest.approx(2 * before)
    assert open_findings(folder) == {"constants_are_recommended": "review"}


def test_ranges_at_a_more_frequent_level_are_scaled_up(folder):
    with_cracks(folder, "through,2,,,,")
    before = result(check(folder), "DECK", "largest_range")
    after = result(check(with_keys(folder, exceedance="1e-4")), "DECK", "largest_range")
    assert after == pytest.approx(before * 2 ** (1 / 0.91))


@pytest.mark.parametrize(
    ("keys", "rule"),
    [
        ({"total_cycles": "1e7"}, "cycles_are_credible"),
        ({"weibull_shape": "0.7"}, "shape_is_credible"),
        ({"exceedance": "1e-12"}, "exceedance_is_credible"),
    ],
)
def test_a_thin_spectrum_goes_to_review(folder, keys, rule):
    assert open_findings(with_keys(folder, **keys)) == {rule: "review"}


@pytest.mark.parametrize(
    ("crack", "words"),
    [
        ("surface,26,40,,,", "does not fit in a plate of 26 mm"),
        ("embedded,4,10,18,,", "does not lie inside"),
        ("through,450,,,,", "does not fit in a plate 900 mm wide"),
    ],
)
def test_impossible_geometry_is_refused_at_its_line(folder, crack, words):
    message = refusal(with_cracks(folder, FLAW, crack) / "submission.yaml")
    assert "cracks.csv, line 3" in message
    assert words in message


def test_tensile_strength_below_yield_is_refused(folder):
    edit(folder / "details.csv", "355,490", "490,355")
    assert "details.csv, line 2: tensile_strength" in refusal(folder / "submission.yaml")


def with_own_scatter(folder, **keys):
    (folder / "sea.csv").write_bytes((ROOT / "rulebook" / "common" / "scatter" / "iacs-rec34-rev1.csv").read_bytes())
    change(folder, lambda data: data.update(environment={"scatter": {"file": "sea.csv", "period": "tz"}, **keys}))
    change(folder, lambda data: data["assessments"]["ccs-ffm"]["declarations"].update(scatter_is_standard="Letter L-7"))
    return folder


def test_an_own_scatter_diagram_needs_a_code_of_its_own(folder):
    assert open_findings(with_own_scatter(folder)) == {"sea_area_is_stated": "missing"}
    assert check(with_own_scatter(folder, area_code="np")).decisions[0].notation == "FFM (NP,20)"


@pytest.mark.parametrize("code", ["NA", "n.a.", "ＮＡ", "北"])
def test_an_own_scatter_diagram_is_never_na(folder, code):
    assert "environment.area_code" in refusal(with_own_scatter(folder, area_code=code) / "submission.yaml")


@pytest.mark.parametrize(("plane", "merged"), [("FR52", True), ("fr. 52", True), ("Fr 53", False), ("Fr 5.2", False)])
def test_a_plane_is_the_same_however_its_name_is_spaced(folder, plane, merged):
    record = check(with_cracks(folder, "surface,3,5,,0,Fr 52", f"surface,3,5,,11,{plane}"))
    assert any("assessed as one" in one.text for one in record.assessments[0].notes) == merged
