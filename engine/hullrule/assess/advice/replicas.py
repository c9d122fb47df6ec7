"""Judge many variants of a few connections at once, each variant as a copy of its detail and its stiffener."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from hullrule.assess.advice.limit_search import TrialResult
from hullrule.assess.judging import Judged
from hullrule.rules.columns import Column
from hullrule.rules.edition import Check
from hullrule.rules.evaluation import Evaluation
from hullrule.rules.findings import judge
from hullrule.rules.scopes import Index, Population, Scope

_COPIED = ("detail", "stiffener")


class Replicas(Evaluation):
    """An evaluation of copies. Only their own values that depend on `changes` are worked out again.

    All else is taken from the submission, so the section's properties stay as they are.
    """

    def __init__(self, judged: Judged, details: Index, stiffeners: Index, changes: Mapping[str, Column]) -> None:
        """Copy number i is of the detail `details[i]`, which lies on the stiffener `stiffeners[i]`."""
        self._submitted, original = judged.evaluation, judged.assessment.population
        self._originals = dict(zip(_COPIED, (details, stiffeners), strict=True))
        self._sources: dict[Scope, Index] = {}
        ids = np.arange(len(details)).astype(str)
        parents = {kind: rows[stiffeners] for kind, rows in original.parent_rows["stiffener"].items()}
        population = Population(
            original.subjects,
            {**original.ids, **dict.fromkeys(_COPIED, ids)},
            {**original.parent_rows, "stiffener": parents},
        )
        super().__init__(judged.assessment.edition, population, {**changes, "stiffener": Column(ids)})
        self._recomputed = self._depending_on(set(changes)) | {"stiffener"}

    def _is_copied(self, scope: Scope) -> bool:
        return not self.edition.subjects.reach(scope).isdisjoint(_COPIED)

    def _depending_on(self, names: set[str]) -> set[str]:
        copied = [definition for definition in self.edition.definitions.values() if self._is_copied(definition.scope)]
        while more := {definition.name for definition in copied if names.intersection(definition.needs)} - names:
            names |= more
        return names

    def value(self, name: str) -> Column:
        if name in self._recomputed:
            return super().value(name)
        scope, column = self.edition.definitions[name].scope, self._submitted.value(name)
        return column.take(self._source_rows(scope)) if self._is_copied(scope) else column

    def _source_rows(self, scope: Scope) -> Index:
        """Return, for each row of the copies, the row of the submission that it is a copy of."""
        if scope not in self._sources:
            rows = np.zeros(1, dtype=np.intp)
            for kind in scope:
                count = len(self._submitted.population.ids[kind])
                rows = (rows[:, None] * count + self._originals.get(kind, np.arange(count))).ravel()
            self._sources[scope] = rows
        return self._sources[scope]

    def result(self, check: Check) -> TrialResult:
        """Judge each copy by a requirement that is per detail."""
        findings = judge(replace(check, spec=check.spec.model_copy(update={"message": ""})), self, {})
        passes, fails = findings.has("pass", "not_applicable"), findings.has("fail")
        return TrialResult(passes, fails, findings.utilisation, np.zeros(len(passes), dtype=np.intp))
