"""The plots and tables of the details that a report works through."""

from collections.abc import Collection

import numpy as np

from hullrule.assess.judging import Judged
from hullrule.assess.trace.relevance import names_in_use
from hullrule.problems import Location, Problems, quoted, suggestion
from hullrule.record import Exhibit
from hullrule.record.rows import row_names
from hullrule.rules.edition import Calculation
from hullrule.rules.scopes import Index
from hullrule.submission.model import Submission

WORST_DETAILS_SHOWN = 3
_MOST_ROWS_OF_A_DETAIL = 6


def refuse_unknown_details(submission: Submission, details: Collection[str]) -> None:
    ids = [name for assessment in submission.assessments for name in assessment.main_ids.tolist()] if details else []
    kinds = " or ".join(dict.fromkeys(assessment.edition.header.subject for assessment in submission.assessments))
    problems = Problems()
    for detail in (name for name in details if name not in ids):
        problems.add(
            Location(submission.file),
            "`details`",
            f"{quoted(detail)} is not the id of a {kinds}",
            suggestion(detail, ids),
        )
    problems.raise_any()


def exhibits_of(judged: Judged, ranking: Index, chosen: Collection[str]) -> list[Exhibit]:
    """Make the plots and tables of the chosen main subjects, or else of the worst ones."""
    population, in_use = judged.assessment.population, names_in_use(judged)
    ids, main = judged.assessment.main_ids, judged.assessment.edition.header.subject
    details = ranking[np.isin(ids[ranking], list(chosen))] if chosen else ranking[:WORST_DETAILS_SHOWN]
    exhibits = []
    for calculation in judged.assessment.edition.definitions.values():
        if not isinstance(calculation, Calculation) or calculation.name not in in_use:
            continue
        answers = judged.evaluation.answers(calculation.name)
        if answers.outcome.exhibits is None:
            continue
        rows = answers.rows
        by_detail = main in population.subjects.reach(calculation.scope)
        for detail in details.tolist() if by_detail else [None]:
            positions = rows.positions[rows.index(main) == detail] if by_detail else rows.positions
            shown = 0
            names = row_names(population, calculation.scope, "", positions)
            for number, position in enumerate(positions.tolist()):
                place = {
                    "assessment": judged.assessment.name,
                    "calculation": calculation.name,
                    "clause": calculation.clause,
                    "detail": "" if detail is None else str(ids[detail]),
                    "subject": str(names.subjects[number]),
                    "condition": str(names.conditions[number]),
                }
                with np.errstate(all="ignore"):
                    placed = [exhibit.model_copy(update=place) for exhibit in answers.exhibits(position)]
                exhibits += placed
                shown += bool(placed)
                if shown == _MOST_ROWS_OF_A_DETAIL:
                    break
    return exhibits
