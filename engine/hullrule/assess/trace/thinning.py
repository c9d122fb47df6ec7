"""Which rows the record keeps of an intermediate value on an axis, where there are too many to keep them all."""

from collections.abc import Collection

import numpy as np

from hullrule.assess.judging import Judged
from hullrule.rules.columns import Mask
from hullrule.rules.edition import Calculated, Definition, Value
from hullrule.rules.scopes import Index, Scope

MOST_ROWS_KEPT_WHOLE = 20_000
WORST_SUBJECTS_KEPT = 20


class Thinning:
    """Keeps the rows of the worst and the chosen main subjects, and of the subjects that those belong to or name."""

    def __init__(self, judged: Judged, ranking: Index, chosen: Collection[str]) -> None:
        self._judged, self._population = judged, judged.assessment.population
        self._ranking, self._chosen = ranking, chosen
        self._rows: dict[Scope, Index] = {}

    def rows_kept(self, definition: Definition) -> Index | None:
        """Return None to keep every row, as for all inputs and results."""
        scope = definition.scope
        is_intermediate = isinstance(definition, Calculated) or (
            isinstance(definition, Value) and not definition.spec.result
        )
        is_on_axis = not self._population.subjects.axes.keys().isdisjoint(scope)
        if not (is_intermediate and is_on_axis and self._population.size(scope) > MOST_ROWS_KEPT_WHOLE):
            return None
        if scope not in self._rows:
            self._rows[scope] = np.flatnonzero(self._related(scope, self._followed()))
        return self._rows[scope]

    def _related(self, scope: Scope, followed: dict[str, Mask]) -> Mask:
        related = np.ones(self._population.size(scope), dtype=bool)
        for kind in self._population.subjects.reach(scope).intersection(followed):
            related &= followed[kind][self._population.rows(scope, (kind,))]
        return related

    def _followed(self) -> dict[str, Mask]:
        """Return, by kind, the subjects that are followed. A kind that is left out is followed whole."""
        edition, population = self._judged.assessment.edition, self._population
        main = edition.header.subject
        followed = {main: np.isin(population.ids[main], list(self._chosen))}
        followed[main][self._ranking[:WORST_SUBJECTS_KEPT]] = True
        waiting = [main]
        while waiting:
            kind = waiting.pop()
            for other, places in self._named_by(kind, followed[kind]):
                mask = followed.setdefault(other, np.zeros(len(population.ids[other]), dtype=bool))
                if not mask[places].all():
                    mask[places] = True
                    waiting.append(other)
        return followed

    def _named_by(self, kind: str, subjects: Mask) -> list[tuple[str, Index]]:
        """Return the parents of these subjects, and the rows that their own columns or their children's name."""
        edition, population = self._judged.assessment.edition, self._population
        named = [(parent, population.rows((kind,), (parent,))[subjects]) for parent in edition.subjects.parents[kind]]
        for declared in edition.inputs:
            is_main_or_own = declared.scope == (kind,) or kind == edition.header.subject
            if declared.spec.refers_to and is_main_or_own and kind in edition.subjects.reach(declared.scope):
                column = self._judged.evaluation.value(declared.name).spread(population.size(declared.scope))
                places = population.places(
                    declared.refers_to, column.data[self._related(declared.scope, {kind: subjects})]
                )
                named.append((declared.refers_to, places[places >= 0]))
        return [(other, places) for other, places in named if other not in (*edition.subjects.axes, "condition")]
