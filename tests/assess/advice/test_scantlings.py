"""Advice in scantlings. Each remedy is followed, and the changed ship is judged by the plain program."""

import copy

import pytest

import hullrule
from editions.csr_harmonised import csr_ships, plain_life, variants
from editions.csr_harmonised.csr_ships import row
from hullrule.assess.advice.larger_profiles import Profile, larger_profiles
from hullrule.render.advice import advice_sentences, brief_advice
from hullrule.submission.structure.profiles import parse_profile

SIZES = Profile._fields[1:]


@pytest.fixture(scope="module")
def advised(tmp_path_factory):
    """A tanker with failing tees, angles, bulbs and flat bars, and a deck longitudinal that no profile saves."""
    ship = variants.tanker(every=1)
    ship["details"] = [
        detail for detail in ship["details"] if detail["stiffener"] in ("BL5", "SL7", "DL3", "DL14", "CBL2")
    ]
    for detail in ship["details"]:
        if detail["stiffener"] == "DL14":
            detail |= {"connection_type": 7, "edge_clearance": 5}
        elif detail["stiffener"] == "DL3":
            detail |= {"connection_type": 7, "attachment_thickness": 10}
        elif detail["stiffener"] == "CBL2":
            detail |= {"span": 6.0}
    row(ship, "stiffeners", "CBL2").update(height=340, web_thickness=12)
    (assessment,) = hullrule.check(
        csr_ships.write(ship, tmp_path_factory.mktemp("ship")) / "submission.yaml"
    ).assessments
    return ship, assessment


def _least_life(ship, stiffener, sizes):
    changed = copy.deepcopy(ship)
    row(changed, "stiffeners", stiffener).update({size: getattr(sizes, size) for size in SIZES if getattr(sizes, size)})
    changed["details"] = [detail for detail in changed["details"] if detail["stiffener"] == stiffener]
    return min(life for _, life in plain_life.damages_and_lives(changed).values())


def test_every_failing_connection_gets_advice(advised):
    ship, assessment = advised
    failing = {detail for detail, (_, life) in plain_life.damages_and_lives(ship).items() if life < 25}
    assert {advice.detail for advice in assessment.advice.details} == failing


def test_the_advised_profile_passes_and_no_lighter_one_has_the_margin(advised):
    ship, assessment = advised
    profiles = {advice.scantlings.stiffener: advice.scantlings.profile for advice in assessment.advice.details}
    shapes = set()
    for full_id, text in profiles.items():
        if text:
            stiffener = row(ship, "stiffeners", full_id.removeprefix("MID/"))
            assert _least_life(ship, stiffener["id"], parse_profile(text)) >= 25
            tried = larger_profiles(Profile(stiffener["profile"], *(stiffener.get(size, 0) for size in SIZES)))
            for lighter in tried[: list(map(str, tried)).index(text)][-8:]:
                assert _least_life(ship, stiffener["id"], lighter) < 25 * 1.02
            shapes.add(stiffener["profile"])
    assert shapes >= {"tee", "angle", "bulb"}


def test_where_no_profile_passes_the_advised_inertia_just_does(advised, monkeypatch):
    ship, assessment = advised
    advice = next(advice for advice in assessment.advice.details if advice.scantlings.stiffener == "MID/DL14")
    z_n, I_y, I_z = plain_life.geometry.net_properties(ship["plates"], ship["stiffeners"])
    factor, lives = advice.scantlings.inertia_factor, []
    for tried in (factor, factor - 0.002):
        monkeypatch.setattr(plain_life.geometry, "net_properties", lambda *_, k=tried: (z_n, k * I_y, k * I_z))
        lives.append(plain_life.damages_and_lives(ship)[advice.detail][1])
    assert advice.scantlings.profile is None
    assert lives[0] >= 25 > lives[1]
    assert brief_advice(advice).startswith("inertia +")
    assert f"in place of {I_y:.1f} m⁴" in advice_sentences(assessment, advice)[1]


@pytest.mark.parametrize(
    "profile",
    [
        Profile("tee", 420, 12.5, 150, 20),
        Profile("angle", 250, 10, 90, 15),
        Profile("bulb", 300, 11),
        Profile("flat_bar", 250, 20),
    ],
    ids=str,
)
def test_a_profile_is_written_as_a_submission_reads_it(profile):
    read = parse_profile(str(profile))
    assert [getattr(read, size) or 0 for size in SIZES] == list(profile[1:])
