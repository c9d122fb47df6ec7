"""Numbers such as -999 and 1e30, which programs write where they have no value."""

from dataclasses import dataclass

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


@dataclass(frozen=True)
class Code:
    places: NDArray[np.bool_]
    fault: Fault


def missing_value_code(values: Floats, factor: float = 1.0) -> Code | None:
    """Find a usual code that stands apart from the other values. `values` are the written numbers times `factor`."""
    flat = values.ravel()
    suspects: set[float] = set()
    for start in range(0, len(flat), _AT_ONCE):
        part = flat[start : start + _AT_ONCE]
        part = part[np.abs(part) >= _NINES[0] * factor]
        is_huge = np.isfinite(part) & (np.abs(part) >= _HUGE * factor)
        suspects.update(np.unique(part[np.isin(np.abs(part), _NINES * factor) | is_huge])[:30].tolist())
    for suspect in sorted(suspects):
        places = flat == suspect
        others, count = flat[~places & np.isfinite(flat) & (flat != 0)], int(places.sum())
        if len(others) and (abs(suspect) > _APART * np.abs(others).max() or _is_frequent(count, others)):
            times = f" ({count:,} times)" if count > 1 else ""
            cause = (
                f"{suspect / factor:.10g} stands apart from the other values{times}, like a code for a missing value"
            )
            return Code(places, Fault(cause, "Give the values that are missing, or leave those points out"))
    return None


def _is_frequent(count: int, others: Floats) -> bool:
    if count < _FEWEST_REPEATS:
        return False
    repeats = np.unique(others, return_counts=True)[1]
    # In a short list of values, or a coarsely rounded one, any value may be frequent.
    return bool(len(repeats) >= 20 and count > _APART * repeats.max())
