"""What a finding depends on: its rule, the declared evidence, and its own subject's part of each input."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from hullrule.review.fingerprints import Fingerprints, fingerprint
from hullrule.review.rule_content import RESPONSE_SCOPE, holds_responses, inputs_behind, rule_hash
from hullrule.rules.edition import Check, Definition
from hullrule.rules.findings import Evidence, evidence_for
from hullrule.rules.scopes import Index, Scope
from hullrule.submission.finite_elements.readouts import ModelReadouts
from hullrule.submission.model import Assessment
from hullrule.submission.responses.model import Responses

RULE = "(rule)"
EVIDENCE = "(evidence)"
_PARENTS = "(parents)"


class Basis:
    """Hashes all that the findings of one assessment depend on. A ruling lapses when one of its hashes changes."""

    def __init__(self, assessment: Assessment, files: Mapping[str, str]) -> None:
        self._assessment = assessment
        self._edition, self._population = assessment.edition, assessment.population
        self._evaluation = assessment.evaluation()
        self._fingerprints = Fingerprints(files)
        self._cached_shares: dict[tuple[str, Scope], dict[int, str]] = defaultdict(dict)

    def of(self, rule: str, rows: Index) -> dict[str, list[str]]:
        """Return, for each thing that the rule depends on, a hash for each of the rule's `rows`."""
        check = self._edition.definitions[rule]
        assert isinstance(check, Check)
        hashes = {RULE: [rule_hash(self._edition, check)] * len(rows), EVIDENCE: self._evidence(check, rows)}
        if len(self._edition.subjects.reach(check.scope)) > len(check.scope):
            hashes[_PARENTS] = [fingerprint(ids) for ids in self._ids(check.scope, rows)]
        inputs = inputs_behind(self._edition, check, lambda definition: self._responses(definition) is not None)
        for name, levels in sorted(inputs.items()):
            shares = [
                self._shares(name, level, self._population.rows(check.scope, level)[rows]) for level in sorted(levels)
            ]
            hashes[name] = [fingerprint(parts) for parts in zip(*shares, strict=True)]
        return hashes

    def of_subjects(self, rule: str, rows: Index) -> list[str]:
        """Return, for each of the rule's `rows`, a hash of all that is stated about its subjects, but not their ids."""
        scope, definitions = self._edition.definitions[rule].scope, self._edition.definitions
        used = {name for definition in definitions.values() for name in definition.needs}
        shares: list[Sequence[str]] = [[""] * len(rows)]
        for declared in sorted(self._edition.inputs, key=lambda declared: declared.name):
            level = self._edition.subjects.shared(scope, declared.scope)
            given = self._assessment.inputs.get(declared.name)
            if level and given and given.file and declared.name in used and declared.section != "engine":
                shares.append(self._shares(declared.name, level, self._population.rows(scope, level)[rows]))
        return [fingerprint(parts) for parts in zip(*shares, strict=True)]

    def _evidence(self, check: Check, rows: Index) -> list[str]:
        """Return, for each row, the hash of the references and documents that are declared for it."""
        declared = evidence_for(check, self._assessment.declarations)
        covers = [(_bound_to(evidence), evidence.covers(check.scope, self._population)) for evidence in declared]
        return [
            fingerprint(sorted(reference for reference, covered in covers if covered[row])) for row in rows.tolist()
        ]

    def _ids(self, scope: Scope, rows: Index, without: Scope = ()) -> list[Sequence[str]]:
        """Return, for each row, the ids of its subjects and their parents, except those that `without` reaches."""
        reach, population = self._edition.subjects.reach, self._population
        kinds = sorted(reach(scope) - reach(without))
        columns = [population.ids[kind][population.rows(scope, (kind,))[rows]].tolist() for kind in kinds]
        return list(zip(*columns, strict=True)) if kinds else [()] * len(rows)

    def _responses(self, definition: Definition) -> Responses | ModelReadouts | None:
        """Return the value if it is a usable set of transfer functions, in which each detail has its own part."""
        if not holds_responses(definition):
            return None
        column = self._evaluation.value(definition.name)
        usable = (
            not definition.scope
            and not column.gaps.mask.any()
            and isinstance(column.data[0], Responses | ModelReadouts)
        )
        return column.data[0] if usable else None

    def _shares(self, name: str, level: Scope, owners: Index) -> list[str]:
        """Return, for each of `owners` (rows of `level`), the hash of all the input's values that belong to it."""
        cached = self._cached_shares[name, level]
        if wanted := sorted(set(owners.tolist()) - set(cached)):
            scope, value_at = self._reader(self._edition.definitions[name])
            belongs = self._population.rows(scope, level)
            rows = np.flatnonzero(np.isin(belongs, wanted))
            parts: dict[int, list[str]] = {owner: [] for owner in wanted}
            for row, owner, ids in zip(
                rows.tolist(), belongs[rows].tolist(), self._ids(scope, rows, level), strict=True
            ):
                parts[owner].append(fingerprint([*ids, value_at(row)]))
            cached |= {owner: fingerprint(sorted(hashes)) for owner, hashes in parts.items()}
        return [cached[owner] for owner in owners.tolist()]

    def _reader(self, definition: Definition) -> tuple[Scope, Callable[[int], str]]:
        """Return the subjects that an input has values for, and a function that hashes the value in one row."""
        if (responses := self._responses(definition)) is not None:
            conditions = self._population.size(("condition",))
            return RESPONSE_SCOPE, lambda row: self._fingerprints.of_response(responses, *divmod(row, conditions))
        column = self._evaluation.value(definition.name).spread(self._population.size(definition.scope))
        data: Any = column.data
        absent = column.gaps.mask
        return definition.scope, lambda row: "" if absent[row] else f"={self._fingerprints.of(data[row])}"


def _bound_to(evidence: Evidence) -> str:
    """Return what a ruling holds of one piece of evidence. A document counts by its content, and not its file's name."""
    if not (evidence.sha256 or evidence.page):
        return evidence.reference
    return f"{'' if evidence.reference == evidence.file else evidence.reference}\0{evidence.sha256}\0{evidence.page}"
