"""hullrule sign"""

import getpass
import os
import sys
from collections.abc import Callable
from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import PASSPHRASE_VARIABLE, show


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
    result = workflows.sign(pdf, certificate=certificate, passphrase=asking_for(certificate), reason=reason, out=out)
    show([[f"{result.file} is signed by {result.signer}."]])
    return 0


def asking_for(certificate: Path) -> Callable[[], str | None]:
    """Return a function that gets the passphrase. As an argument, other users and the shell's history would see it."""

    def passphrase() -> str | None:
        if PASSPHRASE_VARIABLE in os.environ or not sys.stdin.isatty():
            return os.environ.get(PASSPHRASE_VARIABLE)
        return getpass.getpass(f"Passphrase for {certificate.name}: ")

    return passphrase
