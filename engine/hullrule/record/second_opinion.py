"""What the independent estimate adds to the record, beside its traced values and findings."""

from hullrule.files import Strict


class LoadComparison(Strict):
    """One load, at one section or point and in one loading condition, beside its reference."""

    load: str
    kind: str
    condition: str
    place: str
    """Where the reference is taken, and how that is known."""
    unit: str
    level: float
    """The long-term amplitude, in `unit`. Likewise the reference."""
    reference: float
    least_ratio: float
    greatest_ratio: float
    weibull_shape: float | None = None
    peak_wave_length: float | None = None
    """Of the head-sea peak, in ship lengths."""
    head_sea_share: float | None = None
    """The response in head seas over that at the strongest heading."""

    @property
    def ratio(self) -> float:
        return self.level / self.reference


class ReferenceLife(Strict):
    """A detail's life with its stress at the reference level. It decides nothing."""

    row: int
    stress_scale: float
    life: float | None
    """In years. None if there is no damage."""


class SecondOpinion(Strict):
    loads: list[LoadComparison] = []
    loads_not_compared: list[str] = []
    """Each names a load, and says why."""
    reference_lives: list[ReferenceLife] = []
    """The shortest first."""
