"""Writing that survives a kill or a power cut, and a lock that dies with its process."""

import hashlib
import os
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from hullrule.problems import Location, refuse

PATIENCE = 120.0
"""Seconds that one writer waits for another."""


def sha256_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def sha256_of_file(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_named(path: Path, fix: str) -> bytes:
    """Read a file that the user named, or refuse it with this `fix` if it does not exist."""
    if not path.is_file():
        raise refuse(Location(str(path)), "", "there is no such file", fix)
    return path.read_bytes()


def write_durably(path: Path, content: bytes) -> None:
    with path.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def sync_folder(folder: Path) -> None:
    """Make renames durable. Windows and some network drives cannot, and order their own metadata."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


@contextmanager
def replacing(path: Path, content: bytes) -> Iterator[None]:
    """Replace `path` with `content` in one step, if the block succeeds. The caller holds the folder's lock."""
    draft = path.with_name(f".{path.name}.hullrule-draft")
    try:
        draft.unlink(missing_ok=True)
        write_durably(draft, content)
        # A file that reviewers share keeps its permissions, where the file system has any.
        with suppress(OSError):
            shutil.copymode(path, draft)
        yield
        draft.replace(path)
        sync_folder(path.parent)
    finally:
        draft.unlink(missing_ok=True)


def refuse_existing(path: Path) -> None:
    if os.path.lexists(path):
        raise refuse(Location(str(path)), "`out`", "this exists already", "Name a new file, or remove that one")


def refuse_link(path: Path) -> None:
    """Refuse to write through a link. A third party's output folder could use one to redirect our files."""
    if path.is_symlink():
        raise refuse(Location(str(path)), "", "hullrule writes under this name, and it is a link", "Remove it")


def write_new(path: Path, content: bytes) -> None:
    with locked(path.parent):
        refuse_existing(path)
        with replacing(path, content):
            pass


def _acquire(path: Path) -> FileLock:
    """Take the lock. Each holder removes its file, so a lock that was won on a removed file counts for nothing."""
    deadline, won = time.monotonic() + PATIENCE, list[os.stat_result]()
    while True:
        lock = FileLock(path, poll_interval=0.005, on_acquired=lambda descriptor: won.append(os.fstat(descriptor)))
        try:
            lock.acquire(timeout=max(deadline - time.monotonic(), 0))
        except Timeout:
            raise TimeoutError(f"another hullrule is still writing in {path.parent}") from None
        with suppress(FileNotFoundError):
            if os.path.samestat(path.stat(), won[-1]):
                return lock
        lock.release()


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Hold the folder's lock, so that there is one writer at a time. The folder is made if it is absent."""
    if any(part.exists() and not part.is_dir() for part in (folder, *folder.parents)):
        raise refuse(Location(str(folder)), "", "a file stands where a folder is needed", "Name a folder")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / ".hullrule-lock"
    refuse_link(path)
    lock = _acquire(path)
    try:
        yield
    finally:
        # Windows removes no open file; elsewhere it must go while the lock is held.
        if sys.platform == "win32":
            lock.release()
            with suppress(OSError):
                path.unlink()
        else:
            path.unlink(missing_ok=True)
            lock.release()
