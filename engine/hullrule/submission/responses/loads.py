"""Stress as the complex sum of factor times load, or modal, response."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats
from hullrule.problems import Location, refuse
from hullrule.submission.responses.assembly import full_coverage
from hullrule.submission.responses.model import Block, LoadIdentity
from hullrule.submission.responses.samples import Sheet
from hullrule.submission.stress_factors import LoadChannel, StressFactors

_SAME_FREQUENCY = 1e-4
"""Relative: programs print frequencies to four or five figures."""


@dataclass(frozen=True)
class Load:
    channel: LoadChannel
    sheet: Sheet
    where: Location
    identity: LoadIdentity
    phase_origin: str | None = None
    lacks: str = ""
    """What keeps it from being used, in words."""


def load_block(loads: Sequence[Load], condition: int, factors: StressFactors, name: str) -> Block:
    first = loads[0].sheet
    for number, load in enumerate(loads):
        sheet, channel = load.sheet, load.channel
        twins = [other.channel for other in loads[:number] if other.channel.id == channel.id]
        if any(None in (channel.x, twin.x) or channel.x == twin.x for twin in twins):
            raise refuse(load.where, name, f"{channel.id} is given twice in one condition", "Give each section its 'x'")
        same_grid = sheet.values.shape[1:] == first.values.shape[1:] and np.allclose(sheet.headings, first.headings)
        if not same_grid or not np.allclose(sheet.frequencies, first.frequencies, rtol=_SAME_FREQUENCY, atol=0):
            cause = (
                f"{channel.id} and {loads[0].channel.id} have different headings or frequencies, so cannot be summed"
            )
            raise refuse(load.where, name, cause, "Use one grid, and one symmetry, for all loads of a condition")
        if np.isnan(sheet.values).any():
            raise refuse(
                load.where, name, f"{channel.id} lacks a value at some heading and frequency", "Complete the grid"
            )
    matrix, absent = factors.matrix(condition, [load.channel for load in loads])
    for load, column in zip(loads, matrix.T, strict=True):
        if load.lacks:
            absent |= dict.fromkeys(np.flatnonzero(column).tolist(), load.lacks)
    summed = summed_channels(matrix)
    for load in (load for load, is_summed in zip(loads, summed, strict=True) if is_summed):
        if not np.iscomplexobj(load.sheet.values):
            cause = f"{load.channel.id} has no phases, and loads cannot be summed without them"
            raise refuse(load.where, name, cause, "Export the phases too: as a 'phase' column, or as 'real' and 'imag'")
    _refuse_unlike([load for load, is_summed in zip(loads, summed, strict=True) if is_summed], name)
    return Block(
        np.radians(first.headings),
        first.frequencies,
        np.concatenate([load.sheet.values for load in loads]),
        full_coverage(1, first.frequencies),
        np.zeros(len(matrix), dtype=np.intp),
        absent,
        matrix,
        tuple(load.channel.id for load in loads),
        tuple(load.identity for load in loads),
    )


def summed_channels(factors: Floats) -> NDArray[np.bool_]:
    """Tell which channels some detail adds to another, so that their phases matter."""
    return np.asarray((factors[np.count_nonzero(factors, axis=1) > 1] != 0).any(axis=0))


def _refuse_unlike(summed: Sequence[Load], name: str) -> None:
    """Phases can be added only if they refer to the same wave."""
    known = [load for load in summed if load.phase_origin]
    for load in known:
        if load.phase_origin != known[0].phase_origin:
            cause = (
                f"the phases of {load.channel.id} refer to the wave at {load.phase_origin}, "
                f"and those of {known[0].channel.id} to that at {known[0].phase_origin}"
            )
            raise refuse(load.where, name, cause, "Take all loads of a condition from one calculation")
