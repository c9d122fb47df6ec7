"""The section of the reports, and the life at the reference level."""

import pytest

from editions.second_opinion.altered_ships import scale, scale_loads, ship, without_columns
from hullrule.record import dump_record, parse_record
from hullrule.render.html import render_html
from hullrule.render.presentation import Presentation
from hullrule.render.second_opinion import ratios_svg, second_opinion_view
from hullrule.render.summary import summaries
from support import change, edit, result


def view_of(record):
    return second_opinion_view(summaries(record)[0])


def test_the_life_at_the_reference_level_does_not_depend_on_a_mistake_of_units(tmp_path, check):
    folder = ship("capesize", tmp_path)
    scale(folder / "stress_factors.csv", 1.3, "MPa")
    sound = check(folder)
    scale_loads(folder, 1 / 9.81)
    worst = view_of(parse_record(dump_record(check(folder)), "record.json")).lives[0]
    assert worst.submitted > 10_000
    assert worst.at_reference == pytest.approx(view_of(sound).lives[0].at_reference, rel=1e-3)
    # This ship's loads are within a tenth of their references.
    assert worst.at_reference == pytest.approx(result(sound, worst.detail, "fatigue_life"), rel=0.25)


def test_a_stated_damage_moves_with_the_stress(example):
    life = view_of(example("kr-spr1")).lives[0]
    slope_3, slope_5 = (life.submitted / life.stress_scale**slope for slope in (3, 5))
    assert life.stress_scale != 1
    assert min(slope_3, slope_5) < life.at_reference < max(slope_3, slope_5)


def test_the_section_shows_each_ratio_and_what_could_not_be_compared(tmp_path, check):
    folder = ship("aframax", tmp_path)
    without_columns(folder / "details.csv", r"^[xyz] ")
    edit(folder / "side_pressure.csv", "kPa/m", "Pa/m")
    change(folder, lambda data: data["assessments"]["irs-sfa"]["transfer_functions"]["loads"][1].update(kind="other"))
    view = view_of(record := check(folder))
    assert [(row.comparison.load, row.status) for row in view.loads if row.comparison.condition == "full"] == [
        ("vertical_moment", "pass"),
        ("side_pressure", "review"),
    ]
    assert view.not_compared[0] == "horizontal_moment in full, ballast: its kind (other) has no reference."
    assert "KNUCKLE-P" in view.not_compared[1]
    assert "z or the ship's depth is not given" in view.not_compared[1]
    assert "too low" in ratios_svg(view)
    page = render_html(record, Presentation()).decode()
    assert "What could not be compared" in page
    assert "Life at the reference level" in page


def test_stresses_are_plotted_where_no_loads_are_submitted(example):
    view = view_of(example("csr-ot"))
    deck = next(row for row in view.stresses if row.detail == "DL8")
    # Half of the hogging plus sagging moment, on the least modulus for k = 0.78, at 0.4 m above the deck.
    by_hand = 0.5 * (190 * 0.82 + 110 * 1.52) / (1.52 * 0.78) * (21.4 - 9.45) / (21 - 9.45)
    assert deck.predicted == pytest.approx(by_hand, rel=0.02)
    assert "DL8" in ratios_svg(view)
    assert view.not_compared[0].startswith("Loads: no load transfer functions")
