"""PAdES signatures, made and validated with no network. pyHanko is an extra, so it is imported where it is used."""

import io
import logging
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from hullrule.integrity.increments import only_signed, only_validation_data_follows
from hullrule.integrity.seal import Seal
from hullrule.problems import Location, refuse
from hullrule.storage.disk import read_named

_USAGES = {"digital_signature", "non_repudiation"}


@dataclass
class Signatures:
    signers: list[str] = field(default_factory=list)
    """A sentence for each sound signature."""
    faults: list[str] = field(default_factory=list)
    """Each continues a sentence that starts with the file's name."""


def require_pyhanko() -> None:
    if find_spec("pyhanko") is None:
        raise ImportError("signatures need pyHanko. Install it with: pip install 'hullrule[sign]'")
    warnings.filterwarnings("ignore", module=r"pyhanko.*", message=".*deprecated")
    # They log a traceback for each certificate that is not trusted, which is reported here in words.
    for name in ("pyhanko", "pyhanko_certvalidator", "pyhanko.sign.validation"):
        logging.getLogger(name).setLevel(logging.CRITICAL + 1)


def load_signer(certificate: Path, passphrase: str | None) -> Any:
    """Load a PKCS#12 file for signing. Return None if the passphrase does not open it."""
    require_pyhanko()
    from asn1crypto.pkcs12 import Pfx  # type: ignore[import-untyped]
    from pyhanko.sign.signers import SimpleSigner

    where, fix = Location(str(certificate)), "Name a PKCS#12 file (.p12 or .pfx) that holds your key and certificate"
    content = read_named(certificate, fix)
    try:
        Pfx.load(content)["auth_safe"]["content_type"]
    except (ValueError, TypeError):
        raise refuse(where, "`certificate`", "this is not a PKCS#12 file", fix) from None
    try:
        signer = SimpleSigner.load_pkcs12_data(content, [], passphrase.encode() if passphrase else None)
    except (ValueError, OSError):
        return None
    except (AttributeError, TypeError):
        raise refuse(where, "`certificate`", "the file lacks a private key or its certificate", fix) from None
    signing = signer.signing_cert
    if not signing.not_valid_before <= datetime.now(UTC) <= signing.not_valid_after:
        first, last = signing.not_valid_before, signing.not_valid_after
        cause = f"the certificate is valid only from {first:%Y-%m-%d} to {last:%Y-%m-%d}"
        raise refuse(where, "`certificate`", cause, "Use a current one")
    if not signing.key_usage_value or not signing.key_usage_value.native & _USAGES:
        raise refuse(where, "`certificate`", "the certificate's key usage does not allow signing", "Use one that does")
    return signer


def sign_pdf(pdf: bytes, signer: Any, file: str, reason: str | None = None) -> bytes:
    """Return the same bytes with a signature appended."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.pdf_utils.misc import PdfError
    from pyhanko.sign import fields, signers
    from pyhanko.sign.general import SigningError

    try:
        writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
        taken = {name for name, _, _ in fields.enumerate_sig_fields(writer)}
        name = next(name for number in range(1, len(taken) + 2) if (name := f"Signature{number}") not in taken)
        about = signers.PdfSignatureMetadata(field_name=name, reason=reason, subfilter=fields.SigSeedSubFilter.PADES)
        return bytes(signers.sign_pdf(writer, about, signer).getvalue())
    except (PdfError, SigningError) as error:
        raise refuse(Location(file), "", f"this cannot be signed ({error})", "Name a PDF that hullrule wrote") from None


def load_roots(paths: Sequence[Path]) -> list[Any]:
    if not paths:
        return []
    require_pyhanko()
    from pyhanko.keys import load_certs_from_pemder_data

    roots, fix = [], "Name a root certificate, as PEM or DER"
    for path in paths:
        try:
            certificates = list(load_certs_from_pemder_data(read_named(path, fix)))
            names = [certificate.subject.native for certificate in certificates]
        except (ValueError, TypeError):
            names = []
        if not names:
            raise refuse(Location(str(path)), "`trust`", "this is not a certificate", fix)
        roots += certificates
    return roots


def check_signatures(pdf: bytes, seal: Seal, roots: Sequence[Any]) -> Signatures:
    """Check that only signatures follow the seal. With `roots`, there must be one, and each must lead to a root."""
    appended = pdf[seal.end :]
    if not appended:
        return Signatures(faults=["is not signed"] if roots else [])
    if b"/ByteRange" not in appended:
        return Signatures(faults=["was changed: something other than a signature was appended"])
    require_pyhanko()
    try:
        return _validated(pdf, seal, roots)
    except (ImportError, MemoryError):
        raise
    except Exception as error:
        # Damage can surface anywhere in the PDF, ASN.1 and certificate parsers, as any kind of error.
        return Signatures(faults=[f"was changed: its signature cannot be read ({type(error).__name__})"])


def _validated(pdf: bytes, seal: Seal, roots: Sequence[Any]) -> Signatures:
    from pyhanko.pdf_utils.reader import PdfFileReader

    reader, result = PdfFileReader(io.BytesIO(pdf)), Signatures()
    if not (reader.embedded_signatures and only_signed(reader, seal)):
        return Signatures(faults=["was changed: something other than a signature was appended"])
    for stamp in reader.embedded_timestamp_signatures:
        _check_time_stamp(stamp, roots, result)
    if roots and not reader.embedded_regular_signatures:
        result.faults.append("is not signed")
    if not only_validation_data_follows(reader, pdf):
        result.faults.append(f"was changed after it was signed by {_name(reader.embedded_signatures[-1])}")
    for signature in reader.embedded_regular_signatures:
        name, signed_at = _name(signature), signature.self_reported_timestamp
        # With no roots named, the signer's own certificate stands in, so that all but the identity is judged.
        anchors, remark = (
            roots or [signature.signer_cert],
            "" if roots else " Who that is was not checked: give `trust`.",
        )
        status = _status(signature, anchors, None)
        if not status.trusted and signed_at and (then := _status(signature, anchors, signed_at)).trusted:
            status, remark = then, remark or " The certificate was valid at that time, and no longer is."
        if not (status.intact and status.valid):
            result.faults.append(f"was changed after it was signed by {name}")
        elif roots and not status.trusted:
            result.faults.append(f"is signed by {name}, whose certificate does not lead to a trusted root")
        elif roots and not status.bottom_line:
            result.faults.append(f"has a signature by {name} that does not hold ({status.summary()})")
        else:
            time = f", at {signed_at.astimezone(UTC):%Y-%m-%d %H:%M} UTC by the signer's clock" if signed_at else ""
            result.signers.append(f"signed by {name}{time}.{remark}")
    return result


def _name(signature: Any) -> str:
    return str(signature.signer_cert.subject.human_friendly)


def _check_time_stamp(stamp: Any, roots: Sequence[Any], result: Signatures) -> None:
    """An archive adds its time stamp whatever roots the reader trusts, so only a broken one is a fault."""
    from pyhanko.sign.validation import validate_pdf_timestamp
    from pyhanko_certvalidator import ValidationContext

    context = ValidationContext(trust_roots=list(roots or [stamp.signer_cert]), allow_fetching=False)
    status = validate_pdf_timestamp(stamp, context)
    if status.intact and status.valid:
        remark = "" if roots and status.trusted else " Who that is was not traced to a root."
        time = f"{status.timestamp.astimezone(UTC):%Y-%m-%d %H:%M} UTC"
        result.signers.append(f"time-stamped by {_name(stamp)}, at {time}.{remark}")
    else:
        result.faults.append(f"was changed after it was time-stamped by {_name(stamp)}")


def _status(signature: Any, roots: Sequence[Any], moment: datetime | None) -> Any:
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    context = ValidationContext(trust_roots=list(roots), allow_fetching=False, moment=moment)
    return validate_pdf_signature(signature, context, key_usage_settings=KeyUsageConstraints(key_usage=_USAGES))
