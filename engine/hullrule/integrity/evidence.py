"""evidence.zip: the inputs, editions, rulings and logo of a check, which any unzip program opens."""

import io
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from hullrule.integrity.manifest import EVIDENCE_FILE
from hullrule.problems import Location, refuse
from hullrule.record import Record
from hullrule.record.model import FileRecord
from hullrule.submission.model import Submission

LARGEST_KEPT = 64 * 2**20
MOST_KEPT = 256 * 2**20
RULINGS_MEMBER = "rulings.json"
LOGO_MEMBER = "logo"
_SAMPLE = 2**16


def input_member(path: str) -> str:
    return f"inputs/{path}"


def edition_folder(sha256: str) -> str:
    """Return an edition's folder in the archive. Each has its own, since two may have different files of one name."""
    return f"editions/{sha256[:16]}"


def too_large(record: Record) -> list[str]:
    """Return the input files that are kept by hash alone."""
    total, left_out = 0, []
    for file in sorted(record.files, key=lambda file: (file.size, file.path)):
        total += file.size
        if file.path != record.submission and (file.size > LARGEST_KEPT or total > MOST_KEPT):
            left_out.append(file.path)
    return sorted(left_out)


def _packs_well(content: bytes) -> bool:
    """Tell from a sample whether to compress. Binary series barely shrink, and take long to compress."""
    return len(zlib.compress(content[-_SAMPLE:], 1)) < 0.6 * _SAMPLE


def pack_evidence(submission: Submission, record: Record, others: Mapping[str, bytes]) -> bytes:
    output, left_out = io.BytesIO(), too_large(record)
    with zipfile.ZipFile(output, "w") as archive:

        def add(name: str, content: bytes) -> None:
            member = zipfile.ZipInfo(name)
            member.create_system, member.external_attr = 3, 0o644 << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED if _packs_well(content) else zipfile.ZIP_STORED, 1)

        for file in record.files:
            if file.path not in left_out:
                # The folder refuses a file whose hash is no longer the one that was checked.
                add(input_member(file.path), submission.folder.read(file.path, Location(file.path), ""))
        for edition in {
            assessment.edition.sha256: assessment.edition for assessment in submission.assessments
        }.values():
            for path, content in edition.files.items():
                add(f"{edition_folder(edition.sha256)}/{path}", content)
        for name, content in others.items():
            add(name, content)
    return output.getvalue()


def members_of(record: Record) -> dict[str, FileRecord]:
    """Return every input and edition file that the record names, by its path in the archive."""
    return {input_member(file.path): file for file in record.files} | {
        f"{edition_folder(assessment.edition.sha256)}/{file.path}": file
        for assessment in record.assessments
        for file in assessment.edition.files
    }


class Evidence:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self.names = archive.namelist()

    def read(self, name: str, most: int = LARGEST_KEPT) -> bytes | None:
        """Return a member, or None if it is absent. At most `most` + 1 bytes are read, whatever size it claims."""
        if name not in self._archive.NameToInfo:
            return None
        with self._archive.open(name) as member:
            return member.read(most + 1)


@contextmanager
def open_evidence(folder: Path) -> Iterator[Evidence]:
    path = folder / EVIDENCE_FILE
    try:
        with zipfile.ZipFile(path) as archive:
            yield Evidence(archive)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError) as error:
        raise refuse(Location(str(path)), "", f"the archive is damaged ({error})", "Restore the file") from None
