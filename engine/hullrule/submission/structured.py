"""The inputs that are more than a value, by the type name under which an edition declares them."""

from collections.abc import Callable
from dataclasses import dataclass

from pydantic import BaseModel

from hullrule.files import Tree
from hullrule.submission.context import Context
from hullrule.submission.finite_elements.reading import read_finite_elements
from hullrule.submission.finite_elements.spec import FiniteElementsSpec
from hullrule.submission.operation import (
    HeadingProbabilitiesSpec,
    SpeedProfileSpec,
    read_heading_probabilities,
    read_speed_profile,
)
from hullrule.submission.responses.reading import read_responses
from hullrule.submission.responses.readouts import read_readouts
from hullrule.submission.responses.spec import ReadoutsSpec, ResponsesSpec
from hullrule.submission.scatter import ScatterReference, read_scatter
from hullrule.submission.time_series.layout import read_columns, read_load_factors


@dataclass(frozen=True)
class Reader:
    read: Callable[[Tree, str, Context], object]
    """From the input's part of the submission and its name. `str()` of the result describes it in the record."""
    model: type[BaseModel] | None
    """Its keys, for the schema and the starters; None for a table."""
    also_text: bool = False
    """A name alone may stand for the mapping."""


READERS = {
    "transfer_functions": Reader(read_responses, ResponsesSpec),
    "stress_readouts": Reader(read_readouts, ReadoutsSpec),
    "finite_elements": Reader(read_finite_elements, FiniteElementsSpec),
    "scatter": Reader(read_scatter, ScatterReference, also_text=True),
    "heading_probabilities": Reader(read_heading_probabilities, HeadingProbabilitiesSpec),
    "speed_profile": Reader(read_speed_profile, SpeedProfileSpec),
    "series_columns": Reader(read_columns, None),
    "load_factors": Reader(read_load_factors, None),
}
