"""HydroStar and PDSTRIP files: made up here to show each variation, and real ones where they are at hand."""

import math
import shutil

import numpy as np
import pytest

from hullrule.units import parse_unit
from submission.forms import message, opened, responses, scatter
from support import outside

RAO = """\
#     Waterdepth           :  Inf.
#     Ref.pt incident wave : (  10.0000  0.0000)
#            Forward speed :   5.0000  m/s
#   AMP/PHASE
#RAOTYPE    :  STRESS
#UNIT       :  MPa/m
#NBHEADING  3
#HEADING   0.00  180.00  360.00
#---w(r/s)------
  0.4000  1.0E+00  2.0E+00  1.0E+00  0.0  90.0  360.0
  0.8000  3.0E+00  4.0E+00  3.0E+00  180.0  270.0  180.0
#ENDFILE
"""
ONE = {"details": ["A"], "conditions": ["full"]}


def stress_file(folder, text, name="s.rao", keys="", **options):
    (folder / name).write_text(text, **{"encoding": "utf-8"} | options)
    return responses(folder, f"files: [{{file: {name}, detail: A, condition: full{keys}}}]", **ONE)


def loads(folder, entries, factors):
    (folder / "f.csv").write_text(factors, encoding="utf-8")
    listed = ", ".join(f"{{condition: full, {entry}}}" for entry in entries)
    return responses(folder, f"loads: [{listed}]\nstress_factors: f.csv", **ONE)


def stress(found):
    return found.blocks[0].stress(np.array([0]))[0] / 1e6


@pytest.mark.parametrize(("name", "options"), [("s.rao", {}), ("s.txt", {"encoding": "utf-16", "newline": "\r\n"})])
def test_hydrostar_stress_in_deep_water_with_0_and_360(name, options, tmp_path):
    found = stress_file(tmp_path, RAO, name, **options)
    np.testing.assert_allclose(stress(found), [[1, -3], [2j, -4j]], atol=1e-12)
    assert (found.speeds, found.water_depths) == ((5,), (math.inf,))


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("STRESS", "MOTION", "line 5: RAOTYPE: the file holds a response of type 'MOTION'"),
        ("w(r/s)", "we(r/s)", "against wave frequency"),
        ("AMP/PHASE", "COS/SIN", "no AMP/PHASE line"),
        ("#ENDFILE", "", "cut short"),
        ("  90.0", "", "line 10: the row has 6 numbers, and 7 are needed"),
        ("4.0E+00", "NaN", "line 11: 'NaN' is not a finite number"),
        ("NBHEADING  3", "NBHEADING  4", "NBHEADING is 4"),
        ("MPa/m", "N.m/m", "List a load under 'loads'"),
    ],
)
def test_hydrostar_files_that_are_refused(old, new, said, tmp_path):
    assert said in message(stress_file, tmp_path, RAO.replace(old, new))


def test_keys_that_contradict_the_format(tmp_path):
    assert "disagrees with s.rao" in message(stress_file, tmp_path, RAO, keys=", head_sea: 0 deg")
    assert "does not apply to a HydroStar file" in message(stress_file, tmp_path, RAO, keys=", unit: kPa/m")


def test_loads_whose_phases_refer_to_different_waves_are_not_summed(tmp_path):
    load = RAO.replace("STRESS", "INTERNALLOAD").replace("MPa/m", "N/m")
    (tmp_path / "a.rao").write_text(load, encoding="utf-8")
    (tmp_path / "b.rao").write_text(load.replace("10.0000", "60.0000"), encoding="utf-8")
    entries = ["id: a, file: a.rao", "id: b, file: b.rao"]
    assert "point (60, 0)" in message(loads, tmp_path, entries, "detail,a [MPa/N],b [MPa/N]\nA,1,1\n")


def pdstrip_text(density="1.025", one_line=False):
    """At the cut x, component k of the load is (k + x)·ω·(3 + 4i), doubled in head seas."""
    lines = [" No. of pressure points per section   0", " Gravity acceleration  9.810", f" Water density  {density}"]
    lines += [" z of still waterline   5.000", " z of water bottom   -45.0"]
    for omega in (1.0, 0.5):
        for angle, gain in ((0.0, 1), (90.0, 1), (180.0, 2)):
            stated = [f" wave circ. frequency{omega:6.3f}", " encounter frequ. 9.999", f" wave angle{angle:6.1f}"]
            lines += ["".join(stated).replace(" w", " W", 1)] if one_line else stated
            lines.append(" speed   4.00")
            for x in (-100.0, 20.0):
                parts = [
                    f"{(k + x) * omega * gain * one:13.3f}" for k in range(6) for one in (3, 4, 5 * np.sign(k + x))
                ]
                lines += [f" Force {x:7.2f}" + "".join(parts[:9]), " Moment     " + "".join(parts[9:])]
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize(("density", "one_line", "scale"), [("1.025", False, 1), ("1025.000", True, 1e-3)])
def test_pdstrip_cuts_are_interpolated_and_mirrored(density, one_line, scale, tmp_path):
    (tmp_path / "p.out").write_text(pdstrip_text(density, one_line), encoding="utf-8")
    entry = "id: hbm, file: p.out, component: mz, symmetry: odd"
    found = loads(tmp_path, [entry], "detail,x [m],hbm [MPa/kNm]\nA,5,1\n")
    np.testing.assert_allclose(stress(found), np.outer([1, 1, 2, -1], [0.5, 1]) * (5 + 5) * (3 + 4j) * scale)
    assert (found.speeds, found.water_depths) == ((4,), (50,))


@pytest.mark.parametrize(
    ("text", "keys", "said"),
    [
        (pdstrip_text(), "x: 20 m", "holds six sectional loads"),
        (pdstrip_text(), "component: fz, x: 3 m", "nothing at 3 m. Give one of: -100, 20 m"),
        (pdstrip_text(), "component: fz, speed: 10 kn", "Give one of: 4 m/s"),
        (pdstrip_text("1.990"), "component: fz", "do not show the units"),
        (pdstrip_text()[:-140], "component: fz", "cut short"),
        (pdstrip_text().replace("     -294.000", "*" * 13), "component: fz", "line 10: the line does not hold nine"),
        (pdstrip_text().replace("Force", "Translation"), "component: fz", "no sectional loads"),
    ],
    ids=lambda value: value[:20],
)
def test_pdstrip_files_that_are_refused(text, keys, said, tmp_path):
    (tmp_path / "p.out").write_text(text, encoding="utf-8")
    assert said in message(loads, tmp_path, [f"id: q, file: p.out, {keys}"], "detail,q [MPa/kN]\nA,1\n")


@pytest.fixture
def real(tmp_path):
    return lambda name: shutil.copyfile(outside("realdata", name), tmp_path / name)


@pytest.mark.parametrize(("name", "unit"), [("Mys5", "N*m"), ("Mys3", "N*m"), ("FZs3", "N")])
def test_real_hydrostar_loads(name, unit, real):
    path = real(f"hydrostar_{name}.rao")
    found = loads(path.parent, [f"id: q, file: {path.name}, symmetry: even"], f"detail,q [MPa/({unit})]\nA,1\n")
    printed = np.loadtxt(path)
    wanted = (printed[:, 1:14] * np.exp(1j * np.radians(printed[:, 14:]))).T
    np.testing.assert_allclose(stress(found), np.concatenate([wanted, wanted[-2:0:-1]]))
    np.testing.assert_allclose(found.blocks[0].frequencies, printed[:, 0])
    assert (found.speeds, found.water_depths) == ((5,), (30,))


def test_the_real_motion_is_refused(real):
    path = real("hams_Motion_3.rao")
    said = message(loads, path.parent, [f"id: q, file: {path.name}"], "detail,q [MPa/m]\nA,1\n")
    assert "line 17: RAOTYPE: the file holds a response of type 'Motion', which is not a load" in said


def test_the_real_pdstrip_file(real):
    folder, entry = real("pdstrip_barge.out").parent, "id: q, file: pdstrip_barge.out, component: my"
    factors = "detail,x [m],q [MPa/kNm]\nA,-5,1\n"
    assert "more than one speed. Give one of: 0, 4.17 m/s" in message(loads, folder, [entry], factors)
    found = loads(folder, [entry + ", speed: 0 kn"], factors)
    assert stress(found).shape == (2, 31)
    # Midway between the cuts at -7.5 and -2.5 m, as the file prints them for 0.1 rad/s in following seas.
    assert stress(found)[0, 0] == pytest.approx((-191.586 - 1.063j - 188.836 - 1.897j) / 2)
    assert found.water_depths == (math.inf,)
    assert loads(folder, [entry + ", speed: 8.1 kn"], factors).speeds == (4.17,)


@pytest.mark.parametrize("name", ["timeseries_issc_Experiments_142.dat", "timeseries_issc_FOAMSTAR_118.dat"])
def test_real_time_series(name, real):
    path = real(name)
    table, printed = opened(path.parent, name, ()), np.genfromtxt(path, names=True)
    assert "unit is missing" in message(table.numbers, "VBM_4", parse_unit("N*m"))
    table = table.with_units({"TIME": "s", "VBM_4": "N.m"})
    np.testing.assert_array_equal(table.filled_numbers("TIME", parse_unit("s")), printed["TIME"])
    np.testing.assert_array_equal(table.filled_numbers("VBM_4", parse_unit("N*m")), printed["VBM_4"])


def test_the_real_scatter_diagram_needs_its_units_and_its_type_of_period(real):
    path = real("scatter_rec34_rev2_long.csv")
    assert "units are missing" in message(scatter, path.parent, path.name)
    assert "'tm01' does not settle" in message(scatter, path.parent, f"{{file: {path.name}, unit: m}}")
    assert "header says tm01" in message(scatter, path.parent, f"{{file: {path.name}, unit: m, period: tz}}")
    found = scatter(path.parent, f"{{file: {path.name}, unit: m, period: t0m1}}")
    heights, periods, counts = np.loadtxt(path, delimiter=",", skiprows=1).T
    assert found.probabilities.sum(axis=1) @ found.heights == pytest.approx(np.average(heights, weights=counts))
    mean_tz = np.average(periods, weights=counts) / 1.2067
    assert found.probabilities.sum(axis=0) @ found.periods == pytest.approx(mean_tz, rel=1e-4)
