"""hullrule sign"""

import getpass
import os
import sys
from pathlib import Path
from typing import Any

from hullrule.problems import Location, refuse

PASSPHRASE_VARIABLE = "HULLRULE_PASSPHRASE"


def sign(pdf: Path, /, *, certificate: Path, reason: str | None = None, out: Path | None = None) -> int:
    """Append a PAdES signature to a PDF. The passphrase is asked for, or taken from HULLRULE_PASSPHRASE.

    Parameters
    ----------
    pdf
        A report, letter, statement or audit trail.
    certificate
        Your PKCS#12 file (.p12 or .pfx).
    reason
        What the signature means, such as 'Reviewed'.
    out
        A new file for the signed PDF. Without it, the PDF is signed where it lies.
    """
    from hullrule.integrity.seal import read_seal
    from hullrule.integrity.signatures import check_signatures, sign_pdf
    from hullrule.render.terminal.console import show
    from hullrule.storage.disk import locked, read_named, replacing, write_new

    fix = "Name a PDF as hullrule wrote it"
    read_named(pdf, fix)
    signer, source = open_certificate(certificate), pdf.resolve()

    def signed() -> bytes:
        content = source.read_bytes()
        if (seal := read_seal(content)) and (not seal.intact or check_signatures(content, seal, ()).faults):
            raise refuse(Location(str(pdf)), "", "this PDF was changed after hullrule wrote it", fix)
        return sign_pdf(content, signer, str(pdf), reason)

    if out:
        write_new(out, signed())
    else:
        with locked(source.parent), replacing(source, signed()):
            pass
    show([[f"{out or pdf} is signed by {signer.signing_cert.subject.human_friendly}."]])
    return 0


def open_certificate(path: Path) -> Any:
    """A passphrase is never an argument, where other users and the shell's history would see it."""
    from hullrule.integrity.signatures import load_signer

    passphrase = os.environ.get(PASSPHRASE_VARIABLE)
    signer = load_signer(path, passphrase)
    if signer is None and passphrase is None and sys.stdin.isatty():
        signer = load_signer(path, passphrase := getpass.getpass(f"Passphrase for {path.name}: "))
    if signer is None and (signer := load_signer(path, None)) is None:
        cause = "the passphrase does not open it" if passphrase else "it needs a passphrase"
        raise refuse(Location(str(path)), "--certificate", cause, f"Type it when asked, or set {PASSPHRASE_VARIABLE}")
    return signer
