import json

import pytest
import yaml
from jsonschema import Draft202012Validator

from hullrule.assess.pipeline import assess
from hullrule.record.storage import dump_record
from hullrule.starter.generated import generated_files
from hullrule.submission.reading import read_submission
from support import CASES, EXAMPLES, ROOT

SUBMISSIONS = sorted([*EXAMPLES.glob("*/submission.yaml"), *CASES.glob("*/submission.yaml")])


@pytest.fixture(scope="module")
def generated():
    return generated_files()


@pytest.fixture(scope="module")
def faults(generated):
    def of(kind, data):
        validator = Draft202012Validator(json.loads(generated[f"schemas/{kind}.schema.json"]))
        return [f"{error.json_path}: {error.message[:200]}" for error in validator.iter_errors(data)]

    return of


def loaded(text):
    """As an ordinary loader reads it, with dates and keys as the text that JSON makes of them."""
    return json.loads(json.dumps(yaml.load(text, Loader=yaml.CSafeLoader), default=str))


def test_the_generated_files_are_fresh(generated):
    stale = [name for name, text in generated.items() if (ROOT / name).read_text(encoding="utf-8") != text]
    assert not stale, "Run: python -m hullrule.starter.generated"


@pytest.mark.parametrize("kind", ["submission", "rulebook", "record"])
def test_each_schema_is_well_formed(generated, kind):
    Draft202012Validator.check_schema(json.loads(generated[f"schemas/{kind}.schema.json"]))


@pytest.mark.parametrize("path", SUBMISSIONS, ids=lambda path: f"{path.parent.parent.name}/{path.parent.name}")
def test_every_example_and_case_meets_the_schema(faults, path):
    assert faults("submission", loaded(path.read_text(encoding="utf-8"))) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("length: 240 m", "length: 240"),
        ("length: 240 m", "length: '240.5'"),
        ("length: 240 m", "lenght: 240 m"),
        ("type: oil_tanker", "type: tanker"),
        ("csr: yes", "csr: perhaps"),
        ("  name: Synthetic Aframax\n", ""),
        ("format: 1", "format: 2"),
        ("fraction: 0.5, draught: 14.8 m", "fraction: 1.5, draught: 14.8 m"),
        ("panel_count: 2400", "panel_count: 24.5"),
        ("basis: amplitude_per_amplitude", "basis: amplitude"),
        ("symmetry: even", "symetry: even"),
        ("analysis_report:", "analysis:"),
        ("  irs-sfa:", "  mine:"),
        ("  irs-sfa:", "  mine:\n    rule: irs-sfa\n    sped: 1 kn"),
    ],
)
def test_the_schema_flags_a_slip(faults, old, new):
    text = (EXAMPLES / "irs-sfa" / "submission.yaml").read_text(encoding="utf-8")
    assert old in text
    assert faults("submission", loaded(text.replace(old, new, 1)))


def test_the_schema_takes_the_other_forms(faults):
    text = """
    format: 1
    ship: {name: 1042, length: 820ft, csr: "no"}
    details: [{id: 7, "net_thickness [mm]": 20}]
    environment: {scatter: {route: [{scatter: a.csv, weight: 0.5}, {scatter: b.csv, weight: 50 %}]}}
    assessments:
      mine:
        rule: irs-sfa
        edition: 2020
        details: {file: book.xlsx, sheet: 2024}
        declarations: {loading_basis: [{reference: LM-1, subjects: [7]}, LM-2], analysis_report: }
    """
    assert faults("submission", loaded(text)) == []


def test_the_schema_describes_a_key_with_its_range_and_clause(generated):
    speed = json.loads(generated["schemas/submission.schema.json"])["$defs"]["irs-sfa.2020"]["properties"]["speed"]
    assert speed["description"] == "Speed of the hydrodynamic analysis [0 kn to 80 kn]. Clause 4.2.2."


def test_every_rulebook_file_meets_the_schema(faults):
    paths = [*(ROOT / "rulebook").rglob("*.yaml"), *EXAMPLES.rglob("edition.yaml")]
    assert len(paths) > 10
    found = {str(path): faults("rulebook", loaded(path.read_text(encoding="utf-8"))) for path in paths}
    assert {path: own for path, own in found.items() if own} == {}


@pytest.mark.parametrize(
    "text",
    [
        "rule: []",
        "rules: [{id: a, title: No clause}]",
        "rules: [{id: a b, clause: 1, title: A}]",
        "rules: [{id: a, clause: 1, title: A, force: strong}]",
        "constants: {2nd: {clause: 1, title: A, value: 1}}",
    ],
)
def test_the_rulebook_schema_flags_a_slip(faults, text):
    assert faults("rulebook", loaded(text))


def test_a_record_meets_the_schema(faults, example, rulebook, monkeypatch):
    monkeypatch.undo()  # The advice and the plots are part of the record.
    (example / "details.csv").write_text(
        "id,net_thickness [mm]\nDL12,17\nDO3,\nSL38,15\nBL6,9\nHK1,9\n", encoding="utf-8"
    )
    record = json.loads(dump_record(assess(read_submission(example, rulebook))))
    assert faults("record", record) == []
    assert faults("record", record | {"assessments": [], "decisions": [record["decisions"][0] | {"decision": "fine"}]})


def test_the_reference_names_every_input_and_declaration(generated, rulebook):
    page = generated["docs/submission-reference.md"]
    shared = page.partition("\n## All editions\n")[2].partition("\n## ")[0]
    shared += page.partition("\n## Structure\n")[2].partition("\n## ")[0]
    for edition in rulebook.editions():
        own = page.partition(f"\n## {edition.label}\n")[2].partition("\n## ")[0]
        names = [one.key for one in edition.inputs if one.section != "engine"]
        names += [one.name for one in edition.checks if one.spec.declare or one.spec.evidence]
        assert [name for name in names if f"| `{name}`" not in shared + own] == []
