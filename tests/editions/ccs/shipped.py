"""The shipped edition's functions, and cracks made of them, for tests below the level of a submission."""

from functools import cache

import numpy as np

from hullrule.assess.judging import judge_assessment
from hullrule.assess.pipeline import assess, open_rulebook
from hullrule.calculators.fracture.cracked_plate import PARAMETERS, CrackedPlate
from hullrule.rules.evaluation import Evaluation
from hullrule.rules.scopes import Population
from hullrule.submission.reading import read_submission

MPA = 1e6
RULEBOOK = open_rulebook()


def check(folder):
    """As `hullrule.check`, without loading the edition each time."""
    return assess(read_submission(folder / "submission.yaml", RULEBOOK))


def open_findings(folder):
    """The rules that stand in the way of the notation. This spares the alternatives and the advice of a whole check."""
    (assessment,) = read_submission(folder / "submission.yaml", RULEBOOK).assessments
    found = judge_assessment(assessment, assessment.evaluation()).findings
    statuses = ("review", "missing", "error", "fail")
    # Many of these tests lengthen a life on purpose. The doubt about a long life has tests of its own.
    del found["governing_life_is_credible"]
    return {rule: status for rule, one in found.items() for status in statuses if one.has(status).any()}


@cache
def _evaluation():
    (edition,) = (RULEBOOK.load(one) for one in RULEBOOK.listings if one.header.rule == "ccs-ffm")
    return Evaluation(edition, Population(edition.subjects, {}), {})


def function(name):
    """It takes and gives SI units."""
    return _evaluation().value(name).data[0]


def cracked_plate(plate, a, c, scales, shape, means, shares, cycles, peak):
    """The engine's counterpart of a `by_the_book.Plate` under Weibull ranges, in that module's units."""
    stated = _evaluation().edition.definitions["growth"].spec.arguments
    arguments = {name: function(stated[name]) for name, one in PARAMETERS.items() if one.type.kind == "function"}
    stresses = {
        "residual_stress": 0.3 * plate.yield_strength * (plate.kind == "surface"),
        "toughness": plate.toughness,
        "yield_strength": plate.yield_strength,
        "threshold": 2,
        "largest_range": max(scales) * np.log(cycles) ** (1 / shape),
        "peak_stress": peak,
        "mean_stress": means,
        "scale": scales,
    }
    others = {"kind": plate.kind, "a": a, "c": c, "thickness": plate.t, "width": plate.w, "centre_depth": plate.centre}
    others |= {"weld_length": plate.weld, "bending_ratio": plate.bending, "duration": 25, "cycles": cycles}
    others |= {"constant": 1.65e-11, "exponent": 3, "beta": 0.3, "beta1": 0.7}
    ratio = plate.yield_strength / plate.tensile
    others |= {"mu": min(206 / plate.yield_strength, 0.6), "eta": 0.3 * (1 - ratio), "cut_off": (1 + 1 / ratio) / 2}
    others |= {"stress_factor": 1, "cycle_share": shares, "shape": shape}
    arguments |= {name: MPA * np.array([value]) for name, value in stresses.items()}
    return CrackedPlate(
        arguments | {name: np.array([one]) for name, one in others.items()} | {"distributions": None}, 0, 0
    )
