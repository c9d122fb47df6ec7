"""The expected values are worked out by hand for the box ship, with a hopper in the corner of its cargo tank."""

import numpy as np
import pytest

from hullrule.calculators import structure as calculators
from hullrule.numerics import outlines
from hullrule.submission.structure.model import Section, Structure

PLATES = [
    (0, 0, 10, 0, "bottom_shell", "WB", "sea"),
    (10, 0, 10, 5, "side_shell", "WB", "sea"),
    (10, 5, 12, 10, "side_shell", "CO", "sea"),
    (0, 10, 12, 10, "deck", "air", "CO"),
    (0, 2, 7, 2, "inner_bottom", "CO", "WB"),
    (10, 5, 7, 2, "hopper", "WB", "CO"),
    (0, 2, 0, 7, "centreline_bulkhead", "CO", "CO"),
    (4, 0, 4.5, 2, "double_bottom_girder", "WB", "WB"),
    (7, 2, 7, 0, "double_bottom_girder", "WB", "WB"),
]
COLUMNS = list(map(np.array, zip(*PLATES, strict=True)))
STRUCTURE = Structure({"MID": Section(np.column_stack(COLUMNS[:4]).astype(float), *COLUMNS[4:])}, frozenset(["WB"]))


def calculated(name, **arguments):
    size = max(len(values) for values in arguments.values() if values is not None)
    columns = {key: None if values is None else np.array(values) for key, values in arguments.items()}
    return getattr(calculators, name)(range(size), structure=STRUCTURE, section=np.full(size, "MID"), **columns)


def test_the_shape_of_a_space_and_of_its_part_above_a_level():
    shape = calculated(
        "space_shape", space=["WB", "CO", "CO", "CO", "FO"], above=[np.nan, np.nan, 5, 11, np.nan]
    ).values
    assert shape["area"][:4] == pytest.approx([20 + 4.5, 80 - 4.5 + 5, 55, 0])
    assert shape["centroid_y"][0] == pytest.approx((20 * 5 + 4.5 * 9) / 24.5)
    assert shape["centroid_z"][[0, 2]] == pytest.approx([(20 * 1 + 4.5 * 3) / 24.5, (50 * 7.5 + 5 * 25 / 3) / 55])
    assert shape["is_cut"].tolist() == [True, True, True, True, False]


def test_a_hole_is_taken_off_a_space():
    square = np.array([(1, 0, 5, 0), (5, 0, 5, 4), (5, 4, 1, 4), (1, 4, 1, 0)], dtype=float)
    hole = np.array([(2, 1, 2, 2), (2, 2, 3, 2), (3, 2, 3, 1), (3, 1, 2, 1)], dtype=float)
    outline = np.concatenate([square, hole])
    assert outlines.area_and_centroid(outline) == pytest.approx((15, (48 - 2.5) / 15, (32 - 1.5) / 15))
    assert outlines.windings(outline, np.array([(1.5, 1.5), (2.5, 1.5), (0.5, 1.5)])).tolist() == [1, 0, 0]


def test_the_extent_of_some_plates():
    extent = calculated(
        "plate_extent", member=["hopper", "side_shell", "", "stringer"], space=["", "WB", "CO", ""]
    ).values
    assert extent["count"].tolist() == [1, 1, 4, 0]
    assert extent["greatest_y"][:3].tolist() == [10, 10, 12]
    assert extent["least_z"][:3].tolist() == [2, 0, 2]
    assert np.isnan(extent["least_y"][3])


def test_the_farthest_corner_may_lie_to_starboard():
    corner = calculated(
        "farthest_corner",
        space=["CO", "CO", "CO", "WB", "CO"],
        towards_y=[1, -1, -1, -1, 1],
        towards_z=[9, 9, 9, 9, 9],
        member=["", "", "", "", "inner_bottom"],
        twin=[False, False, True, False, False],
    ).values
    assert list(zip(corner["y"], corner["z"], strict=True)) == [(12, 10), (0, 10), (-12, 10), (-10, 5), (7, 2)]


def test_the_waterline_follows_a_flared_side():
    outcome = calculated("waterline", draught=[3, 7.5, 11])
    assert outcome.values["half_breadth"][:2] == pytest.approx([10, 11])
    assert list(outcome.errors) == [2]


def test_girders_meet_the_shell_on_both_sides():
    junctions = calculated("shell_junctions", member=["double_bottom_girder"] * 4, y=[1, 4, 5, 9]).values
    assert junctions["inboard_y"].tolist() == [-4, 4, 4, 7]
    assert junctions["outboard_y"].tolist() == pytest.approx([4, 7, 7, np.nan], nan_ok=True)


def test_the_part_of_the_centreline_that_no_plate_closes():
    sides = calculated("centreline_opening", space=["CO", "WB", "FO"]).values
    assert (sides["on_centreline"].tolist(), sides["open"].tolist()) == ([8, 2, 0], [3, 2, 0])


def test_the_nearest_stiffener_is_on_the_same_plate():
    places = {"plate": np.array(list("AABA")), "y": np.array([0, 3, 0.1, 0.6]), "z": np.array([0, 4, 0, 0.8])}
    distance = calculators.nearest_stiffener(range(4), **places).values["distance"]
    assert distance == pytest.approx([1000, 4000, np.nan, 1000], nan_ok=True)
