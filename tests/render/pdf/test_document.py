import base64
import http.server
import io
import sys
import threading

import pytest
from PIL import Image
from pypdf import PdfReader

from hullrule import InputError
from hullrule.render.pdf.attachments import Attachment, read_attachments
from hullrule.render.pdf.document import Furniture, render_document
from hullrule.render.presentation import Presentation, read_logo


def blank(presentation=None, attachments=()):
    return render_document(
        "shared/base.html", Furniture("Title", "Ship", "Record", "", presentation or Presentation()), attachments
    )


def png():
    output = io.BytesIO()
    Image.new("RGB", (8, 4), "navy").save(output, "PNG")
    return output.getvalue()


def test_a_logo_can_fetch_neither_a_file_nor_a_url(tmp_path, read_pdf):
    asked = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    (tmp_path / "private.png").write_bytes(png())
    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        sources = [f"http://127.0.0.1:{server.server_port}/logo.png", (tmp_path / "private.png").as_uri()]
        images = "".join(f'<image href="{source}" width="8" height="4"/>' for source in sources)
        svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="80" height="20"><text y="15">Firm</text>{images}</svg>'
        pdf = read_pdf(blank(Presentation(logo=svg.encode())))
        server.shutdown()
    assert pdf.has("Firm")
    assert asked == []
    assert len(pdf.reader.pages[0].images) == 0
    assert len(read_pdf(blank(Presentation(logo=png()))).reader.pages[0].images) == 1


def test_a_large_attachment_comes_back_whole():
    """pypdf alone refuses more than 75 MB."""
    content = b"0123456789" * 8_000_000
    assert read_attachments(blank(attachments=[Attachment("large.csv", content)])) == {"large.csv": content}


def test_without_pango_the_error_says_how_to_install_it(monkeypatch):
    class Broken:
        def find_spec(self, name, *_):
            if name == "weasyprint":
                raise OSError("cannot load library 'libpango-1.0-0'")

    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    monkeypatch.setattr(sys, "meta_path", [Broken(), *sys.meta_path])
    with pytest.raises(OSError, match=r"(?s)apt install libpango.*brew install pango.*`formats`"):
        blank()


@pytest.mark.parametrize("content", [b"%PDF-1.7", b"<html/>", png()[:45]], ids=["pdf", "html", "cut short"])
def test_a_logo_that_could_not_be_shown_is_refused(tmp_path, content):
    (tmp_path / "logo.png").write_bytes(content)
    with pytest.raises(InputError, match="not a PNG, JPEG or SVG"):
        read_logo(tmp_path / "logo.png")


def objects_of(pdf):
    reader = PdfReader(io.BytesIO(pdf))
    numbers = [*(number for table in reader.xref.values() for number in table), *reader.xref_objStm]
    return [item for number in numbers if number and hasattr(item := reader.get_object(number), "get")]


def test_every_letter_is_drawn_with_a_font_of_ours_and_none_is_left_without_a_glyph():
    pdf = render_document("shared/base.html", Furniture("Title", "सागर 배 船 ∮ ก \U0001f6a2", "Record"))
    fonts = {str(item["/BaseFont"]).partition("+")[2] for item in objects_of(pdf) if "/BaseFont" in item}
    assert fonts == {"Report", "Report-Devanagari", "Report-CJK", "Report-Symbols"}
    assert PdfReader(io.BytesIO(pdf)).pages[0].extract_text().count("\ufffd") == 2


def test_a_logo_keeps_the_file_a_pdf_a(tmp_path):
    images = [item for item in objects_of(blank(Presentation(logo=png()))) if item.get("/Subtype") == "/Image"]
    assert [image["/Interpolate"].value for image in images] == [False]
    Image.new("CMYK", (8, 4)).save(jpeg := tmp_path / "logo.jpg")
    picture = f'<image href="data:image/jpeg;base64,{base64.b64encode(jpeg.read_bytes()).decode()}"/>'
    (svg := tmp_path / "logo.svg").write_text(f'<svg xmlns="http://www.w3.org/2000/svg">{picture}</svg>')
    for logo in (jpeg, svg):
        with pytest.raises(InputError, match="CMYK"):
            read_logo(logo)


def test_a_machine_without_the_subsetting_library_gets_no_warning(monkeypatch, caplog):
    blank()
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    assert blank().startswith(b"%PDF")
    assert [entry.getMessage() for entry in caplog.records if entry.levelname == "WARNING"] == []
