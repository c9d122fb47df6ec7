"""The folder that a submission or rulebook may read from, and the hash of all that it read."""

import hashlib
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from hullrule.files import limits
from hullrule.problems import InputError, Location, nearest, quoted, refuse

WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
_TABLES_APART = "Move its tables to files of their own"


@dataclass(frozen=True)
class FileDigest:
    path: str
    """Relative to the folder, with forward slashes."""
    sha256: str
    size: int


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()
        self._digests: dict[str, FileDigest] = {}

    @property
    def digests(self) -> list[FileDigest]:
        return [self._digests[path] for path in sorted(self._digests)]

    @staticmethod
    def canonical(name: str) -> str:
        return PureWindowsPath(name).as_posix()

    def resolve(self, name: str, where: Location, field: str) -> Path:
        """Return the file that `name` refers to. Refuse it if it lies outside the folder, with links followed."""
        written = PureWindowsPath(name)
        try:
            path = self._as_stored(written).resolve()
            inside = not written.anchor and ".." not in written.parts and path.is_relative_to(self.root)
            exists = inside and path.is_file()
        except (OSError, ValueError, RuntimeError):
            raise refuse(where, field, f"{quoted(name)} is not a usable file name", "Rename the file") from None
        if not inside:
            fix = "Copy it into the folder, and name it relative to that"
            raise refuse(where, field, f"{quoted(name)} lies outside the folder of the file that names it", fix)
        if not exists:
            beside = path.parent.is_relative_to(self.root) and path.parent.is_dir()
            similar = nearest(path.name, sorted(p.name for p in path.parent.iterdir()), 0.7) if beside else None
            fix = f"Did you mean {similar!r}?" if similar and similar != path.name else "Add it, or correct the name"
            raise refuse(where, field, f"there is no file {quoted(name)}", fix)
        _refuse_larger(path, limits.LARGEST_FILE, name, where, field)
        return path

    def _as_stored(self, written: PureWindowsPath) -> Path:
        """Find a name whose accents or Hangul are stored in parts, as by macOS, and typed whole, or the reverse."""
        path = self.root / written.as_posix()
        if written.anchor or written.as_posix().isascii() or path.exists():
            return path
        path = self.root
        for part in written.parts:
            forms = (part, *(unicodedata.normalize(form, part) for form in ("NFC", "NFD")))
            path /= next((name for name in forms if (path / name).exists()), part)
        return path

    def read(self, name: str, where: Location, field: str, largest: int = limits.LARGEST_FILE) -> bytes:
        """Return a file's content, and record the hash of exactly those bytes."""
        path = self.resolve(name, where, field)
        _refuse_larger(path, largest, name, where, field)
        with _permitted(name, where, field):
            content = path.read_bytes()
        self._record(FileDigest(self.canonical(name), hashlib.sha256(content).hexdigest(), len(content)), where, field)
        return content

    @contextmanager
    def streamed(self, name: str, where: Location, field: str) -> Iterator[Path]:
        """Hash a large file and yield its path. Refuse it if it changes while the caller reads it."""
        path = self.resolve(name, where, field)
        before = path.stat()
        with _permitted(name, where, field), path.open("rb") as stream:
            digest = hashlib.file_digest(stream, "sha256").hexdigest()
        self._record(FileDigest(self.canonical(name), digest, before.st_size), where, field)
        yield path
        after = self.resolve(name, where, field).stat()
        if any(getattr(before, mark) != getattr(after, mark) for mark in ("st_ino", "st_size", "st_mtime_ns")):
            raise _changed(name, where, field)

    def _record(self, digest: FileDigest, where: Location, field: str) -> None:
        if self._digests.setdefault(digest.path, digest) != digest:
            raise _changed(digest.path, where, field)


def _changed(name: str, where: Location, field: str) -> InputError:
    return refuse(where, field, f"{quoted(name)} changed while it was being read", "Run the check again")


def _refuse_larger(path: Path, largest: int, name: str, where: Location, field: str) -> None:
    if path.stat().st_size > largest:
        cause = f"{quoted(name)} is over {largest // limits.MIB} MiB"
        fixes = {".parquet": "Split it", ".yaml": _TABLES_APART, ".yml": _TABLES_APART, ".pdf": "Attach a part of it"}
        raise refuse(where, field, cause, fixes.get(path.suffix.lower(), "Split it, or store it as Parquet"))


@contextmanager
def _permitted(name: str, where: Location, field: str) -> Iterator[None]:
    try:
        yield
    except PermissionError:
        fix = "Close it in other programs, and check its permissions"
        raise refuse(where, field, f"{quoted(name)} may not be read", fix) from None
