"""hullrule rule-on"""

from pathlib import Path
from typing import Literal

from hullrule.problems import Problems


def rule_on(
    folder: Path,
    rule: str,
    /,
    *,
    action: Literal["accept", "reject", "equivalence"],
    by: str,
    reason: str,
    reference: str,
    rulings: Path,
    subjects: str | None = None,
    assessment: str | None = None,
    date: str | None = None,
    ledger: Path | None = None,
    inputs: Path | None = None,
) -> int:
    """Record a reviewer's ruling on findings. It takes effect in the next 'hullrule check --rulings'.

    Parameters
    ----------
    folder
        The output folder of the check that was reviewed.
    rule
        The rule's name as in findings.csv, its clause, or a group of declarations.
    action
        Accept or reject what is for review or declared, or accept an equivalence for what fails.
    by
        The reviewer's name.
    reason
        Why.
    reference
        The letter, minute or report behind the ruling.
    rulings
        The file to add the ruling to. Keep it outside the submission's folder.
    subjects
        The ids that it covers, with commas between. Without it, all that the action fits.
    assessment
        Needed where several assessments have the finding.
    date
        The day of the ruling, if not today.
    ledger
        A ledger to enter the ruling in.
    inputs
        The submission's folder, for inputs that were too large to be stored.
    """
    from hullrule.integrity.verification import open_checked
    from hullrule.phrases import some_of
    from hullrule.render.terminal.console import show
    from hullrule.review import new_rulings as ruling_on
    from hullrule.review.blocking import RULED_AS
    from hullrule.review.rulings import read_rulings
    from hullrule.workflows._acts import day_of, stated

    checked, problems = open_checked(folder), Problems()
    decided = ruling_on.Decided(
        action,
        stated(problems, "--by", by),
        day_of(problems, date),
        stated(problems, "--reason", reason),
        stated(problems, "--reference", reference),
    )
    # An empty list must not widen the ruling to every subject.
    named = (
        []
        if subjects is None
        else [stated(problems, "--subjects", one) if not one.strip() else one.strip() for one in subjects.split(",")]
    )
    with problems.gather():
        targets = ruling_on.find_targets(checked.record, rule, action, assessment, [one for one in named if one])
    problems.raise_any()
    made = ruling_on.rule_on(checked, targets, decided, rulings, ledger, inputs)
    stored = read_rulings(rulings)
    for one in made:
        covered = some_of([finding.subject or one.ship for finding in one.findings])
        show([[(one.id, "bold"), f" {one.assessment} {one.clause} {one.rule}: {RULED_AS[action]} for {covered}."]])
        show([f"  This overturns {rejection}."] for rejection in ruling_on.overturned(one, stored))
    show([[f"Check again with --rulings {rulings} for the decision and the reports to show it."]])
    return 0
