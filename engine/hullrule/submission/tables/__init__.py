"""Tables, from whatever file they come in. Every reader of the submission gets its rows here, and nowhere else."""

from hullrule.submission.tables.opening import open_table
from hullrule.submission.tables.table import Heading, Table

__all__ = ["Heading", "Table", "open_table"]
