"""A zero-phase low-pass filter, which takes the hull's vibration out of a stress history."""

from dataclasses import dataclass

import numpy as np

from hullrule.numerics.arrays import Floats

_PADDING = 8.0
"""In periods of the transition's width. The filter's memory has died out by then."""
_HIGHEST_VIBRATION = 2.5


@dataclass(frozen=True)
class Sampling:
    """An evenly spaced time base for a series."""

    times: Floats
    step: float
    is_even: bool
    """The stamps differ from an even base by no more than rounding would explain."""

    @staticmethod
    def of(times: Floats) -> "Sampling":
        even, step = np.linspace(times[0], times[-1], len(times), retstep=True)
        return Sampling(times, float(step), bool(np.abs(times - even).max() <= step / 2))

    @property
    def typical_step(self) -> float:
        """The step in force at a random instant, so that a densely sampled stretch cannot hide a sparse one."""
        steps = np.diff(self.times)
        return self.step if self.is_even else float(steps @ steps / steps.sum())

    def evenly(self, values: Floats) -> Floats:
        """Interpolate values onto the even time base."""
        if self.is_even:
            return values
        return np.asarray(np.interp(np.linspace(self.times[0], self.times[-1], len(values)), self.times, values))


@dataclass(frozen=True)
class Split:
    slow: Floats
    """What the filter leaves."""
    transition: float
    """The standard deviation of the series between the pass and stop frequencies."""
    vibration: float
    """The same above the stop frequency, up to two and a half times it."""


class LowPass:
    """Gain 1 up to `passes`, half a cosine down to 0 at `stops` (both in Hz), for evenly spaced series of one length.

    What is left is slow, so it is returned on every `stride`-th sample: `resolution` or more to a period of `stops`.
    """

    def __init__(self, length: int, step: float, passes: float, stops: float, resolution: float = 20.0) -> None:
        from scipy.fft import next_fast_len

        if not 0 < passes < stops:
            raise ValueError("the pass band must end above zero, and below the stop band")
        self.stride = stride = max(1, min(int(1 / (resolution * stops * step)), length // 4))
        self._kept = length // stride
        self._margin = min(int(_PADDING / ((stops - passes) * step * stride)) + 1, 4 * self._kept)
        self._size = int(next_fast_len(self._kept + 2 * self._margin, real=True))
        frequencies = np.fft.rfftfreq(self._size, step * stride)
        gain = np.cos(np.pi / 2 * np.clip((frequencies - passes) / (stops - passes), 0.0, 1.0)) ** 2
        # Thinning averages over a triangle, against aliasing. Its slight droop is made good here.
        lift = (np.sinc(frequencies * step) / np.sinc(frequencies * step * stride)) ** 2
        self._gain = gain * lift
        first, stop, last = np.searchsorted(frequencies, [passes, stops, _HIGHEST_VIBRATION * stops])
        self._measured, self._falling = slice(first, last), stop - first
        self._lift = lift[self._measured]
        self._ramp = np.fft.rfft(np.linspace(0, 1, self._size))[self._measured].copy()
        self._triangle = np.stack([np.arange(stride), stride - np.arange(stride)]) / stride**2

    def split(self, values: Floats) -> Split:
        """Filter a series, and measure what the filter takes out."""
        from scipy.fft import irfft, rfft

        rising, falling = self._triangle @ values[: self._kept * self.stride].reshape(-1, self.stride).T
        thinned = np.append(values[0], rising[:-1] + falling[1:])
        # Turned about its end points, the series goes on without a jump or a kink.
        margins = (self._margin, self._size - self._margin - self._kept)
        padded = np.pad(thinned, margins, "reflect", reflect_type="odd")
        spectrum = rfft(padded)
        # The jump from the last sample round to the first would count as vibration, so a ramp is taken off.
        measured = (spectrum[self._measured] - (padded[-1] - padded[0]) * self._ramp) * self._lift / self._size
        transition, vibration = (np.sqrt(2 * np.vdot(band, band).real) for band in np.split(measured, [self._falling]))
        spectrum *= self._gain
        slow = irfft(spectrum, self._size)[self._margin : self._margin + self._kept]
        return Split(slow, float(transition), float(vibration))
