"""Files of other programs that are offered as a table: what each is, and what to export instead."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from hullrule.files.scalars import folded
from hullrule.problems import Fault
from hullrule.submission.tables.layout import names_found

_LOOKED_AT = 4096
_TEXT_MARKS = (b"\xff\xfe", b"\xfe\xff", b"\xef\xbb\xbf")
_UNMARKED_UTF16 = rb"\0?([\t -~]\0){2}"
_CONTROL = re.compile(rb"[\x01-\x08\x0e-\x19\x1c-\x1f]")
_TRANSFER_FUNCTIONS = "the transfer functions as CSV, with columns for heading, frequency, amplitude and phase"
_ARRAYS = "Export the variables as columns of a CSV or Parquet file, or as a NumPy .npz file, with units in their names"
_SERIES = "Export the channels as CSV or Parquet, with a column of time and units in the header"
_STRESSES = "Export the stresses as a CSV table, with units in the header"


@dataclass(frozen=True)
class _Format:
    name: str
    fix: str
    start: bytes = b"(?!)"
    """A pattern that the file's start matches."""
    endings: str = ""
    """They name a file only if it is not text."""


_FORMATS = (
    _Format(
        "a Nastran OP2 result file",
        "Name it as 'results' under 'finite_elements', or export the stresses as a CSV table",
        rb".{0,200}NASTRAN FORT TAPE ID",
        "op2",
    ),
    _Format(
        "a CalculiX .frd result file",
        "Print the stresses with *EL PRINT, and name the .dat file as 'results' under 'finite_elements'",
        rb" +1C[^\n]*\n +1U",
        "frd",
    ),
    _Format(
        "a CalculiX .dat result file",
        "Name it as 'results' under 'finite_elements'",
        rb".*\n (stresses \(elem, integ|displacements \(vx,vy,vz\))",
    ),
    _Format("a Nastran printed or punched result file", _STRESSES, rb"\$TITLE +=|.*(N A S T R A N|MSC.Nastran)", "xdb"),
    _Format("a Nastran model", _STRESSES, rb"(.*\n)?(BEGIN BULK|CEND)\s"),
    _Format("an Abaqus or CalculiX model", _STRESSES, rb"(.*\n)?\*(?i:heading|node)[,\s]"),
    _Format("an Abaqus result file", _STRESSES, endings="odb fil"),
    _Format("an Ansys result file", _STRESSES, endings="rst rth"),
    _Format("a VTK file", _STRESSES, rb"# vtk DataFile|.{0,200}<VTKFile"),
    _Format(
        "a Sesam interface file, as Wadam, Wasim, Sestra and GeniE write",
        f"With Postresp or Xtract, export {_TRANSFER_FUNCTIONS}",
        rb"(.*\n)?(IDENT|DATE|WBODCON|GNODE) {3,}-?\d\.\d+E[+-]\d\d ",
        "sif sin siu fem",
    ),
    _Format("a Wadam listing", f"With Postresp, export {_TRANSFER_FUNCTIONS}", rb".*(W A D A M|SESAM +WADAM)"),
    _Format(
        "a ShipX (VERES) result file",
        f"Export {_TRANSFER_FUNCTIONS}. ShipX takes 0 deg as head sea",
        rb"[^\n]*- VERES +Version|.{0,600}\n ?ShipX exported data",
        "re1 re2 re3 re5",
    ),
    _Format("a WAMIT output file", f"Export {_TRANSFER_FUNCTIONS}", rb".*WAMIT +Version"),
    _Format("an Ansys Aqwa file", f"Export {_TRANSFER_FUNCTIONS}", rb".*AQWA-(LINE|NAUT|DRIFT)", "plt hyd"),
    _Format("an OrcaFlex or OrcaWave file", "Export its results as a spreadsheet or as CSV", endings="sim owr"),
    _Format("a National Instruments TDMS file", _SERIES, rb"TDS[mh]", "tdms"),
    _Format("an ASAM MDF measurement file", _SERIES, rb"(MDF     |UnFinMF )\d"),
    _Format("a MATLAB file", _ARRAYS, rb"MATLAB \d\.\d MAT-file|# Created by Octave", "mat"),
    _Format("a NetCDF file", _ARRAYS, rb"CDF[\x01\x02\x05]", "nc nc4 cdf"),
    _Format("an HDF5 or NetCDF-4 file", _ARRAYS, rb"(.{512}|.{1024}|.{2048})?\x89HDF\r\n", "h5 hdf5 hdf"),
    _Format(
        "a GRIB file of weather data", "Count its sea states into a scatter diagram, as CSV", rb"GRIB...[\x01\x02]"
    ),
    _Format("a Python pickle, which could run code", _ARRAYS, rb"\x80[\x02-\x05]"),
    _Format("an Arrow or Feather file", "Write it as Parquet", rb"ARROW1\x00"),
    _Format("an SQLite database", "Export the table as CSV", rb"SQLite format 3\x00"),
    _Format("a Parquet file", "Give it the ending .parquet", rb"PAR1\x15"),
    _Format("a NumPy file", "Give it the ending .npy", rb"\x93NUMPY"),
    _Format("a compressed file", "Unpack it", rb"\x1f\x8b\x08|BZh\d1AY|7z\xbc\xaf|\xfd7zXZ|Rar!\x1a|\x28\xb5\x2f\xfd"),
    _Format("a picture", "Give its numbers as a table", rb"\x89PNG|\xff\xd8\xff"),
    _Format(
        "a JSON, XML or HTML file", "Export the table as CSV", rb"\s*([\[{]\s*[{\"][^\n]*\s*\"|<\?xml|<html|<!DOC)"
    ),
)


def other_format(content: bytes, file: str, expected: Collection[str]) -> Fault | None:
    """Name a file's format, if it is a known one or is not text. A file with an `expected` header is a table."""
    start, ending, wanted = content[:_LOOKED_AT], file.lower().rpartition(".")[2], set(map(folded, expected))
    is_text = start.startswith(_TEXT_MARKS) or re.match(_UNMARKED_UTF16, start)
    is_binary = not is_text and 100 * len(_CONTROL.findall(start)) > len(start)
    has_zeros = not is_text and b"\0" in start
    known = [form for form in _FORMATS if re.match(form.start, start, re.DOTALL)]
    known += [form for form in _FORMATS if (is_binary or has_zeros) and ending in form.endings.split()]
    lines = start.replace(b"\0", b"").decode("latin-1").splitlines() if known else []
    if known and not any(names_found(re.split(r'[,;\t"]', line), wanted) > 1 for line in lines):
        return Fault(f"this is {known[0].name}, which is not read as a table", known[0].fix)
    if is_binary and not start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF")):
        return Fault("this is a binary file of a kind that is not read", "Export the table as CSV, from its program")
    return None
