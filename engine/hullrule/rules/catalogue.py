"""The editions on offer: the shipped ones, and those of a user's rulebook folder."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from hullrule.files import Folder, Tree, read_yaml, validate
from hullrule.files.limits import LARGEST_YAML
from hullrule.problems import LIKELY_TYPO, Fault, Location, Problems, quoted, refuse, suggestion
from hullrule.resources import data_folder
from hullrule.rules.compiler import Extensions
from hullrule.rules.edition import Edition
from hullrule.rules.loading import Layer, load_edition
from hullrule.rules.sources import refuse_newer_format
from hullrule.rules.spec import Header

_HEADER_FILE = "edition.yaml"
_Key = tuple[str, str]
"""Rule and edition."""
_COMPILED: dict[object, Edition] = {}
"""A process that checks a fleet compiles each edition once, for as long as its files stay the same."""


@dataclass(frozen=True)
class Listing:
    """An edition that has been found, but not yet loaded."""

    header: Header
    root: Path
    folder: Path
    shipped: bool
    stated: Tree
    """The header as it is written."""
    base: "Listing | None" = None
    """The edition that it extends."""

    def covers(self, day: date) -> bool:
        return (self.header.in_force_from or date.min) <= day <= (self.header.in_force_to or date.max)


class Rulebook:
    def __init__(self, extensions: Extensions, added: Path | None = None, shipped: Path | None = None) -> None:
        """`shipped` stands in for the program's own rulebook, as when a stored check is replayed."""
        self._extensions = extensions
        self._shipped = (shipped or data_folder("rulebook")).resolve()
        self._loaded: dict[_Key, Edition] = {}
        self._listings = _with_bases(list(_find(self._shipped, shipped=True)), {})
        self._shipped_listings = dict(self._listings)
        if added is not None:
            if not (found := list(_find(added.resolve(), shipped=False)) if added.is_dir() else []):
                raise refuse(
                    Location(str(added)), "`rulebook`", f"no {_HEADER_FILE} lies in this folder", "Check the path"
                )
            self._listings |= _with_bases(found, self._shipped_listings)

    @property
    def listings(self) -> list[Listing]:
        return [self._listings[key] for key in sorted(self._listings)]

    def editions(self) -> list[Edition]:
        return [self.load(listing) for listing in self.listings]

    def folder_of(self, edition: Edition) -> Path:
        return self._listings[edition.header.rule, edition.header.edition].folder

    def knows(self, section: str, key: str) -> bool:
        """Whether any edition declares this input. All of them are loaded to tell."""
        return any(
            (known.section, known.key) == (section, key) for edition in self.editions() for known in edition.inputs
        )

    def select(self, rule: str, edition: str | None = None, contract_date: date | None = None) -> Edition:
        """The named edition; else the latest in force at the date; else the nearest, whose own rules flag the date."""
        offered = [listing for listing in self.listings if listing.header.rule == rule]
        if not offered:
            rules = sorted({key[0] for key in self._listings})
            others = f"The rules are {', '.join(rules)}; `rulebook` adds others"
            raise Fault(f"there is no rule {quoted(rule)}", suggestion(rule, rules, LIKELY_TYPO, others))
        if edition is not None:
            if (rule, edition) not in self._listings:
                names = ", ".join(listing.header.edition for listing in offered)
                raise Fault(f"{rule} has no edition {quoted(edition)}", f"Use one of: {names}")
            return self.load(self._listings[rule, edition])
        offered.sort(key=lambda listing: listing.header.in_force_from or date.min)
        if contract_date is None:
            return self.load(offered[-1])
        in_force = [listing for listing in offered if listing.covers(contract_date)]
        begun = [listing for listing in offered if (listing.header.in_force_from or date.min) <= contract_date]
        return self.load((in_force or begun or offered[:1])[-1])

    def load(self, listing: Listing) -> Edition:
        if _key(listing) not in self._loaded:
            edition = self._compile(listing)
            _refuse_unread_files(listing, edition)
            if not listing.shipped:
                # Under a shipped rule's name, or with its notation, a new edition could otherwise pass for that society's.
                rivals = [
                    other for other in self._shipped_listings.values() if _are_rivals(other.header, listing.header)
                ]
                replaces = bool(rivals) and all(self._compile(other).sha256 != edition.sha256 for other in rivals)
                edition = replace(edition, shipped=bool(rivals) and not replaces, replaces_shipped=replaces)
                if not edition.shipped:
                    notations = (other.header.notation for other in self._shipped_listings.values())
                    edition = replace(edition, reserved_notations=tuple(filter(None, notations)))
            self._loaded[_key(listing)] = edition
        return self._loaded[_key(listing)]

    def _compile(self, listing: Listing) -> Edition:
        layers = self._layers(listing)
        key = (
            *((layer.roots, layer.files, layer.base and layer.base.sha256) for layer in layers),
            id(self._extensions),
        )
        if key not in _COMPILED or not _is_unchanged(_COMPILED[key], layers[-1].roots):
            _COMPILED[key] = load_edition(layers, self._extensions)
        return _COMPILED[key]

    def _layers(self, listing: Listing) -> list[Layer]:
        """Return the editions that this one is built on, from the first, and then itself."""
        visible = (path for path in listing.folder.iterdir() if not path.name.startswith("."))
        paths = [path for path in visible if path.suffix.lower() in (".yaml", ".yml")]
        paths.sort(key=lambda path: (path.name != _HEADER_FILE, path.name))
        files = tuple(path.relative_to(listing.root).as_posix() for path in paths)
        roots = tuple(dict.fromkeys([listing.root, self._shipped]))
        if listing.base is None:
            return [Layer(listing.header, roots, files, None)]
        return [*self._layers(listing.base), Layer(listing.header, roots, files, self.load(listing.base))]


def _with_bases(listings: Sequence[Listing], others: Mapping[_Key, Listing]) -> dict[_Key, Listing]:
    """Return the listings by rule and edition, each linked to the one that it extends and with the header it inherits."""
    stated = {_key(listing): listing for listing in listings}

    def linked(listing: Listing, above: tuple[_Key, ...]) -> Listing:
        if (extends := listing.header.extends) is None:
            return listing
        where, key = listing.stated.find(["extends"]).where, (extends.rule, extends.edition)
        if key in (chain := (*above, _key(listing))):
            fix = "Give the amendment its own edition, and extend an earlier one"
            raise refuse(where, "extends", "the edition extends itself", fix)
        if key not in stated and key not in others:
            labels = ", ".join(" ".join(known) for known in sorted({*stated, *others} - set(chain)))
            raise refuse(where, "extends", f"there is no edition {quoted(' '.join(key))}", f"Use one of: {labels}")
        base = linked(stated[key], chain) if key in stated else others[key]
        # A key that is written and left empty is not inherited.
        written = {name: getattr(listing.header, name) for name in listing.stated.entries("edition")}
        return replace(listing, header=base.header.model_copy(update=written), base=base)

    return {key: linked(listing, ()) for key, listing in stated.items()}


def _refuse_unread_files(listing: Listing, edition: Edition) -> None:
    """Requirements in a subfolder would otherwise be left out without a word."""
    if listing.folder == listing.root:
        return  # A rulebook's root may hold anything: shared files, other editions, submissions.
    others = {path.parent for path in listing.folder.glob(f"*/**/{_HEADER_FILE}")}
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


def _are_rivals(shipped: Header, added: Header) -> bool:
    """Tell whether the added edition takes the shipped one's rule name, or could give its notation."""
    stems = [re.split(r"[({]", header.notation or "")[0].strip().casefold() for header in (shipped, added)]
    fixed_start, opens_value, _ = (added.notation or "").casefold().partition("{")
    could_spell_it = bool(added.extends and opens_value and stems[0] and stems[0].startswith(fixed_start))
    return shipped.rule == added.rule or stems[0] == stems[1] != "" or could_spell_it


def _key(listing: Listing) -> _Key:
    return listing.header.rule, listing.header.edition


def _find(root: Path, *, shipped: bool) -> Iterator[Listing]:
    problems = Problems()
    seen: dict[_Key, str] = {}
    for path in sorted(path for depth in range(4) for path in root.glob("*/" * depth + _HEADER_FILE)):
        name = path.relative_to(root).as_posix()
        with problems.gather():
            tree = read_yaml(Folder(root).read(name, Location(name), "", LARGEST_YAML), name)
            refuse_newer_format(tree)
            if (stated := tree.get("edition")) is None:
                raise refuse(tree.where, "edition", "this key is required", "Add the edition's header")
            listing = Listing(validate(Header, stated, "edition"), root, path.parent, shipped, stated)
            if seen.setdefault(_key(listing), name) != name:
                raise refuse(stated.where, "edition", f"{seen[_key(listing)]} is the same edition", "Keep one")
            yield listing
    problems.raise_any()
