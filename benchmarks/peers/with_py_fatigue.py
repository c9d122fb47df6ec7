"""Paris growth, cycle by cycle, by py-fatigue, under exponential ranges. Reads the work as JSON, and prints JSON."""

import json
import sys
import time

import numpy as np
from py_fatigue.damage.crack_growth import CalcCrackGrowth
from py_fatigue.utils import to_numba_dict

work = json.loads(sys.argv[1])
random = np.random.default_rng(1)
CHUNK = 2_000_000


def grow(size, ranges):
    law = (np.array([work["exponent"]]), np.array([work["constant"]]), 0.0, np.inf)
    return CalcCrackGrowth(
        ranges, np.ones(len(ranges)), *law, "INF_SUR_00", to_numba_dict({"initial_depth": size})
    ).crack_depth


grow(work["first"], np.ones(10))
size, cycles, seconds = work["first"], 0, 0.0
while size < work["last"]:
    ranges = work["factor"] * np.minimum(random.exponential(work["scale"], CHUNK), work["largest"])
    start = time.perf_counter()
    sizes = grow(size, ranges)
    seconds += time.perf_counter() - start
    size, cycles = float(sizes[-1]), cycles + int(np.searchsorted(sizes, work["last"]))
print(json.dumps({"seconds": seconds, "cycles": cycles}))
