"""Columns in a record: numpy arrays in Python, lists in JSON. One entry may stand for all rows."""

from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray
from pydantic import PlainSerializer, PlainValidator, WithJsonSchema

_FIGURES = 12


def _read_only(data: Any, dtype: Any) -> NDArray[Any]:
    try:
        array = np.ascontiguousarray(data, dtype=dtype).view()
    except (TypeError, OverflowError) as error:
        raise ValueError("a list of plain values is needed") from error
    if array.ndim != 1:
        raise ValueError("a flat list is needed")
    array.flags.writeable = False
    return array


def _numbers_to_json(array: NDArray[np.float64]) -> Any:
    """JSON has no infinity, so it is written as text; an absent number becomes null."""
    return (
        [str(number) if np.isinf(number) else number for number in array.tolist()] if np.isinf(array).any() else array
    )


Numbers = Annotated[
    NDArray[np.float64],
    PlainValidator(lambda data: _read_only(data, np.float64)),
    PlainSerializer(_numbers_to_json, return_type=Any),
    WithJsonSchema({"type": "array", "items": {"anyOf": [{"type": ["number", "null"]}, {"enum": ["inf", "-inf"]}]}}),
]
Codes = Annotated[
    NDArray[np.intp],
    PlainValidator(lambda data: _read_only(data, np.intp)),
    PlainSerializer(lambda array: array, return_type=Any),
    WithJsonSchema({"type": "array", "items": {"type": "integer"}}),
]


def compact(array: NDArray[Any]) -> NDArray[Any]:
    """Reduce a column to one entry if all its entries are equal."""
    if len(array) > 1 and ((array == array[0]) | ((array != array) & (array[0] != array[0]))).all():
        return array[:1]
    return array


def rounded(numbers: Any) -> NDArray[np.float64]:
    """Round to 12 figures: a thousand times finer than any comparison, and free of the noise of unit conversion."""
    numbers = np.asarray(numbers, dtype=float)
    with np.errstate(all="ignore"):
        shift = _FIGURES - 1 - np.floor(np.log10(np.abs(numbers)))
        scale = 10.0 ** np.abs(shift)
        result = np.where(shift >= 0, np.round(numbers * scale) / scale, np.round(numbers / scale) * scale)
    return np.asarray(np.where(np.isfinite(result), result, numbers) + 0.0)


def at(array: NDArray[Any], row: Any) -> Any:
    """Return a column's entry for a row, or its entries for an array of rows."""
    return array[row if len(array) > 1 else row * 0]
