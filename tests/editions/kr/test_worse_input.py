"""Worse input never gives a better verdict, in the linear and the non-linear assessment."""

import random

import numpy as np
import pytest

from editions.kr.reference import HEADINGS
from editions.kr.ships import CONVENTIONS, OMEGA, elastic, history, rigid, submission, write
from editions.worse_input import assert_worse, judged, write_submission

EXPOSURES = ["air", "coated_ballast_tank", "unprotected"]
JOINTS = ["ground_edge", "cut_edge", "longitudinal_weld", "transverse_butt", "cruciform"]
"""Each has a curve and an exponent that are no better than those before it."""
SEAS = [(6.5, 10.5, 180), (3.5, 10.5, 180)]

WORSE = {
    "factor": lambda value, rng: value * rng.uniform(1.01, 1.5),
    "thickness": lambda value, rng: value * rng.uniform(1.01, 2),
    "stress_concentration": lambda value, rng: value * rng.uniform(1.01, 1.5),
    "exposure": lambda value, rng: min(value + 1, 2),
    "joint": lambda value, rng: rng.randrange(value, 5),
    "is_treated": lambda value, rng: False,
    "rigid_damage": lambda value, rng: value * rng.uniform(1.01, 2),
}


def random_details(rng):
    return [
        {
            "factor": rng.uniform(3, 12),
            "thickness": rng.uniform(12, 70),
            "stress_concentration": rng.uniform(1, 1.3),
            "exposure": rng.randrange(3),
            "joint": rng.randrange(5),
            "is_treated": rng.random() < 0.5,
            "rigid_damage": rng.uniform(0.2, 0.9),
        }
        for _ in range(16)
    ]


def stated(detail):
    return {
        "thickness": f"{detail['thickness']} mm",
        "stress_concentration": str(detail["stress_concentration"]),
        "exposure": EXPOSURES[detail["exposure"]],
        "joint_type": JOINTS[detail["joint"]],
        "weld_treated": "yes" if detail["is_treated"] else "no",
        "rigid_damage": str(detail["rigid_damage"]),
    }


def responses(folder, shape):
    rows = [
        ("design", heading, frequency, abs(value), 0)
        for heading in HEADINGS
        for frequency, value in zip(OMEGA, shape(heading), strict=True)
    ]
    moment = write(
        folder / "moment.csv", "condition,heading [deg],frequency [rad/s],amplitude [GNm/m],phase [deg]", rows
    )
    return {"loads": [{"id": "moment", "file": moment}], "stress_factors": "factors.csv", **CONVENTIONS}


def linear_inputs(folder, vibration):
    def shape(heading):
        return rigid(heading) + vibration * (np.abs(elastic(heading)) - rigid(heading)).clip(0)

    return {"transfer_functions": responses(folder, shape)}


def nonlinear_inputs(folder, vibration):
    for seed, sea in enumerate(SEAS):
        times, slow, whole = history(*sea, seed, seconds=400.0)
        np.savez(folder / f"{seed}.npz", **{"time [s]": times, "moment [GNm]": slow + vibration * (whole - slow)})
    runs = [("design", *sea, f"{seed}.npz") for seed, sea in enumerate(SEAS)]
    table = write(folder / "runs.csv", "condition,hs [m],tz [s],heading [deg],file", runs)
    return {
        "rigid_transfer_functions": responses(folder, rigid),
        "time_series": {"file": table, "head_sea": "180 deg", "stress_factors": "factors.csv"},
        "cumulative_contribution": "0.05",
        "long_crested": "yes",
    }


def judge(folder, rule, method, details, vibration=1.0):
    factors = [(f"D{number}", detail["factor"]) for number, detail in enumerate(details)]
    write(folder / "factors.csv", "detail,moment [MPa/GNm]", factors)
    inputs = (linear_inputs if rule == "kr-spr1" else nonlinear_inputs)(folder, vibration)
    data = submission(folder, rule, method=method, **inputs)
    data["details"] = [{"id": f"D{number}"} | stated(detail) for number, detail in enumerate(details)]
    return judged(write_submission(folder, data))


@pytest.mark.parametrize("rule", ["kr-spr1", "kr-spr2"])
@pytest.mark.parametrize(
    ("method", "names"),
    # A comparative result follows from rigid_damage. The other inputs enter only through a ratio of two damages.
    [("direct", [name for name in WORSE if name != "rigid_damage"]), ("comparative", ["rigid_damage"])],
)
def test_worse_details_or_more_vibration(rule, method, names, tmp_path):
    details = random_details(rng := random.Random(rule + method))
    before = judge(tmp_path, rule, method, details)
    assert len(before.lives) == len(details)
    for name in names:
        worse = [detail | {name: WORSE[name](detail[name], rng)} for detail in details]
        assert_worse(before, judge(tmp_path, rule, method, worse))
    assert_worse(before, judge(tmp_path, rule, method, details, vibration=rng.uniform(1.2, 2)))
