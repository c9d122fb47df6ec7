"""Array types shared by the calculators, and the check of a public calculator's arguments."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]


def real(values: ArrayLike, name: str) -> Floats:
    """Convert to real numbers. A masked value becomes NaN, and complex values are refused; numpy would drop both."""
    if np.iscomplexobj(values):
        raise ValueError(f"{name} must be real: take one instant, or the real and imaginary parts apart")
    return np.ma.filled(values.astype(float), np.nan) if np.ma.isMaskedArray(values) else np.asarray(values, float)
