"""A later release is played by a copy of the shipped folder, with more in common/ship.yaml."""

import shutil

import pytest

import hullrule
from hullrule.assess import assess, open_rulebook
from hullrule.calculators import extensions
from hullrule.files import read_yaml
from hullrule.review.rule_content import rule_hash
from hullrule.rules import name_clashes
from hullrule.rules.catalogue import Rulebook
from hullrule.rules.examples import failed_examples
from hullrule.submission.reading import read_submission
from support import ROOT, edit, statuses

LATER = """
constants:
  fullest: {clause: "1", title: Ours, value: 0.9}
tables:
  hulls: {clause: "1", title: Ours, keys: {kind: text}, columns: {fullest: "-"}, rows: [[any, 1]], checks: [fullest > 0]}
functions:
  - {id: margin, clause: "1", title: Ours, parameters: {fullest: "-"}, value: "fullest * hulls['any'].fullest"}
groups: {plans: Ours}
readings:
  - {id: G7, clause: "1", title: Ours, printed: P, applied: A, alternatives: [{id: G7, title: T, set: {fullest: 0.8}}]}
rules:
  - {id: limit, clause: "1", title: Ours, result: limit, value: margin(fullest), readings: [G7]}
  - id: form_is_usual
    clause: "1"
    title: Ours
    force: screen
    group: plans
    when: given(ship.fullness)
    require: ship.fullness <= limit
    message: "{ship.fullness} is over {limit}."
    examples: [{given: {ship.fullness: 0.91}, status: review}, {given: {ship.fullness: 0.9}, status: pass}]
"""
OWN = """
edition: {rule: own, edition: "1", title: Own, society: None}
include: [{file: common/ship.yaml}]
inputs: {ship: {fullness: {title: Theirs, unit: m}}}
constants:
  fullest: {clause: "1", title: Theirs, value: 3 m, readings: [G7]}
  margin: {clause: "1", title: Theirs, value: 1 m}
  hulls: {clause: "1", title: Theirs, value: 2}
groups: {plans: Theirs}
readings: [{id: G7, clause: "1", title: Theirs, printed: P, applied: A}]
rules:
  - {id: limit, clause: "1", title: Theirs, result: limit, value: hulls * fullest + margin}
  - {id: form_is_usual, clause: "1", title: Theirs, group: plans, require: ship.fullness <= limit}
"""


@pytest.fixture
def later(tmp_path):
    shutil.copytree(ROOT / "rulebook" / "common", tmp_path / "later" / "common")
    file = tmp_path / "later" / "common" / "ship.yaml"
    edit(file, "  ship:\n", "  ship:\n    fullness: {title: Ours}\n")
    edit(file, "\nscatter_diagrams:", "\ninclude: [{file: common/later.yaml}]\nscatter_diagrams:")
    file.with_name("later.yaml").write_text(LATER, encoding="utf-8")
    return tmp_path / "later"


def book(tmp_path, text, shipped=None):
    (tmp_path / "book").mkdir(exist_ok=True)
    (tmp_path / "book" / "edition.yaml").write_text(text, encoding="utf-8")
    return Rulebook(extensions(), tmp_path / "book", shipped)


@pytest.mark.parametrize(
    ("ship", "theirs", "ours"),
    [("fullness: 7 m", "pass", "not_applicable"), ("fullness: 7.1 m, common_fullness: 0.9", "fail", "pass")],
)
def test_each_side_keeps_its_own_meaning(tmp_path, later, ship, theirs, ours):
    path = tmp_path / "submission.yaml"
    path.write_text(f"{{format: 1, ship: {{name: S, {ship}}}, details: [{{id: a}}], assessments: {{own: }}}}", "utf-8")
    record = assess(read_submission(path, book(tmp_path, OWN, later)))
    found = [statuses(record, rule) for rule in ("form_is_usual", "common_form_is_usual")]
    assert found == [[theirs], [ours]]


def test_the_users_rulings_and_our_examples_hold(tmp_path, later):
    before, after = (book(tmp_path, OWN, shipped).select("own") for shipped in (None, later))
    assert len({rule_hash(edition, edition.definitions["form_is_usual"]) for edition in (before, after)}) == 1
    assert failed_examples(after) == []
    assert (after.groups["plans"], after.readings["G7"].title) == ("Theirs", "Theirs")
    assert after.alternatives["common_G7"].set == {"common_fullest": "0.8"}


def test_a_name_that_is_passed_to_a_common_file_stays_the_users(tmp_path, later):
    (later / "common" / "more.yaml").write_text(
        'constants: {wanted: {clause: "1", title: Ours, value: 1}, "${name}_top": {clause: "1", title: Ours, value: 2}}\n'
        'rules: [{id: below, clause: "1", title: Ours, require: "${value} + wanted < ${name}_top"}]\n',
        encoding="utf-8",
    )
    own = OWN.replace("ship.yaml}", "ship.yaml}, {file: common/more.yaml, with: {value: wanted, name: a}}").replace(
        "constants:",
        'constants:\n  wanted: {clause: "1", title: T, value: 5}\n  a_top: {clause: "1", title: T, value: 6}',
    )
    edition = book(tmp_path, own, later).select("own")
    assert edition.definitions["below"].spec.require == "wanted + common_wanted < common_a_top"


def test_a_users_function_wins_over_a_later_built_in_one(tmp_path, later, monkeypatch):
    own = """
edition: {rule: own, edition: "1", title: Own, society: None}
include: [{file: common/ship.yaml}]
functions: [{id: twice, clause: "1", title: T, parameters: {x: "-"}, value: 2 * x}]
rules: [{id: big, clause: "1", title: T, require: twice(4) > 7, examples: [{status: pass}]}]
"""
    before = book(tmp_path, own).select("own")
    monkeypatch.setattr(name_clashes, "BUILT_IN", (*name_clashes.BUILT_IN, "twice"))
    after = book(tmp_path, own, later).select("own")
    assert (after.definitions["big"].needs, failed_examples(after)) == (("own_twice",), [])
    assert rule_hash(after, after.definitions["big"]) == rule_hash(before, before.definitions["big"])


@pytest.mark.parametrize(("name", "said"), [("thickness", "also defined at"), ("sqrt", "belongs to the rule language")])
def test_a_name_of_the_first_release_cannot_be_taken(tmp_path, name, said):
    with pytest.raises(hullrule.InputError, match=said):
        book(tmp_path, OWN.replace("  hulls:", f"  {name}:")).select("own")


def test_the_common_files_declare_no_subject_since_one_could_not_be_renamed():
    files = [read_yaml(path.read_bytes(), path.name) for path in (ROOT / "rulebook" / "common").glob("*.yaml")]
    assert [file.where.file for file in files if file.get("input_tables") or file.get("axes")] == []


def test_no_shipped_edition_hides_a_common_name():
    assert [edition.renamed for edition in open_rulebook().editions() if edition.renamed] == []
