"""What would make each detail pass."""

from hullrule.assess.judging import Judged
from hullrule.record.advice import Advice


def advise(judged: Judged) -> Advice | None:
    return None
