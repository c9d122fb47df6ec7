"""A transfer function from the histories of an irregular wave, as the moving ship meets it, and of the responses."""

import numpy as np

from hullrule.numerics.arrays import Floats
from hullrule.numerics.waves import encounter_frequency

_SEGMENTS = 8
_FAINTEST_WAVE = 1e-6
"""Of the wave spectrum's peak. Below it, the ratio would be one of leakage and noise."""


def resolution(duration: float) -> float:
    """Return the spacing (rad/s) of the spectral estimates from a record of this length (s)."""
    return 2 * np.pi * _SEGMENTS / duration


def turning_frequencies(heading: float, speed: float, gravity: float) -> tuple[float, ...]:
    """Return the wave frequencies at which the encounter frequency turns; waves on both sides are met alike."""
    closing = speed * np.cos(heading)
    return (gravity / (2 * closing), gravity / closing) if closing > 1e-9 else ()


def transfer_amplitudes(
    step: float, wave: Floats, responses: Floats, frequencies: Floats, heading: float, speed: float, gravity: float
) -> tuple[Floats, Floats]:
    """|H| by response and wave frequency, NaN where the wave has no energy; and each response's coherence with the wave.

    |H|² is the ratio of Welch's spectra at the encounter frequency. Unlike the cross spectrum, it loses none of the
    response's variance at a resonance. The coherence is the share of that variance which is linear in the wave.
    """
    from scipy.signal import csd, welch

    length = len(wave) // _SEGMENTS
    hertz, waves = welch(wave, 1 / step, nperseg=length)
    _, spectra = welch(responses, 1 / step, nperseg=length)
    _, cross = csd(wave, responses, 1 / step, nperseg=length)
    met = encounter_frequency(frequencies, heading, speed, gravity) / (2 * np.pi)
    energy = np.interp(met, hertz, waves, right=0.0)
    energy[energy <= _FAINTEST_WAVE * waves.max()] = np.nan
    amplitudes = np.sqrt(np.array([np.interp(met, hertz, spectrum) for spectrum in spectra]) / energy)
    live = waves > _FAINTEST_WAVE * waves.max()
    linear = (np.abs(cross[:, live]) ** 2 / waves[live]).sum(axis=1)
    return amplitudes, linear / np.maximum(spectra.sum(axis=1), np.finfo(float).tiny)
