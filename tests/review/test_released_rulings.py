"""Rulings that the first release made still hold under today's editions.

If a test here fails after you reword a rule, see "Rewording a rule" in docs/editions/upkeep.md. If the rule, or an example's
input, really changed, its rulings ought to lapse: list it in REALLY_CHANGED, with the reason.
"""

import gzip
import json
from pathlib import Path

import pytest

from hullrule.assess import assess, open_rulebook
from hullrule.review.applying import apply_rulings
from hullrule.review.rule_content import inputs_behind, rule_hash, wording_hash
from hullrule.review.rulings import parse_rulings
from hullrule.rules.findings import unmet_status
from hullrule.starter.examples import copy_example
from hullrule.submission.reading import read_submission

STORED = Path(__file__).parent / "stored" / "format-1"
RULES = json.loads(gzip.decompress((STORED / "rules.json.gz").read_bytes()))
"""For each rule of each edition: its hash, then its inputs with their subjects. `common-user 1` is stored beside it."""
EXAMPLES = sorted(path.name.removesuffix(".json.gz") for path in (STORED / "rulings").iterdir())

REALLY_CHANGED: dict[tuple[str, str], str] = {}
"""By edition's rule name and rule id."""
REALLY_CHANGED["ccs-ffm", "edition_is_in_force"] = "It applies to new ships only."
REALLY_CHANGED["ccs-ffm", "crack_suits_site"] = "It holds in service too."
REALLY_CHANGED["csr-ot", "weaker_point_is_assessed"] = "Both locations are computed."
REALLY_CHANGED["irs-sfa", "north_atlantic_where_required"] = "Another North Atlantic table goes to review."
REALLY_CHANGED["irs-sfa", "frequencies_take_in_peaks"] = "A narrower range goes to review."
for _springing in ("kr-spr1", "kr-spr2"):
    REALLY_CHANGED[_springing, "hot_spot_mesh_is_fine"] = "The size t x t has a tolerance."
    REALLY_CHANGED[_springing, "rigid_damage_is_of_annex"] = "The damage is declared to be the spectral one."


def lapsing(edition, hash_of):
    """Yield the rules whose hash or inputs are not as stored."""
    checks = {check.name: check for check in edition.checks}
    for name, stored in RULES[edition.label].items():
        if name not in checks:
            yield name
            continue
        # An advisory takes no ruling.
        if unmet_status(checks[name]) == "advisory" and not (checks[name].spec.declare or checks[name].spec.evidence):
            continue
        inputs = inputs_behind(edition, checks[name])
        read = sorted(f"{input_name}@{'+'.join(level)}" for input_name, levels in inputs.items() for level in levels)
        if hash_of(edition, checks[name]) != stored[0] or not set(stored[1:]) <= set(read):
            yield name


@pytest.mark.parametrize("label", sorted(set(RULES) - {"common-user 1"}))
def test_each_shipped_rule_keeps_its_hash_and_its_inputs(label):
    rule, edition = label.split()
    expected = sorted(name for changed_rule, name in REALLY_CHANGED if changed_rule == rule)
    assert sorted(lapsing(open_rulebook().select(rule, edition), rule_hash)) == expected


def test_the_common_files_keep_their_wording_since_a_users_edition_has_no_restatements():
    expected = sorted(name for rule, name in REALLY_CHANGED if rule == "common-user")
    assert sorted(lapsing(open_rulebook(STORED / "rulebook").select("common-user"), wording_hash)) == expected


@pytest.mark.parametrize(
    "example", [name if name == "csr-ot" else pytest.param(name, marks=pytest.mark.slow) for name in EXAMPLES]
)
def test_rulings_on_the_first_and_last_rulable_finding_of_every_rule_hold(example, tmp_path, monkeypatch):
    # The rulings were made on the examples of that release, which are stored beside them.
    monkeypatch.setattr("hullrule.starter.examples.data_folder", lambda name: STORED / name)
    rulings = parse_rulings(gzip.decompress((STORED / "rulings" / f"{example}.json.gz").read_bytes()), example)
    submission = read_submission(copy_example(example, tmp_path), open_rulebook())
    rule_of = {ruling.id: (ruling.edition_rule, ruling.rule) for ruling in rulings}

    applied = [entry for entry in apply_rulings(rulings, submission, assess(submission)) if entry.id in rule_of]

    assert {entry.id for entry in applied} == set(rule_of)
    lapsed = {rule_of[entry.id]: entry.lapsed for entry in applied if entry.lapsed}
    assert {rule: why for rule, why in lapsed.items() if rule not in REALLY_CHANGED} == {}
