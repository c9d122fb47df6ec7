"""hullrule status"""

from collections.abc import Iterator
from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import show, show_notices
from hullrule.cli.options import Ledger
from hullrule.phrases import sentence
from hullrule.render.terminal.lines import STYLES, Line

_MOST_OBSTACLES = 12


def status(ship_or_folder: str | None = None, /, *, ledger: Ledger, ship: str | None = None) -> int:
    """Say where a ship stands, what blocks it and what comes next. Nothing is calculated.

    Parameters
    ----------
    ship_or_folder
        The output folder of one of the ship's checks, or the same as --ship. Without either, all ships.
    ledger
        The ledger.
    ship
        The ship's IMO number, name or yard number.
    """
    is_folder = ship_or_folder is not None and (Path(ship_or_folder) / "record.json").is_file()
    named = ship if is_folder else ship or ship_or_folder
    ships = workflows.status(ledger, ship=named, folder=ship_or_folder if is_folder else None)
    for number, state in enumerate(ships):
        show([*([[]] if number else []), *_lines(state, most=_MOST_OBSTACLES if len(ships) > 1 else None)])
        show_notices(state.warnings)
    if not ships:
        show([["The ledger has no ships. 'hullrule check --ledger' enters one."]])
    return 0


def _lines(ship: "workflows.ShipStatus", most: int | None) -> Iterator[Line]:
    from hullrule.cases.obstacles import condensed
    from hullrule.render.summary import VERDICT_WORDS

    yield [(ship.title, "bold")]
    for rule in ship.rules:
        revision = f", revision {rule.revision}" if rule.revision else ""
        yield [(f"  {rule.rule}", "bold"), revision, f": {rule.assigned} is assigned" if rule.assigned else ""]
        for name, decision in rule.decisions.items():
            yield [f"    {name} is ", (VERDICT_WORDS[decision].lower(), STYLES[decision])]
        obstacles = condensed(rule.obstacles)
        for obstacle in obstacles[:most]:
            about = f"{obstacle.about}: " if obstacle.about else ""
            yield [(f"    {obstacle.waits_on:<9}", "dim"), about, sentence(obstacle.cause)]
        if most and len(obstacles) > most:
            yield [(f"    and {len(obstacles) - most} more; --ship lists them all", "dim")]
        yield [("    Next: ", "bold"), sentence(rule.next)]
