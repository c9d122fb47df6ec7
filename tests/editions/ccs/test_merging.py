"""Table 3.2.1, through the merge loop. Sizes are in mm, and the plate is 40 mm thick."""

from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from editions.ccs.shipped import function
from hullrule.calculators.fracture.merging import interaction_by
from hullrule.numerics.flaw_merging import Flaw, Pair, merge_flaws

THICKNESS = 40.0


def interaction(pair):
    return interaction_by(function("interaction_row"), function("merged_a"), function("merged_c"), THICKNESS, pair)


def surface(a, c, position, face="front"):
    return a, c, position, 0 if face == "front" else THICKNESS - a, face


def embedded(a, c, position, top):
    return a, c, position, top, None


def merged(*flaws):
    return merge_flaws([Flaw((number,), *one) for number, one in enumerate(flaws)], THICKNESS, interaction)


@pytest.mark.parametrize(
    ("one", "other", "further", "row", "result"),
    [
        (surface(4, 10, 0), surface(2, 5, 17), surface(2, 5, 17.1), 1, surface(4, 16, 6)),
        (surface(24, 30, 0), surface(21, 30, 84), surface(20, 30, 84), 1, surface(24, 72, 42)),
        (embedded(2, 10, 0, 10), embedded(1, 5, 2, 17), embedded(1, 5, 2, 17.1), 2, embedded(4.5, 10, 0, 10)),
        (embedded(2, 10, 0, 10), embedded(1, 5, 17, 11), embedded(1, 5, 17.1, 11), 3, embedded(2, 16, 6, 10)),
        (embedded(2, 10, 0, 10), embedded(1, 5, 17, 17), embedded(1, 5, 17.1, 17), 4, embedded(4.5, 16, 6, 10)),
        (surface(4, 10, 0), embedded(1, 5, 2, 9), embedded(1, 5, 2, 9.1), 5, surface(11, 10, 0)),
        (surface(4, 10, 0), embedded(1, 5, -17, 9), embedded(1, 5, -17.1, 9), 6, surface(11, 16, -6)),
        (surface(4, 10, 0, "back"), embedded(1, 5, 2, 29), embedded(1, 5, 2, 9), 5, surface(11, 10, 0, "back")),
    ],
)
def test_each_row_applies_up_to_its_limit_and_no_further(one, other, further, row, result):
    (flaw,), (merge,) = merged(one, other)
    assert merge.table_row == row
    assert flaw == Flaw((0, 1), *result)
    assert merged(one, further)[1] == []


def test_a_merged_flaw_reaches_one_that_neither_part_did():
    left, right, deep = surface(1, 5, 0), surface(1, 5, 15), embedded(3, 1, 8, 4)
    assert merged(left, right)[1] == []
    (flaw,), merges = merged(left, right, deep)
    assert [merge.table_row for merge in merges] == [6, 1]
    assert (flaw.a, flaw.c) == (10, 12.5)


def test_flaws_on_opposite_faces_are_left_apart():
    assert merged(surface(19, 30, 0), surface(19, 30, 0, "back"))[1] == []


sizes, places = st.integers(1, 8).map(lambda n: n / 2), st.integers(-25, 25)
flaws = st.one_of(
    st.builds(surface, sizes, st.integers(1, 8), places),
    st.builds(embedded, sizes, st.integers(1, 8), places, st.integers(1, 30)),
)


@given(st.lists(flaws, min_size=2, max_size=6))
def test_what_remains_encloses_its_members_interacts_no_more_and_ignores_their_order(submitted):
    remaining, _ = merged(*submitted)
    for flaw in remaining:
        members = [Flaw((), *submitted[number]) for number in flaw.members]
        assert flaw.position - flaw.c == min(one.position - one.c for one in members)
        assert flaw.position + flaw.c == max(one.position + one.c for one in members)
        assert (flaw.top, flaw.bottom) == (min(one.top for one in members), max(one.bottom for one in members))
    assert sorted(number for flaw in remaining for number in flaw.members) == list(range(len(submitted)))
    for pair in combinations(sorted(remaining, key=lambda flaw: flaw.face is None), 2):
        assert interaction(Pair(*pair)) is None
    mirrored, _ = merged(*((a, c, -position, top, face) for a, c, position, top, face in submitted))
    assert {flaw.members for flaw in mirrored} == {flaw.members for flaw in remaining}
