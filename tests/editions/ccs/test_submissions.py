"""From files to findings, results and exhibits."""

import csv
from math import log, tau

import pytest

import hullrule
from editions.ccs.by_the_book import Plate, weibull_blocks
from editions.ccs.encounter_case import encounter_case
from editions.ccs.shipped import RULEBOOK, check, open_findings
from hullrule.starter.examples import copy_example
from hullrule.submission.reading import read_submission
from support import CASES, assert_matches_expected, change, refusal, result, results, statuses


@pytest.fixture(scope="module")
def design_wave():
    return assert_matches_expected(CASES / "ccs-ffm-design-wave")


@pytest.fixture(scope="module")
def spectral():
    return assert_matches_expected(CASES / "ccs-ffm-spectral")


@pytest.fixture(scope="module")
def new_ship(tmp_path_factory):
    return hullrule.check(copy_example("ccs-ffm", tmp_path_factory.mktemp("new")))


@pytest.fixture(scope="module")
def in_service(tmp_path_factory):
    return hullrule.check(copy_example("ccs-ffm-in-service", tmp_path_factory.mktemp("service")))


def life(record, subject, **wanted):
    return result(record, subject, "fatigue_life", **wanted)


def notes(record, subject):
    return " ".join(note.text for note in record.assessments[0].notes if subject in note.subjects)


def test_the_design_wave_case_says_what_ended_each_life(design_wave):
    assert "the ligament is used up" in notes(design_wave, "EMBED1/1")
    assert "failure assessment line" in notes(design_wave, "THRU/1")
    assert statuses(design_wave, "life_reaches_design_life") == ["fail"] * 3 + ["pass"] + ["fail"] * 3


@pytest.mark.parametrize(
    ("detail", "variant", "plate", "a", "c"),
    [
        ("THRU", "C1", Plate("through", 0.018, 0.16, 192, 0.1, through_coefficient=0.25), 0.02, 0),
        ("TOE2", "C2a", Plate("surface", 0.04, 1.2, 65, 0.4, 0.06, last_exponent=-0.91), 0.0015, 0.006),
        ("TOE2", "C2b", Plate("surface", 0.04, 1.2, 65, 0.4, 0.06, toe_depth=0.00015), 0.0015, 0.006),
        ("TOE2", "C6", Plate("surface", 0.04, 1.2, 65, 0.4, 0.06), 0.0015, 0.006),
    ],
)
def test_each_alternative_reading_agrees_with_the_second_program(design_wave, detail, variant, plate, a, c):
    pairs = {"THRU": [(162.3, -27.8), (57.8, -129)], "TOE2": [(168.1, -28.9), (46.1, -117.2)]}[detail]
    shares, means = [0.6, 0.4], [(high + low) / 2 for high, low in pairs]
    scales = [(high - low) / log(share * 7e7) ** (1 / 0.95) for (high, low), share in zip(pairs, shares, strict=True)]
    if variant != "C6":
        scales = [0.6 * scales[0] + 0.4 * scales[1]] * 2
    blocks = weibull_blocks(scales, 0.95, means, shares, 7e7, steps=400)
    cycles = plate.cycles_to_failure(a, c, blocks, max(means[0] + blocks[0].max() / 2, pairs[0][0]), step=0.05)
    assert life(design_wave, detail, variant=variant) == pytest.approx(25 * cycles / 7e7, rel=3e-3)


def test_the_spectral_case_has_every_alternative_that_bears_on_it(spectral):
    assert [one.id for one in spectral.assessments[0].variants] == ["C1", "C2a", "C2b", "C7"]


def test_encounter_frequency_agrees_with_direct_quadrature():
    """The case's figures come from `encounter_case`."""
    folder = CASES / "ccs-ffm-encounter"
    record = check(folder)
    with (folder / "expected.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            expected = encounter_case(6.0 if row["variant"] else 0.0)[row["quantity"]]
            assert float(row["value"]) == pytest.approx(expected, rel=1e-6)
            found = result(record, "SLIT", row["quantity"], variant=row["variant"])
            assert found == pytest.approx(expected, rel=float(row["relative_tolerance"]))


def test_a_new_ship_earns_the_notation_by_both_methods_together(new_ship):
    assert [(one.decision, one.notation) for one in new_ship.decisions] == [("compliant", "FFM (NA,25)")] * 2
    assert (result(new_ship, "DECK/1", "initial_a"), result(new_ship, "DECK/1", "initial_c")) == (0.5, 5)


def test_a_reading_that_would_change_the_verdict_is_marked(new_ship):
    assert life(new_ship, "DECK", variant="C2b") < 25
    assert [one.id for one in new_ship.assessments[0].variants if one.changes_verdict] == ["C2b"]


def test_the_report_gets_the_diagram_the_history_and_the_spectrum(new_ship):
    drawn = {one.topic: one for one in new_ship.exhibits if one.detail == "DECK"}
    assert set(drawn) == {"failure_assessment_diagram", "crack_size", "stress_spectrum"}
    line = drawn["failure_assessment_diagram"].series[0]
    assert (line.y[0], line.y[-1], line.x[-1]) == pytest.approx((1, 0, 845 / 710), abs=1e-3)
    history = drawn["crack_size"].series[0]
    assert (history.y[0], history.x[-1]) == pytest.approx((0.5, life(new_ship, "DECK")))
    total = drawn["stress_spectrum"].series[0]
    assert (total.x[0], total.x[-1]) == pytest.approx((1, 70.4e6))


def test_measured_flaws_merge_and_each_merge_is_shown(in_service):
    assert in_service.decisions[0].notation == "FFM (NA,20)"
    tables = {one.detail: one for one in in_service.exhibits if one.topic == "flaw_merges"}
    assert {detail: [row[4] for row in one.rows] for detail, one in tables.items()} == {
        "DECK": ["1", "5"],
        "SHEER": ["2"],
    }
    assert "S1 with S2 by row 1 (a = 1.6, c = 11.25); S1 + S2 with E1 by row 5 (a = 3.8," in notes(
        in_service, "DECK/S1"
    )
    assert "E1 with E2 by row 2 (a = 3.7, c = 8)" in notes(in_service, "SHEER/E1")
    assert [result(in_service, "DECK/E1", name) for name in ("initial_a", "initial_c")] == [3.8, 11.25]
    assert life(in_service, "SHEER") == min(life(in_service, f"SHEER/E{number}") for number in (1, 2, 3))


def test_of_many_cracks_those_with_the_shortest_lives_are_drawn(tmp_path):
    copy_example("ccs-ffm-in-service", tmp_path)
    with (tmp_path / "cracks.csv").open("a", encoding="utf-8") as file:
        file.writelines(f"BRACKET,N{size},edge,{size},,,,600,,0,100,10\n" for size in range(3, 9))
    (assessment,) = read_submission(tmp_path / "submission.yaml", RULEBOOK).assessments
    answers = assessment.evaluation().answers("growth")
    drawn = [bool(answers.exhibits(position)) for position in answers.rows.positions[-7:].tolist()]
    assert drawn == [False] + [True] * 6


def test_a_flaw_of_the_tolerable_size_lasts_just_the_design_life(in_service):
    blocks = weibull_blocks([1.0] * 2, 0.91, [41, -20], [0.5, 0.5], 55.4e6, steps=400)
    blocks = (blocks[0] * (160 + 130) / 2 / log(27.7e6) ** (1 / 0.91), *blocks[1:])
    plate = Plate("edge", 0.018, 0.6, 100, yield_strength=315, tensile=440)
    for quantity, size in (("tolerable", result(in_service, "BRACKET/N1", "tolerable_a") / 1e3), ("detected", 0.01)):
        years = 20 * plate.cycles_to_failure(size, 0, blocks, 121, step=0.05) / 55.4e6
        expected = 20 if quantity == "tolerable" else result(in_service, "BRACKET/N1", "time_after_detection")
        assert years == pytest.approx(expected, rel=6e-3)


@pytest.fixture
def spectral_only(tmp_path):
    def alter(data):
        del data["assessments"]["design-wave"]
        data["assessments"]["spectral"] |= {"inspection_guidance": "no", "critical_locations": ["HOPPER"]}

    copy_example("ccs-ffm", tmp_path)
    change(tmp_path, alter)
    keep_lines(tmp_path / "cracks.csv", lambda line: line.startswith("HOPPER"))
    return tmp_path


def keep_lines(path, keep):
    header, *lines = path.read_text(encoding="utf-8").splitlines(keepends=True)
    path.write_text("".join([header, *filter(keep, lines)]), encoding="utf-8")


@pytest.mark.parametrize(
    ("file", "dropped"), [("raos.csv", "ballast"), ("raos.csv", "full"), ("static_stresses.csv", "full")]
)
def test_a_condition_without_its_data_leaves_no_life(spectral_only, file, dropped):
    keep_lines(spectral_only / file, lambda line: f",{dropped}," not in line)
    record = check(spectral_only)
    assert statuses(record, "life_reaches_design_life") == ["missing"]
    assert results(record, quantity="fatigue_life") == []


def test_a_coarser_grid_than_prescribed_fails(spectral_only):
    keep_lines(spectral_only / "raos.csv", lambda line: ",90," not in line and ",1.2," not in line)
    assert open_findings(spectral_only) == {"frequencies_are_prescribed": "fail", "headings_are_prescribed": "fail"}


def test_the_prescribed_frequencies_pass_when_rounded_in_hertz(spectral_only):
    path = spectral_only / "raos.csv"
    header, *lines = (line.split(",") for line in path.read_text(encoding="utf-8").splitlines())
    column = header.index("frequency [rad/s]")
    header[column] = "frequency [Hz]"
    for line in lines:
        line[column] = f"{float(line[column]) / tau:.4f}"
    path.write_text("\n".join(map(",".join, [header, *lines])), encoding="utf-8")
    assert open_findings(spectral_only) == {}


def test_no_response_at_all_is_an_endless_life_that_goes_to_review(spectral_only):
    path = spectral_only / "raos.csv"
    header, *lines = path.read_text(encoding="utf-8").splitlines()
    path.write_text("\n".join([header, *(line.rpartition(",")[0] + ",0" for line in lines)]), encoding="utf-8")
    record = check(spectral_only)
    assert life(record, "HOPPER") == float("inf")
    assert record.decisions[0].decision == "incomplete"


def test_the_other_methods_inputs_are_refused(spectral_only):
    change(spectral_only, lambda data: data["assessments"]["spectral"].update(weibull_shape="1"))
    assert "would go unread" in refusal(spectral_only / "submission.yaml")
