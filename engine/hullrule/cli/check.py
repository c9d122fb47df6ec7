"""hullrule check"""

from pathlib import Path

from hullrule.problems import InputError, Location, quoted, refuse, suggestion


def check(
    submission: Path, /, *, out: Path, formats: str = "pdf,html,json,csv,xlsx", rulebook: Path | None = None
) -> int:
    """Check a submission, and write its record and reports.

    Exits 0 if all is compliant, 1 if anything is non-compliant, 3 if incomplete, 2 for unusable input, else 4.

    Parameters
    ----------
    submission
        The submission's file, or its folder.
    out
        The folder for the outputs.
    formats
        Any of pdf, html, json, csv and xlsx, with commas between.
    rulebook
        A folder of further editions.
    """
    from hullrule import assess
    from hullrule.render.outputs import FORMATS, render_outputs
    from hullrule.render.presentation import Presentation
    from hullrule.render.terminal import print_summary

    try:
        chosen = [name.strip().lower() for name in formats.split(",")]
        if unknown := [name for name in chosen if name not in FORMATS]:
            raise refuse(
                Location("--formats"), "", f"{quoted(unknown[0])} is not a format", suggestion(unknown[0], FORMATS)
            )
        record = assess.check(submission, rulebook=rulebook)
    except InputError as error:
        if (out / "record.json").exists():
            error.add_note(f"{out} is unchanged. It holds an earlier run, which says nothing about this submission.")
        raise
    out.mkdir(parents=True, exist_ok=True)
    for name, content in render_outputs(record, chosen, Presentation()).items():
        (out / name).write_bytes(content)
    print_summary(record)
    return record.exit_code
