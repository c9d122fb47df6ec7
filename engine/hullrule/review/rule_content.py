"""What a ruling depends on in the edition: the text of its rule and of all behind it, and which inputs those read."""

import re
from collections import defaultdict
from collections.abc import Callable
from typing import Any

import orjson

from hullrule.review.fingerprints import fingerprint
from hullrule.rules.edition import Calculated, Check, Definition, Edition, Function, Input, Value
from hullrule.rules.ranging import is_join
from hullrule.rules.scopes import Scope
from hullrule.storage.stored_json import digest_of

RESPONSE_SCOPE = ("detail", "condition")

_NO_EFFECT = {"examples", "equivalent", "checks", "sums"}
_NO_EFFECT |= {"title", "remark", "symbol", "symbols", "also", "readings", "message"}
# It changes only the status of a finding, and a ruling lapses with that anyway.
_NO_EFFECT |= {"only_with", "not_with", "reviewer_only"}
_SPLIT_BY_DETAIL = ("transfer_functions", "model_readouts")
_KEPT_BY_DETAIL = ("cycle_counts", "range_distributions", "toe_stresses")
"""Values of the ship in which each detail's part is made from that detail's inputs alone."""


def stated_content(edition: Edition, check: Check) -> dict[str, Any]:
    """Return what the rule and each definition behind it state, without the keys that cannot affect a finding."""
    upstream = edition.upstream([check.name])
    content = {
        name: spec.model_dump(mode="json", exclude=_NO_EFFECT, exclude_defaults=True)
        for name in upstream
        if (spec := edition.definitions[name].written or getattr(edition.definitions[name], "spec", None)) is not None
    }
    for stated in content.values():
        if added := stated.pop("added_choices", None):
            stated["choices"] = [choice for choice in stated["choices"] if choice not in added]
    # A user's function that had to make way for a later built-in one is hashed under the name that the user wrote.
    for name in upstream & edition.renamed.keys():
        if isinstance(edition.definitions[name], Function) and edition.renamed[name] not in edition.definitions:
            content = orjson.loads(re.sub(rf"\b{name}\b", edition.renamed[name], orjson.dumps(content).decode()))
    return content


def wording_hash(edition: Edition, check: Check) -> str:
    """Return the hash of the rule as the edition words it."""
    return fingerprint([digest_of(stated_content(edition, check))])


def rule_hash(edition: Edition, check: Check) -> str:
    """Return the hash that rulings store: that of the rule's first wording, if the edition says that it restates one."""
    present = wording_hash(edition, check)
    return edition.restatements.get(check.name, {}).get(present, present)


def holds_responses(definition: Definition) -> bool:
    return isinstance(definition, Input | Value | Calculated) and definition.type.kind in _SPLIT_BY_DETAIL


def inputs_behind(
    edition: Edition, check: Check, is_split_by_detail: Callable[[Definition], bool] = holds_responses
) -> dict[str, set[Scope]]:
    """Return each input that the rule reads, with the subjects that it is narrowed to on the way from the rule.

    A way through a value of the whole ship, such as the greatest of all details, narrows it to none.
    Transfer functions for which `is_split_by_detail` holds count as inputs, even if they are derived.
    """
    inputs: dict[str, set[Scope]] = defaultdict(set)
    seen: set[tuple[str, Scope]] = set()
    waiting = [*_operands(edition, check, check.scope), *((name, check.scope) for name in check.spec.rests_on)]
    while waiting:
        if (step := waiting.pop()) in seen:
            continue
        seen.add(step)
        definition, level = edition.definitions[step[0]], step[1]
        if is_split_by_detail(definition):
            inputs[definition.name].add(edition.subjects.shared(level, RESPONSE_SCOPE))
            continue
        if isinstance(definition, Value | Calculated) and definition.type.kind in _KEPT_BY_DETAIL:
            level = edition.subjects.shared(level, ("detail",))
            if isinstance(definition, Calculated):
                definition = edition.definitions[definition.calculation]
        else:
            level = edition.subjects.shared(level, definition.scope)
        # The members of an axis belong to the edition, and are hashed with the rule.
        if isinstance(definition, Input) and definition.name.removesuffix(".id") not in edition.subjects.axes:
            inputs[definition.name].add(level)
        waiting += _operands(edition, definition, level)
    return inputs


def _operands(edition: Edition, definition: Definition, level: Scope) -> list[tuple[str, Scope]]:
    """Return each operand with its subjects. One that is taken `at` another row is not narrowed to this row's subject."""
    nodes = [getattr(definition, key, None) for key in ("when", "formula", "condition")]
    nodes += getattr(definition, "arguments", {}).values()
    operands, subjects = [(name, level) for name in definition.needs], edition.subjects
    for join in (part for node in nodes if node for part in node.walk() if is_join(part)):
        kind, key = edition.ranges.joined_kind(join), join.args[1]
        column, parents = edition.definitions.get(key.text) if key.op == "name" else None, subjects.parents[kind]
        stays_in_parent = isinstance(column, Input) and len(parents) == 1 and subjects.sees(column.scope, parents)
        replaced = {kind} if stays_in_parent else subjects.reach([kind])
        kept = [other for other in subjects.reach(level) if subjects.reach([other]).isdisjoint(replaced)]
        operands.append((join.args[0].text, subjects.joined(kept)))
    return operands
