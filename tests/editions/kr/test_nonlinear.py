"""SeaTrust(SPR2), against the brute-force reference and the `rainflow` package."""

import shutil

import numpy as np
import pytest

import hullrule
from editions.kr import ships
from editions.kr.reference import HEADINGS, LIFE, SEAS, by_sea_state, miner, wirsching
from editions.kr.ships import (
    DETAILS,
    OMEGA,
    SIZES,
    SPEED,
    amplitudes,
    check,
    history,
    nonlinear,
    refusal,
    spectral,
    top_of,
    write,
    write_series,
)
from hullrule.calculators.time_domain import counting
from support import CASES, assert_matches_expected, findings, result, statuses

STATES = [(6.5, 10.5, 180), (6.5, 10.5, 150), (3.5, 8.5, 180)]


def made(folder, states=STATES, condition="design", rigid=False, seed=0):
    """The rows of runs.csv, and each run's histories."""
    rows, histories = [], [history(*state, seed + number) for number, state in enumerate(states)]
    for number, (state, (times, slow, whole)) in enumerate(zip(states, histories, strict=True)):
        own = write_series(folder / f"{condition}{number}r.npz", times, slow) if rigid else ""
        rows.append((condition, *state, write_series(folder / f"{condition}{number}.npz", times, whole), own))
    return rows, histories


def expected(detail, states, histories, *, rigid=False, long_crested=True, head=False, fraction=0.85, scf=1):
    curve, corrosive, factor = DETAILS[detail]
    counted = sum(
        SEAS[state[:2]] / 12 * fraction * LIFE / (600 * states.count(state))
        * miner(SIZES[detail] * one[1 if rigid else 2], curve, corrosive, factor * scf)
        for state, one in zip(states, histories, strict=True)
    )  # fmt: skip
    parts = spectral(detail, head=head)
    all_seas = sum(parts[state] for state in set(states)) / sum(parts.values())
    short_crests = sum(parts.values()) / sum(spectral(detail, spread=False, head=head).values()) if long_crested else 1
    return short_crests * counted / all_seas


def close(value):
    return pytest.approx(value, rel=5e-4)


@pytest.mark.parametrize("name", ["kr-spr2-direct", "kr-spr2-comparative", "kr-spr2-pooled"])
def test_the_cases(name):
    assert_matches_expected(CASES / name)


def test_short_crested_runs_pooled_in_one_sea_state(tmp_path):
    states = [*STATES, STATES[0]]
    rows, histories = made(tmp_path, states)
    record = check(tmp_path, nonlinear(tmp_path, rows, long_crested="no"))
    for detail in DETAILS:
        assert result(record, detail, "damage") == close(expected(detail, states, histories, long_crested=False))
    hours = [float(one["value"]) for one in findings(record, rule="duration_is_over_3_hours")]
    assert sorted(hours) == pytest.approx([1 / 6, 1 / 6, 1 / 3, 1 / 3])


def test_headings_with_0_as_head_sea(tmp_path):
    rows, histories = made(tmp_path)
    turned = [(*row[:3], row[3] - 180, *row[4:]) for row in rows]
    record = check(tmp_path, nonlinear(tmp_path, turned, options={"head_sea": "0 deg"}))
    assert result(record, "A", "damage") == close(expected("A", STATES, histories))


def test_the_filter_gives_the_coefficient_of_the_known_rigid_series(tmp_path):
    rows, histories = made(tmp_path)
    record = check(tmp_path, nonlinear(tmp_path, rows, method="comparative"))
    for detail in DETAILS:
        ratio = expected(detail, STATES, histories) / expected(detail, STATES, histories, rigid=True)
        assert ratio > 1.15
        assert result(record, detail, "springing_coefficient") == pytest.approx(ratio, rel=0.003)
    assert any("The gain is 1 up to 0.315 Hz" in note.text for note in record.assessments[0].notes)


def test_head_seas_only_with_nominal_stress_in_two_conditions(tmp_path):
    states = {"full": [(6.5, 10.5, 180), (3.5, 8.5, 180)], "ballast": [(6.5, 10.5, 180), (6.5, 8.5, 180)]}
    runs = {name: made(tmp_path, own, name, rigid=True, seed=len(name)) for name, own in states.items()}
    rows = [row for own, _ in runs.values() for row in own]
    data = nonlinear(tmp_path, rows, states, method="comparative", head_seas_only="yes", stress_method="beam_model")
    data["loading_conditions"] = [
        {"id": name, "fraction": fraction, "natural_frequency": "0.45 Hz"}
        for name, fraction in (("full", "0.5"), ("ballast", "0.35"))
    ]
    data["details"][0] |= {"stress_concentration": "1.5", "thickness": "22 mm"}
    record = check(tmp_path, data)
    values = amplitudes("A", ships.rigid)
    parts, long = (
        by_sea_state(OMEGA, lambda hs: (values, SPEED), ("C", 0, 1.5), wirsching, {180: 1}, one)
        for one in (True, False)
    )
    totals = np.zeros(2)
    for name, fraction in (("full", 0.5), ("ballast", 0.35)):
        correction = sum(parts.values()) ** 2 / sum(long.values()) / sum(parts[state] for state in states[name])
        for state, (_, slow, whole) in zip(states[name], runs[name][1], strict=True):
            totals += (
                fraction
                * correction
                * SEAS[state[:2]]
                * np.array([miner(20 * one, "C", 0, 1.5) for one in (whole, slow)])
            )
    assert result(record, "A", "damage") == close(0.5 * totals[0] / totals[1])
    share = sum(parts[state] for state in states["full"]) / sum(parts.values())
    assert float(findings(record, rule="runs_exceed_contribution", subject="A", condition="full")[0]["value"]) == close(
        share
    )
    assert "stress_concentration" in findings(record, rule="life_reaches_design_life", subject="B")[0]["message"]
    assert statuses(record, "head_seas_agreed") == statuses(record, "ship_is_blunt") == ["review"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"head_seas_only": "yes"}, "Use the comparative method"),
        ({"head_seas_only": "yes", "method": "comparative"}, "runs.csv, line 3: run.heading"),
        ({"options": {"head_sea": "90 deg"}}, "head sea must be 180 deg or 0 deg"),
    ],
)
def test_contradictions_are_refused(tmp_path, change, message):
    assert message in refusal(tmp_path, nonlinear(tmp_path, made(tmp_path)[0], **change))


def test_a_run_outside_the_scatter_diagram_or_the_headings_is_refused(tmp_path):
    message = refusal(tmp_path, nonlinear(tmp_path, made(tmp_path, [(5.5, 8.5, 180), (3.5, 8.5, 170)])[0]))
    assert "runs.csv, line 2: run.hs" in message
    assert "runs.csv, line 3: run.heading" in message


def test_stress_from_loads_between_sections_and_a_mode(tmp_path):
    rows, histories = made(tmp_path)
    for row, (times, slow, whole) in zip(rows, histories, strict=True):
        # A quarter of the way from 100 to 200 m the moment is `slow`; the mode carries the vibration.
        loads = {"t": times, "M1": 500 * slow, "M2": 2500 * slow, "mode [mm]": 10 * (whole - slow)}
        np.savez(tmp_path / row[4], **loads)
    columns = [
        {"id": "time", "column": "t", "unit": "s"},
        {"id": "vbm", "column": "M1", "unit": "MNm", "x": "100 m"},
        {"id": "vbm", "column": "M2", "unit": "MNm", "x": "200 m"},
    ]
    factors = write(tmp_path / "factors.csv", "detail,x [m],vbm [MPa/GNm],mode [MPa/m]", [("A", 125, 20, 2000)])
    record = check(tmp_path, nonlinear(tmp_path, rows, options={"columns": columns, "stress_factors": factors}))
    assert result(record, "A", "damage") == close(expected("A", STATES, histories))
    assert statuses(record, "life_reaches_design_life", subject="B") == ["missing"]


def test_route_data_and_speeds_reach_the_runs_and_the_shares(tmp_path):
    rows, histories = made(tmp_path)
    shares = dict.fromkeys(HEADINGS, 0.05) | {180: 0.3, 150: 0.2}
    route = {"file": write(tmp_path / "route.csv", "heading [deg],probability", shares.items()), "head_sea": "180 deg"}
    bands = {"bands": [{"above": "5 m", "speed": "2 m/s"}]}
    data = nonlinear(tmp_path, rows, heading_probabilities=route, speed_by_wave_height=bands, long_crested="no")
    values = amplitudes("B", ships.rigid)
    parts = by_sea_state(OMEGA, lambda hs: (values, 2 if hs > 5 else SPEED), DETAILS["B"], wirsching, shares)
    counted = sum(
        SEAS[state[:2]] * shares[state[2]] * 0.85 * LIFE / 600 * miner(9 * one[2], *DETAILS["B"])
        for state, one in zip(STATES, histories, strict=True)
    )
    all_seas = sum(parts[state] for state in STATES) / sum(parts.values())
    assert result(check(tmp_path, data), "B", "damage") == close(counted / all_seas)


def test_the_sea_states_must_be_the_dominant_ones_and_give_enough(tmp_path):
    top, ranked = top_of("A", 0.3)

    def judged(states):
        rows = [("design", *state, "", "") for state in states]
        record = check(tmp_path, nonlinear(tmp_path, rows, cumulative_contribution="0.3"))
        assert statuses(record, "life_reaches_design_life") == ["missing", "missing"]
        return [
            statuses(record, rule, subject="A")[0] for rule in ("runs_exceed_contribution", "dominant_states_are_run")
        ]

    assert judged(top) == ["pass", "pass"]
    assert judged(top[:-1]) == ["fail", "review"]
    assert judged(ranked[1:20]) == ["pass", "review"]


@pytest.mark.parametrize(("count", "status"), [("151", "pass"), ("150", "fail")])
def test_more_than_150_waves(tmp_path, count, status):
    record = check(tmp_path, nonlinear(tmp_path, [], wave_components=count))
    assert statuses(record, "waves_are_enough") == [status]
    assert statuses(record, "life_reaches_design_life") == ["missing", "missing"]


def test_a_condition_without_runs_is_missing(tmp_path):
    data = nonlinear(tmp_path, made(tmp_path)[0], ("design", "light"))
    data["loading_conditions"].append({"id": "light", "fraction": "0.1", "natural_frequency": "0.5 Hz"})
    assert statuses(check(tmp_path, data), "life_reaches_design_life") == ["missing", "missing"]


def test_screens_on_the_series(tmp_path):
    states = [*STATES, (6.5, 8.5, 180), (3.5, 10.5, 180)]
    rows, histories = made(tmp_path, states, rigid=True)
    shutil.copyfile(tmp_path / "design0.npz", tmp_path / "design1.npz")
    times, _, whole = histories[2]
    write_series(tmp_path / "design2.npz", times, 0.6 * whole)
    write_series(tmp_path / "design3r.npz", histories[3][0][:-80], histories[3][1][:-80])
    write_series(tmp_path / "design4.npz", histories[4][0][::2], histories[4][2][::2])
    record = check(tmp_path, nonlinear(tmp_path, rows, method="comparative"))

    def flagged(rule):
        return {one["subject"][-1] for one in findings(record, rule=rule) if one["status"] != "pass"}

    assert flagged("run_is_not_repeated") == {"1", "2"}
    assert flagged("series_matches_sea_state") == {"3"}
    assert flagged("rigid_series_follows_elastic") == {"2", "3"}
    assert flagged("time_bases_agree") == {"4"}
    assert flagged("vibration_is_sampled") == {"5"}
    assert statuses(record, "duration_is_not_short") == ["review"] * 5


def test_rigid_series_passed_off_as_elastic_go_to_review(tmp_path):
    rows = [(*row[:4], row[5], "") for row in made(tmp_path, rigid=True)[0]]
    assert statuses(check(tmp_path, nonlinear(tmp_path, rows)), "series_are_elastic") == ["review"]


def test_each_series_is_counted_once_whatever_curves_and_advice_need_it(tmp_path, monkeypatch):
    lengths, count = [], counting.count_cycles
    monkeypatch.setattr(counting, "count_cycles", lambda series: lengths.append(len(series)) or count(series))
    data = nonlinear(tmp_path, made(tmp_path)[0])
    data["details"][1]["stress_concentration"] = "4"
    assert check(tmp_path, data).assessments[0].advice.details[0].fails
    assert lengths == [4801] * 6


def test_cycles_that_spill_to_disk_give_the_same_damage(tmp_path, monkeypatch):
    monkeypatch.setattr("hullrule.calculators.time_domain.cycle_store._KEPT_IN_MEMORY", 100)
    rows, histories = made(tmp_path)
    assert result(check(tmp_path, nonlinear(tmp_path, rows)), "B", "damage") == close(expected("B", STATES, histories))


def test_a_mode_in_the_series_that_has_no_factors_is_refused(tmp_path):
    rows, histories = made(tmp_path)
    for row, (times, slow, whole) in zip(rows, histories, strict=True):
        np.savez(tmp_path / row[4], **{"time [s]": times, "vbm [MNm]": slow, "mode [mm]": whole - slow})
    factors = write(tmp_path / "factors.csv", "detail,vbm [MPa/MNm]", [("A", 1), ("B", 1)])
    with pytest.raises(hullrule.InputError, match=r"mode: factors\.csv has no factors for this column"):
        check(tmp_path, nonlinear(tmp_path, rows, options={"stress_factors": factors}))
