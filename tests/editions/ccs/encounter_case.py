"""tests/cases/ccs-ffm-encounter by direct quadrature. Its response is 4 − 2 cos θ MPa/m from 0.3 to 1.5 rad/s."""

from functools import cache

import numpy as np

from editions.ccs.by_the_book import Plate

SEAS = ((2.0, 7.0, 0.9), (6.0, 9.0, 0.1))
"""Hs, Tz and probability."""


@cache
def encounter_case(speed):
    omega, variances, cycles = np.linspace(0.3, 1.5, 4001), [], []
    for hs, tz, chance in SEAS:
        peak = (2 * np.pi / tz) ** 4
        sea = hs**2 / (4 * np.pi) * peak * omega**-5 * np.exp(-peak / np.pi * omega**-4)
        for cosine in (1, 0, -1, 0):
            m0, m2 = (np.trapezoid((omega - omega**2 * speed * cosine / 9.81) ** n * sea, omega) for n in (0, 2))
            variances.append((4 - 2 * cosine) ** 2 * m0)
            cycles.append(25 * 365.25 * 86400 * chance / 4 * np.sqrt(m2 / m0) / (2 * np.pi))

    def exceeding(ranges):
        return np.exp(-(ranges[:, None] ** 2) / (8 * np.array(variances))) @ cycles

    trials = np.linspace(300, 0, 30001)
    largest = np.interp(0, np.log(exceeding(trials)), trials)
    edges = np.linspace(0, largest, 1001)
    ranges, counts = np.append((edges[:-1] + edges[1:]) / 2, largest), -np.diff(exceeding(edges), append=0)
    blocks = ranges, np.full(len(ranges), 40.0), counts / sum(cycles)
    survived = Plate("through", 0.02, 1.0, 100).cycles_to_failure(0.005, 0, blocks, 40 + largest / 2, step=0.05)
    return {"total_cycles": sum(cycles), "largest_range": largest, "fatigue_life": 25 * survived / sum(cycles)}
