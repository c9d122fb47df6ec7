"""One report with all that is awkward in it: hostile names, other scripts, rulings, a replaced edition and a near miss."""

import re
import shutil
from html import unescape

import numpy as np
import pytest

import hullrule
from hullrule.record import dump_record, parse_record
from hullrule.record.review import AppliedRuling, Review
from hullrule.render.outputs import render_outputs
from hullrule.render.pdf.attachments import read_attachments
from hullrule.render.pdf.document import Furniture, render_template
from hullrule.render.pdf.report import render_pdf, report_context
from hullrule.render.presentation import Presentation
from hullrule.render.sheets.tables import findings_csv, results_csv
from support import ROOT, change, edit, result

SHIP = "<script>{{ 7*7 }} 현대호 远洋"
IDS = {"DL12": "$x^2$", "HK1": "[red]<b>", "SL38": "=SUM(A1)", "DO3": "갑판 甲板"}
PRESENTATION = Presentation(details=("[red]<b>",), header='Firm "A" }</style> & Co')


def ruling(record, name, rule, action, computed, lapsed=None, assessment="irs-sfa"):
    (own,) = record.assessments
    finding = own.findings[rule]
    rows = [] if lapsed else finding.rows_with(own.population.size(tuple(finding.scope)), computed)
    return AppliedRuling(
        id=name, assessment=assessment, rule=rule, clause=finding.clause, rows=rows, subjects=[], computed=computed,
        action=action, reviewer="The surveyor", date="2026-01-05", reason=f"Reason of {name}", reference="", lapsed=lapsed,
    )  # fmt: skip


@pytest.fixture(scope="module")
def record(failing_folder, tmp_path_factory):
    scratch = tmp_path_factory.mktemp("awkward")
    folder = shutil.copytree(failing_folder, scratch / "ship")
    change(folder, lambda data: data["ship"].update(name=SHIP))
    for old, new in IDS.items():
        for file in ("details.csv", "stress_factors.csv"):
            edit(folder / file, old, new)
    edition = shutil.copytree(ROOT / "rulebook" / "irs-sfa" / "2020", scratch / "rules" / "irs-sfa" / "2020")
    edit(edition / "edition.yaml", "title: ", "title: Altered ")
    made = hullrule.check(folder, rulebook=scratch / "rules", details=PRESENTATION.details)
    rulings = [
        ruling(made, "R1", "steel_suits_curves", "accept", "review"),
        ruling(made, "R2", "coating_is_provided", "reject", "declared"),
        ruling(made, "R3", "steel_suits_curves", "accept", "review", "Its assessment is gone.", "former"),
    ]
    return made.model_copy(update={"review": Review(rulings=rulings, computed_decisions={"irs-sfa": "non_compliant"})})


@pytest.fixture(scope="module")
def pdf(record, read_pdf):
    files = render_outputs(record, ["pdf"], PRESENTATION)
    assert "findings.csv" not in files
    return read_pdf(files["report.pdf"])


def html_of(record, presentation=None):
    context = report_context(record.model_copy(update={"exhibits": []}), presentation or Presentation())
    html = render_template("pdf/report.html", Furniture.of(record, ""), attached=[], **context)
    return " ".join(unescape(re.sub(r"(?s)<style>.*</style>|<[^>]*>", " ", html)).split())


def test_page_one_gives_the_answers(record, pdf):
    life = result(record, "$x^2$", "fatigue_life")
    for text in (
        SHIP,
        "Not compliant",
        "edition 2020",
        "$x^2$",
        f"{life:.4g} year",
        "The calculated life is shorter",
        "load_application",
        "on the designer's word",
        "Time in port lengthens the life",
        "Lower the stress by",
    ):
        assert pdf.has(text, page=0), text
    assert pdf.has("Contents", page=1)


def test_rulings_stand_beside_what_was_computed(pdf):
    for text in (
        "2 reviewers' rulings",
        "As computed, without rulings",
        "1 ruling has lapsed",
        "Rejected by the reviewer",
    ):
        assert pdf.has(text, page=0), text
    assert not pdf.has("HSE curves do not cover", page=0), "an accepted finding is no longer a reason"
    for text in ("1 review accepted, R1", "Reason of R2", "Its assessment is gone."):
        assert pdf.has(text), text


def test_every_page_has_its_furniture(record, pdf):
    count = len(pdf.pages)
    for page in range(count):
        for text in (
            SHIP,
            "revision A",
            record.id[:16],
            f"Page {page + 1} of {count}",
            PRESENTATION.header,
            "replaces the shipped",
        ):
            assert pdf.has(text, page), (page, text)


def test_every_findings_clause_is_in_the_text(record, pdf):
    assert not [one.name for one in record.assessments[0].findings.values() if not pdf.has(one.clause + one.title)]


def test_users_text_stays_text(pdf):
    for name in IDS.values():
        assert pdf.has(name), name
    assert pdf.reader.metadata.title.endswith(f"{SHIP} · revision A")


def test_korean_and_chinese_are_drawn_with_a_font_that_has_them(pdf):
    """Text can be extracted even where it prints as boxes, so it is the font that tells."""
    fonts = []

    def note(text, _matrix, _text_matrix, font, _size):
        fonts.extend(font["/BaseFont"] for letter in text if letter in "현대호远洋갑판甲板")

    for page in pdf.reader.pages[:2]:
        page.extract_text(visitor_text=note)
    assert fonts
    assert all("CJK" in font for font in fonts)


def test_the_chosen_detail_is_worked_through(record, pdf):
    damage, life = (result(record, "[red]<b>", name) for name in ("damage", "fatigue_life"))
    for text in (
        f"0.85 · 25 year {damage:.4g}",
        f"It does not hold that {life:.4g} year ≥ 25 year",
        "40 mm details.csv, line 6",
        "Stress range [MPa]",
        "30 year claimed",
        "The claim agrees with alternative reading I1",
    ):
        assert pdf.has(text), text
    assert not pdf.has("17 mm details.csv, line 2"), "the worst detail was not asked for"


def test_bookmarks_and_links(record, pdf):
    titles = [one.title for one in pdf.reader.outline if not isinstance(one, list)]
    assert [pdf.squeezed(title) for title in titles[:4]] == [
        "Decision",
        "Contents",
        "1Whatmustbedonenext",
        "2Compliancematrix",
    ]
    html = render_template(
        "pdf/report.html",
        Furniture.of(record, ""),
        attached=[],
        **report_context(record.model_copy(update={"exhibits": []}), PRESENTATION),
    )
    targets = set(re.findall(r'href="#([^"]*)"', html))
    assert len(targets) > 60
    assert targets <= set(pdf.reader.named_destinations)


def test_the_pdf_can_be_made_again_from_what_it_carries(record, pdf):
    assert re.search(rb'pdfaid:part(="|>)3', pdf.reader.xmp_metadata.stream.get_data())
    files = read_attachments(pdf.content)
    assert [files[name] for name in ("record.json", "findings.csv", "results.csv")] == [
        make(record) for make in (dump_record, findings_csv, results_csv)
    ]
    again = render_pdf(parse_record(files["record.json"], ""), Presentation.parse(files["presentation.json"]))
    assert again == pdf.content


def test_a_near_miss_never_prints_as_the_limit(failing, failing_copy):
    """The life does not depend on the design life, which can therefore be set a hair above it."""
    life = result(failing, "SL38", "fatigue_life")
    limit = np.ceil(life * 1000) / 1000
    change(failing_copy, lambda data: data["ship"].update(design_life=f"{limit} year"))
    text = html_of(hullrule.check(failing_copy, details=["SL38"]), Presentation(details=("SL38",)))
    shown, shown_limit = map(float, re.search(r"does not hold that ([\d.]+) year ≥ ([\d.]+) year", text).groups())
    assert shown < shown_limit
    assert f"{life:.4g}" == f"{limit:.4g}"


def test_many_details_are_counted_and_not_listed(failing_copy):
    for file in ("details.csv", "stress_factors.csv"):
        head, first, *rest = (failing_copy / file).read_text(encoding="utf-8").splitlines()
        copies = [first.replace("DL12", f"COPY{number}") for number in range(600)]
        (failing_copy / file).write_text("\n".join([head, first, *rest, *copies]), encoding="utf-8")
    text = html_of(hullrule.check(failing_copy))
    assert "605 details" in text
    assert "602 fail" in text
    assert len(set(re.findall(r"COPY\d+", text))) <= 40
