"""Keys that are unknown, misplaced, or left empty."""

from collections.abc import Callable, Collection, Iterable

from hullrule.files import Tree
from hullrule.problems import Problems, suggestion
from hullrule.rules.catalogue import Rulebook
from hullrule.rules.edition import Edition
from hullrule.rules.scopes import SUBJECT_TABLES
from hullrule.rules.spec import STRUCTURE
from hullrule.submission.model import ASSESSMENT_KEYS, IDENTITY_KEYS, OUTLINE_KEYS


def filled(tree: Tree, key: str, known: Collection[str]) -> Tree | None:
    """The entry under `key`, unless it is absent, empty, or `known` keys all left empty, as in a starter."""
    entry = tree.get(key)
    if entry and isinstance(entry.value, dict) and all(own in known and not entry.get(own) for own in entry.value):
        return None
    return entry


def refuse_unknown_keys(
    tree: Tree, prefix: str, known: Iterable[str], home_of: Callable[[str], str | None] = lambda key: None
) -> None:
    """`home_of` says where a key belongs that is known in another place."""
    known, problems = list(known), Problems()
    for key, entry in tree.entries(prefix).items():
        if key not in known:
            field = f"{prefix}.{key}" if prefix else key
            if home := home_of(key):
                problems.add(entry.where, field, "this key is not read here", f"It belongs {home}")
            else:
                problems.add(entry.where, field, "this key is not known", suggestion(key, known))
    problems.raise_any()


def assessment_keys(edition: Edition) -> list[str]:
    own = [one.key for one in edition.inputs if one.section == "assessment"]
    return [*ASSESSMENT_KEYS, *own, *edition.assessment_tables, *([STRUCTURE] if edition.structure_tables else [])]


class KeyHomes:
    """Where the editions know a key. Any but those in use are loaded only once a key is in doubt."""

    def __init__(self, rulebook: Rulebook, in_use: Iterable[Edition]) -> None:
        self.rulebook = rulebook
        self._in_use = list(in_use)

    def home_of(self, key: str) -> str | None:
        if key in OUTLINE_KEYS:
            return "at the top of the submission, with no indent"
        if key in IDENTITY_KEYS:
            return "under 'ship'"
        if any(one.header.rule == key for one in self.rulebook.listings):
            return "under 'assessments'"
        for edition in self._in_use:
            for one in edition.inputs:
                if one.key == key and one.section not in ("assessment", "engine"):
                    table = SUBJECT_TABLES.get(one.section, one.section)
                    is_key = one.section in ("ship", "environment") or one.is_option
                    return f"under {table!r}" if is_key else f"in {table!r}, as a column"
            if key in edition.structure_tables:
                return f"under {STRUCTURE!r}"
            if key in edition.groups:
                return "under the 'declarations' of an assessment"
        if key in ASSESSMENT_KEYS:
            return "under an assessment"
        rules = _rules_with(key, self._in_use) or _rules_with(key, self.rulebook.editions())
        return f"under an assessment of {rules}" if rules else None


def _rules_with(key: str, editions: Iterable[Edition]) -> str:
    return " or ".join(dict.fromkeys(edition.header.rule for edition in editions if key in assessment_keys(edition)))
