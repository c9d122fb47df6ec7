"""Which single-point peaks of a transfer function count."""

import numpy as np
import pytest

from hullrule.numerics.response_quality import sharpest_peaks

HEADINGS = np.radians([0, 90, 180, 270])


@pytest.mark.parametrize(
    ("heading", "amplitude", "weight", "ratio"),
    [
        (0, 10, 1.0, 10),
        (0, 10, 1e-3, 1),  # 0.1 of a variance of 36: under 1 %
        (2, 10, 1e-3, 10),
        (2, 10, 1e-4, 1),
        (0, 60, 1e-9, 60),
    ],
)
def test_a_peak_counts_by_its_share_of_the_variance(heading, amplitude, weight, ratio):
    squared, weights = np.ones((1, 4, 10)), np.ones(10)
    squared[0, heading, 7], weights[7] = amplitude**2, weight
    assert sharpest_peaks(squared, HEADINGS, weights)[1][0] == pytest.approx([ratio])
