"""missing.yaml: what the submission still lacks, laid out to be copied in. An entry left empty stays missing."""

import json
import re
import textwrap

from hullrule.files.folder import WORKBOOK_ENDINGS
from hullrule.phrases import some_of
from hullrule.record import AssessmentRecord, Record
from hullrule.record.model import WantedInput

_SHARED = ("ship", "environment")
_WORKBOOK_HEAD = (
    "In your workbook, find each of these keys in the column 'key', and fill in the value beside it. Add a row if the "
    "key is not there. A declaration names the document that shows it."
)


def _comment(text: str, indent: int) -> list[str]:
    margin = " " * indent + "# "
    return textwrap.wrap(text, 116, initial_indent=margin, subsequent_indent=margin + "  ")


def _key(wanted: WantedInput, indent: int, prefix: str = "") -> list[str]:
    return [
        *_comment(f"{wanted.title} [{wanted.hint}]. Needed for {', '.join(wanted.clauses)}.", indent),
        f"{' ' * indent}{prefix}{wanted.key}:",
    ]


def describe(wanted: WantedInput) -> str:
    """Describe, in a sentence, a missing input that is not a key of the submission itself."""
    subjects = f", for {some_of(wanted.subjects, len(wanted.subjects), of=wanted.count)}" if wanted.subjects else ""
    meaning = f": {wanted.title} [{wanted.hint}]" if wanted.title else ""
    return f"{wanted.label}{meaning}{subjects}. Needed for {', '.join(wanted.clauses)}."


def _declarations(assessment: AssessmentRecord, indent: int, prefix: str = "") -> list[str]:
    lines = []
    for declaration in assessment.wanted_declarations:
        lines += _comment(declaration.title + ("" if declaration.blocks else " (recommended only)"), indent)
        lines += [line for statement in declaration.statements for line in _comment(f"- {statement}", indent)]
        lines.append(f"{' ' * indent}{prefix}{declaration.key}:")
    return lines


def _assessment(assessment: AssessmentRecord) -> list[str]:
    lines = []
    for wanted in assessment.wanted_inputs:
        if wanted.section == "assessment":
            lines += _key(wanted, 4)
        elif wanted.section not in _SHARED:
            lines += _comment(f"Add {describe(wanted)}", 4)
    if assessment.wanted_declarations:
        lines.append("    declarations:")
    lines += _declarations(assessment, 6)
    name = (
        assessment.name
        if re.fullmatch(r"[A-Za-z][\w-]*", assessment.name)
        else json.dumps(assessment.name, ensure_ascii=False)
    )
    return [f"  {name}:", *lines] if lines else []


def _shared(record: Record, section: str) -> list[WantedInput]:
    wanted = (entry for assessment in record.assessments for entry in assessment.wanted_inputs)
    return list({entry.key: entry for entry in wanted if entry.section == section}.values())


def _workbook_rows(record: Record) -> list[str]:
    """Return the keys as a workbook's rows name them, under the sheet on which each belongs."""
    lines = [
        line for section in _SHARED for entry in _shared(record, section) for line in _key(entry, 0, f"{section}.")
    ]
    lines = ["", "# On the sheet 'submission':", *lines] if lines else []
    for assessment in record.assessments:
        rows = []
        for wanted in assessment.wanted_inputs:
            if wanted.section not in _SHARED:
                rows += _key(wanted, 0) if wanted.section == "assessment" else _comment(f"Add {describe(wanted)}", 0)
        rows += _declarations(assessment, 0, "declarations.")
        lines += ["", *_comment(f"On the sheet of the assessment {assessment.name}:", 0), *rows] if rows else []
    return lines


def missing_yaml(record: Record) -> str:
    """Return the text of missing.yaml, or nothing if no input or declaration is missing."""
    if record.submission.lower().endswith(WORKBOOK_ENDINGS):
        lines = _workbook_rows(record)
        return "\n".join([*_comment(_WORKBOOK_HEAD, 0), *lines, ""]) if lines else ""
    lines = []
    for section in _SHARED:
        wanted = _shared(record, section)
        lines += [f"{section}:", *(line for entry in wanted for line in _key(entry, 2))] if wanted else []
    if by_assessment := [line for assessment in record.assessments for line in _assessment(assessment)]:
        lines += ["assessments:", *by_assessment]
    head = "# Paste these under the submission's own keys, and fill them in. A declaration names the document that shows it."
    return "\n".join([head, *lines, ""]) if lines else ""
