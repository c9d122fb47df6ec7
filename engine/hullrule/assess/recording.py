"""One judged assessment to its record."""

import hashlib

import numpy as np

from hullrule.assess.advice.solving import advise
from hullrule.assess.judging import Judged
from hullrule.assess.trace import definitions as tracing
from hullrule.assess.trace.parts import with_parts
from hullrule.assess.trace.relevance import names_in_use, notes_of, readings_applied
from hullrule.assess.variants import variants_of
from hullrule.assess.wanted import wanted_declarations, wanted_inputs
from hullrule.record import AssessmentRecord
from hullrule.record.arrays import rounded
from hullrule.record.model import EditionRecord, FileRecord, SubjectRecord
from hullrule.rules.edition import Calculated, Calculation, Constant, Edition, Function, Input, Table, Value
from hullrule.rules.scopes import Index


def record_assessment(judged: Judged) -> AssessmentRecord:
    assessment, edition, population = judged.assessment, judged.assessment.edition, judged.assessment.population
    in_use = names_in_use(judged)
    kept = [
        one
        for one in edition.definitions.values()
        if one.name in in_use
        or (one.name in assessment.inputs and assessment.inputs[one.name].file)
        or (isinstance(one, Calculated) and one.calculation in in_use)
    ]
    quantities, calculations = with_parts(
        assessment,
        {
            one.name: tracing.trace_quantity(one, judged)
            for one in kept
            if isinstance(one, Input | Constant | Value | Calculated)
        },
        {one.name: tracing.trace_calculation(one) for one in kept if isinstance(one, Calculation)},
    )
    return AssessmentRecord(
        name=assessment.name,
        edition=edition_record(edition),
        subjects={
            kind: SubjectRecord(
                ids=population.ids[kind].tolist(), parents={key: population.parent_rows[kind][key] for key in parents}
            )
            for kind, parents in edition.subjects.parents.items()
        },
        quantities=quantities,
        calculations=calculations,
        functions={one.name: tracing.trace_function(one) for one in kept if isinstance(one, Function)},
        tables={one.name: tracing.trace_table(one) for one in kept if isinstance(one, Table)},
        findings={name: tracing.trace_findings(findings) for name, findings in judged.findings.items()},
        readings=readings_applied(judged, in_use),
        variants=variants_of(judged),
        notes=notes_of(judged),
        wanted_inputs=wanted_inputs(judged),
        wanted_declarations=wanted_declarations(judged),
        governing=edition.header.governing,
        ranking=_ranking(judged),
        advice=advise(judged),
    )


def edition_record(edition: Edition) -> EditionRecord:
    return EditionRecord(
        **edition.header.model_dump(include={"rule", "edition", "title", "society", "source", "notation"}),
        sha256=edition.sha256,
        files=[
            FileRecord(path=path, sha256=hashlib.sha256(content).hexdigest(), size=len(content))
            for path, content in edition.files.items()
        ],
        shipped=edition.shipped,
        replaces_shipped=edition.replaces_shipped,
    )


def _ranking(judged: Judged) -> Index:
    """By the governing requirement's utilisation; details without one come last, in the order submitted."""
    population = judged.assessment.population
    worst = np.full(population.size(("detail",)), -1.0)
    governing = judged.findings.get(judged.assessment.edition.header.governing or "")
    if governing is not None and "detail" in population.subjects.reach(governing.check.scope):
        np.fmax.at(worst, population.rows(governing.check.scope, ("detail",)), rounded(governing.utilisation))
    return np.argsort(-worst, kind="stable")
