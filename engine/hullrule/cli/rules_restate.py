"""hullrule rules restate"""

from pathlib import Path

from hullrule.problems import Location, located


def restate(
    rule: str,
    /,
    *reworded: str,
    earlier: Path,
    corrected: str = "",
    edition: str | None = None,
    rulebook: Path | None = None,
) -> int:
    """Keep stored rulings valid after an edition is reworded with the same meaning.

    Lists the rules whose rulings would lapse. Exits 0 if there is none, else 1.

    Parameters
    ----------
    rule
        The rule, such as irs-sfa.
    reworded
        The names of the definitions that are only reworded. If any is given, the edition's restatements.yaml is written.
    earlier
        A copy of the rulebook's folder from before the rewording.
    corrected
        The rules behind which a calculation was corrected, with commas between. Their rulings hold wherever the
        finding's status, value and limit stay the same.
    edition
        The edition; the latest if left out.
    rulebook
        A folder of further editions.
    """
    from hullrule.assess import open_rulebook
    from hullrule.review.restating import RESTATEMENTS_FILE, changed_rules, restatements_text, with_restatements
    from hullrule.storage.disk import replacing

    book = open_rulebook(rulebook)
    with located(Location("RULE"), ""):
        present = book.select(rule, edition)
        former = open_rulebook(earlier).select(rule, present.header.edition)
    if reworded or corrected:
        present = with_restatements(former, present, reworded, corrected.replace(",", " ").split())
        path = book.folder_of(present) / RESTATEMENTS_FILE
        with replacing(path, restatements_text(present).encode()):
            print(f"Wrote {path}, which restates {len(present.restatements)} of the rules")
    lapsing = changed_rules(former, present)
    for changed in lapsing:
        inputs = "; it reads other inputs, so it is no mere rewording" if changed.reads_other_inputs else ""
        print(f"Rulings on {changed.name} lapse. Changed: {' '.join(changed.differences) or 'none'}{inputs}")
    if not lapsing:
        print("All stored rulings hold.")
    return 1 if lapsing else 0
