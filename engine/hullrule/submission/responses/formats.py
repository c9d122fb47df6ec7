"""Which reader a transfer function file goes to."""

from collections.abc import Callable, Mapping
from typing import Any

from numpy.typing import NDArray

from hullrule.documents import Folder, Tree
from hullrule.problems import refuse
from hullrule.submission.context import Context
from hullrule.submission.responses.hydrostar import read_hydrostar
from hullrule.submission.responses.long_table import COLUMNS, read_long_table
from hullrule.submission.responses.samples import Samples
from hullrule.submission.tables import Table
from hullrule.units import Unit

Labeller = Callable[[Table], Mapping[str, NDArray[Any]]]


def read_samples(entry: Tree, field: str, expected: Unit | None, labeller: Labeller, context: Context) -> Samples:
    """`entry` is the mapping that holds `file`. `labeller` reads the columns of a table that tell its channels apart."""
    reference = entry.find(["file"])
    name = reference.text(field)
    if name.lower().endswith(".rao"):
        samples = read_hydrostar(context.folder.read(name, reference.where, field), Folder.canonical(name))
    else:
        table = context.table(reference, field, COLUMNS)
        samples = read_long_table(table, labeller(table), expected, context)
    if expected is not None and samples.dimension != expected.dimension:
        cause = f"the response is {samples.dimension}, but {expected.dimension} is needed"
        raise refuse(samples.where, field, cause, "List a load under 'loads', with its stress factors")
    return samples
