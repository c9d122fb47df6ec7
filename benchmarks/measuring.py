"""Clocks, and the other programs."""

import json
import subprocess
import sys
import timeit
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).parent

# A small parent, so that the child's peak memory is its own and not a copy of this process's.
_LAUNCHER = """
import os, resource, subprocess, sys, time
start = time.perf_counter()
code = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
seconds = usage.ru_utime + usage.ru_stime if os.environ.get("CLOCK") == "cpu" else time.perf_counter() - start
print(code, seconds, usage.ru_maxrss)
"""


@dataclass(frozen=True)
class Figure:
    work: str
    measured: str
    target: str
    met: bool
    agreement: str = ""

    def __str__(self) -> str:
        cells = (self.work, self.measured, self.agreement, self.target, "met" if self.met else "**missed**")
        return f"| {' | '.join(cells)} |"


def best_of(work: Callable[[], object], repeats: int) -> float:
    return min(timeit.repeat(work, number=1, repeat=repeats))


def peer(script: str, argument: object) -> dict:
    call = [HERE / ".peers" / "bin" / "python", HERE / "peers" / script, str(argument)]
    return json.loads(subprocess.run(call, check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()[-1])


def whole_process(*arguments: object) -> tuple[float, float]:
    """The seconds and the peak memory in GB of a hullrule command, which must reach a verdict. Linux only."""
    call = [sys.executable, "-c", _LAUNCHER, sys.executable, "-m", "hullrule", *map(str, arguments)]
    code, seconds, kibibytes = subprocess.run(call, check=True, stdout=subprocess.PIPE, text=True).stdout.split()
    require(code in ("0", "1", "3"), f"hullrule {arguments[0]} exited {code}")
    return float(seconds), int(kibibytes) * 1024 / 1e9


def require(holds: bool, complaint: str) -> None:
    """A time means nothing unless the answer is right."""
    if not holds:
        raise SystemExit(complaint)
