"""How a submission describes its transfer functions."""

from typing import Any, Literal, get_args

from hullrule.files import Strict
from hullrule.submission.responses.kinds import StatedKind

Basis = Literal["amplitude_per_amplitude", "range_per_height", "range_per_amplitude", "amplitude_per_height"]
LoadComponent = Literal["fx", "fy", "fz", "mx", "my", "mz"]
LOAD_COMPONENTS = get_args(LoadComponent)


class Conventions(Strict):
    head_sea: str | None = None
    """The heading that means head sea: 180 deg or 0 deg. Needed unless the file's format fixes it."""
    basis: Basis | None = None
    """Response over wave, each as an amplitude or a range. Needed unless the file's format fixes it."""
    symmetry: Literal["even", "odd", "none"] | None = None
    """Headings on one side are mirrored to the other, with the same or the opposite sign. Stated once for all loads,
    it says that the hull is symmetric, and each sectional load takes the sign of its kind."""


class StressFile(Conventions):
    file: str
    sheet: str | None = None
    unit: str | None = None
    """Of the response, where the table's header gives none."""
    detail: str | None = None
    """Needed unless the file has a column of that name."""
    condition: str | None = None
    """Needed unless the file has a column of that name."""
    block: str | None = None
    """Which block of a HydroStar file, counted from 1, if it holds one for each roll damping."""


class LoadConventions(Conventions):
    phases: Literal["lead", "lag"] | None = None
    """Whether a load's positive phase is a lead, as in cos(ωt + φ), or a lag. Without it, a lead."""
    x_origin: str | None = None
    """Where x is zero in the loads' files and keys: aft_end, midship, fore_end, or a distance from the aft end.
    Without it, the aft end."""


class LoadFile(LoadConventions):
    id: str
    """The load or mode, as a column of the stress factors names it."""
    file: str
    sheet: str | None = None
    unit: str | None = None
    """Of the response, where the table's header gives none."""
    condition: str | None = None
    """Needed unless the file has a column of that name."""
    kind: StatedKind | None = None
    """What the load is. Without it, the file's header tells, or else the load's id, unit and shape."""
    x: str | None = None
    """The section's position, measured from `x_origin`. A load given at several is interpolated to each detail.
    Without it, a HydroStar file's own position is taken, or all the cuts of a PDSTRIP file."""
    y: str | None = None
    """Of a pressure or an acceleration: its distance from the centreline."""
    z: str | None = None
    """Of a pressure or an acceleration: its height above the baseline."""
    block: str | None = None
    """Which block of a HydroStar file, counted from 1, if it holds one for each roll damping."""
    component: LoadComponent | None = None
    """Which sectional load of a PDSTRIP file: fz is the vertical shear force, and my the vertical bending moment."""
    speed: str | None = None
    """Which speed of a PDSTRIP file, if it holds several."""


class ResponsesSpec(LoadConventions):
    """One of `file`, `files`, and `loads` with `stress_factors`. Conventions stated here hold for every file."""

    file: str | None = None
    sheet: str | None = None
    unit: str | None = None
    """Of the response, where the table's header gives none."""
    files: list[StressFile] | None = None
    loads: list[LoadFile] | None = None
    stress_factors: Any = None
    """A table: `detail`, optionally `condition` and `x`, and a column of stress per unit load for each load."""


class ReadoutsSpec(Conventions):
    file: str
    """A table of transfer functions with two more columns: `distance`, in plate thicknesses from the toe, and
    `component` (normal, parallel or shear; normal if there is no such column)."""
    sheet: str | None = None
    unit: str | None = None
    """Of the response, where the table's header gives none."""
