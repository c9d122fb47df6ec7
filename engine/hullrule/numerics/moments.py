"""Spectral moments of many responses at once.

With |H|² linear between the submitted frequencies, a moment is a weighted sum of the submitted values. The weights
(the kernel) hold the integral over the wave spectrum, are built once, and serve every detail.
"""

from collections.abc import Sequence

import numpy as np

from hullrule.numerics.arrays import Floats
from hullrule.numerics.waves import encounter_frequency, wave_spectrum

_WIDEST_PANEL = 0.025
"""rad/s. The narrowest sea in use is about 0.1 rad/s wide."""
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)


def moment_kernel(
    frequencies: Floats, headings: Floats, periods: Floats, orders: Sequence[int], speed: float, gravity: float
) -> Floats:
    """Return weights by heading, frequency, order and period, for Hs = 1 m, for moments in encounter frequency."""
    widths = np.diff(frequencies)
    panels = np.ceil(widths / _WIDEST_PANEL).astype(np.intp)
    interval = np.repeat(np.arange(len(widths)), panels)
    starts = np.cumsum(panels) - panels
    along = (np.arange(len(interval))[:, None] - starts[interval, None] + (_NODES + 1) / 2) / panels[interval, None]
    omega = frequencies[interval, None] + along * widths[interval, None]
    energy = (
        wave_spectrum(omega[..., None], 1.0, periods) * ((widths / panels)[interval, None] * _WEIGHTS / 2)[..., None]
    )
    kernel = np.zeros((len(headings), len(frequencies), len(orders), len(periods)))
    for number, heading in enumerate(headings if len(widths) else ()):
        powers = encounter_frequency(omega, heading, speed, gravity)[:, None, :] ** np.array(orders)[:, None]
        kernel[number, :-1] += np.add.reduceat(powers * (1 - along)[:, None, :] @ energy, starts)
        kernel[number, 1:] += np.add.reduceat(powers * along[:, None, :] @ energy, starts)
    return kernel


def spectral_moments(squared: Floats, kernel: Floats, spreading: Floats | None = None) -> Floats:
    """Moments by order, dominant heading, response and period, for Hs = 1 m; they grow with Hs².

    `squared` is |H|² by response, heading and frequency. Without `spreading` the sea is long-crested.
    """
    moments = squared.transpose(1, 0, 2) @ np.ascontiguousarray(kernel.transpose(2, 0, 1, 3))
    if spreading is None:
        return np.asarray(moments)
    return np.asarray((spreading @ moments.reshape(*moments.shape[:2], -1)).reshape(moments.shape))


def crossing_rate(m0: Floats, m2: Floats) -> Floats:
    """Return the zero up-crossings per second, which are 0 where there is no response."""
    return np.asarray(np.sqrt(m2 / np.maximum(m0, np.finfo(float).tiny)) / (2 * np.pi))


def bandwidth(lowest: Floats, middle: Floats, highest: Floats) -> Floats:
    """Return α₁ from m0, m1, m2, or α₂ from m0, m2, m4. It is at most 1, whatever the rounding."""
    return np.asarray(np.minimum(middle / np.maximum(np.sqrt(lowest * highest), np.finfo(float).tiny), 1.0))
