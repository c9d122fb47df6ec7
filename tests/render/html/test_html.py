import re

import pytest

from hullrule.record import dump_record, parse_record
from hullrule.render.derivation import Derivation
from hullrule.render.html import render_html
from hullrule.render.html.symbols import symbol_pieces
from hullrule.render.numbers import format_number, typographic
from hullrule.render.presentation import Presentation
from support import CASES, EXAMPLES, change, copy_of, findings, result

OPEN_EVERYTHING = """async (addresses) => {
  const texts = [];
  for (const address of addresses) {
    location.hash = address;
    await new Promise((done) => addEventListener("hashchange", done, { once: true }));
    const panel = document.querySelector(".view:not([hidden]) .panel");
    for (let closed; (closed = [...panel.querySelectorAll("details:not([open]):not([data-met])")]).length; ) {
      for (const one of closed) {
        const key = address.match(/=(\\d+)/)[1] + one.dataset.step?.split("/")[0];
        if (one.dataset.step && (window.met ??= new Set()).has(key)) one.dataset.met = "";
        else [window.met?.add(key), one.unfold()];
      }
    }
    texts.push(panel.textContent);
    for (const button of panel.querySelectorAll(".choices button")) {
      button.click();
      texts.push([...panel.querySelectorAll("figure")].map((one) => one.outerHTML).join());
    }
  }
  return texts.join(" ");
}"""


def column(page, view, number):
    """The first line of each cell in sight."""
    return [text.split("\n")[0] for text in page.locator(f"#{view} .row > :nth-child({number})").all_inner_texts()]


def total(page, view):
    return page.locator(f"#{view} output").inner_text()


def test_the_same_record_gives_the_same_bytes(ruled):
    again = parse_record(dump_record(ruled), "record.json")
    assert render_html(again, Presentation()) == render_html(ruled, Presentation())


def test_the_policy_allows_nothing_from_outside(failing):
    page = render_html(failing, Presentation()).decode()
    (policy,) = re.findall(r'"Content-Security-Policy" content="([^"]*)"', page)
    assert policy.replace("&#39;", "'").startswith("default-src 'none';")
    assert "unsafe" not in policy
    assert all(target.startswith(("#", "data:")) for target in re.findall(r' (?:href|src)="([^"]*)"', page))


def test_symbols_become_data_and_never_markup():
    assert symbol_pieces(r"\sigma_{e}^2") == [["i", "σ"], ["sub", "e"], ["sup", "2"]]
    assert symbol_pieces(r"\text{<img src=x>}") == ["<img src=x>"]
    assert symbol_pieces("x_") == ["x_"]


def test_the_verdict_can_be_read_without_scripts(opened, failing):
    text = opened(failing, java_script_enabled=False).inner_text("main")
    for words in ("Not compliant", "2 of 5", "load_application", "class F2", "alternative reading I1", "SHA-256"):
        assert words in text


def test_findings_filter_by_status_clause_and_words(opened, failing):
    page = opened(failing, "findings")
    everything = len(findings(failing))
    assert total(page, "findings") == f"{everything} findings"
    page.click("#findings .toolbar .fail")
    assert total(page, "findings") == f"{len(findings(failing, status='fail'))} of {everything} findings"
    page.select_option("#findings select", "7.7.1")
    assert sorted(column(page, "findings", 3)) == ["DL12", "DL12", "HK1", "HK1"]
    page.keyboard.press("/")
    page.keyboard.type("knuckle CSR")
    assert column(page, "findings", 3) == ["HK1"]
    page.reload()
    page.wait_for_selector("#findings .row")
    assert column(page, "findings", 3) == ["HK1"]
    page.fill("#findings input", "no such words")
    assert "Nothing matches" in page.inner_text("#findings")
    page.get_by_text("Show all").click()
    assert total(page, "findings") == f"{everything} findings"


def test_lists_filter_by_assessment(opened, example):
    record = example("csr-ot")
    page = opened(record, "findings")
    page.get_by_label("All assessments").select_option(label="irs-sfa")
    assert total(page, "findings").startswith(f"{len(findings(record, assessment='irs-sfa'))} of")
    page.click("nav >> text=Details")
    page.locator("#details select").select_option(label="irs-sfa")
    assert sorted(column(page, "details", 2)) == sorted(record.assessments[1].subjects["detail"].ids)


def test_a_finding_opens_down_to_the_input_cell(opened, failing):
    page = opened(failing)
    page.locator("#overview").get_by_text("The calculated life reaches the design life").first.click()
    page.locator("#findings .row", has_text="HK1").click()
    page.get_by_text("Open down to the inputs").click()
    # HK1 is the fifth detail, so stands on the sixth line.
    assert re.search(r"40\smm.*details\.csv, line 6", page.text_content("[data-step='net_thickness/4']"))
    life = typographic(format_number(result(failing, "HK1", "fatigue_life"), 5))
    assert f"{life}\u00a0year ≥ 25\u00a0year\u2002(does not hold)" in page.text_content("#findings .equation")
    shown = set(page.eval_on_selector_all("[data-step]", "steps => steps.map((one) => one.dataset.step)"))
    derivation = Derivation(failing.assessments[0])
    steps = [step for _, step, _ in derivation.walk(derivation.step("life_reaches_design_life", 4))]
    assert {f"{one.name}/{one.row}" for one in steps if one.source.startswith(("details", "submission"))} <= shown
    assert shown <= {f"{one.name}/{one.row}" for one in steps}


def test_a_detail_shows_its_advice_variants_and_plots(opened, failing):
    page = opened(failing, "details")
    page.keyboard.press("ArrowDown")
    text = page.inner_text("#details .panel")
    for words in (
        "HK1",
        "Lower the stress by",
        "under alternative reading I1",
        "agrees with the recomputed",
        "[MPa/m]",
    ):
        assert words in text
    page.locator("figure", has_text="Damage by heading").locator("svg").first.hover()
    assert re.search(r"[\d.]+ % at \d+ deg", page.inner_text("#details .panel"))


def test_rulings_stand_beside_the_computed_status(opened, ruled):
    page = opened(ruled)
    for words in ("R1: The <b>test</b> data suffice", "before the rulings", "It has lapsed: It is not submitted."):
        assert words in page.inner_text("#overview")
    page.locator("#overview").get_by_text("R1", exact=True).click()
    assert re.search(r"Review\s+→ accepted", page.locator("#findings .row", has_text="DO3").inner_text())
    assert "Accepted by Plan approval on 2025-02-03" in page.inner_text("#findings .panel")


def test_ten_thousand_details_sort_and_search_with_few_elements(opened, many):
    page = opened(many, "details")
    assert [name for name in column(page, "details", 2) if name[0] == "L"][:2] == ["L10000", "L9999"]
    page.locator("#details .heads").get_by_text("Detail", exact=True).click()
    assert column(page, "details", 2)[:6] == ["DL4", "HK1", "HK2", "L1", "L2", "L3"]
    page.locator("#details .heads").get_by_text("Fatigue life").dblclick()
    assert column(page, "details", 2)[:3] == ["L1", "L2", "L3"]
    page.fill("#details input", "l999")
    assert column(page, "details", 2) == ["L999", *(f"L999{digit}" for digit in range(10))]

    page.click("nav >> text=Findings")
    assert total(page, "findings") == f"{sum(many.decisions[0].counts.values()):,} findings"
    page.locator("#findings .heads").get_by_text("Subject").click()
    page.press("#findings .scroller", "End")
    last = page.locator("#findings .row[aria-selected=true]")
    assert "SL25" in last.inner_text()
    assert 700 < last.bounding_box()["y"] < 800
    assert page.locator(".row").count() < 70


def test_users_text_stays_text(opened, awkward, awkward_ids):
    logo = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(1)</script></svg>'
    page = opened(awkward, presentation=Presentation(header="<i>Firm</i> & Co", logo=logo))
    assert page.inner_text("h1") == awkward.ship["name"]
    assert page.title().startswith(awkward.ship["name"])
    assert "<i>Firm</i> & Co" in page.inner_text("#masthead")
    assert page.eval_on_selector_all("img", "images => images.map((one) => one.naturalWidth)") == [9]
    assert all(name in page.inner_text("#overview") for name in awkward_ids)
    page.click("nav >> text=Details")
    page.wait_for_selector("#details .row")
    assert sorted(column(page, "details", 2)) == sorted(awkward_ids)
    everything = page.evaluate(OPEN_EVERYTHING, [f"details?open=0/{row}" for row in range(4)])
    assert all(name in everything for name in awkward_ids)
    assert page.locator("script").count() == 2


def test_a_submission_without_any_result_says_so(opened, check, tmp_path):
    folder = copy_of(CASES / "irs-sfa", tmp_path)
    change(folder, lambda data: data["assessments"]["irs-sfa"].pop("transfer_functions"))
    page = opened(check(folder))
    for words in ("Incomplete", "No detail has a result", "transfer_functions"):
        assert words in page.inner_text("#overview")
    page.click("nav >> text=Details")
    assert "Missing" in page.inner_text("#details .panel h2")


def test_an_edition_that_replaces_a_shipped_one_is_marked_in_every_view(opened, failing):
    (assessment,) = failing.assessments
    edition = assessment.edition.model_copy(update={"replaces_shipped": True})
    record = failing.model_copy(update={"assessments": [assessment.model_copy(update={"edition": edition})]})
    assert opened(record, "findings").get_by_text("replaces the shipped one").is_visible()


@pytest.mark.parametrize("name", sorted(path.parent.name for path in EXAMPLES.glob("*/submission.yaml")))
def test_every_requirement_and_plot_of_every_example_opens(name, opened, example):
    record = example(name)
    addresses, titles = [], [one.title for one in record.exhibits if one.detail]
    for number, assessment in enumerate(record.assessments):
        rules = [
            one for one in assessment.findings.values() if one.requirement and set(one.counts) - {"not_applicable"}
        ]
        titles += [one.title for one in rules]
        addresses += [f"findings?open={number}/{one.name}/0" for one in rules]
        addresses += [f"details?open={number}/{row}" for row in assessment.ranking[:3]]
    page = opened(record)
    # The lists are not printed, so this spares the browser from laying out each panel.
    page.emulate_media(media="print")
    text = page.evaluate(OPEN_EVERYTHING, addresses)
    assert [title for title in titles if title not in text] == []
    assert not re.findall(r".{0,40}(?:NaN|\[object|\bnull\b|\bfalse\b|undefined(?!\()).{0,40}", text)
