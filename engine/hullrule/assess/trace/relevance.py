"""Which of an edition's definitions, readings and notes bore on this ship."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from hullrule.assess.judging import Judged
from hullrule.expressions import parse
from hullrule.record.model import Note, ReadingRecord
from hullrule.record.rows import row_names
from hullrule.rules.analysis import PLACEHOLDER, needs_of
from hullrule.rules.columns import Mask
from hullrule.rules.edition import Calculation, Check, Definition, Value
from hullrule.rules.spec import ReadingSpec
from hullrule.rules.wording import fill

_SUBJECTS_NAMED = 50
_MOST_WORDED = 2000


def _applies(definition: Definition, judged: Judged) -> bool:
    """Say whether the definition applies to any subject, or may do so once missing inputs are given."""
    if not isinstance(definition, Value | Calculation | Check):
        return True
    if not judged.assessment.population.size(definition.scope):
        return False
    return not judged.evaluation.excluded(definition).of_kind("not_applicable").all()


def _needs_in_use(definition: Definition, judged: Judged) -> tuple[str, ...]:
    """Return what the definition needs, leaving out the needs of cases never taken and of a rule that never applies."""
    if not _applies(definition, judged):
        return needs_of([getattr(definition, "when", None)])
    if not isinstance(definition, Value) or not definition.spec.cases:
        return definition.needs
    taken = judged.evaluation.cases_taken(definition)
    cases = definition.spec.cases
    texts = [*(case.when for case in cases), *(cases[number].value for number in np.unique(taken[taken >= 0]))]
    return needs_of([definition.when, *(parse(text) for text in texts if text)])


def names_in_use(judged: Judged) -> set[str]:
    """Return the names that a finding, a result or a note depends on."""
    definitions = judged.assessment.edition.definitions
    waiting = list(judged.findings)
    for definition in definitions.values():
        declared: Any = getattr(definition, "spec", None)
        is_shown = getattr(declared, "result", None) or getattr(declared, "note", None)
        if (is_shown or (isinstance(definition, Calculation) and definition.spec.guidance)) and _applies(
            definition, judged
        ):
            waiting.append(definition.name)
    in_use: set[str] = set()
    while waiting:
        if (name := waiting.pop()) not in in_use:
            in_use.add(name)
            waiting += _needs_in_use(definitions[name], judged)
    return in_use


def notes_of(judged: Judged) -> list[Note]:
    """Return the notes from reading the submission, then those that the rules give."""
    of_rules = (note for check in judged.assessment.edition.checks if check.spec.note for note in _notes(check, judged))
    return [*(Note(text=text) for text in judged.assessment.notes), *of_rules]


def _notes(check: Check, judged: Judged) -> Iterator[Note]:
    """Yield a note for each distinct wording of the rule's text."""
    population, template = judged.assessment.population, check.spec.note or ""
    rows = np.flatnonzero(~np.broadcast_to(judged.evaluation.excluded(check).mask, population.size(check.scope)))
    worded = rows[:_MOST_WORDED] if PLACEHOLDER.search(template) else rows
    by_text: dict[str, list[int]] = defaultdict(list)
    for row, text in zip(worded.tolist(), fill(template, judged.evaluation, check.scope, worded), strict=True):
        by_text[text].append(row)
    if len(rows) > len(worded):
        by_text[f"{check.title}: this is not spelt out for further subjects."] = rows[len(worded) :].tolist()
    for text, text_rows in by_text.items():
        named = text_rows[:_SUBJECTS_NAMED] if check.scope else []
        names = row_names(population, check.scope, "", np.array(named, dtype=np.intp))
        subjects = [names.label(number) for number in range(len(named))]
        subjects += [f"and {len(text_rows) - len(named)} more"] if 0 < len(named) < len(text_rows) else []
        yield Note(name=check.name, clause=check.clause, text=text, subjects=subjects, readings=check.spec.readings)


def readings_applied(judged: Judged, in_use: set[str]) -> list[ReadingRecord]:
    """Return the readings that were used, each with the main subjects that it was used for."""
    edition, population = judged.assessment.edition, judged.assessment.population
    main = edition.header.subject
    touched: dict[str, dict[str, Mask]] = defaultdict(dict)
    for definition in edition.definitions.values():
        if definition.name in in_use:
            for reading, rows in _readings_of(definition, judged):
                touched[reading][definition.name] = touched[reading].get(definition.name, False) | rows

    def record(reading: ReadingSpec) -> ReadingRecord:
        details = {
            name: np.unique(population.rows(scope, (main,))[rows])
            for name, rows in touched[reading.id].items()
            if main in edition.subjects.reach(scope := edition.definitions[name].scope)
        }
        return ReadingRecord(
            **reading.model_dump(exclude={"alternatives", "date"}),
            date=reading.date.isoformat() if reading.date else None,
            touched=list(touched[reading.id]),
            details={name: population.ids[main][places[:_SUBJECTS_NAMED]].tolist() for name, places in details.items()},
            detail_counts={name: len(places) for name, places in details.items()},
        )

    return [record(reading) for reading in edition.readings.values() if reading.id in touched]


def _readings_of(definition: Definition, judged: Judged) -> list[tuple[str, Mask]]:
    """Return each reading that the definition applies, with the rows where it does."""
    declared: Any = getattr(definition, "spec", None)
    cases = getattr(declared, "cases", [])
    rows = np.ones(judged.assessment.population.size(definition.scope), dtype=bool)
    if isinstance(definition, Value | Calculation | Check):
        rows &= ~judged.evaluation.excluded(definition).of_kind("not_applicable")
    parts = [(declared, rows), *((case, rows) for case in cases)]
    if isinstance(definition, Value) and any(case.readings for case in cases):
        taken = judged.evaluation.cases_taken(definition)
        parts[1:] = [(case, taken == number) for number, case in enumerate(cases)]
    return [(reading, used) for part, used in parts for reading in getattr(part, "readings", ()) if used.any()]
