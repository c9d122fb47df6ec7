"""A doubt that the designer has answered is on the first page of each report."""

import html

from pypdf import PdfReader

from hullrule.cli import run
from support import change

DOUBT = "A design speed of 7 kn is low for a ship"


def test_the_first_pages_list_an_answered_doubt(tmp_path):
    assert run(["init", str(tmp_path / "ship"), "--example", "irs-sfa"]) == 0

    def slow_down(data):
        data["ship"]["design_speed"] = "7 kn"
        data["assessments"]["irs-sfa"]["speed"] = "5.25 kn"
        data["assessments"]["irs-sfa"]["declarations"]["design_speed_is_usual"] = "Specification SP-1"

    change(tmp_path / "ship", slow_down)
    assert run(["check", str(tmp_path / "ship"), "--out", str(tmp_path / "out"), "--formats", "pdf,html"]) == 0
    first_page = " ".join(PdfReader(tmp_path / "out" / "report.pdf").pages[0].extract_text().split())
    assert "1 doubt is settled on the designer's word alone" in first_page
    assert DOUBT in first_page
    page = html.unescape((tmp_path / "out" / "report.html").read_text(encoding="utf-8"))
    assert DOUBT in page.partition("Doubts that the designer has answered")[2].partition("</table>")[0]
