"""Make every mistake in each ship that just fails, and check every honest ship in each restatement.

Exits 1 if a mistake that is not listed as uncatchable reaches `compliant`, if an honest ship is blocked or a restatement
changes its life, or if a ship that should just fail does not.
"""

import argparse
import math
import sys
from collections import Counter

from .catalogue import MISTAKES
from .fleet import DESIGN_LIFE, FAILING_SHIPS, HONEST_SHIPS, JUST_FAILING, with_failing
from .judging import Outcome, judge
from .restatements import RESTATEMENTS
from .uncatchable import reason_for

COLUMNS = ("refused", "doubted", "failed", "cannot be caught", "not caught")
SAME_LIFE = 0.01


def try_mistakes(name: str, only: str, verbose: bool) -> tuple[Counter[str], list[str]]:
    """Return how the mistakes in one ship ended, and what is wrong."""
    ship, counts, faults = FAILING_SHIPS[name](), Counter[str](), []
    control = judge(ship)
    print(f"{name}, with no mistake: {control}", flush=True)
    share = min(control.lives.values(), default=math.inf) / DESIGN_LIFE
    by_life = all("life" in rule or "damage" in rule for rule in control.failures)
    if control.kind != "failed" or not by_life or not JUST_FAILING[0] <= share <= JUST_FAILING[1]:
        return counts, [f"{name} should just fail, by its life alone: {control}"]
    ship = with_failing(ship, control.lives)
    for mistake, edit in MISTAKES.items():
        if only not in mistake or (mistaken := ship.edited(edit)) is None:
            continue
        outcome, reason = judge(mistaken), reason_for(mistake, name)
        ending = outcome.kind if not outcome.is_compliant else "cannot be caught" if reason else "not caught"
        counts[ending] += 1
        if ending == "not caught":
            faults.append(f"{name}, {mistake}: {outcome}")
        if verbose or outcome.is_compliant or reason:
            remark = "" if not reason else f". {reason}" if outcome.is_compliant else ". Take it off uncatchable.py."
            print(f"  {mistake}: {outcome}{remark}", flush=True)
    return counts, faults


def try_honest_ship(name: str, verbose: bool) -> tuple[int, list[str]]:
    """Return the number of ways in which one honest ship was submitted, and what is wrong."""
    ship = HONEST_SHIPS[name]()
    outcomes = {"as it is": judge(ship)}
    outcomes |= {way: judge(restated) for way, edit in RESTATEMENTS.items() if (restated := ship.edited(edit))}
    for way, outcome in outcomes.items() if verbose else ():
        print(f"{name}, {way}: {outcome}", flush=True)
    return len(outcomes), [
        f"{name}, {way}: {outcome}{', with other lives' * outcome.is_compliant}"
        for way, outcome in outcomes.items()
        if not (outcome.is_compliant and _has_same_lives(outcome, outcomes["as it is"]))
    ]


def _has_same_lives(first: Outcome, second: Outcome) -> bool:
    return first.lives.keys() == second.lives.keys() and all(
        math.isclose(life, second.lives[detail], rel_tol=SAME_LIFE) for detail, life in first.lives.items()
    )


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="slips", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(FAILING_SHIPS)} or honest; default: all")
    parser.add_argument("--mistake", default="", metavar="TEXT", help="only the mistakes whose name holds this")
    parser.add_argument("--verbose", action="store_true", help="say how every case ends")
    options = parser.parse_args(arguments)
    known = [*FAILING_SHIPS, "honest"]
    if unknown := set(options.parts) - set(known):
        parser.error(f"{', '.join(sorted(unknown))}: choose from {', '.join(known)}")
    parts, faults, lines = options.parts or known, [], []
    for name in (name for name in FAILING_SHIPS if name in parts):
        counts, of_ship = try_mistakes(name, options.mistake, options.verbose)
        faults += of_ship
        lines.append(f"| `{name}` | {counts.total()} | {' | '.join(str(counts[column]) for column in COLUMNS)} |")
    if lines:
        print(f"\n| Ship | Mistakes | {' | '.join(map(str.capitalize, COLUMNS))} |", "|---" * 7 + "|", *lines, sep="\n")
    if "honest" in parts:
        tried = [try_honest_ship(name, options.verbose) for name in HONEST_SHIPS]
        blocked = [fault for _, of_ship in tried for fault in of_ship]
        print(f"\nHonest submissions: {sum(count for count, _ in tried)}. Blocked or changed: {len(blocked)}.")
        faults += blocked
    for fault in faults:
        print(f"FAULT {fault}", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
