import csv
import shutil
from functools import cache

import numpy as np
import pytest

from hullrule.assess import assess, open_rulebook
from hullrule.record import dump_record
from hullrule.record.review import AppliedRuling, Review
from hullrule.render.html import render_html
from hullrule.render.presentation import Presentation
from hullrule.starter.examples import copy_example
from hullrule.submission.reading import read_submission
from support import CASES, change, copy_of

_CHROMIUM_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="session")
def rewrite():
    """Calls `alter` on each row of a CSV file, as a dict. It may return rows to stand in its place."""

    def rewritten(path, alter):
        with path.open(encoding="utf-8", newline="") as file:
            rows = [new for row in csv.DictReader(file) for new in alter(row) or [row]]
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
            writer.writeheader()
            writer.writerows(rows)

    return rewritten


@pytest.fixture(scope="session")
def check():
    """As `hullrule.check`, but each edition is loaded once."""
    rulebook = open_rulebook()
    return lambda folder: assess(read_submission(folder, rulebook))


@pytest.fixture(scope="session")
def example(tmp_path_factory, check):
    """The record of an example, by its name."""

    @cache
    def checked(name):
        folder = tmp_path_factory.mktemp("example") / name
        copy_example(name, folder)
        return check(folder)

    return checked


@pytest.fixture(scope="session")
def failing(example):
    return example("irs-sfa-failing")


@pytest.fixture(scope="session")
def stored(tmp_path_factory):
    """A folder that holds a record."""

    def folder_of(record):
        folder = tmp_path_factory.mktemp("out")
        (folder / "record.json").write_bytes(dump_record(record))
        return folder

    return folder_of


@pytest.fixture(scope="session")
def ruled(failing):
    """With DO3's steel accepted, and a ruling on an assessment that is no longer there."""
    common = {"rule": "steel_suits_curves", "clause": "A.2.3.2", "computed": "review", "action": "accept"}
    common |= {"reviewer": "Plan approval", "date": "2025-02-03", "reference": "Letter 7", "subjects": ["DO3"]}
    rulings = [
        AppliedRuling(
            id="R1", assessment="irs-sfa", rows=np.array([1]), reason="The <b>test</b> data suffice", **common
        ),
        AppliedRuling(
            id="R2", assessment="gone", rows=[], reason="Seen before", lapsed="It is not submitted.", **common
        ),
    ]
    return failing.model_copy(
        update={"review": Review(rulings=rulings, computed_decisions={"irs-sfa": "non_compliant"})}
    )


@pytest.fixture(scope="session")
def awkward_ids():
    """Each would be markup, a template, mathematics or a formula to something."""
    return ["<script>alert(1)</script>", "{{ 7*7 }} $x^2$ [red]", "=SUM(A1)", "<r><t>선체</t></r>"]


@pytest.fixture(scope="session")
def awkward(tmp_path_factory, rewrite, awkward_ids, check):
    folder = copy_of(CASES / "irs-sfa", tmp_path_factory.mktemp("awkward"))
    renamed = dict(zip(["HS1", "HS2", "HS3", "HS4"], awkward_ids, strict=True))
    rewrite(folder / "details.csv", lambda row: row.update(id=renamed[row["id"]]))
    rewrite(folder / "raos.csv", lambda row: row.update(detail=renamed[row["detail"]]))
    change(folder, lambda data: data["ship"].update(name="=1+1 </title><img src=x> {{ 7*7 }} [red]:ship:"))
    return check(folder)


@pytest.fixture(scope="session")
def many(tmp_path_factory, rewrite, check):
    """10,000 copies of one longitudinal. The stress of `L1` to `L10000` rises with the number."""
    folder = copy_of(CASES / "csr-ot", tmp_path_factory.mktemp("many"))
    for name, key in (("details.csv", "id"), ("longitudinals.csv", "detail")):

        def copies(row, key=key):
            if row[key] != "BL4":
                return [row]
            stresses = [column for column in row if "_range" in column or "_stress" in column]
            return [
                row | {key: f"L{number}"} | {one: f"{float(row[one]) * (0.7 + number / 1e4):.6g}" for one in stresses}
                for number in range(1, 10_001)
            ]

        rewrite(folder / name, copies)
    return check(folder)


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    if not (program := next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)):
        pytest.skip("Chromium is not on the PATH")
    with playwright.sync_playwright() as driver:
        yield (launched := driver.chromium.launch(executable_path=program, args=_CHROMIUM_FLAGS))
        launched.close()


@pytest.fixture
def opened(browser, tmp_path):
    """A record's report in the browser. The test fails if the page raises, logs, opens a dialog or fetches anything."""
    faults, pages = [], []

    def page_of(record, view="", presentation=None, **options):
        path = tmp_path / f"report-{len(pages)}.html"
        path.write_bytes(render_html(record, presentation or Presentation()))
        pages.append(page := browser.new_page(**{"viewport": {"width": 1400, "height": 800}} | options))
        for event in ("pageerror", "console", "dialog"):
            page.on(event, lambda fault: faults.append(fault))
        page.on("request", lambda asked: asked.url.startswith((path.as_uri(), "data:")) or faults.append(asked.url))
        page.goto(f"{path.as_uri()}#{view}")
        if options.get("java_script_enabled", True):
            page.wait_for_selector("body[data-ready=true]")
        return page

    yield page_of
    for page in pages:
        page.close()
    assert not faults
