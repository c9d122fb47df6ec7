"""A whole submission as one workbook. The files are changed and inspected with openpyxl, which did not write them."""

import io
from datetime import datetime

import openpyxl
import pytest

from hullrule import InputError
from hullrule.assess.pipeline import assess
from hullrule.render.missing import missing_yaml
from hullrule.starter.examples import copy_example, example_names
from hullrule.starter.files import blank_files, example_files
from hullrule.starter.placing import place
from hullrule.starter.workbook import as_workbook
from hullrule.submission.reading import read_submission
from hullrule.submission.source import open_source
from support import change, findings, results, statuses


def both_forms(path, rulebook, tmp_path):
    place(as_workbook(path, rulebook), tmp_path / "workbook")
    return [assess(read_submission(one, rulebook)) for one in (path, tmp_path / "workbook")]


def assert_alike(from_yaml, from_workbook):
    assert from_workbook.submission == "submission.xlsx"
    assert from_workbook.decisions == from_yaml.decisions
    assert findings(from_workbook) == findings(from_yaml)
    assert results(from_workbook) == results(from_yaml) != []


@pytest.mark.parametrize("name", example_names())
def test_both_forms_of_an_example_give_equal_findings_and_results(name, rulebook, tmp_path):
    from_yaml, from_workbook = both_forms(copy_example(name, tmp_path / "yaml"), rulebook, tmp_path)
    assert_alike(from_yaml, from_workbook)
    assert [len(one.notes) for one in from_workbook.assessments] == [len(one.notes) for one in from_yaml.assessments]
    assert not list((tmp_path / "workbook").glob("*details.csv"))


def test_a_workbook_holds_routes_overrides_and_narrow_declarations(example, rulebook, tmp_path):
    def vary(data):
        first = data["assessments"].pop("irs-sfa")
        first["declarations"]["stress_extraction"] = [{"reference": "A-1", "subjects": ["DL12", "HK1"]}, "B-2"]
        route = [{"scatter": "iacs-rec34-rev1", "weight": weight} for weight in ("40 %", "60 %")]
        data["assessments"]["rev. 2"] = first | {
            "rule": "irs-sfa",
            "design_life": "30 year",
            "environment": {"scatter": {"route": route}},
            "stress_corrections": [{"detail": "DO3", "condition": "full", "f_mean": "1.2"}],
        }

    change(example, vary)
    assert_alike(*both_forms(example / "submission.yaml", rulebook, tmp_path))


class Editor:
    def __init__(self, content, folder, rulebook):
        self.book = openpyxl.load_workbook(io.BytesIO(content))
        self.path, self.rulebook = folder / "ship.xlsx", rulebook

    def cell(self, key, column="B"):
        return next(sheet[f"{column}{cell.row}"] for sheet in self.book for cell in sheet["A"] if cell.value == key)

    def name(self, key, column="B"):
        cell = self.cell(key, column)
        return f"{cell.parent.title}!{cell.coordinate}"

    def add(self, name, *rows):
        sheet = self.book[name] if name in self.book else self.book.create_sheet(name)
        for row in rows:
            sheet.append(row)

    def read(self):
        self.book.save(self.path)
        return read_submission(self.path, self.rulebook)

    def value(self, name):
        return self.read().assessments[0].inputs[name].column.data[0]

    def refusal(self):
        with pytest.raises(InputError) as caught:
            self.read()
        return str(caught.value)


@pytest.fixture(scope="module")
def starter(rulebook):
    return blank_files(["irs-sfa"], rulebook, workbook=True)["submission.xlsx"]


@pytest.fixture
def editor(starter, rulebook, tmp_path):
    """A starter with a name, a loading condition and a detail."""
    editor = Editor(starter, tmp_path, rulebook)
    editor.cell("ship.name").value = "Hull 1"
    editor.book["details"]["A2"] = "007"
    editor.book["loading_conditions"]["A2"] = "full"
    return editor


def test_loads_and_stress_factors_are_filled_in_on_the_starters_sheets(editor):
    editor.cell("transfer_functions.head_sea").value = "180 deg"
    editor.cell("transfer_functions.basis").value = "amplitude_per_amplitude"
    editor.add("loads", ["vertical_moment", "#vbm", "full"])
    editor.add("stress_factors", ["007", None, 0.02])
    points = ([heading, frequency, 100, 0] for heading in (0, 180) for frequency in (0.4, 0.8))
    editor.add("vbm", ["heading [deg]", "frequency [rad/s]", "amplitude [MN*m/m]", "phase [deg]"], *points)
    (block,) = editor.read().assessments[0].inputs["transfer_functions"].column.data[0].blocks
    assert block.factors[0, 0] * block.values[0] == pytest.approx(2e6)
    editor.book["stress_factors"]["C2"] = -999
    assert "stress_factors!C2: vertical_moment: -999 stands apart" in editor.refusal()
    next(cell for cell in editor.book["details"][1] if cell.value == "net_thickness [mm]").offset(1).value = 9999
    assert "net_thickness: 9999 stands apart" in editor.refusal()


def test_a_workbook_is_told_its_missing_keys_as_its_rows_name_them(editor):
    text = missing_yaml(assess(editor.read()))
    keys = [line.removesuffix(":") for line in text.splitlines() if line and not line.startswith("#")]
    assert "Paste" not in text
    assert "ship.length" in keys
    assert all(editor.cell(key).value is None for key in keys if key.startswith(("ship.", "declarations.")))


def test_the_starter_has_units_clauses_lists_and_text_ids(editor):
    def offered(cell):
        (rule,) = [one for one in cell.parent.data_validations.dataValidation if cell.coordinate in one.sqref]
        sheet, _, cells = rule.formula1.partition("!")
        return [one.value for (one,) in editor.book[sheet][cells.replace("$", "")] if one.value]

    details = editor.book["details"]
    columns = {cell.value: cell for cell in details[1]}
    assert [editor.cell("speed", column).value for column in "CF"] == ["kn", "4.2.2"]
    assert "net_thickness [mm]" in columns
    assert "7.3.2" in columns["sn_curve"].comment.text
    assert offered(columns["exposure"].offset(row=500)) == ["air", "coated_ballast_tank", "unprotected"]
    assert len(",".join(offered(columns["joint"].offset(row=1)))) > 255
    assert offered(editor.cell("ship.csr")) == ["yes", "no"]
    assert offered(editor.book["stress_corrections"]["A2"]) == ["007"]
    assert details.column_dimensions["A"].number_format == editor.cell("ship.yard_number").number_format == "@"


@pytest.mark.parametrize(
    ("value", "unit", "metres"), [(240, "m", 240), (800, "ft", 243.84), ("800 ft", "m", 243.84), ("240,5", "m", 240.5)]
)
def test_a_number_takes_its_own_unit_or_that_beside_it(editor, value, unit, metres):
    editor.cell("ship.length").value, editor.cell("ship.length", "C").value = value, unit
    assert editor.value("ship.length") == pytest.approx(metres)


def test_per_cent_is_read_as_excel_shows_it(editor):
    cell = editor.cell("roll_damping")
    cell.value = 6
    assert editor.value("roll_damping") == pytest.approx(0.06)
    cell.value, cell.number_format = 0.06, "0%"
    assert editor.value("roll_damping") == pytest.approx(0.06)


def test_dates_flags_and_frame_numbers_are_read_as_typed(editor):
    editor.cell("ship.contract_date").value = datetime(2024, 4, 3)
    editor.cell("ship.csr").value = False
    editor.cell("ship.yard_number").value = "#details"
    editor.cell("critical_locations").value = "#120, 007"
    submission = editor.read()
    inputs = submission.assessments[0].inputs
    assert (submission.ship["contract_date"], submission.ship["yard_number"]) == ("2024-04-03", "#details")
    assert inputs["ship.csr"].column.data.tolist() == [False]
    assert inputs["critical_locations"].column.data[0] == ("#120", "007")
    assert inputs["ship.csr"].where(0).cell == editor.name("ship.csr")


@pytest.mark.parametrize(
    ("key", "column", "value", "expected"),
    [
        ("ship.length", "B", 5, "out of range"),
        ("ship.length", "B", "#DIV/0!", "spreadsheet error"),
        ("ship.length", "B", "=2*120", "has not been calculated"),
        ("ship.length", "C", "240 m", "unit"),
        ("speed", "B", "fast", "not a finite number"),
        ("details", "B", "#detail", "has no sheet 'detail'"),
        ("assessments.irs-sfa", "B", "#irs", "has no sheet 'irs'"),
        ("declarations.loading_basis", "B", "yes", "does not refer to any evidence"),
    ],
)
def test_a_fault_is_named_by_its_cell(editor, key, column, value, expected):
    editor.cell(key, column).value = value
    message = editor.refusal()
    assert message.startswith(f"ship.xlsx, cell {editor.name(key, column)}: ")
    assert expected in message


def test_faults_of_keys_and_tables_are_told_at_once(editor):
    editor.cell("ship.length").value, editor.cell("ship.length", "C").value = 240, None
    editor.add("submission", ["ship.bredth", 44, "m"])
    editor.book["details"]["H2"] = -17
    message = editor.refusal()
    assert f"{editor.name('ship.length')}: ship.length: the unit is missing" in message
    assert "ship.bredth: this key is not known. The nearest known one is 'breadth'" in message
    assert "cell details!H2: net_thickness: '-17' is out of range" in message


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ([None, 240], "'240' has no key beside it"),
        (["ship.name", "Hull 2"], "this key is also given in cell submission!B"),
        (["ship.name.first", "Hull"], "'name' already has a value"),
        (["ship", "Hull"], "this key is also given"),
        (["ship..length", 240], "is not a key"),
        (["assessments.again", "#submission"], "there is no rule 'again'"),
        (["assessments.again", "#details"], "this is not a sheet of keys"),
    ],
)
def test_a_row_that_cannot_be_placed_is_refused(editor, row, expected):
    editor.add("submission", row)
    assert expected in editor.refusal()


def test_an_entry_of_a_list_may_hold_keys_and_lists_of_its_own(editor):
    editor.add("irs-sfa", ["profile.bands", "#bands"])
    editor.add("bands", ["above [m]", "response.basis", "response.loads"], [6, "range_per_height", "#moments"])
    editor.add("moments", ["id", "file", "x [m]"], ["My", "a.rao", 120], ["My", "b.rao", "400 ft"])
    editor.book.save(editor.path)
    loads = [{"id": "My", "file": "a.rao", "x": "120 m"}, {"id": "My", "file": "b.rao", "x": "400 ft"}]
    bands = open_source(editor.path).root.find(["assessments", "irs-sfa", "profile", "bands"])
    assert bands.plain() == [{"above": "6 m", "response": {"basis": "range_per_height", "loads": loads}}]
    assert bands.find([0, "response", "loads", 1, "x"]).where.cell == "moments!C3"


def test_a_list_that_names_itself_is_refused(editor):
    editor.cell("transfer_functions.loads").value = "#loop"
    editor.add("loop", ["loads"], ["#loop"], ["#loop"])
    assert "nest without end" in editor.refusal()


def test_stray_cells_are_noted(editor):
    editor.cell("ship.length", "J").value = 240
    editor.cell("ship.length", "G").value = "As on the general arrangement"
    editor.add("submission", ["# ship.depth", 21])
    (assessment,) = editor.read().assessments
    assert assessment.notes == [
        f"Not read in ship.xlsx: cells {editor.name('ship.length', 'J')}, {editor.name('# ship.depth')}."
    ]


def test_an_unread_sheet_is_noted_and_one_of_numbers_goes_to_review(editor):
    editor.add("Cover", ["Fatigue submission"])
    editor.add("Empty")
    submission = editor.read()
    assert submission.assessments[0].notes == ["The sheet 'Cover' in ship.xlsx is not read."]
    assert statuses(assess(submission), "all_numbers_are_used") == ["pass"]
    editor.add("More details", ["id", "net_thickness [mm]"], ["008", 12])
    (finding,) = findings(assess(editor.read()), rule="all_numbers_are_used")
    assert finding["status"] == "review"
    assert "the sheet 'More details'" in finding["message"]


def test_a_filled_input_sheet_that_no_key_points_to_is_refused(editor):
    editor.add("stress_corrections", ["007", "full", 1.5])
    assert editor.value("stress_corrections.f_mean") == 1.5
    editor.cell("stress_corrections").value = "ship.xlsx#Stress corrections"
    assert editor.value("stress_corrections.f_mean") == 1.5
    editor.cell("stress_corrections").value = None
    assert "cell stress_corrections!A1: stress_corrections: the sheet is named as an input is" in editor.refusal()


def test_a_blank_sheet_gives_way_to_a_list_of_files(editor):
    assert "transfer_functions" not in editor.read().assessments[0].inputs
    editor.cell("transfer_functions.head_sea").value = "180 deg"
    editor.cell("transfer_functions.basis").value = "range_per_height"
    assert "cell transfer_functions!A1" in editor.refusal()
    editor.cell("transfer_functions.files").value = "#files"
    editor.add("files", ["File", "detail", "condition", "remarks"], ["#rao", "007", "full", "From the yard"])
    grid = [[heading, omega, 1] for heading in (0, 180) for omega in (0.5, 1)]
    editor.add("rao", ["heading [deg]", "frequency [rad/s]", "amplitude [MPa/m]"], *grid)
    (assessment,) = editor.read().assessments
    assert "transfer_functions" in assessment.inputs
    assert assessment.notes == []


def test_another_workbook_is_not_taken_for_a_submission(editor, rulebook):
    editor.book["submission"].title = "Sheet1"
    assert "has no sheet 'submission'" in editor.refusal()
    editor.path.write_bytes(b"format: 1")
    with pytest.raises(InputError, match="not a readable Excel workbook"):
        read_submission(editor.path, rulebook)


def test_an_example_is_one_file_with_the_same_bytes_each_time(rulebook):
    files = example_files("irs-sfa", rulebook, workbook=True)
    assert list(files) == ["submission.xlsx"]
    assert files == example_files("irs-sfa", rulebook, workbook=True)
