"""Judge some details again, with their stress or their S-N class changed."""

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from hullrule.assess.advice.limit_search import Floats, TrialResult
from hullrule.assess.judging import Judged
from hullrule.rules.columns import Column, Mask
from hullrule.rules.edition import Check
from hullrule.rules.evaluation import Evaluation
from hullrule.rules.findings import Findings, judge, unmet_status
from hullrule.rules.scopes import Index
from hullrule.rules.spec import Status

_MET: tuple[Status, ...] = ("pass", "declared", "not_applicable")


class Trials:
    """Judges an assessment again with changed values, for chosen details only."""

    def __init__(self, judged: Judged) -> None:
        self.judged = judged
        self.edition = judged.assessment.edition
        self.population = judged.assessment.population
        self.size = self.population.size(("detail",))

    def depending_on(self, names: Collection[str], unmet: Status) -> list[Check]:
        """Return the requirements on details that depend on these names, and that give this status when not met."""
        affected = self.edition.downstream(names)
        affected -= {name.strip() for name in self.edition.header.advice.get("without", "").split(",")}
        return [
            findings.check
            for name, findings in self.judged.findings.items()
            if name in affected and findings.check.condition is not None and unmet_status(findings.check) == unmet
            if "detail" in self.population.subjects.reach(findings.check.scope)
        ]

    def with_stress(self, names: Collection[str], details: Index, factors: Floats) -> Evaluation:
        """Return an evaluation in which the named values of each detail are multiplied by its factor."""
        by_detail = np.ones(self.size)
        by_detail[details] = factors
        changes = {}
        for name in names:
            column = self.judged.evaluation.value(name)
            changes[name] = Column(column.data * by_detail[self._owners(name)], column.gaps)
        return self._varied(details, changes)

    def with_curve(self, name: str, details: Index, classes: list[str]) -> Evaluation:
        """Return an evaluation in which each of the details has another S-N class."""
        by_detail = np.full(self.size, "", dtype=np.array(classes).dtype)
        by_detail[details] = classes
        column, by_row = self.judged.evaluation.value(name), by_detail[self._owners(name)]
        return self._varied(details, {name: Column(np.where(by_row != "", by_row, column.data), column.gaps)})

    def result(self, checks: list[Check], details: Index, varied: Evaluation | None = None) -> TrialResult:
        """Judge the details under `varied`, or as submitted.

        As submitted, a detail passes only if all its findings are met. Under `varied`, findings that were neither met
        nor failed as submitted need not be met.
        """
        fails, unsettled = np.zeros((2, self.size), dtype=bool)
        utilisation, nearest = np.full(self.size, -1.0), np.full(self.size, -1)
        for number, check in enumerate(checks):
            before = self.judged.findings[check.name]
            after = before if varied is None else self.judge(check, varied)
            failing, met = after.has("fail"), after.has(*_MET)
            fails |= self.any_of(check, failing)
            unsettled |= self.any_of(check, ~(failing | met) & (varied is None or before.has("fail", *_MET)))
            # A utilisation that does not move with the stress says nothing about where the limit lies.
            informative = failing | (after.has("pass") & (varied is None or after.utilisation != before.utilisation))
            by_detail = np.full(self.size, -1.0)
            np.fmax.at(by_detail, self._owners(check.name)[informative], after.utilisation[informative])
            nearest[by_detail > utilisation] = number
            utilisation = np.maximum(utilisation, by_detail)
        utilisation[utilisation < 0] = np.nan
        return TrialResult(~(fails | unsettled)[details], fails[details], utilisation[details], nearest[details])

    def judge(self, check: Check, varied: Evaluation) -> Findings:
        """Judge a check under changed values. Its message is left out, since wording it for every detail is slow."""
        if not varied.is_changed(check.name):
            return self.judged.findings[check.name]
        unworded = replace(check, spec=check.spec.model_copy(update={"message": ""}))
        return judge(unworded, varied, self.judged.assessment.declarations)

    def any_of(self, check: Check, rows: Mask) -> Mask:
        """Tell, for each detail, whether one of these rows of the check belongs to it."""
        return np.bincount(self._owners(check.name)[rows], minlength=self.size) > 0

    def _owners(self, name: str) -> Index:
        return self.population.rows(self.edition.definitions[name].scope, ("detail",))

    def _varied(self, details: Index, changes: Mapping[str, Column]) -> Evaluation:
        return self.judged.evaluation.restricted(details).varied(changes)
