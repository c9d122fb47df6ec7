"""What an edition that `extends` another does to that one's files: it chooses, overrides, removes and adds."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from hullrule.files import Tree
from hullrule.problems import Location, Problems, quoted, refuse, suggestion
from hullrule.rules.choices import Choice, choice_of, with_choice, with_examples_moved
from hullrule.rules.edition import Amendment, Change, Edition
from hullrule.rules.parts import Part, TreePath, declared_names, edited, part_of
from hullrule.rules.spec import Header

AMENDING_SECTIONS = ("choose", "override", "remove")
_EXCLUDES = {"value": "cases", "cases": "value"}
_CHANGED_ONE_BY_ONE = ("with", "where")
_LONGEST_SHOWN = 200


def amend(inherited: list[Part], own: list[Part], base: Edition, header: Header) -> tuple[list[Part], Amendment]:
    """Return the `inherited` files of `base` as the amendment's `own` files leave them, and a list of the changes."""
    amender = _Amender(inherited, base.label)
    amender.choose(dict(amender.entries(own, "choose")), base)
    _apply(amender, own)
    changes = (*_header_changes(base.header, header), *amender.changes)
    return amender.parts, Amendment(base.header.rule, base.header.edition, base.sha256, changes)


def overridden(inherited: list[Part], own: list[Part], label: str) -> list[Part]:
    """Return the `inherited` files of the edition `label` after the overrides and removals of `own`."""
    amender = _Amender(inherited, label)
    _apply(amender, own)
    return amender.parts


def _apply(amender: "_Amender", own: list[Part]) -> None:
    for name, entry in amender.entries(own, "override"):
        with amender.problems.gather():
            amender.override(name, entry)
    for content, tree in own:
        for number, name in enumerate(content.remove):
            with amender.problems.gather():
                amender.remove(name, tree.find(["remove", number]).where)
    for content, tree in own:
        for name, path in declared_names(content):
            amender.add(name, tree.find(path))
    amender.problems.raise_any()


def _header_changes(base: Header, header: Header) -> Iterator[Change]:
    for key, value in header:
        if key not in ("rule", "edition", "title", "society", "extends") and value != (former := getattr(base, key)):
            yield Change(
                "changed", f"edition.{key}", "", "Header", f"{value or 'none'}, in place of {former or 'none'}"
            )


class _Amender:
    def __init__(self, inherited: list[Part], label: str) -> None:
        self.parts = list(inherited)
        self.label = label
        self.changes: list[Change] = []
        self.problems = Problems()

    def entries(self, own: list[Part], section: str) -> Iterator[tuple[str, Tree]]:
        first: dict[str, Location] = {}
        for _, tree in own:
            for name, entry in (stated.entries(section) if (stated := tree.get(section)) else {}).items():
                if first.setdefault(name, entry.where) is entry.where:
                    yield name, entry
                else:
                    self.problems.add(entry.where, name, f"this is also under {section!r} at {first[name]}", "Keep one")

    def _places(self) -> dict[str, tuple[int, TreePath]]:
        """Return the file and the path of each entry that an amendment can name."""
        places: dict[str, tuple[int, TreePath]] = {}
        for file, (content, _) in enumerate(self.parts):
            for number, reading in enumerate(content.readings):
                places.setdefault(reading.id, (file, ("readings", number)))
            places |= {name: (file, path) for name, path in declared_names(content)}
        return places

    def _find(self, name: str, where: Location, action: str) -> tuple[int, TreePath, Tree]:
        if name not in (places := self._places()):
            raise refuse(where, name, f"{self.label} has nothing of this name to {action}", suggestion(name, places))
        file, path = places[name]
        return file, path, self.parts[file].tree.find(path)

    def _put(self, file: int, path: TreePath, entry: Tree | None) -> None:
        self.parts[file] = part_of(edited(self.parts[file].tree, path, lambda _: entry))

    def _note(self, action: str, name: str, entry: Tree, detail: str = "") -> None:
        self.changes.append(Change(action, name, _shown(entry.get("clause"), ""), _shown(entry.get("title")), detail))

    def choose(self, entries: Mapping[str, Tree], base: Edition) -> None:
        choices: list[Choice] = []
        for reading_id, entry in entries.items():
            with self.problems.gather():
                choices.append(choice_of(reading_id, entry, base, choices))
        for choice in choices:
            with self.problems.gather():
                self.parts = [with_choice(part, choice) for part in self.parts]
                reading, detail = choice.reading, f"{choice.chosen.title}, in place of: {choice.reading.applied}"
                self.changes.append(Change("chosen", reading.id, reading.clause, reading.title, detail))
        if choices:
            self.parts = [with_examples_moved(part, choices, base) for part in self.parts]

    def override(self, name: str, override: Tree) -> None:
        file, path, former = self._find(name, override.where, "override")
        stated = override.entries(name)
        if not stated or "id" in stated:
            cause = "an override cannot change an id" if stated else "this override states no key"
            raise refuse(override.where, name, cause, "State the keys that change. To drop an entry, use 'remove'")
        dropped = {_EXCLUDES.get(key) for key in stated}
        keys = {key: entry for key, entry in former.entries(name).items() if key not in dropped} | stated
        for key in _CHANGED_ONE_BY_ONE:
            if (changed := override.get(key)) and (earlier := former.get(key)) and "calculator" not in stated:
                keys[key] = replace(changed, value=earlier.entries(key) | changed.entries(key))
        entry = Tree(keys, override.where)
        self._put(file, path, entry)
        self._note("changed", name, entry, "; ".join(_differences(former, override)))

    def remove(self, name: str, where: Location) -> None:
        file, path, former = self._find(name, where, "remove")
        self._put(file, path, None)
        self._note("removed", name, former)

    def add(self, name: str, entry: Tree) -> None:
        file, path = self._places().get(name, (0, ("readings",)))
        if path[0] != "readings":
            cause = f"{self.label} defines {quoted(name)} already, at {self.parts[file].tree.find(path).where}"
            self.problems.add(entry.where, name, cause, "To change it, put it under 'override'. Otherwise rename it")
        self._note("added", name, entry)


def _differences(former: Tree, override: Tree) -> Iterator[str]:
    for key, entry in override.entries("").items():
        earlier = former.get(key) or former.get(_EXCLUDES.get(key, key))
        if key in _CHANGED_ONE_BY_ONE and earlier and entry.value:
            yield from _differences(earlier, entry)
        elif isinstance(entry.value, list | dict):
            yield f"{key} replaced"
        elif entry.value != (earlier.value if earlier else None):
            yield f"{key} {_shown(entry)}, in place of {_shown(earlier)}"


def _shown(entry: Tree | None, absent: str = "none") -> str:
    if entry is None or entry.value is None:
        return absent
    if not isinstance(entry.value, str):
        return "a list"
    return entry.value if len(entry.value) <= _LONGEST_SHOWN else f"{entry.value[:_LONGEST_SHOWN]}…"
