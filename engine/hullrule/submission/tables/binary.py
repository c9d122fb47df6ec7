"""Parquet and NumPy files to Tables. Their rows are counted from 1, in place of lines."""

import math
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tokenize import TokenError
from typing import IO, Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from hullrule.files import limits
from hullrule.problems import Fault, Location, located, quoted, refuse
from hullrule.submission.tables.heading import Heading, numbered_headings
from hullrule.submission.tables.table import Table, refuse_oversize

Arrays = dict[str, NDArray[Any]]

_DAMAGE = (pl.exceptions.PolarsError, pl.exceptions.PanicException, zipfile.BadZipFile, zlib.error, OSError, EOFError)
_MALFORMED = (ValueError, TypeError, SyntaxError, TokenError, RuntimeError)
_FRAME_INDEX = "__index_level_0__"


@contextmanager
def _readable(file: str, kind: str) -> Iterator[None]:
    with located(Location(file), ""):
        try:
            yield
        except _DAMAGE + _MALFORMED:
            raise Fault(f"this is not a readable {kind} file", "Write it again") from None


def parquet_batches(path: Path, file: str, rows_at_once: int | None = None) -> Iterator[Table]:
    """At least one table; the whole file, unless `rows_at_once` is given."""
    with _readable(file, "Parquet"):
        scan = pl.scan_parquet(path, glob=False, hive_partitioning=False).drop(_FRAME_INDEX, strict=False)
        count, width = int(scan.select(pl.len()).collect().item()), len(scan.collect_schema())
    refuse_oversize(min(count, rows_at_once or count), width, Location(file))
    if count > limits.MOST_RESPONSE_POINTS:
        raise refuse(Location(file), "", f"the table has over {limits.MOST_RESPONSE_POINTS:,} rows", "Split it")
    step = rows_at_once or max(count, 1)
    for start in range(0, max(count, 1), step):
        with _readable(file, "Parquet"):
            frame = scan.slice(start, step).collect()
            table = _table(frame.get_columns(), list(map(Heading.parse, frame.columns)), file, start)
        yield table


def load_arrays(path: Path, file: str) -> Arrays:
    """By name; the one array of a .npy file has an empty name."""
    with _readable(file, "NumPy"):
        if not zipfile.is_zipfile(path) or file.lower().endswith(".npy"):
            with path.open("rb") as stream:
                return {"": _array(stream, path.stat().st_size)}
        with zipfile.ZipFile(path) as archive:
            if sum(part.file_size for part in archive.infolist()) > limits.LARGEST_UNPACKED_ARRAYS:
                raise Fault(
                    f"the arrays unpack to over {limits.LARGEST_UNPACKED_ARRAYS // limits.MIB} MiB", "Split them"
                )
            arrays = {}
            for part in archive.infolist():
                with archive.open(part) as member:
                    arrays[part.filename.removesuffix(".npy")] = _array(member, part.file_size)
            return arrays


def _array(stream: IO[bytes], size: int) -> NDArray[Any]:
    formats = np.lib.format
    header = formats.read_array_header_1_0 if formats.read_magic(stream) == (1, 0) else formats.read_array_header_2_0
    shape, _, dtype = header(stream)
    if dtype.hasobject:
        raise Fault("the file holds pickled Python objects, which could run code", "Store text with dtype=str")
    if math.prod(shape) * max(dtype.itemsize, 1) > size:
        raise Fault("the file is cut short", "Write it again")
    stream.seek(0)
    return formats.read_array(stream, allow_pickle=False)


def array_table(arrays: Arrays, file: str) -> Table:
    """From one structured or plain array, or from one named array for each column."""
    only = next(iter(arrays.values())) if len(arrays) == 1 else None
    headerless = False
    if only is not None and only.dtype.names:
        arrays = {name: only[name] for name in only.dtype.names}
    elif only is not None and (only.ndim == 2 or (only.ndim == 1 and set(arrays) <= {"", "arr_0"})):
        plain = only[:, None] if only.ndim == 1 else only
        refuse_oversize(*plain.shape, Location(file))  # type: ignore[call-arg]
        arrays, headerless = {str(at): column for at, column in enumerate(plain.T)}, True
    shapes = {array.shape for array in arrays.values()}
    if len(shapes) != 1 or len(shape := shapes.pop()) != 1:
        cause = "the arrays do not form a table"
        raise refuse(Location(file), "", cause, "Store one 2-D or structured array, or 1-D arrays of equal length")
    refuse_oversize(shape[0], len(arrays), Location(file))
    headings = numbered_headings(len(arrays)) if headerless else list(map(Heading.parse, arrays))
    with _readable(file, "NumPy"):
        table = _table([_series(name, array) for name, array in arrays.items()], headings, file, 0)
    table.headerless = headerless
    return table


def _series(name: str, array: NDArray[Any]) -> pl.Series:
    if array.dtype.kind == "m":
        return pl.Series(
            array.astype("timedelta64[us]" if np.datetime_data(array.dtype)[0] != "ns" else "timedelta64[ns]")
        )
    if array.dtype.kind not in "biufUSM":
        fix = "Store text or real numbers; give a complex response as 'real' and 'imag'"
        raise Fault(f"the column {quoted(name)} is of type {array.dtype}", fix)
    if array.dtype.kind in "US" and len(array):
        # Long tables repeat an id over many rows, and only the first of each run need become a Python string.
        starts = np.append(True, array[1:] != array[:-1])
        texts = array[starts].astype(str)
        points = texts.astype(texts.dtype.newbyteorder("=")).view(np.uint32)
        if ((points > 0x10FFFF) | (points >> 11 == 0xD800 >> 11)).any():
            raise Fault(f"the column {quoted(name)} holds characters that do not exist", "Write the file again")
        return pl.Series(texts.tolist(), dtype=pl.String).gather(np.cumsum(starts) - 1)
    wanted = np.float64 if array.dtype.kind == "f" and array.itemsize != 4 else array.dtype.newbyteorder("=")
    return pl.Series(np.ascontiguousarray(array, dtype=wanted))


def _table(columns: list[pl.Series], headings: list[Heading], file: str, start: int) -> Table:
    lines = np.arange(start + 1, start + 1 + (len(columns[0]) if columns else 0), dtype=np.intp)
    for at, column in enumerate(columns):
        if column.dtype == pl.Duration:
            # A duration carries its own unit, whatever its name says.
            columns[at], headings[at] = column.dt.total_seconds(fractional=True), headings[at].with_unit("s")
    return Table(Location(file), headings, [_cells(column) for column in columns], lines)


def _cells(column: pl.Series) -> pl.Series:
    """NaN is how these formats leave a cell empty."""
    if column.dtype.is_float():
        return column.fill_nan(None) if column.is_nan().any() else column
    if column.dtype.is_integer():
        return column
    if column.dtype.is_nested():
        raise Fault(f"the column {quoted(column.name)} holds lists or records", "Give each cell one value")
    try:
        texts = column.cast(pl.String)
    except pl.exceptions.PolarsError:
        raise Fault(f"the column {quoted(column.name)} is of type {column.dtype}", "Store text or numbers") from None
    untidy = texts.unique().str.contains(r"^$|^\s|\s$").any()
    return texts.str.strip_chars().replace("", None) if untidy else texts
