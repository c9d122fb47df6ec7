"""Everything that `hullrule rules check` asks of an edition."""

from collections.abc import Iterator

from hullrule.problems import Problem
from hullrule.proof.coverage import coverage_problems
from hullrule.proof.mutants import mutants_of
from hullrule.proof.mutation import score
from hullrule.proof.tables import scatter_problems, table_problems
from hullrule.rules.edition import Edition, Table
from hullrule.rules.examples import failed_examples
from hullrule.rules.findings import unmet_status


def inconsistencies(edition: Edition) -> list[Problem]:
    """Examples and tables that do not hold."""
    tables = [table for table in edition.definitions.values() if isinstance(table, Table)]
    return [
        *failed_examples(edition),
        *(problem for table in tables for problem in table_problems(table, edition)),
        *scatter_problems(edition),
    ]


def proof_problems(edition: Edition) -> list[Problem]:
    broken = inconsistencies(edition)
    return [*coverage_problems(edition), *broken, *_one_sided(edition), *(() if broken else _untaken_branches(edition))]


def _one_sided(edition: Edition) -> Iterator[Problem]:
    for check in (check for check in edition.checks if check.condition is not None):
        shown = {
            status
            for example in check.spec.examples
            for status in (example.status if isinstance(example.status, list) else [example.status])
        }
        # A rule that only refers a situation to the society can never pass: it is met by not applying.
        met = "not_applicable" if check.condition and check.condition.op == "flag" else "pass"
        for status in (met, unmet_status(check)):
            if status not in shown:
                yield Problem(
                    check.where, f"{check.name} (clause {check.clause})", f"no example has the status {status}"
                )


def _untaken_branches(edition: Edition) -> Iterator[Problem]:
    """A branch is exercised if an example notices when its value is taken away."""
    for mutant in score(edition, [mutant for mutant in mutants_of(edition) if mutant.kind == "branch"]).survivors:
        label = f"{mutant.definition.name} (clause {mutant.definition.clause})"
        yield Problem(
            mutant.definition.where, label, f"no example notices {mutant.change}", "Add one that takes this branch"
        )
