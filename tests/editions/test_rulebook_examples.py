import pytest

from hullrule.assess import open_rulebook
from hullrule.rules.examples import examples_of, failed_examples

RULEBOOK = open_rulebook()


@pytest.mark.parametrize("listing", RULEBOOK.listings, ids=lambda listing: listing.header.rule)
def test_the_worked_examples_of_every_edition_hold(listing):
    edition = RULEBOOK.load(listing)
    assert list(examples_of(edition))
    assert [str(problem) for problem in failed_examples(edition)] == []


@pytest.mark.slow
@pytest.mark.parametrize("rule", ["irs-sfa", "kr-spr1", "ccs-ffm"])
def test_they_hold_with_finite_element_results_too(rule):
    edition = RULEBOOK.select(rule).supplemented(["finite_elements"])
    assert "governing_surface" in edition.definitions
    assert [str(problem) for problem in failed_examples(edition)] == []
