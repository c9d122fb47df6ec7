"""Tables, from whatever file they come in. Every reader of the submission gets its rows here, and nowhere else."""

from hullrule.submission.tables.cells import IdFinder
from hullrule.submission.tables.heading import Heading
from hullrule.submission.tables.opening import file_of, open_table
from hullrule.submission.tables.table import Table

__all__ = ["Heading", "IdFinder", "Table", "file_of", "open_table"]
