"""hullrule validate"""

from collections.abc import Iterator
from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import progress_display, show

_INCOMPLETE = 3


def validate(submission: Path, /, *, rulebook: Path | None = None, out: Path | None = None) -> int:
    """List every fault and missing input, without calculating.

    Exits 0 if nothing is missing, 3 if something is, 2 for unusable input, else 4. It gives no verdict.

    Parameters
    ----------
    submission
        The submission's file, or its folder.
    rulebook
        A folder of further editions.
    out
        A folder for drawings of the sections and of where the details lie, with any faulty rows marked.
        Nothing else is written.
    """
    with progress_display():
        result = workflows.validate(submission, rulebook=rulebook, out=out)
    show([line] for assessment in result.assessments for line in _lines(assessment))
    if out is not None:
        drawn = f"Drawn in {' and '.join(map(str, result.drawings))}."
        show(
            [[drawn if result.drawings else "There is nothing to draw: no structure, and no detail with coordinates."]]
        )
    show([["This is not a verdict. 'hullrule check' calculates, and its results may call for more."]])
    return 0 if result.complete else _INCOMPLETE


def _lines(lacking: "workflows.Lacking") -> Iterator[str]:
    yield f"{lacking.assessment} ({lacking.edition}): {'nothing is missing' if lacking.complete else 'incomplete'}"
    for title, items in (
        ("Missing inputs", lacking.inputs),
        ("Missing declarations", lacking.declarations),
        ("Already failing, or in need of a review", lacking.unmet),
        ("Notes", lacking.notes),
    ):
        if items:
            yield f"  {title}:"
            yield from (f"    - {item}" for item in items)
    yield ""
