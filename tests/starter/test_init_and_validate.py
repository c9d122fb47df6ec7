import json
from dataclasses import replace

import openpyxl
import pytest
import yaml
from jsonschema import Draft202012Validator

from hullrule.assess.pipeline import assess
from hullrule.starter.examples import example_names
from hullrule.submission.reading import read_submission
from support import EXAMPLES, ROOT, change, edit

RULES = sorted({path.parent.parent.name for path in (ROOT / "rulebook").glob("*/*/edition.yaml")})
COMPANY = EXAMPLES / "company-rulebook"


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def begin(folder):
    """The least that makes a starter usable: a name and one detail."""
    if (path := folder / "submission.xlsx").exists():
        book = openpyxl.load_workbook(path)
        for sheet in book:
            if sheet.title.endswith("details"):
                sheet["A2"] = "D1"
            for row in sheet.iter_rows(min_row=3) if sheet["A2"].value == "key" else ():
                if row[0].value == "ship.name":
                    row[1].value = "Hull 1"
        book.save(path)
        return
    edit(folder / "submission.yaml", "  name:\n", "  name: Hull 1\n")
    for path in folder.glob("*details.csv"):
        header = path.read_text(encoding="utf-8")
        path.write_text(f"{header}D1{',' * header.count(',')}\n", encoding="utf-8")


@pytest.mark.parametrize("form", [[], ["--workbook"]], ids=["yaml", "workbook"])
@pytest.mark.parametrize("rules", [["irs-sfa"], RULES], ids="+".join)
def test_a_starter_says_what_to_fill_in_and_is_never_compliant(command, rulebook, tmp_path, rules, form):
    assert command("init", tmp_path, *(f"--rule={rule}" for rule in rules), *form)[0] == 0
    code, printed = command("validate", tmp_path)
    assert code == 2
    assert "Name the ship" in printed
    assert printed.count("has no details. Add a row for each") == len(rules)
    assert all("is required" in line or "has no details" in line for line in printed.splitlines()), printed

    begin(tmp_path)
    code, printed = command("validate", tmp_path)
    assert code == 3, printed
    assert "Missing inputs" in printed
    assert "not read" not in printed.casefold()
    decisions = assess(read_submission(tmp_path, rulebook)).decisions
    assert {one.assessment: one.decision for one in decisions} == dict.fromkeys(rules, "incomplete")


def test_a_yaml_starter_meets_the_schema_that_it_points_to(command, tmp_path):
    command("init", tmp_path, "--rule", ",".join(RULES))
    begin(tmp_path)
    text = (tmp_path / "submission.yaml").read_text(encoding="utf-8")
    schema = json.loads((tmp_path / text.splitlines()[0].partition("$schema=")[2]).read_text(encoding="utf-8"))
    assert [error.message for error in Draft202012Validator(schema).iter_errors(yaml.safe_load(text))] == []
    assert "# Speed of the hydrodynamic analysis [0 kn to 80 kn]. Clause 4.2.2.\n    speed:\n" in text
    assert "net_thickness [mm]" in (tmp_path / "irs-sfa_details.csv").read_text(encoding="utf-8")


def test_a_starter_comes_from_a_company_rulebook(command, tmp_path):
    assert command("init", tmp_path, "--rule", "acme-deck", "--rulebook", COMPANY)[0] == 0
    assert "inspection_is_planned:" in (tmp_path / "submission.yaml").read_text(encoding="utf-8")
    assert "acme-deck" in (tmp_path / "submission.schema.json").read_text(encoding="utf-8")
    begin(tmp_path)
    code, printed = command("validate", tmp_path, "--rulebook", COMPANY)
    assert code == 3
    assert "inspection_is_planned: Deck details are in the inspection plan (4)" in printed


@pytest.mark.parametrize("existing", ["details.csv", "submission.yaml", "submission.xlsx"])
@pytest.mark.parametrize("what", [["--rule", "irs-sfa"], ["--example", "irs-sfa"]], ids=["rule", "example"])
def test_init_never_overwrites(command, tmp_path, existing, what):
    (tmp_path / existing).write_text("mine", encoding="utf-8")
    before = contents(tmp_path)
    code, printed = command("init", tmp_path, *what)
    assert (code, contents(tmp_path)) == (2, before)
    assert f"{existing}: this file exists" in printed


def test_init_keeps_other_files_and_refuses_a_file_as_its_folder(command, tmp_path):
    (tmp_path / "notes.txt").write_text("mine", encoding="utf-8")
    assert command("init", tmp_path, "--example", "irs-sfa")[0] == 0
    assert command("init", tmp_path / "notes.txt", "--example", "irs-sfa")[0] == 2
    assert (tmp_path / "notes.txt").read_text(encoding="utf-8") == "mine"
    assert not (tmp_path / "generate.py").exists()


@pytest.mark.parametrize("arguments", [[], ["--example"], ["--example", "irs"], ["--example", "../tests"]])
def test_an_unknown_or_absent_example_lists_them(command, tmp_path, arguments):
    code, printed = command("init", tmp_path / "new", *arguments)
    assert code == 2
    assert all(f"\n  {name} " in printed for name in example_names())
    assert not (tmp_path / "new").exists()


def test_an_unknown_rule_is_refused(command, tmp_path):
    code, printed = command("init", tmp_path, "--rule", "irs-sfb")
    assert (code, contents(tmp_path)) == (2, {})
    assert "The nearest known one is 'irs-sfa'" in printed
    assert command("init", tmp_path, "--rule", "irs-sfa", "--example", "irs-sfa")[0] == 2


@pytest.mark.parametrize("name", [name for name in example_names() if not name.endswith("-failing")])
def test_validate_finds_a_compliant_example_complete_without_calculating(
    command, rulebook, monkeypatch, tmp_path, name
):
    def forbidden(*arguments, **named):
        raise AssertionError("a long calculation was run")

    for edition in rulebook.editions():
        for key, one in edition.definitions.items():
            if hasattr(one, "calculator") and not one.calculator.quick:
                monkeypatch.setitem(
                    edition.definitions, key, replace(one, calculator=replace(one.calculator, run=forbidden))
                )
    command("init", tmp_path, "--example", name)
    before = contents(tmp_path)
    code, printed = command("validate", tmp_path)
    assert (code, contents(tmp_path)) == (0, before), printed
    assert "not a verdict" in printed


def test_validate_names_what_a_check_finds_missing(command, example, rulebook):
    def thin(data):
        del data["ship"]["design_life"], data["assessments"]["irs-sfa"]["declarations"]["structural_model"]

    change(example, thin)
    edit(example / "details.csv", ",24,", ",,")
    code, printed = command("validate", example)
    (checked,) = assess(read_submission(example, rulebook)).assessments
    assert code == 3
    assert [one.label for one in checked.wanted_inputs] == ["ship.design_life", "net_thickness in details"]
    assert [one.key for one in checked.wanted_declarations] == ["structural_model"]
    listed = [line.split(":")[0].removeprefix("    - ") for line in printed.splitlines() if line.startswith("    - ")]
    assert listed == ["ship.design_life", "net_thickness in details", "structural_model"]
    assert "for DO3" in printed


def test_validate_finds_a_detail_without_a_response(command, example):
    edit(example / "stress_factors.csv", "HK1,-0.005,0.0032,0.875\n", "")
    code, printed = command("validate", example)
    assert code == 3
    assert "a row in stress_factors, for HK1" in printed


def test_validate_refuses_inputs_that_contradict_one_another(command, example):
    (example / "details.csv").write_text(
        "id,sn_curve,sn_slope\nDL12,D,3\nDO3,D,\nSL38,D,\nBL6,D,\nHK1,D,\n", encoding="utf-8"
    )
    code, printed = command("validate", example)
    assert code == 2
    assert printed.startswith("details.csv, line 2: ")
    assert "would not be used" in printed


def test_validate_prints_no_control_characters(command, example):
    change(
        example,
        lambda data: data.update(assessments={"\x1b[2Jok": data["assessments"]["irs-sfa"] | {"rule": "irs-sfa"}}),
    )
    assert command("validate", example)[1].startswith("\\x1b[2Jok (irs-sfa 2020)")
