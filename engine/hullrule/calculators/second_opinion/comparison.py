"""The long-term level and the shape of each submitted load, beside its reference."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from hullrule.calculators.second_opinion.references import Hull, Reference
from hullrule.numerics.arrays import Floats
from hullrule.numerics.long_term import LongTerm, peak_frequency_below, weibull_shape
from hullrule.record.second_opinion import LoadComparison
from hullrule.submission.responses.model import Block, LoadIdentity
from hullrule.units import parse_unit

_PROBABILITIES = (1e-2, 1e-4)
_SHORTEST_WAVE = 0.25
"""In ship lengths. Springing peaks lie at shorter waves."""


@dataclass(frozen=True)
class Measured:
    """One channel of one condition's block."""

    load: LoadIdentity
    condition: int
    channel: int
    reference: Reference
    level: float
    weibull_shape: float
    peak_wave_length: float
    head_sea_share: float
    least_ratio: float = np.nan
    greatest_ratio: float = np.nan

    @property
    def ratio(self) -> float:
        return self.level / self.reference.amplitude


@dataclass(frozen=True)
class ComparedLoads:
    conditions: Sequence[str]
    measured: list[Measured]
    not_compared: list[str]

    def __str__(self) -> str:
        return f"{len(self.measured)} compared, {len(self.not_compared)} not compared"

    def label(self, entry: Measured) -> str:
        section = "" if entry.load.x is None else f" at x = {entry.load.x:.4g} m"
        return f"{entry.load.id}{section} in {self.conditions[entry.condition]}"

    def scales(self, condition: int, channels: int) -> Floats:
        """Return, by channel, the factor that brings the load to its reference; 1 where that is not known."""
        scales = np.ones(channels)
        for entry in self.measured:
            # A pressure of unknown place may rightly be far from the side's, unless it is even below its limit.
            is_loose = entry.load.kind == "pressure" and entry.reference.role != "waterline_pressure"
            is_loose |= entry.load.kind not in ("pressure", "vertical_moment", "horizontal_moment")
            if entry.condition == condition and entry.level > 0 and (not is_loose or self._is_low(entry)):
                scales[entry.channel] = 1 / entry.ratio
        return scales

    def _is_low(self, entry: Measured) -> bool:
        return any(other.ratio < other.least_ratio for other in self.measured if other.load.id == entry.load.id)

    def records(self) -> list[LoadComparison]:
        return [self._record(entry) for entry in self.measured]

    def _record(self, entry: Measured) -> LoadComparison:
        factor = parse_unit(entry.reference.unit).factor
        numbers = {
            "level": entry.level / factor,
            "reference": entry.reference.amplitude / factor,
            "least_ratio": entry.least_ratio,
            "greatest_ratio": entry.greatest_ratio,
            "weibull_shape": entry.weibull_shape,
            "peak_wave_length": entry.peak_wave_length,
            "head_sea_share": entry.head_sea_share,
        }
        rounded: dict[str, Any] = {name: float(f"{value:.6g}") for name, value in numbers.items() if np.isfinite(value)}
        return LoadComparison(
            load=entry.load.id,
            kind=entry.load.kind,
            condition=self.conditions[entry.condition],
            place=entry.reference.place,
            unit=entry.reference.unit,
            **rounded,
        )


def measure_block(
    block: Block, condition: int, hull: Hull, seas: LongTerm, used: set[str]
) -> tuple[list[Measured], list[tuple[str, str]]]:
    """Measure the loads of one condition. Also return the id of each load that has no reference, with the reason."""
    measured, left_out = [], []
    for channel, load in enumerate(block.loads):
        assert block.factors is not None
        reference = hull.reference(load, condition, block.factors[:, channel]) if load.id in used else None
        if not isinstance(reference, Reference):
            left_out.append((load.id, reference or "no detail has a stress factor for it"))
            continue
        amplitudes = np.abs(block.values[channel]).astype(float)
        level, rare = seas.exceeded(amplitudes**2, _PROBABILITIES)
        shape = _shape_in_head_seas(amplitudes, seas, hull.length) if load.kind != "pressure" else (np.nan, np.nan)
        peak = shape[0] if load.kind == "vertical_moment" else np.nan
        measured.append(
            Measured(load, condition, channel, reference, level, weibull_shape(level, rare), peak, shape[1])
        )
    return measured, left_out


def _shape_in_head_seas(amplitudes: Floats, seas: LongTerm, length: float) -> tuple[float, float]:
    """Return the wave length of the head-sea peak in ship lengths, and the share of head seas in the response."""
    head_sea = np.flatnonzero(np.isclose(seas.headings, np.pi))
    by_heading = seas.by_heading(amplitudes**2)
    if not len(head_sea) or not by_heading.max() > 0:
        return np.nan, np.nan
    one_length = np.sqrt(2 * np.pi * seas.gravity / length)
    peak = peak_frequency_below(seas.frequencies, amplitudes[head_sea[0]], one_length / np.sqrt(_SHORTEST_WAVE))
    share = by_heading[head_sea[0]] / by_heading.max() if len(by_heading) > 1 else np.nan
    return (one_length / peak) ** 2, round(float(share), 6)


def with_limits(measured: list[Measured], least: Callable[..., Any], greatest: Callable[..., Any]) -> list[Measured]:
    """Give each load its limits. A load's highest condition has the closer limit."""
    by_place: dict[tuple[Any, ...], list[Measured]] = defaultdict(list)
    for entry in measured:
        by_place[entry.load.id, entry.load.x].append(entry)
    unplaced = [entry for entry in measured if entry.reference.role == "sea_pressure"]
    highest_unplaced = max(unplaced, key=lambda entry: entry.ratio, default=None)
    limited = []
    for entry in measured:
        role, position = entry.reference.role, entry.reference.position
        rivals = by_place[entry.load.id, entry.load.x]
        if role == "waterline_pressure":
            rivals = [other for other in rivals if other.reference.role == role]
        is_highest = entry is max(rivals, key=lambda other: other.ratio)
        if role == "sea_pressure" and entry is not highest_unplaced:
            role = "other_pressure"
        # A point may be dry, or a tank empty, in some conditions.
        is_dry = entry.load.kind == "pressure" and entry.level == 0 and not is_highest
        lowest = 0.0 if is_dry else float(least(role, position, is_highest))
        limited.append(replace(entry, least_ratio=lowest, greatest_ratio=float(greatest(role, position))))
    return limited
