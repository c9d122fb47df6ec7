"""The designer's references to evidence, for what cannot be computed."""

import hashlib
import io
import logging
import re

from hullrule.files import Folder, Strict, Tree
from hullrule.files.limits import LARGEST_DOCUMENT
from hullrule.problems import MOST_FAULTS_SHOWN, Problems, quoted, refuse, suggestion
from hullrule.rules.edition import Edition
from hullrule.rules.findings import Evidence
from hullrule.submission.context import Context
from hullrule.submission.keys import refuse_unknown_keys

_NO_REFERENCE = re.compile(
    r"[\W_]*(yes|no|y|n|true|false|ok|okay|done|none|nil|null|n\W?a|not? .*|tb[acd]\b.*|to ?do\b.*|to be .*|pending\b.*"
    r"|later|unknown|x+|0|1|ref|reference|evidence|declared|complies|confirmed|<.*>)?[\W_]*",
    re.IGNORECASE | re.DOTALL,
)
_PROMISE = re.compile(
    r"\b(?:(?:will|shall|to) (?:follow|come|be (?:sent|submitted|supplied|provided|issued|confirmed))"
    r"|in (?:progress|preparation)|under (?:way|preparation)|not (?:yet|available))\b|추후|待定|待补",
    re.IGNORECASE,
)
_EMPTY_WORDS = re.compile(
    r"\b(?:see|refer|as|per|to|in|on|by|the|our|a|is|was|are|all|same|above|below|attached|enclosed|attachment|report"
    r"|reports|document|documents|file|files|calculation|calculations|analysis|confirmed|checked|verified|approved"
    r"|accepted|agreed|declared|complies|compliant|complied|with|satisfied|met|done|ok|yes|designer|yard|us|we|confirm"
    r"|request|available|rule|rules)\b|[\W_]",
    re.IGNORECASE,
)
"""Words that, by themselves, name no document."""
_NUMBERED_DOCUMENT = re.compile(r"no\W*\d", re.IGNORECASE)
_MOST_IDS_COMPARED = 2000


class EvidenceSpec(Strict):
    reference: str | None = None
    """The document that shows it, with its number, revision and section."""
    file: str | None = None
    """The document itself, in the submission's folder."""
    page: int | None = None
    """The page of the document on which it is shown."""
    subjects: list[str] | str = []
    """The ids of the details or conditions that it covers; all, if left out."""


def declarable(edition: Edition) -> list[str]:
    """The groups and rules that a declaration may name."""
    return [*edition.groups, *(one.name for one in edition.checks if one.spec.declare or one.spec.evidence)]


def read_declarations(tree: Tree | None, context: Context, *, ids_known: bool = True) -> dict[str, list[Evidence]]:
    """Without `ids_known`, some table of subjects could not be read, so the subjects named here are not looked up."""
    known, problems = declarable(context.edition), Problems()
    declarations: dict[str, list[Evidence]] = {}
    for key, entry in tree.entries("declarations").items() if tree else ():
        field = f"declarations.{key}"
        if key not in known:
            of_clause = [one.name for one in context.edition.checks if one.clause == key and one.name in known]
            fix = f"For that clause, write {' or '.join(of_clause)}" if of_clause else suggestion(key, known)
            problems.add(entry.where, field, "no group or rule of this name takes a declaration", fix)
            continue
        for item in entry.value if isinstance(entry.value, list) else [entry]:
            with problems.gather():
                if evidence := _evidence(item, field, context, ids_known):
                    declarations.setdefault(key, []).append(evidence)
    problems.raise_any()
    return declarations


def _evidence(item: Tree, field: str, context: Context, ids_known: bool) -> Evidence | None:
    """Return None where neither a reference nor a file is given, as in a starter."""
    problems = Problems()
    stated: Tree | None = item
    subjects: list[str] = []
    file, sha256, page = "", "", None
    if isinstance(item.value, dict):
        stated = item.get("reference")
        with problems.gather():
            refuse_unknown_keys(item, field, EvidenceSpec.model_fields)
        with problems.gather():
            file, sha256, page = _attachment(item, field, context.folder)
        if "subjects" in item.value:
            with problems.gather():
                subjects = _subjects(item.value["subjects"], f"{field}.subjects", context, ids_known)
    with problems.gather():
        reference = _reference(stated, field) if stated and stated.value is not None else None
    problems.raise_any()
    if page and not (reference or file):
        raise refuse(item.where, field, "a page is given, but no document", "Add 'reference' or 'file'")
    return Evidence(reference or file, tuple(subjects), file, sha256, page) if reference or file else None


def _attachment(item: Tree, field: str, folder: Folder) -> tuple[str, str, int | None]:
    """Return the attached file, its hash and the page. The file is an input like any other, and is stored as one."""
    named, stated_page = (entry if (entry := item.get(key)) and entry.value else None for key in ("file", "page"))
    page = _page(stated_page, f"{field}.page") if stated_page else None
    if named is None:
        return "", "", page
    name, field = named.text(f"{field}.file"), f"{field}.file"
    if not (content := folder.read(name, named.where, field, LARGEST_DOCUMENT)).strip():
        raise refuse(named.where, field, f"{quoted(name)} is empty", "Attach the document")
    if name.lower().endswith(".pdf") and b"%PDF" not in content[:1024]:
        raise refuse(named.where, field, f"{quoted(name)} is not a PDF", "Attach the document under its true ending")
    if stated_page and page and (pages := _page_count(content)) is not None and page > pages:
        raise refuse(
            stated_page.where, field, f"{quoted(name)} ends at page {pages}, not {page}", "Count from its first sheet"
        )
    return folder.canonical(name), hashlib.sha256(content).hexdigest(), page


def _page(stated: Tree, field: str) -> int:
    text = stated.text(field)
    if not (text.isdecimal() and len(text) < 7 and int(text)):
        raise refuse(
            stated.where, field, f"{quoted(text)} is not a page number", "Give the first page, as a whole number from 1"
        )
    return int(text)


def _page_count(content: bytes) -> int | None:
    """Return the number of pages of a PDF, or None for another file or a PDF that we cannot read."""
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        return len(PdfReader(io.BytesIO(content)).pages) if b"%PDF" in content[:1024] else None
    except Exception:
        # A reviewer's viewer may still open it, and a damaged PDF can surface as any kind of error.
        return None


def _reference(stated: Tree, field: str) -> str:
    reference = stated.text(field)
    is_placeholder = _NO_REFERENCE.fullmatch(reference) and not _NUMBERED_DOCUMENT.match(reference)
    if is_placeholder or _PROMISE.search(reference) or not _EMPTY_WORDS.sub("", reference):
        cause = f"{quoted(reference)} does not refer to any evidence"
        raise refuse(stated.where, field, cause, "Name the document and its section, or leave the value empty")
    return reference


def _subjects(listed: Tree, field: str, context: Context, ids_known: bool) -> list[str]:
    ids = {one for kind in context.ids.values() for one in kind}
    if isinstance(listed.value, list):
        subjects = [one.text(field) for one in listed.value]
    else:
        text = "" if listed.value is None else listed.text(field)
        subjects = [text] if text in ids else [one.strip() for one in text.split(",") if one.strip()]
    if not subjects:
        raise refuse(listed.where, field, "the list is empty", "Name the subjects, or remove the key to cover all")
    problems = Problems()
    for subject in [one for one in subjects if ids_known and one not in ids][:MOST_FAULTS_SHOWN]:
        cause = f"{quoted(subject)} is not the id of a subject of this assessment"
        problems.add(listed.where, field, cause, suggestion(subject, sorted(ids)[:_MOST_IDS_COMPARED]))
    problems.raise_any()
    return subjects
