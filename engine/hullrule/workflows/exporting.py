"""A ship's case as one zip file, which can be verified and repeated without the office."""

import tempfile
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from hullrule.cases.register import Register
from hullrule.cases.warnings import warnings_on
from hullrule.integrity.verification import open_checked
from hullrule.ledger.store import copy_to
from hullrule.paperwork.trail import trail_pdf
from hullrule.problems import Location, refuse
from hullrule.render.templates import fill_template
from hullrule.review.identity import Identity
from hullrule.storage.disk import refuse_existing
from hullrule.workflows.arguments import LedgerRef, StrPath, existing_ledger


@dataclass(frozen=True)
class ExportedCheck:
    folder: Path
    inputs: Path
    """The submission's folder, for files that were too large to be stored in the check."""


def export_case(
    ship: Identity, checks: Sequence[ExportedCheck], papers: Mapping[str, Path], *, ledger: LedgerRef, out: StrPath
) -> None:
    """Write to the new zip file `out` a ship's checks, its letters and statements by name, its trail and the ledger.

    The ledger is copied whole, since a part of a chain proves nothing.
    """
    refuse_existing(Path(out))
    entries = existing_ledger(ledger).entries()
    register = Register(entries)
    case, files, inputs = register.find(ship), dict(papers), dict[str, str]()
    for number, check in enumerate(checks, 1):
        checked, name = open_checked(check.folder), f"check-{number}"
        if not case.has_manifest(checked.manifest.sha256):
            raise refuse(Location(name), "", f"this is not a check of {case.identity} in the ledger")
        files |= {f"{name}/{path.name}": path for path in sorted(check.folder.iterdir()) if path.is_file()}
        files |= {f"inputs-{number}/{path}": check.inputs / path for path in checked.manifest.by_hash_alone}
        inputs[name] = f"inputs-{number}" if checked.manifest.by_hash_alone else ""
    with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(out, "x", zipfile.ZIP_DEFLATED) as archive:
        copy_to(copy := Path(scratch) / "ledger.db", entries)
        for name, path in (files | {copy.name: copy}).items():
            archive.write(path, name)
        trail = trail_pdf(case.entries, str(case.identity), warnings_on(register, case), entries[-1])
        archive.writestr("trail.pdf", trail)
        name = " ".join(str(case.identity).split())
        archive.writestr("README.txt", fill_template("audit/export.txt", ship=name, checks=inputs, papers=papers))
