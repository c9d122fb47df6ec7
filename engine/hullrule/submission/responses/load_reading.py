"""The files listed under `loads`, with their stress factors, to one Block for each condition."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from hullrule.files import Tree
from hullrule.files.scalars import folded
from hullrule.phrases import some_of
from hullrule.problems import refuse
from hullrule.submission.context import Context
from hullrule.submission.parts import Part
from hullrule.submission.responses import kinds, mirroring, positions
from hullrule.submission.responses.identity import identify, stated_length
from hullrule.submission.responses.loads import Load, load_block, summed_channels
from hullrule.submission.responses.model import Block
from hullrule.submission.responses.oddities import remark_on_small_phases
from hullrule.submission.responses.samples import Samples, Sheet
from hullrule.submission.stress_factors import LoadChannel, StressFactors
from hullrule.units import Dimension, parse_unit

_MOTIONS = ("surge", "sway", "heave", "roll", "pitch", "yaw")
_SEA_WATER_WEIGHT = 1025 * 9.81


@dataclass(frozen=True)
class _File:
    """One entry under `loads`."""

    id: str
    entry: Tree
    samples: Samples
    sheets: list[Sheet]
    x: float | None
    """As stated."""
    origin: float | None
    """As stated."""

    def sections(self) -> list[float]:
        """Return the x of all its sections, from the aft end if the origin is as stated or assumed."""
        # A point of zeros is what programs write when they have none.
        is_placed = self.samples.point and (any(self.samples.point) or self.origin is not None)
        header = self.samples.point[:1] if self.samples.point and is_placed else ()
        own = self.samples.cuts or (header if self.x is None else (self.x,))
        return [x + (self.origin or 0.0) for x in own]


def load_blocks(
    read: Sequence[tuple[Tree, Samples, list[Sheet]]],
    tree: Tree,
    field: str,
    context: Context,
    factors_of: Callable[[dict[str, Dimension], Mapping[str, float]], StressFactors] | None = None,
) -> dict[int, Block]:
    """`factors_of` stands in for the table `stress_factors`. It is told the loads' dimensions, and the heads of water."""
    length = context.layout.length
    files = [
        _File(
            entry.find(["id"]).text(field),
            entry,
            samples,
            sheets,
            stated_length(entry, "x", field),
            positions.stated_origin(entry, tree, field, length),
        )
        for entry, samples, sheets in read
    ]
    dimensions = _dimensions(files, field)
    stated = [(file.id, file.samples, file.x, file.origin is not None) for file in files if file.x is not None]
    positions.remark_on_headers(stated, context)
    sections: dict[str, list[float]] = defaultdict(list)
    for file in files:
        sections[file.id] += file.sections()
    unplaced = {load: x for load, x in sections.items() if positions.lie_outside(x, length)}

    by_condition: dict[int, list[tuple[Load, _File, str | None]]] = defaultdict(list)
    for file, load in _loads(files, unplaced, field):
        symmetry = mirroring.load_symmetry(load, file.entry, tree, context)
        by_condition[load.sheet.condition or 0].append((load, file, symmetry))
    everything = [member for members in by_condition.values() for member in members]
    heads = {
        file.id: file.samples.water_weight or _SEA_WATER_WEIGHT
        for load, file, _ in everything
        if load.identity.kind == "pressure" and load.identity.dimension == parse_unit("m").dimension
    }
    if factors_of:
        factors = factors_of(dimensions, heads)
    else:
        load_kinds = {file.id: load.identity.kind for load, file, _ in everything}
        factors = StressFactors(tree.find(["stress_factors"]), "stress_factors", dimensions, context, heads, load_kinds)
    blocks, descriptions = {}, defaultdict[str, list[tuple[Load, _File, str | None]]](list)
    for condition, members in by_condition.items():
        as_read = [load for load, _, _ in members]
        loads = [mirroring.mirrored_load(load, symmetry, as_read) for load, _, symmetry in members]
        blocks[condition] = block = load_block(loads, condition, factors, field)
        _remark_on_block(block, as_read, loads, factors.positions(condition), context)
        for load, (original, file, symmetry) in zip(loads, members, strict=True):
            descriptions[file.id].append((load, file, symmetry if load.sheet is not original.sheet else None))
    _remark_on_origins(unplaced, files, blocks, factors, context)
    context.parts += [_identity_part(members, tree) for members in descriptions.values()]
    return blocks


def _dimensions(files: Sequence[_File], field: str) -> dict[str, Dimension]:
    dimensions: dict[str, Dimension] = {}
    for file in files:
        dimension = file.samples.dimension * parse_unit("m").dimension
        if dimensions.setdefault(file.id, dimension) != dimension:
            cause = f"{file.id} is {dimension} here, and {dimensions[file.id]} above"
            raise refuse(file.entry.where, field, cause, "Give different loads different ids")
        if folded(file.id) in _MOTIONS or dimension == parse_unit("deg").dimension:
            cause = f"{file.id} is a motion of the ship, which is not a load"
            fix = "Give sectional loads, pressures or the responses of elastic modes"
            raise refuse(file.entry.where, field, cause, fix)
    return dimensions


def _loads(files: Sequence[_File], unplaced: dict[str, list[float]], field: str) -> Iterator[tuple[_File, Load]]:
    """Yield each section of each file in each condition. The loads in `unplaced` have no known distance from the aft end."""
    listed = Counter((file.id, sheet.condition) for file in files for sheet in file.sheets)
    for file in files:
        header = file.samples.point[0] if file.samples.point else None
        for sheet in file.sheets:
            # The header of a load's only file places it, but does not bind the factors' x as a stated one does.
            has_others = listed[file.id, sheet.condition] > 1
            own = header if file.x is None and has_others else file.x
            for at, cut in enumerate(sheet.labels["x"].tolist() if "x" in sheet.labels else [own]):
                x = None if cut is None else cut + (file.origin or 0.0)
                place = None if file.id in unplaced else next(iter(file.sections()), None) if x is None else x
                section = replace(sheet, values=sheet.values[at : at + 1])
                identity = identify(file.entry, file.samples, section, place, field)
                yield (
                    file,
                    Load(LoadChannel(file.id, x), section, file.entry.where, identity, file.samples.phase_origin),
                )


def _remark_on_block(
    block: Block, as_read: Sequence[Load], loads: Sequence[Load], x: np.typing.NDArray[np.float64], context: Context
) -> None:
    assert block.factors is not None
    positions.remark_on_far_sections(block.loads, block.factors, x, context)
    for original, load, column, is_summed in zip(
        as_read, loads, block.factors.T, summed_channels(block.factors), strict=True
    ):
        if is_summed:
            remark_on_small_phases([original.sheet], load.identity.id, context)
        if load.sheet.is_mirrored:
            mirroring.remark_on_unplaced_pressure(load.identity, column != 0, context)


def _remark_on_origins(
    unplaced: dict[str, list[float]],
    files: Sequence[_File],
    blocks: dict[int, Block],
    factors: StressFactors,
    context: Context,
) -> None:
    """Remark on loads whose sections lie off the ship, where a detail's position decides which section is right."""
    with_origin = {file.id for file in files if file.origin is not None}
    # Factors that lie off the ship too are in the loads' own axes.
    shares_axes = positions.lie_outside(factors.stated_positions(), context.layout.length)
    has_positions = any(not np.isnan(factors.positions(condition)).all() for condition in blocks)
    for load, x in unplaced.items():
        if load in with_origin or (has_positions and not shares_axes):
            span = f"from x = {min(x):g} to {max(x):g} m" if np.ptp(x) else f"at x = {x[0]:g} m"
            origin = "after its 'x_origin' is applied" if load in with_origin else "if x is from the aft end"
            ship = f"a ship of {context.layout.length:g} m"
            context.remark("load_positions", f"{load} is given {span}, which is outside {ship} {origin}.")


def _identity_part(members: Sequence[tuple[Load, _File, str | None]], tree: Tree) -> Part:
    """Tell what one load is taken to be, and what shows it."""
    identity, first = members[0][0].identity, members[0][1]
    source = (
        f" ({'inferred ' if identity.is_inferred else ''}from {identity.kind_source})" if identity.kind_source else ""
    )
    facts = [kinds.in_words(identity.kind) + source]
    if sections := sorted({load.identity.x for load, _, _ in members if load.identity.x is not None}):
        origin = "assumed at the aft end" if first.origin is None else f"stated as {first.origin:g} m from the aft end"
        facts.append(f"at x = {some_of([f'{x:g}' for x in sections])} m (origin of its axes {origin})")
    else:
        facts.append("x not known")
    facts += [f"{name} = {value:g} m" for name in ("y", "z", "depth") if (value := getattr(identity, name)) is not None]
    facts += dict.fromkeys(_phase_words(load, file, tree) for load, file, _ in members)
    facts += dict.fromkeys(_mirror_words(load, symmetry) for load, _, symmetry in members)
    return Part.stated(f"identity.{first.id}", f"What {first.id} is taken to be", "; ".join(facts), first.entry.where)


def _phase_words(load: Load, file: _File, tree: Tree) -> str:
    if not np.iscomplexobj(load.sheet.values):
        return "no phases"
    if file.samples.phases:
        return f"phases {file.samples.phases} (by the file's format)"
    stated = file.entry.get("phases") or tree.get("phases")
    return f"phases {stated.text('phases')} (stated)" if stated else "phases lead (assumed)"


def _mirror_words(load: Load, symmetry: str | None) -> str:
    if symmetry is None or load.lacks:
        return "not mirrored"
    return f"mirrored as {symmetry}" if load.sheet.is_mirrored else "other side taken from the opposite point"
