import http.server
import io
import sys
import threading

import pytest
from PIL import Image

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
