"""Records that an edition says the same as its earlier wording did, so that stored rulings still hold."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from hullrule.problems import Location, Problems, quoted, suggestion
from hullrule.review.rule_content import holds_responses, inputs_behind, rule_hash, stated_content, wording_hash
from hullrule.rules.edition import Check, Edition
from hullrule.rules.examples import examples_of, run_example

RESTATEMENTS_FILE = "restatements.yaml"

_HEAD = """\
# Written by `hullrule rules restate`. Each line gives the hash of a rule as it is worded here, then the hash of an earlier
# wording, with the same meaning or a calculation since corrected. Rulings on that wording hold while their values do.
# Any further change to the rule makes them lapse.
restatements:
"""


@dataclass(frozen=True)
class ChangedRule:
    """A rule whose stored rulings lapse from one wording of an edition to the next."""

    name: str
    differences: list[str]
    """The definitions behind it that are changed, added or removed."""
    reads_other_inputs: bool


def changed_rules(earlier: Edition, present: Edition) -> list[ChangedRule]:
    return [changed for check in present.checks for changed in _change_of(earlier, present, check)]


def _change_of(earlier: Edition, present: Edition, check: Check) -> Iterator[ChangedRule]:
    former = earlier.definitions.get(check.name)
    if not isinstance(former, Check):
        return
    other_inputs = any(
        inputs_behind(earlier, former, is_split) != inputs_behind(present, check, is_split)
        for is_split in (holds_responses, lambda _: False)
    )
    if rule_hash(earlier, former) != rule_hash(present, check):
        before, after = stated_content(earlier, former), stated_content(present, check)
        differences = sorted(name for name in before | after if before.get(name) != after.get(name))
        yield ChangedRule(check.name, differences, other_inputs)


def with_restatements(
    earlier: Edition, present: Edition, reworded: Collection[str], corrected: Collection[str] = ()
) -> Edition:
    """Return `present` with a restatement for each rule that differs from `earlier` only in the `reworded` names.

    The rules in `corrected` are restated whatever has changed behind them.

    Raises InputError if an example of the earlier wording shows that one of those names has another meaning.
    """
    changed = changed_rules(earlier, present)
    _refuse_real_changes(earlier, present, reworded, {name for rule in changed for name in rule.differences})
    restated = {rule.name for rule in changed if not rule.reads_other_inputs and set(rule.differences) <= set(reworded)}
    restated |= set(corrected)
    _refuse_other_statements(earlier, present, corrected, {rule.name for rule in changed})
    restatements = {}
    for check in present.checks:
        former, wording = earlier.definitions.get(check.name), wording_hash(present, check)
        first = rule_hash(earlier, former) if check.name in restated and isinstance(former, Check) else None
        if (first := first or rule_hash(present, check)) != wording:
            restatements[check.name] = {wording: first}
    return replace(present, restatements=restatements)


def _refuse_other_statements(earlier: Edition, present: Edition, corrected: Collection[str], changed: set[str]) -> None:
    """A ruling's value and limit guard a corrected calculation. Nothing guards the words that were declared."""
    problems, where = Problems(), Location(present.label)
    for name in corrected:
        if name not in changed:
            problems.add(where, "", f"no ruling on {quoted(name)} would lapse", suggestion(name, sorted(changed)))
        elif (
            len(
                {check.spec.declare for edition in (earlier, present) for check in edition.checks if check.name == name}
            )
            > 1
        ):
            problems.add(where, name, "what is declared has changed", "Let its rulings lapse")
    problems.raise_any()


def _refuse_real_changes(earlier: Edition, present: Edition, reworded: Collection[str], differing: set[str]) -> None:
    problems = Problems()
    for name in sorted(set(reworded) - differing):
        cause = f"{quoted(name)} is not among the definitions that differ"
        problems.add(Location(present.label), "", cause, suggestion(name, sorted(differing)))
    affected = earlier.downstream(name for name in reworded if name in earlier.definitions)
    for definition, example in examples_of(earlier):
        names = {definition.name, *example.given}
        still_runs = definition.name in affected and names <= present.definitions.keys()
        if still_runs and (fault := run_example(present, present.definitions[definition.name], example)):
            cause = f"this is more than a new wording: {fault.cause}"
            problems.add(fault.where, fault.field, cause, "Correct the wording, or let the rulings lapse")
    problems.raise_any()


def restatements_text(edition: Edition) -> str:
    """Return the content of the edition's restatements.yaml."""
    return _HEAD + "".join(
        f'  {rule}: {{"{wording}": "{first}"}}\n'
        for rule, hashes in edition.restatements.items()
        for wording, first in hashes.items()
    )
