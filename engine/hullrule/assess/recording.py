"""One judged assessment to its record."""

import hashlib
from collections.abc import Collection
from dataclasses import asdict
from typing import Any

import numpy as np

from hullrule.assess.advice.solving import advise
from hullrule.assess.judging import Judged
from hullrule.assess.second_opinion import second_opinion_of
from hullrule.assess.trace import definitions as tracing
from hullrule.assess.trace.parts import with_parts
from hullrule.assess.trace.relevance import names_in_use, notes_of, readings_applied
from hullrule.assess.trace.thinning import Thinning
from hullrule.assess.variants import variants_of
from hullrule.assess.wanted import wanted_declarations, wanted_inputs
from hullrule.record import AssessmentRecord
from hullrule.record.arrays import rounded
from hullrule.record.model import EditionRecord, FileRecord, SubjectRecord
from hullrule.rules.edition import Calculated, Calculation, Constant, Edition, Function, Input, Table, Value
from hullrule.rules.governing import GoverningMembers
from hullrule.rules.scopes import Index, Population


def record_assessment(judged: Judged, chosen: Collection[str] = ()) -> AssessmentRecord:
    """Return the record. `chosen` holds the ids of main subjects whose every step it must keep."""
    assessment, edition, population = judged.assessment, judged.assessment.edition, judged.assessment.population
    in_use, ranking = names_in_use(judged), _ranking(judged)
    governing, thinning = GoverningMembers(judged.evaluation), Thinning(judged, ranking, chosen)
    traced = [
        definition
        for definition in edition.definitions.values()
        if definition.name in in_use
        or (definition.name in assessment.inputs and assessment.inputs[definition.name].file)
        or (isinstance(definition, Calculated) and definition.calculation in in_use)
    ]
    quantities, calculations = with_parts(
        assessment,
        {
            definition.name: tracing.trace_quantity(definition, judged, governing, thinning.rows_kept(definition))
            for definition in traced
            if isinstance(definition, Input | Constant | Value | Calculated)
        },
        {
            definition.name: tracing.trace_calculation(definition)
            for definition in traced
            if isinstance(definition, Calculation)
        },
    )
    return AssessmentRecord(
        name=assessment.name,
        edition=edition_record(edition),
        subjects={kind: _subject_record(kind, population) for kind in edition.subjects.parents},
        quantities=quantities,
        calculations=calculations,
        functions={
            definition.name: tracing.trace_function(definition)
            for definition in traced
            if isinstance(definition, Function)
        },
        tables={
            definition.name: tracing.trace_table(definition) for definition in traced if isinstance(definition, Table)
        },
        findings={name: tracing.trace_findings(findings, governing) for name, findings in judged.findings.items()},
        readings=readings_applied(judged, in_use),
        variants=variants_of(judged),
        notes=notes_of(judged),
        wanted_inputs=wanted_inputs(judged),
        wanted_declarations=wanted_declarations(judged),
        governing=edition.header.governing,
        ranking=ranking,
        main_subject=edition.header.subject,
        advice=advise(judged),
        second_opinion=second_opinion_of(judged),
    )


def _subject_record(kind: str, population: Population) -> SubjectRecord:
    parents = {parent: population.parent_rows[kind][parent] for parent in population.subjects.parents[kind]}
    return SubjectRecord(ids=population.ids[kind].tolist(), parents=parents, is_axis=kind in population.subjects.axes)


def edition_record(edition: Edition) -> EditionRecord:
    amendments: dict[str, Any] = {"amendments": list(map(asdict, edition.amendments))} if edition.amendments else {}
    caution = {"caution": edition.header.caution} if edition.header.caution else {}
    return EditionRecord(
        **edition.header.model_dump(
            include={"rule", "edition", "title", "society", "source", "notation", "report_title"}
        ),
        sha256=edition.sha256,
        files=[
            FileRecord(path=path, sha256=hashlib.sha256(content).hexdigest(), size=len(content))
            for path, content in edition.files.items()
        ],
        shipped=edition.shipped,
        replaces_shipped=edition.replaces_shipped,
        **amendments,
        **caution,
    )


def _ranking(judged: Judged) -> Index:
    """Order the main subjects by the governing requirement's utilisation; those without one come last."""
    population, main = judged.assessment.population, judged.assessment.edition.header.subject
    worst = np.full(population.size((main,)), -1.0)
    governing = judged.findings.get(judged.assessment.edition.header.governing or "")
    if governing is not None and main in population.subjects.reach(governing.check.scope):
        np.fmax.at(worst, population.rows(governing.check.scope, (main,)), rounded(governing.utilisation))
    return np.argsort(-worst, kind="stable")
