"""The growth of a crack under a stress spectrum, integrated over its size.

Progress is s = ln(a/a₀) + ln(c/c₀), which rises whichever tip moves. That leaves one differential equation, for the part
of s that goes into depth, and one integral, for the cycles. Newton's method solves the equation on a whole grid of sizes
at once, so a life costs a few calls of the geometry and the law, however many cycles it has.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats
from hullrule.numerics.stress_spectrum import Blocks, Spectrum

TOLERANCE = 5e-4
"""On the life, for the grid of sizes. Halving the spectrum's steps may move it by twice this."""

_ENDLESS, _ENDLESS_ALLOWANCE = 1000, 10
"""A life of this many times the spectrum's cycles is given this many times the tolerance on the grid of sizes."""
_FIRST_STEPS = 16
_FEWEST_INTERVALS = 20
_MOST_PASSES = 120
_MOST_POINTS = 40_000_000
_POINTS_AT_A_TIME = 8000
"""Small arrays stay in the processor's cache, and are not handed back to the system between operations."""
_NUDGE = 1e-7
_ARREST_WIDTH = 1e-7
_SWEEP = np.linspace(0, 1, 161)
_NEARBY = 1 + np.concatenate([-np.geomspace(0.5, 1e-5, 48), np.geomspace(1e-5, 0.5, 48)])


class GrowthError(ArithmeticError):
    """The life cannot be calculated."""


@dataclass(frozen=True)
class Crack:
    """A crack, in any consistent units. The callables take arrays of `a` and `c`; a crack with one tip has c = 0."""

    a: float
    c: float
    room: float
    """A size at which `survives` is sure to be false."""
    intensities: Callable[[Floats, Floats], tuple[Floats, Floats]]
    """By tip (that which moves `a`, then `c`) and size: K per unit stress, and K of the residual stress."""
    law: Callable[[Floats, Floats, Floats], Floats]
    """Growth in a cycle, from its largest K, its smallest K and the residual K."""
    survives: Callable[[Floats, Floats], NDArray[np.bool_]]
    """Whether the crack has not yet failed at each of these sizes."""


@dataclass(frozen=True)
class Growth:
    """The sizes that a crack passes through, and the cycles to each."""

    a: Floats
    c: Floats
    cycles: Floats
    beyond: tuple[float, float] | None
    """The first size found at which the crack does not survive; None if it stops growing before."""
    steps: int = _FIRST_STEPS
    """Of the spectrum."""

    @property
    def life(self) -> float:
        return math.inf if self.beyond is None else float(self.cycles[-1])

    def size_after(self, cycles: float) -> tuple[float, float]:
        return float(np.interp(cycles, self.cycles, self.a)), float(np.interp(cycles, self.cycles, self.c))


class _End(NamedTuple):
    progress: float
    size: tuple[float, float]
    beyond: tuple[float, float]


@dataclass(frozen=True)
class _Path:
    crack: Crack
    progress: Floats
    depth: Floats
    """ln(a/a₀)."""
    onward: float
    """The slope of `depth` past the last node."""

    def depth_at(self, progress: Floats) -> Floats:
        past = np.maximum(progress - self.progress[-1], 0)
        return np.asarray(np.interp(progress, self.progress, self.depth) + self.onward * past)

    def sizes(self, progress: Floats) -> tuple[Floats, Floats]:
        return _sizes(self.crack, progress, self.depth_at(progress))

    def end(self, guess: float = 0.0, *, rough: bool = False) -> _End:
        """Find where along the path the crack first fails."""
        crack = self.crack
        far = sum(math.log(crack.room / size) for size in (crack.a, crack.c) if size)
        points = np.unique(np.concatenate([far * _SWEEP[:: 4 if guess else 1], guess * _SWEEP, guess * _NEARBY]))
        while True:
            a, c = self.sizes(points)
            survives = crack.survives(a, c)
            if survives.all():
                raise GrowthError("the crack outgrows its plate without reaching a limit")
            first = max(int(survives.argmin()), 1)
            before, after = float(points[first - 1]), float(points[first])
            if after - before <= (0.1 if rough else 4e-5) * before + 1e-12:
                return _End(before, (float(a[first - 1]), float(c[first - 1])), (float(a[first]), float(c[first])))
            points = np.linspace(before, after, 2 * len(_SWEEP))


def _sizes(crack: Crack, progress: Floats, depth: Floats) -> tuple[Floats, Floats]:
    return crack.a * np.exp(depth), crack.c * np.exp(progress - depth)


def mean_rates(crack: Crack, blocks: Blocks, a: Floats, c: Floats) -> Floats:
    """Return the growth per cycle by tip and size, averaged over the spectrum."""
    unit, residual = np.broadcast_arrays(*crack.intensities(a, c))
    shape, unit, residual = unit.shape, unit.reshape(-1, 1), residual.reshape(-1, 1)
    rates = np.empty(len(unit))
    step = max(1, _POINTS_AT_A_TIME // max(len(blocks.ranges), 1))
    for start in range(0, len(unit), step):
        part = slice(start, start + step)
        # Under bending, tension can close a tip: its largest K then comes with the smallest stress.
        middle, swing = unit[part] * blocks.means, np.abs(unit[part]) * (blocks.ranges / 2)
        rates[part] = crack.law(middle + swing, middle - swing, residual[part]) @ blocks.shares
    if not (np.isfinite(rates) & (rates >= 0)).all():
        raise GrowthError("the growth law has no value at a size that the crack reaches")
    return rates.reshape(shape)


def _pace(crack: Crack, blocks: Blocks, progress: Floats, depths: Floats) -> tuple[Floats, Floats]:
    """Return the progress per cycle, and the share of it that goes into depth, for each row of `depths`."""
    a, c = _sizes(crack, progress, depths)
    rates = mean_rates(crack, blocks, a.ravel(), c.ravel()).reshape(-1, *a.shape)
    pace = rates[0] / a + (rates[1] / c if crack.c else 0)
    last_moving = np.maximum.accumulate(np.where(pace > 0, np.arange(len(progress)), 0), axis=1)
    return pace, np.take_along_axis(np.nan_to_num(rates[0] / a / pace), last_moving, axis=1)


def _newton(progress: Floats, depth: Floats, share: Floats, slope: Floats) -> Floats:
    """Solve depth' = share by the trapezoidal rule, linearised about `depth`. Neither size may shrink."""
    offsets, slopes, new = (share - slope * depth).tolist(), slope.tolist(), [0.0]
    for node, width in enumerate(np.diff(progress).tolist()):
        here = new[-1]
        rise = min(max(offsets[node] + slopes[node] * here, 0.0), 1.0) + offsets[node + 1]
        there = (here + width / 2 * rise) / (1 - width / 2 * slopes[node + 1])
        new.append(min(max(there, here), here + width))
    return np.array(new)


def _interval_cycles(progress: Floats, pace: Floats) -> Floats:
    """Return the cycles in each interval. This is exact if the pace is a power of the size, as in Paris's law."""
    change = np.diff(np.log(pace))
    return np.asarray(np.diff(progress) / pace[:-1] * np.where(change == 0, 1.0, -np.expm1(-change) / change))


def _curvature(progress: Floats, values: Floats) -> Floats:
    """Return, for each interval, the mean error of a straight line through its ends."""
    widths = np.diff(progress)
    if len(widths) < 2:
        return np.zeros(len(widths))
    second = 2 * np.abs(np.diff(np.diff(values) / widths)) / (widths[:-1] + widths[1:])
    return np.asarray(widths**2 / 12 * np.maximum(np.append(second[0], second), np.append(second, second[-1])))


def _errors(progress: Floats, pace: Floats, share: Floats, cycles: Floats) -> Floats:
    """Estimate each interval's part in the relative error of the life. An error in shape affects all the life left."""
    spent = cycles / cycles.sum()
    remaining = np.maximum(np.cumsum(spent[::-1])[::-1], 0.1)
    of_shape = remaining * np.diff(progress) * _curvature(progress, share)
    return np.asarray(spent * _curvature(progress, np.log(pace)) + of_shape)


def _split(progress: Floats, pieces: Floats) -> Floats:
    """Divide the first intervals, each into its number of pieces."""
    counts = np.append(np.clip(np.ceil(pieces), 1, 12), np.ones(len(progress) - 1 - len(pieces)))
    marks = np.append(0, np.cumsum(counts))
    return np.unique(np.interp(np.arange(marks[-1] + 1), marks, progress))


def _reaching(progress: Floats, end: float) -> Floats:
    """Shorten or extend the grid to `end`, without leaving a very narrow interval."""
    nodes = progress[np.append(True, progress[1:] + np.diff(progress) / 2 < end)]
    nodes = nodes[: int(np.searchsorted(nodes, end))]
    count = math.ceil((end - nodes[-1]) / end * _FEWEST_INTERVALS - 0.25)
    return np.append(nodes, np.linspace(nodes[-1], end, max(count, 1) + 1)[1:])


def grow(crack: Crack, spectrum: Spectrum, tolerance: float = TOLERANCE) -> Growth:
    """Grow the crack until it fails or stops growing."""
    a, c, start = np.array([crack.a]), np.array([crack.c]), np.zeros(1)
    with np.errstate(all="ignore"):
        if not crack.survives(a, c)[0]:
            return Growth(a, c, start, (crack.a, crack.c))
        if not mean_rates(crack, spectrum.blocks(_FIRST_STEPS), a, c).any():
            return Growth(a, c, start, None)
        return _follow(_first_guess(crack), spectrum, tolerance)


def _first_guess(crack: Crack) -> _Path:
    """Guess a path towards a nearly round shape, as fatigue cracks take. The guess affects only the speed."""
    if not crack.c:
        return _Path(crack, np.zeros(1), np.zeros(1), 1.0)
    depth = math.log(crack.room / crack.a) * _SWEEP
    length = np.log1p(1.5 * (crack.a / crack.c) ** 2 * np.expm1(2 * depth)) / 2
    return _Path(crack, depth + length, depth, 0.5)


def _follow(path: _Path, spectrum: Spectrum, tolerance: float) -> Growth:
    """Improve the path and its grid until both settle, then halve the spectrum's steps until the life settles too."""
    crack, steps, coarser_life = path.crack, _FIRST_STEPS, math.nan
    change = math.inf if crack.c else 0.0
    progress, slope, end, drift = np.zeros(1), np.zeros(len(path.progress)), path.end(rough=bool(crack.c)), change
    for number in range(_MOST_PASSES):
        if end.progress == 0:
            return Growth(*path.sizes(np.zeros(1)), np.zeros(1), end.beyond)
        progress, blocks = _reaching(progress, end.progress), spectrum.blocks(steps)
        if len(progress) * len(blocks.ranges) > _MOST_POINTS:
            break
        depth = path.depth_at(progress)
        nudges = [[0.0], [_NUDGE]] if crack.c and change > (0.02 if number < 6 else 4 * tolerance) else [[0.0]]
        (pace, *_), (share, *nudged) = _pace(crack, blocks, progress, depth + np.array(nudges))
        moving = len(pace) if pace.all() else int(np.argmin(pace > 0))
        cycles = _interval_cycles(progress[:moving], pace[:moving])
        life = float(cycles.sum())
        # An error in the progress at the end of this size would cost the whole tolerance.
        slack = tolerance * min(life * pace[-1], 4) if moving == len(pace) else 0.0
        if crack.c:
            slope = np.minimum(nudged[0] - share, 0) / _NUDGE if nudged else np.interp(progress, path.progress, slope)
            improved = _newton(progress, depth, share, slope)
            # The last share holds only near the shape that it was found at. Carried on from afar, it makes the passes swing.
            path = _Path(crack, progress, improved, float(share[-1]) if abs(improved[-1] - depth[-1]) < 0.1 else 0.5)
            change = float(np.abs(path.depth - depth)[: moving + 1].max())
            drift += change
            if drift > slack / 4:
                rough = change > 0.02
                end, drift = path.end(end.progress, rough=rough), math.inf if rough else 0.0
        if moving < len(pace):
            # A coarse grid can step into a dead spot that the crack would skirt, so an arrest is closed in on.
            if change < tolerance and progress[moving] - progress[moving - 1] < _ARREST_WIDTH:
                return Growth(*path.sizes(progress[:moving]), np.append(0, np.cumsum(cycles)), None, steps)
            progress = _split(progress, np.append(np.ones(moving - 1), 12))
            continue
        errors = _errors(progress, pace, share, cycles)
        # Next to the threshold each block switches on with a kink, and a life of millennia does not repay tracing them.
        allowed = tolerance * (_ENDLESS_ALLOWANCE if life > _ENDLESS * spectrum.cycles else 1)
        if errors.sum() > allowed:
            if change < 0.2 or number > 4:
                # Errors fall with the square of the width; this spreads half the allowance over the fewest nodes.
                progress = _split(progress, np.cbrt(errors) * np.sqrt(np.cbrt(errors).sum() / (allowed / 2)) - 0.2)
        elif change < 4 * tolerance and abs(end.progress - progress[-1]) <= slack:
            if abs(life - coarser_life) < 2 * tolerance * life:
                a, c = (np.append(sizes, last) for sizes, last in zip(path.sizes(progress[:-1]), end.size, strict=True))
                return Growth(a, c, np.append(0, np.cumsum(cycles)), end.beyond, steps)
            steps, coarser_life = 2 * steps, life
    raise GrowthError("the integration of crack growth does not settle")


def largest_surviving(crack: Crack) -> float:
    """Return the largest `a` at which a crack of this shape survives, or zero if it has already failed."""
    path = _Path(crack, np.zeros(1), np.zeros(1), 0.5 if crack.c else 1.0)
    with np.errstate(all="ignore"):
        return path.end().size[0] if crack.survives(*path.sizes(path.progress))[0] else 0.0
