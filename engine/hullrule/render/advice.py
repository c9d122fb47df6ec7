"""The advice of a record, in words."""

import math

from hullrule.record import AssessmentRecord
from hullrule.record.advice import LARGEST_SCALE, SMALLEST_SCALE, Advice, DetailAdvice, ScantlingAdvice


def stress_change(advice: DetailAdvice) -> float | None:
    """Return the change of stress that reaches the limit, in per cent, or None if there is no solution.

    It is rounded to one decimal on the safe side, and is negative where a reduction is needed.
    """
    if not advice.stress_scale:
        return None
    return math.floor(round((advice.stress_scale - 1) * 1000, 6)) / 10


def brief_advice(advice: DetailAdvice) -> str:
    """Return the advice short enough for a table's cell, such as `stress −12.4 % or class F`."""
    if scantlings := advice.scantlings:
        factor = scantlings.inertia_factor
        return scantlings.profile or (f"inertia +{100 * (factor - 1):.1f} %" if factor else "no remedy found")
    change = stress_change(advice)
    if not advice.fails:
        return "" if change is None else f"stress may rise {_rise(advice, change)}"
    ways = [f"stress −{-change:.1f} %"] if change is not None else []
    ways += [f"class {advice.curve}{' (to review)' if advice.curve_opens else ''}"] if advice.curve else []
    return " or ".join(ways) or "no remedy found"


def advice_sentences(assessment: AssessmentRecord, advice: DetailAdvice) -> list[str]:
    """Return sentences that say what would make the detail pass, or what margin it has."""
    change = stress_change(advice)
    limit = f"clause {assessment.findings[advice.limited_by].clause}" if advice.limited_by else "the rule"
    if advice.scantlings:
        return _scantling_sentences(advice.scantlings, limit)
    if not advice.fails:
        if advice.stress_scale == LARGEST_SCALE:
            return [f"It would still meet {limit} at {LARGEST_SCALE:g} times the stress."]
        return [] if change is None else [f"The stress could rise by {change:.1f} % within the limit of {limit}."]
    if change is not None:
        sentences = [f"Lower the stress by {-change:.1f} %, in every loading condition, to meet {limit}."]
    elif advice.stress_scale == 0:
        sentences = [f"A lower stress does not help: it fails even at {SMALLEST_SCALE:.0%} of the present one."]
    else:
        sentences = ["The stress at which it would pass could not be solved for."]
    if advice.curve:
        sentences.append(f"At the present stress, S-N class {advice.curve} in place of {advice.curve_used} would pass.")
        opened = dict.fromkeys(assessment.findings[name].clause for name in advice.curve_opens)
        sentences += [f"That class would go to review under {', '.join(opened)}."] if opened else []
    elif advice.curve_used:
        sentences.append(
            f"No better S-N class than {advice.curve_used} passes at the present stress, of those that the joint can have."
        )
    return sentences


def _scantling_sentences(advice: ScantlingAdvice, limit: str) -> list[str]:
    if advice.profile:
        return [f"To meet {limit}, change {advice.stiffener} from {advice.profile_used} to {advice.profile}."]
    no_profile = f"None of the larger profiles that were tried in place of {advice.profile_used} passes."
    if not (factor := advice.inertia_factor):
        return [
            no_profile,
            "Nor does twice the hull girder's inertia. Try a tee, a shorter span, or a softer connection.",
        ]
    needed = math.ceil(10 * factor * advice.inertia_used) / 10
    return [
        no_profile,
        f"To meet {limit}, the section needs a net vertical inertia of {needed:.1f} m⁴ in place of "
        f"{advice.inertia_used:.1f} m⁴ (+{100 * (factor - 1):.1f} %), with the horizontal one raised alike and the "
        "same neutral axis.",
    ]


def _rise(advice: DetailAdvice, change: float) -> str:
    return f"{LARGEST_SCALE:g}-fold" if advice.stress_scale == LARGEST_SCALE else f"{change:.1f} %"


def advice_extent(advice: Advice) -> str:
    """Return a note on how the advice was found and what it leaves out, or nothing if no detail was solved."""
    if not advice.details:
        return ""
    more = (
        f" {advice.failing_unsolved:,} more details fail, and were not solved for." if advice.failing_unsolved else ""
    )
    if advice.details[0].scantlings:
        return (
            "Advice lies outside the decision. For the worst longitudinals, larger profiles of the same shape are tried, "
            f"the lightest first, with all else as submitted. Only the fatigue life is checked.{more}"
        )
    return (
        "Advice lies outside the decision. For the worst details, the calculation is repeated with all their stresses "
        f"scaled alike, or with another S-N class, and all else as submitted.{more}"
    )
