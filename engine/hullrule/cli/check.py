"""hullrule check"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import progress_display, show, show_notices
from hullrule.cli.options import OptionalLedger


def check(
    submission: Path,
    /,
    *,
    out: Path,
    formats: str = "pdf,html,json,csv,xlsx",
    rulebook: Path | None = None,
    details: str | None = None,
    logo: Path | None = None,
    header: str | None = None,
    rulings: Path | None = None,
    ledger: OptionalLedger = None,
) -> int:
    """Check a submission, and write its record, its reports and the evidence to repeat it.

    Exits 0 if all is compliant, 1 if anything is non-compliant, 3 if incomplete, 2 for unusable input, else 4.

    Parameters
    ----------
    submission
        The submission's file, or its folder.
    out
        The folder for the outputs. Those of an earlier check are replaced; no other file is touched.
    formats
        Any of pdf, html, json, csv and xlsx, with commas between. record.json is always written.
    rulebook
        A folder of further editions.
    details
        The details or other main subjects to work through, with commas between, in place of the worst ones.
    logo
        Your firm's logo, as PNG, JPEG or SVG.
    header
        Your firm's line at the head of each page.
    rulings
        A file of rulings, for use without a ledger or to be taken into one. Keep it outside the submission's folder.
    ledger
        A ledger to enter the check in, and whose rulings it follows. It is made if it does not exist.
    """
    from hullrule.render.terminal.summary import summary_lines

    with progress_display():
        result = workflows.check(
            submission,
            out=out,
            formats=formats,
            rulebook=rulebook,
            details=details or (),
            logo=logo,
            header=header or "",
            rulings=rulings,
            ledger=ledger,
        )
    show(summary_lines(result.record))
    show_notices(result.notices)
    return result.record.exit_code
