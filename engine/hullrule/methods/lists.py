"""Lists of names in rules."""

from hullrule.methods.registry import calculator
from hullrule.rules.calculator import Outcome, Output, Rows, takes
from hullrule.rules.wording import listed


@calculator(
    {"items": takes("list"), "covered": takes("list", optional=True)},
    {"count": Output("Number of items left over"), "names": Output("Items left over", "text")},
    quick=True,
)
def left_over(rows: Rows, *, items: tuple[str, ...], covered: tuple[str, ...] | None) -> Outcome:
    """Finds the items that the second list does not hold."""
    held = set(covered or ())
    rest = [item for item in items if item not in held]
    return Outcome({"count": float(len(rest)), "names": listed(rest)})
