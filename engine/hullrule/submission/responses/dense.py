"""Transfer functions in a .npz file as axes, and arrays by detail, condition, heading and frequency."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.files.scalars import folded
from hullrule.problems import Fault, Location, located, refuse, suggestion
from hullrule.rules.scopes import Index
from hullrule.submission.responses import axes
from hullrule.submission.responses.samples import Samples, Sheet
from hullrule.submission.responses.tabular import TableReader
from hullrule.submission.responses.values import (
    LARGEST_PHASE,
    NEGATIVE_AMPLITUDE,
    PARTS,
    PHASE_IN_DEGREES,
    joined,
    refuse_unpaired,
)
from hullrule.submission.tables import Heading, Table
from hullrule.submission.tables.binary import array_table
from hullrule.submission.tables.missing_codes import missing_value_code
from hullrule.units import Unit, parse_unit, require_unit

_AXES = {
    "detail": ("detail",),
    "condition": ("condition",),
    "heading": axes.HEADING_NAMES,
    "frequency": axes.WAVE_NAMES,
}
"""In the order of the arrays' dimensions."""


def is_dense(arrays: dict[str, NDArray[Any]]) -> bool:
    return len(arrays) > 1 and any(array.ndim > 1 for array in arrays.values())


def read_dense(arrays: dict[str, NDArray[Any]], file: str, reader: TableReader) -> Samples:
    """The arrays are used up: they are scaled in place."""
    where = Location(file)
    tables, parts = _sorted_out(arrays, file)
    along: dict[str, NDArray[Any]] = {}
    for axis, table in tables.items():
        if axis in ("detail", "condition"):
            along[axis] = keys = reader.context.subject_rows(table, axis)
        else:
            along[axis] = axes.read_headings(table) if axis == "heading" else axes.read_frequencies(table)
            keys = np.unique(along[axis], return_inverse=True)[1]
        table.refuse_repeats(keys, table.headings[0].name, axis)
    with located(where, "heading"):
        axes.refuse_radians_as_degrees(along["heading"])
    shape = tuple(map(len, along.values()))
    for heading, array in parts.values():
        if array.shape != shape or not array.size or array.dtype.kind not in "iufc":
            cause = (
                f"this must be numbers by {', '.join(along)}, so of shape {shape}, and is {array.dtype} {array.shape}"
            )
            raise refuse(where, heading.name, cause, "Transpose it, or correct the axes")
    values, unit = _values(parts, where, reader)
    values = values.reshape([len(along[axis]) if axis in along else 1 for axis in _AXES])
    order = np.argsort(along["frequency"])
    own = np.flatnonzero(along["detail"] >= 0) if "detail" in along else np.zeros(1, dtype=np.intp)
    values = _taken(_taken(values, own, 0), order, 3)
    labels = {"detail": along["detail"][own]} if "detail" in along else {}
    if labels and reader.expected is None:
        raise refuse(where, "detail", "a load does not belong to a detail", "Remove this axis")
    sheets = [
        Sheet(labels, condition, along["heading"], along["frequency"][order], values[:, at])
        for at, condition in enumerate(along["condition"].tolist() if "condition" in along else [None])
        if condition != -1 and len(own)
    ]
    return Samples(where, unit.dimension, sheets)


_Parts = dict[str, tuple[Heading, NDArray[Any]]]


def _sorted_out(arrays: dict[str, NDArray[Any]], file: str) -> tuple[dict[str, Table], _Parts]:
    axis_of = {name: axis for axis, names in _AXES.items() for name in names}
    tables, parts = {}, {}
    for written in list(arrays):
        heading, array = Heading.parse(written), arrays.pop(written)
        name = folded(heading.name)
        if name in parts or axis_of.get(name) in tables:
            raise refuse(Location(file), heading.name, "this is given twice", "Keep one of the two")
        if name in PARTS:
            parts[name] = (heading, array)
        elif name not in axis_of:
            raise refuse(Location(file), heading.name, "this array is not known", suggestion(name, [*axis_of, *PARTS]))
        elif array.ndim != 1:
            raise refuse(Location(file), heading.name, "an axis must have one dimension", "Store each value once")
        else:
            tables[axis_of[name]] = array_table({written: array}, file)
    for axis, example in (("heading", "heading [deg]"), ("frequency", "frequency [rad/s]")):
        if axis not in tables:
            raise refuse(Location(file), axis, "this array is needed", f"Add it, under a name such as {example!r}")
    return {axis: tables[axis] for axis in _AXES if axis in tables}, parts


def _values(parts: _Parts, where: Location, reader: TableReader) -> tuple[NDArray[Any], Unit]:
    with located(where, ""):
        refuse_unpaired(parts)
    scaled, expected = {}, reader.expected
    for part in sorted(parts, key=PARTS.index):
        heading, array = parts.pop(part)
        with located(where, heading.name):
            unit = _unit(heading, None if part == "phase" else reader.stated_unit)
            if part != "phase":
                expected = expected or unit
            require_unit(unit, parse_unit("deg") if part == "phase" else expected or unit)
            if array.dtype.kind == "c" and (part != "amplitude" or parts):
                raise Fault("a complex response stands alone", "Name it 'amplitude', and give no other part")
            scaled[part] = array = array.astype(complex if array.dtype.kind == "c" else float, copy=False)
            if array.dtype.kind == "f" and (code := missing_value_code(array)):
                raise code.fault
            with np.errstate(over="ignore", invalid="ignore"):
                array *= unit.factor
            _refuse_unusable(part, array)
    assert expected is not None
    first, *second = scaled.values()
    return joined(first, second[0], polar="amplitude" in scaled) if second else first, expected


def _unit(heading: Heading, stated: str | None) -> Unit:
    if heading.unit is None and stated is None:
        raise Fault("the unit is missing", f"Name the array like '{heading.name} [unit]'")
    if heading.unit and stated and parse_unit(heading.unit).factor != parse_unit(stated).factor:
        raise Fault(f"the file gives {heading.unit!r}, and the submission {stated!r}", "Keep one")
    return parse_unit(heading.unit or stated or "")


def _refuse_unusable(part: str, array: NDArray[Any]) -> None:
    """NaN stands for a point that is not given."""
    tests = [(np.isinf(array), Fault("the value is infinite", "Correct it"))]
    if part == "phase":
        tests.append(((array > LARGEST_PHASE) | (array < -LARGEST_PHASE), PHASE_IN_DEGREES))
    elif part == "amplitude" and array.dtype.kind != "c":
        tests.append((array < 0, NEGATIVE_AMPLITUDE))
    for faulty, fault in tests:
        if faulty.any():
            index = [int(at) for at in np.unravel_index(faulty.argmax(), array.shape)]
            raise Fault(f"at index {index}, {fault.cause}", fault.fix)


def _taken(values: NDArray[Any], places: Index, axis: int) -> NDArray[Any]:
    return values if np.array_equal(places, np.arange(values.shape[axis])) else values.take(places, axis)
