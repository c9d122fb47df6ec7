"""The folder that a submission or rulebook may read from, and the hash of all that it read."""

import hashlib
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from hullrule.documents import limits
from hullrule.problems import Location, nearest, quoted, refuse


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
        """The file that `name`, written at `where`, stands for. Links are followed before the folder is checked."""
        written = PureWindowsPath(name)
        try:
            path = (self.root / written.as_posix()).resolve()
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
        if path.stat().st_size > limits.LARGEST_FILE:
            cause = f"{quoted(name)} is over {limits.LARGEST_FILE // limits.MIB} MiB"
            raise refuse(where, field, cause, "Split it, or store it as Parquet")
        return path

    def read(self, name: str, where: Location, field: str) -> bytes:
        """The file's content. The hash is of these very bytes, so the record cannot name another version."""
        try:
            content = self.resolve(name, where, field).read_bytes()
        except PermissionError:
            fix = "Close it in other programs, and check its permissions"
            raise refuse(where, field, f"{quoted(name)} may not be read", fix) from None
        digest = FileDigest(self.canonical(name), hashlib.sha256(content).hexdigest(), len(content))
        if self._digests.setdefault(digest.path, digest) != digest:
            raise refuse(where, field, f"{quoted(name)} changed while it was being read", "Run the check again")
        return content
