import csv
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hullrule
from support import CASES, assert_matches_expected, change, copy_of, edit, findings, outside, result, results, statuses


@pytest.mark.parametrize("name", ["irs-sfa", "irs-readouts"])
def test_cases_match_values_from_elsewhere(name):
    assert_matches_expected(CASES / name)


def test_real_hydrostar_loads_match_and_their_spike_and_depth_are_flagged():
    record = assert_matches_expected(outside("cases", "irs-sfa-hydrostar"))
    assert "At 0 deg and 1.96 rad/s" in findings(record, rule="response_peaks_are_resolved")[0]["message"]
    assert statuses(record, "response_is_deep_water") == ["advisory"]


@pytest.fixture(scope="module")
def reference():
    return hullrule.check(CASES / "irs-sfa")


def test_the_alternative_readings_are_computed(reference):
    life = result(reference, "HS1", "fatigue_life")
    assert result(reference, "HS1", "fatigue_life", variant="I1") == pytest.approx(life / 0.85**2)
    # For m = 3 the wide-band factor lies between 0.827 and 1.
    assert 0.827 * life < result(reference, "HS1", "fatigue_life", variant="I2") < life
    port_time = next(one for one in reference.assessments[0].variants if one.id == "I1")
    assert port_time.changes_verdict
    assert port_time.no_longer_failing["life_reaches_design_life"].tolist() == [0]


UNITS = st.fixed_dictionaries(
    {
        "frequency": st.sampled_from([("rad/s", 1), ("Hz", 1 / (2 * math.pi))]),
        "heading": st.sampled_from([("deg", 1), ("rad", math.pi / 180)]),
        "amplitude": st.sampled_from(
            [("MPa/m", 1), ("kPa/m", 1000), ("kPa/ft", 304.8), ("ksi/ft", 0.3048 / 6.894757293168)]
        ),
        "thickness": st.sampled_from([("mm", 1), ("in", 1 / 25.4)]),
        "speed": st.sampled_from([("kn", 1), ("m/s", 1852 / 3600), ("ft/s", 1852 / 3600 / 0.3048)]),
        "life": st.sampled_from(["25 year", "300 month", "9131.25 day"]),
        "head_sea": st.sampled_from([180, 0]),
        "basis": st.sampled_from([("range_per_height", 1), ("range_per_amplitude", 2), ("amplitude_per_height", 0.5)]),
    }
)


def convert(folder, units):
    def scaled(key, value):
        return repr(float(value) * units[key][1])

    rows = list(csv.reader((folder / "raos.csv").read_text(encoding="utf-8").splitlines()))[1:]
    lines = [
        ",".join(["detail,condition", *(f"{key} [{units[key][0]}]" for key in ("heading", "frequency", "amplitude"))])
    ]
    for detail, condition, heading, omega, size in rows:
        turned = scaled("heading", (float(heading) + units["head_sea"] - 180) % 360)
        lines.append(
            f"{detail},{condition},{turned},{scaled('frequency', omega)},{scaled('amplitude', scaled('basis', size))}"
        )
    (folder / "raos.csv").write_text("\n".join(lines), encoding="utf-8")
    edit(folder / "details.csv", "[mm]", f"[{units['thickness'][0]}]")
    for detail, thickness in (("HS1", 18), ("HS2", 34), ("HS3", 22), ("HS4", 50)):
        edit(folder / "details.csv", f"{detail},{thickness},", f"{detail},{scaled('thickness', thickness)},")

    def restate(data):
        data["ship"] |= {"design_life": units["life"], "length": f"{250 / 0.3048!r} ft"}
        data["assessments"]["irs-sfa"]["speed"] = f"{scaled('speed', 11.25)} {units['speed'][0]}"
        conventions = {"head_sea": f"{units['head_sea']} deg", "basis": units["basis"][0]}
        data["assessments"]["irs-sfa"]["transfer_functions"] |= conventions

    change(folder, restate)


def assert_same_rows(found, expected):
    assert len(found) == len(expected)
    for row, other in zip(found, expected, strict=True):
        numbers = [key for key in ("value", "limit", "utilisation") if other.get(key)]
        assert {key: row[key] for key in row if key not in numbers} == {
            key: other[key] for key in other if key not in numbers
        }
        assert [float(row[key]) for key in numbers] == pytest.approx(
            [float(other[key]) for key in numbers], rel=1e-7, abs=1e-9
        )


@settings(max_examples=10)
@given(units=UNITS)
def test_other_units_and_conventions_give_the_same_findings(tmp_path_factory, reference, units):
    folder = copy_of(CASES / "irs-sfa", tmp_path_factory.mktemp("units"))
    convert(folder, units)
    record = hullrule.check(folder)
    assert_same_rows(findings(record), findings(reference))
    assert_same_rows(results(record), results(reference))


@settings(max_examples=5)
@given(rise=st.floats(1.001, 4))
def test_damage_rises_with_stress_between_the_two_slopes(tmp_path_factory, reference, rise):
    folder = copy_of(CASES / "irs-sfa", tmp_path_factory.mktemp("rise"))
    edit(folder / "details.csv", "HS1,18,315,D,air,1,", f"HS1,18,315,D,air,{rise!r},")
    assert rise**3 < result(hullrule.check(folder), "HS1", "damage") / result(reference, "HS1", "damage") < rise**5


def test_a_route_is_the_weighted_mix_of_its_diagrams(case, reference):
    (case / "calm.csv").write_text("Hs [m] / Tz [s],6.5,9\n1.5,700,200\n4,0,100\n", encoding="utf-8")
    change(case, lambda data: data.update(environment={"scatter": "calm.csv"}))
    calm = result(hullrule.check(case), "HS1", "damage")
    route = [{"scatter": "iacs-rec34-rev1", "weight": "30 %"}, {"scatter": "calm.csv", "weight": "0.7"}]
    change(case, lambda data: data.update(environment={"scatter": {"route": route}, "service": "elsewhere"}))
    record = hullrule.check(case)
    assert result(record, "HS1", "damage") == pytest.approx(
        0.3 * result(reference, "HS1", "damage") + 0.7 * calm, rel=1e-5
    )
    assert statuses(record, "scatter_is_standard") == ["review"]
    assert statuses(record, "route_is_fixed") == ["missing"]


def test_factors_by_condition_replace_those_of_the_detail(case, reference):
    corrections = [{"detail": "HS2", "condition": "full", "f_mean": "1"}]
    change(case, lambda data: data["assessments"]["irs-sfa"].update(stress_corrections=corrections))
    record = hullrule.check(case)
    before, after = (
        [result(one, "HS2", "damage", condition=name) for name in ("full", "ballast")] for one in (reference, record)
    )
    assert 0.9**-3 < after[0] / before[0] < 0.9**-5
    assert after[1] == pytest.approx(before[1])


def test_loads_between_sections_are_interpolated(ship):
    before = result(hullrule.check(ship), "DL12", "damage")
    header, *rows = (ship / "vertical_moment.csv").read_text(encoding="utf-8").splitlines()
    for name, scale in (("aft", 0.5), ("fore", 2.5)):
        cells = [row.split(",") for row in rows]
        lines = [",".join([*row[:3], repr(float(row[3]) * scale), row[4]]) for row in cells]
        (ship / f"{name}.csv").write_text("\n".join([header, *lines]), encoding="utf-8")
    lines = (ship / "stress_factors.csv").read_text(encoding="utf-8").splitlines()
    (ship / "stress_factors.csv").write_text(
        "\n".join([lines[0] + ",x [m]", *(line + ",110" for line in lines[1:])]), "utf-8"
    )

    def at_sections(data):
        sections = [("aft.csv", "100 m"), ("fore.csv", "140 m")]
        loads = [{"id": "vertical_moment", "file": file, "x": x, "symmetry": "even"} for file, x in sections]
        data["assessments"]["irs-sfa"]["transfer_functions"]["loads"][:1] = loads

    change(ship, at_sections)
    assert result(hullrule.check(ship), "DL12", "damage") == pytest.approx(before)
