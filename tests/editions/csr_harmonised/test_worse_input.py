"""Worse input never gives a better verdict under csr.

Only changes that the rule itself makes worse are tried. A longer span, for one, is not: its stress may oppose the girder's.
"""

import random

import pytest

from editions.csr_harmonised import csr_ships, variants
from editions.worse_input import assert_no_better, assert_same, assert_worse, judged, seeded


def _random_ship(seed):
    rng = random.Random(seed)
    ship = (variants.tanker, variants.bulk_carrier)[seed % 2](every=2)
    for detail in ship["details"]:
        detail |= {
            "span": round(detail["span"] * rng.uniform(0.8, 1.3), 2),
            "xe_b": 0.1,
            "connection_type": rng.randint(1, 30),
        }
        detail |= {"attachment_length": 200, "attachment_thickness": 5, "edge_clearance": 12}
    return ship


def _thick_and_close_attachments(ship):
    for detail in ship["details"]:
        detail |= {"attachment_thickness": 30, "edge_clearance": 2}


def _longer_design_life(ship):
    ship["design_life"] = "40 year"


def _beside_hatch_corners(ship):
    for detail in ship["details"]:
        detail["hatch_corner"] = "nearest"


@seeded(2)
def test_a_worse_design_is_judged_no_better(seed, tmp_path):
    ship = _random_ship(seed)
    before = judged(csr_ships.write(ship, tmp_path))
    for worsen, compare in (
        (_thick_and_close_attachments, assert_worse),
        (_beside_hatch_corners, assert_no_better),
        (_longer_design_life, assert_no_better),
    ):
        worsen(ship)
        after = judged(csr_ships.write(ship, tmp_path))
        compare(before, after)
        before = after


@pytest.mark.parametrize(
    "column", ["span", "xe_a", "connection_type", "support", "edge_clearance", "attachment_thickness"]
)
def test_an_input_that_is_left_out_frees_no_connection(column, tmp_path):
    ship = _random_ship(0)
    _thick_and_close_attachments(ship)
    before = judged(csr_ships.write(ship, tmp_path))
    for detail in ship["details"][1:]:
        del detail[column]
    after = judged(csr_ships.write(ship, tmp_path))
    assert_no_better(before, after)
    assert len(after.lives) < len(before.lives)


@seeded(2)
def test_the_order_of_rows_and_the_direction_of_plates_change_nothing(seed, tmp_path):
    rng, ship = random.Random(seed), _random_ship(seed)
    before = judged(csr_ships.write(ship, tmp_path))
    for plate in rng.sample(ship["plates"], len(ship["plates"]) * 3 // 4):
        for first, second in (("y1", "y2"), ("z1", "z2"), ("left_space", "right_space")):
            plate[first], plate[second] = plate[second], plate[first]
        for stiffener in (entry for entry in ship["stiffeners"] if entry["plate"] == plate["id"]):
            stiffener["side"] = "left" if stiffener["side"] == "right" else "right"
    for table in csr_ships.TABLES:
        rng.shuffle(ship[table])
    assert_same(before, judged(csr_ships.write(ship, tmp_path)))
