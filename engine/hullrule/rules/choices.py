"""An amendment's choice of a reading's alternative. The alternative applies, and the former reading is computed too."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from hullrule.expressions import parse, unparse
from hullrule.files import Tree
from hullrule.problems import Location, quoted, refuse, suggestion
from hullrule.rules.edition import Constant, Definition, Edition, Function, Value
from hullrule.rules.formulas import step_names
from hullrule.rules.parts import Part, declared_names, edited, part_of
from hullrule.rules.spec import Alternative, Example, ReadingSpec


@dataclass(frozen=True)
class Choice:
    reading: ReadingSpec
    chosen: Alternative
    former: Alternative
    """Puts back what the chosen one replaces."""
    where: Location


def choice_of(reading_id: str, entry: Tree, base: Edition, earlier: Sequence[Choice]) -> Choice:
    offered = {name: reading for name, reading in base.readings.items() if reading.alternatives}
    if reading_id not in offered:
        cause = f"{base.label} has no reading of this name with an alternative"
        raise refuse(entry.where, reading_id, cause, suggestion(reading_id, offered))
    reading = offered[reading_id]
    alternatives = {alternative.id: alternative for alternative in reading.alternatives}
    if (name := entry.text(reading_id)) not in alternatives:
        cause = f"this reading has no alternative {quoted(name)}"
        raise refuse(entry.where, reading_id, cause, f"Use one of: {', '.join(alternatives)}")
    chosen = alternatives[name]
    for other in earlier:
        if both := sorted(other.chosen.set.keys() & chosen.set.keys()):
            cause = f"the choice for {other.reading.id} replaces {both[0]!r} too"
            raise refuse(entry.where, reading_id, cause, "Keep one choice, and write the formula under 'override'")
    formulas = {target: _expression_of(base.definitions[target], entry.where) for target in chosen.set}
    former = Alternative(id=f"{chosen.id}-former", title=f"As read in {base.label}", set=formulas)
    return Choice(reading, chosen, former, entry.where)


def _expression_of(definition: Definition, where: Location) -> str:
    if isinstance(definition, Value):
        return unparse(definition.formula.args[0] if definition.spec.empirical else definition.formula)
    assert isinstance(definition, Constant)
    if definition.spec.type == "date":
        raise refuse(where, definition.name, "a date cannot be chosen", "Give the date under 'override'")
    if definition.spec.type == "flag":
        return "true" if definition.value else "false"
    return repr(definition.value) if definition.spec.type == "text" else definition.spec.value


def _tree_of(data: Any, where: Location) -> Tree:
    if isinstance(data, dict):
        return Tree({key: _tree_of(entry, where) for key, entry in data.items()}, where)
    return Tree([_tree_of(entry, where) for entry in data] if isinstance(data, list) else data, where)


def _with_keys(entry: Tree, keys: Mapping[str, Any], where: Location) -> Tree:
    return replace(entry, value=entry.entries("") | _tree_of(dict(keys), where).entries(""))


def with_choice(part: Part, choice: Choice) -> Part:
    """Return the file with the chosen formulas in place, and with the former reading among the alternatives."""
    content, tree = part
    for name, path in declared_names(content):
        if name in choice.chosen.set and path[0] == "constants":
            tree = _with_chosen_constant(tree, name, choice)
        elif name in choice.chosen.set:
            keys = {"value": choice.chosen.set[name], "cases": None, "equivalent": None}
            tree = edited(tree, path, partial(_with_keys, keys=keys, where=choice.where))
    for number, rule in enumerate(content.rules):
        for step, name in step_names(rule).items():
            if name in choice.chosen.set:
                edit = partial(_with_keys, keys={step: choice.chosen.set[name]}, where=choice.where)
                tree = edited(tree, ("rules", number, "where"), edit)
    for number, reading in enumerate(content.readings):
        if reading.id == choice.reading.id:
            others = [
                other.model_dump() | {"set": choice.former.set | other.set}
                for other in reading.alternatives
                if other.id != choice.chosen.id
            ]
            former = choice.former.model_dump() | {"title": f"{choice.former.title}: {reading.applied}"}
            changed = {
                "applied": f"{choice.chosen.title}.",
                "why": "The amendment chooses this alternative.",
                "alternatives": [former, *others],
            }
            tree = edited(tree, ("readings", number), partial(_with_keys, keys=changed, where=choice.where))
    return part if tree is part.tree else part_of(tree)


def _with_chosen_constant(file: Tree, name: str, choice: Choice) -> Tree:
    """Return the file with the constant's new value. If that is a formula, the constant becomes the file's last rule."""
    path, node = ("constants", name), parse(text := choice.chosen.set[name])
    if (node.args[0] if node.op == "neg" else node).op in ("number", "flag", "text"):
        value = node.text if node.op == "text" else text
        return edited(file, path, partial(_with_keys, keys={"value": value}, where=choice.where))
    rule = _with_keys(file.find(path), {"id": name, "value": text, "type": None}, choice.where)
    stated = file.find(["rules"]).value
    rules = Tree([*(stated if isinstance(stated, list) else []), rule], file.where)
    return replace(file, value=edited(file, path, lambda _: None).entries("") | {"rules": rules})


def with_examples_moved(part: Part, choices: Sequence[Choice], base: Edition) -> Part:
    """Return the file with each example under the alternative that it was worked for. One that needs two is dropped."""
    content, tree = part
    for name, path in declared_names(content):
        examples: list[Example] = getattr(getattr(base.definitions.get(name), "spec", None), "examples", [])
        for number, example in reversed(list(enumerate(examples))):
            needed = _alternatives_needed(example, _computed_by(example, base.definitions[name], base), choices)
            if needed != ([example.alternative] if example.alternative else []):
                tree = edited(tree, (*path, "examples", number), partial(_under, needed))
    return part if tree is part.tree else part_of(tree)


def _under(alternatives: list[str], example: Tree) -> Tree | None:
    if len(alternatives) > 1:
        return None
    return _with_keys(example, {"alternative": next(iter(alternatives), None)}, example.where)


def _alternatives_needed(example: Example, computed: set[str], choices: Sequence[Choice]) -> list[str]:
    needed = [example.alternative] if example.alternative else []
    for choice in choices:
        if example.alternative == choice.chosen.id:
            needed.remove(choice.chosen.id)
        elif computed & choice.chosen.set.keys() and all(
            example.alternative != other.id for other in choice.reading.alternatives
        ):
            needed.append(choice.former.id)
    return needed


def _computed_by(example: Example, definition: Definition, base: Edition) -> set[str]:
    """Return the names that the example works out, which leaves out all that lies behind its given values."""
    given = set() if isinstance(definition, Function) else set(example.given)
    computed: set[str] = set()
    waiting = [definition.name]
    while waiting:
        if (name := waiting.pop()) not in computed and name not in given:
            computed.add(name)
            waiting += base.definitions[name].needs
    return computed
