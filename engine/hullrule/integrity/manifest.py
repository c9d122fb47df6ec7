"""manifest.json: the files of one run by hash, and its circumstances."""

from pathlib import Path

from hullrule.files import Strict
from hullrule.files.versioned import parse_stored
from hullrule.problems import Location, refuse
from hullrule.record.model import FileRecord
from hullrule.storage.stored_json import dump_stored, own_digest

MANIFEST_FORMAT = 1
MANIFEST_FILE = "manifest.json"
EVIDENCE_FILE = "evidence.zip"
REPORT_PDF = "report.pdf"

OUTPUT_NAMES = (
    "record.json",
    "findings.csv",
    "results.csv",
    "missing.yaml",
    REPORT_PDF,
    "report.html",
    "report.xlsx",
    EVIDENCE_FILE,
)
"""All that a check may write beside the manifest. It touches no other name."""


class EditionUsed(Strict):
    rule: str
    edition: str
    sha256: str


class Manifest(Strict):
    format: int
    record: str
    """The record's id."""
    time: str
    user: str
    software: dict[str, str]
    formats: list[str]
    details: list[str]
    header: str
    request: str
    """A hash of the options, of the editions on offer and of the rulings."""
    ship: str
    submission: str
    inputs: list[FileRecord]
    by_hash_alone: list[str]
    """The inputs that are too large to be kept in the evidence."""
    editions: list[EditionUsed]
    outputs: list[FileRecord]
    sha256: str = ""
    """Of all the rest."""


def read_manifest(folder: Path) -> Manifest:
    """Read a folder's manifest, without checking whether it was changed."""
    path = folder / MANIFEST_FILE
    if not path.is_file():
        raise refuse(Location(str(path)), "", "there is no such file", "Name the output folder of a check")
    manifest = parse_stored(Manifest, path.read_bytes(), str(path), "manifest", MANIFEST_FORMAT)
    if strange := [output.path for output in manifest.outputs if output.path not in OUTPUT_NAMES]:
        raise refuse(Location(str(path)), "outputs", f"{strange[0]!r} is not an output of a check", "Restore the file")
    return manifest


def is_unchanged(manifest: Manifest, folder: Path) -> bool:
    return manifest.sha256 == own_digest(manifest) and dump_stored(manifest) == (folder / MANIFEST_FILE).read_bytes()
