"""hullrule explain"""

from pathlib import Path

from hullrule.cli.console import show, show_notices
from hullrule.cli.options import OptionalLedger
from hullrule.problems import Location, nearest, quoted, refuse


def explain(
    folder: Path,
    /,
    *,
    subject: str = "ship",
    clause: str | None = None,
    assessment: str | None = None,
    ledger: OptionalLedger = None,
) -> None:
    """Print how a subject's findings were derived, down to the constants and the input cells.

    Parameters
    ----------
    folder
        The output folder of a check, or its record.json.
    subject
        The id of a detail, loading condition, crack or other subject, or the word ship.
    clause
        Only this clause and those below it, such as 7.7.1 or 7.7; or the name of one rule or value.
    assessment
        Only this assessment.
    ledger
        A ledger, to warn of a rejection since an assignment on this ship.
    """
    from hullrule.record import load_record
    from hullrule.render.terminal.explain import SHIP, Explanation, clauses, subjects_named
    from hullrule.workflows.tracking import warnings_for

    record = load_record(folder)
    chosen = [recorded for recorded in record.assessments if assessment in (None, recorded.name)]
    if not chosen:
        names = ", ".join(quoted(recorded.name) for recorded in record.assessments)
        raise refuse(Location("--assessment"), "", f"{quoted(assessment)} is not an assessment", f"Use one of: {names}")
    subjects = [match for match in subjects_named(record, subject) if assessment in (None, match.assessment.name)]
    if not subjects:
        ids = [SHIP, *(name for recorded in chosen for of_kind in recorded.subjects.values() for name in of_kind.ids)]
        fix = f"The nearest known one is {quoted(nearest(subject, ids))}"
        raise refuse(Location("--subject"), "", f"{quoted(subject)} is not the id of a subject in this check", fix)
    if not (bearing := [match for match in subjects if clause is None or match.definitions(clause)]):
        cited = dict.fromkeys(clauses(rule)[0] for match in subjects for rule in match.definitions(None))
        cause = f"nothing about {quoted(subject)} cites the clause {quoted(clause)}"
        raise refuse(
            Location("--clause"), "", cause, f"Its findings cite: {', '.join(cited)}" if cited else "Leave it out"
        )
    for number, match in enumerate(bearing):
        show([*([[], []] if number else []), *Explanation(record, match).lines(clause)])
    show_notices(warnings_for(record, ledger))
