"""Worse input never gives a better verdict."""

import random

import numpy as np
import pytest

from editions.kr.ships import rigid, write
from editions.worse_input import assert_same, assert_worse, judged, seeded, write_submission

CLASSES = ["B", "C", "D", "E", "F", "F2", "G", "W"]
FREQUENCIES = np.linspace(0.1, 2, 25)


def random_ship(rng):
    details = [
        {
            "factor": rng.uniform(5, 30),
            "net_thickness": rng.uniform(10, 60),
            "class": rng.randrange(7) if number % 2 else None,
            "attachment_length": rng.uniform(50, 250),
            "edge_distance": rng.uniform(5, 30),
            "f_mean": rng.uniform(0.7, 1.2),
            "exposure": rng.choice(["air", "coated_ballast_tank", "unprotected"]),
        }
        for number in range(40)
    ]
    return {"details": details, "height": rng.uniform(2, 5), "storms": 5, "design_life": 25}


def stated(detail):
    row = {name: f"{detail[name]} mm" for name in ("net_thickness", "attachment_length", "edge_distance")}
    row |= {"stress_type": "nominal", "exposure": detail["exposure"], "f_mean": str(detail["f_mean"])}
    return row | ({"joint": "attachment"} if detail["class"] is None else {"sn_curve": CLASSES[detail["class"]]})


def judge(folder, ship, head_sea=180):
    loads = [
        (condition, (heading + head_sea - 180) % 360, frequency, size * rigid(heading, frequency), 0)
        for condition, size in (("full", 1), ("ballast", 0.9))
        for heading in range(0, 360, 30)
        for frequency in FREQUENCIES
    ]
    factors = [(f"D{number}", detail["factor"]) for number, detail in enumerate(ship["details"])]
    header = "condition,heading [deg],frequency [rad/s],amplitude [GNm/m],phase [deg]"
    responses = {
        "head_sea": f"{head_sea} deg",
        "basis": "amplitude_per_amplitude",
        "loads": [{"id": "moment", "file": write(folder / "moment.csv", header, loads)}],
        "stress_factors": write(folder / "factors.csv", "detail,moment [MPa/GNm]", factors),
    }
    seas = [(ship["height"], 40, 30), (2 * ship["height"], ship["storms"], ship["storms"])]
    submission = {
        "format": 1,
        "ship": {"name": "Random", "csr": "no", "design_life": f"{ship['design_life']} year"},
        "loading_conditions": [{"id": "full", "fraction": "0.5"}, {"id": "ballast", "fraction": "0.5"}],
        "environment": {"scatter": write(folder / "sea.csv", "Hs [m] / Tz [s],8.5,10.5", seas), "service": "elsewhere"},
        "details": [{"id": f"D{number}"} | stated(detail) for number, detail in enumerate(ship["details"])],
        "assessments": {"irs-sfa": {"speed": "11 kn", "transfer_functions": responses}},
    }
    return judged(write_submission(folder, submission))


WORSE_DETAILS = {
    "factor": lambda value, rng: value * rng.uniform(1.01, 2),
    "net_thickness": lambda value, rng: value * rng.uniform(1.01, 2),
    "f_mean": lambda value, rng: value * rng.uniform(1.01, 2),
    "attachment_length": lambda value, rng: value * rng.uniform(1.01, 3),
    "edge_distance": lambda value, rng: value * rng.uniform(0, 0.99),
    "class": lambda value, rng: None if value is None else rng.randrange(value + 1, 8),
    "exposure": lambda value, rng: "unprotected",
}


@pytest.mark.parametrize("name", WORSE_DETAILS)
def test_worse_details(name, tmp_path):
    ship = random_ship(rng := random.Random(name))
    worse = [detail | {name: WORSE_DETAILS[name](detail[name], rng)} for detail in ship["details"]]
    assert_worse(judge(tmp_path, ship), judge(tmp_path, ship | {"details": worse}))


@seeded(1)
def test_a_worse_sea_and_the_other_heading_convention(seed, tmp_path):
    ship = random_ship(rng := random.Random(seed))
    before = judge(tmp_path, ship)
    for name in ("height", "storms"):
        assert_worse(before, judge(tmp_path, ship | {name: ship[name] * rng.uniform(1.01, 1.5)}))
    assert_same(before, judge(tmp_path, ship, head_sea=0))
