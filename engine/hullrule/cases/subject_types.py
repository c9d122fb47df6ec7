"""What kind of thing each subject is said to be, and which subjects fail.

A subject's type is all that is stated about it in words, such as its joint, its S-N class and the types of its cracks.
A designer can make a failure go away by changing those words alone, so a later revision is compared with them.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from hullrule.files import Strict
from hullrule.record import AssessmentRecord
from hullrule.record.trace import Absence, Quantity


class SubjectTypes(Strict):
    """The subjects of one kind."""

    ids: list[str]
    types: list[dict[str, str]]
    """Each distinct type, by input."""
    type_of: list[int]
    """For each subject, its place in `types`."""
    results: list[str] = []
    """For each main subject, its governing value. It shows one subject under the id of another."""

    @cached_property
    def result_of(self) -> dict[str, str]:
        return dict(zip(self.ids, self.results, strict=False))

    @cached_property
    def with_result(self) -> dict[str, list[str]]:
        names: dict[str, list[str]] = defaultdict(list)
        for name, result in self.result_of.items():
            names[result] += [name] if result else []
        return dict(names)

    @cached_property
    def by_id(self) -> dict[str, dict[str, str]]:
        return {name: self.types[place] for name, place in zip(self.ids, self.type_of, strict=True)}


class Failure(Strict):
    """The subjects of one kind that fail one rule, whatever was ruled."""

    rule: str
    kind: str
    subjects: list[str]
    type_inputs: list[str]
    """The parts of their type that the rule depends on."""


def _is_type_input(quantity: Quantity) -> bool:
    return quantity.kind == "input" and quantity.type == "text" and not quantity.name.endswith(".id")


def _count_name(kind: str) -> str:
    return f"number of {kind} rows"


def subject_types(assessment: AssessmentRecord) -> dict[str, SubjectTypes]:
    """Return the types of the subjects that the submission lists, by kind of subject."""
    used = {name for traced in assessment.definitions.values() for name in traced.operands}
    inputs = [
        quantity for quantity in assessment.quantities.values() if _is_type_input(quantity) and quantity.name in used
    ]
    kinds = [kind for kind, listed in assessment.subjects.items() if listed.ids and not listed.is_axis]
    return {kind: _types_of(assessment, kind, inputs, kinds) for kind in kinds}


def _types_of(
    assessment: AssessmentRecord, kind: str, inputs: Sequence[Quantity], kinds: Sequence[str]
) -> SubjectTypes:
    population, ids = assessment.population, assessment.subjects[kind].ids
    columns: dict[str, list[str]] = {}
    for quantity in (quantity for quantity in inputs if kind in population.subjects.reach(quantity.scope)):
        owners, words = population.rows(tuple(quantity.scope), (kind,)), defaultdict[int, set[str]](set)
        for owner, text in zip(owners.tolist(), _texts(quantity, len(owners)), strict=True):
            words[owner].add(text)
        columns[quantity.name] = [", ".join(sorted(words[owner] - {""})) for owner in range(len(ids))]
    for child in (child for child in kinds if child != kind and kind in population.subjects.reach([child])):
        counts = np.bincount(population.rows((child,), (kind,)), minlength=len(ids))
        columns[_count_name(child)] = list(map(str, counts.tolist()))
    places: dict[tuple[str, ...], int] = {}
    rows = zip(*columns.values(), strict=True) if columns else [()] * len(ids)
    type_of = [places.setdefault(row, len(places)) for row in rows]
    types = [{name: text for name, text in zip(columns, row, strict=True) if text} for row in places]
    return SubjectTypes(ids=ids, types=types, type_of=type_of, results=_results(assessment, kind))


def _results(assessment: AssessmentRecord, kind: str) -> list[str]:
    governing = assessment.findings.get(assessment.governing or "")
    if governing is None or governing.scope != [kind]:
        return []
    values = np.broadcast_to(governing.value, len(assessment.subjects[kind].ids)).tolist()
    return [f"{value:.9g}" if math.isfinite(value) else "" for value in values]


def _texts(quantity: Quantity, size: int) -> list[str]:
    values = quantity.values
    if values.codes is None or not values.texts:
        return ["" if isinstance(value := values.at(0), Absence) else str(value)] * size
    texts = np.broadcast_to(np.array(values.texts)[values.codes], size)
    return list(np.where(values.present(size), texts, "").tolist())


def type_inputs_behind(assessment: AssessmentRecord, rule: str) -> list[str]:
    """Return the parts of a subject's type that a rule depends on."""
    behind, waiting = set[str](), [rule]
    while waiting:
        if (name := waiting.pop()) not in behind and name in assessment.definitions:
            behind.add(name)
            waiting += assessment.definitions[name].operands
    quantities = [assessment.quantities[name] for name in sorted(behind) if name in assessment.quantities]
    children = {kind for quantity in quantities for kind in quantity.scope if assessment.subjects[kind].parents}
    typed = [quantity.name for quantity in quantities if _is_type_input(quantity) and quantity.scope]
    return [*typed, *map(_count_name, sorted(children))]


def failures_in(assessment: AssessmentRecord) -> list[Failure]:
    """List the failing subjects by rule. A finding on a part of the main subject counts for the main subject."""
    population, failures = assessment.population, []
    for findings in (findings for findings in assessment.findings.values() if findings.counts.get("fail")):
        scope = tuple(findings.scope)
        listed = [kind for kind in scope if not assessment.subjects[kind].is_axis]
        is_on_main = assessment.main_subject in population.subjects.reach(scope)
        if kind := assessment.main_subject if is_on_main else next(iter(listed), None):
            rows = population.rows(scope, (kind,))[findings.rows_with(population.size(scope), "fail")]
            subjects = population.ids[kind][np.unique(rows)].tolist()
            type_inputs = type_inputs_behind(assessment, findings.name)
            failures.append(Failure(rule=findings.name, kind=kind, subjects=subjects, type_inputs=type_inputs))
    return failures
