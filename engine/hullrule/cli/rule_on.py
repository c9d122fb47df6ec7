"""hullrule rule-on"""

from pathlib import Path
from typing import Literal

from hullrule import workflows
from hullrule.cli.console import show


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
    from hullrule.phrases import some_of
    from hullrule.review.labels import RULED_AS

    result = workflows.rule_on(
        folder,
        rule,
        action=action,
        by=by,
        reason=reason,
        reference=reference,
        rulings=rulings,
        subjects=subjects,
        assessment=assessment,
        date=date,
        ledger=ledger,
        inputs=inputs,
    )
    for ruling in result.rulings:
        about = f"{ruling.assessment} {ruling.clause} {ruling.rule}"
        show([[(ruling.id, "bold"), f" {about}: {RULED_AS[action]} for {some_of(ruling.subjects)}."]])
        show([f"  This overturns {rejection}."] for rejection in ruling.overturns)
    show([[f"Check again with --rulings {rulings} for the decision and the reports to show it."]])
    return 0
