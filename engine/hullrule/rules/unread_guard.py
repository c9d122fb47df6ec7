"""The engine's own screen on unread columns of numbers, for an edition that does not state one."""

from collections.abc import Sequence

from hullrule.files import read_yaml
from hullrule.rules.edition import Definition
from hullrule.rules.parts import Part, declared_names, part_of

_FILE = "(built in)"
_RULES = """
rules:
  - id: {prefix}unused_columns
    clause: Input
    title: Columns of numbers that no rule reads
    calculator: left_over
    with: {{items: submission.unused_columns}}

  - id: {prefix}all_numbers_are_used
    clause: Input
    title: No column of numbers goes unread
    force: screen
    require: {prefix}unused_columns.count == 0
    message: "Nothing in the result reflects {{{prefix}unused_columns.names}}."
    evidence: These columns are for information only, or are already part of the submitted values.
    examples:
      - {{given: {{submission.unused_columns: []}}, status: pass}}
      - {{given: {{submission.unused_columns: [scf]}}, status: review}}
"""


def with_guard(parts: Sequence[Part]) -> list[Part]:
    """Return the edition's files, followed by the screen unless a requirement of theirs counts the unread columns."""
    if any("unused_columns.count" in (rule.require or "") for content, _ in parts for rule in content.rules):
        return list(parts)
    taken = {name for content, _ in parts for name in (*dict(declared_names(content)), *content.groups)}
    prefix = ""
    while taken & {f"{prefix}unused_columns", f"{prefix}all_numbers_are_used"}:
        prefix += "common_"
    return [*parts, part_of(read_yaml(_RULES.format(prefix=prefix).encode(), _FILE))]


def is_guard(definition: Definition) -> bool:
    """Tell whether the engine added this definition. It cites no clause, and is reported only if a column is unread."""
    return definition.where.file == _FILE
