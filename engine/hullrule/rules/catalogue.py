"""The editions on offer: the shipped ones, and those of a user's rulebook folder."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from hullrule.files import Folder, read_yaml, validate
from hullrule.problems import LIKELY_TYPO, Fault, Location, Problems, quoted, refuse, suggestion
from hullrule.resources import data_folder
from hullrule.rules.compiler import Extensions, compile_edition
from hullrule.rules.edition import Edition
from hullrule.rules.sources import Sources, refuse_newer_format
from hullrule.rules.spec import Header

_HEADER_FILE = "edition.yaml"
_COMPILED: dict[object, Edition] = {}
"""A process that checks a fleet compiles each edition once, for as long as its files stay the same."""


@dataclass(frozen=True)
class Listing:
    """An edition that has been found, but not yet loaded."""

    header: Header
    root: Path
    folder: Path
    shipped: bool

    def covers(self, day: date) -> bool:
        return (self.header.in_force_from or date.min) <= day <= (self.header.in_force_to or date.max)


class Rulebook:
    def __init__(self, extensions: Extensions, added: Path | None = None, shipped: Path | None = None) -> None:
        """`shipped` stands in for the program's own rulebook, as when a stored check is replayed."""
        self._extensions = extensions
        self._shipped = (shipped or data_folder("rulebook")).resolve()
        self._loaded: dict[tuple[str, str], Edition] = {}
        self._listings = {_key(one): one for one in _find(self._shipped, shipped=True)}
        self._shipped_listings = dict(self._listings)
        if added is not None:
            if not (found := list(_find(added.resolve(), shipped=False)) if added.is_dir() else []):
                raise refuse(
                    Location(str(added)), "--rulebook", f"no {_HEADER_FILE} lies in this folder", "Check the path"
                )
            self._listings |= {_key(one): one for one in found}

    @property
    def listings(self) -> list[Listing]:
        return [self._listings[key] for key in sorted(self._listings)]

    def editions(self) -> list[Edition]:
        return [self.load(listing) for listing in self.listings]

    def knows(self, section: str, key: str) -> bool:
        """Whether any edition declares this input. All of them are loaded to tell."""
        return any(one.section == section and one.key == key for edition in self.editions() for one in edition.inputs)

    def select(self, rule: str, edition: str | None = None, contract_date: date | None = None) -> Edition:
        """The named edition; else the latest in force at the date; else the nearest, whose own rules flag the date."""
        offered = [one for one in self.listings if one.header.rule == rule]
        if not offered:
            rules = sorted({key[0] for key in self._listings})
            others = f"The rules are {', '.join(rules)}; --rulebook adds others"
            raise Fault(f"there is no rule {quoted(rule)}", suggestion(rule, rules, LIKELY_TYPO, others))
        if edition is not None:
            if (rule, edition) not in self._listings:
                names = ", ".join(one.header.edition for one in offered)
                raise Fault(f"{rule} has no edition {quoted(edition)}", f"Use one of: {names}")
            return self.load(self._listings[rule, edition])
        offered.sort(key=lambda one: one.header.in_force_from or date.min)
        if contract_date is None:
            return self.load(offered[-1])
        in_force = [one for one in offered if one.covers(contract_date)]
        begun = [one for one in offered if (one.header.in_force_from or date.min) <= contract_date]
        return self.load((in_force or begun or offered[:1])[-1])

    def load(self, listing: Listing) -> Edition:
        if _key(listing) not in self._loaded:
            edition = self._compile(listing)
            _refuse_unread_files(listing, edition)
            if not listing.shipped:
                # Under a shipped rule's name, or with its notation, a new edition could otherwise pass for that society's.
                rivals = [one for one in self._shipped_listings.values() if _are_rivals(one.header, listing.header)]
                replaces = bool(rivals) and all(self._compile(one).sha256 != edition.sha256 for one in rivals)
                edition = replace(edition, shipped=bool(rivals) and not replaces, replaces_shipped=replaces)
            self._loaded[_key(listing)] = edition
        return self._loaded[_key(listing)]

    def _compile(self, listing: Listing) -> Edition:
        roots = tuple(dict.fromkeys([listing.root, self._shipped]))
        visible = (path for path in listing.folder.iterdir() if not path.name.startswith("."))
        files = [path for path in visible if path.suffix.lower() in (".yaml", ".yml")]
        files.sort(key=lambda path: (path.name != _HEADER_FILE, path.name))
        key = (roots, tuple(files), id(self._extensions))
        if key in _COMPILED and _is_unchanged(_COMPILED[key], roots):
            return _COMPILED[key]
        sources = Sources([Folder(root) for root in roots])
        for path in files:
            name = path.relative_to(listing.root).as_posix()
            sources.add(name, Location(name), {})
        _COMPILED[key] = compile_edition(sources, self._extensions)
        return _COMPILED[key]


def _refuse_unread_files(listing: Listing, edition: Edition) -> None:
    """Requirements in a subfolder would otherwise be left out without a word."""
    if listing.folder == listing.root:
        return  # A rulebook's root may hold anything: shared files, other editions, submissions.
    others = {one.parent for one in listing.folder.glob(f"*/**/{_HEADER_FILE}")}
    problems = Problems()
    for path in sorted(listing.folder.glob("*/**/*")):
        name = path.relative_to(listing.root).as_posix()
        is_own = path.suffix.lower() in (".yaml", ".yml") and "/." not in f"/{name}" and others.isdisjoint(path.parents)
        if is_own and name not in edition.files:
            problems.add(
                Location(name), "", "a subfolder's file is not merged", f"Move it beside {_HEADER_FILE}, or include it"
            )
    problems.raise_any()


def _is_unchanged(edition: Edition, roots: Sequence[Path]) -> bool:
    for name, content in edition.files.items():
        path = next((root / name for root in roots if (root / name).is_file()), None)
        if path is None or path.read_bytes() != content:
            return False
    return True


def _are_rivals(one: Header, other: Header) -> bool:
    stems = [re.split(r"[({]", header.notation or "")[0].strip().casefold() for header in (one, other)]
    return one.rule == other.rule or stems[0] == stems[1] != ""


def _key(listing: Listing) -> tuple[str, str]:
    return listing.header.rule, listing.header.edition


def _find(root: Path, *, shipped: bool) -> Iterator[Listing]:
    problems = Problems()
    seen: dict[tuple[str, str], str] = {}
    for path in sorted(path for depth in range(4) for path in root.glob("*/" * depth + _HEADER_FILE)):
        name = path.relative_to(root).as_posix()
        with problems.gather():
            tree = read_yaml(Folder(root).read(name, Location(name), ""), name)
            refuse_newer_format(tree)
            if (stated := tree.get("edition")) is None:
                raise refuse(tree.where, "edition", "this key is required", "Add the edition's header")
            listing = Listing(validate(Header, stated, "edition"), root, path.parent, shipped)
            if seen.setdefault(_key(listing), name) != name:
                raise refuse(stated.where, "edition", f"{seen[_key(listing)]} is the same edition", "Keep one")
            yield listing
    problems.raise_any()
