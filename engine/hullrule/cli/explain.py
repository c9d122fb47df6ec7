"""hullrule explain"""

from pathlib import Path

from hullrule.cli.console import show
from hullrule.problems import Location, nearest, quoted, refuse


def explain(
    folder: Path, /, *, subject: str = "ship", clause: str | None = None, assessment: str | None = None
) -> None:
    """Print how a subject's findings were derived, down to the constants and the input cells.

    Parameters
    ----------
    folder
        The output folder of a check, or its record.json.
    subject
        The id of a detail, loading condition or crack, or the word ship.
    clause
        Only this clause and those below it, such as 7.7.1 or 7.7; or the name of one rule or value.
    assessment
        Only this assessment.
    """
    from hullrule.record import load_record
    from hullrule.render.terminal.explain import SHIP, Explanation, clauses, subjects_named

    record = load_record(folder)
    chosen = [one for one in record.assessments if assessment in (None, one.name)]
    if not chosen:
        names = ", ".join(quoted(one.name) for one in record.assessments)
        raise refuse(Location("--assessment"), "", f"{quoted(assessment)} is not an assessment", f"Use one of: {names}")
    subjects = [one for one in subjects_named(record, subject) if assessment in (None, one.assessment.name)]
    if not subjects:
        known = [SHIP, *(name for one in chosen for own in one.subjects.values() for name in own.ids)]
        fix = f"The nearest known one is {quoted(nearest(subject, known))}"
        raise refuse(Location("--subject"), "", f"{quoted(subject)} is not the id of a subject in this check", fix)
    if not (bearing := [one for one in subjects if clause is None or one.definitions(clause)]):
        cited = dict.fromkeys(clauses(rule)[0] for one in subjects for rule in one.definitions(None))
        cause = f"nothing about {quoted(subject)} cites the clause {quoted(clause)}"
        raise refuse(
            Location("--clause"), "", cause, f"Its findings cite: {', '.join(cited)}" if cited else "Leave it out"
        )
    for number, one in enumerate(bearing):
        show([*([[], []] if number else []), *Explanation(record, one).lines(clause)])
