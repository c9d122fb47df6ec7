"""A small synthetic ship, written as a submission that lacks no input or declaration."""

from functools import cache

import numpy as np
import pytest
import yaml

from editions.kr.reference import HEADINGS, KNOT, SEAS, by_sea_state, encounter, wave_spectrum, wirsching
from hullrule.assess.pipeline import assess, open_rulebook
from hullrule.problems import InputError
from hullrule.submission.reading import read_submission

OMEGA = np.arange(0.1, 3.001, 0.05).round(2)
SPEED, HERTZ = 15 * KNOT, 0.45
DETAILS = {"A": ("C", 0.0, (44 / 22) ** 0.1), "B": ("D", 0.5, (33 / 22) ** 0.25)}
"""Curve, share of the life in a corrosive environment, and thickness factor."""
SIZES = {"A": 20.0, "B": 9.0}
CONVENTIONS = {"head_sea": "180 deg", "basis": "amplitude_per_amplitude"}
GROUPS = ("basis", "loading_basis", "simulation", "structural_model", "stress_calculation", "scatter_is_standard")


def rigid(heading, omega=OMEGA):
    size = 0.7 - 0.3 * np.cos(np.radians(heading))
    return size * (omega / 0.55) ** 4 / (1 + (omega / 0.55) ** 6)


def vibration(met):
    tuning = met / (2 * np.pi * HERTZ)
    return 1 / (1 - tuning**2 + 0.06j * tuning)


def elastic(heading, omega=OMEGA, speed=SPEED):
    return rigid(heading, omega) * vibration(encounter(omega, heading, speed))


def amplitudes(detail, shape=elastic):
    return {heading: SIZES[detail] * np.abs(shape(heading)) for heading in HEADINGS}


@cache
def spectral(detail, *, spread=True, head=False):
    values, headings = amplitudes(detail, rigid), {180: 1 / 12} if head else None
    return by_sea_state(OMEGA, lambda hs: (values, SPEED), DETAILS[detail], wirsching, headings, spread)


def top_of(detail, contribution):
    parts = spectral(detail)
    ranked = sorted(parts, key=lambda state: (-round(parts[state] / sum(parts.values()), 9), state[2]))
    totals = np.cumsum([parts[state] for state in ranked]) / sum(parts.values())
    return ranked[: int((totals <= contribution).sum()) + 1], ranked


def write(path, header, rows):
    path.write_text("\n".join([header, *(",".join(map(str, row)) for row in rows)]) + "\n", encoding="utf-8")
    return path.name


def write_response(path, shape, omega=OMEGA, headings=HEADINGS, conditions=("design",)):
    rows = [
        (detail, condition, heading, frequency, size * abs(value))
        for detail, size in SIZES.items()
        for condition in conditions
        for heading in headings
        for frequency, value in zip(omega, shape(heading, omega), strict=True)
    ]
    return {
        "file": write(path, "detail,condition,heading [deg],frequency [rad/s],amplitude [MPa/m]", rows),
        **CONVENTIONS,
    }


def history(hs, tz, heading, seed, seconds=600.0, step=0.125):
    """Time, and a unit detail's rigid and elastic stress. The rigid one holds nothing above 0.7 of the natural frequency."""
    times, random = np.arange(0, seconds + step / 2, step), np.random.default_rng(seed)
    omega = np.linspace(0.25, 1.0, 60) + random.uniform(-0.005, 0.005, 60)
    sizes = rigid(heading, omega) * np.sqrt(2 * wave_spectrum(omega, hs, tz) * 0.75 / 59)
    slow = sizes @ np.cos(encounter(omega, heading, SPEED)[:, None] * times + random.uniform(0, 6.28, (60, 1)))
    ringing = 0.03 * hs * (1 + np.sin(0.05 * times) ** 2) * np.sin(2 * np.pi * HERTZ * times)
    return times, slow, slow + ringing


def write_series(path, times, stress):
    np.savez(path, **{"time [s]": times, **{f"{detail} [MPa]": size * stress for detail, size in SIZES.items()}})
    return path.name


def submission(folder, rule, **assessment):
    counts = [(hs, *(SEAS[hs, tz] for tz in (8.5, 10.5))) for hs in (3.5, 6.5)]
    details = [
        {"id": "A", "thickness": "44 mm", "joint_type": "cut_edge", "exposure": "air", "rigid_damage": "0.5"},
        {
            "id": "B",
            "thickness": "33 mm",
            "joint_type": "cruciform",
            "exposure": "coated_ballast_tank",
            "rigid_damage": "0.6",
        },
    ]
    ship = {
        "name": "Synthetic",
        "type": "container_ship",
        "contract_date": "2024-03-01",
        "csr": "no",
        "length": "350 m",
    }
    own = {
        "method": "direct",
        "speed": "15 kn",
        "stress_method": "modal_superposition",
        "critical_locations": ["A", "B"],
        "annex_design_life": "25 year",
        "element_size": "0.9 m",
        "girder_spacing": "2.5 m",
        "hot_spot_mesh_ratio": "1",
        "structural_damping": "2 %",
        "declarations": dict.fromkeys(GROUPS, "Report 1"),
    }
    return {
        "format": 1,
        "ship": ship | {"design_speed": "22.5 kn", "design_life": "25 year"},
        "loading_conditions": [
            {"id": "design", "kind": "full_load", "fraction": "0.85", "natural_frequency": f"{HERTZ} Hz"}
        ],
        "environment": {"scatter": write(folder / "scatter.csv", "Hs [m] / Tz [s],8.5,10.5", counts)},
        "details": details,
        "assessments": {rule: own | assessment},
    }


def linear(folder, **assessment):
    if not {"transfer_functions", "wave_runs"} & set(assessment):
        assessment["transfer_functions"] = write_response(folder / "elastic.csv", elastic)
    return submission(folder, "kr-spr1", **assessment)


def nonlinear(folder, runs, conditions=("design",), **assessment):
    """`runs` holds condition, hs, tz, heading, file and rigid file."""
    table = write(folder / "runs.csv", "condition,hs [m],tz [s],heading [deg],file,rigid_file", runs)
    own = {
        "rigid_transfer_functions": write_response(folder / "rigid.csv", rigid, conditions=conditions),
        "time_series": {"file": table, "head_sea": "180 deg", **assessment.pop("options", {})},
        "cumulative_contribution": "0.5",
        "long_crested": "yes",
        "wave_components": "200",
    }
    return submission(folder, "kr-spr2", **own | assessment)


def store(folder, data):
    path = folder / "submission.yaml"
    path.write_text(yaml.safe_dump(data, sort_keys=False), encoding="utf-8")
    return path


rulebook = cache(open_rulebook)


def check(folder, data):
    return assess(read_submission(store(folder, data), rulebook()))


def refusal(folder, data):
    with pytest.raises(InputError) as caught:
        check(folder, data)
    return str(caught.value)
