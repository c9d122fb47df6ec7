import errno
import json
import os
import shutil
import subprocess
import sys
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

from hullrule.ledger.store import LedgerFile
from hullrule.render.presentation import Presentation
from hullrule.workflows import checking as running
from hullrule.workflows.checking import CheckOptions, is_finished
from workflows.conftest import publish

OURS = {"record.json", "findings.csv", "results.csv", "manifest.json", "evidence.zip"}


def test_a_check_leaves_its_inputs_edition_and_software(desk):
    desk.check()
    assert set(desk.files()) == OURS
    with zipfile.ZipFile(desk.out / "evidence.zip") as archive:
        stored = {name.rpartition("/")[2]: archive.read(name) for name in archive.namelist()}
    assert stored == desk.files(desk.submission) | desk.files(desk.rulebook / "toy" / "1")
    manifest = json.loads(desk.files()["manifest.json"])
    assert manifest["record"] == desk.record.id
    assert {"hullrule", "python", "numpy", "scipy"} <= set(manifest["software"])
    assert manifest["time"].encode() not in desk.files()["record.json"]


def test_the_same_inputs_give_the_same_record_from_any_folder_zone_and_locale(desk, tmp_path):
    desk.check()
    other = shutil.copytree(desk.root, tmp_path / "다른 폴더")
    elsewhere = {"TZ": "Asia/Seoul", "LC_ALL": "C", "PYTHONHASHSEED": "7", "LOGNAME": "another"}
    command = ["check", "submission.yaml", "--out", "../again", "--formats", "csv", "--rulebook", "../rulebook"]
    subprocess.run(
        [sys.executable, "-m", "hullrule", *command], cwd=other / "submission", env=os.environ | elsewhere, check=True
    )
    again, first = desk.files(other / "again"), desk.files()
    assert {name for name in first if first[name] != again[name]} == {"manifest.json"}


def test_no_output_of_an_earlier_run_is_left(printed):
    assert {"report.pdf", "missing.yaml"} <= set(printed.files())
    printed.yaml("toes_are_ground", "workmanship")
    printed.check()
    assert set(printed.files()) == OURS


def test_the_submissions_own_folder_keeps_its_files(desk):
    before = desk.files(desk.submission)
    for _ in range(2):
        desk.check(out=desk.submission)
    after = desk.files(desk.submission)
    assert set(after) == OURS | set(before)
    assert all(after[name] == content for name, content in before.items())
    assert "not verified: details.csv, submission.yaml" in desk("verify", desk.submission)


@pytest.mark.parametrize("name", ["results.csv", "manifest.json", "report.pdf"])
def test_a_file_of_the_users_is_never_replaced(desk, name):
    desk.out.mkdir()
    (desk.out / name).write_bytes(b"mine")
    assert name in desk.check(code=2)
    assert desk.files() == {name: b"mine"}


def test_an_output_that_was_worked_on_is_kept(desk):
    desk.check()
    (desk.out / "results.csv").write_bytes(b"my notes")
    assert "superseded/results-" in desk.check()
    assert list(desk.files(desk.out / "superseded").values()) == [b"my notes"]
    desk("verify", desk.out)


def test_unusable_input_changes_nothing_and_names_every_fault(desk):
    desk.check()
    before = desk.files()
    desk.details("A,50", "A,fifty")
    desk.ledger.write_text("no database", encoding="utf-8")
    message = desk.check("--ledger", desk.ledger, "--rulings", desk.root / "absent.json", code=2)
    assert all(part in message for part in ("fifty", "not a ledger", "absent.json", "holds an earlier run"))
    assert desk.files() == before
    desk.check(out=desk.root / "new", code=2)
    assert not (desk.root / "new").exists()


@pytest.mark.parametrize("name", [".hullrule-lock", ".hullrule-journal", "superseded"])
def test_a_link_in_a_third_partys_folder_is_not_followed(desk, name):
    try:
        (desk.submission / name).symlink_to(desk.root / "elsewhere")
    except OSError:
        pytest.skip("links may not be made here")
    assert "is a link" in desk.check(out=desk.submission, code=2)
    assert not (desk.root / "elsewhere").exists()


def test_a_file_cannot_be_the_output_folder(desk):
    assert "a file stands where a folder is needed" in desk.check(out=desk.submission / "details.csv", code=2)


def test_an_input_that_changes_during_the_check_is_refused(desk, monkeypatch):
    render = running.render_outputs
    monkeypatch.setattr(running, "render_outputs", lambda *given: (desk.details("A,50", "A,51"), render(*given))[1])
    assert "changed while it was being read" in desk.check(code=2)
    assert not desk.out.exists()


def test_an_output_that_is_open_in_another_program_leaves_the_earlier_run_whole(desk, monkeypatch):
    desk.check()
    before, move = desk.files(), Path.replace

    def as_on_windows(source, target):
        if source == desk.out / "results.csv":
            raise PermissionError(errno.EACCES, "The file is in use", str(source))
        return move(source, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    desk.details("A,50", "A,51")
    assert "results.csv" in desk.check(code=4)
    assert desk.files() == before


def test_a_run_made_elsewhere_is_published_alike(desk):
    desk.check()
    publish(desk.root / "copy", desk.files())
    desk("verify", desk.root / "copy")
    with pytest.raises(ValueError, match="not the files of a check"):
        publish(desk.root / "copy", desk.files() | {"../other": b""})


CHANGES = {
    "input": lambda desk, options: desk.details("A,50", "A,51"),
    "edition": lambda desk, options: desk.edition("100 MPa", "101 MPa"),
    "output": lambda desk, options: (desk.out / "results.csv").unlink(),
    "manifest": lambda desk, options: (desk.out / "manifest.json").unlink(),
    "formats": lambda desk, options: replace(options, formats=("csv", "xlsx")),
    "header": lambda desk, options: replace(options, presentation=Presentation(header="A firm")),
    "ledger": lambda desk, options: replace(options, ledger=LedgerFile(desk.ledger)),
    "rulings": lambda desk, options: desk.rule("workmanship", "reject") and replace(options, rulings=desk.rulings),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_run_is_finished_only_while_nothing_has_changed(desk, change):
    options = CheckOptions(("csv",), desk.rulebook)
    assert not is_finished(desk.submission, desk.out, options)
    desk.check()
    assert is_finished(desk.submission, desk.out, options)
    assert not is_finished(desk.submission, desk.out, CHANGES[change](desk, options) or options)
