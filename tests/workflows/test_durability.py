"""Kills, a full disk and writers side by side. The workers are forked, and publish two real runs by turns."""

import errno
import itertools
import os
import random
import signal
import sqlite3
import time
import traceback
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from hullrule import workflows
from hullrule.ledger.store import read_entries, writing_to
from hullrule.review.rulings import read_rulings
from hullrule.storage.publication import recover
from workflows.conftest import publish

forking = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
pytestmark = pytest.mark.filterwarnings("ignore:.*fork")
MINE = {"notes.txt": b"a file of the user's"}


@pytest.fixture
def runs(desk):
    """Two runs that differ in every file, and of which one has a file more. The folder holds the first."""
    desk.check()
    first = desk.files()
    desk.details("A,50", "A,")
    desk.details("B,80", "B,81")
    desk.check(out=desk.root / "second", code=3)
    second = desk.files(desk.root / "second")
    assert set(second) > set(first)
    assert not set(first.items()) & set(second.items())
    (desk.out / "notes.txt").write_bytes(MINE["notes.txt"])
    return [first, second]


def fork(work):
    if (child := os.fork()) == 0:
        try:
            work()
            os._exit(0)
        except BaseException:
            traceback.print_exc()
        os._exit(1)
    return child


def ended(child):
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def enter(ledger, mark, filling=""):
    with writing_to(ledger) as opened:
        opened.append("note", "Toy", {"mark": mark, "filling": filling})


def marks(ledger):
    return [one.data["mark"] for one in read_entries(ledger)]


def visible(folder):
    return {one.name: one.read_bytes() for one in folder.iterdir() if not one.name.startswith(".")}


def whole_run(folder, runs):
    """Which run the folder holds, once it is opened. Even before that, no file is half written, or of another run."""
    seen = visible(folder)
    assert any(seen.items() <= (run | MINE).items() for run in runs)
    assert "manifest.json" not in seen or seen in [run | MINE for run in runs]
    recover(folder)
    return [run | MINE for run in runs].index(visible(folder))


@forking
def test_100_kills_at_random_moments(desk, runs):
    chance, acknowledged = random.Random(8), []
    enter(desk.ledger, "first")
    for attempt in range(100):
        reading, writing = os.pipe()

        def work(attempt=attempt, writing=writing):
            for turn in itertools.count():
                publish(desk.out, runs[(attempt + turn) % 2])
                enter(desk.ledger, f"{attempt}.{turn}")
                os.write(writing, f"{attempt}.{turn} ".encode())

        child = fork(work)
        os.close(writing)
        # The first turn is timed, so that the kill falls anywhere in the next ones on a disk of any speed.
        started, heard = time.monotonic(), os.read(reading, 4096)
        time.sleep(chance.uniform(0, min(time.monotonic() - started, 0.05)))
        os.kill(child, signal.SIGKILL)
        assert ended(child) == -signal.SIGKILL
        with os.fdopen(reading, "rb") as pipe:
            acknowledged += (heard + pipe.read()).decode().split()
        whole_run(desk.out, runs)
        assert set(acknowledged) <= set(marks(desk.ledger))
    assert len(acknowledged) >= 100
    publish(desk.out, runs[0])
    assert desk.files() == runs[0] | MINE


@forking
def test_a_kill_before_each_step_of_a_publication(desk, runs):
    """Chance seldom hits the moment in which the files are moved."""
    outcomes = []
    for fatal in itertools.count():
        publish(desk.out, runs[1])

        def work(fatal=fatal):
            steps = itertools.count()
            for name in ("replace", "unlink", "mkdir", "rmdir"):

                def step(*given, real=getattr(Path, name), **named):  # noqa: B008
                    return os._exit(9) if next(steps) == fatal else real(*given, **named)

                setattr(Path, name, step)
            publish(desk.out, runs[0])

        code = ended(fork(work))
        outcomes.append(whole_run(desk.out, runs))
        if code != 9:
            break
    assert code == 0
    assert outcomes == sorted(outcomes, reverse=True)
    assert outcomes.count(1) > 1
    assert outcomes.count(0) > len(runs[0]) + len(runs[1])


@forking
def test_8_writers_side_by_side(desk, runs):
    def work(writer):
        for turn in range(6):
            enter(desk.ledger, f"{writer}.{turn}")
            publish(desk.out, runs[(writer + turn) % 2])

    children = [fork(lambda writer=writer: work(writer)) for writer in range(8)]
    assert [ended(child) for child in children] == [0] * 8
    assert sorted(marks(desk.ledger)) == [f"{writer}.{turn}" for writer in range(8) for turn in range(6)]
    assert desk.files() in [run | MINE for run in runs]


def test_8_reviewers_side_by_side(desk):
    desk.check()

    def rule(reviewer):
        act = {"by": f"Reviewer {reviewer}", "reason": "Seen", "reference": "Letter 7", "rulings": desk.rulings}
        return workflows.rule_on(desk.out, "welds_are_tested", action="accept", ledger=desk.ledger, **act).rulings[0]

    with ThreadPoolExecutor(8) as pool:
        reported = sorted(ruling.id for ruling in pool.map(rule, range(8)))
    stored = read_rulings(desk.rulings)
    assert [ruling.id for ruling in stored] == reported == [f"R{number}" for number in range(1, 9)]
    assert len({ruling.reviewer for ruling in stored}) == 8
    entered = [entry.data["sha256"] for entry in read_entries(desk.ledger) if entry.kind == "ruling"]
    assert entered == [ruling.sha256 for ruling in stored]


@forking
@pytest.mark.parametrize("room", [0, 1000, 4000])
def test_the_system_refuses_a_write_part_way(desk, runs, room):
    enter(desk.ledger, "first")

    def work():
        import resource

        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))
        with pytest.raises(OSError, match="too large"):
            publish(desk.out, runs[1])
        with pytest.raises(OSError, match="ledger"):
            enter(desk.ledger, "second", "x" * 50_000)

    assert ended(fork(work)) == 0
    assert desk.files() == runs[0] | MINE
    enter(desk.ledger, "third")
    assert marks(desk.ledger) == ["first", "third"]


def test_a_full_disk_is_no_verdict_and_changes_nothing(desk, runs, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    assert "not a verdict" in desk.check("--ledger", desk.ledger, code=4)
    desk.check(out=desk.root / "new", code=4)
    desk.rule("workmanship", "accept", "--ledger", desk.ledger, code=4)
    assert desk.files() == runs[0] | MINE
    assert {one.name for one in desk.root.iterdir()} == {"submission", "rulebook", "out", "second", "ledger.db"}
    assert desk.ledger.read_bytes() == b""


def test_what_a_full_ledger_cannot_enter_is_not_published(desk, monkeypatch, no_pdf):
    desk.check("--ledger", desk.ledger)
    before, connect = desk.files(desk.root), sqlite3.connect

    def capped(*given, **named):
        connection = connect(*given, **named)
        connection.execute("PRAGMA max_page_count = 1")
        return connection

    monkeypatch.setattr(sqlite3, "connect", capped)
    long = "x" * 9000
    assert "full" in desk.assign("--reference", long, code=4)
    act = ("--by", long, "--reason", "Seen", "--reference", "Letter 7", "--rulings", desk.rulings)
    desk("rule-on", desk.out, "workmanship", "--action", "accept", *act, "--ledger", desk.ledger, code=4)
    desk("letter", desk.out, "--out", desk.root / "letters", "--by", long, "--ledger", desk.ledger, code=4)
    desk.yaml("revision: A", f"revision: {long}")
    desk.check("--ledger", desk.ledger, code=4)
    desk.yaml(f"revision: {long}", "revision: A")
    assert desk.files(desk.root) == before
