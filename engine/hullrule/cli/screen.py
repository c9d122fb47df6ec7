"""hullrule screen"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import progress_display, show, show_notices


def screen(
    submission: Path, /, *, out: Path = Path("screening"), assessment: str | None = None, rulebook: Path | None = None
) -> int:
    """Rank every shell element of a finite element model by fatigue damage. It is guidance, and gives no verdict.

    Parameters
    ----------
    submission
        The submission's file, or its folder. It needs no hot spots.
    out
        The folder for screening.csv, and for screening.vtu, which ParaView opens.
    assessment
        The assessment's name, if several have finite element results.
    rulebook
        A folder of further editions.
    """
    with progress_display():
        result = workflows.screen(submission, out=out, assessment=assessment, rulebook=rulebook)
    lines = [f"{result.assessment}: {result.elements:,} shell elements ranked. The worst is {_words(result.worst)}."]
    if result.regions:
        lines += ["The worst regions that have no submitted hot spot:"]
        lines += [f"  {region.rank:>6}. {_words(region)}" for region in result.regions]
    show([line] for line in lines)
    show_notices(result.notices)
    show([[f"Wrote {' and '.join(map(str, result.files))}. This is guidance, and not a verdict."]])
    return 0


def _words(element: "workflows.ScreenedElement") -> str:
    place = f", at ({', '.join(f'{value:z.3f}' for value in element.centre)}) m" if element.centre else ""
    return f"element {element.element}, damage {element.damage:.3g} on its {element.surface} surface{place}"
