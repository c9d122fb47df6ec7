"""What the readers noticed in the submitted files."""

from typing import Any

from hullrule.calculators.registry import calculator
from hullrule.rules.calculator import Outcome, Output, Rows, takes

_MOST_SHOWN = 4


@calculator(
    {
        "remarks": takes("list", title="The readers' remarks, each as 'topic: sentence'"),
        "topic": takes("text", title="The topic to pick"),
    },
    {"count": Output("Number of remarks"), "text": Output("The remarks", "text")},
    quick=True,
)
def remarks_on(rows: Rows, *, remarks: tuple[str, ...], topic: Any) -> Outcome:
    """Picks what was noticed on one topic while the files were read."""
    prefix = f"{topic[0]}: "
    sentences = [remark.removeprefix(prefix) for remark in remarks if remark.startswith(prefix)]
    more = [f"There are {len(sentences) - _MOST_SHOWN} more."] if len(sentences) > _MOST_SHOWN else []
    return Outcome({"count": float(len(sentences)), "text": " ".join(sentences[:_MOST_SHOWN] + more) or "None."})
