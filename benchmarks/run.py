"""Print the figures of docs/performance.md. Arguments name the benchmarks to run; without any, all are."""

import os
import platform
import sys
import tempfile
from pathlib import Path

from against_peers import crack, rainflow, spectral
from finite_elements import hot_spots, screening
from whole_checks import details, pdf, start_up, time_domain
from whole_structures import structure

BENCHMARKS = {
    one.__name__: one
    for one in (spectral, rainflow, crack, details, pdf, time_domain, screening, hot_spots, structure, start_up)
}

if unknown := set(sys.argv[1:]) - set(BENCHMARKS):
    sys.exit(f"There is no benchmark {unknown.pop()}. Choose from: {', '.join(BENCHMARKS)}")
print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
print("| Work | Measured | Agreement | Target | |\n|---|---|---|---|---|")
for name in sys.argv[1:] or BENCHMARKS:
    with tempfile.TemporaryDirectory() as scratch:
        for figure in BENCHMARKS[name](Path(scratch)):
            print(figure, flush=True)
