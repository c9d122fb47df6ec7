"""hullrule rules export"""

from pathlib import Path

from hullrule.problems import Location, located, refuse


def export(
    rule: str,
    /,
    *,
    out: Path | None = None,
    edition: str | None = None,
    rulebook: Path | None = None,
    supplement: bool = False,
) -> int:
    """Render an edition as a PDF, in the order of its clauses, to compare with the printed rule.

    Parameters
    ----------
    rule
        The rule, such as irs-sfa.
    out
        The PDF to write; RULE-EDITION.pdf if left out.
    edition
        The edition; the latest if left out.
    rulebook
        A folder of further editions.
    supplement
        Render the edition as its supplement changes it, as for finite element results.
    """
    from hullrule.assess import open_rulebook
    from hullrule.render.pdf.edition import render_edition
    from hullrule.storage.disk import refuse_existing, write_new

    with located(Location("RULE"), ""):
        chosen = open_rulebook(rulebook).select(rule, edition)
    if supplement:
        chosen = chosen.supplemented(chosen.supplements)
    path = out or Path(f"{chosen.header.rule}-{chosen.header.edition}.pdf")
    if path.is_dir() or path.suffix.lower() != ".pdf":
        raise refuse(Location(str(path)), "--out", "this is not the name of a PDF file", "Give one that ends in .pdf")
    refuse_existing(path)
    write_new(path, render_edition(chosen))
    print(f"Wrote {path}")
    return 0
