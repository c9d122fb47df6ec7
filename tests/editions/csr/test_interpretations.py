"""Each Knowledge Centre entry bears on a ship where its situation arises, and only there."""

import pytest
import yaml

import hullrule
from hullrule.assess import open_rulebook
from support import findings, result

NUMBERS = [85, 138, 139, 140, 141, 153, 155, 156, 158, 175, 281, 310, 396, 412, 509, 531, 575, 605, 642, 643, 814, 828]
NUMBERS += [934, 981, 989, 996, 1021, 1038, 1097]
ENTRIES = {*(f"KC {number}" for number in NUMBERS), "CI-T 2"}

PLATE = {"net_thickness": "16 mm", "yield_strength": "315 MPa"}
PLAIN = PLATE | {"member": "side_shell", "zone": "M", "y": "20 m", "z": "6 m", "support": "frame"}
PLAIN |= {"sn_curve": "F", "profile": "tee", "attachment_length": "200 mm"}
UNSTIFFENED = {"sn_curve": None, "connection_type": 32, "point": "A", "collar": "none", "slot": "conventional"}
COMPARED = {"comparison_stress": "210 MPa", "benchmark_stress": "200 MPa"}
LONGITUDINALS = {
    "plain": {},
    "lower": {"sn_curve": "F2"},
    "short": {"sn_curve": "F2", "attachment_length": "150 mm"},
    "soft_toe": {"sn_curve": "F2", "web_stiffener_depth": "150 mm"},
    "bulb": {"profile": "bulb", "attachment_length": "150 mm", "edge_clearance": "6 mm"},
    "bilge": {"member": "bilge", "z": "1 m", "bilge_bracket_support": "yes"},
    "wet_slot": UNSTIFFENED,
    "bulkhead_slot": UNSTIFFENED | {"member": "centreline_bulkhead"},
    "no_collar": UNSTIFFENED | {"slot": "case_4"},
    "collar": UNSTIFFENED | {"slot": "case_4", "collar": "on_web"},
    "tight_collar": UNSTIFFENED | {"collar": "on_flange", "z": "20 m"},
    "near_deck": {"z": "20 m"},
    "own_slot": UNSTIFFENED | {"slot": "other"} | COMPARED,
    "open_stool": UNSTIFFENED | {"member": "lower_stool", "stool_open": "yes"},
    "closed_stool": UNSTIFFENED | {"member": "lower_stool", "stool_open": "no"},
    "fe_kd": {"kd_source": "finite_element"},
    "centre_tank": {"support": "wing_wash_bulkhead"},
    "inner_hull": {"member": "inner_hull", "z": "19 m"},
    "ground_side": {"ground": "yes"},
}
KNUCKLE = PLATE | {"member": "hopper_knuckle", "net_thickness": "24 mm", "thickness": "26 mm", "ground": "yes"}
OTHERS = {
    "good_knuckle": KNUCKLE | {"misalignment": "5 mm", "grinding_extent": "250 mm"},
    "poor_knuckle": KNUCKLE | {"misalignment": "6 mm", "grinding_extent": "200 mm"},
    "standard_bend": {"member": "bent_hopper_knuckle", "knuckle_standard": "C"},
    "own_bend": {"member": "bent_hopper_knuckle", "knuckle_standard": "other"} | COMPARED,
    "upper": {"member": "upper_hopper_knuckle"},
    "girder": {"member": "double_bottom_girder"},
}
CARGO = {"density": "1.64 t/m^3", "approved_density": "1.025 t/m^3", "tank_height": "20 m"}
PANEL = {"breadth_1": "600 mm", "breadth_2": "200 mm", "net_thickness_1": "14 mm", "net_thickness_2": "18 mm"}
PANEL |= {"yield_strength_1": "315 MPa", "yield_strength_2": "235 MPa"}
RANGES = dict.fromkeys(["vertical_range", "horizontal_range", "external_range", "internal_range"], "50 MPa")


def checked(folder, longitudinals, others, **inputs):
    details = {name: PLAIN | own for name, own in longitudinals.items()} | others
    stresses = [
        {"detail": name, "condition": condition, "kd": 1} | RANGES
        for name in longitudinals
        for condition in ("full", "ballast")
    ]
    ship = {
        "name": "Synthetic",
        "type": "oil_tanker",
        "size_class": "vlcc",
        "contract_date": "2010-01-01",
        "csr": "yes",
    }
    submission = {
        "format": 1,
        "ship": ship | {"length": "320 m", "breadth": "60 m", "depth": "21 m", "design_life": "25 year"},
        "loading_conditions": [
            {"id": "full", "kind": "full_load", "draught": "15 m", "fraction": 0.5},
            {"id": "ballast", "kind": "ballast", "draught": "8 m", "fraction": 0.5},
        ],
        "details": [
            {"id": name} | {key: value for key, value in own.items() if value} for name, own in details.items()
        ],
        "assessments": {"csr-ot": {"longitudinal_stresses": stresses} | inputs},
    }
    (folder / "submission.yaml").write_text(yaml.safe_dump(submission), encoding="utf-8")
    return hullrule.check(folder)


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    knuckles = []
    for name, near in (("good_knuckle", "240 MPa"), ("poor_knuckle", "400 MPa")):
        components = {"external_range_1": near, "external_range_2": "80 MPa", "internal_range": "120 MPa"}
        knuckles += [
            {"detail": name, "condition": "full"} | components,
            {"detail": name, "condition": "ballast", "stress_range": "90 MPa"},
        ]
    return checked(
        tmp_path_factory.mktemp("all"),
        LONGITUDINALS,
        OTHERS,
        knuckle_stresses=knuckles,
        knuckle_model="fatigue",
        cargo_density="0.9 t/m^3",
        homogeneous_density="0.95 t/m^3",
        knuckle_density="0.95 t/m^3",
        heavy_cargoes=[
            CARGO | {"id": "slack", "filling_height": "12.5 m", "fe_density": "1.025 t/m^3"},
            CARGO | {"id": "brimming", "filling_height": "13 m", "fe_density": "1.025 t/m^3"},
        ],
        mixed_panels=[
            PANEL | {"id": "mean", "thickness_used": "15 mm", "yield_used": "235 MPa"},
            PANEL | {"id": "best", "thickness_used": "18 mm", "yield_used": "315 MPa"},
        ],
    )


def cited(record):
    return {one.id for one in record.assessments[0].readings if one.kind == "interpretation"}


def test_every_entry_has_its_type_date_and_clause():
    readings = open_rulebook().select("csr-ot", None, None).readings.values()
    entries = [one for one in readings if one.kind == "interpretation"]
    assert {one.id for one in entries} == ENTRIES
    assert all(one.date and one.clause for one in entries)
    common = {one.id for one in entries if one.type == "Common interpretation"}
    assert common == {"KC 175", "KC 575", "KC 828", "KC 934", "KC 989", "KC 996", "KC 1038", "CI-T 2"}


def test_every_entry_is_cited_on_a_ship_where_all_arise(record):
    assert cited(record) == ENTRIES
    assert not findings(record, status="error")


def test_a_plain_longitudinal_cites_only_what_touches_every_one(tmp_path):
    record = checked(tmp_path, {"plain": {}}, {})
    assert cited(record) == {"KC 138", "KC 153", "KC 281", "KC 828", "CI-T 2"}


@pytest.mark.parametrize(
    ("clause", "subject", "status"),
    [
        ("KC 85", "bilge", "review"),
        ("KC 85", "plain", "not_applicable"),
        ("KC 138", "short", "missing"),
        ("KC 138", "soft_toe", "not_applicable"),
        ("KC 139", "wet_slot", "fail"),
        ("KC 139", "collar", "pass"),
        ("KC 139", "bulkhead_slot", "not_applicable"),
        ("KC 140", "no_collar", "fail"),
        ("KC 140", "collar", "pass"),
        ("KC 153", "Synthetic", "fail pass"),
        ("KC 155", "ground_side", "advisory"),
        ("KC 156", "good_knuckle", "pass"),
        ("KC 156", "poor_knuckle", "fail"),
        ("KC 158", "standard_bend", "pass"),
        ("KC 158", "own_bend", "fail review"),
        ("KC 310", "good_knuckle", "pass"),
        ("KC 310", "poor_knuckle", "fail"),
        ("KC 396", "Synthetic", "fail"),
        ("KC 531", "fe_kd", "review"),
        ("KC 531", "plain", "not_applicable"),
        ("KC 605", "centre_tank", "fail"),
        ("KC 605", "plain", "not_applicable"),
        ("KC 643", "good_knuckle", "pass"),
        ("KC 643", "poor_knuckle", "fail"),
        ("KC 981", "own_slot", "fail missing review"),
        ("KC 981", "collar", "not_applicable"),
        ("KC 996", "open_stool", "fail"),
        ("KC 996", "closed_stool", "not_applicable"),
        ("KC 1038", "mean", "pass"),
        ("KC 1038", "best", "fail"),
        ("KC 1097", "upper", "review"),
        ("KC 1097", "good_knuckle", "not_applicable"),
        ("CI-T 2", "slack", "missing pass"),
        ("CI-T 2", "brimming", "fail missing"),
    ],
)
def test_an_entry_gives_its_finding(record, clause, subject, status):
    found = {row["status"] for row in findings(record, clause=clause, subject=subject)}
    assert (found - {"not_applicable"} or found) == set(status.split())


@pytest.mark.parametrize(
    ("detail", "twin"),
    [
        ("short", "plain"),
        ("soft_toe", "lower"),
        ("bulb", "plain"),
        ("tight_collar", "near_deck"),
        ("ground_side", "plain"),
    ],
)
def test_an_entry_gives_a_detail_the_life_of_its_twin(record, detail, twin):
    assert result(record, detail, "fatigue_life") == result(record, twin, "fatigue_life")
    assert result(record, "lower", "fatigue_life") < result(record, "plain", "fatigue_life")


def test_entries_that_decide_nothing_leave_a_note_on_their_detail(record):
    notes = {note.clause: note.subjects for note in record.assessments[0].notes}
    assert (notes["KC 989"], notes["KC 1021"], notes["KC 139"]) == (["soft_toe"], ["inner_hull"], ["girder"])


def test_heavy_cargo_has_its_filling_limit_and_density(record):
    assert result(record, "brimming", "filling_limit") == pytest.approx(20 * 1.025 / 1.64)
    assert result(record, "brimming", "fe_density") == pytest.approx(1.64 * 13 / 20)


def test_the_earlier_wording_of_note_7_is_offered_as_a_variant(record):
    assert result(record, "wet_slot", "damage", variant="O4") == result(record, "plain", "damage")
    assert result(record, "wet_slot", "damage") < result(record, "plain", "damage")
