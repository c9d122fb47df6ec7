"""Signs that a file's headings or phases are not what its header says."""

from collections.abc import Sequence

import numpy as np

from hullrule.submission.context import Context
from hullrule.submission.responses.samples import Samples, Sheet

_CLOSE_HEADINGS = 0.5
"""In degrees."""
_COARSE_HEADINGS = 5.0
_LEAST_SPREAD = 0.3
"""In degrees. Phases closer to zero than this change a sum little, even if they are radians."""


def remark_on_close_headings(samples: Samples, context: Context) -> None:
    """Programs rename a repeated column 30 as 30.1, which then takes half of that heading's arc."""
    for sheet in samples.sheets:
        headings = np.sort(sheet.headings)
        gaps = np.diff(headings)
        close = np.flatnonzero(gaps <= _CLOSE_HEADINGS)
        if len(close) and gaps.max() >= _COARSE_HEADINGS:
            pair = f"{headings[close[0]]:g}° and {headings[close[0] + 1]:g}°"
            others = f", and {len(close) - 1} more such pairs" if len(close) > 1 else ""
            context.remark("headings", f"{samples.where.file} has the headings {pair}{others}.")


def remark_on_small_phases(sheets: Sequence[Sheet], what: str, context: Context) -> None:
    """The phase of a wave load turns widely with frequency and heading. Radians read as degrees stay within 6.3°."""
    largest = max(
        (np.degrees(np.abs(np.angle(sheet.values[np.abs(sheet.values) > 0]))).max(initial=0.0) for sheet in sheets),
        default=0.0,
    )
    if _LEAST_SPREAD < largest <= 2 * np.pi + 0.02:
        context.remark("phases", f"All phases of {what} lie within {largest:.2f}° of zero.")
