"""The CCS formulas once more, as plain Python that shares nothing with the rulebook or the engine.

Lengths are in m, stresses in MPa and K in MPa√m.
"""

from dataclasses import dataclass
from math import cos, exp, inf, log, pi, sin, sqrt

import numpy as np


def through_y(share, coefficient=0.025):
    """`share` is 2a/w."""
    return (1 - coefficient * share**2 + 0.06 * share**4) / sqrt(cos(pi * share / 2))


def edge_y(x):
    return 1.12 + x * (-0.231 + x * (10.55 + x * (-21.72 + x * 30.39)))


def embedded_y(ac, x, cw, theta):
    """F/Φ; `x` is 2a/t′."""
    slender = min(ac, 1 / ac)
    along, across = (cos(theta), sin(theta)) if ac <= 1 else (sin(theta), cos(theta))
    m = (1 if ac <= 1 else sqrt(1 / ac)) + 0.05 / (0.11 + ac**1.5) * x**2 + 0.29 / (0.23 + ac**1.5) * x**4
    g = 1 - x**4 * sqrt(2.6 - 2 * x) / (1 + 4 * ac) * abs(cos(theta))
    angle = ((slender * along) ** 2 + across**2) ** 0.25
    return m * g * angle / sqrt(cos(pi * cw * sqrt(x))) / sqrt(1 + 1.464 * slender**1.65)


def surface_y(ac, at, cw, theta):
    """F/Φ."""
    m = 1.13 - 0.09 * ac + (0.89 / (0.2 + ac) - 0.54) * at**2 + (0.5 - 1 / (0.65 + ac) + 14 * (1 - ac) ** 24) * at**4
    g = 1 + (0.1 + 0.35 * at**2) * (1 - sin(theta)) ** 2
    angle = (sin(theta) ** 2 + (ac * cos(theta)) ** 2) ** 0.25
    return m * g * angle / sqrt(cos(pi * cw * sqrt(at))) / sqrt(1 + 1.464 * ac**1.65)


def surface_h(ac, at, theta):
    h1 = 1 - at * (0.34 + 0.11 * ac)
    h2 = 1 - (1.22 + 0.12 * ac) * at + (0.55 - 1.05 * ac**0.75 + 0.47 * ac**1.5) * at**2
    return h1 + (h2 - h1) * sin(theta) ** (0.2 + ac + 0.6 * at)


def mk_axial(at, lt):
    if lt <= 2:
        v, u = (0.51 * lt**0.27, -0.31) if at <= 0.05 * lt**0.55 else (0.83, -0.15 * lt**0.46)
    else:
        v, u = (0.615, -0.31) if at <= 0.073 else (0.83, -0.2)
    return max(1, v * at**u)


def mk_bending(at, lt, last=-0.19):
    if lt <= 1:
        v, u = (0.45 * lt**0.21, -0.31) if at <= 0.03 * lt**0.55 else (0.68, -0.19 * lt**0.21)
    else:
        v, u = (0.45, -0.31) if at <= 0.03 else (0.68, last)
    return max(1, v * at**u)


def ratio_factor(r, beta=0.3, beta1=0.7):
    if r < 0:
        return (1 - r) ** -beta1
    return (1 - r) ** -beta if r < 0.5 else (1.05 - 1.4 * r + 0.6 * r * r) ** -beta


def growth(k_max, k_min, k_res, constant=1.65e-11, m=3, threshold=2):
    if k_max + k_res <= 0:
        return 0.0
    equivalent = ratio_factor((k_min + k_res) / (k_max + k_res)) * (k_max - k_min)
    return constant * max(equivalent**m - threshold**m, 0.0)


def failure_line(lr, yield_strength, tensile, modulus=206e3):
    mu, eta = min(modulus / yield_strength / 1000, 0.6), 0.3 * (1 - yield_strength / tensile)
    if lr > (yield_strength + tensile) / (2 * yield_strength):
        return 0.0
    elastic = min(lr, 1)
    return (0.3 + 0.7 * exp(-mu * elastic**6)) / sqrt(1 + elastic**2 / 2) * max(lr, 1) ** ((eta - 1) / (2 * eta))


def rho(primary, secondary, lr):
    chi = secondary * lr / primary if primary > 0 else (inf if secondary else 0)
    first = 0.1 * chi**0.714 - 0.007 * chi**2 + 3e-5 * chi**5 if chi < 5.2 else 0.25
    return first * min(max(4 * (1.05 - lr), 0), 1)


def reference_stress(kind, a, c, t, w, p, membrane, bending):
    if kind in ("through", "edge"):
        return (bending + sqrt(bending**2 + 9 * membrane**2)) / (3 * (1 - (2 * a if kind == "through" else a) / w))
    height = a if kind == "surface" else 2 * a
    alpha = height * c / (t * min(c + t, w / 2))
    if kind == "surface":
        return (bending + sqrt(bending**2 + (3 * membrane * (1 - alpha)) ** 2)) / (3 * (1 - alpha) ** 2)
    moment, section = bending + 3 * membrane * alpha, (1 - alpha) ** 2 + 4 * p * alpha / t
    return (moment + sqrt(moment**2 + 9 * membrane**2 * section)) / (3 * section)


@dataclass
class Plate:
    kind: str
    t: float
    w: float
    toughness: float
    bending: float = 0.0
    weld: float = 0.0
    centre: float = 0.0
    """Of an embedded crack, below the nearer face."""
    yield_strength: float = 355.0
    tensile: float = 490.0
    through_coefficient: float = 0.025
    last_exponent: float = -0.19
    toe_depth: float | None = None
    """The depth at which the length tip takes Mk."""

    def tips(self, a, c):
        """For each tip, K per unit membrane stress and the residual K."""
        root = sqrt(pi * a)
        if self.kind == "through":
            return [((1 + self.bending) * root * through_y(2 * a / self.w, self.through_coefficient), 0.0)]
        if self.kind == "edge":
            return [((1 + self.bending) * root * edge_y(a / self.w), 0.0)]
        if self.kind == "embedded":
            return [
                ((1 + self.bending) * root * embedded_y(a / c, a / self.centre, c / self.w, at), 0.0)
                for at in (pi / 2, 0)
            ]
        found, weld = [], self.weld / self.t
        for theta, depth in ((pi / 2, a), (0, self.toe_depth or a)):
            bent = mk_bending(depth / self.t, weld, self.last_exponent) * surface_h(a / c, a / self.t, theta)
            plain = root * surface_y(a / c, a / self.t, c / self.w, theta)
            found.append(
                ((mk_axial(depth / self.t, weld) + bent * self.bending) * plain, 0.3 * self.yield_strength * plain)
            )
        return found

    def in_range(self, a, c):
        if self.kind == "surface":
            return a < self.t and a <= c and c <= self.w / 4
        if self.kind == "embedded":
            slender_enough = a / c > 0.2 or a / (2 * self.centre) < 0.625 * (0.6 + a / c)
            return a < self.centre and a <= 2 * c and c < self.w / 4 and slender_enough
        return a < self.w / 2 if self.kind == "through" else a <= 0.6 * self.w

    def stands(self, a, c, peak):
        if not self.in_range(a, c):
            return False
        stress = reference_stress(self.kind, a, c, self.t, self.w, self.centre - a, peak, peak * self.bending)
        lr = stress / self.yield_strength
        line = failure_line(lr, self.yield_strength, self.tensile)
        return line > 0 and all(
            (k * peak + res) / self.toughness + rho(k * peak, res, lr) < line for k, res in self.tips(a, c)
        )

    def cycle_by_cycle(self, a, c, cycles, peak):
        """The number of (range, mean) cycles survived, and the sizes then."""
        for number, (stress_range, mean) in enumerate(cycles):
            if not self.stands(a, c, peak):
                return number, a, c
            high, low = mean + stress_range / 2, mean - stress_range / 2
            steps = [growth(max(k * high, k * low), min(k * high, k * low), res) for k, res in self.tips(a, c)]
            a, c = a + steps[0], c + sum(steps[1:])
        raise AssertionError("the crack outlasts the cycles")

    def cycles_to_failure(self, a, c, blocks, peak, step=0.02):
        """By the classical Runge-Kutta method in small steps of size. `blocks` holds ranges, means and shares."""
        ranges, means, shares = blocks

        def mean_growth(k, res):
            top, span = k * means + abs(k) * ranges / 2 + res, abs(k) * ranges
            r = 1 - span / np.maximum(top, 1e-30)
            factor = np.where(r < 0.5, 1 - r, 1.05 - 1.4 * r + 0.6 * r * r) ** np.where(r < 0, -0.7, -0.3)
            return 1.65e-11 * np.maximum((factor * span) ** 3 - 8, 0) @ shares

        def slopes(state):
            sizes = np.exp(state[:2])
            tips = self.tips(*sizes)
            paces = np.array([*(mean_growth(*tip) for tip in tips), 0.0][:2]) / sizes
            return np.array([*paces, 1.0]) / paces.sum()

        state = np.array([log(a), log(c or a), 0.0])
        if not self.stands(*np.exp(state[:2]), peak):
            return 0.0
        if not any(mean_growth(*tip) for tip in self.tips(a, c)):
            return inf
        while step > 1e-7:
            stages = [slopes(state)]
            for part in (0.5, 0.5, 1):
                if self.in_range(*np.exp((trial := state + part * step * stages[-1])[:2])):
                    stages.append(slopes(trial))
            after = state + step * np.dot([1, 2, 2, 1], stages) / 6 if len(stages) == 4 else None
            if after is not None and self.stands(*np.exp(after[:2]), peak):
                state = after
            else:
                step /= 2
        return state[2]


def weibull_blocks(scales, shape, means, shares, cycles, steps=1500):
    """Very fine steps up to the range exceeded once, with the last cycle at that range."""
    edges = np.linspace(0, max(scales) * log(cycles) ** (1 / shape), steps + 1)
    ranges = np.append((edges[:-1] + edges[1:]) / 2, edges[-1])
    counts = [
        share * -np.diff(np.exp(-((edges / q) ** shape)), append=0) for q, share in zip(scales, shares, strict=True)
    ]
    return np.tile(ranges, len(means)), np.repeat(means, len(ranges)), np.concatenate(counts)
