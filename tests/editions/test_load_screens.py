"""Slips in the meaning of loads reach the findings, with their cause."""

import pytest

from hullrule.starter.examples import copy_example
from support import change, findings, statuses


def exchange_head_and_following_seas(response):
    response["head_sea"] = "0 deg"


def leave_out_midship(response):
    sections = sorted({float(load["x"].split()[0]) for load in response["loads"]})
    response["loads"] = [load for load in response["loads"] if float(load["x"].split()[0]) not in sections[1:-1]]


@pytest.mark.parametrize(
    ("slip", "rule", "said"),
    [
        (exchange_head_and_following_seas, "resonance_is_in_head_seas", "Check head_sea"),
        (leave_out_midship, "sections_are_near_details", "The vertical moment for HC"),
    ],
)
def test_a_slip_in_the_loads_goes_to_review(slip, rule, said, tmp_path, check, example):
    assert statuses(example("kr-spr1"), rule) == ["pass"]
    copy_example("kr-spr1", tmp_path)
    change(tmp_path, lambda data: slip(data["assessments"]["kr-spr1"]["transfer_functions"]))
    (finding,) = findings(check(tmp_path), rule=rule, status="review")
    assert said in finding["message"]
