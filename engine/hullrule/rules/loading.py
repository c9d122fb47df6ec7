"""From the folders of an edition, and of those that it extends, to the checked Edition."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path

from hullrule.files import Folder
from hullrule.problems import Location
from hullrule.rules.amendments import AMENDING_SECTIONS, amend
from hullrule.rules.compiler import Extensions, compile_edition
from hullrule.rules.edition import Amendment, Edition
from hullrule.rules.name_clashes import Renaming, find_clashes
from hullrule.rules.parts import Part
from hullrule.rules.sources import Sources
from hullrule.rules.spec import Header
from hullrule.rules.supplements import Supplement, read_supplement
from hullrule.rules.unread_guard import with_guard


@dataclass(frozen=True)
class Layer:
    """One edition's own files, by their paths below the first of `roots`."""

    header: Header
    roots: tuple[Path, ...]
    files: tuple[str, ...]
    base: Edition | None
    """The edition that it extends."""


def load_edition(layers: Sequence[Layer], extensions: Extensions) -> Edition:
    """Each layer extends the one before it."""
    sources = _read(layers, ())
    if renamings := find_clashes(sources.parts, sources.origins):
        sources = _read(layers, renamings)
    supplement = read_supplement(sources, [layer.roots for layer in layers])
    edition = _compiled(sources, layers, extensions, None)
    if supplement is None:
        return edition
    supplement.refuse_unknown_input(edition)
    return replace(
        edition, supplements={supplement.key: cache(partial(_compiled, sources, layers, extensions, supplement))}
    )


def _compiled(
    sources: Sources, layers: Sequence[Layer], extensions: Extensions, supplement: Supplement | None
) -> Edition:
    parts, amendments = _amended(sources, layers, supplement)
    restatements: dict[str, dict[str, str]] = {}
    for content, _ in parts:
        for rule, hashes in content.restatements.items():
            restatements.setdefault(rule, {}).update(hashes)
    return replace(
        compile_edition(replace(sources, parts=with_guard(parts)), extensions),
        amendments=tuple(reversed(amendments)),
        restatements=restatements,
        renamed={renaming.new: renaming.old for renaming in sources.renamings},
    )


def _read(layers: Sequence[Layer], renamings: Sequence[Renaming]) -> Sources:
    sources = Sources([], renamings)
    for number, layer in enumerate(layers):
        sources.layer, sources.roots = number, [Folder(root) for root in layer.roots]
        for name in layer.files:
            sources.read(name, Location(name))  # Refuses a file that the extended edition has under the same path.
            sources.add(name, Location(name), {})
    for (_, tree), origin in zip(sources.parts, sources.origins, strict=True):
        for section in AMENDING_SECTIONS:
            if origin.layer == 0 and (stated := tree.get(section)):
                sources.problems.add(
                    stated.where, section, "this edition extends no other", "Add 'extends' to the header"
                )
    sources.problems.raise_any()
    return sources


def _amended(
    sources: Sources, layers: Sequence[Layer], supplement: Supplement | None
) -> tuple[list[Part], list[Amendment]]:
    parts: list[Part] = []
    amendments = []
    for number, layer in enumerate(layers):
        own = [part for part, origin in zip(sources.parts, sources.origins, strict=True) if origin.layer == number]
        if layer.base is not None:
            parts, amendment = amend(parts, own, layer.base, layer.header)
            amendments.append(amendment)
            parts = [_with_header(part, None) for part in parts]
            own = [_with_header(part, layer.header) for part in own]
        parts += own
        # A later amendment has the last word, also over a supplement.
        if supplement and supplement.layer == number:
            parts = supplement.applied_to(parts, layer.header)
    return parts, amendments


def _with_header(part: Part, header: Header | None) -> Part:
    """Return the file with `header` in place of the one that it has, if it has one."""
    if part.tree.get("edition") is None:
        return part
    return part._replace(content=part.content.model_copy(update={"edition": header}))
