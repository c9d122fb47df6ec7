"""Screening a whole model, and reading many hot spots from an OP2 file."""

import csv
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl
import yaml
from measuring import HERE, Figure, require, whole_process

from hullrule.starter.examples import copy_example

sys.path.append(str(HERE.parent / "tests"))
import solver_files

THICKNESS = 20.0
HEADINGS, FREQUENCIES = range(0, 360, 30), np.linspace(0.1, 2.0, 25).round(4)
CONVENTIONS = {"head_sea": "180 deg", "basis": "amplitude_per_amplitude", "load_cases": "load_cases.csv"}


def _plate(columns: int, rows: int) -> solver_files.Shells:
    return solver_files.plate(THICKNESS * np.arange(columns + 1), THICKNESS * np.arange(rows + 1), THICKNESS)


def _write_csv(path: Path, header: str, rows: object) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([header.split(","), *rows])


def _submit(ship: Path, model: dict, details: list[str], conditions: int) -> None:
    """Make the example irs-sfa a submission of this model."""
    path = copy_example("irs-sfa", ship)
    submission = yaml.load(path.read_text(encoding="utf-8"), Loader=yaml.BaseLoader)
    del submission["assessments"]["irs-sfa"]["transfer_functions"]
    submission["assessments"]["irs-sfa"]["finite_elements"] = model | CONVENTIONS
    submission["assessments"]["irs-sfa"]["finite_elements"]["units"] = {"length": "mm", "stress": "MPa"}
    submission["loading_conditions"] = [
        condition | {"fraction": str(1 / conditions)} for condition in submission["loading_conditions"][:conditions]
    ]
    path.write_text(yaml.safe_dump(submission), encoding="utf-8")
    _write_csv(ship / "details.csv", "id,net_thickness [mm],exposure", ((name, THICKNESS, "air") for name in details))


def _wave_shape(heading: float, frequency: float, number: int = 0) -> complex:
    size = np.exp(-(((frequency - 0.55 - 0.02 * number) / 0.25) ** 2)) * (
        1 + 0.3 * np.cos(np.radians(heading) + number)
    )
    return complex(size * np.exp(1j * (frequency + number)))


def _unit_cases(ship: Path) -> list[dict]:
    """Write twelve loads in two conditions, and list their unit cases."""
    ship.mkdir()
    for number in range(12):
        rows = (
            (condition, heading, frequency, scale * value.real, scale * value.imag)
            for condition, scale in (("full", 1), ("ballast", 0.8))
            for heading in HEADINGS
            for frequency in FREQUENCIES
            for value in [_wave_shape(heading, frequency, number)]
        )
        _write_csv(ship / f"p{number}.csv", "condition,heading [deg],frequency [rad/s],real [kPa/m],imag [kPa/m]", rows)
    _write_csv(ship / "load_cases.csv", "load_case,load,magnitude [kPa]", ((at + 1, f"p{at}", 1) for at in range(12)))
    return [{"id": f"p{number}", "file": f"p{number}.csv"} for number in range(12)]


def screening(scratch: Path) -> Iterator[Figure]:
    ship, shells, random = scratch / "ship", _plate(400, 250), np.random.default_rng(1)
    loads = _unit_cases(ship)
    # Element 12,346 has the stresses of element 1, ten times over, so it must rank first.
    fields = random.normal(size=(12, 4, len(shells.elements)))
    fields[..., 12_345] = 10 * fields[..., 0]
    cases = [solver_files.plane_tensors(*field) for field in fields]
    (ship / "model.bdf").write_text(solver_files.bulk_data(shells))
    (ship / "model.inp").write_text(solver_files.calculix_deck(shells))
    blocks = (solver_files.op2_block(shells, shells.in_own_axes(own), at) for at, own in enumerate(cases, 1))
    solver_files.write_op2(ship / "model.op2", blocks)
    (ship / "model.csv").write_text(solver_files.result_table(shells, cases))
    with (ship / "model.dat").open("w") as file:
        file.writelines(solver_files.calculix_step(shells, own, at) for at, own in enumerate(cases, 1))
    first = None
    for mesh, results in (("model.bdf", "model.op2"), ("model.bdf", "model.csv"), ("model.inp", "model.dat")):
        _submit(ship, {"mesh": mesh, "results": results, "loads": loads}, ["D1"], 2)
        seconds, memory = whole_process("screen", ship, "--out", scratch / "out")
        table = pl.read_csv(scratch / "out" / "screening.csv")
        damage = table.sort("element")["damage"].to_numpy()
        first = damage if first is None else first
        require(len(table) == 100_000 and table["element"][0] == 12_346, f"{results} gives another worst element")
        require(np.allclose(damage, first, rtol=1e-3), f"{results} gives other damages")
        yield Figure(
            f"`screen`, 100,000 elements, 12 unit cases, 2 conditions, {Path(results).suffix}",
            f"{seconds:.1f} s, {memory:.2f} GB",
            "30 s, 2 GB",
            seconds <= 30 and memory <= 2,
            "" if damage is first else "Same damages",
        )


def hot_spots(scratch: Path) -> Iterator[Figure]:
    ship, shells = scratch / "ship", _plate(200, 100)
    ship.mkdir()
    waves = [
        (heading, frequency, part) for heading in HEADINGS for frequency in FREQUENCIES for part in ("real", "imag")
    ]
    header = "load_case,heading [deg],frequency [rad/s],part,magnitude [m]"
    _write_csv(ship / "load_cases.csv", header, ((at, *wave, 1) for at, wave in enumerate(waves, 1)))
    # The stress falls along x and is the same at every y, so the toes at one x must have one damage.
    level = 14 - shells.centres[:, 0] / 1000
    in_phase, in_quadrature = (
        shells.in_own_axes(tensors)
        for tensors in (
            solver_files.plane_tensors(level, bending=0.1 * level),
            solver_files.plane_tensors(0 * level, 2, 3),
        )
    )
    blocks = (
        solver_files.op2_block(
            shells, getattr(_wave_shape(heading, frequency) * (in_phase + 1j * in_quadrature), part), at
        )
        for at, (heading, frequency, part) in enumerate(waves, 1)
    )
    solver_files.write_op2(ship / "model.op2", blocks)
    (ship / "model.bdf").write_text(solver_files.bulk_data(shells))
    toes = [(x, y) for x in range(0, 4000, 200) for y in range(100, 2000, 200)]
    lines = [(f"H{at}", shells.node_at(x, y, 0), shells.node_at(x + 100, y, 0)) for at, (x, y) in enumerate(toes)]
    _write_csv(ship / "hot_spots.csv", "detail,toe_node,toward_node", lines)
    model = {"mesh": "model.bdf", "results": "model.op2", "hot_spots": "hot_spots.csv"}
    _submit(ship, model, [name for name, _, _ in lines], 1)
    seconds, memory = whole_process("check", ship, "--out", scratch / "out", "--formats", "csv,json")
    results = pl.read_csv(scratch / "out" / "results.csv", infer_schema=False)
    governing = results.filter(pl.col("condition").is_null(), pl.col("variant").is_null(), quantity="damage")
    damage = governing["value"].cast(float).to_numpy().reshape(20, 10)
    require(np.allclose(damage, damage[:, :1]) and bool((np.diff(damage[:, 0]) < 0).all()), "the damages are wrong")
    yield Figure(
        "`check`, 200 hot spots from an OP2 of 20,000 elements and 600 wave cases, with its screening",
        f"{seconds:.1f} s, {memory:.2f} GB",
        "30 s, 2 GB",
        seconds <= 30 and memory <= 2,
    )
