"""How the rows of a structure stand to one another: which spaces adjoin, and which stiffeners have a detail."""

from typing import Any

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.numerics.arrays import Floats
from hullrule.rules.calculator import Outcome, Output, Rows, takes
from hullrule.rules.wording import listed

_LEAST_OVERLAP = 0.01
"""In m. Ends that are nearer than this are the same bulkhead, rounded differently."""


@calculator(
    {
        "aft_end": takes("m", title="Aft end of the space"),
        "fore_end": takes("m", title="Fore end of the space"),
        "among": takes("flag", title="The space is of the kind that is looked for"),
    },
    {
        "aft_reach": Output("Aft end of the next such space aft, or its own aft end", "m", "x_1"),
        "fore_reach": Output("Fore end of the next such space forward, or its own fore end", "m", "x_4"),
        "widest_gap": Output("The greater of the gaps to those two spaces", "m", unbounded=True),
        "is_alongside": Output("It shares some of its length with such a space", "flag"),
    },
    needs=("space",),
    quick=True,
)
def neighbouring_spaces(rows: Rows, *, aft_end: Floats, fore_end: Floats, among: Any) -> Outcome:
    """Finds the nearest spaces of a kind, aft and forward of each space. Where there is none, the gap is infinite."""
    middle = (aft_end + fore_end) / 2
    gaps_aft = np.where(among & (middle < aft_end[:, None]), aft_end[:, None] - fore_end, np.inf)
    gaps_fore = np.where(among & (middle > fore_end[:, None]), aft_end - fore_end[:, None], np.inf)
    gap_aft, gap_fore = gaps_aft.min(axis=1), gaps_fore.min(axis=1)
    overlaps = np.minimum(fore_end[:, None], fore_end) - np.maximum(aft_end[:, None], aft_end)
    return Outcome(
        {
            "aft_reach": np.where(np.isinf(gap_aft), aft_end, aft_end[gaps_aft.argmin(axis=1)]),
            "fore_reach": np.where(np.isinf(gap_fore), fore_end, fore_end[gaps_fore.argmin(axis=1)]),
            "widest_gap": np.maximum(np.maximum(gap_aft, gap_fore), 0),
            "is_alongside": (among & (overlaps > _LEAST_OVERLAP)).any(axis=1),
        }
    )


@calculator(
    {"stiffener": takes("text", optional=True, across="detail", title="The stiffener that each detail lies on")},
    {
        "count": Output("Number of the section's stiffeners that have no detail"),
        "names": Output("The stiffeners that have no detail", "text"),
    },
    needs=("section",),
    quick=True,
)
def stiffeners_without_detail(rows: Rows, *, stiffener: Any) -> Outcome:
    """Finds the stiffeners of each section that no detail names."""
    population = rows.population
    ids, sections = population.ids["stiffener"], population.rows(("stiffener",), ("section",))
    unnamed = ~np.isin(ids, stiffener[0])
    by_section = [
        [name.removeprefix(f"{section_id}/") for name in ids[unnamed & (sections == section)].tolist()]
        for section, section_id in zip(rows.index("section").tolist(), rows.ids("section").tolist(), strict=True)
    ]
    counts = np.array([len(names) for names in by_section], dtype=float)
    return Outcome({"count": counts, "names": np.array([listed(names) for names in by_section], dtype=str)})
