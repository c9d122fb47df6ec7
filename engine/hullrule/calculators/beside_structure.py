"""What an assessment takes from the structure, and from the other assessments of its submission."""

from typing import Any

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.numerics.arrays import Floats
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.rules.findings import judge
from hullrule.submission.girder_factors import GirderFactors
from hullrule.submission.model import Companions

_PER_MOMENT = "MPa/(MN*m)"


@calculator(
    {
        "factors": takes_input("girder_factors", title="The typed factors for hull girder bending"),
        "kind": takes("text", title="'vertical_moment' or 'horizontal_moment'"),
        "expected": takes(_PER_MOMENT, optional=True, title="The factor that the section gives"),
    },
    {
        "is_typed": Output("A factor is typed", "flag"),
        "is_left_out": Output("The load is submitted, and its factor is left out", "flag"),
        "factor": Output("Typed stress per unit moment", _PER_MOMENT, "a", optional=True, lacks="a typed factor"),
    },
    ("detail",),
    quick=True,
)
def typed_girder_factor(rows: Rows, *, factors: GirderFactors, kind: Any, expected: Floats | None) -> Outcome:
    """Finds a detail's typed factor for a bending moment.

    Where conditions or tables give several, it is the one whose size is farthest from the expected one.
    """
    if not (listed := factors.typed.get(str(kind[0]))):
        return Outcome({"is_typed": False, "is_left_out": False, "factor": np.nan})
    typed = np.array(listed)[:, rows.index("detail")]  # Pa/(N*m) is MPa/(MN*m).
    sizes = 0.0 if expected is None else np.abs(np.nan_to_num(expected))
    farthest = typed[np.nan_to_num(np.abs(np.abs(typed) - sizes), nan=-1).argmax(axis=0), np.arange(len(rows))]
    return Outcome({"is_typed": ~np.isnan(farthest), "is_left_out": np.isnan(typed).any(axis=0), "factor": farthest})


@calculator(
    {
        "assessments": takes_input("assessments", title="The submission's other assessments"),
        "rule": takes("text", title="The shipped rule whose assessments count"),
    },
    {
        "passing": Output("Findings of its governing requirement that pass"),
        "failing": Output("Those that fail"),
        "open": Output("Those that could not be calculated"),
    },
)
def companion_findings(rows: Rows, *, assessments: Companions, rule: Any) -> Outcome:
    """Counts the findings of the governing requirement in the submission's assessments under another rule."""
    counts = dict.fromkeys(("passing", "failing", "open"), 0.0)
    for assessment in assessments.under(str(rule[0])):
        edition = assessment.edition
        for check in (check for check in edition.checks if check.name == edition.header.governing):
            findings = judge(check, assessment.evaluation(), assessment.declarations)
            counts["passing"] += findings.has("pass").sum()
            counts["failing"] += findings.has("fail").sum()
            counts["open"] += (findings.has("missing") | findings.has("error")).sum()
    return Outcome(counts)
