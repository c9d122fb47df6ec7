"""The rows of stresses in a CalculiX .dat file, read by their columns, which is several times quicker than parsing them."""

import numpy as np

from hullrule.numerics.arrays import Floats

_INTEGERS = (slice(0, 10), slice(10, 14))
_FIRST_REAL, _REALS = 14, 6
_REAL = b"  0.000000E+00"
_SIGN, _EXPONENT_SIGN = 1, 11
_IS_DIGIT = np.array([letter == ord("0") for letter in _REAL])
_FIXED = [0, 3, 10]
_PLACE_VALUES = np.zeros((len(_REAL), 2), dtype=np.float32)
"""Give the seven figures, which single precision holds exactly, and the exponent."""
_PLACE_VALUES[[2, 4, 5, 6, 7, 8, 9], 0], _PLACE_VALUES[[12, 13], 1] = 10.0 ** np.arange(6, -1, -1), (10, 1)
_POWERS = 10.0 ** np.arange(-99 - 6, 100 - 6)
_END = _FIRST_REAL + _REALS * len(_REAL)
_ROWS_AT_ONCE = 2048


def rows_in_columns(text: bytes) -> Floats | None:
    """Return the element, the point and six stresses of each row. None unless every row is exactly as CalculiX prints it."""
    start = text.rfind(b"\n", 0, len(text) - len(text.lstrip())) + 1
    width = text.find(b"\n", start) + 1 - start
    if width <= _END:
        return None
    count = (len(text) - start) // width
    if text[start + count * width :].strip():
        return None
    lines = np.frombuffer(text, np.uint8, count * width, start).reshape(count, width)
    if lines[0, _END:].tobytes().strip() or (lines[:, _END:] != lines[0, _END:]).any():
        return None
    rows = np.empty((count, 2 + _REALS))
    for first in range(0, count, _ROWS_AT_ONCE):
        own = slice(first, first + _ROWS_AT_ONCE)
        if not (_read_integers(lines[own], rows[own]) and _read_reals(lines[own], rows[own])):
            return None
    return rows


def _read_integers(lines: np.typing.NDArray[np.uint8], rows: Floats) -> bool:
    for column, place in enumerate(_INTEGERS):
        letters = np.ascontiguousarray(lines[:, place].T)
        digits = letters - ord("0")
        is_digit = digits < 10
        is_right_aligned = is_digit[-1].all() and (is_digit[1:] >= is_digit[:-1]).all()
        if not (is_right_aligned and (is_digit | (letters == ord(" "))).all()):
            return False
        rows[:, column] = 10.0 ** np.arange(len(digits))[::-1] @ (digits * is_digit)
    return True


def _read_reals(lines: np.typing.NDArray[np.uint8], rows: Floats) -> bool:
    letters = np.ascontiguousarray(lines[:, _FIRST_REAL:_END].reshape(-1, len(_REAL)).T)
    digits = letters - ord("0")
    is_negative, is_small = letters[_SIGN] == ord("-"), letters[_EXPONENT_SIGN] == ord("-")
    if not (
        digits[_IS_DIGIT].max() < 10
        and all((letters[place] == _REAL[place]).all() for place in _FIXED)
        and (is_negative | (letters[_SIGN] == ord(" "))).all()
        and (is_small | (letters[_EXPONENT_SIGN] == ord("+"))).all()
    ):
        return False
    figures, exponents = _PLACE_VALUES.T @ digits.astype(np.float32)
    figures *= 1 - 2 * is_negative.astype(np.float32)
    exponents *= 1 - 2 * is_small.astype(np.float32)
    rows[:, 2:] = (figures * _POWERS.take(exponents.astype(np.intp) + 99)).reshape(-1, _REALS)
    return True
