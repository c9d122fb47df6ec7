"""Columns that name a row of another table, resolved to the full id of that row."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import takewhile

import numpy as np

from hullrule.problems import MOST_FAULTS_SHOWN, Fault, Problems, located, quoted
from hullrule.rules.columns import Column
from hullrule.rules.edition import Edition, Input
from hullrule.rules.scopes import Population
from hullrule.submission.fields import Given
from hullrule.submission.tables import IdFinder


def with_references_resolved(inputs: Mapping[str, Given], edition: Edition, population: Population) -> dict[str, Given]:
    """Return `inputs` with each reference as the id that its subject has in the reports. Refuse an unknown id."""
    resolver, problems = _Resolver(dict(inputs), edition, population), Problems()
    references = [declared for declared in edition.inputs if declared.spec.refers_to and declared.name in inputs]
    # A reference to a section is resolved before one to a plate of that section.
    references.sort(key=lambda declared: len(edition.subjects.reach([declared.refers_to])))
    for declared in references:
        with problems.gather():
            resolver.resolve(declared)
    problems.raise_any()
    return resolver.inputs


@dataclass
class _Resolver:
    inputs: dict[str, Given]
    edition: Edition
    population: Population

    def resolve(self, declared: Input) -> None:
        given, ids = self.inputs[declared.name], self.population.ids[declared.refers_to].tolist()
        if not ids:
            # The table is absent, so the rules report it as missing.
            return

        @cache
        def finder(prefix: str) -> IdFinder:
            kind = declared.refers_to + (f" of {prefix[:-1]}" if prefix else "")
            local_ids = [name.removeprefix(prefix) for name in ids if name.startswith(prefix)]
            return IdFinder(kind, local_ids, (), stored_as_numbers=given.cell_prefix is not None)

        known, problems, faults = set(ids), Problems(), 0
        column = given.column.spread(self.population.size(declared.scope))
        texts, prefixes = column.data.tolist(), self._prefixes(declared)
        for row in np.flatnonzero(~column.gaps.mask).tolist():
            text, prefix = texts[row], prefixes[row]
            try:
                if text in declared.spec.besides:
                    _refuse_ambiguous(text, prefix + text in known, declared)
                elif prefix + text in known or not (text in known and text.startswith(prefix)):
                    texts[row] = prefix + finder(prefix).ids[finder(prefix).place(text)]
            except Fault as fault:
                words = f". The column also takes {', '.join(declared.spec.besides)}" if declared.spec.besides else ""
                with problems.gather(), located(given.where(row), declared.key):
                    raise Fault(fault.cause + words, fault.fix) from None
                if (faults := faults + 1) == MOST_FAULTS_SHOWN:
                    break
        problems.raise_any()
        self.inputs[declared.name] = replace(given, column=Column(np.array(texts, dtype=str), given.column.gaps))

    def _prefixes(self, declared: Input) -> list[str]:
        """Return, for each row, how the ids that it may name begin: with those of the parents that the row states."""
        parts = [self._parent_ids(declared, parent) for parent in self._keys(declared.refers_to)]
        stated = takewhile(bool, parts)
        by_row = list(zip(*stated, strict=True)) or [()] * self.population.size(declared.scope)
        return ["".join(f"{name}/" for name in takewhile(bool, names)) for names in by_row]

    def _keys(self, kind: str) -> list[str]:
        return next((table.keys for table in self.edition.input_tables.values() if table.subject == kind), [])

    def _parent_ids(self, declared: Input, parent: str) -> list[str]:
        """Return each row's subject of the kind `parent`: its own ancestor, or the one that its only such column names."""
        population, scope = self.population, declared.scope
        if parent in self.edition.subjects.reach(scope):
            return list(population.ids[parent][population.rows(scope, (parent,))].tolist())
        columns = [
            other.name
            for other in self.edition.inputs
            if (other.section, other.refers_to) == (declared.section, parent)
        ]
        if len(columns) != 1 or columns[0] not in self.inputs:
            return []
        return list(self.inputs[columns[0]].column.spread(population.size(scope)).data.tolist())


def _refuse_ambiguous(text: str, is_an_id: bool, declared: Input) -> None:
    if is_an_id:
        cause = f"{quoted(text)} is the id of a {declared.refers_to}, and also a word with its own meaning here"
        raise Fault(cause, f"Rename that {declared.refers_to}")
