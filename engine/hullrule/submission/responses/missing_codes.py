"""Numbers such as -999 and 1e30, which programs write where they have no value."""

from dataclasses import dataclass
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats
from hullrule.problems import Fault

_NINES = np.array([99, 99.9, 99.99, 999, 999.25, 999.9, 999.99, 999.999, 9999, 9999.9, 9999.99, 99999, 999999, 9999999])
_HUGE = 1e19
_APART = 2
"""A code is over this many times as large as any other value, or as frequent."""
_FEWEST_REPEATS = 5
"""Symmetry alone repeats a value at four headings."""
_AT_ONCE = 1_000_000
_NEARBY = 20_000
"""Repeats are counted among this many values on each side, since counting all would slow down a large file."""


@dataclass(frozen=True)
class Code:
    places: NDArray[np.bool_]
    fault: Fault


def missing_value_code(values: Floats, factor: float = 1.0) -> Code | None:
    """Find a usual code that stands apart from the other values. `values` are the written numbers times `factor`."""
    flat = values.ravel()
    first_places: dict[float, int] = {}
    largest = 0.0
    for start in range(0, len(flat), _AT_ONCE):
        sizes = np.abs(flat[start : start + _AT_ONCE])
        large = np.flatnonzero(sizes >= _NINES[0] * factor)
        codes = large[np.isin(sizes[large], _NINES * factor) | (sizes[large] >= _HUGE * factor)]
        sizes[codes] = 0
        largest = max(largest, np.fmax.reduce(sizes, initial=0.0))
        for suspect, at in islice(zip(*np.unique(flat[start + codes], return_index=True), strict=True), 30):
            first_places.setdefault(float(suspect), start + codes[at])
    for suspect, at in sorted(first_places.items()):
        nearby = flat[max(0, at - _NEARBY) : at + _NEARBY]
        if np.isfinite(suspect) and (0 < _APART * largest < abs(suspect) or _is_frequent(suspect, nearby)):
            count = (places := flat == suspect).sum()
            times = f" ({count:,} times)" if count > 1 else ""
            cause = (
                f"{suspect / factor:.10g} stands apart from the other values{times}, like a code for a missing value"
            )
            return Code(places, Fault(cause, "Give the values that are missing, or leave those points out"))
    return None


def _is_frequent(suspect: float, values: Floats) -> bool:
    if (count := np.count_nonzero(values == suspect)) < _FEWEST_REPEATS:
        return False
    repeats = np.unique(values[np.isfinite(values) & (values != 0) & (values != suspect)], return_counts=True)[1]
    # In a short list of values, or a coarsely rounded one, any value may be frequent.
    return bool(len(repeats) >= 20 and count > _APART * repeats.max())
