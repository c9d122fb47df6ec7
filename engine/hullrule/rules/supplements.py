"""A supplement: rules and changes that apply only to the assessments that give a certain input."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from hullrule.files import Folder, Tree
from hullrule.problems import Location, refuse, suggestion
from hullrule.rules.amendments import overridden
from hullrule.rules.edition import Edition
from hullrule.rules.parts import Part, part_of
from hullrule.rules.sources import Sources
from hullrule.rules.spec import Header

_EXPRESSIONS = ("when", "value", "cases", "require", "with", "where", "rests_on")
_PROSE = ("title", "clause", "readings")
"""Keys of a case that hold no expression."""


@dataclass(frozen=True)
class Supplement:
    key: str
    """The input that calls for it."""
    where: Location
    layer: int
    parts: list[Part]

    def refuse_unknown_input(self, edition: Edition) -> None:
        keys = [declared.key for declared in edition.inputs if declared.section == "assessment"]
        if self.key not in keys:
            raise refuse(self.where, self.key, "this is not an input of the assessment", suggestion(self.key, keys))

    def applied_to(self, inherited: list[Part], header: Header) -> list[Part]:
        """Return the edition's files as the supplement changes them, followed by its own."""
        names = {name: other for content, _ in self.parts for name, other in content.substitute.items()}
        changed = [_with_substitutes(part, names) for part in inherited] if names else inherited
        return [*overridden(changed, self.parts, f"{header.rule} {header.edition}"), *self.parts]


def read_supplement(sources: Sources, roots: Sequence[Sequence[Path]]) -> Supplement | None:
    """Read the files of the edition's supplement, if it has one. `roots` is by layer."""
    supplement = None
    for (content, tree), origin in zip(sources.parts, sources.origins, strict=True):
        if stray := tree.get("substitute"):
            raise refuse(stray.where, "substitute", "this section belongs in a supplement", "Use 'override'")
        for key, include in content.supplements.items():
            where = tree.find(["supplements", key]).where
            if supplement:
                raise refuse(where, key, f"the edition already has a supplement, at {supplement.where}", "Keep one")
            own = sources.branch([Folder(root) for root in roots[origin.layer]], origin.layer)
            own.add(include.file, where, include.arguments)
            own.problems.raise_any()
            supplement = Supplement(key, where, origin.layer, own.parts)
    return supplement


def _with_substitutes(part: Part, names: Mapping[str, str]) -> Part:
    """Return the file with the names replaced in its rules' expressions, and where a message shows their values."""
    any_name = "|".join(map(re.escape, names))
    in_expression, in_message = (
        re.compile(rf"(?<![\w.'])({any_name})(?![\w.'])"),
        re.compile(rf"(?<={{)({any_name})(?=}})"),
    )
    patterns = dict.fromkeys(_EXPRESSIONS, in_expression) | dict.fromkeys(("message", "note"), in_message)

    def changed(tree: Tree, pattern: re.Pattern[str] | None) -> Tree:
        if pattern is None or tree.value is None:
            return tree
        if isinstance(tree.value, dict):
            entries = tree.value.items()
            return replace(tree, value={key: changed(own, None if key in _PROSE else pattern) for key, own in entries})
        if isinstance(tree.value, list):
            return replace(tree, value=[changed(own, pattern) for own in tree.value])
        return replace(tree, value=pattern.sub(lambda match: names[match[1]], tree.value))

    def changed_rule(rule: Tree) -> Tree:
        return replace(rule, value={key: changed(own, patterns.get(key)) for key, own in rule.entries("rules").items()})

    if not (rules := part.tree.get("rules")) or not isinstance(rules.value, list):
        return part
    entries = part.tree.entries("") | {"rules": replace(rules, value=list(map(changed_rule, rules.value)))}
    return part_of(replace(part.tree, value=entries))
