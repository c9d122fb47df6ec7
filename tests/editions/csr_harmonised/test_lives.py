"""The lives of the rule csr, against the two cases and against a plain program on ships that reach its other branches."""

import csv

import numpy as np
import pytest

import hullrule
from editions.csr_harmonised import csr_ships, variants
from editions.csr_harmonised.csr_ships import evaluation_of, values
from editions.csr_harmonised.plain_life import damages_and_lives
from support import CASES, results

YEAR = 365.25 * 86400
BOTH_CASES = pytest.mark.parametrize("case", ["csr-tanker", "csr-bulk-carrier"])


def _expected(case, name):
    with (CASES / case / name).open(encoding="utf-8", newline="") as file:
        return {(row["subject"], row["quantity"]): float(row["value"]) for row in csv.DictReader(file)}


@BOTH_CASES
def test_a_case_gives_its_expected_lives_and_section_properties(case):
    rows = results(hullrule.check(CASES / case / "submission.yaml"), variant="")
    for kind, name in (("detail", "expected.csv"), ("section", "sections_expected.csv")):
        computed = {
            (row["subject"], row["quantity"]): float(row["value"]) for row in rows if row["subject_kind"] == kind
        }
        assert computed == pytest.approx(_expected(case, name), rel=2e-6)


@BOTH_CASES
def test_the_plain_program_gives_the_expected_lives(case):
    ship, expected = csr_ships.read(case), _expected(case, "expected.csv")
    ship["details"] = ship["details"][::5]
    for detail, computed in damages_and_lives(ship).items():
        assert computed == pytest.approx((expected[detail, "damage"], expected[detail, "fatigue_life"]), rel=2e-6)


def _assert_agrees(evaluation, ship, other=()):
    expected = damages_and_lives(ship, other)
    details = evaluation.population.ids["detail"].tolist()
    for place, (name, unit) in enumerate((("damage", 1), ("fatigue_life", YEAR))):
        computed = dict(zip(details, values(evaluation, name) / unit, strict=True))
        assert computed == pytest.approx({detail: pair[place] for detail, pair in expected.items()}, rel=1e-6)


@pytest.mark.parametrize(
    ("variant", "name", "is_reached"),
    [
        (variants.aft_tanker, "f_xL", lambda u: u < 0.2),
        (variants.forward_tanker, "f_xL", lambda u: u > 0.9),
        (variants.tanker_with_turned_webs, "near_space", lambda space: space == "air"),
        (variants.tanker_with_one_tank_across, "centreline_girder_factor", lambda factor: factor == 1.3),
        (variants.tanker_without_centreline_girder, "K_d", lambda factor: factor == 1.5),
        (variants.every_connection, "effective_breadth.r", lambda r: r < 1),
        (variants.unloaded_stiffener, "fatigue_life", np.isinf),
        (variants.light_heap, "h_1", lambda height: height < 0),
        (variants.tall_heap, "cargo_surface", lambda height: (height > 17) & (height < 20)),
        (variants.hold_without_hopper_or_topside, "hopper_height", lambda height: height == 0),
        (variants.ballast_hold, "is_in_lower_hold", lambda is_lower: is_lower),
        (variants.two_ballast_holds, "heavy_ballast_share", lambda share: share < -0.6),
        (variants.hatch_corners, "f_warp", lambda factor: factor == 1.07),
        (variants.hatch_corners, "f_warp", lambda factor: factor == 1.04),
        (variants.short_bc_a, "time_share", lambda share: share == 0.1),
        (variants.long_bc_b, "time_share", lambda share: share == 0.5),
        (variants.short_bc_c, "time_share", lambda share: share == 0.05),
        (variants.short_bc_b_without_heavy_ballast, "time_share", lambda share: share == 0.3),
    ],
    ids=lambda parameter: parameter if isinstance(parameter, str) else parameter.__name__.strip("<>"),
)
def test_a_variant_reaches_its_branch_and_agrees_with_the_plain_program(variant, name, is_reached, tmp_path):
    ship = variant()
    evaluation = evaluation_of(csr_ships.write(ship, tmp_path))
    assert is_reached(values(evaluation, name)).any()
    _assert_agrees(evaluation, ship)


@pytest.mark.parametrize(
    ("variant", "readings"),
    [
        (variants.tanker_with_one_tank_across, ["H1", "H2", "H3", "H8", "H11", "H12", "H16"]),
        (variants.aft_tanker, ["H4", "H13"]),
        (variants.ballast_hold, ["H7", "H18"]),
        (variants.light_heap, ["H15"]),
        (variants.hatch_corners, ["H14", "H17"]),
    ],
    ids=["tanker", "aft tanker", "ballast hold", "light heap", "hatch corners"],
)
def test_each_alternative_reading_changes_a_damage_as_the_plain_program_does(variant, readings, tmp_path):
    ship = variant()
    evaluation = evaluation_of(csr_ships.write(ship, tmp_path))
    for reading in readings:
        varied = evaluation.under(evaluation.edition.alternatives[reading])
        assert not np.allclose(values(varied, "damage"), values(evaluation, "damage"), rtol=1e-5, atol=0), reading
        _assert_agrees(varied, ship, [reading])
