"""A real server is killed, copied and restored."""

import os
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from http.client import HTTPConnection

import psutil
import pytest

from hullrule.web.examples import example_zip
from served_office import Server, Visitor, staffed
from web_office import new_database

pytestmark = pytest.mark.slow


def hullrule(*arguments):
    return subprocess.run([sys.executable, "-m", "hullrule", *map(str, arguments)], capture_output=True, text=True)


def until(condition):
    deadline = time.monotonic() + 300
    while not (met := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.1)
    return met


def processes_of(server):
    return psutil.Process(server.process.pid).children(recursive=True)


def process_of_job(server, path):
    """The process of the job before it may still be ending."""
    for process in processes_of(server):
        with suppress(psutil.NoSuchProcess):
            if path.split("/")[2].replace("-", "") in process.cmdline():
                return process
    return None


def have_ended(processes):
    def has_ended(process):
        with suppress(psutil.NoSuchProcess):
            return process.status() == psutil.STATUS_ZOMBIE
        return True

    return all(map(has_ended, processes))


def keys_in(queue):
    return [part.split('"')[0] for part in queue.text.split('name="item" value="')[1:]]


def test_nothing_that_was_confirmed_is_lost(tmp_path):
    with new_database() as database, new_database() as restored:
        data, arguments = tmp_path / "office", ("--workers", 1, f"--database={database}")
        with Server(data, *arguments) as server:
            staffed(server, designer="designer", first="reviewer", second="reviewer")
            designer = Visitor(server.site).sign_in("designer")
            upload = designer.post(designer.get("/uploads/"), ("ship.zip", example_zip("irs-sfa", "Ship"))).path
            until(lambda: len(processes_of(server)) > 1)
            running = processes_of(server)
            server.kill()
            until(lambda: have_ended(running))

        with Server(data, *arguments) as server:
            assert server.first_link is None
            designer = Visitor(server.site).sign_in("designer")
            submitting = designer.post(designer.wait(designer.get(upload)))
            job = until(lambda: process_of_job(server, submitting.path))
            job.parent().kill()
            until(lambda: have_ended([job]))
            until(lambda: "It was interrupted" in designer.get(submitting.path).text)
            case = designer.wait(submitting).path

            reviewers = [Visitor(server.site).sign_in(name) for name in ("first", "second")]
            queue = reviewers[0].get(f"{case}review/")
            keys, seen = keys_in(queue), queue.value("seen")

            def rule(reviewer, key, action):
                return reviewer.post(reviewer.get(queue.path), seen=seen, item=key, action=action, reason="Why").status

            with ThreadPoolExecutor(2) as pool:
                assert sorted(pool.map(rule, reviewers, [keys[0]] * 2, ("accept", "reject"))) == [200, 409]
                assert list(pool.map(rule, reviewers, keys[1:3], ["accept"] * 2)) == [200, 200]
            letter = reviewers[0].post(reviewers[0].get(f"{case}letters/")).path
            copied = hullrule("backup", "--data", data, f"--database={database}", "--out", tmp_path / "copy")
            assert copied.returncode == 0, copied.stderr
            assert rule(reviewers[1], keys[3], "accept") == 200
            server.kill()

        with Server(data, "--workers", 0, f"--database={database}") as server:
            assert Visitor(server.site).sign_in("first").get(f"{case}trail/").text.count(">ruling<") == 4
        data.rename(tmp_path / "lost")

        if restored:
            subprocess.run(
                ["pg_restore", "--no-owner", "--dbname", restored, tmp_path / "copy/office.dump"], check=True
            )
        command = [sys.executable, "-m", "hullrule", "worker", "--data", tmp_path / "copy", f"--database={restored}"]
        with (
            Server(tmp_path / "copy", "--workers", 0, f"--database={restored}") as server,
            subprocess.Popen(command) as worker,
        ):
            try:
                reviewer = Visitor(server.site).sign_in("first")
                letters = reviewer.wait(reviewer.get(letter))
            finally:
                worker.kill()
            assert reviewer.get(letters.link(r'[^"]*letter-1\.pdf')).content.startswith(b"%PDF-")
            assert rule(reviewer, keys[4], "accept") == 200
            trail = reviewer.get(f"{case}trail/").text
            assert [trail.count(f">{kind}<") for kind in ("check", "ruling", "letter")] == [1, 4, 1]


def test_the_set_up_behind_tls_passes_the_checks_for_deployment(tmp_path):
    behind_tls = hullrule("serve", "--data", tmp_path, "--url", "https://approval.example.org", "--check")
    assert (behind_tls.returncode, behind_tls.stdout) == (0, "System check identified no issues (0 silenced).\n")
    assert hullrule("serve", "--data", tmp_path, "--check").returncode == 1


def test_behind_tls_only_what_the_proxy_forwards_is_served(tmp_path):
    def ask(**headers):
        with closing(HTTPConnection("127.0.0.1", port)) as connection:
            connection.request("GET", "/sign-in/", headers={"Host": "approval.example.org"} | headers)
            return connection.getresponse()

    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with Server(tmp_path, "--workers", 0, "--url", "https://approval.example.org", port=port):
        forwarded = ask(**{"X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.1"})
        assert (forwarded.status, "Secure" in forwarded.headers["Set-Cookie"]) == (200, True)
        assert forwarded.headers["Strict-Transport-Security"].startswith("max-age=31536000")
        assert ask().headers["Location"] == "https://approval.example.org/sign-in/"
        assert ask(Host="other.example.org").status == 400


def test_the_migrations_follow_the_models():
    command = [sys.executable, "-m", "django", "makemigrations", "--check", "--dry-run"]
    assert subprocess.run(command, env=os.environ, capture_output=True).returncode == 0
