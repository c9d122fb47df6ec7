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
_FAR_APART = 10
_LEAST_AMONG_ENTRIES = 999
_FILL_VALUES = 1e29
"""The constant of an S-N curve may be over `_HUGE`."""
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
            return _code(flat == suspect, suspect / factor)
    return None


def code_among_entries(values: Floats, factor: float = 1.0) -> Code | None:
    """Find a code among values that need not vary smoothly, such as thicknesses. It must stand much further apart.

    Only the two extremes are tried, which is quick. A column that holds nothing else may be all code.
    """
    for suspect in (np.fmin.reduce(values, axis=None, initial=0), np.fmax.reduce(values, axis=None, initial=0)):
        written = float(suspect) / factor
        is_nines = np.isclose(abs(written), _NINES[_NINES >= _LEAST_AMONG_ENTRIES], rtol=1e-7, atol=0).any()
        if not is_nines and not _FILL_VALUES <= abs(written) < np.inf:
            continue
        places = values == suspect
        others = np.abs(values[~places & np.isfinite(values)]).max(initial=0)
        if abs(suspect) > _FAR_APART * others and (others or not 0 < written < 1000):
            return _code(places, written)
    return None


def code_in_series(values: Floats, factor: float) -> Code | None:
    """Find a code in a long series. It is searched only if an extreme is a code, or it holds -999 or -9999."""
    extremes = np.abs([values.min(initial=0), values.max(initial=0)]) / factor
    is_suspect = extremes.max() >= _HUGE or np.isclose(extremes[:, None], _NINES, rtol=1e-7, atol=0).any()
    if is_suspect or (extremes[0] > 999 and any((values == code * factor).any() for code in (-999, -9999))):
        return missing_value_code(values, factor)
    return None


def _code(places: NDArray[np.bool_], written: float) -> Code:
    times = f" ({count:,} times)" if (count := int(places.sum())) > 1 else ""
    cause = f"{written:.10g} stands apart from the other values{times}, like a code for a missing value"
    return Code(places, Fault(cause, "Give the values that are missing, or leave those points out"))


def _is_frequent(suspect: float, values: Floats) -> bool:
    if (count := np.count_nonzero(values == suspect)) < _FEWEST_REPEATS:
        return False
    repeats = np.unique(values[np.isfinite(values) & (values != 0) & (values != suspect)], return_counts=True)[1]
    # In a short list of values, or a coarsely rounded one, any value may be frequent.
    return bool(len(repeats) >= 20 and count > _APART * repeats.max())
