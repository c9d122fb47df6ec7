"""Which mutants of an edition go unnoticed."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from hullrule.progress import tracked
from hullrule.proof.mutants import Mutant
from hullrule.proof.reference_cases import ReferenceCase
from hullrule.proof.tables import table_problems
from hullrule.rules.edition import Edition, Table
from hullrule.rules.examples import run_example


@dataclass
class Score:
    by_examples: int = 0
    by_cases: int = 0
    equivalent: int = 0
    survivors: list[Mutant] = field(default_factory=list)

    @property
    def noticed(self) -> int:
        return self.by_examples + self.by_cases


def score(edition: Edition, mutants: Sequence[Mutant], cases: Sequence[ReferenceCase] = ()) -> Score:
    """The unchanged edition must pass its examples and `cases`, or every mutant would count as noticed."""
    result = Score()
    affected: dict[str, list[str]] = {}
    for mutant in tracked(mutants, f"Mutants of {edition.label}"):
        name = mutant.definition.name
        if name not in affected:
            downstream = edition.downstream([name])
            affected[name] = [name, *(user for user in edition.definitions if user in downstream and user != name)]
        changed = mutant.applied_to(edition)
        if _an_example_notices(changed, affected[name]):
            result.by_examples += 1
        elif mutant.is_equivalent:
            result.equivalent += 1
        elif not all(case.holds_under(changed) for case in cases):
            result.by_cases += 1
        else:
            result.survivors.append(mutant)
    return result


def _an_example_notices(edition: Edition, names: Sequence[str]) -> bool:
    for definition in (edition.definitions[name] for name in names):
        if isinstance(definition, Table) and any(table_problems(definition, edition)):
            return True
        for example in getattr(getattr(definition, "spec", None), "examples", ()):
            if run_example(edition, definition, example):
                return True
    return False
