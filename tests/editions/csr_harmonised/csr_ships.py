"""The two cases as plain data, which a test may change and store again."""

import csv
from functools import cache

import yaml

from hullrule.assess.pipeline import open_rulebook
from hullrule.submission.reading import read_submission
from support import CASES

TABLES = ("sections", "plates", "stiffeners", "spaces", "details")
_TEXTS = ("id", "section", "plate", "stiffener")
_LENGTHS = ("length", "breadth", "depth", "scantling_draught")
_DENSITIES = {"cargo_density": 0.9, "alternate_density": 3.0}
_rulebook = cache(open_rulebook)


def _cell(name, text):
    try:
        return text if name in _TEXTS else float(text)
    except ValueError:
        return text


def _number(text):
    return float(text.split()[0])


def read(case):
    """Return the ship's particulars and tables in one dict. An empty cell is left out of its row."""
    folder = CASES / case
    submission = yaml.safe_load((folder / "submission.yaml").read_text(encoding="utf-8"))
    ship = submission["ship"] | {key: _number(submission["ship"][key]) for key in _LENGTHS}
    ship["draughts"] = {row["kind"]: _number(row["draught"]) for row in submission["loading_conditions"]}
    stated = submission["assessments"]["csr"]
    ship |= {key: _number(stated[key]) if key in stated else usual for key, usual in _DENSITIES.items()}
    ship["headings"] = {}
    for table in TABLES:
        with (folder / f"{table}.csv").open(encoding="utf-8", newline="") as file:
            headings, *rows = csv.reader(file)
        names = [heading.split(" [")[0] for heading in headings]
        ship["headings"] |= dict(zip(names, headings, strict=True))
        ship[table] = [{name: _cell(name, text) for name, text in zip(names, row, strict=True) if text} for row in rows]
    return ship


def write(ship, folder, **assessment):
    """Store the ship as a submission, and return its folder."""
    folder.mkdir(exist_ok=True)
    for table in TABLES:
        names = list(dict.fromkeys(name for row in ship[table] for name in row))
        with (folder / f"{table}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(ship["headings"].get(name, name) for name in names)
            writer.writerows([_text(row.get(name, "")) for name in names] for row in ship[table])
    particulars = {
        key: value for key, value in ship.items() if key not in (*TABLES, *_DENSITIES, "draughts", "headings")
    }
    submission = {
        "format": 1,
        "ship": particulars | {key: f"{ship[key]} m" for key in _LENGTHS},
        "loading_conditions": [{"id": kind, "kind": kind, "draught": f"{T} m"} for kind, T in ship["draughts"].items()],
        "structure": {table: f"{table}.csv" for table in TABLES[:4]},
        "details": "details.csv",
        "assessments": {"csr": {key: f"{ship[key]} t/m^3" for key in _DENSITIES} | assessment},
    }
    (folder / "submission.yaml").write_text(yaml.safe_dump(submission, sort_keys=False), encoding="utf-8")
    return folder


def _text(value):
    return f"{value:.12g}" if isinstance(value, float) else value


def row(ship, table, name, section=None):
    return next(row for row in ship[table] if row["id"] == name and section in (None, row.get("section")))


def with_one_section(ship, section, every=1):
    """Keep one section, and every n-th of its details."""
    ship["sections"] = [row(ship, "sections", section)]
    for table in ("plates", "stiffeners", "details"):
        ship[table] = [row for row in ship[table] if row["section"] == section]
    ship["details"] = ship["details"][::every]
    return ship


def evaluation_of(folder):
    """The values of a folder's one assessment, without the record."""
    (assessment,) = read_submission(folder / "submission.yaml", _rulebook()).assessments
    return assessment.evaluation()


def values(evaluation, name):
    """Return the rows of a value that are present, in SI units."""
    column = evaluation.value(name).spread(evaluation.population.size(evaluation.edition.definitions[name].scope))
    return column.data[~column.gaps.mask]
