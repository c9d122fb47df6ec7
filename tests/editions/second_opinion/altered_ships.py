"""Ways to alter a ship's loads and stresses, and to read the second opinion on it."""

import csv
import re
from functools import cache
from pathlib import Path

from hullrule.assess.judging import judge_assessment
from hullrule.assess.pipeline import open_rulebook
from hullrule.record.blocking import BLOCKING
from hullrule.submission.reading import read_submission
from support import change, copy_of

SHIPS = Path(__file__).parent / "ships"
LOADS = ("vertical_moment", "horizontal_moment", "side_pressure")
_rulebook = cache(open_rulebook)


def ship(name, tmp_path):
    return copy_of(SHIPS / name, tmp_path)


def read_rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def write_rows(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def scale(path, factor, columns, **only):
    """Multiply the columns that match a pattern, in the rows that have the values in `only`."""
    rows = read_rows(path)
    for row in (row for row in rows if only.items() <= row.items()):
        row |= {name: repr(float(text) * factor) for name, text in row.items() if text and re.search(columns, name)}
    write_rows(path, rows)


def without_columns(path, columns):
    write_rows(
        path, [{name: text for name, text in row.items() if not re.search(columns, name)} for row in read_rows(path)]
    )


def scale_loads(folder, factor):
    for load in LOADS:
        scale(folder / f"{load}.csv", factor, "amplitude")


def state_section(folder):
    """Add the block coefficient and the section from the ship's particulars.csv."""
    keys = ("block_coefficient", "vertical_inertia", "horizontal_inertia", "neutral_axis")
    stated = {row["key"]: f"{row['value']} {row['unit']}".strip() for row in read_rows(folder / "particulars.csv")}
    change(folder, lambda data: data["ship"].update({key: stated[key] for key in keys}))


def messages(folder, *statuses):
    """Return, by rule, the messages of the first assessment's findings with these statuses; by default, those that block."""
    assessment = read_submission(folder / "submission.yaml", _rulebook()).assessments[0]
    by_rule = {
        rule: " ".join(findings.messages[code] for code in findings.message[findings.has(*statuses or BLOCKING)])
        for rule, findings in judge_assessment(assessment, assessment.evaluation()).findings.items()
    }
    return {rule: text for rule, text in by_rule.items() if text}
