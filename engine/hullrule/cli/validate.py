"""hullrule validate"""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from hullrule.starter.completeness import Completeness

_INCOMPLETE = 3


def validate(submission: Path, /, *, rulebook: Path | None = None) -> int:
    """List every fault and missing input, without calculating. Nothing is written.

    Exits 0 if nothing is missing, 3 if something is, 2 for unusable input, else 4. It gives no verdict.

    Parameters
    ----------
    submission
        The submission's file, or its folder.
    rulebook
        A folder of further editions.
    """
    from hullrule.assess.pipeline import open_rulebook
    from hullrule.render.terminal.summary import progress_display
    from hullrule.starter.completeness import completeness
    from hullrule.submission.reading import read_submission

    with progress_display():
        found = completeness(read_submission(submission, open_rulebook(rulebook)))
    for one in found:
        for line in _lines(one):
            # The text comes from a third party's files, which must not be able to steer a terminal.
            print("".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in line))
    print("This is not a verdict. 'hullrule check' calculates, and its results may call for more.")
    return 0 if all(one.complete for one in found) else _INCOMPLETE


def _lines(one: "Completeness") -> Iterator[str]:
    from hullrule.render.missing import describe

    assessment = one.assessment
    yield f"{assessment.name} ({assessment.edition.label}): {'nothing is missing' if one.complete else 'incomplete'}"
    declarations = [
        f"{wanted.key}: {wanted.title} ({', '.join(dict.fromkeys(text.partition(': ')[0] for text in wanted.statements))})"
        for wanted in one.declarations
    ]
    for title, items in (
        ("Missing inputs", [*map(describe, one.inputs), *one.others]),
        ("Missing declarations", declarations),
        ("Already failing, or in need of a review", one.unmet),
        ("Notes", assessment.notes),
    ):
        if items:
            yield f"  {title}:"
            yield from (f"    - {item}" for item in items)
    yield ""
