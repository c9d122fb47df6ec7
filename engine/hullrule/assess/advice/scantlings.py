"""Advice in scantlings: the lightest larger profile with which a longitudinal passes, or else the inertia that it needs.

An edition asks for it by naming, under `advice`, the `inertia` of the hull girder at a detail: the vertical one first.
"""

import math
from typing import Any

import numpy as np

from hullrule.assess.advice.larger_profiles import Profile, larger_profiles
from hullrule.assess.advice.limit_search import Floats, TrialResult, greatest_passing
from hullrule.assess.advice.replicas import Replicas
from hullrule.assess.judging import Judged
from hullrule.record.advice import DetailAdvice, ScantlingAdvice
from hullrule.record.arrays import rounded
from hullrule.rules.advice_roles import names_in_role
from hullrule.rules.columns import Column, Gaps, Reason
from hullrule.rules.scopes import Index

MOST_STIFFENERS_SOLVED = 60
HIGHEST_UTILISATION = 0.99
"""A new profile changes the section's properties a little, which a trial leaves out. The margin covers that."""
GREATEST_INERTIA_FACTOR = 2.0

_SIZES = tuple(f"stiffener.{size}" for size in Profile._fields[1:])
_TRIED_AT_ONCE = 16
_MM = 1e-3


def scantling_advice(judged: Judged) -> dict[str, Any]:
    """Solve for the stiffeners of the worst failing details, and return those fields of `Advice`."""
    findings = judged.findings[judged.assessment.edition.header.governing or ""]
    worst_first = np.argsort(-np.nan_to_num(rounded(findings.utilisation), nan=-1.0), kind="stable")
    search, failing = _Search(judged), worst_first[findings.has("fail")[worst_first]]
    failing = failing[search.stiffeners[failing] >= 0]
    stiffeners = list(dict.fromkeys(search.stiffeners[failing].tolist()))[:MOST_STIFFENERS_SOLVED]
    if not stiffeners:
        return {}
    details = failing[np.isin(search.stiffeners[failing], stiffeners)]
    profiles = search.lightest_passing(stiffeners)
    factors = search.inertia_factors(details[~np.isin(search.stiffeners[details], list(profiles))])
    population = judged.assessment.population
    inertia = judged.evaluation.value(search.inertias[0]).spread(len(search.stiffeners)).data
    solved = [
        DetailAdvice(
            detail=str(population.ids["detail"][row]),
            row=row,
            fails=True,
            stress_scale=None,
            limited_by=findings.check.name,
            scantlings=ScantlingAdvice(
                stiffener=str(population.ids["stiffener"][stiffener]),
                profile_used=str(search.profile_of(stiffener)),
                profile=str(profiles[stiffener]) if stiffener in profiles else None,
                inertia_used=float(rounded(inertia[row : row + 1])[0]),
                inertia_factor=factors.get(row),
            ),
        )
        for row, stiffener in zip(details.tolist(), search.stiffeners[details].tolist(), strict=True)
    ]
    return {"requirements": [findings.check.name], "details": solved, "failing_unsolved": len(failing) - len(details)}


class _Search:
    def __init__(self, judged: Judged) -> None:
        self._judged, edition, population = judged, judged.assessment.edition, judged.assessment.population
        self._check = judged.findings[edition.header.governing or ""].check
        self.inertias = names_in_role(edition, "inertia")
        named = judged.evaluation.value("stiffener").spread(population.size(("detail",)))
        self.stiffeners = population.places("stiffener", named.data)
        """The place of each detail's stiffener, or -1."""

    def profile_of(self, stiffener: int) -> Profile:
        shape, *sizes = (
            self._judged.evaluation.value(name).take(np.array([stiffener])).data[0]
            for name in ("stiffener.profile", *_SIZES)
        )
        return Profile(str(shape), *(0.0 if math.isnan(size) else round(float(size) / _MM, 6) for size in sizes))

    def lightest_passing(self, stiffeners: list[int]) -> dict[int, Profile]:
        """Return, for each stiffener that has one, the first larger profile with which all its connections pass."""
        waiting = {stiffener: larger_profiles(self.profile_of(stiffener)) for stiffener in stiffeners}
        chosen: dict[int, Profile] = {}
        while waiting := {place: rest for place, rest in waiting.items() if rest and place not in chosen}:
            trials = [(place, profile) for place, rest in waiting.items() for profile in rest[:_TRIED_AT_ONCE]]
            for (stiffener, profile), passes in zip(trials, self._passing(trials), strict=True):
                if passes:
                    chosen.setdefault(stiffener, profile)
            waiting = {place: rest[_TRIED_AT_ONCE:] for place, rest in waiting.items()}
        return chosen

    def _passing(self, trials: list[tuple[int, Profile]]) -> list[bool]:
        has_life = self._judged.findings[self._check.name].has("pass", "fail")
        connections = [np.flatnonzero((self.stiffeners == stiffener) & has_life) for stiffener, _ in trials]
        details, owners = np.concatenate(connections), np.repeat(np.arange(len(trials)), list(map(len, connections)))
        sizes = np.array([profile[1:] for _, profile in trials])[owners] * _MM
        changes = {
            name: Column(column, Gaps.where(column == 0, Reason("missing", name)))
            for name, column in zip(_SIZES, sizes.T, strict=True)
        }
        result = Replicas(self._judged, details, self.stiffeners[details], changes).result(self._check)
        falls_short = ~result.passes | (result.utilisation > HIGHEST_UTILISATION)
        return list(np.bincount(owners[falls_short], minlength=len(trials)) == 0)

    def inertia_factors(self, details: Index) -> dict[int, float]:
        """Return, by detail, the factor on the hull girder's inertias at which it passes, rounded up to 0.1 %."""
        if not len(details):
            return {}

        def trial(places: Index, scales: Floats) -> TrialResult:
            rows = details[places]
            inertias = {name: self._judged.evaluation.value(name).take(rows).data / scales for name in self.inertias}
            changes = {name: Column(inertia) for name, inertia in inertias.items()}
            return Replicas(self._judged, rows, self.stiffeners[rows], changes).result(self._check)

        everything = np.arange(len(details))
        details = details[trial(everything, np.full(len(details), 1 / GREATEST_INERTIA_FACTOR)).passes]
        if not len(details):
            return {}
        scales, _ = greatest_passing(trial(np.arange(len(details)), np.ones(len(details))), trial)
        pairs = zip(details.tolist(), scales.tolist(), strict=True)
        return {row: math.ceil(1000 / scale) / 1000 for row, scale in pairs if scale > 0}
