"""hullrule batch"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import progress_display, show, show_notices
from hullrule.cli.options import OptionalLedger
from hullrule.render.terminal.lines import STYLES


def batch(
    *submissions: Path,
    out: Path,
    formats: str = "pdf,html,json,csv,xlsx",
    rulebook: Path | None = None,
    rulings: Path | None = None,
    ledger: OptionalLedger = None,
    workers: int | None = None,
    scheduler: str | None = None,
) -> int:
    """Check many submissions, each into a folder of its own, and write fleet.csv and fleet.html.

    Run it again to resume: only what is unfinished, or whose inputs or rulebook changed, is checked.
    Exits with the worst of the submissions' codes, in the order 4, 2, 1, 3, 0.

    Parameters
    ----------
    submissions
        Files or folders. A folder without a submission stands for those in its subfolders.
    out
        The folder for all outputs.
    formats
        Any of pdf, html, json, csv and xlsx, with commas between.
    rulebook
        A folder of further editions.
    rulings
        The reviewers' rulings, on any of the ships.
    ledger
        A ledger to enter the checks in, and whose rulings they follow.
    workers
        How many local processes; one for each core if left out.
    scheduler
        The address of a Dask scheduler, whose workers take the place of the local processes.
    """
    from hullrule.fleet.summary import WORDS
    from hullrule.render.numbers import counted

    with progress_display():
        result = workflows.batch(
            submissions,
            out=out,
            formats=formats,
            rulebook=rulebook,
            rulings=rulings,
            ledger=ledger,
            workers=workers,
            scheduler=scheduler,
        )
    for row in result.rows:
        decision = (WORDS[row.decision].ljust(17), STYLES.get(row.decision, STYLES["error"]))
        remark = row.notation or row.message.partition("\n")[0]
        show([[decision, "  ".join(filter(None, (row.submission, row.assessment, remark)))]])
    submitted = counted(result.submissions, "submission")
    show([[f"{submitted}, {result.unchanged} of them unchanged. The summary is {result.summary}"]])
    show_notices(result.notices)
    return result.exit_code
