"""Rainflow counting by pyLife's four-point detector. Reads a series from an .npy file, and prints JSON."""

import json
import sys
import timeit

import numpy as np
from pylife.stress import rainflow

series = np.load(sys.argv[1])


def count():
    return rainflow.FourPointDetector(recorder=rainflow.LoopValueRecorder()).process(series)


detector = count()
closed = np.abs(np.subtract(detector.recorder.values_from, detector.recorder.values_to))
cubes = (closed**3).sum() + (np.abs(np.diff(detector.residuals)) ** 3).sum() / 2
print(json.dumps({"seconds": min(timeit.repeat(count, number=1, repeat=30)), "cubes": cubes}))
