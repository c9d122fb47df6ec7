"""A real scheduler and two workers, each a process of its own, on the loopback address."""

import json
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack
from unittest import mock

import pytest

import hullrule
from hullrule import workflows
from hullrule.cli import run
from hullrule.fleet import cluster
from hullrule.fleet.jobs import Job, Outcome
from hullrule.workflows.batches import BatchChecker
from hullrule.workflows.checking import CheckOptions
from workflows.conftest import TOY, Desk

distributed = pytest.importorskip("distributed")


@pytest.fixture
def dask(tmp_path):
    with ExitStack() as stack:

        def start(*arguments):
            call = [sys.executable, "-m", "dask", *arguments, "--host", "127.0.0.1", "--no-dashboard"]
            call += ["--dashboard-address", "127.0.0.1:0"]
            process = stack.enter_context(subprocess.Popen(call, cwd=tmp_path, stderr=subprocess.DEVNULL))
            stack.callback(process.kill)
            return process

        file = tmp_path / "scheduler.json"
        scheduler = start("scheduler", "--port", "0", "--scheduler-file", file)
        while not file.exists() or not file.read_text(encoding="utf-8").rstrip().endswith("}"):
            assert scheduler.poll() is None
            time.sleep(0.05)
        address = json.loads(file.read_text(encoding="utf-8"))["address"]
        workers = [start("worker", address, "--no-nanny", "--nthreads", "1") for _ in range(2)]
        with distributed.Client(address) as client:
            client.wait_for_workers(2, timeout=120)
        yield address, workers


def test_a_cluster_gives_the_local_records_though_a_worker_dies_and_refuses_another_rulebook(
    dask, fleet, batch, tmp_path, monkeypatch, capsys
):
    address, workers = dask
    publish, published = BatchChecker.publish, []

    def publish_and_kill(checker, submission, out, files):
        publish(checker, submission, out, files)
        published.append(out)
        workers[0].kill()

    monkeypatch.setattr(BatchChecker, "publish", publish_and_kill)
    code, rows = batch(tmp_path / "out", "--scheduler", address)
    assert workers[0].wait() != 0
    assert (code, rows["broken"]["decision"], len(published)) == (2, "unusable", 5)
    assert "submission.yaml, line" in rows["broken"]["message"]
    for name in set(rows) - {"broken"}:
        assert rows[name]["record_id"] == hullrule.check(fleet / name).id
    assert run(["verify", str(tmp_path / "out" / "failing")]) == 0

    assert batch(tmp_path / "out", "--scheduler", address)[1]["failing"]["run"] == "unchanged"

    editions = hullrule.assess.open_rulebook().editions()
    monkeypatch.setattr("hullrule.rules.catalogue.Rulebook.editions", lambda self: editions[1:])
    assert run(["batch", str(fleet), "--out", str(tmp_path / "other"), "--scheduler", address]) == 2
    assert "Install the same release" in capsys.readouterr().err
    assert not list((tmp_path / "other").glob("*/record.json"))


@pytest.mark.slow
def test_rulings_and_the_ledger_serve_a_cluster_and_losing_the_last_worker_is_reported(dask, tmp_path, monkeypatch):
    address, workers = dask
    desk = Desk(shutil.copytree(TOY, tmp_path / "desk"))
    desk.submit()
    desk.decide("welds_are_tested", "reject")
    desk.rule("toes_are_ground", "accept")
    options = {"formats": "csv", "rulebook": desk.rulebook, "scheduler": address}
    books = {"ledger": desk.ledger, "rulings": desk.rulings}
    assert workflows.batch(desk.submission, out=tmp_path / "fleet", **options, **books).exit_code == 1
    assert [event.kind for event in workflows.history(desk.ledger).events] == ["check", "ruling", "ruling", "check"]
    assert workflows.verify(tmp_path / "fleet" / "submission", ledger=desk.ledger).sound
    assert len(hullrule.load_record(tmp_path / "fleet" / "submission").review.rulings) == 2

    start = cluster._Dispatcher._start

    def kill_and_start(dispatcher, job):
        for worker in workers:
            worker.kill()
        return start(dispatcher, job)

    monkeypatch.setattr(cluster._Dispatcher, "_start", kill_and_start)
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 4)
    lost = workflows.batch(desk.submission, out=tmp_path / "lost", **options)
    assert (lost.exit_code, "no worker" in lost.rows[0].message) == (4, True)


def test_a_job_that_shared_a_dying_worker_is_tried_again_by_itself(tmp_path, monkeypatch):
    """The scheduler is a stand-in on which the job "large" kills whatever runs beside it."""
    distributed = pytest.importorskip("distributed")
    held = []

    class Future:
        def __init__(self, name):
            self.key, self.status = f"{name}-{len(held)}", "pending"
            held.append(self)

        def exception(self):
            return distributed.KilledWorker(self.key, None, 3)

    def finished(dispatcher):
        futures = list(dispatcher._running)
        for future in futures:
            future.status = "error" if any(other.key.startswith("large") for other in futures) else "finished"
        return futures

    client = mock.MagicMock(nthreads=lambda: {"one": 1, "two": 1}, submit=lambda _, name, pure: Future(name))
    client.__enter__.return_value = client
    monkeypatch.setattr(cluster, "_connect", lambda address: client)
    monkeypatch.setattr(cluster, "_parcel", lambda job, *others: job.name)
    monkeypatch.setattr(cluster, "_received", lambda job, *others: Outcome(job, "checked", 0))
    monkeypatch.setattr(cluster._Dispatcher, "_finished", finished)
    jobs = [Job(name, tmp_path / name, tmp_path / "out" / name) for name in ("large", "sound")]
    outcomes = cluster.run_on_cluster(jobs, BatchChecker(CheckOptions()), "")
    assert {outcome.job.name: outcome.state for outcome in outcomes} == {"large": "failed", "sound": "checked"}


def test_a_worker_that_joins_later_refuses_a_job_for_another_rulebook():
    with pytest.raises(RuntimeError, match="the batch needs another"):
        cluster.check_parcel(cluster.Parcel("submission.yaml", {}, None, BatchChecker(CheckOptions()), "another"))
