"""Values as words, for the messages and notations of a rulebook."""

from datetime import date
from typing import Any

import numpy as np

from hullrule.expressions import parse
from hullrule.phrases import some_of
from hullrule.rules.analysis import PLACEHOLDER
from hullrule.rules.columns import Reasons
from hullrule.rules.edition import Definition, Edition, Input
from hullrule.rules.evaluation import Evaluation
from hullrule.rules.scopes import SUBJECT_TABLES, Index, Scope
from hullrule.units import parse_unit

_MOST_LISTED = 12


def in_words(value: Any, definition: Definition, *, with_unit: bool = True) -> str:
    """Write one value of a definition as a message shows it."""
    match definition.type.kind:
        case "number":
            number = f"{value / parse_unit(definition.unit).factor:.6g}"
            return f"{number} {definition.unit}".strip() if with_unit else number
        case "date":
            return date.fromordinal(int(value)).isoformat()
        case "flag":
            return "yes" if value else "no"
        case "list":
            return listed(value)
    return str(value)


def listed(items: Any) -> str:
    """List the first items, and count the others."""
    return some_of(list(map(str, items[:_MOST_LISTED])), _MOST_LISTED, of=len(items))


def fill(template: str, evaluation: Evaluation, scope: Scope, rows: Index, *, with_units: bool = True) -> list[str]:
    """Return `template` for each of `rows`, with every `{name}` replaced by its value."""
    parts = PLACEHOLDER.split(template)
    pieces: list[Any] = [[part] * len(rows) for part in parts]
    for position in range(1, len(parts), 2):
        definition = evaluation.edition.definitions[parts[position]]
        column = evaluation.evaluate(parse(definition.name), scope).spread(evaluation.population.size(scope))
        pieces[position] = [
            "not given" if absent else in_words(value, definition, with_unit=with_units)
            for value, absent in zip(column.data[rows], column.gaps.mask[rows], strict=True)
        ]
    return ["".join(words) for words in zip(*pieces, strict=True)]


def input_label(name: str, edition: Edition) -> str:
    """Name an absent input as the submission spells it. Any other text is returned as it is."""
    definition = edition.definitions.get(name)
    if (
        not isinstance(definition, Input)
        or definition.section in ("ship", "environment", "assessment", "engine")
        or definition.is_option
    ):
        return name
    return f"{definition.key} in {SUBJECT_TABLES.get(definition.section, definition.section)}"


def explain_gap(reasons: Reasons, edition: Edition) -> str:
    """Say why a value is absent: the errors, the missing inputs, or else what does not apply."""
    texts = {
        kind: sorted(reason.text for reason in reasons if reason.kind == kind)
        for kind in ("error", "missing", "not_applicable")
    }
    sentences = [f"Cannot be calculated: {text}." for text in texts["error"]]
    if texts["missing"]:
        sentences.append(f"Missing: {'; '.join(input_label(name, edition) for name in texts['missing'])}.")
    if not sentences:
        sentences = [f"It needs {name}, which does not apply here." for name in texts["not_applicable"]]
    return " ".join(sentences)


def distinct(texts: list[str]) -> tuple[Index, list[str]]:
    """Return each text's place in the list of distinct texts, and that list."""
    numbers = {text: number for number, text in enumerate(dict.fromkeys(texts))}
    return np.array([numbers[text] for text in texts], dtype=np.intp), list(numbers)
