"""What the readers of solvers' input decks share: their lines, included files and numbers."""

import math
import posixpath
import re
from collections.abc import Sequence

from hullrule.files import Folder, limits
from hullrule.problems import Fault, InputError, Location, quoted, refuse
from hullrule.submission.finite_elements.mesh import LARGEST_NUMBER

_DEEPEST_INCLUDE = 20
_LARGEST_REAL = 1e30
_FORTRAN_REAL = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+))(?:[ED]([+-]?\d+)|([+-]\d+))?", re.IGNORECASE | re.ASCII)


class Deck:
    """Opens the files of one deck, and keeps their names."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self.files: list[str] = []

    def lines(self, name: str, where: Location, field: str) -> list[str]:
        content = self._folder.read(name, where, field, limits.LARGEST_TEXT)
        self.files.append(Folder.canonical(name))
        if content.startswith((b"\xff\xfe", b"\xfe\xff")):
            text = content.decode("utf-16", errors="replace")
        elif b"\0" in content:
            raise refuse(where, field, f"{quoted(name)} is not a text file", "Name the solver's input deck")
        else:
            # Only comments and names hold other letters than ASCII.
            text = content.decode("utf-8-sig", errors="replace")
        return text.replace("\r\n", "\n").replace("\r", "\n").split("\n")

    def included_name(self, written: str, including: Sequence[str], where: Location) -> str:
        """Return the name of an included file. It is looked for beside the main deck, and then beside the including file."""
        written = written.replace("\\", "/")
        beside = (posixpath.dirname(file) for file in (including[0], including[-1]))
        names = [posixpath.normpath(posixpath.join(parent, written)) for parent in beside]
        name = next((name for name in names if self._is_in_folder(name, where)), names[0])
        if name in including or len(including) > _DEEPEST_INCLUDE:
            raise refuse(where, "INCLUDE", f"{quoted(written)} includes itself", "Remove this line")
        return name

    def _is_in_folder(self, name: str, where: Location) -> bool:
        try:
            self._folder.resolve(name, where, "")
        except InputError:
            return False
        return True


class faults_at:
    """As `problems.located`, but quick enough for every card of a large deck."""

    __slots__ = ("_field", "_where")

    def __init__(self, where: Location, field: str) -> None:
        self._where, self._field = where, field

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, Fault):
            raise error.at(self._where, self._field) from None


def parse_number(text: str) -> int:
    """Read the number of a node, an element or the like."""
    if len(text) < 10 and text.isdecimal():
        return int(text)
    digits = text.removeprefix("+")
    if not (digits.isascii() and digits.isdigit() and len(digits) <= 12 and int(digits) <= LARGEST_NUMBER):
        cause = f"{quoted(text)} is not a whole number" if text else "a number is missing"
        raise Fault(cause, "Check that the line is whole, and that its fields are in their columns")
    return int(digits)


def parse_real(text: str) -> float:
    """Read a real number as Fortran does, so also `2.9+7` and `1.D-3`."""
    try:
        value = math.nan if "_" in text else float(text)
    except ValueError:
        match = _FORTRAN_REAL.fullmatch(text)
        value = float(f"{match[1]}e{match[2] or match[3] or 0}") if match else math.nan
    if not abs(value) < _LARGEST_REAL:
        cause = f"{quoted(text)} is not a number" if text else "a number is missing"
        raise Fault(cause, "Check that the line is whole, and that its fields are in their columns")
    return value
