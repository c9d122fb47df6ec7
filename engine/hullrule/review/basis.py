"""What a finding rests on: its rule's content, the declared evidence, and its own subject's share of each input."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from hullrule.review.fingerprints import Fingerprints, fingerprint
from hullrule.rules.edition import Calculated, Check, Definition, Input, Value
from hullrule.rules.findings import evidence_for
from hullrule.rules.scopes import Index, Scope
from hullrule.storage.stored_json import digest_of
from hullrule.submission.model import Assessment
from hullrule.submission.responses.model import Responses

RULE = "(rule)"
EVIDENCE = "(evidence)"
_PARENTS = "(parents)"

_NO_EFFECT = {"examples", "equivalent", "checks", "sums"}
_NO_EFFECT |= {"title", "remark", "symbol", "symbols", "also", "readings", "message"}
_RESPONSE_SCOPE = ("detail", "condition")
_KEPT_BY_DETAIL = ("cycle_counts", "range_distributions")
"""Values of the ship in which each detail's part is made from that detail's inputs alone."""


class Basis:
    def __init__(self, assessment: Assessment, files: Mapping[str, str]) -> None:
        self._assessment = assessment
        self._edition, self._population = assessment.edition, assessment.population
        self._evaluation = assessment.evaluation()
        self._prints = Fingerprints(files)
        self._known: dict[tuple[str, Scope], dict[int, str]] = defaultdict(dict)

    def of(self, rule: str, rows: Index) -> dict[str, list[str]]:
        """By what is rested on, a hash for each of the rule's `rows`."""
        check = self._edition.definitions[rule]
        assert isinstance(check, Check)
        hashes = {RULE: [self._content(check)] * len(rows), EVIDENCE: self._evidence(check, rows)}
        if len(self._edition.subjects.reach(check.scope)) > len(check.scope):
            hashes[_PARENTS] = [fingerprint(ids) for ids in self._ids(check.scope, rows)]
        for name, levels in sorted(self._sources(check).items()):
            shares = [
                self._shares(name, level, self._population.rows(check.scope, level)[rows]) for level in sorted(levels)
            ]
            hashes[name] = [fingerprint(parts) for parts in zip(*shares, strict=True)]
        return hashes

    def _content(self, check: Check) -> str:
        specs = {
            name: getattr(self._edition.definitions[name], "spec", None)
            for name in self._edition.upstream([check.name])
        }
        stated = {
            name: spec.model_dump(mode="json", exclude=_NO_EFFECT, exclude_defaults=True)
            for name, spec in specs.items()
            if spec is not None
        }
        return fingerprint([digest_of(stated)])

    def _evidence(self, check: Check, rows: Index) -> list[str]:
        given = evidence_for(check, self._assessment.declarations)
        covers = [(one.reference, one.covers(check.scope, self._population)) for one in given]
        return [
            fingerprint(sorted(reference for reference, covered in covers if covered[row])) for row in rows.tolist()
        ]

    def _ids(self, scope: Scope, rows: Index, known: Scope = ()) -> list[Sequence[str]]:
        """For each row, its subjects and their parents, but for those that `known` settles."""
        reach, population = self._edition.subjects.reach, self._population
        kinds = sorted(reach(scope) - reach(known))
        columns = [population.ids[kind][population.rows(scope, (kind,))[rows]].tolist() for kind in kinds]
        return list(zip(*columns, strict=True)) if kinds else [()] * len(rows)

    def _sources(self, check: Check) -> dict[str, set[Scope]]:
        """Each input, with the subjects that it is narrowed to on the way from the check.

        A way through a value of the whole ship, such as the greatest of all details, narrows it to none.
        """
        sources: dict[str, set[Scope]] = defaultdict(set)
        seen: set[tuple[str, Scope]] = set()
        waiting = [(name, check.scope) for name in (*check.needs, *check.spec.rests_on)]
        while waiting:
            if (step := waiting.pop()) in seen:
                continue
            seen.add(step)
            definition = self._edition.definitions[step[0]]
            if self._responses(definition) is not None:
                sources[definition.name].add(self._edition.subjects.shared(step[1], _RESPONSE_SCOPE))
                continue
            if isinstance(definition, Value | Calculated) and definition.type.kind in _KEPT_BY_DETAIL:
                level = self._edition.subjects.shared(step[1], ("detail",))
                maker = (
                    self._edition.definitions[definition.calculation]
                    if isinstance(definition, Calculated)
                    else definition
                )
                waiting += [(name, level) for name in maker.needs]
                continue
            level = self._edition.subjects.shared(step[1], definition.scope)
            if isinstance(definition, Input):
                sources[definition.name].add(level)
            waiting += [(name, level) for name in definition.needs]
        return sources

    def _responses(self, definition: Definition) -> Responses | None:
        """Transfer functions are one value of the ship, given or derived, of which each detail has its own part."""
        if not isinstance(definition, Input | Value | Calculated) or definition.type.kind != "transfer_functions":
            return None
        column = self._evaluation.value(definition.name)
        usable = not definition.scope and not column.gaps.mask.any() and isinstance(column.data[0], Responses)
        return column.data[0] if usable else None

    def _shares(self, name: str, level: Scope, owners: Index) -> list[str]:
        """For each of `owners`, which are rows of `level`, the hash of all the input's values that belong to it."""
        known = self._known[name, level]
        if wanted := sorted(set(owners.tolist()) - set(known)):
            scope, value_at = self._reader(self._edition.definitions[name])
            belongs = self._population.rows(scope, level)
            rows = np.flatnonzero(np.isin(belongs, wanted))
            parts: dict[int, list[str]] = {owner: [] for owner in wanted}
            for row, owner, ids in zip(
                rows.tolist(), belongs[rows].tolist(), self._ids(scope, rows, level), strict=True
            ):
                parts[owner].append(fingerprint([*ids, value_at(row)]))
            known |= {owner: fingerprint(sorted(own)) for owner, own in parts.items()}
        return [known[owner] for owner in owners.tolist()]

    def _reader(self, definition: Definition) -> tuple[Scope, Callable[[int], str]]:
        if (responses := self._responses(definition)) is not None:
            conditions = self._population.size(("condition",))
            return _RESPONSE_SCOPE, lambda row: self._prints.of_response(responses, *divmod(row, conditions))
        column = self._evaluation.value(definition.name).spread(self._population.size(definition.scope))
        data: Any = column.data
        absent = column.gaps.mask
        return definition.scope, lambda row: "" if absent[row] else f"={self._prints.of(data[row])}"
