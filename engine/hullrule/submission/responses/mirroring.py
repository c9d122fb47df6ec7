"""Headings of one side, mirrored to the other. That holds only for what lies on the centreline, or spans the section."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from hullrule.files import Tree
from hullrule.phrases import some_of
from hullrule.submission.context import Context
from hullrule.submission.responses import kinds
from hullrule.submission.responses.loads import Load
from hullrule.submission.responses.model import LoadIdentity
from hullrule.submission.responses.samples import Sheet
from hullrule.submission.stress_factors import SAME_PLACE

_AT_THE_SIDE = re.compile(r"(?<![a-z])(side(shell)?|bilge|hopper|wing|sheer(strake)?|port|starboard)(?![a-z])", re.I)
"""Locations that cannot lie on the centreline."""


def stated_symmetry(entry: Tree, parent: Tree) -> str | None:
    """Return 'even' or 'odd'. That the hull is symmetric is for the user to state."""
    stated = entry.get("symmetry") or parent.get("symmetry")
    return stated.text("symmetry") if stated and stated.text("symmetry") != "none" else None


def mirrored(sheet: Sheet, symmetry: str | None, source: Sheet | None = None) -> Sheet:
    """Add the headings that the sheet lacks, from its own values or from those of `source` on the same grid."""
    opposite = ((360 - sheet.headings) % 360).round(4)
    new = ~np.isin(opposite, sheet.headings)
    if symmetry is None or not new.any():
        return sheet
    sign = -1 if symmetry == "odd" and np.iscomplexobj(sheet.values) else 1
    headings = np.concatenate([sheet.headings, opposite[new]])
    order = np.argsort(headings)
    values = np.concatenate([sheet.values, sign * (source or sheet).values[:, new]], axis=1)
    return replace(sheet, headings=headings[order], values=values[:, order], is_mirrored=source is None)


def mirrored_stresses(sheets: Sequence[Sheet], entry: Tree, parent: Tree, file: str, context: Context) -> list[Sheet]:
    """Mirror details' own transfer functions as stated, and remark on the details that lie off the centreline."""
    whole = [mirrored(sheet, stated_symmetry(entry, parent)) for sheet in sheets]
    if owners := [sheet.labels["detail"] for sheet in whole if sheet.is_mirrored]:
        details = context.ids["detail"]
        y, locations = context.layout.coordinate("y", len(details)), context.layout.locations(len(details))
        named = [
            f"{details[at]} ({locations[at]})" if np.isnan(y[at]) else f"{details[at]} (y = {y[at]:g} m)"
            for at in np.unique(np.concatenate(owners)).tolist()
            if (_AT_THE_SIDE.search(locations[at]) if np.isnan(y[at]) else abs(y[at]) > SAME_PLACE)
        ]
        if named:
            context.remark("mirroring", f"{file} is mirrored for details off the centreline: {some_of(named)}.")
    return whole


def load_symmetry(load: Load, entry: Tree, parent: Tree, context: Context) -> str | None:
    """Return the sign with which a load is mirrored. Remark where its values contradict that sign, or its kind."""
    identity, symmetry = load.identity, stated_symmetry(entry, parent)
    by_kind, shown = kinds.SYMMETRY.get(identity.kind), kinds.symmetry_shown(load.sheet)
    if symmetry and not entry.get("symmetry"):
        if by_kind and (shown in (None, by_kind) or not identity.is_inferred):
            symmetry = by_kind
        elif identity.kind in (kinds.UNKNOWN, "mode") and shown == "odd":
            symmetry = "odd"
    shape = f"it {'vanishes' if shown == 'odd' else 'does not vanish'} in head and following seas"
    if by_kind and shown and by_kind != shown:
        taken = f"{identity.id} is taken as a {kinds.in_words(identity.kind)}, from {identity.kind_source}"
        context.remark("load_kinds", f"{taken}, but {shape}.")
    elif symmetry and np.iscomplexobj(load.sheet.values) and mirrored(load.sheet, symmetry).is_mirrored:
        if shown not in (None, symmetry):
            context.remark("mirroring", f"{identity.id} is mirrored as {symmetry}, but {shape}, so it is {shown}.")
        elif by_kind not in (None, symmetry):
            kind = kinds.in_words(identity.kind)
            context.remark("mirroring", f"{identity.id} is mirrored as {symmetry}, but a {kind} is {by_kind}.")
    return symmetry


def mirrored_load(load: Load, symmetry: str | None, others: Sequence[Load]) -> Load:
    """Mirror a load. A point off the centreline takes the other side from its twin among `others`, or cannot be used."""
    whole, y = mirrored(load.sheet, symmetry), load.identity.y
    if not whole.is_mirrored or y is None or abs(y) <= SAME_PLACE or load.identity.kind in kinds.SECTIONAL_KINDS:
        return replace(load, sheet=whole)
    twins = [other.sheet for other in others if _are_twins(load, other)]
    if len(twins) == 1:
        return replace(load, sheet=mirrored(load.sheet, "even", twins[0]))
    lacks = (
        f"the load {load.identity.id} for waves from the other side "
        f"(it acts {abs(y):g} m off the centreline, so it is not mirrored)"
    )
    return replace(load, sheet=whole, lacks=lacks)


def _are_twins(load: Load, other: Load) -> bool:
    """Tell whether two pressures act at mirrored points, and have one grid."""
    first, second = load.identity, other.identity
    if (first.kind, second.kind, first.dimension) != ("pressure", "pressure", second.dimension):
        return False
    if None in (first.x, first.y, second.y) or (first.z, first.depth) == (None, None):
        return False
    places = np.array([[first.x, first.y, first.z, first.depth], [second.x, second.y, second.z, second.depth]], float)
    return bool(
        np.allclose(places[0], places[1] * [1, -1, 1, 1], rtol=0, atol=0.01, equal_nan=True)
        and np.array_equal(load.sheet.headings, other.sheet.headings)
        and np.array_equal(load.sheet.frequencies, other.sheet.frequencies)
    )


def remark_on_unplaced_pressure(identity: LoadIdentity, users: NDArray[np.bool_], context: Context) -> None:
    """Remark on a mirrored pressure that has no y, unless all the details that it stresses lie on the centreline."""
    if identity.kind == "pressure" and identity.y is None:
        y = context.layout.coordinate("y", len(users))
        if not (np.abs(y[users]) <= SAME_PLACE).all():
            sentence = f"The pressure {identity.id} is mirrored, but no 'y' shows that it acts on the centreline."
            context.remark("mirroring", sentence)
