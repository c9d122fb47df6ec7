"""What the commands of a review print."""

from typing import TYPE_CHECKING

from hullrule.cli.console import show, show_notices
from hullrule.phrases import some_of
from hullrule.render.terminal.lines import STYLES

if TYPE_CHECKING:
    from hullrule.workflows import ActsResult


def show_acts(result: "ActsResult") -> None:
    from hullrule.render.summary import VERDICT_WORDS
    from hullrule.review.labels import RULED_AS

    for ruling in result.rulings:
        about = f"{ruling.assessment} {ruling.clause} {ruling.rule}"
        show([[(ruling.id, "bold"), f" {about}: {RULED_AS[ruling.action]} for {some_of(ruling.subjects)}."]])
        show([f"  This overturns {rejection}."] for rejection in ruling.overturns)
    show([text] for text in result.others)
    if not (result.rulings or result.others):
        show([["Nothing new was entered."]])
    show(
        [f"{name} is now ", (VERDICT_WORDS[decision].lower(), STYLES[decision]), "."]
        for name, decision in result.decisions.items()
    )
    show_notices(result.notices)
