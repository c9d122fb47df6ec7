"""hullrule rules check, and hullrule rules mutate"""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from hullrule.cli.console import progress_display
from hullrule.problems import InputError, Location, located, refuse

if TYPE_CHECKING:
    from hullrule.rules.catalogue import Rulebook
    from hullrule.rules.edition import Definition, Edition


def _editions(book: "Rulebook", rule: str | None) -> "list[Edition]":
    if rule is not None:
        with located(Location("RULE"), ""):
            book.select(rule)
    return [book.load(listing) for listing in book.listings if rule in (None, listing.header.rule)]


def _with_supplements(editions: "list[Edition]") -> "Iterator[tuple[str, Edition]]":
    """Yield each edition with its name, and again as its own supplement changes it."""
    for edition in editions:
        yield edition.label, edition
        if not edition.amendments:
            yield from ((f"{edition.label} with {key}", edition.supplemented([key])) for key in edition.supplements)


def _is_new(definition: "Definition", former: "Definition | None") -> bool:
    return former is None or getattr(former, "spec", None) != getattr(definition, "spec", None)


def check(rule: str | None = None, /, *, rulebook: Path | None = None) -> int:
    """Prove that each edition accounts for every clause of its source, and that its examples and tables hold.

    Exits 0 if all is well, else 1.

    Parameters
    ----------
    rule
        One rule, such as irs-sfa; all if left out.
    rulebook
        A folder of further editions.
    """
    from hullrule.assess import open_rulebook
    from hullrule.proof.completeness import proof_problems
    from hullrule.proof.coverage import WAYS, account
    from hullrule.rules.examples import examples_of

    faults = 0
    for label, edition in _with_supplements(_editions(open_rulebook(rulebook), rule)):
        ways, problems = Counter(account(edition).values()), proof_problems(edition)
        shares = ", ".join(f"{ways[way]} {way}" for way in WAYS)
        print(f"{label}: {ways.total() - ways[None]} of {ways.total()} clauses accounted for ({shares})")
        requirements = sum(entry.condition is not None for entry in edition.checks)
        print(f"  {requirements} requirements, {len(list(examples_of(edition)))} examples, {len(problems)} faults")
        for problem in problems:
            print(f"  {problem}")
        faults += len(problems)
    return 1 if faults else 0


def mutate(
    rule: str | None = None, /, *, rulebook: Path | None = None, cases: Path | None = None, supplement: bool = False
) -> int:
    """Nudge each number, flip each comparison and remove each branch, one at a time, and list what goes unnoticed.

    Exits 0 if every change is noticed, else 1.

    Parameters
    ----------
    rule
        One rule, such as irs-sfa; all if left out.
    rulebook
        A folder of further editions.
    cases
        A folder of submissions, each with an expected.csv, to try on what the examples miss.
    supplement
        Also change the rules of each edition's supplement, as for finite element results.
    """
    from hullrule.assess import open_rulebook
    from hullrule.proof.completeness import inconsistencies
    from hullrule.proof.mutants import mutants_of
    from hullrule.proof.mutation import score
    from hullrule.proof.reference_cases import reference_cases

    book, survivors = open_rulebook(rulebook), 0
    editions = _editions(book, rule)
    for label, edition in _with_supplements(editions) if supplement else ((each.label, each) for each in editions):
        references = list(reference_cases(cases, edition, book)) if cases else []
        if broken := inconsistencies(edition):
            raise InputError(*broken)
        if not all(case.holds_under(edition) for case in references):
            raise refuse(Location(str(cases)), "--cases", f"a case does not hold under {edition.label} as it stands")
        mutants = list(mutants_of(edition))
        if label != edition.label:
            proved = book.select(edition.header.rule, edition.header.edition).definitions
            mutants = [mutant for mutant in mutants if _is_new(mutant.definition, proved.get(mutant.definition.name))]
        with progress_display():
            result = score(edition, mutants, references)
        print(
            f"{label}: {result.noticed} of {result.noticed + len(result.survivors)} mutants noticed "
            f"({result.by_examples} by examples and table checks, {result.by_cases} by cases); "
            f"{result.equivalent} more are listed as equivalent"
        )
        for mutant in result.survivors:
            print(f"  {mutant}")
        survivors += len(result.survivors)
    return 1 if survivors else 0
