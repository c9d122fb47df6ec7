import json

import pytest

from hullrule.cli import run
from support import change, copy_of, edit, outside, refusal


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("submission.yaml", "11.25 kn", "11.25 kN", "line 26: speed: 'kN' measures a force, but a speed is needed"),
        ("submission.yaml", "25 year", "25", "line 11: ship.design_life: the unit is missing"),
        ("submission.yaml", "250 m", "nan m", "line 7: ship.length"),
        ("submission.yaml", "  depth:", "  breadth:", "line 9: breadth: this key is also on line 8"),
        ("submission.yaml", "design_life", "desing_life", "The nearest known one is 'design_life'"),
        ("submission.yaml", "  draught: 7.5", "  draugt: 7.5", "line 20: draugt"),
        ("submission.yaml", "irs-sfa:", "irs-fsa:", "The nearest known one is 'irs-sfa'"),
        ("submission.yaml", "raos.csv", "../raos.csv", "lies outside the folder"),
        ("submission.yaml", "      head_sea: 180 deg\n", "", "transfer_functions.head_sea"),
        ("submission.yaml", "      basis: amplitude_per_amplitude\n", "", "transfer_functions.basis"),
        ("submission.yaml", "details: details.csv\n", "", "has no details"),
        ("submission.yaml", "format: 1", "format: 2", "reads submission format 1"),
        (
            "submission.yaml",
            "    speed:",
            "    declarations: {loading_basis: TBD}\n    speed:",
            "does not refer to any evidence",
        ),
        (
            "submission.yaml",
            "    speed:",
            "    declarations: {loading_basis: no}\n    speed:",
            "does not refer to any evidence",
        ),
        ("details.csv", "HS2,34", "HS2,-34", "details.csv, line 3: net_thickness: '-34' is out of range"),
        ("details.csv", "HS2,34", "HS2,NaN", "details.csv, line 3: net_thickness"),
        ("details.csv", "HS3,", "HS2,", "details.csv, line 4: id: line 3 has the same id"),
        ("details.csv", " [mm]", "", "details.csv, line 1: net_thickness: the unit is missing"),
        ("details.csv", "f_mean", "f_maen", "The nearest known one is 'f_mean'"),
        ("details.csv", "F2", "F3", "details.csv, line 3: sn_curve"),
        ("raos.csv", "HS1,full,0,0.15", "HS1,full,0,0.1", "raos.csv, line 3: frequency: line 2 has the same"),
        ("raos.csv", "HS1,full,0,0.15", "HS9,full,0,0.15", "raos.csv, line 3: detail: 'HS9' is not the id of a detail"),
        ("raos.csv", "0.15,0.005", "0.15,", "raos.csv, line 3: amplitude"),
        ("raos.csv", "[MPa/m]", "[MPa]", "raos.csv, line 1: amplitude"),
    ],
)
def test_bad_input_is_refused_at_its_place(case, file, old, new, expected):
    edit(case / file, old, new)
    assert expected in refusal(case)


def test_all_faults_come_at_once(case):
    edit(case / "submission.yaml", "25 year", "25")
    edit(case / "details.csv", "HS2,34", "HS2,-34")
    edit(case / "raos.csv", "0.15,0.005", "0.15,x")
    assert sorted(line.split(",")[0] for line in refusal(case).splitlines()) == [
        "details.csv",
        "raos.csv",
        "submission.yaml",
    ]


def test_a_submission_that_applies_for_nothing_is_refused(case):
    change(case, lambda data: data.update(assessments={}))
    assert "applies for nothing" in refusal(case)


def test_loads_without_phases_cannot_be_summed(ship):
    lines = (ship / "side_pressure.csv").read_text(encoding="utf-8").splitlines()
    (ship / "side_pressure.csv").write_text("\n".join(line.rpartition(",")[0] for line in lines), encoding="utf-8")
    assert "side_pressure has no phases" in refusal(ship)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (
            "speed: 5.0 m/s",
            "speed: 6 m/s",
            "line 21: speed: the speed is 11.6631 kn, but the files' headers give 5 m/s",
        ),
        ("      loads:", "      head_sea: 0 deg\n      loads:", "transfer_functions.head_sea: this disagrees with"),
    ],
)
def test_a_statement_that_contradicts_a_files_header_is_refused(tmp_path, old, new, expected):
    folder = copy_of(outside("cases", "irs-sfa-hydrostar"), tmp_path)
    edit(folder / "submission.yaml", old, new)
    assert expected in refusal(folder)


def check(folder, out):
    return run(["check", str(folder / "submission.yaml"), "--out", str(out), "--formats", "csv,json"])


def test_exit_codes_and_an_untouched_folder(ship, tmp_path, capsys):
    out = tmp_path / "out"
    assert check(ship, out) == 0
    stored = json.loads((out / "record.json").read_bytes(), parse_constant=pytest.fail)
    assert stored["format"] == 1
    assert {"assessment": "irs-sfa", "decision": "compliant", "notation": "SFA (25)"}.items() <= stored["decisions"][
        0
    ].items()
    edit(ship / "submission.yaml", "    panel_size: 1.8 m\n", "")
    assert check(ship, out) == 3
    edit(ship / "submission.yaml", "design_life: 25", "design_life: 40")
    assert check(ship, out) == 1
    before = {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}
    edit(ship / "submission.yaml", "40 year", "40")
    capsys.readouterr()
    assert check(ship, out) == 2
    assert "earlier run" in capsys.readouterr().err
    assert before == {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}


@pytest.mark.parametrize("failure", [OSError(28, "No space left on device"), ZeroDivisionError(), SystemExit(1)])
def test_any_other_failure_never_reads_as_a_verdict(case, tmp_path, monkeypatch, capsys, failure):
    def fail(*arguments):
        raise failure

    monkeypatch.setattr("hullrule.rules.interpreter.Interpreter.evaluate", fail)
    assert check(case, tmp_path / "out") == 4
    assert "not a verdict" in capsys.readouterr().err


@pytest.mark.parametrize("arguments", [["check"], ["chekc"], ["check", "x", "--out", "y", "--formats", "doc"]])
def test_an_unusable_call_exits_2(arguments):
    assert run(arguments) == 2


def test_a_load_at_one_section_does_not_serve_a_detail_at_another(ship):
    header, *rows = (ship / "stress_factors.csv").read_text(encoding="utf-8").splitlines()
    lines = [f"{header},x [m]", *(f"{row},120" for row in rows)]
    (ship / "stress_factors.csv").write_text("\n".join(lines), encoding="utf-8")
    edit(ship / "submission.yaml", "{id: vertical_moment,", "{x: 120 m, id: vertical_moment,")
    assert run(["validate", str(ship)]) == 0
    edit(ship / "submission.yaml", "x: 120 m, id:", "x: 20 m, id:")
    assert "line 2: x: vertical_moment is given at 20 m only" in refusal(ship)


@pytest.mark.parametrize(("x", "code"), [(120.4, 0), (75, 3)])
def test_a_detail_with_two_positions_goes_to_review(ship, capsys, x, code):
    factors = ship / "stress_factors.csv"
    header, *rows = factors.read_text(encoding="utf-8").splitlines()
    factors.write_text("\n".join([f"{header},x [m]", *(f"{row},{x}" for row in rows)]), encoding="utf-8")
    assert run(["check", str(ship), "--out", str(ship / "out"), "--formats", "csv"]) == code
    assert ("x of the stress factors" in " ".join(capsys.readouterr().out.split())) == bool(code)


def test_an_interrupt_is_not_called_a_fault(case, tmp_path, monkeypatch, capsys):
    def interrupted(*arguments, **named):
        raise KeyboardInterrupt

    monkeypatch.setattr("hullrule.workflows.checking.compute", interrupted)
    assert run(["check", str(case), "--out", str(tmp_path / "out")]) == 4
    assert capsys.readouterr().err == "hullrule was interrupted, and this is not a verdict.\n"
