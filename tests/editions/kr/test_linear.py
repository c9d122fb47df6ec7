"""SeaTrust(SPR1), against the brute-force reference."""

from itertools import pairwise

import numpy as np
import pytest

from editions.kr import reference, ships
from editions.kr.reference import HEADINGS, KNOT, by_sea_state, encounter, tovo, wirsching
from editions.kr.ships import (
    CONVENTIONS,
    DETAILS,
    HERTZ,
    OMEGA,
    SPEED,
    amplitudes,
    check,
    linear,
    refusal,
    write,
    write_response,
)
from hullrule.cli import run
from support import CASES, assert_matches_expected, findings, result, statuses


def damage(detail, values, wide_band=tovo, **options):
    sailed = values if callable(values) else lambda hs: (values, SPEED)
    return 0.85 * sum(by_sea_state(OMEGA, sailed, DETAILS[detail], wide_band, **options).values())


def close(expected):
    return pytest.approx(expected, rel=5e-4)


@pytest.mark.parametrize("name", ["kr-spr1-direct", "kr-spr1-comparative"])
def test_the_cases(name):
    assert_matches_expected(CASES / name)


@pytest.fixture
def _credible_life(monkeypatch):
    """Raises the stress of one detail, since a ship whose worst detail lasts 200 years goes to review."""
    monkeypatch.setitem(ships.SIZES, "B", 11.0)


@pytest.mark.usefixtures("_credible_life")
def test_the_direct_method_earns_the_notation(tmp_path):
    record = check(tmp_path, linear(tmp_path))
    for detail in DETAILS:
        assert result(record, detail, "damage") == close(damage(detail, amplitudes(detail)))
    assert record.decisions[0].notation == "SeaTrust(SPR1)"


def test_the_comparative_method_with_a_rigid_simulation(tmp_path):
    rigid = write_response(tmp_path / "rigid.csv", ships.rigid)
    record = check(tmp_path, linear(tmp_path, method="comparative", rigid_transfer_functions=rigid))
    for detail, stated in (("A", 0.5), ("B", 0.6)):
        ratio = damage(detail, amplitudes(detail)) / damage(detail, amplitudes(detail, ships.rigid), wirsching)
        assert result(record, detail, "springing_coefficient") == close(ratio)
        assert result(record, detail, "fatigue_life") == close(25 / (ratio * stated))
    assert any("exceeds 1 even where there is no springing" in note.text for note in record.assessments[0].notes)
    assert [one.label for one in next(e for e in record.exhibits if e.topic == "elastic_and_rigid").series] == [
        "Elastic",
        "Rigid",
    ]


def test_the_cut_off_is_in_encounter_frequency(tmp_path):
    record = check(tmp_path, linear(tmp_path, method="comparative"))
    cut = amplitudes("A", lambda at: ships.elastic(at) * (encounter(OMEGA, at, SPEED) <= 0.9 * 2 * np.pi * HERTZ))
    assert result(record, "A", "springing_coefficient") == close(
        damage("A", amplitudes("A")) / damage("A", cut, wirsching)
    )


def test_without_a_natural_frequency_nothing_is_cut_off_silently(tmp_path):
    data = linear(tmp_path, method="comparative")
    del data["loading_conditions"][0]["natural_frequency"]
    for finding in findings(check(tmp_path, data), rule="life_reaches_design_life"):
        assert (finding["status"], "natural_frequency" in finding["message"]) == ("missing", True)


def test_rigid_transfer_functions_passed_off_as_elastic_go_to_review(tmp_path):
    record = check(tmp_path, linear(tmp_path, transfer_functions=write_response(tmp_path / "rigid.csv", ships.rigid)))
    assert statuses(record, "response_is_elastic") == ["review"]


def test_an_overstated_natural_frequency_goes_to_review(tmp_path):
    data = linear(tmp_path, method="comparative")
    data["loading_conditions"][0]["natural_frequency"] = "0.6 Hz"
    assert statuses(check(tmp_path, data), "response_is_elastic") == ["review"]


def route(folder, shares, head_sea="0 deg"):
    return {"file": write(folder / "route.csv", "heading [deg],probability", shares.items()), "head_sea": head_sea}


ROUTE = dict.fromkeys(HEADINGS, 0.05) | {0: 0.3, 30: 0.25, 180: 0}


def test_heading_probabilities_in_another_convention(tmp_path):
    record = check(tmp_path, linear(tmp_path, heading_probabilities=route(tmp_path, ROUTE)))
    turned = {(heading + 180) % 360: share for heading, share in ROUTE.items()}
    assert result(record, "B", "damage") == close(damage("B", amplitudes("B"), headings=turned))
    assert statuses(record, "route_gives_headings") == ["missing"]


def test_heading_probabilities_must_sum_to_one(tmp_path):
    data = linear(tmp_path, heading_probabilities=route(tmp_path, ROUTE | {0: 0.2}))
    assert "route.csv, line 1: probability: the probabilities sum to 0.9" in refusal(tmp_path, data)


def test_a_heading_without_a_probability_is_missing_and_not_zero(tmp_path):
    record = check(tmp_path, linear(tmp_path, heading_probabilities=route(tmp_path, {0: 1})))
    assert statuses(record, "life_reaches_design_life") == ["missing", "missing"]


@pytest.mark.parametrize("own", [True, False])
def test_speed_by_wave_height(tmp_path, own):
    def slowed(heading, omega=OMEGA):
        return ships.elastic(heading, omega, 8 * KNOT)

    band = {"above": "3.5 m", "speed": "8 kn"}
    band |= {"transfer_functions": write_response(tmp_path / "slow.csv", slowed)} if own else {}
    record = check(tmp_path, linear(tmp_path, speed_by_wave_height={"bands": [band]}))
    high = amplitudes("B", slowed if own else ships.elastic)
    expected = damage("B", lambda hs: (high, 8 * KNOT) if hs > 3.5 else (amplitudes("B"), SPEED))
    assert result(record, "B", "damage") == close(expected)
    assert statuses(record, "elastic_given_at_each_speed") == ["pass" if own else "review"]
    assert statuses(record, "speeds_are_known") == ["missing"]


def test_zeros_at_the_other_speed_go_to_review(tmp_path):
    zeros = write_response(tmp_path / "slow.csv", lambda heading, omega: 0 * omega)
    bands = [{"above": "5 m", "speed": "8 kn", "transfer_functions": zeros}]
    record = check(tmp_path, linear(tmp_path, speed_by_wave_height={"bands": bands}))
    assert statuses(record, "elastic_sound_at_each_speed") == ["review", "review"]


def test_speed_bands_must_rise(tmp_path):
    bands = [{"above": "6 m", "speed": "8 kn"}, {"above": "4 m", "speed": "5 kn"}]
    assert "must be over 6 m" in refusal(tmp_path, linear(tmp_path, speed_by_wave_height={"bands": bands}))


def test_stress_from_bending_and_torsion_between_sections(tmp_path):
    loads = {
        ("vbm", 100): lambda at: ships.elastic(at),
        ("vbm", 200): lambda at: 1.6j * ships.elastic(at),
        ("hbm", None): lambda at: np.sin(np.radians(at)) * ships.rigid(at) * np.exp(1j * OMEGA),
        ("tm", None): lambda at: np.sin(np.radians(2 * at)) * ships.elastic(at),
    }
    listed = []
    for (name, x), load in loads.items():
        rows = [
            ("design", at, w, one.real, one.imag) for at in HEADINGS for w, one in zip(OMEGA, load(at), strict=True)
        ]
        header = "condition,heading [deg],frequency [rad/s],real [GNm/m],imag [GNm/m]"
        listed.append(
            {"id": name, "file": write(tmp_path / f"{name}{x}.csv", header, rows)} | ({"x": f"{x} m"} if x else {})
        )
    header = "detail,x [m],vbm [MPa/GNm],hbm [MPa/GNm],tm [MPa/GNm]"
    factors = write(tmp_path / "factors.csv", header, [("A", 125, 20, 5, -8), ("B", 200, 5, 0, 3)])
    record = check(
        tmp_path, linear(tmp_path, transfer_functions={"loads": listed, "stress_factors": factors, **CONVENTIONS})
    )
    aft, fore, hbm, tm = loads.values()
    summed = {at: 20 * (0.75 * aft(at) + 0.25 * fore(at)) + 5 * hbm(at) - 8 * tm(at) for at in HEADINGS}
    assert result(record, "A", "damage") == close(damage("A", summed))


@pytest.mark.parametrize(
    ("omega", "rule", "status"),
    [
        (np.linspace(0.1, 3, 40), "frequencies_are_enough", "pass"),
        (np.linspace(0.1, 3, 39), "frequencies_are_enough", "fail"),
        # At 15 kn in head seas, 0.45 Hz is met at a wave frequency of 1.3639 rad/s.
        (np.linspace(0.1, 1.365, 40), "frequencies_reach_mode", "pass"),
        (np.linspace(0.1, 1.363, 40), "frequencies_reach_mode", "fail"),
    ],
)
def test_the_limits_on_frequencies(tmp_path, omega, rule, status):
    response = write_response(tmp_path / "few.csv", ships.elastic, omega)
    assert statuses(check(tmp_path, linear(tmp_path, transfer_functions=response)), rule) == [status]


@pytest.mark.parametrize(
    ("headings", "expected"), [(range(0, 360, 36), ["fail", "pass"]), ((*HEADINGS, 165), ["pass", "fail"])]
)
def test_the_limits_on_headings(tmp_path, headings, expected):
    response = write_response(tmp_path / "few.csv", ships.elastic, headings=headings)
    record = check(tmp_path, linear(tmp_path, transfer_functions=response))
    assert statuses(record, "elastic_headings_go_round") + statuses(record, "elastic_headings_are_even") == expected


def wave_run(path, heading, lowest, highest, seed):
    """Three hours in waves of one range of frequencies, along which the encounter frequency does not turn."""
    count, step = 54_000, 0.2
    met, omega = 2 * np.pi * np.fft.rfftfreq(count, step), np.linspace(lowest, highest, 4000)
    order = np.argsort(encounter(omega, heading, SPEED))
    own = np.interp(met, encounter(omega, heading, SPEED)[order], omega[order], left=np.nan, right=np.nan)
    wave = ~np.isnan(own) * np.exp(2j * np.pi * np.random.default_rng(seed).random(len(met))) * 100
    stress = np.fft.irfft(wave * ships.elastic(heading, np.nan_to_num(own)))
    columns = {f"{detail} [MPa]": size * stress for detail, size in ships.SIZES.items()}
    np.savez(path, **{"time [s]": np.arange(count) * step, "wave [m]": np.fft.irfft(wave), **columns})
    return ("design", heading, lowest, highest, path.name)


def wave_runs(folder, rows):
    header = "condition,heading [deg],lowest_frequency [rad/s],highest_frequency [rad/s],file"
    return {"file": write(folder / "waves.csv", header, rows), "head_sea": "180 deg", "mirrored": "yes"}


@pytest.mark.usefixtures("_credible_life")
def test_transfer_functions_from_time_series(tmp_path):
    rows = []
    for heading in range(0, 181, 30):
        turn = reference.GRAVITY / (2 * SPEED * np.cos(np.radians(heading))) if heading < 90 else 9
        edges = [0.1, *(one for one in (turn, 2 * turn) if one < 3), 3.0]
        for band in pairwise(edges):
            rows.append(wave_run(tmp_path / f"{len(rows)}.npz", heading, *band, seed=len(rows)))
    record = check(tmp_path, linear(tmp_path, wave_runs=wave_runs(tmp_path, rows)))
    fine = np.arange(0.1, 3.001, 0.01)
    exact = {at: ships.SIZES["B"] * ships.elastic(at, fine) for at in HEADINGS}
    expected = 0.85 * sum(by_sea_state(fine, lambda hs: (exact, SPEED), DETAILS["B"], tovo).values())
    assert result(record, "B", "damage") == pytest.approx(expected, rel=0.01)
    assert record.decisions[0].notation == "SeaTrust(SPR1)"


def test_a_following_sea_run_may_not_span_a_turn_of_the_encounter_frequency(tmp_path):
    file = wave_run(tmp_path / "a.npz", 0, 0.1, 0.6, 1)[-1]
    message = refusal(tmp_path, linear(tmp_path, wave_runs=wave_runs(tmp_path, [("design", 0, 0.1, 1, file)])))
    assert "a.npz: heading: at this heading and speed, waves on either side of 0.64 rad/s" in message


def test_a_wave_from_another_run_goes_to_review(tmp_path):
    row, other = (wave_run(tmp_path / f"{seed}.npz", 180, 0.1, 3, seed) for seed in (1, 2))
    with np.load(tmp_path / row[-1]) as own, np.load(tmp_path / other[-1]) as foreign:
        mixed = dict(own) | {"wave [m]": foreign["wave [m]"]}
    np.savez(tmp_path / row[-1], **mixed)
    record = check(tmp_path, linear(tmp_path, wave_runs=wave_runs(tmp_path, [row])))
    assert statuses(record, "stress_follows_wave") == ["review"]


def test_validate_finds_a_run_without_its_wave(tmp_path, capsys):
    np.savez(tmp_path / "a.npz", **{"time [s]": np.arange(99.0), "A [MPa]": np.ones(99), "B [MPa]": np.ones(99)})
    data = linear(tmp_path, wave_runs=wave_runs(tmp_path, [("design", 180, 0.1, 3, "a.npz")]))
    assert run(["validate", str(ships.store(tmp_path, data))]) == 2
    assert "wave" in capsys.readouterr().err


def test_one_run_given_for_two_headings_goes_to_review(tmp_path):
    row = wave_run(tmp_path / "a.npz", 180, 0.1, 3, 1)
    record = check(tmp_path, linear(tmp_path, wave_runs=wave_runs(tmp_path, [row, (row[0], 150, *row[2:])])))
    assert statuses(record, "runs_are_not_repeated") == ["review"]
