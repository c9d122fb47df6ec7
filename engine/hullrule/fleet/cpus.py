"""How many processors this process may really use."""

import math
import os
from pathlib import Path


def available_cpus(root: Path = Path("/")) -> int:
    """Return the least of the machine's processors, those that this process is bound to, and a container's quota."""
    bound = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min([bound, *_quotas(root)]))


def _quotas(root: Path) -> list[int]:
    """Return the quotas of this process's control group and of those above it, in whole processors."""
    groups, quotas = root / "sys/fs/cgroup", []
    own = next((line[3:] for line in _words(root / "proc/self/cgroup") if line.startswith("0::")), "/")
    stated = [_words(groups / part / "cpu.max") for part in (Path(own.lstrip("/")), *Path(own.lstrip("/")).parents)]
    stated.append([*_words(groups / "cpu/cpu.cfs_quota_us"), *_words(groups / "cpu/cpu.cfs_period_us")])
    for words in stated:
        if len(words) == 2 and all(word.isdecimal() and int(word) for word in words):
            quotas.append(math.ceil(int(words[0]) / int(words[1])))
    return quotas


def _words(path: Path) -> list[str]:
    try:
        return path.read_text(encoding="utf-8").split()
    except (OSError, ValueError):
        return []
