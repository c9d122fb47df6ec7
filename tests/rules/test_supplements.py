"""A supplement changes an edition only for the assessments that give its input."""

import pytest

from hullrule import InputError
from hullrule.assess import open_rulebook

HEADER = "edition: {rule: trial, edition: '1', title: Trial, society: Nobody}\n"
EDITION = """\
inputs: {assessment: {wear: {title: Wear}, survey: {title: Measured wear}}}
supplements: {survey: {file: trial/survey/rules.yaml}}
rules:
  - {id: limit, clause: '1', title: Limit, value: 2}
  - {id: is_sound, clause: '1', title: The wear is small, require: wear <= limit, message: 'The wear is {wear}.'}
"""
SUPPLEMENT = """\
substitute: {wear: worst_wear}
override: {limit: {value: 3}}
rules: [{id: worst_wear, clause: '1', title: Worst wear, value: 'max(wear, survey)'}]
"""


@pytest.fixture
def book(tmp_path):
    (tmp_path / "trial" / "survey").mkdir(parents=True)
    (tmp_path / "trial" / "edition.yaml").write_text(HEADER + EDITION)
    (tmp_path / "trial" / "survey" / "rules.yaml").write_text(SUPPLEMENT)
    return tmp_path


def test_it_applies_only_with_its_input_and_counts_among_the_editions_files(book):
    edition = open_rulebook(book).select("trial")
    supplemented = edition.supplemented(["survey"])

    assert edition.supplemented(["wear"]) is edition
    assert "worst_wear" not in edition.definitions
    assert "trial/survey/rules.yaml" in edition.files
    assert (supplemented.sha256, supplemented.shipped) == (edition.sha256, False)
    rule = supplemented.definitions["is_sound"].spec
    assert (rule.require, rule.message) == ("worst_wear <= limit", "The wear is {worst_wear}.")
    assert supplemented.definitions["limit"].spec.value == "3"


def test_an_amendment_inherits_it_and_has_the_last_word(book):
    (book / "later").mkdir()
    header = HEADER.replace("'1',", "'2', extends: {rule: trial, edition: '1'},")
    (book / "later" / "edition.yaml").write_text(header + "override: {limit: {value: 1}}\n")

    supplemented = open_rulebook(book).select("trial", "2").supplemented(["survey"])

    assert supplemented.definitions["limit"].spec.value == "1"
    assert "worst_wear" in supplemented.definitions


def test_it_must_be_called_for_by_an_input(book):
    (book / "trial" / "edition.yaml").write_text(HEADER + EDITION.replace("{survey: {file", "{surveys: {file"))

    with pytest.raises(InputError, match="surveys: this is not an input of the assessment"):
        open_rulebook(book).select("trial")
