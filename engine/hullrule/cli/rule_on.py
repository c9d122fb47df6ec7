"""hullrule rule-on"""

from pathlib import Path
from typing import Literal

from hullrule import workflows
from hullrule.cli.acts import show_acts
from hullrule.cli.console import show
from hullrule.cli.options import OptionalLedger


def rule_on(
    folder: Path,
    rule: str,
    /,
    *,
    action: Literal["accept", "reject", "equivalence"],
    by: str,
    reason: str,
    reference: str,
    rulings: Path | None = None,
    overrule: str | None = None,
    subjects: str | None = None,
    assessment: str | None = None,
    date: str | None = None,
    ledger: OptionalLedger = None,
    inputs: Path | None = None,
) -> int:
    """Record a reviewer's ruling on findings.

    Parameters
    ----------
    folder
        The output folder of the check that was reviewed.
    rule
        The rule's name as in findings.csv, its clause, or a group of declarations. For details that failed in an
        earlier revision, the word dropped or retyped. For another case that may be this ship's, lookalike.
    action
        Accept or reject what is for review or declared, or accept an equivalence for what fails.
    by
        The reviewer's name.
    reason
        Why.
    reference
        The letter, minute or report behind the ruling.
    rulings
        A file to add the ruling to, in place of a ledger or beside it. Keep it outside the submission's folder.
    overrule
        The rejections by other reviewers that this ruling ends, such as R1, with commas between.
    subjects
        The ids that it covers, with commas between. Without it, all that the action fits.
    assessment
        Needed where several assessments have the finding.
    date
        The day of the ruling, if not today.
    ledger
        The ledger to enter the ruling in.
    inputs
        The submission's folder, for inputs that were too large to be stored.
    """
    show_acts(
        workflows.rule_on(
            folder,
            rule,
            action=action,
            by=by,
            reason=reason,
            reference=reference,
            rulings=rulings,
            subjects=subjects,
            assessment=assessment,
            overrule=overrule or (),
            date=date,
            ledger=ledger,
            inputs=inputs,
        )
    )
    if ledger is None:
        show([[f"Check again with --rulings {rulings} for the decision and the reports to show it."]])
    return 0
