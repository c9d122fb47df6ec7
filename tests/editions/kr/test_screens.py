"""Slips that lower the damage while every printed limit is met."""

import pytest

from editions.kr import ships
from editions.kr.reference import HEADINGS, KNOT, SEAS
from editions.kr.ships import OMEGA, check, history, linear, nonlinear, write, write_response, write_series
from support import findings, statuses

STATES = [(6.5, 10.5, 180), (3.5, 10.5, 180)]


def runs(folder, *, scale=1.0, rigid=None):
    """`rigid` picks the history for the rigid file: 1 is the rigid one, and 2 the elastic one."""
    rows = []
    for number, state in enumerate(STATES):
        one = history(*state, number)
        own = write_series(folder / f"{number}r.npz", one[0], one[rigid]) if rigid else ""
        rows.append(("design", *state, write_series(folder / f"{number}.npz", one[0], scale * one[2]), own))
    return rows


@pytest.mark.parametrize(("rigid", "status"), [(1, "pass"), (2, "review")])
def test_elastic_series_passed_off_as_rigid(tmp_path, rigid, status):
    record = check(tmp_path, nonlinear(tmp_path, runs(tmp_path, rigid=rigid), method="comparative"))
    assert set(statuses(record, "rigid_series_is_rigid")) == {status}


@pytest.mark.parametrize(("hertz", "status"), [(0.45, "pass"), (0.49, "pass"), (0.52, "review"), (0.6, "review")])
def test_a_dry_natural_frequency_leaves_vibration_in_the_filtered_series(tmp_path, hertz, status):
    data = nonlinear(tmp_path, runs(tmp_path), method="comparative")
    data["loading_conditions"][0]["natural_frequency"] = f"{hertz} Hz"
    assert statuses(check(tmp_path, data), "vibration_is_at_natural_frequency") == [status]


def test_one_run_scaled_to_another_wave_height(tmp_path):
    rows = runs(tmp_path)
    times, _, whole = history(*STATES[0], 0)
    write_series(tmp_path / "1.npz", times, (whole * 3.5 / 6.5).astype("float32"))
    assert statuses(check(tmp_path, nonlinear(tmp_path, rows)), "run_is_not_repeated") == ["review", "review"]


@pytest.mark.parametrize(("scale", "status"), [(1, "pass"), (0.85, "review")])
def test_series_that_are_each_a_little_low(tmp_path, scale, status):
    record = check(tmp_path, nonlinear(tmp_path, runs(tmp_path, scale=scale)))
    assert set(statuses(record, "series_matches_sea_state")) == {"pass"}
    assert statuses(record, "counted_damage_is_credible", subject="A") == [status]


@pytest.mark.parametrize(("shape", "status"), [(ships.rigid, "pass"), (ships.elastic, "review")])
def test_elastic_transfer_functions_passed_off_as_rigid(tmp_path, shape, status):
    data = linear(tmp_path, method="comparative", rigid_transfer_functions=write_response(tmp_path / "r.csv", shape))
    assert statuses(check(tmp_path, data), "rigid_response_is_rigid") == [status]


def slowed(heading, omega=OMEGA):
    return ships.elastic(heading, omega, 8 * KNOT)


@pytest.mark.parametrize(
    ("shape", "expected"),
    [(slowed, ["pass", "pass"]), (ships.elastic, ["review", "review"]), (ships.rigid, ["pass", "review"])],
)
def test_another_speed_needs_elastic_transfer_functions_of_its_own(tmp_path, shape, expected):
    bands = [{"above": "5 m", "speed": "8 kn", "transfer_functions": write_response(tmp_path / "slow.csv", shape)}]
    record = check(tmp_path, linear(tmp_path, speed_by_wave_height={"bands": bands}))
    rules = ("elastic_given_at_each_speed", "response_is_elastic_at_each_speed")
    assert [statuses(record, rule)[0] for rule in rules] == expected
    high = sum(share for (hs, _), share in SEAS.items() if hs > 5) / sum(SEAS.values())
    assert float(findings(record, rule="mean_speed_is_not_lowered")[0]["value"]) == pytest.approx(15 - 7 * high)


def test_a_route_with_following_seas_alone(tmp_path):
    shares = dict.fromkeys(HEADINGS, 0) | {0: 0.6, 90: 0.1, 270: 0.1, 120: 0.05, 180: 0.15}
    route = {"file": write(tmp_path / "route.csv", "heading [deg],probability", shares.items()), "head_sea": "180 deg"}
    (finding,) = findings(check(tmp_path, linear(tmp_path, heading_probabilities=route)), rule="route_meets_seas_ahead")
    assert (finding["status"], float(finding["value"])) == ("review", pytest.approx(0.2))


def test_a_run_that_stopped_early_and_was_filled_with_zeros(tmp_path):
    rows = runs(tmp_path)
    times, _, whole = history(*STATES[1], 1)
    write_series(tmp_path / "0.npz", times, history(*STATES[0], 0)[2].round(1))
    write_series(tmp_path / "1.npz", times, whole * (times < 500))
    found = statuses(check(tmp_path, nonlinear(tmp_path, rows)), "series_is_not_flat")
    assert sorted(found) == ["pass", "pass", "review", "review"]


@pytest.mark.parametrize(("rigid_runs", "status"), [(0, "pass"), (1, "review")])
def test_rigid_runs_mixed_in_with_elastic_ones(tmp_path, rigid_runs, status):
    rows = runs(tmp_path)
    for number in range(rigid_runs):
        write_series(tmp_path / f"{number}.npz", *history(*STATES[number], number)[:2])
    record = check(tmp_path, nonlinear(tmp_path, rows))
    assert statuses(record, "series_are_elastic") + statuses(record, "most_runs_are_elastic") == ["pass", status]
