"""A real scheduler and two workers, each a process of its own, on the loopback address."""

import json
import subprocess
import sys
import time
from contextlib import ExitStack

import pytest

import hullrule
from hullrule.cli import run
from hullrule.fleet import cluster
from hullrule.workflows import batches
from hullrule.workflows.batches import BatchChecker
from hullrule.workflows.checking import CheckOptions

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
    publish, published = batches.publish, []

    def publish_and_kill(out, files):
        publish(out, files)
        published.append(out)
        workers[0].kill()

    monkeypatch.setattr(batches, "publish", publish_and_kill)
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


def test_a_worker_that_joins_later_refuses_a_job_for_another_rulebook():
    with pytest.raises(RuntimeError, match="the batch needs another"):
        cluster.check_parcel(cluster.Parcel("submission.yaml", {}, None, BatchChecker(CheckOptions()), "another"))
