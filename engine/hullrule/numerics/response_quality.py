"""Measures of how far a sampled transfer function can be trusted. `squared` is |H|² by response, heading and frequency."""

import numpy as np

from hullrule.numerics.arrays import Floats, Indexes
from hullrule.numerics.waves import energy_below

_NOTABLE = 0.01
"""Of the largest |H|²: a feature under a tenth of the peak amplitude is ignored."""
_SILENT = 1e-12
_HEADINGS_FOR_A_TREND = 8
_PEAK_SHARE = 0.001
_FOLLOWING_SHARE = 0.01
"""Sound results have spikes in following seas, where the encounter frequency is near zero and so the cycles are few."""
_GROSS_SPIKE = 50

Peak = tuple[Floats, Indexes, Indexes]
"""The ratio of an amplitude to its higher neighbour, with the places of its heading and frequency."""


def share_beyond_range(
    squared: Floats, frequencies: Floats, weights: Floats, periods: Floats, energies: Floats
) -> Floats:
    """The share of the long-term variance that would be added if each end value held on beyond the range.

    Zeros that pad an end do not count as range. `weights` turns |H|² into variance, by frequency, and `energies` is the
    long-term wave variance by period.
    """
    below = energy_below(frequencies[:, None], periods) @ energies
    live = squared > _SILENT * squared.max(axis=2, keepdims=True)
    first = live.argmax(axis=2)[..., None]
    last = len(frequencies) - 1 - live[..., ::-1].argmax(axis=2)[..., None]
    beyond = np.take_along_axis(squared, first, 2) * below[first]
    beyond += np.take_along_axis(squared, last, 2) * (energies.sum() - below[last])
    added = beyond.sum(axis=(1, 2))
    return np.asarray(added / np.maximum(added + (squared @ weights).sum(axis=1), np.finfo(float).tiny))


def silent_headings(squared: Floats) -> Indexes:
    """Count, for each response, the headings at which it is practically zero."""
    peaks = squared.max(axis=2)
    return np.asarray((peaks <= _SILENT * peaks.max(axis=1, keepdims=True)).sum(axis=1))


def blanked_headings(squared: Floats) -> Indexes:
    """Count the silent headings that the response does not fall towards, as it would if symmetry were the cause."""
    if squared.shape[1] < _HEADINGS_FOR_A_TREND:
        return np.zeros(len(squared), dtype=np.intp)
    peaks = squared.max(axis=2)
    largest = peaks.max(axis=1, keepdims=True)
    blanked = peaks <= _SILENT * largest
    for side in (-1, 1):
        beside = np.roll(peaks, side, axis=1)
        blanked &= (beside > _NOTABLE * largest) & (beside >= np.roll(peaks, 2 * side, axis=1))
    return np.asarray(blanked.sum(axis=1))


def dropouts(squared: Floats) -> Indexes:
    """Count the runs of exact zeros between two notable values, as where empty cells were filled with zeros."""
    counts = np.zeros(len(squared), dtype=np.intp)
    suspects = np.flatnonzero(((squared[..., 1:-1] == 0) & (squared[..., :-2] > 0)).any(axis=(1, 2)))
    values = squared[suspects]
    notable = values > _NOTABLE * values.max(axis=(1, 2), keepdims=True, initial=0.0)
    follows = np.logical_or.accumulate(notable[..., ::-1], axis=2)[..., ::-1]
    counts[suspects] = (notable[..., :-1] & (values[..., 1:] == 0) & follows[..., 1:]).sum(axis=(1, 2))
    return counts


def sharpest_peaks(squared: Floats, headings: Floats, weights: Floats) -> tuple[Peak, Peak]:
    """Return the sharpest notable peak of each response, and the sharpest of those that matter.

    A point matters by its share of the long-term variance, or as a gross spike. `weights` turns |H|² into variance.
    """
    count, _, width = squared.shape
    if width < 3:
        flat = (np.ones(count), np.zeros(count, dtype=np.intp), np.zeros(count, dtype=np.intp))
        return flat, flat
    largest = np.maximum(squared.max(axis=(1, 2), keepdims=True), 1e-250)
    ratios = np.maximum(squared[..., :-2], squared[..., 2:])
    np.maximum(ratios, _SILENT * largest, out=ratios)
    np.divide(squared[..., 1:-1], ratios, out=ratios)
    ratios *= squared[..., 1:-1] > _NOTABLE * largest
    notable = _sharpest(ratios)
    least_share = np.where(np.cos(headings) > 1e-6, _FOLLOWING_SHARE, _PEAK_SHARE)[:, None]
    variance = (squared @ weights).sum(axis=1)[:, None, None]
    is_slight = (squared[..., 1:-1] * weights[1:-1] <= least_share * variance) & (ratios <= _GROSS_SPIKE**2)
    np.minimum(ratios, 1.0, out=ratios, where=is_slight)
    return notable, _sharpest(ratios)


def _sharpest(ratios: Floats) -> Peak:
    flat = ratios.reshape(len(ratios), -1)
    heading, frequency = np.divmod(flat.argmax(axis=1), ratios.shape[2])
    return np.sqrt(flat.max(axis=1)), heading, frequency + 1
