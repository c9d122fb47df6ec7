"""Whether a check's folder, or a PDF alone, is as hullrule wrote it."""

import logging
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from hullrule.files.versioned import NewerFormat
from hullrule.integrity import environment
from hullrule.integrity.evidence import LOGO_MEMBER, RULINGS_MEMBER, input_member, members_of, open_evidence
from hullrule.integrity.manifest import (
    EVIDENCE_FILE,
    MANIFEST_FILE,
    OUTPUT_NAMES,
    REPORT_PDF,
    Manifest,
    is_unchanged,
    read_manifest,
)
from hullrule.integrity.rederiving import DERIVED, record_faults, rederive
from hullrule.integrity.seal import read_seal
from hullrule.integrity.signatures import check_signatures
from hullrule.phrases import some_of
from hullrule.problems import InputError, Location, Problem, refuse
from hullrule.record import Record, parse_record
from hullrule.record.storage import RECORD_FILE
from hullrule.render.presentation import PRESENTATION_FILE, Presentation
from hullrule.review.applying import SHOWN_FIELDS
from hullrule.review.rulings import Ruling, parse_rulings
from hullrule.storage.disk import read_named, sha256_of
from hullrule.storage.publication import recover


@dataclass
class Verification:
    faults: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    record: Record | None = None
    manifest: Manifest | None = None
    rulings: list[Ruling] = field(default_factory=list)
    attachments: dict[str, bytes] = field(default_factory=dict)
    """Of a PDF alone."""

    def blame(self, name: str, *causes: str) -> None:
        self.faults += [f"{name} {cause}." for cause in causes]

    @contextmanager
    def reading(self, name: str) -> Iterator[None]:
        """Report a file that fails to parse in this block as changed, unless it has a later format."""
        try:
            yield
        except NewerFormat:
            raise
        except InputError as error:
            self.blame(name, *(f"was changed: {problem.cause}" for problem in error.problems))


@dataclass(frozen=True)
class Checked:
    """A folder that passed verification."""

    folder: Path
    record: Record
    manifest: Manifest
    rulings: list[Ruling]
    presentation: Presentation


def verify(path: Path, roots: Sequence[Any] = ()) -> Verification:
    if path.is_dir():
        return _verify_folder(path, roots, views=True)[0]
    content = read_named(path, "Name the output folder of a check, or a PDF that hullrule wrote")
    if path.suffix.lower() != ".pdf" and not content.startswith(b"%PDF"):
        raise refuse(Location(str(path)), "", "this is not a PDF", "Name a PDF, or the output folder of a check")
    return verify_pdf(content, path.name, roots)


def open_checked(folder: Path, *, views: bool = False) -> Checked:
    """Verify a check's folder and open it. Without `views`, only the record and its evidence must be unchanged."""
    if not folder.is_dir():
        raise refuse(Location(str(folder)), "", "there is no such folder", "Name the output folder of a check")
    verification, presentation = _verify_folder(folder, (), views=views)
    if verification.faults or not verification.record or not verification.manifest:
        fix = "Restore the folder, or run the check again"
        raise InputError(*(Problem(Location(str(folder)), "", fault, fix) for fault in verification.faults))
    return Checked(folder, verification.record, verification.manifest, verification.rulings, presentation)


def record_in_pdf(path: Path) -> Record:
    attached = _attachments(Verification(), path.name, path.read_bytes())
    if RECORD_FILE not in attached:
        raise refuse(Location(str(path)), "", "this PDF holds no record", "Name the report.pdf of a check")
    return parse_record(attached[RECORD_FILE], str(path))


def verify_pdf(content: bytes, name: str, roots: Sequence[Any]) -> Verification:
    verification, seal = Verification(), read_seal(content)
    if seal is None or not seal.intact:
        verification.blame(
            name, "was changed" if seal else "has no seal: it was changed, or saved again by another program"
        )
        return verification
    _check_signatures(verification, name, content, roots)
    sealed = content[: seal.end]
    verification.attachments = attached = _attachments(verification, name, sealed)
    if RECORD_FILE in attached:
        with verification.reading(f"The record in {name}"):
            record = parse_record(attached[RECORD_FILE], name)
            verification.blame(f"The record in {name}", *record_faults(record))
            shown = Presentation.parse(attached[PRESENTATION_FILE]) if PRESENTATION_FILE in attached else Presentation()
            verification.record = record
            if not verification.faults:
                tables = {table: attached[table] for table in DERIVED if table in attached}
                _rederive(verification, record, shown, tables, seal.same_software, f"{{}} in {name}")
                _rederive(verification, record, shown, {REPORT_PDF: sealed}, seal.same_software, name)
    return verification


def _verify_folder(folder: Path, roots: Sequence[Any], *, views: bool) -> tuple[Verification, Presentation]:
    recover(folder)
    verification, shown = Verification(), Presentation()
    if not (folder / MANIFEST_FILE).is_file():
        if not any((folder / name).exists() for name in (RECORD_FILE, EVIDENCE_FILE)):
            raise refuse(Location(str(folder)), "", "this folder holds no check", "Name the output folder of a check")
        verification.blame(MANIFEST_FILE, "was removed")
        return verification, shown
    with verification.reading(MANIFEST_FILE):
        verification.manifest = read_manifest(folder)
    if (manifest := verification.manifest) is None:
        return verification, shown
    if not is_unchanged(manifest, folder):
        verification.blame(MANIFEST_FILE, "was changed")
        return verification, shown
    files = _files_as_listed(
        verification, folder, manifest, roots, OUTPUT_NAMES if views else (RECORD_FILE, EVIDENCE_FILE)
    )
    if RECORD_FILE in files:
        with verification.reading(RECORD_FILE):
            record = parse_record(files[RECORD_FILE], str(folder / RECORD_FILE))
            faults = list(record_faults(record))
            if not faults and (record.id, record.files) != (manifest.record, manifest.inputs):
                faults.append("is not the record that the manifest names")
            verification.blame(RECORD_FILE, *faults)
            verification.record = None if faults else record
    if verification.record is None:
        return verification, shown
    if (folder / EVIDENCE_FILE).is_file():
        with verification.reading(EVIDENCE_FILE):
            shown = Presentation(
                tuple(manifest.details),
                _check_evidence(verification, folder, verification.record, manifest),
                manifest.header,
            )
    if views:
        _check_views(verification, verification.record, manifest, shown, files, logo_is_sound=EVIDENCE_FILE in files)
        if unlisted := sorted({path.name for path in folder.iterdir()} - {MANIFEST_FILE, *OUTPUT_NAMES}):
            verification.notes.append(f"Not part of the check, and not verified: {some_of(unlisted)}.")
    return verification, shown


def _files_as_listed(
    verification: Verification, folder: Path, manifest: Manifest, roots: Sequence[Any], names: Sequence[str]
) -> dict[str, bytes]:
    """Return the files that have the listed hash, and report the others. Appended signatures are cut off a report."""
    listed, files = {output.path: output for output in manifest.outputs}, {}
    for name in names:
        path = folder / name
        if name not in listed:
            if name in (RECORD_FILE, EVIDENCE_FILE) or os.path.lexists(path):
                verification.blame(name, "is not in the manifest")
        elif not path.is_file():
            verification.blame(name, "was removed")
        else:
            content = path.read_bytes()
            as_written = content[: listed[name].size] if name == REPORT_PDF else content
            if sha256_of(as_written) != listed[name].sha256:
                verification.blame(name, "was changed")
                continue
            files[name] = as_written
            if name == REPORT_PDF:
                _check_signatures(verification, name, content, roots)
    if roots and REPORT_PDF not in listed:
        verification.blame("The folder", f"has no {REPORT_PDF}, so nothing in it is signed")
    return files


def _check_signatures(verification: Verification, name: str, content: bytes, roots: Sequence[Any]) -> None:
    if (seal := read_seal(content)) is None or not seal.intact:
        verification.blame(name, "was changed")
        return
    signatures = check_signatures(content, seal, roots)
    verification.blame(name, *signatures.faults)
    verification.notes += [f"{name} is {signer}" for signer in signatures.signers]


def _check_evidence(verification: Verification, folder: Path, record: Record, manifest: Manifest) -> bytes | None:
    """Compare evidence.zip with the record, and return the logo that it holds."""
    expected, left_out = members_of(record), set(map(input_member, manifest.by_hash_alone))
    with open_evidence(folder) as evidence:
        for name, file in expected.items():
            if (content := evidence.read(name, file.size)) is None and name not in left_out:
                verification.blame(f"{name} in {EVIDENCE_FILE}", "was removed")
            elif content is not None and sha256_of(content) != file.sha256:
                verification.blame(f"{name} in {EVIDENCE_FILE}", "was changed")
        seen = set()
        for name in evidence.names:
            if name in seen or not (name in expected or name in (RULINGS_MEMBER, LOGO_MEMBER)):
                verification.blame(f"{name} in {EVIDENCE_FILE}", "was added")
            seen.add(name)
        if (content := evidence.read(RULINGS_MEMBER, 2**31)) is not None:
            verification.rulings = parse_rulings(content, RULINGS_MEMBER)
        logo = evidence.read(LOGO_MEMBER)
    applied = [ruling for ruling in record.review.rulings if ruling.action != "reopen"] if record.review else []
    stored, shown = (
        {str(sorted(ruling.model_dump(include=SHOWN_FIELDS).items())) for ruling in rulings}
        for rulings in (verification.rulings, applied)
    )
    if stored != shown:
        verification.blame(f"The rulings in {EVIDENCE_FILE}", "are not those of the record")
    if manifest.by_hash_alone:
        verification.notes.append(f"Kept by hash alone, so a replay needs them: {some_of(manifest.by_hash_alone)}.")
    return logo


def _check_views(
    verification: Verification,
    record: Record,
    manifest: Manifest,
    shown: Presentation,
    files: dict[str, bytes],
    *,
    logo_is_sound: bool,
) -> None:
    # A signature covers the seal and not the manifest, so the manifest cannot overrule it.
    seal = read_seal(files.get(REPORT_PDF, b""))
    same_software = manifest.software == environment.software() or bool(seal and seal.same_software)
    derived = {name: files[name] for name in DERIVED if name in files and (logo_is_sound or name.endswith(".csv"))}
    _rederive(verification, record, shown, derived, same_software, "{}")
    if REPORT_PDF in files:
        attached = _attachments(verification, REPORT_PDF, files[REPORT_PDF])
        if attached.get(RECORD_FILE) != files[RECORD_FILE]:
            verification.blame(REPORT_PDF, f"does not hold this {RECORD_FILE}")
        tables = {
            table: attached[table] for table in DERIVED if table in attached and attached[table] != files.get(table)
        }
        _rederive(verification, record, shown, tables, same_software, f"{{}} in {REPORT_PDF}")


def _rederive(
    verification: Verification,
    record: Record,
    shown: Presentation,
    files: dict[str, bytes],
    same_software: bool,
    label: str,
) -> None:
    for name, content in files.items():
        outcome, called = rederive(name, content, record, shown, same_software=same_software), label.replace("{}", name)
        if outcome == "differs":
            verification.blame(called, "was changed: it is not what the record gives")
        elif outcome == "unknown":
            verification.notes.append(
                f"This software cannot make {called} again exactly, so it rests on its hash alone."
            )


def _attachments(verification: Verification, name: str, pdf: bytes) -> dict[str, bytes]:
    from hullrule.render.pdf.attachments import read_attachments

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        return read_attachments(pdf)
    except MemoryError:
        raise
    except Exception:
        # A damaged PDF can surface as any kind of error.
        verification.blame(name, "was changed: its attachments cannot be read")
        return {}
