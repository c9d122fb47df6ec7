import shutil

import pytest

from hullrule.render.html import render_html
from hullrule.render.presentation import Presentation

_CHROMIUM_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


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
