"""Submissions with a small finite element model, whose stresses are known in closed form."""

import csv
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import numpy as np
import yaml

import solver_files
from hullrule.assess import open_rulebook
from hullrule.submission.reading import read_submission
from support import CASES

THICKNESS = 20.0
HEADINGS, FREQUENCIES = range(0, 360, 30), np.arange(1, 19) / 10
FORMS = {"op2": ("model.bdf", "model.op2"), "dat": ("model.inp", "model.dat"), "table": ("model.bdf", "stresses.csv")}
rulebook = cache(open_rulebook)


def load(heading, frequency, condition):
    """A complex pressure in kPa per metre of wave amplitude."""
    size = (
        np.exp(-(((frequency - 0.6) / 0.3) ** 2))
        * (8 + np.cos(np.radians(heading)))
        * (1 if condition == "full" else 0.8)
    )
    return size * np.exp(2j * frequency)


def waves():
    return [
        (condition, heading, float(f)) for condition in ("full", "ballast") for heading in HEADINGS for f in FREQUENCIES
    ]


def write_csv(path, header, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header.split(","), *rows])


def square_plate(columns=8, rows=6, size=THICKNESS):
    """The toe is at the origin, two elements in from the edge, and the line runs along x."""
    return solver_files.plate(size * np.arange(-2, columns - 1), size * np.arange(-rows // 2, rows // 2 + 1), THICKNESS)


def ridge(shells, bending=0.25):
    """Per kPa: a membrane stress of 2 MPa at the toe, which falls linearly along the line and to both sides."""
    x, y, _ = shells.centres.T
    membrane = 2 - np.abs(x) / 200 - np.abs(y) / 100
    return solver_files.plane_tensors(membrane, bending=bending * membrane)


@dataclass
class ModelShip:
    """One unit case of 1 kPa, and one detail `D`, unless these are replaced."""

    folder: Path
    shells: solver_files.Shells = field(default_factory=square_plate)
    cases: list | None = None
    form: str = "op2"
    case: str = "irs-sfa-calculix"
    """The case whose ship and rule are borrowed."""
    lines: list | None = None
    model: dict = field(default_factory=dict)
    assessment: dict = field(default_factory=dict)
    details: list | None = None

    def write(self):
        folder, shells = self.folder, self.shells
        folder.mkdir(exist_ok=True)
        cases = self.cases or [ridge(shells)]
        mesh, results = FORMS[self.form]
        (folder / mesh).write_text(
            (solver_files.calculix_deck if self.form == "dat" else solver_files.bulk_data)(shells)
        )
        if self.form == "op2":
            blocks = [solver_files.op2_block(shells, shells.in_own_axes(own), at) for at, own in enumerate(cases, 1)]
            solver_files.write_op2(folder / results, blocks)
        elif self.form == "dat":
            steps = (solver_files.calculix_step(shells, own, at) for at, own in enumerate(cases, 1))
            (folder / results).write_text("".join(steps))
        else:
            (folder / results).write_text(solver_files.result_table(shells, cases))
        lines = self.lines or [("D", shells.node_at(0, 0, 0), shells.node_at(THICKNESS, 0, 0), "", "")]
        write_csv(folder / "hot_spots.csv", "detail,toe_node,toward_node,element,surface", lines)
        write_csv(folder / "load_cases.csv", "load_case,load,magnitude", [(1, "pressure", "1 kPa")])
        self.write_load("pressure", load)
        submission = yaml.safe_load((CASES / self.case / "submission.yaml").read_text(encoding="utf-8"))
        (assessment,) = submission["assessments"].values()
        assessment.pop("transfer_functions", None)
        assessment["finite_elements"] = {
            "mesh": mesh,
            "results": results,
            "units": {"length": "mm", "stress": "MPa"},
            "load_cases": "load_cases.csv",
            "hot_spots": "hot_spots.csv",
            "head_sea": "180 deg",
            "basis": "amplitude_per_amplitude",
            "loads": [{"id": "pressure", "file": "pressure.csv"}],
        } | self.model
        assessment |= self.assessment
        usual = {"id": "D", "net_thickness": f"{THICKNESS} mm", "sn_curve": "D", "exposure": "air"}
        submission["details"] = self.details or [usual]
        (folder / "submission.yaml").write_text(yaml.safe_dump(submission), encoding="utf-8")
        return folder

    def write_load(self, name, of_wave):
        rows = [(c, h, f, of_wave(h, f, c).real, of_wave(h, f, c).imag) for c, h, f in waves()]
        write_csv(
            self.folder / f"{name}.csv", "condition,heading [deg],frequency [rad/s],real [kPa/m],imag [kPa/m]", rows
        )


def stated_response(folder, details):
    """Write transfer functions of so many MPa per kPa of the load, by detail, and return the key that names them."""
    folder.mkdir(exist_ok=True)
    rows = [(name, c, h, f, abs(factor * load(h, f, c))) for name, factor in details.items() for c, h, f in waves()]
    write_csv(folder / "raos.csv", "detail,condition,heading [deg],frequency [rad/s],amplitude [MPa/m]", rows)
    return {"file": "raos.csv", "head_sea": "180 deg", "basis": "amplitude_per_amplitude"}


def evaluation_of(folder):
    """Quicker than a check, since only what is asked for is computed."""
    (assessment,) = read_submission(folder, rulebook()).assessments
    return assessment.evaluation()


def value_of(folder, name):
    column = evaluation_of(folder).value(name)
    assert not column.gaps.mask.any(), column.gaps.palette
    return column.data
