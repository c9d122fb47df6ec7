"""hullrule rules list, show and search"""

from pathlib import Path

from hullrule.cli import console
from hullrule.problems import Location, located, nearest, quoted, refuse
from hullrule.render.terminal.lines import Line


def list_editions(*, rulebook: Path | None = None) -> None:
    """List the editions.

    Parameters
    ----------
    rulebook
        A folder of further editions.
    """
    from hullrule.assess import open_rulebook
    from hullrule.render.terminal.rulebook_text import aligned, in_force

    rows = [["Rule", "Edition", "In force", "Society", "Title"]]
    for listing in open_rulebook(rulebook).listings:
        header, mark = listing.header, "" if listing.shipped else " (from --rulebook)"
        rows.append([header.rule, header.edition, in_force(header), header.society, header.title + mark])
    console.show([(line, "" if number else "bold")] for number, line in enumerate(aligned(rows)))


def show(
    rule: str,
    clause: str | None = None,
    /,
    *,
    edition: str | None = None,
    rulebook: Path | None = None,
    supplement: bool = False,
) -> None:
    """Show an edition in outline, or all that it holds under one clause.

    Parameters
    ----------
    rule
        Such as irs-sfa.
    clause
        A clause with those below it, such as 7.7.1 or 7.7; or the name of a rule, value, input or reading.
    edition
        The latest, if left out.
    rulebook
        A folder of further editions.
    supplement
        Show the edition as its supplement changes it, as for finite element results.
    """
    from hullrule.assess import open_rulebook
    from hullrule.render.terminal.rulebook_text import entries, heading, in_clause_order, in_full, outline

    book = open_rulebook(rulebook)
    with located(Location("RULE"), ""):
        chosen = book.select(rule, edition)
    if supplement:
        chosen = chosen.supplemented(chosen.supplements)
    if clause is None:
        console.show(outline(chosen))
        return
    all_entries = entries(chosen)
    if not (matches := [entry for entry in all_entries if clause.strip() and entry.cites(clause)]):
        match = nearest(
            clause, [text for entry in all_entries for text in (entry.clause, *entry.also, entry.name) if text]
        )
        cause = f"{chosen.label} has no clause or entry {quoted(clause)}"
        raise refuse(Location("CLAUSE"), "", cause, f"The nearest known one is {quoted(match)}")
    console.show([*heading(chosen), *(line for entry in in_clause_order(chosen, matches) for line in in_full(entry))])


def search(*words: str, rule: str | None = None, rulebook: Path | None = None) -> None:
    """Find the rules, inputs, tables, readings and interpretations that hold all of some words.

    Parameters
    ----------
    words
        Words, or their beginnings, in any case.
    rule
        Only this rule, such as csr-ot.
    rulebook
        A folder of further editions.
    """
    from hullrule.assess import open_rulebook
    from hullrule.render.terminal.rulebook_text import briefly, entries, heading, in_clause_order

    if not "".join(words).strip():
        raise refuse(Location("WORDS"), "", "there is nothing to search for", "Give a word, such as hopper")
    book = open_rulebook(rulebook)
    if rule is not None:
        with located(Location("--rule"), ""):
            book.select(rule)
    lines: list[Line] = []
    for edition in (book.load(listing) for listing in book.listings if rule in (None, listing.header.rule)):
        if matches := [entry for entry in entries(edition) if entry.holds(words)]:
            lines += [[], *heading(edition), *briefly(in_clause_order(edition, matches), words)]
    console.show(lines[1:] or [[f"Nothing holds {' and '.join(map(quoted, words))}."]])
