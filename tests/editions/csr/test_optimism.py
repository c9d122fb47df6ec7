"""Slips and favourable choices that must not comply, each made in a submission that otherwise does."""

import pytest
import yaml

import hullrule
from support import findings, refusal, result

STEEL = {"net_thickness": "15 mm", "yield_strength": "315 MPa"}
CONNECTION = STEEL | {"zone": "M", "sn_curve": "F", "profile": "tee", "attachment_length": "250 mm", "support": "frame"}
GIRDERS = {"girder_spacing": "12 m", "girder_distance": "6 m"}
LONGITUDINALS = {
    "bottom": {"member": "bottom_shell", "y": "6 m", "support": "bulkhead"} | GIRDERS,
    "tank_top": {"member": "inner_bottom", "y": "12 m", "zone": "A"},
    "side": {"member": "side_shell", "z": "4 m", "support": "bulkhead"},
    "inner": {"member": "inner_hull", "z": "14 m", "zone": "F"},
    "stool": {"member": "lower_stool", "y": "1 m", "z": "3 m"},
    "deck": {"member": "deck", "y": "6 m"},
}
KNUCKLE = STEEL | {"member": "hopper_knuckle", "thickness": "17 mm", "knuckle_standard": "A", "hopper_angle": "45 deg"}
KNUCKLE |= {"misalignment": "5 mm", "element_size": "15 mm", "aspect_ratio": 1, "grinding_extent": "100 mm"}
RANGES = {"vertical_range": "85 MPa", "horizontal_range": "10 MPa", "external_range": "10 MPa"}
RANGES |= {"internal_range": "10 MPa"}
COMPONENTS = {"external_range_1": "170 MPa", "external_range_2": "40 MPa", "internal_range": "80 MPa"}
GROUPS = ["analysis_basis", "longitudinal_analysis", "connection_design", "knuckle_analysis", "knuckle_design"]


def write(folder, *, details=None, stresses=None, knuckle=None, ship=None, inputs=None):
    """A product tanker with corrugated bulkheads, by stated zones and classes. A change to None removes the input."""

    def changed(base, changes):
        return {key: value for key, value in (base | (changes or {})).items() if value is not None}

    rows = {name: CONNECTION | own for name, own in LONGITUDINALS.items()} | {"knuckle": KNUCKLE}
    particulars = {"name": "Synthetic", "type": "oil_tanker", "csr": "yes", "size_class": "product"}
    particulars |= {"contract_date": "2009-02-02", "design_life": "25 year"}
    particulars |= {"length": "174 m", "breadth": "32.2 m", "depth": "19 m"}
    assessment = {
        "longitudinal_stresses": [
            changed(
                RANGES
                | {"detail": name, "condition": condition, "kd": {"bottom": 1.5, "side": 1.15}.get(name, 1)}
                | ({"vertical_range": "100 MPa"} if name == "deck" else {}),
                (stresses or {}).get(name),
            )
            for name in LONGITUDINALS
            for condition in ("full", "ballast")
        ],
        "knuckle_stresses": [
            changed(COMPONENTS | {"detail": "knuckle", "condition": "full"}, knuckle),
            {"detail": "knuckle", "condition": "ballast", "stress_range": "70 MPa"},
        ],
        "knuckle_model": "strength",
        "lowest_stringer": "6 m",
        "cargo_density": "0.9 t/m^3",
        "homogeneous_density": "0.8 t/m^3",
        "knuckle_density": "0.9 t/m^3",
        "heavy_cargo": "no",
        "critical_locations": list(rows),
        "declarations": dict.fromkeys([*GROUPS, "bulkheads_covered"], "Fatigue report FR-1 rev. B, section 2"),
    }
    submission = {
        "format": 1,
        "ship": changed(particulars, ship),
        "loading_conditions": [
            {"id": "full", "kind": "full_load", "draught": "11 m"},
            {"id": "ballast", "kind": "ballast", "draught": "7 m"},
        ],
        "details": [changed(own | {"id": name}, (details or {}).get(name)) for name, own in rows.items()],
        "assessments": {"csr-ot": changed(assessment, inputs)},
    }
    (folder / "submission.yaml").write_text(yaml.safe_dump(submission), encoding="utf-8")
    return folder


def blocking(record):
    return {row["rule"] for row in findings(record) if row["status"] in {"fail", "missing", "review", "error"}}


@pytest.fixture(scope="module")
def honest(tmp_path_factory):
    return hullrule.check(write(tmp_path_factory.mktemp("honest")))


def test_the_honest_submission_complies(honest):
    assert (blocking(honest), honest.decisions[0].decision) == (set(), "compliant")


def test_each_slip_is_stopped_by_its_rule(tmp_path):
    write(
        tmp_path,
        ship={"length": "230 m", "contract_date": "2006-10-02"},
        details={
            "side": {"support": "frame", "kn": 0.5},
            "inner": {"zone": "M"},
            "tank_top": {"x": "120 m"},
            "knuckle": {"x": "200 m", "thickness": "30 mm"},
        },
        stresses={
            "side": {"kd": 1, "horizontal_range": "0 MPa", "external_range": "0 MPa"},
            "deck": {"vertical_range": "42.5 MPa", "static_stress": "-100 MPa"},
            "bottom": {"vertical_range": "0 MPa"},
            "inner": {"internal_range": "0 MPa"},
        },
        knuckle={"external_range_1": "80 MPa", "internal_range": "170 MPa"},
        inputs={"cargo_density": "2 t/m^3"},
    )
    assert blocking(hullrule.check(tmp_path)) == {
        "size_suits_length",
        "knuckle_is_aligned",
        "supports_covered",
        "kn_is_one",
        "zones_covered",
        "zone_suits_length",
        "knuckle_is_amidships",
        "deduction_is_plausible",
        "horizontal_bending_is_included",
        "wave_pressure_is_included",
        "deck_range_is_plausible",
        "girder_stress_reaches_prediction",
        "stress_reaches_prediction",
        "deck_is_stretched_in_ballast",
        "vertical_bending_is_included",
        "tank_pressure_is_included",
        "wave_pressure_dominates",
        "cargo_is_not_denser",
    }


def test_standard_a_needs_grinding_even_with_no_credit_for_it(tmp_path):
    write(tmp_path, details={"knuckle": {"grinding_extent": None}})
    assert blocking(hullrule.check(tmp_path)) == {"standard_a_is_ground"}


def test_an_early_contract_may_take_the_corrected_tolerance_by_agreement(tmp_path):
    write(tmp_path, ship={"contract_date": "2006-10-02"}, inputs={"rule_change_agreed": "yes"})
    assert hullrule.check(tmp_path).decisions[0].decision == "compliant"


def test_only_an_open_stool_takes_the_milder_weibull_shape(tmp_path, honest):
    opened = hullrule.check(write(tmp_path, details={"stool": {"stool_open": "yes"}}))
    assert result(opened, "stool", "damage") == result(honest, "stool", "damage", variant="O12")
    assert result(opened, "stool", "damage") < result(honest, "stool", "damage")


@pytest.mark.parametrize(
    ("side", "words"),
    [
        ({"attachment_length": "0.25 mm"}, "at least 50 mm"),
        ({"sn_curve": None, "connection_type": 31, "point": "A", "collar": "none"}, "write type 32"),
    ],
)
def test_a_slip_that_would_gain_a_class_or_escape_note_6_is_refused(tmp_path, side, words):
    assert words in refusal(write(tmp_path, details={"side": side}))
