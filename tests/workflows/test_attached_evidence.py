import hashlib
import io
import zipfile

import pytest
from pypdf import PdfReader, PdfWriter

from support import findings


def pdf_of(pages):
    writer, content = PdfWriter(), io.BytesIO()
    for _ in range(pages):
        writer.add_blank_page(200, 200)
    writer.write(content)
    return content.getvalue()


@pytest.fixture
def attached(desk):
    """The grinding has a document of three pages, and the testing has only a reference."""
    (desk.submission / "papers").mkdir()
    (desk.submission / "papers" / "W 1.pdf").write_bytes(pdf_of(3))
    declared = (
        "toes_are_ground: {reference: Procedure W-1, file: papers/W 1.pdf, page: 2}\n      welds_are_tested: Plan T-2"
    )
    desk.yaml("workmanship: Procedure W-1", declared)
    return desk


def test_the_document_is_hashed_stored_and_linked(attached):
    attached.check(formats="csv,pdf,html")
    digest = hashlib.sha256(pdf_of(3)).hexdigest()
    (evidence,) = attached.record.assessments[0].findings["toes_are_ground"].evidence
    assert (evidence.file, evidence.sha256, evidence.page) == ("papers/W 1.pdf", digest, 2)
    assert "Procedure W-1 (papers/W 1.pdf, page 2)" in findings(attached.record, rule="toes_are_ground")[0]["message"]
    assert zipfile.ZipFile(attached.out / "evidence.zip").read("inputs/papers/W 1.pdf") == pdf_of(3)
    pages = PdfReader(attached.out / "report.pdf").pages
    links = [note.get_object().get("/A", {}).get("/URI") for page in pages for note in page.get("/Annots", ())]
    assert "inputs/papers/W%201.pdf#page=2" in links
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    assert "Plan T-2 · no document is attached" in text
    assert "1 lacks an attached document" in text
    html = (attached.out / "report.html").read_text(encoding="utf-8")
    assert 'href="inputs/papers/W%201.pdf#page=2"' in html
    assert "1 of 2 references have a document" in html
    assert "exactly" in attached("replay", attached.out)


def test_an_acceptance_outlasts_a_new_file_name_and_expires_with_a_changed_document(attached):
    attached.check(out=attached.root / "first")
    attached.check()
    attached.rule("workmanship", "accept")
    document = (attached.submission / "papers" / "W 1.pdf").rename(attached.submission / "w.pdf")
    attached.yaml("papers/W 1.pdf", "w.pdf")
    attached.check()
    assert [ruling.lapsed for ruling in attached.record.review.rulings] == [None, None]
    document.write_bytes(pdf_of(4))
    attached.check()
    lapsed = {ruling.rule: ruling.lapsed for ruling in attached.record.review.rulings}
    assert lapsed == {"toes_are_ground": "Changed since the ruling: the declared evidence.", "welds_are_tested": None}
    assert hashlib.sha256(pdf_of(4)).hexdigest()[:12] in attached("diff", attached.root / "first", attached.out)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("W 1.pdf", "W 2.pdf", "there is no file"),
        ("papers/W 1.pdf", "../rulebook/toy/1/edition.yaml", "outside the folder"),
        ("papers/W 1.pdf", "empty.docx", "is empty"),
        ("papers/W 1.pdf", "text.pdf", "is not a PDF"),
        ("page: 2", "page: 4", "ends at page 3"),
        ("page: 2", "page: 2-3", "not a page number"),
        ("page: 2", "page: 0", "not a page number"),
        ("reference: Procedure W-1, file: papers/W 1.pdf, ", "", "no document"),
    ],
)
def test_a_document_that_is_not_there_is_refused(attached, old, new, said):
    (attached.submission / "empty.docx").write_bytes(b"")
    (attached.submission / "text.pdf").write_bytes(b"To follow")
    attached.yaml(old, new)
    refusal = attached.check(code=2)
    assert said in refusal
    assert "submission.yaml, line 13" in refusal
