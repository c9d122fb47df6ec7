"""Whether a time series repeats itself."""

import numpy as np

from hullrule.numerics.arrays import Floats

_SHORTEST_LAG, _LEAST_OVERLAP = 120.0, 300.0
"""In seconds. A sea has lost its memory after the first, and two stretches shorter than the second may agree by chance."""


def repetition(values: Floats, step: float) -> tuple[float, float]:
    """Return the greatest correlation of a series with a later stretch of itself, and the first lag that gives it.

    The analytic signal is used, so that a repeat is also found if all its components are turned by one phase, as evenly
    spaced wave components are. A series too short to tell gives zeros.
    """
    from scipy.fft import fft, ifft, next_fast_len

    count = len(values)
    lags = np.arange(int(np.ceil(_SHORTEST_LAG / step)), count - int(max(_LEAST_OVERLAP / step, count / 4)))
    if not len(lags):
        return 0.0, 0.0
    size = next_fast_len(2 * count)
    spectrum = fft(values - values.mean(), size)
    spectrum[size // 2 :] = 0
    analytic = ifft(spectrum)[:count]
    products = np.abs(ifft(np.abs(fft(analytic, size)) ** 2)[lags])
    energy = np.append(0.0, np.cumsum(np.abs(analytic) ** 2))
    early, late = energy[count - lags], energy[count] - energy[lags]
    likeness = products / np.sqrt(np.maximum(early * late, np.finfo(float).tiny))
    # Every multiple of the period gives the same peak, so the first is taken.
    is_peak = (likeness >= 0.98 * likeness.max()) & (likeness >= np.append(likeness[1:], 0.0))
    return float(likeness.max()), float(lags[is_peak.argmax()] * step)
