"""A batch on Dask distributed. Files travel with each job, so the workers need no shared disk."""

import hashlib
import tempfile
import threading
import time
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from hullrule._version import __version__
from hullrule.assess import open_rulebook
from hullrule.files.limits import LARGEST_FILE, MIB
from hullrule.fleet.jobs import Checker, Job, Outcome, contained, earlier_outcome, outcome_of
from hullrule.integrity.manifest import MANIFEST_FILE, OUTPUT_NAMES
from hullrule.problems import InputError, Location, Problem, refuse
from hullrule.record import parse_record
from hullrule.submission.source import submission_file

_CONNECT_SECONDS = 30
"""Also how long a batch waits when its last worker is gone."""
_SECONDS_BETWEEN_LOOKS = 2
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
    paths = [
        path
        for path in sorted(folder.rglob("*"))
        if path.is_file()
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
        and path.resolve().is_relative_to(folder)
        and not (path.is_relative_to(leave_out) and not folder.is_relative_to(leave_out))
    ]
    if sum(path.stat().st_size for path in paths) > LARGEST_FILE:
        cause = f"the folder is over {LARGEST_FILE // MIB} MiB, which is too large to send to a worker"
        raise refuse(
            Location(str(folder)), "", cause, "Take out what the submission does not name, or check it locally"
        )
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _parcel(job: Job, checker: Checker, needed: str) -> Parcel:
    file, out = submission_file(job.submission), job.out.parent
    rulebook = _contents(checker.rulebook, out) if checker.rulebook else None
    return Parcel(file.name, _contents(file.parent, out), rulebook, checker.for_another_machine(job.submission), needed)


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
    checker.publish(job.submission, job.out, files)
    return outcome_of(job, "checked", parse_record(files["record.json"], "record.json"))


def run_on_cluster(jobs: Sequence[Job], checker: Checker, address: str) -> Iterator[Outcome]:
    """Run the jobs on Dask, one for each worker at a time. A dead worker's job goes to another."""
    needed = fingerprint()
    with _connect(address) as client:
        client.wait_for_workers(1, timeout=_CONNECT_SECONDS)
        _refuse_other_rulebooks(client, needed)
        dispatcher = _Dispatcher(client, checker, needed)
        suspects: list[Job] = []
        yield from dispatcher.run(jobs, suspects)
        # Dask blames every job that a dying worker holds, so each is tried again by itself.
        for job in suspects:
            yield from dispatcher.run([job], None)


class _Dispatcher:
    def __init__(self, client: Any, checker: Checker, needed: str) -> None:
        self._client, self._checker, self._needed = client, checker, needed
        self._running: dict[Any, Job] = {}
        self._in_company: set[Any] = set()
        self._last_seen_worker = time.monotonic()

    def run(self, jobs: Sequence[Job], suspects: list[Job] | None) -> Iterator[Outcome]:
        """Yield each job's outcome. One whose worker died while other jobs ran goes to `suspects` instead."""
        from distributed import KilledWorker

        waiting = deque(jobs)
        while waiting or self._running:
            if (workers := self._workers()) is None:
                yield from self._abandon(waiting)
                return
            while waiting and len(self._running) < max(workers, 1):
                job = waiting.popleft()
                if (outcome := contained(job, partial(self._start, job))).state != "checked":
                    yield outcome
            for future in self._finished():
                job = self._running.pop(future)
                if not (future.status == "error" and isinstance(future.exception(), KilledWorker)):
                    yield contained(job, partial(_received, job, self._checker, future))
                elif suspects is not None and future.key in self._in_company:
                    suspects.append(job)
                else:
                    yield Outcome(
                        job, "failed", 4, message="Each worker that took it died, perhaps for lack of memory."
                    )

    def _workers(self) -> int | None:
        """Return the number of workers, or None once there has been none for too long."""
        if count := len(self._client.nthreads()):
            self._last_seen_worker = time.monotonic()
        return count if time.monotonic() - self._last_seen_worker <= _CONNECT_SECONDS else None

    def _start(self, job: Job) -> Outcome:
        if earlier := earlier_outcome(job, self._checker):
            return earlier
        self._running[self._client.submit(check_parcel, _parcel(job, self._checker, self._needed), pure=False)] = job
        if len(self._running) > 1:
            self._in_company |= {future.key for future in self._running}
        return Outcome(job, "checked", 0)

    def _finished(self) -> list[Any]:
        from distributed import wait

        with suppress(TimeoutError), self._client.as_current():
            if self._running:
                wait(list(self._running), _SECONDS_BETWEEN_LOOKS, "FIRST_COMPLETED")  # type: ignore[no-untyped-call]
        return [future for future in self._running if future.done()]

    def _abandon(self, waiting: Sequence[Job]) -> Iterator[Outcome]:
        message = f"The cluster has had no worker for {_CONNECT_SECONDS} s. Start one, and run the batch again."
        running, self._running = self._running, {}
        for future in running:
            future.cancel()
        for job in (*running.values(), *waiting):
            unchecked = Outcome(job, "failed", 4, message=message)
            yield contained(job, partial(self._earlier_or, unchecked))

    def _earlier_or(self, unchecked: Outcome) -> Outcome:
        return earlier_outcome(unchecked.job, self._checker) or unchecked
