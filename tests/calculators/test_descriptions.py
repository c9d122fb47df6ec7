import numpy as np
import pytest

from hullrule.assess import open_rulebook
from hullrule.calculators.descriptions import described_joint, imo_check_digit, places_not_named


@pytest.mark.parametrize(
    ("number", "is_valid"),
    [
        ("9074729", True),
        ("IMO 9074729", True),
        ("imo-9074729", True),
        ("9074728", False),
        ("9047729", False),
        ("907472", False),
    ],
)
def test_the_check_digit_of_an_imo_number(number, is_valid):
    """9×7 + 0×6 + 7×5 + 4×4 + 7×3 + 2×2 = 139, which ends in 9."""
    assert imo_check_digit([0], number=np.array([number])).values["is_valid"].tolist() == [is_valid]


@pytest.mark.parametrize("rule", ["irs-sfa", "kr-spr1", "kr-spr2", "ccs-ffm", "csr-ot"])
def test_each_edition_checks_the_imo_number_and_the_ballast_condition(rule, rulebook):
    assert {"imo_number_is_valid", "ballast_is_assessed"} <= set(rulebook.select(rule).definitions)


@pytest.fixture(scope="module")
def rulebook():
    return open_rulebook()


def test_what_a_description_says_of_the_joint(rulebook):
    weld_and_junction = {
        "Lower hopper knuckle amidships": (True, True),
        "Toe of the bracket": (True, True),
        "Weld at the edge of the opening": (True, False),
        "Butt in the bracket's plate": (True, False),
        "Deck longitudinal at a web frame": (True, False),
        "Free edge of the bracket, clear of the weld": (False, False),
        "Cut-out for a side longitudinal": (False, False),
        "HATCH_CORNER 3": (False, False),
        "": (False, False),
    }
    stated = rulebook.select("irs-sfa").definitions["described"].spec.arguments
    words = {name: [text.strip("'")] for name, text in stated.items() if name.endswith("_words")}
    texts = np.array(list(weld_and_junction))
    read = described_joint(texts, text=texts, further_text=None, **words).values
    assert dict(zip(texts, zip(read["is_weld"], read["is_junction"], strict=True), strict=True)) == weld_and_junction


def test_a_place_is_found_by_any_of_its_words_in_a_name_or_a_description():
    absent = places_not_named(
        [0],
        places=np.array(["deck, hatch corner, bottom"]),
        further_places=np.array(["side shell/side"]),
        names=("HATCH-CORNER-1", "inside"),
        descriptions=np.array([["Upper deck", ""]]),
    )
    assert absent.values["count"] == 2
    assert absent.values["names"].replace(" and", ",") == "bottom, side shell"
