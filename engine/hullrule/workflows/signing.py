"""Sign a PDF, or the present end of a ledger."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hullrule.integrity.seal import read_seal
from hullrule.integrity.signatures import check_signatures, load_signer, sign_pdf
from hullrule.paperwork.trail import checkpoint_pdf
from hullrule.problems import Location, refuse
from hullrule.storage.disk import locked, read_named, replacing, write_new
from hullrule.workflows.arguments import LedgerRef, StrPath
from hullrule.workflows.office import all_entries

Passphrase = str | Callable[[], str | None] | None
"""The text, or a function that asks for it. The function is called only if the certificate needs a passphrase."""

_FIX = "Name a PDF as hullrule wrote it"


@dataclass(frozen=True)
class SignResult:
    file: Path
    signer: str
    """The subject of the certificate."""


def sign(
    pdf: StrPath,
    *,
    certificate: StrPath,
    passphrase: Passphrase = None,
    reason: str | None = None,
    out: StrPath | None = None,
) -> SignResult:
    """Append a PAdES signature to a report, letter, statement or audit trail. An altered PDF is refused.

    `certificate` is a PKCS#12 file. `reason` says what the signature means. `out` is a new file for the signed PDF;
    without it, the PDF is signed where it lies.
    """
    named = Path(pdf)
    read_named(named, _FIX)
    signer, source = open_certificate(Path(certificate), passphrase), named.resolve()

    def signed() -> bytes:
        content = source.read_bytes()
        if (seal := read_seal(content)) and (not seal.intact or check_signatures(content, seal, ()).faults):
            raise refuse(Location(str(named)), "", "this PDF was changed after hullrule wrote it", _FIX)
        return sign_pdf(content, signer, str(named), reason)

    if out is not None:
        write_new(Path(out), signed())
    else:
        with locked(source.parent), replacing(source, signed()):
            pass
    return SignResult(named if out is None else Path(out), signer.signing_cert.subject.human_friendly)


def write_checkpoint(ledger: LedgerRef, *, certificate: StrPath, out: StrPath, passphrase: Passphrase = None) -> int:
    """Write a signed statement of the ledger's present end to the new file `out`. Return the last entry's number."""
    entries = all_entries(ledger)
    signer = open_certificate(Path(certificate), passphrase)
    write_new(Path(out), sign_pdf(checkpoint_pdf(entries), signer, str(out), "Ledger checkpoint"))
    return len(entries)


def open_certificate(path: Path, passphrase: Passphrase) -> Any:
    """Return pyHanko's signer for a PKCS#12 file."""
    if (signer := load_signer(path, None)) is not None:
        return signer
    text = passphrase() if callable(passphrase) else passphrase
    if not text or (signer := load_signer(path, text)) is None:
        cause = "the passphrase does not open it" if text else "it needs a passphrase"
        raise refuse(Location(str(path)), "`certificate`", cause, "Give the `passphrase`")
    return signer
