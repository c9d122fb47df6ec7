"""The guidance's formulas by brute force. Nothing here comes from hullrule."""

import math

import numpy as np
import rainflow
from scipy.special import gamma, gammainc

GRAVITY, KNOT, LIFE = 9.81, 1852 / 3600, 25 * 365.25 * 86400
HEADINGS = tuple(range(0, 360, 30))
SEAS = {(3.5, 8.5): 0.6, (3.5, 10.5): 0.25, (6.5, 8.5): 0.05, (6.5, 10.5): 0.1}
CURVES = {"B": (4, 1.013e15, 100.2, 5.05e14), "C": (3.5, 4.227e13, 78.2, 2.12e13), "D": (3, 1.519e12, 53.4, 7.6e11)}


def encounter(omega, heading, speed):
    return np.abs(omega - omega**2 * speed * math.cos(math.radians(heading)) / GRAVITY)


def wave_spectrum(omega, hs, tz):
    rate = (2 * math.pi / tz) ** 4
    return hs**2 / (4 * math.pi) * rate * omega**-5 * np.exp(-rate / math.pi * omega**-4)


def moments(omega, amplitudes, hs, tz, dominant, speed, spread=True):
    """m0, m1, m2 and m4. `amplitudes` maps each heading to its values at `omega`."""
    fine = np.linspace(omega[0], omega[-1], 8 * (len(omega) - 1) + 1)
    cosines = {heading: math.cos(math.radians(heading - dominant)) for heading in amplitudes}
    weights = {heading: one**2 for heading, one in cosines.items() if one > 1e-9} if spread else {dominant: 1}
    total = np.zeros(4)
    for heading, weight in weights.items():
        spectrum = np.interp(fine, omega, np.abs(amplitudes[heading]) ** 2) * wave_spectrum(fine, hs, tz)
        met = encounter(fine, heading, speed)
        total += weight * np.trapezoid(met ** np.array([[0], [1], [2], [4]]) * spectrum, fine)
    return total / sum(weights.values())


def tovo(m0, m1, m2, m4, m):
    a1, a2 = m1 / math.sqrt(m0 * m2), m2 / math.sqrt(m0 * m4)
    b = (a1 - a2) * (1.112 * (1 - a1) * (1 - a2) * math.exp(2.11 * a2) + a1 - a2) / (1 - a2) ** 2
    return b + (1 - b) * a2 ** (m - 1)


def wirsching(m0, m1, m2, m4, m):
    a = 0.926 - 0.033 * m
    return a + (1 - a) * (1 - math.sqrt(1 - m2**2 / (m0 * m4))) ** (1.587 * m - 2.323)


def short_term(found, curve, corrosive, factor, wide_band):
    """Ch 2 202 to 204, for a whole life in one sea state. `corrosive` is the share of the life on that curve."""
    m, air, knee, wet = CURVES[curve]
    m0, _, m2, _ = found * factor**2
    t, whole = knee**2 / (8 * m0), gamma(m / 2 + 1)
    mu = 1 - (gammainc(m / 2 + 1, t) * whole - gammainc(m / 2 + 2, t) * gamma(m / 2 + 2) / t) / whole
    narrow = 2 ** (1.5 * m) * LIFE * math.sqrt(m2 / m0) / (2 * math.pi) * whole * m0 ** (m / 2)
    return wide_band(*found, m) * narrow * ((1 - corrosive) * mu / air + corrosive / wet)


def by_sea_state(omega, sailed, detail, wide_band, headings=None, spread=True):
    """Damage by (hs, tz, heading). `sailed(hs)` gives the amplitudes and the speed; `detail` is curve, share, factor."""
    parts = {}
    for (hs, tz), chance in SEAS.items():
        amplitudes, speed = sailed(hs)
        for heading, share in (headings or dict.fromkeys(HEADINGS, 1 / 12)).items():
            found = moments(omega, amplitudes, hs, tz, heading, speed, spread)
            parts[hs, tz, heading] = chance * share * short_term(found, *detail, wide_band)
    return parts


def miner(series, curve, corrosive, factor):
    m, air, knee, wet = CURVES[curve]
    total = 0.0
    for size, count in rainflow.count_cycles(series * factor):
        in_air = size**m / air if size > knee else size ** (m + 2) / (air * knee**2)
        total += count * ((1 - corrosive) * in_air + corrosive * size**m / wet)
    return total
