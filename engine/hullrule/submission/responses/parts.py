"""What the record tells of a set of transfer functions, beside their files' hashes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from hullrule.files import Tree
from hullrule.phrases import some_of
from hullrule.problems import Location
from hullrule.submission.parts import Part
from hullrule.submission.responses.model import Responses
from hullrule.submission.responses.samples import Samples
from hullrule.units import parse_unit

_CONVENTIONS = {"head_sea": "Head sea in", "basis": "Basis of", "symmetry": "Symmetry assumed for"}
_LOAD_KEYS = ("condition", "component", "x", "speed", "block")
_MOST_NAMED = 3
_CHANNELS_AT_ONCE = 2000


def convention_parts(files: Sequence[tuple[Tree, Samples]], parent: Tree) -> Iterator[Part]:
    """One for each value that a convention takes, at the first place that states it."""
    for key, title in _CONVENTIONS.items():
        found: dict[str, dict[str, Location]] = defaultdict(dict)
        for entry, samples in files:
            if stated := entry.get(key) or parent.get(key):
                found[stated.text(key)].setdefault(samples.where.file, stated.where)
            elif key != "symmetry":
                fixed = f"{samples.head_sea:g} deg" if key == "head_sea" else samples.basis
                found[f"{fixed}, by the file's format"].setdefault(samples.where.file, Location(samples.where.file))
        for text, places in found.items():
            yield Part.stated(key, f"{title} {some_of(list(places), _MOST_NAMED)}", text, next(iter(places.values())))
    yield from _program_parts(files)


def _program_parts(files: Sequence[tuple[Tree, Samples]]) -> Iterator[Part]:
    by_program: dict[str, dict[str, None]] = defaultdict(dict)
    for entry, samples in files:
        block = f", block {stated.text('block')}" if (stated := entry.get("block")) else ""
        text = f"{samples.program}, by the file's format{block}" if samples.program else "not named: a plain table"
        by_program[text][samples.where.file] = None
    for text, names in by_program.items():
        title = f"Program that wrote {some_of(list(names), _MOST_NAMED)}"
        yield Part.stated("program", title, text, Location(next(iter(names))))


def load_parts(files: Sequence[tuple[Tree, Samples]]) -> Iterator[Part]:
    """Which files each load is taken from."""
    found: dict[str, dict[str, Location]] = defaultdict(dict)
    for entry, samples in files:
        chosen = ", ".join(stated.text(key) for key in _LOAD_KEYS if (stated := entry.get(key)))
        found[entry.find(["id"]).text("id")][samples.where.file + (f" ({chosen})" if chosen else "")] = entry.where
    for load, places in found.items():
        listed = some_of(list(places), _MOST_NAMED, separator="; ")
        yield Part.stated(f"loads.{load}", f"The load {load}", listed, next(iter(places.values())))


def size_part(responses: Responses, details: int) -> Part:
    """One number for each submitted stress response, by which a resubmission shows whose response has changed."""
    sizes = np.full((details, len(responses.blocks)), np.nan)
    for condition, block in enumerate(responses.blocks):
        if block is not None:
            squares = [
                (np.abs(block.values[start : start + _CHANNELS_AT_ONCE]) ** 2).mean(axis=(1, 2))
                for start in range(0, len(block.values), _CHANNELS_AT_ONCE)
            ]
            sizes[:, condition] = np.sqrt(np.concatenate(squares))[block.channel]
            sizes[list(block.absent), condition] = np.nan
    return Part(
        "rms_amplitude",
        "Amplitude of the submitted response, as the root mean square over all headings and frequencies",
        sizes.ravel() / parse_unit("MPa/m").factor,
        some_of(responses.files, _MOST_NAMED),
        np.zeros(1, dtype=np.intp),
        unit="MPa/m",
        scope=("detail", "condition"),
    )
