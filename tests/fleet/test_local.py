import multiprocessing
import shutil
import subprocess
import sys
import time

import hullrule
from hullrule.cli import run
from hullrule.fleet.jobs import find_jobs, run_job
from hullrule.fleet.local import run_locally
from hullrule.workflows.batches import BatchChecker
from hullrule.workflows.checking import CheckOptions
from support import ROOT, edit


def runs(rows, state):
    return sorted(name for name, row in rows.items() if row["run"] == state)


def test_a_bad_submission_stops_no_other_and_a_second_run_redoes_only_what_changed(fleet, batch, tmp_path):
    out = tmp_path / "out"
    code, rows = batch(out)
    assert code == 2
    assert [row["decision"] for row in rows.values()] == ["unusable", "non_compliant", *["compliant"] * 4]
    assert "ship.design_life: the unit is missing" in rows["broken"]["message"]
    assert (rows["failing"]["governing_detail"], rows["failing"]["ship"]) == ("DL12", "'=SUM(A1) <script>")
    assert rows["sister-0"]["record_id"] == hullrule.check(fleet / "sister-0").id
    assert "&lt;script&gt;" in (out / "fleet.html").read_text(encoding="utf-8")
    assert run(["verify", str(out / "sister-0")]) == 0

    edit(fleet / "broken" / "submission.yaml", "design_life: 25", "design_life: 25 year")
    edit(fleet / "sister-1" / "stress_factors.csv", "0.0178125", "0.0179")
    (out / "sister-2" / "results.csv").unlink()
    code, rows = batch(out)
    assert (code, runs(rows, "checked")) == (1, ["broken", "sister-1", "sister-2"])

    shutil.copytree(ROOT / "rulebook" / "irs-sfa", tmp_path / "book" / "irs-sfa")
    edit(tmp_path / "book/irs-sfa/2020/8-damage.yaml", "value: 0.85", "value: 0.5")
    code, rows = batch(out, "--rulebook", tmp_path / "book")
    assert not runs(rows, "unchanged")
    assert {row["decision"] for row in rows.values()} == {"non_compliant"}


def test_a_killed_batch_resumes(fleet, batch, tmp_path):
    out = tmp_path / "out"
    call = [sys.executable, "-m", "hullrule", "batch", fleet, "--out", out, "--formats", "csv,json", "--workers", "1"]
    with subprocess.Popen(call) as process:
        while process.poll() is None and not list(out.glob("*/manifest.json")):
            time.sleep(0.01)
        process.kill()
    assert not (out / "fleet.csv").exists()
    _, rows = batch(out)
    assert runs(rows, "unchanged")
    assert runs(rows, "checked")
    assert sum(row["decision"] == "compliant" for row in rows.values()) == 4


def test_a_killed_worker_loses_only_its_own_job(fleet, tmp_path):
    others = set(multiprocessing.active_children())
    coming = run_locally(
        find_jobs(sorted(fleet.glob("sister-[012]")), tmp_path / "out"), BatchChecker(CheckOptions(("json",))), 1
    )
    states = [next(coming).state]
    for worker in set(multiprocessing.active_children()) - others:
        worker.kill()
        worker.join()
    states += [one.state for one in coming]
    assert states.count("checked") >= 2
    assert states[-1] == "checked"


def test_submissions_of_one_name_get_folders_of_their_own(tmp_path):
    paths = [tmp_path / "a" / "hull", tmp_path / "b" / "Hull" / "submission.yaml", tmp_path / "a" / "hull"]
    assert len({job.name.casefold() for job in find_jobs(paths, tmp_path)}) == len(find_jobs(paths, tmp_path)) == 2


def test_rulings_and_the_ledger_serve_a_whole_batch(fleet, tmp_path):
    out, kept = tmp_path / "out", ["--rulings", str(tmp_path / "rulings.json"), "--ledger", str(tmp_path / "ledger.db")]
    call = ["batch", str(fleet / "sister-0"), "--out", str(out), "--formats", "json"]
    assert run(call) == 0
    act = ["--action", "reject", "--by", "The surveyor", "--reason", "Too coarse", "--reference", "Letter 7"]
    assert run(["rule-on", str(out / "sister-0"), "structural_model", *act, *kept]) == 0
    assert run([*call, *kept]) == 1
    assert run(["verify", str(out / "sister-0"), *kept[2:]]) == 0


def test_a_folder_without_a_submission_is_named_and_not_dropped(fleet, tmp_path):
    (fleet / "failing" / "submission.yaml").rename(fleet / "failing" / "hull-7.yaml")
    for name in (".git", "out"):
        (fleet / name).mkdir()
    jobs = {job.name: job for job in find_jobs([fleet], fleet / "out")}
    assert sorted(jobs) == ["broken", "failing", *(f"sister-{number}" for number in range(4))]
    assert run_job(jobs["failing"], BatchChecker(CheckOptions(("json",)))).state == "unusable"


def test_a_users_own_list_of_ships_is_not_overwritten(fleet, tmp_path):
    (tmp_path / "fleet.csv").write_text("ship,owner\n", encoding="utf-8")
    assert run(["batch", str(fleet), "--out", str(tmp_path)]) == 2
    assert (tmp_path / "fleet.csv").read_text(encoding="utf-8") == "ship,owner\n"


def test_a_table_that_appears_beside_a_submission_has_it_read_again(fleet, tmp_path):
    (job,), options = find_jobs([fleet / "sister-0"], tmp_path / "out"), BatchChecker(CheckOptions(("json",)))
    edit(job.submission / "submission.yaml", "    speed:", "    stress_corrections:\n    speed:")
    assert [run_job(job, options).state for _ in range(2)] == ["checked", "unchanged"]
    (job.submission / "stress_corrections.csv").write_text("detail,condition,f_mean\nHK1,full,2\n", encoding="utf-8")
    assert run_job(job, options).state == "unusable"
