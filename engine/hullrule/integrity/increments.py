"""Whether the revisions appended to a sealed PDF do nothing but sign it.

A signature shows what was changed after it, not what its signer changed before. pyHanko reviews later revisions, but
not one that gives a document its first form field, so the first is reviewed here.
"""

import re
from typing import Any

from hullrule.integrity.seal import Seal

_SIGNING_MAY_SET = {"/Catalog": {"/AcroForm", "/Extensions", "/Version", "/DSS", "/Perms"}, "/Page": {"/Annots"}}


def only_signed(reader: Any, seal: Seal) -> bool:
    """Tell whether all revisions after the seal only add signatures."""
    from pyhanko.sign.diff_analysis import DEFAULT_DIFF_POLICY, DiffResult

    xrefs = reader.xrefs
    if xrefs.total_revisions < 2 or xrefs.get_startxref_for_revision(0) != seal.cross_reference:
        return False
    old, new = reader.get_historical_resolver(0), reader.get_historical_resolver(1)
    if old.root_ref != new.root_ref or new.refs_freed_in_revision():
        return False
    sealed = {reference.idnum for reference in old.explicit_refs_in_revision()}
    descriptions: list[Any] = [old.trailer_view.raw_get("/Info") if "/Info" in old.trailer_view else None]
    descriptions.append(old.root.raw_get("/Metadata") if "/Metadata" in old.root else None)
    sealed -= {description.idnum for description in descriptions if hasattr(description, "idnum")}
    rewritten = (reference for reference in new.explicit_refs_in_revision() if reference.idnum in sealed)
    return all(
        _gains_only_a_signature(old.get_object(reference), new.get_object(reference)) for reference in rewritten
    ) and isinstance(DEFAULT_DIFF_POLICY.review_file(reader, 1), DiffResult)


def only_validation_data_follows(reader: Any, pdf: bytes) -> bool:
    """Tell whether nothing follows the last signature or time stamp but what an archive adds to validate it."""
    from pyhanko.sign.diff_analysis import DEFAULT_DIFF_POLICY, DiffResult, ModificationLevel
    from pyhanko.sign.validation import SignatureCoverageLevel

    last = reader.embedded_signatures[-1]
    if (coverage := last.evaluate_signature_coverage()) == SignatureCoverageLevel.ENTIRE_FILE:
        return True
    revision = reader.xrefs.total_revisions - 1
    end = re.search(rb"startxref\s+%d\s+%%%%EOF\s{0,2}" % reader.xrefs.get_startxref_for_revision(revision), pdf)
    if coverage != SignatureCoverageLevel.ENTIRE_REVISION or revision == last.signed_revision or not end:
        return False
    review = DEFAULT_DIFF_POLICY.review_file(reader, last.signed_revision)
    is_harmless = isinstance(review, DiffResult) and review.modification_level <= ModificationLevel.LTA_UPDATES
    return is_harmless and end.end() == len(pdf)


def _gains_only_a_signature(old: Any, new: Any) -> bool:
    if (
        not (isinstance(old, dict) and isinstance(new, dict))
        or (free := _SIGNING_MAY_SET.get(str(old.get("/Type")))) is None
    ):
        return False
    if _entries(old, free) != _entries(new, free):
        return False
    before, after = (list(version["/Annots"]) if "/Annots" in version else [] for version in (old, new))
    added = after[len(before) :]
    return _plain(before) == _plain(after[: len(before)]) and all(
        annotation.get_object().get("/FT") == "/Sig" for annotation in added
    )


def _entries(dictionary: Any, without: set[str]) -> dict[str, Any]:
    return {key: _plain(dictionary.raw_get(key)) for key in dictionary if key not in without}


def _plain(value: Any) -> Any:
    """Convert a PDF object for comparison. References are not followed: their targets are reviewed separately."""
    if hasattr(value, "idnum"):
        return "reference", value.idnum, value.generation
    if isinstance(value, dict):
        return _entries(value, set())
    return [_plain(item) for item in list.__iter__(value)] if isinstance(value, list) else value
