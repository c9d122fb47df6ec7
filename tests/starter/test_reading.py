"""The outline of a submission: nothing unknown or misplaced gets through, and every fault is told at once."""

import copy

import openpyxl
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from hullrule import InputError
from hullrule.assess.pipeline import assess
from hullrule.starter.completeness import completeness
from hullrule.submission.reading import read_submission
from support import change, edit, statuses


@pytest.fixture
def refused(rulebook):
    def message(path):
        with pytest.raises(InputError) as caught:
            read_submission(path, rulebook)
        return str(caught.value)

    return message


def own(data):
    return data["assessments"]["irs-sfa"]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("format: 1\n", "", "format: this key is required"),
        ("format: 1", "format: 2", "reads submission format 1, not '2'"),
        ("format: 1", "format: [1]", "format: a single value is needed"),
        ("format: 1", "format: 1\ndetials:", "detials: this key is not known. The nearest known one is 'details'"),
        (
            "format: 1",
            "format: 1\ndesign_life: 40 year",
            "design_life: this key is not read here. It belongs under 'ship'",
        ),
        ("format: 1", "format: 1\ndeclarations: {}", "It belongs under an assessment"),
        ("  irs-sfa:\n", "irs-sfa:\n", "It belongs under 'assessments'"),
        (
            "  csr: yes",
            "  csr: yes\n  speed: 9 kn",
            "ship.speed: this key is not read here. It belongs under an assessment of",
        ),
        ("    panel_count: 2400", "    f_mean: 2", "It belongs in 'details', as a column"),
        ("    panel_count: 2400", "    scatter: a.csv", "It belongs under 'environment'"),
        ("    panel_count: 2400", "    length: 200 m", "It belongs under 'ship'"),
        (
            "      society_agreements:",
            "    society_agreements:",
            "It belongs under the 'declarations' of an assessment",
        ),
        ("    declarations:", "  declarations:", "this is a key of an assessment, not the name of one"),
        ("name: Synthetic Aframax", "name: [A, B]", "ship.name: a single value is needed"),
        ("revision: B", "revision: {a: b}", "ship.revision: a single value is needed"),
        ("    speed: 11.25 kn", "    speed: {value: }", "speed: a single value is needed"),
        ("    speed: 11.25 kn", "    details: {DL12, DO3}", "details.DL12: this key is not known"),
        ("    speed: 11.25 kn", "    details: []", "has no details"),
        ("    speed: 11.25 kn", "    edition: 1999", "irs-sfa has no edition '1999'"),
        ("  irs-sfa:\n", "  csr-ot:\n    rule: irs-sfa\n", "named after one rule, but applies irs-sfa"),
        ("details: details.csv", "details: {file: details.csv, shet: a}", "The nearest known one is 'sheet'"),
        ("details: details.csv", "details: {file: details.csv, sheet: a}", "is not a workbook"),
        ("fraction: 0.5, draught: 14.8 m", "fraction: 0,5, draught: 14.8 m", "a comma ends a value"),
        ("Seakeeping report HYD-002 rev. B", "{reference: HYD-002, section 3}", "section 3: this key is not known"),
        ("Seakeeping report HYD-002 rev. B", "{reference: HYD-002, subjects: }", "the list is empty"),
        ("Seakeeping report HYD-002 rev. B", "{reference: HYD-002, subjects: [DL21]}", "nearest known one is 'DL12'"),
        ("Seakeeping report HYD-002 rev. B", "TBD", "does not refer to any evidence"),
        ("Seakeeping report HYD-002 rev. B", "yes", "does not refer to any evidence"),
        ("hydrodynamic_analysis:", "4.4.1:", "For that clause, write still_water_balance_checked"),
    ],
)
def test_a_slip_is_refused_with_its_fix(example, refused, old, new, expected):
    edit(example / "submission.yaml", old, new)
    assert expected in refused(example)


@pytest.mark.parametrize(
    ("text", "expected"), [("", "the file is empty"), ("- a", "not a submission"), ("a", "not a sub")]
)
def test_a_file_of_another_shape_is_refused(tmp_path, refused, text, expected):
    (tmp_path / "submission.yaml").write_text(text, encoding="utf-8")
    assert expected in refused(tmp_path)


def test_a_folder_must_hold_exactly_one_submission(example, refused):
    assert "holds no submission.yaml or submission.xlsx" in refused(example.parent)
    assert "cannot be a whole submission" in refused(example / "details.csv")
    (example / "submission.xlsx").touch()
    assert "holds both submission.yaml and submission.xlsx" in refused(example)


def test_all_faults_are_told_at_once(example, refused):
    def spoil(data):
        del data["format"], data["ship"]["name"]
        data["ship"] |= {"length": "240", "bredth": "44 m"}
        data["loading_conditions"][0]["kind"] = "laden"
        own(data).update(speed="11 m", stress_corrections=[{"detail": "X", "condition": "Y", "f_mean": "-1"}])
        own(data)["transfer_functions"]["loads"][0]["file"] = "absent.csv"
        own(data)["declarations"]["loading_basis"] = "tbd"

    change(example, spoil)
    edit(example / "details.csv", "DO3,", "DL12,")
    edit(example / "details.csv", ",26,", ",-26,")
    message = refused(example)
    parts = ["format:", "ship.name:", "ship.length:", "ship.bredth:", "'laden'", "speed:", "'X' is not", "'Y' is not"]
    parts += ["'-1' is out of range", "absent.csv", "'tbd'", "the same id", "'-26' is out of range"]
    assert [part for part in parts if part not in message] == []


def test_faults_beside_an_absent_table_are_told_too(example, refused):
    change(example, lambda data: own(data).update(details="absent.csv", speed="11"))
    edit(example / "submission.yaml", "Seakeeping report HYD-002 rev. B", "{reference: HYD-002, subjects: [DL12]}")
    first, second = refused(example).splitlines()
    assert "no file 'absent.csv'" in first
    assert "speed: the unit is missing" in second


def test_a_malformed_life_is_refused_though_it_is_overridden(example, refused):
    change(example, lambda data: (data["ship"].update(design_life="25"), own(data).update(design_life="25 year")))
    assert "ship.design_life: the unit is missing" in refused(example)


def test_an_assessment_overrides_the_life_and_the_details(example, rulebook):
    def split(data):
        corrections = [{"detail": name, "condition": "full", "f_mean": "1.1"} for name in ("A", "DO3", "HK1")]
        data["assessments"]["second"] = {
            "rule": "irs-sfa",
            "design_life": "40 year",
            "details": [{"id": "A"}],
            "stress_corrections": corrections,
        }

    change(example, split)
    first, second = read_submission(example, rulebook).assessments
    assert second.inputs["ship.design_life"].column.data / first.inputs[
        "ship.design_life"
    ].column.data == pytest.approx(1.6)
    assert second.population.ids["detail"].tolist() == ["A"]
    assert "Of the 3 rows of stress_corrections, 2 belong to other assessments' subjects." in second.notes


def test_what_every_assessment_overrides_is_noted(example, rulebook):
    change(example, lambda data: (own(data).update(details=data["details"]), data.update(details="absent.csv")))
    (assessment,) = read_submission(example, rulebook).assessments
    assert assessment.notes == ["The submission's details is not read: every assessment has its own."]


def test_a_key_of_a_rule_not_applied_for_is_noted(example, rulebook):
    change(example, lambda data: data.update(environment={"service": "elsewhere"}, assessments={"csr-ot": {}}))
    (example / "details.csv").write_text("id\nA\n", encoding="utf-8")
    change(example, lambda data: data.pop("loading_conditions"))
    assert (
        "environment.service is read by no rule applied for." in read_submission(example, rulebook).assessments[0].notes
    )


@pytest.mark.parametrize("conditions", [None, []])
def test_without_loading_conditions_nothing_is_compliant(example, rulebook, conditions):
    change(example, lambda data: (data.update(loading_conditions=conditions), own(data).pop("transfer_functions")))
    submission = read_submission(example, rulebook)
    assert assess(submission).decisions[0].decision != "compliant"
    assert not completeness(submission)[0].complete


def test_a_declaration_covers_only_its_subjects(example, rulebook):
    def narrow(data):
        own(data)["declarations"]["stress_extraction"] = {"reference": "SFA-001", "subjects": "DL12, HK1"}

    change(example, narrow)
    found = statuses(assess(read_submission(example, rulebook)), "nonlinear_effects_corrected")
    assert found == ["declared", "missing", "missing", "missing", "declared"]


def test_tables_may_be_named_by_file_and_sheet(example, rulebook):
    book = openpyxl.Workbook()
    sheets = {
        "Details": [line.split(",") for line in (example / "details.csv").read_text(encoding="utf-8").splitlines()],
        "LC": [["id", "fraction"], ["full", 0.6], ["ballast", 0.4]],
        "Factors": [["detail", "condition", "f_mean"], ["DO3", "ballast", 1.25]],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(example / "book.xlsx")

    def point(data):
        data.update(
            details={"file": "book.xlsx", "sheet": "Details"}, loading_conditions={"file": "book.xlsx", "sheet": "LC"}
        )
        own(data)["stress_corrections"] = {"file": "book.xlsx", "sheet": "Factors"}

    change(example, point)
    inputs = read_submission(example, rulebook).assessments[0].inputs
    assert inputs["condition.fraction"].column.data.tolist() == [0.6, 0.4]
    assert str(inputs["net_thickness"].where(1)) == "book.xlsx, cell Details!D3"
    assert inputs["stress_corrections.f_mean"].column.data[3] == 1.25
    assert str(inputs["stress_corrections.f_mean"].where(3)) == "book.xlsx, cell Factors!C2"


def test_keys_may_be_passed_over(example, rulebook):
    (example / "side_pressure.csv").unlink()
    (assessment,) = read_submission(example, rulebook, without=["transfer_functions"]).assessments
    assert "speed" in assessment.inputs
    assert "transfer_functions" not in assessment.inputs


def places(data, path=()):
    yield path
    for step, entry in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield from places(entry, (*path, step))


WORDS = st.sampled_from(
    ["id", "file", "sheet", "rule", "reference", "subjects", "route", "irs-sfa", "details.csv", "1 m", "0"]
)
SHAPES = st.recursive(
    st.none() | WORDS | st.text(max_size=4),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(WORDS, inner, max_size=2),
)


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small")
    (folder / "details.csv").write_text("id,net_thickness [mm]\nA,20\n", encoding="utf-8")
    rows = [f"A,full,{heading},{omega},1" for heading in (0, 180) for omega in (0.5, 1)]
    header = "detail,condition,heading [deg],frequency [rad/s],amplitude [MPa/m]"
    (folder / "raos.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    assessment = {
        "rule": "irs-sfa",
        "edition": "2020",
        "design_life": "25 year",
        "environment": {"scatter": {"route": [{"scatter": "iacs-rec34-rev1", "weight": "1"}]}},
        "critical_locations": ["A"],
        "transfer_functions": {"files": [{"file": "raos.csv"}], "head_sea": "180 deg", "basis": "range_per_height"},
        "stress_corrections": [{"detail": "A", "condition": "full", "f_mean": "1"}],
        "declarations": {"loading_basis": [{"reference": "LM-1", "subjects": ["A"]}]},
    }
    return folder, {
        "format": "1",
        "ship": {"name": "A", "contract_date": "2024-03-01", "length": "200 m"},
        "loading_conditions": [{"id": "full", "fraction": "1"}],
        "details": {"file": "details.csv"},
        "assessments": {"a": assessment},
    }


def read_with(small, rulebook, path, shape):
    """Whether it is taken. If it is not, every fault has its place and cause."""
    folder, data = small
    parent = holder = {"root": copy.deepcopy(data)}
    *steps, last = ("root", *path)
    for step in steps:
        parent = parent[step]
    parent[last] = shape
    (folder / "submission.yaml").write_text(yaml.dump(holder["root"], Dumper=yaml.CSafeDumper), encoding="utf-8")
    problems = ()
    try:
        read_submission(folder, rulebook)
    except InputError as error:
        problems = error.problems
    assert all(problem.where.line and problem.cause for problem in problems), problems
    return not problems


def test_no_place_takes_an_unknown_key(small, rulebook):
    assert read_with(small, rulebook, ("format",), "1")
    for shape in ({"unheard_of": "1"}, [{"unheard_of": "1"}], [["1"]]):
        assert [path for path in places(small[1]) if read_with(small, rulebook, path, shape)] == []


@given(data=st.data(), shape=SHAPES)
def test_any_shape_in_any_place_is_read_or_refused_at_its_line(small, rulebook, data, shape):
    read_with(small, rulebook, data.draw(st.sampled_from(list(places(small[1])))), shape)
