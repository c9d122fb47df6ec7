"""What a page shows of the second opinion. It holds plain numbers and text, and knows no markup."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hullrule.phrases import some_of
from hullrule.record import AssessmentRecord
from hullrule.record.second_opinion import LoadComparison, SecondOpinion
from hullrule.render.summary import Summary
from hullrule.rules.spec import Status

MOST_ROWS = 20
_RULES = (
    "loads_reach_reference",
    "loads_are_not_excessive",
    "loads_have_usual_distribution",
    "vertical_moment_peaks_near_length",
    "vertical_moment_acts_in_head_seas",
    "lateral_loads_vanish_in_head_seas",
    "girder_stress_reaches_prediction",
    "stress_reaches_prediction",
    "stress_is_not_excessive",
    "stress_is_near_peers",
    "governing_life_is_credible",
)
_WORST_FIRST: tuple[Status, ...] = ("error", "review", "missing", "advisory", "pass")


@dataclass(frozen=True)
class CheckRow:
    """One comparison at its worst subject. The status is as computed, before any ruling."""

    rule: str
    title: str
    status: Status
    value: float
    limit: float
    unit: str
    message: str
    """Empty if it passes."""


@dataclass(frozen=True)
class LoadRow:
    comparison: LoadComparison
    status: Status


@dataclass(frozen=True)
class StressRow:
    """One detail, in its highest condition. Ranges are in MPa, and NaN stands for what is not known."""

    detail: str
    condition: str
    submitted: float
    predicted: float
    ratio: float
    least_ratio: float
    peer_ratio: float
    status: Status


@dataclass(frozen=True)
class LifeRow:
    """Lives are in years."""

    detail: str
    submitted: float
    stress_scale: float
    at_reference: float


@dataclass(frozen=True)
class SecondOpinionView:
    """Each list holds the rows that are nearest their limits."""

    assessment: str
    checks: list[CheckRow]
    loads: list[LoadRow]
    loads_left_out: int
    stresses: list[StressRow]
    stresses_left_out: int
    lives: list[LifeRow]
    assumptions: list[str]
    not_compared: list[str]


def second_opinion_view(summary: Summary, most: int = MOST_ROWS) -> SecondOpinionView | None:
    """Return the section of one assessment, or None if its edition gives no second opinion."""
    assessment = summary.assessment
    if (opinion := assessment.second_opinion) is None:
        return None
    loads = sorted(opinion.loads, key=lambda load: load.ratio / load.least_ratio if load.least_ratio else math.inf)
    shown = {id(load) for load in loads[:most]}
    stresses, stress_count = _stress_rows(assessment, most)
    ids, lives = assessment.population.ids["detail"], _numbers(assessment, "fatigue_life", "detail")
    return SecondOpinionView(
        assessment=assessment.name,
        checks=[row for rule in _RULES if (row := _check_row(assessment, rule))],
        loads=[LoadRow(load, _load_status(load)) for load in opinion.loads if id(load) in shown],
        loads_left_out=len(loads) - len(shown),
        stresses=stresses,
        stresses_left_out=stress_count - len(stresses),
        lives=[
            LifeRow(str(ids[at.row]), float(lives[at.row]), at.stress_scale, math.inf if at.life is None else at.life)
            for at in opinion.reference_lives
        ],
        assumptions=_assumptions(assessment) if opinion.loads or stresses else [],
        not_compared=[*_loads_not_compared(assessment, opinion, most), *_details_not_compared(assessment)],
    )


def _numbers(assessment: AssessmentRecord, name: str, *scope: str) -> NDArray[np.float64]:
    """Return a quantity's value in each row of `scope`, or NaN."""
    size = assessment.population.size(scope)
    if (quantity := assessment.quantities.get(name)) is None:
        return np.full(size, np.nan)
    rows = assessment.population.rows(scope, tuple(quantity.scope))
    present = quantity.values.present(assessment.population.size(tuple(quantity.scope)))[rows]
    return np.where(present, quantity.values.numbers_at(rows), np.nan)


def _is_given(assessment: AssessmentRecord, name: str) -> bool:
    return not np.isnan(_numbers(assessment, name)).any()


def _check_row(assessment: AssessmentRecord, rule: str) -> CheckRow | None:
    if (finding := assessment.findings.get(rule)) is None:
        return None
    if (status := next((status for status in _WORST_FIRST if finding.counts.get(status)), None)) is None:
        return None
    size = assessment.population.size(tuple(finding.scope))
    rows = finding.rows_with(size, status)
    used, values, limits = (np.broadcast_to(part, size) for part in (finding.utilisation, finding.value, finding.limit))
    row = int(rows[np.argmax(np.nan_to_num(used[rows]))])
    message = "" if status == "pass" else finding.cause_at(row)
    return CheckRow(rule, finding.title, status, float(values[row]), float(limits[row]), finding.unit, message)


def _load_status(load: LoadComparison) -> Status:
    return "review" if load.ratio < load.least_ratio else "advisory" if load.ratio > load.greatest_ratio else "pass"


def _stress_rows(assessment: AssessmentRecord, most: int) -> tuple[list[StressRow], int]:
    """Return the rows of the details that are nearest a lower limit, and the number of details that have a row."""
    ids = assessment.population.ids
    highest, peers, least, least_of_peers, ratios = (
        _numbers(assessment, name, "detail")
        for name in (
            "highest_compared_range",
            "peers.median",
            "least_place_ratio",
            "least_peer_ratio",
            "highest_place_ratio",
        )
    )
    scope = assessment.population.subjects.scope(["detail", "condition"])
    owners, conditions = (assessment.population.rows(scope, (kind,)) for kind in ("detail", "condition"))
    by_place, whole, compared, predicted = (
        _numbers(assessment, name, *scope)
        for name in ("place_ratio", "whole_compared_range", "compared_range", "predicted_range")
    )
    with np.errstate(all="ignore"):
        peer_ratios = highest / peers
        margins = np.fmin(ratios / least, peer_ratios / least_of_peers)
    listed = np.flatnonzero(~np.isnan(margins))
    rows = []
    for detail in listed[np.argsort(margins[listed], kind="stable")[:most]].tolist():
        own, has_place = np.flatnonzero(owners == detail), not np.isnan(ratios[detail])
        row = own[np.argmax(np.nan_to_num((by_place if has_place else whole)[own], nan=-1.0))]
        rows.append(
            StressRow(
                detail=str(ids["detail"][detail]),
                condition=str(ids["condition"][conditions[row]]),
                submitted=float((compared if has_place else whole)[row]),
                predicted=float(predicted[row]),
                ratio=float(ratios[detail]),
                least_ratio=float(least[detail]) if has_place else math.nan,
                peer_ratio=float(peer_ratios[detail]),
                status=_detail_status(assessment, detail),
            )
        )
    return rows, len(listed)


def _detail_status(assessment: AssessmentRecord, detail: int) -> Status:
    findings = (assessment.findings.get(rule) for rule in _RULES)
    statuses = {finding.status_at(detail) for finding in findings if finding and finding.scope == ["detail"]}
    return next((status for status in _WORST_FIRST if status in statuses), "not_applicable")


def _assumptions(assessment: AssessmentRecord) -> list[str]:
    """Say what stands in for each optional input that would narrow the limits."""
    sentences = []
    if _is_given(assessment, "reference_block") and not _is_given(assessment, "ship.block_coefficient"):
        block = _numbers(assessment, "reference_block")[0]
        sentences.append(f"No block_coefficient is given, so {block:.2f} is assumed from the ship's type.")
    if _is_given(assessment, "assumed_modulus_ratio"):
        ratio = _numbers(assessment, "assumed_modulus_ratio")[0]
        sentences.append(
            f"The section is not known, so the deck modulus is taken as {ratio:.2f} times the least that UR S7 allows in "
            "mild steel. The ship's vertical_inertia, breadth and depth would narrow the limits on stress."
        )
    return sentences


def _loads_not_compared(assessment: AssessmentRecord, opinion: SecondOpinion, most: int) -> list[str]:
    length = _numbers(assessment, "ship.length")[0]
    if np.isnan(length):
        return ["Loads and stresses: the ship's length is not given."]
    if (covered := assessment.quantities.get("has_references")) and covered.values.at(0) == "no":
        return [f"Loads and stresses: the references do not cover a length of {length:g} m."]
    if further := opinion.loads_not_compared[most:]:
        return [*opinion.loads_not_compared[:most], f"Further loads, which record.json lists: {len(further)}."]
    if opinion.loads or opinion.loads_not_compared:
        return opinion.loads_not_compared
    if not _is_given(assessment, "ship.breadth"):
        return ["Loads: the ship's breadth is not given."]
    return ["Loads: no load transfer functions are submitted, so only the stresses are compared."]


def _details_not_compared(assessment: AssessmentRecord) -> list[str]:
    ratio, stress, lever, length_factor = (
        _numbers(assessment, name, "detail")
        for name in ("highest_place_ratio", "highest_compared_range", "vertical_lever", "length_factor")
    )
    scope = assessment.population.subjects.scope(["detail", "condition"])
    owners = assessment.population.rows(scope, ("detail",))
    has_range = np.isin(np.arange(len(ratio)), owners[~np.isnan(_numbers(assessment, "compared_range", *scope))])
    reasons = {
        "no stress range is known": np.isnan(stress),
        "the stress from hull girder bending is not given by itself": ~has_range,
        "z or the ship's depth is not given, and the location names neither the deck nor the bottom": np.isnan(lever),
        "the references do not hold at the ends of the ship": length_factor == 0,
        "near the neutral axis, the local loads govern": ~np.isnan(length_factor),
    }
    left, sentences = np.isnan(ratio), []
    for reason, holds in reasons.items():
        if len(rows := np.flatnonzero(left & holds)):
            names = some_of(assessment.population.ids["detail"][rows[:8]].tolist(), 8, of=len(rows))
            sentences.append(f"The stress of {names}, with its place: {reason}.")
        left &= ~holds
    return sentences
