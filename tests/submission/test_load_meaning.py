"""Loads are placed, mirrored and phased by what they are, and what contradicts that is remarked on."""

import numpy as np
import pytest

from hullrule.rules.columns import Column
from hullrule.submission.layout import Layout
from hullrule.submission.responses.reading import read_responses
from hullrule.submission.responses.readouts import read_readouts
from hullrule.submission.time_series.layout import read_columns, read_load_factors
from submission.forms import context, message, tree
from submission.test_programs_files import pdstrip_text

TABLES = "head_sea: 180 deg\nbasis: amplitude_per_amplitude\n"
EVEN, ODD = (2, 1, 2), (0, 1, 0)


def table(amplitudes, phase=40.0, unit="kNm/m", headings=(0, 90, 180)):
    rows = [
        f"full,{angle},{w},{size},{phase}" for angle, size in zip(headings, amplitudes, strict=True) for w in (1, 2)
    ]
    return "\n".join([f"condition,heading [deg],frequency [rad/s],amplitude [{unit}],phase [deg]", *rows])


def rao(x, size=1, y=0, kind="INTERNALLOAD", unit="kN.m/m", rows=None):
    """With the amplitudes of EVEN times `size`."""
    rows = rows or "".join(f"{w} {2 * size} {size} {2 * size} 40 40 40\n" for w in (1, 2))
    return (
        f"# Water density (rho) : 1000.0\n# Gravity acceleration : 9.8\n# AMP/PHASE\n#RAOTYPE : {kind}\n#COMPONENT : 5\n"
        f"# Reference point of body 1: ( {x:.3f} {y:.3f} -2.000)\n#UNIT : {unit}\n#NBHEADING 3\n#HEADING 0 90 180\n"
        f"#---w(r/s)---\n{rows}#ENDFILE\n"
    )


class Ship:
    """A ship of 200 m with one detail, A."""

    def __init__(self, folder, **detail):
        self.folder, self.context = folder, context(folder, ["A"], ["full"])
        self.context.layout = Layout(200.0, {name: Column(np.array([value])) for name, value in detail.items()})

    def write(self, **files):
        for name, text in files.items():
            (self.folder / f"{name}.txt").write_text(text, encoding="utf-8")
        return self

    def read(self, text):
        self.responses = read_responses(tree(text), "transfer_functions", self.context)
        self.block = self.responses.blocks[0]
        return self

    def loads(self, entries, factors="m [MPa/kNm]\nA,1", keys=""):
        self.write(factors=f"detail,{factors}\n")
        return self.read(f"{keys}\nloads: [{', '.join(f'{{{one}}}' for one in entries)}]\nstress_factors: factors.txt")

    @property
    def amplitudes(self):
        """In MPa/m, by heading."""
        return np.abs(self.block.stress(np.array([0]))[0, :, 0]) / 1e6

    @property
    def remarks(self):
        return " ".join(self.context.remarks)

    @property
    def printed(self):
        return " ".join(f"{part.title}: {part.values[0]}" for part in self.context.parts)


def sections(*keys):
    return [f"id: m, condition: full, file: {one}" for one in keys]


def test_hydrostar_sections_and_the_details_x_need_not_be_typed_again(tmp_path):
    ship = Ship(tmp_path, x=90.0).write(a=rao(80, 1), b=rao(120, 5)).loads(sections("a.txt", "b.txt"))
    assert ship.amplitudes == pytest.approx([4, 2, 4])
    assert ship.remarks == ""
    assert "vertical moment (from the file's header); at x = 80, 120 m (origin of its axes assumed" in ship.printed
    assert "Program that wrote a.txt, b.txt: HydroStar" in ship.printed


@pytest.mark.parametrize("origin", ["midship", "100 m"])
def test_a_stated_origin_moves_the_sections(origin, tmp_path):
    ship = Ship(tmp_path, x=90.0).write(a=rao(-20, 1), b=rao(20, 5))
    ship.loads(sections("a.txt", "b.txt"), keys=f"x_origin: {origin}")
    assert (ship.amplitudes[1], ship.remarks) == (pytest.approx(2), "")


def test_an_unknown_origin_is_refused(tmp_path):
    assert "'bow' is not an origin" in message(Ship(tmp_path).write(a=rao(9)).loads, sections("a.txt, x_origin: bow"))


def test_cuts_about_midship_need_their_origin(tmp_path):
    ship = Ship(tmp_path, x=10.0).write(p=pdstrip_text()).loads(sections("p.txt, component: my"))
    assert "load_positions: m is given from x = -100 to 20 m, which is outside a ship of 200 m" in ship.remarks
    assert [load.x for load in ship.block.loads] == [None, None]


def test_a_detail_beyond_the_sections_has_no_result(tmp_path):
    ship = Ship(tmp_path, x=150.0).write(a=rao(80), b=rao(120)).loads(sections("a.txt", "b.txt"))
    assert "its sections run from 80 to 120 m" in ship.block.absent[0]


@pytest.mark.parametrize(
    ("headers", "said"),
    [((120, 80), "80 m for a.txt, whose header gives 120 m"), ((55, 95), "gives 55 m"), ((-20, 20), "")],
)
def test_a_stated_x_may_differ_from_the_header_by_a_usual_origin_only(headers, said, tmp_path):
    ship = Ship(tmp_path, x=90.0).write(a=rao(headers[0]), b=rao(headers[1]))
    ship.loads(sections("a.txt, x: 80 m", "b.txt, x: 120 m"))
    assert said in ship.remarks
    assert bool(said) == bool(ship.remarks)


@pytest.mark.parametrize(
    ("given", "x", "said"),
    [
        ((50,), 100.0, "load_sections: The vertical moment for A (x = 100 m) is taken from x = 50 m."),
        ((30, 170), 100.0, "load_sections: The vertical moment for A (x = 100 m) is taken from x = 30, 170 m."),
        ((100,), 40.0, ""),
    ],
)
def test_sections_that_understate_the_moment_at_a_detail(given, x, said, tmp_path):
    ship = Ship(tmp_path, x=x).write(**{f"s{one}": rao(one) for one in given})
    assert ship.loads(sections(*(f"s{one}.txt" for one in given))).remarks == said


@pytest.mark.parametrize(("aft", "said"), [(30, "is taken from x = 30, 170 m"), (-90, "lie outside the ship")])
def test_the_sections_of_time_series_are_screened_too(aft, said, tmp_path):
    ship = Ship(tmp_path, x=100.0).write(f="detail,vbm [MPa/kNm]\nA,1\n")
    read_columns(
        tree(f"[{{id: vbm, column: 2, x: {aft} m}}, {{id: vbm, column: 3, x: 170 m}}]"), "columns", ship.context
    )
    read_load_factors(tree("file: f.txt"), "stress_factors", ship.context)
    assert said in ship.remarks


BOTH = "v [MPa/kNm],h [MPa/kNm]\nA,1,1"


@pytest.mark.parametrize("name", ["h", "hbm"])
def test_on_a_symmetric_hull_each_load_takes_its_own_sign(name, tmp_path):
    ship = Ship(tmp_path).write(v=table(EVEN), h=table(ODD))
    entries = ["id: v, file: v.txt", f"id: {name}, file: h.txt"]
    ship.loads(entries, BOTH.replace("h [", f"{name} ["), TABLES + "symmetry: even")
    assert (ship.amplitudes, ship.remarks) == (pytest.approx([2, 2, 2, 0]), "")
    assert "mirrored as odd" in ship.printed


@pytest.mark.parametrize(
    ("amplitudes", "keys", "said"),
    [
        (ODD, "symmetry: even", "mirroring: m is mirrored as even, but it vanishes in head and following seas"),
        (EVEN, "symmetry: odd", "mirroring: m is mirrored as odd, but it does not vanish"),
        (
            ODD,
            "kind: vertical_moment",
            "load_kinds: m is taken as a vertical moment, from the submission, but it vanishes",
        ),
    ],
)
def test_values_that_contradict_the_stated_sign_or_kind(amplitudes, keys, said, tmp_path):
    assert said in Ship(tmp_path).write(m=table(amplitudes)).loads([f"id: m, file: m.txt, {keys}"], keys=TABLES).remarks


def test_a_kind_must_suit_the_unit_and_the_header(tmp_path):
    ship = Ship(tmp_path).write(m=table(EVEN), a=rao(100))
    assert "so it is no pressure" in message(ship.loads, ["id: m, file: m.txt, kind: pressure"], keys=TABLES)
    assert "holds a vertical moment" in message(ship.loads, sections("a.txt, kind: horizontal_moment"))


def pressure(y, size=1):
    return rao(100, size, y, "PRESSURE", "m/m")


def test_a_pressure_off_the_centreline_is_not_mirrored(tmp_path):
    ship = Ship(tmp_path).write(a=pressure(22)).loads(sections("a.txt"), "m [MPa/m]\nA,1", "symmetry: even")
    assert "it acts 22 m off the centreline, so it is not mirrored" in ship.block.absent[0]


def test_the_opposite_point_gives_the_other_side_and_a_head_of_water_becomes_a_pressure(tmp_path):
    ship = Ship(tmp_path).write(a=pressure(22), b=pressure(-22, 7))
    entries = [*sections("a.txt"), "id: n, condition: full, file: b.txt"]
    ship.loads(entries, "m [MPa/kPa],n [MPa/kPa]\nA,1,0", "symmetry: even")
    assert ship.amplitudes == pytest.approx(9.8 * np.array([2, 1, 2, 7]))
    assert (ship.block.absent, ship.remarks) == ({}, "")


@pytest.mark.parametrize(
    ("keys", "detail", "is_doubted"), [("", {}, True), (", y: 0 m", {}, False), ("", {"y": 0.0}, False)]
)
def test_a_mirrored_pressure_must_be_known_to_act_on_the_centreline(keys, detail, is_doubted, tmp_path):
    ship = Ship(tmp_path, **detail).write(m=table(EVEN, unit="kPa/m"))
    ship.loads([f"id: m, file: m.txt, symmetry: even{keys}"], "m [MPa/kPa]\nA,1", TABLES)
    assert ("The pressure m is mirrored" in ship.remarks) == is_doubted


@pytest.mark.parametrize(
    ("detail", "said"),
    [({"y": -22.0}, "A (y = -22 m)"), ({"location": "side shell"}, "A (side shell)"), ({"y": 0.0}, ""), ({}, "")],
)
def test_a_details_own_response_is_mirrored_on_the_centreline_only(detail, said, tmp_path):
    ship = Ship(tmp_path, **detail).write(s=table(EVEN, unit="MPa/m"))
    ship.read(TABLES + "files: [{file: s.txt, detail: A, symmetry: even}]")
    assert ship.remarks == (said and f"mirroring: s.txt is mirrored for details off the centreline: {said}.")


@pytest.mark.parametrize(("keys", "expected"), [("", 0), (", phases: lag", 2)])
def test_a_lag_is_a_negative_lead(keys, expected, tmp_path):
    ship = Ship(tmp_path).write(v=table(EVEN, 90), h=table(EVEN, -90))
    ship.loads(["id: v, file: v.txt", f"id: h, file: h.txt{keys}"], BOTH, TABLES)
    assert ship.amplitudes[1] == pytest.approx(expected, abs=1e-9)
    assert ("phases lag (stated)" if keys else "phases lead (assumed)") in ship.printed


def test_phases_in_radians_under_degrees(tmp_path):
    ship = Ship(tmp_path).write(v=table(EVEN, 0), h=table(EVEN, 3.1))
    ship.loads(["id: v, file: v.txt", "id: h, file: h.txt"], BOTH, TABLES)
    assert ship.remarks == "phases: All phases of h lie within 3.10° of zero."


@pytest.mark.parametrize(("parallel", "is_doubted"), [(14, True), (1.5, False)])
def test_read_outs_whose_axes_are_exchanged(parallel, is_doubted, tmp_path):
    rows = [f"A,full,0.5,{name},180,1,{size},0" for name, size in (("normal", 1), ("parallel", parallel))]
    header = "detail,condition,distance,component,heading [deg],frequency [rad/s],real [MPa/m],imag [MPa/m]"
    ship = Ship(tmp_path).write(r="\n".join([header, *rows]))
    read_readouts(tree(TABLES + "file: r.txt"), "readouts", ship.context)
    assert ("stress_axes: In r.txt, the parallel stress of A is over 2 times" in ship.remarks) == is_doubted
