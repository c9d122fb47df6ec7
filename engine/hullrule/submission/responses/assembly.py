"""Sheets of stress responses to one Block for each condition."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats
from hullrule.problems import Location, refuse
from hullrule.submission.responses.model import Block, Coverage
from hullrule.submission.responses.samples import Sheet


def full_coverage(channels: int, frequencies: Floats) -> Coverage:
    ends = (np.full(channels, frequencies[0]), np.full(channels, frequencies[-1]))
    return Coverage(np.full(channels, len(frequencies)), *ends, np.zeros(channels, dtype=np.intp))


def stress_block(sheets: Sequence[tuple[Sheet, Location]], details: Sequence[str], name: str) -> Block:
    """All of `sheets` belong to one condition, and label their channels by `detail`."""
    headings = np.unique(np.concatenate([sheet.headings for sheet, _ in sheets]))
    frequencies = np.unique(np.concatenate([sheet.frequencies for sheet, _ in sheets]))
    given, size = sum(sheet.values.size for sheet, _ in sheets), len(headings) * len(frequencies)
    if size * sum(len(sheet.values) for sheet, _ in sheets) > max(4 * given, 50_000_000):
        cause = "the files share no grid of headings and frequencies"
        raise refuse(sheets[-1][1], name, cause, "Use one grid in each condition")
    channel, parts, count = np.full(len(details), -1), [], 0
    for sheet, where in sheets:
        own = sheet.labels["detail"]
        if (twice := own[channel[own] >= 0]).size:
            raise refuse(
                where,
                name,
                f"{details[twice[0]]!r} has two responses in one condition",
                "Give each surface or point its own detail, or remove a copy",
            )
        channel[own] = count + np.arange(len(own))
        count += len(own)
        parts.append(_on_grid(sheet, headings, frequencies))
    values = parts[0] if len(parts) == 1 else np.concatenate(parts)
    coverage = full_coverage(count, frequencies)
    owners = np.concatenate([sheet.labels["detail"] for sheet, _ in sheets])
    absent = dict.fromkeys(np.flatnonzero(channel < 0).tolist(), f"{name} for this detail and condition")
    for one in np.flatnonzero(np.isnan(values.sum(axis=(1, 2)))).tolist():
        if (empty := np.isnan(values[one]).all(axis=1)).any():
            listed = ", ".join(f"{heading:g}°" for heading in headings[empty][:6])
            absent[int(owners[one])] = f"{name} for this detail and condition at {listed} (180° is head sea)"
            values[one] = 0
        else:
            _bridge(values[one], frequencies, coverage, one)
    return Block(np.radians(headings), frequencies, values, coverage, np.maximum(channel, 0), absent)


def _on_grid(sheet: Sheet, headings: Floats, frequencies: Floats) -> NDArray[Any]:
    if sheet.values.shape[1:] == (len(headings), len(frequencies)):
        return sheet.values
    values = np.full((len(sheet.values), len(headings), len(frequencies)), np.nan, dtype=sheet.values.dtype)
    values[:, np.searchsorted(headings, sheet.headings)[:, None], np.searchsorted(frequencies, sheet.frequencies)] = (
        sheet.values
    )
    return values


def _bridge(values: NDArray[Any], frequencies: Floats, coverage: Coverage, channel: int) -> None:
    """Fill one channel's holes so that |H|² stays linear between its own points, and note what it really had."""
    given = ~np.isnan(values)
    coverage.frequency_count[channel] = given.sum(axis=1).min()
    coverage.lowest[channel] = frequencies[given.argmax(axis=1).max()]
    coverage.highest[channel] = frequencies[-1 - given[:, ::-1].argmax(axis=1).max()]
    coverage.holes[channel] = np.count_nonzero(~given)
    for row, own in zip(values, given, strict=True):
        row[~own] = np.sqrt(np.interp(frequencies[~own], frequencies[own], np.abs(row[own]) ** 2, left=0.0, right=0.0))
