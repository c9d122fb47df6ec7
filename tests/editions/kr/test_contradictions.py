"""Statements that the submitted data contradict, and limits that an honest model may just miss."""

import numpy as np
import pytest

from editions.kr.ships import (
    OMEGA,
    check,
    elastic,
    history,
    linear,
    nonlinear,
    store,
    write,
    write_response,
    write_series,
)
from editions.open_findings import messages
from hullrule.numerics.repetition import repetition


def listed(folder, data, *statuses):
    return messages(store(folder, data).parent, *statuses)


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sound")
    return listed(folder, linear(folder))


@pytest.mark.parametrize(
    ("stated", "rule", "cause"),
    [
        (
            {"free_surface_radius": "100 m"},
            "free_surface_is_large_enough",
            "review: The free surface has a radius of 100 m",
        ),
        (
            {"roll_damping": "60 %", "roll_damping_source": "assumed"},
            "roll_damping_is_allowed",
            "review: A roll damping of 60",
        ),
        ({"hot_spot_mesh_ratio": "1.1"}, "hot_spot_mesh_is_nominal", "review: The largest element is 1.1 times"),
        ({"hot_spot_mesh_ratio": "2"}, "hot_spot_mesh_is_fine", "fail"),
    ],
)
def test_a_model_beyond_the_guidance(tmp_path, sound, stated, rule, cause):
    blocking = listed(tmp_path, linear(tmp_path, **stated))
    assert set(blocking) - set(sound) == {rule}
    assert blocking[rule].startswith(cause)


def test_a_mesh_just_over_the_nominal_size_is_accepted(tmp_path, sound):
    assert listed(tmp_path, linear(tmp_path, hot_spot_mesh_ratio="1.02")) == sound


@pytest.mark.parametrize(
    ("detail", "rule"),
    [
        ({"sn_curve": "B", "thickness_exponent": "0", "exposure": "air"}, "best_values_name_their_joint"),
        ({"joint_type": "cruciform", "weld_treated": "yes", "exposure": "unprotected"}, "treated_weld_is_protected"),
        ({"joint_type": "cut_edge", "location": "coaming butt", "exposure": "air"}, "edge_is_not_a_weld"),
    ],
)
def test_a_credit_that_the_detail_cannot_have(tmp_path, sound, detail, rule):
    data = linear(tmp_path)
    data["details"][1] = {"id": "B", "thickness": "33 mm"} | detail
    assert rule in set(listed(tmp_path, data, "review")) - set(sound)


@pytest.mark.parametrize(
    ("route", "rule"),
    [("north_atlantic", "scatter_suits_north_atlantic"), ("worldwide", "scatter_suits_worldwide_route")],
)
def test_a_mild_sea_for_an_ocean_route_is_not_settled_by_a_reference(tmp_path, route, rule):
    data = linear(tmp_path, annex_route=route)
    write(tmp_path / "scatter.csv", "Hs [m] / Tz [s],8.5,10.5", [(2.183, 1, 1)])
    assert "seas have 50" in listed(tmp_path, data, "review")[rule]


def test_frequencies_that_step_over_the_resonance(tmp_path, sound):
    coarse = OMEGA[(OMEGA < 1.2) | (OMEGA > 1.6)]
    data = linear(tmp_path, transfer_functions=write_response(tmp_path / "coarse.csv", elastic, coarse))
    assert "step over the resonance" in listed(tmp_path, data)["resonance_is_resolved"]
    assert "resonance_is_resolved" not in sound


def test_the_rigid_damage_is_declared_to_be_spectral(tmp_path):
    declared = listed(tmp_path, linear(tmp_path, method="comparative"), "declared")
    assert "by the spectral analysis" in declared["rigid_damage_is_of_annex"]


def test_a_weld_is_not_advised_the_curve_of_an_edge(tmp_path):
    data = linear(tmp_path)
    data["details"][1]["stress_concentration"] = "3"
    (weld,) = (advice for advice in check(tmp_path, data).assessments[0].advice.details if advice.detail == "B")
    assert (weld.fails, weld.curve, weld.curve_used) == (True, None, None)


def runs_of(folder, histories):
    rows = [
        ("design", *state, write_series(folder / f"{number}.npz", *series), "")
        for number, (state, series) in enumerate(histories.items())
    ]
    return nonlinear(folder, rows)


def test_a_run_that_is_five_minutes_repeated(tmp_path):
    times, _, whole = history(6.5, 10.5, 180, 0, seconds=1500.0)
    assert "run_does_not_loop" not in listed(tmp_path, runs_of(tmp_path, {(6.5, 10.5, 180): (times, whole)}))
    looped = runs_of(tmp_path, {(6.5, 10.5, 180): (times, np.resize(whole[:2400], len(times)))})
    assert "repeats itself after 300 s" in listed(tmp_path, looped)["run_does_not_loop"]


def test_evenly_spaced_components_repeat_after_a_full_turn_of_their_spacing():
    times, random = np.arange(0, 3000, 0.25), np.random.default_rng(1)
    even = 0.4037 + 2 * np.pi / 400 * np.arange(40)
    phases = random.uniform(0, 2 * np.pi, (40, 1))
    assert repetition(np.cos(even[:, None] * times + phases).sum(axis=0), 0.25) == pytest.approx((1, 400), rel=0.01)
    uneven = even + random.uniform(-0.008, 0.008, 40)
    assert repetition(np.cos(uneven[:, None] * times + phases).sum(axis=0), 0.25)[0] < 0.7


@pytest.mark.parametrize(("rigid_state", "is_doubted"), [((6.5, 10.5, 180), True), ((6.5, 10.5, 0), False)])
def test_a_damaging_run_without_vibration_is_doubted_unless_the_sea_follows(tmp_path, rigid_state, is_doubted):
    histories = {state: history(*state, seed)[::2] for seed, state in enumerate([(3.5, 10.5, 180), (3.5, 8.5, 180)])}
    blocking = listed(tmp_path, runs_of(tmp_path, histories | {rigid_state: history(*rigid_state, 5)[:2]}))
    assert ("damaging_runs_are_elastic" in blocking, "most_runs_are_elastic" in blocking) == (is_doubted, False)
