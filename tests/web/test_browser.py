"""A ship from upload to export, in Chromium. HULLRULE_SCREENSHOTS names a folder for a picture of each page."""

import os
import shlex
import shutil
import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from hullrule.cli import run
from hullrule.web.examples import example_zip
from served_office import PASSWORD, Server
from web_office import attach, new_database, one_page_pdf

pytestmark = pytest.mark.slow

FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
PATIENCE = 400_000


@pytest.fixture
def served(tmp_path):
    with new_database() as database, Server(tmp_path / "office", "--workers", 1, f"--database={database}") as server:
        yield server


@pytest.fixture
def new_page(served):
    """Open a page with its own cookies. The test fails on a script's error, a broken policy, or a request to outside."""
    if not (program := next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)):
        pytest.skip("Chromium is not on the PATH")
    faults = []

    def opened():
        page = browser.new_page(base_url=served.site, viewport={"width": 1360, "height": 800})
        page.set_default_timeout(PATIENCE / 4)
        page.on("pageerror", faults.append)
        page.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
        page.on(
            "request", lambda sent: sent.url.startswith("http") and served.site not in sent.url and faults.append(sent)
        )
        return page

    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=program, args=FLAGS)
        yield opened
        browser.close()
    assert faults == []


def see(page, text, picture=None):
    expect(page.get_by_text(text).first).to_be_visible(timeout=PATIENCE)
    if picture and (folder := os.environ.get("HULLRULE_SCREENSHOTS")):
        page.wait_for_timeout(2500 if len(page.frames) > 1 else 0)
        page.screenshot(path=Path(folder, f"{picture}.png"))


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def invited(administrator, page, role):
    follow(administrator, "Accounts")
    administrator.get_by_label("User name").fill(role)
    administrator.get_by_label("Full name").fill(f"The {role}")
    administrator.get_by_label(role.capitalize(), exact=True).check()
    if role == "designer":
        administrator.get_by_label("Yard").select_option(label="North Yard")
    press(administrator, "Add it")
    see(administrator, "Send this link", "account")
    page.goto(administrator.locator("#link").inner_text())
    see(page, "Choose your password", "set-password")
    for field in page.locator("[type=password]").all():
        field.fill(PASSWORD)
    press(page, "Save it")
    see(page, "Your password is saved", "sign-in")
    page.get_by_label("User name").fill(role)
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")
    see(page, "no ship", f"ships-empty-{role}")
    return page


def upload(page, name, content):
    follow(page, "Uploads")
    page.get_by_label("Workbook or zip file").set_input_files(
        {"name": name, "mimeType": "application/zip", "buffer": content}
    )
    press(page, "Upload and check")


def revision(example, report):
    def with_report(folder):
        attach(folder, "hydrodynamic_analysis", "HYD-002.pdf", one_page_pdf(report))

    return example_zip(example, "Synthetic Aframax", with_report)


def rule(page, keys, reason):
    """Press keys in the queue, type a reason, and confirm."""
    expect(page.locator(".item.current")).to_be_focused(timeout=PATIENCE)
    page.keyboard.type(keys)
    page.keyboard.type(reason)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_from_upload_to_export(served, new_page, tmp_path, monkeypatch):
    (administrator := new_page()).goto(served.first_link)
    see(administrator, "Make the first administrator", "first-administrator")
    for field, text in zip(
        administrator.locator(".field input").all(), ("admin", "The administrator", PASSWORD, PASSWORD), strict=True
    ):
        field.fill(text)
    press(administrator, "Make it")
    see(administrator, "There is no yard yet", "yards-empty")
    administrator.get_by_label("Name").fill("North Yard")
    press(administrator, "Add it")
    see(administrator, "North Yard is added", "yards")
    designer, reviewer, approver, auditor = (
        invited(administrator, new_page(), role) for role in ("designer", "reviewer", "approver", "auditor")
    )
    for path, text, picture in (
        ("/accounts/", "The auditor", "accounts"),
        ("/editions/", "No edition is adopted", "editions"),
        ("/password/", "Change your password", "password"),
        ("/uploads/", "may not do this", "error-403"),
        (served.first_link, "There is no such page", "error-404"),
    ):
        administrator.goto(path)
        see(administrator, text, picture)

    follow(designer, "Uploads")
    see(designer, "Nothing is uploaded yet", "uploads-empty")
    designer.get_by_label("Rule").select_option("irs-sfa")
    with designer.expect_download() as starter:
        press(designer, "Download the starter")
    upload(designer, starter.value.suggested_filename, starter.value.path().read_bytes())
    see(designer, "cell submission!", "faults")
    upload(designer, "revision-a.zip", revision("irs-sfa-failing", "Seakeeping report, first issue"))
    see(designer, "is received and stored", "progress")
    see(designer, "Not submitted yet", "result")
    press(designer, "Submit this revision")
    see(designer, "In review", "case-designer")

    reviewer.reload()
    see(reviewer, "Findings to rule on", "ships")
    follow(reviewer, "Synthetic Aframax")
    see(reviewer, "Not compliant", "case")
    for tab, text in (("Changes", "first revision"), ("Letters", "No letter"), ("Approval", "Not ready to assign")):
        follow(reviewer, tab)
        see(reviewer, text, f"{tab.lower()}-first")
    follow(reviewer, "Review")
    see(reviewer, "Fails", "review")
    reviewer.locator(".item", has_text="DL12").first.locator(".finding").click()
    expect(reviewer.frame_locator("#report").locator("#findings").get_by_text("DL12").first).to_be_visible(
        timeout=PATIENCE
    )
    see(reviewer, "Report", "report")
    follow(reviewer, "Review")
    reviewer.locator(".item", has_text="DL12").first.locator("p").nth(1).click()
    reviewer.keyboard.type("aevidence\n")
    see(reviewer, "You cannot accept this")
    reviewer.locator("#reason").clear()
    reviewer.keyboard.press("Escape")
    rule(reviewer, "r", "")
    see(reviewer, "needs a reason", "review-refused")
    reviewer.keyboard.press("x")
    reviewer.locator(".item", has_text="HYD-002.pdf").first.locator("p").nth(1).click()
    expect(reviewer.locator(".viewer iframe")).to_have_js_property(
        "src", reviewer.locator(".current .document").evaluate("a => a.href")
    )
    see(reviewer, "HYD-002.pdf", "review-document")
    rule(reviewer, "gr", "The panel mesh is too coarse")
    see(reviewer, "Entered: R1 (reject")
    follow(reviewer, "Letters")
    press(reviewer, "Issue the letter")
    see(reviewer, "Open comments", "letters")

    follow(designer, "Letters")
    designer.locator("article", has_text="too coarse").get_by_role("textbox").fill(
        "The analysis is repeated with a finer mesh"
    )
    press(designer, "Send the replies")
    see(designer, "1 reply is sent", "letters-designer")
    upload(designer, "revision-b.zip", revision("irs-sfa", "Seakeeping report, second issue"))
    see(designer, "It will be the next revision of")
    press(designer, "Submit this revision")
    see(designer, "In review")
    follow(designer, "Uploads")
    see(designer, "revision-b.zip", "uploads")

    follow(reviewer, "Review")
    see(reviewer, "A later revision has replaced", "review-replaced")
    follow(reviewer, "Open the latest")
    see(reviewer, "repeated with a finer mesh", "review-second")
    for _ in range(30):
        if reviewer.locator(".item").count():
            rule(reviewer, "ga", "The evidence is in order")
    see(reviewer, "Nothing waits for a ruling", "review-empty")
    follow(reviewer, "Changes")
    see(reviewer, "Findings closed", "changes")

    approver.reload()
    follow(approver, "Synthetic Aframax")
    follow(approver, "Approval")
    see(approver, "Nothing blocks", "approval-ready")
    press(approver, "Assign, and issue")
    see(approver, "Withdraw it", "approval")
    follow(designer, "Ships")
    follow(designer, "Synthetic Aframax")
    see(designer, "SFA (25) is assigned", "case-assigned")

    follow(auditor, "Ledgers")
    see(auditor, "Sound", "ledgers")
    for link in ("Ships", "Synthetic Aframax", "Trail"):
        follow(auditor, link)
    press(auditor, "Export the case")
    see(auditor, "case.zip", "trail")
    with auditor.expect_download() as exported:
        follow(auditor, "case.zip")
    zipfile.ZipFile(exported.value.path()).extractall(tmp_path / "case")
    served.kill()
    monkeypatch.chdir(tmp_path / "case")
    commands = [shlex.split(line)[1:] for line in Path("README.txt").read_text().splitlines()[2:]]
    assert [run(command) for command in commands] == [0] * 7
