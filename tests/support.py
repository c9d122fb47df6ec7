"""What the tests share: where the data lies, and ways to run a check and read its outputs."""

import csv
import io
import shutil
from pathlib import Path

import pytest
import yaml

import hullrule
from hullrule.render.sheets.tables import findings_csv, results_csv

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "tests" / "cases"
EXAMPLES = ROOT / "examples"
LEVEL_DOUBTS = {
    "loads_reach_reference",
    "girder_stress_reaches_prediction",
    "stress_reaches_prediction",
    "stress_is_near_peers",
    "governing_life_is_credible",
}
"""The second opinion's doubts that loads or stresses are too low."""


def outside(*parts):
    """A file written by other people's programs. These may not be redistributed, so lie beside the checkout."""
    path = ROOT.parent.joinpath("shared", *parts)
    if not path.exists():
        pytest.skip(f"{'/'.join(parts)} is not ours to redistribute, and is not beside this checkout")
    return path


def copy_of(folder, tmp_path):
    """A writable copy of a submission's folder."""
    target = shutil.copytree(folder, tmp_path / folder.name, copy_function=shutil.copyfile)
    for path in (target, *target.rglob("*/")):
        path.chmod(0o755)
    return target


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text, f"{old!r} is not in {path.name}"
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def change(folder, alter):
    """Call `alter` on the submission as plain data, and store it again."""
    path = folder / "submission.yaml"
    data = yaml.load(path.read_text(encoding="utf-8"), Loader=yaml.BaseLoader)
    alter(data)
    path.write_text(yaml.safe_dump(data, sort_keys=False, allow_unicode=True), encoding="utf-8")


def _rows(content, wanted):
    rows = csv.DictReader(io.StringIO(content.decode("utf-8"), newline=""))
    return [row for row in rows if all(row[key] == value for key, value in wanted.items())]


def findings(record, **wanted):
    """The rows of findings.csv whose columns have the wanted values."""
    return _rows(findings_csv(record), wanted)


def statuses(record, rule, **wanted):
    return [row["status"] for row in findings(record, rule=rule, **wanted)]


def results(record, **wanted):
    return _rows(results_csv(record), wanted)


def result(record, subject, quantity, **wanted):
    """A subject's governing result, unless a condition or variant is named."""
    (row,) = results(record, **{"subject": subject, "quantity": quantity, "condition": "", "variant": ""} | wanted)
    return float(row["value"])


def refusal(path, **options):
    """The message of the InputError that checking `path` must raise."""
    with pytest.raises(hullrule.InputError) as caught:
        hullrule.check(path, **options)
    return str(caught.value)


def assert_matches_expected(folder):
    """The values in a case's expected.csv were computed by two separate programs."""
    record = hullrule.check(folder / "submission.yaml")
    expected = _rows((folder / "expected.csv").read_bytes(), {})
    assert expected
    for row in expected:
        variant = row.get("variant", "")
        found = result(record, row["subject"], row["quantity"], assessment=row["assessment"], variant=variant)
        assert found == pytest.approx(float(row["value"]), rel=float(row["relative_tolerance"])), row
    assert all(decision.decision != "compliant" for decision in record.decisions)
    return record
