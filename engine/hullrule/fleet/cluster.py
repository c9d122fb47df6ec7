"""A batch on Dask distributed. Files travel with each job, so the workers need no shared disk."""

import hashlib
import tempfile
import threading
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from hullrule._version import __version__
from hullrule.assess import open_rulebook
from hullrule.fleet.jobs import Checker, Job, Outcome, contained, earlier_outcome, outcome_of
from hullrule.integrity.manifest import MANIFEST_FILE, OUTPUT_NAMES
from hullrule.problems import InputError, Location, Problem, refuse
from hullrule.record import parse_record
from hullrule.submission.source import submission_file

_CONNECT_SECONDS = 30
_ONE_AT_A_TIME = threading.Lock()
"""A Dask worker runs several threads, and the PDF libraries are not made for that."""


@dataclass(frozen=True)
class Parcel:
    """All that a worker needs to check one submission."""

    submission: str
    files: Mapping[str, bytes]
    rulebook: Mapping[str, bytes] | None
    checker: Checker
    fingerprint: str


def fingerprint() -> str:
    """Identify the program and its shipped editions."""
    editions = "".join(edition.sha256 for edition in open_rulebook().editions())
    return f"hullrule {__version__}, rulebook {hashlib.sha256(editions.encode()).hexdigest()[:16]}"


def check_parcel(parcel: Parcel) -> dict[str, bytes]:
    """Check a submission on a worker, and return the output files by name."""
    with _ONE_AT_A_TIME, tempfile.TemporaryDirectory() as scratch:
        if (installed := fingerprint()) != parcel.fingerprint:
            raise RuntimeError(f"the worker has {installed}, and the batch needs {parcel.fingerprint}")
        root = Path(scratch)
        for folder, files in (("submission", parcel.files), ("rulebook", parcel.rulebook or {})):
            for name, content in files.items():
                (root / folder / name).parent.mkdir(parents=True, exist_ok=True)
                (root / folder / name).write_bytes(content)
        checker = parcel.checker.with_rulebook(root / "rulebook" if parcel.rulebook else None)
        checker.check(root / "submission" / parcel.submission, root / "out")
        written = (root / "out" / name for name in (*OUTPUT_NAMES, MANIFEST_FILE))
        return {path.name: path.read_bytes() for path in written if path.is_file()}


def _contents(folder: Path, leave_out: Path) -> dict[str, bytes]:
    """Read a folder's files, without hidden ones, those in `leave_out`, and links that lead outside it."""
    folder, leave_out = folder.resolve(), leave_out.resolve()
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in sorted(folder.rglob("*"))
        if path.is_file()
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
        and path.resolve().is_relative_to(folder)
        and not (path.is_relative_to(leave_out) and not folder.is_relative_to(leave_out))
    }


def _parcel(job: Job, checker: Checker, needed: str) -> Parcel:
    file, out = submission_file(job.submission), job.out.parent
    rulebook = _contents(checker.rulebook, out) if checker.rulebook else None
    return Parcel(file.name, _contents(file.parent, out), rulebook, checker, needed)


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise ImportError("`scheduler` needs Dask: pip install 'hullrule[cluster]'") from None
    try:
        client: Any = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except ValueError as error:
        raise refuse(Location(address), "`scheduler`", str(error), "Write it like tcp://HOST:8786") from None
    return client


def _refuse_other_rulebooks(client: Any, needed: str) -> None:
    fix = "Install the same release of hullrule on every worker"
    answers = client.run(fingerprint, on_error="return")
    differing = {worker: answer for worker, answer in answers.items() if answer != needed}
    if differing:
        raise InputError(
            *(
                Problem(Location(worker), "`scheduler`", f"it has {answer}, and not {needed}", fix)
                for worker, answer in differing.items()
            )
        )


def _received(job: Job, checker: Checker, future: Any) -> Outcome:
    files = future.result()
    checker.publish(job.out, files)
    return outcome_of(job, "checked", parse_record(files["record.json"], "record.json"))


def run_on_cluster(jobs: Sequence[Job], checker: Checker, address: str) -> Iterator[Outcome]:
    """Run the jobs on Dask, a few at a time to bound this process's memory. A dead worker's job goes to another."""
    needed = fingerprint()
    with _connect(address) as client:
        from distributed import wait

        client.wait_for_workers(1, timeout=_CONNECT_SECONDS)
        _refuse_other_rulebooks(client, needed)
        waiting, running = deque(jobs), dict[Any, Job]()

        def start(job: Job) -> Outcome:
            if earlier := earlier_outcome(job, checker):
                return earlier
            running[client.submit(check_parcel, _parcel(job, checker, needed), pure=False)] = job
            return Outcome(job, "checked", 0)

        while waiting or running:
            while waiting and len(running) < 2 * max(len(client.nthreads()), 1):
                job = waiting.popleft()
                if (outcome := contained(job, partial(start, job))).state != "checked":
                    yield outcome
            if running:
                with client.as_current():
                    done = wait(list(running), return_when="FIRST_COMPLETED").done  # type: ignore[no-untyped-call]
                for future in done:
                    job = running.pop(future)
                    yield contained(job, partial(_received, job, checker, future))
