"""A blank submission as commented YAML, with its schema and its tables' headers beside it."""

import csv
import io
import textwrap
from collections.abc import Iterator, Sequence

from hullrule.phrases import sentence
from hullrule.rules.edition import Edition
from hullrule.starter.describing import cited, described
from hullrule.starter.generated import schema_text
from hullrule.starter.generated.submission_schema import submission_schema
from hullrule.starter.plan import BlankTable, Entry, plan, tables_of
from hullrule.submission.structured import READERS

SCHEMA_FILE = "submission.schema.json"
_WIDTH = 116
_HEAD = f"""\
# yaml-language-server: $schema={SCHEMA_FILE}
#
# Start with the ship's name and a row for each {{subject}}. Then 'hullrule validate .' lists what is still needed.
# Write each value with its unit, as in 240 m. Any unit of the right dimension will do.
# What is left empty is missing, and is never taken as zero. Put quotes round text that holds ': ' or ' #'.
"""


def yaml_starter(editions: Sequence[Edition], offered: Sequence[Edition]) -> dict[str, bytes]:
    """The files, by name. The schema covers all `offered` editions, so that it still serves when a rule is added."""
    entries = plan(editions)
    subject = " or ".join(dict.fromkeys(edition.header.subject.replace("_", " ") for edition in editions))
    text = "\n".join([_HEAD.format(subject=subject), *("\n".join(_lines(entry, 0)) + "\n" for entry in entries)])
    files = {"submission.yaml": text, SCHEMA_FILE: schema_text(submission_schema(offered))}
    files |= {f"{table.name}.csv": _header_row(table) for table in tables_of(entries)}
    return {name: content.encode("utf-8") for name, content in files.items()}


def _header_row(table: BlankTable) -> str:
    row = io.StringIO()
    csv.writer(row, lineterminator="\n").writerow(table.header)
    return row.getvalue()


def _comment(text: str, margin: str, lead: str = "") -> list[str]:
    first = f"{margin}# {lead}"
    return textwrap.wrap(
        text, _WIDTH, initial_indent=first, subsequent_indent=f"{margin}# {' ' * len(lead)}  ", break_on_hyphens=False
    )


def _meaning(entry: Entry) -> str:
    spec = entry.spec
    if entry.statements:
        return f"{sentence(spec.title)} It states:"
    if entry.entries:
        return entry.heading
    title = spec.prompt if entry.hint in ("", "text") else f"{spec.prompt.rstrip('.')} [{entry.hint}]"
    return " ".join(sentence(part) for part in (title, cited(spec.clause), "Required" * spec.required) if part)


def _lines(entry: Entry, depth: int, *, structured: bool = False) -> Iterator[str]:
    """The table of a `structured` input is only one of its forms, so it is offered, not named."""
    margin = "  " * depth
    if depth or not entry.entries:
        yield from _comment(_meaning(entry), margin)
    for statement in entry.statements:
        yield from _comment(statement, margin, "- ")
    if entry.row_keys:
        yield from _comment(f"Each entry may hold: {', '.join(entry.row_keys)}.", margin)
    value = entry.value
    if entry.table and structured:
        yield from _comment(f"Fill in {entry.table.name}.csv and name it here, or name a file of your own.", margin)
    elif entry.table:
        value = f"{entry.table.name}.csv"
        for name, spec in entry.table.columns.items():
            yield from _comment(f"{name}: {described(spec)}", margin, "  ")
    yield f"{margin}{entry.key}: {value}".rstrip()
    for own in entry.entries:
        yield from _lines(own, depth + 1, structured=entry.spec.type in READERS)
