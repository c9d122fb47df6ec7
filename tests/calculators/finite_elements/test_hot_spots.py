"""Hot spots on a plate whose stress is linear, so that the toe's stress is known exactly."""

from dataclasses import replace

import numpy as np
import pytest

import solver_files
from hullrule.problems import InputError
from hullrule.review.basis import Basis
from hullrule.rules.findings import STATUSES, judge
from hullrule.submission.reading import read_submission
from model_ships import (
    ModelShip,
    evaluation_of,
    load,
    ridge,
    rulebook,
    square_plate,
    stated_response,
    value_of,
    waves,
    write_csv,
)
from support import change, edit, result, statuses

TOP_AT_TOE = 2.5
"""MPa per kPa: the membrane stress of `ridge`, and a quarter more."""
IRS_DETAIL = {"net_thickness": "20 mm", "sn_curve": "D", "exposure": "air"}


def status_of(folder, rule):
    evaluation = evaluation_of(folder)
    return [STATUSES[code] for code in judge(evaluation.edition.definitions[rule], evaluation, {}).status]


def refusal_of(folder):
    with pytest.raises(InputError) as caught:
        evaluation_of(folder).value("damage")
    return str(caught.value)


def with_stated_twin(folder, factor=TOP_AT_TOE, **options):
    """The hot spot D, and the detail S, whose transfer function is submitted."""
    options = {"details": [IRS_DETAIL | {"id": name} for name in "DS"]} | options
    stated = {"transfer_functions": stated_response(folder, {"S": factor})}
    return ModelShip(folder, **options | {"assessment": options.get("assessment", {}) | stated}).write()


def with_web(shells, also_below=False):
    """Stand a web on the line, and perhaps another below it."""
    on_line = np.flatnonzero(shells.points[:, 1] == 0)
    for height in (20, -20)[: 1 + also_below]:
        above, new = len(shells.nodes) + np.arange(len(on_line)), np.arange(len(on_line) - 1)
        shells = solver_files.Shells(
            np.append(shells.nodes, above + 1),
            np.concatenate([shells.points, shells.points[on_line] + (0, 0, height)]),
            np.append(shells.elements, shells.elements.max() + 1 + new),
            np.concatenate([shells.corners, np.column_stack([on_line[:-1], on_line[1:], above[1:], above[:-1]])]),
            np.append(shells.thickness, np.full(len(new), 12.0)),
        )
    return shells


@pytest.mark.parametrize("size", [20, 16, 7])
def test_a_hot_spot_and_a_submitted_detail_with_its_stress_have_one_damage(size, tmp_path):
    folder = with_stated_twin(tmp_path, shells=with_web(square_plate(columns=12, size=size)))

    from_model, stated = value_of(folder, "damage")

    assert from_model == pytest.approx(stated, rel=1e-5)
    assert status_of(folder, "elements_are_t_by_t") == ["pass" if size >= 15 else "review", "not_applicable"]


def test_a_named_surface_is_assessed_alone(tmp_path):
    shells = square_plate()
    lines = [("D", shells.node_at(0, 0, 0), shells.node_at(60, 0, 0), "", "bottom")]

    from_model, stated = value_of(with_stated_twin(tmp_path, 1.5, lines=lines), "damage")

    assert from_model == pytest.approx(stated, rel=1e-5)


@pytest.mark.parametrize("is_complex", [False, True])
def test_wave_cases_give_the_damage_of_the_unit_case(is_complex, tmp_path):
    shells = square_plate()
    # The results are for waves 3 m high, with head sea at 0°.
    conventions = {"loads": None, "head_sea": "0 deg", "basis": "amplitude_per_height"}
    folder, blocks, rows = with_stated_twin(tmp_path, model=conventions), [], []
    for number, (condition, heading, frequency) in enumerate(waves(), 1):
        stresses = shells.in_own_axes(ridge(shells)) * 1.5 * load(heading, frequency, condition)
        wave = (condition, (heading + 180) % 360, frequency)
        if is_complex:
            blocks.append(solver_files.op2_block(shells, stresses, 7, frequency=number, fibres=(0.25, 0)))
            rows.append((7, *wave, "complex", 3, number))
        for case, part in () if is_complex else ((2 * number, "real"), (2 * number + 1, "imag")):
            blocks.append(solver_files.op2_block(shells, getattr(stresses, part), case))
            rows.append((case, *wave, part, 3, ""))
    solver_files.write_op2(folder / "model.op2", blocks)
    header = "load_case,condition,heading [deg],frequency [rad/s],part,magnitude [m],solved_at [Hz]"
    write_csv(folder / "load_cases.csv", header, rows)

    from_model, stated = value_of(folder, "damage")

    assert from_model == pytest.approx(stated, rel=1e-5)
    write_csv(folder / "load_cases.csv", header, rows[: -1 if is_complex else -2])
    assert status_of(folder, "every_wave_is_solved") == ["pass", "missing"]
    write_csv(folder / "load_cases.csv", header, [*rows[:-1], (rows[-1][0], *rows[0][1:-1], rows[-1][-1])])
    assert "line 2 has the same condition, heading, frequency and part" in refusal_of(folder)
    if not is_complex:
        write_csv(folder / "load_cases.csv", header, rows[:-1])
        assert "this wave has no 'imag' part" in refusal_of(folder)


def test_a_condition_without_its_load_case_has_no_damage(tmp_path):
    folder = ModelShip(tmp_path).write()
    write_csv(folder / "load_cases.csv", "load_case,condition,load,magnitude", [(1, "full", "pressure", "1 kPa")])

    assert status_of(folder, "life_reaches_design_life") == ["missing"]
    assert status_of(folder, "every_wave_is_solved") == ["pass", "missing"]


def test_two_cases_of_one_load_are_added_and_go_to_review(tmp_path):
    folder = with_stated_twin(tmp_path, cases=[ridge(square_plate())] * 2)
    write_csv(
        folder / "load_cases.csv", "load_case,load,magnitude [kPa]", [("1.0", "pressure", 2), ("02", "pressure", 2)]
    )

    from_model, stated = value_of(folder, "damage")

    assert from_model == pytest.approx(stated, rel=1e-5)
    assert status_of(folder, "each_load_has_one_case") == ["review", "review"]


def test_kr_reads_the_same_stress_and_measures_the_mesh(tmp_path):
    details = [{"id": name, "thickness": "20 mm", "sn_curve": "D", "exposure": "coated_ballast_tank"} for name in "DS"]
    options = {"case": "kr-spr1-direct", "details": details, "assessment": {"hot_spot_mesh_ratio": 1}}
    folder = with_stated_twin(tmp_path, shells=square_plate(size=22), **options)

    from_model, stated = value_of(folder, "damage")

    assert from_model == pytest.approx(stated, rel=1e-5)
    assert value_of(folder, "mesh_ratio_used") == pytest.approx([1.1])


def test_ccs_takes_the_membrane_stress_and_the_bending_ratio(tmp_path, check):
    steel = {"thickness": "20 mm", "yield_strength": "355 MPa", "tensile_strength": "490 MPa"}
    crack = {"type": "surface", "plate_width": "1 m", "weld_length": "45 mm", "toughness": "100 MPa*m^0.5"}
    assessment = {
        "cracks": [crack | {"detail": "D"}, crack | {"detail": "S", "bending_ratio": 0.25}],
        "static_stresses": [
            {"detail": name, "condition": condition, "static_stress": "40 MPa"}
            for name in "DS"
            for condition in ("full", "ballast")
        ],
        "inspection_guidance": "no",
    }
    details = [steel | {"id": name} for name in "DS"]

    record = check(with_stated_twin(tmp_path, 2, case="ccs-ffm-spectral", details=details, assessment=assessment))

    assert result(record, "D", "bending_ratio") == pytest.approx(0.25, rel=1e-5)
    assert result(record, "D", "fatigue_life") == pytest.approx(result(record, "S", "fatigue_life"), rel=1e-3)
    assert statuses(record, "no_worse_region_is_left_out") == ["pass"]


def sheared(shells):
    return replace(shells, points=shells.points + np.outer(shells.points[:, 1], (0.6, 0, 0)))


def stepped(shells):
    return replace(shells, thickness=np.where(shells.centres[:, 0] > 20, 21, shells.thickness))


@pytest.mark.parametrize(
    ("alter", "rule"),
    [
        (sheared, "elements_are_square"),
        (stepped, "plate_has_one_thickness"),
        (lambda shells: shells.without(shells.element_at(10, 30, 0)), "rows_are_whole"),
        (lambda shells: shells.without(*shells.elements[shells.centres[:, 1] < 0]), "rows_are_whole"),
        (lambda shells: replace(shells, thickness=shells.thickness - 1), "model_has_the_details_thickness"),
    ],
)
def test_a_doubtful_mesh_goes_to_review_and_is_still_computed(alter, rule, tmp_path):
    assert status_of(ModelShip(tmp_path).write(), rule) == ["pass"]

    folder = ModelShip(tmp_path, alter(square_plate())).write()

    assert status_of(folder, rule) == ["review"]
    assert value_of(folder, "damage")[0] > 0


def test_a_mesh_that_was_thickened_after_the_run_goes_to_review(tmp_path):
    folder = ModelShip(tmp_path).write()
    edit(folder / "model.bdf", "PSHELL,1,1,2.0", "PSHELL,1,1,2.2")

    assert status_of(folder, "results_belong_to_mesh") == ["review"]


def test_two_plates_on_one_edge_need_an_element(tmp_path):
    shells = with_web(square_plate(), also_below=True)
    assert "several plates meet on the edge" in refusal_of(ModelShip(tmp_path, shells).write())

    lines = [("D", shells.node_at(0, 0, 0), shells.node_at(20, 0, 0), shells.element_at(-10, 10, 0), "")]
    from_model, stated = value_of(with_stated_twin(tmp_path, shells=shells, lines=lines), "damage")

    assert from_model == pytest.approx(stated, rel=1e-5)


@pytest.mark.parametrize(
    ("toe", "toward", "message"),
    [
        ((0, 0, 0), (20, 20, 0), "no edge leaves the node"),
        ((100, 0, 0), (120, 0, 0), "the line cannot be followed"),
        ((0, 0, 0), (0, 0, 0), "this node lies at the toe"),
    ],
)
def test_a_line_that_cannot_be_followed_is_refused(toe, toward, message, tmp_path):
    shells = square_plate()
    folder = ModelShip(tmp_path, lines=[("D", shells.node_at(*toe), shells.node_at(*toward), "", "")]).write()

    assert "hot_spots.csv, line 2" in (text := refusal_of(folder))
    assert message in text


@pytest.mark.parametrize(
    ("form", "file", "old", "new", "message"),
    [
        ("op2", "hot_spots.csv", "D,18", "D,1800", "model.bdf has no node 1800"),
        ("op2", "load_cases.csv", "1,pressure", "2,pressure", "model.op2 has no load case '2'"),
        ("op2", "load_cases.csv", "1 kPa", "1 kN", "load_cases.csv, line 2: magnitude"),
        ("op2", "load_cases.csv", "1 kPa", "0 kPa", "it cannot be zero"),
        ("op2", "load_cases.csv", "kPa", "kPa\n1,pressure,1 kPa", "line 2 has the same load case"),
        ("op2", "load_cases.csv", "pressure", "presure", "The nearest known one is 'pressure'"),
        ("op2", "model.bdf", "CQUAD4        16", "CQUADR        16", "element 16 is needed, but it is a CQUADR"),
        ("op2", "model.bdf", "PSHELL,1", "PCOMP,1", "has the property PCOMP 1"),
        ("op2", "model.bdf", "\nCQUAD4        17", "\n,,,20.,20.,20.,19.\nCQUAD4        17", "corner thicknesses"),
        ("op2", "submission.yaml", "results: model.op2", "results: model.frd", "averages at the nodes"),
        ("op2", "submission.yaml", "length: mm", "length:", "units.length: a solver's files state no units"),
        ("dat", "model.inp", "TYPE=S4", "TYPE=S4R", "S4R, which prints one point"),
        ("table", "stresses.csv", "1,16,bottom", "2,16,bottom", "16 is needed, but it has no result on its bottom"),
        ("table", "stresses.csv", "1,16,bottom", "1,16,top", "has the same load case, element and surface"),
    ],
)
def test_refusals(form, file, old, new, message, tmp_path):
    folder = ModelShip(tmp_path, form=form).write()
    edit(folder / file, old, new)

    assert message in refusal_of(folder)


def test_a_detail_may_not_have_two_stresses_or_be_called_nominal(tmp_path):
    folder = ModelShip(tmp_path, assessment={"transfer_functions": stated_response(tmp_path, {"D": 1})}).write()
    assert "D has a hot spot here, and a response in transfer_functions too" in refusal_of(folder)

    change(folder, lambda submission: submission["details"][0].update(stress_type="nominal"))
    assert status_of(folder, "model_stress_is_not_nominal") == ["fail"]


@pytest.mark.parametrize(
    "rule", ["life_reaches_design_life", "elements_are_t_by_t", "toe_is_placed", "hot_spot_method"]
)
def test_a_ruling_expires_with_its_own_hot_spots_results_alone(rule, tmp_path):
    shells = square_plate(columns=12)
    lines = [
        (name, shells.node_at(x, 0, 0), shells.node_at(x + 20, 0, 0), "", "") for name, x in (("A", 0), ("B", 100))
    ]

    def hashes(tensors):
        ship = ModelShip(tmp_path, shells, [tensors], lines=lines, details=[IRS_DETAIL | {"id": name} for name in "AB"])
        submission = read_submission(ship.write(), rulebook())
        files = {digest.path: digest.sha256 for digest in submission.folder.digests}
        return list(zip(*Basis(submission.assessments[0], files).of(rule, np.arange(2)).values(), strict=True))

    tensors = ridge(shells)
    before = hashes(tensors)
    # The bottom surface does not govern.
    tensors[shells.element_at(110, 10, 0) - 1, 1] *= 1.01
    after = hashes(tensors)

    assert after[0] == before[0]
    assert after[1] != before[1]
