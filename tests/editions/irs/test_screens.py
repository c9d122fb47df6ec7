"""Optimistic or careless changes to the compliant example go to review, and honest routes stay open."""

import math

import numpy as np
import pytest

import hullrule
from hullrule.numerics.response_quality import blanked_headings
from support import LEVEL_DOUBTS, change, edit, findings, refusal, result, statuses


def blocking(record):
    return {row["rule"] for row in findings(record) if row["status"] in ("review", "missing", "error", "fail")}


def rewrite_loads(ship, alter, unit="rad/s"):
    """`alter` gives the rows that replace one row of condition, heading, frequency, amplitude and phase."""
    for name in ("vertical_moment", "horizontal_moment", "side_pressure"):
        header, *rows = (ship / f"{name}.csv").read_text(encoding="utf-8").splitlines()
        lines = [",".join(map(str, new)) for row in rows for new in alter(*row.split(","))]
        (ship / f"{name}.csv").write_text("\n".join([header.replace("rad/s", unit), *lines]), encoding="utf-8")
    return hullrule.check(ship)


@pytest.mark.parametrize(
    ("alter", "rule"),
    [
        (lambda c, h, w, size, phase: [(c, h, w, 0.03 * float(size), phase)], "response_stresses_some_detail"),
        (lambda c, *rest: [(c, *rest), ("full", *rest)] if c == "ballast" else [], "response_differs_by_condition"),
        (lambda c, h, w, size, phase: [(c, h, w, 0 if h in ("0", "180") else size, phase)], "response_has_no_gaps"),
    ],
)
def test_understated_loads_go_to_review(ship, alter, rule):
    # Loads that are too low, or blank in head and following seas, also lose their level or the shape of their kind.
    also = {"loads_suit_their_kinds", "vertical_moment_acts_in_head_seas", *LEVEL_DOUBTS}
    assert blocking(rewrite_loads(ship, alter)) - also == {rule}


def test_kilopascals_for_megapascals_are_caught_at_every_detail(ship):
    factors = ship / "stress_factors.csv"
    factors.write_text(factors.read_text(encoding="utf-8").replace("[MPa", "[kPa"), encoding="utf-8")
    assert set(statuses(hullrule.check(ship), "response_is_not_zero")) == {"review"}


def test_a_heading_that_vanishes_by_symmetry_is_not_a_blank():
    headings = np.radians(np.arange(0, 360, 30))
    cut = np.where(np.arange(12) == 6, 0, 1 + np.cos(headings) ** 2)
    shapes = np.array([np.sin(headings), np.cos(headings), cut, np.zeros(12)])
    assert blanked_headings(shapes[..., None] ** 2).tolist() == [0, 0, 1, 0]


def test_frequencies_rounded_in_hertz_are_adequate(ship):
    record = rewrite_loads(ship, lambda c, h, w, *rest: [(c, h, f"{float(w) / math.tau:.3f}", *rest)], "Hz")
    assert record.decisions[0].notation == "SFA (25)"


def test_the_adequate_range_serves_a_route_with_very_short_seas(ship):
    (ship / "coast.csv").write_text("Hs [m] / Tz [s],2,5,8\n0.5,1,50,20\n2.5,0,10,19\n", encoding="utf-8")
    route = [{"scatter": "iacs-rec34-rev1", "weight": "30 %"}, {"scatter": "coast.csv", "weight": "70 %"}]
    change(ship, lambda data: data.update(environment={"service": "elsewhere", "scatter": {"route": route}}))
    assert blocking(hullrule.check(ship)) == {"scatter_is_standard"}
    edit(ship / "submission.yaml", "declarations:\n", "declarations:\n      scatter_is_standard: Letter 12\n")
    assert hullrule.check(ship).decisions[0].notation == "SFA (25)"


def with_readouts(ship, profile, stress_type="hot_spot"):
    """Moves the toe T1 into a second assessment. `profile` is its stress (MPa/kPa of side pressure) by distance."""
    lines = ["detail,condition,distance,heading [deg],frequency [rad/s],real [MPa/m],imag [MPa/m]"]
    for row in (ship / "side_pressure.csv").read_text(encoding="utf-8").splitlines()[1:]:
        condition, heading, frequency, size, _ = row.split(",")
        lines += [f"T1,{condition},{at},{heading},{frequency},0,{k * float(size)}" for at, k in profile.items()]
    (ship / "readouts.csv").write_text("\n".join(lines), encoding="utf-8")
    columns = "id,net_thickness [mm],yield_strength [MPa],exposure,stress_type"
    (ship / "toes.csv").write_text(f"{columns}\nT1,15,315,coated_ballast_tank,{stress_type}\n", encoding="utf-8")

    def add(data):
        toes = data["assessments"]["irs-sfa"] | {"rule": "irs-sfa", "details": "toes.csv"}
        del toes["transfer_functions"]
        readouts = {"file": "readouts.csv", "head_sea": "180 deg", "basis": "amplitude_per_amplitude"}
        data["assessments"]["toes"] = toes | {"readouts": readouts}

    change(ship, add)
    return ship


def test_read_outs_beside_transfer_functions_earn_the_notation(ship):
    edit(ship / "stress_factors.csv", "SL38,0.005625,0.0104,0.75", "SL38,0,0,0.77")
    record = hullrule.check(with_readouts(ship, {0.5: 0.7, 1.5: 0.56, 2.5: 0.49}))
    assert [one.notation for one in record.decisions] == ["SFA (25)"] * 2
    assert result(record, "T1", "damage") == pytest.approx(result(record, "SL38", "damage"))
    assert {float(row["value"]) for row in findings(record, rule="stress_rises_to_toe", subject="T1")} == {1.25}


def test_read_outs_in_reverse_order_go_to_review(ship):
    record = hullrule.check(with_readouts(ship, {2.5: 0.95, 1.5: 0.85, 0.5: 0.78}))
    assert blocking(record) == {"stress_rises_to_toe"}
    assert [one.notation for one in record.decisions] == [None, None]


def test_one_read_out_point_is_not_enough(ship):
    record = hullrule.check(with_readouts(ship, {0.5: 1.0}))
    assert statuses(record, "stress_rises_to_toe", subject="T1") == ["missing", "missing"]
    assert statuses(record, "life_reaches_design_life", subject="T1") == ["missing"]


def test_read_outs_called_nominal_are_refused(ship):
    message = refusal(with_readouts(ship, {0.5: 1.0, 1.5: 0.8}, "nominal"))
    assert "toes.csv, line 2" in message
    assert "Correct stress_type" in message
