"""Uploaded files: stored as they came, and unpacked by a worker within limits."""

import os
import re
import shutil
import stat
import zipfile
import zlib
from collections.abc import Iterable
from pathlib import Path, PureWindowsPath

from django.conf import settings

from hullrule.files.limits import MIB
from hullrule.problems import Location, quoted, refuse
from hullrule.storage.disk import sync_folder
from hullrule.submission.source import DEFAULT_NAMES
from hullrule.web.models import Account, Upload, Yard

MOST_FILES = 5000
UNPACKED_PER_UPLOADED = 4
SUBMISSION_ENDINGS = (".xlsx", ".xlsm", ".yaml", ".yml")
_UNSAFE = re.compile(r'[\x00-\x1f<>:"/\\|?*]')
_CLUTTER = ("__MACOSX", ".DS_Store", "Thumbs.db")


def unpacked_limit() -> int:
    """In MiB."""
    return int(settings.OFFICE.upload_limit * UNPACKED_PER_UPLOADED)


def store(name: str, chunks: Iterable[bytes], account: Account, yard: Yard | None) -> Upload:
    """Write the file to the disk, and return its row, which the caller saves."""
    upload = Upload(yard=yard, account=account, name=_UNSAFE.sub("_", name)[-60:])
    upload.path.parent.mkdir(exist_ok=True)
    with upload.path.open("xb") as file:
        file.writelines(chunks)
        file.flush()
        os.fsync(file.fileno())
        upload.size = file.tell()
    sync_folder(upload.path.parent)
    return upload


def unpack(upload: Upload, folder: Path) -> Path:
    """Put an upload's files in a new folder, and return the folder that they begin in."""
    folder.mkdir(parents=True)
    if not upload.name.lower().endswith(".zip"):
        shutil.copyfile(upload.path, folder / upload.name)
        return folder
    where = Location(upload.name)
    try:
        with zipfile.ZipFile(upload.path) as archive:
            for member, parts in _members(archive, where):
                (target := folder.joinpath(*parts)).parent.mkdir(parents=True, exist_ok=True)
                # zipfile reads no more than the size that a member states.
                with archive.open(member) as source, target.open("xb") as copy:
                    shutil.copyfileobj(source, copy)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, UnicodeError):
        raise refuse(where, "", "this zip file cannot be read", "Make it again, with ordinary compression") from None
    except (FileExistsError, NotADirectoryError):
        raise refuse(where, "", "two of its files or folders have one name", "Rename one") from None
    inside = list(folder.iterdir())
    return inside[0] if len(inside) == 1 and inside[0].is_dir() else folder


def _members(archive: zipfile.ZipFile, where: Location) -> list[tuple[zipfile.ZipInfo, tuple[str, ...]]]:
    files = [member for member in archive.infolist() if not member.filename.endswith(("/", "\\"))]
    if len(files) > MOST_FILES:
        raise refuse(where, "", f"it holds {len(files):,} files, and the limit is {MOST_FILES:,}", "Leave some out")
    if sum(member.file_size for member in files) > unpacked_limit() * MIB:
        raise refuse(where, "", f"it unpacks to more than {unpacked_limit():,} MiB", "Store large tables as Parquet")
    members = []
    for member in files:
        path, name = PureWindowsPath(member.filename), quoted(member.filename)
        if path.anchor or not path.parts or any(not part.strip(". ") for part in path.parts):
            raise refuse(where, "", f"{name} lies outside the zip file's folder", "Zip the submission's folder itself")
        if stat.S_ISLNK(member.external_attr >> 16):
            raise refuse(where, "", f"{name} is a link", "Put the file itself in its place")
        if member.flag_bits & 1:
            raise refuse(where, "", f"{name} needs a password", "Make the zip file without one")
        is_long = len(member.filename) > 500 or any(len(part.encode()) > 250 for part in path.parts)
        if is_long or path.is_reserved() or any(map(_UNSAFE.search, path.parts)):
            raise refuse(where, "", f"{name} is not a usable file name", "Rename it")
        if not set(path.parts) & set(_CLUTTER):
            members.append((member, path.parts))
    return members


def submission_in(folder: Path, upload: Upload) -> Path:
    """Return the file of a usual name or, failing that, the only one that could be a submission."""
    files = [path for path in sorted(folder.iterdir()) if path.is_file() and not path.name.startswith("~$")]
    usual = [path for path in files if path.name.lower() in DEFAULT_NAMES]
    if len(fitting := usual or [path for path in files if path.suffix.lower() in SUBMISSION_ENDINGS]) == 1:
        return fitting[0]
    cause = (
        f"both {fitting[0].name} and {fitting[1].name} could be the submission" if fitting else "it holds no submission"
    )
    fix = "Put one file named submission.xlsx or submission.yaml at the top of the zip file"
    raise refuse(Location(upload.name), "", cause, fix)
