import textwrap

import pytest

import hullrule
from hullrule.assess import open_rulebook

HEADER = """\
edition: {rule: trial, edition: "1", title: Trial, society: None, notation: TRIAL}
inputs:
  ship: {length: {title: Length, unit: m}}
  condition: {share: {title: Share}}
  detail:
    t: {title: Thickness, unit: mm}
    stress: {title: Stress, unit: MPa}
    steel: {title: Steel, choices: [mild, high]}
"""


@pytest.fixture
def rulebook(tmp_path):
    """Writes an edition with a few inputs, and the given text as its rules.yaml."""

    def write(rules):
        folder = tmp_path / "book" / "trial"
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "edition.yaml").write_text(HEADER, encoding="utf-8")
        (folder / "rules.yaml").write_text(textwrap.dedent(rules), encoding="utf-8")
        return folder.parent

    return write


@pytest.fixture
def load_error(rulebook):
    def load(rules):
        with pytest.raises(hullrule.InputError) as caught:
            open_rulebook(rulebook(rules)).select("trial")
        return str(caught.value)

    return load


@pytest.fixture
def run(rulebook, tmp_path):
    """Checks details, given as YAML rows, against the rules."""

    def check(rules, details, extra="", conditions="[{id: a, share: 0.25}, {id: b, share: 0.75}]"):
        path = tmp_path / "submission.yaml"
        text = f"format: 1\nship: {{name: Trial}}\nloading_conditions: {conditions}\ndetails: {details}\n"
        path.write_text(f"{text}assessments: {{trial: {{{extra}}}}}\n", encoding="utf-8")
        return hullrule.check(path, rulebook=rulebook(rules))

    return check
