"""What a newcomer writes in good faith, and would otherwise lose or be misled by."""

import polars as pl
import pytest

import hullrule
from hullrule.cli import run
from hullrule.files import read_yaml
from hullrule.submission.tables.cells import holds_numbers
from support import CASES, change, copy_of, edit, refusal, statuses


@pytest.fixture
def case(tmp_path):
    return copy_of(CASES / "irs-sfa", tmp_path)


def declare(case, reference):
    change(case, lambda data: data["assessments"]["irs-sfa"].update(declarations={"loading_basis": reference}))


@pytest.mark.parametrize(
    "text", ["name: Hull #77", "name: #77", "names:\r\n- 선박 #77, port side", "a: {b: é}\nname: Hull\n  No #77"]
)
def test_a_number_sign_does_not_cut_a_value_short(text):
    with pytest.raises(hullrule.InputError, match=rf"line {text.count(chr(10)) + 1}: '#77,?' would be lost"):
        read_yaml(text.encode(), "a.yaml")


@pytest.mark.parametrize(
    ("text", "value"),
    [("name: 'Hull #77'", "Hull #77"), ("name: Hull#77", "Hull#77"), ("#77\nname: Hull # 77 #78", "Hull")],
)
def test_quotes_and_plain_comments_stand(text, value):
    assert read_yaml(text.encode(), "a.yaml").plain() == {"name": value}


@pytest.mark.parametrize(
    "reference",
    ["Will follow", "FE report in progress", "see report", "Confirmed by designer.", "As attached", "추후 제출"],
)
def test_a_promise_or_an_assurance_is_no_evidence(case, reference):
    declare(case, reference)
    assert "does not refer to any evidence" in refusal(case)


@pytest.mark.parametrize("reference", ["Loading manual", "See report 12", "No. 4", "적하지침서 3장"])
def test_any_named_document_is_evidence(case, reference):
    declare(case, reference)
    assert run(["validate", str(case)]) == 3


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1.8 (FE)", "2 (FE)"], True),
        (["approx. 1.8", "~2"], True),
        (["1,8 from FE"], True),
        (["1.8*"], True),
        (["3 brackets added", "2nd stringer"], False),
        (["see drawing (12)"], False),
    ],
)
def test_numbers_with_remarks_are_still_numbers(cells, expected):
    assert holds_numbers(pl.Series(cells)) is expected


def test_a_filled_table_whose_key_is_left_empty_is_refused(case):
    edit(case / "submission.yaml", "    speed:", "    stress_corrections:\n    speed:")
    table = case / "irs-sfa_stress_corrections.csv"
    table.write_text("detail,condition,f_mean\n,,\n", encoding="utf-8")
    assert run(["validate", str(case)]) == 3
    table.write_text("detail,condition,f_mean\nHS1,full,1.2\n", encoding="utf-8")
    assert "line 26: stress_corrections: this is left empty, but irs-sfa_stress_corrections.csv" in refusal(case)


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("submission.yaml", "    speed:", "    roll_damping: 5\n    speed:", "for per cent, write '5 %'"),
        ("submission.yaml", "irs-sfa:", "dnv-cg-0129:", "kr-spr1, kr-spr2; `rulebook` adds others"),
        ("submission.yaml", "      file: raos.csv\n", "", "no file of transfer functions is named"),
        ("submission.yaml", "draught: 15 m", "draught: 21 m", "reaches the depth"),
        ("details.csv", ",air", ",sea", "unprotected. Write one of these."),
    ],
)
def test_the_fix_suits_the_slip(case, file, old, new, expected):
    edit(case / file, old, new)
    assert expected in refusal(case)


def test_an_unknown_id_is_named_once_for_all_its_rows(case):
    edit(case / "details.csv", "HS2,", "HS-2,")
    rows = (case / "raos.csv").read_text(encoding="utf-8").count("\nHS2,")
    (line,) = refusal(case).splitlines()
    assert f"'HS2' is not the id of a detail ({rows} rows). The nearest known one is 'HS-2'" in line


def test_an_absent_convention_comes_with_the_faults_of_the_cells(case):
    edit(case / "submission.yaml", "      head_sea: 180 deg\n", "")
    edit(case / "raos.csv", "0.15,0.005", "0.15,x")
    assert [line.split(": ")[1] for line in refusal(case).splitlines()] == ["transfer_functions.head_sea", "amplitude"]


def test_exchanged_draughts_and_a_lost_figure_of_the_length_go_to_review(case):
    edit(case / "submission.yaml", "draught: 15 m", "draught: 6 m")
    edit(case / "submission.yaml", "length: 250 m", "length: 25 m")
    record = hullrule.check(case)
    assert statuses(record, "full_load_is_deeper") == statuses(record, "proportions_are_usual") == ["review"]


def test_validate_names_what_already_fails(case, capsys):
    edit(case / "submission.yaml", "11.25 kn", "9 kn")
    run(["validate", str(case)])
    (line,) = (line for line in capsys.readouterr().out.splitlines() if "fail:" in line)
    assert line.endswith("(4.2.2)")
