"""A comment at the end of a PDF with the hash of all the rest, so that the file shows a change without its folder.

It lies between the cross-reference table and `startxref`, where it moves no offset and readers ignore it.
"""

import re
from dataclasses import dataclass

from hullrule.integrity import environment
from hullrule.storage.disk import sha256_of
from hullrule.storage.stored_json import digest_of

_SEAL = re.compile(rb"(%hullrule-seal 1 ([0-9a-f]{16}) )([0-9a-f]{64})(\nstartxref\s+(\d+)\s+%%EOF\n)")


@dataclass(frozen=True)
class Seal:
    intact: bool
    same_software: bool
    """It was made by this very program and libraries, which would therefore make the same pages again."""
    end: int
    """Where the PDF ended when it was sealed. Signatures come after."""
    cross_reference: int


def _software() -> bytes:
    return digest_of(environment.software())[:16].encode()


def with_seal(pdf: bytes) -> bytes:
    """Return the PDF with its seal."""
    body, marker, tail = pdf.rpartition(b"startxref")
    before, after = body + b"%hullrule-seal 1 " + _software() + b" ", b"\n" + marker + tail.rstrip() + b"\n"
    return before + sha256_of(before + after).encode() + after


def read_seal(pdf: bytes) -> Seal | None:
    """Read the first seal, so that appended content cannot bring a seal of its own. Return None if there is none."""
    if (match := _SEAL.search(pdf)) is None:
        return None
    intact = sha256_of(pdf[: match.end(1)] + match[4]) == match[3].decode()
    return Seal(intact, match[2] == _software(), match.end(), int(match[5]))
