"""Blocks of rules, which state shared keys once. A block is written out before anything else reads the file."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from hullrule.expressions import parse
from hullrule.files import Tree
from hullrule.problems import Location, Problems, located, refuse, suggestion
from hullrule.rules.spec import RuleBlock

SHARED_KEYS = tuple(key for key in RuleBlock.model_fields if key != "rules")
_GIVES_FINDINGS = ("require", "declare", "note")
_ONLY_FOR = {"otherwise": _GIVES_FINDINGS, "group": ("require", "declare"), "force": ("require", "declare")}


def without_blocks(file: Tree) -> Tree:
    """Return the file with each block replaced by its rules. Every key keeps the line where it was written."""
    rules = file.get("rules")
    if rules is None or not isinstance(rules.value, list):
        return file
    return replace(file, value=file.entries("") | {"rules": replace(rules, value=_flattened(rules.value))})


def is_from_block(key: Location, rule: Location) -> bool:
    """Tell whether a key of a rule was written in a block above the rule."""
    return key.file == rule.file and (key.line or 0) < (rule.line or 0)


def _flattened(entries: list[Tree]) -> list[Tree]:
    problems, rules = Problems(), list[Tree]()
    for entry in entries:
        with problems.gather():
            rules += _rules_of(entry) if isinstance(entry.value, dict) and "rules" in entry.value else [entry]
    problems.raise_any()
    return rules


def _rules_of(block: Tree) -> Iterator[Tree]:
    shared = {key: entry for key, entry in block.entries("").items() if key != "rules" and entry.value is not None}
    for key, entry in shared.items():
        if key not in SHARED_KEYS:
            raise refuse(entry.where, key, "a block of rules cannot share this key", suggestion(key, SHARED_KEYS))
    if "otherwise" in shared and "when" not in shared:
        raise refuse(shared["otherwise"].where, "otherwise", "the block has no 'when'", "Add one, or remove this")
    if "when" in shared:
        _as_operand(shared["when"])  # A fault in it is reported once, at its own line.
    members = block.find(["rules"])
    if not isinstance(members.value, list) or not members.value:
        raise refuse(members.where, "rules", "the block holds no list of rules", "Indent its rules below this line")
    return (_with_shared_keys(rule, shared) for rule in _flattened(members.value))


def _with_shared_keys(rule: Tree, shared: Mapping[str, Tree]) -> Tree:
    stated = {key: entry for key, entry in rule.entries("rules").items() if entry.value is not None}
    inherited = {
        key: entry for key, entry in shared.items() if key not in _ONLY_FOR or stated.keys() & set(_ONLY_FOR[key])
    }
    if "when" in shared and "when" in stated:
        both = f"{_as_operand(shared['when'])} and {_as_operand(stated['when'])}"
        stated["when"] = replace(stated["when"], value=both)
        # The block's reason would be untrue where only the rule's own condition is false.
        inherited.pop("otherwise", None)
    return replace(rule, value=inherited | stated)


def _as_operand(condition: Tree) -> str:
    """Return the condition's text, in brackets if it binds less tightly than `and`."""
    text = condition.text("when")
    with located(condition.where, "when"):
        return f"({text})" if parse(text).op in ("or", "if") else text
