"""missing.yaml: what the submission still lacks, laid out to be pasted in. An entry left empty stays missing."""

import json
import re
import textwrap

from hullrule.phrases import some_of
from hullrule.record import AssessmentRecord, Record
from hullrule.record.model import WantedInput


def _comment(text: str, indent: int) -> list[str]:
    margin = " " * indent + "# "
    return textwrap.wrap(text, 116, initial_indent=margin, subsequent_indent=margin + "  ")


def _key(wanted: WantedInput, indent: int) -> list[str]:
    return [
        *_comment(f"{wanted.title} [{wanted.hint}]. Needed for {', '.join(wanted.clauses)}.", indent),
        f"{' ' * indent}{wanted.key}:",
    ]


def describe(wanted: WantedInput) -> str:
    """Describe, in a sentence, a missing input that is not a key of the submission itself."""
    subjects = f", for {some_of(wanted.subjects, len(wanted.subjects), of=wanted.count)}" if wanted.subjects else ""
    meaning = f": {wanted.title} [{wanted.hint}]" if wanted.title else ""
    return f"{wanted.label}{meaning}{subjects}. Needed for {', '.join(wanted.clauses)}."


def _assessment(assessment: AssessmentRecord) -> list[str]:
    lines = []
    for wanted in assessment.wanted_inputs:
        if wanted.section == "assessment":
            lines += _key(wanted, 4)
        elif wanted.section not in ("ship", "environment"):
            lines += _comment(f"Add {describe(wanted)}", 4)
    if assessment.wanted_declarations:
        lines.append("    declarations:")
    for declaration in assessment.wanted_declarations:
        lines += _comment(declaration.title + ("" if declaration.blocks else " (recommended only)"), 6)
        lines += [line for statement in declaration.statements for line in _comment(f"- {statement}", 6)]
        lines.append(f"      {declaration.key}:")
    name = (
        assessment.name
        if re.fullmatch(r"[A-Za-z][\w-]*", assessment.name)
        else json.dumps(assessment.name, ensure_ascii=False)
    )
    return [f"  {name}:", *lines] if lines else []


def missing_yaml(record: Record) -> str:
    """Return the text of missing.yaml, or nothing if no input or declaration is missing."""
    lines = []
    for section in ("ship", "environment"):
        wanted = {
            entry.key: entry
            for assessment in record.assessments
            for entry in assessment.wanted_inputs
            if entry.section == section
        }
        lines += [f"{section}:", *(line for entry in wanted.values() for line in _key(entry, 2))] if wanted else []
    if by_assessment := [line for assessment in record.assessments for line in _assessment(assessment)]:
        lines += ["assessments:", *by_assessment]
    head = "# Paste these under the submission's own keys, and fill them in. A declaration names the document that shows it."
    return "\n".join([head, *lines, ""]) if lines else ""
