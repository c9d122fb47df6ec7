"""The harmonised CSR on a whole ship, from the start of the process to its end."""

import csv
import shutil
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl
from measuring import Figure, require, whole_process

from hullrule.starter.examples import copy_example

SECTIONS, CONNECTIONS = 20, 6000
_CASE = Path(__file__).resolve().parent.parent / "tests" / "cases" / "csr-bulk-carrier"


def _rows(name: str) -> list[dict[str, str]]:
    with (_CASE / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def bulk_carrier(folder: Path) -> Path:
    """A BC-A bulk carrier in four conditions. Each section has its own tanks, and a quarter of the connections fail."""
    copy_example("csr-bulk-carrier", folder)
    shutil.copyfile(_CASE / "submission.yaml", folder / "submission.yaml")
    case = {name: _rows(name) for name in ("sections", "plates", "stiffeners", "spaces", "details")}
    tanks = [space for space in case["spaces"] if space["across_centreline"] == "no"]
    tables = {name: [] for name in case} | {"spaces": [space for space in case["spaces"] if space not in tanks]}
    random = np.random.default_rng(7)
    for number in range(SECTIONS):
        source, name = case["sections"][number % 2], f"FR{number}"
        names = {tank["id"]: f"{tank['id']}-{name}" for tank in tanks if tank["id"].endswith(source["id"][1])}
        tables["sections"].append(source | {"id": name, "x [m]": float(source["x [m]"]) - 5 + number / 2})
        tables["spaces"] += [tank | {"id": names[tank["id"]]} for tank in tanks if tank["id"] in names]
        plates, stiffeners, details = (
            [row | {"section": name} for row in case[table] if row["section"] == source["id"]]
            for table in ("plates", "stiffeners", "details")
        )
        tables["plates"] += [{key: names.get(cell, cell) for key, cell in plate.items()} for plate in plates]
        tables["stiffeners"] += stiffeners
        for place in range(CONNECTIONS // SECTIONS):
            detail = details[place % len(details)]
            span = round(float(detail["span [m]"]) * random.uniform(0.95, 1.05), 3)
            tables["details"].append(detail | {"id": f"{name}-{place}", "span [m]": span})
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
    return folder


def structure(scratch: Path) -> Iterator[Figure]:
    ship = bulk_carrier(scratch / "ship")
    seconds, memory = whole_process("check", ship, "--out", ship / "out", "--formats", "html,json,csv,xlsx")
    results = pl.read_csv(ship / "out" / "results.csv", infer_schema=False)
    lives = results.filter(pl.col("variant").is_null(), quantity="fatigue_life")
    require(lives.height == CONNECTIONS, "some connection has no life")
    yield Figure(
        f"`csr`: {SECTIONS} sections, {CONNECTIONS:,} connections, 4 conditions; every format but the PDF",
        f"{seconds:.1f} s, {memory:.2f} GB",
        "10 s, 1 GB",
        seconds <= 10 and memory <= 1,
    )
