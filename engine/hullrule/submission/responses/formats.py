"""Which reader a transfer function file goes to."""

from contextlib import suppress

from hullrule.files import Folder, Tree, limits
from hullrule.problems import located, refuse
from hullrule.submission.context import Context
from hullrule.submission.responses import hydrostar, pdstrip
from hullrule.submission.responses.dense import is_dense, read_dense
from hullrule.submission.responses.oddities import remark_on_close_headings
from hullrule.submission.responses.samples import Samples
from hullrule.submission.responses.tabular import COLUMNS, Labeller, TableReader
from hullrule.submission.tables import file_of
from hullrule.submission.tables.binary import array_table, load_arrays
from hullrule.submission.tables.opening import open_batches
from hullrule.units import Unit, parse_unit

ROWS_AT_ONCE = 1_000_000
_KEYS_OF = {"a table": ("unit", "sheet"), "a HydroStar file": ("block",), "a PDSTRIP file": ("component", "speed")}


def read_samples(entry: Tree, field: str, expected: Unit | None, labeller: Labeller, context: Context) -> Samples:
    """`entry` is the mapping that holds `file`. `labeller` reads the columns of a table that tell its channels apart."""
    reference = entry.find(["file"])
    name, folder = reference.text(field), context.folder
    kind = _kind(name, reference, field, folder)
    for key in (key for keys in _KEYS_OF.values() for key in keys if key not in _KEYS_OF[kind]):
        if stray := entry.get(key):
            raise refuse(stray.where, f"{field}.{key}", f"this does not apply to {kind}", "Remove it")
    if kind == "a table":
        samples = _from_table(entry, field, TableReader(labeller, expected, _stated_unit(entry, field), context))
    else:
        content, file = folder.read(name, reference.where, field, limits.LARGEST_PROGRAM_OUTPUT), Folder.canonical(name)
        is_hydrostar = kind == "a HydroStar file"
        samples = (
            hydrostar.read_hydrostar(content, file, entry, field)
            if is_hydrostar
            else pdstrip.read_pdstrip(content, file, entry, field)
        )
    if expected is not None and samples.dimension != expected.dimension:
        cause = f"the response is {samples.dimension}, but {expected.dimension} is needed"
        raise refuse(samples.where, field, cause, "List a load under 'loads', with its stress factors")
    for warning in samples.warnings:
        context.remark("warnings", warning)
    remark_on_close_headings(samples, context)
    return samples


def table_file(entry: Tree, field: str, folder: Folder) -> str | None:
    """The entry's file, if that is a table, which fixes none of the conventions."""
    name = entry.find(["file"]).text(field)
    return Folder.canonical(file_of(name)) if _kind(name, entry.find(["file"]), field, folder) == "a table" else None


def _kind(name: str, reference: Tree, field: str, folder: Folder) -> str:
    start = b""
    # The reader that follows names a file that may not be read.
    with suppress(PermissionError), folder.resolve(file_of(name), reference.where, field).open("rb") as stream:
        start = stream.read(8192).replace(b"\0", b"")
    if pdstrip.MARK.search(start):
        return "a PDSTRIP file"
    return "a HydroStar file" if name.lower().endswith(".rao") or hydrostar.MARK in start else "a table"


def _stated_unit(entry: Tree, field: str) -> str | None:
    if (stated := entry.get("unit")) is None:
        return None
    with located(stated.where, f"{field}.unit"):
        parse_unit(stated.text("unit"))
    return stated.text("unit")


def _from_table(entry: Tree, field: str, reader: TableReader) -> Samples:
    reference, folder = entry.find(["file"]), reader.context.folder
    name = reference.text(field)
    if not name.lower().endswith(".npz") or entry.get("sheet"):
        return reader.read(open_batches(entry, field, folder, COLUMNS, ROWS_AT_ONCE))
    with folder.streamed(name, reference.where, field) as path:
        arrays = load_arrays(path, file := Folder.canonical(name))
    if is_dense(arrays):
        return read_dense(arrays, file, reader)
    batches = array_table(arrays, file).batches(ROWS_AT_ONCE)
    del arrays
    return reader.read(batches)
