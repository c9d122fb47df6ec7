"""A batch on this machine's processes."""

import multiprocessing
import os
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool

from hullrule.collector import collect_seldom
from hullrule.fleet.cpus import available_cpus
from hullrule.fleet.jobs import Checker, Job, Outcome, run_job

_THREAD_SETTINGS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "POLARS_MAX_THREADS")


def run_locally(jobs: Sequence[Job], checker: Checker, workers: int) -> Iterator[Outcome]:
    """Yield the outcomes as they finish. Each worker is a pool of its own, so a killed one loses only its own job."""
    waiting = deque(jobs)
    idle = [_worker() for _ in range(min(workers, len(jobs)))]
    running: dict[Future[Outcome], tuple[Job, ProcessPoolExecutor]] = {}
    for setting in _THREAD_SETTINGS:
        os.environ.setdefault(setting, str(max(1, available_cpus() // len(idle))))
    try:
        while waiting or running:
            while waiting and idle:
                job, worker = waiting.popleft(), idle.pop()
                try:
                    running[worker.submit(run_job, job, checker)] = (job, worker)
                except BrokenProcessPool:
                    waiting.appendleft(job)
                    idle.append(_worker())
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                job, worker = running.pop(future)
                try:
                    outcome = future.result()
                except BrokenProcessPool:
                    outcome = Outcome(job, "failed", 4, message="Its process was killed, perhaps for lack of memory.")
                    worker = _worker()
                idle.append(worker)
                yield outcome
    finally:
        for worker in (*idle, *(worker for _, worker in running.values())):
            worker.shutdown(wait=not running, cancel_futures=True)


def _worker() -> ProcessPoolExecutor:
    # Forking is unsafe once polars has threads, and Windows cannot do it.
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _start_worker)


def _start_worker() -> None:
    collect_seldom()
    _end_with_parent()


def _end_with_parent() -> None:
    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
