"""A template to PDF/A-3. Nothing is fetched, and equal arguments give equal bytes."""

import contextlib
import gc
import io
import logging
import os
import re
import warnings
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any

from hullrule.record import Record
from hullrule.render.fonts import FACES, fit_to_fonts
from hullrule.render.pdf.attachments import Attachment, Embedder
from hullrule.render.presentation import Presentation
from hullrule.render.templates import fill_template, shortened

ID_SHOWN = 16

_NO_PANGO = """A PDF needs the Pango library, which could not be loaded. Install it:
  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora:          sudo dnf install pango
  macOS:           brew install pango
  Windows:         install MSYS2, then in its shell: pacman -S mingw-w64-x86_64-pango
Or leave the PDF out, with `formats` html,json,csv,xlsx."""

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069]")


@dataclass(frozen=True)
class Furniture:
    """The text at the head and foot of every page."""

    title: str
    """The kind of document."""
    subject: str
    """The ship and its revision, or the edition."""
    reference: str
    """The record's id, or the edition's hash."""
    warning: str = ""
    presentation: Presentation = field(default_factory=Presentation)

    @staticmethod
    def of(record: Record, title: str, presentation: Presentation | None = None) -> "Furniture":
        revision = f"revision {record.ship['revision']}" if record.ship.get("revision") else "no revision stated"
        replaced = dict.fromkeys(
            assessment.edition.rule for assessment in record.assessments if assessment.edition.replaces_shipped
        )
        return Furniture(
            title,
            f"{shortened(record.ship['name'], 70)} · {shortened(revision, 30)}",
            f"Record {record.id[:ID_SHOWN]} · {record.program}",
            f"A user's edition replaces the shipped {', '.join(replaced)}: no notation" if replaced else "",
            presentation or Presentation(),
        )


def render_document(
    template: str, furniture: Furniture, attachments: Sequence[Attachment] = (), /, **context: Any
) -> bytes:
    """Return a PDF from a template of the reports folder that extends `shared/base.html`."""
    weasyprint = _weasyprint()
    with ThreadPoolExecutor() as executor, _no_clock(), _no_collection():
        embedder = Embedder(attachments, executor)
        html, faces = fit_to_fonts(render_template(template, furniture, **context))

        def finish(document: Any, pdf: Any) -> None:
            embedder(document, pdf)
            _without_interpolation(pdf)

        fonts, fetcher = weasyprint.text.fonts.FontConfiguration(), _fetcher()
        style = weasyprint.CSS(string="".join(map(_font_face, faces)), font_config=fonts, url_fetcher=fetcher)
        pdf: bytes = weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(
            stylesheets=[style], font_config=fonts, pdf_variant="pdf/a-3b", finisher=finish
        )
    return pdf


def render_template(template: str, furniture: Furniture, /, **context: Any) -> str:
    """Return the HTML of a PDF, with unprintable characters replaced."""
    html = fill_template(template, furniture=furniture, **context)
    return _UNPRINTABLE.sub("\ufffd", html)


def _weasyprint() -> Any:
    try:
        # It prints advice of its own when it cannot load a library.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.filterwarnings("ignore", message=".*HarfBuzz-Subset")
            import weasyprint
            import weasyprint.text.fonts
    except OSError as error:
        raise OSError(_NO_PANGO) from error
    logging.getLogger("weasyprint").addFilter(_is_not_about_subsetting)
    return weasyprint


def _is_not_about_subsetting(entry: logging.LogRecord) -> bool:
    """Without HarfBuzz-Subset, the versions of WeasyPrint that we allow use fontTools, and the PDF is as good."""
    return "HarfBuzz-Subset" not in str(entry.msg)


def _without_interpolation(pdf: Any) -> None:
    """PDF/A forbids asking a viewer to smooth a picture."""
    for item in pdf.objects:
        if "Interpolate" in getattr(item, "extra", ()):
            item.extra["Interpolate"] = "false"


def _font_face(face: str) -> str:
    return f"@font-face {{ font-family: '{FACES[face].family}'; src: url(font:{face}); {FACES[face].style} }}"


def _fetcher() -> Any:
    """Return a fetcher that serves data URLs and the packaged fonts, and refuses files and the network."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if not url.startswith("font:"):
                return super().fetch(url, headers)
            return URLFetcherResponse(url, FACES[url.removeprefix("font:")].path.read_bytes())

    return Fetcher(allowed_protocols={"data"})


@contextlib.contextmanager
def _no_clock() -> Iterator[None]:
    """Fix the time that fontTools writes into fonts, which it subsets when HarfBuzz's subsetter is absent."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "946684800"
    try:
        yield
    finally:
        if before is None:
            os.environ.pop("SOURCE_DATE_EPOCH", None)
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before


@contextlib.contextmanager
def _no_collection() -> Iterator[None]:
    """Pause garbage collection. Layout keeps millions of objects, so collecting wastes a fifth of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
