"""The steps that one detail's findings rest on. Of many runs or cracks, the same few are followed throughout."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from hullrule.record.trace import Quantity
from hullrule.render.derivation import Derivation, Step

_ALL_FOLLOWED = 4
"""Up to this many subjects of a kind are all followed."""
_SAMPLE = 2
_CANDIDATES = 200
_MANY_VALUES_ON_AXES = 40
"""With more, a least or a greatest is followed through the one row that gives it, and a long table through one row."""


class Trail:
    def __init__(self, derivation: Derivation, detail: int, roots: Sequence[Step]) -> None:
        self._derivation = derivation
        self._population = derivation.assessment.population
        self._main = derivation.assessment.main_subject
        self.steps: dict[str, list[Step]] = {}
        """The steps by name, each after its operands. Of one name, the row that contributes most is first."""
        self.uses: dict[str, set[str]] = defaultdict(set)
        self.followed: dict[str, list[int]] = defaultdict(list, {self._main: [detail]})
        """The subjects whose steps are shown, by kind."""
        self.met: dict[str, set[int]] = defaultdict(set)
        """All subjects that the steps aggregate over, by kind."""
        self._seen: set[tuple[str, int]] = set()
        self._is_sparing = sum(map(self._is_on_axis, derivation.definitions)) > _MANY_VALUES_ON_AXES
        for root in roots:
            self._admit(tuple(root.traced.scope), root.row, len(roots) + _ALL_FOLLOWED)
            self._follow(root)
        self.steps = {name: self.steps[name] for name in self._operands_first([root.name for root in roots])}

    def _follow(self, step: Step) -> None:
        if step.key in self._seen:
            return
        self._seen.add(step.key)
        self.steps.setdefault(step.name, []).append(step)
        operands = self._derivation.operand_rows(step)
        # Numbers come first: a flag over many rows would fill the sample with rows that settle nothing.
        for name, rows in sorted(operands.items(), key=lambda item: not self._is_number(item[0])):
            scope = tuple(self._derivation.definitions[name].scope)
            for kind in scope if len(rows) > 1 else ():
                self.met[kind].update(np.unique(self._population.rows(scope, (kind,))[rows]).tolist())
            room = _ALL_FOLLOWED if len(rows) <= _ALL_FOLLOWED else 1 if self._is_sparing else _SAMPLE
            governing = self._derivation.governing_rows(name, step, rows)
            # Of many members of an axis, only the governing one is worked through.
            offered = governing if len(rows) > _ALL_FOLLOWED and len(governing) else rows
            is_extreme = self._is_sparing and (step.formula or "").startswith(("least(", "greatest("))
            candidates = self._candidates(
                step, scope, governing if is_extreme and len(governing) else offered, operands
            )
            for row in candidates[:1] if is_extreme else candidates:
                # A row that a join names, or one of the governing member, is always followed.
                is_needed = len(rows) == 1 or (len(governing) == 1 and row == governing[0])
                is_needed |= is_extreme and self._is_on_axis(name)
                if self._admit(scope, row, _CANDIDATES if is_needed else room):
                    self.uses[step.name].add(name)
                    self._follow(self._derivation.step(name, row))

    def _is_on_axis(self, name: str) -> bool:
        return not self._population.subjects.axes.keys().isdisjoint(self._derivation.definitions[name].scope)

    def _is_number(self, name: str) -> bool:
        traced = self._derivation.definitions[name]
        return isinstance(traced, Quantity) and traced.values.numbers is not None

    def _candidates(
        self, step: Step, scope: tuple[str, ...], rows: NDArray[np.intp], operands: dict[str, NDArray[np.intp]]
    ) -> list[int]:
        """Order the rows to follow: those of subjects already followed, then those with the largest products."""
        if len(rows) == 1:
            return [int(rows[0])]
        weight = np.ones(len(rows))
        for operand in (self._derivation.definitions[name] for name in operands):
            if isinstance(operand, Quantity) and tuple(operand.scope) == scope and operand.values.numbers is not None:
                with np.errstate(all="ignore"):
                    weight = weight * operand.values.numbers_at(rows)
        sign = 1 if "least(" in (step.formula or "") else -1
        is_new = np.any(
            [~np.isin(self._population.rows(scope, (kind,))[rows], self.followed[kind]) for kind in scope], 0
        )
        governs = np.isin(rows, self._derivation.joins.at_governing_members(step.traced, step.row, scope, rows))
        # A row without a value comes first, since it is what keeps the step from having one.
        order = np.lexsort((np.nan_to_num(sign * weight, nan=-np.inf if step.is_absent else np.inf), is_new, ~governs))
        return list(rows[order[:_CANDIDATES]].tolist())

    def _admit(self, scope: tuple[str, ...], row: int, room: int) -> bool:
        """Tell whether a row may be followed and, if so, add its subjects. `room` limits the subjects of each kind."""
        subjects = {
            kind: int(self._population.rows(scope, (kind,))[row]) for kind in self._population.subjects.reach(scope)
        }
        new = {kind: subject for kind, subject in subjects.items() if subject not in self.followed[kind]}
        if self._main in new or any(len(self.followed[kind]) >= room for kind in new if kind in scope):
            return False
        for kind, subject in new.items():
            self.followed[kind].append(subject)
        return True

    def _operands_first(self, roots: list[str]) -> list[str]:
        ordered: dict[str, None] = {}
        met = list(self.steps)

        def visit(name: str) -> None:
            if name not in ordered:
                for operand in sorted(self.uses[name], key=met.index):
                    visit(operand)
                ordered[name] = None

        for name in roots:
            visit(name)
        return list(ordered)

    def label(self, step: Step) -> str:
        """Return the ids that tell this row from the other rows on the sheet."""
        scope = tuple(step.traced.scope)
        kinds = [kind for kind in scope if kind != self._main and len(self.met[kind].union(self.followed[kind])) > 1]
        return ", ".join(
            str(self._population.ids[kind][self._population.rows(scope, (kind,))[step.row]]) for kind in kinds
        )

    @property
    def samples(self) -> list[tuple[str, list[str], int]]:
        """Each kind of which only some are followed, with the ids of those, and how many there are."""
        return [
            (kind, self._population.ids[kind][self.followed[kind]].tolist(), len(met))
            for kind, met in self.met.items()
            if not met <= set(self.followed[kind])
        ]
