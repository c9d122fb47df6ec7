"""Statements that the submitted data contradict, and honest submissions that only look like them."""

import pytest

import hullrule
from editions.open_findings import messages
from submission.test_programs_files import pdstrip_text
from support import ROOT, change, edit, outside, result

MILD = "Hs [m] / Tz [s],6.5,8.5\n1.5,40,20\n2.5,20,20\n"


def test_panels_that_cannot_cover_the_hull(ship):
    change(ship, lambda data: data["assessments"]["irs-sfa"].update(panel_count="800", panel_size="1.8 m"))
    ((rule, message),) = messages(ship).items()
    assert rule == "panels_cover_hull"
    assert "800 panels of at most 1.8 m cannot cover half the hull" in message


@pytest.mark.parametrize(
    ("condition", "rule"),
    [({"kind": "full_load"}, "ballast_is_assessed"), ({"draught": "13.3 m"}, "ballast_is_shallow")],
)
def test_a_tanker_without_ballast(ship, condition, rule):
    change(ship, lambda data: data["loading_conditions"][1].update(condition))
    assert "ballast condition" in messages(ship, "review")[rule]


@pytest.mark.parametrize(
    ("joint", "rule"),
    [("flame_cut_edge", "edge_is_not_a_weld"), ("ground_butt_weld_defect_free", "plain_weld_is_not_a_junction")],
)
def test_a_knuckle_typed_as_a_better_joint(ship, joint, rule):
    edit(ship / "details.csv", "15,315,hot_spot,,", f"15,315,hot_spot,{joint},")
    edit(ship / "details.csv", "Side longitudinal below the load waterline", "Upper hopper knuckle")
    assert messages(ship)[rule].endswith("Only a reviewer can settle this.")


def with_own_table(ship, table):
    (ship / "own.csv").write_text(table, encoding="utf-8")
    change(ship, lambda data: data.update(environment={"service": "unrestricted", "scatter": "own.csv"}))
    edit(ship / "submission.yaml", "declarations:\n", "declarations:\n      scatter_is_standard: Letter 12\n")
    return messages(ship)


def test_a_mild_sea_for_unrestricted_service_fails(ship):
    assert with_own_table(ship, MILD)["north_atlantic_where_required"].startswith("fail")


def test_a_copy_of_the_standard_table_has_all_of_its_height_and_goes_to_review(ship):
    table = (ROOT / "rulebook/common/scatter/iacs-rec34-rev1.csv").read_text(encoding="utf-8")
    ((rule, message),) = with_own_table(ship, table).items()
    assert rule == "other_north_atlantic_table"
    assert message.startswith("review: The table is not Table A.1.1, and its seas have 100")


def test_the_revised_north_atlantic_table_goes_to_review(ship):
    table = outside("realdata", "scatter_rec34_rev2_long.csv").read_text(encoding="utf-8")
    blocking = with_own_table(ship, table.replace("hs,tm01", "Hs [m],T0m1 [s]", 1))
    assert "other_north_atlantic_table" in blocking
    assert not any(message.startswith("fail") for message in blocking.values())


def test_a_range_that_misses_one_rare_peak_goes_to_review(ship):
    for name in ("vertical_moment", "horizontal_moment", "side_pressure"):
        header, *rows = (ship / f"{name}.csv").read_text(encoding="utf-8").splitlines()
        kept = [row for row in rows if float(row.split(",")[2]) >= 0.25]
        (ship / f"{name}.csv").write_text("\n".join([header, *kept]), encoding="utf-8")
    blocking = messages(ship)
    assert "frequencies_take_in_peaks" in blocking
    assert all(message.startswith("review") for message in blocking.values())


def test_a_wrong_imo_number_and_a_usual_location_left_out_are_advisories(ship):
    change(ship, lambda data: data["ship"].update(imo_number="9074728", type="bulk_carrier"))
    advisories = messages(ship, "advisory")
    assert "9074728" in advisories["imo_number_is_valid"]
    assert "this type of ship: hatch corner." in advisories["usual_locations_are_assessed"]


def test_one_slope_is_an_alternative_for_an_unprotected_joint(case):
    """A curve of class 'other' with the constants of E and no knee is the same calculation."""
    one_slope = result(hullrule.check(case), "HS3", "damage", variant="I5")
    header, *rows = (case / "details.csv").read_text(encoding="utf-8").splitlines()
    rows = [row.replace(",E,", ",other,") + (",3,1.04e12,0" if row.startswith("HS3") else ",,,") for row in rows]
    (case / "details.csv").write_text(
        "\n".join([header + ",sn_slope,sn_constant,sn_knee [MPa]", *rows]), encoding="utf-8"
    )
    assert one_slope == pytest.approx(result(hullrule.check(case), "HS3", "damage"))


def test_strip_theory_declared_as_a_panel_method(ship):
    (ship / "strip.out").write_text(pdstrip_text(), encoding="utf-8")
    (ship / "strip.csv").write_text("detail,moment [MPa/kNm]\nDL12,1\n", encoding="utf-8")

    def use_strip_loads(data):
        load = {"id": "moment", "file": "strip.out", "component": "my", "x": "20 m", "symmetry": "even"}
        data["assessments"]["irs-sfa"]["speed"] = "4 m/s"
        responses = data["assessments"]["irs-sfa"]["transfer_functions"]
        responses.update(loads=[load | {"condition": name} for name in ("full", "ballast")], stress_factors="strip.csv")

    change(ship, use_strip_loads)
    assert "from PDSTRIP, which uses strip theory" in messages(ship, "review")["loads_are_three_dimensional"]
