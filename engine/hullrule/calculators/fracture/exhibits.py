"""Plots of one crack's life, and the table of its merges."""

from collections.abc import Sequence

import numpy as np

from hullrule.calculators.fracture.cracked_plate import TIPS, CrackedPlate
from hullrule.calculators.spectral.seaways import PA_PER_MPA
from hullrule.numerics.arrays import Floats
from hullrule.numerics.crack_growth import Growth
from hullrule.numerics.flaw_merging import Flaw, Merge
from hullrule.record import Exhibit, Series

_MOST_POINTS = 120
_STEPS_DRAWN = 32


def growth_exhibits(plate: CrackedPlate, growth: Growth, conditions: Sequence[str]) -> list[Exhibit]:
    """Plot a crack's failure assessment diagram, its size against time, and its stress spectrum."""
    drawn = np.unique(np.linspace(0, len(growth.a) - 1, _MOST_POINTS).round().astype(int))
    a, c, years = growth.a[drawn], growth.c[drawn], plate.years(growth.cycles[drawn])
    exhibits = [_diagram(plate, a, c, plate.ending(growth))]
    if len(drawn) > 1:
        exhibits.append(_history(a, c, years, plate.inputs["duration"]))
    if plate.spectrum.largest > 0:
        exhibits.append(_spectrum(plate, conditions))
    return exhibits


def _diagram(plate: CrackedPlate, a: Floats, c: Floats, ending: str) -> Exhibit:
    collapse, fracture = plate.assessment_points(a, c)
    cut_off = plate.inputs["cut_off"]
    along = np.unique(np.append(np.linspace(0, cut_off, 80), min(1.0, cut_off)))
    series = [Series.of("Failure assessment line", np.append(along, cut_off), np.append(plate.line(along), 0))]
    if len(a) > 1:
        labels = [f"Path of the {tip}" for tip in TIPS] if len(fracture) > 1 else ["Path of the tip"]
        series += [Series.of(label, collapse, tip, "dashed") for label, tip in zip(labels, fracture, strict=True)]
    series.append(Series.of("Initial size", np.full(len(fracture), collapse[0]), fracture[:, 0], "points"))
    if len(a) > 1:
        series.append(Series.of("Final size", np.full(len(fracture), collapse[-1]), fracture[:, -1], "points"))
    return Exhibit(
        kind="plot",
        topic="failure_assessment_diagram",
        title=f"Failure assessment diagram (what ends the life: {ending})",
        x_label="Plastic collapse parameter Lr [-]",
        y_label="Fracture parameter Kr [-]",
        series=series,
    )


def _history(a: Floats, c: Floats, years: Floats, design_life: float) -> Exhibit:
    series = [Series.of("Size a", years, 1e3 * a)]
    if c.any():
        series.append(Series.of("Half length c", years, 1e3 * c))
    if design_life < 5 * years[-1]:
        series.append(Series.of("Design life", [design_life] * 2, [0, 1e3 * max(a[-1], c[-1])], "dashed"))
    return Exhibit(
        kind="plot",
        topic="crack_size",
        title="Crack size against time",
        x_label="Time [year]",
        y_label="Size [mm]",
        series=series,
    )


def _spectrum(plate: CrackedPlate, conditions: Sequence[str]) -> Exhibit:
    spectrum = plate.spectrum
    drawn = np.linspace(0, spectrum.exceeding.shape[1] - 1, _STEPS_DRAWN + 1).round().astype(int)[::-1]
    ranges, exceeding = spectrum.largest / PA_PER_MPA * drawn / drawn[0], spectrum.exceeding[:, drawn]
    series = [Series.of("All conditions", exceeding.sum(axis=0), ranges)]
    for condition, mean, counts in zip(conditions, spectrum.means, exceeding, strict=True):
        if (shown := counts > 0.1).any():
            series.append(
                Series.of(f"{condition}, mean {mean / PA_PER_MPA:.4g} MPa", counts[shown], ranges[shown], "dashed")
            )
    return Exhibit(
        kind="plot",
        topic="stress_spectrum",
        title="Stress range spectrum over the design life",
        x_label="Cycles that exceed the range [-]",
        y_label="Stress range [MPa]",
        log_x=True,
        series=series,
    )


def _millimetres(length: float) -> str:
    return f"{round(1e3 * length, 6) + 0.0:.4g}"


def _members(flaw: Flaw, names: Sequence[str]) -> str:
    return " + ".join(names[member] for member in flaw.members)


def _sizes(flaw: Flaw) -> str:
    return f"a = {_millimetres(flaw.a)}, c = {_millimetres(flaw.c)}"


def merges_in_words(merges: Sequence[Merge], names: Sequence[str]) -> str:
    """Describe the merges in one line, for a detail whose table of merges is not shown."""
    return "; ".join(
        f"{' with '.join(_members(flaw, names) for flaw in merge.pair.both)} "
        f"by row {merge.table_row} ({_sizes(merge.result)})"
        for merge in merges
    )


def merge_table(merges: Sequence[Merge], names: Sequence[str]) -> Exhibit:
    """Tabulate the merges. `names` has the name of each submitted flaw."""

    def described(flaw: Flaw) -> str:
        return f"{_members(flaw, names)}: {'surface' if flaw.face else 'embedded'}, {_sizes(flaw)}"

    return Exhibit(
        kind="table",
        topic="flaw_merges",
        title="Merges of coplanar flaws, in order (sizes in mm; a negative gap is an overlap)",
        header=["Flaw", "Other flaw", "Gap along", "Gap through", "Rule", "Effective flaw"],
        rows=[
            [
                *map(described, merge.pair.both),
                _millimetres(merge.pair.along),
                _millimetres(merge.pair.through),
                str(merge.table_row),
                described(merge.result),
            ]
            for merge in merges
        ],
    )
