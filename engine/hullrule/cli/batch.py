"""hullrule batch"""

import os
from pathlib import Path

from hullrule.problems import Location, refuse


def batch(
    *submissions: Path,
    out: Path,
    formats: str = "pdf,html,json,csv,xlsx",
    rulebook: Path | None = None,
    rulings: Path | None = None,
    ledger: Path | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
) -> int:
    """Check many submissions, each into a folder of its own, and write fleet.csv and fleet.html.

    Run it again to resume: only what is unfinished, or whose inputs or rulebook changed, is checked.
    Exits with the gravest of the submissions' codes, in the order 4, 2, 1, 3, 0.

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
        A ledger to enter the checks in.
    workers
        How many local processes; one for each core if left out.
    scheduler
        The address of a Dask scheduler, whose workers take the place of the local processes.
    """
    from hullrule.assess import open_rulebook
    from hullrule.fleet.cluster import run_on_cluster
    from hullrule.fleet.jobs import exit_code, find_jobs
    from hullrule.fleet.local import run_locally
    from hullrule.fleet.summary import WORDS, summary_rows, withdraw_summary, write_summary
    from hullrule.progress import tracked
    from hullrule.render.numbers import counted
    from hullrule.render.terminal.console import STYLES, show
    from hullrule.render.terminal.summary import progress_display
    from hullrule.workflows._run import RunOptions, parse_formats

    if not submissions:
        raise refuse(Location("SUBMISSIONS"), "", "no submission is named", "Name files or folders")
    if workers is not None and (workers < 1 or scheduler):
        raise refuse(Location("--workers"), "", "it takes a number from 1, and cannot go with --scheduler")
    if scheduler and (rulings or ledger):
        raise refuse(Location("--scheduler"), "", "rulings and ledgers stay on this machine", "Run that batch locally")
    options = RunOptions(parse_formats(formats), rulebook, rulings=rulings, ledger=ledger)
    jobs = find_jobs(submissions, out)
    open_rulebook(rulebook).editions()
    out.mkdir(parents=True, exist_ok=True)
    withdraw_summary(out)
    coming = (
        run_on_cluster(jobs, options, scheduler)
        if scheduler
        else run_locally(jobs, options, workers or os.cpu_count() or 1)
    )
    with progress_display():
        outcomes = [outcome for _, outcome in zip(tracked(jobs, "Submissions"), coming, strict=True)]
    write_summary(outcomes, out)
    for row in summary_rows(outcomes):
        said = (WORDS[row["decision"]].ljust(17), STYLES.get(row["decision"], STYLES["error"]))
        remark = row["notation"] or row["message"].partition("\n")[0]
        show([[said, "  ".join(filter(None, (row["submission"], row["assessment"], remark)))]])
    unchanged = sum(one.state == "unchanged" for one in outcomes)
    show([[f"{counted(len(jobs), 'submission')}, {unchanged} of them unchanged. The summary is {out / 'fleet.html'}"]])
    return exit_code(outcomes)
