from xml.etree import ElementTree

import pytest

import hullrule
from box_ship import write_box
from hullrule import workflows
from hullrule.cli import run
from hullrule.render.drawings import figures_of
from hullrule.render.html.page import render_html
from hullrule.render.presentation import Presentation
from hullrule.render.summary import summaries
from support import change, edit

SVG = "{http://www.w3.org/2000/svg}"


def drawn(svg, kind):
    return {part.get(f"data-{kind}"): part for part in ElementTree.fromstring(svg).iter() if part.get(f"data-{kind}")}


def texts(svg):
    return [part.text for part in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def corners(path):
    return [tuple(map(float, pair.split())) for pair in path.get("d").strip("MZ").split("L")]


def figures(ship, rulebook, **options):
    return figures_of(summaries(hullrule.check(ship, rulebook=rulebook))[0], **options)


def test_each_longitudinal_is_marked_by_its_least_life_in_shape_and_colour(tmp_path):
    ship, rulebook = write_box(tmp_path)
    with (ship / "details.csv").open("a") as details:
        details.write("WORSE,MID,BL2,,40\nOPEN,MID,BL3,,\n")
    (figure,) = figures(ship, rulebook, link=lambda detail: f"#{detail}")
    stiffeners = drawn(figure.svg, "stiffener")
    markers = [stiffeners[name].findall(f"{SVG}path")[1] for name in ("SL1", "DL1", "BL2", "BL1", "BL3")]
    assert len({marker.get("stroke") for marker in markers}) == 5
    assert [len(corners(marker)) for marker in markers] == [10, 3, 4, 10, 4]
    assert len(stiffeners["CL1"].findall(f"{SVG}path")) == 1
    assert {"SL1: 24.9", "DL1: 30", "BL1: 60", "BL2: 40", "BL3: ?", "CO", "WB"} <= set(texts(figure.svg))
    assert stiffeners["BL2"].get("href") == "#5"
    assert stiffeners["BL1"].find(f"{SVG}title").text == "BL1: T 400x12+150x20; F1-BL1: 60 year"


def test_a_profile_is_drawn_to_scale_on_its_side(tmp_path):
    (figure,) = figures(*write_box(tmp_path))
    (left, base), (right, _) = corners(drawn(figure.svg, "plate")["B"].find(f"{SVG}path"))
    scale = (right - left) / 10
    root, top, *flange = corners(drawn(figure.svg, "stiffener")["BL2"].find(f"{SVG}path"))
    assert (*root, *top) == pytest.approx((left + 2 * scale, base, left + 2 * scale, base - 0.42 * scale), abs=0.1)
    assert abs(flange[1][0] - flange[0][0]) == pytest.approx(0.15 * scale, abs=0.1)


def test_details_without_a_structure_are_shown_in_the_hull(tmp_path):
    ship, rulebook = write_box(tmp_path)
    change(ship, lambda data: data.pop("structure"))
    (ship / "details.csv").write_text(
        "id,x [m],z [m],life [year]\nAFT,30,0,20\nMID,60,10,90\nFORE,90,,90\nNOWHERE,,,90\n"
    )
    (figure,) = figures(ship, rulebook)
    middles = {name: corners(part.find(f"{SVG}path"))[0] for name, part in drawn(figure.svg, "detail").items()}
    assert set(middles) == {"AFT", "MID", "FORE"}
    assert middles["MID"][0] == pytest.approx((middles["AFT"][0] + middles["FORE"][0]) / 2, abs=0.2)
    assert middles["MID"][1] < middles["AFT"][1] < middles["FORE"][1]


def test_the_page_holds_the_drawing_with_names_escaped(tmp_path):
    ship, rulebook = write_box(tmp_path)
    for file in ("stiffeners.csv", "details.csv"):
        edit(ship / file, "SL1", "<b>&1")
    page = render_html(hullrule.check(ship, rulebook=rulebook), Presentation()).decode()
    assert 'data-stiffener="&lt;b&gt;&amp;1"' in page
    assert 'href="#details?open=0%2F3"' in page


def test_validate_draws_the_input(tmp_path):
    ship, rulebook = write_box(tmp_path)
    page, drawing = workflows.validate(ship, rulebook=rulebook, out=tmp_path / "out").drawings
    assert {"S2", "IB", "BL3", "CO"} <= set(texts(drawing.read_text()))
    assert "refused" not in page.read_text()


def test_validate_draws_refused_geometry_with_the_faulty_rows_marked(tmp_path, capsys):
    ship, rulebook = write_box(tmp_path)
    edit(ship / "plates.csv", "deck,10,10,0", "deck,9,10,0")
    edit(ship / "stiffeners.csv", "CB,0,6", "CB,-1,6")
    assert run(["validate", str(ship), "--rulebook", str(rulebook), "--out", str(tmp_path / "out")]) == 2
    assert "structure.html draws the structure" in capsys.readouterr().err
    svg = (tmp_path / "out" / "structure.svg").read_text()
    parts = drawn(svg, "plate") | drawn(svg, "stiffener")
    assert {name for name, part in parts.items() if part.get("data-faulty")} == {"S2", "D", "CL1"}
    assert "WB" in texts(svg)
    assert "CO" not in texts(svg)
    assert "CO is open at (9, 10)" in (tmp_path / "out" / "structure.html").read_text()


def test_a_drawing_from_an_earlier_run_does_not_outlive_a_table_that_cannot_be_read(tmp_path):
    ship, rulebook = write_box(tmp_path)
    _, drawing = workflows.validate(ship, rulebook=rulebook, out=tmp_path / "out").drawings
    edit(ship / "plates.csv", "deck,10,10,0", "deck,ten,10,0")
    with pytest.raises(hullrule.InputError):
        workflows.validate(ship, rulebook=rulebook, out=tmp_path / "out")
    assert not drawn(drawing.read_text(), "plate")
